# Sizes and first words of variables.
language: pins24
phase: frames
cases:
  - name: size-integer
    rule: frames.size
    source: |
      var x = 5
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.9] size=4 inits=5
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(5) [1.9:1.9]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: size-char
    rule: frames.size
    source: |
      var x = 'a'
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.11] size=4 inits=97
          Inits:
            Init 1* [1.9:1.11]
              AtomExpr CHRCONST('a') [1.9:1.11]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: size-list
    rule: frames.size
    source: |
      var x = 5, 'a', 7
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.17] size=12 inits=5,97,7
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(5) [1.9:1.9]
            Init 1* [1.12:1.14]
              AtomExpr CHRCONST('a') [1.12:1.14]
            Init 1* [1.17:1.17]
              AtomExpr INTCONST(7) [1.17:1.17]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: size-empty
    rule: frames.empty-size
    source: |
      var x =
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.7] size=4 inits=0
          Inits:
            Init 1* [0.0:0.0]
              AtomExpr INTCONST(0) [0.0:0.0]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: size-several
    rule: frames.size
    source: |
      var a = 1, 2
      var b = 3
      var c = 4, 5, 6
      fun main() = 1
    dump: |
      Program:
        VarDef a [1.1:1.12] size=8 inits=1,2
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
            Init 1* [1.12:1.12]
              AtomExpr INTCONST(2) [1.12:1.12]
        VarDef b [2.1:2.9] size=4 inits=3
          Inits:
            Init 1* [2.9:2.9]
              AtomExpr INTCONST(3) [2.9:2.9]
        VarDef c [3.1:3.15] size=12 inits=4,5,6
          Inits:
            Init 1* [3.9:3.9]
              AtomExpr INTCONST(4) [3.9:3.9]
            Init 1* [3.12:3.12]
              AtomExpr INTCONST(5) [3.12:3.12]
            Init 1* [3.15:3.15]
              AtomExpr INTCONST(6) [3.15:3.15]
        FunDef main [4.1:4.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [4.14:4.14]
              AtomExpr INTCONST(1) [4.14:4.14]

  - name: size-eleven-words
    rule: frames.size
    source: |
      var x = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
      fun main() = 1
    dump: |
      Program:
        VarDef x [1.1:1.41] size=44 inits=1,2,3,4,5,6,7,8,9,10...
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
            Init 1* [1.12:1.12]
              AtomExpr INTCONST(2) [1.12:1.12]
            Init 1* [1.15:1.15]
              AtomExpr INTCONST(3) [1.15:1.15]
            Init 1* [1.18:1.18]
              AtomExpr INTCONST(4) [1.18:1.18]
            Init 1* [1.21:1.21]
              AtomExpr INTCONST(5) [1.21:1.21]
            Init 1* [1.24:1.24]
              AtomExpr INTCONST(6) [1.24:1.24]
            Init 1* [1.27:1.27]
              AtomExpr INTCONST(7) [1.27:1.27]
            Init 1* [1.30:1.30]
              AtomExpr INTCONST(8) [1.30:1.30]
            Init 1* [1.33:1.33]
              AtomExpr INTCONST(9) [1.33:1.33]
            Init 1* [1.36:1.37]
              AtomExpr INTCONST(10) [1.36:1.37]
            Init 1* [1.40:1.41]
              AtomExpr INTCONST(11) [1.40:1.41]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: string-size-plain
    rule: frames.string-size
    hint: A string has no terminator.
    source: |
      var s = "abc"
      fun main() = 1
    dump: |
      Program:
        VarDef s [1.1:1.13] size=12 inits=97,98,99
          Inits:
            Init 1* [1.9:1.13]
              AtomExpr STRCONST("abc") [1.9:1.13]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: string-size-escapes
    rule: frames.string-size
    hint: Count the characters that the string stands for, not those written.
    source: |
      var s = "\n\\\""
      fun main() = 1
    dump: |
      Program:
        VarDef s [1.1:1.16] size=12 inits=10,92,34
          Inits:
            Init 1* [1.9:1.16]
              AtomExpr STRCONST("\n\\\"") [1.9:1.16]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: string-size-hex-escapes
    rule: frames.string-size
    hint: The two digits are hexadecimal, and the escape is one character.
    source: |
      var s = "\41\00"
      fun main() = 1
    dump: |
      Program:
        VarDef s [1.1:1.16] size=8 inits=65,0
          Inits:
            Init 1* [1.9:1.16]
              AtomExpr STRCONST("\41\00") [1.9:1.16]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: string-size-empty
    rule: frames.string-size
    source: |
      var s = "", 7
      fun main() = 1
    dump: |
      Program:
        VarDef s [1.1:1.13] size=4 inits=7
          Inits:
            Init 1* [1.9:1.10]
              AtomExpr STRCONST("") [1.9:1.10]
            Init 1* [1.13:1.13]
              AtomExpr INTCONST(7) [1.13:1.13]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: string-size-among-others
    rule: frames.string-size
    source: |
      var s = 1, "ab", 'c', "de"
      fun main() = 1
    dump: |
      Program:
        VarDef s [1.1:1.26] size=24 inits=1,97,98,99,100,101
          Inits:
            Init 1* [1.9:1.9]
              AtomExpr INTCONST(1) [1.9:1.9]
            Init 1* [1.12:1.15]
              AtomExpr STRCONST("ab") [1.12:1.15]
            Init 1* [1.18:1.20]
              AtomExpr CHRCONST('c') [1.18:1.20]
            Init 1* [1.23:1.26]
              AtomExpr STRCONST("de") [1.23:1.26]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: repeat-size-integer
    rule: frames.repeat-size
    source: |
      var a = 3 * 7
      fun main() = 1
    dump: |
      Program:
        VarDef a [1.1:1.13] size=12 inits=7,7,7
          Inits:
            Init 3* [1.9:1.13]
              AtomExpr INTCONST(7) [1.13:1.13]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: repeat-size-string
    rule: frames.repeat-size
    hint: The whole string is repeated.
    source: |
      var a = 3 * "ab"
      fun main() = 1
    dump: |
      Program:
        VarDef a [1.1:1.16] size=24 inits=97,98,97,98,97,98
          Inits:
            Init 3* [1.9:1.16]
              AtomExpr STRCONST("ab") [1.13:1.16]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: repeat-size-zero-times
    rule: frames.repeat-size
    source: |
      var a = 0 * 7, 8
      fun main() = 1
    dump: |
      Program:
        VarDef a [1.1:1.16] size=4 inits=8
          Inits:
            Init 0* [1.9:1.13]
              AtomExpr INTCONST(7) [1.13:1.13]
            Init 1* [1.16:1.16]
              AtomExpr INTCONST(8) [1.16:1.16]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: repeat-size-several
    rule: frames.repeat-size
    source: |
      var a = 2 * 5, 6, 3 * 'x'
      fun main() = 1
    dump: |
      Program:
        VarDef a [1.1:1.25] size=24 inits=5,5,6,120,120,120
          Inits:
            Init 2* [1.9:1.13]
              AtomExpr INTCONST(5) [1.13:1.13]
            Init 1* [1.16:1.16]
              AtomExpr INTCONST(6) [1.16:1.16]
            Init 3* [1.19:1.25]
              AtomExpr CHRCONST('x') [1.23:1.25]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]

  - name: repeat-size-large
    rule: frames.repeat-size
    source: |
      var a = 1000 * 0
      fun main() = 1
    dump: |
      Program:
        VarDef a [1.1:1.16] size=4000 inits=0,0,0,0,0,0,0,0,0,0...
          Inits:
            Init 1000* [1.9:1.16]
              AtomExpr INTCONST(0) [1.16:1.16]
        FunDef main [2.1:2.14] depth=1 parsSize=4 varsSize=8
          Pars:
          Stmts:
            ExprStmt [2.14:2.14]
              AtomExpr INTCONST(1) [2.14:2.14]
