# Each way to start and to end a definition, before all that may follow it.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: prev25
phase: parse
cases:
  - name: grammar-operands-as-body
    rule: syntax.definition
    hint: The valid program has each kind of operand as the body of a function, before the next function.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int = return 0
      fun gA ):int = 1
      fun gB():int = 'k'
      fun gC():int = "s"
      fun gD():int = true
      fun gE():int = false
      fun gF():int = null
      fun gG():int = x
      fun gH():int = (x)
      fun gI():int = {x:int}
      fun gJ():int = f(1, 2)
      fun gK():int = a[1]
      fun gL():int = p^
      fun gM():int = r.c
      fun gN():int = sizeof int
      fun gO():int = +x
      fun gP():int = -x
      fun gQ():int = !b
      fun gR():int = ^x
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int = return 0
      fun gA():int = 1
      fun gB():int = 'k'
      fun gC():int = "s"
      fun gD():int = true
      fun gE():int = false
      fun gF():int = null
      fun gG():int = x
      fun gH():int = (x)
      fun gI():int = {x:int}
      fun gJ():int = f(1, 2)
      fun gK():int = a[1]
      fun gL():int = p^
      fun gM():int = r.c
      fun gN():int = sizeof int
      fun gO():int = +x
      fun gP():int = -x
      fun gQ():int = !b
      fun gR():int = ^x

  - name: grammar-operators-as-body
    rule: syntax.definition
    hint: The valid program has each binary operator as the body of a function.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int = return 0
      fun ():int = x * 2
      fun gB():int = x / 2
      fun gC():int = x % 2
      fun gD():int = x + 2
      fun gE():int = x - 2
      fun gF():int = x == 2
      fun gG():int = x != 2
      fun gH():int = x < 2
      fun gI():int = x > 2
      fun gJ():int = x <= 2
      fun gK():int = x >= 2
      fun gL():int = b & b
      fun gM():int = b | b
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int = return 0
      fun gA():int = x * 2
      fun gB():int = x / 2
      fun gC():int = x % 2
      fun gD():int = x + 2
      fun gE():int = x - 2
      fun gF():int = x == 2
      fun gG():int = x != 2
      fun gH():int = x < 2
      fun gI():int = x > 2
      fun gJ():int = x <= 2
      fun gK():int = x >= 2
      fun gL():int = b & b
      fun gM():int = b | b

  - name: grammar-statements-as-body
    rule: syntax.definition
    hint: The valid program has each kind of statement as a body, and bodies of two, three and four statements.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int = return 0
      fun gA(:int = x = 1
      fun gB():int = return 1
      fun gC():int = if b then 1 end
      fun gD():int = if b then 1 else 2 end
      fun gE():int = while b do 1 end
      fun gF():int = let var y:int in 1 end
      fun gG():int = 1, 2
      fun gH():int = 1, 2, 3
      fun gI():int = 1, 2, 3, 4
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int = return 0
      fun gA():int = x = 1
      fun gB():int = return 1
      fun gC():int = if b then 1 end
      fun gD():int = if b then 1 else 2 end
      fun gE():int = while b do 1 end
      fun gF():int = let var y:int in 1 end
      fun gG():int = 1, 2
      fun gH():int = 1, 2, 3
      fun gI():int = 1, 2, 3, 4

  - name: grammar-body-before-var
    rule: syntax.program
    hint: The valid program has the definition of a variable after each way to end a body.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int = return 0
      fun gA ):int = 1 var uA:int
      fun gB():int = 'k' var uB:int
      fun gC():int = "s" var uC:int
      fun gD():int = true var uD:int
      fun gE():int = false var uE:int
      fun gF():int = null var uF:int
      fun gG():int = x var uG:int
      fun gH():int = (x) var uH:int
      fun gI():int = {x:int} var uI:int
      fun gJ():int = f(1, 2) var uJ:int
      fun gK():int = a[1] var uK:int
      fun gL():int = p^ var uL:int
      fun gM():int = r.c var uM:int
      fun gN():int = if b then 1 else 2 end var uN:int
      fun gO():int = while b do 1 end var uO:int
      fun gP():int = let var y:int in 1 end var uP:int
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int = return 0
      fun gA():int = 1 var uA:int
      fun gB():int = 'k' var uB:int
      fun gC():int = "s" var uC:int
      fun gD():int = true var uD:int
      fun gE():int = false var uE:int
      fun gF():int = null var uF:int
      fun gG():int = x var uG:int
      fun gH():int = (x) var uH:int
      fun gI():int = {x:int} var uI:int
      fun gJ():int = f(1, 2) var uJ:int
      fun gK():int = a[1] var uK:int
      fun gL():int = p^ var uL:int
      fun gM():int = r.c var uM:int
      fun gN():int = if b then 1 else 2 end var uN:int
      fun gO():int = while b do 1 end var uO:int
      fun gP():int = let var y:int in 1 end var uP:int

  - name: grammar-type-before-var
    rule: syntax.program
    hint: The valid program has the definition of a variable after each way to end a type.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      typ tA = int var :int
      typ tB = char var uB:int
      typ tC = bool var uC:int
      typ tD = void var uD:int
      typ tE = T var uE:int
      typ tF = <c:int> var uF:int
      typ tG = {c:int} var uG:int
      fun putint(n:int):void var uH:int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      typ tA = int var uA:int
      typ tB = char var uB:int
      typ tC = bool var uC:int
      typ tD = void var uD:int
      typ tE = T var uE:int
      typ tF = <c:int> var uF:int
      typ tG = {c:int} var uG:int
      fun putint(n:int):void var uH:int

  - name: grammar-body-before-typ
    rule: syntax.program
    hint: The valid program has the definition of a type after each way to end a body.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int = return 0
      fun ():int = 1 typ uA = int
      fun gB():int = 'k' typ uB = int
      fun gC():int = "s" typ uC = int
      fun gD():int = true typ uD = int
      fun gE():int = false typ uE = int
      fun gF():int = null typ uF = int
      fun gG():int = x typ uG = int
      fun gH():int = (x) typ uH = int
      fun gI():int = {x:int} typ uI = int
      fun gJ():int = f(1, 2) typ uJ = int
      fun gK():int = a[1] typ uK = int
      fun gL():int = p^ typ uL = int
      fun gM():int = r.c typ uM = int
      fun gN():int = if b then 1 else 2 end typ uN = int
      fun gO():int = while b do 1 end typ uO = int
      fun gP():int = let var y:int in 1 end typ uP = int
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int = return 0
      fun gA():int = 1 typ uA = int
      fun gB():int = 'k' typ uB = int
      fun gC():int = "s" typ uC = int
      fun gD():int = true typ uD = int
      fun gE():int = false typ uE = int
      fun gF():int = null typ uF = int
      fun gG():int = x typ uG = int
      fun gH():int = (x) typ uH = int
      fun gI():int = {x:int} typ uI = int
      fun gJ():int = f(1, 2) typ uJ = int
      fun gK():int = a[1] typ uK = int
      fun gL():int = p^ typ uL = int
      fun gM():int = r.c typ uM = int
      fun gN():int = if b then 1 else 2 end typ uN = int
      fun gO():int = while b do 1 end typ uO = int
      fun gP():int = let var y:int in 1 end typ uP = int

  - name: grammar-type-before-typ
    rule: syntax.program
    hint: The valid program has the definition of a type after each way to end a type.
    points: 0.25
    source: |
      typ T = int
      fun main():int = return 0
      typ = int typ uA = int
      typ tB = char typ uB = int
      typ tC = bool typ uC = int
      typ tD = void typ uD = int
      typ tE = T typ uE = int
      typ tF = <c:int> typ uF = int
      typ tG = {c:int} typ uG = int
      fun putint(n:int):void typ uH = int
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int = return 0
      typ tA = int typ uA = int
      typ tB = char typ uB = int
      typ tC = bool typ uC = int
      typ tD = void typ uD = int
      typ tE = T typ uE = int
      typ tF = <c:int> typ uF = int
      typ tG = {c:int} typ uG = int
      fun putint(n:int):void typ uH = int

  - name: grammar-body-before-in
    rule: syntax.let
    hint: The valid program has a function as the last definition of a let, with each way to end a body.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        let fun g():int = 1 0 end,
        let fun g():int = 'k' in 0 end,
        let fun g():int = "s" in 0 end,
        let fun g():int = true in 0 end,
        let fun g():int = false in 0 end,
        let fun g():int = null in 0 end,
        let fun g():int = x in 0 end,
        let fun g():int = (x) in 0 end,
        let fun g():int = {x:int} in 0 end,
        let fun g():int = f(1, 2) in 0 end,
        let fun g():int = a[1] in 0 end,
        let fun g():int = p^ in 0 end,
        let fun g():int = r.c in 0 end,
        let fun g():int = if b then 1 else 2 end in 0 end,
        let fun g():int = while b do 1 end in 0 end,
        let fun g():int = let var y:int in 1 end in 0 end,
        return 0
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        let fun g():int = 1 in 0 end,
        let fun g():int = 'k' in 0 end,
        let fun g():int = "s" in 0 end,
        let fun g():int = true in 0 end,
        let fun g():int = false in 0 end,
        let fun g():int = null in 0 end,
        let fun g():int = x in 0 end,
        let fun g():int = (x) in 0 end,
        let fun g():int = {x:int} in 0 end,
        let fun g():int = f(1, 2) in 0 end,
        let fun g():int = a[1] in 0 end,
        let fun g():int = p^ in 0 end,
        let fun g():int = r.c in 0 end,
        let fun g():int = if b then 1 else 2 end in 0 end,
        let fun g():int = while b do 1 end in 0 end,
        let fun g():int = let var y:int in 1 end in 0 end,
        return 0

  - name: grammar-type-before-in
    rule: syntax.let
    hint: The valid program has each way to end a type as the end of the definitions in a let.
    points: 0.25
    source: |
      typ T = int
      fun main():int =
        let typ U = int 0 end,
        let typ U = char in 0 end,
        let typ U = bool in 0 end,
        let typ U = void in 0 end,
        let typ U = T in 0 end,
        let typ U = <c:int> in 0 end,
        let typ U = {c:int} in 0 end,
        let fun putint(n:int):void in 0 end,
        return 0
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int =
        let typ U = int in 0 end,
        let typ U = char in 0 end,
        let typ U = bool in 0 end,
        let typ U = void in 0 end,
        let typ U = T in 0 end,
        let typ U = <c:int> in 0 end,
        let typ U = {c:int} in 0 end,
        let fun putint(n:int):void in 0 end,
        return 0

  - name: grammar-parameter-counts
    rule: syntax.definition
    hint: The valid program has functions with none to four parameters.
    points: 0.25
    source: |
      fun main():int = return 0
      fun none(:int = return 0
      fun one(k:int):int = return 1
      fun two(k:int, l:int):int = return 2
      fun three(k:int, l:int, m:int):int = return 3
      fun four(k:int, l:int, m:int, n:int):int = return 4
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun none():int = return 0
      fun one(k:int):int = return 1
      fun two(k:int, l:int):int = return 2
      fun three(k:int, l:int, m:int):int = return 3
      fun four(k:int, l:int, m:int, n:int):int = return 4

  - name: grammar-variables-in-a-row
    rule: syntax.program
    hint: The valid program has variables at the start of the file, and in a row.
    points: 0.25
    source: |
      var vA int
      var vB:int
      var vC:int
      var vD:int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      var vA:int
      var vB:int
      var vC:int
      var vD:int
      fun main():int = return 0

  - name: grammar-variables-in-let
    rule: syntax.let
    hint: The valid program has a let with two, three and four variables.
    points: 0.25
    source: |
      fun main():int =
        let var vA:int var vB:int 0 end,
        let var vA:int var vB:int var vC:int in 0 end,
        let var vA:int var vB:int var vC:int var vD:int in 0 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        let var vA:int var vB:int in 0 end,
        let var vA:int var vB:int var vC:int in 0 end,
        let var vA:int var vB:int var vC:int var vD:int in 0 end,
        return 0

  - name: grammar-types-in-a-row
    rule: syntax.program
    hint: The valid program has types at the start of the file, and in a row.
    points: 0.25
    source: |
      typ = int
      typ tB = int
      typ tC = int
      typ tD = int
      fun main():int = return 0
    error: {line: 1}
    twin: |
      typ tA = int
      typ tB = int
      typ tC = int
      typ tD = int
      fun main():int = return 0

  - name: grammar-types-in-let
    rule: syntax.let
    hint: The valid program has a let with two, three and four types.
    points: 0.25
    source: |
      fun main():int =
        let typ tA = int typ tB = int 0 end,
        let typ tA = int typ tB = int typ tC = int in 0 end,
        let typ tA = int typ tB = int typ tC = int typ tD = int in 0 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        let typ tA = int typ tB = int in 0 end,
        let typ tA = int typ tB = int typ tC = int in 0 end,
        let typ tA = int typ tB = int typ tC = int typ tD = int in 0 end,
        return 0

  - name: grammar-functions-in-a-row
    rule: syntax.program
    hint: The valid program has functions at the start of the file, and in a row.
    points: 0.25
    source: |
      fun gA n:int):int = return n
      fun gB(n:int):int = return n
      fun gC(n:int):int = return n
      fun main():int = return 0
    error: {line: 1}
    twin: |
      fun gA(n:int):int = return n
      fun gB(n:int):int = return n
      fun gC(n:int):int = return n
      fun main():int = return 0

  - name: grammar-functions-in-let
    rule: syntax.let
    hint: The valid program has a let with two, three and four functions.
    points: 0.25
    source: |
      fun main():int =
        let fun gA():int = 0 fun gB():int = 1 0 end,
        let fun gA():int = 0 fun gB():int = 1 fun gC():int = 2 in 0 end,
        let fun gA():int = 0 fun gB():int = 1 fun gC():int = 2 fun gD():int = 3 in 0 end,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        let fun gA():int = 0 fun gB():int = 1 in 0 end,
        let fun gA():int = 0 fun gB():int = 1 fun gC():int = 2 in 0 end,
        let fun gA():int = 0 fun gB():int = 1 fun gC():int = 2 fun gD():int = 3 in 0 end,
        return 0

  - name: grammar-three-definitions
    rule: syntax.program
    hint: The valid program has one definition of each kind.
    points: 0.25
    source: |
      fun ():int = return 0
      typ U = int
      var v:U
    error: {line: 1}
    twin: |
      fun main():int = return 0
      typ U = int
      var v:U

  - name: grammar-file-ends-with-int
    rule: syntax.program
    hint: The valid program has the end of the file right after int.
    points: 0.25
    source: |
      fun main():int = return 0
      var v int
    error: {line: 2}
    twin: |
      fun main():int = return 0
      var v:int

  - name: grammar-file-ends-with-char
    rule: syntax.program
    hint: The valid program has the end of the file right after char.
    points: 0.25
    source: |
      fun main():int = return 0
      var v char
    error: {line: 2}
    twin: |
      fun main():int = return 0
      var v:char

  - name: grammar-file-ends-with-bool
    rule: syntax.program
    hint: The valid program has the end of the file right after bool.
    points: 0.25
    source: |
      fun main(:int = return 0
      var v:bool
    error: {line: 1}
    twin: |
      fun main():int = return 0
      var v:bool

  - name: grammar-file-ends-with-void
    rule: syntax.program
    hint: The valid program has the end of the file right after void.
    points: 0.25
    source: |
      fun main():int = return 0
      fun putint n:int):void
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun putint(n:int):void

  - name: grammar-file-ends-with-type-name
    rule: syntax.program
    hint: The valid program has the end of the file right after the name of a type.
    points: 0.25
    source: |
      typ T = int
      fun ():int = return 0
      var v:T
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int = return 0
      var v:T

  - name: grammar-file-ends-with-struct
    rule: syntax.program
    hint: The valid program has the end of the file right after a struct.
    points: 0.25
    source: |
      fun main():int = return 0
      var :<c:int>
    error: {line: 2}
    twin: |
      fun main():int = return 0
      var v:<c:int>

  - name: grammar-file-ends-with-union
    rule: syntax.program
    hint: The valid program has the end of the file right after a union.
    points: 0.25
    source: |
      fun main():int = return 0
      var v {c:int}
    error: {line: 2}
    twin: |
      fun main():int = return 0
      var v:{c:int}

  - name: grammar-file-ends-with-character
    rule: syntax.program
    hint: The valid program has the end of the file right after a character constant.
    points: 0.25
    source: |
      fun main():int = return 0
      fun g(:char = return 'k'
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():char = return 'k'

  - name: grammar-file-ends-with-string
    rule: syntax.program
    hint: The valid program has the end of the file right after a string.
    points: 0.25
    source: |
      fun main():int = return 0
      fun g ):^char = return "s"
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():^char = return "s"

  - name: grammar-file-ends-with-true
    rule: syntax.program
    hint: The valid program has the end of the file right after true.
    points: 0.25
    source: |
      fun main():int = return 0
      fun ():bool = return true
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():bool = return true

  - name: grammar-file-ends-with-false
    rule: syntax.program
    hint: The valid program has the end of the file right after false.
    points: 0.25
    source: |
      fun main():int = return 0
      fun g(:bool = return false
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():bool = return false

  - name: grammar-file-ends-with-null
    rule: syntax.program
    hint: The valid program has the end of the file right after null.
    points: 0.25
    source: |
      fun main():int = return 0
      fun g ):^int = return null
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():^int = return null

  - name: grammar-file-ends-with-name
    rule: syntax.program
    hint: The valid program has the end of the file right after a name.
    points: 0.25
    source: |
      var x:int
      fun main():int = return 0
      fun ():int = return x
    error: {line: 3}
    twin: |
      var x:int
      fun main():int = return 0
      fun g():int = return x

  - name: grammar-file-ends-with-parentheses
    rule: syntax.program
    hint: The valid program has the end of the file right after parentheses.
    points: 0.25
    source: |
      var x:int
      fun main():int = return 0
      fun g(:int = return (x)
    error: {line: 3}
    twin: |
      var x:int
      fun main():int = return 0
      fun g():int = return (x)

  - name: grammar-file-ends-with-cast
    rule: syntax.program
    hint: The valid program has the end of the file right after a cast.
    points: 0.25
    source: |
      var x:int
      fun main():int = return 0
      fun g ):int = return {x:int}
    error: {line: 3}
    twin: |
      var x:int
      fun main():int = return 0
      fun g():int = return {x:int}

  - name: grammar-file-ends-with-call
    rule: syntax.program
    hint: The valid program has the end of the file right after a call.
    points: 0.25
    source: |
      fun main():int = return 0
      fun ():int = return main()
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():int = return main()

  - name: grammar-file-ends-with-index
    rule: syntax.program
    hint: The valid program has the end of the file right after an index.
    points: 0.25
    source: |
      var a:[4]int
      fun main():int = return 0
      fun g(:int = return a[1]
    error: {line: 3}
    twin: |
      var a:[4]int
      fun main():int = return 0
      fun g():int = return a[1]

  - name: grammar-file-ends-with-dereference
    rule: syntax.program
    hint: The valid program has the end of the file right after postfix ^.
    points: 0.25
    source: |
      var p:^int
      fun main():int = return 0
      fun g ):int = return p^
    error: {line: 3}
    twin: |
      var p:^int
      fun main():int = return 0
      fun g():int = return p^

  - name: grammar-file-ends-with-component
    rule: syntax.program
    hint: The valid program has the end of the file right after a component.
    points: 0.25
    source: |
      var r:<c:int>
      fun main():int = return 0
      fun ():int = return r.c
    error: {line: 3}
    twin: |
      var r:<c:int>
      fun main():int = return 0
      fun g():int = return r.c

  - name: grammar-file-ends-with-if
    rule: syntax.program
    hint: The valid program has the end of the file right after an if.
    points: 0.25
    source: |
      fun main():int = return 0
      fun g():void = if true 1 end
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():void = if true then 1 end

  - name: grammar-file-ends-with-while
    rule: syntax.program
    hint: The valid program has the end of the file right after a while.
    points: 0.25
    source: |
      fun main():int = return 0
      fun g():void = while false 1 end
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():void = while false do 1 end

  - name: grammar-file-ends-with-let
    rule: syntax.program
    hint: The valid program has the end of the file right after a let.
    points: 0.25
    source: |
      fun main():int = return 0
      fun g():void = let var v:int v end
    error: {line: 2}
    twin: |
      fun main():int = return 0
      fun g():void = let var v:int in v end
