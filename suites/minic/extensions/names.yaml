# The extensions that the course sets as tasks. Their semantic checks, as far as a task's text states it.
# No task names the line of an error.
language: minic
phase: names
cases:
  - name: declarations-twice-in-a-list
    with: [declarations]
    rule: declarations.unique
    source: |
      int main() {
        int a, b, a;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a, b, c;
        return 0;
      }

  - name: declarations-twice-in-two-lists
    with: [declarations]
    rule: declarations.unique
    source: |
      int main() {
        int a, b;
        unsigned c, b;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a, b;
        unsigned c, d;
        return 0;
      }

  - name: declarations-first-name-again
    with: [declarations]
    rule: declarations.unique
    source: |
      int main() {
        int a;
        int a, b;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        int a;
        int c, b;
        return 0;
      }

  - name: declarations-parameter-again
    with: [declarations]
    rule: declarations.unique
    source: |
      int f(int p) {
        int a, p;
        return 0;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int f(int p) {
        int a, b;
        return 0;
      }
      int main() {
        return 0;
      }

  - name: declarations-later-name-is-unsigned
    with: [declarations]
    rule: declarations.meaning
    source: |
      int main() {
        unsigned u, v;
        v = 1;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        unsigned u, v;
        v = 1u;
        return 0;
      }

  - name: declarations-second-list-is-int
    with: [declarations]
    rule: declarations.meaning
    source: |
      int main() {
        unsigned u, v;
        int a, b;
        b = 1u;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        unsigned u, v;
        int a, b;
        b = 1;
        return 0;
      }

  - name: declarations-same-names-in-two-functions
    with: [declarations]
    rule: declarations.unique
    source: |
      int f() {
        int a, b;
        return 0;
      }
      int main() {
        int a, b;
        return 0;
      }
    valid: true

  - name: increment-undeclared-in-a-statement
    with: [increment]
    rule: increment.operand
    source: |
      int main() {
        int a;
        a = 1;
        b++;
        return a;
      }
    error: {}
    twin: |
      int main() {
        int a;
        a = 1;
        a++;
        return a;
      }

  - name: increment-undeclared-in-an-expression
    with: [increment]
    rule: increment.operand
    source: |
      int main() {
        int a;
        int b;
        a = 1;
        b = c++;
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

  - name: increment-function-in-a-statement
    with: [increment]
    rule: increment.operand
    source: |
      int f() {
        return 1;
      }
      int main() {
        int a;
        a = 1;
        f++;
        return a;
      }
    error: {}
    twin: |
      int f() {
        return 1;
      }
      int main() {
        int a;
        a = 1;
        a++;
        return a;
      }

  - name: increment-function-in-an-expression
    with: [increment]
    rule: increment.operand
    source: |
      int f() {
        return 1;
      }
      int main() {
        int a;
        int b;
        a = 1;
        b = f++;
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

  - name: increment-keeps-the-type
    with: [increment]
    rule: increment.operand
    source: |
      int main() {
        unsigned u;
        int b;
        u = 1u;
        b = u++;
        return 0;
      }
    error: {}
    twin: |
      int main() {
        unsigned u;
        unsigned b;
        u = 1u;
        b = u++;
        return 0;
      }

  - name: increment-of-a-parameter
    with: [increment]
    rule: increment.operand
    source: |
      int f(int n) {
        n++;
        return n;
      }
      int main() {
        return 0;
      }
    valid: true

  - name: void-local
    with: [void]
    rule: void.variable
    source: |
      void f() {
        void a;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      void f() {
        int a;
      }
      int main() {
        return 0;
      }

  - name: void-parameter
    with: [void]
    rule: void.variable
    source: |
      void f(void n) {
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      void f(int n) {
      }
      int main() {
        return 0;
      }

  - name: void-returns-a-number
    with: [void]
    rule: void.value
    source: |
      void f() {
        return 1;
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

  - name: void-call-is-assigned
    with: [void]
    rule: void.value
    source: |
      void f() {
      }
      int g() {
        return 1;
      }
      int main() {
        int a;
        a = f();
        return a;
      }
    error: {}
    twin: |
      void f() {
      }
      int g() {
        return 1;
      }
      int main() {
        int a;
        a = g();
        return a;
      }

  - name: void-bare-return-warns
    with: [void]
    rule: void.warning
    source: |
      void f() {
      }
      int g() {
        return;
      }
      int main() {
        return 0;
      }
    valid: true
    warning: true

  - name: void-no-return-warns
    with: [void]
    rule: void.warning
    source: |
      void f() {
      }
      unsigned g(int n) {
        n = 1;
      }
      int main() {
        return 0;
      }
    valid: true
    warning: true

  - name: void-no-return-after-one-warns
    with: [void]
    rule: void.warning
    source: |
      void f() {
        return;
      }
      int g() {
        return 1;
      }
      int h(int n) {
        n = 1;
      }
      int main() {
        return 0;
      }
    valid: true
    warning: true

  - name: void-needs-no-warning
    with: [void]
    rule: void.warning
    source: |
      void f() {
      }
      void g() {
        return;
      }
      int main() {
        return 0;
      }
    valid: true
    warning: false

  - name: parameters-twice
    with: [parameters]
    rule: parameters.unique
    source: |
      int f(int a, unsigned a) {
        return 0;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int f(int a, unsigned b) {
        return 0;
      }
      int main() {
        return 0;
      }

  - name: parameters-local-again
    with: [parameters]
    rule: parameters.unique
    source: |
      int f(int a, int b) {
        int b;
        return 0;
      }
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int f(int a, int b) {
        int c;
        return 0;
      }
      int main() {
        return 0;
      }

  - name: parameters-too-few
    with: [parameters]
    rule: parameters.call
    source: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u);
      }
    error: {}
    twin: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3);
      }

  - name: parameters-too-many
    with: [parameters]
    rule: parameters.call
    source: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3, 4);
      }
    error: {}
    twin: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3);
      }

  - name: parameters-first-type
    with: [parameters]
    rule: parameters.call
    source: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1u, 2u, 3);
      }
    error: {}
    twin: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3);
      }

  - name: parameters-middle-type
    with: [parameters]
    rule: parameters.call
    source: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2, 3);
      }
    error: {}
    twin: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3);
      }

  - name: parameters-last-type
    with: [parameters]
    rule: parameters.call
    source: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3u);
      }
    error: {}
    twin: |
      int f(int a, unsigned b, int c) {
        return a;
      }
      int main() {
        return f(1, 2u, 3);
      }

  - name: parameters-each-function-its-own
    with: [parameters]
    rule: parameters.call
    source: |
      int f(int a, unsigned b) {
        return a;
      }
      int g(unsigned a, int b) {
        return b;
      }
      int main() {
        int x;
        x = f(1, 2u);
        x = g(1u, 2);
        return x;
      }
    valid: true

  - name: globals-twice
    with: [globals]
    rule: globals.names
    source: |
      int a;
      int b;
      unsigned a;
      int main() {
        return 0;
      }
    error: {}
    twin: |
      int a;
      int b;
      unsigned c;
      int main() {
        return 0;
      }

  - name: globals-undeclared
    with: [globals]
    rule: globals.names
    source: |
      int a;
      int main() {
        b = 1;
        return 0;
      }
    error: {}
    twin: |
      int a;
      int main() {
        a = 1;
        return 0;
      }

  - name: globals-type
    with: [globals]
    rule: globals.names
    source: |
      unsigned u;
      int main() {
        u = 1;
        return 0;
      }
    error: {}
    twin: |
      unsigned u;
      int main() {
        u = 1u;
        return 0;
      }

  - name: globals-type-in-a-second-function
    with: [globals]
    rule: globals.names
    source: |
      unsigned u;
      int f() {
        return 1;
      }
      int main() {
        int a;
        a = u;
        return 0;
      }
    error: {}
    twin: |
      unsigned u;
      int f() {
        return 1;
      }
      int main() {
        int a;
        u = u;
        return 0;
      }

  - name: globals-hidden-by-a-local
    with: [globals]
    rule: globals.names
    source: |
      int a;
      int main() {
        unsigned a;
        a = 1;
        return 0;
      }
    error: {}
    twin: |
      int a;
      int main() {
        unsigned a;
        a = 1u;
        return 0;
      }

  - name: globals-hidden-by-a-parameter
    with: [globals]
    rule: globals.names
    source: |
      int a;
      unsigned f(unsigned a) {
        return a;
      }
      int main() {
        a = 1;
        return a;
      }
    valid: true

  - name: while-mixed-types
    with: [while]
    rule: while.syntax
    source: |
      int main() {
        int a;
        a = 0;
        while (a < 9u) a = a + 1;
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

  - name: while-undeclared-in-the-body
    with: [while]
    rule: while.syntax
    source: |
      int main() {
        int a;
        a = 0;
        while (a < 9) b = a + 1;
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

  - name: for-undeclared-counter
    with: [for]
    rule: for.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (k = 0; s < 3; k++) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; s < 3; i++) s = s + 1;
        return s;
      }

  - name: for-undeclared-in-the-step
    with: [for]
    rule: for.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 3; k++) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 3; i++) s = s + 1;
        return s;
      }

  - name: for-type-of-the-start
    with: [for]
    rule: for.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0u; i < 3; i++) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for (i = 0; i < 3; i++) s = s + 1;
        return s;
      }

  - name: for-parameter-as-counter
    with: [for]
    rule: for.names
    source: |
      unsigned f(unsigned n) {
        for (n = 0u; n < 3u; n++) {
        }
        return n;
      }
      int main() {
        return 0;
      }
    valid: true

  - name: for-local-type-of-the-start
    with: [for-local]
    rule: for-local.names
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0u; i < 3; i++) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + 1;
        return s;
      }

  - name: for-local-steps-another
    with: [for-local]
    rule: for-local.names
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; s++) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + 1;
        return s;
      }

  - name: for-local-steps-the-outer
    with: [for-local]
    rule: for-local.names
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) for (int j = 0; j < 3; i++) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) for (int j = 0; j < 3; j++) s = s + 1;
        return s;
      }

  - name: for-local-used-afterwards
    with: [for-local]
    rule: for-local.names
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + 1;
        i = 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + 1;
        s = 1;
        return s;
      }

  - name: for-local-name-again
    with: [for-local]
    rule: for-local.names
    source: |
      int main() {
        int s;
        s = 0;
        for (int i = 0; i < 3; i++) s = s + 1;
        for (unsigned i = 0u; i < 3u; i++) s = s + 1;
        return s;
      }
    valid: true

  - name: for-in-undeclared-counter
    with: [for-in]
    rule: for-in.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for k in (1 .. 3) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) s = s + 1;
        return s;
      }

  - name: for-in-type-of-the-first
    with: [for-in]
    rule: for-in.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1u .. 3) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) s = s + 1;
        return s;
      }

  - name: for-in-type-of-the-second
    with: [for-in]
    rule: for-in.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3u) s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        for i in (1 .. 3) s = s + 1;
        return s;
      }

  - name: for-in-type-of-both
    with: [for-in]
    rule: for-in.names
    source: |
      int main() {
        int i;
        for i in (1u .. 3u) {
        }
        return 0;
      }
    error: {}
    twin: |
      int main() {
        unsigned i;
        for i in (1u .. 3u) {
        }
        return 0;
      }

  - name: for-in-parameter-as-counter
    with: [for-in]
    rule: for-in.names
    source: |
      int f(int n) {
        for n in (1 .. 3) {
        }
        return 0;
      }
      int main() {
        return 0;
      }
    valid: true

  - name: iterate-undeclared-counter
    with: [iterate]
    rule: iterate.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate k 1 to 3 s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 s = s + 1;
        return s;
      }

  - name: iterate-type-of-the-step
    with: [iterate]
    rule: iterate.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1u to 3 s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 s = s + 1;
        return s;
      }

  - name: iterate-type-of-the-end
    with: [iterate]
    rule: iterate.names
    source: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3u s = s + 1;
        return s;
      }
    error: {}
    twin: |
      int main() {
        int i;
        int j;
        int s;
        s = 0;
        iterate i 1 to 3 s = s + 1;
        return s;
      }

  - name: iterate-type-of-both
    with: [iterate]
    rule: iterate.names
    source: |
      int main() {
        int i;
        iterate i 1u to 3u {
        }
        return 0;
      }
    error: {}
    twin: |
      int main() {
        unsigned i;
        iterate i 1u to 3u {
        }
        return 0;
      }

  - name: iterate-parameter-as-counter
    with: [iterate]
    rule: iterate.names
    source: |
      int f(int n) {
        iterate n 1 to 3 {
        }
        return 0;
      }
      int main() {
        return 0;
      }
    valid: true

  - name: switch-undeclared
    with: [switch]
    rule: switch.names
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (b) {
          case 1: s = 1;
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

  - name: switch-case-twice
    with: [switch]
    rule: switch.names
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
          case 2: s = 2;
          case 1: s = 3;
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
          case 2: s = 2;
          case 3: s = 3;
        }
        return s;
      }

  - name: switch-type-of-the-first
    with: [switch]
    rule: switch.names
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1u: s = 1;
          case 2: s = 2;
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
          case 2: s = 2;
        }
        return s;
      }

  - name: switch-type-of-a-later
    with: [switch]
    rule: switch.names
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
          case 2u: s = 2;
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
          case 2: s = 2;
        }
        return s;
      }

  - name: switch-same-cases-in-two
    with: [switch]
    rule: switch.names
    source: |
      int main() {
        int a;
        int s;
        a = 2;
        s = 0;
        switch (a) {
          case 1: s = 1;
        }
        switch (a) {
          case 1: s = 2;
        }
        return s;
      }
    valid: true
