# The extensions that the course sets as tasks. Their behaviour, as far as a task's text states it.
language: minic
phase: code
cases:
  - name: declarations-three-words
    with: [declarations]
    rule: declarations.meaning
    source: |
      int main() {
        int a, b, c;
        a = 100;
        b = 20;
        c = 3;
        return a + b - c;
      }
    exit: 117

  - name: declarations-between-single-ones
    with: [declarations]
    rule: declarations.meaning
    source: |
      int main() {
        int a;
        int b, c;
        int d;
        a = 1000;
        b = 200;
        c = 30;
        d = 4;
        return a + b - c + d;
      }
    exit: 1174

  - name: declarations-survive-a-call
    with: [declarations]
    rule: declarations.meaning
    source: |
      int f(int n) {
        int x, y;
        x = n;
        y = 7;
        return x + y;
      }
      int main() {
        int a, b, c;
        a = 300;
        b = 50;
        c = 1;
        a = f(a);
        return a + b - c;
      }
    exit: 356

  - name: declarations-compared-unsigned
    with: [declarations]
    rule: declarations.meaning
    source: |
      int main() {
        unsigned u, v, w;
        v = 4000000000u;
        w = 1u;
        if (v > w) return 61;
        return 2;
      }
    exit: 61

  - name: increment-second-local
    with: [increment]
    rule: increment.statement
    source: |
      int main() {
        int a;
        int b;
        a = 500;
        b = 41;
        b++;
        b++;
        return a + b;
      }
    exit: 543

  - name: increment-parameter
    with: [increment]
    rule: increment.statement
    source: |
      int f(int n) {
        n++;
        return n;
      }
      int main() {
        return f(76);
      }
    exit: 77

  - name: increment-unsigned-in-a-branch
    with: [increment]
    rule: increment.statement
    source: |
      int main() {
        unsigned u;
        u = 2147483647u;
        if (u > 5u) u++;
        if (u == 2147483648u) return 19;
        return 2;
      }
    exit: 19

  - name: increment-old-value
    with: [increment]
    rule: increment.expression
    source: |
      int main() {
        int a;
        int b;
        a = 30;
        b = a++;
        return a + b + b;
      }
    exit: 91

  - name: increment-after-the-whole-sum
    with: [increment]
    rule: increment.expression
    source: |
      int main() {
        int x;
        int y;
        x = 7;
        y = x++ + x++ + 100;
        return x + y;
      }
    exit: 123

  - name: increment-only-once
    with: [increment]
    rule: increment.expression
    source: |
      int main() {
        int a;
        int b;
        int c;
        a = 10;
        c = 200;
        b = c + a++;
        b = b + 1;
        b = b + 1;
        return a + b;
      }
    exit: 223

  - name: increment-in-a-return
    with: [increment]
    rule: increment.expression
    source: |
      int f(int n) {
        return n++;
      }
      int main() {
        return f(64);
      }
    exit: 64

  - name: void-before-main
    with: [void]
    rule: void.code
    source: |
      void f(int n) {
        int a;
        a = n;
      }
      int main() {
        int a;
        a = 58;
        return a;
      }
    exit: 58

  - name: void-with-returns
    with: [void]
    rule: void.code
    source: |
      void f(int n) {
        if (n < 0) return;
        return;
      }
      int g(int n) {
        return n + 4;
      }
      int main() {
        return g(70);
      }
    exit: 74

  - name: void-bare-return-leaves
    with: [void]
    rule: void.code
    source: |
      void f() {
      }
      int g(int n) {
        if (n == 0) return;
        n = g(n - 1);
        return 9;
      }
      int main() {
        int a;
        a = g(2);
        return a + 20;
      }
    exit: 29

  - name: parameters-in-order
    with: [parameters]
    rule: parameters.code
    source: |
      int f(int a, int b) {
        return a - b;
      }
      int main() {
        return f(50, 7);
      }
    exit: 43

  - name: parameters-four
    with: [parameters]
    rule: parameters.code
    source: |
      int f(int a, int b, int c, int d) {
        return a - b + c + c - d;
      }
      int main() {
        return f(5000, 300, 20, 1);
      }
    exit: 4739

  - name: parameters-sums-as-arguments
    with: [parameters]
    rule: parameters.code
    source: |
      int f(int a, int b, int c) {
        return a - b - b + c;
      }
      int main() {
        int x;
        x = 10;
        return f(x + 90, x - 7, x + x);
      }
    exit: 114

  - name: parameters-beside-locals
    with: [parameters]
    rule: parameters.code
    source: |
      int f(int a, int b) {
        int c;
        int d;
        c = 7;
        d = 100;
        b = b + c;
        return a - b + d;
      }
      int main() {
        int x;
        int y;
        x = 40;
        y = 3;
        x = f(x, y);
        return x + y;
      }
    exit: 133

  - name: parameters-recursion
    with: [parameters]
    rule: parameters.code
    source: |
      int sum(int n, int total) {
        if (n == 0) return total;
        return sum(n - 1, total + n);
      }
      int main() {
        return sum(6, 100);
      }
    exit: 121

  - name: parameters-two-functions
    with: [parameters]
    rule: parameters.code
    source: |
      int f(int a, int b, int c) {
        return c - a;
      }
      int g(int a, int b) {
        return b - a;
      }
      int main() {
        int x;
        int y;
        x = f(1, 2, 30);
        y = g(4, 500);
        return x + y;
      }
    exit: 525

  - name: globals-two-words
    with: [globals]
    rule: globals.code
    source: |
      int a;
      int b;
      int main() {
        a = 90;
        b = 7;
        a = a + 1;
        return a - b;
      }
    exit: 84

  - name: globals-shared
    with: [globals]
    rule: globals.code
    source: |
      int g;
      int set(int n) {
        g = n;
        return 0;
      }
      int main() {
        int a;
        g = 1;
        a = set(66);
        return g;
      }
    exit: 66

  - name: globals-local-hides
    with: [globals]
    rule: globals.code
    source: |
      int g;
      int f() {
        int g;
        g = 5;
        return g;
      }
      int main() {
        int a;
        g = 200;
        a = f();
        return g + a;
      }
    exit: 205

  - name: globals-parameter-hides
    with: [globals]
    rule: globals.code
    source: |
      int g;
      int f(int g) {
        g = g + 1;
        return g;
      }
      int main() {
        int a;
        g = 300;
        a = f(8);
        return g + a;
      }
    exit: 309

  - name: globals-counts-calls
    with: [globals]
    rule: globals.code
    source: |
      int calls;
      int f(int n) {
        calls = calls + 1;
        if (n == 0) return 0;
        return f(n - 1);
      }
      int main() {
        int a;
        calls = 20;
        a = f(5);
        return calls;
      }
    exit: 26

  - name: globals-compared-and-passed
    with: [globals]
    rule: globals.code
    source: |
      unsigned u;
      int g;
      int f(int n) {
        return n + 2;
      }
      int main() {
        u = 4000000000u;
        g = 45;
        if (u > 1u) return f(g);
        return 1;
      }
    exit: 47

  - name: while-steps
    with: [while]
    rule: while.code
    source: |
      int main() {
        int a;
        a = 0;
        while (a < 10) a = a + 3;
        return a;
      }
    exit: 12

  - name: while-no-round
    with: [while]
    rule: while.code
    source: |
      int main() {
        int a;
        a = 0;
        a = 33;
        while (a < 10) a = a + 3;
        return a;
      }
    exit: 33

  - name: while-nested
    with: [while]
    rule: while.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        i = 0;
        while (i < 3) {
          j = 0;
          while (j < 4) {
            s = s + 2;
            j = j + 1;
          }
          s = s + 10;
          i = i + 1;
        }
        return s;
      }
    exit: 54

  - name: while-two-with-an-if
    with: [while]
    rule: while.code
    source: |
      int main() {
        int a;
        a = 0;
        while (a != 4) {
          if (a == 1) a = a + 2;
          else a = a + 1;
        }
        while (a <= 20) a = a + a;
        return a;
      }
    exit: 32

  - name: for-sum
    with: [for]
    rule: for.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 2; i < 7; i++) s = s + i;
        return s;
      }
    exit: 20

  - name: for-no-round
    with: [for]
    rule: for.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        s = 30;
        for (i = 5; i < 5; i++) s = 0;
        s = s + i;
        return s;
      }
    exit: 35

  - name: for-nested
    with: [for]
    rule: for.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 4; i++) {
          for (j = 0; j <= i; j++) s = s + 1;
          s = s + 100;
        }
        return s;
      }
    exit: 410

  - name: for-two-with-an-if
    with: [for]
    rule: for.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = -2; i < 3; i++) if (i < 0) s = s + 10;
        for (j = 0; j < 3; j++) s = s + i;
        return s;
      }
    exit: 29

  - name: for-after-nested
    with: [for]
    rule: for.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 2; i++) for (j = 0; j < 3; j++) s = s + 1;
        for (i = 0; i < 2; i++) s = s + 20;
        return s;
      }
    exit: 46

  - name: for-local-sum
    with: [for-local]
    rule: for-local.code
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 2; i < 7; i++) s = s + i;
        return s;
      }
    exit: 20

  - name: for-local-no-round
    with: [for-local]
    rule: for-local.code
    source: |
      int main() {
        int s;
        s = 0;
        s = 35;
        for (int i = 5; i < 5; i++) s = 0;
        return s;
      }
    exit: 35

  - name: for-local-nested
    with: [for-local]
    rule: for-local.code
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 4; i++) {
          for (int j = 0; j <= i; j++) s = s + 1;
          s = s + 100;
        }
        return s;
      }
    exit: 410

  - name: for-local-name-again
    with: [for-local]
    rule: for-local.code
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + 1;
        for (int i = 10; i < 12; i++) s = s + i;
        return s;
      }
    exit: 24

  - name: for-local-survives-a-call
    with: [for-local]
    rule: for-local.code
    source: |
      int f(int n) {
        return n + 10;
      }
      int main() {
        int s;
        int t;
        s = 0;
        for (int i = 0; i < 3; i++) {
          t = f(i);
          s = s + t;
        }
        return s;
      }
    exit: 33

  - name: for-in-upwards
    with: [for-in]
    rule: for-in.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (3 .. 6) s = s + s + i;
        return s;
      }
    exit: 56

  - name: for-in-downwards
    with: [for-in]
    rule: for-in.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (6 .. 3) s = s + s + i;
        return s;
      }
    exit: 79

  - name: for-in-one-round
    with: [for-in]
    rule: for-in.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (7 .. 7) s = s + i;
        return s;
      }
    exit: 7

  - name: for-in-across-zero
    with: [for-in]
    rule: for-in.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (-2 .. 10) s = s + i;
        return s;
      }
    exit: 52

  - name: for-in-two-loops
    with: [for-in]
    rule: for-in.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) s = s + i;
        for j in (10 .. 9) s = s + j;
        return s;
      }
    exit: 25

  - name: for-in-loop-as-the-body
    with: [for-in]
    rule: for-in.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) for j in (5 .. 4) s = s + i + j;
        return s;
      }
    exit: 39

  - name: iterate-steps
    with: [iterate]
    rule: iterate.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 3 to 12 s = s + i;
        return s;
      }
    exit: 22

  - name: iterate-meets-the-end
    with: [iterate]
    rule: iterate.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        i = 50;
        iterate i 2 to 7 s = s + i;
        return s;
      }
    exit: 16

  - name: iterate-no-round
    with: [iterate]
    rule: iterate.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        s = 35;
        iterate i 1 to 0 s = 0;
        return s;
      }
    exit: 35

  - name: iterate-nested
    with: [iterate]
    rule: iterate.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 {
          iterate j 4 to 6 s = s + j;
          s = s + 100;
        }
        return s;
      }
    exit: 318

  - name: iterate-two-loops
    with: [iterate]
    rule: iterate.code
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 s = s + i;
        iterate j 10 to 20 s = s + j;
        return s;
      }
    exit: 18

  - name: switch-middle-case
    with: [switch]
    rule: switch.code
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 11; break;
          case 2: s = 22; break;
          case 3: s = 33; break;
          default: s = 44;
        }
        return s;
      }
    exit: 22

  - name: switch-runs-on
    with: [switch]
    rule: switch.code
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = s + 1;
          case 2: s = s + 20;
          case 3: s = s + 300; break;
          case 4: s = s + 4000;
        }
        return s;
      }
    exit: 320

  - name: switch-default
    with: [switch]
    rule: switch.code
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 11; break;
          case 3: s = 33; break;
          default: s = 44;
        }
        return s;
      }
    exit: 44

  - name: switch-no-match
    with: [switch]
    rule: switch.code
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        s = 17;
        switch (a) {
          case 1: s = 11; break;
          case 3: s = 33;
        }
        return s;
      }
    exit: 17

  - name: switch-negative-case
    with: [switch]
    rule: switch.code
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        a = -1;
        switch (a) {
          case 1: s = 11; break;
          case -1: s = 55; break;
        }
        return s;
      }
    exit: 55

  - name: switch-two-switches
    with: [switch]
    rule: switch.code
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 2: {
            s = 5;
            a = 1;
          }
          break;
          case 1: s = 9; break;
        }
        switch (a) {
          case 2: s = s + 100; break;
          case 1: s = s + 60; break;
        }
        return s;
      }
    exit: 65
