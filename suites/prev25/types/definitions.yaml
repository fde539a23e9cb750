# Definitions and written types. Each rule is kept by one case, and broken by its twin.
language: prev25
phase: types
cases:
  - name: main-present
    rule: type.main
    source: |
      fun main():int = return 0
    dump: |
      Program:
        FunDefn main [1.1:1.25] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ReturnStmt [1.18:1.25]
              AtomExpr 0 [1.25:1.25] const type=int

  - name: main-absent
    rule: type.main
    source: |
      fun start():int = return 0
    error: {line: 1}
    twin: |
      fun main():int = return 0

  - name: main-with-a-parameter
    rule: type.main
    source: |
      fun main(n:int):int = return 0
    error: {line: 1}
    twin: |
      fun main():int = return 0

  - name: main-of-another-result
    rule: type.main
    source: |
      fun main():char = return 'a'
    error: {line: 1}
    twin: |
      fun main():int = return 0

  - name: main-without-a-body
    rule: type.main
    source: |
      fun main():int
    error: {line: 1}
    twin: |
      fun main():int = return 0

  - name: main-as-a-variable
    rule: type.main
    source: |
      var main:int
    error: {line: 1}
    twin: |
      fun main():int = return 0

  - name: main-nested
    rule: type.main
    source: |
      fun f():int = let fun main():int = return 0 in return 0 end
    error: {line: 1}
    twin: |
      fun main():int = let fun main():int = return 0 in return 0 end

  - name: named-atoms
    rule: type.definition
    source: |
      typ A = int typ B = char typ C = bool typ D = void typ E = A
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.11] type=A
          AtomType INT [1.9:1.11] type=int
        TypDefn B [1.13:1.24] type=B
          AtomType CHAR [1.21:1.24] type=char
        TypDefn C [1.26:1.37] type=C
          AtomType BOOL [1.34:1.37] type=bool
        TypDefn D [1.39:1.50] type=D
          AtomType VOID [1.47:1.50] type=void
        TypDefn E [1.52:1.60] type=E
          NameType A [1.60:1.60] def@[1.1:1.11] type=A
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: cycle-through-a-pointer
    rule: type.recursion
    source: |
      typ L = <v:int, next:^L>
      fun main():int = return 0
    dump: |
      Program:
        TypDefn L [1.1:1.24] type=L
          StrType [1.9:1.24] type=<int,^L>
            Comps:
              CompDefn v [1.10:1.14] type=int
                AtomType INT [1.12:1.14] type=int
              CompDefn next [1.17:1.23] type=^L
                PtrType [1.22:1.23] type=^L
                  NameType L [1.23:1.23] def@[1.1:1.24] type=L
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: cycle-through-a-struct
    rule: type.cycle
    source: |
      typ L = <v:int, next:L>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ L = <v:int, next:^L>
      fun main():int = return 0

  - name: two-types-through-a-pointer
    rule: type.recursion
    source: |
      typ A = [2]<b:B> typ B = {a:^A}
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.16] type=A
          ArrType 2 [1.9:1.16] type=[2]<B>
            StrType [1.12:1.16] type=<B>
              Comps:
                CompDefn b [1.13:1.15] type=B
                  NameType B [1.15:1.15] def@[1.18:1.31] type=B
        TypDefn B [1.18:1.31] type=B
          UniType [1.26:1.31] type={^A}
            Comps:
              CompDefn a [1.27:1.30] type=^A
                PtrType [1.29:1.30] type=^A
                  NameType A [1.30:1.30] def@[1.1:1.16] type=A
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: cycle-of-two
    rule: type.cycle
    source: |
      typ A = [2]<b:B> typ B = {a:A}
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = [2]<b:B> typ B = {a:^A}
      fun main():int = return 0

  - name: cycle-of-one-name
    rule: type.cycle
    source: |
      typ A = A
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = int
      fun main():int = return 0

  - name: cycle-of-names
    rule: type.cycle
    source: |
      typ A = B typ B = C typ C = A
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = B typ B = C typ C = int
      fun main():int = return 0

  - name: variable
    rule: type.variable
    source: |
      var x:char
      fun main():int =
        x,
        return 0
    dump: |
      Program:
        VarDefn x [1.1:1.10] type=char
          AtomType CHAR [1.7:1.10] type=char
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.3]
              NameExpr x [3.3:3.3] def@[1.1:1.10] lval type=char
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: variable-of-void
    rule: type.variable
    source: |
      var x:void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var x:char
      fun main():int = return 0

  - name: variable-of-a-name
    rule: type.variable
    source: |
      typ V = bool var x:V
      fun main():int =
        x,
        return 0
    dump: |
      Program:
        TypDefn V [1.1:1.12] type=V
          AtomType BOOL [1.9:1.12] type=bool
        VarDefn x [1.14:1.20] type=V
          NameType V [1.20:1.20] def@[1.1:1.12] type=V
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.3]
              NameExpr x [3.3:3.3] def@[1.14:1.20] lval type=V
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: variable-of-named-void
    rule: type.variable
    source: |
      typ V = void var x:V
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ V = bool var x:V
      fun main():int = return 0

  - name: local-of-void
    rule: type.variable
    source: |
      fun main():int =
        let var x:void in return 1 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        let var x:int in return 1 end,
        return 0

  - name: type-as-a-value
    rule: type.kind
    source: |
      typ T = int var x:int
      fun main():int =
        x = T,
        return 0
    error: {line: 3}
    twin: |
      typ T = int var x:int
      fun main():int =
        x = x,
        return 0

  - name: variable-as-a-type
    rule: type.kind
    source: |
      typ T = int var x:int var y:x
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ T = int var x:int var y:T
      fun main():int = return 0

  - name: function-as-a-type
    rule: type.kind
    source: |
      typ T = int fun f():int var y:f
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ T = int fun f():int var y:T
      fun main():int = return 0

  - name: scalar-parameters
    rule: type.function
    source: |
      fun f(a:int, b:char, c:bool, d:():int, e:^[2]int):void = a, b, c, d, e
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.70] type=(int,char,bool,():int,^[2]int):void
          Pars:
            ParDefn a [1.7:1.11] type=int
              AtomType INT [1.9:1.11] type=int
            ParDefn b [1.14:1.19] type=char
              AtomType CHAR [1.16:1.19] type=char
            ParDefn c [1.22:1.27] type=bool
              AtomType BOOL [1.24:1.27] type=bool
            ParDefn d [1.30:1.37] type=():int
              FunType [1.32:1.37] type=():int
                ParTypes:
                AtomType INT [1.35:1.37] type=int
            ParDefn e [1.40:1.48] type=^[2]int
              PtrType [1.42:1.48] type=^[2]int
                ArrType 2 [1.43:1.48] type=[2]int
                  AtomType INT [1.46:1.48] type=int
          AtomType VOID [1.51:1.54] type=void
          Stmts:
            ExprStmt [1.58:1.58]
              NameExpr a [1.58:1.58] def@[1.7:1.11] lval type=int
            ExprStmt [1.61:1.61]
              NameExpr b [1.61:1.61] def@[1.14:1.19] lval type=char
            ExprStmt [1.64:1.64]
              NameExpr c [1.64:1.64] def@[1.22:1.27] lval type=bool
            ExprStmt [1.67:1.67]
              NameExpr d [1.67:1.67] def@[1.30:1.37] lval type=():int
            ExprStmt [1.70:1.70]
              NameExpr e [1.70:1.70] def@[1.40:1.48] lval type=^[2]int
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: array-parameter
    rule: type.function
    source: |
      fun f(a:int, b:char, c:bool, d:():int, e:[2]int):void = a, b, c, d, e
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(a:int, b:char, c:bool, d:():int, e:^[2]int):void = a, b, c, d, e
      fun main():int = return 0

  - name: pointer-result
    rule: type.function
    source: |
      fun f():^<a:int>
      fun main():int = return 0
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
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-result
    rule: type.function
    source: |
      fun f():<a:int>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():^<a:int>
      fun main():int = return 0

  - name: void-parameter
    rule: type.function
    source: |
      fun f(a:void):void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(a:int):void
      fun main():int = return 0

  - name: named-parameter
    rule: type.function
    source: |
      typ U = int fun f(u:U):U = return u
      fun main():int = return 0
    dump: |
      Program:
        TypDefn U [1.1:1.11] type=U
          AtomType INT [1.9:1.11] type=int
        FunDefn f [1.13:1.35] type=(U):U
          Pars:
            ParDefn u [1.19:1.21] type=U
              NameType U [1.21:1.21] def@[1.1:1.11] type=U
          NameType U [1.24:1.24] def@[1.1:1.11] type=U
          Stmts:
            ReturnStmt [1.28:1.35]
              NameExpr u [1.35:1.35] def@[1.19:1.21] lval type=U
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: named-union-parameter
    rule: type.function
    source: |
      typ U = {a:int} fun f(u:U):U = return u
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ U = int fun f(u:U):U = return u
      fun main():int = return 0

  - name: array-result
    rule: type.function
    source: |
      fun f():[1]int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():int
      fun main():int = return 0

  - name: wrong-type-in-a-result
    rule: type.function
    source: |
      fun f():^<a:void>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():^<a:int>
      fun main():int = return 0

  - name: pointer
    rule: type.pointer
    source: |
      var p:^^int
      fun main():int = return 0
    dump: |
      Program:
        VarDefn p [1.1:1.11] type=^^int
          PtrType [1.7:1.11] type=^^int
            PtrType [1.8:1.11] type=^int
              AtomType INT [1.9:1.11] type=int
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: pointer-to-void
    rule: type.pointer
    source: |
      var p:^^void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var p:^^int
      fun main():int = return 0

  - name: pointer-to-named-void
    rule: type.pointer-to-named-void
    source: |
      typ V = void var p:^V
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ V = int var p:^V
      fun main():int = return 0

  - name: array
    rule: type.array
    source: |
      var v:[1][3]char
      fun main():int = return 0
    dump: |
      Program:
        VarDefn v [1.1:1.16] type=[1][3]char
          ArrType 1 [1.7:1.16] type=[1][3]char
            ArrType 3 [1.10:1.16] type=[3]char
              AtomType CHAR [1.13:1.16] type=char
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: array-of-no-elements
    rule: type.array
    source: |
      var v:[0][3]char
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var v:[1][3]char
      fun main():int = return 0

  - name: array-of-void
    rule: type.array
    source: |
      typ A = [2]void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = [2]int
      fun main():int = return 0

  - name: array-of-named-void
    rule: type.array
    source: |
      typ V = void typ A = [2]V
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ V = char typ A = [2]V
      fun main():int = return 0

  - name: array-of-negative-length
    rule: type.array
    source: |
      typ A = [-1]int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = [1]int
      fun main():int = return 0

  - name: struct
    rule: type.record
    source: |
      var r:<a:int, b:[2]char>
      fun main():int = return 0
    dump: |
      Program:
        VarDefn r [1.1:1.24] type=<int,[2]char>
          StrType [1.7:1.24] type=<int,[2]char>
            Comps:
              CompDefn a [1.8:1.12] type=int
                AtomType INT [1.10:1.12] type=int
              CompDefn b [1.15:1.23] type=[2]char
                ArrType 2 [1.17:1.23] type=[2]char
                  AtomType CHAR [1.20:1.23] type=char
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: struct-with-void
    rule: type.record
    source: |
      var r:<a:int, b:void>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var r:<a:int, b:[2]char>
      fun main():int = return 0

  - name: union
    rule: type.record
    source: |
      var u:{a:^int, b:bool}
      fun main():int = return 0
    dump: |
      Program:
        VarDefn u [1.1:1.22] type={^int,bool}
          UniType [1.7:1.22] type={^int,bool}
            Comps:
              CompDefn a [1.8:1.13] type=^int
                PtrType [1.10:1.13] type=^int
                  AtomType INT [1.11:1.13] type=int
              CompDefn b [1.16:1.21] type=bool
                AtomType BOOL [1.18:1.21] type=bool
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: union-with-void
    rule: type.record
    source: |
      var u:{a:void, b:bool}
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var u:{a:^int, b:bool}
      fun main():int = return 0

  - name: struct-with-named-void
    rule: type.record
    source: |
      typ V = void var r:<a:int, b:V>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ V = char var r:<a:int, b:V>
      fun main():int = return 0

  - name: struct-with-a-component-twice
    rule: type.component-twice
    source: |
      var r:<a:int, a:char>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var r:<a:int, b:char>
      fun main():int = return 0

  - name: union-with-a-component-twice
    rule: type.component-twice
    source: |
      var u:{a:int, a:char}
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var u:{a:int, b:char}
      fun main():int = return 0

  - name: function-type
    rule: type.function-type
    source: |
      var f:(int, ^<a:int>):void
      fun main():int = return 0
    dump: |
      Program:
        VarDefn f [1.1:1.26] type=(int,^<int>):void
          FunType [1.7:1.26] type=(int,^<int>):void
            ParTypes:
              AtomType INT [1.8:1.10] type=int
              PtrType [1.13:1.20] type=^<int>
                StrType [1.14:1.20] type=<int>
                  Comps:
                    CompDefn a [1.15:1.19] type=int
                      AtomType INT [1.17:1.19] type=int
            AtomType VOID [1.23:1.26] type=void
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: function-type-with-a-struct
    rule: type.function-type
    source: |
      var f:(int, <a:int>):void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var f:(int, ^<a:int>):void
      fun main():int = return 0

  - name: function-type-of-a-function
    rule: type.function-type
    source: |
      typ F = ():():int
      fun main():int = return 0
    dump: |
      Program:
        TypDefn F [1.1:1.17] type=F
          FunType [1.9:1.17] type=():():int
            ParTypes:
            FunType [1.12:1.17] type=():int
              ParTypes:
              AtomType INT [1.15:1.17] type=int
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: function-type-giving-an-array
    rule: type.function-type
    source: |
      typ F = ():[2]int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ F = ():():int
      fun main():int = return 0

  - name: function-type-with-void
    rule: type.function-type
    source: |
      typ F = (void):int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ F = (int):int
      fun main():int = return 0
