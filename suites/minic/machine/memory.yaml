# Operands, memory and the stack.
language: minic
phase: machine
cases:
  - name: direct
    rule: machine.operand
    source: |
      g: WORD 1
      main:
        MOV $7,g
        MOV g,%13
        RET
    exit: 7

  - name: indirect
    rule: machine.operand
    source: |
      f: WORD 1
      g: WORD 1
      main:
        MOV $g,%0
        MOV $7,(%0)
        ADDS g,(%0),%13
        RET
    exit: 14

  - name: indexed
    rule: machine.operand
    source: |
      a: WORD 1
      b: WORD 2
      d: WORD 1
      main:
        MOV $8,%0
        MOV $5,4(%0)
        MOV $60,-4(%0)
        ADDS b,d,%13
        RET
    exit: 65

  - name: indexed-by-label
    rule: machine.operand
    reference_only: true
    source: |
      f: WORD 1
      table: WORD 2
      last: WORD 1
      main:
        MOV $8,%0
        MOV $5,table(%0)
        MOV last,%13
        RET
    exit: 5

  - name: result-in-memory
    rule: machine.operand
    source: |
      g: WORD 1
      main:
        ADDS $1,$2,g
        SUBS g,$10,g
        MOV g,%13
        RET
    exit: -7

  - name: address-of-later-label
    rule: machine.operand
    reference_only: true
    source: |
      main:
        MOV $end,%13
        MOV $0,%0
      end:
        RET
    exit: 2

  - name: globals-in-order
    rule: machine.memory
    source: |
      a: WORD 1
      b: WORD 3
      c: WORD 1
      main:
        MOV $c,%13
        RET
    exit: 16

  - name: globals-are-zero
    rule: machine.memory
    source: |
      g: WORD 2
      main:
        MOV $4,%0
        ADDS g,(%0),%13
        RET
    exit: 0

  - name: unset-memory
    rule: machine.memory
    source: |
      main:
        MOV -4(%15),%13
        RET
    exit: -1515870811

  - name: unaligned-little-endian
    rule: machine.memory
    source: |
      g: WORD 2
      main:
        MOV $513,g
        MOV 1(%0),%13
        RET
    exit: 2

  - name: address-too-high
    rule: machine.memory
    source: |
      main:
        MOV 1024(%0),%13
        RET
    trap: bad_address

  - name: address-below-zero
    rule: machine.memory
    source: |
      main:
        MOV $1,-4(%0)
        RET
    trap: bad_address

  - name: word-across-the-end
    rule: machine.edges
    reference_only: true
    source: |
      main:
        MOV 1021(%0),%13
        RET
    trap: bad_address

  - name: last-in-first-out
    rule: machine.stack
    source: |
      main:
        PUSH $50
        PUSH $8
        POP %0
        POP %1
        SUBS %1,%0,%13
        RET
    exit: 42

  - name: push-reads-after-lowering
    rule: machine.stack
    source: |
      main:
        PUSH %15
        POP %13
        RET
    exit: 1012

  - name: pop-to-memory
    rule: machine.stack
    source: |
      g: WORD 1
      main:
        PUSH $6
        POP g
        MOV g,%13
        RET
    exit: 6

  - name: return-address
    rule: machine.stack
    source: |
      main:
        MOV $0,%0
        CALL f
        RET
      f:
        MOV (%15),%13
        RET
    exit: 2

  - name: two-arguments
    rule: machine.stack
    source: |
      main:
        PUSH $8
        PUSH $50
        CALL f
        ADDS %15,$8,%15
        RET
      f:
        PUSH %14
        MOV %15,%14
        SUBS 8(%14),12(%14),%13
        MOV %14,%15
        POP %14
        RET
    exit: 42

  - name: stack-overwrites-globals
    rule: machine.stack
    reference_only: true
    source: |
      g: WORD 1
      main:
        MOV $4,%15
        PUSH $9
        MOV g,%13
        HALT
    exit: 9

  - name: endless-calls
    rule: machine.stack
    reference_only: true
    source: |
      main:
        CALL main
    trap: stack_overflow
