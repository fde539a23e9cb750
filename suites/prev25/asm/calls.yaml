# Prologues, epilogues and calls.
language: prev25
phase: asm
cases:
  - name: asm-call-result
    rule: run.call
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun less(a:int, b:int):int = return a - b
      fun main():int =
        show(less(9, 2)), show(less(less(20, 1), less(5, 3))),
        return 0
    stdout: "7 17 "

  - name: asm-twelve-arguments
    rule: run.call
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun all(a:int, b:int, c:int, d:int, e:int, f:int, g:int, h:int, i:int, j:int, k:int, l:int):void =
        show(a), show(b), show(c), show(d), show(e), show(f), show(g), show(h), show(i), show(j), show(k), show(l)
      fun main():int =
        all(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12),
        return 0
    stdout: "1 2 3 4 5 6 7 8 9 10 11 12 "

  - name: asm-arguments-change-places
    rule: run.call
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun turn(n:int, a:int, b:int, c:int):void =
        show(100 * a + 10 * b + c), if n > 0 then turn(n - 1, b, c, a) end
      fun main():int =
        turn(3, 1, 2, 3),
        return 0
    stdout: "123 231 312 123 "

  - name: asm-byte-arguments
    rule: run.call
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun pick(b:bool, c:char, d:char):char = if b then return c end, return d
      fun main():int =
        show({pick(true, 'a', 'b'):int}), show({pick(false, 'a', 'b'):int}),
        return 0
    stdout: "97 98 "

  - name: asm-recursion
    rule: run.call
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun fib(n:int):int = if n < 2 then return n end, return fib(n - 1) + fib(n - 2)
      fun main():int =
        show(fib(15)),
        return 0
    stdout: "610 "

  - name: asm-deep-recursion
    rule: run.call
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun sum(n:int):int = if n == 0 then return 0 end, return n + sum(n - 1)
      fun main():int =
        show(sum(200)),
        return 0
    stdout: "20100 "

  - name: asm-return-from-a-loop
    rule: run.return
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun root(n:int):int =
        let var i:int in i = 0, while i < n do if i * i >= n then return i end, i = i + 1 end end,
        return 0
      fun main():int =
        show(root(50)), show(root(0)), show(root(9)),
        return 0
    stdout: "8 0 3 "

  - name: asm-locals-survive-calls
    rule: asm.frame
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun spoil(n:int):void =
        let var x:int var y:int var z:int in
          x = n, y = n, z = n
        end
      fun f(n:int):void =
        let var a:int var b:int in
          a = 10 * n, b = a + 1, spoil(99), if n > 0 then f(n - 1) end, show(a), show(b), show(n)
        end
      fun main():int =
        f(2),
        return 0
    stdout: "0 1 0 10 11 1 20 21 2 "

  - name: asm-frame-of-bytes
    rule: asm.frame
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(k:int):void =
        let var v:[3]char var n:int var c:char in
          v[0] = 'a', v[1] = 'b', v[2] = 'c', n = 5, c = 'd', if k > 0 then f(k - 1) end,
          show(n), show({c:int}), show(k)
        end
      fun main():int =
        f(1),
        return 0
    stdout: "5 100 0 5 100 1 "

  - name: asm-frame-beyond-2-kib
    rule: asm.frame
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):void =
        let var a:int var v:[300]int var b:int in
          a = n, v[0] = n + 1, v[299] = n + 2, b = n + 3,
          if n > 10 then f(10) end,
          show(a), show(v[0]), show(v[299]), show(b)
        end
      fun main():int =
        f(20),
        return 0
    stdout: "10 11 12 13 20 21 22 23 "

  - name: asm-static-links
    rule: run.nesting
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun outer(a:int):int =
        let
          var b:int
          fun middle(c:int):int =
            let fun inner(d:int):int = b = b + 1, return 1000 * a + 100 * b + 10 * c + d in return inner(4) end
        in
          b = 1, show(middle(3)), return b
        end
      fun main():int =
        show(outer(1)),
        return 0
    stdout: "1234 2 "

  - name: asm-static-link-of-a-sibling
    rule: run.nesting
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun outer(a:int):int =
        let
          fun first(b:int):int = return a + b
          fun second(c:int):int = return first(c + 20)
        in
          return second(3)
        end
      fun main():int =
        show(outer(100)),
        return 0
    stdout: "123 "

  - name: asm-call-through-a-value
    rule: run.function-value
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun twice(n:int):int = return 2 * n
      fun square(n:int):int = return n * n
      fun apply(f:(int):int, n:int):int = return f(f(n)) + 1
      fun main():int =
        show(apply(twice, 3)), show(apply(square, 3)),
        return 0
    stdout: "13 82 "
