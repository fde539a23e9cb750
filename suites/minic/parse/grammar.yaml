# Each operand, statement and list in each of its places. The twins are valid in every phase.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: minic
phase: parse
cases:
  - name: grammar-sum-of-numbers
    rule: syntax.expression
    hint: The valid program has + and - between numbers.
    points: 0.5
    source: |
      int main() {
        int x;
        unsigned u;
        x = 1 + ;
        u = 1u + 1u;
        x = 1 - 1;
        u = 1u - 1u;
        return 0;
      }
    error: {line: 4}
    twin: |
      int main() {
        int x;
        unsigned u;
        x = 1 + 1;
        u = 1u + 1u;
        x = 1 - 1;
        u = 1u - 1u;
        return 0;
      }

  - name: grammar-equality-of-numbers
    rule: syntax.if
    hint: The valid program has == and != between numbers.
    points: 0.5
    source: |
      int main() {
        int x;
        if 1 == 1) x = 1;
        if (1u == 1u) x = 1;
        if (1 != 1) x = 1;
        if (1u != 1u) x = 1;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (1 == 1) x = 1;
        if (1u == 1u) x = 1;
        if (1 != 1) x = 1;
        if (1u != 1u) x = 1;
        return 0;
      }

  - name: grammar-ordering-of-numbers
    rule: syntax.if
    hint: The valid program has <, >, <= and >= between numbers.
    points: 0.5
    source: |
      int main() {
        int x;
        if (1 < 1 x = 1;
        if (1u < 1u) x = 1;
        if (1 > 1) x = 1;
        if (1u > 1u) x = 1;
        if (1 <= 1) x = 1;
        if (1u <= 1u) x = 1;
        if (1 >= 1) x = 1;
        if (1u >= 1u) x = 1;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (1 < 1) x = 1;
        if (1u < 1u) x = 1;
        if (1 > 1) x = 1;
        if (1u > 1u) x = 1;
        if (1 <= 1) x = 1;
        if (1u <= 1u) x = 1;
        if (1 >= 1) x = 1;
        if (1u >= 1u) x = 1;
        return 0;
      }

  - name: grammar-sum-of-names
    rule: syntax.expression
    hint: The valid program has + and - between variables and parentheses.
    points: 0.5
    source: |
      int main() {
        int x;
        x = x + x;
        x = (x) + (x;
        x = x - x;
        x = (x) - (x);
        return 0;
      }
    error: {line: 4}
    twin: |
      int main() {
        int x;
        x = x + x;
        x = (x) + (x);
        x = x - x;
        x = (x) - (x);
        return 0;
      }

  - name: grammar-equality-of-names
    rule: syntax.if
    hint: The valid program has == and != between variables and parentheses.
    points: 0.5
    source: |
      int main() {
        int x;
        if x == x) x = 1;
        if ((x) == (x)) x = 1;
        if (x != x) x = 1;
        if ((x) != (x)) x = 1;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (x == x) x = 1;
        if ((x) == (x)) x = 1;
        if (x != x) x = 1;
        if ((x) != (x)) x = 1;
        return 0;
      }

  - name: grammar-ordering-of-names
    rule: syntax.if
    hint: The valid program has <, >, <= and >= between variables and parentheses.
    points: 0.5
    source: |
      int main() {
        int x;
        if (x < x x = 1;
        if ((x) < (x)) x = 1;
        if (x > x) x = 1;
        if ((x) > (x)) x = 1;
        if (x <= x) x = 1;
        if ((x) <= (x)) x = 1;
        if (x >= x) x = 1;
        if ((x) >= (x)) x = 1;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (x < x) x = 1;
        if ((x) < (x)) x = 1;
        if (x > x) x = 1;
        if ((x) > (x)) x = 1;
        if (x <= x) x = 1;
        if ((x) <= (x)) x = 1;
        if (x >= x) x = 1;
        if ((x) >= (x)) x = 1;
        return 0;
      }

  - name: grammar-sum-of-calls
    rule: syntax.expression
    hint: The valid program has + and - between a call and a variable.
    points: 0.5
    source: |
      int f(int p) { return p; }
      int main() {
        int x;
        x = f(1) + ;
        x = x + f(1);
        x = f(1) - x;
        x = x - f(1);
        return 0;
      }
    error: {line: 4}
    twin: |
      int f(int p) { return p; }
      int main() {
        int x;
        x = f(1) + x;
        x = x + f(1);
        x = f(1) - x;
        x = x - f(1);
        return 0;
      }

  - name: grammar-equality-of-calls
    rule: syntax.if
    hint: The valid program has == and != between a call and a variable.
    points: 0.5
    source: |
      int f(int p) { return p; }
      int main() {
        int x;
        if f(1) == x) x = 1;
        if (x == f(1)) x = 1;
        if (f(1) != x) x = 1;
        if (x != f(1)) x = 1;
        return 0;
      }
    error: {line: 4}
    twin: |
      int f(int p) { return p; }
      int main() {
        int x;
        if (f(1) == x) x = 1;
        if (x == f(1)) x = 1;
        if (f(1) != x) x = 1;
        if (x != f(1)) x = 1;
        return 0;
      }

  - name: grammar-ordering-of-calls
    rule: syntax.if
    hint: The valid program has <, >, <= and >= between a call and a variable.
    points: 0.5
    source: |
      int f(int p) { return p; }
      int main() {
        int x;
        if (f(1) < x x = 1;
        if (x < f(1)) x = 1;
        if (f(1) > x) x = 1;
        if (x > f(1)) x = 1;
        if (f(1) <= x) x = 1;
        if (x <= f(1)) x = 1;
        if (f(1) >= x) x = 1;
        if (x >= f(1)) x = 1;
        return 0;
      }
    error: {line: 4}
    twin: |
      int f(int p) { return p; }
      int main() {
        int x;
        if (f(1) < x) x = 1;
        if (x < f(1)) x = 1;
        if (f(1) > x) x = 1;
        if (x > f(1)) x = 1;
        if (f(1) <= x) x = 1;
        if (x <= f(1)) x = 1;
        if (f(1) >= x) x = 1;
        if (x >= f(1)) x = 1;
        return 0;
      }

  - name: grammar-sums-compared
    rule: syntax.if
    hint: The valid program has sums and differences on both sides of each comparison.
    points: 0.5
    source: |
      int main() {
        int x;
        if (x + 1 == x + ) x = 1;
        if (x - 1 == x - 2) x = 1;
        if (x + 1 != x + 2) x = 1;
        if (x - 1 != x - 2) x = 1;
        if (x + 1 < x + 2) x = 1;
        if (x - 1 < x - 2) x = 1;
        if (x + 1 > x + 2) x = 1;
        if (x - 1 > x - 2) x = 1;
        if (x + 1 <= x + 2) x = 1;
        if (x - 1 <= x - 2) x = 1;
        if (x + 1 >= x + 2) x = 1;
        if (x - 1 >= x - 2) x = 1;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (x + 1 == x + 2) x = 1;
        if (x - 1 == x - 2) x = 1;
        if (x + 1 != x + 2) x = 1;
        if (x - 1 != x - 2) x = 1;
        if (x + 1 < x + 2) x = 1;
        if (x - 1 < x - 2) x = 1;
        if (x + 1 > x + 2) x = 1;
        if (x - 1 > x - 2) x = 1;
        if (x + 1 <= x + 2) x = 1;
        if (x - 1 <= x - 2) x = 1;
        if (x + 1 >= x + 2) x = 1;
        if (x - 1 >= x - 2) x = 1;
        return 0;
      }

  - name: grammar-chain-of-sums
    rule: syntax.expression
    hint: The valid program has + and - two and three times in a row.
    points: 0.5
    source: |
      int main() {
        int x;
        x = 1 + 2 + ;
        x = 1 + 2 + 3 + 4;
        x = 1 - 2 - 3;
        x = 1 - 2 - 3 - 4;
        x = 1 + 2 - 3;
        x = 1 - 2 + 3;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        x = 1 + 2 + 3;
        x = 1 + 2 + 3 + 4;
        x = 1 - 2 - 3;
        x = 1 - 2 - 3 - 4;
        x = 1 + 2 - 3;
        x = 1 - 2 + 3;
        return 0;
      }

  - name: grammar-expressions-assigned
    rule: syntax.statement
    hint: The valid program has each kind of expression on the right of an assignment.
    points: 0.5
    source: |
      int f(int p) { return p; }
      int main() {
        int x;
        unsigned u;
        x = 1;
        u = 1u;
        x = x;
        x = (x;
        x = f(1);
        x = x + 1;
        x = x - 1;
        return 0;
      }
    error: {line: 8}
    twin: |
      int f(int p) { return p; }
      int main() {
        int x;
        unsigned u;
        x = 1;
        u = 1u;
        x = x;
        x = (x);
        x = f(1);
        x = x + 1;
        x = x - 1;
        return 0;
      }

  - name: grammar-expressions-in-parentheses
    rule: syntax.expression
    hint: The valid program has each kind of expression in parentheses.
    points: 0.5
    source: |
      int f(int p) { return p; }
      int main() {
        int x;
        unsigned u;
        x = (1;
        u = (1u);
        x = (x);
        x = ((x));
        x = (f(1));
        x = (x + 1);
        x = (x - 1);
        x = (((1)));
        return 0;
      }
    error: {line: 5}
    twin: |
      int f(int p) { return p; }
      int main() {
        int x;
        unsigned u;
        x = (1);
        u = (1u);
        x = (x);
        x = ((x));
        x = (f(1));
        x = (x + 1);
        x = (x - 1);
        x = (((1)));
        return 0;
      }

  - name: grammar-expressions-as-argument
    rule: syntax.expression
    hint: The valid program has each kind of expression as an argument.
    points: 0.5
    source: |
      int f(int p) { return p; }
      unsigned g(unsigned p) { return p; }
      int main() {
        int x;
        unsigned u;
        x = f(1;
        u = g(1u);
        x = f(x);
        x = f((x));
        x = f(x + 1);
        x = f(x - 1);
        return 0;
      }
    error: {line: 6}
    twin: |
      int f(int p) { return p; }
      unsigned g(unsigned p) { return p; }
      int main() {
        int x;
        unsigned u;
        x = f(1);
        u = g(1u);
        x = f(x);
        x = f((x));
        x = f(x + 1);
        x = f(x - 1);
        return 0;
      }

  - name: grammar-call-as-argument
    rule: syntax.expression
    hint: The valid program has a call as an argument.
    points: 0.5
    source: |
      int f(int p { return p; }
      int main() {
        int x;
        x = f(f(1));
        return 0;
      }
    error: {line: 1}
    twin: |
      int f(int p) { return p; }
      int main() {
        int x;
        x = f(f(1));
        return 0;
      }

  - name: grammar-call-without-argument
    rule: syntax.expression
    hint: The valid program has a call without an argument.
    points: 0.5
    source: |
      int h() { return 1; }
      int main() {
        int x;
        x = h();
        x = h() + 1;
        if h() < 1) x = 1;
        return 0;
      }
    error: {line: 6}
    twin: |
      int h() { return 1; }
      int main() {
        int x;
        x = h();
        x = h() + 1;
        if (h() < 1) x = 1;
        return 0;
      }

  - name: grammar-expressions-returned
    rule: syntax.statement
    hint: The valid program has each kind of expression after return.
    points: 0.5
    source: |
      int (int x) { return x; }
      int gA(int x) { return 1; }
      unsigned gB(int x) { return 1u; }
      int gD(int x) { return (x); }
      int gE(int x) { return f(1); }
      int gF(int x) { return x + 1; }
      int gG(int x) { return x - 1; }
      int main() { return 0; }
    error: {line: 1}
    twin: |
      int f(int x) { return x; }
      int gA(int x) { return 1; }
      unsigned gB(int x) { return 1u; }
      int gD(int x) { return (x); }
      int gE(int x) { return f(1); }
      int gF(int x) { return x + 1; }
      int gG(int x) { return x - 1; }
      int main() { return 0; }

  - name: grammar-negative-numbers
    rule: syntax.expression
    hint: The valid program has a negative number where an operand starts.
    points: 0.5
    source: |
      int f(int p) { return p; }
      int main() {
        int x;
        x = -42;
        x = (-42);
        x = 1 - -42;
        x = f(-42);
        if (-1 < -2 return -3;
        return 0;
      }
    error: {line: 8}
    twin: |
      int f(int p) { return p; }
      int main() {
        int x;
        x = -42;
        x = (-42);
        x = 1 - -42;
        x = f(-42);
        if (-1 < -2) return -3;
        return 0;
      }

  - name: grammar-statements-after-condition
    rule: syntax.if
    hint: The valid program has each kind of statement after the condition of an if.
    points: 0.5
    source: |
      int main() {
        int x;
        if x == 0) x = 1;
        if (x == 0) return 1;
        if (x == 0) { x = 1; }
        if (x == 0) if (x < 1) x = 1; else x = 2;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (x == 0) x = 1;
        if (x == 0) return 1;
        if (x == 0) { x = 1; }
        if (x == 0) if (x < 1) x = 1; else x = 2;
        return 0;
      }

  - name: grammar-statements-around-else
    rule: syntax.if
    hint: The valid program has each kind of statement before and after else.
    points: 0.5
    source: |
      int main() {
        int x;
        if (x == 0 x = 1; else x = 1;
        if (x == 0) return 1; else return 1;
        if (x == 0) { x = 1; } else { x = 1; }
        if (x == 0) if (x < 1) x = 1; else x = 2; else if (x < 1) x = 1; else x = 2;
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (x == 0) x = 1; else x = 1;
        if (x == 0) return 1; else return 1;
        if (x == 0) { x = 1; } else { x = 1; }
        if (x == 0) if (x < 1) x = 1; else x = 2; else if (x < 1) x = 1; else x = 2;
        return 0;
      }

  - name: grammar-statements-in-block
    rule: syntax.statement
    hint: The valid program has each kind of statement alone in a block.
    points: 0.5
    source: |
      int main() {
        int x;
        { x = 1; }
        { return 1; }
        { { x = 1; } }
        { if (x < ) x = 1; else x = 2; }
        return 0;
      }
    error: {line: 6}
    twin: |
      int main() {
        int x;
        { x = 1; }
        { return 1; }
        { { x = 1; } }
        { if (x < 1) x = 1; else x = 2; }
        return 0;
      }

  - name: grammar-statements-after-assignment
    rule: syntax.statement
    hint: The valid program has each kind of statement after an assignment.
    points: 0.5
    source: |
      int main( {
        int x;
        x = 1; x = 1;
        x = 1; return 1;
        x = 1; { x = 1; }
        x = 1; if (x < 1) x = 1; else x = 2;
        return 0;
      }
    error: {line: 1}
    twin: |
      int main() {
        int x;
        x = 1; x = 1;
        x = 1; return 1;
        x = 1; { x = 1; }
        x = 1; if (x < 1) x = 1; else x = 2;
        return 0;
      }

  - name: grammar-statements-after-return
    rule: syntax.statement
    hint: The valid program has each kind of statement after a return.
    points: 0.5
    source: |
      int () {
        int x;
        return 1; x = 1;
        return 1; return 1;
        return 1; { x = 1; }
        return 1; if (x < 1) x = 1; else x = 2;
        return 0;
      }
    error: {line: 1}
    twin: |
      int main() {
        int x;
        return 1; x = 1;
        return 1; return 1;
        return 1; { x = 1; }
        return 1; if (x < 1) x = 1; else x = 2;
        return 0;
      }

  - name: grammar-statements-after-block
    rule: syntax.statement
    hint: The valid program has each kind of statement after a block.
    points: 0.5
    source: |
      int main() {
        int x;
        { x = 1; } x = 1;
        { x = 1; } return 1;
        { x = 1; } { x = 1; }
        { x = 1; } if x < 1) x = 1; else x = 2;
        return 0;
      }
    error: {line: 6}
    twin: |
      int main() {
        int x;
        { x = 1; } x = 1;
        { x = 1; } return 1;
        { x = 1; } { x = 1; }
        { x = 1; } if (x < 1) x = 1; else x = 2;
        return 0;
      }

  - name: grammar-three-assignments
    rule: syntax.statement
    hint: The valid program has an assignment three times in a row, in a body and in a block.
    points: 0.5
    source: |
      int main() {
        int x;
        x = ; x = 1; x = 1;
        { x = 1; x = 1; x = 1; }
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        x = 1; x = 1; x = 1;
        { x = 1; x = 1; x = 1; }
        return 0;
      }

  - name: grammar-three-returns
    rule: syntax.statement
    hint: The valid program has a return three times in a row, in a body and in a block.
    points: 0.5
    source: |
      int main( {
        return 1; return 1; return 1;
        { return 1; return 1; return 1; }
        return 0;
      }
    error: {line: 1}
    twin: |
      int main() {
        return 1; return 1; return 1;
        { return 1; return 1; return 1; }
        return 0;
      }

  - name: grammar-three-blocks
    rule: syntax.statement
    hint: The valid program has a block three times in a row, in a body and in a block.
    points: 0.5
    source: |
      int () {
        int x;
        { x = 1; } { x = 1; } { x = 1; }
        { { x = 1; } { x = 1; } { x = 1; } }
        return 0;
      }
    error: {line: 1}
    twin: |
      int main() {
        int x;
        { x = 1; } { x = 1; } { x = 1; }
        { { x = 1; } { x = 1; } { x = 1; } }
        return 0;
      }

  - name: grammar-three-ifs
    rule: syntax.statement
    hint: The valid program has an if three times in a row, in a body and in a block.
    points: 0.5
    source: |
      int main() {
        int x;
        if (x < 1 x = 1; if (x < 1) x = 1; if (x < 1) x = 1;
        { if (x < 1) x = 1; if (x < 1) x = 1; if (x < 1) x = 1; }
        return 0;
      }
    error: {line: 3}
    twin: |
      int main() {
        int x;
        if (x < 1) x = 1; if (x < 1) x = 1; if (x < 1) x = 1;
        { if (x < 1) x = 1; if (x < 1) x = 1; if (x < 1) x = 1; }
        return 0;
      }

  - name: grammar-short-blocks
    rule: syntax.statement
    hint: The valid program has blocks of none and of two statements.
    points: 0.5
    source: |
      int main() {
        int x;
        { }
        { x = 1; x = 2; }
        if x == 0) { } else { }
        return 0;
      }
    error: {line: 5}
    twin: |
      int main() {
        int x;
        { }
        { x = 1; x = 2; }
        if (x == 0) { } else { }
        return 0;
      }

  - name: grammar-statements-start-body
    rule: syntax.function
    hint: The valid program has each kind of statement at the start of a body without variables.
    points: 0.5
    source: |
      int gA(int x { x = 1; return x; }
      int gB(int x) { return x; }
      int gC(int x) { { x = 1; } return x; }
      int gD(int x) { if (x < 1) x = 1; return x; }
      int main() { return 0; }
    error: {line: 1}
    twin: |
      int gA(int x) { x = 1; return x; }
      int gB(int x) { return x; }
      int gC(int x) { { x = 1; } return x; }
      int gD(int x) { if (x < 1) x = 1; return x; }
      int main() { return 0; }

  - name: grammar-statements-after-variables
    rule: syntax.declaration
    hint: The valid program has each kind of statement right after the variables.
    points: 0.5
    source: |
      int (int x) { int y; x = 1; return x; }
      int gB(int x) { int y; return x; }
      int gC(int x) { int y; { x = 1; } return x; }
      int gD(int x) { int y; if (x < 1) x = 1; return x; }
      int main() { return 0; }
    error: {line: 1}
    twin: |
      int gA(int x) { int y; x = 1; return x; }
      int gB(int x) { int y; return x; }
      int gC(int x) { int y; { x = 1; } return x; }
      int gD(int x) { int y; if (x < 1) x = 1; return x; }
      int main() { return 0; }

  - name: grammar-body-ends-with-block
    rule: syntax.function
    hint: The valid program has a block, an if and an assignment as the last statement of a body.
    points: 0.5
    source: |
      int f(int x { return x; x = 1; }
      int g(int x) { { return x; } }
      int h(int x) { if (x < 1) return 1; else return 2; }
      int main() { int x; x = 1; x = 2; return x; }
    error: {line: 1}
    twin: |
      int f(int x) { return x; x = 1; }
      int g(int x) { { return x; } }
      int h(int x) { if (x < 1) return 1; else return 2; }
      int main() { int x; x = 1; x = 2; return x; }

  - name: grammar-bodies-without-statements
    rule: syntax.function
    hint: The valid program has bodies without statements, with a variable and without.
    points: 0.5
    source: |
      int () { }
      int h() { int x; }
      int main() { return 0; }
    error: {line: 1}
    twin: |
      int g() { }
      int h() { int x; }
      int main() { return 0; }

  - name: grammar-variable-counts
    rule: syntax.declaration
    hint: The valid program has two and three variables of each type, and of both.
    points: 0.5
    source: |
      int f( { int a; int b; return 0; }
      int g() { int a; int b; int c; return 0; }
      int h() { unsigned a; unsigned b; unsigned c; return 0; }
      int main() { unsigned a; int b; unsigned c; return 0; }
    error: {line: 1}
    twin: |
      int f() { int a; int b; return 0; }
      int g() { int a; int b; int c; return 0; }
      int h() { unsigned a; unsigned b; unsigned c; return 0; }
      int main() { unsigned a; int b; unsigned c; return 0; }

  - name: grammar-unsigned-functions
    rule: syntax.function
    hint: The valid program has unsigned functions at the start of the file, and in a row.
    points: 0.5
    source: |
      unsigned () { return 1u; }
      unsigned g(unsigned p) { return p; }
      unsigned h(int p) { return 3u; }
      unsigned k() { return 4u; }
      int main() { return 0; }
    error: {line: 1}
    twin: |
      unsigned f() { return 1u; }
      unsigned g(unsigned p) { return p; }
      unsigned h(int p) { return 3u; }
      unsigned k() { return 4u; }
      int main() { return 0; }

  - name: grammar-four-functions
    rule: syntax.function
    hint: The valid program has four functions.
    points: 0.5
    source: |
      int f( { return 1; }
      int g(unsigned p) { return 2; }
      int h(int p) { return p; }
      int main() { return 0; }
    error: {line: 1}
    twin: |
      int f() { return 1; }
      int g(unsigned p) { return 2; }
      int h(int p) { return p; }
      int main() { return 0; }
