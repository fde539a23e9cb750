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
    rule: float.digits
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
        while (d * d <= n && n % d != 0) { d = d + 1; }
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
        write(root(6.25, 8));
      }
    stdout: "2.5"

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

  - name: digit-sum-and-reversal
    rule: program.whole
    source: |
      int digitSum(int n) {
        int sum;
        sum = 0;
        while (n > 0) { sum = sum + n % 10; n = n / 10; }
        return sum;
      }

      int reversed(int n) {
        int result;
        result = 0;
        while (n != 0) { result = result * 10 + n % 10; n = n / 10; }
        return result;
      }

      void main() {
        int sum;
        int n;
        read(n);
        sum = digitSum(n);
        write(sum); write(" "); write(reversed(n));
      }
    stdin: "4721\n"
    stdout: "14 1274"

  - name: collatz-steps
    rule: program.whole
    source: |
      int next(int n) {
        if (n % 2 == 0) { n = n / 2; } else { n = 3 * n + 1; }
        return n;
      }

      int steps(int n) {
        int count;
        count = 0;
        while (n != 1) { n = next(n); count = count + 1; }
        return count;
      }

      void main() {
        int n;
        read(n);
        write(steps(n)); write(" "); write(steps(1));
      }
    stdin: "6\n"
    stdout: "8 0"

  - name: median-of-three
    rule: program.whole
    source: |
      int smaller(int a, int b) {
        if (a < b) { return a; } else { return b; }
      }

      int larger(int a, int b) {
        int result;
        if (a > b) { result = a; } else { result = b; }
        return result;
      }

      void main() {
        int a;
        int b;
        int c;
        read(a); read(b); read(c);
        write(larger(smaller(a, b), smaller(larger(a, b), c)));
      }
    stdin: "9 2 5\n"
    stdout: "5"

  - name: power-by-squaring
    rule: program.whole
    source: |
      int power(int base, int n) {
        int result;
        result = 1;
        while (n > 0) {
          if (n % 2 == 1) { result = result * base; }
          base = base * base;
          n = n / 2;
        }
        return result;
      }

      void main() {
        write(power(3, 5)); write(" "); write(power(7, 0));
      }
    stdout: "243 1"

  - name: leap-years
    rule: program.whole
    source: |
      int divides(int d, int n) {
        return !(n % d);
      }

      int leap(int year) {
        int result;
        result = divides(4, year) && !divides(100, year) || divides(400, year);
        return result;
      }

      void main() {
        int year;
        year = 1900;
        while (year <= 2000) {
          if (leap(year)) { write("y"); } else { write("n"); }
          year = year + 10;
        }
      }
    stdout: "nnynynynyny"

  - name: fibonacci-in-a-loop
    rule: program.whole
    source: |
      int fibonacci(int n) {
        int a;
        int b;
        a = 0;
        b = 1;
        while (n > 0) {
          int sum;
          sum = a + b;
          a = b;
          b = sum;
          n = n - 1;
        }
        return a;
      }

      void main() {
        int first;
        int n;
        read(n);
        first = fibonacci(0);
        write(first); write(" "); write(fibonacci(n));
      }
    stdin: "10\n"
    stdout: "0 55"

  - name: compound-interest
    rule: program.whole
    source: |
      float gain(float amount, float rate) {
        return amount * rate;
      }

      float grown(float amount, float rate, int years) {
        float total;
        total = amount;
        while (years > 0) { total = total + gain(total, rate); years = years - 1; }
        return total;
      }

      void main() {
        float amount;
        float rate;
        int years;
        read(amount); read(rate); read(years);
        write(grown(amount, rate, years) - amount);
      }
    stdin: "4.5 0.5 2\n"
    stdout: "5.625"

  - name: clamped-floats
    rule: program.whole
    source: |
      float clamp(float x, float low, float high) {
        if (x < low) return low;
        if (x > high) { x = high; }
        return x;
      }

      float distance(float a, float b) {
        float d;
        if (a >= b) { d = a - b; } else { d = b - a; }
        return d;
      }

      void main() {
        write(clamp(0.5, 1.5, 2.5)); write(" ");
        write(clamp(9.5, 1.5, 2.5)); write(" ");
        write(distance(4.25, 1.5));
      }
    stdout: "1.5 2.5 2.75"

  - name: perfect-numbers
    rule: program.whole
    source: |
      int divisorSum(int n) {
        int d;
        int sum;
        d = 1;
        sum = 0;
        while (d < n) {
          if (n % d == 0) { sum = sum + d; }
          d = d + 1;
        }
        return sum;
      }

      void main() {
        int n;
        n = 1;
        while (n < 30) {
          if (divisorSum(n) == n) { write(n); write(" "); }
          n = n + 1;
        }
        write("end");
      }
    stdout: "6 28 end"

  - name: extremes-of-the-input
    rule: program.whole
    source: |
      int spread(int low, int high) {
        high = high - low;
        return high;
      }

      void main() {
        int count;
        int low;
        int high;
        read(count); read(low);
        high = low;
        while (count > 1) {
          int n;
          read(n);
          if (n < low) { low = n; } else { if (n > high && n < 100) { high = n; } }
          count = count - 1;
        }
        write(low); write(" "); write(high); write(" "); write(spread(low, high));
      }
    stdin: "4 7 -3 12 5\n"
    stdout: "-3 12 15"
