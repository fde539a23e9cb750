# Listings that compute values. `PUSH 0, NAME exit, CALL` ends each with the top of the stack as
# its exit code.
language: pins24
phase: machine
cases:
  - name: push-smallest
    rule: machine.push
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: push-last-on-top
    rule: machine.push
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 7
        PUSH -42
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -42

  - name: push-largest
    rule: machine.push
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 2147483647
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 2147483647

  - name: popn-drops
    rule: machine.popn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 7
        PUSH 8
        PUSH 8
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: popn-nothing
    rule: machine.popn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 0
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: popn-reserves
    rule: machine.popn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH -12
        POPN
        PUSH 12
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: popn-zeros
    rule: machine.popn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 7
        PUSH 8
        PUSH 9
        PUSH 12
        POPN
        PUSH -8
        POPN
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "00"
    exit: 42

  - name: oper-neg
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        OPER.NEG
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -42

  - name: oper-not
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 7
        OPER.NOT
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 0
        OPER.NOT
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "0"
    exit: 1

  - name: oper-add
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 40
        PUSH 2
        OPER.ADD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: oper-mul
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH -6
        PUSH 7
        OPER.MUL
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -42

  - name: oper-wraps
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 2147483647
        PUSH 2
        OPER.ADD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -2147483647

  - name: oper-equ
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 3
        PUSH 8
        OPER.EQU
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 8
        PUSH 8
        OPER.EQU
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "0"
    exit: 1

  - name: oper-neq
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 8
        PUSH 8
        OPER.NEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 3
        PUSH 8
        OPER.NEQ
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "0"
    exit: 1

  - name: oper-and
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 0
        PUSH 4
        OPER.AND
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 4
        PUSH 0
        OPER.AND
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 4
        OPER.AND
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "00"
    exit: 1

  - name: oper-or
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 0
        PUSH 0
        OPER.OR
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 4
        PUSH 0
        OPER.OR
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 0
        PUSH 6
        OPER.OR
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "01"
    exit: 1

  - name: oper-pops-both
    rule: machine.oper
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 1
        PUSH 2
        OPER.ADD
        PUSH 4
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: operand-order-sub-spec
    rule: machine.operand-order
    dialect: spec
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 8
        PUSH 50
        OPER.SUB
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: operand-order-div-spec
    rule: machine.operand-order
    dialect: spec
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 7
        PUSH -45
        OPER.DIV
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -6

  - name: operand-order-mod-spec
    rule: machine.operand-order
    dialect: spec
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 7
        PUSH -45
        OPER.MOD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -3

  - name: operand-order-lth-spec
    rule: machine.operand-order
    dialect: spec
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 2
        PUSH -3
        OPER.LTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.LTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH -3
        PUSH 2
        OPER.LTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "100"
    exit: 1

  - name: operand-order-gth-spec
    rule: machine.operand-order
    dialect: spec
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 2
        PUSH -3
        OPER.GTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.GTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH -3
        PUSH 2
        OPER.GTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "001"
    exit: 1

  - name: operand-order-leq-spec
    rule: machine.operand-order
    dialect: spec
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 2
        PUSH -3
        OPER.LEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.LEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH -3
        PUSH 2
        OPER.LEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "110"
    exit: 1

  - name: operand-order-geq-spec
    rule: machine.operand-order
    dialect: spec
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 2
        PUSH -3
        OPER.GEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.GEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH -3
        PUSH 2
        OPER.GEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "011"
    exit: 1

  - name: operand-order-sub-course
    rule: machine.operand-order
    dialect: course
    source: |
      ; dialect: course
      CODE SEGMENT:
        PUSH 50
        PUSH 8
        OPER.SUB
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: operand-order-div-course
    rule: machine.operand-order
    dialect: course
    source: |
      ; dialect: course
      CODE SEGMENT:
        PUSH -45
        PUSH 7
        OPER.DIV
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -6

  - name: operand-order-mod-course
    rule: machine.operand-order
    dialect: course
    source: |
      ; dialect: course
      CODE SEGMENT:
        PUSH -45
        PUSH 7
        OPER.MOD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: -3

  - name: operand-order-lth-course
    rule: machine.operand-order
    dialect: course
    source: |
      ; dialect: course
      CODE SEGMENT:
        PUSH -3
        PUSH 2
        OPER.LTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.LTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH -3
        OPER.LTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "100"
    exit: 1

  - name: operand-order-gth-course
    rule: machine.operand-order
    dialect: course
    source: |
      ; dialect: course
      CODE SEGMENT:
        PUSH -3
        PUSH 2
        OPER.GTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.GTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH -3
        OPER.GTH
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "001"
    exit: 1

  - name: operand-order-leq-course
    rule: machine.operand-order
    dialect: course
    source: |
      ; dialect: course
      CODE SEGMENT:
        PUSH -3
        PUSH 2
        OPER.LEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.LEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH -3
        OPER.LEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "110"
    exit: 1

  - name: operand-order-geq-course
    rule: machine.operand-order
    dialect: course
    source: |
      ; dialect: course
      CODE SEGMENT:
        PUSH -3
        PUSH 2
        OPER.GEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH 2
        OPER.GEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 2
        PUSH -3
        OPER.GEQ
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "011"
    exit: 1
