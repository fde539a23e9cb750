# Statements, calls and the order of evaluation.
language: prev25
phase: [code, run]
cases:
  - name: if-branches
    rule: run.if
    source: |
      fun putint(n:int):void
      fun main():int =
        if true then putint(1) end, if false then putint(2) end,
        if true then putint(3) else putint(4) end, if false then putint(5) else putint(6) end,
        return 0
    stdout: "136"
    exit: 0

  - name: if-empty-branches
    rule: run.if
    source: |
      fun putint(n:int):void
      fun main():int =
        if true then else putint(1) end, if false then else putint(2) end,
        return 0
    stdout: "2"
    exit: 0

  - name: if-nested
    rule: run.if
    source: |
      fun putchar(c:char):void
      fun sign(n:int):void =
        if n < 0 then putchar('-') else if n == 0 then putchar('0') else putchar('+') end end
      fun main():int =
        sign(-5), sign(0), sign(5),
        return 0
    stdout: "-0+"
    exit: 0

  - name: while-counts
    rule: run.while
    source: |
      fun putint(n:int):void
      var i:int
      fun main():int =
        i = 0, while i < 4 do putint(i), i = i + 1 end, while false do putint(9) end,
        return 0
    stdout: "0123"
    exit: 0

  - name: while-nested
    rule: run.while
    source: |
      fun putint(n:int):void
      var i:int var j:int
      fun main():int =
        i = 0,
        while i < 3 do
          j = 0,
          while j <= i do putint(j), j = j + 1 end,
          i = i + 1
        end,
        return 0
    stdout: "001012"
    exit: 0

  - name: while-empty
    rule: run.while
    source: |
      fun putint(n:int):void
      var n:int
      fun more():bool = n = n + 1, putint(n), return n < 3
      fun main():int =
        n = 0, while more() do end,
        return 0
    stdout: "123"
    exit: 0

  - name: return-skips-the-rest
    rule: run.return
    source: |
      fun putint(n:int):void
      fun main():int = return 3, putint(1), return 4
    exit: 3

  - name: return-from-a-loop
    rule: run.return
    source: |
      fun main():int =
        let var i:int in
          i = 0,
          while true do if i * i > 50 then return i end, i = i + 1 end
        end
    exit: 8

  - name: return-from-the-inner-function
    rule: run.return
    source: |
      fun putint(n:int):void
      fun main():int =
        let fun f():int = return 1 in putint(f()), putint(2) end, return 3
    stdout: "12"
    exit: 3

  - name: call-by-value
    rule: run.call
    source: |
      fun putint(n:int):void
      var x:int
      fun f(a:int):void = a = a + 5, putint(a)
      fun main():int =
        x = 1, f(x), putint(x),
        return 0
    stdout: "61"
    exit: 0

  - name: call-many-arguments
    rule: run.call
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun f(a:int, b:char, c:bool, d:int, e:int, g:char, h:int, i:int, j:int):void =
        putint(a), putchar(b), if c then putint(d) end, putint(e), putchar(g), putint(h), putint(i), putint(j)
      fun main():int =
        f(1, 'b', true, 4, 5, 'f', 7, 8, 9),
        return 0
    stdout: "1b45f789"
    exit: 0

  - name: call-within-arguments
    rule: run.call
    source: |
      fun sub(a:int, b:int):int = return a - b
      fun main():int = return sub(sub(50, 3), sub(9, sub(5, 1)))
    exit: 42

  - name: call-recursive
    rule: run.call
    source: |
      fun putint(n:int):void
      fun fact(n:int):int = if n == 0 then return 1 end, return n * fact(n - 1)
      fun main():int =
        putint(fact(20)),
        return 0
    stdout: "2432902008176640000"
    exit: 0

  - name: call-keeps-locals
    rule: run.call
    source: |
      fun putint(n:int):void
      fun f(n:int):void =
        let var mine:[2]int in mine[1] = n, if n > 0 then f(n - 1) end, putint(mine[1]) end
      fun main():int =
        f(3),
        return 0
    stdout: "0123"
    exit: 0

  - name: call-mutual
    rule: run.call
    source: |
      fun putint(n:int):void
      fun even(n:int):bool = if n == 0 then return true end, return odd(n - 1)
      fun odd(n:int):bool = if n == 0 then return false end, return even(n - 1)
      fun main():int =
        putint({even(10):int}),
        putint({even(7):int}),
        return 0
    stdout: "10"
    exit: 0

  - name: call-result-dropped
    rule: run.call
    source: |
      fun putint(n:int):void
      var i:int
      fun say(n:int):int = putint(n), return n
      fun main():int =
        i = 0, while i < 3 do say(i), i = i + 1 end,
        return 0
    stdout: "012"
    exit: 0

  - name: order-of-operands
    rule: run.order
    source: |
      fun putint(n:int):void
      fun say(n:int):int = putint(n), return n
      fun main():int =
        say(1) - say(2) * say(3), say(4) > say(5),
        return 0
    stdout: "12345"
    exit: 0

  - name: order-of-arguments
    rule: run.order
    source: |
      fun putint(n:int):void
      fun say(n:int):int = putint(n), return n
      fun f(a:int, b:int, c:int):void = a
      fun main():int =
        f(say(1), say(2), say(3)),
        return 0
    stdout: "123"
    exit: 0

  - name: order-in-an-assignment
    rule: run.order
    source: |
      fun putint(n:int):void
      fun say(n:int):int = putint(n), return n
      var v:[3][3]int
      fun main():int =
        v[say(1)][say(2)] = say(3),
        return 0
    stdout: "123"
    exit: 0

  - name: order-of-array-and-index
    rule: run.order
    source: |
      fun putint(n:int):void
      fun say(n:int):int = putint(n), return n
      var v:[3]int
      fun row():^[3]int = putint(1), return ^v
      fun main():int =
        row()^[say(2)] = 0,
        return 0
    stdout: "12"
    exit: 0

  - name: order-global-before-a-call
    rule: run.order
    source: |
      fun putint(n:int):void
      var x:int
      fun bump():int = x = x + 10, return 1
      fun main():int =
        x = 1, putint(x + bump() + x),
        return 0
    stdout: "13"
    exit: 0

  - name: order-local-before-a-call
    rule: run.order
    source: |
      fun main():int =
        let var x:int fun bump():int = x = x + 10, return 1 in
          x = 1, return x + bump() + x
        end
    exit: 13

  - name: order-argument-before-a-call
    rule: run.order
    source: |
      fun putint(n:int):void
      var x:int
      fun bump():int = x = x + 10, return 1
      fun f(a:int, b:int, c:int):void = putint(a), putint(b), putint(c)
      fun main():int =
        x = 1, f(x, bump(), x),
        return 0
    stdout: "1111"
    exit: 0

  - name: order-index-before-the-value
    rule: run.order
    source: |
      fun putint(n:int):void
      fun main():int =
        let var v:[2]int var i:int fun step():int = i = 1, return 7 in
          v[0] = 0, v[1] = 0, i = 0,
          v[i] = step(),
          putint(v[0]), putint(v[1])
        end,
        return 0
    stdout: "70"
    exit: 0

  - name: order-pointer-before-the-value
    rule: run.order
    source: |
      fun putint(n:int):void
      fun main():int =
        let var a:int var b:int var p:^int fun turn():int = p = ^b, return 7 in
          a = 0, b = 0, p = ^a,
          p^ = turn(),
          putint(a), putint(b)
        end,
        return 0
    stdout: "70"
    exit: 0

  - name: nested-reads-and-writes
    rule: run.nesting
    source: |
      fun f(p:int):int =
        let var x:int fun g():void = x = x + p, p = 0 in x = 1, g(), g(), return x + p end
      fun main():int = return f(5)
    exit: 6

  - name: nested-three-deep
    rule: run.nesting
    source: |
      fun main():int =
        let var a:int
          fun f(b:int):int =
            let fun g(c:int):int =
              let fun h():int = a = a + 1, return a * 20 + b * 5 + c in return h() end
            in return g(3) end
        in a = 0, return f(2) + a end
    exit: 34

  - name: nested-calls-a-sibling
    rule: run.nesting
    source: |
      fun main():int =
        let var x:int
          fun get():int = return x
          fun twice(x:int):int = return get() + get() + x
        in x = 20, return twice(2) end
    exit: 42

  - name: nested-calls-an-uncle
    rule: run.nesting
    source: |
      fun main():int =
        let var x:int
          fun get():int = return x
          fun f(y:int):int = let fun g(z:int):int = return get() + y + z in return g(1) end
        in x = 30, return f(4) end
    exit: 35

  - name: nested-recursive
    rule: run.nesting
    source: |
      fun main():int =
        let var sum:int fun add(n:int):void = if n > 0 then add(n - 1), sum = sum + n end
        in sum = 0, add(10), return sum end
    exit: 55

  - name: nested-in-a-recursive-function
    rule: run.nesting
    source: |
      fun putint(n:int):void
      fun f(n:int):void =
        let fun g():void = putint(n), if n > 0 then f(n - 1) end, putint(n) in g() end
      fun main():int =
        f(2),
        return 0
    stdout: "210012"
    exit: 0

  - name: nested-reaches-bytes-and-arrays
    rule: run.nesting
    source: |
      fun putchar(c:char):void
      fun main():int =
        let var c:char var v:[3]char fun f(i:int):void = v[i] = c, c = 'y' in
          c = 'x', f(2), f(1), putchar(v[1]), putchar(v[2])
        end,
        return 0
    stdout: "yx"
    exit: 0

  - name: nested-of-one-name
    rule: run.nesting
    source: |
      fun putint(n:int):void
      fun f():void = let fun h():void = putint(1) in h() end
      fun g():void = let fun h():void = putint(2) in h() end
      fun main():int =
        f(), g(),
        return 0
    stdout: "12"
    exit: 0

  - name: locals-hide-each-other
    rule: run.nesting
    source: |
      fun putint(n:int):void
      fun main():int =
        let var x:int in x = 1, let var x:int in x = 2, putint(x) end, putint(x) end,
        return 0
    stdout: "21"
    exit: 0

  - name: function-in-a-variable
    rule: run.function-value
    source: |
      fun putint(n:int):void
      fun inc(n:int):int = return n + 1
      fun dbl(n:int):int = return n * 2
      var f:(int):int
      fun main():int =
        f = inc, putint(f(4)), f = dbl, putint(f(4)),
        return 0
    stdout: "58"
    exit: 0

  - name: function-as-an-argument
    rule: run.function-value
    source: |
      fun inc(n:int):int = return n + 1
      fun dbl(n:int):int = return n * 2
      fun twice(f:(int):int, n:int):int = return f(f(n))
      fun main():int = return twice(dbl, 5)
    exit: 20

  - name: function-as-a-result
    rule: run.function-value
    source: |
      fun inc(n:int):int = return n + 1
      fun dbl(n:int):int = return n * 2
      fun pick(b:bool):(int):int = if b then return inc end, return dbl
      fun main():int = return pick(true)(pick(false)(20))
    exit: 41

  - name: functions-in-an-array
    rule: run.function-value
    source: |
      fun inc(n:int):int = return n + 1
      fun dbl(n:int):int = return n * 2
      var t:[2](int):int
      fun main():int = t[0] = inc, t[1] = dbl, return t[1](t[0](3))
    exit: 8

  - name: functions-compared
    rule: run.function-value
    source: |
      fun putint(n:int):void
      fun inc(n:int):int = return n + 1
      fun dbl(n:int):int = return n * 2
      var f:(int):int
      fun main():int =
        f = inc,
        putint({f == inc:int}),
        putint({f == dbl:int}),
        putint({f != dbl:int}),
        return 0
    stdout: "101"
    exit: 0

  - name: function-cast-and-back
    rule: run.function-value
    source: |
      fun inc(n:int):int = return n + 1
      fun dbl(n:int):int = return n * 2
      var n:int
      fun main():int = n = {dbl:int}, return {n:(int):int}(21)
    exit: 42

  - name: function-of-the-library
    rule: library.value
    source: |
      fun putint(n:int):void
      var f:(int):void
      fun main():int =
        f = putint, f(7),
        return 0
    stdout: "7"
    exit: 0

  - name: function-nested-as-a-value
    rule: run.function-value
    source: |
      fun apply(f:(int):int):int = return f(8)
      fun main():int =
        let fun neg(n:int):int = return 50 - n in return apply(neg) end
    exit: 42
