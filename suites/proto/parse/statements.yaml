# Statements.
language: proto
phase: parse
cases:
  - name: declarations
    rule: parse.declaration
    source: |
      void main() {
        int n;
        float x;
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            VarDef n [2.3:2.8]
              AtomType INT [2.3:2.5]
            VarDef x [3.3:3.10]
              AtomType FLOAT [3.3:3.7]

  - name: declaration-after-a-statement
    rule: parse.declaration
    source: |
      void main() {
        write(1);
        int n;
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            ExprStmt [2.3:2.11]
              CallExpr write [2.3:2.10]
                Args:
                  AtomExpr INTCONST(1) [2.9:2.9]
            VarDef n [3.3:3.8]
              AtomType INT [3.3:3.5]

  - name: initial-value
    rule: parse.declaration
    source: |
      void main() {
        int n = 1;
      }
    error: {line: 2}
    twin: |
      void main() {
        int n; n = 1;
      }

  - name: two-names
    rule: parse.declaration
    source: |
      void main() {
        int a, b;
      }
    error: {line: 2}
    twin: |
      void main() {
        int a; int b;
      }

  - name: void-variable
    rule: parse.void
    source: |
      void main() {
        void v;
      }
    error: {line: 2}
    twin: |
      void main() {
        int v;
      }

  - name: keyword-as-name
    rule: parse.declaration
    source: |
      void main() {
        int while;
      }
    error: {line: 2}
    twin: |
      void main() {
        int whilst;
      }

  - name: assignment
    rule: parse.simple
    source: |
      void main() {
        int n;
        n = 1;
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            VarDef n [2.3:2.8]
              AtomType INT [2.3:2.5]
            AssignStmt [3.3:3.8]
              NameExpr n [3.3:3.3]
              AtomExpr INTCONST(1) [3.7:3.7]

  - name: returns
    rule: parse.simple
    source: |
      int f() { return 1; }
      void main() { return; }
    dump: |
      Program:
        FunDef f [1.1:1.21]
          AtomType INT [1.1:1.3]
          Pars:
          Stmts:
            ReturnStmt [1.11:1.19]
              AtomExpr INTCONST(1) [1.18:1.18]
        FunDef main [2.1:2.23]
          AtomType VOID [2.1:2.4]
          Pars:
          Stmts:
            ReturnStmt [2.15:2.21]

  - name: expression-statement
    rule: parse.simple
    source: |
      void main() {
        int n;
        n == 1;
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            VarDef n [2.3:2.8]
              AtomType INT [2.3:2.5]
            ExprStmt [3.3:3.9]
              BinExpr EQU [3.3:3.8]
                NameExpr n [3.3:3.3]
                AtomExpr INTCONST(1) [3.8:3.8]

  - name: missing-semicolon
    rule: parse.simple
    source: |
      void main() { write(1) write(2); }
    error: {line: 1}
    twin: |
      void main() { write(1); write(2); }

  - name: chained-assignment
    rule: parse.no-other
    reference_only: true
    source: |
      void main() {
        int a;
        int b;
        a = b = 1;
      }
    error: {line: 4}
    twin: |
      void main() {
        int a;
        int b;
        a = b == 1;
      }

  - name: empty-statement
    rule: parse.no-other
    reference_only: true
    source: |
      void main() {
        write(1);;
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1);
      }

  - name: free-block
    rule: parse.no-other
    reference_only: true
    source: |
      void main() {
        { write(1); }
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1);
      }

  - name: if-block
    rule: parse.if
    source: |
      void main() {
        if (1) { write(1); write(2); }
      }
    dump: |
      Program:
        FunDef main [1.1:3.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            IfStmt [2.3:2.32]
              AtomExpr INTCONST(1) [2.7:2.7]
              IfThenStmts:
                ExprStmt [2.12:2.20]
                  CallExpr write [2.12:2.19]
                    Args:
                      AtomExpr INTCONST(1) [2.18:2.18]
                ExprStmt [2.22:2.30]
                  CallExpr write [2.22:2.29]
                    Args:
                      AtomExpr INTCONST(2) [2.28:2.28]
              IfElseStmts:

  - name: if-else
    rule: parse.if
    source: |
      void main() {
        if (1) { write(1); } else { write(2); }
      }
    dump: |
      Program:
        FunDef main [1.1:3.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            IfStmt [2.3:2.41]
              AtomExpr INTCONST(1) [2.7:2.7]
              IfThenStmts:
                ExprStmt [2.12:2.20]
                  CallExpr write [2.12:2.19]
                    Args:
                      AtomExpr INTCONST(1) [2.18:2.18]
              IfElseStmts:
                ExprStmt [2.31:2.39]
                  CallExpr write [2.31:2.38]
                    Args:
                      AtomExpr INTCONST(2) [2.37:2.37]

  - name: if-without-braces
    rule: parse.if
    source: |
      void main() {
        if (1) write(1);
        write(2);
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            IfStmt [2.3:2.18]
              AtomExpr INTCONST(1) [2.7:2.7]
              IfThenStmts:
                ExprStmt [2.10:2.18]
                  CallExpr write [2.10:2.17]
                    Args:
                      AtomExpr INTCONST(1) [2.16:2.16]
              IfElseStmts:
            ExprStmt [3.3:3.11]
              CallExpr write [3.3:3.10]
                Args:
                  AtomExpr INTCONST(2) [3.9:3.9]

  - name: else-if
    rule: parse.bare-body
    source: |
      void main() {
        if (0) write(1);
        else if (1) write(2);
        else write(3);
      }
    dump: |
      Program:
        FunDef main [1.1:5.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            IfStmt [2.3:4.16]
              AtomExpr INTCONST(0) [2.7:2.7]
              IfThenStmts:
                ExprStmt [2.10:2.18]
                  CallExpr write [2.10:2.17]
                    Args:
                      AtomExpr INTCONST(1) [2.16:2.16]
              IfElseStmts:
                IfStmt [3.8:4.16]
                  AtomExpr INTCONST(1) [3.12:3.12]
                  IfThenStmts:
                    ExprStmt [3.15:3.23]
                      CallExpr write [3.15:3.22]
                        Args:
                          AtomExpr INTCONST(2) [3.21:3.21]
                  IfElseStmts:
                    ExprStmt [4.8:4.16]
                      CallExpr write [4.8:4.15]
                        Args:
                          AtomExpr INTCONST(3) [4.14:4.14]

  - name: condition-without-parentheses
    rule: parse.if
    source: |
      void main() {
        if 1 { write(1); }
      }
    error: {line: 2}
    twin: |
      void main() {
        if (1) { write(1); }
      }

  - name: else-without-if
    rule: parse.if
    source: |
      void main() {
        write(1); else { write(2); }
      }
    error: {line: 2}
    twin: |
      void main() {
        if (1) write(1); else { write(2); }
      }

  - name: declaration-as-body
    rule: parse.bare-body
    source: |
      void main() {
        if (1) int n;
      }
    error: {line: 2}
    twin: |
      void main() {
        if (1) { int n; }
      }

  - name: dangling-else
    rule: parse.dangling-else
    source: |
      void main() {
        if (1) if (0) write(1); else { write(2); }
      }
    dump: |
      Program:
        FunDef main [1.1:3.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            IfStmt [2.3:2.44]
              AtomExpr INTCONST(1) [2.7:2.7]
              IfThenStmts:
                IfStmt [2.10:2.44]
                  AtomExpr INTCONST(0) [2.14:2.14]
                  IfThenStmts:
                    ExprStmt [2.17:2.25]
                      CallExpr write [2.17:2.24]
                        Args:
                          AtomExpr INTCONST(1) [2.23:2.23]
                  IfElseStmts:
                    ExprStmt [2.34:2.42]
                      CallExpr write [2.34:2.41]
                        Args:
                          AtomExpr INTCONST(2) [2.40:2.40]
              IfElseStmts:

  - name: else-after-braces
    rule: parse.dangling-else
    source: |
      void main() {
        if (1) { if (0) write(1); } else { write(2); }
      }
    dump: |
      Program:
        FunDef main [1.1:3.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            IfStmt [2.3:2.48]
              AtomExpr INTCONST(1) [2.7:2.7]
              IfThenStmts:
                IfStmt [2.12:2.27]
                  AtomExpr INTCONST(0) [2.16:2.16]
                  IfThenStmts:
                    ExprStmt [2.19:2.27]
                      CallExpr write [2.19:2.26]
                        Args:
                          AtomExpr INTCONST(1) [2.25:2.25]
                  IfElseStmts:
              IfElseStmts:
                ExprStmt [2.38:2.46]
                  CallExpr write [2.38:2.45]
                    Args:
                      AtomExpr INTCONST(2) [2.44:2.44]

  - name: while-block
    rule: parse.while
    source: |
      void main() {
        while (0) { int n; n = 1; }
      }
    dump: |
      Program:
        FunDef main [1.1:3.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            WhileStmt [2.3:2.29]
              AtomExpr INTCONST(0) [2.10:2.10]
              WhileStmts:
                VarDef n [2.15:2.20]
                  AtomType INT [2.15:2.17]
                AssignStmt [2.22:2.27]
                  NameExpr n [2.22:2.22]
                  AtomExpr INTCONST(1) [2.26:2.26]

  - name: while-without-braces
    rule: parse.bare-body
    source: |
      void main() {
        while (0) write(1);
        write(2);
      }
    dump: |
      Program:
        FunDef main [1.1:4.1]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:
            WhileStmt [2.3:2.21]
              AtomExpr INTCONST(0) [2.10:2.10]
              WhileStmts:
                ExprStmt [2.13:2.21]
                  CallExpr write [2.13:2.20]
                    Args:
                      AtomExpr INTCONST(1) [2.19:2.19]
            ExprStmt [3.3:3.11]
              CallExpr write [3.3:3.10]
                Args:
                  AtomExpr INTCONST(2) [3.9:3.9]

  - name: while-without-condition
    rule: parse.while
    source: |
      void main() {
        while () {}
      }
    error: {line: 2}
    twin: |
      void main() {
        while (0) {}
      }

  - name: while-with-else
    rule: parse.while
    source: |
      void main() {
        while (0) {} else {}
      }
    error: {line: 2}
    twin: |
      void main() {
        if (0) {} else {}
      }
