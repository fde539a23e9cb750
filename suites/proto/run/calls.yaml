# Functions, and the order of evaluation.
language: proto
phase: [code, run]
cases:
  - name: void-call
    rule: call.arguments
    source: |
      void hello() { write("hi"); }

      void main() {
        hello();
        hello();
      }
    stdout: "hihi"

  - name: int-arguments
    rule: call.arguments
    source: |
      void f(int a, int b, int c) { write(c); write(b); write(a); }

      void main() {
        f(1, 2, 3);
      }
    stdout: "321"

  - name: float-arguments
    rule: call.arguments
    source: |
      void f(float a, float b) { write(a - b); }

      void main() {
        f(4.5, 1.0);
      }
    stdout: "3.5"

  - name: mixed-arguments
    rule: call.arguments
    source: |
      void f(float a, int b, float c, int d) {
        write(a); write(" ");
        write(b); write(" ");
        write(c); write(" ");
        write(d);
      }

      void main() {
        f(0.5, 1, 2.5, 3);
      }
    stdout: "0.5 1 2.5 3"

  - name: by-value
    rule: call.arguments
    source: |
      void f(int n) { n = 9; write(n); }

      void main() {
        int n;
        n = 1;
        f(n);
        write(n);
      }
    stdout: "91"

  - name: computed-arguments
    rule: call.arguments
    source: |
      void f(int a, int b) { write(a); write(b); }

      void main() {
        f(1 + 2, 3 * 4 - 5);
      }
    stdout: "37"

  - name: function-named-like-bytecode
    rule: call.arguments
    source: |
      void RET() { write("r"); }
      float f0(float x) { return x; }

      void main() {
        RET();
        write(f0(1.5));
      }
    stdout: "r1.5"

  - name: int-result
    rule: call.result
    source: |
      int f() { return 42; }

      void main() {
        write(f());
      }
    stdout: "42"

  - name: float-result
    rule: call.result
    source: |
      float half(float x) { return x / 2.0; }

      void main() {
        write(half(5.0));
      }
    stdout: "2.5"

  - name: second-parameter-returned
    rule: call.result
    source: |
      int f(int a, int b) { return b; }
      float g(float a, float b) { return b; }

      void main() {
        write(f(1, 2));
        write(g(1.5, 2.5));
      }
    stdout: "22.5"

  - name: result-reads-first-parameter-late
    rule: call.result
    source: |
      int f(int a, int b) { return b * 2 + 1 - a; }

      void main() {
        write(f(3, 4));
      }
    stdout: "6"

  - name: result-of-the-other-bank
    rule: call.result
    source: |
      int positive(float x) { return x > 0.0; }
      float pick(int n) { if (n) return 1.5; return 2.5; }

      void main() {
        write(positive(0.5));
        write(pick(1));
      }
    stdout: "11.5"

  - name: return-from-a-loop
    rule: call.result
    source: |
      int root(int n) {
        int r;
        r = 0;
        while (1) {
          if (r * r > n) return r - 1;
          r = r + 1;
        }
        return 0;
      }

      void main() {
        write(root(50));
      }
    stdout: "7"

  - name: return-from-main
    rule: call.result
    source: |
      void main() {
        write("a");
        if (1) return;
        write("b");
      }
    stdout: "a"

  - name: both-branches-return
    rule: call.result
    source: |
      int f(int n) { if (n) { return 5; } else { return 6; } }

      void main() {
        write(f(0));
        write(f(1));
      }
    stdout: "65"

  - name: void-call-keeps-variables
    rule: call.keeps
    source: |
      void f(int a) { a = 3; }

      void main() {
        int n;
        n = 7;
        f(1);
        write(n);
      }
    stdout: "7"

  - name: discarded-results
    rule: call.keeps
    source: |
      int f() { return 1; }
      float g() { return 2.0; }

      void main() {
        int n;
        float x;
        n = 7;
        x = 0.5;
        f();
        g();
        n + 1;
        write(n); write(" ");
        write(x);
      }
    stdout: "7 0.5"

  - name: calls-as-operands
    rule: call.keeps
    source: |
      int sq(int n) { return n * n; }

      void main() {
        write(100 - sq(2) * sq(3));
      }
    stdout: "64"

  - name: calls-as-arguments
    rule: call.keeps
    source: |
      int sub(int a, int b) { return a - b; }

      void main() {
        write(sub(sub(9, 2), sub(4, 3)));
      }
    stdout: "6"

  - name: void-call-among-floats
    rule: call.keeps
    source: |
      void f(float y) { write(y + y); }

      void main() {
        float x;
        x = 1.5;
        f(x);
        write(x);
      }
    stdout: "31.5"

  - name: factorial
    rule: call.recursion
    source: |
      int fact(int n) {
        if (n == 0) return 1;
        return n * fact(n - 1);
      }

      void main() {
        write(fact(10));
      }
    stdout: "3628800"

  - name: variable-after-recursion
    rule: call.recursion
    source: |
      void f(int n) {
        int twice;
        twice = 2 * n;
        if (n > 1) f(n - 1);
        write(twice);
      }

      void main() {
        f(3);
      }
    stdout: "246"

  - name: mutual-recursion
    rule: names.forward
    source: |
      int even(int n) { if (n == 0) return 1; return odd(n - 1); }
      int odd(int n) { if (n == 0) return 0; return even(n - 1); }

      void main() {
        write(even(10));
        write(even(7));
      }
    stdout: "10"

  - name: main-comes-first
    rule: names.forward
    source: |
      void main() { write(later()); }
      int later() { return 8; }
    stdout: "8"

  - name: recursion-500-deep
    rule: call.recursion
    source: |
      int sum(int n) { if (n == 0) return 0; return n + sum(n - 1); }

      void main() {
        write(sum(500));
      }
    stdout: "125250"

  - name: int-function-ends
    rule: call.end
    reference_only: true
    source: |
      int f(int n) { n = n + 1; }

      void main() {
        write(f(5));
      }
    stdout: "0"

  - name: float-function-ends
    rule: call.end
    reference_only: true
    source: |
      float f(float x) { if (0) return x; }

      void main() {
        write(f(1.5));
      }
    stdout: "0"

  - name: operands-in-order
    rule: call.order
    reference_only: true
    source: |
      int say(int n) { write(n); return n; }

      void main() {
        say(1) + say(2) * say(3);
      }
    stdout: "123"

  - name: arguments-in-order
    rule: call.order
    reference_only: true
    source: |
      int say(int n) { write(n); return n; }
      void f(int a, int b) {}

      void main() {
        f(say(1), say(2));
      }
    stdout: "12"

  - name: and-computes-both
    rule: call.no-short-circuit
    reference_only: true
    source: |
      int say(int n) { write(n); return n; }

      void main() {
        if (say(0) && say(1)) write("a");
      }
    stdout: "01"

  - name: or-computes-both
    rule: call.no-short-circuit
    reference_only: true
    source: |
      int say(int n) { write(n); return n; }

      void main() {
        write(say(2) || say(3));
      }
    stdout: "231"
