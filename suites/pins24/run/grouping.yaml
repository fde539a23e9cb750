# Pairs of operators, with operands for which the other grouping gives another value.
language: pins24
phase: [code, run]
cases:
  - name: nesting-product-first
    rule: expr.nesting
    source: |
      fun main() = 2 + 5 * 8
    exit: 42

  - name: nesting-parentheses
    rule: expr.nesting
    source: |
      fun main() = (2 + 5) * (8 - 2)
    exit: 42

  - name: nesting-deep-right
    rule: expr.nesting
    source: |
      fun main() = 90 - (80 - (70 - (60 - (50 - (40 - 12)))))
    exit: 42

  - name: nesting-prefix-first
    rule: expr.nesting
    source: |
      fun main() = !0 + 41
    exit: 42

  - name: nesting-or-then-and
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 || 7 && 0),
        1
    stdout: "1"
    exit: 1

  - name: nesting-or-then-comparison
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 || 7 == 7),
        putint(7 || 7 != 1),
        putint(7 || 7 < 1),
        putint(7 || 7 > 7),
        putint(7 || 7 <= 0),
        putint(7 || 7 >= 7),
        1
    stdout: "111111"
    exit: 1

  - name: nesting-or-then-additive
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 || 7 + 7),
        putint(7 || 7 - 7),
        1
    stdout: "11"
    exit: 1

  - name: nesting-or-then-multiplicative
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 || 7 * 7),
        putint(7 || 7 / 7),
        putint(7 || 7 % 1),
        1
    stdout: "111"
    exit: 1

  - name: nesting-and-then-or
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(0 && 7 || 7),
        1
    stdout: "1"
    exit: 1

  - name: nesting-and-then-comparison
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 && 7 == 7),
        putint(7 && 7 != 7),
        putint(7 && 7 < 7),
        putint(7 && 7 > 2),
        putint(7 && 7 <= 2),
        putint(7 && 7 >= 7),
        1
    stdout: "100101"
    exit: 1

  - name: nesting-and-then-additive
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 && 7 + 7),
        putint(7 && 7 - 7),
        1
    stdout: "10"
    exit: 1

  - name: nesting-and-then-multiplicative
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 && 7 * 7),
        putint(7 && 7 / 7),
        putint(7 && 7 % 7),
        1
    stdout: "110"
    exit: 1

  - name: nesting-comparison-then-or
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 == 7 || 7),
        putint(7 != 7 || 0),
        putint(7 < 7 || 7),
        putint(7 > 7 || 0),
        putint(7 <= 7 || 7),
        putint(7 >= 19 || 0),
        1
    stdout: "101010"
    exit: 1

  - name: nesting-comparison-then-and
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 == 7 && 7),
        putint(7 != 7 && 7),
        putint(7 < 19 && 7),
        putint(7 > 7 && 7),
        putint(7 <= 7 && 7),
        putint(7 >= 7 && 0),
        1
    stdout: "101010"
    exit: 1

  - name: nesting-comparison-then-additive
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 == 7 + 7),
        putint(7 == 7 - 7),
        putint(7 != 7 + 7),
        putint(7 != 7 - 7),
        putint(7 < 7 + 7),
        putint(7 < 7 - 7),
        putint(7 > 7 + 7),
        putint(7 > 7 - 7),
        putint(7 <= 7 + 7),
        putint(7 <= 7 - 7),
        putint(7 >= 7 + 7),
        putint(7 >= 7 - 7),
        1
    stdout: "001110011001"
    exit: 1

  - name: nesting-comparison-then-multiplicative
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 == 7 * 7),
        putint(2 == 7 / 3),
        putint(7 == 7 % 7),
        putint(7 != 7 * 7),
        putint(7 != 7 / 7),
        putint(7 != 7 % 7),
        putint(7 < 7 * 7),
        putint(7 < 19 / 2),
        putint(7 < 19 % 7),
        putint(7 > 7 * 0),
        putint(7 > 7 / 7),
        putint(7 > 7 % 7),
        putint(7 <= 7 * 7),
        putint(7 <= 19 / 2),
        putint(7 <= 7 % 7),
        putint(7 >= 7 * 7),
        putint(7 >= 7 / 7),
        putint(7 >= 7 % 1),
        1
    stdout: "010111110111110011"
    exit: 1

  - name: nesting-additive-then-or
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 + 7 || 7),
        putint(7 - 7 || 7),
        1
    stdout: "11"
    exit: 1

  - name: nesting-additive-then-and
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 + 7 && 7),
        putint(7 - 7 && 7),
        1
    stdout: "10"
    exit: 1

  - name: nesting-additive-then-comparison
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 + 7 == 7),
        putint(7 + 7 != 7),
        putint(7 + 7 < 7),
        putint(7 + 7 > 7),
        putint(7 + 7 <= 7),
        putint(7 + 7 >= 7),
        putint(7 - 7 == 7),
        putint(7 - 7 != 7),
        putint(7 - 7 < 7),
        putint(7 - 7 > 7),
        putint(7 - 7 <= 7),
        putint(7 - 7 >= 7),
        1
    stdout: "010101011010"
    exit: 1

  - name: nesting-additive-then-additive
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 - 7 + 7),
        putint(7 - 7 - 7),
        1
    stdout: "7-7"
    exit: 1

  - name: nesting-additive-then-multiplicative
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 + 7 * 7),
        putint(7 + 7 / 7),
        putint(7 + 7 % 7),
        putint(7 - 7 * 7),
        putint(7 - 7 / 7),
        putint(7 - 7 % 7),
        1
    stdout: "5687-4267"
    exit: 1

  - name: nesting-multiplicative-then-or
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 * 7 || 7),
        putint(7 / 7 || 7),
        putint(7 % 7 || 7),
        1
    stdout: "111"
    exit: 1

  - name: nesting-multiplicative-then-and
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 * 7 && 7),
        putint(7 / 7 && 7),
        putint(7 % 2 && 7),
        1
    stdout: "111"
    exit: 1

  - name: nesting-multiplicative-then-comparison
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 * 7 == 7),
        putint(7 * 7 != 7),
        putint(7 * 7 < 19),
        putint(7 * 7 > 7),
        putint(7 * 7 <= 7),
        putint(7 * 7 >= 7),
        putint(7 / 7 == 7),
        putint(7 / 7 != 2),
        putint(7 / 7 < 19),
        putint(7 / 7 > 2),
        putint(7 / 7 <= 7),
        putint(7 / 7 >= 7),
        putint(7 % 7 != 2),
        putint(7 % 7 < 19),
        putint(7 % 2 > 0),
        putint(7 % 7 <= 7),
        putint(7 % 7 >= 0),
        1
    stdout: "01010101101011111"
    exit: 1

  - name: nesting-multiplicative-then-additive
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 * 7 + 7),
        putint(7 * 7 - 7),
        putint(7 / 7 + 7),
        putint(7 / 7 - 2),
        putint(7 % 7 + 2),
        putint(7 % 7 - 2),
        1
    stdout: "56428-12-2"
    exit: 1

  - name: nesting-multiplicative-then-multiplicative
    rule: expr.nesting
    source: |
      fun putint(n)
      fun main() =
        putint(7 * 7 / 2),
        putint(7 * 7 % 2),
        putint(7 / 7 * 7),
        putint(7 / 7 / 7),
        putint(7 / 7 % 2),
        putint(7 % 7 * 7),
        putint(7 % 7 / 2),
        putint(7 % 19 % 7),
        1
    stdout: "241701000"
    exit: 1
