# Listings that jump and call.
language: pins24
phase: machine
cases:
  - name: ujmp-forward
    rule: machine.ujmp
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        NAME over
        UJMP
        PUSH 7
      LABEL over
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: ujmp-backward
    rule: machine.ujmp
    source: |
      ; dialect: spec
      CODE SEGMENT:
        NAME start
        UJMP
      LABEL stop
        PUSH 0
        NAME exit
        CALL
      LABEL start
        PUSH 42
        NAME stop
        UJMP
      DATA SEGMENT:
    exit: 42

  - name: cjmp-true
    rule: machine.cjmp
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 1
        NAME yes
        NAME no
        CJMP
      LABEL no
        PUSH 7
        PUSH 0
        NAME exit
        CALL
      LABEL yes
        PUSH 42
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: cjmp-false
    rule: machine.cjmp
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 0
        NAME yes
        NAME no
        CJMP
      LABEL yes
        PUSH 7
        PUSH 0
        NAME exit
        CALL
      LABEL no
        PUSH 42
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: cjmp-negative-pops-three
    rule: machine.cjmp
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH -5
        NAME yes
        NAME no
        CJMP
      LABEL no
        PUSH 7
      LABEL yes
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: cjmp-loop
    rule: machine.cjmp
    source: |
      ; dialect: spec
      CODE SEGMENT:
      LABEL again
        NAME n
        LOAD
        PUSH 0
        NAME putint
        CALL
        PUSH 4
        POPN
        NAME n
        LOAD
        PUSH -1
        OPER.ADD
        NAME n
        SAVE
        NAME n
        LOAD
        NAME again
        NAME done
        CJMP
      LABEL done
        PUSH 1
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
      LABEL n
        DATA 3
    stdout: "321"
    exit: 1

  - name: call-static-link
    rule: machine.call
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        NAME f
        CALL
      LABEL f
        REGN.FP
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: call-parameter
    rule: machine.call
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 42
        PUSH 7
        PUSH 0
        NAME f
        CALL
      LABEL f
        REGN.FP
        PUSH 8
        OPER.ADD
        LOAD
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 42

  - name: call-old-fp
    rule: machine.call
    source: |
      ; dialect: spec
      CODE SEGMENT:
        REGN.FP
        NAME f
        CALL
      LABEL f
        REGN.FP
        PUSH -4
        OPER.ADD
        LOAD
        REGN.FP
        LOAD
        OPER.EQU
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 1

  - name: call-return-address
    rule: machine.call
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 0
        NAME f
        CALL
      LABEL back
        PUSH 7
      LABEL f
        REGN.FP
        PUSH -8
        OPER.ADD
        LOAD
        NAME back
        OPER.EQU
        PUSH 0
        NAME exit
        CALL
      DATA SEGMENT:
    exit: 1

  - name: retn-smallest
    rule: machine.retn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 0
        NAME f
        CALL
        PUSH 0
        NAME exit
        CALL
      LABEL f
        PUSH 42
        PUSH 0
        RETN
      DATA SEGMENT:
    exit: 42

  - name: retn-drops-arguments
    rule: machine.retn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 40
        PUSH 7
        PUSH 8
        PUSH 0
        NAME f
        CALL
        OPER.ADD
        PUSH 0
        NAME exit
        CALL
      LABEL f
        PUSH 2
        PUSH 8
        RETN
      DATA SEGMENT:
    exit: 42

  - name: retn-drops-locals
    rule: machine.retn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        PUSH 40
        PUSH 0
        NAME f
        CALL
        OPER.ADD
        PUSH 0
        NAME exit
        CALL
      LABEL f
        PUSH 7
        PUSH 8
        PUSH 2
        PUSH 0
        RETN
      DATA SEGMENT:
    exit: 42

  - name: retn-restores-fp
    rule: machine.retn
    source: |
      ; dialect: spec
      CODE SEGMENT:
        REGN.FP
        PUSH 0
        NAME f
        CALL
        PUSH 4
        POPN
        REGN.FP
        OPER.EQU
        PUSH 0
        NAME exit
        CALL
      LABEL f
        PUSH 7
        PUSH 0
        RETN
      DATA SEGMENT:
    exit: 1
