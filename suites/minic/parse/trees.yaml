# Trees, for compilers that print dumps.
language: minic
phase: parse
cases:
  - name: functions
    rule: syntax.function
    source: |
      unsigned f(int n) { }
      int main() { }
    dump: |
      Program:
        FunDef f [1.1:1.21]
          Type unsigned [1.1:1.8]
          Pars:
            ParDef n [1.12:1.16]
              Type int [1.12:1.14]
          Vars:
          Stmts:
        FunDef main [2.1:2.14]
          Type int [2.1:2.3]
          Pars:
          Vars:
          Stmts:

  - name: declarations
    rule: syntax.declaration
    source: |
      int main() { int a; unsigned b; }
    dump: |
      Program:
        FunDef main [1.1:1.33]
          Type int [1.1:1.3]
          Pars:
          Vars:
            VarDef a [1.14:1.18]
              Type int [1.14:1.16]
            VarDef b [1.21:1.30]
              Type unsigned [1.21:1.28]
          Stmts:

  - name: statements
    rule: syntax.statement
    source: |
      int main() { int a; { a = 1; { } } return a; }
    dump: |
      Program:
        FunDef main [1.1:1.46]
          Type int [1.1:1.3]
          Pars:
          Vars:
            VarDef a [1.14:1.18]
              Type int [1.14:1.16]
          Stmts:
            BlockStmt [1.21:1.34]
              Stmts:
                AssignStmt [1.23:1.28]
                  NameExpr a [1.23:1.23]
                  AtomExpr INTCONST(1) [1.27:1.27]
                BlockStmt [1.30:1.32]
                  Stmts:
            ReturnStmt [1.36:1.44]
              NameExpr a [1.43:1.43]

  - name: left-grouping
    rule: syntax.expression
    source: |
      int main() { return 1 - 2 + 3; }
    dump: |
      Program:
        FunDef main [1.1:1.32]
          Type int [1.1:1.3]
          Pars:
          Vars:
          Stmts:
            ReturnStmt [1.14:1.30]
              BinExpr ADD [1.21:1.29]
                BinExpr SUB [1.21:1.25]
                  AtomExpr INTCONST(1) [1.21:1.21]
                  AtomExpr INTCONST(2) [1.25:1.25]
                AtomExpr INTCONST(3) [1.29:1.29]

  - name: parentheses
    rule: syntax.expression
    source: |
      int main() { return 1 - (2 + (3)); }
    dump: |
      Program:
        FunDef main [1.1:1.36]
          Type int [1.1:1.3]
          Pars:
          Vars:
          Stmts:
            ReturnStmt [1.14:1.34]
              BinExpr SUB [1.21:1.33]
                AtomExpr INTCONST(1) [1.21:1.21]
                BinExpr ADD [1.25:1.33]
                  AtomExpr INTCONST(2) [1.26:1.26]
                  AtomExpr INTCONST(3) [1.30:1.32]

  - name: calls
    rule: syntax.expression
    source: |
      int f(unsigned n) { return f(n + 1u); }
      int main() { return main(); }
    dump: |
      Program:
        FunDef f [1.1:1.39]
          Type int [1.1:1.3]
          Pars:
            ParDef n [1.7:1.16]
              Type unsigned [1.7:1.14]
          Vars:
          Stmts:
            ReturnStmt [1.21:1.37]
              CallExpr f [1.28:1.36]
                Args:
                  BinExpr ADD [1.30:1.35]
                    NameExpr n [1.30:1.30]
                    AtomExpr UINTCONST(1u) [1.34:1.35]
        FunDef main [2.1:2.29]
          Type int [2.1:2.3]
          Pars:
          Vars:
          Stmts:
            ReturnStmt [2.14:2.27]
              CallExpr main [2.21:2.26]
                Args:

  - name: if-else
    rule: syntax.if
    source: |
      int main() { if (1 + 2 <= 3) return 1; else return 2; }
    dump: |
      Program:
        FunDef main [1.1:1.55]
          Type int [1.1:1.3]
          Pars:
          Vars:
          Stmts:
            IfStmt [1.14:1.53]
              BinExpr LEQ [1.18:1.27]
                BinExpr ADD [1.18:1.22]
                  AtomExpr INTCONST(1) [1.18:1.18]
                  AtomExpr INTCONST(2) [1.22:1.22]
                AtomExpr INTCONST(3) [1.27:1.27]
              Then:
                ReturnStmt [1.30:1.38]
                  AtomExpr INTCONST(1) [1.37:1.37]
              Else:
                ReturnStmt [1.45:1.53]
                  AtomExpr INTCONST(2) [1.52:1.52]

  - name: dangling-else
    rule: syntax.if
    source: |
      int main() { if (1 < 2) if (3 != 4) return 1; else return 2; }
    dump: |
      Program:
        FunDef main [1.1:1.62]
          Type int [1.1:1.3]
          Pars:
          Vars:
          Stmts:
            IfStmt [1.14:1.60]
              BinExpr LTH [1.18:1.22]
                AtomExpr INTCONST(1) [1.18:1.18]
                AtomExpr INTCONST(2) [1.22:1.22]
              Then:
                IfStmt [1.25:1.60]
                  BinExpr NEQ [1.29:1.34]
                    AtomExpr INTCONST(3) [1.29:1.29]
                    AtomExpr INTCONST(4) [1.34:1.34]
                  Then:
                    ReturnStmt [1.37:1.45]
                      AtomExpr INTCONST(1) [1.44:1.44]
                  Else:
                    ReturnStmt [1.52:1.60]
                      AtomExpr INTCONST(2) [1.59:1.59]
              Else:
