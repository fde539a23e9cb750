# Errors of types. Each program has one.
language: minic
phase: names
cases:
  - name: unsigned-number-to-int
    rule: types.assignment
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = 2u;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = 2;
        return a;
      }

  - name: int-number-to-unsigned
    rule: types.assignment
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = 2;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = 2u;
        return a;
      }

  - name: unsigned-variable-to-int
    rule: types.assignment
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = u;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = a;
        return a;
      }

  - name: type-through-parentheses
    rule: types.assignment
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = (a);
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = (u);
        return a;
      }

  - name: int-plus-unsigned
    rule: types.arithmetic
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = a + u;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = a + a;
        return a;
      }

  - name: unsigned-minus-int
    rule: types.arithmetic
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = u - 1;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = u - 1u;
        return a;
      }

  - name: third-operand
    rule: types.arithmetic
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = a + 1 + u;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = a + 1 + a;
        return a;
      }

  - name: call-as-operand
    rule: types.arithmetic
    source: |
      unsigned g(int n) {
        return 1u;
      }
      int main() {
        unsigned u;
        u = 1u;
        u = u + g(1) - 1;
        return 1;
      }
    error: {line: 7}
    twin: |
      unsigned g(int n) {
        return 1u;
      }
      int main() {
        unsigned u;
        u = 1u;
        u = u + g(1) - 1u;
        return 1;
      }

  - name: type-of-unsigned-sum
    rule: types.arithmetic
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = u + u;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = u + u;
        return a;
      }

  - name: type-of-int-sum
    rule: types.arithmetic
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        u = a - a;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        a = a - a;
        return a;
      }

  - name: int-below-unsigned
    rule: types.comparison
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (a < 0u) a = 2;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (a < 0) a = 2;
        return a;
      }

  - name: unsigned-equals-int
    rule: types.comparison
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (u == a) a = 2;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (u == u) a = 2;
        return a;
      }

  - name: comparison-of-sums
    rule: types.comparison
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (a + 1 >= u + 1u) a = 2;
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (u + 1u >= u + 1u) a = 2;
        return a;
      }

  - name: call-in-comparison
    rule: types.comparison
    source: |
      unsigned g() {
        return 1u;
      }
      int main() {
        if (g() != 1) return 2;
        return 1;
      }
    error: {line: 5}
    twin: |
      unsigned g() {
        return 1u;
      }
      int main() {
        if (g() != 1u) return 2;
        return 1;
      }

  - name: parameter-in-comparison
    rule: types.comparison
    source: |
      int f(unsigned n) {
        if (1 > n) n = n - 1u;
        return 1;
      }
      int main() {
        return 1;
      }
    error: {line: 2}
    twin: |
      int f(unsigned n) {
        if (1u > n) n = n - 1u;
        return 1;
      }
      int main() {
        return 1;
      }

  - name: error-in-else
    rule: types.assignment
    source: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (a < 0) a = 2; else { a = u; }
        return a;
      }
    error: {line: 6}
    twin: |
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        if (a < 0) a = 2; else { a = a; }
        return a;
      }

  - name: parameter-as-target
    rule: types.assignment
    source: |
      int f(unsigned n) {
        n = 1;
        return 1;
      }
      int main() {
        return 1;
      }
    error: {line: 2}
    twin: |
      int f(unsigned n) {
        n = 1u;
        return 1;
      }
      int main() {
        return 1;
      }

  - name: parameter-as-value
    rule: types.assignment
    source: |
      int f(unsigned n) {
        int a;
        unsigned u;
        a = n;
        return 1;
      }
      int main() {
        return 1;
      }
    error: {line: 4}
    twin: |
      int f(unsigned n) {
        int a;
        unsigned u;
        u = n;
        return 1;
      }
      int main() {
        return 1;
      }

  - name: call-to-parameter
    rule: types.assignment
    source: |
      int f(unsigned n) {
        return 1;
      }
      unsigned g(int n) {
        n = g(1);
        return 1u;
      }
      int main() {
        return 1;
      }
    error: {line: 5}
    twin: |
      int f(unsigned n) {
        return 1;
      }
      unsigned g(int n) {
        n = f(1u);
        return 1u;
      }
      int main() {
        return 1;
      }

  - name: unsigned-from-int-function
    rule: types.return
    source: |
      int main() {
        return 1u;
      }
    error: {line: 2}
    twin: |
      int main() {
        return 1;
      }

  - name: int-from-unsigned-function
    rule: types.return
    source: |
      int h() {
        return 1;
      }
      unsigned g() {
        return 1;
      }
      int main() {
        return 1;
      }
    error: {line: 5}
    twin: |
      int h() {
        return 1;
      }
      unsigned g() {
        return 1u;
      }
      int main() {
        return 1;
      }

  - name: second-return
    rule: types.return
    source: |
      int main() {
        if (1 < 2) return 1;
        return 2u;
      }
    error: {line: 3}
    twin: |
      int main() {
        if (1 < 2) return 1;
        return 2;
      }

  - name: variable-returned
    rule: types.return
    source: |
      int main() {
        unsigned u;
        int a;
        u = 1u;
        a = 1;
        return u;
      }
    error: {line: 6}
    twin: |
      int main() {
        unsigned u;
        int a;
        u = 1u;
        a = 1;
        return a;
      }

  - name: parameter-returned
    rule: types.return
    source: |
      int f(unsigned n) { return n + 1u; }
      int main() {
        return 1;
      }
    error: {line: 1}
    twin: |
      unsigned f(unsigned n) { return n + 1u; }
      int main() {
        return 1;
      }

  - name: call-returned
    rule: types.return
    source: |
      int f(unsigned n) {
        return 1;
      }
      unsigned g(int n) {
        return f(1u);
      }
      int main() {
        return 1;
      }
    error: {line: 5}
    twin: |
      int f(unsigned n) {
        return 1;
      }
      unsigned g(int n) {
        return g(n);
      }
      int main() {
        return 1;
      }

  - name: unsigned-argument
    rule: types.call
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        return f(1u);
      }
    error: {line: 5}
    twin: |
      int f(int n) {
        return n;
      }
      int main() {
        return f(1);
      }

  - name: int-argument
    rule: types.call
    source: |
      int f(unsigned n) {
        return 1;
      }
      int main() {
        return f(1 + 2);
      }
    error: {line: 5}
    twin: |
      int f(unsigned n) {
        return 1;
      }
      int main() {
        return f(1u + 2u);
      }

  - name: variable-as-argument
    rule: types.call
    source: |
      int f(int n) {
        return n;
      }
      int g(unsigned n) {
        return 1;
      }
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        return g(a);
      }
    error: {line: 12}
    twin: |
      int f(int n) {
        return n;
      }
      int g(unsigned n) {
        return 1;
      }
      int main() {
        int a;
        unsigned u;
        a = 1;
        u = 1u;
        return g(u);
      }

  - name: argument-lacks
    rule: types.call
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        return f();
      }
    error: {line: 5}
    twin: |
      int f(int n) {
        return n;
      }
      int main() {
        return f(1);
      }

  - name: argument-lacks-after-a-call
    rule: types.call
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = f(1);
        return f();
      }
    error: {line: 7}
    twin: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = f(1);
        return f(a);
      }

  - name: argument-too-many
    rule: types.call
    source: |
      int h() {
        return 1;
      }
      int main() {
        return h(1);
      }
    error: {line: 5}
    twin: |
      int h() {
        return 1;
      }
      int main() {
        return h();
      }

  - name: type-of-call
    rule: types.call
    source: |
      unsigned g(unsigned n) {
        return n;
      }
      int main() {
        int a;
        a = g(1u);
        return 1;
      }
    error: {line: 6}
    twin: |
      unsigned g(unsigned n) {
        return n;
      }
      int main() {
        unsigned a;
        a = g(1u);
        return 1;
      }

  - name: recursive-argument
    rule: types.call
    source: |
      int f(int n) {
        return f(1u);
      }
      int main() {
        return 1;
      }
    error: {line: 2}
    twin: |
      int f(int n) {
        return f(n);
      }
      int main() {
        return 1;
      }

  - name: int-too-large
    rule: types.range
    source: |
      int main() {
        return 2147483648;
      }
    error: {line: 2}
    twin: |
      int main() {
        return 2147483647;
      }

  - name: int-too-small
    rule: types.range
    source: |
      int main() {
        return -2147483649;
      }
    error: {line: 2}
    twin: |
      int main() {
        return -2147483648;
      }

  - name: int-wraps-into-range
    rule: types.range
    source: |
      int main() {
        return 4294967297;
      }
    error: {line: 2}
    twin: |
      int main() {
        return 1;
      }

  - name: unsigned-too-large
    rule: types.range
    source: |
      int main() {
        unsigned u;
        u = 4294967296u;
        return 1;
      }
    error: {line: 3}
    twin: |
      int main() {
        unsigned u;
        u = 4294967295u;
        return 1;
      }
