# Each way to start and to end a definition, before all that may follow it.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: pins24
phase: parse
cases:
  - name: grammar-operands-as-body
    rule: syntax.function
    hint: The valid program has each kind of operand as the body of a function, before the next function.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() = 0
      fun gA( = 1
      fun gB() = 'a'
      fun gC() = "s"
      fun gD() = x
      fun gE() = f(1, 2)
      fun gF() = (x)
      fun gG() = x^
      fun gH() = !x
      fun gI() = +x
      fun gJ() = -x
      fun gK() = ^x
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() = 0
      fun gA() = 1
      fun gB() = 'a'
      fun gC() = "s"
      fun gD() = x
      fun gE() = f(1, 2)
      fun gF() = (x)
      fun gG() = x^
      fun gH() = !x
      fun gI() = +x
      fun gJ() = -x
      fun gK() = ^x

  - name: grammar-operators-as-body
    rule: syntax.function
    hint: The valid program has each binary operator as the body of a function.
    points: 0.5
    source: |
      var x = 1
      fun main() = 0
      fun gA ) = x * 2
      fun gB() = x / 2
      fun gC() = x % 2
      fun gD() = x + 2
      fun gE() = x - 2
      fun gF() = x == 2
      fun gG() = x != 2
      fun gH() = x < 2
      fun gI() = x > 2
      fun gJ() = x <= 2
      fun gK() = x >= 2
      fun gL() = x && 2
      fun gM() = x || 2
    error: {line: 3}
    twin: |
      var x = 1
      fun main() = 0
      fun gA() = x * 2
      fun gB() = x / 2
      fun gC() = x % 2
      fun gD() = x + 2
      fun gE() = x - 2
      fun gF() = x == 2
      fun gG() = x != 2
      fun gH() = x < 2
      fun gI() = x > 2
      fun gJ() = x <= 2
      fun gK() = x >= 2
      fun gL() = x && 2
      fun gM() = x || 2

  - name: grammar-statements-start-body
    rule: syntax.function
    hint: The valid program has each kind of statement at the start of a body, and bodies of two, three and four statements.
    points: 0.5
    source: |
      var x = 1
      fun main() = 0
      fun gA() = x = 1, 0
      fun gB() = if x then 1 end, 0
      fun gC() = if x then 1 else 2 end, 0
      fun gD() = while x 1 end, 0
      fun gE() = let var y = 0 in 1 end, 0
      fun gF() = 1, 2, 3
      fun gG() = 1, 2, 3, 4
    error: {line: 6}
    twin: |
      var x = 1
      fun main() = 0
      fun gA() = x = 1, 0
      fun gB() = if x then 1 end, 0
      fun gC() = if x then 1 else 2 end, 0
      fun gD() = while x do 1 end, 0
      fun gE() = let var y = 0 in 1 end, 0
      fun gF() = 1, 2, 3
      fun gG() = 1, 2, 3, 4

  - name: grammar-body-before-var
    rule: syntax.program
    hint: The valid program has a variable after each way to end an expression.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() = 0
      fun gA() = 1 var vA = 1
      fun gB() = 'a' var vB = 1
      fun gC() = "s" var vC = 1
      fun gD() = x var vD = 1
      fun gE() = f(1, 2) var vE = 1
      fun gF() = (x) var vF = 1
      fun gG() = x^ var vG = 1
      fun gH() = let var y = 0 1 end var vH = 1
    error: {line: 11}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() = 0
      fun gA() = 1 var vA = 1
      fun gB() = 'a' var vB = 1
      fun gC() = "s" var vC = 1
      fun gD() = x var vD = 1
      fun gE() = f(1, 2) var vE = 1
      fun gF() = (x) var vF = 1
      fun gG() = x^ var vG = 1
      fun gH() = let var y = 0 in 1 end var vH = 1

  - name: grammar-body-before-in
    rule: syntax.let
    hint: The valid program has a function as the last definition of a let, with each way to end an expression.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        let fun g() = 1 0 end,
        let fun g() = 'a' in 0 end,
        let fun g() = "s" in 0 end,
        let fun g() = x in 0 end,
        let fun g() = f(1, 2) in 0 end,
        let fun g() = (x) in 0 end,
        let fun g() = x^ in 0 end,
        let fun g() = let var y = 0 in 1 end in 0 end,
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        let fun g() = 1 in 0 end,
        let fun g() = 'a' in 0 end,
        let fun g() = "s" in 0 end,
        let fun g() = x in 0 end,
        let fun g() = f(1, 2) in 0 end,
        let fun g() = (x) in 0 end,
        let fun g() = x^ in 0 end,
        let fun g() = let var y = 0 in 1 end in 0 end,
        0

  - name: grammar-body-of-one-let
    rule: syntax.function
    hint: The valid program has a let as the whole body, before the next function.
    points: 0.5
    source: |
      fun main() = 0
      fun gA() = let var y = 0 1 end
      fun gB() = let var y = 0 in 1 end
    error: {line: 2}
    twin: |
      fun main() = 0
      fun gA() = let var y = 0 in 1 end
      fun gB() = let var y = 0 in 1 end

  - name: grammar-body-without-result
    rule: syntax.function
    hint: The valid program has an assignment, an if or a while as a whole body. Whether the body gives a result is not for the parser to say.
    points: 0.5
    source: |
      var x = 1
      fun main() = 0
      fun gA() = x = 1
      fun gB() = if x 1 else 2 end
      fun gC() = while x do 1 end
      fun gD() = if x then 1 end var vD = 1
      fun gE() = while x do 1 end var vE = 1
      fun gF() = let fun h() = if x then 1 end in 0 end
      fun gG() = let fun h() = while x do 1 end in 0 end
    error: {line: 4}
    twin: |
      var x = 1
      fun main() = 0
      fun gA() = x = 1
      fun gB() = if x then 1 else 2 end
      fun gC() = while x do 1 end
      fun gD() = if x then 1 end var vD = 1
      fun gE() = while x do 1 end var vE = 1
      fun gF() = let fun h() = if x then 1 end in 0 end
      fun gG() = let fun h() = while x do 1 end in 0 end

  - name: grammar-no-body-before-var
    rule: syntax.function
    hint: The valid program has a variable after a function without a body.
    points: 0.5
    source: |
      fun main() = 0
      fun getint() var = 1
      fun putint(n) var w = 2
    error: {line: 2}
    twin: |
      fun main() = 0
      fun getint() var v = 1
      fun putint(n) var w = 2

  - name: grammar-no-body-before-fun
    rule: syntax.function
    hint: The valid program has functions without a body in a row.
    points: 0.5
    source: |
      fun main() = 0
      fun () fun putint(n) fun putstr(s)
      fun g() = 1
    error: {line: 2}
    twin: |
      fun main() = 0
      fun getint() fun putint(n) fun putstr(s)
      fun g() = 1

  - name: grammar-no-body-in-let
    rule: syntax.let
    hint: The valid program has functions without a body among the definitions of a let.
    points: 0.5
    source: |
      fun main() =
        let fun getint() in 0 end,
        let fun getint() var v = 1 0 end,
        let fun getint() fun putint(n) in 0 end,
        0
    error: {line: 3}
    twin: |
      fun main() =
        let fun getint() in 0 end,
        let fun getint() var v = 1 in 0 end,
        let fun getint() fun putint(n) in 0 end,
        0

  - name: grammar-no-initializer-before-definitions
    rule: syntax.variable
    hint: The valid program has a variable without initializers before a variable and before a function.
    points: 0.5
    source: |
      fun main() = 0
      var u = var v = 1
      var w = fun g( = 1
    error: {line: 3}
    twin: |
      fun main() = 0
      var u = var v = 1
      var w = fun g() = 1

  - name: grammar-no-initializer-in-let
    rule: syntax.variable
    hint: The valid program has variables without initializers in a let.
    points: 0.5
    source: |
      fun main() =
        let var u = in 0 end,
        let var u = var v = in 0 end,
        let var u = fun g() = 1 0 end,
        0
    error: {line: 4}
    twin: |
      fun main() =
        let var u = in 0 end,
        let var u = var v = in 0 end,
        let var u = fun g() = 1 in 0 end,
        0

  - name: grammar-initializers-before-definitions
    rule: syntax.initializer
    hint: The valid program has each constant as an initializer, before a variable and before a function.
    points: 0.5
    source: |
      fun main() = 0
      var = 1 var vA = 1 fun gA() = 0
      var uB = 'a' var vB = 'a' fun gB() = 0
      var uC = "s" var vC = "s" fun gC() = 0
    error: {line: 2}
    twin: |
      fun main() = 0
      var uA = 1 var vA = 1 fun gA() = 0
      var uB = 'a' var vB = 'a' fun gB() = 0
      var uC = "s" var vC = "s" fun gC() = 0

  - name: grammar-initializers-before-in
    rule: syntax.initializer
    hint: The valid program has each constant as the last initializer in a let.
    points: 0.5
    source: |
      fun main() =
        let var v = 1 0 end,
        let var v = 'a' in 0 end,
        let var v = "s" in 0 end,
        let var v = 2 * 1 in 0 end,
        0
    error: {line: 2}
    twin: |
      fun main() =
        let var v = 1 in 0 end,
        let var v = 'a' in 0 end,
        let var v = "s" in 0 end,
        let var v = 2 * 1 in 0 end,
        0

  - name: grammar-initializer-lists
    rule: syntax.variable
    hint: The valid program has lists of two, three and four initializers.
    points: 0.5
    source: |
      fun main() = 0
      var = 1, 2
      var v = 1, 2, 3
      var w = 1, 2, 3, 4
      var c = 'a', 'b'
      var s = "a", "b"
      var m = "s", 1, 'a'
    error: {line: 2}
    twin: |
      fun main() = 0
      var u = 1, 2
      var v = 1, 2, 3
      var w = 1, 2, 3, 4
      var c = 'a', 'b'
      var s = "a", "b"
      var m = "s", 1, 'a'

  - name: grammar-repeated-initializers
    rule: syntax.initializer
    hint: The valid program has each constant after a repeat count, first and later in a list.
    points: 0.5
    source: |
      fun main() = 0
      var vA = 2 *, 3 * 1
      var vB = 2 * 'a', 3 * 'a'
      var vC = 2 * "s", 3 * "s"
      var w = 1, 2 * 1, 3
      var last = 2 * 1
    error: {line: 2}
    twin: |
      fun main() = 0
      var vA = 2 * 1, 3 * 1
      var vB = 2 * 'a', 3 * 'a'
      var vC = 2 * "s", 3 * "s"
      var w = 1, 2 * 1, 3
      var last = 2 * 1

  - name: grammar-parameter-counts
    rule: syntax.parameters
    hint: The valid program has functions with none to four parameters.
    points: 0.5
    source: |
      fun main() = 0
      fun none ) = 0
      fun one(a) = 1
      fun two(a, b) = 2
      fun three(a, b, c) = 3
      fun four(a, b, c, d) = 4
    error: {line: 2}
    twin: |
      fun main() = 0
      fun none() = 0
      fun one(a) = 1
      fun two(a, b) = 2
      fun three(a, b, c) = 3
      fun four(a, b, c, d) = 4

  - name: grammar-four-variables
    rule: syntax.program
    hint: The valid program has variables at the start of the file, and in a row.
    points: 0.5
    source: |
      var t = 1, 2
      var u = 1
      var v = 1
      var w = 1
      fun () = 0
    error: {line: 5}
    twin: |
      var t = 1, 2
      var u = 1
      var v = 1
      var w = 1
      fun main() = 0

  - name: grammar-three-definitions
    rule: syntax.program
    hint: The valid program has three definitions, the first with parameters.
    points: 0.5
    source: |
      fun g(a, b = a
      var v = 1, 2
      fun main() = 0
    error: {line: 1}
    twin: |
      fun g(a, b) = a
      var v = 1, 2
      fun main() = 0

  - name: grammar-four-functions
    rule: syntax.program
    hint: The valid program has four functions in a row.
    points: 0.5
    source: |
      fun main() = 0
      fun gA ) = 1
      fun gB() = 2
      fun gC() = 3
    error: {line: 2}
    twin: |
      fun main() = 0
      fun gA() = 1
      fun gB() = 2
      fun gC() = 3

  - name: grammar-variables-in-let
    rule: syntax.let
    hint: The valid program has a let with two, three and four variables.
    points: 0.5
    source: |
      fun main() =
        let var t = 1, 2 var u = 1, 2 0 end,
        let var t = 1 var u = 2 var v = 3 in 0 end,
        let var t = 1 var u = 2 var v = 3 var w = 4 in 0 end,
        0
    error: {line: 2}
    twin: |
      fun main() =
        let var t = 1, 2 var u = 1, 2 in 0 end,
        let var t = 1 var u = 2 var v = 3 in 0 end,
        let var t = 1 var u = 2 var v = 3 var w = 4 in 0 end,
        0

  - name: grammar-functions-in-let
    rule: syntax.let
    hint: The valid program has a let with several functions, and with functions beside variables.
    points: 0.5
    source: |
      fun main() =
        let fun (a, b) = a fun h(a, b) = b in 0 end,
        let fun g() = 1 fun h() = 2 fun i() = 3 fun j() = 4 in 0 end,
        let fun g() = 1 var v = 2 fun h() = 3 in 0 end,
        0
    error: {line: 2}
    twin: |
      fun main() =
        let fun g(a, b) = a fun h(a, b) = b in 0 end,
        let fun g() = 1 fun h() = 2 fun i() = 3 fun j() = 4 in 0 end,
        let fun g() = 1 var v = 2 fun h() = 3 in 0 end,
        0

  - name: grammar-file-ends-with-character
    rule: syntax.program
    hint: The valid program has the end of the file right after a character constant.
    points: 0.5
    source: |
      fun main() = 0
      fun g( = 1 + 'a'
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g() = 1 + 'a'

  - name: grammar-file-ends-with-string
    rule: syntax.program
    hint: The valid program has the end of the file right after a string.
    points: 0.5
    source: |
      fun main() = 0
      fun g ) = 1 + "s"
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g() = 1 + "s"

  - name: grammar-file-ends-with-name
    rule: syntax.program
    hint: The valid program has the end of the file right after a name.
    points: 0.5
    source: |
      fun main() = 0
      fun (a) = 1 + a
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g(a) = 1 + a

  - name: grammar-file-ends-with-call
    rule: syntax.program
    hint: The valid program has the end of the file right after a call.
    points: 0.5
    source: |
      fun main() = 0
      fun g( = 1 + main()
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g() = 1 + main()

  - name: grammar-file-ends-with-parentheses
    rule: syntax.program
    hint: The valid program has the end of the file right after parentheses.
    points: 0.5
    source: |
      fun main() = 0
      fun g ) = 1 + (2)
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g() = 1 + (2)

  - name: grammar-file-ends-with-postfix
    rule: syntax.program
    hint: The valid program has the end of the file right after postfix ^.
    points: 0.5
    source: |
      fun main() = 0
      fun (a) = 1 + a^
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g(a) = 1 + a^

  - name: grammar-file-ends-with-let
    rule: syntax.program
    hint: The valid program has the end of the file right after a let.
    points: 0.5
    source: |
      fun main() = 0
      fun g() = let var v = 1 v end
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g() = let var v = 1 in v end

  - name: grammar-file-ends-with-if
    rule: syntax.program
    hint: The valid program has the end of the file right after an if. Whether the body gives a result is not for the parser to say.
    points: 0.5
    source: |
      fun main() = 0
      fun g() = if 1 2 end
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g() = if 1 then 2 end

  - name: grammar-file-ends-with-while
    rule: syntax.program
    hint: The valid program has the end of the file right after a while. Whether the body gives a result is not for the parser to say.
    points: 0.5
    source: |
      fun main() = 0
      fun g() = while 1 2 end
    error: {line: 2}
    twin: |
      fun main() = 0
      fun g() = while 1 do 2 end

  - name: grammar-file-ends-with-no-body
    rule: syntax.program
    hint: The valid program has the end of the file right after a function without a body.
    points: 0.5
    source: |
      fun main() = 0
      fun putint n)
    error: {line: 2}
    twin: |
      fun main() = 0
      fun putint(n)

  - name: grammar-file-ends-with-no-initializer
    rule: syntax.program
    hint: The valid program has the end of the file right after a variable without initializers.
    points: 0.5
    source: |
      fun main() = 0
      var =
    error: {line: 2}
    twin: |
      fun main() = 0
      var v =

  - name: grammar-file-ends-with-initializer
    rule: syntax.program
    hint: The valid program has the end of the file right after an initializer.
    points: 0.5
    source: |
      fun main() = 0
      var = 1
    error: {line: 2}
    twin: |
      fun main() = 0
      var v = 1
