# Text that is no token. Each twin differs only at the fault.
language: pins24
phase: lex
cases:
  - name: stray-dollar
    rule: lex.stray
    source: |
      a $ b
    error: {line: 1}
    twin: |
      a + b

  - name: stray-semicolon
    rule: lex.stray
    source: |
      a
      b;
      c
    error: {line: 2}
    twin: |
      a
      b,
      c

  - name: stray-bracket
    rule: lex.stray
    source: |
      a

      b[1
    error: {line: 3}
    twin: |
      a

      b(1

  - name: stray-dot
    rule: lex.stray
    source: |
      a
      1.5
    error: {line: 2}
    twin: |
      a
      1,5

  - name: stray-backslash
    rule: lex.stray
    source: |
      # note
      a \ b
    error: {line: 2}
    twin: |
      # note
      a / b

  - name: stray-single-ampersand
    rule: lex.stray
    source: |
      a
      b & c
    error: {line: 2}
    twin: |
      a
      b && c

  - name: stray-single-bar
    rule: lex.stray
    source: |
      a
      b
      c | d
    error: {line: 3}
    twin: |
      a
      b
      c || d

  - name: stray-three-ampersands
    rule: lex.stray
    source: |
      a
      b &&& c
    error: {line: 2}
    twin: |
      a
      b && c

  - name: stray-accented-letter
    rule: lex.stray
    hint: Only ASCII letters may stand in a name.
    source: |
      a
      čas
    error: {line: 2}
    twin: |
      a
      cas

  - name: stray-after-crlf
    rule: lex.carriage-return
    source: "a\r\nb\r\nc @ d\r\n"
    error: {line: 3}
    twin: "a\r\nb\r\nc * d\r\n"

  - name: bad-char-empty
    rule: lex.bad-char
    source: |
      x '' y
    error: {line: 1}
    twin: |
      x 'a' y

  - name: bad-char-two-characters
    rule: lex.bad-char
    source: |
      x
      'ab' y
    error: {line: 2}
    twin: |
      x
      'a' y

  - name: bad-char-unclosed
    rule: lex.bad-char
    source: |
      x
      'a y
    error: {line: 2}
    twin: |
      x
      'a' y

  - name: bad-char-unclosed-after-hex-escape
    rule: lex.bad-char
    source: |
      x
      '\41 y
    error: {line: 2}
    twin: |
      x
      '\41' y

  - name: bad-char-bare-quote
    rule: lex.bad-char
    hint: A single quote in a character constant needs a backslash.
    source: |
      x
      ''' y
    error: {line: 2}
    twin: |
      x
      '\'' y

  - name: bad-char-bare-backslash
    rule: lex.bad-char
    source: |
      x
      '\' y
    error: {line: 2}
    twin: |
      x
      '\\' y

  - name: bad-char-tab
    rule: lex.bad-char
    source: "x\n'\t' y\n"
    error: {line: 2}
    twin: |
      x
      ' ' y

  - name: bad-char-accented
    rule: lex.bad-char
    source: |
      x
      'č' y
    error: {line: 2}
    twin: |
      x
      'c' y

  - name: bad-string-unclosed
    rule: lex.bad-string
    source: |
      x "abc
    error: {line: 1}
    twin: |
      x "abc"

  - name: bad-string-over-two-lines
    rule: lex.bad-string
    source: |
      x
      "ab
      # "
    error: {line: 2}
    twin: |
      x
      "ab"
      # "

  - name: bad-string-last-quote-escaped
    rule: lex.bad-string
    source: |
      x
      "ab\" y
    error: {line: 2}
    twin: |
      x
      "ab\\" y

  - name: bad-string-tab
    rule: lex.bad-string
    source: "x\n\"a\tb\"\n"
    error: {line: 2}
    twin: |
      x
      "a b"

  - name: bad-string-delete
    rule: lex.bad-string
    source: "x\n\"a\x7Fb\"\n"
    error: {line: 2}
    twin: |
      x
      "a~b"

  - name: bad-string-accented
    rule: lex.bad-string
    source: |
      x
      "čas"
    error: {line: 2}
    twin: |
      x
      "cas"

  - name: bad-escape-char-t
    rule: lex.bad-escape
    source: |
      '\t'
    error: {line: 1}
    twin: |
      '\n'

  - name: bad-escape-string-t
    rule: lex.bad-escape
    source: |
      x
      "a\tb"
    error: {line: 2}
    twin: |
      x
      "a\nb"

  - name: bad-escape-char-one-digit
    rule: lex.bad-escape
    source: |
      x
      '\0'
    error: {line: 2}
    twin: |
      x
      '\00'

  - name: bad-escape-string-one-digit
    rule: lex.bad-escape
    source: |
      x
      "a\4"
    error: {line: 2}
    twin: |
      x
      "a\41"

  - name: bad-escape-char-lower-case
    rule: lex.bad-escape
    hint: Hexadecimal digits are capitals.
    source: |
      x
      '\4a'
    error: {line: 2}
    twin: |
      x
      '\41'

  - name: bad-escape-string-lower-case
    rule: lex.bad-escape
    source: |
      x
      "\a1"
    error: {line: 2}
    twin: |
      x
      "\41"

  - name: bad-escape-past-f
    rule: lex.bad-escape
    source: |
      x
      "\4G"
    error: {line: 2}
    twin: |
      x
      "\41"

  - name: bad-escape-char-three-digits
    rule: lex.bad-escape
    source: |
      x
      '\101'
    error: {line: 2}
    twin: |
      x
      '\41'

  - name: bad-escape-double-quote-in-char
    rule: lex.bad-escape
    hint: Each kind of constant may escape only its own quote.
    source: |
      x
      '\"'
    error: {line: 2}
    twin: |
      x
      '"'

  - name: bad-escape-single-quote-in-string
    rule: lex.bad-escape
    source: |
      x
      "\'"
    error: {line: 2}
    twin: |
      x
      "'"
