# What the reference does where the course says nothing. None of it is scored.
language: prev25
phase: [code, run]
cases:
  - name: division-of-negatives
    rule: decision.arithmetic
    reference_only: true
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var a:int
      fun main():int =
        a = -7,
        putint(a / 2), putchar(' '),
        putint(a % 2), putchar(' '),
        putint(7 / -2), putchar(' '),
        putint(7 % -2), putchar(' '),
        return 0
    stdout: "-3 -1 -3 1 "
    exit: 0

  - name: arithmetic-wraps
    rule: decision.arithmetic
    reference_only: true
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      var a:int var b:int
      fun main():int =
        a = -9223372036854775808, b = -1,
        putint(a - 1), putchar(' '),
        putint(a / b), putchar(' '),
        putint(a % b), putchar(' '),
        putint(-a), putchar(' '),
        putint(a * 2), putchar(' '),
        return 0
    stdout: "9223372036854775807 -9223372036854775808 0 -9223372036854775808 0 "
    exit: 0

  - name: cast-of-negatives-and-to-names
    rule: decision.cast
    reference_only: true
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      typ C = char var a:int
      fun main():int =
        a = -1,
        putint({{a:char}:int}), putchar(' '),
        putint({{a:bool}:int}), putchar(' '),
        putint({{a - 1:C}:int}), putchar(' '),
        return 0
    stdout: "255 1 254 "
    exit: 0

  - name: callee-before-arguments
    rule: decision.call
    reference_only: true
    source: |
      fun putint(n:int):void
      fun say(n:int):int = putint(n), return n
      fun other(n:int):int = putint(9), return n
      fun main():int =
        let var f:(int):int fun turn():int = f = other, return 2 in f = say, f(turn()) end,
        return 0
    stdout: "2"
    exit: 0

  - name: running-off-the-end
    rule: decision.call
    reference_only: true
    source: |
      fun main():int = 5
    exit: 0

  - name: indirect-call-of-a-nested-caller
    rule: decision.call
    reference_only: true
    source: |
      fun main():int =
        let fun one():int = return 1
          fun f():():int = let fun g():int = return one() + 1 in return g end
        in return f()() end
    exit: 2

  - name: trap-division
    rule: decision.trap
    reference_only: true
    source: |
      fun putint(n:int):void
      var x:int
      fun main():int = putint(1), x = 0, return 1 / x
    stdout: "1"
    trap: division_by_zero

  - name: trap-null
    rule: decision.trap
    reference_only: true
    source: |
      var p:^int
      fun main():int = p = null, if p != null & p^ > 0 then end, return 0
    trap: bad_address

  - name: trap-far-index
    rule: decision.trap
    reference_only: true
    source: |
      var v:[2]int
      fun main():int = return v[100000000000]
    trap: bad_address

  - name: trap-no-function
    rule: decision.trap
    reference_only: true
    source: |
      var x:int
      fun main():int = x = 0, return {x:():int}()
    trap: bad_jump

  - name: trap-unknown-routine
    rule: decision.trap
    reference_only: true
    source: |
      fun absent():int
      fun main():int = return absent()
    trap: bad_jump

  - name: trap-recursion
    rule: decision.trap
    reference_only: true
    source: |
      fun main():int = let var v:[1000]int in return main() end
    trap: stack_overflow

  - name: trap-heap
    rule: decision.trap
    reference_only: true
    source: |
      fun new(n:int):^int
      fun main():int =
        new(1000000000000),
        return 0
    trap: memory_limit

  - name: trap-enclosing-local-in-an-indirect-call
    rule: decision.trap
    reference_only: true
    source: |
      fun main():int =
        let var x:int var f:():int fun g():int = return x in f = g, return f() end
    trap: bad_address
