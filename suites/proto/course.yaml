# A course that builds a Proto compiler phase by phase, and then its machine. One
# that asks for bytecode alone needs only the checkpoint `code`.
language: proto
checkpoints:
  - name: lex
    title: Lexical analysis
    phases: [lex]
  - name: syntax
    title: Syntax analysis, as a verdict
    phases: [parse]
    verdict_only: true
  - name: parse
    title: The syntax tree
    phases: [parse]
    verdict_weight: 0.02 # syntax has paid for the verdicts
  - name: names
    title: Names and types
    phases: [names]
  - name: code
    title: Bytecode, judged by running it
    phases: [code]
  - name: machine
    title: The machine alone, on bytecode
    phases: [machine]
  - name: run
    title: The compiler on its own machine
    phases: [run]
