# Errors in the base language that an exercise may well make valid.
language: minic
phase: parse
cases:
  - name: base-global
    rule: syntax.function
    reference_only: true
    source: |
      int g;
      int main() { return 1; }
    error: {line: 1}
    twin: |
      int g() { return 1; }
      int main() { return 1; }

  - name: base-empty-return
    rule: syntax.statement
    reference_only: true
    source: |
      int main() {
        return;
      }
    error: {line: 2}
    twin: |
      int main() {
        return 1;
      }

  - name: base-empty-statement
    rule: syntax.statement
    reference_only: true
    source: |
      int main() {
        int a;
        a = 1;;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: base-call-statement
    rule: syntax.statement
    reference_only: true
    source: |
      int main() {
        int a;
        main();
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = main();
        return a;
      }

  - name: base-chained-assignment
    rule: syntax.statement
    reference_only: true
    source: |
      int main() {
        int a;
        a = a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: base-initializer
    rule: syntax.declaration
    reference_only: true
    source: |
      int main() {
        int a = 1;
        return a;
      }
    error: {line: 2}
    twin: |
      int main() {
        int a; a = 1;
        return a;
      }

  - name: base-late-declaration
    rule: syntax.declaration
    reference_only: true
    source: |
      int main() {
        int a;
        a = 1; int b;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        int b; a = 1;
        return a;
      }

  - name: base-block-variable
    rule: syntax.declaration
    reference_only: true
    source: |
      int main() {
        int a;
        { int b; }
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        int b; { }
        return a;
      }

  - name: base-prefix-minus
    rule: syntax.expression
    reference_only: true
    source: |
      int main() {
        int a;
        a = 1;
        return -a;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return 0 - a;
      }

  - name: base-value-as-condition
    rule: syntax.if
    reference_only: true
    source: |
      int main() {
        int a;
        if (1) a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 != 0) a = 1;
        return a;
      }

  - name: eleven-digits
    rule: lex.number
    reference_only: true
    source: |
      int main() {
        int a;
        a = 1;
        return 00000000001;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return 0000000001;
      }

  - name: minus-touches-digits
    rule: lex.sign
    reference_only: true
    source: |
      int main() {
        int a;
        a = 1;
        return a -1;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return a - 1;
      }

  - name: plus-touches-digits
    rule: lex.sign
    reference_only: true
    source: |
      int main() {
        int a;
        a = 1;
        return a+1;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return a+ +1;
      }

  - name: signed-unsigned
    rule: lex.sign
    reference_only: true
    source: |
      unsigned main() {
        return +1u;
      }
    error: {line: 2}
    twin: |
      unsigned main() {
        return 1u;
      }

  - name: chained-comparison
    rule: syntax.if
    reference_only: true
    source: |
      int main() {
        int a;
        if (1 < 2 < 3) a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 < 2 + 3) a = 1;
        return a;
      }
