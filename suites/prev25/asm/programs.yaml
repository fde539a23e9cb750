# Whole programs.
language: prev25
phase: asm
cases:
  - name: asm-primes
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var crossed:[100]int
      fun main():int =
        let var i:int var j:int in
          i = 0, while i < 100 do crossed[i] = 0, i = i + 1 end,
          i = 2,
          while i < 100 do
            if crossed[i] == 0 then show(i), j = i * i, while j < 100 do crossed[j] = 1, j = j + i end end,
            i = i + 1
          end
        end,
        return 0
    stdout: "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97 "

  - name: asm-quicksort
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var v:[20]int
      fun swap(i:int, j:int):void = let var t:int in t = v[i], v[i] = v[j], v[j] = t end
      fun sort(low:int, high:int):void =
        if low < high then
          let var i:int var split:int in
            i = low, split = low,
            while i < high do if v[i] < v[high] then swap(i, split), split = split + 1 end, i = i + 1 end,
            swap(split, high), sort(low, split - 1), sort(split + 1, high)
          end
        end
      fun main():int =
        let var i:int var x:int in
          i = 0, x = 1, while i < 20 do x = (x * 75) % 257, v[i] = x, i = i + 1 end,
          sort(0, 19),
          i = 0, while i < 20 do show(v[i]), i = i + 1 end
        end,
        return 0
    stdout: "17 21 26 32 33 47 70 71 75 87 100 110 138 151 162 184 185 228 247 254 "

  - name: asm-queens
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var column:[6]int
      fun safe(row:int, c:int):bool =
        let var r:int in
          r = 0,
          while r < row do
            if (column[r] == c) | (column[r] - c == row - r) | (c - column[r] == row - r) then return false end,
            r = r + 1
          end
        end,
        return true
      fun place(n:int, row:int):int =
        if row == n then return 1 end,
        let var c:int var ways:int in
          c = 0, ways = 0,
          while c < n do if safe(row, c) then column[row] = c, ways = ways + place(n, row + 1) end, c = c + 1 end,
          return ways
        end
      fun main():int =
        show(place(4, 0)), show(place(5, 0)), show(place(6, 0)),
        return 0
    stdout: "2 10 4 "

  - name: asm-pascal
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun show(n:int):void = putint(n), putchar(' ')
      var t:[9][9]int
      fun main():int =
        let var n:int var k:int in
          n = 0,
          while n < 9 do
            t[n][0] = 1, t[n][n] = 1, k = 1,
            while k < n do t[n][k] = t[n - 1][k - 1] + t[n - 1][k], k = k + 1 end,
            n = n + 1
          end,
          k = 0, while k < 9 do show(t[8][k]), k = k + 1 end
        end,
        return 0
    stdout: "1 8 28 56 70 56 28 8 1 "
