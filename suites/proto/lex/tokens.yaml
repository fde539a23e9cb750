# Words, constants and symbols, and text that is no token.
language: proto
phase: lex
cases:
  - name: names
    rule: lex.identifier
    source: |
      i total x42
    dump: |
      [1.1:1.1] IDENTIFIER(i)
      [1.3:1.7] IDENTIFIER(total)
      [1.9:1.11] IDENTIFIER(x42)
      [0.0:0.0] EOF

  - name: names-with-underscores
    rule: lex.identifier
    source: |
      _ _tmp row_2_
    dump: |
      [1.1:1.1] IDENTIFIER(_)
      [1.3:1.6] IDENTIFIER(_tmp)
      [1.8:1.13] IDENTIFIER(row_2_)
      [0.0:0.0] EOF

  - name: built-ins-are-names
    rule: lex.identifier
    source: |
      read write main
    dump: |
      [1.1:1.4] IDENTIFIER(read)
      [1.6:1.10] IDENTIFIER(write)
      [1.12:1.15] IDENTIFIER(main)
      [0.0:0.0] EOF

  - name: keywords
    rule: lex.keyword
    source: |
      void int float if else while return
    dump: |
      [1.1:1.4] VOID
      [1.6:1.8] INT
      [1.10:1.14] FLOAT
      [1.16:1.17] IF
      [1.19:1.22] ELSE
      [1.24:1.28] WHILE
      [1.30:1.35] RETURN
      [0.0:0.0] EOF

  - name: keyword-prefixes
    rule: lex.keyword
    source: |
      integer iffy while1 return_ floa
    dump: |
      [1.1:1.7] IDENTIFIER(integer)
      [1.9:1.12] IDENTIFIER(iffy)
      [1.14:1.19] IDENTIFIER(while1)
      [1.21:1.27] IDENTIFIER(return_)
      [1.29:1.32] IDENTIFIER(floa)
      [0.0:0.0] EOF

  - name: keywords-in-upper-case
    rule: lex.keyword
    source: |
      Int IF Void
    dump: |
      [1.1:1.3] IDENTIFIER(Int)
      [1.5:1.6] IDENTIFIER(IF)
      [1.8:1.11] IDENTIFIER(Void)
      [0.0:0.0] EOF

  - name: words-of-c
    rule: lex.keyword
    source: |
      for do char break
    dump: |
      [1.1:1.3] IDENTIFIER(for)
      [1.5:1.6] IDENTIFIER(do)
      [1.8:1.11] IDENTIFIER(char)
      [1.13:1.17] IDENTIFIER(break)
      [0.0:0.0] EOF

  - name: ints
    rule: lex.int
    source: |
      0 7 1024
    dump: |
      [1.1:1.1] INTCONST(0)
      [1.3:1.3] INTCONST(7)
      [1.5:1.8] INTCONST(1024)
      [0.0:0.0] EOF

  - name: largest-int
    rule: lex.int
    source: |
      2147483647
    dump: |
      [1.1:1.10] INTCONST(2147483647)
      [0.0:0.0] EOF

  - name: minus-is-no-sign
    rule: lex.int
    source: |
      n-1 -2
    dump: |
      [1.1:1.1] IDENTIFIER(n)
      [1.2:1.2] SUB
      [1.3:1.3] INTCONST(1)
      [1.5:1.5] SUB
      [1.6:1.6] INTCONST(2)
      [0.0:0.0] EOF

  - name: digits-then-a-name
    rule: lex.number-limits
    reference_only: true
    source: |
      12ab
    dump: |
      [1.1:1.2] INTCONST(12)
      [1.3:1.4] IDENTIFIER(ab)
      [0.0:0.0] EOF

  - name: int-too-large
    rule: lex.number-limits
    source: |
      1
      2147483648
    error: {line: 2}
    twin: |
      1
      214748364

  - name: int-beyond-64-bits
    rule: lex.number-limits
    source: |
      18446744073709551617
    error: {line: 1}
    twin: |
      17

  - name: floats
    rule: lex.float
    source: |
      0.0 2.5 100.125
    dump: |
      [1.1:1.3] FLOATCONST(0.0)
      [1.5:1.7] FLOATCONST(2.5)
      [1.9:1.15] FLOATCONST(100.125)
      [0.0:0.0] EOF

  - name: floats-around-an-operator
    rule: lex.float
    source: |
      1.5+20.25
    dump: |
      [1.1:1.3] FLOATCONST(1.5)
      [1.4:1.4] ADD
      [1.5:1.9] FLOATCONST(20.25)
      [0.0:0.0] EOF

  - name: no-exponent
    rule: lex.number-limits
    reference_only: true
    source: |
      1.5e3
    dump: |
      [1.1:1.3] FLOATCONST(1.5)
      [1.4:1.5] IDENTIFIER(e3)
      [0.0:0.0] EOF

  - name: float-without-fraction
    rule: lex.number-limits
    source: |
      x = 1. ;
    error: {line: 1}
    twin: |
      x = 1.0 ;

  - name: float-without-whole-part
    rule: lex.number-limits
    source: |
      x
      .5
    error: {line: 2}
    twin: |
      x
      0.5

  - name: float-too-large
    rule: lex.number-limits
    reference_only: true
    source: |
      400000000000000000000000000000000000000.0
    error: {line: 1}
    twin: |
      300000000000000000000000000000000000000.0

  - name: strings
    rule: lex.string
    source: |
      "one" "" "two words"
    dump: |
      [1.1:1.5] STRINGCONST("one")
      [1.7:1.8] STRINGCONST("")
      [1.10:1.20] STRINGCONST("two words")
      [0.0:0.0] EOF

  - name: string-escapes
    rule: lex.string
    source: |
      "a\n\tb"
    dump: |
      [1.1:1.8] STRINGCONST("a\n\tb")
      [0.0:0.0] EOF

  - name: escaped-quote
    rule: lex.escape
    source: |
      "say \"hi\"" x
    dump: |
      [1.1:1.12] STRINGCONST("say \"hi\"")
      [1.14:1.14] IDENTIFIER(x)
      [0.0:0.0] EOF

  - name: string-ends-in-backslash
    rule: lex.escape
    source: |
      "a\\" "b"
    dump: |
      [1.1:1.5] STRINGCONST("a\\")
      [1.7:1.9] STRINGCONST("b")
      [0.0:0.0] EOF

  - name: string-holds-symbols
    rule: lex.string
    source: |
      "if (a) { $ }"
    dump: |
      [1.1:1.14] STRINGCONST("if (a) { $ }")
      [0.0:0.0] EOF

  - name: string-left-open
    rule: lex.string
    source: |
      a
      "text
    error: {line: 2}
    twin: |
      a
      "text"

  - name: string-over-two-lines
    rule: lex.escape
    source: |
      "one
      two"
    error: {line: 1}
    twin: |
      "one two"

  - name: unknown-escape
    rule: lex.escape
    reference_only: true
    source: |
      "a\q"
    error: {line: 1}
    twin: |
      "a\n"

  - name: arithmetic-symbols
    rule: lex.symbol
    source: |
      + - * / %
    dump: |
      [1.1:1.1] ADD
      [1.3:1.3] SUB
      [1.5:1.5] MUL
      [1.7:1.7] DIV
      [1.9:1.9] MOD
      [0.0:0.0] EOF

  - name: logical-symbols
    rule: lex.symbol
    source: |
      == != < > <= >= && || !
    dump: |
      [1.1:1.2] EQU
      [1.4:1.5] NEQ
      [1.7:1.7] LTH
      [1.9:1.9] GTH
      [1.11:1.12] LEQ
      [1.14:1.15] GEQ
      [1.17:1.18] AND
      [1.20:1.21] OR
      [1.23:1.23] NOT
      [0.0:0.0] EOF

  - name: punctuation
    rule: lex.symbol
    source: |
      ( ) { } ; , =
    dump: |
      [1.1:1.1] LPAREN
      [1.3:1.3] RPAREN
      [1.5:1.5] LBRACE
      [1.7:1.7] RBRACE
      [1.9:1.9] SEMICOLON
      [1.11:1.11] COMMA
      [1.13:1.13] ASSIGN
      [0.0:0.0] EOF

  - name: longest-match
    rule: lex.symbol
    source: |
      a<=b===c!!=d
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.2:1.3] LEQ
      [1.4:1.4] IDENTIFIER(b)
      [1.5:1.6] EQU
      [1.7:1.7] ASSIGN
      [1.8:1.8] IDENTIFIER(c)
      [1.9:1.9] NOT
      [1.10:1.11] NEQ
      [1.12:1.12] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: split-symbols
    rule: lex.symbol
    source: |
      < = ! = = =
    dump: |
      [1.1:1.1] LTH
      [1.3:1.3] ASSIGN
      [1.5:1.5] NOT
      [1.7:1.7] ASSIGN
      [1.9:1.9] ASSIGN
      [1.11:1.11] ASSIGN
      [0.0:0.0] EOF

  - name: several-lines
    rule: lex.space
    source: |
      a

        b   c
      d
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [3.3:3.3] IDENTIFIER(b)
      [3.7:3.7] IDENTIFIER(c)
      [4.1:4.1] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: crlf
    rule: lex.space
    source: "a\r\nb\r\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: no-final-line-feed
    rule: lex.space
    source: "a 12"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.4] INTCONST(12)
      [0.0:0.0] EOF

  - name: tabs
    rule: lex.tab
    reference_only: true
    source: "\ta\tb\n"
    dump: |
      [1.9:1.9] IDENTIFIER(a)
      [1.17:1.17] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: line-comment
    rule: lex.comment
    source: |
      a // b "c
      d
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: block-comment
    rule: lex.comment
    source: |
      a /* b
       c */ d
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.7:2.7] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: comments-do-not-nest
    rule: lex.comment
    source: |
      a /* /* **/ b /*/ */ c
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.13:1.13] IDENTIFIER(b)
      [1.22:1.22] IDENTIFIER(c)
      [0.0:0.0] EOF

  - name: comment-marks-in-a-string
    rule: lex.comment
    source: |
      "// a /* b" c
    dump: |
      [1.1:1.11] STRINGCONST("// a /* b")
      [1.13:1.13] IDENTIFIER(c)
      [0.0:0.0] EOF

  - name: comment-left-open
    rule: lex.comment
    source: |
      a /* b
    error: {line: 1}
    twin: |
      a /* b */

  - name: stray-dollar
    rule: lex.stray
    source: |
      a $ b
    error: {line: 1}
    twin: |
      a + b

  - name: single-ampersand
    rule: lex.stray
    source: |
      a
      b & c
    error: {line: 2}
    twin: |
      a
      b && c

  - name: single-bar
    rule: lex.stray
    source: |
      a | b
    error: {line: 1}
    twin: |
      a || b

  - name: stray-bracket
    rule: lex.stray
    source: |
      a

      b[1
    error: {line: 3}
    twin: |
      a

      b(1
