# Each statement and declaration in each of its places, and lists of each length.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: proto
phase: parse
cases:
  - name: grammar-statements-in-if
    rule: parse.if
    hint: The valid program has each kind of statement as the body of an if.
    points: 0.25
    source: |
      void main() {
        int x;
        if x) x = 1;
        if (x) return;
        if (x) if (x) { x = 1; } else { x = 2; }
        if (x) while (x) { x = 0; }
        if (x) { x = 1; }
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        if (x) x = 1;
        if (x) return;
        if (x) if (x) { x = 1; } else { x = 2; }
        if (x) while (x) { x = 0; }
        if (x) { x = 1; }
      }

  - name: grammar-expression-statements-in-if
    rule: parse.if
    hint: The valid program has each kind of expression as a statement as the body of an if.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if x) 1;
        if (x) 1.5;
        if (x) x;
        if (x) f(1, 2);
        if (x) (x);
        if (x) !x;
        if (x) write("s");
        if (x) x + 2;
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x) 1;
        if (x) 1.5;
        if (x) x;
        if (x) f(1, 2);
        if (x) (x);
        if (x) !x;
        if (x) write("s");
        if (x) x + 2;
      }

  - name: grammar-statements-before-else
    rule: parse.if
    hint: The valid program has each kind of statement before else.
    points: 0.25
    source: |
      void main() {
        int x;
        if (x x = 1; else { x = 2; }
        if (x) return; else { x = 2; }
        if (x) if (x) { x = 1; } else { x = 2; } else { x = 2; }
        if (x) while (x) { x = 0; } else { x = 2; }
        if (x) { x = 1; } else { x = 2; }
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        if (x) x = 1; else { x = 2; }
        if (x) return; else { x = 2; }
        if (x) if (x) { x = 1; } else { x = 2; } else { x = 2; }
        if (x) while (x) { x = 0; } else { x = 2; }
        if (x) { x = 1; } else { x = 2; }
      }

  - name: grammar-expression-statements-before-else
    rule: parse.if
    hint: The valid program has each kind of expression as a statement before else.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if x) 1; else { x = 2; }
        if (x) 1.5; else { x = 2; }
        if (x) x; else { x = 2; }
        if (x) f(1, 2); else { x = 2; }
        if (x) (x); else { x = 2; }
        if (x) !x; else { x = 2; }
        if (x) write("s"); else { x = 2; }
        if (x) x + 2; else { x = 2; }
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x) 1; else { x = 2; }
        if (x) 1.5; else { x = 2; }
        if (x) x; else { x = 2; }
        if (x) f(1, 2); else { x = 2; }
        if (x) (x); else { x = 2; }
        if (x) !x; else { x = 2; }
        if (x) write("s"); else { x = 2; }
        if (x) x + 2; else { x = 2; }
      }

  - name: grammar-statements-in-else-block
    rule: parse.if
    hint: The valid program has each kind of statement in the block after else.
    points: 0.25
    source: |
      void main() {
        int x;
        if (x { x = 1; } else { x = 1; }
        if (x) { x = 1; } else { return; }
        if (x) { x = 1; } else { if (x) { x = 1; } else { x = 2; } }
        if (x) { x = 1; } else { while (x) { x = 0; } }
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        if (x) { x = 1; } else { x = 1; }
        if (x) { x = 1; } else { return; }
        if (x) { x = 1; } else { if (x) { x = 1; } else { x = 2; } }
        if (x) { x = 1; } else { while (x) { x = 0; } }
      }

  - name: grammar-expression-statements-in-else-block
    rule: parse.if
    hint: The valid program has each kind of expression as a statement in the block after else.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x { x = 1; } else { 1; }
        if (x) { x = 1; } else { 1.5; }
        if (x) { x = 1; } else { x; }
        if (x) { x = 1; } else { f(1, 2); }
        if (x) { x = 1; } else { (x); }
        if (x) { x = 1; } else { !x; }
        if (x) { x = 1; } else { write("s"); }
        if (x) { x = 1; } else { x + 2; }
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x) { x = 1; } else { 1; }
        if (x) { x = 1; } else { 1.5; }
        if (x) { x = 1; } else { x; }
        if (x) { x = 1; } else { f(1, 2); }
        if (x) { x = 1; } else { (x); }
        if (x) { x = 1; } else { !x; }
        if (x) { x = 1; } else { write("s"); }
        if (x) { x = 1; } else { x + 2; }
      }

  - name: grammar-statements-in-while-block
    rule: parse.while
    hint: The valid program has each kind of statement in the block of a while.
    points: 0.25
    source: |
      void main() {
        int x;
        while x) { x = 1; }
        while (x) { return; }
        while (x) { if (x) { x = 1; } else { x = 2; } }
        while (x) { while (x) { x = 0; } }
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        while (x) { x = 1; }
        while (x) { return; }
        while (x) { if (x) { x = 1; } else { x = 2; } }
        while (x) { while (x) { x = 0; } }
      }

  - name: grammar-expression-statements-in-while-block
    rule: parse.while
    hint: The valid program has each kind of expression as a statement in the block of a while.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        while (x { 1; }
        while (x) { 1.5; }
        while (x) { x; }
        while (x) { f(1, 2); }
        while (x) { (x); }
        while (x) { !x; }
        while (x) { write("s"); }
        while (x) { x + 2; }
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        while (x) { 1; }
        while (x) { 1.5; }
        while (x) { x; }
        while (x) { f(1, 2); }
        while (x) { (x); }
        while (x) { !x; }
        while (x) { write("s"); }
        while (x) { x + 2; }
      }

  - name: grammar-statements-in-block
    rule: parse.simple
    hint: The valid program has each kind of statement alone in a block.
    points: 0.25
    source: |
      void main() {
        int x;
        if (x) { x = ; }
        if (x) { return; }
        if (x) { if (x) { x = 1; } else { x = 2; } }
        if (x) { while (x) { x = 0; } }
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        if (x) { x = 1; }
        if (x) { return; }
        if (x) { if (x) { x = 1; } else { x = 2; } }
        if (x) { while (x) { x = 0; } }
      }

  - name: grammar-expression-statements-in-block
    rule: parse.simple
    hint: The valid program has each kind of expression as a statement alone in a block.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x) { 1; }
        if (x) { 1.5; }
        if (x) { x; }
        if (x) { f(1, 2; }
        if (x) { (x); }
        if (x) { !x; }
        if (x) { write("s"); }
        if (x) { x + 2; }
      }
    error: {line: 7}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x) { 1; }
        if (x) { 1.5; }
        if (x) { x; }
        if (x) { f(1, 2); }
        if (x) { (x); }
        if (x) { !x; }
        if (x) { write("s"); }
        if (x) { x + 2; }
      }

  - name: grammar-statements-after-assignment
    rule: parse.simple
    hint: The valid program has each kind of statement and declaration after an assignment.
    points: 0.25
    source: |
      int f(int a, int b { return a; }
      void main() {
        int x;
        x = 1; x = 1;
        x = 1; return;
        x = 1; if (x) { x = 1; } else { x = 2; }
        x = 1; while (x) { x = 0; }
        x = 1; 1;
        x = 1; 1.5;
        x = 1; x;
        x = 1; f(1, 2);
        x = 1; (x);
        x = 1; !x;
        x = 1; write("s");
        x = 1; int i;
        x = 1; float j;
      }
    error: {line: 1}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        x = 1; x = 1;
        x = 1; return;
        x = 1; if (x) { x = 1; } else { x = 2; }
        x = 1; while (x) { x = 0; }
        x = 1; 1;
        x = 1; 1.5;
        x = 1; x;
        x = 1; f(1, 2);
        x = 1; (x);
        x = 1; !x;
        x = 1; write("s");
        x = 1; int i;
        x = 1; float j;
      }

  - name: grammar-statements-after-return
    rule: parse.simple
    hint: The valid program has each kind of statement and declaration after a return.
    points: 0.25
    source: |
      int (int a, int b) { return a; }
      void main() {
        int x;
        return; x = 1;
        return; return;
        return; if (x) { x = 1; } else { x = 2; }
        return; while (x) { x = 0; }
        return; 1;
        return; 1.5;
        return; x;
        return; f(1, 2);
        return; (x);
        return; !x;
        return; write("s");
        return; int i;
        return; float j;
      }
    error: {line: 1}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        return; x = 1;
        return; return;
        return; if (x) { x = 1; } else { x = 2; }
        return; while (x) { x = 0; }
        return; 1;
        return; 1.5;
        return; x;
        return; f(1, 2);
        return; (x);
        return; !x;
        return; write("s");
        return; int i;
        return; float j;
      }

  - name: grammar-statements-after-expression
    rule: parse.simple
    hint: The valid program has each kind of statement and declaration after an expression.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        x; x = 1;
        x; return;
        x; if x) { x = 1; } else { x = 2; }
        x; while (x) { x = 0; }
        x; 1;
        x; 1.5;
        x; x;
        x; f(1, 2);
        x; (x);
        x; !x;
        x; write("s");
        x; int i;
        x; float j;
      }
    error: {line: 6}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        x; x = 1;
        x; return;
        x; if (x) { x = 1; } else { x = 2; }
        x; while (x) { x = 0; }
        x; 1;
        x; 1.5;
        x; x;
        x; f(1, 2);
        x; (x);
        x; !x;
        x; write("s");
        x; int i;
        x; float j;
      }

  - name: grammar-statements-after-string
    rule: parse.simple
    hint: The valid program has each kind of statement and declaration after a call with a string.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        write("s"); x = 1;
        write("s"); return;
        write("s"); if (x { x = 1; } else { x = 2; }
        write("s"); while (x) { x = 0; }
        write("s"); 1;
        write("s"); 1.5;
        write("s"); x;
        write("s"); f(1, 2);
        write("s"); (x);
        write("s"); !x;
        write("s"); write("s");
        write("s"); int i;
        write("s"); float j;
      }
    error: {line: 6}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        write("s"); x = 1;
        write("s"); return;
        write("s"); if (x) { x = 1; } else { x = 2; }
        write("s"); while (x) { x = 0; }
        write("s"); 1;
        write("s"); 1.5;
        write("s"); x;
        write("s"); f(1, 2);
        write("s"); (x);
        write("s"); !x;
        write("s"); write("s");
        write("s"); int i;
        write("s"); float j;
      }

  - name: grammar-statements-after-block
    rule: parse.simple
    hint: The valid program has each kind of statement and declaration after a block.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x) { x = ; } x = 1;
        if (x) { x = 1; } return;
        if (x) { x = 1; } if (x) { x = 1; } else { x = 2; }
        if (x) { x = 1; } while (x) { x = 0; }
        if (x) { x = 1; } 1;
        if (x) { x = 1; } 1.5;
        if (x) { x = 1; } x;
        if (x) { x = 1; } f(1, 2);
        if (x) { x = 1; } (x);
        if (x) { x = 1; } !x;
        if (x) { x = 1; } write("s");
        if (x) { x = 1; } int i;
        if (x) { x = 1; } float j;
      }
    error: {line: 4}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        if (x) { x = 1; } x = 1;
        if (x) { x = 1; } return;
        if (x) { x = 1; } if (x) { x = 1; } else { x = 2; }
        if (x) { x = 1; } while (x) { x = 0; }
        if (x) { x = 1; } 1;
        if (x) { x = 1; } 1.5;
        if (x) { x = 1; } x;
        if (x) { x = 1; } f(1, 2);
        if (x) { x = 1; } (x);
        if (x) { x = 1; } !x;
        if (x) { x = 1; } write("s");
        if (x) { x = 1; } int i;
        if (x) { x = 1; } float j;
      }

  - name: grammar-statements-after-declaration
    rule: parse.declaration
    hint: The valid program has each kind of statement and declaration after a declaration.
    points: 0.25
    source: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        int vA; x = 1;
        int vB; return;
        int vC; if (x) { x = 1; } else { x = 2; }
        int vD; while (x) { x = 0; }
        int vE; 1;
        int vF; 1.5;
        int vG; x;
        int vH; f(1, 2;
        int vI; (x);
        int vJ; !x;
        int vK; write("s");
        int vL; int i;
        int vM; float j;
      }
    error: {line: 11}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        int vA; x = 1;
        int vB; return;
        int vC; if (x) { x = 1; } else { x = 2; }
        int vD; while (x) { x = 0; }
        int vE; 1;
        int vF; 1.5;
        int vG; x;
        int vH; f(1, 2);
        int vI; (x);
        int vJ; !x;
        int vK; write("s");
        int vL; int i;
        int vM; float j;
      }

  - name: grammar-three-statements
    rule: parse.simple
    hint: The valid program has each kind of statement three times in a row.
    points: 0.25
    source: |
      void main( {
        int x;
        x = 1; x = 1; x = 1;
        if (x) { x = 1; } if (x) { x = 1; } if (x) { x = 1; }
        while (x) { x = 0; } while (x) { x = 0; } while (x) { x = 0; }
        return; return; return;
      }
    error: {line: 1}
    twin: |
      void main() {
        int x;
        x = 1; x = 1; x = 1;
        if (x) { x = 1; } if (x) { x = 1; } if (x) { x = 1; }
        while (x) { x = 0; } while (x) { x = 0; } while (x) { x = 0; }
        return; return; return;
      }

  - name: grammar-three-expression-statements
    rule: parse.simple
    hint: The valid program has each kind of expression as a statement three times in a row.
    points: 0.25
    source: |
      int (int a, int b) { return a; }
      void main() {
        int x;
        1; 1; 1;
        1.5; 1.5; 1.5;
        x; x; x;
        f(1, 2); f(1, 2); f(1, 2);
        (x); (x); (x);
        !x; !x; !x;
        write("s"); write("s"); write("s");
      }
    error: {line: 1}
    twin: |
      int f(int a, int b) { return a; }
      void main() {
        int x;
        1; 1; 1;
        1.5; 1.5; 1.5;
        x; x; x;
        f(1, 2); f(1, 2); f(1, 2);
        (x); (x); (x);
        !x; !x; !x;
        write("s"); write("s"); write("s");
      }

  - name: grammar-declarations-in-blocks
    rule: parse.declaration
    hint: The valid program has blocks of one, two and three declarations, as each kind of body.
    points: 0.25
    source: |
      void main() {
        int x;
        if x) { int a; }
        if (x) { float a; float b; }
        if (x) { int a; } else { int b; }
        while (x) { int a; x = 0; }
        if (x) { int a; int b; int c; }
        if (x) { float a; float b; float c; }
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        if (x) { int a; }
        if (x) { float a; float b; }
        if (x) { int a; } else { int b; }
        while (x) { int a; x = 0; }
        if (x) { int a; int b; int c; }
        if (x) { float a; float b; float c; }
      }

  - name: grammar-empty-blocks
    rule: parse.if
    hint: The valid program has empty blocks as bodies.
    points: 0.25
    source: |
      void main() {
        int x;
        if (x { }
        if (x) { } else { }
        while (x) { }
      }
    error: {line: 3}
    twin: |
      void main() {
        int x;
        if (x) { }
        if (x) { } else { }
        while (x) { }
      }

  - name: grammar-parameter-counts
    rule: parse.function
    hint: The valid program has float parameters, and both types in one list.
    points: 0.25
    source: |
      void one(float a { return; }
      void two(float a, float b) { return; }
      void three(float a, float b, float c) { return; }
      void four(float a, float b, float c, float d) { return; }
      void mixed(int a, float b, int c) { return; }
      void main() { return; }
    error: {line: 1}
    twin: |
      void one(float a) { return; }
      void two(float a, float b) { return; }
      void three(float a, float b, float c) { return; }
      void four(float a, float b, float c, float d) { return; }
      void mixed(int a, float b, int c) { return; }
      void main() { return; }

  - name: grammar-void-functions
    rule: parse.function
    hint: The valid program has void functions at the start of the file, and in a row.
    points: 0.25
    source: |
      void (int a, int b) { return; }
      void g(int a, int b) { return; }
      void h(int a, int b) { return; }
      void main() { return; }
    error: {line: 1}
    twin: |
      void f(int a, int b) { return; }
      void g(int a, int b) { return; }
      void h(int a, int b) { return; }
      void main() { return; }

  - name: grammar-int-functions
    rule: parse.function
    hint: The valid program has int functions at the start of the file, and in a row.
    points: 0.25
    source: |
      int f(int a, int b { return 1; }
      int g(int a, int b) { return 1; }
      int h(int a, int b) { return 1; }
      int k(int a, int b) { return 1; }
      void main() { return; }
    error: {line: 1}
    twin: |
      int f(int a, int b) { return 1; }
      int g(int a, int b) { return 1; }
      int h(int a, int b) { return 1; }
      int k(int a, int b) { return 1; }
      void main() { return; }

  - name: grammar-float-functions
    rule: parse.function
    hint: The valid program has float functions at the start of the file, and in a row.
    points: 0.25
    source: |
      float (int a, int b) { return 1.5; }
      float g(int a, int b) { return 1.5; }
      float h(int a, int b) { return 1.5; }
      float k(int a, int b) { return 1.5; }
      void main() { return; }
    error: {line: 1}
    twin: |
      float f(int a, int b) { return 1.5; }
      float g(int a, int b) { return 1.5; }
      float h(int a, int b) { return 1.5; }
      float k(int a, int b) { return 1.5; }
      void main() { return; }

  - name: grammar-empty-body
    rule: parse.function
    hint: The valid program has a function whose body is empty.
    points: 0.25
    source: |
      void f( { }
      void g() { }
      void main() { return; }
    error: {line: 1}
    twin: |
      void f() { }
      void g() { }
      void main() { return; }
