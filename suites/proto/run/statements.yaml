# Variables, branches and loops.
language: proto
phase: [code, run]
cases:
  - name: int-variable
    rule: variable.assignment
    source: |
      void main() {
        int n;
        n = 5;
        n = n * n;
        write(n);
      }
    stdout: "25"

  - name: float-variable
    rule: variable.assignment
    source: |
      void main() {
        float x;
        x = 1.5;
        x = x + x;
        write(x);
      }
    stdout: "3"

  - name: int-copy
    rule: variable.assignment
    source: |
      void main() {
        int a;
        int b;
        a = 1;
        b = a;
        a = 2;
        write(a); write(" ");
        write(b);
      }
    stdout: "2 1"

  - name: float-copy
    rule: variable.assignment
    source: |
      void main() {
        int n;
        int m;
        float x;
        float y;
        n = 7;
        m = 8;
        x = 1.5;
        y = x;
        x = 2.5;
        write(x); write(" ");
        write(y); write(" ");
        write(n); write(" ");
        write(m);
      }
    stdout: "2.5 1.5 7 8"

  - name: target-read-late
    rule: variable.assignment
    source: |
      void main() {
        int n;
        n = 3;
        n = (n + 1) * 2 - n;
        write(n);
      }
    stdout: "5"

  - name: operands-stay
    rule: variable.assignment
    source: |
      void main() {
        int a;
        int b;
        a = 7;
        b = 2;
        write(a - b); write(" ");
        write(!a); write(" ");
        write(a); write(" ");
        write(b);
      }
    stdout: "5 0 7 2"

  - name: declared-between-statements
    rule: variable.assignment
    source: |
      void main() {
        int a;
        a = 1 + 2 * 3;
        int b;
        b = a * 2 + 1;
        write(a); write(" ");
        write(b);
      }
    stdout: "7 15"

  - name: many-variables
    rule: variable.assignment
    source: |
      void main() {
        int v1; v1 = 1;
        int v2; v2 = 2;
        int v3; v3 = 3;
        int v4; v4 = 4;
        int v5; v5 = 5;
        int v6; v6 = 6;
        int v7; v7 = 7;
        int v8; v8 = 8;
        int v9; v9 = 9;
        int v10; v10 = 10;
        int v11; v11 = 11;
        int v12; v12 = 12;
        write(v1 + v2 + v3 + v4 + v5 + v6 + v7 + v8 + v9 + v10 + v11 + v12);
      }
    stdout: "78"

  - name: shadowed-value-returns
    rule: variable.block
    source: |
      void main() {
        int n;
        n = 1;
        if (1) { int n; n = 2; write(n); }
        write(n);
      }
    stdout: "21"

  - name: shadowed-by-other-type
    rule: variable.block
    source: |
      void main() {
        int n;
        n = 1;
        if (1) { float n; n = 2.5; write(n); }
        write(n);
      }
    stdout: "2.51"

  - name: assigned-before-shadowed
    rule: variable.block
    source: |
      void main() {
        int n;
        if (1) { n = 4; int n; n = 5; }
        write(n);
      }
    stdout: "4"

  - name: declared-after-a-block
    rule: variable.block
    source: |
      void main() {
        int a;
        a = 1;
        if (a) { int b; b = 2; a = a + b; }
        int c;
        c = 9;
        write(a); write(" ");
        write(c);
      }
    stdout: "3 9"

  - name: starts-at-zero
    rule: variable.zero
    reference_only: true
    source: |
      void main() {
        write(5 + 6 * 7);
        write(1.5);
        int n;
        float x;
        write(n);
        write(x);
      }
    stdout: "471.500"

  - name: zero-in-each-round
    rule: variable.zero
    reference_only: true
    source: |
      void main() {
        int i;
        i = 0;
        while (i < 3) { int n; n = n + 1; write(n); i = i + 1; }
      }
    stdout: "111"

  - name: if-true-and-false
    rule: control.if
    source: |
      void main() {
        if (1) { write("a"); }
        if (0) { write("b"); }
        write("c");
      }
    stdout: "ac"

  - name: else-branches
    rule: control.if
    source: |
      void main() {
        if (1) { write("a"); } else { write("b"); }
        if (0) { write("c"); } else { write("d"); }
      }
    stdout: "ad"

  - name: any-int-is-true
    rule: control.if
    source: |
      void main() {
        if (2) write("a");
        if (0 - 1) write("b");
      }
    stdout: "ab"

  - name: each-relation-as-condition
    rule: control.if
    source: |
      void main() {
        if (2 < 2) { write("y"); } else { write("n"); }
        if (2 > 2) { write("y"); } else { write("n"); }
        if (2 <= 2) { write("y"); } else { write("n"); }
        if (2 >= 2) { write("y"); } else { write("n"); }
        if (2 == 2) { write("y"); } else { write("n"); }
        if (2 != 2) { write("y"); } else { write("n"); }
      }
    stdout: "nnyyyn"

  - name: nearest-if-takes-else
    rule: control.if
    source: |
      void main() {
        if (1) if (0) write("a"); else { write("b"); }
        if (0) if (1) write("c"); else { write("d"); }
      }
    stdout: "b"

  - name: empty-bodies
    rule: control.if
    source: |
      void main() {
        if (1) {} else { write("a"); }
        if (0) {} else { write("b"); }
        while (0) {}
      }
    stdout: "b"

  - name: if-ends-the-function
    rule: control.if
    source: |
      void main() {
        write("a");
        if (0) { write("b"); }
      }
    stdout: "a"

  - name: condition-keeps-its-variable
    rule: control.if
    source: |
      void main() {
        int n;
        n = 5;
        if (n) write(n);
        write(n);
      }
    stdout: "55"

  - name: count-up
    rule: control.while
    source: |
      void main() {
        int i;
        i = 0;
        while (i < 4) { write(i); i = i + 1; }
      }
    stdout: "0123"

  - name: no-round
    rule: control.while
    source: |
      void main() {
        while (0) { write("a"); }
        write("b");
      }
    stdout: "b"

  - name: count-down-without-braces
    rule: parse.bare-body
    source: |
      void main() {
        int n;
        n = 3;
        while (n) n = n - 1;
        write(n);
      }
    stdout: "0"

  - name: nested-loops
    rule: control.while
    source: |
      void main() {
        int i;
        i = 1;
        while (i <= 3) {
          int j;
          j = 0;
          while (j < i) { write(i); j = j + 1; }
          i = i + 1;
        }
      }
    stdout: "122333"

  - name: float-loop
    rule: control.while
    source: |
      void main() {
        float x;
        x = 1.0;
        while (x > 0.2) { x = x / 2.0; }
        write(x);
      }
    stdout: "0.125"
