# Calls of global functions.
language: pins24
phase: [code, run]
cases:
  - name: result-smallest
    rule: call.result
    hint: The size that RETN takes is that of the arguments, without the static link.
    source: |
      fun f() = 42
      fun main() = f()
    exit: 42

  - name: result-defined-below
    rule: call.result
    source: |
      fun main() = f()
      fun f() = 42
    exit: 42

  - name: result-chain
    rule: call.result
    source: |
      fun h() = 42
      fun g() = h()
      fun f() = g()
      fun main() = f()
    exit: 42

  - name: result-dropped
    rule: call.result
    source: |
      var x = 7
      fun f() =
        x = 42,
        9
      fun main() =
        f(),
        x
    exit: 42

  - name: result-branches-in-two-functions
    rule: call.result
    source: |
      var x = 0
      fun f() =
        if 1 then x = 40 end,
        1
      fun main() =
        f(),
        if 1 then x = x + 2 end,
        x
    exit: 42

  - name: arguments-one
    rule: call.arguments
    source: |
      fun f(a) = a
      fun main() = f(42)
    exit: 42

  - name: arguments-first-of-two
    rule: call.arguments
    hint: Push the last argument first, so that the first lies next to the static link.
    source: |
      fun f(a, b) = a
      fun main() = f(42, 7)
    exit: 42

  - name: arguments-last-of-three
    rule: call.arguments
    source: |
      fun f(a, b, c) = c
      fun main() = f(7, 9, 42)
    exit: 42

  - name: arguments-eight
    rule: call.arguments
    source: |
      fun putint(n)
      fun f(a, b, c, d, e, g, h, i) =
        putint(a),
        putint(b),
        putint(c),
        putint(d),
        putint(e),
        putint(g),
        putint(h),
        i
      fun main() = f(1, 2, 3, 4, 5, 6, 7, 8)
    stdout: "1234567"
    exit: 8

  - name: arguments-passed-on-swapped
    rule: call.arguments
    source: |
      fun g(a, b) = a - b
      fun f(a, b) = g(b, a)
      fun main() = f(8, 50)
    exit: 42

  - name: by-value-parameter
    rule: call.by-value
    source: |
      fun f(x) =
        x = 42,
        x
      fun main() = f(5)
    exit: 42

  - name: by-value-argument-stays
    rule: call.by-value
    source: |
      var x = 42
      fun f(a) =
        a = 7,
        a
      fun main() =
        f(x),
        x
    exit: 42

  - name: by-value-neighbours-stay
    rule: call.by-value
    source: |
      fun putint(n)
      fun f(a, b, c) =
        b = 7,
        putint(a),
        putint(b),
        c
      fun main() = f(1, 2, 3)
    stdout: "17"
    exit: 3

  - name: in-expression-left-operand
    rule: call.in-expression
    source: |
      fun f(a) = a
      fun main() = f(50) - 8
    exit: 42

  - name: in-expression-right-operand
    rule: call.in-expression
    hint: When f returns, its result must lie right on top of the 50. Check the size that RETN drops.
    source: |
      fun f(a) = a
      fun main() = 50 - f(8)
    exit: 42

  - name: in-expression-no-arguments
    rule: call.in-expression
    source: |
      fun f() = 50
      fun g() = 8
      fun main() = f() - g()
    exit: 42

  - name: in-expression-three-arguments
    rule: call.in-expression
    source: |
      fun f(a, b, c) = b
      fun main() = f(1, 50, 2) - f(3, 8, 4)
    exit: 42

  - name: in-expression-as-arguments
    rule: call.in-expression
    source: |
      fun sub(a, b) = a - b
      fun main() = sub(sub(70, 20), sub(11, 3))
    exit: 42

  - name: in-expression-in-condition
    rule: call.in-expression
    source: |
      var i = 0
      fun more(n) = i < n
      fun main() =
        while more(5) do i = i + 1 end,
        i
    exit: 5

  - name: in-expression-parameter-after-call
    rule: call.in-expression
    source: |
      fun g(a, b) = 7
      fun f(a) =
        g(1, 2),
        a
      fun main() = f(42)
    exit: 42

  - name: recursion-parameter
    rule: call.recursion
    source: |
      fun f(n) =
        if n then f(n - 1) end,
        n
      fun main() = f(3)
    exit: 3

  - name: recursion-local
    rule: call.recursion
    source: |
      fun putint(n)
      fun f(n) =
        let var x = 0 in
          x = n,
          if n then f(n - 1) end,
          putint(x),
          1
        end
      fun main() = f(3)
    stdout: "0123"
    exit: 1

  - name: recursion-twice
    rule: call.recursion
    source: |
      fun fib(n) =
        if n > 1 then n = fib(n - 1) + fib(n - 2) end,
        n
      fun main() = fib(9)
    exit: 34

  - name: recursion-mutual
    rule: call.recursion
    source: |
      fun putint(n)
      fun a(n) =
        putint(1),
        if n then b(n - 1) end,
        n
      fun b(n) =
        putint(2),
        if n then a(n - 1) end,
        n
      fun main() = a(4)
    stdout: "12121"
    exit: 4

  - name: recursion-of-main
    rule: call.recursion
    source: |
      var n = 0
      fun putint(n)
      fun main() =
        n = n + 1,
        if n < 3 then main() end,
        putint(n),
        n
    stdout: "333"
    exit: 3

  - name: recursion-deep
    rule: call.recursion
    source: |
      fun sum(n) =
        if n then n = n + sum(n - 1) end,
        n
      fun main() = sum(200)
    exit: 20100
