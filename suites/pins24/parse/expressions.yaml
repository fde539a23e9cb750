# Operands, calls and operators, one at a time.
language: pins24
phase: parse
cases:
  - name: atom-char
    rule: syntax.atom
    source: |
      fun main() = 'a'
    dump: |
      Program:
        FunDef main [1.1:1.16]
          Pars:
          Stmts:
            ExprStmt [1.14:1.16]
              AtomExpr CHRCONST('a') [1.14:1.16]

  - name: atom-string
    rule: syntax.atom
    source: |
      fun main() = "ab"
    dump: |
      Program:
        FunDef main [1.1:1.17]
          Pars:
          Stmts:
            ExprStmt [1.14:1.17]
              AtomExpr STRCONST("ab") [1.14:1.17]

  - name: atom-name
    rule: syntax.atom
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
              NameExpr x [2.14:2.14]

  - name: atom-two-in-a-row
    rule: syntax.atom
    source: |
      var x = 1
      fun main() = x 2
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = x + 2

  - name: call-no-arguments
    rule: syntax.call
    source: |
      fun f() = 2
      fun main() = f()
    dump: |
      Program:
        FunDef f [1.1:1.11]
          Pars:
          Stmts:
            ExprStmt [1.11:1.11]
              AtomExpr INTCONST(2) [1.11:1.11]
        FunDef main [2.1:2.16]
          Pars:
          Stmts:
            ExprStmt [2.14:2.16]
              CallExpr f [2.14:2.16]
                Args:

  - name: call-in-order
    rule: syntax.call
    hint: A recursive rule easily builds its list backwards.
    source: |
      fun f(a, b, c) = 2
      fun main() = f(7, 'x', 5)
    dump: |
      Program:
        FunDef f [1.1:1.18]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [1.18:1.18]
              AtomExpr INTCONST(2) [1.18:1.18]
        FunDef main [2.1:2.25]
          Pars:
          Stmts:
            ExprStmt [2.14:2.25]
              CallExpr f [2.14:2.25]
                Args:
                  AtomExpr INTCONST(7) [2.16:2.16]
                  AtomExpr CHRCONST('x') [2.19:2.21]
                  AtomExpr INTCONST(5) [2.24:2.24]

  - name: call-nested
    rule: syntax.call
    source: |
      fun f(a, b) = 2
      fun main() = f(f(3, 4), f(5, 6))
    dump: |
      Program:
        FunDef f [1.1:1.15]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
          Stmts:
            ExprStmt [1.15:1.15]
              AtomExpr INTCONST(2) [1.15:1.15]
        FunDef main [2.1:2.32]
          Pars:
          Stmts:
            ExprStmt [2.14:2.32]
              CallExpr f [2.14:2.32]
                Args:
                  CallExpr f [2.16:2.22]
                    Args:
                      AtomExpr INTCONST(3) [2.18:2.18]
                      AtomExpr INTCONST(4) [2.21:2.21]
                  CallExpr f [2.25:2.31]
                    Args:
                      AtomExpr INTCONST(5) [2.27:2.27]
                      AtomExpr INTCONST(6) [2.30:2.30]

  - name: call-parenthesis-on-next-line
    rule: syntax.call
    source: |
      fun f(a) = 2
      fun main() = f
        (3)
    dump: |
      Program:
        FunDef f [1.1:1.12]
          Pars:
            ParDef a [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.12]
              AtomExpr INTCONST(2) [1.12:1.12]
        FunDef main [2.1:3.5]
          Pars:
          Stmts:
            ExprStmt [2.14:3.5]
              CallExpr f [2.14:3.5]
                Args:
                  AtomExpr INTCONST(3) [3.4:3.4]

  - name: call-trailing-comma
    rule: syntax.call
    hint: After a comma there must be another argument.
    source: |
      fun f(a) = 2
      fun main() = f(3,)
    error: {line: 2}
    twin: |
      fun f(a) = 2
      fun main() = f(3)

  - name: call-leading-comma
    rule: syntax.call
    source: |
      fun f(a) = 2
      fun main() = f(,3)
    error: {line: 2}
    twin: |
      fun f(a) = 2
      fun main() = f(3)

  - name: call-argument-cut-short
    rule: syntax.call
    source: |
      fun f(a) = 2
      fun main() = f(3 +)
    error: {line: 2}
    twin: |
      fun f(a) = 2
      fun main() = f(3 + 4)

  - name: call-no-comma
    rule: syntax.call
    source: |
      fun f(a, b) = 2
      fun main() = f(3 4)
    error: {line: 2}
    twin: |
      fun f(a, b) = 2
      fun main() = f(3, 4)

  - name: call-unclosed
    rule: syntax.call
    source: |
      fun f(a) = 2
      fun g() = f(3 fun main() = 1
    error: {line: 2}
    twin: |
      fun f(a) = 2
      fun g() = f(3) fun main() = 1

  - name: call-of-a-call
    rule: syntax.call
    source: |
      fun f(a) = 2
      fun main() = f(3)(4)
    error: {line: 2}
    twin: |
      fun f(a) = 2
      fun main() = f(3)

  - name: call-of-parentheses
    rule: syntax.call
    source: |
      fun f(a) = 2
      fun main() = (f)(3)
    error: {line: 2}
    twin: |
      fun f(a) = 2
      fun main() = f(3)

  - name: binary-add
    rule: syntax.binary
    source: |
      fun main() = 1 + 2
    dump: |
      Program:
        FunDef main [1.1:1.18]
          Pars:
          Stmts:
            ExprStmt [1.14:1.18]
              BinExpr ADD [1.14:1.18]
                AtomExpr INTCONST(1) [1.14:1.14]
                AtomExpr INTCONST(2) [1.18:1.18]

  - name: binary-arithmetic
    rule: syntax.binary
    source: |
      fun main() =
        1 - 2,
        3 * 4,
        5 / 6,
        7 % 8
    dump: |
      Program:
        FunDef main [1.1:5.7]
          Pars:
          Stmts:
            ExprStmt [2.3:2.7]
              BinExpr SUB [2.3:2.7]
                AtomExpr INTCONST(1) [2.3:2.3]
                AtomExpr INTCONST(2) [2.7:2.7]
            ExprStmt [3.3:3.7]
              BinExpr MUL [3.3:3.7]
                AtomExpr INTCONST(3) [3.3:3.3]
                AtomExpr INTCONST(4) [3.7:3.7]
            ExprStmt [4.3:4.7]
              BinExpr DIV [4.3:4.7]
                AtomExpr INTCONST(5) [4.3:4.3]
                AtomExpr INTCONST(6) [4.7:4.7]
            ExprStmt [5.3:5.7]
              BinExpr MOD [5.3:5.7]
                AtomExpr INTCONST(7) [5.3:5.3]
                AtomExpr INTCONST(8) [5.7:5.7]

  - name: binary-comparisons
    rule: syntax.binary
    source: |
      fun main() =
        1 == 2,
        1 != 2,
        1 < 2,
        1 > 2,
        1 <= 2,
        1 >= 2
    dump: |
      Program:
        FunDef main [1.1:7.8]
          Pars:
          Stmts:
            ExprStmt [2.3:2.8]
              BinExpr EQU [2.3:2.8]
                AtomExpr INTCONST(1) [2.3:2.3]
                AtomExpr INTCONST(2) [2.8:2.8]
            ExprStmt [3.3:3.8]
              BinExpr NEQ [3.3:3.8]
                AtomExpr INTCONST(1) [3.3:3.3]
                AtomExpr INTCONST(2) [3.8:3.8]
            ExprStmt [4.3:4.7]
              BinExpr LTH [4.3:4.7]
                AtomExpr INTCONST(1) [4.3:4.3]
                AtomExpr INTCONST(2) [4.7:4.7]
            ExprStmt [5.3:5.7]
              BinExpr GTH [5.3:5.7]
                AtomExpr INTCONST(1) [5.3:5.3]
                AtomExpr INTCONST(2) [5.7:5.7]
            ExprStmt [6.3:6.8]
              BinExpr LEQ [6.3:6.8]
                AtomExpr INTCONST(1) [6.3:6.3]
                AtomExpr INTCONST(2) [6.8:6.8]
            ExprStmt [7.3:7.8]
              BinExpr GEQ [7.3:7.8]
                AtomExpr INTCONST(1) [7.3:7.3]
                AtomExpr INTCONST(2) [7.8:7.8]

  - name: binary-logic
    rule: syntax.binary
    source: |
      fun main() =
        1 && 2,
        3 || 4
    dump: |
      Program:
        FunDef main [1.1:3.8]
          Pars:
          Stmts:
            ExprStmt [2.3:2.8]
              BinExpr AND [2.3:2.8]
                AtomExpr INTCONST(1) [2.3:2.3]
                AtomExpr INTCONST(2) [2.8:2.8]
            ExprStmt [3.3:3.8]
              BinExpr OR [3.3:3.8]
                AtomExpr INTCONST(3) [3.3:3.3]
                AtomExpr INTCONST(4) [3.8:3.8]

  - name: binary-no-left-operand
    rule: syntax.binary
    source: |
      var x = 1
      fun main() = * 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = 2 * 3

  - name: binary-no-right-operand
    rule: syntax.binary
    source: |
      var x = 1
      fun f() = 2 + fun main() = 1
    error: {line: 2}
    twin: |
      var x = 1
      fun f() = 2 + 3 fun main() = 1

  - name: binary-two-operators
    rule: syntax.binary
    source: |
      var x = 1
      fun main() = 2 + / 3
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = 2 + 3

  - name: parentheses-constant
    rule: syntax.parentheses
    source: |
      fun main() = (1)
    dump: |
      Program:
        FunDef main [1.1:1.16]
          Pars:
          Stmts:
            ExprStmt [1.14:1.16]
              AtomExpr INTCONST(1) [1.14:1.16]

  - name: parentheses-nested
    rule: syntax.parentheses
    source: |
      fun main() = ((((1))))
    dump: |
      Program:
        FunDef main [1.1:1.22]
          Pars:
          Stmts:
            ExprStmt [1.14:1.22]
              AtomExpr INTCONST(1) [1.14:1.22]

  - name: parentheses-right
    rule: syntax.parentheses
    source: |
      fun main() = 1 - (2 - 3)
    dump: |
      Program:
        FunDef main [1.1:1.24]
          Pars:
          Stmts:
            ExprStmt [1.14:1.24]
              BinExpr SUB [1.14:1.24]
                AtomExpr INTCONST(1) [1.14:1.14]
                BinExpr SUB [1.18:1.24]
                  AtomExpr INTCONST(2) [1.19:1.19]
                  AtomExpr INTCONST(3) [1.23:1.23]

  - name: parentheses-over-precedence
    rule: syntax.parentheses
    source: |
      fun main() = (1 + 2) * (3 || 4)
    dump: |
      Program:
        FunDef main [1.1:1.31]
          Pars:
          Stmts:
            ExprStmt [1.14:1.31]
              BinExpr MUL [1.14:1.31]
                BinExpr ADD [1.14:1.20]
                  AtomExpr INTCONST(1) [1.15:1.15]
                  AtomExpr INTCONST(2) [1.19:1.19]
                BinExpr OR [1.24:1.31]
                  AtomExpr INTCONST(3) [1.25:1.25]
                  AtomExpr INTCONST(4) [1.30:1.30]

  - name: parentheses-empty
    rule: syntax.parentheses
    source: |
      var x = 1
      fun main() = ()
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = (1)

  - name: parentheses-unclosed
    rule: syntax.parentheses
    source: |
      var x = 1
      fun f() = ((2) fun main() = 1
    error: {line: 2}
    twin: |
      var x = 1
      fun f() = ((2)) fun main() = 1

  - name: parentheses-list
    rule: syntax.parentheses
    source: |
      var x = 1
      fun main() = (1, 2)
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = (1 + 2)

  - name: prefix-minus
    rule: syntax.prefix
    source: |
      var x = 1
      fun main() = -x
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:2.15]
          Pars:
          Stmts:
            ExprStmt [2.14:2.15]
              UnExpr SUB [2.14:2.15]
                NameExpr x [2.15:2.15]

  - name: prefix-each
    rule: syntax.prefix
    source: |
      var x = 1
      fun main() =
        !x,
        +x,
        ^x
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:5.4]
          Pars:
          Stmts:
            ExprStmt [3.3:3.4]
              UnExpr NOT [3.3:3.4]
                NameExpr x [3.4:3.4]
            ExprStmt [4.3:4.4]
              UnExpr ADD [4.3:4.4]
                NameExpr x [4.4:4.4]
            ExprStmt [5.3:5.4]
              UnExpr MEMADDR [5.3:5.4]
                NameExpr x [5.4:5.4]

  - name: prefix-stacked
    rule: syntax.prefix
    source: |
      var x = 1
      fun main() = !-+^x
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:2.18]
          Pars:
          Stmts:
            ExprStmt [2.14:2.18]
              UnExpr NOT [2.14:2.18]
                UnExpr SUB [2.15:2.18]
                  UnExpr ADD [2.16:2.18]
                    UnExpr MEMADDR [2.17:2.18]
                      NameExpr x [2.18:2.18]

  - name: prefix-doubled
    rule: syntax.prefix
    source: |
      var x = 1
      fun main() =
        !!x,
        --x,
        ++x
    dump: |
      Program:
        VarDef x [1.1:1.9]
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
        FunDef main [2.1:5.5]
          Pars:
          Stmts:
            ExprStmt [3.3:3.5]
              UnExpr NOT [3.3:3.5]
                UnExpr NOT [3.4:3.5]
                  NameExpr x [3.5:3.5]
            ExprStmt [4.3:4.5]
              UnExpr SUB [4.3:4.5]
                UnExpr SUB [4.4:4.5]
                  NameExpr x [4.5:4.5]
            ExprStmt [5.3:5.5]
              UnExpr ADD [5.3:5.5]
                UnExpr ADD [5.4:5.5]
                  NameExpr x [5.5:5.5]

  - name: prefix-within-operand
    rule: syntax.prefix
    source: |
      fun f(x) =
        -(-x),
        !f(+x)
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:3.8]
          Pars:
            ParDef x [1.7:1.7]
          Stmts:
            ExprStmt [2.3:2.7]
              UnExpr SUB [2.3:2.7]
                UnExpr SUB [2.4:2.7]
                  NameExpr x [2.6:2.6]
            ExprStmt [3.3:3.8]
              UnExpr NOT [3.3:3.8]
                CallExpr f [3.4:3.8]
                  Args:
                    UnExpr ADD [3.6:3.7]
                      NameExpr x [3.7:3.7]
        FunDef main [4.1:4.14]
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]

  - name: prefix-not-before-every-binary
    rule: syntax.prefix
    hint: A prefix operator binds tighter than a comparison, so !a == b is (!a) == b.
    source: |
      fun f(a, b) =
        !a || !b,
        !a && !b,
        !a == !b,
        !a != !b,
        !a < !b,
        !a > !b,
        !a <= !b,
        !a >= !b,
        !a + !b,
        !a - !b,
        !a * !b,
        !a / !b,
        !a % !b
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:14.9]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
          Stmts:
            ExprStmt [2.3:2.10]
              BinExpr OR [2.3:2.10]
                UnExpr NOT [2.3:2.4]
                  NameExpr a [2.4:2.4]
                UnExpr NOT [2.9:2.10]
                  NameExpr b [2.10:2.10]
            ExprStmt [3.3:3.10]
              BinExpr AND [3.3:3.10]
                UnExpr NOT [3.3:3.4]
                  NameExpr a [3.4:3.4]
                UnExpr NOT [3.9:3.10]
                  NameExpr b [3.10:3.10]
            ExprStmt [4.3:4.10]
              BinExpr EQU [4.3:4.10]
                UnExpr NOT [4.3:4.4]
                  NameExpr a [4.4:4.4]
                UnExpr NOT [4.9:4.10]
                  NameExpr b [4.10:4.10]
            ExprStmt [5.3:5.10]
              BinExpr NEQ [5.3:5.10]
                UnExpr NOT [5.3:5.4]
                  NameExpr a [5.4:5.4]
                UnExpr NOT [5.9:5.10]
                  NameExpr b [5.10:5.10]
            ExprStmt [6.3:6.9]
              BinExpr LTH [6.3:6.9]
                UnExpr NOT [6.3:6.4]
                  NameExpr a [6.4:6.4]
                UnExpr NOT [6.8:6.9]
                  NameExpr b [6.9:6.9]
            ExprStmt [7.3:7.9]
              BinExpr GTH [7.3:7.9]
                UnExpr NOT [7.3:7.4]
                  NameExpr a [7.4:7.4]
                UnExpr NOT [7.8:7.9]
                  NameExpr b [7.9:7.9]
            ExprStmt [8.3:8.10]
              BinExpr LEQ [8.3:8.10]
                UnExpr NOT [8.3:8.4]
                  NameExpr a [8.4:8.4]
                UnExpr NOT [8.9:8.10]
                  NameExpr b [8.10:8.10]
            ExprStmt [9.3:9.10]
              BinExpr GEQ [9.3:9.10]
                UnExpr NOT [9.3:9.4]
                  NameExpr a [9.4:9.4]
                UnExpr NOT [9.9:9.10]
                  NameExpr b [9.10:9.10]
            ExprStmt [10.3:10.9]
              BinExpr ADD [10.3:10.9]
                UnExpr NOT [10.3:10.4]
                  NameExpr a [10.4:10.4]
                UnExpr NOT [10.8:10.9]
                  NameExpr b [10.9:10.9]
            ExprStmt [11.3:11.9]
              BinExpr SUB [11.3:11.9]
                UnExpr NOT [11.3:11.4]
                  NameExpr a [11.4:11.4]
                UnExpr NOT [11.8:11.9]
                  NameExpr b [11.9:11.9]
            ExprStmt [12.3:12.9]
              BinExpr MUL [12.3:12.9]
                UnExpr NOT [12.3:12.4]
                  NameExpr a [12.4:12.4]
                UnExpr NOT [12.8:12.9]
                  NameExpr b [12.9:12.9]
            ExprStmt [13.3:13.9]
              BinExpr DIV [13.3:13.9]
                UnExpr NOT [13.3:13.4]
                  NameExpr a [13.4:13.4]
                UnExpr NOT [13.8:13.9]
                  NameExpr b [13.9:13.9]
            ExprStmt [14.3:14.9]
              BinExpr MOD [14.3:14.9]
                UnExpr NOT [14.3:14.4]
                  NameExpr a [14.4:14.4]
                UnExpr NOT [14.8:14.9]
                  NameExpr b [14.9:14.9]
        FunDef main [15.1:15.14]
          Pars:
          Stmts:
            ExprStmt [15.14:15.14]
              AtomExpr INTCONST(1) [15.14:15.14]

  - name: prefix-add-before-every-binary
    rule: syntax.prefix
    source: |
      fun f(a, b) =
        +a || +b,
        +a && +b,
        +a == +b,
        +a != +b,
        +a < +b,
        +a > +b,
        +a <= +b,
        +a >= +b,
        +a + +b,
        +a - +b,
        +a * +b,
        +a / +b,
        +a % +b
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:14.9]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
          Stmts:
            ExprStmt [2.3:2.10]
              BinExpr OR [2.3:2.10]
                UnExpr ADD [2.3:2.4]
                  NameExpr a [2.4:2.4]
                UnExpr ADD [2.9:2.10]
                  NameExpr b [2.10:2.10]
            ExprStmt [3.3:3.10]
              BinExpr AND [3.3:3.10]
                UnExpr ADD [3.3:3.4]
                  NameExpr a [3.4:3.4]
                UnExpr ADD [3.9:3.10]
                  NameExpr b [3.10:3.10]
            ExprStmt [4.3:4.10]
              BinExpr EQU [4.3:4.10]
                UnExpr ADD [4.3:4.4]
                  NameExpr a [4.4:4.4]
                UnExpr ADD [4.9:4.10]
                  NameExpr b [4.10:4.10]
            ExprStmt [5.3:5.10]
              BinExpr NEQ [5.3:5.10]
                UnExpr ADD [5.3:5.4]
                  NameExpr a [5.4:5.4]
                UnExpr ADD [5.9:5.10]
                  NameExpr b [5.10:5.10]
            ExprStmt [6.3:6.9]
              BinExpr LTH [6.3:6.9]
                UnExpr ADD [6.3:6.4]
                  NameExpr a [6.4:6.4]
                UnExpr ADD [6.8:6.9]
                  NameExpr b [6.9:6.9]
            ExprStmt [7.3:7.9]
              BinExpr GTH [7.3:7.9]
                UnExpr ADD [7.3:7.4]
                  NameExpr a [7.4:7.4]
                UnExpr ADD [7.8:7.9]
                  NameExpr b [7.9:7.9]
            ExprStmt [8.3:8.10]
              BinExpr LEQ [8.3:8.10]
                UnExpr ADD [8.3:8.4]
                  NameExpr a [8.4:8.4]
                UnExpr ADD [8.9:8.10]
                  NameExpr b [8.10:8.10]
            ExprStmt [9.3:9.10]
              BinExpr GEQ [9.3:9.10]
                UnExpr ADD [9.3:9.4]
                  NameExpr a [9.4:9.4]
                UnExpr ADD [9.9:9.10]
                  NameExpr b [9.10:9.10]
            ExprStmt [10.3:10.9]
              BinExpr ADD [10.3:10.9]
                UnExpr ADD [10.3:10.4]
                  NameExpr a [10.4:10.4]
                UnExpr ADD [10.8:10.9]
                  NameExpr b [10.9:10.9]
            ExprStmt [11.3:11.9]
              BinExpr SUB [11.3:11.9]
                UnExpr ADD [11.3:11.4]
                  NameExpr a [11.4:11.4]
                UnExpr ADD [11.8:11.9]
                  NameExpr b [11.9:11.9]
            ExprStmt [12.3:12.9]
              BinExpr MUL [12.3:12.9]
                UnExpr ADD [12.3:12.4]
                  NameExpr a [12.4:12.4]
                UnExpr ADD [12.8:12.9]
                  NameExpr b [12.9:12.9]
            ExprStmt [13.3:13.9]
              BinExpr DIV [13.3:13.9]
                UnExpr ADD [13.3:13.4]
                  NameExpr a [13.4:13.4]
                UnExpr ADD [13.8:13.9]
                  NameExpr b [13.9:13.9]
            ExprStmt [14.3:14.9]
              BinExpr MOD [14.3:14.9]
                UnExpr ADD [14.3:14.4]
                  NameExpr a [14.4:14.4]
                UnExpr ADD [14.8:14.9]
                  NameExpr b [14.9:14.9]
        FunDef main [15.1:15.14]
          Pars:
          Stmts:
            ExprStmt [15.14:15.14]
              AtomExpr INTCONST(1) [15.14:15.14]

  - name: prefix-sub-before-every-binary
    rule: syntax.prefix
    source: |
      fun f(a, b) =
        -a || -b,
        -a && -b,
        -a == -b,
        -a != -b,
        -a < -b,
        -a > -b,
        -a <= -b,
        -a >= -b,
        -a + -b,
        -a - -b,
        -a * -b,
        -a / -b,
        -a % -b
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:14.9]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
          Stmts:
            ExprStmt [2.3:2.10]
              BinExpr OR [2.3:2.10]
                UnExpr SUB [2.3:2.4]
                  NameExpr a [2.4:2.4]
                UnExpr SUB [2.9:2.10]
                  NameExpr b [2.10:2.10]
            ExprStmt [3.3:3.10]
              BinExpr AND [3.3:3.10]
                UnExpr SUB [3.3:3.4]
                  NameExpr a [3.4:3.4]
                UnExpr SUB [3.9:3.10]
                  NameExpr b [3.10:3.10]
            ExprStmt [4.3:4.10]
              BinExpr EQU [4.3:4.10]
                UnExpr SUB [4.3:4.4]
                  NameExpr a [4.4:4.4]
                UnExpr SUB [4.9:4.10]
                  NameExpr b [4.10:4.10]
            ExprStmt [5.3:5.10]
              BinExpr NEQ [5.3:5.10]
                UnExpr SUB [5.3:5.4]
                  NameExpr a [5.4:5.4]
                UnExpr SUB [5.9:5.10]
                  NameExpr b [5.10:5.10]
            ExprStmt [6.3:6.9]
              BinExpr LTH [6.3:6.9]
                UnExpr SUB [6.3:6.4]
                  NameExpr a [6.4:6.4]
                UnExpr SUB [6.8:6.9]
                  NameExpr b [6.9:6.9]
            ExprStmt [7.3:7.9]
              BinExpr GTH [7.3:7.9]
                UnExpr SUB [7.3:7.4]
                  NameExpr a [7.4:7.4]
                UnExpr SUB [7.8:7.9]
                  NameExpr b [7.9:7.9]
            ExprStmt [8.3:8.10]
              BinExpr LEQ [8.3:8.10]
                UnExpr SUB [8.3:8.4]
                  NameExpr a [8.4:8.4]
                UnExpr SUB [8.9:8.10]
                  NameExpr b [8.10:8.10]
            ExprStmt [9.3:9.10]
              BinExpr GEQ [9.3:9.10]
                UnExpr SUB [9.3:9.4]
                  NameExpr a [9.4:9.4]
                UnExpr SUB [9.9:9.10]
                  NameExpr b [9.10:9.10]
            ExprStmt [10.3:10.9]
              BinExpr ADD [10.3:10.9]
                UnExpr SUB [10.3:10.4]
                  NameExpr a [10.4:10.4]
                UnExpr SUB [10.8:10.9]
                  NameExpr b [10.9:10.9]
            ExprStmt [11.3:11.9]
              BinExpr SUB [11.3:11.9]
                UnExpr SUB [11.3:11.4]
                  NameExpr a [11.4:11.4]
                UnExpr SUB [11.8:11.9]
                  NameExpr b [11.9:11.9]
            ExprStmt [12.3:12.9]
              BinExpr MUL [12.3:12.9]
                UnExpr SUB [12.3:12.4]
                  NameExpr a [12.4:12.4]
                UnExpr SUB [12.8:12.9]
                  NameExpr b [12.9:12.9]
            ExprStmt [13.3:13.9]
              BinExpr DIV [13.3:13.9]
                UnExpr SUB [13.3:13.4]
                  NameExpr a [13.4:13.4]
                UnExpr SUB [13.8:13.9]
                  NameExpr b [13.9:13.9]
            ExprStmt [14.3:14.9]
              BinExpr MOD [14.3:14.9]
                UnExpr SUB [14.3:14.4]
                  NameExpr a [14.4:14.4]
                UnExpr SUB [14.8:14.9]
                  NameExpr b [14.9:14.9]
        FunDef main [15.1:15.14]
          Pars:
          Stmts:
            ExprStmt [15.14:15.14]
              AtomExpr INTCONST(1) [15.14:15.14]

  - name: prefix-ptr-before-every-binary
    rule: syntax.prefix
    source: |
      fun f(a, b) =
        ^a || ^b,
        ^a && ^b,
        ^a == ^b,
        ^a != ^b,
        ^a < ^b,
        ^a > ^b,
        ^a <= ^b,
        ^a >= ^b,
        ^a + ^b,
        ^a - ^b,
        ^a * ^b,
        ^a / ^b,
        ^a % ^b
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:14.9]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
          Stmts:
            ExprStmt [2.3:2.10]
              BinExpr OR [2.3:2.10]
                UnExpr MEMADDR [2.3:2.4]
                  NameExpr a [2.4:2.4]
                UnExpr MEMADDR [2.9:2.10]
                  NameExpr b [2.10:2.10]
            ExprStmt [3.3:3.10]
              BinExpr AND [3.3:3.10]
                UnExpr MEMADDR [3.3:3.4]
                  NameExpr a [3.4:3.4]
                UnExpr MEMADDR [3.9:3.10]
                  NameExpr b [3.10:3.10]
            ExprStmt [4.3:4.10]
              BinExpr EQU [4.3:4.10]
                UnExpr MEMADDR [4.3:4.4]
                  NameExpr a [4.4:4.4]
                UnExpr MEMADDR [4.9:4.10]
                  NameExpr b [4.10:4.10]
            ExprStmt [5.3:5.10]
              BinExpr NEQ [5.3:5.10]
                UnExpr MEMADDR [5.3:5.4]
                  NameExpr a [5.4:5.4]
                UnExpr MEMADDR [5.9:5.10]
                  NameExpr b [5.10:5.10]
            ExprStmt [6.3:6.9]
              BinExpr LTH [6.3:6.9]
                UnExpr MEMADDR [6.3:6.4]
                  NameExpr a [6.4:6.4]
                UnExpr MEMADDR [6.8:6.9]
                  NameExpr b [6.9:6.9]
            ExprStmt [7.3:7.9]
              BinExpr GTH [7.3:7.9]
                UnExpr MEMADDR [7.3:7.4]
                  NameExpr a [7.4:7.4]
                UnExpr MEMADDR [7.8:7.9]
                  NameExpr b [7.9:7.9]
            ExprStmt [8.3:8.10]
              BinExpr LEQ [8.3:8.10]
                UnExpr MEMADDR [8.3:8.4]
                  NameExpr a [8.4:8.4]
                UnExpr MEMADDR [8.9:8.10]
                  NameExpr b [8.10:8.10]
            ExprStmt [9.3:9.10]
              BinExpr GEQ [9.3:9.10]
                UnExpr MEMADDR [9.3:9.4]
                  NameExpr a [9.4:9.4]
                UnExpr MEMADDR [9.9:9.10]
                  NameExpr b [9.10:9.10]
            ExprStmt [10.3:10.9]
              BinExpr ADD [10.3:10.9]
                UnExpr MEMADDR [10.3:10.4]
                  NameExpr a [10.4:10.4]
                UnExpr MEMADDR [10.8:10.9]
                  NameExpr b [10.9:10.9]
            ExprStmt [11.3:11.9]
              BinExpr SUB [11.3:11.9]
                UnExpr MEMADDR [11.3:11.4]
                  NameExpr a [11.4:11.4]
                UnExpr MEMADDR [11.8:11.9]
                  NameExpr b [11.9:11.9]
            ExprStmt [12.3:12.9]
              BinExpr MUL [12.3:12.9]
                UnExpr MEMADDR [12.3:12.4]
                  NameExpr a [12.4:12.4]
                UnExpr MEMADDR [12.8:12.9]
                  NameExpr b [12.9:12.9]
            ExprStmt [13.3:13.9]
              BinExpr DIV [13.3:13.9]
                UnExpr MEMADDR [13.3:13.4]
                  NameExpr a [13.4:13.4]
                UnExpr MEMADDR [13.8:13.9]
                  NameExpr b [13.9:13.9]
            ExprStmt [14.3:14.9]
              BinExpr MOD [14.3:14.9]
                UnExpr MEMADDR [14.3:14.4]
                  NameExpr a [14.4:14.4]
                UnExpr MEMADDR [14.8:14.9]
                  NameExpr b [14.9:14.9]
        FunDef main [15.1:15.14]
          Pars:
          Stmts:
            ExprStmt [15.14:15.14]
              AtomExpr INTCONST(1) [15.14:15.14]

  - name: prefix-no-operand
    rule: syntax.prefix
    source: |
      var x = 1
      fun main() = (!)
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = (!x)

  - name: prefix-not-as-binary
    rule: syntax.prefix
    source: |
      var x = 1
      fun main() = x ! x
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = x != x

  - name: postfix-name
    rule: syntax.postfix
    source: |
      fun f(p) = p^
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.13]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.13]
              UnExpr VALUEAT [1.12:1.13]
                NameExpr p [1.12:1.12]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: postfix-repeated
    rule: syntax.postfix
    source: |
      fun f(p) = p^^^
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.15]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.15]
              UnExpr VALUEAT [1.12:1.15]
                UnExpr VALUEAT [1.12:1.14]
                  UnExpr VALUEAT [1.12:1.13]
                    NameExpr p [1.12:1.12]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: postfix-on-every-operand
    rule: syntax.postfix
    source: |
      fun f(p) =
        f(p)^,
        (p + 4)^,
        "a"^,
        8^,
        'a'^
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:6.6]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            ExprStmt [2.3:2.7]
              UnExpr VALUEAT [2.3:2.7]
                CallExpr f [2.3:2.6]
                  Args:
                    NameExpr p [2.5:2.5]
            ExprStmt [3.3:3.10]
              UnExpr VALUEAT [3.3:3.10]
                BinExpr ADD [3.3:3.9]
                  NameExpr p [3.4:3.4]
                  AtomExpr INTCONST(4) [3.8:3.8]
            ExprStmt [4.3:4.6]
              UnExpr VALUEAT [4.3:4.6]
                AtomExpr STRCONST("a") [4.3:4.5]
            ExprStmt [5.3:5.4]
              UnExpr VALUEAT [5.3:5.4]
                AtomExpr INTCONST(8) [5.3:5.3]
            ExprStmt [6.3:6.6]
              UnExpr VALUEAT [6.3:6.6]
                AtomExpr CHRCONST('a') [6.3:6.5]
        FunDef main [7.1:7.14]
          Pars:
          Stmts:
            ExprStmt [7.14:7.14]
              AtomExpr INTCONST(1) [7.14:7.14]

  - name: postfix-under-prefix
    rule: syntax.postfix
    hint: Postfix ^ binds tighter, so -p^ is -(p^).
    source: |
      fun f(p) =
        -p^,
        !p^,
        +p^,
        ^p^
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:5.5]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            ExprStmt [2.3:2.5]
              UnExpr SUB [2.3:2.5]
                UnExpr VALUEAT [2.4:2.5]
                  NameExpr p [2.4:2.4]
            ExprStmt [3.3:3.5]
              UnExpr NOT [3.3:3.5]
                UnExpr VALUEAT [3.4:3.5]
                  NameExpr p [3.4:3.4]
            ExprStmt [4.3:4.5]
              UnExpr ADD [4.3:4.5]
                UnExpr VALUEAT [4.4:4.5]
                  NameExpr p [4.4:4.4]
            ExprStmt [5.3:5.5]
              UnExpr MEMADDR [5.3:5.5]
                UnExpr VALUEAT [5.4:5.5]
                  NameExpr p [5.4:5.4]
        FunDef main [6.1:6.14]
          Pars:
          Stmts:
            ExprStmt [6.14:6.14]
              AtomExpr INTCONST(1) [6.14:6.14]

  - name: postfix-over-parenthesised-prefix
    rule: syntax.postfix
    source: |
      fun f(p) = (^p)^
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.16]
          Pars:
            ParDef p [1.7:1.7]
          Stmts:
            ExprStmt [1.12:1.16]
              UnExpr VALUEAT [1.12:1.16]
                UnExpr MEMADDR [1.12:1.15]
                  NameExpr p [1.14:1.14]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: postfix-beside-binary
    rule: syntax.postfix
    source: |
      fun f(p, q) =
        p^ * q^,
        p^ - q^,
        p^ < q^
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.9]
          Pars:
            ParDef p [1.7:1.7]
            ParDef q [1.10:1.10]
          Stmts:
            ExprStmt [2.3:2.9]
              BinExpr MUL [2.3:2.9]
                UnExpr VALUEAT [2.3:2.4]
                  NameExpr p [2.3:2.3]
                UnExpr VALUEAT [2.8:2.9]
                  NameExpr q [2.8:2.8]
            ExprStmt [3.3:3.9]
              BinExpr SUB [3.3:3.9]
                UnExpr VALUEAT [3.3:3.4]
                  NameExpr p [3.3:3.3]
                UnExpr VALUEAT [3.8:3.9]
                  NameExpr q [3.8:3.8]
            ExprStmt [4.3:4.9]
              BinExpr LTH [4.3:4.9]
                UnExpr VALUEAT [4.3:4.4]
                  NameExpr p [4.3:4.3]
                UnExpr VALUEAT [4.8:4.9]
                  NameExpr q [4.8:4.8]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: postfix-as-binary
    rule: syntax.postfix
    source: |
      fun main() = 1
      fun f(p, q) = p ^ q
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(p, q) = p ^ + q
