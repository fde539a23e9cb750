# Each type in each place of a type.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: prev25
phase: parse
cases:
  - name: grammar-types-named
    rule: syntax.definition
    hint: The valid program has each kind of type in the definition of a type. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      typ = int
      typ tB = char
      typ tC = bool
      typ tD = void
      typ tE = T
      typ tF = <c:int>
      typ tG = {c:int}
      typ tH = [4]int
      typ tI = ^int
      typ tJ = (int, int):int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      typ tA = int
      typ tB = char
      typ tC = bool
      typ tD = void
      typ tE = T
      typ tF = <c:int>
      typ tG = {c:int}
      typ tH = [4]int
      typ tI = ^int
      typ tJ = (int, int):int

  - name: grammar-types-of-variables
    rule: syntax.definition
    hint: The valid program has each kind of type as that of a variable. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      var vA int
      var vB:char
      var vC:bool
      var vD:void
      var vE:T
      var vF:<c:int>
      var vG:{c:int}
      var vH:[4]int
      var vI:^int
      var vJ:(int, int):int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      var vA:int
      var vB:char
      var vC:bool
      var vD:void
      var vE:T
      var vF:<c:int>
      var vG:{c:int}
      var vH:[4]int
      var vI:^int
      var vJ:(int, int):int

  - name: grammar-types-of-parameters
    rule: syntax.definition
    hint: The valid program has each kind of type as that of the first and of a later parameter. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      fun gA(m:int, n:int:int
      fun gB(m:char, n:char):int
      fun gC(m:bool, n:bool):int
      fun gD(m:void, n:void):int
      fun gE(m:T, n:T):int
      fun gF(m:<c:int>, n:<c:int>):int
      fun gG(m:{c:int}, n:{c:int}):int
      fun gH(m:[4]int, n:[4]int):int
      fun gI(m:^int, n:^int):int
      fun gJ(m:(int, int):int, n:(int, int):int):int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      fun gA(m:int, n:int):int
      fun gB(m:char, n:char):int
      fun gC(m:bool, n:bool):int
      fun gD(m:void, n:void):int
      fun gE(m:T, n:T):int
      fun gF(m:<c:int>, n:<c:int>):int
      fun gG(m:{c:int}, n:{c:int}):int
      fun gH(m:[4]int, n:[4]int):int
      fun gI(m:^int, n:^int):int
      fun gJ(m:(int, int):int, n:(int, int):int):int

  - name: grammar-types-of-results
    rule: syntax.definition
    hint: The valid program has each kind of type as the result of a function with a body. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      fun gA ):int = 0
      fun gB():char = 0
      fun gC():bool = 0
      fun gD():void = 0
      fun gE():T = 0
      fun gF():<c:int> = 0
      fun gG():{c:int} = 0
      fun gH():[4]int = 0
      fun gI():^int = 0
      fun gJ():(int, int):int = 0
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      fun gA():int = 0
      fun gB():char = 0
      fun gC():bool = 0
      fun gD():void = 0
      fun gE():T = 0
      fun gF():<c:int> = 0
      fun gG():{c:int} = 0
      fun gH():[4]int = 0
      fun gI():^int = 0
      fun gJ():(int, int):int = 0

  - name: grammar-types-of-results-without-body
    rule: syntax.definition
    hint: The valid program has each kind of type as the result of a function without a body. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      fun ():int
      fun gB():char
      fun gC():bool
      fun gD():void
      fun gE():T
      fun gF():<c:int>
      fun gG():{c:int}
      fun gH():[4]int
      fun gI():^int
      fun gJ():(int, int):int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      fun gA():int
      fun gB():char
      fun gC():bool
      fun gD():void
      fun gE():T
      fun gF():<c:int>
      fun gG():{c:int}
      fun gH():[4]int
      fun gI():^int
      fun gJ():(int, int):int

  - name: grammar-types-of-elements
    rule: syntax.type
    hint: The valid program has each kind of type as the element of an array. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      var :[2]int
      var vB:[2]char
      var vC:[2]bool
      var vD:[2]void
      var vE:[2]T
      var vF:[2]<c:int>
      var vG:[2]{c:int}
      var vH:[2][4]int
      var vI:[2]^int
      var vJ:[2](int, int):int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      var vA:[2]int
      var vB:[2]char
      var vC:[2]bool
      var vD:[2]void
      var vE:[2]T
      var vF:[2]<c:int>
      var vG:[2]{c:int}
      var vH:[2][4]int
      var vI:[2]^int
      var vJ:[2](int, int):int

  - name: grammar-types-pointed-to
    rule: syntax.type
    hint: The valid program has each kind of type after ^. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      var vA ^int
      var vB:^char
      var vC:^bool
      var vD:^void
      var vE:^T
      var vF:^<c:int>
      var vG:^{c:int}
      var vH:^[4]int
      var vI:^^int
      var vJ:^(int, int):int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      var vA:^int
      var vB:^char
      var vC:^bool
      var vD:^void
      var vE:^T
      var vF:^<c:int>
      var vG:^{c:int}
      var vH:^[4]int
      var vI:^^int
      var vJ:^(int, int):int

  - name: grammar-types-in-structs
    rule: syntax.type
    hint: The valid program has each kind of type as the first and as a later component of a struct. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      var :<m:int, n:int>
      var vB:<m:char, n:char>
      var vC:<m:bool, n:bool>
      var vD:<m:void, n:void>
      var vE:<m:T, n:T>
      var vF:<m:<c:int>, n:<c:int>>
      var vG:<m:{c:int}, n:{c:int}>
      var vH:<m:[4]int, n:[4]int>
      var vI:<m:^int, n:^int>
      var vJ:<m:(int, int):int, n:(int, int):int>
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      var vA:<m:int, n:int>
      var vB:<m:char, n:char>
      var vC:<m:bool, n:bool>
      var vD:<m:void, n:void>
      var vE:<m:T, n:T>
      var vF:<m:<c:int>, n:<c:int>>
      var vG:<m:{c:int}, n:{c:int}>
      var vH:<m:[4]int, n:[4]int>
      var vI:<m:^int, n:^int>
      var vJ:<m:(int, int):int, n:(int, int):int>

  - name: grammar-types-in-unions
    rule: syntax.type
    hint: The valid program has each kind of type as the first and as a later component of a union. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      var vA {m:int, n:int}
      var vB:{m:char, n:char}
      var vC:{m:bool, n:bool}
      var vD:{m:void, n:void}
      var vE:{m:T, n:T}
      var vF:{m:<c:int>, n:<c:int>}
      var vG:{m:{c:int}, n:{c:int}}
      var vH:{m:[4]int, n:[4]int}
      var vI:{m:^int, n:^int}
      var vJ:{m:(int, int):int, n:(int, int):int}
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      var vA:{m:int, n:int}
      var vB:{m:char, n:char}
      var vC:{m:bool, n:bool}
      var vD:{m:void, n:void}
      var vE:{m:T, n:T}
      var vF:{m:<c:int>, n:<c:int>}
      var vG:{m:{c:int}, n:{c:int}}
      var vH:{m:[4]int, n:[4]int}
      var vI:{m:^int, n:^int}
      var vJ:{m:(int, int):int, n:(int, int):int}

  - name: grammar-types-in-function-types
    rule: syntax.type
    hint: The valid program has each kind of type as the parameters and the result of a function type. Where void may stand is not for the parser to say.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      var :(int, int):int
      var vB:(char, char):char
      var vC:(bool, bool):bool
      var vD:(void, void):void
      var vE:(T, T):T
      var vF:(<c:int>, <c:int>):<c:int>
      var vG:({c:int}, {c:int}):{c:int}
      var vH:([4]int, [4]int):[4]int
      var vI:(^int, ^int):^int
      var vJ:((int, int):int, (int, int):int):(int, int):int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      var vA:(int, int):int
      var vB:(char, char):char
      var vC:(bool, bool):bool
      var vD:(void, void):void
      var vE:(T, T):T
      var vF:(<c:int>, <c:int>):<c:int>
      var vG:({c:int}, {c:int}):{c:int}
      var vH:([4]int, [4]int):[4]int
      var vI:(^int, ^int):^int
      var vJ:((int, int):int, (int, int):int):(int, int):int

  - name: grammar-types-in-casts
    rule: syntax.primary
    hint: The valid program has each kind of type in a cast. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      var x:int
      fun main(:int =
        {x:int},
        {x:char},
        {x:bool},
        {x:void},
        {x:T},
        {x:<c:int>},
        {x:{c:int}},
        {x:[4]int},
        {x:^int},
        {x:(int, int):int},
        return 0
    error: {line: 3}
    twin: |
      typ T = int
      var x:int
      fun main():int =
        {x:int},
        {x:char},
        {x:bool},
        {x:void},
        {x:T},
        {x:<c:int>},
        {x:{c:int}},
        {x:[4]int},
        {x:^int},
        {x:(int, int):int},
        return 0

  - name: grammar-types-in-sizeof
    rule: syntax.primary
    hint: The valid program has sizeof before an array, a pointer and a function type.
    points: 0.25
    source: |
      var x:int
      fun main():int =
        x = = sizeof [4]int,
        x = sizeof ^int,
        x = sizeof (int, int):int,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      fun main():int =
        x = sizeof [4]int,
        x = sizeof ^int,
        x = sizeof (int, int):int,
        return 0

  - name: grammar-component-counts
    rule: syntax.type
    hint: The valid program has structs and unions with one to four components.
    points: 0.25
    source: |
      fun main():int = return 0
      var vA <k:int>
      var vB:<k:int, l:int>
      var vC:<k:int, l:int, m:int>
      var vD:<k:int, l:int, m:int, n:int>
      var uA:{k:int}
      var uB:{k:int, l:int}
      var uC:{k:int, l:int, m:int}
      var uD:{k:int, l:int, m:int, n:int}
    error: {line: 2}
    twin: |
      fun main():int = return 0
      var vA:<k:int>
      var vB:<k:int, l:int>
      var vC:<k:int, l:int, m:int>
      var vD:<k:int, l:int, m:int, n:int>
      var uA:{k:int}
      var uB:{k:int, l:int}
      var uC:{k:int, l:int, m:int}
      var uD:{k:int, l:int, m:int, n:int}

  - name: grammar-function-type-counts
    rule: syntax.type
    hint: The valid program has function types with none to four parameters.
    points: 0.25
    source: |
      fun main():int = return 0
      var :():int
      var vB:(int):int
      var vC:(int, int):int
      var vD:(int, int, int):int
      var vE:(int, int, int, int):int
    error: {line: 2}
    twin: |
      fun main():int = return 0
      var vA:():int
      var vB:(int):int
      var vC:(int, int):int
      var vD:(int, int, int):int
      var vE:(int, int, int, int):int

  - name: grammar-types-three-deep
    rule: syntax.type
    hint: The valid program has each kind of type three times inside itself.
    points: 0.25
    source: |
      fun main():int = return 0
      var vA ^^^int
      var vB:[2][3][4]int
      var vC:<k:<l:<m:int>>>
      var vD:{k:{l:{m:int}}}
      var vE:():():():int
    error: {line: 2}
    twin: |
      fun main():int = return 0
      var vA:^^^int
      var vB:[2][3][4]int
      var vC:<k:<l:<m:int>>>
      var vD:{k:{l:{m:int}}}
      var vE:():():():int
