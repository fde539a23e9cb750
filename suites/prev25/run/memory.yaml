# Pointers, arrays, structs, unions and strings.
language: prev25
phase: [code, run]
cases:
  - name: pointer-to-a-global
    rule: run.pointer
    source: |
      var x:int var p:^int
      fun main():int = p = ^x, p^ = 5, x = x + 1, return p^
    exit: 6

  - name: pointer-to-locals
    rule: run.pointer
    source: |
      fun putint(n:int):void
      fun swap(p:^int, q:^int):void = let var t:int in t = p^, p^ = q^, q^ = t end
      fun main():int =
        let var a:int var b:int in a = 1, b = 2, swap(^a, ^b), putint(a), putint(b) end,
        return 0
    stdout: "21"
    exit: 0

  - name: pointer-to-a-parameter
    rule: run.pointer
    source: |
      fun f(a:int):int = (^a)^ = 9, return a
      fun main():int = return f(1)
    exit: 9

  - name: pointer-to-a-pointer
    rule: run.pointer
    source: |
      var x:int var y:int var p:^int var pp:^^int
      fun main():int =
        p = ^x, pp = ^p, pp^^ = 3, pp^ = ^y, p^ = 4, return x * 10 + y
    exit: 34

  - name: pointer-arithmetic
    rule: run.pointer
    source: |
      var v:[3]int var p:^int
      fun main():int =
        v[2] = 7, p = ^v[0], p = {{p:int} + 2 * sizeof int:^int}, return p^
    exit: 7

  - name: array-of-ints
    rule: run.array
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var v:[5]int var i:int
      fun main():int =
        i = 0, while i < 5 do v[i] = i * i, i = i + 1 end,
        putint(v[0]), putchar(' '),
        putint(v[4]), putchar(' '),
        putint(v[v[1] + 2]), putchar(' '),
        return 0
    stdout: "0 16 9 "
    exit: 0

  - name: array-local
    rule: run.array
    source: |
      fun putint(n:int):void
      fun main():int =
        let var a:int var v:[3]int var b:int in
          a = 1, b = 5, v[0] = 2, v[a] = 3, v[2] = 4,
          putint(a), putint(v[0]), putint(v[1]), putint(v[a + 1]), putint(b)
        end,
        return 0
    stdout: "12345"
    exit: 0

  - name: array-of-arrays
    rule: run.array
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var m:[2][3]int var i:int
      fun main():int =
        i = 0, while i < 6 do m[i / 3][i % 3] = i, i = i + 1 end,
        putint(m[0][2]), putchar(' '),
        putint(m[1][0]), putchar(' '),
        putint({^m[1][1]:int} - {^m:int}), putchar(' '),
        return 0
    stdout: "2 3 32 "
    exit: 0

  - name: array-behind-a-pointer
    rule: run.array
    source: |
      var v:[3]int var p:^[3]int var i:int
      fun main():int = p = ^v, i = 2, p^[i] = 9, return v[2]
    exit: 9

  - name: array-of-a-named-type
    rule: run.array
    source: |
      typ V = [3]int var v:V
      fun main():int = v[1] = 4, v[2] = 5, return v[1]
    exit: 4

  - name: array-of-one-byte
    rule: run.array
    source: |
      fun putchar(c:char):void
      var v:[1]char
      fun main():int =
        v[0] = 'a', putchar(v[0]),
        return 0
    stdout: "a"
    exit: 0

  - name: array-index-unchecked
    rule: run.array
    source: |
      var m:[2][2]int var i:int
      fun main():int = m[1][0] = 6, i = 2, return m[0][i]
    exit: 6

  - name: struct-components
    rule: run.record
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var r:<a:int, c:char, s:<a:int, b:int>>
      fun main():int =
        r.a = 1, r.c = 'x', r.s.b = 2, r.s.a = 3,
        putint(r.a), putchar(r.c), putint(r.s.a), putint(r.s.b),
        return 0
    stdout: "1x32"
    exit: 0

  - name: structs-in-an-array
    rule: run.record
    source: |
      fun putint(n:int):void
      var v:[3]<a:int, w:[2]int> var i:int
      fun main():int =
        i = 0, while i < 3 do v[i].a = i, v[i].w[1] = i + 5, i = i + 1 end,
        putint(v[2].a), putint(v[0].w[1]), putint(v[1].w[1]),
        return 0
    stdout: "256"
    exit: 0

  - name: struct-local-behind-a-pointer
    rule: run.record
    source: |
      typ R = <a:int, b:int>
      fun fill(p:^R):void = p^.b = p^.a * 2
      fun main():int = let var r:R in r.a = 4, fill(^r), return r.b end
    exit: 8

  - name: union-overlaps
    rule: run.record
    source: |
      var u:{n:int, v:[2]int, s:<x:int, y:int>}
      fun main():int = u.v[1] = 3, u.s.x = 2, return u.s.y * 10 + u.n
    exit: 32

  - name: bytes-keep-their-neighbours
    rule: run.bytes
    source: |
      fun putchar(c:char):void
      var v:[3]char
      fun main():int =
        v[2] = 'c', v[1] = 'b', v[0] = 'a', putchar(v[0]), putchar(v[1]), putchar(v[2]),
        return 0
    stdout: "abc"
    exit: 0

  - name: bools-keep-their-neighbours
    rule: run.bytes
    source: |
      fun putint(n:int):void
      var v:[2]bool
      fun main():int =
        v[1] = true, v[0] = false,
        putint({v[0]:int}),
        putint({v[1]:int}),
        return 0
    stdout: "01"
    exit: 0

  - name: bytes-behind-a-pointer
    rule: run.bytes
    source: |
      fun putint(n:int):void
      var v:[8]char var p:^char
      fun main():int =
        v[1] = 'b', p = ^v[0], p^ = 'a',
        putint({p^:int}), putint({v[1]:int}),
        return 0
    stdout: "9798"
    exit: 0

  - name: bytes-of-a-named-type
    rule: run.bytes
    source: |
      fun putint(n:int):void
      typ C = char var v:[8]C var p:^C
      fun main():int =
        v[0] = 'a', v[1] = 'b', p = ^v[0],
        putint({p^:int}),
        return 0
    stdout: "97"
    exit: 0

  - name: bytes-are-little-endian
    rule: run.bytes
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var u:{n:int, c:[8]char}
      fun main():int =
        u.n = 16961, putchar(u.c[0]), putchar(u.c[1]), u.c[1] = '\0x01', putint(u.n),
        return 0
    stdout: "AB321"
    exit: 0

  - name: cast-as-a-target
    rule: decision.cast-address
    source: |
      fun putint(n:int):void
      var x:int
      fun main():int =
        x = 512, {x:char} = '\0x03', putint(x),
        return 0
    stdout: "515"
    exit: 0

  - name: cast-to-an-array
    rule: decision.cast-address
    source: |
      fun putchar(c:char):void
      fun main():int =
        let var x:int in x = 16961, putchar({x:[8]char}[1]) end,
        return 0
    stdout: "B"
    exit: 0

  - name: bool-byte-of-two
    rule: decision.bool-byte
    source: |
      fun putint(n:int):void
      var u:{n:int, b:bool}
      fun main():int =
        u.n = 2, if u.b then putint(1) end, u.n = 256, if u.b then putint(2) end,
        return 0
    stdout: "1"
    exit: 0

  - name: string-characters
    rule: run.string
    source: |
      fun putchar(c:char):void
      fun write(s:^char):void =
        while s^ != '\0x00' do putchar(s^), s = {{s:int} + 1:^char} end
      fun main():int =
        write("Hello, "), write("it's me"),
        return 0
    stdout: "Hello, it's me"
    exit: 0

  - name: string-escapes
    rule: run.string
    source: |
      fun putchar(c:char):void
      fun write(s:^char):void =
        while s^ != '\0x00' do putchar(s^), s = {{s:int} + 1:^char} end
      fun main():int =
        write("\"a\\b\"\0x41\0x0A"),
        return 0
    stdout: "\"a\\b\"A\n"
    exit: 0

  # The course's Logger cannot write a string that holds a zero.
  - name: string-ends-at-its-zero
    rule: run.string
    reference_only: true
    source: |
      fun putchar(c:char):void
      fun write(s:^char):void =
        while s^ != '\0x00' do putchar(s^), s = {{s:int} + 1:^char} end
      fun main():int =
        write("ab\0x00cd"),
        return 0
    stdout: "ab"
    exit: 0

  - name: string-in-a-condition
    rule: run.string
    source: |
      fun first(s:^char):char = return s^
      fun main():int = if first("yes") == 'y' then return 1 end, return 2
    exit: 1

  - name: string-is-writable-and-static
    rule: run.string
    source: |
      fun putchar(c:char):void
      fun write(s:^char):void =
        while s^ != '\0x00' do putchar(s^), s = {{s:int} + 1:^char} end
      fun word():^char = return "cat"
      fun main():int =
        word()^ = 'b', write(word()),
        return 0
    stdout: "bat"
    exit: 0

  - name: parameters-by-address
    rule: run.arguments-in-memory
    source: |
      fun f(a:int, b:int, c:int):int = return {{^a:int} + 16:^int}^
      fun main():int = return f(1, 2, 3)
    exit: 3

  - name: extra-arguments
    rule: run.arguments-in-memory
    source: |
      fun sum(n:int):int =
        let var total:int in
          total = 0,
          while n > 0 do total = total + {{^n:int} + 8 * n:^int}^, n = n - 1 end,
          return total
        end
      fun main():int = return {sum:(int, int, int, int):int}(3, 10, 20, 12)
    exit: 42

  - name: array-through-a-pointer
    rule: run.array
    source: |
      var v:[3]int var p:^[3]int
      fun main():int = p = ^v, v[2] = 2, p^[1] = 40, return v[1] + p^[2]
    exit: 42
