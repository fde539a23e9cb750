# The routines that real programs rely on.
language: prev25
phase: [code, run]
cases:
  - name: library-declared-in-a-let
    rule: library.local
    source: |
      fun main():int =
        let fun putint(n:int):void in putint(5) end,
        return 0
    stdout: "5"
    exit: 0

  - name: library-name-with-a-body
    rule: library.binding
    source: |
      fun putchar(c:char):void
      fun putint(n:int):void = putchar('x')
      fun main():int =
        putint(1),
        return 0
    stdout: "x"
    exit: 0

  - name: library-unknown-but-unused
    rule: library.binding
    reference_only: true
    source: |
      fun absent(n:int):int
      fun main():int = return 1
    exit: 1

  # The course's interpreter returns only the lowest byte of this result, and leaves the rest as it
  # was. So scored cases store it in a variable before they use it.
  - name: getchar
    rule: library.input
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getchar():char
      var c:char
      fun main():int =
        c = getchar(), putint({c:int}),
        c = getchar(), putchar(c),
        c = getchar(), putchar(c),
        return 0
    stdin: "A b\n"
    stdout: "65 b"
    exit: 0

  - name: getint
    rule: library.input
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getint():int
      fun main():int =
        putint(getint()), putchar(' '),
        putint(getint()), putchar(' '),
        putint(getint()), putchar(' '),
        return 0
    stdin: |
      12
      -5
      5000000000
    stdout: "12 -5 5000000000 "
    exit: 0

  - name: getint-skips-and-consumes
    rule: library.later
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getint():int
      fun getchar():char
      fun main():int =
        putint(getint()), putchar(getchar()),
        return 0
    stdin: " \n +7xy\n"
    stdout: "7y"
    exit: 0

  - name: puts
    rule: library.strings
    source: |
      fun puts(s:^char):void
      fun main():int =
        puts("one"), puts(" two"),
        return 0
    stdout: "one two"
    exit: 0

  - name: gets-a-line
    rule: library.later
    source: |
      fun putint(n:int):void
      fun puts(s:^char):void
      fun gets(b:^char, n:int):int
      var b:[20]char
      fun main():int =
        putint(gets(^b[0], 20)), puts(^b[0]),
        return 0
    stdin: |
      ab
      cd
    stdout: "3ab\n"
    exit: 0

  - name: gets-up-to-its-size
    rule: library.later
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun puts(s:^char):void
      fun getchar():char
      fun gets(b:^char, n:int):int
      var b:[3]char
      fun main():int =
        putint(gets(^b[0], 3)), puts(^b[0]), putchar(getchar()),
        return 0
    stdin: "abcd\n"
    stdout: "2abc"
    exit: 0

  - name: heap-new
    rule: library.heap
    source: |
      fun putint(n:int):void
      fun new(n:int):^[2]int
      fun del(p:^[2]int):void
      var p:^[2]int var q:^[2]int
      fun main():int =
        p = new(16), q = new(16),
        p^[0] = 1, p^[1] = 2, q^[0] = 3, q^[1] = 4,
        putint(p^[0]), putint(p^[1]), del(p), putint(q^[0]), putint(q^[1]),
        return 0
    stdout: "1234"
    exit: 0

  - name: heap-malloc
    rule: library.later
    source: |
      fun putint(n:int):void
      fun malloc(n:int):^[2]int
      fun free(p:^[2]int):void
      var p:^[2]int var q:^[2]int
      fun main():int =
        p = malloc(16), q = malloc(16),
        p^[0] = 1, p^[1] = 2, q^[0] = 3, q^[1] = 4,
        putint(p^[0]), putint(p^[1]), free(p), putint(q^[0]), putint(q^[1]),
        return 0
    stdout: "1234"
    exit: 0

  - name: exit-from-within
    rule: library.exit
    source: |
      fun putint(n:int):void
      fun exit(c:int):void
      fun f():void = putint(1), exit(7)
      fun main():int = f(), putint(2), return 9
    stdout: "1"
    exit: 7

  - name: other-bases
    rule: library.extras
    reference_only: true
    source: |
      fun putchar(c:char):void
      fun putuint(n:int):void fun putint_hex(n:int):void fun putint_bin(n:int):void
      fun main():int =
        putuint(-1), putchar(' '), putint_hex(255), putchar(' '), putint_hex(2147483648), putchar(' '), putint_bin(5),
        return 0
    stdout: "18446744073709551615 0x000000ff 0x0000000080000000 0b0000000000000000000000000000000000000000000000000000000000000101"
    exit: 0

  - name: printf
    rule: library.extras
    reference_only: true
    source: |
      fun printf(format:^char):void
      fun main():int =
        {printf:(^char, int, char, ^char, int, int, bool, bool, int):void}("%d %c %s %x %X %b %B %p 100%% %q%", -4, 'c', "str", 171, 171, true, false, 16),
        return 0
    stdout: "-4 c str ab AB 1 false @10 100% %q%"
    exit: 0

  - name: at
    rule: library.extras
    reference_only: true
    source: |
      fun at(p:^int, i:int, size:int):^int var v:[3]int
      fun main():int = v[2] = 9, return at(^v[0], 2, 8)^
    exit: 9

  - name: random
    rule: library.extras
    reference_only: true
    source: |
      fun putint(n:int):void
      fun seed(n:int):void fun random():int var a:int
      fun main():int =
        seed(5), a = random(), seed(5),
        putint({a == random():int}),
        putint({a != random():int}),
        let fun random(high:int):int in putint(random(1)) end,
        let fun random(low:int, high:int):int in putint(random(7, 8)) end,
        return 0
    stdout: "1107"
    exit: 0

  - name: aliases
    rule: library.extras
    reference_only: true
    source: |
      fun putInt(n:int):void fun getInt():int fun putChar(c:char):void fun getChar():char
      fun main():int =
        putInt(getInt()), putChar(getChar()),
        return 0
    stdin: "3 z"
    stdout: "3z"
    exit: 0
