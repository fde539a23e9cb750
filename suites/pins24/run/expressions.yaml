# Constants and operators. Where one value is enough it is the exit code, so no output is needed.
language: pins24
phase: [code, run]
cases:
  - name: main-smallest
    rule: program.main
    hint: The start-up code passes the result of main to exit.
    source: |
      fun main() = 42
    exit: 42

  - name: main-above-255
    rule: program.main
    hint: The exit code is a whole word, not the byte that a process returns.
    source: |
      fun main() = 70000
    exit: 70000

  - name: main-among-others
    rule: program.main
    source: |
      fun before() = 1
      fun main() = 42
      fun after() = 2
    exit: 42

  - name: sequence-two
    rule: program.sequence
    source: |
      fun main() =
        7,
        42
    exit: 42

  - name: sequence-five
    rule: program.sequence
    source: |
      fun main() =
        1,
        2,
        3,
        4,
        42
    exit: 42

  - name: putint-once
    rule: system.putint
    hint: putint prints no line feed.
    source: |
      fun putint(n)
      fun main() =
        putint(42),
        1
    stdout: "42"
    exit: 1

  - name: putint-in-order
    rule: system.putint
    source: |
      fun putint(n)
      fun main() =
        putint(1),
        putint(20),
        putint(0),
        putint(345),
        7
    stdout: "1200345"
    exit: 7

  - name: putint-negative
    rule: system.putint
    source: |
      fun putint(n)
      fun main() =
        putint(-42),
        1
    stdout: "-42"
    exit: 1

  - name: constant-char-letter
    rule: constant.char
    source: |
      fun main() = 'a'
    exit: 97

  - name: constant-char-digit
    rule: constant.char
    source: |
      fun main() = '7'
    exit: 55

  - name: constant-char-space
    rule: constant.char
    source: |
      fun main() = ' '
    exit: 32

  - name: constant-char-double-quote
    rule: constant.char
    source: |
      fun main() = '"'
    exit: 34

  - name: constant-escape-newline
    rule: constant.escape
    source: |
      fun main() = '\n'
    exit: 10

  - name: constant-escape-backslash
    rule: constant.escape
    source: |
      fun main() = '\\'
    exit: 92

  - name: constant-escape-quote
    rule: constant.escape
    source: |
      fun main() = '\''
    exit: 39

  - name: constant-escape-hex
    rule: constant.escape
    source: |
      fun main() = '\41'
    exit: 65

  - name: constant-escape-hex-leading-zero
    rule: constant.escape
    source: |
      fun main() = '\09'
    exit: 9

  - name: constant-escape-hex-letters
    rule: constant.escape
    reference_only: true
    source: |
      fun putint(n)
      fun main() =
        putint('\0A'),
        putint('\1B'),
        putint('\2C'),
        putint('\3D'),
        putint('\4E'),
        '\7F'
    stdout: "1027446178"
    exit: 127

  - name: constant-escape-hex-largest
    rule: constant.above-ascii
    source: |
      fun main() = '\FF'
    exit: 255

  - name: add-sum
    rule: expr.add
    source: |
      fun main() = 40 + 2
    exit: 42

  - name: add-difference
    rule: expr.add
    source: |
      fun main() = 50 - 8
    exit: 42

  - name: add-below-zero
    rule: expr.add
    source: |
      fun main() = 8 - 50
    exit: -42

  - name: add-chain
    rule: expr.add
    source: |
      fun main() = 100 - 50 - 10 + 2
    exit: 42

  - name: sign-minus
    rule: expr.sign
    source: |
      fun main() = -(42)
    exit: -42

  - name: sign-plus
    rule: expr.sign
    source: |
      fun main() = +(42)
    exit: 42

  - name: sign-twice
    rule: expr.sign
    source: |
      fun main() = -(-(42))
    exit: 42

  - name: sign-plus-keeps-negative
    rule: expr.sign
    source: |
      fun main() = +(0 - 42)
    exit: -42

  - name: sign-constant-spec
    rule: expr.sign
    dialect: spec
    source: |
      fun main() = +5 - -37
    exit: 42

  - name: sign-constant-course
    rule: expr.sign
    dialect: course
    source: |
      fun main() = +5 - -37
    exit: 42

  - name: sign-touching
    rule: expr.sign
    reference_only: true
    source: |
      fun main() = 50-9+1
    exit: 42

  - name: sign-touching-course
    rule: expr.sign
    dialect: course
    reference_only: true
    source: |
      fun main() = 50-9+1
    exit: 42

  - name: multiply-smallest
    rule: expr.multiply
    source: |
      fun main() = 6 * 7
    exit: 42

  - name: multiply-negative
    rule: expr.multiply
    source: |
      fun main() = (-6) * 7
    exit: -42

  - name: multiply-two-negative
    rule: expr.multiply
    source: |
      fun main() = (-6) * (-7)
    exit: 42

  - name: divide-exact
    rule: expr.divide
    source: |
      fun main() = 84 / 2
    exit: 42

  - name: divide-rounds-down
    rule: expr.divide
    source: |
      fun main() = 47 / 6
    exit: 7

  - name: divide-negative-dividend
    rule: expr.divide
    hint: The quotient is rounded toward zero, not down.
    source: |
      fun main() = (-47) / 6
    exit: -7

  - name: divide-negative-divisor
    rule: expr.divide
    source: |
      fun main() = 47 / (-6)
    exit: -7

  - name: divide-two-negative
    rule: expr.divide
    source: |
      fun main() = (-47) / (-6)
    exit: 7

  - name: remainder-smallest
    rule: expr.remainder
    source: |
      fun main() = 47 % 6
    exit: 5

  - name: remainder-negative-dividend
    rule: expr.remainder
    hint: The remainder has the sign of the left operand.
    source: |
      fun main() = (-47) % 6
    exit: -5

  - name: remainder-negative-divisor
    rule: expr.remainder
    source: |
      fun main() = 47 % (-6)
    exit: 5

  - name: remainder-two-negative
    rule: expr.remainder
    source: |
      fun main() = (-47) % (-6)
    exit: -5

  - name: equality-equal
    rule: expr.equality
    source: |
      fun main() = 8 == 8
    exit: 1

  - name: equality-unequal
    rule: expr.equality
    source: |
      fun main() = 3 != 8
    exit: 1

  - name: equality-equ-table
    rule: expr.equality
    source: |
      fun putint(n)
      fun main() =
        putint(3 == 8),
        putint(8 == 8),
        putint(8 == 3),
        putint(-3 == 2),
        putint(2 == -3),
        putint(-8 == -3),
        1
    stdout: "010000"
    exit: 1

  - name: equality-neq-table
    rule: expr.equality
    source: |
      fun putint(n)
      fun main() =
        putint(3 != 8),
        putint(8 != 8),
        putint(8 != 3),
        putint(-3 != 2),
        putint(2 != -3),
        putint(-8 != -3),
        1
    stdout: "101111"
    exit: 1

  - name: equality-large-equal
    rule: expr.equality
    hint: Compare the values, not the objects that hold them.
    source: |
      fun main() = 100000 == 100000
    exit: 1

  - name: equality-large-not-unequal
    rule: expr.equality
    hint: Compare the values, not the objects that hold them.
    source: |
      fun main() = 100000 != 100000
    exit: 0

  - name: equality-high-bits-differ
    rule: expr.equality
    hint: All 32 bits count.
    source: |
      fun main() = 16777217 == 1
    exit: 0

  - name: equality-large-neighbours
    rule: expr.equality
    hint: All 32 bits count.
    source: |
      fun main() = 2147483647 != 2147483646
    exit: 1

  - name: ordering-less
    rule: expr.ordering
    source: |
      fun main() = 3 < 8
    exit: 1

  - name: ordering-greater
    rule: expr.ordering
    source: |
      fun main() = 8 > 3
    exit: 1

  - name: ordering-lth-table
    rule: expr.ordering
    source: |
      fun putint(n)
      fun main() =
        putint(3 < 8),
        putint(8 < 8),
        putint(8 < 3),
        putint(-3 < 2),
        putint(2 < -3),
        putint(-8 < -3),
        1
    stdout: "100101"
    exit: 1

  - name: ordering-gth-table
    rule: expr.ordering
    source: |
      fun putint(n)
      fun main() =
        putint(3 > 8),
        putint(8 > 8),
        putint(8 > 3),
        putint(-3 > 2),
        putint(2 > -3),
        putint(-8 > -3),
        1
    stdout: "001010"
    exit: 1

  - name: ordering-leq-table
    rule: expr.ordering
    source: |
      fun putint(n)
      fun main() =
        putint(3 <= 8),
        putint(8 <= 8),
        putint(8 <= 3),
        putint(-3 <= 2),
        putint(2 <= -3),
        putint(-8 <= -3),
        1
    stdout: "110101"
    exit: 1

  - name: ordering-geq-table
    rule: expr.ordering
    hint: Try equal operands, and negative ones.
    source: |
      fun putint(n)
      fun main() =
        putint(3 >= 8),
        putint(8 >= 8),
        putint(8 >= 3),
        putint(-3 >= 2),
        putint(2 >= -3),
        putint(-8 >= -3),
        1
    stdout: "011010"
    exit: 1

  - name: ordering-far-apart
    rule: expr.ordering
    hint: The difference of these operands does not fit in 32 bits.
    source: |
      fun main() = (-2000000000) < 2000000000
    exit: 1

  - name: not-zero
    rule: expr.not
    source: |
      fun main() = !0
    exit: 1

  - name: not-twice
    rule: expr.not
    source: |
      fun main() = !!42
    exit: 1

  - name: not-table
    rule: expr.not
    source: |
      fun putint(n)
      fun main() =
        putint(!1),
        putint(!0),
        putint(!2),
        putint(!(0 - 1)),
        1
    stdout: "0100"
    exit: 1

  - name: logic-and-of-different-bits
    rule: expr.logic
    hint: 2 and 4 have no bit in common, and yet both are true.
    source: |
      fun main() = 2 && 4
    exit: 1

  - name: logic-or-gives-one
    rule: expr.logic
    source: |
      fun main() = 0 || 6
    exit: 1

  - name: logic-and-table
    rule: expr.logic
    source: |
      fun putint(n)
      fun main() =
        putint(0 && 0),
        putint(0 && 5),
        putint(5 && 0),
        putint(1 && 1),
        1
    stdout: "0001"
    exit: 1

  - name: logic-or-table
    rule: expr.logic
    source: |
      fun putint(n)
      fun main() =
        putint(0 || 0),
        putint(0 || 5),
        putint(5 || 0),
        putint(1 || 1),
        1
    stdout: "0111"
    exit: 1

  - name: logic-or-negative-left
    rule: expr.logic
    hint: A negative value is true.
    source: |
      fun main() = (-3) || 0
    exit: 1

  - name: logic-or-negative-right
    rule: expr.logic
    hint: A negative value is true.
    source: |
      fun main() = 0 || (-3)
    exit: 1

  - name: logic-and-negative-left
    rule: expr.logic
    hint: A negative value is true.
    source: |
      fun main() = (-3) && 1
    exit: 1

  - name: logic-and-negative-right
    rule: expr.logic
    hint: A negative value is true.
    source: |
      fun main() = 1 && (-3)
    exit: 1

  - name: logic-or-of-opposites
    rule: expr.logic
    source: |
      fun main() = (-3) || 3
    exit: 1

  - name: logic-and-of-large
    rule: expr.logic
    source: |
      fun main() = 65536 && 65536
    exit: 1

  - name: logic-chains
    rule: expr.logic
    source: |
      fun putint(n)
      fun main() =
        putint(1 && 2 && 3),
        putint(1 && 2 && 0),
        putint(0 || 0 || 3),
        1
    stdout: "101"
    exit: 1

  - name: wrap-largest
    rule: expr.wrap
    source: |
      fun main() = 2147483647
    exit: 2147483647

  - name: wrap-sum
    rule: expr.wrap
    source: |
      fun main() = 2147483647 + 2
    exit: -2147483647

  - name: wrap-difference
    rule: expr.wrap
    source: |
      fun main() = 0 - 2147483647 - 2
    exit: 2147483647

  - name: wrap-product
    rule: expr.wrap
    source: |
      fun main() = 65537 * 65537
    exit: 131073

  - name: wrap-before-division
    rule: expr.wrap
    source: |
      fun main() = 2000000000 * 2 / 2
    exit: -147483648

  - name: wrap-smallest-negated
    rule: expr.wrap
    source: |
      fun main() = -(0 - 2147483647 - 1)
    exit: -2147483648

  - name: wrap-smallest-over-minus-one
    rule: expr.wrap
    source: |
      fun main() = (0 - 2147483647 - 1) / (0 - 1)
    exit: -2147483648
