# Definitions and types.
language: prev25
phase: parse
cases:
  - name: program-smallest
    rule: syntax.program
    source: |
      fun main():int = return 0
    dump: |
      Program:
        FunDefn main [1.1:1.25]
          Pars:
          AtomType INT [1.12:1.14]
          Stmts:
            ReturnStmt [1.18:1.25]
              AtomExpr 0 [1.25:1.25]

  - name: program-of-each-definition
    rule: syntax.program
    source: |
      typ T = int var x:T fun f():void
      fun main():int = return 0
    dump: |
      Program:
        TypDefn T [1.1:1.11]
          AtomType INT [1.9:1.11]
        VarDefn x [1.13:1.19]
          NameType T [1.19:1.19]
        FunDefn f [1.21:1.32]
          Pars:
          AtomType VOID [1.29:1.32]
          Stmts:
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: program-with-comments
    rule: syntax.program
    source: |
      # before
      var x:int # between
      fun main():int = # within
        return 0
    valid: true

  - name: program-with-commas
    rule: syntax.program
    source: |
      var x:int, var y:int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var x:int var y:int
      fun main():int = return 0

  - name: program-with-a-statement
    rule: syntax.program
    source: |
      var x:int return 1
      fun main():int = return 0
    error: {line: 1}
    twin: "var x:int \nfun main():int = return 0\n"

  - name: program-with-a-stray-end
    rule: syntax.program
    source: |
      fun main():int = return 0 end
    error: {line: 1}
    twin: "fun main():int = return 0 \n"

  - name: function-parameters
    rule: syntax.definition
    source: |
      fun f(a:int, b:char, c:bool):int = return a
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.43]
          Pars:
            ParDefn a [1.7:1.11]
              AtomType INT [1.9:1.11]
            ParDefn b [1.14:1.19]
              AtomType CHAR [1.16:1.19]
            ParDefn c [1.22:1.27]
              AtomType BOOL [1.24:1.27]
          AtomType INT [1.30:1.32]
          Stmts:
            ReturnStmt [1.36:1.43]
              NameExpr a [1.43:1.43]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: function-without-body
    rule: syntax.definition
    source: |
      fun f(a:int):void
      fun g():int
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.17]
          Pars:
            ParDefn a [1.7:1.11]
              AtomType INT [1.9:1.11]
          AtomType VOID [1.14:1.17]
          Stmts:
        FunDefn g [2.1:2.11]
          Pars:
          AtomType INT [2.9:2.11]
          Stmts:
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: function-body-ends-without-comma
    rule: syntax.definition
    source: |
      fun f():void = f(), f()
      var x:int
      fun main():int = return 0
    dump: |
      Program:
        FunDefn f [1.1:1.23]
          Pars:
          AtomType VOID [1.9:1.12]
          Stmts:
            ExprStmt [1.16:1.18]
              CallExpr [1.16:1.18]
                NameExpr f [1.16:1.16]
                Args:
            ExprStmt [1.21:1.23]
              CallExpr [1.21:1.23]
                NameExpr f [1.21:1.21]
                Args:
        VarDefn x [2.1:2.9]
          AtomType INT [2.7:2.9]
        FunDefn main [3.1:3.25]
          Pars:
          AtomType INT [3.12:3.14]
          Stmts:
            ReturnStmt [3.18:3.25]
              AtomExpr 0 [3.25:3.25]

  - name: typ-with-colon
    rule: syntax.definition
    source: |
      typ T : int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ T = int
      fun main():int = return 0

  - name: var-with-equals
    rule: syntax.definition
    source: |
      var x = int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var x : int
      fun main():int = return 0

  - name: var-with-value
    rule: syntax.definition
    source: |
      var x:int = 1
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var x:int
      fun main():int = return 0

  - name: function-without-result
    rule: syntax.definition
    source: |
      fun main() = return 0
    error: {line: 1}
    twin: |
      fun main():int = return 0

  - name: function-untyped-parameter
    rule: syntax.definition
    source: |
      fun f(a):void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(a:int):void
      fun main():int = return 0

  - name: function-trailing-comma
    rule: syntax.definition
    source: |
      fun f(a:int,):void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(a:int):void
      fun main():int = return 0

  - name: function-leading-comma
    rule: syntax.definition
    source: |
      fun f(, a:int):void
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f(a:int):void
      fun main():int = return 0

  - name: function-empty-body
    rule: syntax.definition
    source: |
      fun f():void = fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():void  fun main():int = return 0

  - name: keyword-as-name
    rule: syntax.definition
    source: |
      var end:int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var ends:int
      fun main():int = return 0

  - name: type-atoms
    rule: syntax.type
    source: |
      typ A = int typ B = char typ C = bool typ D = void
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.11]
          AtomType INT [1.9:1.11]
        TypDefn B [1.13:1.24]
          AtomType CHAR [1.21:1.24]
        TypDefn C [1.26:1.37]
          AtomType BOOL [1.34:1.37]
        TypDefn D [1.39:1.50]
          AtomType VOID [1.47:1.50]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-arrays
    rule: syntax.type
    source: |
      typ A = [2][3]int
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.17]
          ArrType 2 [1.9:1.17]
            ArrType 3 [1.12:1.17]
              AtomType INT [1.15:1.17]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-pointers
    rule: syntax.type
    source: |
      typ A = ^[4]^char
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.17]
          PtrType [1.9:1.17]
            ArrType 4 [1.10:1.17]
              PtrType [1.13:1.17]
                AtomType CHAR [1.14:1.17]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-struct
    rule: syntax.type
    source: |
      typ A = <a:int, b:char>
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.23]
          StrType [1.9:1.23]
            Comps:
              CompDefn a [1.10:1.14]
                AtomType INT [1.12:1.14]
              CompDefn b [1.17:1.22]
                AtomType CHAR [1.19:1.22]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-union
    rule: syntax.type
    source: |
      typ A = {a:int, b:char}
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.23]
          UniType [1.9:1.23]
            Comps:
              CompDefn a [1.10:1.14]
                AtomType INT [1.12:1.14]
              CompDefn b [1.17:1.22]
                AtomType CHAR [1.19:1.22]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-nested-structs
    rule: syntax.type
    source: |
      typ A = <a:<b:{c:int}, d:<e:int>>>
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.34]
          StrType [1.9:1.34]
            Comps:
              CompDefn a [1.10:1.33]
                StrType [1.12:1.33]
                  Comps:
                    CompDefn b [1.13:1.21]
                      UniType [1.15:1.21]
                        Comps:
                          CompDefn c [1.16:1.20]
                            AtomType INT [1.18:1.20]
                    CompDefn d [1.24:1.32]
                      StrType [1.26:1.32]
                        Comps:
                          CompDefn e [1.27:1.31]
                            AtomType INT [1.29:1.31]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-function
    rule: syntax.type
    source: |
      typ A = (int, ^char):bool
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.25]
          FunType [1.9:1.25]
            ParTypes:
              AtomType INT [1.10:1.12]
              PtrType [1.15:1.19]
                AtomType CHAR [1.16:1.19]
            AtomType BOOL [1.22:1.25]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-function-of-functions
    rule: syntax.type
    source: |
      typ A = (():int):(int):void
      fun main():int = return 0
    dump: |
      Program:
        TypDefn A [1.1:1.27]
          FunType [1.9:1.27]
            ParTypes:
              FunType [1.10:1.15]
                ParTypes:
                AtomType INT [1.13:1.15]
            FunType [1.18:1.27]
              ParTypes:
                AtomType INT [1.19:1.21]
              AtomType VOID [1.24:1.27]
        FunDefn main [2.1:2.25]
          Pars:
          AtomType INT [2.12:2.14]
          Stmts:
            ReturnStmt [2.18:2.25]
              AtomExpr 0 [2.25:2.25]

  - name: type-empty-struct
    rule: syntax.type
    source: |
      typ A = <>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = <a:int>
      fun main():int = return 0

  - name: type-empty-union
    rule: syntax.type
    source: |
      typ A = {}
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = {a:int}
      fun main():int = return 0

  - name: type-struct-trailing-comma
    rule: syntax.type
    source: |
      typ A = <a:int,>
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = <a:int>
      fun main():int = return 0

  - name: type-union-leading-comma
    rule: syntax.type
    source: |
      typ A = {, a:int}
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = {a:int}
      fun main():int = return 0

  - name: type-length-as-expression
    rule: syntax.type
    source: |
      typ A = [1 * 2]int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = [2]int
      fun main():int = return 0

  - name: type-length-after
    rule: syntax.type
    source: |
      typ A = int[2]
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = [2]int
      fun main():int = return 0

  - name: type-in-parentheses
    rule: syntax.type
    source: |
      typ A = (int) var x:A
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = int var x:A
      fun main():int = return 0

  - name: type-mixed-brackets
    rule: syntax.type
    source: |
      typ A = <a:int}
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = <a:int>
      fun main():int = return 0

  - name: type-named-parameter
    rule: syntax.type
    source: |
      typ A = (a:int):int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = (int):int
      fun main():int = return 0

  - name: type-function-leading-comma
    rule: syntax.type
    source: |
      typ A = (, int):int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = (int):int
      fun main():int = return 0

  - name: type-function-trailing-comma
    rule: syntax.type
    source: |
      typ A = (int,):int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ A = (int):int
      fun main():int = return 0

  - name: type-struct-meets-equals
    rule: syntax.type
    source: |
      fun f():^<a:int>= return null
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun f():^<a:int> = return null
      fun main():int = return 0
