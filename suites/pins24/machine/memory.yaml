# Listings that use labels, data and registers.
language: pins24
phase: machine
cases:
  - name: load-smallest
    rule: machine.load
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        DATA 42
    exit: 42

  - name: load-second-word
    rule: machine.load
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        PUSH 4
        OPER.ADD
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        DATA 7
        DATA -42
    exit: -42

  - name: load-after-size
    rule: machine.load
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        PUSH 12
        OPER.ADD
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        SIZE 12
        DATA 42
    exit: 42

  - name: load-two-labels
    rule: machine.load
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME main.f:1
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
        DATA 7
      LABEL main.f:1
      LABEL :0
        DATA 42
    exit: 42

  - name: save-smallest
    rule: machine.save
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        NAME x
        SAVE
        NAME x
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        SIZE 4
    exit: 42

  - name: save-pops-both
    rule: machine.save
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 7
        NAME x
        SAVE
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        SIZE 4
    exit: 42

  - name: save-little-endian
    rule: machine.save
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 10753
        NAME x
        SAVE
        NAME x
        PUSH 1
        OPER.ADD
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        DATA 7
        DATA 0
    exit: 42

  - name: regn-sp
    rule: machine.regn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        REGN.SP
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: regn-grows-down
    rule: machine.regn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 7
        REGN.SP
        PUSH 4
        OPER.ADD
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: regn-fp-stays
    rule: machine.regn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        REGN.FP
        PUSH 7
        PUSH 4
        POPN
        REGN.FP
        OPER.EQU
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 1

  - name: regn-pc
    rule: machine.regn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        REGN.PC
        OPER.NEG
        REGN.PC
        OPER.ADD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 2

  - name: layout-code
    rule: machine.layout
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 7
        OPER.NEG
      LABEL here
        NAME here
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 6

  - name: layout-data
    rule: machine.layout
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        DATA 7
    exit: 16

  - name: init-smallest
    rule: machine.init
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        NAME d
        INIT
        NAME x
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        SIZE 4
      LABEL d
        DATA 1
        DATA 1
        DATA 1
        DATA 42
    exit: 42

  - name: init-groups
    rule: machine.init
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        NAME d
        INIT
        NAME x
        PUSH 0
        NAME putstr
        CALL
        PUSH 4
        POPN
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        SIZE 24
        DATA 0
      LABEL d
        DATA 2
        DATA 2
        DATA 2
        DATA 49
        DATA 50
        DATA 2
        DATA 1
        DATA 55
    stdout: "121277"
    exit: 1

  - name: init-zero-count
    rule: machine.init
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME x
        NAME d
        INIT
        NAME x
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        SIZE 4
      LABEL d
        DATA 2
        DATA 0
        DATA 1
        DATA 7
        DATA 1
        DATA 1
        DATA 42
    exit: 42

  - name: init-pops-both
    rule: machine.init
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        NAME x
        NAME d
        INIT
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL x
        SIZE 4
      LABEL d
        DATA 1
        DATA 1
        DATA 1
        DATA 7
    exit: 42
