# Arithmetic, comparisons, logic and casts.
language: prev25
phase: [code, run]
cases:
  - name: main-result
    rule: run.main
    source: |
      fun main():int = return 42
    exit: 42

  - name: main-not-first
    rule: run.main
    source: |
      fun f():int = return 1
      fun main():int = return 2
      fun g():int = return 3
    exit: 2

  - name: putint
    rule: run.output
    source: |
      fun putint(n:int):void
      fun main():int =
        putint(12), putint(0), putint(-34),
        return 0
    stdout: "120-34"
    exit: 0

  - name: putchar
    rule: run.output
    source: |
      fun putchar(c:char):void
      fun main():int =
        putchar('a'), putchar('\''), putchar('\\'), putchar('\0x41'), putchar('\0x0A'),
        return 0
    stdout: "a'\\A\n"
    exit: 0

  - name: arithmetic-each
    rule: run.arithmetic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun main():int =
        putint(7 + 5), putchar(' '),
        putint(5 - 7), putchar(' '),
        putint(7 * 5), putchar(' '),
        putint(17 / 5), putchar(' '),
        putint(17 % 5), putchar(' '),
        return 0
    stdout: "12 -2 35 3 2 "
    exit: 0

  - name: arithmetic-of-variables
    rule: run.arithmetic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var a:int var b:int
      fun main():int =
        a = 17, b = 5,
        putint(a + b), putchar(' '),
        putint(b - a), putchar(' '),
        putint(a * b), putchar(' '),
        putint(a / b), putchar(' '),
        putint(a % b), putchar(' '),
        putint(-a), putchar(' '),
        putint(100 - a), putchar(' '),
        putint(100 / b), putchar(' '),
        return 0
    stdout: "22 -12 85 3 2 -17 83 20 "
    exit: 0

  - name: plus-keeps-its-operand
    rule: run.arithmetic
    source: |
      var a:int
      fun main():int = a = 5, return +a
    exit: 5

  - name: arithmetic-grouping
    rule: run.arithmetic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun main():int =
        putint(20 - 5 - 3), putchar(' '),
        putint(100 / 10 / 5), putchar(' '),
        putint(2 + 3 * 4), putchar(' '),
        putint((2 + 3) * 4), putchar(' '),
        putint(7 * 3 % 4), putchar(' '),
        return 0
    stdout: "12 2 14 20 1 "
    exit: 0

  - name: arithmetic-beyond-32-bits
    rule: run.arithmetic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var a:int
      fun main():int =
        a = 4294967296,
        putint(a * 1000), putchar(' '),
        putint(a + 5000000000), putchar(' '),
        putint(9223372036854775807 / a), putchar(' '),
        putint((a + 7) % a), putchar(' '),
        return 0
    stdout: "4294967296000 9294967296 2147483647 7 "
    exit: 0

  - name: number-with-leading-zeros
    rule: run.arithmetic
    source: |
      fun main():int = return 010
    exit: 10

  - name: compare-less
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var a:int var b:int
      fun main():int =
        a = -3, b = 2,
        putint({a == b:int}),
        putint({a != b:int}),
        putint({a < b:int}),
        putint({a > b:int}),
        putint({a <= b:int}),
        putint({a >= b:int}),
        return 0
    stdout: "011010"
    exit: 0

  - name: branch-on-less
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var a:int var b:int
      fun main():int =
        a = -3, b = 2,
        if a == b then putint(1) else putint(0) end,
        if a != b then putint(1) else putint(0) end,
        if a < b then putint(1) else putint(0) end,
        if a > b then putint(1) else putint(0) end,
        if a <= b then putint(1) else putint(0) end,
        if a >= b then putint(1) else putint(0) end,
        return 0
    stdout: "011010"
    exit: 0

  - name: compare-equal
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var a:int var b:int
      fun main():int =
        a = 5, b = 5,
        putint({a == b:int}),
        putint({a != b:int}),
        putint({a < b:int}),
        putint({a > b:int}),
        putint({a <= b:int}),
        putint({a >= b:int}),
        return 0
    stdout: "100011"
    exit: 0

  - name: branch-on-equal
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var a:int var b:int
      fun main():int =
        a = 5, b = 5,
        if a == b then putint(1) else putint(0) end,
        if a != b then putint(1) else putint(0) end,
        if a < b then putint(1) else putint(0) end,
        if a > b then putint(1) else putint(0) end,
        if a <= b then putint(1) else putint(0) end,
        if a >= b then putint(1) else putint(0) end,
        return 0
    stdout: "100011"
    exit: 0

  - name: compare-greater
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var a:int var b:int
      fun main():int =
        a = 1099511627776, b = 1,
        putint({a == b:int}),
        putint({a != b:int}),
        putint({a < b:int}),
        putint({a > b:int}),
        putint({a <= b:int}),
        putint({a >= b:int}),
        return 0
    stdout: "010101"
    exit: 0

  - name: branch-on-greater
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var a:int var b:int
      fun main():int =
        a = 1099511627776, b = 1,
        if a == b then putint(1) else putint(0) end,
        if a != b then putint(1) else putint(0) end,
        if a < b then putint(1) else putint(0) end,
        if a > b then putint(1) else putint(0) end,
        if a <= b then putint(1) else putint(0) end,
        if a >= b then putint(1) else putint(0) end,
        return 0
    stdout: "010101"
    exit: 0

  - name: compare-other-scalars
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var x:int var y:int
      fun main():int =
        putint({'a' < 'b':int}),
        putint({false < true:int}),
        putint({^x == ^x:int}),
        putint({^x == ^y:int}),
        return 0
    stdout: "1110"
    exit: 0

  - name: compare-with-null
    rule: run.comparison
    source: |
      fun putint(n:int):void
      var x:int var p:^int
      fun main():int =
        p = ^x, putint({p == null:int}),
        p = null, putint({p == null:int}),
        return 0
    stdout: "01"
    exit: 0

  - name: logic-tables
    rule: run.logic
    source: |
      fun putint(n:int):void
      fun main():int =
        putint({false & false:int}),
        putint({false & true:int}),
        putint({true & false:int}),
        putint({true & true:int}),
        putint({false | false:int}),
        putint({false | true:int}),
        putint({true | false:int}),
        putint({true | true:int}),
        putint({!true:int}),
        putint({!false:int}),
        return 0
    stdout: "0001011101"
    exit: 0

  - name: logic-evaluates-both
    rule: run.logic
    source: |
      fun putint(n:int):void
      fun note(n:int, b:bool):bool = putint(n), return b
      fun main():int =
        note(1, false) & note(2, true),
        note(3, true) | note(4, false),
        return 0
    stdout: "1234"
    exit: 0

  - name: condition-evaluates-both
    rule: run.logic
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun note(n:int, b:bool):bool = putint(n), return b
      fun main():int =
        if note(1, false) & note(2, true) then putchar('x') end,
        if note(3, true) | note(4, false) then putchar('y') end,
        return 0
    stdout: "1234y"
    exit: 0

  - name: loop-condition-evaluates-both
    rule: run.logic
    source: |
      fun putint(n:int):void
      fun note(n:int, b:bool):bool = putint(n), return b
      fun main():int =
        while !(note(1, true) | note(2, true)) do putint(3) end,
        return 0
    stdout: "12"
    exit: 0

  - name: cast-char-to-int
    rule: run.cast
    source: |
      fun main():int = return {'A':int}
    exit: 65

  - name: cast-int-to-char
    rule: run.cast
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var x:int
      fun main():int =
        x = 321,
        putchar({x:char}), putint({{x + 1:char}:int}),
        return 0
    stdout: "A66"
    exit: 0

  - name: cast-int-to-bool
    rule: run.cast
    source: |
      fun putint(n:int):void
      var x:int
      fun main():int =
        x = 6,
        putint({{x:bool}:int}),
        putint({{x + 1:bool}:int}),
        putint({{6:bool}:int}),
        return 0
    stdout: "010"
    exit: 0

  - name: cast-of-a-char-variable
    rule: run.cast
    source: |
      fun putint(n:int):void
      var v:[8]char
      fun main():int =
        v[0] = 'a', v[1] = 'b',
        putint({v[0]:int}),
        return 0
    stdout: "97"
    exit: 0

  - name: cast-to-a-name-and-back
    rule: run.cast
    source: |
      typ Age = int var a:Age
      fun main():int = a = 40, return {a + 2:int}
    exit: 42

  - name: sizeof-scalars
    rule: run.sizeof
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun main():int =
        putint(sizeof int), putchar(' '),
        putint(sizeof char), putchar(' '),
        putint(sizeof bool), putchar(' '),
        putint(sizeof ^char), putchar(' '),
        putint(sizeof ():int), putchar(' '),
        return 0
    stdout: "8 1 1 8 8 "
    exit: 0

  - name: sizeof-aggregates
    rule: run.sizeof
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun main():int =
        putint(sizeof [3][5]char), putchar(' '),
        putint(sizeof <a:int, b:[2]int>), putchar(' '),
        putint(sizeof {a:int, b:[2]int}), putchar(' '),
        return 0
    stdout: "15 24 16 "
    exit: 0

  - name: sizeof-padded
    rule: layout.padding
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun main():int =
        putint(sizeof <a:char, b:bool>), putchar(' '),
        putint(sizeof {a:[9]char}), putchar(' '),
        return 0
    stdout: "16 16 "
    exit: 0
