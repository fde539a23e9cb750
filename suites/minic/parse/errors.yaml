# Syntax errors that stay errors in the usual exercises, which extend the language.
language: minic
phase: parse
cases:
  - name: keyword-as-name
    rule: lex.word
    source: |
      int main() {
        int else;
        return 1;
      }
    error: {line: 2}
    twin: |
      int main() {
        int else1;
        return 1;
      }

  - name: capital-keyword
    rule: lex.word
    source: |
      int main() {
        Return 1;
      }
    error: {line: 2}
    twin: |
      int main() {
        return 1;
      }

  - name: name-starts-with-digit
    rule: lex.word
    source: |
      int main() {
        int 1a;
        return 1;
      }
    error: {line: 2}
    twin: |
      int main() {
        int a1;
        return 1;
      }

  - name: detached-suffix
    rule: lex.number
    source: |
      int main() {
        unsigned a;
        a = 1 u;
        return 1;
      }
    error: {line: 3}
    twin: |
      int main() {
        unsigned a;
        a = 1u;
        return 1;
      }

  - name: split-comparison
    rule: lex.symbol
    source: |
      int main() {
        int a;
        if (1 < = 2) a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 <= 2) a = 1;
        return a;
      }

  - name: reversed-comparison
    rule: lex.symbol
    source: |
      int main() {
        int a;
        if (1 => 2) a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 >= 2) a = 1;
        return a;
      }

  - name: comment-ends-with-line
    rule: lex.space
    source: |
      int main() {
        // a comment that
        goes on
        return 1;
      }
    error: {line: 3}
    twin: |
      int main() {
        // a comment that
        // goes on
        return 1;
      }

  - name: function-without-type
    rule: syntax.function
    source: |
      main() { return 1; }
    error: {line: 1}
    twin: |
      int main() { return 1; }

  - name: function-without-name
    rule: syntax.function
    source: |
      int () { return 1; }
      int main() { return 1; }
    error: {line: 1}
    twin: |
      int f() { return 1; }
      int main() { return 1; }

  - name: function-without-parentheses
    rule: syntax.function
    source: |
      int main { return 1; }
    error: {line: 1}
    twin: |
      int main() { return 1; }

  - name: function-without-braces
    rule: syntax.function
    source: |
      int main() return 1;
    error: {line: 1}
    twin: |
      int main() { return 1; }

  - name: parameter-without-type
    rule: syntax.function
    source: |
      int f(n) { return 1; }
      int main() { return 1; }
    error: {line: 1}
    twin: |
      int f(int n) { return 1; }
      int main() { return 1; }

  - name: parameter-without-name
    rule: syntax.function
    source: |
      int f(unsigned) { return 1; }
      int main() { return 1; }
    error: {line: 1}
    twin: |
      int f(unsigned n) { return 1; }
      int main() { return 1; }

  - name: unclosed-function
    rule: syntax.function
    source: |
      int main() { return 1;
    error: {line: 1}
    twin: |
      int main() { return 1; }

  - name: extra-brace
    rule: syntax.function
    source: |
      int main() { return 1; } }
    error: {line: 1}
    twin: |
      int main() { return 1; }

  - name: statement-outside-function
    rule: syntax.function
    source: |
      int main() { return 1; } return 2;
    error: {line: 1}
    twin: |
      int main() { return 1; return 2; }

  - name: declaration-without-semicolon
    rule: syntax.declaration
    source: |
      int main() {
        int a int b;
        return 1;
      }
    error: {line: 2}
    twin: |
      int main() {
        int a; int b;
        return 1;
      }

  - name: declaration-without-name
    rule: syntax.declaration
    source: |
      int main() {
        unsigned ;
        return 1;
      }
    error: {line: 2}
    twin: |
      int main() {
        unsigned u;
        return 1;
      }

  - name: two-names-without-comma
    rule: syntax.declaration
    source: |
      int main() {
        int a b;
        return 1;
      }
    error: {line: 2}
    twin: |
      int main() {
        int a; int b;
        return 1;
      }

  - name: assignment-without-semicolon
    rule: syntax.statement
    source: |
      int main() {
        int a;
        a = 1 a = 2;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1; a = 2;
        return a;
      }

  - name: assignment-without-value
    rule: syntax.statement
    source: |
      int main() {
        int a;
        a = ;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: assignment-to-number
    rule: syntax.statement
    source: |
      int main() {
        int a;
        1 = a;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1;
        return a;
      }

  - name: assignment-to-sum
    rule: syntax.statement
    source: |
      int main() {
        int a;
        a + 1 = 2;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        a = 1 + 2;
        return a;
      }

  - name: return-without-semicolon
    rule: syntax.statement
    source: |
      int main() { return 1 }
    error: {line: 1}
    twin: |
      int main() { return 1; }

  - name: unopened-block
    rule: syntax.statement
    source: |
      int main() { int a; a = 1; } return a; }
    error: {line: 1}
    twin: |
      int main() { int a; { { } a = 1; } return a; }

  - name: operand-lacks-on-right
    rule: syntax.expression
    source: |
      int main() {
        int a;
        a = 1;
        return a +;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return a + a;
      }

  - name: operator-lacks
    rule: syntax.expression
    source: |
      int main() {
        int a;
        a = 1;
        return a a;
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return a - a;
      }

  - name: unclosed-parenthesis
    rule: syntax.expression
    source: |
      int main() {
        int a;
        a = 1;
        return ((a + 1);
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return ((a + 1));
      }

  - name: unopened-parenthesis
    rule: syntax.expression
    source: |
      int main() {
        int a;
        a = 1;
        return a + 1);
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return (a + 1);
      }

  - name: empty-parentheses
    rule: syntax.expression
    source: |
      int main() {
        int a;
        a = 1;
        return ();
      }
    error: {line: 4}
    twin: |
      int main() {
        int a;
        a = 1;
        return (a);
      }

  - name: unclosed-call
    rule: syntax.expression
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        return f(1;
      }
    error: {line: 5}
    twin: |
      int f(int n) {
        return n;
      }
      int main() {
        return f(1);
      }

  - name: if-without-parentheses
    rule: syntax.if
    source: |
      int main() {
        int a;
        if 1 < 2 a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 < 2) a = 1;
        return a;
      }

  - name: if-without-condition
    rule: syntax.if
    source: |
      int main() {
        int a;
        if () a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 == 1) a = 1;
        return a;
      }

  - name: comparison-lacks-side
    rule: syntax.if
    source: |
      int main() {
        int a;
        if (1 !=) a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 != 2) a = 1;
        return a;
      }

  - name: if-without-statement
    rule: syntax.if
    source: |
      int main() {
        int a;
        if (1 < 2) else a = 1;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 < 2) { } else a = 1;
        return a;
      }

  - name: else-without-if
    rule: syntax.if
    source: |
      int main() {
        int a;
        a = 1; else a = 2;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 > 2) a = 1; else a = 2;
        return a;
      }

  - name: second-else
    rule: syntax.if
    source: |
      int main() {
        int a;
        if (1 < 2) a = 1; else a = 2; else a = 3;
        return a;
      }
    error: {line: 3}
    twin: |
      int main() {
        int a;
        if (1 < 2) if (2 < 3) a = 1; else a = 2; else a = 3;
        return a;
      }
