# Errors of names. Each program has one.
language: minic
phase: names
cases:
  - name: undeclared-operand
    rule: names.variable
    source: |
      int main() {
        int a;
        a = 1;
        return b;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: undeclared-target
    rule: names.variable
    source: |
      int main() {
        int a;
        b = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: undeclared-in-condition
    rule: names.variable
    source: |
      int main() {
        int a;
        if (1 < b) a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 < a) a = 1;
        return a;
      }

  - name: undeclared-argument
    rule: names.variable
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = 1;
        return f(b);
      }
    error: {line: 7}
    twin: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = 1;
        return f(a);
      }

  - name: undeclared-beside-parameter
    rule: names.variable
    source: |
      int f(int n) {
        n = n + m;
        return n;
      }
      int main() {
        return 1;
      }
    error: {line: 2}
    twin: |
      int f(int n) {
        n = n + n;
        return n;
      }
      int main() {
        return 1;
      }

  - name: case-matters
    rule: names.variable
    source: |
      int main() {
        int a;
        a = 1;
        return A;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: longer-name
    rule: names.variable
    source: |
      int main() {
        int abc;
        abc = 1;
        return abc1;
      }
    error: {line: 4}
    twin: |
      int main() {
        int abc;
        abc = 1;
        return abc;
      }

  - name: local-of-earlier-function
    rule: names.variable
    source: |
      int f() {
        int b;
        b = 1;
        return b;
      }
      int main() {
        int a;
        a = 1;
        return b;
      }
    error: {line: 9}
    twin: |
      int f() {
        int b;
        b = 1;
        return b;
      }
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: parameter-of-earlier-function
    rule: names.variable
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = 1;
        return n;
      }
    error: {line: 7}
    twin: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: unknown-function
    rule: names.function
    source: |
      int f() {
        return 1;
      }
      int main() {
        return g();
      }
    error: {line: 5}
    twin: |
      int f() {
        return 1;
      }
      int main() {
        return f();
      }

  - name: forward-call
    rule: names.function
    source: |
      int f() {
        return g();
      }
      int g() {
        return 1;
      }
      int main() {
        return g();
      }
    error: {line: 2}
    twin: |
      int f() {
        return f();
      }
      int g() {
        return 1;
      }
      int main() {
        return g();
      }

  - name: function-twice
    rule: names.unique
    source: |
      int f() {
        return 1;
      }
      int f() { return 2; }
      int main() {
        return f();
      }
    error: {line: 4}
    twin: |
      int f() {
        return 1;
      }
      int g() { return 2; }
      int main() {
        return f();
      }

  - name: function-twice-unalike
    rule: names.unique
    source: |
      int f() {
        return 1;
      }
      int g() {
        return 1;
      }
      unsigned f() { return 2u; }
      int main() {
        return 1;
      }
    error: {line: 7}
    twin: |
      int f() {
        return 1;
      }
      int g() {
        return 1;
      }
      unsigned h() { return 2u; }
      int main() {
        return 1;
      }

  - name: local-twice
    rule: names.unique
    source: |
      int main() {
        int a;
        int b;
        int a;
        return 1;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        int b;
        int c;
        return 1;
      }

  - name: local-twice-unalike
    rule: names.unique
    source: |
      int f() {
        int b;
        return 1;
      }
      int main() {
        int a;
        unsigned a;
        return 1;
      }
    error: {line: 7}
    twin: |
      int f() {
        int b;
        return 1;
      }
      int main() {
        int a;
        unsigned b;
        return 1;
      }

  - name: local-repeats-parameter
    rule: names.unique
    source: |
      int f(int n) {
        int n;
        return 1;
      }
      int main() {
        return f(1);
      }
    error: {line: 2}
    twin: |
      int f(int n) {
        int m;
        return 1;
      }
      int main() {
        return f(1);
      }

  - name: function-as-value
    rule: names.spaces
    source: |
      int f() {
        return 1;
      }
      int main() {
        return f;
      }
    error: {line: 5}
    twin: |
      int f() {
        return 1;
      }
      int main() {
        return f();
      }

  - name: function-as-target
    rule: names.spaces
    source: |
      int f() {
        return 1;
      }
      int main() { f = 1; return f(); }
    error: {line: 4}
    twin: |
      int f() {
        return 1;
      }
      int main() { int f; f = 1; return f(); }

  - name: variable-as-function
    rule: names.spaces
    source: |
      int f() {
        return 1;
      }
      int main() {
        int a;
        int f;
        return a();
      }
    error: {line: 7}
    twin: |
      int f() {
        return 1;
      }
      int main() {
        int a;
        int f;
        return f();
      }

  - name: no-main
    rule: names.main
    source: |
      int Main() { return 1; }
    error: {line: 1}
    twin: |
      int main() { return 1; }

  - name: main-is-a-variable
    rule: names.main
    source: |
      int f() { int main; return 1; }
    error: {line: 1}
    twin: |
      int main() { int f; return 1; }
