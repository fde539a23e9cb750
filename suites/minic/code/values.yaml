# Results, variables and arithmetic. A result is a signed number, whatever the type of main.
language: minic
phase: code
cases:
  - name: return-number
    rule: code.return
    source: |
      int main() {
        return 64;
      }
    exit: 64

  - name: return-negative
    rule: code.return
    source: |
      int main() {
        return -7;
      }
    exit: -7

  - name: return-unsigned
    rule: code.return
    source: |
      unsigned main() {
        return 4294967295u;
      }
    exit: -1

  - name: return-ends-function
    rule: code.return
    source: |
      int main() {
        return 1;
        return 2;
      }
    exit: 1

  - name: return-from-block
    rule: code.return
    source: |
      int main() {
        { { return 3; } }
        return 4;
      }
    exit: 3

  - name: main-comes-first
    rule: code.return
    source: |
      int main() {
        return 5;
      }
      int f() {
        return 6;
      }
    exit: 5

  - name: leading-zeros-are-decimal
    rule: lex.number
    source: |
      int main() {
        return 0010;
      }
    exit: 10

  - name: capital-suffix
    rule: lex.number
    source: |
      int main() {
        if (12U == 12u) return 12;
        return 2;
      }
    exit: 12

  - name: signs-after-operators
    rule: lex.sign
    source: |
      int main() {
        return 10 - -3 + +2 - +1;
      }
    exit: 14

  - name: keyword-prefixes
    rule: lex.word
    source: |
      int main() {
        int iffy;
        int int1;
        int If;
        iffy = 1;
        int1 = 20;
        If = 300;
        return iffy + int1 + If;
      }
    exit: 321

  - name: code-in-comment
    rule: lex.space
    source: |
      int main() {
        // return 1;
        return 31; // + 3; }
      }
    exit: 31

  - name: no-spaces
    rule: lex.space
    source: |
      int main(){int a;a=1;if(a<=1)return(a+a);return 0;}
    exit: 2

  - name: tabs-and-no-last-line-end
    rule: lex.space
    source: "int\tmain\n(\n)\n{\treturn\n\t8\n;}"
    exit: 8

  - name: one-local
    rule: code.variable
    source: |
      int main() {
        int a;
        a = 9;
        return a;
      }
    exit: 9

  - name: second-local-returned
    rule: code.variable
    source: |
      int main() {
        int a;
        int b;
        int c;
        a = 11;
        b = 47;
        c = 13;
        return b;
      }
    exit: 47

  - name: last-local-returned
    rule: code.variable
    source: |
      int main() {
        int a;
        int b;
        int c;
        c = 48;
        b = 13;
        a = 11;
        return c;
      }
    exit: 48

  - name: locals-do-not-overlap
    rule: code.variable
    source: |
      int main() {
        int a;
        int b;
        int c;
        a = 1;
        b = 20;
        c = 300;
        return a + b + c;
      }
    exit: 321

  - name: copy-is-independent
    rule: code.variable
    source: |
      int main() {
        int a;
        int b;
        a = 1;
        b = a;
        a = 50;
        return a + b;
      }
    exit: 51

  - name: target-among-operands
    rule: code.variable
    source: |
      int main() {
        int a;
        a = 3;
        a = a + a;
        a = 10 - a;
        return a;
      }
    exit: 4

  - name: locals-of-both-types
    rule: code.variable
    source: |
      int main() {
        unsigned u;
        int a;
        unsigned w;
        a = -5;
        u = 1u;
        w = 2u;
        return a;
      }
    exit: -5

  - name: twelve-locals
    rule: code.variable
    source: |
      int main() {
        int v1; int v2; int v3; int v4; int v5; int v6;
        int v7; int v8; int v9; int v10; int v11; int v12;
        v1 = 1; v2 = 2; v3 = 4; v4 = 8; v5 = 16; v6 = 32;
        v7 = 64; v8 = 128; v9 = 256; v10 = 512; v11 = 1024; v12 = 2048;
        return v1 + v2 + v3 + v4 + v5 + v6 + v7 + v8 + v9 + v10 + v11 + v12;
      }
    exit: 4095

  - name: sum
    rule: code.arithmetic
    source: |
      int main() {
        return 40 + 2;
      }
    exit: 42

  - name: difference
    rule: code.arithmetic
    source: |
      int main() {
        return 2 - 40;
      }
    exit: -38

  - name: grouping-to-the-left
    rule: code.arithmetic
    source: |
      int main() {
        return 100 - 20 - 3 + 1;
      }
    exit: 78

  - name: parentheses-on-the-right
    rule: code.arithmetic
    source: |
      int main() {
        return 100 - (20 - 3);
      }
    exit: 83

  - name: int-wraps-up
    rule: code.arithmetic
    source: |
      int main() {
        return 2147483647 + 1;
      }
    exit: -2147483648

  - name: int-wraps-down
    rule: code.arithmetic
    source: |
      int main() {
        return -2147483648 - 1;
      }
    exit: 2147483647

  - name: unsigned-wraps-up
    rule: code.arithmetic
    source: |
      int main() {
        if (4294967295u + 3u == 2u) return 51;
        return 2;
      }
    exit: 51

  - name: unsigned-wraps-down
    rule: code.arithmetic
    source: |
      int main() {
        if (1u - 3u == 4294967294u) return 52;
        return 2;
      }
    exit: 52

  - name: unsigned-difference
    rule: code.arithmetic
    source: |
      int main() {
        unsigned u;
        unsigned w;
        u = 50u;
        w = 8u;
        if (u - w == 42u) return 53;
        return 2;
      }
    exit: 53

  - name: two-registers
    rule: code.registers
    source: |
      int main() {
        return (50 - 8) - (3 + 4);
      }
    exit: 35

  - name: tree-of-differences
    rule: code.registers
    source: |
      int main() {
        return ((900 - 1) - (80 - 2)) - ((70 - 3) - (6 - 4));
      }
    exit: 756

  - name: eight-registers
    rule: code.registers
    source: |
      int main() {
        return (1 + 0) - ((2 + 0) - ((3 + 0) - ((4 + 0) - ((5 + 0) - ((6 + 0) - ((7 + 0) - (8 + 0)))))));
      }
    exit: -4

  - name: long-sum
    rule: code.registers
    source: |
      int main() {
        return (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1) + (1 + 1);
      }
    exit: 32

  - name: released-by-assignments
    rule: code.registers
    source: |
      int main() {
        int a;
        a = 0;
        a = a + 1; a = a + 1; a = a + 1; a = a + 1;
        a = a + 1; a = a + 1; a = a + 1; a = a + 1;
        a = a + 1; a = a + 1; a = a + 1; a = a + 1;
        a = a + 1; a = a + 1; a = a + 1; a = a + 1;
        return a;
      }
    exit: 16

  - name: released-by-comparisons
    rule: code.registers
    source: |
      int main() {
        int a;
        a = 0;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        if (a + 1 > a - 1) a = a + 1;
        return a;
      }
    exit: 15

  - name: released-by-returns
    rule: code.registers
    source: |
      int main() {
        int a;
        a = 14;
        if (a == 0) return a + 100;
        if (a == 1) return a + 100;
        if (a == 2) return a + 100;
        if (a == 3) return a + 100;
        if (a == 4) return a + 100;
        if (a == 5) return a + 100;
        if (a == 6) return a + 100;
        if (a == 7) return a + 100;
        if (a == 8) return a + 100;
        if (a == 9) return a + 100;
        if (a == 10) return a + 100;
        if (a == 11) return a + 100;
        if (a == 12) return a + 100;
        if (a == 13) return a + 100;
        if (a == 14) return a + 100;
        return 0;
      }
    exit: 114

  - name: released-by-arguments
    rule: code.registers
    source: |
      int f(int n) {
        return n;
      }
      int main() {
        int a;
        a = 0;
        a = f(a + 1); a = f(a + 1); a = f(a + 1); a = f(a + 1);
        a = f(a + 1); a = f(a + 1); a = f(a + 1); a = f(a + 1);
        a = f(a + 1); a = f(a + 1); a = f(a + 1); a = f(a + 1);
        a = f(a + 1); a = f(a + 1); a = f(a + 1); a = f(a + 1);
        return a;
      }
    exit: 16
