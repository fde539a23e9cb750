# Names, keywords and numbers.
language: pins24
phase: lex
cases:
  - name: identifier-one-letter
    rule: lex.identifier
    source: |
      a
    dump: |
      [1.1:1.1] IDENTIFIER(a)
      [0.0:0.0] EOF

  - name: identifier-word
    rule: lex.identifier
    source: |
      count
    dump: |
      [1.1:1.5] IDENTIFIER(count)
      [0.0:0.0] EOF

  - name: identifier-capitals
    rule: lex.identifier
    source: |
      A Z camelCase UPPER
    dump: |
      [1.1:1.1] IDENTIFIER(A)
      [1.3:1.3] IDENTIFIER(Z)
      [1.5:1.13] IDENTIFIER(camelCase)
      [1.15:1.19] IDENTIFIER(UPPER)
      [0.0:0.0] EOF

  - name: identifier-digits
    rule: lex.identifier
    source: |
      x1 a2b3 z0123456789
    dump: |
      [1.1:1.2] IDENTIFIER(x1)
      [1.4:1.7] IDENTIFIER(a2b3)
      [1.9:1.19] IDENTIFIER(z0123456789)
      [0.0:0.0] EOF

  - name: identifier-underscores
    rule: lex.identifier
    source: |
      _ __ _a a_ a_b _1
    dump: |
      [1.1:1.1] IDENTIFIER(_)
      [1.3:1.4] IDENTIFIER(__)
      [1.6:1.7] IDENTIFIER(_a)
      [1.9:1.10] IDENTIFIER(a_)
      [1.12:1.14] IDENTIFIER(a_b)
      [1.16:1.17] IDENTIFIER(_1)
      [0.0:0.0] EOF

  - name: identifier-alphabet
    rule: lex.identifier
    source: |
      abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ
    dump: |
      [1.1:1.26] IDENTIFIER(abcdefghijklmnopqrstuvwxyz)
      [1.28:1.53] IDENTIFIER(ABCDEFGHIJKLMNOPQRSTUVWXYZ)
      [0.0:0.0] EOF

  - name: keyword-fun
    rule: lex.keyword
    source: |
      fun
    dump: |
      [1.1:1.3] FUN
      [0.0:0.0] EOF

  - name: keyword-all
    rule: lex.keyword
    source: |
      fun var if then else while do let in end
    dump: |
      [1.1:1.3] FUN
      [1.5:1.7] VAR
      [1.9:1.10] IF
      [1.12:1.15] THEN
      [1.17:1.20] ELSE
      [1.22:1.26] WHILE
      [1.28:1.29] DO
      [1.31:1.33] LET
      [1.35:1.36] IN
      [1.38:1.40] END
      [0.0:0.0] EOF

  - name: keyword-capitals-are-names
    rule: lex.keyword
    source: |
      FUN Var IF Then eLSE WHILE Do LET iN End
    dump: |
      [1.1:1.3] IDENTIFIER(FUN)
      [1.5:1.7] IDENTIFIER(Var)
      [1.9:1.10] IDENTIFIER(IF)
      [1.12:1.15] IDENTIFIER(Then)
      [1.17:1.20] IDENTIFIER(eLSE)
      [1.22:1.26] IDENTIFIER(WHILE)
      [1.28:1.29] IDENTIFIER(Do)
      [1.31:1.33] IDENTIFIER(LET)
      [1.35:1.36] IDENTIFIER(iN)
      [1.38:1.40] IDENTIFIER(End)
      [0.0:0.0] EOF

  - name: keyword-of-other-languages
    rule: lex.keyword
    source: |
      return for int true false and or not main putint
    dump: |
      [1.1:1.6] IDENTIFIER(return)
      [1.8:1.10] IDENTIFIER(for)
      [1.12:1.14] IDENTIFIER(int)
      [1.16:1.19] IDENTIFIER(true)
      [1.21:1.25] IDENTIFIER(false)
      [1.27:1.29] IDENTIFIER(and)
      [1.31:1.32] IDENTIFIER(or)
      [1.34:1.36] IDENTIFIER(not)
      [1.38:1.41] IDENTIFIER(main)
      [1.43:1.48] IDENTIFIER(putint)
      [0.0:0.0] EOF

  - name: keyword-prefix-iffy
    rule: lex.keyword-prefix
    source: |
      iffy
    dump: |
      [1.1:1.4] IDENTIFIER(iffy)
      [0.0:0.0] EOF

  - name: keyword-prefix-letter-follows
    rule: lex.keyword-prefix
    source: |
      funs vars ifs thens elses whiles dos lets ins ends
    dump: |
      [1.1:1.4] IDENTIFIER(funs)
      [1.6:1.9] IDENTIFIER(vars)
      [1.11:1.13] IDENTIFIER(ifs)
      [1.15:1.19] IDENTIFIER(thens)
      [1.21:1.25] IDENTIFIER(elses)
      [1.27:1.32] IDENTIFIER(whiles)
      [1.34:1.36] IDENTIFIER(dos)
      [1.38:1.41] IDENTIFIER(lets)
      [1.43:1.45] IDENTIFIER(ins)
      [1.47:1.50] IDENTIFIER(ends)
      [0.0:0.0] EOF

  - name: keyword-prefix-digit-or-underscore-follows
    rule: lex.keyword-prefix
    hint: Digits and underscores continue a word.
    source: |
      end1 if0 in_ do_it _let
    dump: |
      [1.1:1.4] IDENTIFIER(end1)
      [1.6:1.8] IDENTIFIER(if0)
      [1.10:1.12] IDENTIFIER(in_)
      [1.14:1.18] IDENTIFIER(do_it)
      [1.20:1.23] IDENTIFIER(_let)
      [0.0:0.0] EOF

  - name: keyword-prefix-cut-short
    rule: lex.keyword-prefix
    source: |
      fu va i the els whil d le en
    dump: |
      [1.1:1.2] IDENTIFIER(fu)
      [1.4:1.5] IDENTIFIER(va)
      [1.7:1.7] IDENTIFIER(i)
      [1.9:1.11] IDENTIFIER(the)
      [1.13:1.15] IDENTIFIER(els)
      [1.17:1.20] IDENTIFIER(whil)
      [1.22:1.22] IDENTIFIER(d)
      [1.24:1.25] IDENTIFIER(le)
      [1.27:1.28] IDENTIFIER(en)
      [0.0:0.0] EOF

  - name: keyword-prefix-two-joined
    rule: lex.keyword-prefix
    source: |
      endend letin ifthen
    dump: |
      [1.1:1.6] IDENTIFIER(endend)
      [1.8:1.12] IDENTIFIER(letin)
      [1.14:1.19] IDENTIFIER(ifthen)
      [0.0:0.0] EOF

  - name: integer-one-digit
    rule: lex.integer
    source: |
      7
    dump: |
      [1.1:1.1] INTCONST(7)
      [0.0:0.0] EOF

  - name: integer-zero
    rule: lex.integer
    source: |
      0
    dump: |
      [1.1:1.1] INTCONST(0)
      [0.0:0.0] EOF

  - name: integer-every-digit
    rule: lex.integer
    source: |
      1234567890 9 10
    dump: |
      [1.1:1.10] INTCONST(1234567890)
      [1.12:1.12] INTCONST(9)
      [1.14:1.15] INTCONST(10)
      [0.0:0.0] EOF

  - name: integer-leading-zeros
    rule: lex.integer
    hint: A token keeps its text as it is written.
    source: |
      007 00 089
    dump: |
      [1.1:1.3] INTCONST(007)
      [1.5:1.6] INTCONST(00)
      [1.8:1.10] INTCONST(089)
      [0.0:0.0] EOF

  - name: integer-largest
    rule: lex.integer
    source: |
      2147483647
    dump: |
      [1.1:1.10] INTCONST(2147483647)
      [0.0:0.0] EOF
