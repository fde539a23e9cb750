# Character and string constants. Only their text matters here, not their value.
language: pins24
phase: lex
cases:
  - name: char-letter
    rule: lex.char
    source: |
      'a'
    dump: |
      [1.1:1.3] CHARCONST('a')
      [0.0:0.0] EOF

  - name: char-ends-of-range
    rule: lex.char
    source: |
      ' ' '~'
    dump: |
      [1.1:1.3] CHARCONST(' ')
      [1.5:1.7] CHARCONST('~')
      [0.0:0.0] EOF

  - name: char-double-quote
    rule: lex.char
    source: |
      '"' a
    dump: |
      [1.1:1.3] CHARCONST('"')
      [1.5:1.5] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: char-hash
    rule: lex.char
    source: |
      '#' a
    dump: |
      [1.1:1.3] CHARCONST('#')
      [1.5:1.5] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: char-symbols
    rule: lex.char
    source: |
      '0' '+' ',' '(' '$' 'n'
    dump: |
      [1.1:1.3] CHARCONST('0')
      [1.5:1.7] CHARCONST('+')
      [1.9:1.11] CHARCONST(',')
      [1.13:1.15] CHARCONST('(')
      [1.17:1.19] CHARCONST('$')
      [1.21:1.23] CHARCONST('n')
      [0.0:0.0] EOF

  - name: char-ends-file
    rule: lex.char
    source: "a 'b'"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.5] CHARCONST('b')
      [0.0:0.0] EOF

  - name: string-word
    rule: lex.string
    source: |
      "abc"
    dump: |
      [1.1:1.5] STRINGCONST("abc")
      [0.0:0.0] EOF

  - name: string-empty
    rule: lex.string
    source: |
      "" a
    dump: |
      [1.1:1.2] STRINGCONST("")
      [1.4:1.4] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: string-spaces
    rule: lex.string
    source: |
      " a  b " c
    dump: |
      [1.1:1.8] STRINGCONST(" a  b ")
      [1.10:1.10] IDENTIFIER(c)
      [0.0:0.0] EOF

  - name: string-two-on-a-line
    rule: lex.string
    source: |
      "a" b "c"
    dump: |
      [1.1:1.3] STRINGCONST("a")
      [1.5:1.5] IDENTIFIER(b)
      [1.7:1.9] STRINGCONST("c")
      [0.0:0.0] EOF

  - name: string-single-quote
    rule: lex.string
    source: |
      "it's" a
    dump: |
      [1.1:1.6] STRINGCONST("it's")
      [1.8:1.8] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: string-hash
    rule: lex.string
    source: |
      "a # b" c
    dump: |
      [1.1:1.7] STRINGCONST("a # b")
      [1.9:1.9] IDENTIFIER(c)
      [0.0:0.0] EOF

  - name: string-holds-tokens
    rule: lex.string
    source: |
      "if x == 1 then"
    dump: |
      [1.1:1.16] STRINGCONST("if x == 1 then")
      [0.0:0.0] EOF

  - name: string-punctuation
    rule: lex.string
    source: |
      "!$%&()*+,-./:;<=>?@[]^_`{|}~"
    dump: |
      [1.1:1.30] STRINGCONST("!$%&()*+,-./:;<=>?@[]^_`{|}~")
      [0.0:0.0] EOF

  - name: string-ends-file
    rule: lex.string
    source: "a \"b\""
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.5] STRINGCONST("b")
      [0.0:0.0] EOF

  - name: escape-char-newline
    rule: lex.escape
    hint: Columns count the characters of the source, so an escape takes more than one.
    source: |
      '\n'
    dump: |
      [1.1:1.4] CHARCONST('\n')
      [0.0:0.0] EOF

  - name: escape-char-quote
    rule: lex.escape
    source: |
      '\'' a
    dump: |
      [1.1:1.4] CHARCONST('\'')
      [1.6:1.6] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: escape-char-backslash
    rule: lex.escape
    hint: The second backslash is escaped, so the quote after it ends the constant.
    source: |
      '\\' a
    dump: |
      [1.1:1.4] CHARCONST('\\')
      [1.6:1.6] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: escape-string-newline
    rule: lex.escape
    source: |
      "a\nb" c
      d
    dump: |
      [1.1:1.6] STRINGCONST("a\nb")
      [1.8:1.8] IDENTIFIER(c)
      [2.1:2.1] IDENTIFIER(d)
      [0.0:0.0] EOF

  - name: escape-string-quote
    rule: lex.escape
    source: |
      "a\"b" c
    dump: |
      [1.1:1.6] STRINGCONST("a\"b")
      [1.8:1.8] IDENTIFIER(c)
      [0.0:0.0] EOF

  - name: escape-string-ends-in-backslash
    rule: lex.escape
    source: |
      "a\\" b "c"
    dump: |
      [1.1:1.5] STRINGCONST("a\\")
      [1.7:1.7] IDENTIFIER(b)
      [1.9:1.11] STRINGCONST("c")
      [0.0:0.0] EOF

  - name: escape-string-backslash-then-quote
    rule: lex.escape
    source: |
      "\\\"" a
    dump: |
      [1.1:1.6] STRINGCONST("\\\"")
      [1.8:1.8] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: hex-escape-char
    rule: lex.hex-escape
    source: |
      '\41'
    dump: |
      [1.1:1.5] CHARCONST('\41')
      [0.0:0.0] EOF

  - name: hex-escape-zero
    rule: lex.hex-escape
    source: |
      '\00' "\00" a
    dump: |
      [1.1:1.5] CHARCONST('\00')
      [1.7:1.11] STRINGCONST("\00")
      [1.13:1.13] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: hex-escape-letters
    rule: lex.hex-escape
    source: |
      '\0A' '\1B' '\2C' '\3D' '\4E' '\5F'
    dump: |
      [1.1:1.5] CHARCONST('\0A')
      [1.7:1.11] CHARCONST('\1B')
      [1.13:1.17] CHARCONST('\2C')
      [1.19:1.23] CHARCONST('\3D')
      [1.25:1.29] CHARCONST('\4E')
      [1.31:1.35] CHARCONST('\5F')
      [0.0:0.0] EOF

  - name: hex-escape-string
    rule: lex.hex-escape
    source: |
      "\48\69" a
    dump: |
      [1.1:1.8] STRINGCONST("\48\69")
      [1.10:1.10] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: hex-escape-digit-follows
    rule: lex.hex-escape
    source: |
      "\414" a
    dump: |
      [1.1:1.6] STRINGCONST("\414")
      [1.8:1.8] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: hex-escape-quote-codes
    rule: lex.hex-escape
    source: |
      "\22" '\27' a
    dump: |
      [1.1:1.5] STRINGCONST("\22")
      [1.7:1.11] CHARCONST('\27')
      [1.13:1.13] IDENTIFIER(a)
      [0.0:0.0] EOF
