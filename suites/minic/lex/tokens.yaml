# Tokens, for compilers that print dumps.
language: minic
phase: lex
cases:
  - name: keywords
    rule: lex.word
    source: |
      int unsigned if else return
    dump: |
      [1.1:1.3] INT
      [1.5:1.12] UNSIGNED
      [1.14:1.15] IF
      [1.17:1.20] ELSE
      [1.22:1.27] RETURN
      [0.0:0.0] EOF

  - name: names
    rule: lex.word
    source: |
      a Zz9 integer iff Int return1
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.5] IDENTIFIER(Zz9)
      [1.7:1.13] IDENTIFIER(integer)
      [1.15:1.17] IDENTIFIER(iff)
      [1.19:1.21] IDENTIFIER(Int)
      [1.23:1.29] IDENTIFIER(return1)
      [0.0:0.0] EOF

  - name: numbers
    rule: lex.number
    source: |
      0 007 42u 7U 4294967295u
    dump: |
      [1.1:1.1] INTCONST(0)
      [1.3:1.5] INTCONST(007)
      [1.7:1.9] UINTCONST(42u)
      [1.11:1.12] UINTCONST(7U)
      [1.14:1.24] UINTCONST(4294967295u)
      [0.0:0.0] EOF

  - name: eleventh-digit
    rule: lex.number
    source: |
      12345678901 12345678901u 12ab
    dump: |
      [1.1:1.10] INTCONST(1234567890)
      [1.11:1.11] INTCONST(1)
      [1.13:1.22] INTCONST(1234567890)
      [1.23:1.24] UINTCONST(1u)
      [1.26:1.27] INTCONST(12)
      [1.28:1.29] IDENTIFIER(ab)
      [0.0:0.0] EOF

  - name: signs
    rule: lex.sign
    source: |
      a-1 a - 1 --1 +2 -3u
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.2:1.3] INTCONST(-1)
      [1.5:1.5] IDENTIFIER(a)
      [1.7:1.7] SUB
      [1.9:1.9] INTCONST(1)
      [1.11:1.11] SUB
      [1.12:1.13] INTCONST(-1)
      [1.15:1.16] INTCONST(+2)
      [1.18:1.19] INTCONST(-3)
      [1.20:1.20] IDENTIFIER(u)
      [0.0:0.0] EOF

  - name: symbols
    rule: lex.symbol
    source: |
      ( ) { } ; = + - < > <= >= == !=
    dump: |
      [1.1:1.1] LPAREN
      [1.3:1.3] RPAREN
      [1.5:1.5] LBRACE
      [1.7:1.7] RBRACE
      [1.9:1.9] SEMICOLON
      [1.11:1.11] ASSIGN
      [1.13:1.13] ADD
      [1.15:1.15] SUB
      [1.17:1.17] LTH
      [1.19:1.19] GTH
      [1.21:1.22] LEQ
      [1.24:1.25] GEQ
      [1.27:1.28] EQU
      [1.30:1.31] NEQ
      [0.0:0.0] EOF

  - name: longest-symbol
    rule: lex.symbol
    source: |
      === <== >=> =<
    dump: |
      [1.1:1.2] EQU
      [1.3:1.3] ASSIGN
      [1.5:1.6] LEQ
      [1.7:1.7] ASSIGN
      [1.9:1.10] GEQ
      [1.11:1.11] GTH
      [1.13:1.13] ASSIGN
      [1.14:1.14] LTH
      [0.0:0.0] EOF

  - name: comments
    rule: lex.space
    source: |
      a // b $
      // c
      d//
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [3.1:3.1] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: tabs-and-line-ends
    rule: lex.space
    source: "a\t\n\n  c"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [3.3:3.3] IDENTIFIER(c)
      [0.0:0.0] EOF

  - name: columns-after-tabs
    rule: lex.layout
    source: "\ta\tb"
    dump: |
      [1.9:1.9] IDENTIFIER(a)
      [1.17:1.17] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: carriage-returns
    rule: lex.layout
    source: "a\r\nb\r\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF
