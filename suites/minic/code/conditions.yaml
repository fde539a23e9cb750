# Comparisons and branches. In a case of one relation, 1, 10 and 100 stand for less, equal and greater.
language: minic
phase: code
cases:
  - name: if-holds
    rule: code.if
    source: |
      int main() {
        int a;
        a = 1;
        if (1 == 1) a = 28;
        return a;
      }
    exit: 28

  - name: if-fails
    rule: code.if
    source: |
      int main() {
        int a;
        a = 33;
        if (1 == 2) a = 2;
        return a;
      }
    exit: 33

  - name: then-skips-else
    rule: code.if
    source: |
      int main() {
        int a;
        if (1 == 1) a = 29; else a = 3;
        return a;
      }
    exit: 29

  - name: else-is-run
    rule: code.if
    source: |
      int main() {
        int a;
        if (1 == 2) a = 2; else a = 3;
        return a;
      }
    exit: 3

  - name: block-as-branch
    rule: code.if
    source: |
      int main() {
        int a;
        a = 1;
        if (a == 2) { a = 10; a = a + 20; } else { a = a + 100; a = a + 200; }
        return a;
      }
    exit: 301

  - name: empty-branch
    rule: code.if
    source: |
      int main() {
        if (1 == 1) { } else return 5;
        return 6;
      }
    exit: 6

  - name: sums-on-both-sides
    rule: code.if
    source: |
      int main() {
        if (1 + 2 == 9 - 5) return 1;
        return 23;
      }
    exit: 23

  - name: parameter-on-the-right
    rule: code.if
    source: |
      int f(int n) {
        int a;
        a = 3;
        if (a < n) return 39;
        return 2;
      }
      int main() {
        return f(4);
      }
    exit: 39

  - name: int-less
    rule: code.signed
    source: |
      int main() {
        int lo;
        int hi;
        int r;
        r = 0;
        lo = -1;
        hi = 1;
        if (lo < hi) r = r + 1;
        if (lo < lo) r = r + 10;
        if (hi < lo) r = r + 100;
        return r;
      }
    exit: 1

  - name: int-at-most
    rule: code.signed
    source: |
      int main() {
        int r;
        int lo;
        int hi;
        r = 0;
        lo = -1;
        hi = 1;
        if (lo <= hi) r = r + 1;
        if (lo <= lo) r = r + 10;
        if (hi <= lo) r = r + 100;
        return r;
      }
    exit: 11

  - name: int-greater
    rule: code.signed
    source: |
      int main() {
        int r;
        int lo;
        int hi;
        r = 0;
        lo = -1;
        hi = 1;
        if (lo > hi) r = r + 1;
        if (lo > lo) r = r + 10;
        if (hi > lo) r = r + 100;
        return r;
      }
    exit: 100

  - name: int-at-least
    rule: code.signed
    source: |
      int main() {
        int r;
        int lo;
        int hi;
        r = 0;
        lo = -1;
        hi = 1;
        if (lo >= hi) r = r + 1;
        if (lo >= lo) r = r + 10;
        if (hi >= lo) r = r + 100;
        return r;
      }
    exit: 110

  - name: int-equal
    rule: code.signed
    source: |
      int main() {
        int lo;
        int r;
        int hi;
        r = 0;
        lo = -1;
        hi = 1;
        if (lo == hi) r = r + 1;
        if (lo == lo) r = r + 10;
        if (hi == lo) r = r + 100;
        return r;
      }
    exit: 10

  - name: int-unequal
    rule: code.signed
    source: |
      int main() {
        int r;
        int lo;
        int hi;
        r = 0;
        lo = -1;
        hi = 1;
        if (lo != hi) r = r + 1;
        if (lo != lo) r = r + 10;
        if (hi != lo) r = r + 100;
        return r;
      }
    exit: 101

  - name: unsigned-less
    rule: code.unsigned
    source: |
      int main() {
        int r;
        unsigned lo;
        unsigned hi;
        r = 0;
        lo = 1u;
        hi = 4294967295u;
        if (lo < hi) r = r + 1;
        if (lo < lo) r = r + 10;
        if (hi < lo) r = r + 100;
        return r;
      }
    exit: 1

  - name: unsigned-at-most
    rule: code.unsigned
    source: |
      int main() {
        int r;
        unsigned lo;
        unsigned hi;
        r = 0;
        lo = 1u;
        hi = 4294967295u;
        if (lo <= hi) r = r + 1;
        if (lo <= lo) r = r + 10;
        if (hi <= lo) r = r + 100;
        return r;
      }
    exit: 11

  - name: unsigned-greater
    rule: code.unsigned
    source: |
      int main() {
        int r;
        unsigned lo;
        unsigned hi;
        r = 0;
        lo = 1u;
        hi = 4294967295u;
        if (lo > hi) r = r + 1;
        if (lo > lo) r = r + 10;
        if (hi > lo) r = r + 100;
        return r;
      }
    exit: 100

  - name: unsigned-at-least
    rule: code.unsigned
    source: |
      int main() {
        int r;
        unsigned lo;
        unsigned hi;
        r = 0;
        lo = 1u;
        hi = 4294967295u;
        if (lo >= hi) r = r + 1;
        if (lo >= lo) r = r + 10;
        if (hi >= lo) r = r + 100;
        return r;
      }
    exit: 110

  - name: unsigned-equal
    rule: code.unsigned
    source: |
      int main() {
        int r;
        unsigned lo;
        unsigned hi;
        r = 0;
        lo = 1u;
        hi = 4294967295u;
        if (lo == hi) r = r + 1;
        if (lo == lo) r = r + 10;
        if (hi == lo) r = r + 100;
        return r;
      }
    exit: 10

  - name: unsigned-unequal
    rule: code.unsigned
    source: |
      int main() {
        int r;
        unsigned lo;
        unsigned hi;
        r = 0;
        lo = 1u;
        hi = 4294967295u;
        if (lo != hi) r = r + 1;
        if (lo != lo) r = r + 10;
        if (hi != lo) r = r + 100;
        return r;
      }
    exit: 101

  - name: int-extremes
    rule: code.signed
    source: |
      int main() {
        if (-2147483648 < 2147483647) return 17;
        return 2;
      }
    exit: 17

  - name: int-sum-is-signed
    rule: code.signed
    source: |
      int main() {
        if (1 - 2 < 0) return 18;
        return 2;
      }
    exit: 18

  - name: unsigned-sum-is-unsigned
    rule: code.unsigned
    source: |
      int main() {
        if (1u - 2u > 5u) return 19;
        return 2;
      }
    exit: 19

  - name: unsigned-parameter
    rule: code.unsigned
    source: |
      int f(unsigned n) {
        if (n >= 5u) return 21;
        return 2;
      }
      int main() {
        return f(2147483648u);
      }
    exit: 21

  - name: unsigned-result
    rule: code.unsigned
    source: |
      unsigned g(unsigned n) {
        return n;
      }
      int main() {
        if (g(3000000000u) > 5u) return 22;
        return 2;
      }
    exit: 22

  - name: dangling-else-inner
    rule: code.nesting
    source: |
      int main() {
        if (1 == 1) if (1 == 2) return 1; else return 25;
        return 3;
      }
    exit: 25

  - name: dangling-else-outer
    rule: code.nesting
    source: |
      int main() {
        if (1 == 2) if (1 == 1) return 1; else return 2;
        return 3;
      }
    exit: 3

  - name: braces-move-else
    rule: code.nesting
    source: |
      int main() {
        if (1 == 2) { if (1 == 1) return 1; } else return 26;
        return 3;
      }
    exit: 26

  - name: else-if-chain
    rule: code.nesting
    source: |
      int main() {
        int a;
        a = 3;
        if (a == 1) a = 10;
        else if (a == 2) a = 20;
        else if (a == 3) a = 30;
        else a = 40;
        return a;
      }
    exit: 30

  - name: code-after-inner-if
    rule: code.nesting
    source: |
      int main() {
        int a;
        a = 0;
        if (a == 0) {
          if (a == 1) a = a + 1; else a = a + 10;
          a = a + 100;
        } else a = a + 1000;
        return a;
      }
    exit: 110

  - name: ifs-in-two-functions
    rule: code.nesting
    source: |
      int f(int n) {
        if (n == 0) return 1;
        return 27;
      }
      int main() {
        if (1 == 1) return f(5);
        return 3;
      }
    exit: 27
