# Local variables.
language: pins24
phase: [code, run]
cases:
  - name: local-read-smallest
    rule: local.read
    hint: Make room for the locals when the function starts, and initialise them when the let does.
    source: |
      fun main() =
        let var x = 42 in
          x
        end
    exit: 42

  - name: local-read-first-of-two
    rule: local.read
    source: |
      fun main() =
        let
          var x = 42
          var y = 7
        in
          x
        end
    exit: 42

  - name: local-read-last-of-three
    rule: local.read
    source: |
      fun main() =
        let
          var x = 7
          var y = 9
          var z = 42
        in
          z
        end
    exit: 42

  - name: local-read-char
    rule: local.read
    source: |
      fun main() =
        let var x = 'a' in
          x
        end
    exit: 97

  - name: local-read-beside-parameters
    rule: local.read
    source: |
      fun putint(n)
      fun f(a, b) =
        let var x = 3 in
          putint(a),
          putint(b),
          x
        end
      fun main() = f(1, 2)
    stdout: "12"
    exit: 3

  - name: local-read-empty
    rule: local.read
    source: |
      fun dirty() =
        let
          var a = 7
          var b = 8
          var c = 9
        in
          a
        end
      fun f() =
        let var x = in
          x + 42
        end
      fun main() =
        dirty(),
        f()
    exit: 42

  - name: local-read-zero
    rule: local.read
    source: |
      fun dirty() =
        let
          var a = 7
          var b = 8
          var c = 9
        in
          a
        end
      fun f() =
        let var x = 0 in
          x + 42
        end
      fun main() =
        dirty(),
        f()
    exit: 42

  - name: local-assign-local
    rule: local.assign
    source: |
      fun main() =
        let var x = 5 in
          x = 42,
          x
        end
    exit: 42

  - name: local-assign-neighbours-stay
    rule: local.assign
    source: |
      fun putint(n)
      fun main() =
        let
          var a = 1
          var b = 2
          var c = 3
        in
          b = 7,
          putint(a),
          putint(b),
          c
        end
    stdout: "17"
    exit: 3

  - name: local-assign-across-deep-expression
    rule: local.assign
    source: |
      fun main() =
        let
          var x = 42
          var y = 0
        in
          y = (1 + (2 + 3)) + ((4 + 5) + 6),
          x
        end
    exit: 42

  - name: local-assign-across-call
    rule: local.assign
    source: |
      fun f(a, b) =
        let var y = 7 in
          y
        end
      fun main() =
        let var x = 42 in
          f(1, 2),
          x
        end
    exit: 42

  - name: local-assign-across-dropped-values
    rule: local.assign
    source: |
      fun main() =
        let var x = 42 in
          1,
          2,
          3,
          4,
          5,
          x
        end
    exit: 42

  - name: local-assign-across-assignments
    rule: local.assign
    source: |
      var g = 0
      fun main() =
        let var x = 42 in
          g = 1,
          g = 2,
          g = 3,
          g = 4,
          x
        end
    exit: 42

  - name: local-assign-across-branches
    rule: local.assign
    source: |
      fun main() =
        let var x = 42 in
          if 1 then 2 end,
          if 0 then 3 else 4 end,
          if 0 then 5 end,
          6 + 7,
          x
        end
    exit: 42

  - name: local-assign-across-loop
    rule: local.assign
    source: |
      fun main() =
        let
          var i = 3
          var x = 42
        in
          while i do i = i - 1 end,
          6 + 7,
          x
        end
    exit: 42

  - name: local-result-after-statement
    rule: local.result
    source: |
      fun main() =
        7,
        let var x = 9 in
          8,
          42
        end
    exit: 42

  - name: local-result-three-lets
    rule: local.result
    source: |
      fun main() =
        let var x = 1 in
          let var y = 2 in
            let var z = 3 in
              42
            end
          end
        end
    exit: 42

  - name: local-result-let-is-not-last
    rule: local.result
    source: |
      fun main() =
        let var x = 7 in
          x
        end,
        42
    exit: 42

  - name: local-result-second-let
    rule: local.result
    source: |
      fun main() =
        let var x = 7 in
          x
        end,
        let var y = 9 in
          42
        end
    exit: 42

  - name: local-result-as-operand
    rule: local.result
    source: |
      fun f(a) =
        let var x = 1, 2, 3 in
          a
        end
      fun main() = f(50) - f(8)
    exit: 42

  - name: local-inner-let-in-let
    rule: local.inner-let
    source: |
      fun main() =
        let var x = 50 in
          let var y = 8 in
            x - y
          end
        end
    exit: 42

  - name: local-inner-let-outer-survives
    rule: local.inner-let
    source: |
      fun main() =
        let var x = 42 in
          let var y = 7 in
            y = 9
          end,
          1 + 2,
          x
        end
    exit: 42

  - name: local-inner-let-in-then
    rule: local.inner-let
    source: |
      fun main() =
        let var x = 50 in
          if 1 then
            let var y = 8 in
              x = x - y
            end
          end,
          x
        end
    exit: 42

  - name: local-inner-let-in-else
    rule: local.inner-let
    source: |
      fun main() =
        let var x = 50 in
          if 0 then
            1
          else
            let var y = 8 in
              x = x - y
            end
          end,
          x
        end
    exit: 42

  - name: local-inner-let-in-while
    rule: local.inner-let
    source: |
      fun main() =
        let var x = 0 in
          while x < 40 do
            let var y = 14 in
              x = x + y
            end
          end,
          x
        end
    exit: 42

  - name: local-inner-let-after-skipped-let
    rule: local.inner-let
    source: |
      fun main() =
        if 0 then
          let var a = 1, 2, 3 in
            4
          end
        end,
        let
          var x = 50
          var y = 8
        in
          (1 + 1) * (x - y) / (3 - 1)
        end
    exit: 42

  - name: local-inner-let-after-finished-let
    rule: local.inner-let
    source: |
      fun main() =
        let var a = 1, 2, 3 in
          4
        end,
        let
          var x = 50
          var y = 8
        in
          (1 + 1) * (x - y) / (3 - 1)
        end
    exit: 42

  - name: local-inner-let-both-branches
    rule: local.inner-let
    source: |
      fun putint(n)
      fun f(c) =
        if c then
          let
            var a = 1
            var b = 2
          in
            putint(a),
            putint(b)
          end
        else
          let var d = 3 in
            putint(d)
          end
        end,
        c
      fun main() =
        f(0),
        f(4)
    stdout: "312"
    exit: 4

  - name: local-fresh-each-call
    rule: local.fresh
    source: |
      fun f() =
        let var x = 40 in
          x = x + 2,
          x
        end
      fun main() =
        f(),
        f()
    exit: 42

  - name: local-fresh-each-round
    rule: local.fresh
    source: |
      var i = 3
      fun putint(n)
      fun main() =
        while i do
          let var x = 5 in
            putint(x),
            x = 9
          end,
          i = i - 1
        end,
        1
    stdout: "555"
    exit: 1

  - name: local-fresh-empty-each-round
    rule: local.fresh
    hint: The zeros of a new frame are not enough, since a let in a loop is entered again.
    source: |
      var i = 3
      fun putint(n)
      fun main() =
        while i do
          let var x = in
            putint(x),
            x = 9
          end,
          i = i - 1
        end,
        1
    stdout: "000"
    exit: 1

  - name: local-shadowing-local-and-global
    rule: local.shadowing
    source: |
      var x = 42
      fun main() =
        let var x = 7 in
          x = 9
        end,
        x
    exit: 42

  - name: local-shadowing-parameter-and-global
    rule: local.shadowing
    source: |
      var x = 50
      fun f(x) = x
      fun main() = x - f(8)
    exit: 42

  - name: local-shadowing-local-and-parameter
    rule: local.shadowing
    source: |
      fun f(x) =
        let var x = 7 in
          x = 9
        end,
        x
      fun main() = f(42)
    exit: 42

  - name: local-shadowing-two-lets
    rule: local.shadowing
    source: |
      fun putint(n)
      fun main() =
        let var x = 1 in
          let var x = 2 in
            putint(x)
          end,
          putint(x)
        end,
        let var x = 3 in
          x
        end
    stdout: "21"
    exit: 3

  - name: local-shadowing-two-functions
    rule: local.shadowing
    source: |
      fun f() =
        let var x = 50 in
          x
        end
      fun g() =
        let var x = 8 in
          x
        end
      fun main() = f() - g()
    exit: 42
