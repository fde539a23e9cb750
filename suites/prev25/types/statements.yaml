# Statements. Each rule is kept by one case, and broken by its twin.
language: prev25
phase: types
cases:
  - name: assign-int
    rule: type.assignment
    source: |
      var x:int
      fun main():int =
        x = 1,
        return 0
    dump: |
      Program:
        VarDefn x [1.1:1.9] type=int
          AtomType INT [1.7:1.9] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.7]
              NameExpr x [3.3:3.3] def@[1.1:1.9] lval type=int
              AtomExpr 1 [3.7:3.7] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: assign-char-to-int
    rule: type.assignment
    source: |
      var x:int
      fun main():int =
        x = 'a',
        return 0
    error: {line: 3}
    twin: |
      var x:int
      fun main():int =
        x = 1,
        return 0

  - name: assign-bool
    rule: type.assignment
    source: |
      var b:bool
      fun main():int =
        b = true,
        return 0
    dump: |
      Program:
        VarDefn b [1.1:1.10] type=bool
          AtomType BOOL [1.7:1.10] type=bool
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.10]
              NameExpr b [3.3:3.3] def@[1.1:1.10] lval type=bool
              AtomExpr true [3.7:3.10] const type=bool
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: assign-int-to-bool
    rule: type.assignment
    source: |
      var b:bool
      fun main():int =
        b = 1,
        return 0
    error: {line: 3}
    twin: |
      var b:bool
      fun main():int =
        b = true,
        return 0

  - name: assign-to-a-constant
    rule: type.assignment
    source: |
      var x:int
      fun main():int =
        1 = 2,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      fun main():int =
        x = 2,
        return 0

  - name: assign-to-a-sum
    rule: type.assignment
    source: |
      var x:int
      fun main():int =
        x + 1 = 2,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      fun main():int =
        x = 2,
        return 0

  - name: assign-to-a-call
    rule: type.assignment
    source: |
      var x:int
      fun main():int =
        main() = 2,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      fun main():int =
        x = 2,
        return 0

  - name: assign-a-component
    rule: type.assignment
    source: |
      var r:<a:int> var s:<a:int>
      fun main():int =
        r.a = s.a,
        return 0
    dump: |
      Program:
        VarDefn r [1.1:1.13] type=<int>
          StrType [1.7:1.13] type=<int>
            Comps:
              CompDefn a [1.8:1.12] type=int
                AtomType INT [1.10:1.12] type=int
        VarDefn s [1.15:1.27] type=<int>
          StrType [1.21:1.27] type=<int>
            Comps:
              CompDefn a [1.22:1.26] type=int
                AtomType INT [1.24:1.26] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.11]
              CompExpr a [3.3:3.5] lval type=int
                NameExpr r [3.3:3.3] def@[1.1:1.13] lval type=<int>
              CompExpr a [3.9:3.11] lval type=int
                NameExpr s [3.9:3.9] def@[1.15:1.27] lval type=<int>
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: assign-a-struct
    rule: type.assignment
    source: |
      var r:<a:int> var s:<a:int>
      fun main():int =
        r = s,
        return 0
    error: {line: 3}
    twin: |
      var r:<a:int> var s:<a:int>
      fun main():int =
        r.a = s.a,
        return 0

  - name: assign-an-array
    rule: type.assignment
    source: |
      var v:[2]int
      fun main():int =
        v = v,
        return 0
    error: {line: 3}
    twin: |
      var v:[2]int
      fun main():int =
        v[0] = v[1],
        return 0

  - name: assign-a-function
    rule: type.assignment
    source: |
      var g:():int
      fun main():int =
        g = main,
        return 0
    dump: |
      Program:
        VarDefn g [1.1:1.12] type=():int
          FunType [1.7:1.12] type=():int
            ParTypes:
            AtomType INT [1.10:1.12] type=int
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            AssignStmt [3.3:3.10]
              NameExpr g [3.3:3.3] def@[1.1:1.12] lval type=():int
              NameExpr main [3.7:3.10] def@[2.1:4.10] type=():int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: assign-to-a-function
    rule: type.assignment
    source: |
      var g:():int
      fun main():int =
        main = g,
        return 0
    error: {line: 3}
    twin: |
      var g:():int
      fun main():int =
        g = main,
        return 0

  - name: assign-void
    rule: type.assignment
    source: |
      var x:int fun f():void
      fun main():int =
        x = f(),
        return 0
    error: {line: 3}
    twin: |
      var x:int fun f():void
      fun main():int =
        x = main(),
        return 0

  - name: return-char
    rule: type.return
    source: |
      fun f():char = return 'a'
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.25] type=():char
          Pars:
          AtomType CHAR [1.9:1.12] type=char
          Stmts:
            ReturnStmt [1.16:1.25]
              AtomExpr 'a' [1.23:1.25] const type=char
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: return-int-for-char
    rule: type.return
    source: |
      fun f():char = return 97
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():char = return 'a'
      fun main():int = return 0

  - name: return-in-a-void-function
    rule: type.return
    source: |
      fun f():void = return 1
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():void = 1
      fun main():int = return 0

  - name: return-void-in-a-void-function
    rule: type.return
    source: |
      fun f():void = return f()
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():void = f()
      fun main():int = return 0

  - name: return-of-the-innermost
    rule: type.return
    source: |
      fun main():int =
        let fun f():bool = return true in return 0 end
    dump: |
      Program:
        FunDefn main [1.1:2.48] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.48]
              Defns:
                FunDefn f [2.7:2.32] type=():bool
                  Pars:
                  AtomType BOOL [2.15:2.18] type=bool
                  Stmts:
                    ReturnStmt [2.22:2.32]
                      AtomExpr true [2.29:2.32] const type=bool
              Stmts:
                ReturnStmt [2.37:2.44]
                  AtomExpr 0 [2.44:2.44] const type=int

  - name: return-of-the-outer
    rule: type.return
    source: |
      fun main():int =
        let fun f():bool = return 1 in return 0 end
    error: {line: 2}
    twin: |
      fun main():int =
        let fun f():bool = return true in return 0 end

  - name: return-left-out
    rule: type.return
    source: |
      fun f():int = 1
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.15] type=():int
          Pars:
          AtomType INT [1.9:1.11] type=int
          Stmts:
            ExprStmt [1.15:1.15]
              AtomExpr 1 [1.15:1.15] const type=int
        FunDefn main [2.1:2.25] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25] const type=int

  - name: return-deep-within
    rule: type.return
    source: |
      fun main():int =
        while true do if true then return 1 else return true end end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        while true do if true then return 1 else return 1 end end,
        return 0

  - name: while-bool
    rule: type.condition
    source: |
      fun main():int =
        while false do return 1 end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            WhileStmt [2.3:2.29]
              AtomExpr false [2.9:2.13] const type=bool
              Stmts:
                ReturnStmt [2.18:2.25]
                  AtomExpr 1 [2.25:2.25] const type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: while-int
    rule: type.condition
    source: |
      fun main():int =
        while 0 do return 1 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        while false do return 1 end,
        return 0

  - name: if-bool
    rule: type.condition
    source: |
      var p:^int
      fun main():int =
        if p == p then return 1 end,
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
            IfStmt [3.3:3.29]
              BinExpr EQU [3.6:3.11] type=bool
                NameExpr p [3.6:3.6] def@[1.1:1.10] lval type=^int
                NameExpr p [3.11:3.11] def@[1.1:1.10] lval type=^int
              Then:
                ReturnStmt [3.18:3.25]
                  AtomExpr 1 [3.25:3.25] const type=int
              Else:
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: if-pointer
    rule: type.condition
    source: |
      var p:^int
      fun main():int =
        if p then return 1 end,
        return 0
    error: {line: 3}
    twin: |
      var p:^int
      fun main():int =
        if p == p then return 1 end,
        return 0

  - name: if-else-bool
    rule: type.condition
    source: |
      fun main():int =
        if true then return 1 else return 2 end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            IfStmt [2.3:2.41]
              AtomExpr true [2.6:2.9] const type=bool
              Then:
                ReturnStmt [2.16:2.23]
                  AtomExpr 1 [2.23:2.23] const type=int
              Else:
                ReturnStmt [2.30:2.37]
                  AtomExpr 2 [2.37:2.37] const type=int
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: if-else-char
    rule: type.condition
    source: |
      fun main():int =
        if 'a' then return 1 else return 2 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        if true then return 1 else return 2 end,
        return 0

  - name: condition-of-a-name
    rule: type.condition
    source: |
      typ B = bool var b:B
      fun main():int =
        if b then return 1 end, while b do return 2 end,
        return 0
    dump: |
      Program:
        TypDefn B [1.1:1.12] type=B
          AtomType BOOL [1.9:1.12] type=bool
        VarDefn b [1.14:1.20] type=B
          NameType B [1.20:1.20] def@[1.1:1.12] type=B
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            IfStmt [3.3:3.24]
              NameExpr b [3.6:3.6] def@[1.14:1.20] lval type=B
              Then:
                ReturnStmt [3.13:3.20]
                  AtomExpr 1 [3.20:3.20] const type=int
              Else:
            WhileStmt [3.27:3.49]
              NameExpr b [3.33:3.33] def@[1.14:1.20] lval type=B
              Stmts:
                ReturnStmt [3.38:3.45]
                  AtomExpr 2 [3.45:3.45] const type=int
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int

  - name: let-well-typed
    rule: type.let
    source: |
      fun main():int =
        let var c:char in c = 'a' end,
        return 0
    dump: |
      Program:
        FunDefn main [1.1:3.10] type=():int
          Pars:
          AtomType INT [1.12:1.14] type=int
          Stmts:
            LetStmt [2.3:2.31]
              Defns:
                VarDefn c [2.7:2.16] type=char
                  AtomType CHAR [2.13:2.16] type=char
              Stmts:
                AssignStmt [2.21:2.27]
                  NameExpr c [2.21:2.21] def@[2.7:2.16] lval type=char
                  AtomExpr 'a' [2.25:2.27] const type=char
            ReturnStmt [3.3:3.10]
              AtomExpr 0 [3.10:3.10] const type=int

  - name: let-with-a-wrong-statement
    rule: type.let
    source: |
      fun main():int =
        let var c:char in c = 1 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        let var c:char in c = 'a' end,
        return 0

  - name: let-with-a-wrong-function
    rule: type.let
    source: |
      fun main():int =
        let fun f():void = 1 + true in return 2 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        let fun f():void = 1 in return 2 end,
        return 0

  - name: statements-of-any-type
    rule: type.let
    source: |
      var v:[2]int fun f():void
      fun main():int =
        v, f(), f,
        return 0
    dump: |
      Program:
        VarDefn v [1.1:1.12] type=[2]int
          ArrType 2 [1.7:1.12] type=[2]int
            AtomType INT [1.10:1.12] type=int
        FunDefn f [1.14:1.25] type=():void
          Pars:
          AtomType VOID [1.22:1.25] type=void
          Stmts:
        FunDefn main [2.1:4.10] type=():int
          Pars:
          AtomType INT [2.12:2.14] type=int
          Stmts:
            ExprStmt [3.3:3.3]
              NameExpr v [3.3:3.3] def@[1.1:1.12] lval type=[2]int
            ExprStmt [3.6:3.8]
              CallExpr [3.6:3.8] type=void
                NameExpr f [3.6:3.6] def@[1.14:1.25] type=():void
                Args:
            ExprStmt [3.11:3.11]
              NameExpr f [3.11:3.11] def@[1.14:1.25] type=():void
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10] const type=int
