# White space, comments and the positions of tokens.
language: pins24
phase: lex
cases:
  - name: column-two-names
    rule: lex.column
    source: |
      a b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.3] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: column-runs-of-spaces
    rule: lex.column
    source: |
      a   bb     ccc
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.5:1.6] IDENTIFIER(bb)
      [1.12:1.14] IDENTIFIER(ccc)
      [0.0:0.0] EOF

  - name: column-indented
    rule: lex.column
    source: "    abc\n"
    dump: |
      [1.5:1.7] IDENTIFIER(abc)
      [0.0:0.0] EOF

  - name: line-two
    rule: lex.line
    hint: The first character of every line is in column 1.
    source: |
      a
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: line-blank-lines
    rule: lex.line
    source: |
      a


      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [4.1:4.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: line-leading-blank-lines
    rule: lex.line
    source: "\n\na\n"
    dump: |
      [3.1:3.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: line-after-every-kind
    rule: lex.line
    source: |
      a
      1
      =
      <
      !
      if
      ==
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] INTCONST(1)
      [3.1:3.1] ASSIGN
      [4.1:4.1] LTH
      [5.1:5.1] NOT
      [6.1:6.2] IF
      [7.1:7.2] EQU
      [8.1:8.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: line-trailing-spaces
    rule: lex.line
    source: "a  \n  b  \nc\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.3:2.3] IDENTIFIER(b)
      [3.1:3.1] IDENTIFIER(c)
      [0.0:0.0] EOF

  - name: tab-first
    rule: lex.tab
    hint: From column 1 a tab moves to column 9.
    source: "\ta\n"
    dump: |
      [1.9:1.9] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: tab-after-1-columns
    rule: lex.tab
    hint: A tab has no fixed width. From column 2 it moves to column 9.
    source: "a\tb\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.9:1.9] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-after-6-columns
    rule: lex.tab
    source: "aaaaaa\tb\n"
    dump: |
      [1.1:1.6] IDENTIFIER(aaaaaa)
      [1.9:1.9] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-after-7-columns
    rule: lex.tab
    source: "aaaaaaa\tb\n"
    dump: |
      [1.1:1.7] IDENTIFIER(aaaaaaa)
      [1.9:1.9] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-after-8-columns
    rule: lex.tab
    source: "aaaaaaaa\tb\n"
    dump: |
      [1.1:1.8] IDENTIFIER(aaaaaaaa)
      [1.17:1.17] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-after-9-columns
    rule: lex.tab
    source: "aaaaaaaaa\tb\n"
    dump: |
      [1.1:1.9] IDENTIFIER(aaaaaaaaa)
      [1.17:1.17] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-after-15-columns
    rule: lex.tab
    source: "aaaaaaaaaaaaaaa\tb\n"
    dump: |
      [1.1:1.15] IDENTIFIER(aaaaaaaaaaaaaaa)
      [1.17:1.17] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-after-16-columns
    rule: lex.tab
    source: "aaaaaaaaaaaaaaaa\tb\n"
    dump: |
      [1.1:1.16] IDENTIFIER(aaaaaaaaaaaaaaaa)
      [1.25:1.25] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-two
    rule: lex.tab
    source: "\t\ta\n"
    dump: |
      [1.17:1.17] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: tab-among-spaces
    rule: lex.tab
    source: "a \t \t  b\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.19:1.19] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: tab-second-line
    rule: lex.tab
    source: "abc\n\tx\ty\n"
    dump: |
      [1.1:1.3] IDENTIFIER(abc)
      [2.9:2.9] IDENTIFIER(x)
      [2.17:2.17] IDENTIFIER(y)
      [0.0:0.0] EOF

  - name: carriage-return-crlf
    rule: lex.carriage-return
    hint: CRLF ends one line, not two.
    source: "a\r\nb\r\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: carriage-return-blank-lines
    rule: lex.carriage-return
    source: "a\r\n\r\n\r\nif 1\r\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [4.1:4.2] IF
      [4.4:4.4] INTCONST(1)
      [0.0:0.0] EOF

  - name: carriage-return-alone
    rule: lex.carriage-return
    source: "a\r\n\r \r\nb\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [3.1:3.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: end-of-file-name
    rule: lex.end-of-file
    source: "a bc"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.4] IDENTIFIER(bc)
      [0.0:0.0] EOF

  - name: end-of-file-keyword
    rule: lex.end-of-file
    source: "a end"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.5] END
      [0.0:0.0] EOF

  - name: end-of-file-integer
    rule: lex.end-of-file
    source: "a 12"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.4] INTCONST(12)
      [0.0:0.0] EOF

  - name: end-of-file-assign
    rule: lex.end-of-file
    hint: Looking ahead must not lose the last character of the file.
    source: "a ="
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.3] ASSIGN
      [0.0:0.0] EOF

  - name: end-of-file-less
    rule: lex.end-of-file
    source: "a <"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.3] LTH
      [0.0:0.0] EOF

  - name: end-of-file-not
    rule: lex.end-of-file
    source: "a !"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.3] NOT
      [0.0:0.0] EOF

  - name: end-of-file-minus
    rule: lex.end-of-file
    source: "a -"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.3] SUB
      [0.0:0.0] EOF

  - name: end-of-file-double-symbol
    rule: lex.end-of-file
    source: "a &&"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [1.3:1.4] AND
      [0.0:0.0] EOF

  - name: end-of-file-spaces
    rule: lex.end-of-file
    source: "a  "
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: comment-after-token
    rule: lex.comment
    source: |
      a # note
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-first-line
    rule: lex.comment
    source: |
      # note
      a
    dump: |
      [2.1:2.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: comment-several
    rule: lex.comment
    hint: After a comment there may be more white space and more comments.
    source: |
      # one
      # two
        # three
      a
    dump: |
      [4.1:4.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: comment-empty
    rule: lex.comment
    source: |
      a #
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-touches-token
    rule: lex.comment
    source: |
      a#x
      1#y
      =#=
      =
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] INTCONST(1)
      [3.1:3.1] ASSIGN
      [4.1:4.1] ASSIGN
      [0.0:0.0] EOF

  - name: comment-ends-file
    rule: lex.comment
    hint: The loop that skips a comment must stop at the end of the file too.
    source: "a # note"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: comment-holds-quotes
    rule: lex.comment
    source: |
      a # it's "open \
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-holds-hash
    rule: lex.comment
    source: |
      a # one # two
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-holds-stray-characters
    rule: lex.comment
    source: |
      a # $ @ ? & | { } ;
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-holds-accents
    rule: lex.comment
    hint: A comment may hold any bytes, in any encoding.
    source: |
      a # čšž
      b
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-crlf
    rule: lex.comment
    source: "a # note\r\nb\r\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(b)
      [0.0:0.0] EOF

  - name: comment-holds-carriage-return
    rule: lex.comment
    hint: Only a line feed ends a comment.
    source: "a #\rb\nc\n"
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [2.1:2.1] IDENTIFIER(c)
      [0.0:0.0] EOF
