# Ordinary programs, so that a fault costs as much as it is common. Like the other scored cases, none makes
# a call while a working register is in use, or within an argument.
language: minic
phase: code
cases:
  - name: largest-of-three
    rule: code.whole
    source: |
      int larger(int n) {
        int limit1;
        int res;
        limit1 = 40;
        if (limit1 > n) res = limit1; else res = n;
        return res;
      }
      int main() {
        int a;
        int b;
        int c;
        a = 17;
        b = 58;
        c = larger(b);
        if (a > c) c = a;
        return c;
      }
    exit: 58

  - name: absolute-values
    rule: code.whole
    source: |
      int absOf(int n) {
        if (n < 0) n = 0 - n;
        return n;
      }
      int main() {
        int a;
        int b;
        int c;
        a = 30;
        b = -12;
        c = absOf(b);
        b = absOf(a) + c;
        return b;
      }
    exit: 42

  - name: sort-three
    rule: code.whole
    source: |
      int main() {
        int a;
        int b;
        int c;
        int t;
        a = 300;
        b = 1;
        c = 20;
        if (a > b) { t = a; a = b; b = t; }
        if (b > c) { t = b; b = c; c = t; }
        if (a > b) { t = a; a = b; b = t; }
        t = c - b + a;
        return t;
      }
    exit: 281

  - name: sign-of-a-number
    rule: code.whole
    source: |
      int signOf(int n) {
        int zero1;
        int s;
        zero1 = 0;
        if (zero1 < n) s = 1;
        else if (zero1 == n) s = 0;
        else s = -1;
        return s;
      }
      int main() {
        int a;
        int b;
        int c;
        a = signOf(9);
        b = signOf(-9);
        c = signOf(0);
        c = 70 + a + a - b + c;
        return c;
      }
    exit: 73

  - name: times-seven
    rule: code.whole
    source: |
      int times7(int n) {
        int m;
        int p;
        if (n <= 0) return 0;
        m = n - 1;
        p = times7(m);
        p = p + 7;
        return p;
      }
      int main() {
        int a;
        int b;
        a = 2;
        b = 9;
        b = times7(b) - a;
        return b;
      }
    exit: 61

  - name: remainder-and-quotient
    rule: code.whole
    source: |
      int rem7(int n) {
        int d;
        d = 7;
        if (d > n) return n;
        n = n - d;
        return rem7(n);
      }
      int quot7(int n) {
        int d;
        int q;
        d = 7;
        q = 0;
        if (n >= d) q = quot7(n - d) + 1;
        return q;
      }
      int main() {
        int a;
        int r;
        int q;
        a = 49;
        r = rem7(a + 4);
        q = quot7(a);
        r = 100 + q + q - r;
        return r;
      }
    exit: 110

  - name: unsigned-halving
    rule: code.whole
    source: |
      unsigned halve(unsigned n) {
        unsigned two1;
        unsigned h;
        two1 = 2u;
        if (n < two1) return 0u;
        n = n - two1;
        h = halve(n);
        h = h + 1u;
        return h;
      }
      int main() {
        unsigned u;
        unsigned w;
        int r;
        u = 3u;
        w = 18u;
        w = halve(w);
        if (w == u + 6u) r = 44; else r = 2;
        return r;
      }
    exit: 44

  - name: unsigned-distance
    rule: code.whole
    source: |
      unsigned gap(unsigned n) {
        unsigned mid;
        unsigned d;
        mid = 3000000000u;
        if (mid >= n) d = mid - n; else d = n - mid;
        return d;
      }
      int main() {
        unsigned u;
        unsigned w;
        int r;
        r = 600;
        w = 2000000000u;
        u = gap(w);
        if (u != 1000000000u) r = r - 100;
        w = gap(3000000005u);
        if (w < u) r = r + 7;
        return r;
      }
    exit: 607

  - name: three-helpers
    rule: code.whole
    source: |
      int plus1(int n) {
        return n + 1;
      }
      int base1() {
        int a;
        int b;
        a = 5;
        b = 200;
        return b;
      }
      int minus30(int n) {
        int a;
        int b;
        a = 30;
        b = n - a;
        return b;
      }
      int main() {
        int a;
        int b;
        int c;
        a = 4000;
        b = base1();
        c = minus30(b);
        b = plus1(c) + a;
        return b;
      }
    exit: 4171

  - name: clamp
    rule: code.whole
    source: |
      int clamp1(int n) {
        int lo;
        int hi;
        lo = -10;
        hi = 90;
        if (n >= lo) {
          if (hi < n) return hi;
          return n;
        }
        return lo;
      }
      int main() {
        int a;
        int b;
        int c;
        a = clamp1(-50);
        b = 500;
        b = clamp1(b);
        c = clamp1(6);
        c = (b - a) - (c + 1);
        return c;
      }
    exit: 93

  - name: marks
    rule: code.whole
    source: |
      int mark1(int n) {
        int d;
        int m;
        d = n - 50;
        if (d >= 0) {
          if (d >= 30) m = 10; else m = 7;
          if (d == 50) m = m + 100;
        } else m = 5;
        return m;
      }
      int main() {
        int a;
        int s;
        a = 100;
        s = mark1(a);
        s = s + mark1(50);
        s = s + mark1(49);
        if (s != a) s = s + 1000;
        return s;
      }
    exit: 1122

  - name: count-down-in-threes
    rule: code.whole
    source: |
      int steps3(int n) {
        int k;
        int s;
        k = n;
        if (k > 0) {
          n = n - 3;
          s = steps3(n);
          s = s + k;
        } else s = 0;
        return s;
      }
      int main() {
        int a;
        int b;
        a = 1;
        b = 12;
        b = steps3(b) + a;
        return b;
      }
    exit: 31

  - name: even-or-odd
    rule: code.whole
    source: |
      int isOdd(unsigned n) {
        unsigned m;
        int r;
        if (n <= 1u) {
          if (n != 0u) r = 1; else r = 0;
        } else {
          m = n - 2u;
          r = isOdd(m);
        }
        return r;
      }
      int main() {
        int r;
        unsigned u;
        int s;
        r = 80;
        u = 7u;
        s = r + isOdd(u);
        if (isOdd(u + 1u) == 1) s = s - 50;
        return s;
      }
    exit: 81

  - name: caller-of-callers
    rule: code.whole
    source: |
      int dbl(int n) {
        return n + n;
      }
      int quad(int n) {
        int a;
        int b;
        a = dbl(n);
        b = dbl(a);
        return b;
      }
      int times5(int n) {
        int a;
        int b;
        a = 0 - n;
        b = quad(n);
        b = (b + 2) - (a + 2);
        return b;
      }
      int main() {
        int a;
        int b;
        a = 3;
        b = 13;
        a = times5(b) - a;
        return a;
      }
    exit: 62

  - name: changed-parameter
    rule: code.whole
    source: |
      int shifted(int n) {
        int a;
        int b;
        a = n;
        n = n + 100;
        b = n - a;
        if (b < n) n = n + b;
        return n;
      }
      int main() {
        int a;
        int b;
        int c;
        a = -2;
        b = 8;
        c = shifted(b);
        c = (c - b) - (a + a);
        return c;
      }
    exit: 204

  - name: interval-test
    rule: code.whole
    source: |
      int within1(int n) {
        int lo;
        int hi;
        int r;
        lo = -5;
        hi = 5;
        r = 0;
        if (lo <= n) if (n <= hi) r = 1;
        return r;
      }
      int main() {
        int a;
        int s;
        a = 5;
        s = 700;
        if (within1(a) != 0) s = s + 1;
        if (within1(a + 1) != 0) s = s + 10;
        if (within1(0 - a) == 1) s = s + 100;
        return s;
      }
    exit: 801
