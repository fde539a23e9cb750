# Which definition a name means. The course runs its type checker in the same phase, once there is one.
# So the programs are well typed too, and ask as little of it as they can.
language: prev25
phase: names
cases:
  - name: variable-defined
    rule: names.defined
    source: |
      var count:int
      fun main():int =
        return count
    dump: |
      Program:
        VarDefn count [1.1:1.13]
          AtomType INT [1.11:1.13]
        FunDefn main [2.1:3.14]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [3.3:3.14]
              NameExpr count [3.10:3.14] def@[1.1:1.13]

  - name: variable-undefined
    rule: names.defined
    source: |
      var count:int
      fun main():int =
        return cuont
    error: {line: 3}
    twin: |
      var count:int
      fun main():int =
        return count

  - name: type-defined
    rule: names.defined
    source: |
      typ T = int
      var x:T
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        VarDefn x [2.1:2.7]
          NameType T [2.7:2.7] def@[1.1:1.11]
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: type-undefined
    rule: names.defined
    source: |
      typ T = int
      var x:U
      fun main():int = return 0
    error: {line: 2}
    twin: |
      typ T = int
      var x:T
      fun main():int = return 0

  - name: function-defined
    rule: names.defined
    source: |
      fun f():int
      fun main():int =
        return f()
    dump: |
      Program:
        FunDefn f [1.1:1.11]
          Pars:
          AtomType INT [1.9:1.11]
          Stmts:
        FunDefn main [2.1:3.12]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [3.3:3.12]
              CallExpr [3.10:3.12]
                NameExpr f [3.10:3.10] def@[1.1:1.11]
                Args:

  - name: function-undefined
    rule: names.defined
    source: |
      fun f():int
      fun main():int =
        return g()
    error: {line: 3}
    twin: |
      fun f():int
      fun main():int =
        return f()

  - name: name-in-other-case
    rule: names.defined
    source: |
      var x:int
      fun main():int =
        return X
    error: {line: 3}
    twin: |
      var x:int
      fun main():int =
        return x

  - name: names-within-types
    rule: names.defined
    source: |
      typ T = int
      typ U = <a:[2]T, b:{c:^T}, d:(^T):^T>
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        TypDefn U [2.1:2.37]
          StrType [2.9:2.37]
            Comps:
              CompDefn a [2.10:2.15]
                ArrType 2 [2.12:2.15]
                  NameType T [2.15:2.15] def@[1.1:1.11]
              CompDefn b [2.18:2.25]
                UniType [2.20:2.25]
                  Comps:
                    CompDefn c [2.21:2.24]
                      PtrType [2.23:2.24]
                        NameType T [2.24:2.24] def@[1.1:1.11]
              CompDefn d [2.28:2.36]
                FunType [2.30:2.36]
                  ParTypes:
                    PtrType [2.31:2.32]
                      NameType T [2.32:2.32] def@[1.1:1.11]
                  PtrType [2.35:2.36]
                    NameType T [2.36:2.36] def@[1.1:1.11]
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: undefined-within-a-type
    rule: names.defined
    source: |
      typ T = int
      typ U = <a:[2]T, b:{c:^T}, d:(^T):^V>
      fun main():int = return 0
    error: {line: 2}
    twin: |
      typ T = int
      typ U = <a:[2]T, b:{c:^T}, d:(^T):^T>
      fun main():int = return 0

  - name: names-within-expressions
    rule: names.defined
    source: |
      typ T = int var x:int
      fun main():int =
        sizeof T, {x:T},
        return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        VarDefn x [1.13:1.21]
          AtomType INT [1.19:1.21]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.10]
              SizeExpr [3.3:3.10]
                NameType T [3.10:3.10] def@[1.1:1.11]
            ExprStmt [3.13:3.17]
              CastExpr [3.13:3.17]
                NameExpr x [3.14:3.14] def@[1.13:1.21]
                NameType T [3.16:3.16] def@[1.1:1.11]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: names-within-operands
    rule: names.defined
    source: |
      var v:[2]int var i:int var p:^int fun f(a:int, b:int):int
      fun main():int =
        v[i] = -i + f(i, p^), p = ^i,
        if i < i then i = i end,
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.12]
          ArrType 2 [1.7:1.12]
            AtomType INT [1.10:1.12]
        VarDefn i [1.14:1.22]
          AtomType INT [1.20:1.22]
        VarDefn p [1.24:1.33]
          PtrType [1.30:1.33]
            AtomType INT [1.31:1.33]
        FunDefn f [1.35:1.57]
          Pars:
            ParDefn a [1.41:1.45]
              AtomType INT [1.43:1.45]
            ParDefn b [1.48:1.52]
              AtomType INT [1.50:1.52]
          AtomType INT [1.55:1.57]
          Stmts:
        FunDefn main [2.1:5.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            AssignStmt [3.3:3.22]
              ArrExpr [3.3:3.6]
                NameExpr v [3.3:3.3] def@[1.1:1.12]
                NameExpr i [3.5:3.5] def@[1.14:1.22]
              BinExpr ADD [3.10:3.22]
                PfxExpr SUB [3.10:3.11]
                  NameExpr i [3.11:3.11] def@[1.14:1.22]
                CallExpr [3.15:3.22]
                  NameExpr f [3.15:3.15] def@[1.35:1.57]
                  Args:
                    NameExpr i [3.17:3.17] def@[1.14:1.22]
                    SfxExpr PTR [3.20:3.21]
                      NameExpr p [3.20:3.20] def@[1.24:1.33]
            AssignStmt [3.25:3.30]
              NameExpr p [3.25:3.25] def@[1.24:1.33]
              PfxExpr PTR [3.29:3.30]
                NameExpr i [3.30:3.30] def@[1.14:1.22]
            IfStmt [4.3:4.25]
              BinExpr LTH [4.6:4.10]
                NameExpr i [4.6:4.6] def@[1.14:1.22]
                NameExpr i [4.10:4.10] def@[1.14:1.22]
              Then:
                AssignStmt [4.17:4.21]
                  NameExpr i [4.17:4.17] def@[1.14:1.22]
                  NameExpr i [4.21:4.21] def@[1.14:1.22]
              Else:
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10]

  - name: undefined-within-a-cast
    rule: names.defined
    source: |
      typ T = int var x:int
      fun main():int =
        sizeof T, {x:U},
        return 0
    error: {line: 3}
    twin: |
      typ T = int var x:int
      fun main():int =
        sizeof T, {x:T},
        return 0

  - name: names-within-statements
    rule: names.defined
    source: |
      var b:bool
      fun main():int =
        while b do if b then b = b else b = !b end end,
        return 0
    dump: |
      Program:
        VarDefn b [1.1:1.10]
          AtomType BOOL [1.7:1.10]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            WhileStmt [3.3:3.48]
              NameExpr b [3.9:3.9] def@[1.1:1.10]
              Stmts:
                IfStmt [3.14:3.44]
                  NameExpr b [3.17:3.17] def@[1.1:1.10]
                  Then:
                    AssignStmt [3.24:3.28]
                      NameExpr b [3.24:3.24] def@[1.1:1.10]
                      NameExpr b [3.28:3.28] def@[1.1:1.10]
                  Else:
                    AssignStmt [3.35:3.40]
                      NameExpr b [3.35:3.35] def@[1.1:1.10]
                      PfxExpr NOT [3.39:3.40]
                        NameExpr b [3.40:3.40] def@[1.1:1.10]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: undefined-in-else
    rule: names.defined
    source: |
      var b:bool
      fun main():int =
        while b do if b then b = b else c = !b end end,
        return 0
    error: {line: 3}
    twin: |
      var b:bool
      fun main():int =
        while b do if b then b = b else b = !b end end,
        return 0

  - name: later-variable-and-type
    rule: names.whole-scope
    source: |
      fun main():int = x, return 0
      var x:T
      typ T = int
    dump: |
      Program:
        FunDefn main [1.1:1.28]
          Pars:
          AtomType INT [1.12:1.14]
          Stmts:
            ExprStmt [1.18:1.18]
              NameExpr x [1.18:1.18] def@[2.1:2.7]
            ReturnStmt [1.21:1.28]
              AtomExpr 0 [1.28:1.28]
        VarDefn x [2.1:2.7]
          NameType T [2.7:2.7] def@[3.1:3.11]
        TypDefn T [3.1:3.11]
          AtomType INT [3.9:3.11]

  - name: mutual-functions
    rule: names.whole-scope
    source: |
      fun f():int = return g()
      fun g():int = return f()
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.24]
          Pars:
          AtomType INT [1.9:1.11]
          Stmts:
            ReturnStmt [1.15:1.24]
              CallExpr [1.22:1.24]
                NameExpr g [1.22:1.22] def@[2.1:2.24]
                Args:
        FunDefn g [2.1:2.24]
          Pars:
          AtomType INT [2.9:2.11]
          Stmts:
            ReturnStmt [2.15:2.24]
              CallExpr [2.22:2.24]
                NameExpr f [2.22:2.22] def@[1.1:1.24]
                Args:
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: later-in-a-let
    rule: names.whole-scope
    source: |
      var x:int
      fun main():int = let fun f():int = return x var x:int in return f() end
    dump: |
      Program:
        VarDefn x [1.1:1.9]
          AtomType INT [1.7:1.9]
        FunDefn main [2.1:2.71]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            LetStmt [2.18:2.71]
              Defns:
                FunDefn f [2.22:2.43]
                  Pars:
                  AtomType INT [2.30:2.32]
                  Stmts:
                    ReturnStmt [2.36:2.43]
                      NameExpr x [2.43:2.43] def@[2.45:2.53]
                VarDefn x [2.45:2.53]
                  AtomType INT [2.51:2.53]
              Stmts:
                ReturnStmt [2.58:2.67]
                  CallExpr [2.65:2.67]
                    NameExpr f [2.65:2.65] def@[2.22:2.43]
                    Args:

  - name: later-type-in-a-signature
    rule: names.whole-scope
    source: |
      fun f(a:^T):^T = a
      fun g(b:^T):^T
      typ T = int
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.18]
          Pars:
            ParDefn a [1.7:1.10]
              PtrType [1.9:1.10]
                NameType T [1.10:1.10] def@[3.1:3.11]
          PtrType [1.13:1.14]
            NameType T [1.14:1.14] def@[3.1:3.11]
          Stmts:
            ExprStmt [1.18:1.18]
              NameExpr a [1.18:1.18] def@[1.7:1.10]
        FunDefn g [2.1:2.14]
          Pars:
            ParDefn b [2.7:2.10]
              PtrType [2.9:2.10]
                NameType T [2.10:2.10] def@[3.1:3.11]
          PtrType [2.13:2.14]
            NameType T [2.14:2.14] def@[3.1:3.11]
          Stmts:
        TypDefn T [3.1:3.11]
          AtomType INT [3.9:3.11]
        FunDefn main [4.1:4.25]
          Pars:
          AtomType INT [4.12:4.14]
          Stmts:
            ReturnStmt [4.18:4.25]
              AtomExpr 0 [4.25:4.25]

  - name: later-parameter-type-in-a-let
    rule: names.whole-scope
    source: |
      typ T = int
      fun main():int =
        let fun f(a:^T):void = a typ T = char in return 0 end
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        FunDefn main [2.1:3.55]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            LetStmt [3.3:3.55]
              Defns:
                FunDefn f [3.7:3.26]
                  Pars:
                    ParDefn a [3.13:3.16]
                      PtrType [3.15:3.16]
                        NameType T [3.16:3.16] def@[3.28:3.39]
                  AtomType VOID [3.19:3.22]
                  Stmts:
                    ExprStmt [3.26:3.26]
                      NameExpr a [3.26:3.26] def@[3.13:3.16]
                TypDefn T [3.28:3.39]
                  AtomType CHAR [3.36:3.39]
              Stmts:
                ReturnStmt [3.44:3.51]
                  AtomExpr 0 [3.51:3.51]

  - name: type-refers-to-itself
    rule: names.whole-scope
    source: |
      typ L = <next:^L>
      fun main():int = return 0
    dump: |
      Program:
        TypDefn L [1.1:1.17]
          StrType [1.9:1.17]
            Comps:
              CompDefn next [1.10:1.16]
                PtrType [1.15:1.16]
                  NameType L [1.16:1.16] def@[1.1:1.17]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: let-hides
    rule: names.let
    source: |
      var x:int
      fun main():int =
        x, let var x:int in x, let var x:int in x end, x end, return x
    dump: |
      Program:
        VarDefn x [1.1:1.9]
          AtomType INT [1.7:1.9]
        FunDefn main [2.1:3.64]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [3.3:3.3]
              NameExpr x [3.3:3.3] def@[1.1:1.9]
            LetStmt [3.6:3.54]
              Defns:
                VarDefn x [3.10:3.18]
                  AtomType INT [3.16:3.18]
              Stmts:
                ExprStmt [3.23:3.23]
                  NameExpr x [3.23:3.23] def@[3.10:3.18]
                LetStmt [3.26:3.47]
                  Defns:
                    VarDefn x [3.30:3.38]
                      AtomType INT [3.36:3.38]
                  Stmts:
                    ExprStmt [3.43:3.43]
                      NameExpr x [3.43:3.43] def@[3.30:3.38]
                ExprStmt [3.50:3.50]
                  NameExpr x [3.50:3.50] def@[3.10:3.18]
            ReturnStmt [3.57:3.64]
              NameExpr x [3.64:3.64] def@[1.1:1.9]

  - name: let-hides-a-type
    rule: names.let
    source: |
      typ T = int
      fun main():int =
        let typ T = char var y:T in y end, sizeof T,
        return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            LetStmt [3.3:3.35]
              Defns:
                TypDefn T [3.7:3.18]
                  AtomType CHAR [3.15:3.18]
                VarDefn y [3.20:3.26]
                  NameType T [3.26:3.26] def@[3.7:3.18]
              Stmts:
                ExprStmt [3.31:3.31]
                  NameExpr y [3.31:3.31] def@[3.20:3.26]
            ExprStmt [3.38:3.45]
              SizeExpr [3.38:3.45]
                NameType T [3.45:3.45] def@[1.1:1.11]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: let-hides-another-kind
    rule: names.let
    source: |
      fun f():void
      fun main():int =
        let var f:int in f = 1 end, f(),
        return 0
    dump: |
      Program:
        FunDefn f [1.1:1.12]
          Pars:
          AtomType VOID [1.9:1.12]
          Stmts:
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            LetStmt [3.3:3.28]
              Defns:
                VarDefn f [3.7:3.15]
                  AtomType INT [3.13:3.15]
              Stmts:
                AssignStmt [3.20:3.24]
                  NameExpr f [3.20:3.20] def@[3.7:3.15]
                  AtomExpr 1 [3.24:3.24]
            ExprStmt [3.31:3.33]
              CallExpr [3.31:3.33]
                NameExpr f [3.31:3.31] def@[1.1:1.12]
                Args:
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: lets-side-by-side
    rule: names.let
    source: |
      fun main():int =
        let var x:int in x end, let var x:char in x end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10]
          Pars:
          AtomType INT [1.12:1.14]
          Stmts:
            LetStmt [2.3:2.24]
              Defns:
                VarDefn x [2.7:2.15]
                  AtomType INT [2.13:2.15]
              Stmts:
                ExprStmt [2.20:2.20]
                  NameExpr x [2.20:2.20] def@[2.7:2.15]
            LetStmt [2.27:2.49]
              Defns:
                VarDefn x [2.31:2.40]
                  AtomType CHAR [2.37:2.40]
              Stmts:
                ExprStmt [2.45:2.45]
                  NameExpr x [2.45:2.45] def@[2.31:2.40]
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10]

  - name: let-has-ended
    rule: names.let
    source: |
      fun main():int =
        let var x:int in x = 1 end,
        return x
    error: {line: 3}
    twin: |
      fun main():int =
        let var x:int in x = 1 end,
        return 0

  - name: parameter-hides-a-global
    rule: names.function
    source: |
      var x:int
      fun f(x:int):int = return x
      fun g():int = return x
      fun main():int = return 0
    dump: |
      Program:
        VarDefn x [1.1:1.9]
          AtomType INT [1.7:1.9]
        FunDefn f [2.1:2.27]
          Pars:
            ParDefn x [2.7:2.11]
              AtomType INT [2.9:2.11]
          AtomType INT [2.14:2.16]
          Stmts:
            ReturnStmt [2.20:2.27]
              NameExpr x [2.27:2.27] def@[2.7:2.11]
        FunDefn g [3.1:3.22]
          Pars:
          AtomType INT [3.9:3.11]
          Stmts:
            ReturnStmt [3.15:3.22]
              NameExpr x [3.22:3.22] def@[1.1:1.9]
        FunDefn main [4.1:4.25]
          Pars:
          AtomType INT [4.12:4.14]
          Stmts:
            ReturnStmt [4.18:4.25]
              AtomExpr 0 [4.25:4.25]

  - name: parameter-hides-its-function
    rule: names.function
    source: |
      fun f(f:int):int = return f
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.27]
          Pars:
            ParDefn f [1.7:1.11]
              AtomType INT [1.9:1.11]
          AtomType INT [1.14:1.16]
          Stmts:
            ReturnStmt [1.20:1.27]
              NameExpr f [1.27:1.27] def@[1.7:1.11]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: parameter-named-as-its-type
    rule: names.function
    source: |
      typ T = int
      fun f(T:^T, u:^T):^T = T
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        FunDefn f [2.1:2.24]
          Pars:
            ParDefn T [2.7:2.10]
              PtrType [2.9:2.10]
                NameType T [2.10:2.10] def@[1.1:1.11]
            ParDefn u [2.13:2.16]
              PtrType [2.15:2.16]
                NameType T [2.16:2.16] def@[1.1:1.11]
          PtrType [2.19:2.20]
            NameType T [2.20:2.20] def@[1.1:1.11]
          Stmts:
            ExprStmt [2.24:2.24]
              NameExpr T [2.24:2.24] def@[2.7:2.10]
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: parameter-named-as-a-type-without-a-body
    rule: names.function
    source: |
      typ T = int
      fun f(T:int, u:^T):^T
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        FunDefn f [2.1:2.21]
          Pars:
            ParDefn T [2.7:2.11]
              AtomType INT [2.9:2.11]
            ParDefn u [2.14:2.17]
              PtrType [2.16:2.17]
                NameType T [2.17:2.17] def@[1.1:1.11]
          PtrType [2.20:2.21]
            NameType T [2.21:2.21] def@[1.1:1.11]
          Stmts:
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: local-hides-a-parameter
    rule: names.function
    source: |
      fun f(x:int):int = let var x:int in x = 1 end, return x
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.55]
          Pars:
            ParDefn x [1.7:1.11]
              AtomType INT [1.9:1.11]
          AtomType INT [1.14:1.16]
          Stmts:
            LetStmt [1.20:1.45]
              Defns:
                VarDefn x [1.24:1.32]
                  AtomType INT [1.30:1.32]
              Stmts:
                AssignStmt [1.37:1.41]
                  NameExpr x [1.37:1.37] def@[1.24:1.32]
                  AtomExpr 1 [1.41:1.41]
            ReturnStmt [1.48:1.55]
              NameExpr x [1.55:1.55] def@[1.7:1.11]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: nested-function-sees-a-parameter
    rule: names.function
    source: |
      fun f(x:int):int = let fun g(y:int):int = return x + y in return g(x) end
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.73]
          Pars:
            ParDefn x [1.7:1.11]
              AtomType INT [1.9:1.11]
          AtomType INT [1.14:1.16]
          Stmts:
            LetStmt [1.20:1.73]
              Defns:
                FunDefn g [1.24:1.54]
                  Pars:
                    ParDefn y [1.30:1.34]
                      AtomType INT [1.32:1.34]
                  AtomType INT [1.37:1.39]
                  Stmts:
                    ReturnStmt [1.43:1.54]
                      BinExpr ADD [1.50:1.54]
                        NameExpr x [1.50:1.50] def@[1.7:1.11]
                        NameExpr y [1.54:1.54] def@[1.30:1.34]
              Stmts:
                ReturnStmt [1.59:1.69]
                  CallExpr [1.66:1.69]
                    NameExpr g [1.66:1.66] def@[1.24:1.54]
                    Args:
                      NameExpr x [1.68:1.68] def@[1.7:1.11]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: parameter-outside-its-function
    rule: names.function
    source: |
      fun f(x:int):void
      fun main():int = return x
    error: {line: 2}
    twin: |
      fun f(x:int):void
      fun main():int = return 0

  - name: local-type-in-a-signature
    rule: names.function
    source: |
      typ U = int
      fun f(x:^T):void = let typ T = int in x end
      fun main():int = return 0
    error: {line: 2}
    twin: |
      typ U = int
      fun f(x:^U):void = let typ T = int in x end
      fun main():int = return 0

  - name: duplicate-variables
    rule: names.duplicate
    source: |
      var a:int var a:int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var a:int var b:int
      fun main():int = return 0

  - name: duplicate-type-and-variable
    rule: names.duplicate
    source: |
      typ a = int var a:int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ a = int var b:int
      fun main():int = return 0

  - name: duplicate-function-and-variable
    rule: names.duplicate
    source: |
      fun a():void var a:int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun a():void var b:int
      fun main():int = return 0

  - name: duplicate-parameters
    rule: names.duplicate
    source: |
      fun f(a:int, a:int):int = return 0
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(a:int, b:int):int = return 0
      fun main():int = return 0

  - name: duplicate-parameters-without-a-body
    rule: names.duplicate
    source: |
      fun f(a:int, a:int):int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(a:int, b:int):int
      fun main():int = return 0

  - name: duplicate-declaration-and-definition
    rule: names.duplicate
    source: |
      fun f():int fun f():int = return 1
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():int fun g():int = return 1
      fun main():int = return 0

  - name: duplicate-locals
    rule: names.duplicate
    source: |
      fun f():void = let var a:int var a:int in a end
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():void = let var a:int var b:int in a end
      fun main():int = return 0

  - name: component-named-as-others
    rule: names.component
    source: |
      var x:int
      var r:<x:<x:int>, r:int>
      fun main():int =
        r.x.x = x,
        return 0
    dump: |
      Program:
        VarDefn x [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn r [2.1:2.24]
          StrType [2.7:2.24]
            Comps:
              CompDefn x [2.8:2.16]
                StrType [2.10:2.16]
                  Comps:
                    CompDefn x [2.11:2.15]
                      AtomType INT [2.13:2.15]
              CompDefn r [2.19:2.23]
                AtomType INT [2.21:2.23]
        FunDefn main [3.1:5.10]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            AssignStmt [4.3:4.11]
              CompExpr x [4.3:4.7]
                CompExpr x [4.3:4.5]
                  NameExpr r [4.3:4.3] def@[2.1:2.24]
              NameExpr x [4.11:4.11] def@[1.1:1.9]
            ReturnStmt [5.3:5.10]
              AtomExpr 0 [5.10:5.10]

  - name: component-named-as-its-type
    rule: names.component
    source: |
      typ T = int
      var r:<T:T, u:T>
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        VarDefn r [2.1:2.16]
          StrType [2.7:2.16]
            Comps:
              CompDefn T [2.8:2.10]
                NameType T [2.10:2.10] def@[1.1:1.11]
              CompDefn u [2.13:2.15]
                NameType T [2.15:2.15] def@[1.1:1.11]
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: duplicate-in-a-struct
    rule: names.component-twice
    source: |
      var r:<a:int, a:char>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var r:<a:int, b:char>
      fun main():int = return 0

  - name: duplicate-in-a-union
    rule: names.component-twice
    source: |
      var r:{a:int, a:char}
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var r:{a:int, b:char}
      fun main():int = return 0

  - name: component-as-a-name
    rule: names.component
    source: |
      var r:<a:int>
      fun main():int =
        return a
    error: {line: 3}
    twin: |
      var r:<a:int>
      fun main():int =
        return r.a

  - name: type-as-a-value
    rule: names.kind
    source: |
      typ T = int var x:int
      fun main():int =
        T,
        return 0
    error: {line: 3}
    twin: |
      typ T = int var x:int
      fun main():int =
        x,
        return 0

  - name: variable-as-a-type
    rule: names.kind
    source: |
      typ T = int var x:int
      var y:x
      fun main():int = return 0
    error: {line: 2}
    twin: |
      typ T = int var x:int
      var y:T
      fun main():int = return 0

  - name: function-as-a-type
    rule: names.kind
    source: |
      typ T = int
      fun main():int =
        sizeof main,
        return 0
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int =
        sizeof T,
        return 0
