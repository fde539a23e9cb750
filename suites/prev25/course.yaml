# The phases of the PREV'25 course's compiler that leave something to judge. Each checkpoint grades
# its own phase alone, so that a fault is charged in one homework only.
language: prev25
checkpoints:
  - name: lex
    title: Lexical analysis (lexan)
    phases: [lex]
  - name: syntax
    title: Syntax analysis, as a verdict (synan)
    phases: [parse]
    verdict_only: true
  - name: parse
    title: Abstract syntax (abstr)
    phases: [parse]
  - name: names
    title: Name resolution (the first half of seman)
    phases: [names]
  - name: types
    title: Type checking (the second half of seman)
    phases: [types]
  - name: frames
    title: Memory layout (memory)
    phases: [frames]
  - name: run
    title: Intermediate code, by interpreting it (imcgen and imclin)
    phases: [run]

  # Not homeworks: for compilers that target our register machine, and for such machines.
  - name: code
    title: Code for the register machine
    phases: [code]
  - name: machine
    title: The register machine alone, on listings
    phases: [machine]
    reference_only: true
