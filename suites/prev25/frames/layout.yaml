# Sizes, offsets and depths.
language: prev25
phase: frames
cases:
  - name: global-int
    rule: layout.scalar
    source: |
      var i:int
      fun main():int = return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int size=8
          AtomType INT [1.7:1.9] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: global-bytes
    rule: layout.scalar
    source: |
      var c:char var b:bool
      fun main():int = return 0
    dump: |
      Program:
        VarDefn c [1.1:1.10] type=char size=1
          AtomType CHAR [1.7:1.10] type=char
        VarDefn b [1.12:1.21] type=bool size=1
          AtomType BOOL [1.18:1.21] type=bool
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: global-addresses
    rule: layout.scalar
    source: |
      var p:^char var f:():void
      fun main():int = return 0
    dump: |
      Program:
        VarDefn p [1.1:1.11] type=^char size=8
          PtrType [1.7:1.11] type=^char
            AtomType CHAR [1.8:1.11] type=char
        VarDefn f [1.13:1.25] type=():void size=8
          FunType [1.19:1.25] type=():void
            ParTypes:
            AtomType VOID [1.22:1.25] type=void
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: global-named
    rule: layout.scalar
    source: |
      typ A = B typ B = char var a:A
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.9] type=A
          NameType B [1.9:1.9] def@[1.11:1.22] type=B
        TypDefn B [1.11:1.22] type=B
          AtomType CHAR [1.19:1.22] type=char
        VarDefn a [1.24:1.30] type=A size=1
          NameType A [1.30:1.30] def@[1.1:1.9] type=A
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: array-of-ints
    rule: layout.array
    source: |
      var v:[10]int
      fun main():int = return 0
    dump: |
      Program:
        VarDefn v [1.1:1.13] type=[10]int size=80
          ArrType 10 [1.7:1.13] type=[10]int
            AtomType INT [1.11:1.13] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: array-of-chars
    rule: layout.array
    source: |
      var v:[13]char
      fun main():int = return 0
    dump: |
      Program:
        VarDefn v [1.1:1.14] type=[13]char size=13
          ArrType 13 [1.7:1.14] type=[13]char
            AtomType CHAR [1.11:1.14] type=char
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: array-of-arrays
    rule: layout.array
    source: |
      var v:[3][5]bool
      fun main():int = return 0
    dump: |
      Program:
        VarDefn v [1.1:1.16] type=[3][5]bool size=15
          ArrType 3 [1.7:1.16] type=[3][5]bool
            ArrType 5 [1.10:1.16] type=[5]bool
              AtomType BOOL [1.13:1.16] type=bool
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-of-words
    rule: layout.struct
    source: |
      var r:<a:int, b:^int, c:int>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn r [1.1:1.28] type=<int,^int,int> size=24
          StrType [1.7:1.28] type=<int,^int,int>
            Comps:
              CompDefn a [1.8:1.12] type=int offset=0 size=8
                AtomType INT [1.10:1.12] type=int
              CompDefn b [1.15:1.20] type=^int offset=8 size=8
                PtrType [1.17:1.20] type=^int
                  AtomType INT [1.18:1.20] type=int
              CompDefn c [1.23:1.27] type=int offset=16 size=8
                AtomType INT [1.25:1.27] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-of-bytes
    rule: layout.padding
    source: |
      var r:<a:char, b:bool>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn r [1.1:1.22] type=<char,bool> size=16
          StrType [1.7:1.22] type=<char,bool>
            Comps:
              CompDefn a [1.8:1.13] type=char offset=0 size=1
                AtomType CHAR [1.10:1.13] type=char
              CompDefn b [1.16:1.21] type=bool offset=8 size=1
                AtomType BOOL [1.18:1.21] type=bool
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-with-an-array
    rule: layout.padding
    source: |
      var r:<a:[9]char, b:int>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn r [1.1:1.24] type=<[9]char,int> size=24
          StrType [1.7:1.24] type=<[9]char,int>
            Comps:
              CompDefn a [1.8:1.16] type=[9]char offset=0 size=9
                ArrType 9 [1.10:1.16] type=[9]char
                  AtomType CHAR [1.13:1.16] type=char
              CompDefn b [1.19:1.23] type=int offset=16 size=8
                AtomType INT [1.21:1.23] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-nested
    rule: layout.struct
    source: |
      var r:<a:int, s:<b:int, c:int>, d:int>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn r [1.1:1.38] type=<int,<int,int>,int> size=32
          StrType [1.7:1.38] type=<int,<int,int>,int>
            Comps:
              CompDefn a [1.8:1.12] type=int offset=0 size=8
                AtomType INT [1.10:1.12] type=int
              CompDefn s [1.15:1.30] type=<int,int> offset=8 size=16
                StrType [1.17:1.30] type=<int,int>
                  Comps:
                    CompDefn b [1.18:1.22] type=int offset=0 size=8
                      AtomType INT [1.20:1.22] type=int
                    CompDefn c [1.25:1.29] type=int offset=8 size=8
                      AtomType INT [1.27:1.29] type=int
              CompDefn d [1.33:1.37] type=int offset=24 size=8
                AtomType INT [1.35:1.37] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-local
    rule: layout.struct
    source: |
      fun main():int =
        let var a:int var r:<b:int, c:int> var u:{d:int, e:int} in a end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=32 argsSize=0 size=48
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.66]
              Defns:
                VarDefn a [2.7:2.15] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.13:2.15] type=int
                VarDefn r [2.17:2.36] type=<int,int> offset=-24 size=16 depth=1
                  StrType [2.23:2.36] type=<int,int>
                    Comps:
                      CompDefn b [2.24:2.28] type=int offset=0 size=8
                        AtomType INT [2.26:2.28] type=int
                      CompDefn c [2.31:2.35] type=int offset=8 size=8
                        AtomType INT [2.33:2.35] type=int
                VarDefn u [2.38:2.57] type={int,int} offset=-32 size=8 depth=1
                  UniType [2.44:2.57] type={int,int}
                    Comps:
                      CompDefn d [2.45:2.49] type=int offset=0 size=8
                        AtomType INT [2.47:2.49] type=int
                      CompDefn e [2.52:2.56] type=int offset=0 size=8
                        AtomType INT [2.54:2.56] type=int
              Stmts:
                ExprStmt [2.62:2.62]
                  NameExpr a [2.62:2.62] def@[2.7:2.15] lval type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: struct-recursive
    rule: layout.struct
    source: |
      var l:[2]L typ L = <next:^L, v:int>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn l [1.1:1.10] type=[2]L size=32
          ArrType 2 [1.7:1.10] type=[2]L
            NameType L [1.10:1.10] def@[1.12:1.35] type=L
        TypDefn L [1.12:1.35] type=L
          StrType [1.20:1.35] type=<^L,int>
            Comps:
              CompDefn next [1.21:1.27] type=^L offset=0 size=8
                PtrType [1.26:1.27] type=^L
                  NameType L [1.27:1.27] def@[1.12:1.35] type=L
              CompDefn v [1.30:1.34] type=int offset=8 size=8
                AtomType INT [1.32:1.34] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-in-a-cast
    rule: layout.struct
    source: |
      var i:int
      fun main():int =
        {i:<a:int, b:int>}, sizeof <c:int, d:int>,
        return 0
    dump: |
      Program:
        VarDefn i [1.1:1.9] type=int size=8
          AtomType INT [1.7:1.9] type=int
        FunDefn main [2.1:4.10] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.20]
              CastExpr [3.3:3.20] lval type=<int,int>
                NameExpr i [3.4:3.4] def@[1.1:1.9] lval type=int
                StrType [3.6:3.19] type=<int,int>
                  Comps:
                    CompDefn a [3.7:3.11] type=int offset=0 size=8
                      AtomType INT [3.9:3.11] type=int
                    CompDefn b [3.14:3.18] type=int offset=8 size=8
                      AtomType INT [3.16:3.18] type=int
            ExprStmt [3.23:3.43]
              SizeExpr [3.23:3.43] const type=int
                StrType [3.30:3.43] type=<int,int>
                  Comps:
                    CompDefn c [3.31:3.35] type=int offset=0 size=8
                      AtomType INT [3.33:3.35] type=int
                    CompDefn d [3.38:3.42] type=int offset=8 size=8
                      AtomType INT [3.40:3.42] type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: union-of-words
    rule: layout.union
    source: |
      var u:{a:int, b:[3]int, c:^int}
      fun main():int = return 0
    dump: |
      Program:
        VarDefn u [1.1:1.31] type={int,[3]int,^int} size=24
          UniType [1.7:1.31] type={int,[3]int,^int}
            Comps:
              CompDefn a [1.8:1.12] type=int offset=0 size=8
                AtomType INT [1.10:1.12] type=int
              CompDefn b [1.15:1.22] type=[3]int offset=0 size=24
                ArrType 3 [1.17:1.22] type=[3]int
                  AtomType INT [1.20:1.22] type=int
              CompDefn c [1.25:1.30] type=^int offset=0 size=8
                PtrType [1.27:1.30] type=^int
                  AtomType INT [1.28:1.30] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: union-of-bytes
    rule: layout.padding
    source: |
      var u:{a:char, b:[9]bool}
      fun main():int = return 0
    dump: |
      Program:
        VarDefn u [1.1:1.25] type={char,[9]bool} size=16
          UniType [1.7:1.25] type={char,[9]bool}
            Comps:
              CompDefn a [1.8:1.13] type=char offset=0 size=1
                AtomType CHAR [1.10:1.13] type=char
              CompDefn b [1.16:1.24] type=[9]bool offset=0 size=9
                ArrType 9 [1.18:1.24] type=[9]bool
                  AtomType BOOL [1.21:1.24] type=bool
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: union-in-a-struct
    rule: layout.union
    source: |
      var r:<u:{a:int, s:<b:int, c:int>}, d:int>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn r [1.1:1.42] type=<{int,<int,int>},int> size=24
          StrType [1.7:1.42] type=<{int,<int,int>},int>
            Comps:
              CompDefn u [1.8:1.34] type={int,<int,int>} offset=0 size=16
                UniType [1.10:1.34] type={int,<int,int>}
                  Comps:
                    CompDefn a [1.11:1.15] type=int offset=0 size=8
                      AtomType INT [1.13:1.15] type=int
                    CompDefn s [1.18:1.33] type=<int,int> offset=0 size=16
                      StrType [1.20:1.33] type=<int,int>
                        Comps:
                          CompDefn b [1.21:1.25] type=int offset=0 size=8
                            AtomType INT [1.23:1.25] type=int
                          CompDefn c [1.28:1.32] type=int offset=8 size=8
                            AtomType INT [1.30:1.32] type=int
              CompDefn d [1.37:1.41] type=int offset=16 size=8
                AtomType INT [1.39:1.41] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: union-after-a-component
    rule: layout.union
    source: |
      var r:<a:int, u:{b:int, c:int}, d:int>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn r [1.1:1.38] type=<int,{int,int},int> size=24
          StrType [1.7:1.38] type=<int,{int,int},int>
            Comps:
              CompDefn a [1.8:1.12] type=int offset=0 size=8
                AtomType INT [1.10:1.12] type=int
              CompDefn u [1.15:1.30] type={int,int} offset=8 size=8
                UniType [1.17:1.30] type={int,int}
                  Comps:
                    CompDefn b [1.18:1.22] type=int offset=0 size=8
                      AtomType INT [1.20:1.22] type=int
                    CompDefn c [1.25:1.29] type=int offset=0 size=8
                      AtomType INT [1.27:1.29] type=int
              CompDefn d [1.33:1.37] type=int offset=16 size=8
                AtomType INT [1.35:1.37] type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: string-size
    rule: layout.string
    source: |
      fun main():int =
        "abc",
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.7]
              AtomExpr "abc" [2.3:2.7] const type=^char size=4
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: string-size-with-escapes
    rule: layout.string
    source: |
      fun main():int =
        "a\\\\\"\"",
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.13]
              AtomExpr "a\\\\\"\"" [2.3:2.13] const type=^char size=6
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: string-size-with-codes
    rule: layout.string
    source: |
      fun main():int =
        "\0x41bc\0x0A\0x0Ade",
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.23]
              AtomExpr "\0x41bc\0x0A\0x0Ade" [2.3:2.23] const type=^char size=8
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: strings-in-conditions
    rule: layout.string
    source: |
      fun f(s:^char):bool
      fun main():int =
        if f("a") then return 1 end,
        while f("bcd") do return 2 end,
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.19] type=(^char):bool
          Pars:
            ParDefn s [1.7:1.13] type=^char offset=8 size=8 depth=1
              PtrType [1.9:1.13] type=^char
                AtomType CHAR [1.10:1.13] type=char
          AtomType BOOL [1.16:1.19] type=bool
          Stmts:
        FunDefn main [2.1:5.10] type=():int depth=0 locsSize=0 argsSize=16 size=32
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            IfStmt [3.3:3.29]
              CallExpr [3.6:3.11] type=bool
                NameExpr f [3.6:3.6] def@[1.1:1.19] type=(^char):bool
                Args:
                  AtomExpr "a" [3.8:3.10] const type=^char size=2
              Then:
                ReturnStmt [3.18:3.25]
                  AtomExpr 1 [3.25:3.25] const type=int
              Else:
            WhileStmt [4.3:4.32]
              CallExpr [4.9:4.16] type=bool
                NameExpr f [4.9:4.9] def@[1.1:1.19] type=(^char):bool
                Args:
                  AtomExpr "bcd" [4.11:4.15] const type=^char size=4
              Stmts:
                ReturnStmt [4.21:4.28]
                  AtomExpr 2 [4.28:4.28] const type=int
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10] const type=int

  - name: parameters-of-words
    rule: layout.parameter
    source: |
      fun f(a:int, b:^int, c:int):int = return a
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.42] type=(int,^int,int):int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
            ParDefn a [1.7:1.11] type=int offset=8 size=8 depth=1
              AtomType INT [1.9:1.11] type=int
            ParDefn b [1.14:1.19] type=^int offset=16 size=8 depth=1
              PtrType [1.16:1.19] type=^int
                AtomType INT [1.17:1.19] type=int
            ParDefn c [1.22:1.26] type=int offset=24 size=8 depth=1
              AtomType INT [1.24:1.26] type=int
          AtomType INT [1.29:1.31] type=int
          Stmts:
            ReturnStmt [1.35:1.42]
              NameExpr a [1.42:1.42] def@[1.7:1.11] lval type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: parameters-of-bytes
    rule: layout.padding
    source: |
      fun f(a:char, b:bool, c:int):int = return c
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.43] type=(char,bool,int):int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
            ParDefn a [1.7:1.12] type=char offset=8 size=1 depth=1
              AtomType CHAR [1.9:1.12] type=char
            ParDefn b [1.15:1.20] type=bool offset=16 size=1 depth=1
              AtomType BOOL [1.17:1.20] type=bool
            ParDefn c [1.23:1.27] type=int offset=24 size=8 depth=1
              AtomType INT [1.25:1.27] type=int
          AtomType INT [1.30:1.32] type=int
          Stmts:
            ReturnStmt [1.36:1.43]
              NameExpr c [1.43:1.43] def@[1.23:1.27] lval type=int
        FunDefn main [2.1:2.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: parameters-of-two-functions
    rule: layout.parameter
    source: |
      fun f(a:int, b:int):void = a
      fun g(c:int):void = c
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.28] type=(int,int):void depth=0 locsSize=0 argsSize=0 size=16
          Pars:
            ParDefn a [1.7:1.11] type=int offset=8 size=8 depth=1
              AtomType INT [1.9:1.11] type=int
            ParDefn b [1.14:1.18] type=int offset=16 size=8 depth=1
              AtomType INT [1.16:1.18] type=int
          AtomType VOID [1.21:1.24] type=void
          Stmts:
            ExprStmt [1.28:1.28]
              NameExpr a [1.28:1.28] def@[1.7:1.11] lval type=int
        FunDefn g [2.1:2.21] type=(int):void depth=0 locsSize=0 argsSize=0 size=16
          Pars:
            ParDefn c [2.7:2.11] type=int offset=8 size=8 depth=1
              AtomType INT [2.9:2.11] type=int
          AtomType VOID [2.14:2.17] type=void
          Stmts:
            ExprStmt [2.21:2.21]
              NameExpr c [2.21:2.21] def@[2.7:2.11] lval type=int
        FunDefn main [3.1:3.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [3.12:3.14] type=int
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25] const type=int

  - name: locals-of-words
    rule: layout.local
    source: |
      fun main():int =
        let var a:int var b:int var c:^int in a end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=24 argsSize=0 size=40
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.45]
              Defns:
                VarDefn a [2.7:2.15] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.13:2.15] type=int
                VarDefn b [2.17:2.25] type=int offset=-16 size=8 depth=1
                  AtomType INT [2.23:2.25] type=int
                VarDefn c [2.27:2.36] type=^int offset=-24 size=8 depth=1
                  PtrType [2.33:2.36] type=^int
                    AtomType INT [2.34:2.36] type=int
              Stmts:
                ExprStmt [2.41:2.41]
                  NameExpr a [2.41:2.41] def@[2.7:2.15] lval type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: locals-of-odd-sizes
    rule: layout.local
    source: |
      fun main():int =
        let var a:char var b:[11]char var c:int var d:<x:int, y:int> in a end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=48 argsSize=0 size=64
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.71]
              Defns:
                VarDefn a [2.7:2.16] type=char offset=-8 size=1 depth=1
                  AtomType CHAR [2.13:2.16] type=char
                VarDefn b [2.18:2.31] type=[11]char offset=-24 size=11 depth=1
                  ArrType 11 [2.24:2.31] type=[11]char
                    AtomType CHAR [2.28:2.31] type=char
                VarDefn c [2.33:2.41] type=int offset=-32 size=8 depth=1
                  AtomType INT [2.39:2.41] type=int
                VarDefn d [2.43:2.62] type=<int,int> offset=-48 size=16 depth=1
                  StrType [2.49:2.62] type=<int,int>
                    Comps:
                      CompDefn x [2.50:2.54] type=int offset=0 size=8
                        AtomType INT [2.52:2.54] type=int
                      CompDefn y [2.57:2.61] type=int offset=8 size=8
                        AtomType INT [2.59:2.61] type=int
              Stmts:
                ExprStmt [2.67:2.67]
                  NameExpr a [2.67:2.67] def@[2.7:2.16] lval type=char
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: locals-nested
    rule: layout.local
    source: |
      fun main():int =
        let var a:int in let var b:[2]int in let var c:int in a end end end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=32 argsSize=0 size=48
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.69]
              Defns:
                VarDefn a [2.7:2.15] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.13:2.15] type=int
              Stmts:
                LetStmt [2.20:2.65]
                  Defns:
                    VarDefn b [2.24:2.35] type=[2]int offset=-24 size=16 depth=1
                      ArrType 2 [2.30:2.35] type=[2]int
                        AtomType INT [2.33:2.35] type=int
                  Stmts:
                    LetStmt [2.40:2.61]
                      Defns:
                        VarDefn c [2.44:2.52] type=int offset=-32 size=8 depth=1
                          AtomType INT [2.50:2.52] type=int
                      Stmts:
                        ExprStmt [2.57:2.57]
                          NameExpr a [2.57:2.57] def@[2.7:2.15] lval type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: locals-side-by-side
    rule: layout.local
    source: |
      fun main():int =
        let var a:int in let var b:int in b end, let var c:[4]int in c end end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=48 argsSize=0 size=64
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.72]
              Defns:
                VarDefn a [2.7:2.15] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.13:2.15] type=int
              Stmts:
                LetStmt [2.20:2.41]
                  Defns:
                    VarDefn b [2.24:2.32] type=int offset=-16 size=8 depth=1
                      AtomType INT [2.30:2.32] type=int
                  Stmts:
                    ExprStmt [2.37:2.37]
                      NameExpr b [2.37:2.37] def@[2.24:2.32] lval type=int
                LetStmt [2.44:2.68]
                  Defns:
                    VarDefn c [2.48:2.59] type=[4]int offset=-48 size=32 depth=1
                      ArrType 4 [2.54:2.59] type=[4]int
                        AtomType INT [2.57:2.59] type=int
                  Stmts:
                    ExprStmt [2.64:2.64]
                      NameExpr c [2.64:2.64] def@[2.48:2.59] lval type=[4]int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: locals-in-branches
    rule: layout.local
    source: |
      fun main():int =
        let var a:int in while true do let var b:int in if true then a else let var c:int in c end end end end end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=24 argsSize=0 size=40
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.108]
              Defns:
                VarDefn a [2.7:2.15] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.13:2.15] type=int
              Stmts:
                WhileStmt [2.20:2.104]
                  AtomExpr true [2.26:2.29] const type=bool
                  Stmts:
                    LetStmt [2.34:2.100]
                      Defns:
                        VarDefn b [2.38:2.46] type=int offset=-16 size=8 depth=1
                          AtomType INT [2.44:2.46] type=int
                      Stmts:
                        IfStmt [2.51:2.96]
                          AtomExpr true [2.54:2.57] const type=bool
                          Then:
                            ExprStmt [2.64:2.64]
                              NameExpr a [2.64:2.64] def@[2.7:2.15] lval type=int
                          Else:
                            LetStmt [2.71:2.92]
                              Defns:
                                VarDefn c [2.75:2.83] type=int offset=-24 size=8 depth=1
                                  AtomType INT [2.81:2.83] type=int
                              Stmts:
                                ExprStmt [2.88:2.88]
                                  NameExpr c [2.88:2.88] def@[2.75:2.83] lval type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: locals-around-a-function
    rule: layout.local
    source: |
      fun main():int =
        let var a:int fun f():void = let var x:[5]int in x end var b:int in f() end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=16 argsSize=8 size=40
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.77]
              Defns:
                VarDefn a [2.7:2.15] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.13:2.15] type=int
                FunDefn f [2.17:2.56] type=():void depth=1 locsSize=40 argsSize=0 size=56
                  Pars:
                  AtomType VOID [2.25:2.28] type=void
                  Stmts:
                    LetStmt [2.32:2.56]
                      Defns:
                        VarDefn x [2.36:2.47] type=[5]int offset=-40 size=40 depth=2
                          ArrType 5 [2.42:2.47] type=[5]int
                            AtomType INT [2.45:2.47] type=int
                      Stmts:
                        ExprStmt [2.52:2.52]
                          NameExpr x [2.52:2.52] def@[2.36:2.47] lval type=[5]int
                VarDefn b [2.58:2.66] type=int offset=-16 size=8 depth=1
                  AtomType INT [2.64:2.66] type=int
              Stmts:
                ExprStmt [2.71:2.73]
                  CallExpr [2.71:2.73] type=void
                    NameExpr f [2.71:2.71] def@[2.17:2.56] type=():void
                    Args:
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: room-for-arguments
    rule: layout.arguments
    source: |
      fun f(a:int, b:int, c:int, d:int, e:int, g:int):bool
      fun main():int =
        let var x:[4]int in f(1, 2, 3, 4, 5, 6) end,
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.52] type=(int,int,int,int,int,int):bool
          Pars:
            ParDefn a [1.7:1.11] type=int offset=8 size=8 depth=1
              AtomType INT [1.9:1.11] type=int
            ParDefn b [1.14:1.18] type=int offset=16 size=8 depth=1
              AtomType INT [1.16:1.18] type=int
            ParDefn c [1.21:1.25] type=int offset=24 size=8 depth=1
              AtomType INT [1.23:1.25] type=int
            ParDefn d [1.28:1.32] type=int offset=32 size=8 depth=1
              AtomType INT [1.30:1.32] type=int
            ParDefn e [1.35:1.39] type=int offset=40 size=8 depth=1
              AtomType INT [1.37:1.39] type=int
            ParDefn g [1.42:1.46] type=int offset=48 size=8 depth=1
              AtomType INT [1.44:1.46] type=int
          AtomType BOOL [1.49:1.52] type=bool
          Stmts:
        FunDefn main [2.1:4.10] type=():int depth=0 locsSize=32 argsSize=56 size=104
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            LetStmt [3.3:3.45]
              Defns:
                VarDefn x [3.7:3.18] type=[4]int offset=-32 size=32 depth=1
                  ArrType 4 [3.13:3.18] type=[4]int
                    AtomType INT [3.16:3.18] type=int
              Stmts:
                ExprStmt [3.23:3.41]
                  CallExpr [3.23:3.41] type=bool
                    NameExpr f [3.23:3.23] def@[1.1:1.52] type=(int,int,int,int,int,int):bool
                    Args:
                      AtomExpr 1 [3.25:3.25] const type=int
                      AtomExpr 2 [3.28:3.28] const type=int
                      AtomExpr 3 [3.31:3.31] const type=int
                      AtomExpr 4 [3.34:3.34] const type=int
                      AtomExpr 5 [3.37:3.37] const type=int
                      AtomExpr 6 [3.40:3.40] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: room-for-the-widest-call
    rule: layout.arguments
    source: |
      fun f(a:int, b:int, c:int, d:int, e:int, g:int):bool
      fun h(b:bool):void
      fun main():int =
        h(true), h(f(1, 2, 3, 4, 5, 6)), h(false),
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.52] type=(int,int,int,int,int,int):bool
          Pars:
            ParDefn a [1.7:1.11] type=int offset=8 size=8 depth=1
              AtomType INT [1.9:1.11] type=int
            ParDefn b [1.14:1.18] type=int offset=16 size=8 depth=1
              AtomType INT [1.16:1.18] type=int
            ParDefn c [1.21:1.25] type=int offset=24 size=8 depth=1
              AtomType INT [1.23:1.25] type=int
            ParDefn d [1.28:1.32] type=int offset=32 size=8 depth=1
              AtomType INT [1.30:1.32] type=int
            ParDefn e [1.35:1.39] type=int offset=40 size=8 depth=1
              AtomType INT [1.37:1.39] type=int
            ParDefn g [1.42:1.46] type=int offset=48 size=8 depth=1
              AtomType INT [1.44:1.46] type=int
          AtomType BOOL [1.49:1.52] type=bool
          Stmts:
        FunDefn h [2.1:2.18] type=(bool):void
          Pars:
            ParDefn b [2.7:2.12] type=bool offset=8 size=1 depth=1
              AtomType BOOL [2.9:2.12] type=bool
          AtomType VOID [2.15:2.18] type=void
          Stmts:
        FunDefn main [3.1:5.10] type=():int depth=0 locsSize=0 argsSize=56 size=72
          Pars:
          AtomType INT [3.12:3.14] type=int
          Stmts:
            ExprStmt [4.3:4.9]
              CallExpr [4.3:4.9] type=void
                NameExpr h [4.3:4.3] def@[2.1:2.18] type=(bool):void
                Args:
                  AtomExpr true [4.5:4.8] const type=bool
            ExprStmt [4.12:4.33]
              CallExpr [4.12:4.33] type=void
                NameExpr h [4.12:4.12] def@[2.1:2.18] type=(bool):void
                Args:
                  CallExpr [4.14:4.32] type=bool
                    NameExpr f [4.14:4.14] def@[1.1:1.52] type=(int,int,int,int,int,int):bool
                    Args:
                      AtomExpr 1 [4.16:4.16] const type=int
                      AtomExpr 2 [4.19:4.19] const type=int
                      AtomExpr 3 [4.22:4.22] const type=int
                      AtomExpr 4 [4.25:4.25] const type=int
                      AtomExpr 5 [4.28:4.28] const type=int
                      AtomExpr 6 [4.31:4.31] const type=int
            ExprStmt [4.36:4.43]
              CallExpr [4.36:4.43] type=void
                NameExpr h [4.36:4.36] def@[2.1:2.18] type=(bool):void
                Args:
                  AtomExpr false [4.38:4.42] const type=bool
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10] const type=int

  - name: room-for-a-call-in-a-condition
    rule: layout.arguments
    source: |
      fun f(a:int, b:int, c:int, d:int, e:int, g:int):bool
      fun main():int =
        if f(1, 2, 3, 4, 5, 6) then return 1 end,
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.52] type=(int,int,int,int,int,int):bool
          Pars:
            ParDefn a [1.7:1.11] type=int offset=8 size=8 depth=1
              AtomType INT [1.9:1.11] type=int
            ParDefn b [1.14:1.18] type=int offset=16 size=8 depth=1
              AtomType INT [1.16:1.18] type=int
            ParDefn c [1.21:1.25] type=int offset=24 size=8 depth=1
              AtomType INT [1.23:1.25] type=int
            ParDefn d [1.28:1.32] type=int offset=32 size=8 depth=1
              AtomType INT [1.30:1.32] type=int
            ParDefn e [1.35:1.39] type=int offset=40 size=8 depth=1
              AtomType INT [1.37:1.39] type=int
            ParDefn g [1.42:1.46] type=int offset=48 size=8 depth=1
              AtomType INT [1.44:1.46] type=int
          AtomType BOOL [1.49:1.52] type=bool
          Stmts:
        FunDefn main [2.1:4.10] type=():int depth=0 locsSize=0 argsSize=56 size=72
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            IfStmt [3.3:3.42]
              CallExpr [3.6:3.24] type=bool
                NameExpr f [3.6:3.6] def@[1.1:1.52] type=(int,int,int,int,int,int):bool
                Args:
                  AtomExpr 1 [3.8:3.8] const type=int
                  AtomExpr 2 [3.11:3.11] const type=int
                  AtomExpr 3 [3.14:3.14] const type=int
                  AtomExpr 4 [3.17:3.17] const type=int
                  AtomExpr 5 [3.20:3.20] const type=int
                  AtomExpr 6 [3.23:3.23] const type=int
              Then:
                ReturnStmt [3.31:3.38]
                  AtomExpr 1 [3.38:3.38] const type=int
              Else:
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: depth-nested
    rule: layout.depth
    source: |
      fun main():int =
        let fun f(a:int):void = let var b:int fun g(c:int):void = c in b end in return 1 end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.86]
              Defns:
                FunDefn f [2.7:2.70] type=(int):void depth=1 locsSize=8 argsSize=0 size=24
                  Pars:
                    ParDefn a [2.13:2.17] type=int offset=8 size=8 depth=2
                      AtomType INT [2.15:2.17] type=int
                  AtomType VOID [2.20:2.23] type=void
                  Stmts:
                    LetStmt [2.27:2.70]
                      Defns:
                        VarDefn b [2.31:2.39] type=int offset=-8 size=8 depth=2
                          AtomType INT [2.37:2.39] type=int
                        FunDefn g [2.41:2.61] type=(int):void depth=2 locsSize=0 argsSize=0 size=16
                          Pars:
                            ParDefn c [2.47:2.51] type=int offset=8 size=8 depth=3
                              AtomType INT [2.49:2.51] type=int
                          AtomType VOID [2.54:2.57] type=void
                          Stmts:
                            ExprStmt [2.61:2.61]
                              NameExpr c [2.61:2.61] def@[2.47:2.51] lval type=int
                      Stmts:
                        ExprStmt [2.66:2.66]
                          NameExpr b [2.66:2.66] def@[2.31:2.39] lval type=int
              Stmts:
                ReturnStmt [2.75:2.82]
                  AtomExpr 1 [2.82:2.82] const type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: depth-after-nesting
    rule: layout.depth
    source: |
      fun main():int =
        let fun f():void = 1 fun g():void = 2 var x:int in x end,
        return 0
      fun h(y:int):void = y
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=8 argsSize=0 size=24
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.58]
              Defns:
                FunDefn f [2.7:2.22] type=():void depth=1 locsSize=0 argsSize=0 size=16
                  Pars:
                  AtomType VOID [2.15:2.18] type=void
                  Stmts:
                    ExprStmt [2.22:2.22]
                      AtomExpr 1 [2.22:2.22] const type=int
                FunDefn g [2.24:2.39] type=():void depth=1 locsSize=0 argsSize=0 size=16
                  Pars:
                  AtomType VOID [2.32:2.35] type=void
                  Stmts:
                    ExprStmt [2.39:2.39]
                      AtomExpr 2 [2.39:2.39] const type=int
                VarDefn x [2.41:2.49] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.47:2.49] type=int
              Stmts:
                ExprStmt [2.54:2.54]
                  NameExpr x [2.54:2.54] def@[2.41:2.49] lval type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int
        FunDefn h [4.1:4.21] type=(int):void depth=0 locsSize=0 argsSize=0 size=16
          Pars:
            ParDefn y [4.7:4.11] type=int offset=8 size=8 depth=1
              AtomType INT [4.9:4.11] type=int
          AtomType VOID [4.14:4.17] type=void
          Stmts:
            ExprStmt [4.21:4.21]
              NameExpr y [4.21:4.21] def@[4.7:4.11] lval type=int

  - name: depth-unmoved-by-lets
    rule: layout.depth
    source: |
      fun main():int =
        let var a:int in let var b:int in let fun f(c:int):void = c in a end end end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int depth=0 locsSize=16 argsSize=0 size=32
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.78]
              Defns:
                VarDefn a [2.7:2.15] type=int offset=-8 size=8 depth=1
                  AtomType INT [2.13:2.15] type=int
              Stmts:
                LetStmt [2.20:2.74]
                  Defns:
                    VarDefn b [2.24:2.32] type=int offset=-16 size=8 depth=1
                      AtomType INT [2.30:2.32] type=int
                  Stmts:
                    LetStmt [2.37:2.70]
                      Defns:
                        FunDefn f [2.41:2.61] type=(int):void depth=1 locsSize=0 argsSize=0 size=16
                          Pars:
                            ParDefn c [2.47:2.51] type=int offset=8 size=8 depth=2
                              AtomType INT [2.49:2.51] type=int
                          AtomType VOID [2.54:2.57] type=void
                          Stmts:
                            ExprStmt [2.61:2.61]
                              NameExpr c [2.61:2.61] def@[2.47:2.51] lval type=int
                      Stmts:
                        ExprStmt [2.66:2.66]
                          NameExpr a [2.66:2.66] def@[2.7:2.15] lval type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: struct-after-a-variable
    rule: layout.struct
    hint: A struct's offsets start at 0, whatever was laid out before it.
    source: |
      var b:int
      typ T = <n:int>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn b [1.1:1.9] type=int size=8
          AtomType INT [1.7:1.9] type=int
        TypDefn T [2.1:2.15] type=T
          StrType [2.9:2.15] type=<int>
            Comps:
              CompDefn n [2.10:2.14] type=int offset=0 size=8
                AtomType INT [2.12:2.14] type=int
        FunDefn main [3.1:3.25] type=():int depth=0 locsSize=0 argsSize=0 size=16
          Pars:
          AtomType INT [3.12:3.14] type=int
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25] const type=int
