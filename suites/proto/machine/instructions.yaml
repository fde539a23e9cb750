# Bytecode written by hand, for those who write a machine.
language: proto
phase: machine
cases:
  - name: least-listing
    rule: machine.format
    source: |
      1
      main
      0
      0
      2
      WRITE_STR "ok"
      RET
    stdout: "ok"

  - name: comments-and-blank-lines
    rule: machine.format
    source: |
      // A listing.
      1

      main // the start
      1
      0
      3
      /* 0 */ ILOAD 7 0 // seven
              // only a comment
      /* 1 */ WRITE_INT   0
      /* 2 */ RET
    stdout: "7"

  - name: string-operand
    rule: machine.format
    source: |
      1
      main
      0
      0
      2
      WRITE_STR "a  // b\tc\n"
      RET
    stdout: "a  // b\tc\n"

  - name: starts-at-main
    rule: machine.format
    source: |
      3
      first
      0
      0
      2
      WRITE_STR "no"
      RET
      main
      0
      0
      2
      WRITE_STR "yes"
      RET
      last
      0
      0
      1
      RET
    stdout: "yes"

  - name: banks-start-at-zero
    rule: machine.registers
    source: |
      1
      main
      2
      2
      3
      WRITE_INT 1
      WRITE_FLOAT 1
      RET
    stdout: "00"

  - name: banks-are-apart
    rule: machine.registers
    source: |
      1
      main
      1
      1
      5
      ILOAD -3 0
      FLOAD 2.5 0
      WRITE_INT 0
      WRITE_FLOAT 0
      RET
    stdout: "-32.5"

  - name: fload-of-whole-number
    rule: machine.registers
    source: |
      1
      main
      0
      1
      3
      FLOAD -4 0
      WRITE_FLOAT 0
      RET
    stdout: "-4"

  - name: mov-and-fmov
    rule: machine.registers
    source: |
      1
      main
      2
      2
      7
      ILOAD 1 0
      FLOAD 0.5 1
      MOV 0 1
      FMOV 1 0
      WRITE_INT 1
      WRITE_FLOAT 0
      RET
    stdout: "10.5"

  - name: iadd
    rule: machine.arithmetic
    source: |
      1
      main
      3
      0
      5
      ILOAD -17 0
      ILOAD 5 1
      IADD 0 1 2
      WRITE_INT 2
      RET
    stdout: "-12"

  - name: isub
    rule: machine.arithmetic
    source: |
      1
      main
      3
      0
      5
      ILOAD -17 0
      ILOAD 5 1
      ISUB 0 1 2
      WRITE_INT 2
      RET
    stdout: "-22"

  - name: imul
    rule: machine.arithmetic
    source: |
      1
      main
      3
      0
      5
      ILOAD -17 0
      ILOAD 5 1
      IMUL 0 1 2
      WRITE_INT 2
      RET
    stdout: "-85"

  - name: idiv
    rule: machine.arithmetic
    source: |
      1
      main
      3
      0
      5
      ILOAD 17 0
      ILOAD 5 1
      IDIV 0 1 2
      WRITE_INT 2
      RET
    stdout: "3"

  - name: imod
    rule: machine.arithmetic
    source: |
      1
      main
      3
      0
      5
      ILOAD 17 0
      ILOAD 5 1
      IMOD 0 1 2
      WRITE_INT 2
      RET
    stdout: "2"

  - name: idiv-and-imod-below-zero
    rule: int.negative-division
    source: |
      1
      main
      3
      0
      7
      ILOAD -17 0
      ILOAD 5 1
      IDIV 0 1 2
      WRITE_INT 2
      IMOD 0 1 2
      WRITE_INT 2
      RET
    stdout: "-3-2"

  - name: fadd
    rule: machine.arithmetic
    source: |
      1
      main
      0
      3
      5
      FLOAD 1.5 0
      FLOAD 4.0 1
      FADD 0 1 2
      WRITE_FLOAT 2
      RET
    stdout: "5.5"

  - name: fsub
    rule: machine.arithmetic
    source: |
      1
      main
      0
      3
      5
      FLOAD 1.5 0
      FLOAD 4.0 1
      FSUB 0 1 2
      WRITE_FLOAT 2
      RET
    stdout: "-2.5"

  - name: fmul
    rule: machine.arithmetic
    source: |
      1
      main
      0
      3
      5
      FLOAD 1.5 0
      FLOAD 4.0 1
      FMUL 0 1 2
      WRITE_FLOAT 2
      RET
    stdout: "6"

  - name: fdiv
    rule: machine.arithmetic
    source: |
      1
      main
      0
      3
      5
      FLOAD 1.5 0
      FLOAD 4.0 1
      FDIV 0 1 2
      WRITE_FLOAT 2
      RET
    stdout: "0.375"

  - name: land
    rule: machine.arithmetic
    source: |
      1
      main
      4
      0
      9
      ILOAD 2 1
      ILOAD 4 2
      LAND 1 2 3
      WRITE_INT 3
      LAND 0 2 3
      WRITE_INT 3
      LAND 0 0 3
      WRITE_INT 3
      RET
    stdout: "100"

  - name: lor
    rule: machine.arithmetic
    source: |
      1
      main
      4
      0
      9
      ILOAD 2 1
      ILOAD 4 2
      LOR 1 2 3
      WRITE_INT 3
      LOR 0 2 3
      WRITE_INT 3
      LOR 0 0 3
      WRITE_INT 3
      RET
    stdout: "110"

  - name: lnot
    rule: machine.arithmetic
    source: |
      1
      main
      2
      0
      6
      LNOT 0 1
      WRITE_INT 1
      ILOAD 5 0
      LNOT 0 1
      WRITE_INT 1
      RET
    stdout: "10"

  - name: lnot-with-three-operands
    rule: machine.arithmetic
    source: |
      1
      main
      3
      0
      5
      ILOAD 5 1
      LNOT 0 1 2
      WRITE_INT 2
      WRITE_INT 1
      RET
    stdout: "15"

  - name: result-in-a-source
    rule: machine.arithmetic
    source: |
      1
      main
      1
      0
      4
      ILOAD 6 0
      IMUL 0 0 0
      WRITE_INT 0
      RET
    stdout: "36"

  - name: cmpeq
    rule: machine.comparison
    source: |
      1
      main
      3
      0
      9
      ILOAD -1 0
      ILOAD 1 1
      CMPEQ 0 1 2
      WRITE_INT 2
      CMPEQ 1 1 2
      WRITE_INT 2
      CMPEQ 1 0 2
      WRITE_INT 2
      RET
    stdout: "010"

  - name: fcmpeq
    rule: machine.comparison
    source: |
      1
      main
      3
      2
      9
      FLOAD -2.5 0
      FLOAD -1.5 1
      FCMPEQ 0 1 2
      WRITE_INT 2
      FCMPEQ 1 1 2
      WRITE_INT 2
      FCMPEQ 1 0 2
      WRITE_INT 2
      RET
    stdout: "010"

  - name: cmpne
    rule: machine.comparison
    source: |
      1
      main
      3
      0
      9
      ILOAD -1 0
      ILOAD 1 1
      CMPNE 0 1 2
      WRITE_INT 2
      CMPNE 1 1 2
      WRITE_INT 2
      CMPNE 1 0 2
      WRITE_INT 2
      RET
    stdout: "101"

  - name: fcmpne
    rule: machine.comparison
    source: |
      1
      main
      3
      2
      9
      FLOAD -2.5 0
      FLOAD -1.5 1
      FCMPNE 0 1 2
      WRITE_INT 2
      FCMPNE 1 1 2
      WRITE_INT 2
      FCMPNE 1 0 2
      WRITE_INT 2
      RET
    stdout: "101"

  - name: cmpbg
    rule: machine.comparison
    source: |
      1
      main
      3
      0
      9
      ILOAD -1 0
      ILOAD 1 1
      CMPBG 0 1 2
      WRITE_INT 2
      CMPBG 1 1 2
      WRITE_INT 2
      CMPBG 1 0 2
      WRITE_INT 2
      RET
    stdout: "001"

  - name: fcmpbg
    rule: machine.comparison
    source: |
      1
      main
      3
      2
      9
      FLOAD -2.5 0
      FLOAD -1.5 1
      FCMPBG 0 1 2
      WRITE_INT 2
      FCMPBG 1 1 2
      WRITE_INT 2
      FCMPBG 1 0 2
      WRITE_INT 2
      RET
    stdout: "001"

  - name: cmpls
    rule: machine.comparison
    source: |
      1
      main
      3
      0
      9
      ILOAD -1 0
      ILOAD 1 1
      CMPLS 0 1 2
      WRITE_INT 2
      CMPLS 1 1 2
      WRITE_INT 2
      CMPLS 1 0 2
      WRITE_INT 2
      RET
    stdout: "100"

  - name: fcmpls
    rule: machine.comparison
    source: |
      1
      main
      3
      2
      9
      FLOAD -2.5 0
      FLOAD -1.5 1
      FCMPLS 0 1 2
      WRITE_INT 2
      FCMPLS 1 1 2
      WRITE_INT 2
      FCMPLS 1 0 2
      WRITE_INT 2
      RET
    stdout: "100"

  - name: cmpbe
    rule: machine.comparison
    reference_only: true
    source: |
      1
      main
      3
      0
      9
      ILOAD -1 0
      ILOAD 1 1
      CMPBE 0 1 2
      WRITE_INT 2
      CMPBE 1 1 2
      WRITE_INT 2
      CMPBE 1 0 2
      WRITE_INT 2
      RET
    stdout: "110"

  - name: fcmpbe
    rule: machine.comparison
    reference_only: true
    source: |
      1
      main
      3
      2
      9
      FLOAD -2.5 0
      FLOAD -1.5 1
      FCMPBE 0 1 2
      WRITE_INT 2
      FCMPBE 1 1 2
      WRITE_INT 2
      FCMPBE 1 0 2
      WRITE_INT 2
      RET
    stdout: "110"

  - name: cmpge
    rule: machine.comparison
    reference_only: true
    source: |
      1
      main
      3
      0
      9
      ILOAD -1 0
      ILOAD 1 1
      CMPGE 0 1 2
      WRITE_INT 2
      CMPGE 1 1 2
      WRITE_INT 2
      CMPGE 1 0 2
      WRITE_INT 2
      RET
    stdout: "011"

  - name: fcmpge
    rule: machine.comparison
    reference_only: true
    source: |
      1
      main
      3
      2
      9
      FLOAD -2.5 0
      FLOAD -1.5 1
      FCMPGE 0 1 2
      WRITE_INT 2
      FCMPGE 1 1 2
      WRITE_INT 2
      FCMPGE 1 0 2
      WRITE_INT 2
      RET
    stdout: "011"

  - name: goto
    rule: machine.jump
    source: |
      1
      main
      0
      0
      4
      GOTO 2
      WRITE_STR "a"
      WRITE_STR "b"
      RET
    stdout: "b"

  - name: if-taken-and-not
    rule: machine.jump
    source: |
      1
      main
      1
      0
      6
      IF 0 2
      WRITE_STR "a"
      ILOAD -2 0
      IF 0 5
      WRITE_STR "b"
      RET
    stdout: "a"

  - name: loop-in-second-function
    rule: machine.jump
    source: |
      2
      other
      0
      0
      2
      RET
      RET
      main
      2
      0
      6
      ILOAD 3 0
      ILOAD 1 1
      WRITE_INT 0
      ISUB 0 1 0
      IF 0 2
      RET
    stdout: "321"

  - name: call-with-ints
    rule: machine.call
    source: |
      2
      sub
      2
      0
      2
      ISUB 0 1 0
      RET
      main
      3
      0
      6
      ILOAD 2 0
      ILOAD 9 1
      CALL sub 1 0 2
      WRITE_INT 2
      WRITE_INT 0
      RET
    stdout: "72"

  - name: call-with-both-banks
    rule: machine.call
    source: |
      2
      g
      2
      1
      4
      WRITE_INT 0
      WRITE_INT 1
      FADD 0 0 0
      RET
      main
      2
      2
      6
      ILOAD 1 0
      ILOAD 2 1
      FLOAD 0.5 1
      CALL g 1 f1 0 f0
      WRITE_FLOAT 0
      RET
    stdout: "211"

  - name: callee-starts-at-zero
    rule: machine.call
    source: |
      2
      g
      2
      0
      3
      WRITE_INT 1
      ILOAD 9 1
      RET
      main
      1
      0
      3
      CALL g 0
      CALL g 0
      RET
    stdout: "00"

  - name: result-of-empty-bank
    rule: machine.call
    source: |
      2
      g
      0
      1
      2
      FLOAD 1.5 0
      RET
      main
      1
      0
      4
      ILOAD 5 0
      CALL g 0
      WRITE_INT 0
      RET
    stdout: "0"

  - name: recursive-call
    rule: machine.call
    source: |
      2
      fact
      2
      0
      8
      ILOAD 1 1
      IF 0 4
      MOV 1 0
      RET
      ISUB 0 1 1
      CALL fact 1 1
      IMUL 0 1 0
      RET
      main
      1
      0
      4
      ILOAD 5 0
      CALL fact 0 0
      WRITE_INT 0
      RET
    stdout: "120"

  - name: main-calls-itself
    rule: machine.call
    source: |
      1
      main
      1
      0
      6
      READ_INT 0
      IF 0 3
      RET
      CALL main 0
      WRITE_STR "x"
      RET
    stdin: "1 1 0\n"
    stdout: "xx"

  - name: read-both-types
    rule: machine.io
    source: |
      1
      main
      1
      1
      6
      READ_FLOAT 0
      READ_INT 0
      WRITE_INT 0
      WRITE_STR " "
      WRITE_FLOAT 0
      RET
    stdin: "0.25 -7\n"
    stdout: "-7 0.25"

  - name: float-formats
    rule: float.digits
    source: |
      1
      main
      0
      1
      6
      FLOAD 1234567 0
      WRITE_FLOAT 0
      WRITE_STR " "
      FLOAD 0.1 0
      WRITE_FLOAT 0
      RET
    stdout: "1.23457e+06 0.1"
