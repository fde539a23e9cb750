# Programs, functions and variables. In a rejection, the fault and the token after it share a
# line.
language: pins24
phase: parse
cases:
  - name: function-smallest
    rule: syntax.function
    source: |
      fun main() = 1
    dump: |
      Program:
        FunDef main [1.1:1.14]
          Pars:
          Stmts:
            ExprStmt [1.14:1.14]
              AtomExpr INTCONST(1) [1.14:1.14]

  - name: function-no-body
    rule: syntax.function
    hint: The = and the statements are optional. That is how system functions are declared.
    source: |
      fun getint()
      fun main() = 1
    dump: |
      Program:
        FunDef getint [1.1:1.12]
          Pars:
          Stmts:
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: function-no-body-last
    rule: syntax.function
    source: |
      fun main() = 1
      fun getint()
    dump: |
      Program:
        FunDef main [1.1:1.14]
          Pars:
          Stmts:
            ExprStmt [1.14:1.14]
              AtomExpr INTCONST(1) [1.14:1.14]
        FunDef getint [2.1:2.12]
          Pars:
          Stmts:

  - name: function-no-name
    rule: syntax.function
    source: |
      fun main() = 1
      fun () = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f() = 2

  - name: function-keyword-as-name
    rule: syntax.function
    source: |
      fun main() = 1
      fun end() = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun stop() = 2

  - name: function-no-parentheses
    rule: syntax.function
    source: |
      fun main() = 1
      fun f = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f() = 2

  - name: function-no-equals
    rule: syntax.function
    hint: After the last definition the file must end. Check that the parser does not just stop there.
    source: |
      fun main() = 1
      fun f() 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f() = 2

  - name: function-empty-body
    rule: syntax.function
    source: |
      var x = 1
      fun f() = fun main() = 1
    error: {line: 2}
    twin: |
      var x = 1
      fun f() = 2 fun main() = 1

  - name: program-two-functions
    rule: syntax.program
    source: |
      fun f() = 2
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.11]
          Pars:
          Stmts:
            ExprStmt [1.11:1.11]
              AtomExpr INTCONST(2) [1.11:1.11]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: program-mixed
    rule: syntax.program
    source: |
      var a = 1
      fun f() = 2
      var b = 3
      var c = 4
      fun main() = 5
    dump: |
      Program:
        VarDef a [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef f [2.1:2.11]
          Pars:
          Stmts:
            ExprStmt [2.11:2.11]
              AtomExpr INTCONST(2) [2.11:2.11]
        VarDef b [3.1:3.9]
          Inits:
            Init 1* [3.9:3.9]
              AtomExpr INTCONST(3) [3.9:3.9]
        VarDef c [4.1:4.9]
          Inits:
            Init 1* [4.9:4.9]
              AtomExpr INTCONST(4) [4.9:4.9]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(5) [5.14:5.14]

  - name: program-one-line
    rule: syntax.program
    source: "var a = 1 fun f() = 2 fun main() = 3"
    dump: |
      Program:
        VarDef a [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef f [1.11:1.21]
          Pars:
          Stmts:
            ExprStmt [1.21:1.21]
              AtomExpr INTCONST(2) [1.21:1.21]
        FunDef main [1.23:1.36]
          Pars:
          Stmts:
            ExprStmt [1.36:1.36]
              AtomExpr INTCONST(3) [1.36:1.36]

  - name: program-a-token-a-line
    rule: syntax.program
    source: |
      fun
      main
      (
      )
      =
      1
    dump: |
      Program:
        FunDef main [1.1:6.1]
          Pars:
          Stmts:
            ExprStmt [6.1:6.1]
              AtomExpr INTCONST(1) [6.1:6.1]

  - name: program-comma-between
    rule: syntax.program
    source: |
      var a = 1
      fun f() = 2, fun main() = 1
    error: {line: 2}
    twin: |
      var a = 1
      fun f() = 2 fun main() = 1

  - name: program-statement-first
    rule: syntax.program
    source: " x = 1\nfun main() = 1\n"
    error: {line: 1}
    twin: |
      var x = 1
      fun main() = 1

  - name: program-end-after-last
    rule: syntax.program
    source: |
      var a = 1
      fun main() = 1 end
    error: {line: 2}
    twin: |
      var a = 1
      fun main() = 1

  - name: program-parenthesis-after-last
    rule: syntax.program
    source: |
      var a = 1
      fun main() = 1)
    error: {line: 2}
    twin: |
      var a = 1
      fun main() = 1

  - name: parameters-one
    rule: syntax.parameters
    source: |
      fun f(a) = 2
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.12]
          Pars:
            ParDef a [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.12]
              AtomExpr INTCONST(2) [1.12:1.12]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: parameters-in-order
    rule: syntax.parameters
    hint: A recursive rule easily builds its list backwards.
    source: |
      fun f(c, a, d, b) = 2
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.21]
          Pars:
            ParDef c [1.7:1.7]
            ParDef a [1.10:1.10]
            ParDef d [1.13:1.13]
            ParDef b [1.16:1.16]
          Stmts:
            ExprStmt [1.21:1.21]
              AtomExpr INTCONST(2) [1.21:1.21]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: parameters-trailing-comma
    rule: syntax.parameters
    hint: After a comma there must be another parameter.
    source: |
      fun main() = 1
      fun f(a,) = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a) = 2

  - name: parameters-leading-comma
    rule: syntax.parameters
    source: |
      fun main() = 1
      fun f(,a) = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a) = 2

  - name: parameters-no-comma
    rule: syntax.parameters
    source: |
      fun main() = 1
      fun f(a b) = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b) = 2

  - name: parameters-constant
    rule: syntax.parameters
    source: |
      fun main() = 1
      fun f(1) = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a) = 2

  - name: parameters-unclosed
    rule: syntax.parameters
    source: |
      fun main() = 1
      fun f(a = 2
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a) = 2

  - name: variable-integer
    rule: syntax.variable
    source: |
      var x = 5
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(5) [1.9:1.9]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: variable-list
    rule: syntax.variable
    source: |
      var x = 5, 'b', "cd", 8
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.23]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(5) [1.9:1.9]
            Init 1* [1.12:1.14]
              AtomExpr CHRCONST('b') [1.12:1.14]
            Init 1* [1.17:1.20]
              AtomExpr STRCONST("cd") [1.17:1.20]
            Init 1* [1.23:1.23]
              AtomExpr INTCONST(8) [1.23:1.23]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: variable-empty
    rule: syntax.no-initializer
    source: |
      var x =
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.7]
          Inits:
            Init 1* [0.0:0.0]
              AtomExpr INTCONST(0) [0.0:0.0]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: variable-empty-last
    rule: syntax.variable
    source: |
      fun main() = 1
      var x =
    valid: true

  - name: variable-no-equals
    rule: syntax.variable
    source: |
      var x fun main() = 1
    error: {line: 1}
    twin: |
      var x = fun main() = 1

  - name: variable-no-name
    rule: syntax.variable
    source: |
      fun main() = 1
      var = 5
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 5

  - name: variable-trailing-comma
    rule: syntax.variable
    source: |
      var a = 1
      var x = 5, fun main() = 1
    error: {line: 2}
    twin: |
      var a = 1
      var x = 5 fun main() = 1

  - name: variable-leading-comma
    rule: syntax.variable
    source: |
      fun main() = 1
      var x = , 5
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 5

  - name: variable-no-comma
    rule: syntax.variable
    source: |
      fun main() = 1
      var x = 5 6
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 5, 6

  - name: initializer-repeated-integer
    rule: syntax.initializer
    source: |
      var x = 3 * 5
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.13]
          Inits:
            Init 3* [1.9:1.13]
              AtomExpr INTCONST(5) [1.13:1.13]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: initializer-repeated-char
    rule: syntax.initializer
    source: |
      var x = 3 * 'a'
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.15]
          Inits:
            Init 3* [1.9:1.15]
              AtomExpr CHRCONST('a') [1.13:1.15]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: initializer-repeated-string
    rule: syntax.initializer
    source: |
      var x = 3 * "ab"
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.16]
          Inits:
            Init 3* [1.9:1.16]
              AtomExpr STRCONST("ab") [1.13:1.16]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: initializer-mixed
    rule: syntax.initializer
    source: |
      var x = 2, 3 * 4, 5, 6 * 'a', "b"
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.33]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(2) [1.9:1.9]
            Init 3* [1.12:1.16]
              AtomExpr INTCONST(4) [1.16:1.16]
            Init 1* [1.19:1.19]
              AtomExpr INTCONST(5) [1.19:1.19]
            Init 6* [1.22:1.28]
              AtomExpr CHRCONST('a') [1.26:1.28]
            Init 1* [1.31:1.33]
              AtomExpr STRCONST("b") [1.31:1.33]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: initializer-name
    rule: syntax.initializer
    source: |
      fun main() = 1
      var a = 1
      var x = a
    error: {line: 3}
    twin: |
      fun main() = 1
      var a = 1
      var x = 1

  - name: initializer-sum
    rule: syntax.initializer
    source: |
      fun main() = 1
      var x = 2 + 3
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 2 * 3

  - name: initializer-parenthesised
    rule: syntax.initializer
    source: |
      fun main() = 1
      var x = (5)
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 5

  - name: initializer-char-count
    rule: syntax.initializer
    hint: Only an integer constant can be a repeat count.
    source: |
      fun main() = 1
      var x = 'a' * 3
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 2 * 3

  - name: initializer-two-counts
    rule: syntax.initializer
    source: |
      fun main() = 1
      var x = 2 * 3 * 4
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 2 * 3

  - name: initializer-count-alone
    rule: syntax.initializer
    source: |
      var a = 1
      var x = 2 * fun main() = 1
    error: {line: 2}
    twin: |
      var a = 1
      var x = 2 * 3 fun main() = 1
