# Input, and programs that use several rules together.
language: proto
phase: [code, run]
cases:
  - name: read-int
    rule: io.read
    source: |
      void main() {
        int n;
        read(n);
        write(n + 1);
      }
    stdin: "41\n"
    stdout: "42"

  - name: read-float
    rule: io.read
    source: |
      void main() {
        float x;
        read(x);
        write(x * 2.0);
      }
    stdin: "1.25\n"
    stdout: "2.5"

  - name: read-in-order
    rule: io.read
    source: |
      void main() {
        int a;
        float x;
        int b;
        read(b);
        read(x);
        read(a);
        write(a); write(" ");
        write(x); write(" ");
        write(b);
      }
    stdin: " -1\t-2\n\n+3"
    stdout: "3 -2 -1"

  - name: read-into-parameter
    rule: io.read
    source: |
      int f(int a, int b) { read(b); return a + b; }

      void main() {
        write(f(1, 2));
      }
    stdin: "10\n"
    stdout: "11"

  - name: read-exponent
    rule: io.read
    reference_only: true
    source: |
      void main() {
        float x;
        read(x);
        write(x);
      }
    stdin: "2.5e-2\n"
    stdout: "0.025"

  - name: greatest-common-divisor
    rule: program.whole
    source: |
      void main() {
        int a;
        int b;
        read(a);
        read(b);
        while (b != 0) {
          int rest;
          rest = a % b;
          a = b;
          b = rest;
        }
        write(a);
      }
    stdin: "1071 462\n"
    stdout: "21"

  - name: primes
    rule: program.whole
    source: |
      int prime(int n) {
        int d;
        d = 2;
        while (d * d <= n && n % d != 0) d = d + 1;
        return d * d > n;
      }

      void main() {
        int n;
        n = 2;
        while (n < 30) {
          if (prime(n)) { write(n); write(" "); }
          n = n + 1;
        }
        write("end");
      }
    stdout: "2 3 5 7 11 13 17 19 23 29 end"

  - name: square-root
    rule: program.whole
    source: |
      float root(float x, int rounds) {
        if (rounds == 0) return x;
        float guess;
        guess = root(x, rounds - 1);
        return (guess + x / guess) / 2.0;
      }

      void main() {
        write(root(2.0, 8));
      }
    stdout: "1.41421"

  - name: towers-of-hanoi
    rule: program.whole
    source: |
      void move(int disks, int from, int to) {
        if (!disks) return;
        move(disks - 1, from, 6 - from - to);
        write(from); write(">"); write(to); write("\n");
        move(disks - 1, 6 - from - to, to);
      }

      void main() {
        move(2, 1, 3);
      }
    stdout: "1>2\n1>3\n2>3\n"

  - name: binomial
    rule: program.whole
    source: |
      int choose(int n, int k) {
        if (k == 0 || k == n) return 1;
        return choose(n - 1, k - 1) + choose(n - 1, k);
      }

      void main() {
        write(choose(10, 4));
      }
    stdout: "210"

  - name: mean-until-zero
    rule: program.whole
    source: |
      void main() {
        float sum;
        float count;
        sum = 0.0;
        count = 0.0;
        while (1) {
          float x;
          write("? ");
          read(x);
          if (x == 0.0) { write(sum / count); return; }
          sum = sum + x;
          count = count + 1.0;
        }
      }
    stdin: "1.5\n2\n4\n0\n"
    stdout: "? ? ? ? 2.5"
