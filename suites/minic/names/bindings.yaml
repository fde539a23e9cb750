# Bindings, for compilers that print dumps.
language: minic
phase: names
cases:
  - name: locals
    rule: names.variable
    source: |
      int main() { int a; int b; a = 1; b = a; return b; }
    dump: |
      Program:
        FunDef main [1.1:1.52]
          Type int [1.1:1.3]
          Pars:
          Vars:
            VarDef a [1.14:1.18]
              Type int [1.14:1.16]
            VarDef b [1.21:1.25]
              Type int [1.21:1.23]
          Stmts:
            AssignStmt [1.28:1.33]
              NameExpr a [1.28:1.28] def@[1.14:1.18]
              AtomExpr INTCONST(1) [1.32:1.32]
            AssignStmt [1.35:1.40]
              NameExpr b [1.35:1.35] def@[1.21:1.25]
              NameExpr a [1.39:1.39] def@[1.14:1.18]
            ReturnStmt [1.42:1.50]
              NameExpr b [1.49:1.49] def@[1.21:1.25]

  - name: own-variables
    rule: names.variable
    source: |
      int f(int a) { return a; }
      int main() { int a; a = 1; return a; }
    dump: |
      Program:
        FunDef f [1.1:1.26]
          Type int [1.1:1.3]
          Pars:
            ParDef a [1.7:1.11]
              Type int [1.7:1.9]
          Vars:
          Stmts:
            ReturnStmt [1.16:1.24]
              NameExpr a [1.23:1.23] def@[1.7:1.11]
        FunDef main [2.1:2.38]
          Type int [2.1:2.3]
          Pars:
          Vars:
            VarDef a [2.14:2.18]
              Type int [2.14:2.16]
          Stmts:
            AssignStmt [2.21:2.26]
              NameExpr a [2.21:2.21] def@[2.14:2.18]
              AtomExpr INTCONST(1) [2.25:2.25]
            ReturnStmt [2.28:2.36]
              NameExpr a [2.35:2.35] def@[2.14:2.18]

  - name: callees
    rule: names.function
    source: |
      int f() { return f(); }
      int g() { return f(); }
      int main() { return g(); }
    dump: |
      Program:
        FunDef f [1.1:1.23]
          Type int [1.1:1.3]
          Pars:
          Vars:
          Stmts:
            ReturnStmt [1.11:1.21]
              CallExpr f [1.18:1.20] def@[1.1:1.23]
                Args:
        FunDef g [2.1:2.23]
          Type int [2.1:2.3]
          Pars:
          Vars:
          Stmts:
            ReturnStmt [2.11:2.21]
              CallExpr f [2.18:2.20] def@[1.1:1.23]
                Args:
        FunDef main [3.1:3.26]
          Type int [3.1:3.3]
          Pars:
          Vars:
          Stmts:
            ReturnStmt [3.14:3.24]
              CallExpr g [3.21:3.23] def@[2.1:2.23]
                Args:

  - name: one-name-twice
    rule: names.spaces
    source: |
      int f(int f) { return f(f); }
      int main() { return f(1); }
    dump: |
      Program:
        FunDef f [1.1:1.29]
          Type int [1.1:1.3]
          Pars:
            ParDef f [1.7:1.11]
              Type int [1.7:1.9]
          Vars:
          Stmts:
            ReturnStmt [1.16:1.27]
              CallExpr f [1.23:1.26] def@[1.1:1.29]
                Args:
                  NameExpr f [1.25:1.25] def@[1.7:1.11]
        FunDef main [2.1:2.27]
          Type int [2.1:2.3]
          Pars:
          Vars:
          Stmts:
            ReturnStmt [2.14:2.25]
              CallExpr f [2.21:2.24] def@[1.1:1.29]
                Args:
                  AtomExpr INTCONST(1) [2.23:2.23]
