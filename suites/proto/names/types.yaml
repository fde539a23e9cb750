# Programs that break a rule of types. Each twin mends it.
language: proto
phase: names
cases:
  - name: int-plus-float
    rule: types.operator
    source: |
      void main() {
        write(1 + 2.5);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1.0 + 2.5);
      }

  - name: float-times-int
    rule: types.operator
    source: |
      void main() {
        float x;
        write(x * 2);
      }
    error: {line: 3}
    twin: |
      void main() {
        float x;
        write(x * 2.0);
      }

  - name: float-below-int
    rule: types.operator
    source: |
      void main() {
        float x;
        write(x < 1);
      }
    error: {line: 3}
    twin: |
      void main() {
        float x;
        write(x < 1.0);
      }

  - name: comparison-gives-int
    rule: types.operator
    source: |
      void main() {
        write((1.5 < 2.5) + 1.0);
      }
    error: {line: 2}
    twin: |
      void main() {
        write((1.5 < 2.5) + 1);
      }

  - name: float-remainder
    rule: types.remainder
    source: |
      void main() {
        write(5.0 % 2.0);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(5.0 / 2.0);
      }

  - name: float-and
    rule: types.ints-only
    source: |
      void main() {
        write(1.0 && 2.0);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1.0 == 2.0);
      }

  - name: float-or
    rule: types.ints-only
    source: |
      void main() {
        write(1.0 || 2.0);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1.0 != 2.0);
      }

  - name: float-not
    rule: types.ints-only
    source: |
      void main() {
        write(!1.0);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(!1);
      }

  - name: float-if
    rule: types.ints-only
    source: |
      void main() {
        if (1.5) {}
      }
    error: {line: 2}
    twin: |
      void main() {
        if (1.5 > 0.0) {}
      }

  - name: float-while
    rule: types.ints-only
    source: |
      void main() {
        while (0.0) {}
      }
    error: {line: 2}
    twin: |
      void main() {
        while (0) {}
      }

  - name: float-to-int
    rule: types.assignment
    source: |
      void main() {
        int n;
        n = 1.5;
      }
    error: {line: 3}
    twin: |
      void main() {
        int n;
        n = 1;
      }

  - name: int-to-float
    rule: types.assignment
    source: |
      void main() {
        float x;
        x = 1;
      }
    error: {line: 3}
    twin: |
      void main() {
        float x;
        x = 1.0;
      }

  - name: type-of-the-inner-variable
    rule: types.assignment
    source: |
      void main() {
        int n;
        if (1) { float n; n = 1; }
      }
    error: {line: 3}
    twin: |
      void main() {
        int n;
        if (1) { float n; n = 1.0; }
      }

  - name: too-few-arguments
    rule: types.call
    source: |
      void f(int a, float b) {}

      void main() {
        f(1);
      }
    error: {line: 4}
    twin: |
      void f(int a, float b) {}

      void main() {
        f(1, 2.0);
      }

  - name: too-many-arguments
    rule: types.call
    source: |
      void f(int a, float b) {}

      void main() {
        f(1, 2.0, 3);
      }
    error: {line: 4}
    twin: |
      void f(int a, float b) {}

      void main() {
        f(1, 2.0);
      }

  - name: arguments-swapped
    rule: types.call
    source: |
      void f(int a, float b) {}

      void main() {
        f(2.0, 1);
      }
    error: {line: 4}
    twin: |
      void f(int a, float b) {}

      void main() {
        f(1, 2.0);
      }

  - name: return-of-other-type
    rule: types.return
    source: |
      float f() { return 1; }
      void main() {}
    error: {line: 1}
    twin: |
      float f() { return 1.0; }
      void main() {}

  - name: return-without-value
    rule: types.return
    source: |
      int f() { return; }
      void main() {}
    error: {line: 1}
    twin: |
      int f() { return 1; }
      void main() {}

  - name: value-from-void
    rule: types.return
    source: |
      void main() { return 1; }
    error: {line: 1}
    twin: |
      void main() { return; }

  - name: void-assigned
    rule: types.void
    source: |
      void f() {}
      int g() { return 1; }

      void main() {
        int n;
        n = f();
      }
    error: {line: 6}
    twin: |
      void f() {}
      int g() { return 1; }

      void main() {
        int n;
        n = g();
      }

  - name: void-written
    rule: types.void
    source: |
      void f() {}
      int g() { return 1; }

      void main() {
        write(f());
      }
    error: {line: 5}
    twin: |
      void f() {}
      int g() { return 1; }

      void main() {
        write(g());
      }

  - name: void-compared
    rule: types.void
    source: |
      void f() {}
      int g() { return 1; }

      void main() {
        f() == f();
      }
    error: {line: 5}
    twin: |
      void f() {}
      int g() { return 1; }

      void main() {
        g() == g();
      }

  - name: write-of-two
    rule: types.built-in
    source: |
      void main() {
        write(1, 2);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1); write(2);
      }

  - name: read-into-a-value
    rule: types.built-in
    source: |
      void main() {
        int n;
        read(n + 1);
      }
    error: {line: 3}
    twin: |
      void main() {
        int n;
        read(n);
      }

  - name: read-as-a-value
    rule: types.built-in
    source: |
      void main() {
        int n;
        n = read(n);
      }
    error: {line: 3}
    twin: |
      void main() {
        int n;
        read(n);
      }

  - name: string-assigned
    rule: types.built-in
    source: |
      void main() {
        int n;
        n = "1";
      }
    error: {line: 3}
    twin: |
      void main() {
        int n;
        n = 1;
      }

  - name: strings-added
    rule: types.built-in
    source: |
      void main() {
        write("a" + "b");
      }
    error: {line: 2}
    twin: |
      void main() {
        write("a");
      }
