# Equivalence and coercion.
language: prev25
phase: types
cases:
  - name: same-pointers
    rule: coerce.structure
    source: |
      fun f(x:^^int, y:^^int):void = x = y
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.36] type=(^^int,^^int):void
          Pars:
            ParDefn x [1.7:1.13] type=^^int
              PtrType [1.9:1.13] type=^^int
                PtrType [1.10:1.13] type=^int
                  AtomType INT [1.11:1.13] type=int
            ParDefn y [1.16:1.22] type=^^int
              PtrType [1.18:1.22] type=^^int
                PtrType [1.19:1.22] type=^int
                  AtomType INT [1.20:1.22] type=int
          AtomType VOID [1.25:1.28] type=void
          Stmts:
            AssignStmt [1.32:1.36]
              NameExpr x [1.32:1.32] def@[1.7:1.13] lval type=^^int
              NameExpr y [1.36:1.36] def@[1.16:1.22] lval type=^^int
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: pointers-to-other-types
    rule: coerce.structure
    source: |
      fun f(x:^^int, y:^^char):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:^^int, y:^^int):void = x = y
      fun main():int = return 0

  - name: same-arrays
    rule: coerce.structure
    source: |
      fun f(x:^[2]int, y:^[2]int):void = x = y
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.40] type=(^[2]int,^[2]int):void
          Pars:
            ParDefn x [1.7:1.15] type=^[2]int
              PtrType [1.9:1.15] type=^[2]int
                ArrType 2 [1.10:1.15] type=[2]int
                  AtomType INT [1.13:1.15] type=int
            ParDefn y [1.18:1.26] type=^[2]int
              PtrType [1.20:1.26] type=^[2]int
                ArrType 2 [1.21:1.26] type=[2]int
                  AtomType INT [1.24:1.26] type=int
          AtomType VOID [1.29:1.32] type=void
          Stmts:
            AssignStmt [1.36:1.40]
              NameExpr x [1.36:1.36] def@[1.7:1.15] lval type=^[2]int
              NameExpr y [1.40:1.40] def@[1.18:1.26] lval type=^[2]int
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: same-long-arrays
    rule: coerce.structure
    source: |
      fun f(x:^[1000]int, y:^[1000]int):void = x = y
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.46] type=(^[1000]int,^[1000]int):void
          Pars:
            ParDefn x [1.7:1.18] type=^[1000]int
              PtrType [1.9:1.18] type=^[1000]int
                ArrType 1000 [1.10:1.18] type=[1000]int
                  AtomType INT [1.16:1.18] type=int
            ParDefn y [1.21:1.32] type=^[1000]int
              PtrType [1.23:1.32] type=^[1000]int
                ArrType 1000 [1.24:1.32] type=[1000]int
                  AtomType INT [1.30:1.32] type=int
          AtomType VOID [1.35:1.38] type=void
          Stmts:
            AssignStmt [1.42:1.46]
              NameExpr x [1.42:1.42] def@[1.7:1.18] lval type=^[1000]int
              NameExpr y [1.46:1.46] def@[1.21:1.32] lval type=^[1000]int
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: arrays-of-other-lengths
    rule: coerce.structure
    source: |
      fun f(x:^[2]int, y:^[3]int):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:^[2]int, y:^[2]int):void = x = y
      fun main():int = return 0

  - name: same-structs
    rule: coerce.structure
    source: |
      fun f(x:^<a:int, b:char>, y:^<a:int, b:char>):void = x = y
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.58] type=(^<int,char>,^<int,char>):void
          Pars:
            ParDefn x [1.7:1.24] type=^<int,char>
              PtrType [1.9:1.24] type=^<int,char>
                StrType [1.10:1.24] type=<int,char>
                  Comps:
                    CompDefn a [1.11:1.15] type=int
                      AtomType INT [1.13:1.15] type=int
                    CompDefn b [1.18:1.23] type=char
                      AtomType CHAR [1.20:1.23] type=char
            ParDefn y [1.27:1.44] type=^<int,char>
              PtrType [1.29:1.44] type=^<int,char>
                StrType [1.30:1.44] type=<int,char>
                  Comps:
                    CompDefn a [1.31:1.35] type=int
                      AtomType INT [1.33:1.35] type=int
                    CompDefn b [1.38:1.43] type=char
                      AtomType CHAR [1.40:1.43] type=char
          AtomType VOID [1.47:1.50] type=void
          Stmts:
            AssignStmt [1.54:1.58]
              NameExpr x [1.54:1.54] def@[1.7:1.24] lval type=^<int,char>
              NameExpr y [1.58:1.58] def@[1.27:1.44] lval type=^<int,char>
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: structs-with-other-names
    rule: coerce.structure
    source: |
      fun f(x:^<a:int, b:char>, y:^<a:int, c:char>):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:^<a:int, b:char>, y:^<a:int, b:char>):void = x = y
      fun main():int = return 0

  - name: same-unions
    rule: coerce.structure
    source: |
      fun f(x:^{a:int, b:int}, y:^{a:int, b:int}):void = x = y
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.56] type=(^{int,int},^{int,int}):void
          Pars:
            ParDefn x [1.7:1.23] type=^{int,int}
              PtrType [1.9:1.23] type=^{int,int}
                UniType [1.10:1.23] type={int,int}
                  Comps:
                    CompDefn a [1.11:1.15] type=int
                      AtomType INT [1.13:1.15] type=int
                    CompDefn b [1.18:1.22] type=int
                      AtomType INT [1.20:1.22] type=int
            ParDefn y [1.26:1.42] type=^{int,int}
              PtrType [1.28:1.42] type=^{int,int}
                UniType [1.29:1.42] type={int,int}
                  Comps:
                    CompDefn a [1.30:1.34] type=int
                      AtomType INT [1.32:1.34] type=int
                    CompDefn b [1.37:1.41] type=int
                      AtomType INT [1.39:1.41] type=int
          AtomType VOID [1.45:1.48] type=void
          Stmts:
            AssignStmt [1.52:1.56]
              NameExpr x [1.52:1.52] def@[1.7:1.23] lval type=^{int,int}
              NameExpr y [1.56:1.56] def@[1.26:1.42] lval type=^{int,int}
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: unions-in-another-order
    rule: coerce.structure
    source: |
      fun f(x:^{a:int, b:int}, y:^{b:int, a:int}):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:^{a:int, b:int}, y:^{a:int, b:int}):void = x = y
      fun main():int = return 0

  - name: same-functions
    rule: coerce.structure
    source: |
      fun f(x:(int, char):bool, y:(int, char):bool):void = x = y
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.58] type=((int,char):bool,(int,char):bool):void
          Pars:
            ParDefn x [1.7:1.24] type=(int,char):bool
              FunType [1.9:1.24] type=(int,char):bool
                ParTypes:
                  AtomType INT [1.10:1.12] type=int
                  AtomType CHAR [1.15:1.18] type=char
                AtomType BOOL [1.21:1.24] type=bool
            ParDefn y [1.27:1.44] type=(int,char):bool
              FunType [1.29:1.44] type=(int,char):bool
                ParTypes:
                  AtomType INT [1.30:1.32] type=int
                  AtomType CHAR [1.35:1.38] type=char
                AtomType BOOL [1.41:1.44] type=bool
          AtomType VOID [1.47:1.50] type=void
          Stmts:
            AssignStmt [1.54:1.58]
              NameExpr x [1.54:1.54] def@[1.7:1.24] lval type=(int,char):bool
              NameExpr y [1.58:1.58] def@[1.27:1.44] lval type=(int,char):bool
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: functions-with-other-parameters
    rule: coerce.structure
    source: |
      fun f(x:(int, char):bool, y:(int, int):bool):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:(int, char):bool, y:(int, char):bool):void = x = y
      fun main():int = return 0

  - name: struct-for-a-union
    rule: coerce.structure
    source: |
      fun f(x:^{a:int}, y:^<a:int>):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:^{a:int}, y:^{a:int}):void = x = y
      fun main():int = return 0

  - name: structs-of-other-lengths
    rule: coerce.structure
    source: |
      fun f(x:^<a:int>, y:^<a:int, b:int>):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:^<a:int>, y:^<a:int>):void = x = y
      fun main():int = return 0

  - name: structs-with-other-types
    rule: coerce.structure
    source: |
      fun f(x:^<a:int>, y:^<a:bool>):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:^<a:int>, y:^<a:int>):void = x = y
      fun main():int = return 0

  - name: functions-of-other-arity
    rule: coerce.structure
    source: |
      fun f(x:(int):int, y:(int, int):int):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:(int):int, y:(int):int):void = x = y
      fun main():int = return 0

  - name: functions-with-other-results
    rule: coerce.structure
    source: |
      fun f(x:():int, y:():char):void = x = y
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(x:():int, y:():int):void = x = y
      fun main():int = return 0

  - name: null-to-pointers
    rule: coerce.null
    source: |
      typ P = ^int var p:P var q:^char var i:int
      fun main():int =
        p = null, q = null,
        return 0
    dump: |
      Program:
        TypDefn P [1.1:1.12] type=P
          PtrType [1.9:1.12] type=^int
            AtomType INT [1.10:1.12] type=int
        VarDefn p [1.14:1.20] type=P
          NameType P [1.20:1.20] def@[1.1:1.12] type=P
        VarDefn q [1.22:1.32] type=^char
          PtrType [1.28:1.32] type=^char
            AtomType CHAR [1.29:1.32] type=char
        VarDefn i [1.34:1.42] type=int
          AtomType INT [1.40:1.42] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.10]
              NameExpr p [3.3:3.3] def@[1.14:1.20] lval type=P
              AtomExpr null [3.7:3.10] const type=^void
            AssignStmt [3.13:3.20]
              NameExpr q [3.13:3.13] def@[1.22:1.32] lval type=^char
              AtomExpr null [3.17:3.20] const type=^void
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: null-as-an-argument
    rule: coerce.null
    source: |
      fun f(p:^int):void
      fun main():int =
        f(null),
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.18] type=(^int):void
          Pars:
            ParDefn p [1.7:1.12] type=^int
              PtrType [1.9:1.12] type=^int
                AtomType INT [1.10:1.12] type=int
          AtomType VOID [1.15:1.18] type=void
          Stmts:
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.9]
              CallExpr [3.3:3.9] type=void
                NameExpr f [3.3:3.3] def@[1.1:1.18] type=(^int):void
                Args:
                  AtomExpr null [3.5:3.8] const type=^void
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: null-as-a-result
    rule: coerce.null
    source: |
      fun f():^int = return null
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.26] type=():^int
          Pars:
          PtrType [1.9:1.12] type=^int
            AtomType INT [1.10:1.12] type=int
          Stmts:
            ReturnStmt [1.16:1.26]
              AtomExpr null [1.23:1.26] const type=^void
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: null-to-an-int
    rule: coerce.null
    source: |
      var i:int
      fun main():int =
        i = null,
        return 0
    error: {line: 3}
    twin: |
      var i:int
      fun main():int =
        i = 0,
        return 0

  - name: null-to-a-function
    rule: coerce.null
    source: |
      var g:():int
      fun main():int =
        g = null,
        return 0
    error: {line: 3}
    twin: |
      var g:():int
      fun main():int =
        g = main,
        return 0

  - name: atom-into-a-name
    rule: coerce.into-name
    source: |
      typ Years = int typ Age = Years var a:Age
      fun main():int =
        a = 1,
        return 0
    dump: |
      Program:
        TypDefn Years [1.1:1.15] type=Years
          AtomType INT [1.13:1.15] type=int
        TypDefn Age [1.17:1.31] type=Age
          NameType Years [1.27:1.31] def@[1.1:1.15] type=Years
        VarDefn a [1.33:1.41] type=Age
          NameType Age [1.39:1.41] def@[1.17:1.31] type=Age
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.7]
              NameExpr a [3.3:3.3] def@[1.33:1.41] lval type=Age
              AtomExpr 1 [3.7:3.7] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: atom-as-an-argument-for-a-name
    rule: coerce.into-name
    source: |
      typ Age = int fun f(a:Age):void
      fun main():int =
        f(1),
        return 0
    dump: |
      Program:
        TypDefn Age [1.1:1.13] type=Age
          AtomType INT [1.11:1.13] type=int
        FunDefn f [1.15:1.31] type=(Age):void
          Pars:
            ParDefn a [1.21:1.25] type=Age
              NameType Age [1.23:1.25] def@[1.1:1.13] type=Age
          AtomType VOID [1.28:1.31] type=void
          Stmts:
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.6]
              CallExpr [3.3:3.6] type=void
                NameExpr f [3.3:3.3] def@[1.15:1.31] type=(Age):void
                Args:
                  AtomExpr 1 [3.5:3.5] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: atom-into-a-name-for-another
    rule: coerce.into-name
    source: |
      typ Years = int typ Age = Years var a:Age
      fun main():int =
        a = 'x',
        return 0
    error: {line: 3}
    twin: |
      typ Years = int typ Age = Years var a:Age
      fun main():int =
        a = 1,
        return 0

  - name: name-into-itself
    rule: coerce.into-name
    source: |
      typ P = ^int var p:P var q:P
      fun main():int =
        p = q,
        return 0
    dump: |
      Program:
        TypDefn P [1.1:1.12] type=P
          PtrType [1.9:1.12] type=^int
            AtomType INT [1.10:1.12] type=int
        VarDefn p [1.14:1.20] type=P
          NameType P [1.20:1.20] def@[1.1:1.12] type=P
        VarDefn q [1.22:1.28] type=P
          NameType P [1.28:1.28] def@[1.1:1.12] type=P
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.7]
              NameExpr p [3.3:3.3] def@[1.14:1.20] lval type=P
              NameExpr q [3.7:3.7] def@[1.22:1.28] lval type=P
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: pointer-to-an-atom-into-a-name
    rule: coerce.into-name
    source: |
      typ Age = int var p:^Age var i:int
      fun main():int =
        p = ^i,
        return 0
    dump: |
      Program:
        TypDefn Age [1.1:1.13] type=Age
          AtomType INT [1.11:1.13] type=int
        VarDefn p [1.15:1.24] type=^Age
          PtrType [1.21:1.24] type=^Age
            NameType Age [1.22:1.24] def@[1.1:1.13] type=Age
        VarDefn i [1.26:1.34] type=int
          AtomType INT [1.32:1.34] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.8]
              NameExpr p [3.3:3.3] def@[1.15:1.24] lval type=^Age
              PfxExpr PTR [3.7:3.8] type=^int
                NameExpr i [3.8:3.8] def@[1.26:1.34] lval type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: name-cast-to-an-int
    rule: coerce.out-of-name
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        i = {a:int},
        return 0
    dump: |
      Program:
        TypDefn Age [1.1:1.13] type=Age
          AtomType INT [1.11:1.13] type=int
        TypDefn Size [1.15:1.28] type=Size
          AtomType INT [1.26:1.28] type=int
        TypDefn P [1.30:1.41] type=P
          PtrType [1.38:1.41] type=^int
            AtomType INT [1.39:1.41] type=int
        VarDefn a [2.1:2.9] type=Age
          NameType Age [2.7:2.9] def@[1.1:1.13] type=Age
        VarDefn s [2.11:2.20] type=Size
          NameType Size [2.17:2.20] def@[1.15:1.28] type=Size
        VarDefn i [2.22:2.30] type=int
          AtomType INT [2.28:2.30] type=int
        VarDefn p [2.32:2.38] type=P
          NameType P [2.38:2.38] def@[1.30:1.41] type=P
        FunDefn main [3.1:5.10] type=():int
          Pars:
          AtomType INT [3.12:3.14] type=int
          Stmts:
            AssignStmt [4.3:4.13]
              NameExpr i [4.3:4.3] def@[2.22:2.30] lval type=int
              CastExpr [4.7:4.13] lval type=int
                NameExpr a [4.8:4.8] def@[2.1:2.9] lval type=Age
                AtomType INT [4.10:4.12] type=int
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10] const type=int

  - name: name-as-an-int
    rule: coerce.out-of-name
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        i = a,
        return 0
    error: {line: 4}
    twin: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        i = {a:int},
        return 0

  - name: name-as-another-name
    rule: coerce.out-of-name
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        s = a,
        return 0
    error: {line: 4}
    twin: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        s = {a:Size},
        return 0

  - name: pointer-as-a-name
    rule: coerce.out-of-name
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        p = ^i,
        return 0
    error: {line: 4}
    twin: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        p = {^i:P},
        return 0

  - name: name-as-a-result
    rule: coerce.out-of-name
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        return a
    error: {line: 4}
    twin: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        return {a:int}

  - name: name-as-an-argument
    rule: coerce.out-of-name
    source: |
      typ Age = int var a:Age fun f(n:int):void
      fun main():int =
        f(a),
        return 0
    error: {line: 3}
    twin: |
      typ Age = int var a:Age fun f(n:int):void
      fun main():int =
        f({a:int}),
        return 0

  - name: join-with-an-int
    rule: coerce.join
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        a + 1, 1 + a, a * a, -a, a < 1,
        return 0
    dump: |
      Program:
        TypDefn Age [1.1:1.13] type=Age
          AtomType INT [1.11:1.13] type=int
        TypDefn Size [1.15:1.28] type=Size
          AtomType INT [1.26:1.28] type=int
        TypDefn P [1.30:1.41] type=P
          PtrType [1.38:1.41] type=^int
            AtomType INT [1.39:1.41] type=int
        VarDefn a [2.1:2.9] type=Age
          NameType Age [2.7:2.9] def@[1.1:1.13] type=Age
        VarDefn s [2.11:2.20] type=Size
          NameType Size [2.17:2.20] def@[1.15:1.28] type=Size
        VarDefn i [2.22:2.30] type=int
          AtomType INT [2.28:2.30] type=int
        VarDefn p [2.32:2.38] type=P
          NameType P [2.38:2.38] def@[1.30:1.41] type=P
        FunDefn main [3.1:5.10] type=():int
          Pars:
          AtomType INT [3.12:3.14] type=int
          Stmts:
            ExprStmt [4.3:4.7]
              BinExpr ADD [4.3:4.7] type=Age
                NameExpr a [4.3:4.3] def@[2.1:2.9] lval type=Age
                AtomExpr 1 [4.7:4.7] const type=int
            ExprStmt [4.10:4.14]
              BinExpr ADD [4.10:4.14] type=Age
                AtomExpr 1 [4.10:4.10] const type=int
                NameExpr a [4.14:4.14] def@[2.1:2.9] lval type=Age
            ExprStmt [4.17:4.21]
              BinExpr MUL [4.17:4.21] type=Age
                NameExpr a [4.17:4.17] def@[2.1:2.9] lval type=Age
                NameExpr a [4.21:4.21] def@[2.1:2.9] lval type=Age
            ExprStmt [4.24:4.25]
              PfxExpr SUB [4.24:4.25] type=Age
                NameExpr a [4.25:4.25] def@[2.1:2.9] lval type=Age
            ExprStmt [4.28:4.32]
              BinExpr LTH [4.28:4.32] type=bool
                NameExpr a [4.28:4.28] def@[2.1:2.9] lval type=Age
                AtomExpr 1 [4.32:4.32] const type=int
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10] const type=int

  - name: join-of-two-names
    rule: coerce.join
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        a + s,
        return 0
    error: {line: 4}
    twin: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        a + a,
        return 0

  - name: comparison-of-two-names
    rule: coerce.join
    source: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        a == s,
        return 0
    error: {line: 4}
    twin: |
      typ Age = int typ Size = int typ P = ^int
      var a:Age var s:Size var i:int var p:P
      fun main():int =
        a == a,
        return 0

  - name: same-name-in-two-scopes
    rule: type.equivalence
    source: |
      typ T = [2]int var x:^T fun f():void = let typ T = [2]int var y:^T in x = y end
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.14] type=T
          ArrType 2 [1.9:1.14] type=[2]int
            AtomType INT [1.12:1.14] type=int
        VarDefn x [1.16:1.23] type=^T
          PtrType [1.22:1.23] type=^T
            NameType T [1.23:1.23] def@[1.1:1.14] type=T
        FunDefn f [1.25:1.79] type=():void
          Pars:
          AtomType VOID [1.33:1.36] type=void
          Stmts:
            LetStmt [1.40:1.79]
              Defns:
                TypDefn T [1.44:1.57] type=T
                  ArrType 2 [1.52:1.57] type=[2]int
                    AtomType INT [1.55:1.57] type=int
                VarDefn y [1.59:1.66] type=^T
                  PtrType [1.65:1.66] type=^T
                    NameType T [1.66:1.66] def@[1.44:1.57] type=T
              Stmts:
                AssignStmt [1.71:1.75]
                  NameExpr x [1.71:1.71] def@[1.16:1.23] lval type=^T
                  NameExpr y [1.75:1.75] def@[1.59:1.66] lval type=^T
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: same-name-for-another-type
    rule: type.equivalence
    source: |
      typ T = [2]int var x:^T fun f():void = let typ T = [3]int var y:^T in x = y end
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ T = [2]int var x:^T fun f():void = let typ T = [2]int var y:^T in x = y end
      fun main():int = return 0

  - name: recursive-types-alike
    rule: type.recursive-equivalence
    source: |
      typ T = <v:int, next:^T> var x:^T fun f():void = let typ T = <v:int, next:^<v:int, next:^T>> var y:^T in x = y end
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.24] type=T
          StrType [1.9:1.24] type=<int,^T>
            Comps:
              CompDefn v [1.10:1.14] type=int
                AtomType INT [1.12:1.14] type=int
              CompDefn next [1.17:1.23] type=^T
                PtrType [1.22:1.23] type=^T
                  NameType T [1.23:1.23] def@[1.1:1.24] type=T
        VarDefn x [1.26:1.33] type=^T
          PtrType [1.32:1.33] type=^T
            NameType T [1.33:1.33] def@[1.1:1.24] type=T
        FunDefn f [1.35:1.114] type=():void
          Pars:
          AtomType VOID [1.43:1.46] type=void
          Stmts:
            LetStmt [1.50:1.114]
              Defns:
                TypDefn T [1.54:1.92] type=T
                  StrType [1.62:1.92] type=<int,^<int,^T>>
                    Comps:
                      CompDefn v [1.63:1.67] type=int
                        AtomType INT [1.65:1.67] type=int
                      CompDefn next [1.70:1.91] type=^<int,^T>
                        PtrType [1.75:1.91] type=^<int,^T>
                          StrType [1.76:1.91] type=<int,^T>
                            Comps:
                              CompDefn v [1.77:1.81] type=int
                                AtomType INT [1.79:1.81] type=int
                              CompDefn next [1.84:1.90] type=^T
                                PtrType [1.89:1.90] type=^T
                                  NameType T [1.90:1.90] def@[1.54:1.92] type=T
                VarDefn y [1.94:1.101] type=^T
                  PtrType [1.100:1.101] type=^T
                    NameType T [1.101:1.101] def@[1.54:1.92] type=T
              Stmts:
                AssignStmt [1.106:1.110]
                  NameExpr x [1.106:1.106] def@[1.26:1.33] lval type=^T
                  NameExpr y [1.110:1.110] def@[1.94:1.101] lval type=^T
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: recursive-types-apart
    rule: type.recursive-equivalence
    source: |
      typ T = <v:int, next:^T> var x:^T fun f():void = let typ T = <v:int, next:^<v:char, next:^T>> var y:^T in x = y end
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ T = <v:int, next:^T> var x:^T fun f():void = let typ T = <v:int, next:^<v:int, next:^T>> var y:^T in x = y end
      fun main():int = return 0

  - name: equivalent-through-names
    rule: type.equivalence
    source: |
      typ I = int typ T = <a:I> var x:^T fun f():void = let typ T = <a:int> var y:^T in x = y end
      fun main():int = return 0
    dump: |
      Program:
        TypDefn I [1.1:1.11] type=I
          AtomType INT [1.9:1.11] type=int
        TypDefn T [1.13:1.25] type=T
          StrType [1.21:1.25] type=<I>
            Comps:
              CompDefn a [1.22:1.24] type=I
                NameType I [1.24:1.24] def@[1.1:1.11] type=I
        VarDefn x [1.27:1.34] type=^T
          PtrType [1.33:1.34] type=^T
            NameType T [1.34:1.34] def@[1.13:1.25] type=T
        FunDefn f [1.36:1.91] type=():void
          Pars:
          AtomType VOID [1.44:1.47] type=void
          Stmts:
            LetStmt [1.51:1.91]
              Defns:
                TypDefn T [1.55:1.69] type=T
                  StrType [1.63:1.69] type=<int>
                    Comps:
                      CompDefn a [1.64:1.68] type=int
                        AtomType INT [1.66:1.68] type=int
                VarDefn y [1.71:1.78] type=^T
                  PtrType [1.77:1.78] type=^T
                    NameType T [1.78:1.78] def@[1.55:1.69] type=T
              Stmts:
                AssignStmt [1.83:1.87]
                  NameExpr x [1.83:1.83] def@[1.27:1.34] lval type=^T
                  NameExpr y [1.87:1.87] def@[1.71:1.78] lval type=^T
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: operands-through-names
    rule: type.equivalence
    source: |
      typ I = int typ V = [2]I typ R = <a:I> typ P = ^R
      var i:I var v:V var p:P
      fun main():int =
        v[i], p^.a,
        return 0
    dump: |
      Program:
        TypDefn I [1.1:1.11] type=I
          AtomType INT [1.9:1.11] type=int
        TypDefn V [1.13:1.24] type=V
          ArrType 2 [1.21:1.24] type=[2]I
            NameType I [1.24:1.24] def@[1.1:1.11] type=I
        TypDefn R [1.26:1.38] type=R
          StrType [1.34:1.38] type=<I>
            Comps:
              CompDefn a [1.35:1.37] type=I
                NameType I [1.37:1.37] def@[1.1:1.11] type=I
        TypDefn P [1.40:1.49] type=P
          PtrType [1.48:1.49] type=^R
            NameType R [1.49:1.49] def@[1.26:1.38] type=R
        VarDefn i [2.1:2.7] type=I
          NameType I [2.7:2.7] def@[1.1:1.11] type=I
        VarDefn v [2.9:2.15] type=V
          NameType V [2.15:2.15] def@[1.13:1.24] type=V
        VarDefn p [2.17:2.23] type=P
          NameType P [2.23:2.23] def@[1.40:1.49] type=P
        FunDefn main [3.1:5.10] type=():int
          Pars:
          AtomType INT [3.12:3.14] type=int
          Stmts:
            ExprStmt [4.3:4.6]
              ArrExpr [4.3:4.6] lval type=I
                NameExpr v [4.3:4.3] def@[2.9:2.15] lval type=V
                NameExpr i [4.5:4.5] def@[2.1:2.7] lval type=I
            ExprStmt [4.9:4.12]
              CompExpr a [4.9:4.12] lval type=I
                SfxExpr PTR [4.9:4.10] lval type=R
                  NameExpr p [4.9:4.9] def@[2.17:2.23] lval type=P
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10] const type=int

  - name: number-largest
    rule: type.range
    reference_only: true
    source: |
      fun main():int =
        9223372036854775807,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            ExprStmt [2.3:2.21]
              AtomExpr 9223372036854775807 [2.3:2.21] const type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: number-too-large
    rule: type.range
    reference_only: true
    source: |
      fun main():int =
        9223372036854775808,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        9223372036854775807,
        return 0

  - name: number-too-small
    rule: type.range
    reference_only: true
    source: |
      fun main():int =
        -9223372036854775809,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        -9223372036854775808,
        return 0

  - name: length-too-large
    rule: type.array
    source: |
      typ A = [9223372036854775808]char
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = [9223372036854775807]char
      fun main():int = return 0

  - name: cycle-through-a-function
    rule: type.function-cycle
    reference_only: true
    source: |
      typ F = (F):F
      fun main():int = return 0
    dump: |
      Program:
        TypDefn F [1.1:1.13] type=F
          FunType [1.9:1.13] type=(F):F
            ParTypes:
              NameType F [1.10:1.10] def@[1.1:1.13] type=F
            NameType F [1.13:1.13] def@[1.1:1.13] type=F
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int
