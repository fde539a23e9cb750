# Expressions, and how their operators group.
language: proto
phase: parse
cases:
  - name: constants
    rule: parse.operand
    source: |
      void main() {
        write(1);
        write(2.5);
        write("a");
      }
    dump: |
      Program:
        FunDef main [1.1:5.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [2.3:2.11]
              CallExpr write [2.3:2.10]
                Args:
                  AtomExpr INTCONST(1) [2.9:2.9]
            ExprStmt [3.3:3.13]
              CallExpr write [3.3:3.12]
                Args:
                  AtomExpr FLOATCONST(2.5) [3.9:3.11]
            ExprStmt [4.3:4.13]
              CallExpr write [4.3:4.12]
                Args:
                  AtomExpr STRINGCONST("a") [4.9:4.11]

  - name: calls
    rule: parse.operand
    source: |
      int f(int a, int b) { return a; }
      void main() { write(f(1, f(2, 3))); }
    dump: |
      Program:
        FunDef f [1.1:1.33]
          AtomType INT [1.1:1.3]
          Pars:
            ParDef a [1.7:1.11]
              AtomType INT [1.7:1.9]
            ParDef b [1.14:1.18]
              AtomType INT [1.14:1.16]
          Stmts:
            ReturnStmt [1.23:1.31]
              NameExpr a [1.30:1.30]
        FunDef main [2.1:2.37]
          AtomType VOID [2.1:2.4]
          Pars:
          Stmts:
            ExprStmt [2.15:2.35]
              CallExpr write [2.15:2.34]
                Args:
                  CallExpr f [2.21:2.33]
                    Args:
                      AtomExpr INTCONST(1) [2.23:2.23]
                      CallExpr f [2.26:2.32]
                        Args:
                          AtomExpr INTCONST(2) [2.28:2.28]
                          AtomExpr INTCONST(3) [2.31:2.31]

  - name: parentheses
    rule: parse.operand
    source: |
      void main() { write((1 + 2) * ((3))); }
    dump: |
      Program:
        FunDef main [1.1:1.39]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.37]
              CallExpr write [1.15:1.36]
                Args:
                  BinExpr MUL [1.21:1.35]
                    BinExpr ADD [1.21:1.27]
                      AtomExpr INTCONST(1) [1.22:1.22]
                      AtomExpr INTCONST(2) [1.26:1.26]
                    AtomExpr INTCONST(3) [1.31:1.35]

  - name: double-not
    rule: parse.operand
    source: |
      void main() { write(!!1); }
    dump: |
      Program:
        FunDef main [1.1:1.27]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.25]
              CallExpr write [1.15:1.24]
                Args:
                  UnExpr NOT [1.21:1.23]
                    UnExpr NOT [1.22:1.23]
                      AtomExpr INTCONST(1) [1.23:1.23]

  - name: unary-minus
    rule: parse.operand
    source: |
      void main() { write(-1); }
    error: {line: 1}
    twin: |
      void main() { write(0 -1); }

  - name: missing-operand
    rule: parse.operand
    source: |
      void main() { write(1 +); }
    error: {line: 1}
    twin: |
      void main() { write(1 + 2); }

  - name: missing-operator
    rule: parse.operand
    source: |
      void main() { write(1 2); }
    error: {line: 1}
    twin: |
      void main() { write(1 + 2); }

  - name: unclosed-parenthesis
    rule: parse.operand
    source: |
      void main() { write((1 + 2); }
    error: {line: 1}
    twin: |
      void main() { write((1 + 2)); }

  - name: comma-after-arguments
    rule: parse.operand
    source: |
      void main() { write(1,); }
    error: {line: 1}
    twin: |
      void main() { write(1); }

  - name: product-before-sum
    rule: parse.precedence
    source: |
      void main() { write(1 + 2 * 3 - 4 % 5); }
    dump: |
      Program:
        FunDef main [1.1:1.41]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.39]
              CallExpr write [1.15:1.38]
                Args:
                  BinExpr SUB [1.21:1.37]
                    BinExpr ADD [1.21:1.29]
                      AtomExpr INTCONST(1) [1.21:1.21]
                      BinExpr MUL [1.25:1.29]
                        AtomExpr INTCONST(2) [1.25:1.25]
                        AtomExpr INTCONST(3) [1.29:1.29]
                    BinExpr MOD [1.33:1.37]
                      AtomExpr INTCONST(4) [1.33:1.33]
                      AtomExpr INTCONST(5) [1.37:1.37]

  - name: sum-before-relation
    rule: parse.precedence
    source: |
      void main() { write(1 + 2 < 3 - 4); }
    dump: |
      Program:
        FunDef main [1.1:1.37]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.35]
              CallExpr write [1.15:1.34]
                Args:
                  BinExpr LTH [1.21:1.33]
                    BinExpr ADD [1.21:1.25]
                      AtomExpr INTCONST(1) [1.21:1.21]
                      AtomExpr INTCONST(2) [1.25:1.25]
                    BinExpr SUB [1.29:1.33]
                      AtomExpr INTCONST(3) [1.29:1.29]
                      AtomExpr INTCONST(4) [1.33:1.33]

  - name: relation-before-equality
    rule: parse.precedence
    source: |
      void main() { write(1 == 2 < 3); }
    dump: |
      Program:
        FunDef main [1.1:1.34]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.32]
              CallExpr write [1.15:1.31]
                Args:
                  BinExpr EQU [1.21:1.30]
                    AtomExpr INTCONST(1) [1.21:1.21]
                    BinExpr LTH [1.26:1.30]
                      AtomExpr INTCONST(2) [1.26:1.26]
                      AtomExpr INTCONST(3) [1.30:1.30]

  - name: equality-before-and
    rule: parse.precedence
    source: |
      void main() { write(1 && 2 != 3); }
    dump: |
      Program:
        FunDef main [1.1:1.35]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.33]
              CallExpr write [1.15:1.32]
                Args:
                  BinExpr AND [1.21:1.31]
                    AtomExpr INTCONST(1) [1.21:1.21]
                    BinExpr NEQ [1.26:1.31]
                      AtomExpr INTCONST(2) [1.26:1.26]
                      AtomExpr INTCONST(3) [1.31:1.31]

  - name: and-before-or
    rule: parse.precedence
    source: |
      void main() { write(1 || 2 && 3); }
    dump: |
      Program:
        FunDef main [1.1:1.35]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.33]
              CallExpr write [1.15:1.32]
                Args:
                  BinExpr OR [1.21:1.31]
                    AtomExpr INTCONST(1) [1.21:1.21]
                    BinExpr AND [1.26:1.31]
                      AtomExpr INTCONST(2) [1.26:1.26]
                      AtomExpr INTCONST(3) [1.31:1.31]

  - name: not-before-product
    rule: parse.precedence
    source: |
      void main() { write(!1 * 2); }
    dump: |
      Program:
        FunDef main [1.1:1.30]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.28]
              CallExpr write [1.15:1.27]
                Args:
                  BinExpr MUL [1.21:1.26]
                    UnExpr NOT [1.21:1.22]
                      AtomExpr INTCONST(1) [1.22:1.22]
                    AtomExpr INTCONST(2) [1.26:1.26]

  - name: differences-group-left
    rule: parse.associativity
    source: |
      void main() { write(1 - 2 - 3 + 4); }
    dump: |
      Program:
        FunDef main [1.1:1.37]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.35]
              CallExpr write [1.15:1.34]
                Args:
                  BinExpr ADD [1.21:1.33]
                    BinExpr SUB [1.21:1.29]
                      BinExpr SUB [1.21:1.25]
                        AtomExpr INTCONST(1) [1.21:1.21]
                        AtomExpr INTCONST(2) [1.25:1.25]
                      AtomExpr INTCONST(3) [1.29:1.29]
                    AtomExpr INTCONST(4) [1.33:1.33]

  - name: quotients-group-left
    rule: parse.associativity
    source: |
      void main() { write(8 / 4 * 2 % 3); }
    dump: |
      Program:
        FunDef main [1.1:1.37]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.35]
              CallExpr write [1.15:1.34]
                Args:
                  BinExpr MOD [1.21:1.33]
                    BinExpr MUL [1.21:1.29]
                      BinExpr DIV [1.21:1.25]
                        AtomExpr INTCONST(8) [1.21:1.21]
                        AtomExpr INTCONST(4) [1.25:1.25]
                      AtomExpr INTCONST(2) [1.29:1.29]
                    AtomExpr INTCONST(3) [1.33:1.33]

  - name: relations-group-left
    rule: parse.associativity
    source: |
      void main() { write(1 < 2 >= 3); }
    dump: |
      Program:
        FunDef main [1.1:1.34]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.32]
              CallExpr write [1.15:1.31]
                Args:
                  BinExpr GEQ [1.21:1.30]
                    BinExpr LTH [1.21:1.25]
                      AtomExpr INTCONST(1) [1.21:1.21]
                      AtomExpr INTCONST(2) [1.25:1.25]
                    AtomExpr INTCONST(3) [1.30:1.30]

  - name: disjunctions-group-left
    rule: parse.associativity
    source: |
      void main() { write(1 || 2 || 3); }
    dump: |
      Program:
        FunDef main [1.1:1.35]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.33]
              CallExpr write [1.15:1.32]
                Args:
                  BinExpr OR [1.21:1.31]
                    BinExpr OR [1.21:1.26]
                      AtomExpr INTCONST(1) [1.21:1.21]
                      AtomExpr INTCONST(2) [1.26:1.26]
                    AtomExpr INTCONST(3) [1.31:1.31]
