# The lexical differences together. These dumps were worked out by hand, so they check the reference too.
language: pins25
phase: lex
cases:
  - name: tab-stops-every-four-columns
    rule: lex.tab
    source: "\ta\tbcd\tefgh\ti\n"
    dump: |
      [1.5:1.5] IDENTIFIER(a)
      [1.9:1.11] IDENTIFIER(bcd)
      [1.13:1.16] IDENTIFIER(efgh)
      [1.21:1.21] IDENTIFIER(i)
      [0.0:0.0] EOF

  - name: hex-escape-small-letters
    rule: lex.hex-escape
    source: |
      '\0a' "\7e\2f" // \0A
    dump: |
      [1.1:1.5] CHARCONST('\0a')
      [1.7:1.14] STRINGCONST("\7e\2f")
      [0.0:0.0] EOF
