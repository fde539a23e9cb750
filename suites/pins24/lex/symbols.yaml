# Symbols, alone and side by side.
language: pins24
phase: lex
cases:
  - name: symbol-comma
    rule: lex.symbol
    source: |
      ,
    dump: |
      [1.1:1.1] COMMA
      [0.0:0.0] EOF

  - name: symbol-arithmetic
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

  - name: symbol-angles
    rule: lex.symbol
    source: |
      < >
    dump: |
      [1.1:1.1] LTH
      [1.3:1.3] GTH
      [0.0:0.0] EOF

  - name: symbol-others
    rule: lex.symbol
    source: |
      = ! ^ ( )
    dump: |
      [1.1:1.1] ASSIGN
      [1.3:1.3] NOT
      [1.5:1.5] PTR
      [1.7:1.7] LPAREN
      [1.9:1.9] RPAREN
      [0.0:0.0] EOF

  - name: double-symbol-equ
    rule: lex.double-symbol
    source: |
      ==
    dump: |
      [1.1:1.2] EQU
      [0.0:0.0] EOF

  - name: double-symbol-comparisons
    rule: lex.double-symbol
    source: |
      != >= <=
    dump: |
      [1.1:1.2] NEQ
      [1.4:1.5] GEQ
      [1.7:1.8] LEQ
      [0.0:0.0] EOF

  - name: double-symbol-logic
    rule: lex.double-symbol
    source: |
      && ||
    dump: |
      [1.1:1.2] AND
      [1.4:1.5] OR
      [0.0:0.0] EOF

  - name: double-symbol-space-splits
    rule: lex.double-symbol
    source: |
      = = ! = > = < =
    dump: |
      [1.1:1.1] ASSIGN
      [1.3:1.3] ASSIGN
      [1.5:1.5] NOT
      [1.7:1.7] ASSIGN
      [1.9:1.9] GTH
      [1.11:1.11] ASSIGN
      [1.13:1.13] LTH
      [1.15:1.15] ASSIGN
      [0.0:0.0] EOF

  - name: longest-match-three-equals
    rule: lex.longest-match
    source: |
      ===
    dump: |
      [1.1:1.2] EQU
      [1.3:1.3] ASSIGN
      [0.0:0.0] EOF

  - name: longest-match-runs
    rule: lex.longest-match
    source: |
      ==== !== <== >== =!= !!=
    dump: |
      [1.1:1.2] EQU
      [1.3:1.4] EQU
      [1.6:1.7] NEQ
      [1.8:1.8] ASSIGN
      [1.10:1.11] LEQ
      [1.12:1.12] ASSIGN
      [1.14:1.15] GEQ
      [1.16:1.16] ASSIGN
      [1.18:1.18] ASSIGN
      [1.19:1.20] NEQ
      [1.22:1.22] NOT
      [1.23:1.24] NEQ
      [0.0:0.0] EOF

  - name: longest-match-reversed
    rule: lex.longest-match
    source: |
      =< => =! <> ><
    dump: |
      [1.1:1.1] ASSIGN
      [1.2:1.2] LTH
      [1.4:1.4] ASSIGN
      [1.5:1.5] GTH
      [1.7:1.7] ASSIGN
      [1.8:1.8] NOT
      [1.10:1.10] LTH
      [1.11:1.11] GTH
      [1.13:1.13] GTH
      [1.14:1.14] LTH
      [0.0:0.0] EOF

  - name: longest-match-doubled
    rule: lex.longest-match
    source: |
      ++ -- ** // ^^ << >>
    dump: |
      [1.1:1.1] ADD
      [1.2:1.2] ADD
      [1.4:1.4] SUB
      [1.5:1.5] SUB
      [1.7:1.7] MUL
      [1.8:1.8] MUL
      [1.10:1.10] DIV
      [1.11:1.11] DIV
      [1.13:1.13] PTR
      [1.14:1.14] PTR
      [1.16:1.16] LTH
      [1.17:1.17] LTH
      [1.19:1.19] GTH
      [1.20:1.20] GTH
      [0.0:0.0] EOF

  - name: longest-match-digits-then-letters
    rule: lex.longest-match
    source: |
      12ab 0x1F 1e5 3_
    dump: |
      [1.1:1.2] INTCONST(12)
      [1.3:1.4] IDENTIFIER(ab)
      [1.6:1.6] INTCONST(0)
      [1.7:1.9] IDENTIFIER(x1F)
      [1.11:1.11] INTCONST(1)
      [1.12:1.13] IDENTIFIER(e5)
      [1.15:1.15] INTCONST(3)
      [1.16:1.16] IDENTIFIER(_)
      [0.0:0.0] EOF

  - name: longest-match-digit-then-keyword
    rule: lex.longest-match
    source: |
      1then 2end
    dump: |
      [1.1:1.1] INTCONST(1)
      [1.2:1.5] THEN
      [1.7:1.7] INTCONST(2)
      [1.8:1.10] END
      [0.0:0.0] EOF

  - name: longest-match-definition
    rule: lex.longest-match
    source: |
      fun f(a,b)=a*b+a^
    dump: |
      [1.1:1.3] FUN
      [1.5:1.5] IDENTIFIER(f)
      [1.6:1.6] LPAREN
      [1.7:1.7] IDENTIFIER(a)
      [1.8:1.8] COMMA
      [1.9:1.9] IDENTIFIER(b)
      [1.10:1.10] RPAREN
      [1.11:1.11] ASSIGN
      [1.12:1.12] IDENTIFIER(a)
      [1.13:1.13] MUL
      [1.14:1.14] IDENTIFIER(b)
      [1.15:1.15] ADD
      [1.16:1.16] IDENTIFIER(a)
      [1.17:1.17] PTR
      [0.0:0.0] EOF

  - name: longest-match-after-assign
    rule: lex.longest-match
    source: |
      == =, =&& =|| =! === =!= =>
      =< =>= =<= =+ =- =* =/ =%
      =^ =( =) =x =if =7 ='c' ="s"
    dump: |
      [1.1:1.2] EQU
      [1.4:1.4] ASSIGN
      [1.5:1.5] COMMA
      [1.7:1.7] ASSIGN
      [1.8:1.9] AND
      [1.11:1.11] ASSIGN
      [1.12:1.13] OR
      [1.15:1.15] ASSIGN
      [1.16:1.16] NOT
      [1.18:1.19] EQU
      [1.20:1.20] ASSIGN
      [1.22:1.22] ASSIGN
      [1.23:1.24] NEQ
      [1.26:1.26] ASSIGN
      [1.27:1.27] GTH
      [2.1:2.1] ASSIGN
      [2.2:2.2] LTH
      [2.4:2.4] ASSIGN
      [2.5:2.6] GEQ
      [2.8:2.8] ASSIGN
      [2.9:2.10] LEQ
      [2.12:2.12] ASSIGN
      [2.13:2.13] ADD
      [2.15:2.15] ASSIGN
      [2.16:2.16] SUB
      [2.18:2.18] ASSIGN
      [2.19:2.19] MUL
      [2.21:2.21] ASSIGN
      [2.22:2.22] DIV
      [2.24:2.24] ASSIGN
      [2.25:2.25] MOD
      [3.1:3.1] ASSIGN
      [3.2:3.2] PTR
      [3.4:3.4] ASSIGN
      [3.5:3.5] LPAREN
      [3.7:3.7] ASSIGN
      [3.8:3.8] RPAREN
      [3.10:3.10] ASSIGN
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] ASSIGN
      [3.14:3.15] IF
      [3.17:3.17] ASSIGN
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] ASSIGN
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] ASSIGN
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-comma
    rule: lex.longest-match
    source: |
      ,= ,, ,&& ,|| ,! ,== ,!= ,>
      ,< ,>= ,<= ,+ ,- ,* ,/ ,%
      ,^ ,( ,) ,x ,if ,7 ,'c' ,"s"
    dump: |
      [1.1:1.1] COMMA
      [1.2:1.2] ASSIGN
      [1.4:1.4] COMMA
      [1.5:1.5] COMMA
      [1.7:1.7] COMMA
      [1.8:1.9] AND
      [1.11:1.11] COMMA
      [1.12:1.13] OR
      [1.15:1.15] COMMA
      [1.16:1.16] NOT
      [1.18:1.18] COMMA
      [1.19:1.20] EQU
      [1.22:1.22] COMMA
      [1.23:1.24] NEQ
      [1.26:1.26] COMMA
      [1.27:1.27] GTH
      [2.1:2.1] COMMA
      [2.2:2.2] LTH
      [2.4:2.4] COMMA
      [2.5:2.6] GEQ
      [2.8:2.8] COMMA
      [2.9:2.10] LEQ
      [2.12:2.12] COMMA
      [2.13:2.13] ADD
      [2.15:2.15] COMMA
      [2.16:2.16] SUB
      [2.18:2.18] COMMA
      [2.19:2.19] MUL
      [2.21:2.21] COMMA
      [2.22:2.22] DIV
      [2.24:2.24] COMMA
      [2.25:2.25] MOD
      [3.1:3.1] COMMA
      [3.2:3.2] PTR
      [3.4:3.4] COMMA
      [3.5:3.5] LPAREN
      [3.7:3.7] COMMA
      [3.8:3.8] RPAREN
      [3.10:3.10] COMMA
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] COMMA
      [3.14:3.15] IF
      [3.17:3.17] COMMA
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] COMMA
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] COMMA
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-and
    rule: lex.longest-match
    source: |
      &&= &&, &&&& &&|| &&! &&== &&!= &&>
      &&< &&>= &&<= &&+ &&- &&* &&/ &&%
      &&^ &&( &&) &&x &&if &&7 &&'c' &&"s"
    dump: |
      [1.1:1.2] AND
      [1.3:1.3] ASSIGN
      [1.5:1.6] AND
      [1.7:1.7] COMMA
      [1.9:1.10] AND
      [1.11:1.12] AND
      [1.14:1.15] AND
      [1.16:1.17] OR
      [1.19:1.20] AND
      [1.21:1.21] NOT
      [1.23:1.24] AND
      [1.25:1.26] EQU
      [1.28:1.29] AND
      [1.30:1.31] NEQ
      [1.33:1.34] AND
      [1.35:1.35] GTH
      [2.1:2.2] AND
      [2.3:2.3] LTH
      [2.5:2.6] AND
      [2.7:2.8] GEQ
      [2.10:2.11] AND
      [2.12:2.13] LEQ
      [2.15:2.16] AND
      [2.17:2.17] ADD
      [2.19:2.20] AND
      [2.21:2.21] SUB
      [2.23:2.24] AND
      [2.25:2.25] MUL
      [2.27:2.28] AND
      [2.29:2.29] DIV
      [2.31:2.32] AND
      [2.33:2.33] MOD
      [3.1:3.2] AND
      [3.3:3.3] PTR
      [3.5:3.6] AND
      [3.7:3.7] LPAREN
      [3.9:3.10] AND
      [3.11:3.11] RPAREN
      [3.13:3.14] AND
      [3.15:3.15] IDENTIFIER(x)
      [3.17:3.18] AND
      [3.19:3.20] IF
      [3.22:3.23] AND
      [3.24:3.24] INTCONST(7)
      [3.26:3.27] AND
      [3.28:3.30] CHARCONST('c')
      [3.32:3.33] AND
      [3.34:3.36] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-or
    rule: lex.longest-match
    source: |
      ||= ||, ||&& |||| ||! ||== ||!= ||>
      ||< ||>= ||<= ||+ ||- ||* ||/ ||%
      ||^ ||( ||) ||x ||if ||7 ||'c' ||"s"
    dump: |
      [1.1:1.2] OR
      [1.3:1.3] ASSIGN
      [1.5:1.6] OR
      [1.7:1.7] COMMA
      [1.9:1.10] OR
      [1.11:1.12] AND
      [1.14:1.15] OR
      [1.16:1.17] OR
      [1.19:1.20] OR
      [1.21:1.21] NOT
      [1.23:1.24] OR
      [1.25:1.26] EQU
      [1.28:1.29] OR
      [1.30:1.31] NEQ
      [1.33:1.34] OR
      [1.35:1.35] GTH
      [2.1:2.2] OR
      [2.3:2.3] LTH
      [2.5:2.6] OR
      [2.7:2.8] GEQ
      [2.10:2.11] OR
      [2.12:2.13] LEQ
      [2.15:2.16] OR
      [2.17:2.17] ADD
      [2.19:2.20] OR
      [2.21:2.21] SUB
      [2.23:2.24] OR
      [2.25:2.25] MUL
      [2.27:2.28] OR
      [2.29:2.29] DIV
      [2.31:2.32] OR
      [2.33:2.33] MOD
      [3.1:3.2] OR
      [3.3:3.3] PTR
      [3.5:3.6] OR
      [3.7:3.7] LPAREN
      [3.9:3.10] OR
      [3.11:3.11] RPAREN
      [3.13:3.14] OR
      [3.15:3.15] IDENTIFIER(x)
      [3.17:3.18] OR
      [3.19:3.20] IF
      [3.22:3.23] OR
      [3.24:3.24] INTCONST(7)
      [3.26:3.27] OR
      [3.28:3.30] CHARCONST('c')
      [3.32:3.33] OR
      [3.34:3.36] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-not
    rule: lex.longest-match
    source: |
      != !, !&& !|| !! !== !!= !>
      !< !>= !<= !+ !- !* !/ !%
      !^ !( !) !x !if !7 !'c' !"s"
    dump: |
      [1.1:1.2] NEQ
      [1.4:1.4] NOT
      [1.5:1.5] COMMA
      [1.7:1.7] NOT
      [1.8:1.9] AND
      [1.11:1.11] NOT
      [1.12:1.13] OR
      [1.15:1.15] NOT
      [1.16:1.16] NOT
      [1.18:1.19] NEQ
      [1.20:1.20] ASSIGN
      [1.22:1.22] NOT
      [1.23:1.24] NEQ
      [1.26:1.26] NOT
      [1.27:1.27] GTH
      [2.1:2.1] NOT
      [2.2:2.2] LTH
      [2.4:2.4] NOT
      [2.5:2.6] GEQ
      [2.8:2.8] NOT
      [2.9:2.10] LEQ
      [2.12:2.12] NOT
      [2.13:2.13] ADD
      [2.15:2.15] NOT
      [2.16:2.16] SUB
      [2.18:2.18] NOT
      [2.19:2.19] MUL
      [2.21:2.21] NOT
      [2.22:2.22] DIV
      [2.24:2.24] NOT
      [2.25:2.25] MOD
      [3.1:3.1] NOT
      [3.2:3.2] PTR
      [3.4:3.4] NOT
      [3.5:3.5] LPAREN
      [3.7:3.7] NOT
      [3.8:3.8] RPAREN
      [3.10:3.10] NOT
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] NOT
      [3.14:3.15] IF
      [3.17:3.17] NOT
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] NOT
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] NOT
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-equ
    rule: lex.longest-match
    source: |
      === ==, ==&& ==|| ==! ==== ==!= ==>
      ==< ==>= ==<= ==+ ==- ==* ==/ ==%
      ==^ ==( ==) ==x ==if ==7 =='c' =="s"
    dump: |
      [1.1:1.2] EQU
      [1.3:1.3] ASSIGN
      [1.5:1.6] EQU
      [1.7:1.7] COMMA
      [1.9:1.10] EQU
      [1.11:1.12] AND
      [1.14:1.15] EQU
      [1.16:1.17] OR
      [1.19:1.20] EQU
      [1.21:1.21] NOT
      [1.23:1.24] EQU
      [1.25:1.26] EQU
      [1.28:1.29] EQU
      [1.30:1.31] NEQ
      [1.33:1.34] EQU
      [1.35:1.35] GTH
      [2.1:2.2] EQU
      [2.3:2.3] LTH
      [2.5:2.6] EQU
      [2.7:2.8] GEQ
      [2.10:2.11] EQU
      [2.12:2.13] LEQ
      [2.15:2.16] EQU
      [2.17:2.17] ADD
      [2.19:2.20] EQU
      [2.21:2.21] SUB
      [2.23:2.24] EQU
      [2.25:2.25] MUL
      [2.27:2.28] EQU
      [2.29:2.29] DIV
      [2.31:2.32] EQU
      [2.33:2.33] MOD
      [3.1:3.2] EQU
      [3.3:3.3] PTR
      [3.5:3.6] EQU
      [3.7:3.7] LPAREN
      [3.9:3.10] EQU
      [3.11:3.11] RPAREN
      [3.13:3.14] EQU
      [3.15:3.15] IDENTIFIER(x)
      [3.17:3.18] EQU
      [3.19:3.20] IF
      [3.22:3.23] EQU
      [3.24:3.24] INTCONST(7)
      [3.26:3.27] EQU
      [3.28:3.30] CHARCONST('c')
      [3.32:3.33] EQU
      [3.34:3.36] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-neq
    rule: lex.longest-match
    source: |
      !== !=, !=&& !=|| !=! !=== !=!= !=>
      !=< !=>= !=<= !=+ !=- !=* !=/ !=%
      !=^ !=( !=) !=x !=if !=7 !='c' !="s"
    dump: |
      [1.1:1.2] NEQ
      [1.3:1.3] ASSIGN
      [1.5:1.6] NEQ
      [1.7:1.7] COMMA
      [1.9:1.10] NEQ
      [1.11:1.12] AND
      [1.14:1.15] NEQ
      [1.16:1.17] OR
      [1.19:1.20] NEQ
      [1.21:1.21] NOT
      [1.23:1.24] NEQ
      [1.25:1.26] EQU
      [1.28:1.29] NEQ
      [1.30:1.31] NEQ
      [1.33:1.34] NEQ
      [1.35:1.35] GTH
      [2.1:2.2] NEQ
      [2.3:2.3] LTH
      [2.5:2.6] NEQ
      [2.7:2.8] GEQ
      [2.10:2.11] NEQ
      [2.12:2.13] LEQ
      [2.15:2.16] NEQ
      [2.17:2.17] ADD
      [2.19:2.20] NEQ
      [2.21:2.21] SUB
      [2.23:2.24] NEQ
      [2.25:2.25] MUL
      [2.27:2.28] NEQ
      [2.29:2.29] DIV
      [2.31:2.32] NEQ
      [2.33:2.33] MOD
      [3.1:3.2] NEQ
      [3.3:3.3] PTR
      [3.5:3.6] NEQ
      [3.7:3.7] LPAREN
      [3.9:3.10] NEQ
      [3.11:3.11] RPAREN
      [3.13:3.14] NEQ
      [3.15:3.15] IDENTIFIER(x)
      [3.17:3.18] NEQ
      [3.19:3.20] IF
      [3.22:3.23] NEQ
      [3.24:3.24] INTCONST(7)
      [3.26:3.27] NEQ
      [3.28:3.30] CHARCONST('c')
      [3.32:3.33] NEQ
      [3.34:3.36] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-gth
    rule: lex.longest-match
    source: |
      >= >, >&& >|| >! >== >!= >>
      >< >>= ><= >+ >- >* >/ >%
      >^ >( >) >x >if >7 >'c' >"s"
    dump: |
      [1.1:1.2] GEQ
      [1.4:1.4] GTH
      [1.5:1.5] COMMA
      [1.7:1.7] GTH
      [1.8:1.9] AND
      [1.11:1.11] GTH
      [1.12:1.13] OR
      [1.15:1.15] GTH
      [1.16:1.16] NOT
      [1.18:1.19] GEQ
      [1.20:1.20] ASSIGN
      [1.22:1.22] GTH
      [1.23:1.24] NEQ
      [1.26:1.26] GTH
      [1.27:1.27] GTH
      [2.1:2.1] GTH
      [2.2:2.2] LTH
      [2.4:2.4] GTH
      [2.5:2.6] GEQ
      [2.8:2.8] GTH
      [2.9:2.10] LEQ
      [2.12:2.12] GTH
      [2.13:2.13] ADD
      [2.15:2.15] GTH
      [2.16:2.16] SUB
      [2.18:2.18] GTH
      [2.19:2.19] MUL
      [2.21:2.21] GTH
      [2.22:2.22] DIV
      [2.24:2.24] GTH
      [2.25:2.25] MOD
      [3.1:3.1] GTH
      [3.2:3.2] PTR
      [3.4:3.4] GTH
      [3.5:3.5] LPAREN
      [3.7:3.7] GTH
      [3.8:3.8] RPAREN
      [3.10:3.10] GTH
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] GTH
      [3.14:3.15] IF
      [3.17:3.17] GTH
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] GTH
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] GTH
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-lth
    rule: lex.longest-match
    source: |
      <= <, <&& <|| <! <== <!= <>
      << <>= <<= <+ <- <* </ <%
      <^ <( <) <x <if <7 <'c' <"s"
    dump: |
      [1.1:1.2] LEQ
      [1.4:1.4] LTH
      [1.5:1.5] COMMA
      [1.7:1.7] LTH
      [1.8:1.9] AND
      [1.11:1.11] LTH
      [1.12:1.13] OR
      [1.15:1.15] LTH
      [1.16:1.16] NOT
      [1.18:1.19] LEQ
      [1.20:1.20] ASSIGN
      [1.22:1.22] LTH
      [1.23:1.24] NEQ
      [1.26:1.26] LTH
      [1.27:1.27] GTH
      [2.1:2.1] LTH
      [2.2:2.2] LTH
      [2.4:2.4] LTH
      [2.5:2.6] GEQ
      [2.8:2.8] LTH
      [2.9:2.10] LEQ
      [2.12:2.12] LTH
      [2.13:2.13] ADD
      [2.15:2.15] LTH
      [2.16:2.16] SUB
      [2.18:2.18] LTH
      [2.19:2.19] MUL
      [2.21:2.21] LTH
      [2.22:2.22] DIV
      [2.24:2.24] LTH
      [2.25:2.25] MOD
      [3.1:3.1] LTH
      [3.2:3.2] PTR
      [3.4:3.4] LTH
      [3.5:3.5] LPAREN
      [3.7:3.7] LTH
      [3.8:3.8] RPAREN
      [3.10:3.10] LTH
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] LTH
      [3.14:3.15] IF
      [3.17:3.17] LTH
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] LTH
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] LTH
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-geq
    rule: lex.longest-match
    source: |
      >== >=, >=&& >=|| >=! >=== >=!= >=>
      >=< >=>= >=<= >=+ >=- >=* >=/ >=%
      >=^ >=( >=) >=x >=if >=7 >='c' >="s"
    dump: |
      [1.1:1.2] GEQ
      [1.3:1.3] ASSIGN
      [1.5:1.6] GEQ
      [1.7:1.7] COMMA
      [1.9:1.10] GEQ
      [1.11:1.12] AND
      [1.14:1.15] GEQ
      [1.16:1.17] OR
      [1.19:1.20] GEQ
      [1.21:1.21] NOT
      [1.23:1.24] GEQ
      [1.25:1.26] EQU
      [1.28:1.29] GEQ
      [1.30:1.31] NEQ
      [1.33:1.34] GEQ
      [1.35:1.35] GTH
      [2.1:2.2] GEQ
      [2.3:2.3] LTH
      [2.5:2.6] GEQ
      [2.7:2.8] GEQ
      [2.10:2.11] GEQ
      [2.12:2.13] LEQ
      [2.15:2.16] GEQ
      [2.17:2.17] ADD
      [2.19:2.20] GEQ
      [2.21:2.21] SUB
      [2.23:2.24] GEQ
      [2.25:2.25] MUL
      [2.27:2.28] GEQ
      [2.29:2.29] DIV
      [2.31:2.32] GEQ
      [2.33:2.33] MOD
      [3.1:3.2] GEQ
      [3.3:3.3] PTR
      [3.5:3.6] GEQ
      [3.7:3.7] LPAREN
      [3.9:3.10] GEQ
      [3.11:3.11] RPAREN
      [3.13:3.14] GEQ
      [3.15:3.15] IDENTIFIER(x)
      [3.17:3.18] GEQ
      [3.19:3.20] IF
      [3.22:3.23] GEQ
      [3.24:3.24] INTCONST(7)
      [3.26:3.27] GEQ
      [3.28:3.30] CHARCONST('c')
      [3.32:3.33] GEQ
      [3.34:3.36] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-leq
    rule: lex.longest-match
    source: |
      <== <=, <=&& <=|| <=! <=== <=!= <=>
      <=< <=>= <=<= <=+ <=- <=* <=/ <=%
      <=^ <=( <=) <=x <=if <=7 <='c' <="s"
    dump: |
      [1.1:1.2] LEQ
      [1.3:1.3] ASSIGN
      [1.5:1.6] LEQ
      [1.7:1.7] COMMA
      [1.9:1.10] LEQ
      [1.11:1.12] AND
      [1.14:1.15] LEQ
      [1.16:1.17] OR
      [1.19:1.20] LEQ
      [1.21:1.21] NOT
      [1.23:1.24] LEQ
      [1.25:1.26] EQU
      [1.28:1.29] LEQ
      [1.30:1.31] NEQ
      [1.33:1.34] LEQ
      [1.35:1.35] GTH
      [2.1:2.2] LEQ
      [2.3:2.3] LTH
      [2.5:2.6] LEQ
      [2.7:2.8] GEQ
      [2.10:2.11] LEQ
      [2.12:2.13] LEQ
      [2.15:2.16] LEQ
      [2.17:2.17] ADD
      [2.19:2.20] LEQ
      [2.21:2.21] SUB
      [2.23:2.24] LEQ
      [2.25:2.25] MUL
      [2.27:2.28] LEQ
      [2.29:2.29] DIV
      [2.31:2.32] LEQ
      [2.33:2.33] MOD
      [3.1:3.2] LEQ
      [3.3:3.3] PTR
      [3.5:3.6] LEQ
      [3.7:3.7] LPAREN
      [3.9:3.10] LEQ
      [3.11:3.11] RPAREN
      [3.13:3.14] LEQ
      [3.15:3.15] IDENTIFIER(x)
      [3.17:3.18] LEQ
      [3.19:3.20] IF
      [3.22:3.23] LEQ
      [3.24:3.24] INTCONST(7)
      [3.26:3.27] LEQ
      [3.28:3.30] CHARCONST('c')
      [3.32:3.33] LEQ
      [3.34:3.36] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-add
    rule: lex.longest-match
    source: |
      += +, +&& +|| +! +== +!= +>
      +< +>= +<= ++ +- +* +/ +%
      +^ +( +) +x +if +'c' +"s"
    dump: |
      [1.1:1.1] ADD
      [1.2:1.2] ASSIGN
      [1.4:1.4] ADD
      [1.5:1.5] COMMA
      [1.7:1.7] ADD
      [1.8:1.9] AND
      [1.11:1.11] ADD
      [1.12:1.13] OR
      [1.15:1.15] ADD
      [1.16:1.16] NOT
      [1.18:1.18] ADD
      [1.19:1.20] EQU
      [1.22:1.22] ADD
      [1.23:1.24] NEQ
      [1.26:1.26] ADD
      [1.27:1.27] GTH
      [2.1:2.1] ADD
      [2.2:2.2] LTH
      [2.4:2.4] ADD
      [2.5:2.6] GEQ
      [2.8:2.8] ADD
      [2.9:2.10] LEQ
      [2.12:2.12] ADD
      [2.13:2.13] ADD
      [2.15:2.15] ADD
      [2.16:2.16] SUB
      [2.18:2.18] ADD
      [2.19:2.19] MUL
      [2.21:2.21] ADD
      [2.22:2.22] DIV
      [2.24:2.24] ADD
      [2.25:2.25] MOD
      [3.1:3.1] ADD
      [3.2:3.2] PTR
      [3.4:3.4] ADD
      [3.5:3.5] LPAREN
      [3.7:3.7] ADD
      [3.8:3.8] RPAREN
      [3.10:3.10] ADD
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] ADD
      [3.14:3.15] IF
      [3.17:3.17] ADD
      [3.18:3.20] CHARCONST('c')
      [3.22:3.22] ADD
      [3.23:3.25] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-sub
    rule: lex.longest-match
    source: |
      -= -, -&& -|| -! -== -!= ->
      -< ->= -<= -+ -- -* -/ -%
      -^ -( -) -x -if -'c' -"s"
    dump: |
      [1.1:1.1] SUB
      [1.2:1.2] ASSIGN
      [1.4:1.4] SUB
      [1.5:1.5] COMMA
      [1.7:1.7] SUB
      [1.8:1.9] AND
      [1.11:1.11] SUB
      [1.12:1.13] OR
      [1.15:1.15] SUB
      [1.16:1.16] NOT
      [1.18:1.18] SUB
      [1.19:1.20] EQU
      [1.22:1.22] SUB
      [1.23:1.24] NEQ
      [1.26:1.26] SUB
      [1.27:1.27] GTH
      [2.1:2.1] SUB
      [2.2:2.2] LTH
      [2.4:2.4] SUB
      [2.5:2.6] GEQ
      [2.8:2.8] SUB
      [2.9:2.10] LEQ
      [2.12:2.12] SUB
      [2.13:2.13] ADD
      [2.15:2.15] SUB
      [2.16:2.16] SUB
      [2.18:2.18] SUB
      [2.19:2.19] MUL
      [2.21:2.21] SUB
      [2.22:2.22] DIV
      [2.24:2.24] SUB
      [2.25:2.25] MOD
      [3.1:3.1] SUB
      [3.2:3.2] PTR
      [3.4:3.4] SUB
      [3.5:3.5] LPAREN
      [3.7:3.7] SUB
      [3.8:3.8] RPAREN
      [3.10:3.10] SUB
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] SUB
      [3.14:3.15] IF
      [3.17:3.17] SUB
      [3.18:3.20] CHARCONST('c')
      [3.22:3.22] SUB
      [3.23:3.25] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-mul
    rule: lex.longest-match
    source: |
      *= *, *&& *|| *! *== *!= *>
      *< *>= *<= *+ *- ** */ *%
      *^ *( *) *x *if *7 *'c' *"s"
    dump: |
      [1.1:1.1] MUL
      [1.2:1.2] ASSIGN
      [1.4:1.4] MUL
      [1.5:1.5] COMMA
      [1.7:1.7] MUL
      [1.8:1.9] AND
      [1.11:1.11] MUL
      [1.12:1.13] OR
      [1.15:1.15] MUL
      [1.16:1.16] NOT
      [1.18:1.18] MUL
      [1.19:1.20] EQU
      [1.22:1.22] MUL
      [1.23:1.24] NEQ
      [1.26:1.26] MUL
      [1.27:1.27] GTH
      [2.1:2.1] MUL
      [2.2:2.2] LTH
      [2.4:2.4] MUL
      [2.5:2.6] GEQ
      [2.8:2.8] MUL
      [2.9:2.10] LEQ
      [2.12:2.12] MUL
      [2.13:2.13] ADD
      [2.15:2.15] MUL
      [2.16:2.16] SUB
      [2.18:2.18] MUL
      [2.19:2.19] MUL
      [2.21:2.21] MUL
      [2.22:2.22] DIV
      [2.24:2.24] MUL
      [2.25:2.25] MOD
      [3.1:3.1] MUL
      [3.2:3.2] PTR
      [3.4:3.4] MUL
      [3.5:3.5] LPAREN
      [3.7:3.7] MUL
      [3.8:3.8] RPAREN
      [3.10:3.10] MUL
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] MUL
      [3.14:3.15] IF
      [3.17:3.17] MUL
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] MUL
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] MUL
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-div
    rule: lex.longest-match
    source: |
      /= /, /&& /|| /! /== /!= />
      /< />= /<= /+ /- /* // /%
      /^ /( /) /x /if /7 /'c' /"s"
    dump: |
      [1.1:1.1] DIV
      [1.2:1.2] ASSIGN
      [1.4:1.4] DIV
      [1.5:1.5] COMMA
      [1.7:1.7] DIV
      [1.8:1.9] AND
      [1.11:1.11] DIV
      [1.12:1.13] OR
      [1.15:1.15] DIV
      [1.16:1.16] NOT
      [1.18:1.18] DIV
      [1.19:1.20] EQU
      [1.22:1.22] DIV
      [1.23:1.24] NEQ
      [1.26:1.26] DIV
      [1.27:1.27] GTH
      [2.1:2.1] DIV
      [2.2:2.2] LTH
      [2.4:2.4] DIV
      [2.5:2.6] GEQ
      [2.8:2.8] DIV
      [2.9:2.10] LEQ
      [2.12:2.12] DIV
      [2.13:2.13] ADD
      [2.15:2.15] DIV
      [2.16:2.16] SUB
      [2.18:2.18] DIV
      [2.19:2.19] MUL
      [2.21:2.21] DIV
      [2.22:2.22] DIV
      [2.24:2.24] DIV
      [2.25:2.25] MOD
      [3.1:3.1] DIV
      [3.2:3.2] PTR
      [3.4:3.4] DIV
      [3.5:3.5] LPAREN
      [3.7:3.7] DIV
      [3.8:3.8] RPAREN
      [3.10:3.10] DIV
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] DIV
      [3.14:3.15] IF
      [3.17:3.17] DIV
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] DIV
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] DIV
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-mod
    rule: lex.longest-match
    source: |
      %= %, %&& %|| %! %== %!= %>
      %< %>= %<= %+ %- %* %/ %%
      %^ %( %) %x %if %7 %'c' %"s"
    dump: |
      [1.1:1.1] MOD
      [1.2:1.2] ASSIGN
      [1.4:1.4] MOD
      [1.5:1.5] COMMA
      [1.7:1.7] MOD
      [1.8:1.9] AND
      [1.11:1.11] MOD
      [1.12:1.13] OR
      [1.15:1.15] MOD
      [1.16:1.16] NOT
      [1.18:1.18] MOD
      [1.19:1.20] EQU
      [1.22:1.22] MOD
      [1.23:1.24] NEQ
      [1.26:1.26] MOD
      [1.27:1.27] GTH
      [2.1:2.1] MOD
      [2.2:2.2] LTH
      [2.4:2.4] MOD
      [2.5:2.6] GEQ
      [2.8:2.8] MOD
      [2.9:2.10] LEQ
      [2.12:2.12] MOD
      [2.13:2.13] ADD
      [2.15:2.15] MOD
      [2.16:2.16] SUB
      [2.18:2.18] MOD
      [2.19:2.19] MUL
      [2.21:2.21] MOD
      [2.22:2.22] DIV
      [2.24:2.24] MOD
      [2.25:2.25] MOD
      [3.1:3.1] MOD
      [3.2:3.2] PTR
      [3.4:3.4] MOD
      [3.5:3.5] LPAREN
      [3.7:3.7] MOD
      [3.8:3.8] RPAREN
      [3.10:3.10] MOD
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] MOD
      [3.14:3.15] IF
      [3.17:3.17] MOD
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] MOD
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] MOD
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-ptr
    rule: lex.longest-match
    source: |
      ^= ^, ^&& ^|| ^! ^== ^!= ^>
      ^< ^>= ^<= ^+ ^- ^* ^/ ^%
      ^^ ^( ^) ^x ^if ^7 ^'c' ^"s"
    dump: |
      [1.1:1.1] PTR
      [1.2:1.2] ASSIGN
      [1.4:1.4] PTR
      [1.5:1.5] COMMA
      [1.7:1.7] PTR
      [1.8:1.9] AND
      [1.11:1.11] PTR
      [1.12:1.13] OR
      [1.15:1.15] PTR
      [1.16:1.16] NOT
      [1.18:1.18] PTR
      [1.19:1.20] EQU
      [1.22:1.22] PTR
      [1.23:1.24] NEQ
      [1.26:1.26] PTR
      [1.27:1.27] GTH
      [2.1:2.1] PTR
      [2.2:2.2] LTH
      [2.4:2.4] PTR
      [2.5:2.6] GEQ
      [2.8:2.8] PTR
      [2.9:2.10] LEQ
      [2.12:2.12] PTR
      [2.13:2.13] ADD
      [2.15:2.15] PTR
      [2.16:2.16] SUB
      [2.18:2.18] PTR
      [2.19:2.19] MUL
      [2.21:2.21] PTR
      [2.22:2.22] DIV
      [2.24:2.24] PTR
      [2.25:2.25] MOD
      [3.1:3.1] PTR
      [3.2:3.2] PTR
      [3.4:3.4] PTR
      [3.5:3.5] LPAREN
      [3.7:3.7] PTR
      [3.8:3.8] RPAREN
      [3.10:3.10] PTR
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] PTR
      [3.14:3.15] IF
      [3.17:3.17] PTR
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] PTR
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] PTR
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-lparen
    rule: lex.longest-match
    source: |
      (= (, (&& (|| (! (== (!= (>
      (< (>= (<= (+ (- (* (/ (%
      (^ (( () (x (if (7 ('c' ("s"
    dump: |
      [1.1:1.1] LPAREN
      [1.2:1.2] ASSIGN
      [1.4:1.4] LPAREN
      [1.5:1.5] COMMA
      [1.7:1.7] LPAREN
      [1.8:1.9] AND
      [1.11:1.11] LPAREN
      [1.12:1.13] OR
      [1.15:1.15] LPAREN
      [1.16:1.16] NOT
      [1.18:1.18] LPAREN
      [1.19:1.20] EQU
      [1.22:1.22] LPAREN
      [1.23:1.24] NEQ
      [1.26:1.26] LPAREN
      [1.27:1.27] GTH
      [2.1:2.1] LPAREN
      [2.2:2.2] LTH
      [2.4:2.4] LPAREN
      [2.5:2.6] GEQ
      [2.8:2.8] LPAREN
      [2.9:2.10] LEQ
      [2.12:2.12] LPAREN
      [2.13:2.13] ADD
      [2.15:2.15] LPAREN
      [2.16:2.16] SUB
      [2.18:2.18] LPAREN
      [2.19:2.19] MUL
      [2.21:2.21] LPAREN
      [2.22:2.22] DIV
      [2.24:2.24] LPAREN
      [2.25:2.25] MOD
      [3.1:3.1] LPAREN
      [3.2:3.2] PTR
      [3.4:3.4] LPAREN
      [3.5:3.5] LPAREN
      [3.7:3.7] LPAREN
      [3.8:3.8] RPAREN
      [3.10:3.10] LPAREN
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] LPAREN
      [3.14:3.15] IF
      [3.17:3.17] LPAREN
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] LPAREN
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] LPAREN
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-rparen
    rule: lex.longest-match
    source: |
      )= ), )&& )|| )! )== )!= )>
      )< )>= )<= )+ )- )* )/ )%
      )^ )( )) )x )if )7 )'c' )"s"
    dump: |
      [1.1:1.1] RPAREN
      [1.2:1.2] ASSIGN
      [1.4:1.4] RPAREN
      [1.5:1.5] COMMA
      [1.7:1.7] RPAREN
      [1.8:1.9] AND
      [1.11:1.11] RPAREN
      [1.12:1.13] OR
      [1.15:1.15] RPAREN
      [1.16:1.16] NOT
      [1.18:1.18] RPAREN
      [1.19:1.20] EQU
      [1.22:1.22] RPAREN
      [1.23:1.24] NEQ
      [1.26:1.26] RPAREN
      [1.27:1.27] GTH
      [2.1:2.1] RPAREN
      [2.2:2.2] LTH
      [2.4:2.4] RPAREN
      [2.5:2.6] GEQ
      [2.8:2.8] RPAREN
      [2.9:2.10] LEQ
      [2.12:2.12] RPAREN
      [2.13:2.13] ADD
      [2.15:2.15] RPAREN
      [2.16:2.16] SUB
      [2.18:2.18] RPAREN
      [2.19:2.19] MUL
      [2.21:2.21] RPAREN
      [2.22:2.22] DIV
      [2.24:2.24] RPAREN
      [2.25:2.25] MOD
      [3.1:3.1] RPAREN
      [3.2:3.2] PTR
      [3.4:3.4] RPAREN
      [3.5:3.5] LPAREN
      [3.7:3.7] RPAREN
      [3.8:3.8] RPAREN
      [3.10:3.10] RPAREN
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] RPAREN
      [3.14:3.15] IF
      [3.17:3.17] RPAREN
      [3.18:3.18] INTCONST(7)
      [3.20:3.20] RPAREN
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] RPAREN
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-name
    rule: lex.longest-match
    source: |
      x= x, x&& x|| x! x== x!= x>
      x< x>= x<= x+ x- x* x/ x%
      x^ x( x) xx xif x7 x'c' x"s"
    dump: |
      [1.1:1.1] IDENTIFIER(x)
      [1.2:1.2] ASSIGN
      [1.4:1.4] IDENTIFIER(x)
      [1.5:1.5] COMMA
      [1.7:1.7] IDENTIFIER(x)
      [1.8:1.9] AND
      [1.11:1.11] IDENTIFIER(x)
      [1.12:1.13] OR
      [1.15:1.15] IDENTIFIER(x)
      [1.16:1.16] NOT
      [1.18:1.18] IDENTIFIER(x)
      [1.19:1.20] EQU
      [1.22:1.22] IDENTIFIER(x)
      [1.23:1.24] NEQ
      [1.26:1.26] IDENTIFIER(x)
      [1.27:1.27] GTH
      [2.1:2.1] IDENTIFIER(x)
      [2.2:2.2] LTH
      [2.4:2.4] IDENTIFIER(x)
      [2.5:2.6] GEQ
      [2.8:2.8] IDENTIFIER(x)
      [2.9:2.10] LEQ
      [2.12:2.12] IDENTIFIER(x)
      [2.13:2.13] ADD
      [2.15:2.15] IDENTIFIER(x)
      [2.16:2.16] SUB
      [2.18:2.18] IDENTIFIER(x)
      [2.19:2.19] MUL
      [2.21:2.21] IDENTIFIER(x)
      [2.22:2.22] DIV
      [2.24:2.24] IDENTIFIER(x)
      [2.25:2.25] MOD
      [3.1:3.1] IDENTIFIER(x)
      [3.2:3.2] PTR
      [3.4:3.4] IDENTIFIER(x)
      [3.5:3.5] LPAREN
      [3.7:3.7] IDENTIFIER(x)
      [3.8:3.8] RPAREN
      [3.10:3.11] IDENTIFIER(xx)
      [3.13:3.15] IDENTIFIER(xif)
      [3.17:3.18] IDENTIFIER(x7)
      [3.20:3.20] IDENTIFIER(x)
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] IDENTIFIER(x)
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-keyword
    rule: lex.longest-match
    source: |
      if= if, if&& if|| if! if== if!= if>
      if< if>= if<= if+ if- if* if/ if%
      if^ if( if) ifx ifif if7 if'c' if"s"
    dump: |
      [1.1:1.2] IF
      [1.3:1.3] ASSIGN
      [1.5:1.6] IF
      [1.7:1.7] COMMA
      [1.9:1.10] IF
      [1.11:1.12] AND
      [1.14:1.15] IF
      [1.16:1.17] OR
      [1.19:1.20] IF
      [1.21:1.21] NOT
      [1.23:1.24] IF
      [1.25:1.26] EQU
      [1.28:1.29] IF
      [1.30:1.31] NEQ
      [1.33:1.34] IF
      [1.35:1.35] GTH
      [2.1:2.2] IF
      [2.3:2.3] LTH
      [2.5:2.6] IF
      [2.7:2.8] GEQ
      [2.10:2.11] IF
      [2.12:2.13] LEQ
      [2.15:2.16] IF
      [2.17:2.17] ADD
      [2.19:2.20] IF
      [2.21:2.21] SUB
      [2.23:2.24] IF
      [2.25:2.25] MUL
      [2.27:2.28] IF
      [2.29:2.29] DIV
      [2.31:2.32] IF
      [2.33:2.33] MOD
      [3.1:3.2] IF
      [3.3:3.3] PTR
      [3.5:3.6] IF
      [3.7:3.7] LPAREN
      [3.9:3.10] IF
      [3.11:3.11] RPAREN
      [3.13:3.15] IDENTIFIER(ifx)
      [3.17:3.20] IDENTIFIER(ifif)
      [3.22:3.24] IDENTIFIER(if7)
      [3.26:3.27] IF
      [3.28:3.30] CHARCONST('c')
      [3.32:3.33] IF
      [3.34:3.36] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-integer
    rule: lex.longest-match
    source: |
      7= 7, 7&& 7|| 7! 7== 7!= 7>
      7< 7>= 7<= 7+ 7- 7* 7/ 7%
      7^ 7( 7) 7x 7if 77 7'c' 7"s"
    dump: |
      [1.1:1.1] INTCONST(7)
      [1.2:1.2] ASSIGN
      [1.4:1.4] INTCONST(7)
      [1.5:1.5] COMMA
      [1.7:1.7] INTCONST(7)
      [1.8:1.9] AND
      [1.11:1.11] INTCONST(7)
      [1.12:1.13] OR
      [1.15:1.15] INTCONST(7)
      [1.16:1.16] NOT
      [1.18:1.18] INTCONST(7)
      [1.19:1.20] EQU
      [1.22:1.22] INTCONST(7)
      [1.23:1.24] NEQ
      [1.26:1.26] INTCONST(7)
      [1.27:1.27] GTH
      [2.1:2.1] INTCONST(7)
      [2.2:2.2] LTH
      [2.4:2.4] INTCONST(7)
      [2.5:2.6] GEQ
      [2.8:2.8] INTCONST(7)
      [2.9:2.10] LEQ
      [2.12:2.12] INTCONST(7)
      [2.13:2.13] ADD
      [2.15:2.15] INTCONST(7)
      [2.16:2.16] SUB
      [2.18:2.18] INTCONST(7)
      [2.19:2.19] MUL
      [2.21:2.21] INTCONST(7)
      [2.22:2.22] DIV
      [2.24:2.24] INTCONST(7)
      [2.25:2.25] MOD
      [3.1:3.1] INTCONST(7)
      [3.2:3.2] PTR
      [3.4:3.4] INTCONST(7)
      [3.5:3.5] LPAREN
      [3.7:3.7] INTCONST(7)
      [3.8:3.8] RPAREN
      [3.10:3.10] INTCONST(7)
      [3.11:3.11] IDENTIFIER(x)
      [3.13:3.13] INTCONST(7)
      [3.14:3.15] IF
      [3.17:3.18] INTCONST(77)
      [3.20:3.20] INTCONST(7)
      [3.21:3.23] CHARCONST('c')
      [3.25:3.25] INTCONST(7)
      [3.26:3.28] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-char
    rule: lex.longest-match
    source: |
      'c'= 'c', 'c'&& 'c'|| 'c'! 'c'== 'c'!= 'c'>
      'c'< 'c'>= 'c'<= 'c'+ 'c'- 'c'* 'c'/ 'c'%
      'c'^ 'c'( 'c') 'c'x 'c'if 'c'7 'c''c' 'c'"s"
    dump: |
      [1.1:1.3] CHARCONST('c')
      [1.4:1.4] ASSIGN
      [1.6:1.8] CHARCONST('c')
      [1.9:1.9] COMMA
      [1.11:1.13] CHARCONST('c')
      [1.14:1.15] AND
      [1.17:1.19] CHARCONST('c')
      [1.20:1.21] OR
      [1.23:1.25] CHARCONST('c')
      [1.26:1.26] NOT
      [1.28:1.30] CHARCONST('c')
      [1.31:1.32] EQU
      [1.34:1.36] CHARCONST('c')
      [1.37:1.38] NEQ
      [1.40:1.42] CHARCONST('c')
      [1.43:1.43] GTH
      [2.1:2.3] CHARCONST('c')
      [2.4:2.4] LTH
      [2.6:2.8] CHARCONST('c')
      [2.9:2.10] GEQ
      [2.12:2.14] CHARCONST('c')
      [2.15:2.16] LEQ
      [2.18:2.20] CHARCONST('c')
      [2.21:2.21] ADD
      [2.23:2.25] CHARCONST('c')
      [2.26:2.26] SUB
      [2.28:2.30] CHARCONST('c')
      [2.31:2.31] MUL
      [2.33:2.35] CHARCONST('c')
      [2.36:2.36] DIV
      [2.38:2.40] CHARCONST('c')
      [2.41:2.41] MOD
      [3.1:3.3] CHARCONST('c')
      [3.4:3.4] PTR
      [3.6:3.8] CHARCONST('c')
      [3.9:3.9] LPAREN
      [3.11:3.13] CHARCONST('c')
      [3.14:3.14] RPAREN
      [3.16:3.18] CHARCONST('c')
      [3.19:3.19] IDENTIFIER(x)
      [3.21:3.23] CHARCONST('c')
      [3.24:3.25] IF
      [3.27:3.29] CHARCONST('c')
      [3.30:3.30] INTCONST(7)
      [3.32:3.34] CHARCONST('c')
      [3.35:3.37] CHARCONST('c')
      [3.39:3.41] CHARCONST('c')
      [3.42:3.44] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: longest-match-after-string
    rule: lex.longest-match
    source: |
      "s"= "s", "s"&& "s"|| "s"! "s"== "s"!= "s">
      "s"< "s">= "s"<= "s"+ "s"- "s"* "s"/ "s"%
      "s"^ "s"( "s") "s"x "s"if "s"7 "s"'c' "s""s"
    dump: |
      [1.1:1.3] STRINGCONST("s")
      [1.4:1.4] ASSIGN
      [1.6:1.8] STRINGCONST("s")
      [1.9:1.9] COMMA
      [1.11:1.13] STRINGCONST("s")
      [1.14:1.15] AND
      [1.17:1.19] STRINGCONST("s")
      [1.20:1.21] OR
      [1.23:1.25] STRINGCONST("s")
      [1.26:1.26] NOT
      [1.28:1.30] STRINGCONST("s")
      [1.31:1.32] EQU
      [1.34:1.36] STRINGCONST("s")
      [1.37:1.38] NEQ
      [1.40:1.42] STRINGCONST("s")
      [1.43:1.43] GTH
      [2.1:2.3] STRINGCONST("s")
      [2.4:2.4] LTH
      [2.6:2.8] STRINGCONST("s")
      [2.9:2.10] GEQ
      [2.12:2.14] STRINGCONST("s")
      [2.15:2.16] LEQ
      [2.18:2.20] STRINGCONST("s")
      [2.21:2.21] ADD
      [2.23:2.25] STRINGCONST("s")
      [2.26:2.26] SUB
      [2.28:2.30] STRINGCONST("s")
      [2.31:2.31] MUL
      [2.33:2.35] STRINGCONST("s")
      [2.36:2.36] DIV
      [2.38:2.40] STRINGCONST("s")
      [2.41:2.41] MOD
      [3.1:3.3] STRINGCONST("s")
      [3.4:3.4] PTR
      [3.6:3.8] STRINGCONST("s")
      [3.9:3.9] LPAREN
      [3.11:3.13] STRINGCONST("s")
      [3.14:3.14] RPAREN
      [3.16:3.18] STRINGCONST("s")
      [3.19:3.19] IDENTIFIER(x)
      [3.21:3.23] STRINGCONST("s")
      [3.24:3.25] IF
      [3.27:3.29] STRINGCONST("s")
      [3.30:3.30] INTCONST(7)
      [3.32:3.34] STRINGCONST("s")
      [3.35:3.37] CHARCONST('c')
      [3.39:3.41] STRINGCONST("s")
      [3.42:3.44] STRINGCONST("s")
      [0.0:0.0] EOF

  - name: sign-minus-spec
    rule: lex.sign
    dialect: spec
    source: |
      -1
    dump: |
      [1.1:1.2] INTCONST(-1)
      [0.0:0.0] EOF

  - name: sign-minus-course
    rule: lex.sign
    dialect: course
    source: |
      -1
    dump: |
      [1.1:1.1] SUB
      [1.2:1.2] INTCONST(1)
      [0.0:0.0] EOF

  - name: sign-plus-spec
    rule: lex.sign
    dialect: spec
    source: |
      +25
    dump: |
      [1.1:1.3] INTCONST(+25)
      [0.0:0.0] EOF

  - name: sign-plus-course
    rule: lex.sign
    dialect: course
    source: |
      +25
    dump: |
      [1.1:1.1] ADD
      [1.2:1.3] INTCONST(25)
      [0.0:0.0] EOF

  - name: sign-after-operand-spec
    rule: lex.sign
    dialect: spec
    source: |
      n-1 2+3 --4
    dump: |
      [1.1:1.1] IDENTIFIER(n)
      [1.2:1.3] INTCONST(-1)
      [1.5:1.5] INTCONST(2)
      [1.6:1.7] INTCONST(+3)
      [1.9:1.9] SUB
      [1.10:1.11] INTCONST(-4)
      [0.0:0.0] EOF

  - name: sign-after-operand-course
    rule: lex.sign
    dialect: course
    source: |
      n-1 2+3 --4
    dump: |
      [1.1:1.1] IDENTIFIER(n)
      [1.2:1.2] SUB
      [1.3:1.3] INTCONST(1)
      [1.5:1.5] INTCONST(2)
      [1.6:1.6] ADD
      [1.7:1.7] INTCONST(3)
      [1.9:1.9] SUB
      [1.10:1.10] SUB
      [1.11:1.11] INTCONST(4)
      [0.0:0.0] EOF

  - name: sign-apart
    rule: lex.sign
    source: |
      - 1 + 2 -a +(
    dump: |
      [1.1:1.1] SUB
      [1.3:1.3] INTCONST(1)
      [1.5:1.5] ADD
      [1.7:1.7] INTCONST(2)
      [1.9:1.9] SUB
      [1.10:1.10] IDENTIFIER(a)
      [1.12:1.12] ADD
      [1.13:1.13] LPAREN
      [0.0:0.0] EOF
