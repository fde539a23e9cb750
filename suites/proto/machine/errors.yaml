# Bytecode that must not load, or that traps.
language: proto
phase: machine
cases:
  - name: unknown-opcode
    rule: machine.load
    source: |
      1
      main
      1
      0
      2
      LOAD 1 0
      RET
    error: {line: 6}
    twin: |
      1
      main
      1
      0
      2
      ILOAD 1 0
      RET

  - name: missing-operand
    rule: machine.load
    source: |
      1
      main
      1
      0
      2
      IADD 0 0
      RET
    error: {line: 6}
    twin: |
      1
      main
      1
      0
      2
      IADD 0 0 0
      RET

  - name: float-for-iload
    rule: machine.load
    source: |
      1
      main
      1
      0
      2
      ILOAD 1.5 0
      RET
    error: {line: 6}
    twin: |
      1
      main
      1
      0
      2
      ILOAD 1 0
      RET

  - name: int-register-out-of-range
    rule: machine.load
    source: |
      1
      main
      2
      3
      2
      WRITE_INT 2
      RET
    error: {line: 6}
    twin: |
      1
      main
      2
      3
      2
      WRITE_INT 1
      RET

  - name: float-register-out-of-range
    rule: machine.load
    source: |
      1
      main
      3
      1
      2
      WRITE_FLOAT 1
      RET
    error: {line: 6}
    twin: |
      1
      main
      3
      1
      2
      WRITE_FLOAT 0
      RET

  - name: jump-out-of-range
    rule: machine.load
    source: |
      1
      main
      0
      0
      2
      GOTO 2
      RET
    error: {line: 6}
    twin: |
      1
      main
      0
      0
      2
      GOTO 1
      RET

  - name: unknown-callee
    rule: machine.load
    source: |
      2
      g
      1
      0
      1
      RET
      main
      1
      0
      2
      CALL h 0
      RET
    error: {line: 11}
    twin: |
      2
      g
      1
      0
      1
      RET
      main
      1
      0
      2
      CALL g 0
      RET

  - name: more-arguments-than-registers
    rule: machine.load
    source: |
      2
      g
      1
      0
      1
      RET
      main
      1
      0
      2
      CALL g 0 0 0
      RET
    error: {line: 11}
    twin: |
      2
      g
      1
      0
      1
      RET
      main
      1
      0
      2
      CALL g 0 0
      RET

  - name: second-definition
    rule: machine.load
    reference_only: true
    source: |
      2
      main
      0
      0
      1
      RET
      main
      0
      0
      1
      RET
    error: {line: 7}
    twin: |
      2
      main
      0
      0
      1
      RET
      other
      0
      0
      1
      RET

  - name: instruction-too-many
    rule: machine.load
    reference_only: true
    source: |
      1
      main
      0
      0
      1
      RET
      RET
    error: {line: 7}
    twin: |
      1
      main
      0
      0
      1
      RET


  - name: listing-without-main
    rule: machine.load
    reference_only: true
    source: |
      1
      start
      0
      0
      1
      RET
    error: {line: 1}
    twin: |
      1
      main
      0
      0
      1
      RET

  - name: idiv-by-zero
    rule: machine.trap
    reference_only: true
    source: |
      1
      main
      1
      0
      3
      WRITE_STR "a"
      IDIV 0 0 0
      RET
    stdout: "a"
    trap: division_by_zero

  - name: no-ret
    rule: machine.trap
    reference_only: true
    source: |
      2
      main
      0
      0
      1
      WRITE_STR "a"
      next
      0
      0
      2
      WRITE_STR "b"
      RET
    stdout: "a"
    trap: bad_jump

  - name: word-for-a-float
    rule: machine.trap
    reference_only: true
    source: |
      1
      main
      0
      1
      3
      WRITE_STR "a"
      READ_FLOAT 0
      RET
    stdin: "nan\n"
    stdout: "a"
    trap: bad_input
