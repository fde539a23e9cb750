# What follows from the course's templates and machine, but not from the language.
language: minic
phase: run
cases:
  - name: unset-local
    rule: code.open
    reference_only: true
    source: |
      int main() {
        int a;
        return a;
      }
    exit: -1515870811

  - name: no-return
    rule: code.open
    reference_only: true
    source: |
      int f() {
        return 7;
      }
      int main() {
        int a;
        a = f();
        a = 1;
      }
    exit: 7

  - name: parameter-of-main
    rule: code.open
    reference_only: true
    source: |
      int main(int n) {
        return n + 3;
      }
    exit: 3

  - name: endless-recursion
    rule: code.recursion
    reference_only: true
    source: |
      int main() {
        return main();
      }
    trap: stack_overflow

  - name: function-named-as-mnemonic
    rule: code.call
    reference_only: true
    source: |
      int RET() {
        return 4;
      }
      int main() {
        return RET();
      }
    exit: 4

  - name: fourteen-registers
    rule: code.registers
    reference_only: true
    source: |
      int main() {
        return (1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0))))))))))))));
      }
    error: {line: 2}
    twin: |
      int main() {
        return (1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0) + ((1 + 0)))))))))))));
      }
