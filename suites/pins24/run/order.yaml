# The order of evaluation, shown by what a helper prints.
language: pins24
phase: [code, run]
cases:
  - name: order-once-and-right
    rule: order.once
    hint: Unlike in C or Java, && does not skip its right operand.
    source: |
      var n = 41
      fun t() =
        n = n + 1,
        1
      fun main() =
        0 && t(),
        n
    exit: 42

  - name: order-once-and-left
    rule: order.once
    source: |
      var n = 41
      fun t() =
        n = n + 1,
        1
      fun main() =
        t() && 0,
        n
    exit: 42

  - name: order-once-or-right
    rule: order.once
    source: |
      var n = 41
      fun t() =
        n = n + 1,
        1
      fun main() =
        1 || t(),
        n
    exit: 42

  - name: order-once-or-left
    rule: order.once
    source: |
      var n = 41
      fun t() =
        n = n + 1,
        1
      fun main() =
        t() || 1,
        n
    exit: 42

  - name: order-once-in-condition
    rule: order.once
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun main() =
        if 0 && t(1) then 2 end,
        if 1 || t(3) then 4 else 5 end,
        6
    stdout: "13"
    exit: 6

  - name: order-once-times-zero
    rule: order.once
    source: |
      var n = 41
      fun t() =
        n = n + 1,
        1
      fun main() =
        0 * t(),
        n
    exit: 42

  - name: order-once-comparisons-and-remainder
    rule: order.once
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun main() =
        t(1) <= 5,
        5 >= t(2),
        t(3) % 2,
        +t(4),
        1
    stdout: "1234"
    exit: 1

  - name: order-once-loop-condition
    rule: order.once
    source: |
      var i = 3
      fun putint(n)
      fun t() =
        putint(i),
        i
      fun main() =
        while t() do i = i - 1 end,
        1
    stdout: "3210"
    exit: 1

  - name: order-arguments-two
    rule: order.arguments
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun f(a, b) = a
      fun main() = f(t(1), t(2))
    stdout: "21"
    exit: 1

  - name: order-arguments-nested
    rule: order.arguments
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun f(a, b) = a
      fun main() = f(f(t(1), t(2)), f(t(3), t(4)))
    stdout: "4321"
    exit: 1

  - name: order-arguments-variable-read-in-turn
    rule: order.arguments
    source: |
      var x = 8
      fun bump() =
        x = 50,
        1
      fun f(a, b, c) = a - c
      fun main() = f(x, bump(), x)
    exit: 42

  - name: order-assignment-printed
    rule: order.assignment
    source: |
      var x = 0
      fun putint(n)
      fun left() =
        putint(1),
        ^x
      fun right() =
        putint(2),
        42
      fun main() =
        left()^ = right(),
        x
    stdout: "21"
    exit: 42

  - name: order-assignment-value-moves-pointer
    rule: order.assignment
    hint: The right side changes p, and the left side must see the new p.
    source: |
      var x = 7
      var y = 9
      var p = 0
      fun move() =
        p = ^y,
        42
      fun main() =
        p = ^x,
        p^ = move(),
        y
    exit: 42

  - name: order-operands-sub-spec
    rule: order.operands
    dialect: spec
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun main() = t(1) - t(2)
    stdout: "21"
    exit: -1

  - name: order-operands-sub-course
    rule: order.operands
    dialect: course
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun main() = t(1) - t(2)
    stdout: "12"
    exit: -1

  - name: order-operands-every-operator-spec
    rule: order.operands
    dialect: spec
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun main() =
        t(1) + t(2),
        t(1) * t(2),
        t(1) / t(2),
        t(1) % t(2),
        t(1) == t(2),
        t(1) != t(2),
        t(1) < t(2),
        t(1) > t(2),
        t(1) <= t(2),
        t(1) >= t(2),
        t(1) && t(2),
        t(1) || t(2)
    stdout: "212121212121212121212121"
    exit: 1

  - name: order-operands-every-operator-course
    rule: order.operands
    dialect: course
    source: |
      fun putint(n)
      fun t(n) =
        putint(n),
        n
      fun main() =
        t(1) + t(2),
        t(1) * t(2),
        t(1) / t(2),
        t(1) % t(2),
        t(1) == t(2),
        t(1) != t(2),
        t(1) < t(2),
        t(1) > t(2),
        t(1) <= t(2),
        t(1) >= t(2),
        t(1) && t(2),
        t(1) || t(2)
    stdout: "121212121212121212121212"
    exit: 1

  - name: order-operands-variable-spec
    rule: order.operands
    dialect: spec
    source: |
      var x = 1
      fun bump() =
        x = 40,
        2
      fun main() = x + bump()
    exit: 42

  - name: order-operands-variable-course
    rule: order.operands
    dialect: course
    source: |
      var x = 1
      fun bump() =
        x = 40,
        2
      fun main() = x + bump()
    exit: 3
