# Integer and float arithmetic.
language: minic
phase: machine
cases:
  - name: add-wraps
    rule: machine.arithmetic
    source: |
      main:
        ADDS $2147483647,$1,%13
        RET
    exit: -2147483648

  - name: subtract-unsigned
    rule: machine.arithmetic
    source: |
      main:
        SUBU $1,$3,%13
        RET
    exit: -2

  - name: multiply-signed
    rule: machine.arithmetic
    source: |
      main:
        MULS $-6,$7,%13
        RET
    exit: -42

  - name: multiply-wraps
    rule: machine.arithmetic
    source: |
      main:
        MULU $65536,$65537,%13
        RET
    exit: 65536

  - name: divide-truncates
    rule: machine.arithmetic
    source: |
      main:
        DIVS $-7,$2,%13
        RET
    exit: -3

  - name: divide-unsigned
    rule: machine.arithmetic
    source: |
      main:
        DIVU $4294967295,$2,%13
        RET
    exit: 2147483647

  - name: divide-by-zero
    rule: machine.arithmetic
    source: |
      main:
        DIVS $1,$0,%13
        RET
    trap: division_by_zero

  - name: divide-unsigned-by-zero
    rule: machine.arithmetic
    source: |
      main:
        DIVU $1,$0,%13
        RET
    trap: division_by_zero

  - name: least-by-minus-one
    rule: machine.edges
    reference_only: true
    source: |
      main:
        DIVS $-2147483648,$-1,%13
        JO end
        MOV $0,%13
      end:
        RET
    exit: -2147483648

  - name: spelling-subb
    rule: machine.arithmetic
    reference_only: true
    source: |
      main:
        SUBBS $5,$7,%13
        RET
    exit: -2

  - name: bits-of-one
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $1,%13
        RET
    exit: 1065353216

  - name: float-sum
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $3,%0
        TOF $-5,%1
        ADDF %0,%1,%0
        SUBF %0,%1,%0
        TOI %0,%13
        RET
    exit: 3

  - name: float-quotient
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $7,%0
        TOF $2,%1
        DIVF %0,%1,%0
        MULF %0,%0,%0
        TOI %0,%13
        RET
    exit: 12

  - name: to-int-truncates
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $-7,%0
        TOF $2,%1
        DIVF %0,%1,%0
        TOI %0,%13
        RET
    exit: -3

  - name: to-float-rounds
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $16777217,%0
        TOI %0,%13
        RET
    exit: 16777216

  - name: float-by-zero
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $1,%0
        DIVF %0,$0,%0
        RET
    trap: division_by_zero

  - name: to-int-out-of-range
    rule: machine.float
    reference_only: true
    source: |
      main:
        TOF $2147483647,%0
        TOI %0,%13
        RET
    trap: bad_operand

  - name: compare-nan
    rule: machine.float
    reference_only: true
    source: |
      main:
        CMPF $2143289344,$0
        RET
    trap: bad_operand
