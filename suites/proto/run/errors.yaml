# Faulty programs, for compilers that print nothing but bytecode, and faults at run time.
language: proto
phase: [code, run]
cases:
  - name: syntax-error-stops-code
    rule: program.rejected
    source: |
      void main() {
        write(1 +);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1 + 2);
      }

  - name: undefined-name-stops-code
    rule: program.rejected
    source: |
      void main() {
        int n;
        m = 1;
      }
    error: {line: 3}
    twin: |
      void main() {
        int n;
        n = 1;
      }

  - name: mixed-types-stop-code
    rule: program.rejected
    source: |
      void main() {
        write(1 + 2.5);
      }
    error: {line: 2}
    twin: |
      void main() {
        write(1.0 + 2.5);
      }

  - name: wrong-arguments-stop-code
    rule: program.rejected
    source: |
      void f(int n) {}

      void main() {
        f();
      }
    error: {line: 4}
    twin: |
      void f(int n) {}

      void main() {
        f(1);
      }

  - name: wrong-result-stops-code
    rule: program.rejected
    source: |
      int f() { return 1.5; }
      void main() {}
    error: {line: 1}
    twin: |
      int f() { return 1; }
      void main() {}

  - name: no-main-stops-code
    rule: program.rejected
    source: |
      void start() {}
    error: {line: 1}
    twin: |
      void main() {}

  - name: division-by-zero
    rule: program.trap
    reference_only: true
    source: |
      void main() {
        int n;
        read(n);
        write("a");
        write(1 / n);
      }
    stdin: "0\n"
    stdout: "a"
    trap: division_by_zero

  - name: unused-remainder-by-zero
    rule: program.trap
    reference_only: true
    source: |
      void main() {
        int n;
        read(n);
        write("a");
        1 % n;
      }
    stdin: "0\n"
    stdout: "a"
    trap: division_by_zero

  - name: float-for-an-int
    rule: program.trap
    reference_only: true
    source: |
      void main() {
        int n;
        write("a");
        read(n);
      }
    stdin: "1.5\n"
    stdout: "a"
    trap: bad_input

  - name: input-used-up
    rule: program.trap
    reference_only: true
    source: |
      void main() {
        int n;
        read(n);
        write(n);
        read(n);
      }
    stdin: "1\n"
    stdout: "1"
    trap: input_exhausted

  - name: endless-recursion
    rule: program.trap
    reference_only: true
    source: |
      void f() { f(); }

      void main() {
        write("a");
        f();
      }
    stdout: "a"
    trap: stack_overflow
