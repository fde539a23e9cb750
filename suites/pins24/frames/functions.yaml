# Parameters, locals and depths. Any layout passes in which locals that live together do not
# overlap.
language: pins24
phase: frames
cases:
  - name: function-smallest
    rule: frames.function
    source: |
      fun main() = 1
    dump: |
      Program:
        FunDef main [1.1:1.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [1.14:1.14]
              AtomExpr INTCONST(1) [1.14:1.14]

  - name: function-globals-take-no-room
    rule: frames.function
    source: |
      var x = 1, 2
      fun f() = x
      fun main() = f()
    dump: |
      Program:
        VarDef x [1.1:1.12] size=8 inits=1,2
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
            Init 1* [1.12:1.12]
              AtomExpr INTCONST(2) [1.12:1.12]
        FunDef f [2.1:2.11] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.11:2.11]
              NameExpr x [2.11:2.11] def@[1.1:1.12] lval
        FunDef main [3.1:3.16] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [3.14:3.16]
              CallExpr f [3.14:3.16] def@[2.1:2.11]
                Args:

  - name: function-temporaries-take-no-room
    rule: frames.function
    source: |
      fun main() =
        "abc",
        1 + 2 * 3
    dump: |
      Program:
        FunDef main [1.1:3.11] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.3:2.7]
              AtomExpr STRCONST("abc") [2.3:2.7]
            ExprStmt [3.3:3.11]
              BinExpr ADD [3.3:3.11]
                AtomExpr INTCONST(1) [3.3:3.3]
                BinExpr MUL [3.7:3.11]
                  AtomExpr INTCONST(2) [3.7:3.7]
                  AtomExpr INTCONST(3) [3.11:3.11]

  - name: parameters-one
    rule: frames.parameters
    hint: The static link lies at offset 0, and counts in parsSize.
    source: |
      fun f(a) = 2
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.12] depth=1 parsSize=8 varsSize=8
          Pars:
            ParDef a [1.7:1.7] offset=4 size=4 depth=1
          Stmts:
            ExprStmt [1.12:1.12]
              AtomExpr INTCONST(2) [1.12:1.12]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: parameters-three
    rule: frames.parameters
    source: |
      fun f(a, b, c) = 2
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.18] depth=1 parsSize=16 varsSize=8
          Pars:
            ParDef a [1.7:1.7] offset=4 size=4 depth=1
            ParDef b [1.10:1.10] offset=8 size=4 depth=1
            ParDef c [1.13:1.13] offset=12 size=4 depth=1
          Stmts:
            ExprStmt [1.18:1.18]
              AtomExpr INTCONST(2) [1.18:1.18]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: parameters-eight
    rule: frames.parameters
    source: |
      fun f(a, b, c, d, e, g, h, i) = 2
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.33] depth=1 parsSize=36 varsSize=8
          Pars:
            ParDef a [1.7:1.7] offset=4 size=4 depth=1
            ParDef b [1.10:1.10] offset=8 size=4 depth=1
            ParDef c [1.13:1.13] offset=12 size=4 depth=1
            ParDef d [1.16:1.16] offset=16 size=4 depth=1
            ParDef e [1.19:1.19] offset=20 size=4 depth=1
            ParDef g [1.22:1.22] offset=24 size=4 depth=1
            ParDef h [1.25:1.25] offset=28 size=4 depth=1
            ParDef i [1.28:1.28] offset=32 size=4 depth=1
          Stmts:
            ExprStmt [1.33:1.33]
              AtomExpr INTCONST(2) [1.33:1.33]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: parameters-two-functions
    rule: frames.parameters
    source: |
      fun f(a, b) = 2
      fun g(b, a, c) = 3
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.15] depth=1 parsSize=12 varsSize=8
          Pars:
            ParDef a [1.7:1.7] offset=4 size=4 depth=1
            ParDef b [1.10:1.10] offset=8 size=4 depth=1
          Stmts:
            ExprStmt [1.15:1.15]
              AtomExpr INTCONST(2) [1.15:1.15]
        FunDef g [2.1:2.18] depth=1 parsSize=16 varsSize=8
          Pars:
            ParDef b [2.7:2.7] offset=4 size=4 depth=1
            ParDef a [2.10:2.10] offset=8 size=4 depth=1
            ParDef c [2.13:2.13] offset=12 size=4 depth=1
          Stmts:
            ExprStmt [2.18:2.18]
              AtomExpr INTCONST(3) [2.18:2.18]
        FunDef main [3.1:3.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [3.14:3.14]
              AtomExpr INTCONST(1) [3.14:3.14]

  - name: parameters-no-body
    rule: frames.parameters
    source: |
      fun putint(n)
      fun main() = 1
    dump: |
      Program:
        FunDef putint [1.1:1.13] depth=1 parsSize=8 varsSize=8
          Pars:
            ParDef n [1.12:1.12] offset=4 size=4 depth=1
          Stmts:
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: locals-one
    rule: frames.locals
    hint: The old FP and the return address take the 8 bytes below FP, so a first local is at -12.
    source: |
      fun main() =
        let var x = 5 in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:4.5] depth=1 parsSize=4 varsSize=12
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef x [2.7:2.15] offset=-12 size=4 depth=1 inits=5
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(5) [2.15:2.15]
              LetStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(1) [3.5:3.5]

  - name: locals-three
    rule: frames.locals
    source: |
      fun main() =
        let
          var x = 5
          var y = 6
          var z = 7
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:8.5] depth=1 parsSize=4 varsSize=20
          Pars:
          Stmts:
            LetStmt [2.3:8.5]
              LetDefs:
                VarDef x [3.5:3.13] offset=-12 size=4 depth=1 inits=5
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(5) [3.13:3.13]
                VarDef y [4.5:4.13] offset=-16 size=4 depth=1 inits=6
                  Inits:
                    Init 1* [4.13:4.13]
                      AtomExpr INTCONST(6) [4.13:4.13]
                VarDef z [5.5:5.13] offset=-20 size=4 depth=1 inits=7
                  Inits:
                    Init 1* [5.13:5.13]
                      AtomExpr INTCONST(7) [5.13:5.13]
              LetStmts:
                ExprStmt [7.5:7.5]
                  AtomExpr INTCONST(1) [7.5:7.5]

  - name: locals-empty
    rule: frames.empty-size
    source: |
      fun main() =
        let
          var x =
          var y = 6
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:7.5] depth=1 parsSize=4 varsSize=16
          Pars:
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                VarDef x [3.5:3.11] offset=-12 size=4 depth=1 inits=0
                  Inits:
                    Init 1* [0.0:0.0]
                      AtomExpr INTCONST(0) [0.0:0.0]
                VarDef y [4.5:4.13] offset=-16 size=4 depth=1 inits=6
                  Inits:
                    Init 1* [4.13:4.13]
                      AtomExpr INTCONST(6) [4.13:4.13]
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(1) [6.5:6.5]

  - name: locals-with-parameters
    rule: frames.locals
    source: |
      fun f(a, b) =
        let
          var x = 5
          var y = 6
        in
          2
        end
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:7.5] depth=1 parsSize=12 varsSize=16
          Pars:
            ParDef a [1.7:1.7] offset=4 size=4 depth=1
            ParDef b [1.10:1.10] offset=8 size=4 depth=1
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                VarDef x [3.5:3.13] offset=-12 size=4 depth=1 inits=5
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(5) [3.13:3.13]
                VarDef y [4.5:4.13] offset=-16 size=4 depth=1 inits=6
                  Inits:
                    Init 1* [4.13:4.13]
                      AtomExpr INTCONST(6) [4.13:4.13]
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(2) [6.5:6.5]
        FunDef main [8.1:8.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: locals-two-functions
    rule: frames.locals
    source: |
      fun f() =
        let
          var x = 5
          var y = 6
        in
          2
        end
      fun main() =
        let var z = 7 in
          1
        end
    dump: |
      Program:
        FunDef f [1.1:7.5] depth=1 parsSize=4 varsSize=16
          Pars:
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                VarDef x [3.5:3.13] offset=-12 size=4 depth=1 inits=5
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(5) [3.13:3.13]
                VarDef y [4.5:4.13] offset=-16 size=4 depth=1 inits=6
                  Inits:
                    Init 1* [4.13:4.13]
                      AtomExpr INTCONST(6) [4.13:4.13]
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(2) [6.5:6.5]
        FunDef main [8.1:11.5] depth=1 parsSize=4 varsSize=12
          Pars:
          Stmts:
            LetStmt [9.3:11.5]
              LetDefs:
                VarDef z [9.7:9.15] offset=-12 size=4 depth=1 inits=7
                  Inits:
                    Init 1* [9.15:9.15]
                      AtomExpr INTCONST(7) [9.15:9.15]
              LetStmts:
                ExprStmt [10.5:10.5]
                  AtomExpr INTCONST(1) [10.5:10.5]

  - name: locals-global-after
    rule: frames.locals
    source: |
      fun main() =
        let var x = 5 in
          1
        end
      var g = 6
    dump: |
      Program:
        FunDef main [1.1:4.5] depth=1 parsSize=4 varsSize=12
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef x [2.7:2.15] offset=-12 size=4 depth=1 inits=5
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(5) [2.15:2.15]
              LetStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(1) [3.5:3.5]
        VarDef g [5.1:5.9] size=4 inits=6
          Inits:
            Init 1* [5.9:5.9]
              AtomExpr INTCONST(6) [5.9:5.9]

  - name: local-array-alone
    rule: frames.local-array
    hint: The words of a variable rise from its offset, so the offset must leave room for all of them.
    source: |
      fun main() =
        let var a = 5, 6, 7 in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:4.5] depth=1 parsSize=4 varsSize=20
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef a [2.7:2.21] offset=-20 size=12 depth=1 inits=5,6,7
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(5) [2.15:2.15]
                    Init 1* [2.18:2.18]
                      AtomExpr INTCONST(6) [2.18:2.18]
                    Init 1* [2.21:2.21]
                      AtomExpr INTCONST(7) [2.21:2.21]
              LetStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(1) [3.5:3.5]

  - name: local-array-between-words
    rule: frames.local-array
    source: |
      fun main() =
        let
          var x = 1
          var a = 4 * 2
          var y = 3
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:8.5] depth=1 parsSize=4 varsSize=32
          Pars:
          Stmts:
            LetStmt [2.3:8.5]
              LetDefs:
                VarDef x [3.5:3.13] offset=-12 size=4 depth=1 inits=1
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(1) [3.13:3.13]
                VarDef a [4.5:4.17] offset=-28 size=16 depth=1 inits=2,2,2,2
                  Inits:
                    Init 4* [4.13:4.17]
                      AtomExpr INTCONST(2) [4.17:4.17]
                VarDef y [5.5:5.13] offset=-32 size=4 depth=1 inits=3
                  Inits:
                    Init 1* [5.13:5.13]
                      AtomExpr INTCONST(3) [5.13:5.13]
              LetStmts:
                ExprStmt [7.5:7.5]
                  AtomExpr INTCONST(1) [7.5:7.5]

  - name: local-array-two
    rule: frames.local-array
    source: |
      fun main() =
        let
          var a = 2 * 1
          var b = 5 * 2
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:7.5] depth=1 parsSize=4 varsSize=36
          Pars:
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                VarDef a [3.5:3.17] offset=-16 size=8 depth=1 inits=1,1
                  Inits:
                    Init 2* [3.13:3.17]
                      AtomExpr INTCONST(1) [3.17:3.17]
                VarDef b [4.5:4.17] offset=-36 size=20 depth=1 inits=2,2,2,2,2
                  Inits:
                    Init 5* [4.13:4.17]
                      AtomExpr INTCONST(2) [4.17:4.17]
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(1) [6.5:6.5]

  - name: local-array-string
    rule: frames.local-array
    source: |
      fun main() =
        let
          var s = "abc\00"
          var x = 1
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:7.5] depth=1 parsSize=4 varsSize=28
          Pars:
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                VarDef s [3.5:3.20] offset=-24 size=16 depth=1 inits=97,98,99,0
                  Inits:
                    Init 1* [3.13:3.20]
                      AtomExpr STRCONST("abc\00") [3.13:3.20]
                VarDef x [4.5:4.13] offset=-28 size=4 depth=1 inits=1
                  Inits:
                    Init 1* [4.13:4.13]
                      AtomExpr INTCONST(1) [4.13:4.13]
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(1) [6.5:6.5]

  - name: inner-let-in-let
    rule: frames.inner-let
    hint: x is still alive in the inner let, so y needs a place of its own.
    source: |
      fun main() =
        let var x = 1 in
          let var y = 2 in
            3
          end
        end
    dump: |
      Program:
        FunDef main [1.1:6.5] depth=1 parsSize=4 varsSize=16
          Pars:
          Stmts:
            LetStmt [2.3:6.5]
              LetDefs:
                VarDef x [2.7:2.15] offset=-12 size=4 depth=1 inits=1
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    VarDef y [3.9:3.17] offset=-16 size=4 depth=1 inits=2
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(3) [4.7:4.7]

  - name: inner-let-in-then
    rule: frames.inner-let
    source: |
      fun main() =
        if 1 then
          let var x = 2 in
            3
          end
        end,
        4
    dump: |
      Program:
        FunDef main [1.1:7.3] depth=1 parsSize=4 varsSize=12
          Pars:
          Stmts:
            IfStmt [2.3:6.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    VarDef x [3.9:3.17] offset=-12 size=4 depth=1 inits=2
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(3) [4.7:4.7]
              IfElseStmts:
            ExprStmt [7.3:7.3]
              AtomExpr INTCONST(4) [7.3:7.3]

  - name: inner-let-in-else
    rule: frames.inner-let
    hint: Search every branch and loop for definitions.
    source: |
      fun main() =
        if 1 then
          2
        else
          let var x = 3 in
            4
          end
        end,
        5
    dump: |
      Program:
        FunDef main [1.1:9.3] depth=1 parsSize=4 varsSize=12
          Pars:
          Stmts:
            IfStmt [2.3:8.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(2) [3.5:3.5]
              IfElseStmts:
                LetStmt [5.5:7.7]
                  LetDefs:
                    VarDef x [5.9:5.17] offset=-12 size=4 depth=1 inits=3
                      Inits:
                        Init 1* [5.17:5.17]
                          AtomExpr INTCONST(3) [5.17:5.17]
                  LetStmts:
                    ExprStmt [6.7:6.7]
                      AtomExpr INTCONST(4) [6.7:6.7]
            ExprStmt [9.3:9.3]
              AtomExpr INTCONST(5) [9.3:9.3]

  - name: inner-let-in-while
    rule: frames.inner-let
    hint: Search every branch and loop for definitions.
    source: |
      fun main() =
        while 0 do
          let var x = 2 in
            3
          end
        end,
        4
    dump: |
      Program:
        FunDef main [1.1:7.3] depth=1 parsSize=4 varsSize=12
          Pars:
          Stmts:
            WhileStmt [2.3:6.5]
              AtomExpr INTCONST(0) [2.9:2.9]
              WhileStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    VarDef x [3.9:3.17] offset=-12 size=4 depth=1 inits=2
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(3) [4.7:4.7]
            ExprStmt [7.3:7.3]
              AtomExpr INTCONST(4) [7.3:7.3]

  - name: inner-let-one-after-another
    rule: frames.inner-let
    source: |
      fun main() =
        let var x = 1, 2, 3 in
          4
        end,
        let var y = 5 in
          6
        end
    dump: |
      Program:
        FunDef main [1.1:7.5] depth=1 parsSize=4 varsSize=24
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                VarDef x [2.7:2.21] offset=-20 size=12 depth=1 inits=1,2,3
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
                    Init 1* [2.18:2.18]
                      AtomExpr INTCONST(2) [2.18:2.18]
                    Init 1* [2.21:2.21]
                      AtomExpr INTCONST(3) [2.21:2.21]
              LetStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(4) [3.5:3.5]
            LetStmt [5.3:7.5]
              LetDefs:
                VarDef y [5.7:5.15] offset=-24 size=4 depth=1 inits=5
                  Inits:
                    Init 1* [5.15:5.15]
                      AtomExpr INTCONST(5) [5.15:5.15]
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(6) [6.5:6.5]

  - name: inner-let-two-in-one
    rule: frames.inner-let
    source: |
      fun main() =
        let var x = 1 in
          let var y = 2 * 2 in
            3
          end,
          let var z = 3 * 4 in
            5
          end
        end
    dump: |
      Program:
        FunDef main [1.1:9.5] depth=1 parsSize=4 varsSize=32
          Pars:
          Stmts:
            LetStmt [2.3:9.5]
              LetDefs:
                VarDef x [2.7:2.15] offset=-12 size=4 depth=1 inits=1
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    VarDef y [3.9:3.21] offset=-20 size=8 depth=1 inits=2,2
                      Inits:
                        Init 2* [3.17:3.21]
                          AtomExpr INTCONST(2) [3.21:3.21]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(3) [4.7:4.7]
                LetStmt [6.5:8.7]
                  LetDefs:
                    VarDef z [6.9:6.21] offset=-32 size=12 depth=1 inits=4,4,4
                      Inits:
                        Init 3* [6.17:6.21]
                          AtomExpr INTCONST(4) [6.21:6.21]
                  LetStmts:
                    ExprStmt [7.7:7.7]
                      AtomExpr INTCONST(5) [7.7:7.7]

  - name: inner-let-same-name
    rule: frames.inner-let
    source: |
      fun f(x) =
        let var x = 1 in
          let var x = 2, 3 in
            4
          end
        end
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:6.5] depth=1 parsSize=8 varsSize=20
          Pars:
            ParDef x [1.7:1.7] offset=4 size=4 depth=1
          Stmts:
            LetStmt [2.3:6.5]
              LetDefs:
                VarDef x [2.7:2.15] offset=-12 size=4 depth=1 inits=1
                  Inits:
                    Init 1* [2.15:2.15]
                      AtomExpr INTCONST(1) [2.15:2.15]
              LetStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    VarDef x [3.9:3.20] offset=-20 size=8 depth=1 inits=2,3
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                        Init 1* [3.20:3.20]
                          AtomExpr INTCONST(3) [3.20:3.20]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(4) [4.7:4.7]
        FunDef main [7.1:7.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [7.14:7.14]
              AtomExpr INTCONST(1) [7.14:7.14]

  - name: depth-two
    rule: frames.depth
    source: |
      fun main() =
        let fun f() = 2 in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:4.5] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            LetStmt [2.3:4.5]
              LetDefs:
                FunDef f [2.7:2.17] depth=2 parsSize=4 varsSize=8
                  Pars:
                  Stmts:
                    ExprStmt [2.17:2.17]
                      AtomExpr INTCONST(2) [2.17:2.17]
              LetStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(1) [3.5:3.5]

  - name: depth-four
    rule: frames.depth
    source: |
      fun main() =
        let
          fun f(a) =
            let
              fun g(b) =
                let fun h(c) = 4 in
                  3
                end
            in
              2
            end
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:14.5] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            LetStmt [2.3:14.5]
              LetDefs:
                FunDef f [3.5:11.9] depth=2 parsSize=8 varsSize=8
                  Pars:
                    ParDef a [3.11:3.11] offset=4 size=4 depth=2
                  Stmts:
                    LetStmt [4.7:11.9]
                      LetDefs:
                        FunDef g [5.9:8.13] depth=3 parsSize=8 varsSize=8
                          Pars:
                            ParDef b [5.15:5.15] offset=4 size=4 depth=3
                          Stmts:
                            LetStmt [6.11:8.13]
                              LetDefs:
                                FunDef h [6.15:6.26] depth=4 parsSize=8 varsSize=8
                                  Pars:
                                    ParDef c [6.21:6.21] offset=4 size=4 depth=4
                                  Stmts:
                                    ExprStmt [6.26:6.26]
                                      AtomExpr INTCONST(4) [6.26:6.26]
                              LetStmts:
                                ExprStmt [7.13:7.13]
                                  AtomExpr INTCONST(3) [7.13:7.13]
                      LetStmts:
                        ExprStmt [10.9:10.9]
                          AtomExpr INTCONST(2) [10.9:10.9]
              LetStmts:
                ExprStmt [13.5:13.5]
                  AtomExpr INTCONST(1) [13.5:13.5]

  - name: depth-siblings
    rule: frames.depth
    hint: Functions of one let have the same depth.
    source: |
      fun main() =
        let
          fun f() = 2
          fun g(a) = 3
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:7.5] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            LetStmt [2.3:7.5]
              LetDefs:
                FunDef f [3.5:3.15] depth=2 parsSize=4 varsSize=8
                  Pars:
                  Stmts:
                    ExprStmt [3.15:3.15]
                      AtomExpr INTCONST(2) [3.15:3.15]
                FunDef g [4.5:4.16] depth=2 parsSize=8 varsSize=8
                  Pars:
                    ParDef a [4.11:4.11] offset=4 size=4 depth=2
                  Stmts:
                    ExprStmt [4.16:4.16]
                      AtomExpr INTCONST(3) [4.16:4.16]
              LetStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(1) [6.5:6.5]

  - name: depth-under-two-lets
    rule: frames.depth
    source: |
      fun main() =
        let fun g() = 1 in
          let fun f(a) = 2 in
            3
          end
        end
    dump: |
      Program:
        FunDef main [1.1:6.5] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            LetStmt [2.3:6.5]
              LetDefs:
                FunDef g [2.7:2.17] depth=2 parsSize=4 varsSize=8
                  Pars:
                  Stmts:
                    ExprStmt [2.17:2.17]
                      AtomExpr INTCONST(1) [2.17:2.17]
              LetStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    FunDef f [3.9:3.20] depth=2 parsSize=8 varsSize=8
                      Pars:
                        ParDef a [3.15:3.15] offset=4 size=4 depth=2
                      Stmts:
                        ExprStmt [3.20:3.20]
                          AtomExpr INTCONST(2) [3.20:3.20]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(3) [4.7:4.7]

  - name: depth-back-out
    rule: frames.depth
    hint: After a nested function ends, the depth is again that of the function around it.
    source: |
      fun f() =
        let
          fun g() =
            let fun h() = 1 in
              2
            end
          fun k() = 3
        in
          4
        end
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:10.5] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            LetStmt [2.3:10.5]
              LetDefs:
                FunDef g [3.5:6.9] depth=2 parsSize=4 varsSize=8
                  Pars:
                  Stmts:
                    LetStmt [4.7:6.9]
                      LetDefs:
                        FunDef h [4.11:4.21] depth=3 parsSize=4 varsSize=8
                          Pars:
                          Stmts:
                            ExprStmt [4.21:4.21]
                              AtomExpr INTCONST(1) [4.21:4.21]
                      LetStmts:
                        ExprStmt [5.9:5.9]
                          AtomExpr INTCONST(2) [5.9:5.9]
                FunDef k [7.5:7.15] depth=2 parsSize=4 varsSize=8
                  Pars:
                  Stmts:
                    ExprStmt [7.15:7.15]
                      AtomExpr INTCONST(3) [7.15:7.15]
              LetStmts:
                ExprStmt [9.5:9.5]
                  AtomExpr INTCONST(4) [9.5:9.5]
        FunDef main [11.1:11.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [11.14:11.14]
              AtomExpr INTCONST(1) [11.14:11.14]

  - name: depth-in-loop
    rule: frames.depth
    source: |
      fun main() =
        while 0 do
          let fun f(a) = 1 in
            2
          end
        end,
        3
    dump: |
      Program:
        FunDef main [1.1:7.3] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            WhileStmt [2.3:6.5]
              AtomExpr INTCONST(0) [2.9:2.9]
              WhileStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    FunDef f [3.9:3.20] depth=2 parsSize=8 varsSize=8
                      Pars:
                        ParDef a [3.15:3.15] offset=4 size=4 depth=2
                      Stmts:
                        ExprStmt [3.20:3.20]
                          AtomExpr INTCONST(1) [3.20:3.20]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(2) [4.7:4.7]
            ExprStmt [7.3:7.3]
              AtomExpr INTCONST(3) [7.3:7.3]

  - name: nested-own-local
    rule: frames.nested
    source: |
      fun main() =
        let
          fun f() =
            let var y = 2 in
              3
            end
        in
          1
        end
    dump: |
      Program:
        FunDef main [1.1:9.5] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            LetStmt [2.3:9.5]
              LetDefs:
                FunDef f [3.5:6.9] depth=2 parsSize=4 varsSize=12
                  Pars:
                  Stmts:
                    LetStmt [4.7:6.9]
                      LetDefs:
                        VarDef y [4.11:4.19] offset=-12 size=4 depth=2 inits=2
                          Inits:
                            Init 1* [4.19:4.19]
                              AtomExpr INTCONST(2) [4.19:4.19]
                      LetStmts:
                        ExprStmt [5.9:5.9]
                          AtomExpr INTCONST(3) [5.9:5.9]
              LetStmts:
                ExprStmt [8.5:8.5]
                  AtomExpr INTCONST(1) [8.5:8.5]

  - name: nested-between-locals
    rule: frames.nested
    source: |
      fun main() =
        let
          var x = 1
          fun f(a) =
            let var y = 3 * 2 in
              3
            end
          var z = 4
        in
          5
        end
    dump: |
      Program:
        FunDef main [1.1:11.5] depth=1 parsSize=4 varsSize=16
          Pars:
          Stmts:
            LetStmt [2.3:11.5]
              LetDefs:
                VarDef x [3.5:3.13] offset=-12 size=4 depth=1 inits=1
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(1) [3.13:3.13]
                FunDef f [4.5:7.9] depth=2 parsSize=8 varsSize=20
                  Pars:
                    ParDef a [4.11:4.11] offset=4 size=4 depth=2
                  Stmts:
                    LetStmt [5.7:7.9]
                      LetDefs:
                        VarDef y [5.11:5.23] offset=-20 size=12 depth=2 inits=2,2,2
                          Inits:
                            Init 3* [5.19:5.23]
                              AtomExpr INTCONST(2) [5.23:5.23]
                      LetStmts:
                        ExprStmt [6.9:6.9]
                          AtomExpr INTCONST(3) [6.9:6.9]
                VarDef z [8.5:8.13] offset=-16 size=4 depth=1 inits=4
                  Inits:
                    Init 1* [8.13:8.13]
                      AtomExpr INTCONST(4) [8.13:8.13]
              LetStmts:
                ExprStmt [10.5:10.5]
                  AtomExpr INTCONST(5) [10.5:10.5]

  - name: nested-before-a-let
    rule: frames.nested
    source: |
      fun main() =
        let
          var x = 1, 2
          fun f() = 3
        in
          let var y = 4 in
            5
          end
        end
    dump: |
      Program:
        FunDef main [1.1:9.5] depth=1 parsSize=4 varsSize=20
          Pars:
          Stmts:
            LetStmt [2.3:9.5]
              LetDefs:
                VarDef x [3.5:3.16] offset=-16 size=8 depth=1 inits=1,2
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(1) [3.13:3.13]
                    Init 1* [3.16:3.16]
                      AtomExpr INTCONST(2) [3.16:3.16]
                FunDef f [4.5:4.15] depth=2 parsSize=4 varsSize=8
                  Pars:
                  Stmts:
                    ExprStmt [4.15:4.15]
                      AtomExpr INTCONST(3) [4.15:4.15]
              LetStmts:
                LetStmt [6.5:8.7]
                  LetDefs:
                    VarDef y [6.9:6.17] offset=-20 size=4 depth=1 inits=4
                      Inits:
                        Init 1* [6.17:6.17]
                          AtomExpr INTCONST(4) [6.17:6.17]
                  LetStmts:
                    ExprStmt [7.7:7.7]
                      AtomExpr INTCONST(5) [7.7:7.7]

  - name: nested-three-frames
    rule: frames.nested
    source: |
      fun f(a) =
        let
          var x = 1
          fun g(b, c) =
            let
              var y = 2 * 2
              fun h() =
                let var z = 3 * 3 in
                  1
                end
            in
              2
            end
        in
          3
        end
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:16.5] depth=1 parsSize=8 varsSize=12
          Pars:
            ParDef a [1.7:1.7] offset=4 size=4 depth=1
          Stmts:
            LetStmt [2.3:16.5]
              LetDefs:
                VarDef x [3.5:3.13] offset=-12 size=4 depth=1 inits=1
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(1) [3.13:3.13]
                FunDef g [4.5:13.9] depth=2 parsSize=12 varsSize=16
                  Pars:
                    ParDef b [4.11:4.11] offset=4 size=4 depth=2
                    ParDef c [4.14:4.14] offset=8 size=4 depth=2
                  Stmts:
                    LetStmt [5.7:13.9]
                      LetDefs:
                        VarDef y [6.9:6.21] offset=-16 size=8 depth=2 inits=2,2
                          Inits:
                            Init 2* [6.17:6.21]
                              AtomExpr INTCONST(2) [6.21:6.21]
                        FunDef h [7.9:10.13] depth=3 parsSize=4 varsSize=20
                          Pars:
                          Stmts:
                            LetStmt [8.11:10.13]
                              LetDefs:
                                VarDef z [8.15:8.27] offset=-20 size=12 depth=3 inits=3,3,3
                                  Inits:
                                    Init 3* [8.23:8.27]
                                      AtomExpr INTCONST(3) [8.27:8.27]
                              LetStmts:
                                ExprStmt [9.13:9.13]
                                  AtomExpr INTCONST(1) [9.13:9.13]
                      LetStmts:
                        ExprStmt [12.9:12.9]
                          AtomExpr INTCONST(2) [12.9:12.9]
              LetStmts:
                ExprStmt [15.5:15.5]
                  AtomExpr INTCONST(3) [15.5:15.5]
        FunDef main [17.1:17.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [17.14:17.14]
              AtomExpr INTCONST(1) [17.14:17.14]
