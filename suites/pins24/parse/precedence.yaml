# Every pair of binary operators, in both orders.
language: pins24
phase: parse
cases:
  - name: left-associative-sub
    rule: syntax.left-associative
    hint: This is (1 - 2) - 3. A rule that calls itself on the right gives the other tree.
    source: |
      fun main() = 1 - 2 - 3
    dump: |
      Program:
        FunDef main [1.1:1.22]
          Pars:
          Stmts:
            ExprStmt [1.14:1.22]
              BinExpr SUB [1.14:1.22]
                BinExpr SUB [1.14:1.18]
                  AtomExpr INTCONST(1) [1.14:1.14]
                  AtomExpr INTCONST(2) [1.18:1.18]
                AtomExpr INTCONST(3) [1.22:1.22]

  - name: left-associative-div
    rule: syntax.left-associative
    hint: This is (8 / 4) / 2. A rule that calls itself on the right gives the other tree.
    source: |
      fun main() = 8 / 4 / 2
    dump: |
      Program:
        FunDef main [1.1:1.22]
          Pars:
          Stmts:
            ExprStmt [1.14:1.22]
              BinExpr DIV [1.14:1.22]
                BinExpr DIV [1.14:1.18]
                  AtomExpr INTCONST(8) [1.14:1.14]
                  AtomExpr INTCONST(4) [1.18:1.18]
                AtomExpr INTCONST(2) [1.22:1.22]

  - name: left-associative-additive-then-additive
    rule: syntax.left-associative
    source: |
      fun f(a, b, c) =
        a + b + c,
        a + b - c,
        a - b + c,
        a - b - c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:5.11]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.11]
              BinExpr ADD [2.3:2.11]
                BinExpr ADD [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.11:2.11]
            ExprStmt [3.3:3.11]
              BinExpr SUB [3.3:3.11]
                BinExpr ADD [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.11:3.11]
            ExprStmt [4.3:4.11]
              BinExpr ADD [4.3:4.11]
                BinExpr SUB [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.11:4.11]
            ExprStmt [5.3:5.11]
              BinExpr SUB [5.3:5.11]
                BinExpr SUB [5.3:5.7]
                  NameExpr a [5.3:5.3]
                  NameExpr b [5.7:5.7]
                NameExpr c [5.11:5.11]
        FunDef main [6.1:6.14]
          Pars:
          Stmts:
            ExprStmt [6.14:6.14]
              AtomExpr INTCONST(1) [6.14:6.14]

  - name: left-associative-multiplicative-then-multiplicative
    rule: syntax.left-associative
    source: |
      fun f(a, b, c) =
        a * b * c,
        a * b / c,
        a * b % c,
        a / b * c,
        a / b / c,
        a / b % c,
        a % b * c,
        a % b / c,
        a % b % c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:10.11]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.11]
              BinExpr MUL [2.3:2.11]
                BinExpr MUL [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.11:2.11]
            ExprStmt [3.3:3.11]
              BinExpr DIV [3.3:3.11]
                BinExpr MUL [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.11:3.11]
            ExprStmt [4.3:4.11]
              BinExpr MOD [4.3:4.11]
                BinExpr MUL [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.11:4.11]
            ExprStmt [5.3:5.11]
              BinExpr MUL [5.3:5.11]
                BinExpr DIV [5.3:5.7]
                  NameExpr a [5.3:5.3]
                  NameExpr b [5.7:5.7]
                NameExpr c [5.11:5.11]
            ExprStmt [6.3:6.11]
              BinExpr DIV [6.3:6.11]
                BinExpr DIV [6.3:6.7]
                  NameExpr a [6.3:6.3]
                  NameExpr b [6.7:6.7]
                NameExpr c [6.11:6.11]
            ExprStmt [7.3:7.11]
              BinExpr MOD [7.3:7.11]
                BinExpr DIV [7.3:7.7]
                  NameExpr a [7.3:7.3]
                  NameExpr b [7.7:7.7]
                NameExpr c [7.11:7.11]
            ExprStmt [8.3:8.11]
              BinExpr MUL [8.3:8.11]
                BinExpr MOD [8.3:8.7]
                  NameExpr a [8.3:8.3]
                  NameExpr b [8.7:8.7]
                NameExpr c [8.11:8.11]
            ExprStmt [9.3:9.11]
              BinExpr DIV [9.3:9.11]
                BinExpr MOD [9.3:9.7]
                  NameExpr a [9.3:9.3]
                  NameExpr b [9.7:9.7]
                NameExpr c [9.11:9.11]
            ExprStmt [10.3:10.11]
              BinExpr MOD [10.3:10.11]
                BinExpr MOD [10.3:10.7]
                  NameExpr a [10.3:10.3]
                  NameExpr b [10.7:10.7]
                NameExpr c [10.11:10.11]
        FunDef main [11.1:11.14]
          Pars:
          Stmts:
            ExprStmt [11.14:11.14]
              AtomExpr INTCONST(1) [11.14:11.14]

  - name: left-associative-long-chain
    rule: syntax.left-associative
    source: |
      fun main() =
        1 - 2 + 3 - 4 + 5,
        1 * 2 / 3 % 4 * 5
    dump: |
      Program:
        FunDef main [1.1:3.19]
          Pars:
          Stmts:
            ExprStmt [2.3:2.19]
              BinExpr ADD [2.3:2.19]
                BinExpr SUB [2.3:2.15]
                  BinExpr ADD [2.3:2.11]
                    BinExpr SUB [2.3:2.7]
                      AtomExpr INTCONST(1) [2.3:2.3]
                      AtomExpr INTCONST(2) [2.7:2.7]
                    AtomExpr INTCONST(3) [2.11:2.11]
                  AtomExpr INTCONST(4) [2.15:2.15]
                AtomExpr INTCONST(5) [2.19:2.19]
            ExprStmt [3.3:3.19]
              BinExpr MUL [3.3:3.19]
                BinExpr MOD [3.3:3.15]
                  BinExpr DIV [3.3:3.11]
                    BinExpr MUL [3.3:3.7]
                      AtomExpr INTCONST(1) [3.3:3.3]
                      AtomExpr INTCONST(2) [3.7:3.7]
                    AtomExpr INTCONST(3) [3.11:3.11]
                  AtomExpr INTCONST(4) [3.15:3.15]
                AtomExpr INTCONST(5) [3.19:3.19]

  - name: precedence-product-smallest
    rule: syntax.precedence-product
    source: |
      fun main() = 1 + 2 * 3
    dump: |
      Program:
        FunDef main [1.1:1.22]
          Pars:
          Stmts:
            ExprStmt [1.14:1.22]
              BinExpr ADD [1.14:1.22]
                AtomExpr INTCONST(1) [1.14:1.14]
                BinExpr MUL [1.18:1.22]
                  AtomExpr INTCONST(2) [1.18:1.18]
                  AtomExpr INTCONST(3) [1.22:1.22]

  - name: precedence-product-additive-then-multiplicative
    rule: syntax.precedence-product
    source: |
      fun f(a, b, c) =
        a + b * c,
        a + b / c,
        a + b % c,
        a - b * c,
        a - b / c,
        a - b % c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:7.11]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.11]
              BinExpr ADD [2.3:2.11]
                NameExpr a [2.3:2.3]
                BinExpr MUL [2.7:2.11]
                  NameExpr b [2.7:2.7]
                  NameExpr c [2.11:2.11]
            ExprStmt [3.3:3.11]
              BinExpr ADD [3.3:3.11]
                NameExpr a [3.3:3.3]
                BinExpr DIV [3.7:3.11]
                  NameExpr b [3.7:3.7]
                  NameExpr c [3.11:3.11]
            ExprStmt [4.3:4.11]
              BinExpr ADD [4.3:4.11]
                NameExpr a [4.3:4.3]
                BinExpr MOD [4.7:4.11]
                  NameExpr b [4.7:4.7]
                  NameExpr c [4.11:4.11]
            ExprStmt [5.3:5.11]
              BinExpr SUB [5.3:5.11]
                NameExpr a [5.3:5.3]
                BinExpr MUL [5.7:5.11]
                  NameExpr b [5.7:5.7]
                  NameExpr c [5.11:5.11]
            ExprStmt [6.3:6.11]
              BinExpr SUB [6.3:6.11]
                NameExpr a [6.3:6.3]
                BinExpr DIV [6.7:6.11]
                  NameExpr b [6.7:6.7]
                  NameExpr c [6.11:6.11]
            ExprStmt [7.3:7.11]
              BinExpr SUB [7.3:7.11]
                NameExpr a [7.3:7.3]
                BinExpr MOD [7.7:7.11]
                  NameExpr b [7.7:7.7]
                  NameExpr c [7.11:7.11]
        FunDef main [8.1:8.14]
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: precedence-product-multiplicative-then-additive
    rule: syntax.precedence-product
    source: |
      fun f(a, b, c) =
        a * b + c,
        a * b - c,
        a / b + c,
        a / b - c,
        a % b + c,
        a % b - c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:7.11]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.11]
              BinExpr ADD [2.3:2.11]
                BinExpr MUL [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.11:2.11]
            ExprStmt [3.3:3.11]
              BinExpr SUB [3.3:3.11]
                BinExpr MUL [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.11:3.11]
            ExprStmt [4.3:4.11]
              BinExpr ADD [4.3:4.11]
                BinExpr DIV [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.11:4.11]
            ExprStmt [5.3:5.11]
              BinExpr SUB [5.3:5.11]
                BinExpr DIV [5.3:5.7]
                  NameExpr a [5.3:5.3]
                  NameExpr b [5.7:5.7]
                NameExpr c [5.11:5.11]
            ExprStmt [6.3:6.11]
              BinExpr ADD [6.3:6.11]
                BinExpr MOD [6.3:6.7]
                  NameExpr a [6.3:6.3]
                  NameExpr b [6.7:6.7]
                NameExpr c [6.11:6.11]
            ExprStmt [7.3:7.11]
              BinExpr SUB [7.3:7.11]
                BinExpr MOD [7.3:7.7]
                  NameExpr a [7.3:7.3]
                  NameExpr b [7.7:7.7]
                NameExpr c [7.11:7.11]
        FunDef main [8.1:8.14]
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: precedence-product-both-sides
    rule: syntax.precedence-product
    source: |
      fun main() = 1 * 2 + 3 * 4 - 5 / 6
    dump: |
      Program:
        FunDef main [1.1:1.34]
          Pars:
          Stmts:
            ExprStmt [1.14:1.34]
              BinExpr SUB [1.14:1.34]
                BinExpr ADD [1.14:1.26]
                  BinExpr MUL [1.14:1.18]
                    AtomExpr INTCONST(1) [1.14:1.14]
                    AtomExpr INTCONST(2) [1.18:1.18]
                  BinExpr MUL [1.22:1.26]
                    AtomExpr INTCONST(3) [1.22:1.22]
                    AtomExpr INTCONST(4) [1.26:1.26]
                BinExpr DIV [1.30:1.34]
                  AtomExpr INTCONST(5) [1.30:1.30]
                  AtomExpr INTCONST(6) [1.34:1.34]

  - name: precedence-comparison-smallest
    rule: syntax.precedence-comparison
    hint: This is 1 < (2 + 3).
    source: |
      fun main() = 1 < 2 + 3
    dump: |
      Program:
        FunDef main [1.1:1.22]
          Pars:
          Stmts:
            ExprStmt [1.14:1.22]
              BinExpr LTH [1.14:1.22]
                AtomExpr INTCONST(1) [1.14:1.14]
                BinExpr ADD [1.18:1.22]
                  AtomExpr INTCONST(2) [1.18:1.18]
                  AtomExpr INTCONST(3) [1.22:1.22]

  - name: precedence-comparison-comparison-then-additive
    rule: syntax.precedence-comparison
    source: |
      fun f(a, b, c) =
        a == b + c,
        a == b - c,
        a != b + c,
        a != b - c,
        a < b + c,
        a < b - c,
        a > b + c,
        a > b - c,
        a <= b + c,
        a <= b - c,
        a >= b + c,
        a >= b - c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:13.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr EQU [2.3:2.12]
                NameExpr a [2.3:2.3]
                BinExpr ADD [2.8:2.12]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr EQU [3.3:3.12]
                NameExpr a [3.3:3.3]
                BinExpr SUB [3.8:3.12]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.12]
              BinExpr NEQ [4.3:4.12]
                NameExpr a [4.3:4.3]
                BinExpr ADD [4.8:4.12]
                  NameExpr b [4.8:4.8]
                  NameExpr c [4.12:4.12]
            ExprStmt [5.3:5.12]
              BinExpr NEQ [5.3:5.12]
                NameExpr a [5.3:5.3]
                BinExpr SUB [5.8:5.12]
                  NameExpr b [5.8:5.8]
                  NameExpr c [5.12:5.12]
            ExprStmt [6.3:6.11]
              BinExpr LTH [6.3:6.11]
                NameExpr a [6.3:6.3]
                BinExpr ADD [6.7:6.11]
                  NameExpr b [6.7:6.7]
                  NameExpr c [6.11:6.11]
            ExprStmt [7.3:7.11]
              BinExpr LTH [7.3:7.11]
                NameExpr a [7.3:7.3]
                BinExpr SUB [7.7:7.11]
                  NameExpr b [7.7:7.7]
                  NameExpr c [7.11:7.11]
            ExprStmt [8.3:8.11]
              BinExpr GTH [8.3:8.11]
                NameExpr a [8.3:8.3]
                BinExpr ADD [8.7:8.11]
                  NameExpr b [8.7:8.7]
                  NameExpr c [8.11:8.11]
            ExprStmt [9.3:9.11]
              BinExpr GTH [9.3:9.11]
                NameExpr a [9.3:9.3]
                BinExpr SUB [9.7:9.11]
                  NameExpr b [9.7:9.7]
                  NameExpr c [9.11:9.11]
            ExprStmt [10.3:10.12]
              BinExpr LEQ [10.3:10.12]
                NameExpr a [10.3:10.3]
                BinExpr ADD [10.8:10.12]
                  NameExpr b [10.8:10.8]
                  NameExpr c [10.12:10.12]
            ExprStmt [11.3:11.12]
              BinExpr LEQ [11.3:11.12]
                NameExpr a [11.3:11.3]
                BinExpr SUB [11.8:11.12]
                  NameExpr b [11.8:11.8]
                  NameExpr c [11.12:11.12]
            ExprStmt [12.3:12.12]
              BinExpr GEQ [12.3:12.12]
                NameExpr a [12.3:12.3]
                BinExpr ADD [12.8:12.12]
                  NameExpr b [12.8:12.8]
                  NameExpr c [12.12:12.12]
            ExprStmt [13.3:13.12]
              BinExpr GEQ [13.3:13.12]
                NameExpr a [13.3:13.3]
                BinExpr SUB [13.8:13.12]
                  NameExpr b [13.8:13.8]
                  NameExpr c [13.12:13.12]
        FunDef main [14.1:14.14]
          Pars:
          Stmts:
            ExprStmt [14.14:14.14]
              AtomExpr INTCONST(1) [14.14:14.14]

  - name: precedence-comparison-additive-then-comparison
    rule: syntax.precedence-comparison
    source: |
      fun f(a, b, c) =
        a + b == c,
        a + b != c,
        a + b < c,
        a + b > c,
        a + b <= c,
        a + b >= c,
        a - b == c,
        a - b != c,
        a - b < c,
        a - b > c,
        a - b <= c,
        a - b >= c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:13.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr EQU [2.3:2.12]
                BinExpr ADD [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr NEQ [3.3:3.12]
                BinExpr ADD [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.11]
              BinExpr LTH [4.3:4.11]
                BinExpr ADD [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.11:4.11]
            ExprStmt [5.3:5.11]
              BinExpr GTH [5.3:5.11]
                BinExpr ADD [5.3:5.7]
                  NameExpr a [5.3:5.3]
                  NameExpr b [5.7:5.7]
                NameExpr c [5.11:5.11]
            ExprStmt [6.3:6.12]
              BinExpr LEQ [6.3:6.12]
                BinExpr ADD [6.3:6.7]
                  NameExpr a [6.3:6.3]
                  NameExpr b [6.7:6.7]
                NameExpr c [6.12:6.12]
            ExprStmt [7.3:7.12]
              BinExpr GEQ [7.3:7.12]
                BinExpr ADD [7.3:7.7]
                  NameExpr a [7.3:7.3]
                  NameExpr b [7.7:7.7]
                NameExpr c [7.12:7.12]
            ExprStmt [8.3:8.12]
              BinExpr EQU [8.3:8.12]
                BinExpr SUB [8.3:8.7]
                  NameExpr a [8.3:8.3]
                  NameExpr b [8.7:8.7]
                NameExpr c [8.12:8.12]
            ExprStmt [9.3:9.12]
              BinExpr NEQ [9.3:9.12]
                BinExpr SUB [9.3:9.7]
                  NameExpr a [9.3:9.3]
                  NameExpr b [9.7:9.7]
                NameExpr c [9.12:9.12]
            ExprStmt [10.3:10.11]
              BinExpr LTH [10.3:10.11]
                BinExpr SUB [10.3:10.7]
                  NameExpr a [10.3:10.3]
                  NameExpr b [10.7:10.7]
                NameExpr c [10.11:10.11]
            ExprStmt [11.3:11.11]
              BinExpr GTH [11.3:11.11]
                BinExpr SUB [11.3:11.7]
                  NameExpr a [11.3:11.3]
                  NameExpr b [11.7:11.7]
                NameExpr c [11.11:11.11]
            ExprStmt [12.3:12.12]
              BinExpr LEQ [12.3:12.12]
                BinExpr SUB [12.3:12.7]
                  NameExpr a [12.3:12.3]
                  NameExpr b [12.7:12.7]
                NameExpr c [12.12:12.12]
            ExprStmt [13.3:13.12]
              BinExpr GEQ [13.3:13.12]
                BinExpr SUB [13.3:13.7]
                  NameExpr a [13.3:13.3]
                  NameExpr b [13.7:13.7]
                NameExpr c [13.12:13.12]
        FunDef main [14.1:14.14]
          Pars:
          Stmts:
            ExprStmt [14.14:14.14]
              AtomExpr INTCONST(1) [14.14:14.14]

  - name: precedence-comparison-comparison-then-multiplicative
    rule: syntax.precedence-comparison
    source: |
      fun f(a, b, c) =
        a == b * c,
        a == b / c,
        a == b % c,
        a != b * c,
        a != b / c,
        a != b % c,
        a < b * c,
        a < b / c,
        a < b % c,
        a > b * c,
        a > b / c,
        a > b % c,
        a <= b * c,
        a <= b / c,
        a <= b % c,
        a >= b * c,
        a >= b / c,
        a >= b % c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:19.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr EQU [2.3:2.12]
                NameExpr a [2.3:2.3]
                BinExpr MUL [2.8:2.12]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr EQU [3.3:3.12]
                NameExpr a [3.3:3.3]
                BinExpr DIV [3.8:3.12]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.12]
              BinExpr EQU [4.3:4.12]
                NameExpr a [4.3:4.3]
                BinExpr MOD [4.8:4.12]
                  NameExpr b [4.8:4.8]
                  NameExpr c [4.12:4.12]
            ExprStmt [5.3:5.12]
              BinExpr NEQ [5.3:5.12]
                NameExpr a [5.3:5.3]
                BinExpr MUL [5.8:5.12]
                  NameExpr b [5.8:5.8]
                  NameExpr c [5.12:5.12]
            ExprStmt [6.3:6.12]
              BinExpr NEQ [6.3:6.12]
                NameExpr a [6.3:6.3]
                BinExpr DIV [6.8:6.12]
                  NameExpr b [6.8:6.8]
                  NameExpr c [6.12:6.12]
            ExprStmt [7.3:7.12]
              BinExpr NEQ [7.3:7.12]
                NameExpr a [7.3:7.3]
                BinExpr MOD [7.8:7.12]
                  NameExpr b [7.8:7.8]
                  NameExpr c [7.12:7.12]
            ExprStmt [8.3:8.11]
              BinExpr LTH [8.3:8.11]
                NameExpr a [8.3:8.3]
                BinExpr MUL [8.7:8.11]
                  NameExpr b [8.7:8.7]
                  NameExpr c [8.11:8.11]
            ExprStmt [9.3:9.11]
              BinExpr LTH [9.3:9.11]
                NameExpr a [9.3:9.3]
                BinExpr DIV [9.7:9.11]
                  NameExpr b [9.7:9.7]
                  NameExpr c [9.11:9.11]
            ExprStmt [10.3:10.11]
              BinExpr LTH [10.3:10.11]
                NameExpr a [10.3:10.3]
                BinExpr MOD [10.7:10.11]
                  NameExpr b [10.7:10.7]
                  NameExpr c [10.11:10.11]
            ExprStmt [11.3:11.11]
              BinExpr GTH [11.3:11.11]
                NameExpr a [11.3:11.3]
                BinExpr MUL [11.7:11.11]
                  NameExpr b [11.7:11.7]
                  NameExpr c [11.11:11.11]
            ExprStmt [12.3:12.11]
              BinExpr GTH [12.3:12.11]
                NameExpr a [12.3:12.3]
                BinExpr DIV [12.7:12.11]
                  NameExpr b [12.7:12.7]
                  NameExpr c [12.11:12.11]
            ExprStmt [13.3:13.11]
              BinExpr GTH [13.3:13.11]
                NameExpr a [13.3:13.3]
                BinExpr MOD [13.7:13.11]
                  NameExpr b [13.7:13.7]
                  NameExpr c [13.11:13.11]
            ExprStmt [14.3:14.12]
              BinExpr LEQ [14.3:14.12]
                NameExpr a [14.3:14.3]
                BinExpr MUL [14.8:14.12]
                  NameExpr b [14.8:14.8]
                  NameExpr c [14.12:14.12]
            ExprStmt [15.3:15.12]
              BinExpr LEQ [15.3:15.12]
                NameExpr a [15.3:15.3]
                BinExpr DIV [15.8:15.12]
                  NameExpr b [15.8:15.8]
                  NameExpr c [15.12:15.12]
            ExprStmt [16.3:16.12]
              BinExpr LEQ [16.3:16.12]
                NameExpr a [16.3:16.3]
                BinExpr MOD [16.8:16.12]
                  NameExpr b [16.8:16.8]
                  NameExpr c [16.12:16.12]
            ExprStmt [17.3:17.12]
              BinExpr GEQ [17.3:17.12]
                NameExpr a [17.3:17.3]
                BinExpr MUL [17.8:17.12]
                  NameExpr b [17.8:17.8]
                  NameExpr c [17.12:17.12]
            ExprStmt [18.3:18.12]
              BinExpr GEQ [18.3:18.12]
                NameExpr a [18.3:18.3]
                BinExpr DIV [18.8:18.12]
                  NameExpr b [18.8:18.8]
                  NameExpr c [18.12:18.12]
            ExprStmt [19.3:19.12]
              BinExpr GEQ [19.3:19.12]
                NameExpr a [19.3:19.3]
                BinExpr MOD [19.8:19.12]
                  NameExpr b [19.8:19.8]
                  NameExpr c [19.12:19.12]
        FunDef main [20.1:20.14]
          Pars:
          Stmts:
            ExprStmt [20.14:20.14]
              AtomExpr INTCONST(1) [20.14:20.14]

  - name: precedence-comparison-multiplicative-then-comparison
    rule: syntax.precedence-comparison
    source: |
      fun f(a, b, c) =
        a * b == c,
        a * b != c,
        a * b < c,
        a * b > c,
        a * b <= c,
        a * b >= c,
        a / b == c,
        a / b != c,
        a / b < c,
        a / b > c,
        a / b <= c,
        a / b >= c,
        a % b == c,
        a % b != c,
        a % b < c,
        a % b > c,
        a % b <= c,
        a % b >= c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:19.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr EQU [2.3:2.12]
                BinExpr MUL [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr NEQ [3.3:3.12]
                BinExpr MUL [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.11]
              BinExpr LTH [4.3:4.11]
                BinExpr MUL [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.11:4.11]
            ExprStmt [5.3:5.11]
              BinExpr GTH [5.3:5.11]
                BinExpr MUL [5.3:5.7]
                  NameExpr a [5.3:5.3]
                  NameExpr b [5.7:5.7]
                NameExpr c [5.11:5.11]
            ExprStmt [6.3:6.12]
              BinExpr LEQ [6.3:6.12]
                BinExpr MUL [6.3:6.7]
                  NameExpr a [6.3:6.3]
                  NameExpr b [6.7:6.7]
                NameExpr c [6.12:6.12]
            ExprStmt [7.3:7.12]
              BinExpr GEQ [7.3:7.12]
                BinExpr MUL [7.3:7.7]
                  NameExpr a [7.3:7.3]
                  NameExpr b [7.7:7.7]
                NameExpr c [7.12:7.12]
            ExprStmt [8.3:8.12]
              BinExpr EQU [8.3:8.12]
                BinExpr DIV [8.3:8.7]
                  NameExpr a [8.3:8.3]
                  NameExpr b [8.7:8.7]
                NameExpr c [8.12:8.12]
            ExprStmt [9.3:9.12]
              BinExpr NEQ [9.3:9.12]
                BinExpr DIV [9.3:9.7]
                  NameExpr a [9.3:9.3]
                  NameExpr b [9.7:9.7]
                NameExpr c [9.12:9.12]
            ExprStmt [10.3:10.11]
              BinExpr LTH [10.3:10.11]
                BinExpr DIV [10.3:10.7]
                  NameExpr a [10.3:10.3]
                  NameExpr b [10.7:10.7]
                NameExpr c [10.11:10.11]
            ExprStmt [11.3:11.11]
              BinExpr GTH [11.3:11.11]
                BinExpr DIV [11.3:11.7]
                  NameExpr a [11.3:11.3]
                  NameExpr b [11.7:11.7]
                NameExpr c [11.11:11.11]
            ExprStmt [12.3:12.12]
              BinExpr LEQ [12.3:12.12]
                BinExpr DIV [12.3:12.7]
                  NameExpr a [12.3:12.3]
                  NameExpr b [12.7:12.7]
                NameExpr c [12.12:12.12]
            ExprStmt [13.3:13.12]
              BinExpr GEQ [13.3:13.12]
                BinExpr DIV [13.3:13.7]
                  NameExpr a [13.3:13.3]
                  NameExpr b [13.7:13.7]
                NameExpr c [13.12:13.12]
            ExprStmt [14.3:14.12]
              BinExpr EQU [14.3:14.12]
                BinExpr MOD [14.3:14.7]
                  NameExpr a [14.3:14.3]
                  NameExpr b [14.7:14.7]
                NameExpr c [14.12:14.12]
            ExprStmt [15.3:15.12]
              BinExpr NEQ [15.3:15.12]
                BinExpr MOD [15.3:15.7]
                  NameExpr a [15.3:15.3]
                  NameExpr b [15.7:15.7]
                NameExpr c [15.12:15.12]
            ExprStmt [16.3:16.11]
              BinExpr LTH [16.3:16.11]
                BinExpr MOD [16.3:16.7]
                  NameExpr a [16.3:16.3]
                  NameExpr b [16.7:16.7]
                NameExpr c [16.11:16.11]
            ExprStmt [17.3:17.11]
              BinExpr GTH [17.3:17.11]
                BinExpr MOD [17.3:17.7]
                  NameExpr a [17.3:17.3]
                  NameExpr b [17.7:17.7]
                NameExpr c [17.11:17.11]
            ExprStmt [18.3:18.12]
              BinExpr LEQ [18.3:18.12]
                BinExpr MOD [18.3:18.7]
                  NameExpr a [18.3:18.3]
                  NameExpr b [18.7:18.7]
                NameExpr c [18.12:18.12]
            ExprStmt [19.3:19.12]
              BinExpr GEQ [19.3:19.12]
                BinExpr MOD [19.3:19.7]
                  NameExpr a [19.3:19.3]
                  NameExpr b [19.7:19.7]
                NameExpr c [19.12:19.12]
        FunDef main [20.1:20.14]
          Pars:
          Stmts:
            ExprStmt [20.14:20.14]
              AtomExpr INTCONST(1) [20.14:20.14]

  - name: precedence-and-smallest
    rule: syntax.precedence-and
    source: |
      fun main() = 1 && 2 < 3
    dump: |
      Program:
        FunDef main [1.1:1.23]
          Pars:
          Stmts:
            ExprStmt [1.14:1.23]
              BinExpr AND [1.14:1.23]
                AtomExpr INTCONST(1) [1.14:1.14]
                BinExpr LTH [1.19:1.23]
                  AtomExpr INTCONST(2) [1.19:1.19]
                  AtomExpr INTCONST(3) [1.23:1.23]

  - name: precedence-and-and-then-comparison
    rule: syntax.precedence-and
    source: |
      fun f(a, b, c) =
        a && b == c,
        a && b != c,
        a && b < c,
        a && b > c,
        a && b <= c,
        a && b >= c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:7.13]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.13]
              BinExpr AND [2.3:2.13]
                NameExpr a [2.3:2.3]
                BinExpr EQU [2.8:2.13]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.13:2.13]
            ExprStmt [3.3:3.13]
              BinExpr AND [3.3:3.13]
                NameExpr a [3.3:3.3]
                BinExpr NEQ [3.8:3.13]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.13:3.13]
            ExprStmt [4.3:4.12]
              BinExpr AND [4.3:4.12]
                NameExpr a [4.3:4.3]
                BinExpr LTH [4.8:4.12]
                  NameExpr b [4.8:4.8]
                  NameExpr c [4.12:4.12]
            ExprStmt [5.3:5.12]
              BinExpr AND [5.3:5.12]
                NameExpr a [5.3:5.3]
                BinExpr GTH [5.8:5.12]
                  NameExpr b [5.8:5.8]
                  NameExpr c [5.12:5.12]
            ExprStmt [6.3:6.13]
              BinExpr AND [6.3:6.13]
                NameExpr a [6.3:6.3]
                BinExpr LEQ [6.8:6.13]
                  NameExpr b [6.8:6.8]
                  NameExpr c [6.13:6.13]
            ExprStmt [7.3:7.13]
              BinExpr AND [7.3:7.13]
                NameExpr a [7.3:7.3]
                BinExpr GEQ [7.8:7.13]
                  NameExpr b [7.8:7.8]
                  NameExpr c [7.13:7.13]
        FunDef main [8.1:8.14]
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: precedence-and-comparison-then-and
    rule: syntax.precedence-and
    source: |
      fun f(a, b, c) =
        a == b && c,
        a != b && c,
        a < b && c,
        a > b && c,
        a <= b && c,
        a >= b && c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:7.13]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.13]
              BinExpr AND [2.3:2.13]
                BinExpr EQU [2.3:2.8]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.8:2.8]
                NameExpr c [2.13:2.13]
            ExprStmt [3.3:3.13]
              BinExpr AND [3.3:3.13]
                BinExpr NEQ [3.3:3.8]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.8:3.8]
                NameExpr c [3.13:3.13]
            ExprStmt [4.3:4.12]
              BinExpr AND [4.3:4.12]
                BinExpr LTH [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.12:4.12]
            ExprStmt [5.3:5.12]
              BinExpr AND [5.3:5.12]
                BinExpr GTH [5.3:5.7]
                  NameExpr a [5.3:5.3]
                  NameExpr b [5.7:5.7]
                NameExpr c [5.12:5.12]
            ExprStmt [6.3:6.13]
              BinExpr AND [6.3:6.13]
                BinExpr LEQ [6.3:6.8]
                  NameExpr a [6.3:6.3]
                  NameExpr b [6.8:6.8]
                NameExpr c [6.13:6.13]
            ExprStmt [7.3:7.13]
              BinExpr AND [7.3:7.13]
                BinExpr GEQ [7.3:7.8]
                  NameExpr a [7.3:7.3]
                  NameExpr b [7.8:7.8]
                NameExpr c [7.13:7.13]
        FunDef main [8.1:8.14]
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: precedence-and-and-then-additive
    rule: syntax.precedence-and
    source: |
      fun f(a, b, c) =
        a && b + c,
        a && b - c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:3.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr AND [2.3:2.12]
                NameExpr a [2.3:2.3]
                BinExpr ADD [2.8:2.12]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr AND [3.3:3.12]
                NameExpr a [3.3:3.3]
                BinExpr SUB [3.8:3.12]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.12:3.12]
        FunDef main [4.1:4.14]
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]

  - name: precedence-and-additive-then-and
    rule: syntax.precedence-and
    source: |
      fun f(a, b, c) =
        a + b && c,
        a - b && c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:3.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr AND [2.3:2.12]
                BinExpr ADD [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr AND [3.3:3.12]
                BinExpr SUB [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.12:3.12]
        FunDef main [4.1:4.14]
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]

  - name: precedence-and-and-then-multiplicative
    rule: syntax.precedence-and
    source: |
      fun f(a, b, c) =
        a && b * c,
        a && b / c,
        a && b % c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr AND [2.3:2.12]
                NameExpr a [2.3:2.3]
                BinExpr MUL [2.8:2.12]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr AND [3.3:3.12]
                NameExpr a [3.3:3.3]
                BinExpr DIV [3.8:3.12]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.12]
              BinExpr AND [4.3:4.12]
                NameExpr a [4.3:4.3]
                BinExpr MOD [4.8:4.12]
                  NameExpr b [4.8:4.8]
                  NameExpr c [4.12:4.12]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: precedence-and-multiplicative-then-and
    rule: syntax.precedence-and
    source: |
      fun f(a, b, c) =
        a * b && c,
        a / b && c,
        a % b && c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr AND [2.3:2.12]
                BinExpr MUL [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr AND [3.3:3.12]
                BinExpr DIV [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.12]
              BinExpr AND [4.3:4.12]
                BinExpr MOD [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.12:4.12]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: precedence-and-between-comparisons
    rule: syntax.precedence-and
    source: |
      fun main() = 1 < 2 && 3 < 4
    dump: |
      Program:
        FunDef main [1.1:1.27]
          Pars:
          Stmts:
            ExprStmt [1.14:1.27]
              BinExpr AND [1.14:1.27]
                BinExpr LTH [1.14:1.18]
                  AtomExpr INTCONST(1) [1.14:1.14]
                  AtomExpr INTCONST(2) [1.18:1.18]
                BinExpr LTH [1.23:1.27]
                  AtomExpr INTCONST(3) [1.23:1.23]
                  AtomExpr INTCONST(4) [1.27:1.27]

  - name: precedence-or-smallest
    rule: syntax.precedence-or
    hint: This is 1 || (2 && 3).
    source: |
      fun main() = 1 || 2 && 3
    dump: |
      Program:
        FunDef main [1.1:1.24]
          Pars:
          Stmts:
            ExprStmt [1.14:1.24]
              BinExpr OR [1.14:1.24]
                AtomExpr INTCONST(1) [1.14:1.14]
                BinExpr AND [1.19:1.24]
                  AtomExpr INTCONST(2) [1.19:1.19]
                  AtomExpr INTCONST(3) [1.24:1.24]

  - name: precedence-or-or-then-and
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) = a || b && c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.28]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [1.18:1.28]
              BinExpr OR [1.18:1.28]
                NameExpr a [1.18:1.18]
                BinExpr AND [1.23:1.28]
                  NameExpr b [1.23:1.23]
                  NameExpr c [1.28:1.28]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: precedence-or-and-then-or
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) = a && b || c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:1.28]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [1.18:1.28]
              BinExpr OR [1.18:1.28]
                BinExpr AND [1.18:1.23]
                  NameExpr a [1.18:1.18]
                  NameExpr b [1.23:1.23]
                NameExpr c [1.28:1.28]
        FunDef main [2.1:2.14]
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: precedence-or-or-then-comparison
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) =
        a || b == c,
        a || b != c,
        a || b < c,
        a || b > c,
        a || b <= c,
        a || b >= c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:7.13]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.13]
              BinExpr OR [2.3:2.13]
                NameExpr a [2.3:2.3]
                BinExpr EQU [2.8:2.13]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.13:2.13]
            ExprStmt [3.3:3.13]
              BinExpr OR [3.3:3.13]
                NameExpr a [3.3:3.3]
                BinExpr NEQ [3.8:3.13]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.13:3.13]
            ExprStmt [4.3:4.12]
              BinExpr OR [4.3:4.12]
                NameExpr a [4.3:4.3]
                BinExpr LTH [4.8:4.12]
                  NameExpr b [4.8:4.8]
                  NameExpr c [4.12:4.12]
            ExprStmt [5.3:5.12]
              BinExpr OR [5.3:5.12]
                NameExpr a [5.3:5.3]
                BinExpr GTH [5.8:5.12]
                  NameExpr b [5.8:5.8]
                  NameExpr c [5.12:5.12]
            ExprStmt [6.3:6.13]
              BinExpr OR [6.3:6.13]
                NameExpr a [6.3:6.3]
                BinExpr LEQ [6.8:6.13]
                  NameExpr b [6.8:6.8]
                  NameExpr c [6.13:6.13]
            ExprStmt [7.3:7.13]
              BinExpr OR [7.3:7.13]
                NameExpr a [7.3:7.3]
                BinExpr GEQ [7.8:7.13]
                  NameExpr b [7.8:7.8]
                  NameExpr c [7.13:7.13]
        FunDef main [8.1:8.14]
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: precedence-or-comparison-then-or
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) =
        a == b || c,
        a != b || c,
        a < b || c,
        a > b || c,
        a <= b || c,
        a >= b || c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:7.13]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.13]
              BinExpr OR [2.3:2.13]
                BinExpr EQU [2.3:2.8]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.8:2.8]
                NameExpr c [2.13:2.13]
            ExprStmt [3.3:3.13]
              BinExpr OR [3.3:3.13]
                BinExpr NEQ [3.3:3.8]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.8:3.8]
                NameExpr c [3.13:3.13]
            ExprStmt [4.3:4.12]
              BinExpr OR [4.3:4.12]
                BinExpr LTH [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.12:4.12]
            ExprStmt [5.3:5.12]
              BinExpr OR [5.3:5.12]
                BinExpr GTH [5.3:5.7]
                  NameExpr a [5.3:5.3]
                  NameExpr b [5.7:5.7]
                NameExpr c [5.12:5.12]
            ExprStmt [6.3:6.13]
              BinExpr OR [6.3:6.13]
                BinExpr LEQ [6.3:6.8]
                  NameExpr a [6.3:6.3]
                  NameExpr b [6.8:6.8]
                NameExpr c [6.13:6.13]
            ExprStmt [7.3:7.13]
              BinExpr OR [7.3:7.13]
                BinExpr GEQ [7.3:7.8]
                  NameExpr a [7.3:7.3]
                  NameExpr b [7.8:7.8]
                NameExpr c [7.13:7.13]
        FunDef main [8.1:8.14]
          Pars:
          Stmts:
            ExprStmt [8.14:8.14]
              AtomExpr INTCONST(1) [8.14:8.14]

  - name: precedence-or-or-then-additive
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) =
        a || b + c,
        a || b - c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:3.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr OR [2.3:2.12]
                NameExpr a [2.3:2.3]
                BinExpr ADD [2.8:2.12]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr OR [3.3:3.12]
                NameExpr a [3.3:3.3]
                BinExpr SUB [3.8:3.12]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.12:3.12]
        FunDef main [4.1:4.14]
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]

  - name: precedence-or-additive-then-or
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) =
        a + b || c,
        a - b || c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:3.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr OR [2.3:2.12]
                BinExpr ADD [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr OR [3.3:3.12]
                BinExpr SUB [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.12:3.12]
        FunDef main [4.1:4.14]
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]

  - name: precedence-or-or-then-multiplicative
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) =
        a || b * c,
        a || b / c,
        a || b % c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr OR [2.3:2.12]
                NameExpr a [2.3:2.3]
                BinExpr MUL [2.8:2.12]
                  NameExpr b [2.8:2.8]
                  NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr OR [3.3:3.12]
                NameExpr a [3.3:3.3]
                BinExpr DIV [3.8:3.12]
                  NameExpr b [3.8:3.8]
                  NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.12]
              BinExpr OR [4.3:4.12]
                NameExpr a [4.3:4.3]
                BinExpr MOD [4.8:4.12]
                  NameExpr b [4.8:4.8]
                  NameExpr c [4.12:4.12]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: precedence-or-multiplicative-then-or
    rule: syntax.precedence-or
    source: |
      fun f(a, b, c) =
        a * b || c,
        a / b || c,
        a % b || c
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:4.12]
          Pars:
            ParDef a [1.7:1.7]
            ParDef b [1.10:1.10]
            ParDef c [1.13:1.13]
          Stmts:
            ExprStmt [2.3:2.12]
              BinExpr OR [2.3:2.12]
                BinExpr MUL [2.3:2.7]
                  NameExpr a [2.3:2.3]
                  NameExpr b [2.7:2.7]
                NameExpr c [2.12:2.12]
            ExprStmt [3.3:3.12]
              BinExpr OR [3.3:3.12]
                BinExpr DIV [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.12:3.12]
            ExprStmt [4.3:4.12]
              BinExpr OR [4.3:4.12]
                BinExpr MOD [4.3:4.7]
                  NameExpr a [4.3:4.3]
                  NameExpr b [4.7:4.7]
                NameExpr c [4.12:4.12]
        FunDef main [5.1:5.14]
          Pars:
          Stmts:
            ExprStmt [5.14:5.14]
              AtomExpr INTCONST(1) [5.14:5.14]

  - name: precedence-or-every-level
    rule: syntax.precedence-or
    source: |
      fun main() =
        1 || 2 && 3 == 4 + 5 * 6,
        1 * 2 + 3 == 4 && 5 || 6
    dump: |
      Program:
        FunDef main [1.1:3.26]
          Pars:
          Stmts:
            ExprStmt [2.3:2.26]
              BinExpr OR [2.3:2.26]
                AtomExpr INTCONST(1) [2.3:2.3]
                BinExpr AND [2.8:2.26]
                  AtomExpr INTCONST(2) [2.8:2.8]
                  BinExpr EQU [2.13:2.26]
                    AtomExpr INTCONST(3) [2.13:2.13]
                    BinExpr ADD [2.18:2.26]
                      AtomExpr INTCONST(4) [2.18:2.18]
                      BinExpr MUL [2.22:2.26]
                        AtomExpr INTCONST(5) [2.22:2.22]
                        AtomExpr INTCONST(6) [2.26:2.26]
            ExprStmt [3.3:3.26]
              BinExpr OR [3.3:3.26]
                BinExpr AND [3.3:3.21]
                  BinExpr EQU [3.3:3.16]
                    BinExpr ADD [3.3:3.11]
                      BinExpr MUL [3.3:3.7]
                        AtomExpr INTCONST(1) [3.3:3.3]
                        AtomExpr INTCONST(2) [3.7:3.7]
                      AtomExpr INTCONST(3) [3.11:3.11]
                    AtomExpr INTCONST(4) [3.16:3.16]
                  AtomExpr INTCONST(5) [3.21:3.21]
                AtomExpr INTCONST(6) [3.26:3.26]

  - name: comparison-chain-equ-equ
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a == b == c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a == b) == c

  - name: comparison-chain-neq-neq
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a != b != c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a != b) != c

  - name: comparison-chain-lth-lth
    rule: syntax.comparison-chain
    hint: Parse at most one comparison where the other levels have a loop.
    source: |
      fun main() = 1
      fun f(a, b, c) = a < b < c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a < b) < c

  - name: comparison-chain-gth-gth
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a > b > c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a > b) > c

  - name: comparison-chain-leq-leq
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a <= b <= c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a <= b) <= c

  - name: comparison-chain-geq-geq
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a >= b >= c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a >= b) >= c

  - name: comparison-chain-lth-equ
    rule: syntax.comparison-chain
    hint: All six comparisons are on one level, unlike in C or Java.
    source: |
      fun main() = 1
      fun f(a, b, c) = a < b == c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a < b) == c

  - name: comparison-chain-equ-lth
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a == b < c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a == b) < c

  - name: comparison-chain-geq-neq
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a >= b != c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = (a >= b) != c

  - name: comparison-chain-around-a-sum
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a < b + 1 < c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = a < (b + 1 < c)

  - name: comparison-chain-after-and
    rule: syntax.comparison-chain
    source: |
      fun main() = 1
      fun f(a, b, c) = a && a < b < c
    error: {line: 2}
    twin: |
      fun main() = 1
      fun f(a, b, c) = a && (a < b) < c

  - name: logic-chain-and
    rule: syntax.logic-grouping
    source: |
      fun main() = 1 && 2 && 3
    dump: |
      Program:
        FunDef main [1.1:1.24]
          Pars:
          Stmts:
            ExprStmt [1.14:1.24]
              BinExpr AND [1.14:1.24]
                BinExpr AND [1.14:1.19]
                  AtomExpr INTCONST(1) [1.14:1.14]
                  AtomExpr INTCONST(2) [1.19:1.19]
                AtomExpr INTCONST(3) [1.24:1.24]

  - name: logic-chain-or
    rule: syntax.logic-grouping
    source: |
      fun main() = 1 || 2 || 3
    dump: |
      Program:
        FunDef main [1.1:1.24]
          Pars:
          Stmts:
            ExprStmt [1.14:1.24]
              BinExpr OR [1.14:1.24]
                BinExpr OR [1.14:1.19]
                  AtomExpr INTCONST(1) [1.14:1.14]
                  AtomExpr INTCONST(2) [1.19:1.19]
                AtomExpr INTCONST(3) [1.24:1.24]

  - name: logic-chain-accepted
    rule: syntax.logic-chain
    source: |
      fun main() =
        1 && 2 && 3,
        1 || 2 || 3
    valid: true

  - name: sign-operand-spec
    rule: syntax.sign
    dialect: spec
    source: |
      fun main() = -1
    dump: |
      Program:
        FunDef main [1.1:1.15]
          Pars:
          Stmts:
            ExprStmt [1.14:1.15]
              AtomExpr INTCONST(-1) [1.14:1.15]

  - name: sign-operand-course
    rule: syntax.sign
    dialect: course
    source: |
      fun main() = -1
    dump: |
      Program:
        FunDef main [1.1:1.15]
          Pars:
          Stmts:
            ExprStmt [1.14:1.15]
              UnExpr SUB [1.14:1.15]
                AtomExpr INTCONST(1) [1.15:1.15]

  - name: sign-after-operator-spec
    rule: syntax.sign
    dialect: spec
    source: |
      fun main() = 2 * -3 - +4
    dump: |
      Program:
        FunDef main [1.1:1.24]
          Pars:
          Stmts:
            ExprStmt [1.14:1.24]
              BinExpr SUB [1.14:1.24]
                BinExpr MUL [1.14:1.19]
                  AtomExpr INTCONST(2) [1.14:1.14]
                  AtomExpr INTCONST(-3) [1.18:1.19]
                AtomExpr INTCONST(+4) [1.23:1.24]

  - name: sign-after-operator-course
    rule: syntax.sign
    dialect: course
    source: |
      fun main() = 2 * -3 - +4
    dump: |
      Program:
        FunDef main [1.1:1.24]
          Pars:
          Stmts:
            ExprStmt [1.14:1.24]
              BinExpr SUB [1.14:1.24]
                BinExpr MUL [1.14:1.19]
                  AtomExpr INTCONST(2) [1.14:1.14]
                  UnExpr SUB [1.18:1.19]
                    AtomExpr INTCONST(3) [1.19:1.19]
                UnExpr ADD [1.23:1.24]
                  AtomExpr INTCONST(4) [1.24:1.24]

  - name: sign-after-operand
    rule: syntax.sign
    reference_only: true
    source: |
      fun f(n) =
        n-1,
        n+2*3
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:3.7]
          Pars:
            ParDef n [1.7:1.7]
          Stmts:
            ExprStmt [2.3:2.5]
              BinExpr SUB [2.3:2.5]
                NameExpr n [2.3:2.3]
                AtomExpr INTCONST(1) [2.5:2.5]
            ExprStmt [3.3:3.7]
              BinExpr ADD [3.3:3.7]
                NameExpr n [3.3:3.3]
                BinExpr MUL [3.5:3.7]
                  AtomExpr INTCONST(2) [3.5:3.5]
                  AtomExpr INTCONST(3) [3.7:3.7]
        FunDef main [4.1:4.14]
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]

  - name: sign-after-operand-course
    rule: syntax.sign
    dialect: course
    reference_only: true
    source: |
      fun f(n) =
        n-1,
        n+2*3
      fun main() = 1
    dump: |
      Program:
        FunDef f [1.1:3.7]
          Pars:
            ParDef n [1.7:1.7]
          Stmts:
            ExprStmt [2.3:2.5]
              BinExpr SUB [2.3:2.5]
                NameExpr n [2.3:2.3]
                AtomExpr INTCONST(1) [2.5:2.5]
            ExprStmt [3.3:3.7]
              BinExpr ADD [3.3:3.7]
                NameExpr n [3.3:3.3]
                BinExpr MUL [3.5:3.7]
                  AtomExpr INTCONST(2) [3.5:3.5]
                  AtomExpr INTCONST(3) [3.7:3.7]
        FunDef main [4.1:4.14]
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]
