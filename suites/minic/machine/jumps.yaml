# Flags and jumps. Each jump that is not taken adds 1, 10 or 100 to the result.
language: minic
phase: machine
cases:
  - name: jlts
    rule: machine.jump
    source: |
      main:
        CMPS $-1,$1
        JLTS @0
        ADDS %13,$1,%13
      @0:
        CMPS $-1,$-1
        JLTS @1
        ADDS %13,$10,%13
      @1:
        CMPS $1,$-1
        JLTS @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 110

  - name: jles
    rule: machine.jump
    source: |
      main:
        CMPS $-1,$1
        JLES @0
        ADDS %13,$1,%13
      @0:
        CMPS $-1,$-1
        JLES @1
        ADDS %13,$10,%13
      @1:
        CMPS $1,$-1
        JLES @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 100

  - name: jgts
    rule: machine.jump
    source: |
      main:
        CMPS $-1,$1
        JGTS @0
        ADDS %13,$1,%13
      @0:
        CMPS $-1,$-1
        JGTS @1
        ADDS %13,$10,%13
      @1:
        CMPS $1,$-1
        JGTS @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 11

  - name: jges
    rule: machine.jump
    source: |
      main:
        CMPS $-1,$1
        JGES @0
        ADDS %13,$1,%13
      @0:
        CMPS $-1,$-1
        JGES @1
        ADDS %13,$10,%13
      @1:
        CMPS $1,$-1
        JGES @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 1

  - name: jeq
    rule: machine.jump
    source: |
      main:
        CMPS $-1,$1
        JEQ @0
        ADDS %13,$1,%13
      @0:
        CMPS $-1,$-1
        JEQ @1
        ADDS %13,$10,%13
      @1:
        CMPS $1,$-1
        JEQ @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 101

  - name: jne
    rule: machine.jump
    source: |
      main:
        CMPS $-1,$1
        JNE @0
        ADDS %13,$1,%13
      @0:
        CMPS $-1,$-1
        JNE @1
        ADDS %13,$10,%13
      @1:
        CMPS $1,$-1
        JNE @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 10

  - name: jltu
    rule: machine.jump
    source: |
      main:
        CMPU $1,$4294967295
        JLTU @0
        ADDS %13,$1,%13
      @0:
        CMPU $1,$1
        JLTU @1
        ADDS %13,$10,%13
      @1:
        CMPU $4294967295,$1
        JLTU @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 110

  - name: jleu
    rule: machine.jump
    source: |
      main:
        CMPU $1,$4294967295
        JLEU @0
        ADDS %13,$1,%13
      @0:
        CMPU $1,$1
        JLEU @1
        ADDS %13,$10,%13
      @1:
        CMPU $4294967295,$1
        JLEU @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 100

  - name: jgtu
    rule: machine.jump
    source: |
      main:
        CMPU $1,$4294967295
        JGTU @0
        ADDS %13,$1,%13
      @0:
        CMPU $1,$1
        JGTU @1
        ADDS %13,$10,%13
      @1:
        CMPU $4294967295,$1
        JGTU @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 11

  - name: jgeu
    rule: machine.jump
    source: |
      main:
        CMPU $1,$4294967295
        JGEU @0
        ADDS %13,$1,%13
      @0:
        CMPU $1,$1
        JGEU @1
        ADDS %13,$10,%13
      @1:
        CMPU $4294967295,$1
        JGEU @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 1

  - name: float-order
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $-2,%0
        TOF $-1,%1
        CMPF %0,%1
        JLTF @0
        ADDS %13,$1,%13
      @0:
        CMPF %0,%1
        JGEF @1
        ADDS %13,$10,%13
      @1:
        CMPF %1,%1
        JLEF @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 10

  - name: loop
    rule: machine.jump
    source: |
      main:
        MOV $10,%0
      @again:
        ADDS %13,%0,%13
        SUBS %0,$1,%0
        JNE @again
        RET
    exit: 55

  - name: jump-through-register
    rule: machine.jump
    reference_only: true
    source: |
      main:
        MOV $there,%0
        JMP %0
        RET
      there:
        MOV $3,%13
        RET
    exit: 3

  - name: call-through-table
    rule: machine.jump
    reference_only: true
    source: |
      table: WORD 1
      main:
        MOV $f,table
        CALL table(%0)
        RET
      f:
        MOV $4,%13
        RET
    exit: 4

  - name: return-out-of-the-code
    rule: machine.edges
    reference_only: true
    source: |
      main:
        PUSH $1000
        RET
    trap: bad_jump

  - name: carry
    rule: machine.flags
    source: |
      main:
        ADDU $4294967295,$1,%0
        JC @0
        ADDS %13,$1,%13
      @0:
        SUBU $1,$2,%0
        JNC @1
        ADDS %13,$10,%13
      @1:
        ADDS $-1,$1,%0
        JC @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 110

  - name: overflow
    rule: machine.flags
    source: |
      main:
        ADDS $2147483647,$1,%0
        JO @0
        ADDS %13,$1,%13
      @0:
        MULS $65536,$65536,%0
        JNO @1
        ADDS %13,$10,%13
      @1:
        ADDU $2147483647,$1,%0
        JO @2
        ADDS %13,$100,%13
      @2:
        RET
    exit: 110

  - name: zero-is-exact
    rule: machine.flags
    source: |
      main:
        ADDU $4294967295,$1,%0
        JEQ @0
        ADDS %13,$1,%13
      @0:
        ADDS $-1,$1,%0
        JEQ @1
        ADDS %13,$10,%13
      @1:
        RET
    exit: 1

  - name: comparison-overflows
    rule: machine.flags
    source: |
      main:
        CMPS $-2147483648,$1
        JLTS @0
        ADDS %13,$1,%13
      @0:
        CMPS $2147483647,$-1
        JLTS @1
        ADDS %13,$10,%13
      @1:
        RET
    exit: 10

  - name: moves-keep-flags
    rule: machine.flags
    source: |
      main:
        CMPS $1,$1
        MOV $5,%0
        PUSH %0
        POP %0
        JNE @0
        ADDS %13,$1,%13
      @0:
        RET
    exit: 1

  - name: flags-start-clear
    rule: machine.flags
    source: |
      main:
        JEQ @set
        JC @set
        JO @set
        JLTS @set
        MOV $1,%13
      @set:
        RET
    exit: 1
