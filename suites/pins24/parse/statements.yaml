# Statements and how they nest. In a rejection, the fault and the token after it share a line.
language: pins24
phase: parse
cases:
  - name: statements-two
    rule: syntax.statements
    source: |
      fun main() =
        1,
        2
    dump: |
      Program:
        FunDef main [1.1:3.3]
          Pars:
          Stmts:
            ExprStmt [2.3:2.3]
              AtomExpr INTCONST(1) [2.3:2.3]
            ExprStmt [3.3:3.3]
              AtomExpr INTCONST(2) [3.3:3.3]

  - name: statements-in-order
    rule: syntax.statements
    source: |
      fun main() =
        5,
        3,
        4,
        1,
        2
    dump: |
      Program:
        FunDef main [1.1:6.3]
          Pars:
          Stmts:
            ExprStmt [2.3:2.3]
              AtomExpr INTCONST(5) [2.3:2.3]
            ExprStmt [3.3:3.3]
              AtomExpr INTCONST(3) [3.3:3.3]
            ExprStmt [4.3:4.3]
              AtomExpr INTCONST(4) [4.3:4.3]
            ExprStmt [5.3:5.3]
              AtomExpr INTCONST(1) [5.3:5.3]
            ExprStmt [6.3:6.3]
              AtomExpr INTCONST(2) [6.3:6.3]

  - name: statements-trailing-comma
    rule: syntax.statements
    source: |
      var x = 1
      fun f() = 2, fun main() = 1
    error: {line: 2}
    twin: |
      var x = 1
      fun f() = 2 fun main() = 1

  - name: statements-two-commas
    rule: syntax.statements
    source: |
      var x = 1
      fun main() = 1,, 2
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = 1, 2

  - name: statements-leading-comma
    rule: syntax.statements
    source: |
      var x = 1
      fun main() = , 2
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = 2

  - name: statements-no-comma-after-end
    rule: syntax.statements
    source: |
      var x = 1
      fun main() = if x then 2 end 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 end, 3

  - name: statements-comma-before-end
    rule: syntax.statements
    hint: A comma separates statements. It does not end them.
    source: |
      var x = 1
      fun main() = while x do 2, end, 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = while x do 2 end, 3

  - name: assignment-name
    rule: syntax.assignment
    source: |
      var x = 1
      fun main() =
        x = 2,
        3
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:4.3]
          Pars:
          Stmts:
            AssignStmt [3.3:3.7]
              NameExpr x [3.3:3.3]
              AtomExpr INTCONST(2) [3.7:3.7]
            ExprStmt [4.3:4.3]
              AtomExpr INTCONST(3) [4.3:4.3]

  - name: assignment-whole-expressions
    rule: syntax.assignment
    source: |
      var x = 1
      fun main() =
        (^x + 0)^ = x == 2 || x,
        3
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:4.3]
          Pars:
          Stmts:
            AssignStmt [3.3:3.25]
              UnExpr VALUEAT [3.3:3.11]
                BinExpr ADD [3.3:3.10]
                  UnExpr MEMADDR [3.4:3.5]
                    NameExpr x [3.5:3.5]
                  AtomExpr INTCONST(0) [3.9:3.9]
              BinExpr OR [3.15:3.25]
                BinExpr EQU [3.15:3.20]
                  NameExpr x [3.15:3.15]
                  AtomExpr INTCONST(2) [3.20:3.20]
                NameExpr x [3.25:3.25]
            ExprStmt [4.3:4.3]
              AtomExpr INTCONST(3) [4.3:4.3]

  - name: assignment-chained
    rule: syntax.assignment
    hint: An assignment is a statement, so it cannot be the right side of another.
    source: |
      var x = 1
      fun main() = x = x = 2, 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = x = 2, 3

  - name: assignment-in-parentheses
    rule: syntax.assignment
    source: |
      var x = 1
      fun main() = (x = 2), 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = (x == 2), 3

  - name: assignment-as-argument
    rule: syntax.assignment
    source: |
      fun f(a) = a
      fun main() = let var x = 1 in f(x = 2) end
    error: {line: 2}
    twin: |
      fun f(a) = a
      fun main() = let var x = 1 in f(x == 2) end

  - name: assignment-as-condition
    rule: syntax.assignment
    source: |
      var x = 1
      fun main() = if x = 2 then 3 end, 4
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x == 2 then 3 end, 4

  - name: assignment-no-value
    rule: syntax.assignment
    source: |
      var x = 1
      fun main() = x = , 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = x = 2, 3

  - name: if-smallest
    rule: syntax.if
    source: |
      fun main() =
        if 1 then 2 end,
        3
    dump: |
      Program:
        FunDef main [1.1:3.3]
          Pars:
          Stmts:
            IfStmt [2.3:2.17]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                ExprStmt [2.13:2.13]
                  AtomExpr INTCONST(2) [2.13:2.13]
              IfElseStmts:
            ExprStmt [3.3:3.3]
              AtomExpr INTCONST(3) [3.3:3.3]

  - name: if-several-statements
    rule: syntax.if
    source: |
      fun main() =
        if 1 < 2 then
          3,
          4,
          5
        end,
        6
    dump: |
      Program:
        FunDef main [1.1:7.3]
          Pars:
          Stmts:
            IfStmt [2.3:6.5]
              BinExpr LTH [2.6:2.10]
                AtomExpr INTCONST(1) [2.6:2.6]
                AtomExpr INTCONST(2) [2.10:2.10]
              IfThenStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(3) [3.5:3.5]
                ExprStmt [4.5:4.5]
                  AtomExpr INTCONST(4) [4.5:4.5]
                ExprStmt [5.5:5.5]
                  AtomExpr INTCONST(5) [5.5:5.5]
              IfElseStmts:
            ExprStmt [7.3:7.3]
              AtomExpr INTCONST(6) [7.3:7.3]

  - name: if-nested
    rule: syntax.if
    source: |
      fun main() =
        if 1 then
          if 2 then 3 end,
          4
        end,
        5
    dump: |
      Program:
        FunDef main [1.1:6.3]
          Pars:
          Stmts:
            IfStmt [2.3:5.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                IfStmt [3.5:3.19]
                  AtomExpr INTCONST(2) [3.8:3.8]
                  IfThenStmts:
                    ExprStmt [3.15:3.15]
                      AtomExpr INTCONST(3) [3.15:3.15]
                  IfElseStmts:
                ExprStmt [4.5:4.5]
                  AtomExpr INTCONST(4) [4.5:4.5]
              IfElseStmts:
            ExprStmt [6.3:6.3]
              AtomExpr INTCONST(5) [6.3:6.3]

  - name: if-no-then
    rule: syntax.if
    source: |
      var x = 1
      fun main() = if x 2 end, 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 end, 3

  - name: if-no-condition
    rule: syntax.if
    source: |
      var x = 1
      fun main() = if then 2 end, 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 end, 3

  - name: if-empty
    rule: syntax.if
    source: |
      var x = 1
      fun main() = if x then end, 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 end, 3

  - name: if-no-end
    rule: syntax.if
    source: |
      var x = 1
      fun f() = if x then 2, 3 fun main() = 1
    error: {line: 2}
    twin: |
      var x = 1
      fun f() = if x then 2 end, 3 fun main() = 1

  - name: if-as-expression
    rule: syntax.if
    source: |
      var x = 1
      fun main() = x = if x then 2 end, 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 end, 3

  - name: else-smallest
    rule: syntax.else
    source: |
      fun main() =
        if 1 then 2 else 3 end,
        4
    dump: |
      Program:
        FunDef main [1.1:3.3]
          Pars:
          Stmts:
            IfStmt [2.3:2.24]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                ExprStmt [2.13:2.13]
                  AtomExpr INTCONST(2) [2.13:2.13]
              IfElseStmts:
                ExprStmt [2.20:2.20]
                  AtomExpr INTCONST(3) [2.20:2.20]
            ExprStmt [3.3:3.3]
              AtomExpr INTCONST(4) [3.3:3.3]

  - name: else-several-statements
    rule: syntax.else
    source: |
      fun main() =
        if 1 then
          2,
          3
        else
          4,
          5,
          6
        end,
        7
    dump: |
      Program:
        FunDef main [1.1:10.3]
          Pars:
          Stmts:
            IfStmt [2.3:9.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(2) [3.5:3.5]
                ExprStmt [4.5:4.5]
                  AtomExpr INTCONST(3) [4.5:4.5]
              IfElseStmts:
                ExprStmt [6.5:6.5]
                  AtomExpr INTCONST(4) [6.5:6.5]
                ExprStmt [7.5:7.5]
                  AtomExpr INTCONST(5) [7.5:7.5]
                ExprStmt [8.5:8.5]
                  AtomExpr INTCONST(6) [8.5:8.5]
            ExprStmt [10.3:10.3]
              AtomExpr INTCONST(7) [10.3:10.3]

  - name: else-of-inner-if
    rule: syntax.else
    source: |
      fun main() =
        if 1 then
          if 2 then 3 else 4 end
        end,
        5
    dump: |
      Program:
        FunDef main [1.1:5.3]
          Pars:
          Stmts:
            IfStmt [2.3:4.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                IfStmt [3.5:3.26]
                  AtomExpr INTCONST(2) [3.8:3.8]
                  IfThenStmts:
                    ExprStmt [3.15:3.15]
                      AtomExpr INTCONST(3) [3.15:3.15]
                  IfElseStmts:
                    ExprStmt [3.22:3.22]
                      AtomExpr INTCONST(4) [3.22:3.22]
              IfElseStmts:
            ExprStmt [5.3:5.3]
              AtomExpr INTCONST(5) [5.3:5.3]

  - name: else-of-outer-if
    rule: syntax.else
    source: |
      fun main() =
        if 1 then
          if 2 then 3 end
        else
          4
        end,
        5
    dump: |
      Program:
        FunDef main [1.1:7.3]
          Pars:
          Stmts:
            IfStmt [2.3:6.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                IfStmt [3.5:3.19]
                  AtomExpr INTCONST(2) [3.8:3.8]
                  IfThenStmts:
                    ExprStmt [3.15:3.15]
                      AtomExpr INTCONST(3) [3.15:3.15]
                  IfElseStmts:
              IfElseStmts:
                ExprStmt [5.5:5.5]
                  AtomExpr INTCONST(4) [5.5:5.5]
            ExprStmt [7.3:7.3]
              AtomExpr INTCONST(5) [7.3:7.3]

  - name: else-chain
    rule: syntax.else
    source: |
      fun main() =
        if 1 then
          2
        else
          if 3 then 4 else 5 end
        end,
        6
    dump: |
      Program:
        FunDef main [1.1:7.3]
          Pars:
          Stmts:
            IfStmt [2.3:6.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(2) [3.5:3.5]
              IfElseStmts:
                IfStmt [5.5:5.26]
                  AtomExpr INTCONST(3) [5.8:5.8]
                  IfThenStmts:
                    ExprStmt [5.15:5.15]
                      AtomExpr INTCONST(4) [5.15:5.15]
                  IfElseStmts:
                    ExprStmt [5.22:5.22]
                      AtomExpr INTCONST(5) [5.22:5.22]
            ExprStmt [7.3:7.3]
              AtomExpr INTCONST(6) [7.3:7.3]

  - name: else-empty
    rule: syntax.else
    source: |
      var x = 1
      fun main() = if x then 2 else end, 4
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 else 3 end, 4

  - name: else-twice
    rule: syntax.else
    source: |
      var x = 1
      fun main() = if x then 2 else 3 else 4 end, 5
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = if x then 2 else 3, 4 end, 5

  - name: else-chain-with-one-end
    rule: syntax.else
    source: |
      var x = 1
      fun f() = if x then 2 else if x then 3 end, 4 fun main() = 1
    error: {line: 2}
    twin: |
      var x = 1
      fun f() = if x then 2 else if x then 3 end end, 4 fun main() = 1

  - name: while-smallest
    rule: syntax.while
    source: |
      fun main() =
        while 0 do 2 end,
        3
    dump: |
      Program:
        FunDef main [1.1:3.3]
          Pars:
          Stmts:
            WhileStmt [2.3:2.18]
              AtomExpr INTCONST(0) [2.9:2.9]
              WhileStmts:
                ExprStmt [2.14:2.14]
                  AtomExpr INTCONST(2) [2.14:2.14]
            ExprStmt [3.3:3.3]
              AtomExpr INTCONST(3) [3.3:3.3]

  - name: while-several-statements
    rule: syntax.while
    source: |
      fun main() =
        while 2 < 1 do
          3,
          4,
          5
        end,
        6
    dump: |
      Program:
        FunDef main [1.1:7.3]
          Pars:
          Stmts:
            WhileStmt [2.3:6.5]
              BinExpr LTH [2.9:2.13]
                AtomExpr INTCONST(2) [2.9:2.9]
                AtomExpr INTCONST(1) [2.13:2.13]
              WhileStmts:
                ExprStmt [3.5:3.5]
                  AtomExpr INTCONST(3) [3.5:3.5]
                ExprStmt [4.5:4.5]
                  AtomExpr INTCONST(4) [4.5:4.5]
                ExprStmt [5.5:5.5]
                  AtomExpr INTCONST(5) [5.5:5.5]
            ExprStmt [7.3:7.3]
              AtomExpr INTCONST(6) [7.3:7.3]

  - name: while-nested
    rule: syntax.while
    source: |
      fun main() =
        while 0 do
          while 1 do 2 end,
          if 3 then 4 end
        end,
        5
    dump: |
      Program:
        FunDef main [1.1:6.3]
          Pars:
          Stmts:
            WhileStmt [2.3:5.5]
              AtomExpr INTCONST(0) [2.9:2.9]
              WhileStmts:
                WhileStmt [3.5:3.20]
                  AtomExpr INTCONST(1) [3.11:3.11]
                  WhileStmts:
                    ExprStmt [3.16:3.16]
                      AtomExpr INTCONST(2) [3.16:3.16]
                IfStmt [4.5:4.19]
                  AtomExpr INTCONST(3) [4.8:4.8]
                  IfThenStmts:
                    ExprStmt [4.15:4.15]
                      AtomExpr INTCONST(4) [4.15:4.15]
                  IfElseStmts:
            ExprStmt [6.3:6.3]
              AtomExpr INTCONST(5) [6.3:6.3]

  - name: while-then-for-do
    rule: syntax.while
    source: |
      var x = 0
      fun main() = while x then 2 end, 3
    error: {line: 2}
    twin: |
      var x = 0
      fun main() = while x do 2 end, 3

  - name: while-empty
    rule: syntax.while
    source: |
      var x = 0
      fun main() = while x do end, 3
    error: {line: 2}
    twin: |
      var x = 0
      fun main() = while x do 2 end, 3

  - name: while-no-end
    rule: syntax.while
    source: |
      var x = 0
      fun f() = while x do 2, 3 fun main() = 1
    error: {line: 2}
    twin: |
      var x = 0
      fun f() = while x do 2 end, 3 fun main() = 1

  - name: while-with-else
    rule: syntax.while
    source: |
      var x = 0
      fun main() = while x do 2 else 3 end, 4
    error: {line: 2}
    twin: |
      var x = 0
      fun main() = while x do 2, 3 end, 4

  - name: let-variable
    rule: syntax.let
    source: |
      fun main() =
        let var x = 1 in
          2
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
                  AtomExpr INTCONST(2) [3.5:3.5]

  - name: let-function
    rule: syntax.let
    source: |
      fun main() =
        let
          fun f() =
            1,
            2
        in
          3,
          4
        end
    dump: |
      Program:
        FunDef main [1.1:9.5]
          Pars:
          Stmts:
            LetStmt [2.3:9.5]
              LetDefs:
                FunDef f [3.5:5.7]
                  Pars:
                  Stmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(1) [4.7:4.7]
                    ExprStmt [5.7:5.7]
                      AtomExpr INTCONST(2) [5.7:5.7]
              LetStmts:
                ExprStmt [7.5:7.5]
                  AtomExpr INTCONST(3) [7.5:7.5]
                ExprStmt [8.5:8.5]
                  AtomExpr INTCONST(4) [8.5:8.5]

  - name: let-several-definitions
    rule: syntax.let
    source: |
      fun main() =
        let
          var x = 1, 2
          fun f(a) = 3
          var y = 4
        in
          5
        end
    dump: |
      Program:
        FunDef main [1.1:8.5]
          Pars:
          Stmts:
            LetStmt [2.3:8.5]
              LetDefs:
                VarDef x [3.5:3.16]
                  Inits:
                    Init 1* [3.13:3.13]
                      AtomExpr INTCONST(1) [3.13:3.13]
                    Init 1* [3.16:3.16]
                      AtomExpr INTCONST(2) [3.16:3.16]
                FunDef f [4.5:4.16]
                  Pars:
                    ParDef a [4.11:4.11]
                  Stmts:
                    ExprStmt [4.16:4.16]
                      AtomExpr INTCONST(3) [4.16:4.16]
                VarDef y [5.5:5.13]
                  Inits:
                    Init 1* [5.13:5.13]
                      AtomExpr INTCONST(4) [5.13:5.13]
              LetStmts:
                ExprStmt [7.5:7.5]
                  AtomExpr INTCONST(5) [7.5:7.5]

  - name: let-empty-definitions-before-in
    rule: syntax.let
    source: |
      fun main() =
        let
          fun getint()
          var x =
        in
          1
        end,
        let fun getint() in
          2
        end
    valid: true

  - name: let-nested
    rule: syntax.let
    source: |
      fun main() =
        let
          fun f() =
            let var x = 1 in
              2
            end
        in
          let var y = 3 in
            4
          end
        end
    dump: |
      Program:
        FunDef main [1.1:11.5]
          Pars:
          Stmts:
            LetStmt [2.3:11.5]
              LetDefs:
                FunDef f [3.5:6.9]
                  Pars:
                  Stmts:
                    LetStmt [4.7:6.9]
                      LetDefs:
                        VarDef x [4.11:4.19]
                          Inits:
                            Init 1* [4.19:4.19]
                              AtomExpr INTCONST(1) [4.19:4.19]
                      LetStmts:
                        ExprStmt [5.9:5.9]
                          AtomExpr INTCONST(2) [5.9:5.9]
              LetStmts:
                LetStmt [8.5:10.7]
                  LetDefs:
                    VarDef y [8.9:8.17]
                      Inits:
                        Init 1* [8.17:8.17]
                          AtomExpr INTCONST(3) [8.17:8.17]
                  LetStmts:
                    ExprStmt [9.7:9.7]
                      AtomExpr INTCONST(4) [9.7:9.7]

  - name: let-in-branches
    rule: syntax.let
    source: |
      fun main() =
        if 1 then
          let var x = 2 in
            3
          end
        else
          while 0 do
            let var y = 4 in
              5
            end
          end
        end,
        6
    dump: |
      Program:
        FunDef main [1.1:13.3]
          Pars:
          Stmts:
            IfStmt [2.3:12.5]
              AtomExpr INTCONST(1) [2.6:2.6]
              IfThenStmts:
                LetStmt [3.5:5.7]
                  LetDefs:
                    VarDef x [3.9:3.17]
                      Inits:
                        Init 1* [3.17:3.17]
                          AtomExpr INTCONST(2) [3.17:3.17]
                  LetStmts:
                    ExprStmt [4.7:4.7]
                      AtomExpr INTCONST(3) [4.7:4.7]
              IfElseStmts:
                WhileStmt [7.5:11.7]
                  AtomExpr INTCONST(0) [7.11:7.11]
                  WhileStmts:
                    LetStmt [8.7:10.9]
                      LetDefs:
                        VarDef y [8.11:8.19]
                          Inits:
                            Init 1* [8.19:8.19]
                              AtomExpr INTCONST(4) [8.19:8.19]
                      LetStmts:
                        ExprStmt [9.9:9.9]
                          AtomExpr INTCONST(5) [9.9:9.9]
            ExprStmt [13.3:13.3]
              AtomExpr INTCONST(6) [13.3:13.3]

  - name: let-no-definitions
    rule: syntax.let
    source: |
      var x = 1
      fun main() = let in 3 end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 in 3 end

  - name: let-no-in
    rule: syntax.let
    source: |
      var x = 1
      fun main() = let var y = 2 y end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 in y end

  - name: let-empty
    rule: syntax.let
    source: |
      var x = 1
      fun main() = let var y = 2 in end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 in 3 end

  - name: let-no-end
    rule: syntax.let
    source: |
      var x = 1
      fun f() = let var y = 2 in 3 fun main() = 1
    error: {line: 2}
    twin: |
      var x = 1
      fun f() = let var y = 2 in 3 end fun main() = 1

  - name: let-comma-between-definitions
    rule: syntax.let
    source: |
      var x = 1
      fun main() = let var y = 2, var z = 3 in 4 end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 var z = 3 in 4 end

  - name: let-as-operand
    rule: syntax.let
    source: |
      var x = 1
      fun main() = let var y = 2 in 3 end + 4
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 in 3 end, 4

  - name: let-definition-as-statement
    rule: syntax.let
    source: |
      var x = 1
      fun main() = let var y = 2 in var y = 3, 4 end
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = let var y = 2 in y = 3, 4 end
