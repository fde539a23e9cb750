# Every kind of expression where an l-value is needed.
# They are the student's own work in this homework, and so count most.
language: pins24
phase: names
cases:
  - name: assignable-variables
    rule: names.assignable
    points: 3
    source: |
      var x = 1
      fun f(a) =
        let var y = 2 in
          x = 3,
          a = 4,
          y = 5,
          6
        end
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef f [2.1:8.5]
          Pars:
            ParDef a [2.7:2.7]
          Stmts:
            LetStmt [3.3:8.5]
              LetDefs:
                VarDef y [3.7:3.15]
                  Inits:
                    Init 1* [3.15:3.15]
                      AtomExpr INTCONST(2) [3.15:3.15]
              LetStmts:
                AssignStmt [4.5:4.9]
                  NameExpr x [4.5:4.5] def@[1.1:1.9] lval
                  AtomExpr INTCONST(3) [4.9:4.9]
                AssignStmt [5.5:5.9]
                  NameExpr a [5.5:5.5] def@[2.7:2.7] lval
                  AtomExpr INTCONST(4) [5.9:5.9]
                AssignStmt [6.5:6.9]
                  NameExpr y [6.5:6.5] def@[3.7:3.15] lval
                  AtomExpr INTCONST(5) [6.9:6.9]
                ExprStmt [7.5:7.5]
                  AtomExpr INTCONST(6) [7.5:7.5]
        FunDef main [9.1:9.14]
          Pars:
          Stmts:
            ExprStmt [9.14:9.14]
              AtomExpr INTCONST(1) [9.14:9.14]

  - name: assignable-pointers
    rule: names.assignable
    points: 3
    hint: Whatever e is, e^ is an l-value.
    source: |
      fun f(p) =
        p^ = 1,
        (p^)^ = 2,
        (p + 4)^ = 3,
        f(p)^ = 4,
        5
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:6.3]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            AssignStmt [2.3:2.8]
              UnExpr VALUEAT [2.3:2.4] lval
                NameExpr p [2.3:2.3] def@[1.7:1.7] lval
              AtomExpr INTCONST(1) [2.8:2.8]
            AssignStmt [3.3:3.11]
              UnExpr VALUEAT [3.3:3.7] lval
                UnExpr VALUEAT [3.3:3.6] lval
                  NameExpr p [3.4:3.4] def@[1.7:1.7] lval
              AtomExpr INTCONST(2) [3.11:3.11]
            AssignStmt [4.3:4.14]
              UnExpr VALUEAT [4.3:4.10] lval
                BinExpr ADD [4.3:4.9]
                  NameExpr p [4.4:4.4] def@[1.7:1.7] lval
                  AtomExpr INTCONST(4) [4.8:4.8]
              AtomExpr INTCONST(3) [4.14:4.14]
            AssignStmt [5.3:5.11]
              UnExpr VALUEAT [5.3:5.7] lval
                CallExpr f [5.3:5.6] def@[1.1:6.3]
                  Args:
                    NameExpr p [5.5:5.5] def@[1.7:1.7] lval
              AtomExpr INTCONST(4) [5.11:5.11]
            ExprStmt [6.3:6.3]
              AtomExpr INTCONST(5) [6.3:6.3]
        FunDef main [7.1:7.14]
          Pars:
          Stmts:
            ExprStmt [7.14:7.14]
              AtomExpr INTCONST(1) [7.14:7.14]

  - name: assignable-parenthesised
    rule: names.assignable
    points: 3
    source: |
      fun f(p) =
        (p) = 1,
        ((p^)) = 2,
        3
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.3]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            AssignStmt [2.3:2.9]
              NameExpr p [2.3:2.5] def@[1.7:1.7] lval
              AtomExpr INTCONST(1) [2.9:2.9]
            AssignStmt [3.3:3.12]
              UnExpr VALUEAT [3.3:3.8] lval
                NameExpr p [3.5:3.5] def@[1.7:1.7] lval
              AtomExpr INTCONST(2) [3.12:3.12]
            ExprStmt [4.3:4.3]
              AtomExpr INTCONST(3) [4.3:4.3]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: assignable-integer
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        1 = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-char
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        'a' = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-string
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        "a" = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-call
    rule: names.assignable
    points: 3
    hint: The result of a call has no address.
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        f(x) = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-sum
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        (x + 1) = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-negation
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        -x = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-plus
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        +x = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-address
    rule: names.assignable
    points: 3
    hint: Only postfix ^ gives an l-value. Prefix ^ gives a plain number.
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-negated-pointer
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        !x^ = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-sum-ending-in-pointer
    rule: names.assignable
    points: 3
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        (1 + x^) = 2,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        x = 2,
        1

  - name: assignable-in-nested-function
    rule: names.assignable
    points: 3
    source: |
      fun main() =
        let fun f(a) = 1 = 2, 3 in 4 end
    error: {line: 2}
    twin: |
      fun main() =
        let fun f(a) = a = 2, 3 in 4 end

  - name: assignable-in-else-branch
    rule: names.assignable
    points: 3
    source: |
      var x = 1
      fun main() = if x then 2 else 3 = 4 end, 5
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 else x = 4 end, 5

  - name: addressable-variables
    rule: names.address
    points: 3
    source: |
      var x = 1
      fun f(a) =
        let var y = 2 in
          ^x,
          ^a,
          ^y
        end
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef f [2.1:7.5]
          Pars:
            ParDef a [2.7:2.7]
          Stmts:
            LetStmt [3.3:7.5]
              LetDefs:
                VarDef y [3.7:3.15]
                  Inits:
                    Init 1* [3.15:3.15]
                      AtomExpr INTCONST(2) [3.15:3.15]
              LetStmts:
                ExprStmt [4.5:4.6]
                  UnExpr MEMADDR [4.5:4.6]
                    NameExpr x [4.6:4.6] def@[1.1:1.9] lval
                ExprStmt [5.5:5.6]
                  UnExpr MEMADDR [5.5:5.6]
                    NameExpr a [5.6:5.6] def@[2.7:2.7] lval
                ExprStmt [6.5:6.6]
                  UnExpr MEMADDR [6.5:6.6]
                    NameExpr y [6.6:6.6] def@[3.7:3.15] lval
        FunDef main [8.1:8.14]
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: addressable-pointers
    rule: names.address
    points: 3
    source: |
      fun f(p) =
        ^p^,
        ^(p + 4)^,
        ^(p),
        ^f(p)^
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:5.8]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            ExprStmt [2.3:2.5]
              UnExpr MEMADDR [2.3:2.5]
                UnExpr VALUEAT [2.4:2.5] lval
                  NameExpr p [2.4:2.4] def@[1.7:1.7] lval
            ExprStmt [3.3:3.11]
              UnExpr MEMADDR [3.3:3.11]
                UnExpr VALUEAT [3.4:3.11] lval
                  BinExpr ADD [3.4:3.10]
                    NameExpr p [3.5:3.5] def@[1.7:1.7] lval
                    AtomExpr INTCONST(4) [3.9:3.9]
            ExprStmt [4.3:4.6]
              UnExpr MEMADDR [4.3:4.6]
                NameExpr p [4.4:4.6] def@[1.7:1.7] lval
            ExprStmt [5.3:5.8]
              UnExpr MEMADDR [5.3:5.8]
                UnExpr VALUEAT [5.4:5.8] lval
                  CallExpr f [5.4:5.7] def@[1.1:5.8]
                    Args:
                      NameExpr p [5.6:5.6] def@[1.7:1.7] lval
        FunDef main [6.1:6.14]
          Pars:
          Stmts:
            ExprStmt [6.14:6.14]
              AtomExpr INTCONST(1) [6.14:6.14]

  - name: addressable-integer
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^1,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-char
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^'a',
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-string
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^"a",
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-call
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^f(x),
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-sum
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^(x + 1),
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-negation
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^-x,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-plus
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^+x,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-address
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^^x,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-negated-pointer
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^!x^,
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-sum-ending-in-pointer
    rule: names.addressable
    source: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^(1 + x^),
        1
    error: {line: 4}
    twin: |
      var x = 0
      fun f(p) = p
      fun main() =
        ^x,
        1

  - name: addressable-in-argument
    rule: names.addressable
    hint: The check must reach into the arguments of calls too.
    source: |
      fun f(a) = a
      fun main() = f(^1)
    error: {line: 2}
    twin: |
      fun f(a) = a
      fun main() = f(1)

  - name: addressable-in-condition
    rule: names.addressable
    source: |
      var x = 0
      fun main() = while !^0 do 1 end, 2
    error: {line: 2}
    twin: |
      var x = 0
      fun main() = while !^x do 1 end, 2
