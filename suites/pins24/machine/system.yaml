# Listings that call the system functions, and listings that must trap.
language: pins24
phase: machine
cases:
  - name: system-putint
    rule: machine.system
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH -7
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdout: "-7"
    exit: 42

  - name: system-putstr
    rule: machine.system
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        NAME s
        PUSH 0
        NAME putstr
        CALL
        PUSH 4
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL s
        DATA 104
        DATA 105
        DATA 10
        DATA 0
        DATA 33
    stdout: "hi\n"
    exit: 42

  - name: system-getint
    rule: machine.system
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 0
        NAME getint
        CALL
        PUSH 0
        NAME getint
        CALL
        OPER.ADD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    stdin: " 50\n-8\n"
    exit: 42

  - name: system-getstr
    rule: machine.system
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        NAME s
        PUSH 0
        NAME getstr
        CALL
        PUSH 4
        POPN
        NAME s
        PUSH 0
        NAME putstr
        CALL
        PUSH 4
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL s
        SIZE 12
        DATA 33
        DATA 0
    stdin: "a b\nc\n"
    stdout: "a b"
    exit: 42

  - name: system-new
    rule: machine.system
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 4
        PUSH 0
        NAME new
        CALL
        NAME p
        SAVE
        NAME p
        LOAD
        SAVE
        PUSH 7
        PUSH 4
        PUSH 0
        NAME new
        CALL
        SAVE
        NAME p
        LOAD
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL p
        SIZE 4
    exit: 42

  - name: system-del
    rule: machine.system
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 4
        PUSH 0
        NAME new
        CALL
        PUSH 0
        NAME del
        CALL
        PUSH 4
        POPN
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: system-by-address
    rule: machine.system
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 7
        PUSH 0
        PUSH -3
        CALL
        PUSH 42
        PUSH 0
        PUSH -1
        CALL
      DATA SEGMENT:
    stdout: "7"
    exit: 42

  - name: trap-zero-divisor
    rule: machine.trap
    reference_only: true
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 0
        PUSH 0
        OPER.DIV
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    trap: division_by_zero

  - name: trap-load-negative
    rule: machine.trap
    reference_only: true
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH -8
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    trap: bad_address

  - name: trap-save-into-code
    rule: machine.trap
    reference_only: true
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 7
        PUSH 0
        SAVE
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    trap: bad_address

  - name: trap-jump-into-data
    rule: machine.trap
    reference_only: true
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        UJMP
      DATA SEGMENT:
      LABEL x
        DATA 7
    trap: bad_jump

  - name: trap-jump-into-instruction
    rule: machine.trap
    reference_only: true
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 2
        UJMP
      DATA SEGMENT:
    trap: bad_jump

  - name: trap-stack-overflow
    rule: machine.trap
    reference_only: true
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH -2000000000
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    trap: stack_overflow
