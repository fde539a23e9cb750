# Each operator beside each operand and in chains, and each expression in each of its places.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: proto
phase: parse
cases:
  - name: grammar-product-of-ints
    rule: parse.operand
    hint: The valid program has *, / and % between each kind of int operand.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 * ; x * x; f(1, 2) * f(1, 2); (x) * (x); !x * !x;
        1 / 1; x / x; f(1, 2) / f(1, 2); (x) / (x); !x / !x;
        1 % 1; x % x; f(1, 2) % f(1, 2); (x) % (x); !x % !x;
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 * 1; x * x; f(1, 2) * f(1, 2); (x) * (x); !x * !x;
        1 / 1; x / x; f(1, 2) / f(1, 2); (x) / (x); !x / !x;
        1 % 1; x % x; f(1, 2) % f(1, 2); (x) % (x); !x % !x;
      }

  - name: grammar-chain-of-product
    rule: parse.associativity
    hint: The valid program has *, / and % two and three times in a row.
    points: 0.25
    source: |
      void main() {
        int x;
        x = 1 * 2 * ;
        x = 1 * 2 * 3 * 4;
        x = 1 / 2 / 3;
        x = 1 / 2 / 3 / 4;
        x = 1 % 2 % 3;
        x = 1 % 2 % 3 % 4;
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        x = 1 * 2 * 3;
        x = 1 * 2 * 3 * 4;
        x = 1 / 2 / 3;
        x = 1 / 2 / 3 / 4;
        x = 1 % 2 % 3;
        x = 1 % 2 % 3 % 4;
      }

  - name: grammar-sum-of-ints
    rule: parse.operand
    hint: The valid program has + and - between each kind of int operand.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 + 1; x + x; f(1, 2) + f(1, 2; (x) + (x); !x + !x;
        1 - 1; x - x; f(1, 2) - f(1, 2); (x) - (x); !x - !x;
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 + 1; x + x; f(1, 2) + f(1, 2); (x) + (x); !x + !x;
        1 - 1; x - x; f(1, 2) - f(1, 2); (x) - (x); !x - !x;
      }

  - name: grammar-chain-of-sum
    rule: parse.associativity
    hint: The valid program has + and - two and three times in a row.
    points: 0.25
    source: |
      void main() {
        int x;
        x = 1 + 2 + ;
        x = 1 + 2 + 3 + 4;
        x = 1 - 2 - 3;
        x = 1 - 2 - 3 - 4;
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        x = 1 + 2 + 3;
        x = 1 + 2 + 3 + 4;
        x = 1 - 2 - 3;
        x = 1 - 2 - 3 - 4;
      }

  - name: grammar-equality-of-ints
    rule: parse.operand
    hint: The valid program has == and != between each kind of int operand.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 == 1; x == x; f(1, 2) == f(1, 2; (x) == (x); !x == !x;
        1 != 1; x != x; f(1, 2) != f(1, 2); (x) != (x); !x != !x;
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 == 1; x == x; f(1, 2) == f(1, 2); (x) == (x); !x == !x;
        1 != 1; x != x; f(1, 2) != f(1, 2); (x) != (x); !x != !x;
      }

  - name: grammar-chain-of-equality
    rule: parse.associativity
    hint: The valid program has == and != two and three times in a row.
    points: 0.25
    source: |
      void main() {
        int x;
        x = 1 == 2 == ;
        x = 1 == 2 == 3 == 4;
        x = 1 != 2 != 3;
        x = 1 != 2 != 3 != 4;
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        x = 1 == 2 == 3;
        x = 1 == 2 == 3 == 4;
        x = 1 != 2 != 3;
        x = 1 != 2 != 3 != 4;
      }

  - name: grammar-ordering-of-ints
    rule: parse.operand
    hint: The valid program has <, >, <= and >= between each kind of int operand.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 < 1; x < x; f(1, 2) < f(1, 2; (x) < (x); !x < !x;
        1 > 1; x > x; f(1, 2) > f(1, 2); (x) > (x); !x > !x;
        1 <= 1; x <= x; f(1, 2) <= f(1, 2); (x) <= (x); !x <= !x;
        1 >= 1; x >= x; f(1, 2) >= f(1, 2); (x) >= (x); !x >= !x;
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 < 1; x < x; f(1, 2) < f(1, 2); (x) < (x); !x < !x;
        1 > 1; x > x; f(1, 2) > f(1, 2); (x) > (x); !x > !x;
        1 <= 1; x <= x; f(1, 2) <= f(1, 2); (x) <= (x); !x <= !x;
        1 >= 1; x >= x; f(1, 2) >= f(1, 2); (x) >= (x); !x >= !x;
      }

  - name: grammar-chain-of-ordering
    rule: parse.associativity
    hint: The valid program has <, >, <= and >= two and three times in a row.
    points: 0.25
    source: |
      void main( {
        int x;
        x = 1 < 2 < 3;
        x = 1 < 2 < 3 < 4;
        x = 1 > 2 > 3;
        x = 1 > 2 > 3 > 4;
        x = 1 <= 2 <= 3;
        x = 1 <= 2 <= 3 <= 4;
        x = 1 >= 2 >= 3;
        x = 1 >= 2 >= 3 >= 4;
      }
    error: {line: 1}
    twin: |
      void main() {
        int x;
        x = 1 < 2 < 3;
        x = 1 < 2 < 3 < 4;
        x = 1 > 2 > 3;
        x = 1 > 2 > 3 > 4;
        x = 1 <= 2 <= 3;
        x = 1 <= 2 <= 3 <= 4;
        x = 1 >= 2 >= 3;
        x = 1 >= 2 >= 3 >= 4;
      }

  - name: grammar-logic-of-ints
    rule: parse.operand
    hint: The valid program has && and || between each kind of int operand.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 && 1; x && x; f(1, 2) && f(1, 2; (x) && (x); !x && !x;
        1 || 1; x || x; f(1, 2) || f(1, 2); (x) || (x); !x || !x;
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1 && 1; x && x; f(1, 2) && f(1, 2); (x) && (x); !x && !x;
        1 || 1; x || x; f(1, 2) || f(1, 2); (x) || (x); !x || !x;
      }

  - name: grammar-chain-of-logic
    rule: parse.associativity
    hint: The valid program has && and || two and three times in a row.
    points: 0.25
    source: |
      void () {
        int x;
        x = 1 && 2 && 3;
        x = 1 && 2 && 3 && 4;
        x = 1 || 2 || 3;
        x = 1 || 2 || 3 || 4;
      }
    error: {line: 1}
    twin: |
      void main() {
        int x;
        x = 1 && 2 && 3;
        x = 1 && 2 && 3 && 4;
        x = 1 || 2 || 3;
        x = 1 || 2 || 3 || 4;
      }

  - name: grammar-tighter-operators-in-sum
    rule: parse.precedence
    hint: The valid program has operators that bind tighter on both sides of + and -.
    points: 0.25
    source: |
      void main() {
        int x;
        x = 1 * 2 + 3 * ;
        x = 1 / 2 + 3 / 4;
        x = 1 % 2 + 3 % 4;
        x = 1 * 2 - 3 * 4;
        x = 1 / 2 - 3 / 4;
        x = 1 % 2 - 3 % 4;
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        x = 1 * 2 + 3 * 4;
        x = 1 / 2 + 3 / 4;
        x = 1 % 2 + 3 % 4;
        x = 1 * 2 - 3 * 4;
        x = 1 / 2 - 3 / 4;
        x = 1 % 2 - 3 % 4;
      }

  - name: grammar-tighter-operators-in-ordering
    rule: parse.precedence
    hint: The valid program has operators that bind tighter on both sides of <, >, <= and >=.
    points: 0.25
    source: |
      void main( {
        int x;
        x = 1 * 2 < 3 * 4;
        x = 1 + 2 < 3 + 4;
        x = 1 * 2 > 3 * 4;
        x = 1 + 2 > 3 + 4;
        x = 1 * 2 <= 3 * 4;
        x = 1 + 2 <= 3 + 4;
        x = 1 * 2 >= 3 * 4;
        x = 1 + 2 >= 3 + 4;
      }
    error: {line: 1}
    twin: |
      void main() {
        int x;
        x = 1 * 2 < 3 * 4;
        x = 1 + 2 < 3 + 4;
        x = 1 * 2 > 3 * 4;
        x = 1 + 2 > 3 + 4;
        x = 1 * 2 <= 3 * 4;
        x = 1 + 2 <= 3 + 4;
        x = 1 * 2 >= 3 * 4;
        x = 1 + 2 >= 3 + 4;
      }

  - name: grammar-tighter-operators-in-equality
    rule: parse.precedence
    hint: The valid program has operators that bind tighter on both sides of == and !=.
    points: 0.25
    source: |
      void () {
        int x;
        x = 1 * 2 == 3 * 4;
        x = 1 + 2 == 3 + 4;
        x = 1 < 2 == 3 < 4;
        x = 1 * 2 != 3 * 4;
        x = 1 + 2 != 3 + 4;
        x = 1 < 2 != 3 < 4;
      }
    error: {line: 1}
    twin: |
      void main() {
        int x;
        x = 1 * 2 == 3 * 4;
        x = 1 + 2 == 3 + 4;
        x = 1 < 2 == 3 < 4;
        x = 1 * 2 != 3 * 4;
        x = 1 + 2 != 3 + 4;
        x = 1 < 2 != 3 < 4;
      }

  - name: grammar-tighter-operators-in-logic
    rule: parse.precedence
    hint: The valid program has operators that bind tighter on both sides of && and ||.
    points: 0.25
    source: |
      void main() {
        int x;
        x = 1 * 2 && 3 * ;
        x = 1 + 2 && 3 + 4;
        x = 1 < 2 && 3 < 4;
        x = 1 == 2 && 3 == 4;
        x = 1 * 2 || 3 * 4;
        x = 1 + 2 || 3 + 4;
        x = 1 < 2 || 3 < 4;
        x = 1 == 2 || 3 == 4;
        x = 1 && 2 || 3 && 4;
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        x = 1 * 2 && 3 * 4;
        x = 1 + 2 && 3 + 4;
        x = 1 < 2 && 3 < 4;
        x = 1 == 2 && 3 == 4;
        x = 1 * 2 || 3 * 4;
        x = 1 + 2 || 3 + 4;
        x = 1 < 2 || 3 < 4;
        x = 1 == 2 || 3 == 4;
        x = 1 && 2 || 3 && 4;
      }

  - name: grammar-operators-on-floats
    rule: parse.operand
    hint: The valid program has arithmetic and comparisons between float constants.
    points: 0.25
    source: |
      void main( {
        1.5 * 2.5;
        1.5 / 2.5;
        1.5 + 2.5;
        1.5 - 2.5;
        1.5 == 2.5;
        1.5 != 2.5;
        1.5 < 2.5;
        1.5 > 2.5;
        1.5 <= 2.5;
        1.5 >= 2.5;
      }
    error: {line: 1}
    twin: |
      void main() {
        1.5 * 2.5;
        1.5 / 2.5;
        1.5 + 2.5;
        1.5 - 2.5;
        1.5 == 2.5;
        1.5 != 2.5;
        1.5 < 2.5;
        1.5 > 2.5;
        1.5 <= 2.5;
        1.5 >= 2.5;
      }

  - name: grammar-floats-for-ints
    rule: parse.operand
    hint: The valid program has float constants where only ints make sense. Types are not for the parser to check.
    points: 0.25
    source: |
      void main() {
        int x;
        1.5 % 2.5;
        1.5 && 2.5;
        1.5 || 2.5;
        !1.5;
        if 1.5) { x = 1; }
        while (1.5) { x = 1; }
      }
    error: {line: 7}
    twin: |
      void main() {
        int x;
        1.5 % 2.5;
        1.5 && 2.5;
        1.5 || 2.5;
        !1.5;
        if (1.5) { x = 1; }
        while (1.5) { x = 1; }
      }

  - name: grammar-not-before-operands
    rule: parse.operand
    hint: The valid program has ! before each kind of operand, and three times in a row.
    points: 0.25
    source: |
      int f(int a, int b { return a; }
      void main() {
        int x;
        x = !1;
        x = !x;
        x = !f(1, 2);
        x = !(x);
        x = !!x;
        x = !!!x;
      }
    error: {line: 1}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        x = !1;
        x = !x;
        x = !f(1, 2);
        x = !(x);
        x = !!x;
        x = !!!x;
      }

  - name: grammar-expressions-in-parentheses
    rule: parse.operand
    hint: The valid program has each kind of operand and each operator in parentheses.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        float y;
        x = (1;
        x = (x);
        x = (f(1, 2));
        x = ((x));
        x = (!x);
        x = (x * 2);
        x = (x / 2);
        x = (x % 2);
        x = (x + 2);
        x = (x - 2);
        x = (x == 2);
        x = (x != 2);
        x = (x < 2);
        x = (x > 2);
        x = (x <= 2);
        x = (x >= 2);
        x = (x && 2);
        x = (x || 2);
        y = (1.5);
        x = (((1)));
      }
    error: {line: 5}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        float y;
        x = (1);
        x = (x);
        x = (f(1, 2));
        x = ((x));
        x = (!x);
        x = (x * 2);
        x = (x / 2);
        x = (x % 2);
        x = (x + 2);
        x = (x - 2);
        x = (x == 2);
        x = (x != 2);
        x = (x < 2);
        x = (x > 2);
        x = (x <= 2);
        x = (x >= 2);
        x = (x && 2);
        x = (x || 2);
        y = (1.5);
        x = (((1)));
      }

  - name: grammar-expressions-as-arguments
    rule: parse.operand
    hint: The valid program has each kind of operand and each operator as the first and as a later argument.
    points: 0.25
    source: |
      int f(int a, int b { return a; }
      void g(float a, float b) { return; }
      void main() {
        int x;
        f(1, 1);
        f(x, x);
        f(f(1, 2), f(1, 2));
        f((x), (x));
        f(!x, !x);
        f(x * 2, x * 2);
        f(x / 2, x / 2);
        f(x % 2, x % 2);
        f(x + 2, x + 2);
        f(x - 2, x - 2);
        f(x == 2, x == 2);
        f(x != 2, x != 2);
        f(x < 2, x < 2);
        f(x > 2, x > 2);
        f(x <= 2, x <= 2);
        f(x >= 2, x >= 2);
        f(x && 2, x && 2);
        f(x || 2, x || 2);
        g(1.5, 2.5);
      }
    error: {line: 1}
    twin: |
      int f(int a, int b) { return a; }
      void g(float a, float b) { return; }
      void main() {
        int x;
        f(1, 1);
        f(x, x);
        f(f(1, 2), f(1, 2));
        f((x), (x));
        f(!x, !x);
        f(x * 2, x * 2);
        f(x / 2, x / 2);
        f(x % 2, x % 2);
        f(x + 2, x + 2);
        f(x - 2, x - 2);
        f(x == 2, x == 2);
        f(x != 2, x != 2);
        f(x < 2, x < 2);
        f(x > 2, x > 2);
        f(x <= 2, x <= 2);
        f(x >= 2, x >= 2);
        f(x && 2, x && 2);
        f(x || 2, x || 2);
        g(1.5, 2.5);
      }

  - name: grammar-expressions-assigned
    rule: parse.simple
    hint: The valid program has each kind of operand and each operator on the right of an assignment.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        float y;
        x = 1;
        x = x;
        x = f(1, 2;
        x = (x);
        x = !x;
        x = x * 2;
        x = x / 2;
        x = x % 2;
        x = x + 2;
        x = x - 2;
        x = x == 2;
        x = x != 2;
        x = x < 2;
        x = x > 2;
        x = x <= 2;
        x = x >= 2;
        x = x && 2;
        x = x || 2;
        y = 1.5;
      }
    error: {line: 7}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        float y;
        x = 1;
        x = x;
        x = f(1, 2);
        x = (x);
        x = !x;
        x = x * 2;
        x = x / 2;
        x = x % 2;
        x = x + 2;
        x = x - 2;
        x = x == 2;
        x = x != 2;
        x = x < 2;
        x = x > 2;
        x = x <= 2;
        x = x >= 2;
        x = x && 2;
        x = x || 2;
        y = 1.5;
      }

  - name: grammar-expressions-in-if-condition
    rule: parse.if
    hint: The valid program has each kind of operand and each operator as the condition of an if.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if 1) { x = 1; }
        if (x) { x = 1; }
        if (f(1, 2)) { x = 1; }
        if ((x)) { x = 1; }
        if (!x) { x = 1; }
        if (x * 2) { x = 1; }
        if (x / 2) { x = 1; }
        if (x % 2) { x = 1; }
        if (x + 2) { x = 1; }
        if (x - 2) { x = 1; }
        if (x == 2) { x = 1; }
        if (x != 2) { x = 1; }
        if (x < 2) { x = 1; }
        if (x > 2) { x = 1; }
        if (x <= 2) { x = 1; }
        if (x >= 2) { x = 1; }
        if (x && 2) { x = 1; }
        if (x || 2) { x = 1; }
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (1) { x = 1; }
        if (x) { x = 1; }
        if (f(1, 2)) { x = 1; }
        if ((x)) { x = 1; }
        if (!x) { x = 1; }
        if (x * 2) { x = 1; }
        if (x / 2) { x = 1; }
        if (x % 2) { x = 1; }
        if (x + 2) { x = 1; }
        if (x - 2) { x = 1; }
        if (x == 2) { x = 1; }
        if (x != 2) { x = 1; }
        if (x < 2) { x = 1; }
        if (x > 2) { x = 1; }
        if (x <= 2) { x = 1; }
        if (x >= 2) { x = 1; }
        if (x && 2) { x = 1; }
        if (x || 2) { x = 1; }
      }

  - name: grammar-expressions-in-while-condition
    rule: parse.while
    hint: The valid program has each kind of operand and each operator as the condition of a while.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        while 1) { return; }
        while (x) { return; }
        while (f(1, 2)) { return; }
        while ((x)) { return; }
        while (!x) { return; }
        while (x * 2) { return; }
        while (x / 2) { return; }
        while (x % 2) { return; }
        while (x + 2) { return; }
        while (x - 2) { return; }
        while (x == 2) { return; }
        while (x != 2) { return; }
        while (x < 2) { return; }
        while (x > 2) { return; }
        while (x <= 2) { return; }
        while (x >= 2) { return; }
        while (x && 2) { return; }
        while (x || 2) { return; }
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        while (1) { return; }
        while (x) { return; }
        while (f(1, 2)) { return; }
        while ((x)) { return; }
        while (!x) { return; }
        while (x * 2) { return; }
        while (x / 2) { return; }
        while (x % 2) { return; }
        while (x + 2) { return; }
        while (x - 2) { return; }
        while (x == 2) { return; }
        while (x != 2) { return; }
        while (x < 2) { return; }
        while (x > 2) { return; }
        while (x <= 2) { return; }
        while (x >= 2) { return; }
        while (x && 2) { return; }
        while (x || 2) { return; }
      }

  - name: grammar-expressions-returned
    rule: parse.simple
    hint: The valid program has each kind of operand after return, and an operator.
    points: 0.25
    source: |
      int f(int a, int b { return a; }
      int gA(int x) { return 1; }
      int gB(int x) { return x; }
      int gC(int x) { return f(1, 2); }
      int gD(int x) { return (x); }
      int gE(int x) { return !x; }
      int gF(int x) { return x + 2; }
      float h() { return 1.5; }
      void main() { return; }
    error: {line: 1}
    twin: |
      int f(int a, int b) { return a; }
      int gA(int x) { return 1; }
      int gB(int x) { return x; }
      int gC(int x) { return f(1, 2); }
      int gD(int x) { return (x); }
      int gE(int x) { return !x; }
      int gF(int x) { return x + 2; }
      float h() { return 1.5; }
      void main() { return; }

  - name: grammar-argument-counts
    rule: parse.operand
    hint: The valid program has calls with none to four arguments.
    points: 0.25
    source: |
      void () { return; }
      void one(int a) { return; }
      void two(int a, int b) { return; }
      void three(int a, int b, int c) { return; }
      void four(int a, int b, int c, int d) { return; }
      void main() {
        none();
        one(1);
        two(1, 2);
        three(1, 2, 3);
        four(1, 2, 3, 4);
      }
    error: {line: 1}
    twin: |
      void none() { return; }
      void one(int a) { return; }
      void two(int a, int b) { return; }
      void three(int a, int b, int c) { return; }
      void four(int a, int b, int c, int d) { return; }
      void main() {
        none();
        one(1);
        two(1, 2);
        three(1, 2, 3);
        four(1, 2, 3, 4);
      }
