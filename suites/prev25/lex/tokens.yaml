# Each kind of token, and what lies between tokens.
language: prev25
phase: lex
cases:
  - name: identifier-plain
    rule: lex.identifier
    source: |
      count
    dump: |
      [1.1:1.5] IDENTIFIER(count)
      [0.0:0.0] EOF

  - name: identifier-capitals
    rule: lex.identifier
    source: |
      A Z camelCase
    dump: |
      [1.1:1.1] IDENTIFIER(A)
      [1.3:1.3] IDENTIFIER(Z)
      [1.5:1.13] IDENTIFIER(camelCase)
      [0.0:0.0] EOF

  - name: identifier-digits-and-underscores
    rule: lex.identifier
    source: |
      _ _x x_1 a2b3
    dump: |
      [1.1:1.1] IDENTIFIER(_)
      [1.3:1.4] IDENTIFIER(_x)
      [1.6:1.8] IDENTIFIER(x_1)
      [1.10:1.13] IDENTIFIER(a2b3)
      [0.0:0.0] EOF

  - name: keyword-definitions
    rule: lex.keyword
    source: |
      typ var fun let in end
    dump: |
      [1.1:1.3] TYP
      [1.5:1.7] VAR
      [1.9:1.11] FUN
      [1.13:1.15] LET
      [1.17:1.18] IN
      [1.20:1.22] END
      [0.0:0.0] EOF

  - name: keyword-statements
    rule: lex.keyword
    source: |
      if then else while do return
    dump: |
      [1.1:1.2] IF
      [1.4:1.7] THEN
      [1.9:1.12] ELSE
      [1.14:1.18] WHILE
      [1.20:1.21] DO
      [1.23:1.28] RETURN
      [0.0:0.0] EOF

  - name: keyword-types-and-constants
    rule: lex.keyword
    source: |
      int char bool void true false null sizeof
    dump: |
      [1.1:1.3] INT
      [1.5:1.8] CHAR
      [1.10:1.13] BOOL
      [1.15:1.18] VOID
      [1.20:1.23] TRUE
      [1.25:1.29] FALSE
      [1.31:1.34] NULL
      [1.36:1.41] SIZEOF
      [0.0:0.0] EOF

  - name: keyword-as-prefix
    rule: lex.keyword
    source: |
      iffy integer end1 var_ nullable
    dump: |
      [1.1:1.4] IDENTIFIER(iffy)
      [1.6:1.12] IDENTIFIER(integer)
      [1.14:1.17] IDENTIFIER(end1)
      [1.19:1.22] IDENTIFIER(var_)
      [1.24:1.31] IDENTIFIER(nullable)
      [0.0:0.0] EOF

  - name: keyword-in-other-case
    rule: lex.keyword
    source: |
      If INT Null
    dump: |
      [1.1:1.2] IDENTIFIER(If)
      [1.4:1.6] IDENTIFIER(INT)
      [1.8:1.11] IDENTIFIER(Null)
      [0.0:0.0] EOF

  - name: integer-plain
    rule: lex.integer
    source: |
      0 7 1234567890
    dump: |
      [1.1:1.1] INTCONST(0)
      [1.3:1.3] INTCONST(7)
      [1.5:1.14] INTCONST(1234567890)
      [0.0:0.0] EOF

  - name: integer-leading-zeros
    rule: lex.integer
    source: |
      007 00
    dump: |
      [1.1:1.3] INTCONST(007)
      [1.5:1.6] INTCONST(00)
      [0.0:0.0] EOF

  - name: integer-before-a-name
    rule: lex.integer
    source: |
      12ab 0x1F
    dump: |
      [1.1:1.2] INTCONST(12)
      [1.3:1.4] IDENTIFIER(ab)
      [1.6:1.6] INTCONST(0)
      [1.7:1.9] IDENTIFIER(x1F)
      [0.0:0.0] EOF

  - name: integer-largest
    rule: lex.integer
    source: |
      9223372036854775807
    dump: |
      [1.1:1.19] INTCONST(9223372036854775807)
      [0.0:0.0] EOF

  - name: symbol-operators
    rule: lex.symbol
    source: |
      & | * / % + - ! ^ =
    dump: |
      [1.1:1.1] AND
      [1.3:1.3] OR
      [1.5:1.5] MUL
      [1.7:1.7] DIV
      [1.9:1.9] MOD
      [1.11:1.11] ADD
      [1.13:1.13] SUB
      [1.15:1.15] NOT
      [1.17:1.17] PTR
      [1.19:1.19] ASSIGN
      [0.0:0.0] EOF

  - name: symbol-comparisons
    rule: lex.symbol
    source: |
      == != < > <= >=
    dump: |
      [1.1:1.2] EQU
      [1.4:1.5] NEQ
      [1.7:1.7] LTH
      [1.9:1.9] GTH
      [1.11:1.12] LEQ
      [1.14:1.15] GEQ
      [0.0:0.0] EOF

  - name: symbol-punctuation
    rule: lex.symbol
    source: |
      . : , { } ( ) [ ]
    dump: |
      [1.1:1.1] DOT
      [1.3:1.3] COLON
      [1.5:1.5] COMMA
      [1.7:1.7] LBRACE
      [1.9:1.9] RBRACE
      [1.11:1.11] LPAREN
      [1.13:1.13] RPAREN
      [1.15:1.15] LBRACKET
      [1.17:1.17] RBRACKET
      [0.0:0.0] EOF

  - name: symbol-longest-match
    rule: lex.symbol
    source: |
      === <== !== >>= <>
    dump: |
      [1.1:1.2] EQU
      [1.3:1.3] ASSIGN
      [1.5:1.6] LEQ
      [1.7:1.7] ASSIGN
      [1.9:1.10] NEQ
      [1.11:1.11] ASSIGN
      [1.13:1.13] GTH
      [1.14:1.15] GEQ
      [1.17:1.17] LTH
      [1.18:1.18] GTH
      [0.0:0.0] EOF

  - name: symbol-doubled
    rule: lex.symbol
    source: |
      && || ^^ ..
    dump: |
      [1.1:1.1] AND
      [1.2:1.2] AND
      [1.4:1.4] OR
      [1.5:1.5] OR
      [1.7:1.7] PTR
      [1.8:1.8] PTR
      [1.10:1.10] DOT
      [1.11:1.11] DOT
      [0.0:0.0] EOF

  - name: symbol-without-spaces
    rule: lex.symbol
    source: |
      a[i].b^=f(x,1.5)
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.2:1.2] LBRACKET
      [1.3:1.3] IDENTIFIER(i)
      [1.4:1.4] RBRACKET
      [1.5:1.5] DOT
      [1.6:1.6] IDENTIFIER(b)
      [1.7:1.7] PTR
      [1.8:1.8] ASSIGN
      [1.9:1.9] IDENTIFIER(f)
      [1.10:1.10] LPAREN
      [1.11:1.11] IDENTIFIER(x)
      [1.12:1.12] COMMA
      [1.13:1.13] INTCONST(1)
      [1.14:1.14] DOT
      [1.15:1.15] INTCONST(5)
      [1.16:1.16] RPAREN
      [0.0:0.0] EOF

  - name: sign-joined
    rule: lex.sign
    dialect: spec
    source: |
      -1 +23
    dump: |
      [1.1:1.2] INTCONST(-1)
      [1.4:1.6] INTCONST(+23)
      [0.0:0.0] EOF

  - name: sign-apart
    rule: lex.sign
    dialect: course
    source: |
      -1 +23
    dump: |
      [1.1:1.1] SUB
      [1.2:1.2] INTCONST(1)
      [1.4:1.4] ADD
      [1.5:1.6] INTCONST(23)
      [0.0:0.0] EOF

  - name: sign-before-a-space
    rule: lex.sign
    source: |
      - 1 + 2
    dump: |
      [1.1:1.1] SUB
      [1.3:1.3] INTCONST(1)
      [1.5:1.5] ADD
      [1.7:1.7] INTCONST(2)
      [0.0:0.0] EOF

  - name: char-plain
    rule: lex.char
    source: |
      'a' ' ' '~'
    dump: |
      [1.1:1.3] CHARCONST('a')
      [1.5:1.7] CHARCONST(' ')
      [1.9:1.11] CHARCONST('~')
      [0.0:0.0] EOF

  - name: char-of-other-meaning
    rule: lex.char
    source: |
      '"' '#'
    dump: |
      [1.1:1.3] CHARCONST('"')
      [1.5:1.7] CHARCONST('#')
      [0.0:0.0] EOF

  - name: char-empty
    rule: lex.char
    source: |
      a
      ''
    error: {line: 2}
    twin: |
      a
      'x'

  - name: char-of-two
    rule: lex.char
    source: |
      'ab'
    error: {line: 1}
    twin: |
      'a'

  - name: char-unclosed
    rule: lex.char
    source: |
      a
      b 'x
    error: {line: 2}
    twin: |
      a
      b 'x'

  - name: char-bare-quote
    rule: lex.char
    source: |
      '''
    error: {line: 1}
    twin: |
      '\''

  - name: char-not-ascii
    rule: lex.char
    source: |
      'č'
    error: {line: 1}
    twin: |
      'c'

  - name: string-plain
    rule: lex.string
    source: |
      "hello, world"
    dump: |
      [1.1:1.14] STRINGCONST("hello, world")
      [0.0:0.0] EOF

  - name: string-two
    rule: lex.string
    source: |
      "a" x "b"
    dump: |
      [1.1:1.3] STRINGCONST("a")
      [1.5:1.5] IDENTIFIER(x)
      [1.7:1.9] STRINGCONST("b")
      [0.0:0.0] EOF

  - name: string-of-other-meaning
    rule: lex.string
    source: |
      "it's # no comment" y
    dump: |
      [1.1:1.19] STRINGCONST("it's # no comment")
      [1.21:1.21] IDENTIFIER(y)
      [0.0:0.0] EOF

  - name: string-empty
    rule: lex.string
    source: |
      a
      ""
    error: {line: 2}
    twin: |
      a
      " "

  - name: string-unclosed
    rule: lex.string
    source: |
      "abc
    error: {line: 1}
    twin: |
      "abc"

  - name: string-of-two-lines
    rule: lex.string
    source: |
      "a
      b"
    error: {line: 1}
    twin: |
      "ab"

  - name: string-with-a-tab
    rule: lex.string
    source: "\"a\tb\"\n"
    error: {line: 1}
    twin: |
      "a b"

  - name: string-not-ascii
    rule: lex.string
    source: |
      "čas"
    error: {line: 1}
    twin: |
      "cas"

  - name: escape-in-char
    rule: lex.escape
    source: |
      '\\' '\'' '\0x0A' '\0x7F'
    dump: |
      [1.1:1.4] CHARCONST('\\')
      [1.6:1.9] CHARCONST('\'')
      [1.11:1.17] CHARCONST('\0x0A')
      [1.19:1.25] CHARCONST('\0x7F')
      [0.0:0.0] EOF

  - name: escape-in-string
    rule: lex.escape
    source: |
      "a\"b" "\"\""
    dump: |
      [1.1:1.6] STRINGCONST("a\"b")
      [1.8:1.13] STRINGCONST("\"\"")
      [0.0:0.0] EOF

  - name: escape-of-each-digit
    rule: lex.escape
    source: |
      "\0x00\0x12\0x34\0x56\0x78\0x09\0x1A\0x2B\0x3C\0x4D\0x5E\0x6F"
    dump: |
      [1.1:1.62] STRINGCONST("\0x00\0x12\0x34\0x56\0x78\0x09\0x1A\0x2B\0x3C\0x4D\0x5E\0x6F")
      [0.0:0.0] EOF

  - name: escape-ends-a-string
    rule: lex.escape
    source: |
      "a\\" b "c"
    dump: |
      [1.1:1.5] STRINGCONST("a\\")
      [1.7:1.7] IDENTIFIER(b)
      [1.9:1.11] STRINGCONST("c")
      [0.0:0.0] EOF

  - name: escape-n
    rule: lex.escape
    source: |
      '\n'
    error: {line: 1}
    twin: |
      '\0x0A'

  - name: escape-lower-case
    rule: lex.escape
    source: |
      '\0x0a'
    error: {line: 1}
    twin: |
      '\0x0A'

  - name: escape-lower-case-in-string
    rule: lex.escape
    source: |
      "\0x0a"
    error: {line: 1}
    twin: |
      "\0x0A"

  - name: escape-one-digit
    rule: lex.escape
    source: |
      "\0x9"
    error: {line: 1}
    twin: |
      "\0x09"

  - name: escape-x
    rule: lex.escape
    source: |
      "a\x" b"
    error: {line: 1}
    twin: |
      "a b"

  - name: escape-double-quote-in-char
    rule: lex.escape
    source: |
      '\"'
    error: {line: 1}
    twin: |
      '"'

  - name: escape-single-quote-in-string
    rule: lex.escape
    source: |
      "\'"
    error: {line: 1}
    twin: |
      "'"

  - name: comment-to-line-end
    rule: lex.comment
    source: |
      a # b "c
      d
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: comment-at-file-end
    rule: lex.comment
    source: "a #b"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: comment-empty
    rule: lex.comment
    source: |
      #
      a#
      b
    dump: |
      [2.1:2.1] IDENTIFIER(a)
      [3.1:3.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-ends-at-cr
    rule: lex.comment
    source: "a #\rb\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.5:1.5] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-not-ascii
    rule: lex.comment-bytes
    source: |
      # čšž
      a
    dump: |
      [2.1:2.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: position-lines
    rule: lex.position
    source: |
      a

        bb
         ccc d
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [3.3:3.4] IDENTIFIER(bb)
      [4.4:4.6] IDENTIFIER(ccc)
      [4.8:4.8] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: position-crlf
    rule: lex.position
    source: "a\r\n b # c\r\nd\r\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.2:2.2] IDENTIFIER(b)
      [3.1:3.1] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: position-tabs
    rule: lex.position
    source: "\ta\tb\nc d\n"
    dump: |
      [1.9:1.9] IDENTIFIER(a)
      [1.17:1.17] IDENTIFIER(b)
      [2.1:2.1] IDENTIFIER(c)
      [2.3:2.3] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: stray-semicolon
    rule: lex.stray
    source: |
      a
      b;
    error: {line: 2}
    twin: |
      a
      b,

  - name: stray-at
    rule: lex.stray
    source: |
      @a
    error: {line: 1}
    twin: |
      a

  - name: stray-backslash
    rule: lex.stray
    source: |
      a

      b \ c
    error: {line: 3}
    twin: |
      a

      b / c

  - name: stray-form-feed
    rule: lex.stray
    source: "a\fb\n"
    error: {line: 1}
    twin: |
      a b

  - name: stray-not-ascii
    rule: lex.stray
    source: |
      č
    error: {line: 1}
    twin: |
      c
