# The phases of the PREV'25 course's compiler that leave something to judge. Each checkpoint grades
# its own phase alone. An earlier fault still costs the cases whose programs it breaks.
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
    verdict_weight: 0.02 # the verdicts are last week's work
  - name: names
    title: Name resolution (the first half of seman)
    phases: [names]
  - name: types
    title: Type checking (the second half of seman)
    phases: [types]
  - name: frames
    title: Memory layout (memory)
    phases: [frames]
  - name: imcgen
    title: Intermediate code (imcgen)
    phases: [code]
  - name: imclin
    title: Linearized intermediate code (imclin)
    phases: [run]
  - name: asm
    title: The whole compiler, with asmgen, livean and regall
    phases: [asm]

  # Not homeworks: for compilers in any layout, and for register machines.
  - name: run
    title: Running programs
    phases: [run]
  - name: code
    title: Code for the register machine
    phases: [code]
  - name: machine
    title: The register machine alone, on listings
    phases: [machine]
    reference_only: true
