# Operators, and how they group.
language: prev25
phase: parse
cases:
  - name: primary-constants
    rule: syntax.primary
    source: |
      fun main():int =
        12, 'x', "text", true, false, null,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10]
          Pars:
          AtomType INT [1.12:1.14]
          Stmts:
            ExprStmt [2.3:2.4]
              AtomExpr 12 [2.3:2.4]
            ExprStmt [2.7:2.9]
              AtomExpr 'x' [2.7:2.9]
            ExprStmt [2.12:2.17]
              AtomExpr "text" [2.12:2.17]
            ExprStmt [2.20:2.23]
              AtomExpr true [2.20:2.23]
            ExprStmt [2.26:2.30]
              AtomExpr false [2.26:2.30]
            ExprStmt [2.33:2.36]
              AtomExpr null [2.33:2.36]
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10]

  - name: primary-parentheses
    rule: syntax.primary
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        ((a)),
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.7]
              NameExpr a [3.3:3.7]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: primary-cast
    rule: syntax.primary
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        {{a + 1:char}:int},
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.20]
              CastExpr [3.3:3.20]
                CastExpr [3.4:3.15]
                  BinExpr ADD [3.5:3.9]
                    NameExpr a [3.5:3.5]
                    AtomExpr 1 [3.9:3.9]
                  AtomType CHAR [3.11:3.14]
                AtomType INT [3.17:3.19]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: primary-cast-to-union
    rule: syntax.primary
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        {a:{x:int}},
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.13]
              CastExpr [3.3:3.13]
                NameExpr a [3.4:3.4]
                UniType [3.6:3.12]
                  Comps:
                    CompDefn x [3.7:3.11]
                      AtomType INT [3.9:3.11]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: primary-sizeof
    rule: syntax.primary
    source: |
      fun main():int =
        sizeof int * 4, sizeof <x:int> < 9,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10]
          Pars:
          AtomType INT [1.12:1.14]
          Stmts:
            ExprStmt [2.3:2.16]
              BinExpr MUL [2.3:2.16]
                SizeExpr [2.3:2.12]
                  AtomType INT [2.10:2.12]
                AtomExpr 4 [2.16:2.16]
            ExprStmt [2.19:2.36]
              BinExpr LTH [2.19:2.36]
                SizeExpr [2.19:2.32]
                  StrType [2.26:2.32]
                    Comps:
                      CompDefn x [2.27:2.31]
                        AtomType INT [2.29:2.31]
                AtomExpr 9 [2.36:2.36]
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10]

  - name: sizeof-in-parentheses
    rule: syntax.primary
    source: |
      fun main():int =
        sizeof(int) + 1,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        sizeof int + 1,
        return 0

  - name: cast-without-type
    rule: syntax.primary
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        {a},
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        {a:int},
        return 0

  - name: parentheses-empty
    rule: syntax.primary
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a = (),
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a = (1),
        return 0

  - name: postfix-index
    rule: syntax.postfix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        v[1][v[0][2]],
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.15]
          ArrType 3 [1.7:1.15]
            ArrType 3 [1.10:1.15]
              AtomType INT [1.13:1.15]
        VarDefn r [1.17:1.33]
          PtrType [1.23:1.33]
            StrType [1.24:1.33]
              Comps:
                CompDefn x [1.25:1.32]
                  ArrType 2 [1.27:1.32]
                    AtomType INT [1.30:1.32]
        VarDefn p [1.35:1.45]
          PtrType [1.41:1.45]
            PtrType [1.42:1.45]
              AtomType INT [1.43:1.45]
        FunDefn f [2.1:2.24]
          Pars:
            ParDefn a [2.7:2.11]
              AtomType INT [2.9:2.11]
            ParDefn b [2.14:2.18]
              AtomType INT [2.16:2.18]
          PtrType [2.21:2.24]
            AtomType INT [2.22:2.24]
          Stmts:
        FunDefn g [3.1:3.17]
          Pars:
          FunType [3.9:3.17]
            ParTypes:
              AtomType INT [3.10:3.12]
            AtomType INT [3.15:3.17]
          Stmts:
        FunDefn main [4.1:6.10]
          Pars:
          AtomType INT [4.12:4.14]
          Stmts:
            ExprStmt [5.3:5.15]
              ArrExpr [5.3:5.15]
                ArrExpr [5.3:5.6]
                  NameExpr v [5.3:5.3]
                  AtomExpr 1 [5.5:5.5]
                ArrExpr [5.8:5.14]
                  ArrExpr [5.8:5.11]
                    NameExpr v [5.8:5.8]
                    AtomExpr 0 [5.10:5.10]
                  AtomExpr 2 [5.13:5.13]
            ReturnStmt [6.3:6.10]
              AtomExpr 0 [6.10:6.10]

  - name: postfix-mixed
    rule: syntax.postfix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        r^.x[1], p^^,
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.15]
          ArrType 3 [1.7:1.15]
            ArrType 3 [1.10:1.15]
              AtomType INT [1.13:1.15]
        VarDefn r [1.17:1.33]
          PtrType [1.23:1.33]
            StrType [1.24:1.33]
              Comps:
                CompDefn x [1.25:1.32]
                  ArrType 2 [1.27:1.32]
                    AtomType INT [1.30:1.32]
        VarDefn p [1.35:1.45]
          PtrType [1.41:1.45]
            PtrType [1.42:1.45]
              AtomType INT [1.43:1.45]
        FunDefn f [2.1:2.24]
          Pars:
            ParDefn a [2.7:2.11]
              AtomType INT [2.9:2.11]
            ParDefn b [2.14:2.18]
              AtomType INT [2.16:2.18]
          PtrType [2.21:2.24]
            AtomType INT [2.22:2.24]
          Stmts:
        FunDefn g [3.1:3.17]
          Pars:
          FunType [3.9:3.17]
            ParTypes:
              AtomType INT [3.10:3.12]
            AtomType INT [3.15:3.17]
          Stmts:
        FunDefn main [4.1:6.10]
          Pars:
          AtomType INT [4.12:4.14]
          Stmts:
            ExprStmt [5.3:5.9]
              ArrExpr [5.3:5.9]
                CompExpr x [5.3:5.6]
                  SfxExpr PTR [5.3:5.4]
                    NameExpr r [5.3:5.3]
                AtomExpr 1 [5.8:5.8]
            ExprStmt [5.12:5.14]
              SfxExpr PTR [5.12:5.14]
                SfxExpr PTR [5.12:5.13]
                  NameExpr p [5.12:5.12]
            ReturnStmt [6.3:6.10]
              AtomExpr 0 [6.10:6.10]

  - name: postfix-calls
    rule: syntax.postfix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        f(1, 2)^, g()(3),
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.15]
          ArrType 3 [1.7:1.15]
            ArrType 3 [1.10:1.15]
              AtomType INT [1.13:1.15]
        VarDefn r [1.17:1.33]
          PtrType [1.23:1.33]
            StrType [1.24:1.33]
              Comps:
                CompDefn x [1.25:1.32]
                  ArrType 2 [1.27:1.32]
                    AtomType INT [1.30:1.32]
        VarDefn p [1.35:1.45]
          PtrType [1.41:1.45]
            PtrType [1.42:1.45]
              AtomType INT [1.43:1.45]
        FunDefn f [2.1:2.24]
          Pars:
            ParDefn a [2.7:2.11]
              AtomType INT [2.9:2.11]
            ParDefn b [2.14:2.18]
              AtomType INT [2.16:2.18]
          PtrType [2.21:2.24]
            AtomType INT [2.22:2.24]
          Stmts:
        FunDefn g [3.1:3.17]
          Pars:
          FunType [3.9:3.17]
            ParTypes:
              AtomType INT [3.10:3.12]
            AtomType INT [3.15:3.17]
          Stmts:
        FunDefn main [4.1:6.10]
          Pars:
          AtomType INT [4.12:4.14]
          Stmts:
            ExprStmt [5.3:5.10]
              SfxExpr PTR [5.3:5.10]
                CallExpr [5.3:5.9]
                  NameExpr f [5.3:5.3]
                  Args:
                    AtomExpr 1 [5.5:5.5]
                    AtomExpr 2 [5.8:5.8]
            ExprStmt [5.13:5.18]
              CallExpr [5.13:5.18]
                CallExpr [5.13:5.15]
                  NameExpr g [5.13:5.13]
                  Args:
                Args:
                  AtomExpr 3 [5.17:5.17]
            ReturnStmt [6.3:6.10]
              AtomExpr 0 [6.10:6.10]

  - name: postfix-trailing-comma
    rule: syntax.postfix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        f(1, 2,),
        return 0
    error: {line: 5}
    twin: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        f(1, 2),
        return 0

  - name: postfix-leading-comma
    rule: syntax.postfix
    source: |
      fun f(a:int):void
      fun main():int =
        f(, 1),
        return 0
    error: {line: 3}
    twin: |
      fun f(a:int):void
      fun main():int =
        f(1),
        return 0

  - name: postfix-two-indices
    rule: syntax.postfix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        v[1, 2],
        return 0
    error: {line: 5}
    twin: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        v[1][2],
        return 0

  - name: postfix-number-as-component
    rule: syntax.postfix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        r^.0,
        return 0
    error: {line: 5}
    twin: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        r^.x,
        return 0

  - name: prefix-repeated
    rule: syntax.prefix
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        - + -a, !!p,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.8]
              PfxExpr SUB [3.3:3.8]
                PfxExpr ADD [3.5:3.8]
                  PfxExpr SUB [3.7:3.8]
                    NameExpr a [3.8:3.8]
            ExprStmt [3.11:3.13]
              PfxExpr NOT [3.11:3.13]
                PfxExpr NOT [3.12:3.13]
                  NameExpr p [3.13:3.13]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: prefix-before-postfix
    rule: syntax.prefix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        ^v[1][2], -p^^,
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.15]
          ArrType 3 [1.7:1.15]
            ArrType 3 [1.10:1.15]
              AtomType INT [1.13:1.15]
        VarDefn r [1.17:1.33]
          PtrType [1.23:1.33]
            StrType [1.24:1.33]
              Comps:
                CompDefn x [1.25:1.32]
                  ArrType 2 [1.27:1.32]
                    AtomType INT [1.30:1.32]
        VarDefn p [1.35:1.45]
          PtrType [1.41:1.45]
            PtrType [1.42:1.45]
              AtomType INT [1.43:1.45]
        FunDefn f [2.1:2.24]
          Pars:
            ParDefn a [2.7:2.11]
              AtomType INT [2.9:2.11]
            ParDefn b [2.14:2.18]
              AtomType INT [2.16:2.18]
          PtrType [2.21:2.24]
            AtomType INT [2.22:2.24]
          Stmts:
        FunDefn g [3.1:3.17]
          Pars:
          FunType [3.9:3.17]
            ParTypes:
              AtomType INT [3.10:3.12]
            AtomType INT [3.15:3.17]
          Stmts:
        FunDefn main [4.1:6.10]
          Pars:
          AtomType INT [4.12:4.14]
          Stmts:
            ExprStmt [5.3:5.10]
              PfxExpr PTR [5.3:5.10]
                ArrExpr [5.4:5.10]
                  ArrExpr [5.4:5.7]
                    NameExpr v [5.4:5.4]
                    AtomExpr 1 [5.6:5.6]
                  AtomExpr 2 [5.9:5.9]
            ExprStmt [5.13:5.16]
              PfxExpr SUB [5.13:5.16]
                SfxExpr PTR [5.14:5.16]
                  SfxExpr PTR [5.14:5.15]
                    NameExpr p [5.14:5.14]
            ReturnStmt [6.3:6.10]
              AtomExpr 0 [6.10:6.10]

  - name: prefix-before-binary
    rule: syntax.prefix
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        -a * b, !p & q, !p == q,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.8]
              BinExpr MUL [3.3:3.8]
                PfxExpr SUB [3.3:3.4]
                  NameExpr a [3.4:3.4]
                NameExpr b [3.8:3.8]
            ExprStmt [3.11:3.16]
              BinExpr AND [3.11:3.16]
                PfxExpr NOT [3.11:3.12]
                  NameExpr p [3.12:3.12]
                NameExpr q [3.16:3.16]
            ExprStmt [3.19:3.25]
              BinExpr EQU [3.19:3.25]
                PfxExpr NOT [3.19:3.20]
                  NameExpr p [3.20:3.20]
                NameExpr q [3.25:3.25]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: prefix-after-dereference
    rule: syntax.prefix
    source: |
      var v:[3][3]int var r:^<x:[2]int> var p:^^int
      fun f(a:int, b:int):^int
      fun g():(int):int
      fun main():int =
        p^^ - 1,
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.15]
          ArrType 3 [1.7:1.15]
            ArrType 3 [1.10:1.15]
              AtomType INT [1.13:1.15]
        VarDefn r [1.17:1.33]
          PtrType [1.23:1.33]
            StrType [1.24:1.33]
              Comps:
                CompDefn x [1.25:1.32]
                  ArrType 2 [1.27:1.32]
                    AtomType INT [1.30:1.32]
        VarDefn p [1.35:1.45]
          PtrType [1.41:1.45]
            PtrType [1.42:1.45]
              AtomType INT [1.43:1.45]
        FunDefn f [2.1:2.24]
          Pars:
            ParDefn a [2.7:2.11]
              AtomType INT [2.9:2.11]
            ParDefn b [2.14:2.18]
              AtomType INT [2.16:2.18]
          PtrType [2.21:2.24]
            AtomType INT [2.22:2.24]
          Stmts:
        FunDefn g [3.1:3.17]
          Pars:
          FunType [3.9:3.17]
            ParTypes:
              AtomType INT [3.10:3.12]
            AtomType INT [3.15:3.17]
          Stmts:
        FunDefn main [4.1:6.10]
          Pars:
          AtomType INT [4.12:4.14]
          Stmts:
            ExprStmt [5.3:5.9]
              BinExpr SUB [5.3:5.9]
                SfxExpr PTR [5.3:5.5]
                  SfxExpr PTR [5.3:5.4]
                    NameExpr p [5.3:5.3]
                AtomExpr 1 [5.9:5.9]
            ReturnStmt [6.3:6.10]
              AtomExpr 0 [6.10:6.10]

  - name: caret-as-binary
    rule: syntax.prefix
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a ^ b,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a * b,
        return 0

  - name: precedence-product-in-sum
    rule: syntax.precedence
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a + b * c, a / b - c, a - b % c,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.11]
              BinExpr ADD [3.3:3.11]
                NameExpr a [3.3:3.3]
                BinExpr MUL [3.7:3.11]
                  NameExpr b [3.7:3.7]
                  NameExpr c [3.11:3.11]
            ExprStmt [3.14:3.22]
              BinExpr SUB [3.14:3.22]
                BinExpr DIV [3.14:3.18]
                  NameExpr a [3.14:3.14]
                  NameExpr b [3.18:3.18]
                NameExpr c [3.22:3.22]
            ExprStmt [3.25:3.33]
              BinExpr SUB [3.25:3.33]
                NameExpr a [3.25:3.25]
                BinExpr MOD [3.29:3.33]
                  NameExpr b [3.29:3.29]
                  NameExpr c [3.33:3.33]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: precedence-sum-in-comparison
    rule: syntax.precedence
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a + 1 < b - 1,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.15]
              BinExpr LTH [3.3:3.15]
                BinExpr ADD [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  AtomExpr 1 [3.7:3.7]
                BinExpr SUB [3.11:3.15]
                  NameExpr b [3.11:3.11]
                  AtomExpr 1 [3.15:3.15]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: precedence-comparison-in-and
    rule: syntax.precedence
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a < b & b != c,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.16]
              BinExpr AND [3.3:3.16]
                BinExpr LTH [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                BinExpr NEQ [3.11:3.16]
                  NameExpr b [3.11:3.11]
                  NameExpr c [3.16:3.16]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: precedence-and-in-or
    rule: syntax.precedence
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        p | q & p, p & q | p,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.11]
              BinExpr OR [3.3:3.11]
                NameExpr p [3.3:3.3]
                BinExpr AND [3.7:3.11]
                  NameExpr q [3.7:3.7]
                  NameExpr p [3.11:3.11]
            ExprStmt [3.14:3.22]
              BinExpr OR [3.14:3.22]
                BinExpr AND [3.14:3.18]
                  NameExpr p [3.14:3.14]
                  NameExpr q [3.18:3.18]
                NameExpr p [3.22:3.22]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: precedence-parentheses
    rule: syntax.precedence
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        (a + b) * c, (p | q) & p,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.13]
              BinExpr MUL [3.3:3.13]
                BinExpr ADD [3.3:3.9]
                  NameExpr a [3.4:3.4]
                  NameExpr b [3.8:3.8]
                NameExpr c [3.13:3.13]
            ExprStmt [3.16:3.26]
              BinExpr AND [3.16:3.26]
                BinExpr OR [3.16:3.22]
                  NameExpr p [3.17:3.17]
                  NameExpr q [3.21:3.21]
                NameExpr p [3.26:3.26]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: precedence-each-comparison
    rule: syntax.precedence
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a == b, a != b, a < b, a > b, a <= b, a >= b,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.8]
              BinExpr EQU [3.3:3.8]
                NameExpr a [3.3:3.3]
                NameExpr b [3.8:3.8]
            ExprStmt [3.11:3.16]
              BinExpr NEQ [3.11:3.16]
                NameExpr a [3.11:3.11]
                NameExpr b [3.16:3.16]
            ExprStmt [3.19:3.23]
              BinExpr LTH [3.19:3.23]
                NameExpr a [3.19:3.19]
                NameExpr b [3.23:3.23]
            ExprStmt [3.26:3.30]
              BinExpr GTH [3.26:3.30]
                NameExpr a [3.26:3.26]
                NameExpr b [3.30:3.30]
            ExprStmt [3.33:3.38]
              BinExpr LEQ [3.33:3.38]
                NameExpr a [3.33:3.33]
                NameExpr b [3.38:3.38]
            ExprStmt [3.41:3.46]
              BinExpr GEQ [3.41:3.46]
                NameExpr a [3.41:3.41]
                NameExpr b [3.46:3.46]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: grouping-sums
    rule: syntax.grouping
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a - b + c - a,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.15]
              BinExpr SUB [3.3:3.15]
                BinExpr ADD [3.3:3.11]
                  BinExpr SUB [3.3:3.7]
                    NameExpr a [3.3:3.3]
                    NameExpr b [3.7:3.7]
                  NameExpr c [3.11:3.11]
                NameExpr a [3.15:3.15]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: grouping-sums-in-each-order
    rule: syntax.grouping
    source: |
      var a:int var b:int var c:int
      fun main():int =
        a + b - c, a - b + c,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.11]
              BinExpr SUB [3.3:3.11]
                BinExpr ADD [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.11:3.11]
            ExprStmt [3.14:3.22]
              BinExpr ADD [3.14:3.22]
                BinExpr SUB [3.14:3.18]
                  NameExpr a [3.14:3.14]
                  NameExpr b [3.18:3.18]
                NameExpr c [3.22:3.22]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: grouping-products
    rule: syntax.grouping
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a / b * c % a,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.15]
              BinExpr MOD [3.3:3.15]
                BinExpr MUL [3.3:3.11]
                  BinExpr DIV [3.3:3.7]
                    NameExpr a [3.3:3.3]
                    NameExpr b [3.7:3.7]
                  NameExpr c [3.11:3.11]
                NameExpr a [3.15:3.15]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: grouping-products-in-each-order
    rule: syntax.grouping
    source: |
      var a:int var b:int var c:int
      fun main():int =
        a * b / c, a / b * c, a * b % c, a % b * c, a / b % c, a % b / c,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.11]
              BinExpr DIV [3.3:3.11]
                BinExpr MUL [3.3:3.7]
                  NameExpr a [3.3:3.3]
                  NameExpr b [3.7:3.7]
                NameExpr c [3.11:3.11]
            ExprStmt [3.14:3.22]
              BinExpr MUL [3.14:3.22]
                BinExpr DIV [3.14:3.18]
                  NameExpr a [3.14:3.14]
                  NameExpr b [3.18:3.18]
                NameExpr c [3.22:3.22]
            ExprStmt [3.25:3.33]
              BinExpr MOD [3.25:3.33]
                BinExpr MUL [3.25:3.29]
                  NameExpr a [3.25:3.25]
                  NameExpr b [3.29:3.29]
                NameExpr c [3.33:3.33]
            ExprStmt [3.36:3.44]
              BinExpr MUL [3.36:3.44]
                BinExpr MOD [3.36:3.40]
                  NameExpr a [3.36:3.36]
                  NameExpr b [3.40:3.40]
                NameExpr c [3.44:3.44]
            ExprStmt [3.47:3.55]
              BinExpr MOD [3.47:3.55]
                BinExpr DIV [3.47:3.51]
                  NameExpr a [3.47:3.47]
                  NameExpr b [3.51:3.51]
                NameExpr c [3.55:3.55]
            ExprStmt [3.58:3.66]
              BinExpr DIV [3.58:3.66]
                BinExpr MOD [3.58:3.62]
                  NameExpr a [3.58:3.58]
                  NameExpr b [3.62:3.62]
                NameExpr c [3.66:3.66]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: grouping-logic
    rule: syntax.grouping
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        p & q & p, p | q | p,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.11]
              BinExpr AND [3.3:3.11]
                BinExpr AND [3.3:3.7]
                  NameExpr p [3.3:3.3]
                  NameExpr q [3.7:3.7]
                NameExpr p [3.11:3.11]
            ExprStmt [3.14:3.22]
              BinExpr OR [3.14:3.22]
                BinExpr OR [3.14:3.18]
                  NameExpr p [3.14:3.14]
                  NameExpr q [3.18:3.18]
                NameExpr p [3.22:3.22]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: comparisons-chained
    rule: syntax.grouping
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a < b == p,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        (a < b) == p,
        return 0

  - name: equalities-chained
    rule: syntax.grouping
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        p == q == p,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        (p == q) == p,
        return 0

  - name: sign-as-operator
    rule: syntax.sign
    reference_only: true
    dialect: course
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a-1, a+2*b,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.5]
              BinExpr SUB [3.3:3.5]
                NameExpr a [3.3:3.3]
                AtomExpr 1 [3.5:3.5]
            ExprStmt [3.8:3.12]
              BinExpr ADD [3.8:3.12]
                NameExpr a [3.8:3.8]
                BinExpr MUL [3.10:3.12]
                  AtomExpr 2 [3.10:3.10]
                  NameExpr b [3.12:3.12]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: sign-split-from-its-number
    rule: syntax.sign
    reference_only: true
    source: |
      var a:int var b:int var c:int var p:bool var q:bool
      fun main():int =
        a-1, a * -2,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.19]
          AtomType INT [1.17:1.19]
        VarDefn c [1.21:1.29]
          AtomType INT [1.27:1.29]
        VarDefn p [1.31:1.40]
          AtomType BOOL [1.37:1.40]
        VarDefn q [1.42:1.51]
          AtomType BOOL [1.48:1.51]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.5]
              BinExpr SUB [3.3:3.5]
                NameExpr a [3.3:3.3]
                AtomExpr 1 [3.5:3.5]
            ExprStmt [3.8:3.13]
              BinExpr MUL [3.8:3.13]
                NameExpr a [3.8:3.8]
                AtomExpr -2 [3.12:3.13]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: sign-in-a-length
    rule: syntax.sign
    reference_only: true
    source: |
      var v:[+3]int
      fun main():int = return 0
    dump: |
      Program:
        VarDefn v [1.1:1.13]
          ArrType +3 [1.7:1.13]
            AtomType INT [1.11:1.13]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]
