# The two bugs of the course's compiler. They count only where a course names the spec dialect.
language: minic
phase: code
cases:
  - name: two-calls-in-a-sum
    rule: code.saved
    dialect: spec
    reference_only: true
    source: |
      int inc(int n) {
        return n + 1;
      }
      int main() {
        return inc(1) + inc(20);
      }
    exit: 23

  - name: sum-before-call
    rule: code.saved
    dialect: spec
    reference_only: true
    source: |
      int inc(int n) {
        return n + 1;
      }
      int main() {
        return (100 + 200) - inc(1);
      }
    exit: 298

  - name: call-right-of-comparison
    rule: code.saved
    dialect: spec
    reference_only: true
    source: |
      int inc(int n) {
        return n + 1;
      }
      int main() {
        if (inc(1) < inc(2)) return 1;
        return 2;
      }
    exit: 1

  - name: two-registers-across-call
    rule: code.saved
    dialect: spec
    reference_only: true
    source: |
      int f(int n) {
        return (n + 1) + (n + 2);
      }
      int main() {
        return (1000 + 0) - ((100 + 0) - f(1));
      }
    exit: 905

  - name: fibonacci-in-one-sum
    rule: code.saved
    dialect: spec
    reference_only: true
    source: |
      int fib(int n) {
        if (n < 2) return n;
        return fib(n - 1) + fib(n - 2);
      }
      int main() {
        return fib(10);
      }
    exit: 55

  - name: call-as-argument
    rule: code.callee
    dialect: spec
    reference_only: true
    source: |
      int inc(int n) {
        return n + 1;
      }
      int twice(int n) {
        return n + n;
      }
      int main() {
        return twice(inc(4));
      }
    exit: 10

  - name: call-within-argument
    rule: code.callee
    dialect: spec
    reference_only: true
    source: |
      int inc(int n) {
        return n + 1;
      }
      int twice(int n) {
        return n + n;
      }
      int main() {
        return inc(twice(10) + 100);
      }
    exit: 121

  - name: inner-call-of-other-shape
    rule: code.callee
    dialect: spec
    reference_only: true
    source: |
      int h() {
        return 1;
      }
      int twice(int n) {
        return n + n;
      }
      int main() {
        return twice(h());
      }
    exit: 2
