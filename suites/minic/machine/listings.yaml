# Assembling, starting and ending.
language: minic
phase: machine
cases:
  - name: return-from-main
    rule: machine.start
    source: |
      main:
        MOV $42,%13
        RET
    exit: 42

  - name: halt
    rule: machine.start
    source: |
      main:
        MOV $1,%13
        HALT
        MOV $2,%13
        RET
    exit: 1

  - name: off-the-end
    rule: machine.start
    source: |
      main:
        MOV $-3,%13
    exit: -3

  - name: registers-start-at-zero
    rule: machine.start
    source: |
      main:
        ADDS %0,%12,%13
        ADDS %13,%14,%13
        RET
    exit: 0

  - name: stack-at-start
    rule: machine.start
    source: |
      main:
        ADDS %15,4(%15),%13
        RET
    exit: 1016

  - name: main-is-not-first
    rule: machine.start
    source: |
      other:
        MOV $1,%13
        RET
      main:
        MOV $2,%13
        RET
    exit: 2

  - name: free-layout
    rule: machine.syntax
    source: |
      # a comment
      g:
        WORD 1 main: MOV $+5 ,
        g # another
      @a_1: _b: MOV g,%13 RET
    exit: 5

  - name: number-is-truncated
    rule: machine.syntax
    source: |
      main:
        MOV $4294967298,%13
        RET
    exit: 2

  - name: undefined-label
    rule: machine.syntax
    source: |
      main:
        JMP nowhere
      end:
        RET
    error: {line: 2}
    twin: |
      main:
        JMP end
      end:
        RET

  - name: label-twice
    rule: machine.syntax
    source: |
      main:
      a:
        RET
      a:
        RET
    error: {line: 4}
    twin: |
      main:
      a:
        RET
      b:
        RET

  - name: small-mnemonic
    rule: machine.syntax
    source: |
      main:
        mov $1,%13
        RET
    error: {line: 2}
    twin: |
      main:
        MOV $1,%13
        RET

  - name: constant-as-output
    rule: machine.syntax
    source: |
      main:
        MOV %0,$1
        RET
    error: {line: 2}
    twin: |
      main:
        MOV %0,%1
        RET

  - name: comma-lacks
    rule: machine.syntax
    source: |
      main:
        MOV $1 %13
        RET
    error: {line: 2}
    twin: |
      main:
        MOV $1,%13
        RET

  - name: global-after-code
    rule: machine.syntax
    source: |
      main:
        RET
      g: WORD 1
    error: {line: 3}
    twin: |
      main:
        RET
      g: RET

  - name: register-sixteen
    rule: machine.edges
    reference_only: true
    source: |
      main:
        MOV $1,%16
        RET
    error: {line: 2}
    twin: |
      main:
        MOV $1,%12
        RET
