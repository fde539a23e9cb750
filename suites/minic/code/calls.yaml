# Calls. None is made while a working register is in use, or within an argument.
language: minic
phase: code
cases:
  - name: call-without-argument
    rule: code.call
    source: |
      int f() {
        return 7;
      }
      int main() {
        return f();
      }
    exit: 7

  - name: three-functions-to-choose-from
    rule: code.call
    source: |
      int f() {
        return 1;
      }
      int g() {
        return 38;
      }
      int h() {
        return 3;
      }
      int main() {
        return g();
      }
    exit: 38

  - name: number-as-argument
    rule: code.call
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        return f(-3);
      }
    exit: -3

  - name: sum-as-argument
    rule: code.call
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = 5;
        return f(a - 1 + 20);
      }
    exit: 24

  - name: second-local-as-argument
    rule: code.call
    source: |
      int f(int n) {
        return n + 1;
      }
      int main() {
        int a;
        int b;
        a = 5;
        b = 36;
        return f(b);
      }
    exit: 37

  - name: parameter-as-argument
    rule: code.call
    source: |
      int f(int n) {
        return n + 1;
      }
      int g(int n) {
        return f(n);
      }
      int main() {
        return g(45);
      }
    exit: 46

  - name: parameter-beside-locals
    rule: code.call
    source: |
      int f(int n) {
        int a;
        int b;
        a = 20;
        b = 300;
        return n + a + b;
      }
      int main() {
        return f(1);
      }
    exit: 321

  - name: argument-by-value
    rule: code.call
    source: |
      int f(int n) {
        n = n + 13;
        return n;
      }
      int main() {
        int a;
        int b;
        a = 1;
        b = f(a);
        return b - a;
      }
    exit: 13

  - name: locals-survive-call
    rule: code.call
    source: |
      int f(int n) {
        int a;
        a = 99;
        return 0;
      }
      int main() {
        int a;
        int b;
        int c;
        a = 1;
        b = 20;
        c = 300;
        a = f(7) + a;
        return a + b + c;
      }
    exit: 321

  - name: locals-survive-two-calls
    rule: code.call
    source: |
      int f() {
        return 4;
      }
      int main() {
        int a;
        int b;
        b = 61;
        a = f();
        a = f();
        return a + b;
      }
    exit: 65

  - name: released-by-calls
    rule: code.registers
    source: |
      int f() {
        return 3;
      }
      int main() {
        int a;
        a = f(); a = a + f(); a = a + f(); a = a + f(); a = a + f();
        a = a + f(); a = a + f(); a = a + f(); a = a + f(); a = a + f();
        a = a + f(); a = a + f(); a = a + f(); a = a + f(); a = a + f();
        return a;
      }
    exit: 45

  - name: result-is-kept
    rule: code.call
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        int b;
        a = f(50);
        b = f(8);
        return a - b;
      }
    exit: 42

  - name: call-on-the-right
    rule: code.call
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = 50;
        return a - f(8);
      }
    exit: 42

  - name: chain-of-callers
    rule: code.call
    source: |
      int f(int n) {
        return n + 1;
      }
      int g(int n) {
        return f(n + 20) + n;
      }
      int main() {
        return g(300);
      }
    exit: 621

  - name: variable-named-as-function
    rule: names.spaces
    source: |
      int f(int f) {
        return f + 1;
      }
      int main() {
        int f;
        f = 4;
        return f(f) + f;
      }
    exit: 9

  - name: one-name-at-two-offsets
    rule: code.call
    source: |
      int f(int a) {
        int b;
        b = 2;
        return a - b;
      }
      int main() {
        int b;
        int c;
        int a;
        b = 100;
        c = 0;
        a = 10;
        return f(a) + b + c;
      }
    exit: 108

  - name: sum-to-ten
    rule: code.recursion
    source: |
      int sumTo(int n) {
        if (n == 0) return 0;
        return n + sumTo(n - 1);
      }
      int main() {
        return sumTo(10);
      }
    exit: 55

  - name: fibonacci
    rule: code.recursion
    source: |
      int fib(int n) {
        int a;
        if (n < 2) return n;
        a = fib(n - 1);
        return fib(n - 2) + a;
      }
      int main() {
        return fib(10);
      }
    exit: 55

  - name: local-per-call
    rule: code.recursion
    source: |
      int f(int n) {
        int mine;
        mine = n + n;
        if (n > 0) n = f(n - 1);
        return mine + n;
      }
      int main() {
        return f(4);
      }
    exit: 20

  - name: unsigned-recursion
    rule: code.recursion
    source: |
      unsigned twoTo(unsigned n) {
        unsigned h;
        if (n == 0u) return 1u;
        h = twoTo(n - 1u);
        return h + h;
      }
      int main() {
        if (twoTo(10u) == 1024u) return 54;
        return 2;
      }
    exit: 54
