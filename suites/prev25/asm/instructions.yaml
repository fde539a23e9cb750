# Choosing instructions: constants, operators, branches and memory.
language: prev25
phase: asm
cases:
  - name: asm-putint
    rule: run.output
    source: |
      fun putint(n:int):void
      fun main():int =
        putint(42),
        return 0
    stdout: "42"

  - name: asm-putchar
    rule: run.output
    source: |
      fun putchar(c:char):void
      fun main():int =
        putchar('o'), putchar('k'),
        return 0
    stdout: "ok"

  - name: asm-constants-around-12-bits
    rule: asm.constant
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun main():int =
        show(2047), show(2048), show(4095), show(4096), show(0 - 2048), show(0 - 2049),
        return 0
    stdout: "2047 2048 4095 4096 -2048 -2049 "

  - name: asm-constants-of-32-bits
    rule: asm.constant
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun main():int =
        show(65535), show(65536), show(305418240), show(305420288), show(2147483647),
        return 0
    stdout: "65535 65536 305418240 305420288 2147483647 "

  - name: asm-constants-as-operands
    rule: asm.constant
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):void =
        show(n + 2047), show(n + 2048), show(n - 2048), show(n - 2049), show(5000 - n), show(100000 + n), show(n * 4096), show(n % 3000)
      fun main():int =
        f(7),
        return 0
    stdout: "2054 2055 -2041 -2042 4993 100007 28672 7 "

  - name: asm-beyond-32-bits
    rule: run.arithmetic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var g:int
      fun times(a:int, b:int):int = return a * b
      fun main():int =
        g = 1234567890123456789, show(g), show(g / 1000000007), show(times(4294967296, 3000)),
        return 0
    stdout: "1234567890123456789 1234567881 12884901888000 "

  - name: asm-arithmetic
    rule: run.arithmetic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(a:int, b:int):void = show(a + b), show(a - b), show(b - a), show(a * b), show(a / b), show(a % b), show(-a)
      fun main():int =
        f(47, 5),
        return 0
    stdout: "52 42 -42 235 9 2 -47 "

  - name: asm-comparisons-as-values
    rule: run.comparison
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun bit(b:bool):void = putint({b:int})
      fun f(a:int, b:int):void =
        bit(a < b), bit(a <= b), bit(a == b), bit(a != b), bit(a >= b), bit(a > b), putchar(' ')
      fun main():int =
        f(1, 2), f(2, 2), f(3, 2), f(0 - 1, 1), f(1, 0 - 1),
        return 0
    stdout: "110100 011010 000111 110100 000111 "

  - name: asm-comparisons-as-branches
    rule: run.comparison
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun f(a:int, b:int):void =
        if a < b then putint(1) else putint(0) end,
        if a <= b then putint(1) else putint(0) end,
        if a == b then putint(1) else putint(0) end,
        if a != b then putint(1) else putint(0) end,
        if a >= b then putint(1) else putint(0) end,
        if a > b then putint(1) else putint(0) end,
        putchar(' ')
      fun main():int =
        f(1, 2), f(2, 2), f(3, 2), f(0 - 1, 1), f(1, 0 - 1),
        return 0
    stdout: "110100 011010 000111 110100 000111 "

  - name: asm-logic
    rule: run.logic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(a:bool, b:bool):void =
        show({a & b:int}), show({a | b:int}), show({!a:int}), if !(a & b) then show(7) end
      fun main():int =
        f(false, false), f(false, true), f(true, false), f(true, true),
        return 0
    stdout: "0 0 1 7 0 1 1 7 0 1 0 7 1 1 0 "

  - name: asm-casts
    rule: run.cast
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):void = show({{n:char}:int}), show({{n:bool}:int})
      fun main():int =
        f(321), f(4198),
        return 0
    stdout: "65 1 102 0 "

  - name: asm-branches
    rule: run.if
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):void =
        if n < 10 then if n < 5 then show(1) else show(2) end else if n < 15 then show(3) end end, show(n)
      fun main():int =
        f(2), f(7), f(12), f(17),
        return 0
    stdout: "1 2 2 7 3 12 17 "

  - name: asm-loops
    rule: run.while
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun main():int =
        let var i:int var j:int in
          i = 0,
          while i < 4 do j = 0, while j < i do show(10 * i + j), j = j + 1 end, i = i + 1 end
        end,
        return 0
    stdout: "10 20 21 30 31 32 "

  - name: asm-globals-of-each-size
    rule: run.bytes
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var c:char var n:int var b:bool var d:char var m:int
      fun main():int =
        m = 0 - 1, d = 'z', b = true, n = 70000, c = 'a',
        show({c:int}), show(n), show({b:int}), show({d:int}), show(m),
        return 0
    stdout: "97 70000 1 122 -1 "

  - name: asm-bytes-keep-their-neighbours
    rule: run.bytes
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var v:[4]char
      fun main():int =
        v[3] = 'd', v[2] = 'c', v[1] = 'b', v[0] = 'a',
        show({v[0]:int}), show({v[1]:int}), show({v[2]:int}), show({v[3]:int}),
        return 0
    stdout: "97 98 99 100 "

  - name: asm-large-globals
    rule: run.array
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var a:[1000]int var n:int var b:[1000]int
      fun main():int =
        a[0] = 1, a[999] = 2, n = 3, b[0] = 4, b[256] = 5, b[999] = 6,
        show(a[0]), show(a[999]), show(n), show(b[0]), show(b[256]), show(b[999]),
        return 0
    stdout: "1 2 3 4 5 6 "

  - name: asm-far-component
    rule: run.record
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var r:<first:int, gap:[600]int, last:int>
      fun main():int =
        r.last = 3, r.gap[599] = 2, r.first = 1,
        show(r.first), show(r.gap[599]), show(r.last),
        return 0
    stdout: "1 2 3 "

  - name: asm-pointers
    rule: run.pointer
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var g:int
      fun swap(p:^int, q:^int):void = let var t:int in t = p^, p^ = q^, q^ = t end
      fun main():int =
        let var n:int in
          g = 1, n = 2, swap(^g, ^n), show(g), show(n)
        end,
        return 0
    stdout: "2 1 "

  - name: asm-string
    rule: run.string
    source: |
      fun putchar(c:char):void
      fun print(s:^char):void =
        while {s^:int} != 0 do putchar(s^), s = {{s:int} + 1:^char} end
      fun main():int =
        print("one, #2; (x): "), print("end"),
        return 0
    stdout: "one, #2; (x): end"

  - name: asm-names-of-the-assembler
    rule: asm.names
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var sp:int var a0:int var L1:int var zero:int
      fun ret(n:int):int = return n + 1
      fun add(n:int):int = return n + 2
      fun main():int =
        sp = 1, a0 = 2, L1 = ret(2), zero = add(2),
        show(sp), show(a0), show(L1), show(zero),
        return 0
    stdout: "1 2 3 4 "
