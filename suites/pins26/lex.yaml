# The lexical differences together. This dump was worked out by hand, so it checks the reference too.
language: pins26
phase: lex
cases:
  - name: symbol-semicolon-touches
    rule: lex.symbol
    source: |
      a;;1;// b;
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.2:1.2] SEMIC
      [1.3:1.3] SEMIC
      [1.4:1.4] INTCONST(1)
      [1.5:1.5] SEMIC
      [0.0:0.0] EOF
