# Names that are missing, doubled or misused. Two clashing definitions share a line, since either
# may be blamed.
# The handed-out class SemAn makes these checks, so they count for little.
language: pins24
phase: names
cases:
  - name: undefined-variable
    rule: names.undefined
    points: 0.02
    source: |
      fun main() = x
    error: {line: 1}
    twin: |
      fun main() = 1

  - name: undefined-function
    rule: names.undefined
    points: 0.02
    source: |
      fun f() = 1
      fun main() = g()
    error: {line: 2}
    twin: |
      fun f() = 1
      fun main() = f()

  - name: undefined-other-case
    rule: names.undefined
    points: 0.02
    source: |
      var count = 1
      fun main() = Count
    error: {line: 2}
    twin: |
      var count = 1
      fun main() = count

  - name: undefined-system-function
    rule: names.undefined
    points: 0.02
    hint: Nothing is predefined. A program declares the system functions that it calls.
    source: |
      var x = 1
      fun main() = putint(x), 1
    error: {line: 2}
    twin: |
      var x = 1
      fun putint(n) fun main() = putint(x), 1

  - name: undefined-unused-function
    rule: names.undefined
    points: 0.02
    source: |
      fun main() = 1
      fun f() = y
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f() = 2

  - name: undefined-in-if-condition
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        if z then 1 end,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        if x then 1 end,
        1

  - name: undefined-in-then
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        if 1 then z end,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        if 1 then x end,
        1

  - name: undefined-in-else-branch
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        if 1 then 2 else z end,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        if 1 then 2 else x end,
        1

  - name: undefined-in-while-condition
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        while z do 1 end,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        while x do 1 end,
        1

  - name: undefined-in-while-body
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        while 0 do z end,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        while 0 do x end,
        1

  - name: undefined-in-let-body
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        let var y = 0 in z end,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        let var y = 0 in x end,
        1

  - name: undefined-in-nested-function
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        let fun g() = z in 1 end,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        let fun g() = x in 1 end,
        1

  - name: undefined-in-argument
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        f(1, z),
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        f(1, x),
        1

  - name: undefined-in-right-operand
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        1 + z,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        1 + x,
        1

  - name: undefined-in-assigned-value
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        x = z,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        x = x,
        1

  - name: undefined-in-assigned-address
    rule: names.undefined
    points: 0.02
    source: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        (z)^ = 1,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(a, b) = a
      fun main() =
        (x)^ = 1,
        1

  - name: duplicate-globals
    rule: names.duplicate
    points: 0.02
    source: |
      var x = 1 var x = 2
      fun main() = 1
    error: {line: 1}
    twin: |
      var x = 1 var y = 2
      fun main() = 1

  - name: duplicate-functions
    rule: names.duplicate
    points: 0.02
    source: |
      fun main() = 1
      fun f() = 1 fun f(a) = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f() = 1 fun g(a) = 2

  - name: duplicate-variable-and-function
    rule: names.duplicate
    points: 0.02
    hint: Variables and functions share one name space.
    source: |
      fun main() = 1
      var f = 1 fun f() = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      var f = 1 fun g() = 2

  - name: duplicate-declaration-and-body
    rule: names.duplicate
    points: 0.02
    source: |
      fun main() = 1
      fun getint() fun getint() = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun getint() fun g() = 2

  - name: duplicate-parameters
    rule: names.duplicate
    points: 0.02
    source: |
      fun main() = 1
      fun f(a, b, a) = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = 2

  - name: duplicate-locals
    rule: names.duplicate
    points: 0.02
    source: |
      fun main() =
        let var x = 1 var y = 2 var x = 3 in 4 end
    error: {line: 2}
    twin: |
      fun main() =
        let var x = 1 var y = 2 var z = 3 in 4 end

  - name: duplicate-local-variable-and-function
    rule: names.duplicate
    points: 0.02
    source: |
      fun main() =
        let fun f() = 1 var f = 2 in 3 end
    error: {line: 2}
    twin: |
      fun main() =
        let fun f() = 1 var g = 2 in 3 end

  - name: callee-variable
    rule: names.callee
    points: 0.02
    source: |
      var x = 1
      fun main() = x()
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = x

  - name: callee-parameter
    rule: names.callee
    points: 0.02
    source: |
      fun main() = 1
      fun f(a) = a(1)
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a) = a

  - name: callee-hidden-function
    rule: names.callee
    points: 0.02
    source: |
      fun f() = 1
      fun main() = let var f = 2 in f() end
    error: {line: 2}
    twin: |
      fun f() = 1
      fun main() = let var g = 2 in f() end

  - name: function-value-read
    rule: names.function-value
    points: 0.02
    source: |
      fun f() = 1
      fun main() = f
    error: {line: 2}
    twin: |
      fun f() = 1
      fun main() = f()

  - name: function-value-assigned
    rule: names.function-value
    points: 0.02
    source: |
      fun f() = 1 var x = 2
      fun main() = f = 3, 4
    error: {line: 2}
    twin: |
      fun f() = 1 var x = 2
      fun main() = x = 3, 4

  - name: function-value-address
    rule: names.function-value
    points: 0.02
    source: |
      fun f() = 1 var x = 2
      fun main() = ^f, 4
    error: {line: 2}
    twin: |
      fun f() = 1 var x = 2
      fun main() = ^x, 4

  - name: function-value-argument
    rule: names.function-value
    points: 0.02
    source: |
      fun f(a) = 1
      fun main() = f(f)
    error: {line: 2}
    twin: |
      fun f(a) = 1
      fun main() = f(f(2))

  - name: arity-too-many
    rule: names.arity
    points: 0.02
    source: |
      fun f() = 1
      fun main() = f(2)
    error: {line: 2}
    twin: |
      fun f() = 1
      fun main() = f()

  - name: arity-too-few
    rule: names.arity
    points: 0.02
    source: |
      fun f(a, b) = 1
      fun main() = f(2)
    error: {line: 2}
    twin: |
      fun f(a, b) = 1
      fun main() = f(2, 3)

  - name: arity-no-body
    rule: names.arity
    points: 0.02
    hint: A function without a body has parameters like any other.
    source: |
      fun putint(n)
      fun main() = putint(), 1
    error: {line: 2}
    twin: |
      fun putint(n)
      fun main() = putint(2), 1

  - name: arity-inner-call
    rule: names.arity
    points: 0.02
    source: |
      fun f(a) = 1
      fun main() = f(f(2, 3))
    error: {line: 2}
    twin: |
      fun f(a) = 1
      fun main() = f(f(2))

  - name: arity-defined-below
    rule: names.arity
    points: 0.02
    source: |
      fun main() = f()
      fun f(a) = 1
    error: {line: 1}
    twin: |
      fun main() = f(2)
      fun f(a) = 1

  - name: result-assignment
    rule: names.result
    points: 0.02
    source: |
      var x = 1
      fun main() = x = 2
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = x = 2, x

  - name: result-if
    rule: names.result
    points: 0.02
    hint: An if gives no value, even when both branches end in an expression.
    source: |
      var x = 1
      fun main() = if x then 2 else 3 end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 else 3 end, x

  - name: result-while
    rule: names.result
    points: 0.02
    source: |
      var x = 0
      fun main() = 1, while x do 2 end
    error: {line: 2}
    twin: |
      var x = 0
      fun main() = 1, while x do 2 end, x

  - name: result-let-ending-in-assignment
    rule: names.result
    points: 0.02
    hint: When a body ends in a let, the check goes on inside it.
    source: |
      var x = 1
      fun main() = let var y = 2 in y = 3 end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 in y = 3, y end

  - name: result-inner-let-ending-in-if
    rule: names.result
    points: 0.02
    source: |
      var x = 1
      fun main() = let var y = 2 in let var z = 3 in if x then 4 end end end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 in let var z = 3 in if x then 4 end, 5 end end

  - name: result-nested-function
    rule: names.result
    points: 0.02
    source: |
      var x = 1
      fun main() = let fun f() = x = 2 in 3 end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let fun f() = x = 2, x in 3 end

  - name: result-three-lets
    rule: names.result
    points: 0.02
    source: |
      fun main() =
        let var x = 1 in
          let var y = 2 in
            let var z = 3 in
              4
            end
          end
        end
    dump: |
      Program:
        FunDef main [1.1:8.5]
          Pars:
          Stmts:
            LetStmt [2.3:8.5]
              LetDefs:
                VarDef x [2.7:2.15]
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                LetStmt [3.5:7.7]
                  LetDefs:
                    VarDef y [3.9:3.17]
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                  LetStmts:
                    LetStmt [4.7:6.9]
                      LetDefs:
                        VarDef z [4.11:4.19]
                          Inits:
                            Init 1* [4.19:4.19]
                              AtomExpr INTCONST(3) [4.19:4.19]
                      LetStmts:
                        ExprStmt [5.9:5.9]
                          AtomExpr INTCONST(4) [5.9:5.9]

  - name: result-earlier-let-is-free
    rule: names.result
    source: |
      fun main() =
        let var x = 1 in
          x = 2
        end,
        3
    dump: |
      Program:
        FunDef main [1.1:5.3]
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef x [2.7:2.15]
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                AssignStmt [3.5:3.9]
                  NameExpr x [3.5:3.5] def@[2.7:2.15] lval
                  AtomExpr INTCONST(2) [3.9:3.9]
            ExprStmt [5.3:5.3]
              AtomExpr INTCONST(3) [5.3:5.3]
