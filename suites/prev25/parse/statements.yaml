# Statements.
language: prev25
phase: parse
cases:
  - name: statements-simple
    rule: syntax.statements
    source: |
      var a:int var b:bool
      fun main():int = a, a = 1, return a
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.20]
          AtomType BOOL [1.17:1.20]
        FunDefn main [2.1:2.35]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ExprStmt [2.18:2.18]
              NameExpr a [2.18:2.18]
            AssignStmt [2.21:2.25]
              NameExpr a [2.21:2.21]
              AtomExpr 1 [2.25:2.25]
            ReturnStmt [2.28:2.35]
              NameExpr a [2.35:2.35]

  - name: statements-trailing-comma
    rule: syntax.statements
    source: |
      var a:int var b:bool
      fun main():int =
        if b then a = 1, end,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        if b then a = 1 end,
        return 0

  - name: statements-leading-comma
    rule: syntax.statements
    source: |
      var a:int var b:bool
      fun main():int =
        if b then , a = 1 end,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        if b then a = 1 end,
        return 0

  - name: statements-without-comma
    rule: syntax.statements
    source: |
      var a:int var b:bool
      fun main():int =
        a = 1 a = 2,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        a = 1, a = 2,
        return 0

  - name: statements-no-comma-after-end
    rule: syntax.statements
    source: |
      var a:int var b:bool
      fun main():int =
        while b do a = 1 end return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        while b do a = 1 end, return 0

  - name: assignment-chained
    rule: syntax.statements
    source: |
      var a:int var b:bool
      fun main():int =
        a = a = a,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        a = a,
        return 0

  - name: return-without-value
    rule: syntax.statements
    source: |
      var a:int var b:bool
      fun main():int =
        if b then return  end,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        if b then return 0 end,
        return 0

  - name: if-then
    rule: syntax.if
    source: |
      var a:int var b:bool
      fun main():int =
        if b then a = 1, a = 2 end,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.20]
          AtomType BOOL [1.17:1.20]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            IfStmt [3.3:3.28]
              NameExpr b [3.6:3.6]
              Then:
                AssignStmt [3.13:3.17]
                  NameExpr a [3.13:3.13]
                  AtomExpr 1 [3.17:3.17]
                AssignStmt [3.20:3.24]
                  NameExpr a [3.20:3.20]
                  AtomExpr 2 [3.24:3.24]
              Else:
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: if-else
    rule: syntax.if
    source: |
      var a:int var b:bool
      fun main():int =
        if b then a = 1 else a = 2, a = 3 end,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.20]
          AtomType BOOL [1.17:1.20]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            IfStmt [3.3:3.39]
              NameExpr b [3.6:3.6]
              Then:
                AssignStmt [3.13:3.17]
                  NameExpr a [3.13:3.13]
                  AtomExpr 1 [3.17:3.17]
              Else:
                AssignStmt [3.24:3.28]
                  NameExpr a [3.24:3.24]
                  AtomExpr 2 [3.28:3.28]
                AssignStmt [3.31:3.35]
                  NameExpr a [3.31:3.31]
                  AtomExpr 3 [3.35:3.35]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: if-empty
    rule: syntax.if
    source: |
      var a:int var b:bool
      fun main():int =
        if b then end, if b then else end, if b then else a end,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.20]
          AtomType BOOL [1.17:1.20]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            IfStmt [3.3:3.15]
              NameExpr b [3.6:3.6]
              Then:
              Else:
            IfStmt [3.18:3.35]
              NameExpr b [3.21:3.21]
              Then:
              Else:
            IfStmt [3.38:3.57]
              NameExpr b [3.41:3.41]
              Then:
              Else:
                ExprStmt [3.53:3.53]
                  NameExpr a [3.53:3.53]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: if-nested
    rule: syntax.if
    source: |
      var a:int var b:bool
      fun main():int =
        if b then if b then a = 1 end else a = 2 end,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.20]
          AtomType BOOL [1.17:1.20]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            IfStmt [3.3:3.46]
              NameExpr b [3.6:3.6]
              Then:
                IfStmt [3.13:3.31]
                  NameExpr b [3.16:3.16]
                  Then:
                    AssignStmt [3.23:3.27]
                      NameExpr a [3.23:3.23]
                      AtomExpr 1 [3.27:3.27]
                  Else:
              Else:
                AssignStmt [3.38:3.42]
                  NameExpr a [3.38:3.38]
                  AtomExpr 2 [3.42:3.42]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: if-without-then
    rule: syntax.if
    source: |
      var a:int var b:bool
      fun main():int =
        if b  a = 1 end,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        if b then a = 1 end,
        return 0

  - name: if-two-elses
    rule: syntax.if
    source: |
      var a:int var b:bool
      fun main():int =
        if b then else else end,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        if b then else  end,
        return 0

  - name: if-as-expression
    rule: syntax.if
    source: |
      var a:int var b:bool
      fun main():int =
        a = if b then 1 end,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        if b then 1 end,
        return 0

  - name: while-body
    rule: syntax.while
    source: |
      var a:int var b:bool
      fun main():int =
        while b do a = 1, a = 2 end,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.20]
          AtomType BOOL [1.17:1.20]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            WhileStmt [3.3:3.29]
              NameExpr b [3.9:3.9]
              Stmts:
                AssignStmt [3.14:3.18]
                  NameExpr a [3.14:3.14]
                  AtomExpr 1 [3.18:3.18]
                AssignStmt [3.21:3.25]
                  NameExpr a [3.21:3.21]
                  AtomExpr 2 [3.25:3.25]
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: while-empty
    rule: syntax.while
    source: |
      var a:int var b:bool
      fun main():int =
        while b do end,
        return 0
    dump: |
      Program:
        VarDefn a [1.1:1.9]
          AtomType INT [1.7:1.9]
        VarDefn b [1.11:1.20]
          AtomType BOOL [1.17:1.20]
        FunDefn main [2.1:4.10]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            WhileStmt [3.3:3.16]
              NameExpr b [3.9:3.9]
              Stmts:
            ReturnStmt [4.3:4.10]
              AtomExpr 0 [4.10:4.10]

  - name: while-with-then
    rule: syntax.while
    source: |
      var a:int var b:bool
      fun main():int =
        while b then a end,
        return 0
    error: {line: 3}
    twin: |
      var a:int var b:bool
      fun main():int =
        while b do a end,
        return 0

  - name: let-definitions
    rule: syntax.let
    source: |
      fun main():int =
        let typ T = int var x:T fun f():int = return 1 in x = f(), return 0 end
    dump: |
      Program:
        FunDefn main [1.1:2.73]
          Pars:
          AtomType INT [1.12:1.14]
          Stmts:
            LetStmt [2.3:2.73]
              Defns:
                TypDefn T [2.7:2.17]
                  AtomType INT [2.15:2.17]
                VarDefn x [2.19:2.25]
                  NameType T [2.25:2.25]
                FunDefn f [2.27:2.48]
                  Pars:
                  AtomType INT [2.35:2.37]
                  Stmts:
                    ReturnStmt [2.41:2.48]
                      AtomExpr 1 [2.48:2.48]
              Stmts:
                AssignStmt [2.53:2.59]
                  NameExpr x [2.53:2.53]
                  CallExpr [2.57:2.59]
                    NameExpr f [2.57:2.57]
                    Args:
                ReturnStmt [2.62:2.69]
                  AtomExpr 0 [2.69:2.69]

  - name: let-nested
    rule: syntax.let
    source: |
      fun main():int = let var x:int in let var y:int in y = 1 end, return 0 end
    dump: |
      Program:
        FunDefn main [1.1:1.74]
          Pars:
          AtomType INT [1.12:1.14]
          Stmts:
            LetStmt [1.18:1.74]
              Defns:
                VarDefn x [1.22:1.30]
                  AtomType INT [1.28:1.30]
              Stmts:
                LetStmt [1.35:1.60]
                  Defns:
                    VarDefn y [1.39:1.47]
                      AtomType INT [1.45:1.47]
                  Stmts:
                    AssignStmt [1.52:1.56]
                      NameExpr y [1.52:1.52]
                      AtomExpr 1 [1.56:1.56]
                ReturnStmt [1.63:1.70]
                  AtomExpr 0 [1.70:1.70]

  - name: let-without-definitions
    rule: syntax.let
    source: |
      fun main():int =
        let  in return 0 end
    error: {line: 2}
    twin: |
      fun main():int =
        let var x:int in return 0 end

  - name: let-without-statements
    rule: syntax.let
    source: |
      fun main():int =
        let var x:int in  end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        let var x:int in x end,
        return 0
