# Values that must outlive others. Expressions that nest to the right keep all their left operands
# alive, so those of 40 need more registers than RISC-V has.
language: prev25
phase: asm
cases:
  - name: asm-six-live-values
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):int =
        return n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95)))))
      fun main():int =
        show(f(3)), show(f(11)),
        return 0
    stdout: "-342 -1254 "

  - name: asm-sixteen-live-values
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):int =
        return n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95 - (n * 78 - (n * 75 - (
          n * 86 - (n * 14 - (n * 53 - (n * 9 - (n * 76 - (n * 60 - (n * 58 - (n * 70)))))))))))))))
      fun main():int =
        show(f(3)), show(f(11)),
        return 0
    stdout: "27 99 "

  - name: asm-forty-live-values
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):int =
        return n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95 - (n * 78 - (n * 75 - (
          n * 86 - (n * 14 - (n * 53 - (n * 9 - (n * 76 - (n * 60 - (n * 58 - (n * 70 - (
          n * 96 - (n * 39 - (n * 93 - (n * 64 - (n * 49 - (n * 48 - (n * 61 - (n * 88 - (
          n * 32 - (n * 87 - (n * 59 - (n * 45 - (n * 45 - (n * 59 - (n * 87 - (n * 32 - (
          n * 88 - (n * 61 - (n * 48 - (n * 49 - (n * 64 - (n * 93 - (n * 39 - (n * 96)))))))))))))))))))))))))))))))))))))))
      fun main():int =
        show(f(3)), show(f(11)),
        return 0
    stdout: "27 99 "

  - name: asm-value-across-a-call
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun busy(n:int):int = return (n + 1) * (n + 2) - (n + 3) * (n - 4)
      fun f(n:int):int = return n * 1000 + busy(n)
      fun main():int =
        show(f(7)),
        return 0
    stdout: "7042 "

  - name: asm-value-across-the-library
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun noisy(n:int):int = putint(n), putchar(' '), return n
      fun f(n:int):int = return n * 1000 + (n * 100 + (n * 10 + noisy(5)))
      fun main():int =
        show(f(7)),
        return 0
    stdout: "5 7775 "

  - name: asm-forty-results-across-calls
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun square(n:int):int = return n * n
      fun main():int =
        show(square(2) - (square(12) - (square(36) - (square(74) - (square(29) - (square(95) - (
          square(78) - (square(75) - (square(86) - (square(14) - (square(53) - (square(9) - (
          square(76) - (square(60) - (square(58) - (square(70) - (square(96) - (square(39) - (
          square(93) - (square(64) - (square(49) - (square(48) - (square(61) - (square(88) - (
          square(32) - (square(87) - (square(59) - (square(45) - (square(45) - (square(59) - (
          square(87) - (square(32) - (square(88) - (square(61) - (square(48) - (square(49) - (
          square(64) - (square(93) - (square(39) - (square(96))))))))))))))))))))))))))))))))))))))))),
        return 0
    stdout: "-1477 "

  - name: asm-spills-in-a-recursion
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):int =
        if n == 0 then return 1 end,
        return n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95 - (n * 78 - (n * 75 - (
          n * 86 - (n * 14 - (n * 53 - (n * 9 - (n * 76 - (n * 60 - (n * 58 - (n * 70 - (
          n * 96 - (n * 39 - (n * 93 - (n * 64 - (n * 49 - (n * 48 - (n * 61 - (n * 88 - (
          n * 32 - (n * 87 - (n * 59 - (n * 45 - (n * 45 - (n * 59 - (n * 87 - (n * 32 - (
          n * 88 - (n * 61 - (n * 48 - (n * 49 - (n * 64 - (n * 93 - (n * 39 - (n * 96 - (
          f(n - 1)))))))))))))))))))))))))))))))))))))))))
      fun main():int =
        show(f(4)),
        return 0
    stdout: "91 "

  - name: asm-spills-in-a-loop
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun main():int =
        let var before:int var n:int var after:int in
          before = 77, after = 88, n = 1,
          while n < 4 do
            show(n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95 - (n * 78 - (n * 75 - (
              n * 86 - (n * 14 - (n * 53 - (n * 9 - (n * 76 - (n * 60 - (n * 58 - (n * 70 - (
              n * 96 - (n * 39 - (n * 93 - (n * 64 - (n * 49 - (n * 48 - (n * 61 - (n * 88 - (
              n * 32 - (n * 87 - (n * 59 - (n * 45 - (n * 45 - (n * 59 - (n * 87 - (n * 32 - (
              n * 88 - (n * 61 - (n * 48 - (n * 49 - (n * 64 - (n * 93 - (n * 39 - (n * 96)))))))))))))))))))))))))))))))))))))))),
            n = n + 1
          end,
          show(before), show(after)
        end,
        return 0
    stdout: "9 18 27 77 88 "

  - name: asm-spills-beside-arguments
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun mix(a:int, b:int, c:int, d:int, e:int):int = return a + 2 * b + 3 * c + 4 * d + 5 * e
      fun f(n:int):int =
        return n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95 - (n * 78 - (n * 75 - (
          n * 86 - (n * 14 - (n * 53 - (n * 9 - (n * 76 - (n * 60 - (n * 58 - (n * 70 - (
          n * 96 - (n * 39 - (n * 93 - (n * 64 - (n * 49 - (n * 48 - (n * 61 - (n * 88 - (
          n * 32 - (n * 87 - (n * 59 - (n * 45 - (n * 45 - (n * 59 - (n * 87 - (n * 32 - (
          n * 88 - (n * 61 - (n * 48 - (n * 49 - (n * 64 - (n * 93 - (n * 39 - (n * 96 - (
          mix(1, 2, 3, 4, n)))))))))))))))))))))))))))))))))))))))))
      fun main():int =
        show(f(5)),
        return 0
    stdout: "100 "

  - name: asm-spills-in-a-nested-function
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun outer(n:int):int =
        let
          fun inner():int =
            return n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95 - (n * 78 - (n * 75 - (
              n * 86 - (n * 14 - (n * 53 - (n * 9 - (n * 76 - (n * 60 - (n * 58 - (n * 70 - (
              n * 96 - (n * 39 - (n * 93 - (n * 64 - (n * 49 - (n * 48 - (n * 61 - (n * 88 - (
              n * 32 - (n * 87 - (n * 59 - (n * 45 - (n * 45 - (n * 59 - (n * 87 - (n * 32 - (
              n * 88 - (n * 61 - (n * 48 - (n * 49 - (n * 64 - (n * 93 - (n * 39 - (n * 96)))))))))))))))))))))))))))))))))))))))
        in
          return inner() + n
        end
      fun main():int =
        show(outer(6)),
        return 0
    stdout: "60 "

  - name: asm-spills-in-a-large-frame
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun f(n:int):void =
        let var v:[300]int in
          v[0] = 1, v[299] = 2,
          show(n * 2 - (n * 12 - (n * 36 - (n * 74 - (n * 29 - (n * 95 - (n * 78 - (n * 75 - (
            n * 86 - (n * 14 - (n * 53 - (n * 9 - (n * 76 - (n * 60 - (n * 58 - (n * 70 - (
            n * 96 - (n * 39 - (n * 93 - (n * 64 - (n * 49 - (n * 48 - (n * 61 - (n * 88 - (
            n * 32 - (n * 87 - (n * 59 - (n * 45 - (n * 45 - (n * 59 - (n * 87 - (n * 32 - (
            n * 88 - (n * 61 - (n * 48 - (n * 49 - (n * 64 - (n * 93 - (n * 39 - (n * 96)))))))))))))))))))))))))))))))))))))))),
          show(v[0]), show(v[299])
        end
      fun main():int =
        f(2),
        return 0
    stdout: "18 1 2 "

  - name: asm-thirty-six-computed-arguments
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun square(n:int):int = return n * n
      fun all(p0:int, p1:int, p2:int, p3:int, p4:int, p5:int, p6:int, p7:int, p8:int, p9:int, p10:int, p11:int,
          p12:int, p13:int, p14:int, p15:int, p16:int, p17:int, p18:int, p19:int, p20:int, p21:int, p22:int, p23:int,
          p24:int, p25:int, p26:int, p27:int, p28:int, p29:int, p30:int, p31:int, p32:int, p33:int, p34:int, p35:int):void =
        show(p0), show(p1), show(p2), show(p3), show(p4), show(p5), show(p6), show(p7), show(p8), show(p9), show(p10), show(p11),
        show(p12), show(p13), show(p14), show(p15), show(p16), show(p17), show(p18), show(p19), show(p20), show(p21), show(p22), show(p23),
        show(p24), show(p25), show(p26), show(p27), show(p28), show(p29), show(p30), show(p31), show(p32), show(p33), show(p34), show(p35)
      fun main():int =
        all(square(1), square(2), square(3), square(4), square(5), square(6), square(7), square(8), square(9),
          square(10), square(11), square(12), square(13), square(14), square(15), square(16), square(17), square(18),
          square(19), square(20), square(21), square(22), square(23), square(24), square(25), square(26), square(27),
          square(28), square(29), square(30), square(31), square(32), square(33), square(34), square(35), square(36)),
        return 0
    stdout: "1 4 9 16 25 36 49 64 81 100 121 144 169 196 225 256 289 324 361 400 441 484 529 576 625 676 729 784 841 900 961 1024 1089 1156 1225 1296 "

  - name: asm-address-across-a-call
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var v:[4]int
      fun square(n:int):int = return n * n
      fun main():int =
        let var i:int in
          i = 0, while i < 4 do v[3 - i] = square(i + 1) + square(i), i = i + 1 end,
          show(v[0]), show(v[1]), show(v[2]), show(v[3])
        end,
        return 0
    stdout: "25 13 5 1 "

  - name: asm-result-that-is-never-used
    rule: asm.registers
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      fun loud(n:int):int = show(n), return n
      fun f(n:int):int = n + 1, loud(n), loud(n + 1) * 2, return n * 3
      fun main():int =
        show(f(4)),
        return 0
    stdout: "4 5 12 "
