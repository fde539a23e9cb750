# The seven homeworks of the PINS'24 course, one for each class of its skeleton.
# Each grades its own phase alone. An earlier fault still costs the cases whose programs it breaks.
language: pins24
checkpoints:
  - name: lex
    title: "Homework 1: lexical analysis (LexAn)"
    phases: [lex]
  - name: syntax
    title: "Homework 2: syntax analysis, as a verdict (SynAn)"
    phases: [parse]
    verdict_only: true
  - name: parse
    title: "Homework 3: abstract syntax (Abstr)"
    phases: [parse]
    verdict_weight: 0.02 # homework 2 has paid for the verdicts
  - name: names
    title: "Homework 4: semantic analysis (SemAn)"
    phases: [names]
  - name: frames
    title: "Homework 5: memory layout (Memory)"
    phases: [frames]
  - name: code
    title: "Homework 6: code generation (CodeGen)"
    phases: [code]
  - name: run
    title: "Homework 7: the whole compiler on its machine (Machine)"
    phases: [run]

  # Not a homework: for people who write a machine of their own.
  - name: machine
    title: The stack machine alone, on listings
    phases: [machine]
    reference_only: true
