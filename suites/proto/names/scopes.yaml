# Which definition each name means.
language: proto
phase: names
cases:
  - name: local-variable
    rule: names.variable
    source: |
      void main() {
        int n;
        n = n + 1;
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            VarDef n [2.3:2.8]
              AtomType INT [2.3:2.5]
            AssignStmt [3.3:3.12]
              NameExpr n [3.3:3.3] def@[2.3:2.8]
              BinExpr ADD [3.7:3.11]
                NameExpr n [3.7:3.7] def@[2.3:2.8]
                AtomExpr INTCONST(1) [3.11:3.11]

  - name: parameter
    rule: names.variable
    source: |
      int f(int a, int b) { return b - a; }

      void main() {
        f(1, 2);
      }
    dump: |
      Program:
        FunDef f [1.1:1.37]
          AtomType INT [1.1:1.3]
          Pars:
            ParDef a [1.7:1.11]
              AtomType INT [1.7:1.9]
            ParDef b [1.14:1.18]
              AtomType INT [1.14:1.16]
          Stmts:
            ReturnStmt [1.23:1.35]
              BinExpr SUB [1.30:1.34]
                NameExpr b [1.30:1.30] def@[1.14:1.18]
                NameExpr a [1.34:1.34] def@[1.7:1.11]
        FunDef main [3.1:5.1]
          AtomType VOID [3.1:3.4]
          Pars:
          Stmts:
            ExprStmt [4.3:4.10]
              CallExpr f [4.3:4.9] def@[1.1:1.37]
                Args:
                  AtomExpr INTCONST(1) [4.5:4.5]
                  AtomExpr INTCONST(2) [4.8:4.8]

  - name: visible-in-inner-blocks
    rule: names.variable
    source: |
      void main() {
        int n;
        while (n) { if (n) { n = 0; } }
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            VarDef n [2.3:2.8]
              AtomType INT [2.3:2.5]
            WhileStmt [3.3:3.33]
              NameExpr n [3.10:3.10] def@[2.3:2.8]
              WhileStmts:
                IfStmt [3.15:3.31]
                  NameExpr n [3.19:3.19] def@[2.3:2.8]
                  IfThenStmts:
                    AssignStmt [3.24:3.29]
                      NameExpr n [3.24:3.24] def@[2.3:2.8]
                      AtomExpr INTCONST(0) [3.28:3.28]
                  IfElseStmts:

  - name: one-name-in-two-functions
    rule: names.variable
    source: |
      void f(int n) { write(n); }

      void main() {
        int n;
        f(n);
      }
    dump: |
      Program:
        FunDef f [1.1:1.27]
          AtomType VOID [1.1:1.4]
          Pars:
            ParDef n [1.8:1.12]
              AtomType INT [1.8:1.10]
          Stmts:
            ExprStmt [1.17:1.25]
              CallExpr write [1.17:1.24]
                Args:
                  NameExpr n [1.23:1.23] def@[1.8:1.12]
        FunDef main [3.1:6.1]
          AtomType VOID [3.1:3.4]
          Pars:
          Stmts:
            VarDef n [4.3:4.8]
              AtomType INT [4.3:4.5]
            ExprStmt [5.3:5.7]
              CallExpr f [5.3:5.6] def@[1.1:1.27]
                Args:
                  NameExpr n [5.5:5.5] def@[4.3:4.8]

  - name: undefined-variable
    rule: names.variable
    source: |
      void main() {
        int count;
        total = 1;
      }
    error: {line: 3}
    twin: |
      void main() {
        int count;
        count = 1;
      }

  - name: use-before-declaration
    rule: names.variable
    source: |
      void main() {
        n = 1; int n;
      }
    error: {line: 2}
    twin: |
      void main() {
        int n; n = 1;
      }

  - name: use-after-block
    rule: names.variable
    source: |
      void main() {
        int m;
        if (1) { int n; }
        n = 1;
      }
    error: {line: 4}
    twin: |
      void main() {
        int m;
        if (1) { int n; }
        m = 1;
      }

  - name: use-in-other-branch
    rule: names.variable
    source: |
      void main() {
        if (1) { int n; }
        else { n = 1; }
      }
    error: {line: 3}
    twin: |
      void main() {
        if (1) { int n; }
        else { int n; n = 1; }
      }

  - name: variable-of-other-function
    rule: names.variable
    source: |
      void f() { int n; }

      void main() {
        write(n);
      }
    error: {line: 4}
    twin: |
      void f() { int n; }

      void main() {
        int n; write(n);
      }

  - name: inner-hides-outer
    rule: names.shadowing
    source: |
      void main() {
        int n;
        if (1) { float n; n = 1.5; }
        n = 2;
      }
    dump: |
      Program:
        FunDef main [1.1:5.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            VarDef n [2.3:2.8]
              AtomType INT [2.3:2.5]
            IfStmt [3.3:3.30]
              AtomExpr INTCONST(1) [3.7:3.7]
              IfThenStmts:
                VarDef n [3.12:3.19]
                  AtomType FLOAT [3.12:3.16]
                AssignStmt [3.21:3.28]
                  NameExpr n [3.21:3.21] def@[3.12:3.19]
                  AtomExpr FLOATCONST(1.5) [3.25:3.27]
              IfElseStmts:
            AssignStmt [4.3:4.8]
              NameExpr n [4.3:4.3] def@[2.3:2.8]
              AtomExpr INTCONST(2) [4.7:4.7]

  - name: outer-until-declared
    rule: names.shadowing
    source: |
      void main() {
        int n;
        if (1) { n = 1; int n; n = 2; }
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            VarDef n [2.3:2.8]
              AtomType INT [2.3:2.5]
            IfStmt [3.3:3.33]
              AtomExpr INTCONST(1) [3.7:3.7]
              IfThenStmts:
                AssignStmt [3.12:3.17]
                  NameExpr n [3.12:3.12] def@[2.3:2.8]
                  AtomExpr INTCONST(1) [3.16:3.16]
                VarDef n [3.19:3.24]
                  AtomType INT [3.19:3.21]
                AssignStmt [3.26:3.31]
                  NameExpr n [3.26:3.26] def@[3.19:3.24]
                  AtomExpr INTCONST(2) [3.30:3.30]
              IfElseStmts:

  - name: inner-hides-parameter
    rule: names.shadowing
    source: |
      void f(int n) { while (n) { int n; n = 0; return; } }

      void main() {
        f(1);
      }
    dump: |
      Program:
        FunDef f [1.1:1.53]
          AtomType VOID [1.1:1.4]
          Pars:
            ParDef n [1.8:1.12]
              AtomType INT [1.8:1.10]
          Stmts:
            WhileStmt [1.17:1.51]
              NameExpr n [1.24:1.24] def@[1.8:1.12]
              WhileStmts:
                VarDef n [1.29:1.34]
                  AtomType INT [1.29:1.31]
                AssignStmt [1.36:1.41]
                  NameExpr n [1.36:1.36] def@[1.29:1.34]
                  AtomExpr INTCONST(0) [1.40:1.40]
                ReturnStmt [1.43:1.49]
        FunDef main [3.1:5.1]
          AtomType VOID [3.1:3.4]
          Pars:
          Stmts:
            ExprStmt [4.3:4.7]
              CallExpr f [4.3:4.6] def@[1.1:1.53]
                Args:
                  AtomExpr INTCONST(1) [4.5:4.5]

  - name: variable-twice
    rule: names.duplicate
    source: |
      void main() {
        int n; float n;
      }
    error: {line: 2}
    twin: |
      void main() {
        int n; float x;
      }

  - name: parameter-twice
    rule: names.duplicate
    source: |
      void f(int a, int a) {}
      void main() {}
    error: {line: 1}
    twin: |
      void f(int a, int b) {}
      void main() {}

  - name: variable-repeats-parameter
    rule: names.duplicate
    source: |
      void f(int a) { int a; }
      void main() {}
    error: {line: 1}
    twin: |
      void f(int a) { int b; }
      void main() {}

  - name: earlier-function
    rule: names.function
    source: |
      void f() {}

      void main() {
        f();
      }
    dump: |
      Program:
        FunDef f [1.1:1.11]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
        FunDef main [3.1:5.1]
          AtomType VOID [3.1:3.4]
          Pars:
          Stmts:
            ExprStmt [4.3:4.6]
              CallExpr f [4.3:4.5] def@[1.1:1.11]
                Args:

  - name: later-function
    rule: names.forward
    source: |
      void main() { f(); }
      void f() {}
    dump: |
      Program:
        FunDef main [1.1:1.20]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [1.15:1.18]
              CallExpr f [1.15:1.17] def@[2.1:2.11]
                Args:
        FunDef f [2.1:2.11]
          AtomType VOID [2.1:2.4]
          Pars:
          Stmts:

  - name: recursive-function
    rule: names.function
    source: |
      void f(int n) { if (n) f(0); }

      void main() {
        f(1);
      }
    dump: |
      Program:
        FunDef f [1.1:1.30]
          AtomType VOID [1.1:1.4]
          Pars:
            ParDef n [1.8:1.12]
              AtomType INT [1.8:1.10]
          Stmts:
            IfStmt [1.17:1.28]
              NameExpr n [1.21:1.21] def@[1.8:1.12]
              IfThenStmts:
                ExprStmt [1.24:1.28]
                  CallExpr f [1.24:1.27] def@[1.1:1.30]
                    Args:
                      AtomExpr INTCONST(0) [1.26:1.26]
              IfElseStmts:
        FunDef main [3.1:5.1]
          AtomType VOID [3.1:3.4]
          Pars:
          Stmts:
            ExprStmt [4.3:4.7]
              CallExpr f [4.3:4.6] def@[1.1:1.30]
                Args:
                  AtomExpr INTCONST(1) [4.5:4.5]

  - name: variable-named-as-function
    rule: names.spaces
    reference_only: true
    source: |
      int f() { return 1; }

      void main() {
        int f;
        f = f();
      }
    dump: |
      Program:
        FunDef f [1.1:1.21]
          AtomType INT [1.1:1.3]
          Pars:
          Stmts:
            ReturnStmt [1.11:1.19]
              AtomExpr INTCONST(1) [1.18:1.18]
        FunDef main [3.1:6.1]
          AtomType VOID [3.1:3.4]
          Pars:
          Stmts:
            VarDef f [4.3:4.8]
              AtomType INT [4.3:4.5]
            AssignStmt [5.3:5.10]
              NameExpr f [5.3:5.3] def@[4.3:4.8]
              CallExpr f [5.7:5.9] def@[1.1:1.21]
                Args:

  - name: undefined-function
    rule: names.function
    source: |
      void f() {}

      void main() {
        g();
      }
    error: {line: 4}
    twin: |
      void f() {}

      void main() {
        f();
      }

  - name: function-twice
    rule: names.function
    source: |
      void f() {} void f(int n) {}
      void main() {}
    error: {line: 1}
    twin: |
      void f() {} void g(int n) {}
      void main() {}

  - name: function-named-write
    rule: names.spaces
    source: |
      void write(int n) {}
      void main() {}
    error: {line: 1}
    twin: |
      void print(int n) {}
      void main() {}

  - name: call-of-a-variable
    rule: names.function
    source: |
      void main() {
        int n;
        write(n());
      }
    error: {line: 3}
    twin: |
      void main() {
        int n;
        write(n);
      }

  - name: function-as-variable
    rule: names.function
    source: |
      int f() { return 1; }

      void main() {
        write(f);
      }
    error: {line: 4}
    twin: |
      int f() { return 1; }

      void main() {
        write(f());
      }

  - name: no-main
    rule: names.main
    source: |
      void start() {}
    error: {line: 1}
    twin: |
      void main() {}

  - name: main-with-result
    rule: names.main
    source: |
      int main() { return 0; }
    error: {line: 1}
    twin: |
      void main() { return; }

  - name: main-with-parameter
    rule: names.main
    source: |
      void main(int n) {}
    error: {line: 1}
    twin: |
      void main() {}
