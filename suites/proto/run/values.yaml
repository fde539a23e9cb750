# Output, and the operators on ints and floats.
language: proto
phase: [code, run]
cases:
  - name: write-int
    rule: io.write
    source: |
      void main() {
        write(42);
      }
    stdout: "42"

  - name: write-string
    rule: io.write
    source: |
      void main() {
        write("two  words");
      }
    stdout: "two  words"

  - name: write-adds-nothing
    rule: io.write
    source: |
      void main() {
        write(1);
        write("");
        write(2);
        write("x");
      }
    stdout: "12x"

  - name: write-escapes
    rule: io.write
    source: |
      void main() {
        write("a\tb\nc");
      }
    stdout: "a\tb\nc"

  - name: write-quote-and-backslash
    rule: lex.escape
    source: |
      void main() {
        write("\"\\n\\");
      }
    stdout: "\"\\n\\"

  - name: write-comment-marks
    rule: io.write
    source: |
      void main() {
        write("a // b /* c */");
      }
    stdout: "a // b /* c */"

  - name: write-beyond-ascii
    rule: io.write
    reference_only: true
    source: |
      void main() {
        write("Привет");
      }
    stdout: "Привет"

  - name: sum
    rule: int.arithmetic
    source: |
      void main() {
        write(19 + 23);
      }
    stdout: "42"

  - name: difference
    rule: int.arithmetic
    source: |
      void main() {
        write(9 - 2); write(" ");
        write(2 - 9);
      }
    stdout: "7 -7"

  - name: product
    rule: int.arithmetic
    source: |
      void main() {
        write(6 * 7); write(" ");
        write((0 - 6) * 7);
      }
    stdout: "42 -42"

  - name: large-constants
    rule: int.arithmetic
    source: |
      void main() {
        write(2147483647); write(" ");
        write(0 - 2147483647 - 1);
      }
    stdout: "2147483647 -2147483648"

  - name: leading-zeros
    rule: int.arithmetic
    reference_only: true
    source: |
      void main() {
        write(010);
      }
    stdout: "10"

  - name: quotient-and-remainder
    rule: int.division
    source: |
      void main() {
        write(17 / 5); write(" ");
        write(17 % 5);
      }
    stdout: "3 2"

  - name: negative-quotients
    rule: int.negative-division
    source: |
      void main() {
        write((0 - 7) / 2); write(" ");
        write(7 / (0 - 2)); write(" ");
        write((0 - 7) / (0 - 2));
      }
    stdout: "-3 -3 3"

  - name: negative-remainders
    rule: int.negative-division
    source: |
      void main() {
        write((0 - 7) % 2); write(" ");
        write(7 % (0 - 2));
      }
    stdout: "-1 1"

  - name: sum-wraps
    rule: int.wrap
    reference_only: true
    source: |
      void main() {
        write(2147483647 + 1); write(" ");
        write(65536 * 65537);
      }
    stdout: "-2147483648 65536"

  - name: quotient-wraps
    rule: int.wrap
    reference_only: true
    source: |
      void main() {
        int least;
        least = 0 - 2147483647 - 1;
        write(least / (0 - 1)); write(" ");
        write(least % (0 - 1));
      }
    stdout: "-2147483648 0"

  - name: int-less
    rule: int.comparison
    source: |
      void main() {
        write(1 < 2);
        write(2 < 2);
        write(3 < 2);
      }
    stdout: "100"

  - name: int-greater
    rule: int.comparison
    source: |
      void main() {
        write(1 > 2);
        write(2 > 2);
        write(3 > 2);
      }
    stdout: "001"

  - name: int-at-most
    rule: int.comparison
    source: |
      void main() {
        write(1 <= 2);
        write(2 <= 2);
        write(3 <= 2);
      }
    stdout: "110"

  - name: int-at-least
    rule: int.comparison
    source: |
      void main() {
        write(1 >= 2);
        write(2 >= 2);
        write(3 >= 2);
      }
    stdout: "011"

  - name: int-equal
    rule: int.comparison
    source: |
      void main() {
        write(1 == 2);
        write(2 == 2);
        write(3 == 2);
      }
    stdout: "010"

  - name: int-unequal
    rule: int.comparison
    source: |
      void main() {
        write(1 != 2);
        write(2 != 2);
        write(3 != 2);
      }
    stdout: "101"

  - name: comparison-of-far-values
    rule: int.comparison
    source: |
      void main() {
        write(0 - 2000000000 < 2000000000);
      }
    stdout: "1"

  - name: and
    rule: int.logic
    source: |
      void main() {
        write(0 && 0); write(" ");
        write(0 && 1); write(" ");
        write(1 && 0); write(" ");
        write(2 && 4);
      }
    stdout: "0 0 0 1"

  - name: or
    rule: int.logic
    source: |
      void main() {
        write(0 || 0); write(" ");
        write(0 || 5); write(" ");
        write(5 || 0); write(" ");
        write(1 || 0 - 1);
      }
    stdout: "0 1 1 1"

  - name: not
    rule: int.logic
    source: |
      void main() {
        write(!0); write(" ");
        write(!7); write(" ");
        write(!!7);
      }
    stdout: "1 0 1"

  - name: precedence
    rule: int.grouping
    source: |
      void main() {
        write(2 + 3 * 4); write(" ");
        write((2 + 3) * 4); write(" ");
        write(1 || 1 && 0); write(" ");
        write(2 == 2 < 3); write(" ");
        write(!0 + 1);
      }
    stdout: "14 20 1 0 2"

  - name: left-grouping
    rule: int.grouping
    source: |
      void main() {
        write(10 - 3 - 2); write(" ");
        write(100 / 10 / 5); write(" ");
        write(3 > 2 > 1);
      }
    stdout: "5 2 0"

  - name: deep-on-the-right
    rule: int.grouping
    source: |
      void main() {
        write(1 - (2 - (3 - (4 - (5 - (6 - (7 - (8 - 9))))))));
      }
    stdout: "5"

  - name: subexpressions-on-both-sides
    rule: int.grouping
    source: |
      void main() {
        write((1 + 2) * (3 + 4) - (5 + 6) * (7 - 8));
      }
    stdout: "32"

  - name: write-float
    rule: float.write
    source: |
      void main() {
        write(2.5);
      }
    stdout: "2.5"

  - name: whole-float
    rule: float.write
    source: |
      void main() {
        write(2.0); write(" ");
        write(0.0); write(" ");
        write(100000.0);
      }
    stdout: "2 0 100000"

  - name: six-digits
    rule: float.digits
    source: |
      void main() {
        write(3.14159265); write(" ");
        write(1234.5678);
      }
    stdout: "3.14159 1234.57"

  - name: large-and-small-floats
    rule: float.digits
    source: |
      void main() {
        write(1000000.0); write(" ");
        write(0.0001); write(" ");
        write(0.00001); write(" ");
        write(123456789012.0);
      }
    stdout: "1e+06 0.0001 1e-05 1.23457e+11"

  - name: float-sum-and-difference
    rule: float.arithmetic
    source: |
      void main() {
        write(1.5 + 2.25); write(" ");
        write(1.5 - 2.25);
      }
    stdout: "3.75 -0.75"

  - name: float-product-and-quotient
    rule: float.arithmetic
    source: |
      void main() {
        write(1.5 * 2.5); write(" ");
        write(7.0 / 2.0); write(" ");
        write(1.0 / 8.0);
      }
    stdout: "3.75 3.5 0.125"

  - name: float-subexpressions
    rule: float.arithmetic
    source: |
      void main() {
        write((1.0 + 2.0) * (0.5 - 2.0) / (1.0 + 1.0));
      }
    stdout: "-2.25"

  - name: constant-keeps-its-digits
    rule: float.arithmetic
    source: |
      void main() {
        write((1.0000001 - 1.0) > 0.0);
      }
    stdout: "1"

  - name: float-less
    rule: float.comparison
    source: |
      void main() {
        write(1.25 < 1.5);
        write(1.5 < 1.5);
        write(1.75 < 1.5);
      }
    stdout: "100"

  - name: float-greater
    rule: float.comparison
    source: |
      void main() {
        write(1.25 > 1.5);
        write(1.5 > 1.5);
        write(1.75 > 1.5);
      }
    stdout: "001"

  - name: float-at-most
    rule: float.comparison
    source: |
      void main() {
        write(1.25 <= 1.5);
        write(1.5 <= 1.5);
        write(1.75 <= 1.5);
      }
    stdout: "110"

  - name: float-at-least
    rule: float.comparison
    source: |
      void main() {
        write(1.25 >= 1.5);
        write(1.5 >= 1.5);
        write(1.75 >= 1.5);
      }
    stdout: "011"

  - name: float-equal
    rule: float.comparison
    source: |
      void main() {
        write(1.25 == 1.5);
        write(1.5 == 1.5);
        write(1.75 == 1.5);
      }
    stdout: "010"

  - name: float-unequal
    rule: float.comparison
    source: |
      void main() {
        write(1.25 != 1.5);
        write(1.5 != 1.5);
        write(1.75 != 1.5);
      }
    stdout: "101"

  - name: float-comparison-among-ints
    rule: float.comparison
    source: |
      void main() {
        write(10 + (0.5 < 1.5) * 2 + (2.5 < 1.5));
      }
    stdout: "12"

  - name: negative-floats-compare
    rule: float.comparison
    source: |
      void main() {
        write(0.0 - 2.0 < 0.0 - 1.0);
      }
    stdout: "1"

  - name: float-has-24-bits
    rule: float.edges
    reference_only: true
    source: |
      void main() {
        write(16777216.0 + 1.0 - 16777216.0);
      }
    stdout: "0"

  - name: infinities
    rule: float.edges
    reference_only: true
    source: |
      void main() {
        write(1.0 / 0.0); write(" ");
        write((0.0 - 1.0) / 0.0); write(" ");
        write(0.0 / 0.0);
      }
    stdout: "inf -inf nan"

  - name: nan-in-conditions
    rule: float.edges
    reference_only: true
    source: |
      void main() {
        float x;
        x = 0.0 / 0.0;
        if (x < 1.0) write("a");
        if (x >= 1.0) write("b");
        if (x == x) write("c");
        if (x != x) write("d");
      }
    stdout: "d"
