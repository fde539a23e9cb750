# Listings, for people who write a register machine of their own.
language: prev25
phase: machine
cases:
  - name: arithmetic
    rule: machine.listing
    reference_only: true
    source: |
      FUNC _main main 0 32
          CONST [-8] 17
          CONST [-16] 5
          MOD [-24] [-8] [-16]
          DIV [-32] [-8] [-16]
          MULI [-32] [-32] 10
          ADD [-8] [-24] [-32]
          RET [-8]
    exit: 32

  - name: loop
    rule: machine.listing
    reference_only: true
    source: |
      FUNC _main main 0 32
          CONST [-8] 0
          CONST [-16] 10
      again:
          ADD [-8] [-8] [-16]
          ADDI [-16] [-16] -1
          JGTI again [-16] 0
          RET [-8]
    exit: 55

  - name: data
    rule: machine.listing
    reference_only: true
    source: |
      DATA text 4 "abc"
      EXTERN out puts 1
      FUNC _main main 0 32
          CONST [-8] 1
          GETXB [-16] text [-8]
          PUTB [-16] text+2
          ADDR [-24] text
          CALL [-32] out
          RET [-8]
    stdout: "abb"
    exit: 1

  - name: frame-in-memory
    rule: machine.listing
    reference_only: true
    source: |
      FUNC _main main 0 32
          CONST [-8] 258
          FRAME [-16] -8
          LOADB [-24] [-16] 1
          STOREB [-24] [-16] 0
          RET [-8]
    exit: 257

  - name: call-through-a-value
    rule: machine.listing
    reference_only: true
    source: |
      FUNC twice twice 1 0
          ADD [8] [8] [8]
          RET [8]
      FUNC _main main 0 32
          CODE [-8] twice
          CONST [-16] 21
          CALLVIA [-24] [-8]
          RET [-24]
    exit: 42

  - name: null-pointer
    rule: machine.listing
    reference_only: true
    source: |
      FUNC _main main 0 32
          CONST [-8] 0
          LOAD [-8] [-8] 0
          RET [-8]
    trap: bad_address
