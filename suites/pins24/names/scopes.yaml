# Which definition each name means.
# The handed-out class SemAn binds the names, so a case without an l-value counts for little.
language: pins24
phase: names
cases:
  - name: global-variable
    rule: names.global
    source: |
      var x = 1
      fun main() = x
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              NameExpr x [2.14:2.14] def@[1.1:1.9] lval

  - name: global-function
    rule: names.global
    points: 0.02
    source: |
      fun f() = 1
      fun main() = f()
    dump: |
      Program:
        FunDef f [1.1:1.11]
          Pars:
          Stmts:
            ExprStmt [1.11:1.11]
              AtomExpr INTCONST(1) [1.11:1.11]
        FunDef main [2.1:2.16]
          Pars:
          Stmts:
            ExprStmt [2.14:2.16]
              CallExpr f [2.14:2.16] def@[1.1:1.11]
                Args:

  - name: global-among-several
    rule: names.global
    source: |
      var a = 1
      var b = 2
      var c = 3
      fun main() =
        b,
        c,
        a
    dump: |
      Program:
        VarDef a [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        VarDef b [2.1:2.9]
          Inits:
            Init 1* [2.9:2.9]
              AtomExpr INTCONST(2) [2.9:2.9]
        VarDef c [3.1:3.9]
          Inits:
            Init 1* [3.9:3.9]
              AtomExpr INTCONST(3) [3.9:3.9]
        FunDef main [4.1:7.3]
          Pars:
          Stmts:
            ExprStmt [5.3:5.3]
              NameExpr b [5.3:5.3] def@[2.1:2.9] lval
            ExprStmt [6.3:6.3]
              NameExpr c [6.3:6.3] def@[3.1:3.9] lval
            ExprStmt [7.3:7.3]
              NameExpr a [7.3:7.3] def@[1.1:1.9] lval

  - name: global-case-matters
    rule: names.global
    source: |
      var x = 1
      var X = 2
      fun main() =
        x,
        X
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        VarDef X [2.1:2.9]
          Inits:
            Init 1* [2.9:2.9]
              AtomExpr INTCONST(2) [2.9:2.9]
        FunDef main [3.1:5.3]
          Pars:
          Stmts:
            ExprStmt [4.3:4.3]
              NameExpr x [4.3:4.3] def@[1.1:1.9] lval
            ExprStmt [5.3:5.3]
              NameExpr X [5.3:5.3] def@[2.1:2.9] lval

  - name: global-no-body
    rule: names.global
    points: 0.02
    source: |
      fun putint(n)
      fun main() =
        putint(1),
        2
    dump: |
      Program:
        FunDef putint [1.1:1.13]
          Pars:
            ParDef n [1.12:1.12]
          Stmts:
        FunDef main [2.1:4.3]
          Pars:
          Stmts:
            ExprStmt [3.3:3.11]
              CallExpr putint [3.3:3.11] def@[1.1:1.13]
                Args:
                  AtomExpr INTCONST(1) [3.10:3.10]
            ExprStmt [4.3:4.3]
              AtomExpr INTCONST(2) [4.3:4.3]

  - name: global-in-every-place
    rule: names.global
    source: |
      var x = 0
      fun f(a, b) = 1
      fun main() =
        if x then x else x end,
        while x do x end,
        x = -x + x^,
        f(x, x)
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(0) [1.9:1.9]
        FunDef f [2.1:2.15]
          Pars:
            ParDef a [2.7:2.7]
            ParDef b [2.10:2.10]
          Stmts:
            ExprStmt [2.15:2.15]
              AtomExpr INTCONST(1) [2.15:2.15]
        FunDef main [3.1:7.9]
          Pars:
          Stmts:
            IfStmt [4.3:4.24]
              NameExpr x [4.6:4.6] def@[1.1:1.9] lval
              IfThenStmts:
                ExprStmt [4.13:4.13]
                  NameExpr x [4.13:4.13] def@[1.1:1.9] lval
              IfElseStmts:
                ExprStmt [4.20:4.20]
                  NameExpr x [4.20:4.20] def@[1.1:1.9] lval
            WhileStmt [5.3:5.18]
              NameExpr x [5.9:5.9] def@[1.1:1.9] lval
              WhileStmts:
                ExprStmt [5.14:5.14]
                  NameExpr x [5.14:5.14] def@[1.1:1.9] lval
            AssignStmt [6.3:6.13]
              NameExpr x [6.3:6.3] def@[1.1:1.9] lval
              BinExpr ADD [6.7:6.13]
                UnExpr SUB [6.7:6.8]
                  NameExpr x [6.8:6.8] def@[1.1:1.9] lval
                UnExpr VALUEAT [6.12:6.13] lval
                  NameExpr x [6.12:6.12] def@[1.1:1.9] lval
            ExprStmt [7.3:7.9]
              CallExpr f [7.3:7.9] def@[2.1:2.15]
                Args:
                  NameExpr x [7.5:7.5] def@[1.1:1.9] lval
                  NameExpr x [7.8:7.8] def@[1.1:1.9] lval

  - name: parameter-one
    rule: names.parameter
    source: |
      fun f(a) = a
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.12]
          Pars:
            ParDef a [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.12]
              NameExpr a [1.12:1.12] def@[1.7:1.7] lval
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: parameter-several
    rule: names.parameter
    source: |
      fun f(a, b, c) =
        c,
        a,
        b
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.3]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.3]
              NameExpr c [2.3:2.3] def@[1.13:1.13] lval
            ExprStmt [3.3:3.3]
              NameExpr a [3.3:3.3] def@[1.7:1.7] lval
            ExprStmt [4.3:4.3]
              NameExpr b [4.3:4.3] def@[1.10:1.10] lval
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: parameter-same-in-two-functions
    rule: names.parameter
    source: |
      fun f(a) = a
      fun g(a) = a
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.12]
          Pars:
            ParDef a [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.12]
              NameExpr a [1.12:1.12] def@[1.7:1.7] lval
        FunDef g [2.1:2.12]
          Pars:
            ParDef a [2.7:2.7]
          Stmts:
            ExprStmt [2.12:2.12]
              NameExpr a [2.12:2.12] def@[2.7:2.7] lval
        FunDef main [3.1:3.14]
          Pars:
          Stmts:
            ExprStmt [3.14:3.14]
              AtomExpr INTCONST(1) [3.14:3.14]

  - name: parameter-in-later-function
    rule: names.parameter
    points: 0.02
    source: |
      fun f(a) = a
      fun main() = a
    error: {line: 2}
    twin: |
      fun f(a) = a
      fun main() = 1

  - name: parameter-of-nested-function
    rule: names.parameter
    points: 0.02
    source: |
      fun main() =
        let fun f(a) = a in
          a
        end
    error: {line: 3}
    twin: |
      fun main() =
        let fun f(a) = a in
          1
        end

  - name: parameter-of-function-without-body
    rule: names.parameter
    points: 0.02
    source: |
      fun putint(n)
      fun main() = n
    error: {line: 2}
    twin: |
      fun putint(n)
      fun main() = 1

  - name: let-variable
    rule: names.let
    source: |
      fun main() =
        let var x = 1 in
          x
        end
    dump: |
      Program:
        FunDef main [1.1:4.5]
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef x [2.7:2.15]
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                ExprStmt [3.5:3.5]
                  NameExpr x [3.5:3.5] def@[2.7:2.15] lval

  - name: let-function
    rule: names.let
    points: 0.02
    source: |
      fun main() =
        let fun f() = 1 in
          f()
        end
    dump: |
      Program:
        FunDef main [1.1:4.5]
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                FunDef f [2.7:2.17]
                  Pars:
                  Stmts:
                    ExprStmt [2.17:2.17]
                      AtomExpr INTCONST(1) [2.17:2.17]
              LetStmts:
                ExprStmt [3.5:3.7]
                  CallExpr f [3.5:3.7] def@[2.7:2.17]
                    Args:

  - name: let-from-inner-let
    rule: names.let
    source: |
      fun main() =
        let var x = 1 in
          let var y = 2 in
            x,
            y
          end,
          3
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
                LetStmt [3.5:6.7]
                  LetDefs:
                    VarDef y [3.9:3.17]
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      NameExpr x [4.7:4.7] def@[2.7:2.15] lval
                    ExprStmt [5.7:5.7]
                      NameExpr y [5.7:5.7] def@[3.9:3.17] lval
                ExprStmt [7.5:7.5]
                  AtomExpr INTCONST(3) [7.5:7.5]

  - name: let-same-in-two-lets
    rule: names.let
    source: |
      fun main() =
        let var x = 1 in
          x
        end,
        let var x = 2 in
          x
        end
    dump: |
      Program:
        FunDef main [1.1:7.5]
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef x [2.7:2.15]
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                ExprStmt [3.5:3.5]
                  NameExpr x [3.5:3.5] def@[2.7:2.15] lval
            LetStmt [5.3:7.5]
              LetDefs:
                VarDef x [5.7:5.15]
                  Inits:
                    Init 1* [5.15:5.15]
                      AtomExpr INTCONST(2) [5.15:5.15]
              LetStmts:
                ExprStmt [6.5:6.5]
                  NameExpr x [6.5:6.5] def@[5.7:5.15] lval

  - name: let-after-end
    rule: names.let
    points: 0.02
    source: |
      fun main() =
        let var x = 1 in x end,
        x
    error: {line: 3}
    twin: |
      fun main() =
        let var x = 1 in x end,
        1

  - name: let-before-let
    rule: names.let
    points: 0.02
    source: |
      fun main() =
        x,
        let var x = 1 in x end
    error: {line: 2}
    twin: |
      fun main() =
        1,
        let var x = 1 in x end

  - name: let-function-after-end
    rule: names.let
    points: 0.02
    source: |
      fun main() =
        let fun f() = 1 in f() end,
        f()
    error: {line: 3}
    twin: |
      fun main() =
        let fun f() = 1 in f() end,
        1

  - name: let-in-other-branch
    rule: names.let
    points: 0.02
    source: |
      fun main() =
        if 1 then let var x = 1 in x end
        else x end,
        2
    error: {line: 3}
    twin: |
      fun main() =
        if 1 then let var x = 1 in x end
        else 1 end,
        2

  - name: let-of-the-caller
    rule: names.let
    points: 0.02
    source: |
      fun f() = x
      fun main() = let var x = 1 in f() end
    error: {line: 1}
    twin: |
      fun f() = 1
      fun main() = let var x = 1 in f() end

  - name: forward-variable
    rule: names.forward
    hint: Enter all the definitions of a scope before looking into any body.
    source: |
      fun main() = x
      var x = 1
    dump: |
      Program:
        FunDef main [1.1:1.14]
          Pars:
          Stmts:
            ExprStmt [1.14:1.14]
              NameExpr x [1.14:1.14] def@[2.1:2.9] lval
        VarDef x [2.1:2.9]
          Inits:
            Init 1* [2.9:2.9]
              AtomExpr INTCONST(1) [2.9:2.9]

  - name: forward-function
    rule: names.forward
    points: 0.02
    source: |
      fun main() = f()
      fun f() = 1
    dump: |
      Program:
        FunDef main [1.1:1.16]
          Pars:
          Stmts:
            ExprStmt [1.14:1.16]
              CallExpr f [1.14:1.16] def@[2.1:2.11]
                Args:
        FunDef f [2.1:2.11]
          Pars:
          Stmts:
            ExprStmt [2.11:2.11]
              AtomExpr INTCONST(1) [2.11:2.11]

  - name: forward-recursion
    rule: names.forward
    source: |
      fun f(n) = f(n)
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.15]
          Pars:
            ParDef n [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.15]
              CallExpr f [1.12:1.15] def@[1.1:1.15]
                Args:
                  NameExpr n [1.14:1.14] def@[1.7:1.7] lval
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: forward-mutual
    rule: names.forward
    points: 0.02
    source: |
      fun f() = g()
      fun g() = f()
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.13]
          Pars:
          Stmts:
            ExprStmt [1.11:1.13]
              CallExpr g [1.11:1.13] def@[2.1:2.13]
                Args:
        FunDef g [2.1:2.13]
          Pars:
          Stmts:
            ExprStmt [2.11:2.13]
              CallExpr f [2.11:2.13] def@[1.1:1.13]
                Args:
        FunDef main [3.1:3.14]
          Pars:
          Stmts:
            ExprStmt [3.14:3.14]
              AtomExpr INTCONST(1) [3.14:3.14]

  - name: forward-variable-in-let
    rule: names.forward
    hint: Enter all the definitions of a let before looking into any body.
    source: |
      fun main() =
        let
          fun f() = x
          var x = 1
        in
          f()
        end
    dump: |
      Program:
        FunDef main [1.1:7.5]
          Pars:
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                FunDef f [3.5:3.15]
                  Pars:
                  Stmts:
                    ExprStmt [3.15:3.15]
                      NameExpr x [3.15:3.15] def@[4.5:4.13] lval
                VarDef x [4.5:4.13]
                  Inits:
                    Init 1* [4.13:4.13]
                      AtomExpr INTCONST(1) [4.13:4.13]
              LetStmts:
                ExprStmt [6.5:6.7]
                  CallExpr f [6.5:6.7] def@[3.5:3.15]
                    Args:

  - name: forward-mutual-in-let
    rule: names.forward
    points: 0.02
    source: |
      fun main() =
        let
          fun f() = g()
          fun g() = f()
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:7.5]
          Pars:
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                FunDef f [3.5:3.17]
                  Pars:
                  Stmts:
                    ExprStmt [3.15:3.17]
                      CallExpr g [3.15:3.17] def@[4.5:4.17]
                        Args:
                FunDef g [4.5:4.17]
                  Pars:
                  Stmts:
                    ExprStmt [4.15:4.17]
                      CallExpr f [4.15:4.17] def@[3.5:3.17]
                        Args:
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(1) [6.5:6.5]

  - name: enclosing-parameter
    rule: names.enclosing
    source: |
      fun f(a) =
        let fun g() = a in
          g()
        end
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.5]
          Pars:
            ParDef a [1.7:1.7]
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                FunDef g [2.7:2.17]
                  Pars:
                  Stmts:
                    ExprStmt [2.17:2.17]
                      NameExpr a [2.17:2.17] def@[1.7:1.7] lval
              LetStmts:
                ExprStmt [3.5:3.7]
                  CallExpr g [3.5:3.7] def@[2.7:2.17]
                    Args:
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: enclosing-three-levels
    rule: names.enclosing
    source: |
      var x = 1
      fun f(a) =
        let
          var y = 2
          fun g(b) =
            let
              fun h(c) =
                x,
                y,
                a,
                b,
                c
            in
              h(1)
            end
        in
          g(2)
        end
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef f [2.1:18.5]
          Pars:
            ParDef a [2.7:2.7]
          Stmts:
            LetStmt [3.3:18.5]
              LetDefs:
                VarDef y [4.5:4.13]
                  Inits:
                    Init 1* [4.13:4.13]
                      AtomExpr INTCONST(2) [4.13:4.13]
                FunDef g [5.5:15.9]
                  Pars:
                    ParDef b [5.11:5.11]
                  Stmts:
                    LetStmt [6.7:15.9]
                      LetDefs:
                        FunDef h [7.9:12.11]
                          Pars:
                            ParDef c [7.15:7.15]
                          Stmts:
                            ExprStmt [8.11:8.11]
                              NameExpr x [8.11:8.11] def@[1.1:1.9] lval
                            ExprStmt [9.11:9.11]
                              NameExpr y [9.11:9.11] def@[4.5:4.13] lval
                            ExprStmt [10.11:10.11]
                              NameExpr a [10.11:10.11] def@[2.7:2.7] lval
                            ExprStmt [11.11:11.11]
                              NameExpr b [11.11:11.11] def@[5.11:5.11] lval
                            ExprStmt [12.11:12.11]
                              NameExpr c [12.11:12.11] def@[7.15:7.15] lval
                      LetStmts:
                        ExprStmt [14.9:14.12]
                          CallExpr h [14.9:14.12] def@[7.9:12.11]
                            Args:
                              AtomExpr INTCONST(1) [14.11:14.11]
              LetStmts:
                ExprStmt [17.5:17.8]
                  CallExpr g [17.5:17.8] def@[5.5:15.9]
                    Args:
                      AtomExpr INTCONST(2) [17.7:17.7]
        FunDef main [19.1:19.14]
          Pars:
          Stmts:
            ExprStmt [19.14:19.14]
              AtomExpr INTCONST(1) [19.14:19.14]

  - name: enclosing-function
    rule: names.enclosing
    points: 0.02
    source: |
      fun f() =
        let fun g() = f() in
          1
        end
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.5]
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                FunDef g [2.7:2.19]
                  Pars:
                  Stmts:
                    ExprStmt [2.17:2.19]
                      CallExpr f [2.17:2.19] def@[1.1:4.5]
                        Args:
              LetStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(1) [3.5:3.5]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: shadowing-parameter-over-global
    rule: names.shadowing
    source: |
      var x = 1
      fun f(x) = x
      fun main() = x
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef f [2.1:2.12]
          Pars:
            ParDef x [2.7:2.7]
          Stmts:
            ExprStmt [2.12:2.12]
              NameExpr x [2.12:2.12] def@[2.7:2.7] lval
        FunDef main [3.1:3.14]
          Pars:
          Stmts:
            ExprStmt [3.14:3.14]
              NameExpr x [3.14:3.14] def@[1.1:1.9] lval

  - name: shadowing-local-over-global
    rule: names.shadowing
    source: |
      var x = 1
      fun main() =
        x,
        let var x = 2 in
          x
        end,
        x
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:7.3]
          Pars:
          Stmts:
            ExprStmt [3.3:3.3]
              NameExpr x [3.3:3.3] def@[1.1:1.9] lval
            LetStmt [4.3:6.5]
              LetDefs:
                VarDef x [4.7:4.15]
                  Inits:
                    Init 1* [4.15:4.15]
                      AtomExpr INTCONST(2) [4.15:4.15]
              LetStmts:
                ExprStmt [5.5:5.5]
                  NameExpr x [5.5:5.5] def@[4.7:4.15] lval
            ExprStmt [7.3:7.3]
              NameExpr x [7.3:7.3] def@[1.1:1.9] lval

  - name: shadowing-local-over-parameter
    rule: names.shadowing
    source: |
      fun f(x) =
        let var x = 2 in
          x
        end,
        x
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:5.3]
          Pars:
            ParDef x [1.7:1.7]
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef x [2.7:2.15]
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(2) [2.15:2.15]
              LetStmts:
                ExprStmt [3.5:3.5]
                  NameExpr x [3.5:3.5] def@[2.7:2.15] lval
            ExprStmt [5.3:5.3]
              NameExpr x [5.3:5.3] def@[1.7:1.7] lval
        FunDef main [6.1:6.14]
          Pars:
          Stmts:
            ExprStmt [6.14:6.14]
              AtomExpr INTCONST(1) [6.14:6.14]

  - name: shadowing-three-lets
    rule: names.shadowing
    source: |
      fun main() =
        let var x = 1 in
          let var x = 2 in
            let var x = 3 in
              x
            end,
            x
          end,
          x
        end
    dump: |
      Program:
        FunDef main [1.1:10.5]
          Pars:
          Stmts:
            LetStmt [2.3:10.5]
              LetDefs:
                VarDef x [2.7:2.15]
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                LetStmt [3.5:8.7]
                  LetDefs:
                    VarDef x [3.9:3.17]
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                  LetStmts:
                    LetStmt [4.7:6.9]
                      LetDefs:
                        VarDef x [4.11:4.19]
                          Inits:
                            Init 1* [4.19:4.19]
                              AtomExpr INTCONST(3) [4.19:4.19]
                      LetStmts:
                        ExprStmt [5.9:5.9]
                          NameExpr x [5.9:5.9] def@[4.11:4.19] lval
                    ExprStmt [7.7:7.7]
                      NameExpr x [7.7:7.7] def@[3.9:3.17] lval
                ExprStmt [9.5:9.5]
                  NameExpr x [9.5:9.5] def@[2.7:2.15] lval

  - name: shadowing-parameter-over-own-function
    rule: names.shadowing
    hint: The name of a function belongs to the scope around it, so a parameter may hide it.
    source: |
      fun f(f) = f
      fun main() = f(1)
    dump: |
      Program:
        FunDef f [1.1:1.12]
          Pars:
            ParDef f [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.12]
              NameExpr f [1.12:1.12] def@[1.7:1.7] lval
        FunDef main [2.1:2.17]
          Pars:
          Stmts:
            ExprStmt [2.14:2.17]
              CallExpr f [2.14:2.17] def@[1.1:1.12]
                Args:
                  AtomExpr INTCONST(1) [2.16:2.16]

  - name: shadowing-variable-over-function
    rule: names.shadowing
    source: |
      fun f() = 1
      fun main() =
        let var f = 2 in
          f
        end,
        f()
    dump: |
      Program:
        FunDef f [1.1:1.11]
          Pars:
          Stmts:
            ExprStmt [1.11:1.11]
              AtomExpr INTCONST(1) [1.11:1.11]
        FunDef main [2.1:6.5]
          Pars:
          Stmts:
            LetStmt [3.3:5.5]
              LetDefs:
                VarDef f [3.7:3.15]
                  Inits:
                    Init 1* [3.15:3.15]
                      AtomExpr INTCONST(2) [3.15:3.15]
              LetStmts:
                ExprStmt [4.5:4.5]
                  NameExpr f [4.5:4.5] def@[3.7:3.15] lval
            ExprStmt [6.3:6.5]
              CallExpr f [6.3:6.5] def@[1.1:1.11]
                Args:

  - name: shadowing-function-over-variable
    rule: names.shadowing
    source: |
      var f = 1
      fun main() =
        let fun f() = 2 in
          f()
        end,
        f
    dump: |
      Program:
        VarDef f [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:6.3]
          Pars:
          Stmts:
            LetStmt [3.3:5.5]
              LetDefs:
                FunDef f [3.7:3.17]
                  Pars:
                  Stmts:
                    ExprStmt [3.17:3.17]
                      AtomExpr INTCONST(2) [3.17:3.17]
              LetStmts:
                ExprStmt [4.5:4.7]
                  CallExpr f [4.5:4.7] def@[3.7:3.17]
                    Args:
            ExprStmt [6.3:6.3]
              NameExpr f [6.3:6.3] def@[1.1:1.9] lval

  - name: shadowing-other-arity
    rule: names.shadowing
    source: |
      fun f(a) =
        let fun f(a, b) = b in
          f(a, 2)
        end
      fun main() = f(1)
    dump: |
      Program:
        FunDef f [1.1:4.5]
          Pars:
            ParDef a [1.7:1.7]
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                FunDef f [2.7:2.21]
                  Pars:
                    ParDef a [2.13:2.13]
                    ParDef b [2.16:2.16]
                  Stmts:
                    ExprStmt [2.21:2.21]
                      NameExpr b [2.21:2.21] def@[2.16:2.16] lval
              LetStmts:
                ExprStmt [3.5:3.11]
                  CallExpr f [3.5:3.11] def@[2.7:2.21]
                    Args:
                      NameExpr a [3.7:3.7] def@[1.7:1.7] lval
                      AtomExpr INTCONST(2) [3.10:3.10]
        FunDef main [5.1:5.17]
          Pars:
          Stmts:
            ExprStmt [5.14:5.17]
              CallExpr f [5.14:5.17] def@[1.1:4.5]
                Args:
                  AtomExpr INTCONST(1) [5.16:5.16]

  - name: shadowing-defined-further-down
    rule: names.shadowing
    hint: The inner x is visible in its whole let, also in f above it.
    source: |
      var x = 1
      fun main() =
        let
          fun f() = x
          var x = 2
        in
          f()
        end
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:8.5]
          Pars:
          Stmts:
            LetStmt [3.3:8.5]
              LetDefs:
                FunDef f [4.5:4.15]
                  Pars:
                  Stmts:
                    ExprStmt [4.15:4.15]
                      NameExpr x [4.15:4.15] def@[5.5:5.13] lval
                VarDef x [5.5:5.13]
                  Inits:
                    Init 1* [5.13:5.13]
                      AtomExpr INTCONST(2) [5.13:5.13]
              LetStmts:
                ExprStmt [7.5:7.7]
                  CallExpr f [7.5:7.7] def@[4.5:4.15]
                    Args:

  - name: shadowing-not-by-the-caller
    rule: names.shadowing
    source: |
      var x = 1
      fun f() = x
      fun main() =
        let var x = 2 in
          f()
        end
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef f [2.1:2.11]
          Pars:
          Stmts:
            ExprStmt [2.11:2.11]
              NameExpr x [2.11:2.11] def@[1.1:1.9] lval
        FunDef main [3.1:6.5]
          Pars:
          Stmts:
            LetStmt [4.3:6.5]
              LetDefs:
                VarDef x [4.7:4.15]
                  Inits:
                    Init 1* [4.15:4.15]
                      AtomExpr INTCONST(2) [4.15:4.15]
              LetStmts:
                ExprStmt [5.5:5.7]
                  CallExpr f [5.5:5.7] def@[2.1:2.11]
                    Args:
