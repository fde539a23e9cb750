# The outline of a program.
language: proto
phase: parse
cases:
  - name: empty-main
    rule: parse.function
    source: |
      void main() {}
    dump: |
      Program:
        FunDef main [1.1:1.14]
          AtomType VOID [1.1:1.4]
          Pars:
          Stmts:

  - name: several-functions
    rule: parse.function
    source: |
      int f() { return 1; }
      float g() { return 2.5; }
      void main() {}
    dump: |
      Program:
        FunDef f [1.1:1.21]
          AtomType INT [1.1:1.3]
          Pars:
          Stmts:
            ReturnStmt [1.11:1.19]
              AtomExpr INTCONST(1) [1.18:1.18]
        FunDef g [2.1:2.25]
          AtomType FLOAT [2.1:2.5]
          Pars:
          Stmts:
            ReturnStmt [2.13:2.23]
              AtomExpr FLOATCONST(2.5) [2.20:2.22]
        FunDef main [3.1:3.14]
          AtomType VOID [3.1:3.4]
          Pars:
          Stmts:

  - name: parameters
    rule: parse.function
    source: |
      void f(int a, float b, int c) {}
      void main() {}
    dump: |
      Program:
        FunDef f [1.1:1.32]
          AtomType VOID [1.1:1.4]
          Pars:
            ParDef a [1.8:1.12]
              AtomType INT [1.8:1.10]
            ParDef b [1.15:1.21]
              AtomType FLOAT [1.15:1.19]
            ParDef c [1.24:1.28]
              AtomType INT [1.24:1.26]
          Stmts:
        FunDef main [2.1:2.14]
          AtomType VOID [2.1:2.4]
          Pars:
          Stmts:

  - name: function-without-type
    rule: parse.function
    source: |
      main() {}
    error: {line: 1}
    twin: |
      void main() {}

  - name: parameter-without-type
    rule: parse.function
    source: |
      void f(int a, b) {}
      void main() {}
    error: {line: 1}
    twin: |
      void f(int a, int b) {}
      void main() {}

  - name: void-parameter
    rule: parse.void
    source: |
      void f(void a) {}
      void main() {}
    error: {line: 1}
    twin: |
      void f(int a) {}
      void main() {}

  - name: comma-after-parameters
    rule: parse.function
    source: |
      void f(int a,) {}
      void main() {}
    error: {line: 1}
    twin: |
      void f(int a) {}
      void main() {}

  - name: global-variable
    rule: parse.function
    source: |
      int count;
      void main() {}
    error: {line: 1}
    twin: |
      int count() { return 0; }
      void main() {}

  - name: prototype
    rule: parse.function
    source: |
      void f();
      void main() {}
    error: {line: 1}
    twin: |
      void f() {}
      void main() {}

  - name: brace-after-the-end
    rule: parse.function
    source: |
      void main() {}}
    error: {line: 1}
    twin: |
      void main() {}

  - name: nested-function
    rule: parse.function
    source: |
      void main() { int f() { return 1; } }
    error: {line: 1}
    twin: |
      void main() { int f; }
