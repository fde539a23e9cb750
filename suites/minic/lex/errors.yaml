# Characters that no usual exercise gives a meaning. The course's dialect drops them.
language: minic
phase: lex
cases:
  - name: stray-dollar
    rule: lex.stray
    dialect: spec
    source: |
      int main() {
        int a;
        a = 1; $
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1; // $
        return a;
      }

  - name: stray-at-sign
    rule: lex.stray
    dialect: spec
    source: |
      int main() {
        int a;
        a = 1; @
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1; // @
        return a;
      }

  - name: stray-backquote
    rule: lex.stray
    dialect: spec
    source: |
      int main() {
        int a;
        a = 1; `
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1; // `
        return a;
      }

  - name: stray-backslash
    rule: lex.stray
    dialect: spec
    source: |
      int main() {
        int a;
        a = 1; \
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1; // \
        return a;
      }

  - name: stray-after-comments
    rule: lex.stray
    dialect: spec
    source: |
      // one

      // two
      int main() {
        return 1; $
      }
    error: {line: 5}
    twin: |
      // one

      // two
      int main() {
        return 1;
      }
