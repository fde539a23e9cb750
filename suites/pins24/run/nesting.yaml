# Nested functions and static links. Every level holds other values, so a wrong link shows.
language: pins24
phase: [code, run]
cases:
  - name: nested-smallest
    rule: call.nested
    source: |
      fun main() =
        let fun f() = 42 in
          f()
        end
    exit: 42

  - name: nested-not-called
    rule: call.nested
    source: |
      var x = 42
      fun main() =
        let
          fun f() =
            x = 7,
            9
        in
          x
        end
    exit: 42

  - name: nested-own-variables
    rule: call.nested
    source: |
      fun main() =
        let
          fun f(a) =
            let var x = 8 in
              a - x
            end
        in
          f(50)
        end
    exit: 42

  - name: nested-three-deep
    rule: call.nested
    source: |
      fun main() =
        let
          fun f() =
            let
              fun g() =
                let fun h() = 42 in
                  h()
                end
            in
              g()
            end
        in
          f()
        end
    exit: 42

  - name: nested-in-branch-and-loop
    rule: call.nested
    source: |
      var x = 0
      fun main() =
        if 0 then
          1
        else
          let fun f() = 40 in
            x = f()
          end
        end,
        while x < 42 do
          let fun g() = 1 in
            x = x + g()
          end
        end,
        x
    exit: 42

  - name: nested-reads-global
    rule: call.nested
    source: |
      var x = 42
      fun main() =
        let
          fun f() =
            let fun g() = x in
              g()
            end
        in
          f()
        end
    exit: 42

  - name: nested-system-function
    rule: system.in-let
    hint: A system function keeps its name wherever it is declared.
    source: |
      fun main() =
        let fun putint(n) in
          putint(42),
          1
        end
    stdout: "42"
    exit: 1

  - name: outer-one-out-smallest
    rule: outer.one-out
    hint: x lies in the frame of main. The word at FP is the address of that frame.
    source: |
      fun main() =
        let
          var x = 42
          fun f() = x
        in
          f()
        end
    exit: 42

  - name: outer-one-out-parameter-depth-1-from-2
    rule: outer.one-out
    hint: Parameters are reached through static links, just as locals are.
    source: |
      fun f1(p1) =
        let fun f2(p2) = p1 in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: outer-one-out-local-depth-1-from-2
    rule: outer.one-out
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let var v2 = 102 in
              v1
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 101

  - name: outer-one-out-parameter-depth-2-from-3
    rule: outer.one-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let fun f3(p3) = p2 in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 22

  - name: outer-one-out-local-depth-2-from-3
    rule: outer.one-out
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let var v3 = 103 in
                  v2
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 102

  - name: outer-one-out-defined-below
    rule: outer.one-out
    source: |
      fun main() =
        let
          fun f() = x
          var x = 42
        in
          f()
        end
    exit: 42

  - name: outer-one-out-current-value
    rule: outer.one-out
    source: |
      fun main() =
        let
          var x = 7
          fun f() = x
        in
          x = 42,
          f()
        end
    exit: 42

  - name: outer-one-out-under-two-lets
    rule: outer.one-out
    source: |
      fun main() =
        let var x = 50 in
          let var y = 8 in
            let fun f() = x - y in
              f()
            end
          end
        end
    exit: 42

  - name: outer-far-out-parameter-depth-1-from-3
    rule: outer.far-out
    hint: Follow one link for each level between the use and the definition.
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let fun f3(p3) = p1 in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: outer-far-out-local-depth-1-from-3
    rule: outer.far-out
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let var v3 = 103 in
                  v1
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 101

  - name: outer-far-out-parameter-depth-2-from-4
    rule: outer.far-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let fun f4(p4) = p2 in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 22

  - name: outer-far-out-local-depth-2-from-4
    rule: outer.far-out
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let
                  var v3 = 103
                  fun f4(p4) =
                    let var v4 = 104 in
                      v2
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 102

  - name: outer-far-out-parameter-depth-1-from-4
    rule: outer.far-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let fun f4(p4) = p1 in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: outer-far-out-local-depth-1-from-4
    rule: outer.far-out
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let
                  var v3 = 103
                  fun f4(p4) =
                    let var v4 = 104 in
                      v1
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 101

  - name: outer-far-out-parameter-depth-1-from-5
    rule: outer.far-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun f4(p4) =
                    let fun f5(p5) = p1 in
                      f5(55)
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: outer-far-out-local-depth-1-from-5
    rule: outer.far-out
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let
                  var v3 = 103
                  fun f4(p4) =
                    let
                      var v4 = 104
                      fun f5(p5) =
                        let var v5 = 105 in
                          v1
                        end
                    in
                      f5(55)
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 101

  - name: outer-far-out-every-level
    rule: outer.far-out
    source: |
      fun putint(n)
      fun f(a) =
        let
          fun g(b) =
            let
              fun h(c) =
                let
                  fun k(d) =
                    putint(a),
                    putint(b),
                    putint(c),
                    d
                in
                  k(4)
                end
            in
              h(3)
            end
        in
          g(2)
        end
      fun main() = f(1)
    stdout: "123"
    exit: 4

  - name: outer-assign-smallest
    rule: outer.assign
    source: |
      fun main() =
        let
          var x = 7
          fun f() =
            x = 42,
            1
        in
          f(),
          x
        end
    exit: 42

  - name: outer-assign-local-depth-1-from-2
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let var v2 = 102 in
              v1 = 77,
              5
            end
        in
          f2(22),
          v1
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-parameter-depth-1-from-2
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            p1 = 77,
            5
        in
          f2(22),
          p1
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-local-depth-1-from-3
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let var v3 = 103 in
                  v1 = 77,
                  5
                end
            in
              f3(33)
            end
        in
          f2(22),
          v1
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-parameter-depth-1-from-3
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                p1 = 77,
                5
            in
              f3(33)
            end
        in
          f2(22),
          p1
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-local-depth-2-from-3
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let var v3 = 103 in
                  v2 = 77,
                  5
                end
            in
              f3(33),
              v2
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-parameter-depth-2-from-3
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                p2 = 77,
                5
            in
              f3(33),
              p2
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-local-depth-1-from-4
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          var v1 = 101
          fun f2(p2) =
            let
              var v2 = 102
              fun f3(p3) =
                let
                  var v3 = 103
                  fun f4(p4) =
                    let var v4 = 104 in
                      v1 = 77,
                      5
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22),
          v1
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-parameter-depth-1-from-4
    rule: outer.assign
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun f4(p4) =
                    p1 = 77,
                    5
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22),
          p1
        end
      fun main() = f1(11)
    exit: 77

  - name: outer-assign-address
    rule: outer.assign
    hint: Taking an address follows the same links as reading the variable.
    source: |
      fun main() =
        let
          var x = 7
          fun f() = ^x
        in
          f()^ = 42,
          x
        end
    exit: 42

  - name: outer-assign-array-two-out
    rule: outer.assign
    source: |
      fun main() =
        let
          var a = 7, 8, 9
          fun f() =
            let
              fun g() =
                (^a + 8)^ = 42,
                1
            in
              g()
            end
        in
          f(),
          (^a + 8)^
        end
    exit: 42

  - name: link-sibling-smallest
    rule: call.link-sibling
    hint: f is defined in main, so its static link is the frame of main, whoever calls it.
    source: |
      fun main() =
        let
          var x = 42
          fun f() = x
          fun g() = f()
        in
          g()
        end
    exit: 42

  - name: link-sibling-caller-2-callee-2-variable-1
    rule: call.link-sibling
    source: |
      fun f1(p1) =
        let
          fun g() = p1
          fun f2(p2) = g()
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-sibling-caller-3-callee-3-variable-2
    rule: call.link-sibling
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun g() = p2
              fun f3(p3) = g()
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 22

  - name: link-sibling-caller-3-callee-3-variable-1
    rule: call.link-sibling
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun g() = p1
              fun f3(p3) = g()
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-sibling-caller-4-callee-4-variable-3
    rule: call.link-sibling
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun g() = p3
                  fun f4(p4) = g()
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 33

  - name: link-sibling-caller-4-callee-4-variable-2
    rule: call.link-sibling
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun g() = p2
                  fun f4(p4) = g()
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 22

  - name: link-sibling-caller-4-callee-4-variable-1
    rule: call.link-sibling
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun g() = p1
                  fun f4(p4) = g()
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-sibling-itself
    rule: call.link-sibling
    hint: A recursive call passes on the link that it got, not its own frame.
    source: |
      fun putint(n)
      fun f(a) =
        let
          fun g(n) =
            if n then g(n - 1) end,
            putint(a),
            1
        in
          g(2)
        end
      fun main() = f(7)
    stdout: "777"
    exit: 1

  - name: link-sibling-mutual
    rule: call.link-sibling
    source: |
      fun putint(n)
      fun f(a) =
        let
          fun g(n) =
            if n then h(n - 1) end,
            putint(a),
            1
          fun h(n) =
            g(n),
            putint(a),
            1
        in
          g(2)
        end
      fun main() = f(7)
    stdout: "77777"
    exit: 1

  - name: link-sibling-from-inner-let
    rule: call.link-sibling
    source: |
      fun f(a) =
        let fun g() = a in
          let
            fun h(b) =
              let var c = 9 in
                g()
              end
          in
            h(7)
          end
        end
      fun main() = f(42)
    exit: 42

  - name: link-two-out-caller-3-callee-2-variable-1
    rule: call.link-two-out
    hint: From depth 3, a callee of depth 2 needs the frame of depth 1, which is two links away.
    source: |
      fun f1(p1) =
        let
          fun g() = p1
          fun f2(p2) =
            let fun f3(p3) = g() in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-two-out-caller-4-callee-3-variable-2
    rule: call.link-two-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun g() = p2
              fun f3(p3) =
                let fun f4(p4) = g() in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 22

  - name: link-two-out-caller-4-callee-3-variable-1
    rule: call.link-two-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun g() = p1
              fun f3(p3) =
                let fun f4(p4) = g() in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-two-out-caller-5-callee-4-variable-3
    rule: call.link-two-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun g() = p3
                  fun f4(p4) =
                    let fun f5(p5) = g() in
                      f5(55)
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 33

  - name: link-two-out-caller-5-callee-4-variable-2
    rule: call.link-two-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun g() = p2
                  fun f4(p4) =
                    let fun f5(p5) = g() in
                      f5(55)
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 22

  - name: link-two-out-caller-5-callee-4-variable-1
    rule: call.link-two-out
    source: |
      fun f1(p1) =
        let
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun g() = p1
                  fun f4(p4) =
                    let fun f5(p5) = g() in
                      f5(55)
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-two-out-own-parent
    rule: call.link-two-out
    source: |
      fun putint(n)
      fun f(a) =
        let
          fun g(n) =
            let fun h(m) = g(0) in
              if n then h(9) end,
              putint(a),
              1
            end
        in
          g(1)
        end
      fun main() = f(7)
    stdout: "77"
    exit: 1

  - name: link-far-out-caller-4-callee-2-variable-1
    rule: call.link-far-out
    hint: Follow as many links as the caller's depth exceeds the callee's, and one more.
    source: |
      fun f1(p1) =
        let
          fun g() = p1
          fun f2(p2) =
            let
              fun f3(p3) =
                let fun f4(p4) = g() in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-far-out-caller-5-callee-2-variable-1
    rule: call.link-far-out
    source: |
      fun f1(p1) =
        let
          fun g() = p1
          fun f2(p2) =
            let
              fun f3(p3) =
                let
                  fun f4(p4) =
                    let fun f5(p5) = g() in
                      f5(55)
                    end
                in
                  f4(44)
                end
            in
              f3(33)
            end
        in
          f2(22)
        end
      fun main() = f1(11)
    exit: 11

  - name: link-far-out-global
    rule: call.link-far-out
    source: |
      fun top(a) =
        let fun in_top() = a in
          in_top()
        end
      fun main() =
        let
          fun f() =
            let fun g() = top(42) in
              g()
            end
        in
          f()
        end
    exit: 42

  - name: link-activation-after-recursion
    rule: call.link-activation
    source: |
      fun putint(n)
      fun f(n) =
        let fun g() = n in
          if n then f(n - 1) end,
          putint(g()),
          1
        end
      fun main() = f(3)
    stdout: "0123"
    exit: 1

  - name: link-activation-through-nested
    rule: call.link-activation
    source: |
      fun putint(n)
      fun f(n) =
        let
          fun g() =
            if n then f(n - 1) end,
            putint(n),
            1
        in
          g()
        end
      fun main() = f(3)
    stdout: "0123"
    exit: 1

  - name: link-activation-assigns
    rule: call.link-activation
    source: |
      fun f(n) =
        let
          var x = 0
          fun add(k) =
            x = x + k,
            x
        in
          add(n),
          if n then add(f(n - 1)) end,
          x
        end
      fun main() = f(4)
    exit: 10

  - name: link-activation-in-argument
    rule: call.link-activation
    source: |
      fun f(a) =
        let
          fun g(b) = a - b
          fun h(c) = g(g(c) + g(20))
        in
          h(72)
        end
      fun main() = f(50)
    exit: 42
