# The extensions that the course sets as tasks. Their syntax, as far as a task's text states it.
# No task names the line of an error.
language: minic
phase: parse
cases:
  - name: declarations-two-lists
    with: [declarations]
    rule: declarations.syntax
    source: |
      int main() {
        int a, b, c;
        unsigned u, v;
        return 0;
      }
    valid: true

  - name: declarations-leading-comma
    with: [declarations]
    rule: declarations.syntax
    source: |
      int main() {
        int , a, b;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a, b;
        return 0;
      }

  - name: declarations-trailing-comma
    with: [declarations]
    rule: declarations.syntax
    source: |
      int main() {
        int a, b,;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a, b;
        return 0;
      }

  - name: declarations-two-commas
    with: [declarations]
    rule: declarations.syntax
    source: |
      int main() {
        int a,, b;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a, b;
        return 0;
      }

  - name: declarations-no-comma
    with: [declarations]
    rule: declarations.syntax
    source: |
      int main() {
        int a, b c;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a, b, c;
        return 0;
      }

  - name: declarations-number
    with: [declarations]
    rule: declarations.syntax
    source: |
      int main() {
        int a, 5;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a, b;
        return 0;
      }

  - name: increment-statement
    with: [increment]
    rule: increment.syntax
    source: |
      int main() {
        int a;
        a = 1;
        a++;
        if (a < 5) a++;
        return a;
      }
    valid: true

  - name: increment-expression
    with: [increment]
    rule: increment.syntax
    source: |
      int main() {
        int a;
        int b;
        a = 1;
        b = 2 + a++ - 5;
        return b;
      }
    valid: true

  - name: increment-of-a-number
    with: [increment]
    rule: increment.syntax
    source: |
      int main() {
        int a;
        int b;
        a = 1;
        b = 5++;
        return b;
      }
    error: {}
    twin: |
      int main() {
        int a;
        int b;
        a = 1;
        b = a++;
        return b;
      }

  - name: increment-of-a-sum
    with: [increment]
    rule: increment.syntax
    source: |
      int main() {
        int a;
        int b;
        a = 1;
        b = (a + a)++;
        return b;
      }
    error: {}
    twin: |
      int main() {
        int a;
        int b;
        a = 1;
        b = (a + a++);
        return b;
      }

  - name: increment-of-a-call
    with: [increment]
    rule: increment.syntax
    source: |
      int f() {
        return 1;
      }
      int main() {
        int a;
        int b;
        a = 1;
        b = f()++;
        return b;
      }
    error: {}
    twin: |
      int f() {
        return 1;
      }
      int main() {
        int a;
        int b;
        a = 1;
        b = a++;
        return b;
      }

  - name: increment-no-semicolon
    with: [increment]
    rule: increment.syntax
    source: |
      int main() {
        int a;
        a = 1;
        a++ return a;
      }
    error: {}
    twin: |
      int main() {
        int a;
        a = 1;
        a++;
        return a;
      }

  - name: void-function
    with: [void]
    rule: void.syntax
    source: |
      void f() {
      }
      void g(int n) {
        n = 1;
      }
      int main() {
        return 0;
      }
    valid: true

  - name: void-bare-return
    with: [void]
    rule: void.syntax
    source: |
      void f(int n) {
        if (n < 0) return;
        n = 1;
        return;
      }
      int main() {
        return 0;
      }
    valid: true

  - name: void-return-without-semicolon
    with: [void]
    rule: void.syntax
    source: |
      void f() {
        return
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      void f() {
        return;
      }
      int main() {
        return 0;
      }

  - name: void-two-types
    with: [void]
    rule: void.syntax
    source: |
      void int f() {
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      void f() {
      }
      int main() {
        return 0;
      }

  - name: parameters-three
    with: [parameters]
    rule: parameters.syntax
    source: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3 + 4);
      }
    valid: true

  - name: parameters-leading-comma
    with: [parameters]
    rule: parameters.syntax
    source: |
      int f(, int a, int b) {
        return a;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int f(int a, int b) {
        return a;
      }
      int main() {
        return 0;
      }

  - name: parameters-trailing-comma
    with: [parameters]
    rule: parameters.syntax
    source: |
      int f(int a, int b,) {
        return a;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int f(int a, int b) {
        return a;
      }
      int main() {
        return 0;
      }

  - name: parameters-two-commas
    with: [parameters]
    rule: parameters.syntax
    source: |
      int f(int a,, int b) {
        return a;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int f(int a, int b) {
        return a;
      }
      int main() {
        return 0;
      }

  - name: parameters-no-comma
    with: [parameters]
    rule: parameters.syntax
    source: |
      int f(int a int b) {
        return a;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int f(int a, int b) {
        return a;
      }
      int main() {
        return 0;
      }

  - name: parameters-trailing-comma-in-a-call
    with: [parameters]
    rule: parameters.syntax
    source: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3,);
      }
    error: {}
    twin: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3);
      }

  - name: globals-two
    with: [globals]
    rule: globals.syntax
    source: |
      int a;
      unsigned u;
      int main() {
        return 0;
      }
    valid: true

  - name: globals-no-semicolon
    with: [globals]
    rule: globals.syntax
    source: |
      int a int main() {
        return 0;
      }
    error: {}
    twin: |
      int a;
      int main() {
        return 0;
      }

  - name: globals-no-name
    with: [globals]
    rule: globals.syntax
    source: |
      int ;
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int a;
      int main() {
        return 0;
      }

  - name: globals-statement-outside
    with: [globals]
    rule: globals.syntax
    source: |
      int a;
      a = 1;
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int a;
      int main() {
        return 0;
      }

  - name: while-nested
    with: [while]
    rule: while.syntax
    source: |
      int main() {
        int a;
        a = 0;
        while (a < 9) {
          while (a + 1 < 5) a = a + 1;
          a = a + 2;
        }
        return a;
      }
    valid: true

  - name: while-no-parentheses
    with: [while]
    rule: while.syntax
    source: |
      int main() {
        int a;
        a = 0;
        while a < 9 a = a + 1;
        return a;
      }
    error: {}
    twin: |
      int main() {
        int a;
        a = 0;
        while (a < 9) a = a + 1;
        return a;
      }

  - name: while-empty-condition
    with: [while]
    rule: while.syntax
    source: |
      int main() {
        int a;
        a = 0;
        while () a = a + 1;
        return a;
      }
    error: {}
    twin: |
      int main() {
        int a;
        a = 0;
        while (a < 9) a = a + 1;
        return a;
      }

  - name: while-no-body
    with: [while]
    rule: while.syntax
    source: |
      int main() {
        int a;
        a = 0;
        {
          while (a < 9)
        }
        return a;
      }
    error: {}
    twin: |
      int main() {
        int a;
        a = 0;
        {
          while (a < 9) a = a + 1;
        }
        return a;
      }

  - name: for-nested
    with: [for]
    rule: for.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 3; i++) {
          for (j = 0; j < i + 1; j++) s = s + j;
        }
        return s;
      }
    valid: true

  - name: for-no-semicolon
    with: [for]
    rule: for.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0 i < 3; i++) s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 3; i++) s = s + i;
        return s;
      }

  - name: for-no-parenthesis
    with: [for]
    rule: for.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 3; i++ s = s + i; return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 3; i++) s = s + i;
        return s;
      }

  - name: for-no-body
    with: [for]
    rule: for.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        {
          for (i = 0; i < 3; i++)
        }
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        {
          for (i = 0; i < 3; i++) s = s + i;
        }
        return s;
      }

  - name: for-local-nested
    with: [for-local]
    rule: for-local.syntax
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) {
          for (unsigned j = 0u; j < 2u; j++) s = s + i;
        }
        return s;
      }
    valid: true

  - name: for-local-no-start
    with: [for-local]
    rule: for-local.syntax
    source: |
      int main() {
        int s;
        s = 0;
        for (int i; i < 3; i++) s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + i;
        return s;
      }

  - name: for-local-no-semicolon
    with: [for-local]
    rule: for-local.syntax
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0 i < 3; i++) s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + i;
        return s;
      }

  - name: for-local-no-body
    with: [for-local]
    rule: for-local.syntax
    source: |
      int main() {
        int s;
        s = 0;
        {
          for (int i = 0; i < 3; i++)
        }
        return s;
      }
    error: {}
    twin: |
      int main() {
        int s;
        s = 0;
        {
          for (int i = 0; i < 3; i++) s = s + i;
        }
        return s;
      }

  - name: for-in-block
    with: [for-in]
    rule: for-in.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) {
          s = s + i;
          s = s + 1;
        }
        return s;
      }
    valid: true

  - name: for-in-no-in
    with: [for-in]
    rule: for-in.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i (1 .. 3) s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) s = s + i;
        return s;
      }

  - name: for-in-one-number
    with: [for-in]
    rule: for-in.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1) s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) s = s + i;
        return s;
      }

  - name: for-in-no-parentheses
    with: [for-in]
    rule: for-in.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in 1 .. 3 s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) s = s + i;
        return s;
      }

  - name: iterate-nested
    with: [iterate]
    rule: iterate.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 {
          iterate j 2 to 9 s = s + j;
        }
        return s;
      }
    valid: true

  - name: iterate-no-to
    with: [iterate]
    rule: iterate.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 3 s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 s = s + i;
        return s;
      }

  - name: iterate-no-step
    with: [iterate]
    rule: iterate.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i to 3 s = s + i;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 s = s + i;
        return s;
      }

  - name: iterate-no-body
    with: [iterate]
    rule: iterate.syntax
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        {
          iterate i 1 to 3
        }
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        {
          iterate i 1 to 3 s = s + i;
        }
        return s;
      }

  - name: switch-whole
    with: [switch]
    rule: switch.syntax
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1; break;
          case 2: {
            s = 5;
          }
          case 3: s = 2; break;
          default: s = 10;
        }
        return s;
      }
    valid: true

  - name: switch-no-case
    with: [switch]
    rule: switch.syntax
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          default: s = 2;
        }
        return s;
      }
    error: {}
    twin: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
          default: s = 2;
        }
        return s;
      }

  - name: switch-default-first
    with: [switch]
    rule: switch.syntax
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
          default: s = 2;
          case 3: s = 3;
        }
        return s;
      }
    error: {}
    twin: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
          case 3: s = 3;
          default: s = 2;
        }
        return s;
      }

  - name: switch-no-colon
    with: [switch]
    rule: switch.syntax
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1 s = 1;
        }
        return s;
      }
    error: {}
    twin: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
        }
        return s;
      }

  - name: switch-variable-as-a-case
    with: [switch]
    rule: switch.syntax
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case s: s = 1;
        }
        return s;
      }
    error: {}
    twin: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
        }
        return s;
      }
