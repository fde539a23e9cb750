# Expressions, with which are constant and which have an address.
language: prev25
phase: types
cases:
  - name: constants
    rule: type.constant
    source: |
      fun main():int =
        1, 'a', true, false, "s", null,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.3]
              AtomExpr 1 [2.3:2.3] const type=int
            ExprStmt [2.6:2.8]
              AtomExpr 'a' [2.6:2.8] const type=char
            ExprStmt [2.11:2.14]
              AtomExpr true [2.11:2.14] const type=bool
            ExprStmt [2.17:2.21]
              AtomExpr false [2.17:2.21] const type=bool
            ExprStmt [2.24:2.26]
              AtomExpr "s" [2.24:2.26] const type=^char
            ExprStmt [2.29:2.32]
              AtomExpr null [2.29:2.32] const type=^void
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: string-as-pointer
    rule: type.constant
    source: |
      var s:^char var c:char
      fun main():int =
        s = "a",
        return 0
    dump: |
      Program:
        VarDefn s [1.1:1.11] type=^char
          PtrType [1.7:1.11] type=^char
            AtomType CHAR [1.8:1.11] type=char
        VarDefn c [1.13:1.22] type=char
          AtomType CHAR [1.19:1.22] type=char
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.9]
              NameExpr s [3.3:3.3] def@[1.1:1.11] lval type=^char
              AtomExpr "a" [3.7:3.9] const type=^char
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: string-as-char
    rule: type.constant
    source: |
      var s:^char var c:char
      fun main():int =
        c = "a",
        return 0
    error: {line: 3}
    twin: |
      var s:^char var c:char
      fun main():int =
        s = "a",
        return 0

  - name: char-as-string
    rule: type.constant
    source: |
      var s:^char
      fun main():int =
        s = 'a',
        return 0
    error: {line: 3}
    twin: |
      var s:^char
      fun main():int =
        s = "a",
        return 0

  - name: minus
    rule: type.sign
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        -i, -(1),
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.4]
              PfxExpr SUB [3.3:3.4] type=int
                NameExpr i [3.4:3.4] def@[1.1:1.9] lval type=int
            ExprStmt [3.7:3.10]
              PfxExpr SUB [3.7:3.10] const type=int
                AtomExpr 1 [3.8:3.10] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: minus-of-char
    rule: type.sign
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        -c, -(1),
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        -i, -(1),
        return 0

  - name: plus
    rule: type.sign
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        +i,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.4]
              PfxExpr ADD [3.3:3.4] type=int
                NameExpr i [3.4:3.4] def@[1.1:1.9] lval type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: plus-of-bool
    rule: type.sign
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        +b,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        +i,
        return 0

  - name: not
    rule: type.sign
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        !b, !true,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.4]
              PfxExpr NOT [3.3:3.4] type=bool
                NameExpr b [3.4:3.4] def@[1.22:1.31] lval type=bool
            ExprStmt [3.7:3.11]
              PfxExpr NOT [3.7:3.11] const type=bool
                AtomExpr true [3.8:3.11] const type=bool
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: not-of-int
    rule: type.sign
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        !i, !true,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        !b, !true,
        return 0

  - name: and
    rule: type.logic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        b & true, true & false,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.10]
              BinExpr AND [3.3:3.10] type=bool
                NameExpr b [3.3:3.3] def@[1.22:1.31] lval type=bool
                AtomExpr true [3.7:3.10] const type=bool
            ExprStmt [3.13:3.24]
              BinExpr AND [3.13:3.24] const type=bool
                AtomExpr true [3.13:3.16] const type=bool
                AtomExpr false [3.20:3.24] const type=bool
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: and-of-ints
    rule: type.logic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        i & 1, true & false,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        b & true, true & false,
        return 0

  - name: or
    rule: type.logic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        b | b,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.7]
              BinExpr OR [3.3:3.7] type=bool
                NameExpr b [3.3:3.3] def@[1.22:1.31] lval type=bool
                NameExpr b [3.7:3.7] def@[1.22:1.31] lval type=bool
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: or-with-an-int
    rule: type.logic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        b | i,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        b | b,
        return 0

  - name: sum
    rule: type.arithmetic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        i + i, 1 - 2,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.7]
              BinExpr ADD [3.3:3.7] type=int
                NameExpr i [3.3:3.3] def@[1.1:1.9] lval type=int
                NameExpr i [3.7:3.7] def@[1.1:1.9] lval type=int
            ExprStmt [3.10:3.14]
              BinExpr SUB [3.10:3.14] const type=int
                AtomExpr 1 [3.10:3.10] const type=int
                AtomExpr 2 [3.14:3.14] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: sum-of-chars
    rule: type.arithmetic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        c + c, 1 - 2,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        i + i, 1 - 2,
        return 0

  - name: product
    rule: type.arithmetic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        2 * i, 6 / 3 % 2,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.7]
              BinExpr MUL [3.3:3.7] type=int
                AtomExpr 2 [3.3:3.3] const type=int
                NameExpr i [3.7:3.7] def@[1.1:1.9] lval type=int
            ExprStmt [3.10:3.18]
              BinExpr MOD [3.10:3.18] const type=int
                BinExpr DIV [3.10:3.14] const type=int
                  AtomExpr 6 [3.10:3.10] const type=int
                  AtomExpr 3 [3.14:3.14] const type=int
                AtomExpr 2 [3.18:3.18] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: product-with-a-bool
    rule: type.arithmetic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        2 * b, 6 / 3 % 2,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        2 * i, 6 / 3 % 2,
        return 0

  - name: sum-with-a-pointer
    rule: type.arithmetic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        p + 8,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        i + 8,
        return 0

  - name: remainder-of-a-char
    rule: type.arithmetic
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        c % 2,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        i % 2,
        return 0

  - name: compare-chars
    rule: type.comparison
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        c < 'z', 1 == 2,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.9]
              BinExpr LTH [3.3:3.9] type=bool
                NameExpr c [3.3:3.3] def@[1.11:1.20] lval type=char
                AtomExpr 'z' [3.7:3.9] const type=char
            ExprStmt [3.12:3.17]
              BinExpr EQU [3.12:3.17] const type=bool
                AtomExpr 1 [3.12:3.12] const type=int
                AtomExpr 2 [3.17:3.17] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: compare-char-with-int
    rule: type.comparison
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        c < 122, 1 == 2,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        c < 'z', 1 == 2,
        return 0

  - name: compare-pointers
    rule: type.comparison
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        p == ^i, p < p, b >= b,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.9]
              BinExpr EQU [3.3:3.9] type=bool
                NameExpr p [3.3:3.3] def@[1.33:1.42] lval type=^int
                PfxExpr PTR [3.8:3.9] type=^int
                  NameExpr i [3.9:3.9] def@[1.1:1.9] lval type=int
            ExprStmt [3.12:3.16]
              BinExpr LTH [3.12:3.16] type=bool
                NameExpr p [3.12:3.12] def@[1.33:1.42] lval type=^int
                NameExpr p [3.16:3.16] def@[1.33:1.42] lval type=^int
            ExprStmt [3.19:3.24]
              BinExpr GEQ [3.19:3.24] type=bool
                NameExpr b [3.19:3.19] def@[1.22:1.31] lval type=bool
                NameExpr b [3.24:3.24] def@[1.22:1.31] lval type=bool
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: compare-unlike-pointers
    rule: type.comparison
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        p == ^c, p < p, b >= b,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        p == ^i, p < p, b >= b,
        return 0

  - name: compare-with-null
    rule: type.comparison
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        null != p, p == null,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.11]
              BinExpr NEQ [3.3:3.11] type=bool
                AtomExpr null [3.3:3.6] const type=^void
                NameExpr p [3.11:3.11] def@[1.33:1.42] lval type=^int
            ExprStmt [3.14:3.22]
              BinExpr EQU [3.14:3.22] type=bool
                NameExpr p [3.14:3.14] def@[1.33:1.42] lval type=^int
                AtomExpr null [3.19:3.22] const type=^void
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: compare-int-with-null
    rule: type.comparison
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        null != i, p == null,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        null != p, p == null,
        return 0

  - name: compare-functions
    rule: type.comparison
    source: |
      var r:<a:int>
      fun main():int =
        main == main,
        return 0
    dump: |
      Program:
        VarDefn r [1.1:1.13] type=<int>
          StrType [1.7:1.13] type=<int>
            Comps:
              CompDefn a [1.8:1.12] type=int
                AtomType INT [1.10:1.12] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.14]
              BinExpr EQU [3.3:3.14] type=bool
                NameExpr main [3.3:3.6] def@[2.1:4.10] type=():int
                NameExpr main [3.11:3.14] def@[2.1:4.10] type=():int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: compare-structs
    rule: type.comparison
    source: |
      var r:<a:int>
      fun main():int =
        r == r,
        return 0
    error: {line: 3}
    twin: |
      var r:<a:int>
      fun main():int =
        main == main,
        return 0

  - name: compare-voids
    rule: type.comparison
    source: |
      fun f():void
      fun main():int =
        f() == f(),
        return 0
    error: {line: 3}
    twin: |
      fun f():void
      fun main():int =
        main() == main(),
        return 0

  - name: element
    rule: type.element
    source: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        v[i][0],
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.16] type=[2][3]char
          ArrType 2 [1.7:1.16] type=[2][3]char
            ArrType 3 [1.10:1.16] type=[3]char
              AtomType CHAR [1.13:1.16] type=char
        VarDefn p [1.18:1.28] type=^char
          PtrType [1.24:1.28] type=^char
            AtomType CHAR [1.25:1.28] type=char
        VarDefn i [1.30:1.38] type=int
          AtomType INT [1.36:1.38] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.9]
              ArrExpr [3.3:3.9] lval type=char
                ArrExpr [3.3:3.6] lval type=[3]char
                  NameExpr v [3.3:3.3] def@[1.1:1.16] lval type=[2][3]char
                  NameExpr i [3.5:3.5] def@[1.30:1.38] lval type=int
                AtomExpr 0 [3.8:3.8] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: element-by-a-char
    rule: type.element
    source: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        v[i]['a'],
        return 0
    error: {line: 3}
    twin: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        v[i][0],
        return 0

  - name: element-of-a-pointer
    rule: type.element
    source: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        p[0],
        return 0
    error: {line: 3}
    twin: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        v[0],
        return 0

  - name: element-of-an-element
    rule: type.element
    source: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        v[0][0][0],
        return 0
    error: {line: 3}
    twin: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        v[0][0],
        return 0

  - name: element-of-a-cast
    rule: type.element
    source: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        {i:[8]char}[0],
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.16] type=[2][3]char
          ArrType 2 [1.7:1.16] type=[2][3]char
            ArrType 3 [1.10:1.16] type=[3]char
              AtomType CHAR [1.13:1.16] type=char
        VarDefn p [1.18:1.28] type=^char
          PtrType [1.24:1.28] type=^char
            AtomType CHAR [1.25:1.28] type=char
        VarDefn i [1.30:1.38] type=int
          AtomType INT [1.36:1.38] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.16]
              ArrExpr [3.3:3.16] lval type=char
                CastExpr [3.3:3.13] lval type=[8]char
                  NameExpr i [3.4:3.4] def@[1.30:1.38] lval type=int
                  ArrType 8 [3.6:3.12] type=[8]char
                    AtomType CHAR [3.9:3.12] type=char
                AtomExpr 0 [3.15:3.15] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: element-without-an-address
    rule: type.element
    source: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        {i + 1:[8]char}[0],
        return 0
    error: {line: 3}
    twin: |
      var v:[2][3]char var p:^char var i:int
      fun main():int =
        {i:[8]char}[0],
        return 0

  - name: dereference
    rule: type.dereference
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        p^ = 1,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.8]
              SfxExpr PTR [3.3:3.4] lval type=int
                NameExpr p [3.3:3.3] def@[1.33:1.42] lval type=^int
              AtomExpr 1 [3.8:3.8] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: dereference-an-int
    rule: type.dereference
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        i^ = 1,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        p^ = 1,
        return 0

  - name: dereference-null
    rule: type.dereference
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        null^,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        p^,
        return 0

  - name: dereference-a-string
    rule: type.dereference
    source: |
      var s:^char
      fun main():int =
        "hi"^,
        return 0
    error: {line: 3}
    twin: |
      var s:^char
      fun main():int =
        s^,
        return 0

  - name: dereference-a-cast
    rule: type.dereference
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {i + 8:^int}^,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.15]
              SfxExpr PTR [3.3:3.15] lval type=int
                CastExpr [3.3:3.14] type=^int
                  BinExpr ADD [3.4:3.8] type=int
                    NameExpr i [3.4:3.4] def@[1.1:1.9] lval type=int
                    AtomExpr 8 [3.8:3.8] const type=int
                  PtrType [3.10:3.13] type=^int
                    AtomType INT [3.11:3.13] type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: dereference-a-constant-cast
    rule: type.dereference
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {8 + 8:^int}^,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {i + 8:^int}^,
        return 0

  - name: dereference-a-result
    rule: type.dereference
    source: |
      fun f():^^int
      fun main():int =
        f()^^ = 1,
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.13] type=():^^int
          Pars:
          PtrType [1.9:1.13] type=^^int
            PtrType [1.10:1.13] type=^int
              AtomType INT [1.11:1.13] type=int
          Stmts:
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.11]
              SfxExpr PTR [3.3:3.7] lval type=int
                SfxExpr PTR [3.3:3.6] lval type=^int
                  CallExpr [3.3:3.5] type=^^int
                    NameExpr f [3.3:3.3] def@[1.1:1.13] type=():^^int
                    Args:
              AtomExpr 1 [3.11:3.11] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: address
    rule: type.address
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        ^i,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.4]
              PfxExpr PTR [3.3:3.4] type=^int
                NameExpr i [3.4:3.4] def@[1.1:1.9] lval type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: address-of-a-dereference
    rule: type.address
    source: |
      var p:^int
      fun main():int =
        ^p^,
        return 0
    dump: |
      Program:
        VarDefn p [1.1:1.10] type=^int
          PtrType [1.7:1.10] type=^int
            AtomType INT [1.8:1.10] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.5]
              PfxExpr PTR [3.3:3.5] type=^int
                SfxExpr PTR [3.4:3.5] lval type=int
                  NameExpr p [3.4:3.4] def@[1.1:1.10] lval type=^int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: address-of-a-constant
    rule: type.address
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        ^1,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        ^i,
        return 0

  - name: address-of-an-address
    rule: type.address
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        ^^i,
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        ^p,
        return 0

  - name: address-of-a-function
    rule: type.address
    source: |
      var g:():int
      fun main():int =
        ^main,
        return 0
    error: {line: 3}
    twin: |
      var g:():int
      fun main():int =
        ^g,
        return 0

  - name: address-of-an-element
    rule: type.address
    source: |
      var v:[2]int var p:^int
      fun main():int =
        p = ^v[0],
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.12] type=[2]int
          ArrType 2 [1.7:1.12] type=[2]int
            AtomType INT [1.10:1.12] type=int
        VarDefn p [1.14:1.23] type=^int
          PtrType [1.20:1.23] type=^int
            AtomType INT [1.21:1.23] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.11]
              NameExpr p [3.3:3.3] def@[1.14:1.23] lval type=^int
              PfxExpr PTR [3.7:3.11] type=^int
                ArrExpr [3.8:3.11] lval type=int
                  NameExpr v [3.8:3.8] def@[1.1:1.12] lval type=[2]int
                  AtomExpr 0 [3.10:3.10] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: array-as-a-pointer
    rule: type.address
    source: |
      var v:[2]int var p:^int
      fun main():int =
        p = v,
        return 0
    error: {line: 3}
    twin: |
      var v:[2]int var p:^int
      fun main():int =
        p = ^v[0],
        return 0

  - name: address-of-an-array-as-a-pointer
    rule: type.address
    source: |
      var v:[2]int var p:^int
      fun main():int =
        p = ^v,
        return 0
    error: {line: 3}
    twin: |
      var v:[2]int var p:^int
      fun main():int =
        p = ^v[0],
        return 0

  - name: component-of-a-struct
    rule: type.component
    source: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        r.a = 1,
        return 0
    dump: |
      Program:
        VarDefn r [1.1:1.33] type=<int,{char,bool}>
          StrType [1.7:1.33] type=<int,{char,bool}>
            Comps:
              CompDefn a [1.8:1.12] type=int
                AtomType INT [1.10:1.12] type=int
              CompDefn u [1.15:1.32] type={char,bool}
                UniType [1.17:1.32] type={char,bool}
                  Comps:
                    CompDefn c [1.18:1.23] type=char
                      AtomType CHAR [1.20:1.23] type=char
                    CompDefn b [1.26:1.31] type=bool
                      AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.35:1.48] type=^<int>
          PtrType [1.41:1.48] type=^<int>
            StrType [1.42:1.48] type=<int>
              Comps:
                CompDefn a [1.43:1.47] type=int
                  AtomType INT [1.45:1.47] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.9]
              CompExpr a [3.3:3.5] lval type=int
                NameExpr r [3.3:3.3] def@[1.1:1.33] lval type=<int,{char,bool}>
              AtomExpr 1 [3.9:3.9] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: component-unknown
    rule: type.component
    source: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        r.c = 1,
        return 0
    error: {line: 3}
    twin: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        r.a = 1,
        return 0

  - name: component-of-a-union
    rule: type.component
    source: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        r.u.b,
        return 0
    dump: |
      Program:
        VarDefn r [1.1:1.33] type=<int,{char,bool}>
          StrType [1.7:1.33] type=<int,{char,bool}>
            Comps:
              CompDefn a [1.8:1.12] type=int
                AtomType INT [1.10:1.12] type=int
              CompDefn u [1.15:1.32] type={char,bool}
                UniType [1.17:1.32] type={char,bool}
                  Comps:
                    CompDefn c [1.18:1.23] type=char
                      AtomType CHAR [1.20:1.23] type=char
                    CompDefn b [1.26:1.31] type=bool
                      AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.35:1.48] type=^<int>
          PtrType [1.41:1.48] type=^<int>
            StrType [1.42:1.48] type=<int>
              Comps:
                CompDefn a [1.43:1.47] type=int
                  AtomType INT [1.45:1.47] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.7]
              CompExpr b [3.3:3.7] lval type=bool
                CompExpr u [3.3:3.5] lval type={char,bool}
                  NameExpr r [3.3:3.3] def@[1.1:1.33] lval type=<int,{char,bool}>
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: component-unknown-in-a-union
    rule: type.component
    source: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        r.u.a,
        return 0
    error: {line: 3}
    twin: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        r.u.b,
        return 0

  - name: component-behind-a-pointer
    rule: type.component
    source: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        p^.a,
        return 0
    dump: |
      Program:
        VarDefn r [1.1:1.33] type=<int,{char,bool}>
          StrType [1.7:1.33] type=<int,{char,bool}>
            Comps:
              CompDefn a [1.8:1.12] type=int
                AtomType INT [1.10:1.12] type=int
              CompDefn u [1.15:1.32] type={char,bool}
                UniType [1.17:1.32] type={char,bool}
                  Comps:
                    CompDefn c [1.18:1.23] type=char
                      AtomType CHAR [1.20:1.23] type=char
                    CompDefn b [1.26:1.31] type=bool
                      AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.35:1.48] type=^<int>
          PtrType [1.41:1.48] type=^<int>
            StrType [1.42:1.48] type=<int>
              Comps:
                CompDefn a [1.43:1.47] type=int
                  AtomType INT [1.45:1.47] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.6]
              CompExpr a [3.3:3.6] lval type=int
                SfxExpr PTR [3.3:3.4] lval type=<int>
                  NameExpr p [3.3:3.3] def@[1.35:1.48] lval type=^<int>
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: component-of-a-pointer
    rule: type.component
    source: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        p.a,
        return 0
    error: {line: 3}
    twin: |
      var r:<a:int, u:{c:char, b:bool}> var p:^<a:int>
      fun main():int =
        p^.a,
        return 0

  - name: component-without-an-address
    rule: type.component
    source: |
      var i:int
      fun main():int =
        {1:<x:int>}.x,
        return 0
    error: {line: 3}
    twin: |
      var i:int
      fun main():int =
        {i:<x:int>}.x,
        return 0

  - name: component-of-each-type
    rule: type.component
    source: |
      typ S = <a:int> typ T = <a:char> var s:S var t:T
      fun main():int =
        s.a = 1, t.a = 'x',
        return 0
    dump: |
      Program:
        TypDefn S [1.1:1.15] type=S
          StrType [1.9:1.15] type=<int>
            Comps:
              CompDefn a [1.10:1.14] type=int
                AtomType INT [1.12:1.14] type=int
        TypDefn T [1.17:1.32] type=T
          StrType [1.25:1.32] type=<char>
            Comps:
              CompDefn a [1.26:1.31] type=char
                AtomType CHAR [1.28:1.31] type=char
        VarDefn s [1.34:1.40] type=S
          NameType S [1.40:1.40] def@[1.1:1.15] type=S
        VarDefn t [1.42:1.48] type=T
          NameType T [1.48:1.48] def@[1.17:1.32] type=T
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.9]
              CompExpr a [3.3:3.5] lval type=int
                NameExpr s [3.3:3.3] def@[1.34:1.40] lval type=S
              AtomExpr 1 [3.9:3.9] const type=int
            AssignStmt [3.12:3.20]
              CompExpr a [3.12:3.14] lval type=char
                NameExpr t [3.12:3.12] def@[1.42:1.48] lval type=T
              AtomExpr 'x' [3.18:3.20] const type=char
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: component-of-a-result
    rule: type.component
    source: |
      fun f():^<a:int>
      fun main():int =
        f()^.a = 1,
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.16] type=():^<int>
          Pars:
          PtrType [1.9:1.16] type=^<int>
            StrType [1.10:1.16] type=<int>
              Comps:
                CompDefn a [1.11:1.15] type=int
                  AtomType INT [1.13:1.15] type=int
          Stmts:
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.12]
              CompExpr a [3.3:3.8] lval type=int
                SfxExpr PTR [3.3:3.6] lval type=<int>
                  CallExpr [3.3:3.5] type=^<int>
                    NameExpr f [3.3:3.3] def@[1.1:1.16] type=():^<int>
                    Args:
              AtomExpr 1 [3.12:3.12] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: component-of-a-later-type
    rule: type.component
    source: |
      fun main():int =
        r.a = 1,
        return 0
      var r:R
      typ R = <a:int>
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            AssignStmt [2.3:2.9]
              CompExpr a [2.3:2.5] lval type=int
                NameExpr r [2.3:2.3] def@[4.1:4.7] lval type=R
              AtomExpr 1 [2.9:2.9] const type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int
        VarDefn r [4.1:4.7] type=R
          NameType R [4.7:4.7] def@[5.1:5.15] type=R
        TypDefn R [5.1:5.15] type=R
          StrType [5.9:5.15] type=<int>
            Comps:
              CompDefn a [5.10:5.14] type=int
                AtomType INT [5.12:5.14] type=int

  - name: call
    rule: type.call
    source: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1, 'a'),
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.25] type=(int,char):bool
          Pars:
            ParDefn a [1.7:1.11] type=int
              AtomType INT [1.9:1.11] type=int
            ParDefn b [1.14:1.19] type=char
              AtomType CHAR [1.16:1.19] type=char
          AtomType BOOL [1.22:1.25] type=bool
          Stmts:
        VarDefn i [2.1:2.9] type=int
          AtomType INT [2.7:2.9] type=int
        FunDefn main [3.1:5.10] type=():int
          Pars:
          AtomType INT [3.12:3.14] type=int
          Stmts:
            ExprStmt [4.3:4.11]
              CallExpr [4.3:4.11] type=bool
                NameExpr f [4.3:4.3] def@[1.1:1.25] type=(int,char):bool
                Args:
                  AtomExpr 1 [4.5:4.5] const type=int
                  AtomExpr 'a' [4.8:4.10] const type=char
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10] const type=int

  - name: call-of-a-later-function
    rule: type.call
    source: |
      fun main():int =
        f(1),
        return 0
      fun f(a:int):bool = return true
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.6]
              CallExpr [2.3:2.6] type=bool
                NameExpr f [2.3:2.3] def@[4.1:4.31] type=(int):bool
                Args:
                  AtomExpr 1 [2.5:2.5] const type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int
        FunDefn f [4.1:4.31] type=(int):bool
          Pars:
            ParDefn a [4.7:4.11] type=int
              AtomType INT [4.9:4.11] type=int
          AtomType BOOL [4.14:4.17] type=bool
          Stmts:
            ReturnStmt [4.21:4.31]
              AtomExpr true [4.28:4.31] const type=bool

  - name: call-with-swapped-arguments
    rule: type.call
    source: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f('a', 1),
        return 0
    error: {line: 4}
    twin: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1, 'a'),
        return 0

  - name: call-with-too-few
    rule: type.call
    source: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1),
        return 0
    error: {line: 4}
    twin: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1, 'a'),
        return 0

  - name: call-with-too-many
    rule: type.call
    source: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1, 'a', 2),
        return 0
    error: {line: 4}
    twin: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1, 'a'),
        return 0

  - name: call-of-an-int
    rule: type.call
    source: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        i(),
        return 0
    error: {line: 4}
    twin: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        main(),
        return 0

  - name: call-with-a-wrong-last-argument
    rule: type.call
    source: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1, true),
        return 0
    error: {line: 4}
    twin: |
      fun f(a:int, b:char):bool
      var i:int
      fun main():int =
        f(1, 'a'),
        return 0

  - name: call-of-a-named-type
    rule: type.call-through-a-name
    source: |
      typ F = (int):int var g:F var p:^F
      fun main():int =
        g(1), p^(2),
        return 0
    dump: |
      Program:
        TypDefn F [1.1:1.17] type=F
          FunType [1.9:1.17] type=(int):int
            ParTypes:
              AtomType INT [1.10:1.12] type=int
            AtomType INT [1.15:1.17] type=int
        VarDefn g [1.19:1.25] type=F
          NameType F [1.25:1.25] def@[1.1:1.17] type=F
        VarDefn p [1.27:1.34] type=^F
          PtrType [1.33:1.34] type=^F
            NameType F [1.34:1.34] def@[1.1:1.17] type=F
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.6]
              CallExpr [3.3:3.6] type=int
                NameExpr g [3.3:3.3] def@[1.19:1.25] lval type=F
                Args:
                  AtomExpr 1 [3.5:3.5] const type=int
            ExprStmt [3.9:3.13]
              CallExpr [3.9:3.13] type=int
                SfxExpr PTR [3.9:3.10] lval type=F
                  NameExpr p [3.9:3.9] def@[1.27:1.34] lval type=^F
                Args:
                  AtomExpr 2 [3.12:3.12] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: call-of-a-pointer
    rule: type.call
    source: |
      var p:^(int):int
      fun main():int =
        p(2),
        return 0
    error: {line: 3}
    twin: |
      var p:^(int):int
      fun main():int =
        p^(2),
        return 0

  - name: sizeof
    rule: type.sizeof
    source: |
      fun main():int =
        sizeof [3]int,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.15]
              SizeExpr [2.3:2.15] const type=int
                ArrType 3 [2.10:2.15] type=[3]int
                  AtomType INT [2.13:2.15] type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: sizeof-void
    rule: type.sizeof
    source: |
      fun main():int =
        sizeof void,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        sizeof [3]int,
        return 0

  - name: sizeof-a-wrong-type
    rule: type.sizeof
    source: |
      fun main():int =
        sizeof [0]int,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        sizeof [1]int,
        return 0

  - name: cast
    rule: type.cast
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {1:char}, {p:int},
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.10]
              CastExpr [3.3:3.10] const type=char
                AtomExpr 1 [3.4:3.4] const type=int
                AtomType CHAR [3.6:3.9] type=char
            ExprStmt [3.13:3.19]
              CastExpr [3.13:3.19] lval type=int
                NameExpr p [3.14:3.14] def@[1.33:1.42] lval type=^int
                AtomType INT [3.16:3.18] type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: cast-of-a-function
    rule: type.cast
    source: |
      fun main():int =
        {main:^char},
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.14]
              CastExpr [2.3:2.14] type=^char
                NameExpr main [2.4:2.7] def@[1.1:3.10] type=():int
                PtrType [2.9:2.13] type=^char
                  AtomType CHAR [2.10:2.13] type=char
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: cast-to-void
    rule: type.cast
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {1:void}, {p:int},
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {1:char}, {p:int},
        return 0

  - name: cast-of-void
    rule: type.cast
    source: |
      fun f():void
      fun main():int =
        {f():int},
        return 0
    error: {line: 3}
    twin: |
      fun f():void
      fun main():int =
        {main():int},
        return 0

  - name: cast-to-a-wrong-type
    rule: type.cast
    source: |
      var i:int
      fun main():int =
        {i:<a:void>},
        return 0
    error: {line: 3}
    twin: |
      var i:int
      fun main():int =
        {i:<a:int>},
        return 0

  - name: cast-as-a-target
    rule: type.cast
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {i:char} = 'a',
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.16]
              CastExpr [3.3:3.10] lval type=char
                NameExpr i [3.4:3.4] def@[1.1:1.9] lval type=int
                AtomType CHAR [3.6:3.9] type=char
              AtomExpr 'a' [3.14:3.16] const type=char
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: cast-of-a-value-as-a-target
    rule: type.cast
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {-i:char} = 'a',
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        {i:char} = 'a',
        return 0

  - name: parentheses-as-a-target
    rule: type.parentheses
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        (i) = (2),
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        VarDefn c [1.11:1.20] type=char
          AtomType CHAR [1.17:1.20] type=char
        VarDefn b [1.22:1.31] type=bool
          AtomType BOOL [1.28:1.31] type=bool
        VarDefn p [1.33:1.42] type=^int
          PtrType [1.39:1.42] type=^int
            AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.11]
              NameExpr i [3.3:3.5] def@[1.1:1.9] lval type=int
              AtomExpr 2 [3.9:3.11] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: parentheses-around-a-value
    rule: type.parentheses
    source: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        (i + 1) = (2),
        return 0
    error: {line: 3}
    twin: |
      var i:int var c:char var b:bool var p:^int
      fun main():int =
        (i) = (2),
        return 0

  - name: parentheses-around-a-constant
    rule: type.parentheses
    source: |
      var s:^char
      fun main():int =
        ("hi")^,
        return 0
    error: {line: 3}
    twin: |
      var s:^char
      fun main():int =
        (s)^,
        return 0
