# A compiler of the miniC course prints no dumps, so its front end is judged by its verdicts, and its
# code by running it on our machine.
language: minic
verdict_only: true
weights: {lex: 1, parse: 5, names: 5, code: 9}
checkpoints:
  - name: lex
    title: The scanner reports stray characters
    phases: [lex]
  - name: scanner
    title: A scanner alone, by the tokens that it prints
    phases: [lex]
    verdict_only: false
  - name: syntax
    title: The parser, by its verdicts
    phases: [parse]
  - name: names
    title: Semantic checks, by their verdicts
    phases: [names]
  - name: semantic
    title: The whole front end, for an exercise without a code generator
    phases: [lex, parse, names]
  - name: code
    title: Code generation
    phases: [code]
  - name: mended
    title: Code generation, without the two bugs of the course's compiler
    phases: [code]
    dialect: spec

  # The term project. The base language earns nothing here, and breaking it costs.
  # With `variants: true`, each student also gets the extensions that roster.csv gives them.
  - name: extensions
    title: The extensions that all students write
    phases: [parse, names, code]
    extensions: [declarations, increment, void, parameters, globals]
    own_tests: true

  # Not homeworks: for compilers that print dumps, and for people who write a machine of their own.
  - name: dumps
    title: The front end, by its dumps and verdicts
    phases: [lex, parse, names]
    verdict_only: false
    weights: {lex: 1, parse: 1, names: 1}
  - name: machine
    title: The hypothetical machine alone, on listings
    phases: [machine]
