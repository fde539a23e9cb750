# Whole programs of the kind that people write. Each uses many rules at once.
language: pins24
phase: [code, run]
cases:
  - name: whole-primes
    rule: program.whole
    source: |
      # The sieve of Eratosthenes.
      var crossed = 100 * 0
      fun putint(n)
      fun putstr(addr)
      fun cell(n) = ^crossed + 4 * n

      fun main() =
        let
          var n = 2
          var count = 0
        in
          while n < 100 do
            if !cell(n)^ then
              putint(n),
              putstr(" \00"),
              count = count + 1,
              let var m = 0 in
                m = n * n,
                while m < 100 do
                  cell(m)^ = 1,
                  m = m + n
                end
              end
            end,
            n = n + 1
          end,
          putstr("done\n\00"),
          count
        end
    stdout: "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97 done\n"
    exit: 25

  - name: whole-fractions
    rule: program.whole
    source: |
      # Adds 1/1 + 1/2 + ... + 1/8 exactly.
      fun putint(n)
      fun putstr(addr)

      fun gcd(a, b) =
        while b do
          let var r = 0 in
            r = a % b,
            a = b,
            b = r
          end
        end,
        a

      fun add(sum, n, d) =
        let var g = 0 in
          n = sum^ * d + n * (sum + 4)^,
          d = d * (sum + 4)^,
          g = gcd(n, d),
          sum^ = n / g,
          (sum + 4)^ = d / g,
          sum
        end

      fun main() =
        let
          var sum = 0, 1
          var k = 1
        in
          while k <= 8 do
            add(^sum, 1, k),
            putint(sum),
            putstr("/\00"),
            putint((^sum + 4)^),
            putstr("\n\00"),
            k = k + 1
          end,
          sum
        end
    stdout: |
      1/1
      3/2
      11/6
      25/12
      137/60
      49/20
      363/140
      761/280
    exit: 761

  - name: whole-quicksort
    rule: program.whole
    source: |
      # Reads numbers and sorts them with nested helpers.
      fun getint()
      fun putint(n)
      fun putstr(addr)
      fun new(bytes)

      fun sort(a, n) =
        let
          fun at(i) = a + 4 * i
          fun swap(i, j) =
            let var t = 0 in
              t = at(i)^,
              at(i)^ = at(j)^,
              at(j)^ = t,
              0
            end
          fun range(low, high) =
            let
              fun split() =
                let
                  var i = 0
                  var j = 0
                in
                  i = low,
                  j = low,
                  while j < high do
                    if at(j)^ < at(high)^ then
                      swap(i, j),
                      i = i + 1
                    end,
                    j = j + 1
                  end,
                  swap(i, high),
                  i
                end
              var middle = 0
            in
              if low < high then
                middle = split(),
                range(low, middle - 1),
                range(middle + 1, high)
              end,
              0
            end
        in
          range(0, n - 1)
        end

      fun main() =
        let
          var n = 0
          var a = 0
          var i = 0
        in
          n = getint(),
          a = new(4 * n),
          while i < n do
            (a + 4 * i)^ = getint(),
            i = i + 1
          end,
          sort(a, n),
          i = 0,
          while i < n do
            putint((a + 4 * i)^),
            putstr("\n\00"),
            i = i + 1
          end,
          n
        end
    stdin: "10\n31 -4 15 9 26 5 -35 8 9 7\n"
    stdout: |
      -35
      -4
      5
      7
      8
      9
      9
      15
      26
      31
    exit: 10

  - name: whole-hanoi
    rule: program.whole
    source: |
      # The towers of Hanoi, with three discs.
      var moves = 0
      fun putstr(addr)

      fun putchar(c) =
        let var s = 0, 0 in
          s = c,
          putstr(^s),
          0
        end

      fun move(n, from, to, spare) =
        if n > 0 then
          move(n - 1, from, spare, to),
          putchar(from),
          putchar('>'),
          putchar(to),
          putchar('\n'),
          moves = moves + 1,
          move(n - 1, spare, to, from)
        end,
        moves

      fun main() = move(3, 'A', 'C', 'B')
    stdout: |
      A>C
      A>B
      C>B
      A>C
      B>A
      B>C
      A>C
    exit: 7

  - name: whole-queens
    rule: program.whole
    source: |
      # Counts the ways to place five queens on a board of five by five.
      fun queens(n) =
        let
          var column = 8 * 0
          var found = 0
          fun place(row) =
            let
              var c = 0
              fun safe() =
                let
                  var r = 0
                  var ok = 1
                  var d = 0
                in
                  while r < row && ok do
                    d = (^column + 4 * r)^ - c,
                    ok = (d != 0 && d != row - r) && d != r - row,
                    r = r + 1
                  end,
                  ok
                end
            in
              if row == n then
                found = found + 1
              else
                while c < n do
                  if safe() then
                    (^column + 4 * row)^ = c,
                    place(row + 1)
                  end,
                  c = c + 1
                end
              end,
              found
            end
        in
          place(0)
        end

      fun main() = queens(5)
    exit: 10

  - name: whole-linked-list
    rule: program.whole
    source: |
      # Builds a list on the heap, reverses it in place and frees it.
      fun putint(n)
      fun putstr(addr)
      fun new(bytes)
      fun del(addr)

      fun cons(value, next) =
        let var node = 0 in
          node = new(8),
          node^ = value,
          (node + 4)^ = next,
          node
        end

      fun show(list) =
        while list do
          putint(list^),
          list = (list + 4)^,
          if list then putstr(", \00") end
        end,
        putstr("\n\00"),
        0

      fun reverse(list) =
        let
          var done = 0
          var next = 0
        in
          while list do
            next = (list + 4)^,
            (list + 4)^ = done,
            done = list,
            list = next
          end,
          done
        end

      fun free(list) =
        let var count = 0 in
          if list then
            count = 1 + free((list + 4)^),
            del(list)
          end,
          count
        end

      fun main() =
        let
          var list = 0
          var i = 1
        in
          while i <= 6 do
            list = cons(i * i, list),
            i = i + 1
          end,
          show(list),
          list = reverse(list),
          show(list),
          free(list)
        end
    stdout: |
      36, 25, 16, 9, 4, 1
      1, 4, 9, 16, 25, 36
    exit: 6

  - name: whole-search-tree
    rule: program.whole
    source: |
      # A binary search tree, changed through pointers to its links.
      var root = 0
      fun getint()
      fun putint(n)
      fun putstr(addr)
      fun new(bytes)

      fun insert(link, key) =
        if !link^ then
          link^ = new(12),
          (link^)^ = key,
          (link^ + 4)^ = 0,
          (link^ + 8)^ = 0
        else
          if key < (link^)^ then insert(link^ + 4, key) end,
          if key > (link^)^ then insert(link^ + 8, key) end
        end,
        0

      fun walk(node) =
        if node then
          walk((node + 4)^),
          putint(node^),
          putstr("\n\00"),
          walk((node + 8)^)
        end,
        0

      fun max(a, b) =
        if b > a then a = b end,
        a

      fun height(node) =
        let var h = 0 in
          if node then
            h = 1 + max(height((node + 4)^), height((node + 8)^))
          end,
          h
        end

      fun main() =
        let var key = 0 in
          key = getint(),
          while key do
            insert(^root, key),
            key = getint()
          end,
          walk(root),
          height(root)
        end
    stdin: "50 30 70 20 40 60 80 45 30 0\n"
    stdout: |
      20
      30
      40
      45
      50
      60
      70
      80
    exit: 4

  - name: whole-calculator
    rule: program.whole
    source: |
      # Evaluates lines of arithmetic by recursive descent.
      fun putint(n)
      fun getstr(addr)
      fun putstr(addr)

      fun evaluate(p) =
        let
          fun take(c) =
            let var hit = 0 in
              hit = p^ == c,
              p = p + 4 * hit,
              hit
            end
          fun sum() =
            let
              var v = 0
              fun product() =
                let
                  var v = 0
                  fun factor() =
                    let var v = 0 in
                      if take('(') then
                        v = sum(),
                        take(')')
                      else
                        while p^ >= '0' && p^ <= '9' do
                          v = 10 * v + p^ - '0',
                          p = p + 4
                        end
                      end,
                      v
                    end
                in
                  v = factor(),
                  while p^ == '*' || p^ == '/' do
                    if take('*') then
                      v = v * factor()
                    else
                      take('/'),
                      v = v / factor()
                    end
                  end,
                  v
                end
            in
              v = product(),
              while p^ == '+' || p^ == '-' do
                if take('+') then
                  v = v + product()
                else
                  take('-'),
                  v = v - product()
                end
              end,
              v
            end
        in
          sum()
        end

      fun main() =
        let
          var line = 40 * 0
          var count = 0
        in
          getstr(^line),
          while line != '.' do
            putint(evaluate(^line)),
            putstr("\n\00"),
            count = count + 1,
            getstr(^line)
          end,
          count
        end
    stdin: "2+3*4\n(2+3)*4\n100/(7-2)-3*(1+8)\n.\n"
    stdout: |
      14
      20
      -7
    exit: 3

  - name: whole-big-factorial
    rule: program.whole
    source: |
      # Prints 20! from an array of decimal digits.
      var digits = 1, 29 * 0
      var length = 1
      fun putint(n)
      fun putstr(addr)

      fun times(k) =
        let
          var i = 0
          var carry = 0
        in
          while i < length || carry do
            carry = carry + k * (^digits + 4 * i)^,
            (^digits + 4 * i)^ = carry % 10,
            carry = carry / 10,
            i = i + 1
          end,
          length = i,
          i
        end

      fun main() =
        let var k = 2 in
          while k <= 20 do
            times(k),
            k = k + 1
          end,
          k = length,
          while k do
            k = k - 1,
            putint((^digits + 4 * k)^)
          end,
          putstr("\n\00"),
          length
        end
    stdout: "2432902008176640000\n"
    exit: 19

  - name: whole-matrix-power
    rule: program.whole
    source: |
      # Fibonacci numbers from the powers of a matrix.
      fun putint(n)
      fun putstr(addr)

      fun multiply(a, b) =
        let
          var c = 4 * 0
          var i = 0
          fun at(m, row, column) = (m + 8 * row + 4 * column)^
        in
          while i < 4 do
            (^c + 4 * i)^ = at(a, i / 2, 0) * at(b, 0, i % 2) + at(a, i / 2, 1) * at(b, 1, i % 2),
            i = i + 1
          end,
          while i do
            i = i - 1,
            (a + 4 * i)^ = (^c + 4 * i)^
          end,
          a
        end

      fun fib(n) =
        let
          var result = 1, 0, 0, 1
          var square = 3 * 1, 0
        in
          while n do
            if n % 2 then multiply(^result, ^square) end,
            multiply(^square, ^square),
            n = n / 2
          end,
          (^result + 4)^
        end

      fun main() =
        putint(fib(10)),
        putstr(" \00"),
        putint(fib(46)),
        fib(20)
    stdout: "55 1836311903"
    exit: 6765

  - name: whole-caesar
    rule: program.whole
    source: |
      # Shifts the letters of a line, and shifts them back.
      fun getstr(addr)
      fun putstr(addr)

      fun shift(s, by) =
        let
          fun within(first) =
            if s^ >= first && s^ < first + 26 then
              s^ = first + (s^ - first + by + 26) % 26
            end,
            0
          var count = 0
        in
          while s^ do
            within('a'),
            within('A'),
            s = s + 4,
            count = count + 1
          end,
          count
        end

      fun line(s) =
        putstr(s),
        putstr("\n\00"),
        0

      fun main() =
        let
          var text = 40 * 0
          var n = 0
        in
          getstr(^text),
          shift(^text, 3),
          line(^text),
          n = shift(^text, -3),
          line(^text),
          n
        end
    stdin: "Veni, vidi, vici: XYZ!\n"
    stdout: |
      Yhql, ylgl, ylfl: ABC!
      Veni, vidi, vici: XYZ!
    exit: 22

  - name: whole-palindromes
    rule: program.whole
    source: |
      # Tells which lines read the same from both ends.
      fun getstr(addr)
      fun putstr(addr)

      fun last(s) =
        while (s + 4)^ do s = s + 4 end,
        s

      fun mirrored(from, to) =
        let var same = 1 in
          if from < to then
            same = from^ == to^ && mirrored(from + 4, to - 4)
          end,
          same
        end

      fun main() =
        let
          var word = 20 * 0
          var count = 0
        in
          getstr(^word),
          while word do
            putstr(^word),
            if mirrored(^word, last(^word)) then
              putstr(": yes\n\00"),
              count = count + 1
            else
              putstr(": no\n\00")
            end,
            getstr(^word)
          end,
          count
        end
    stdin: "level\nlever\nabba\nx\n\n"
    stdout: |
      level: yes
      lever: no
      abba: yes
      x: yes
    exit: 3

  - name: whole-roman
    rule: program.whole
    source: |
      # Writes numbers in Roman numerals.
      var values = 1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1
      var signs = "M", 0, 0, "CM", 0, "D", 0, 0, "CD", 0, "C", 0, 0, "XC", 0, "L", 0, 0, "XL", 0, "X", 0, 0, "IX", 0, "V", 0, 0, "IV", 0, "I", 0, 0
      fun putstr(addr)

      fun roman(n) =
        let var i = 0 in
          while n do
            while n >= (^values + 4 * i)^ do
              putstr(^signs + 12 * i),
              n = n - (^values + 4 * i)^
            end,
            i = i + 1
          end,
          putstr("\n\00"),
          i
        end

      fun main() =
        roman(1994),
        roman(42),
        roman(3888)
    stdout: |
      MCMXCIV
      XLII
      MMMDCCCLXXXVIII
    exit: 13

  - name: whole-pascal
    rule: program.whole
    source: |
      # Pascal's triangle, kept in one row.
      fun putint(n)
      fun putstr(addr)

      fun main() =
        let
          var row = 1, 7 * 0
          var n = 0
          fun at(k) = ^row + 4 * k
        in
          while n < 7 do
            let var k = 0 in
              while k <= n do
                if k then putstr(" \00") end,
                putint(at(k)^),
                k = k + 1
              end,
              putstr("\n\00"),
              while k do
                at(k)^ = at(k)^ + at(k - 1)^,
                k = k - 1
              end
            end,
            n = n + 1
          end,
          at(3)^
        end
    stdout: |
      1
      1 1
      1 2 1
      1 3 3 1
      1 4 6 4 1
      1 5 10 10 5 1
      1 6 15 20 15 6 1
    exit: 35

  - name: whole-collatz
    rule: program.whole
    source: |
      # Finds the start below 20 with the longest Collatz sequence.
      fun putint(n)
      fun putstr(addr)

      fun steps(n) =
        let var count = 0 in
          while n != 1 do
            if n % 2 == 0 then n = n / 2 else n = 3 * n + 1 end,
            count = count + 1
          end,
          count
        end

      fun main() =
        let
          var best = 1
          var longest = 0
          var n = 1
        in
          while n < 20 do
            let var length = 0 in
              length = steps(n),
              if length > longest then
                best = n,
                longest = length,
                putint(n),
                putstr(": \00"),
                putint(length),
                putstr("\n\00")
              end
            end,
            n = n + 1
          end,
          best
        end
    stdout: |
      2: 1
      3: 7
      6: 8
      7: 16
      9: 19
      18: 20
    exit: 18

  - name: whole-edit-distance
    rule: program.whole
    source: |
      # The edit distance of two words, a row at a time.
      fun getstr(addr)

      fun min(a, b) =
        if b < a then a = b end,
        a

      fun distance(s, t) =
        let
          var row = 0, 1, 2, 3, 4, 5, 6, 7, 8, 9
          var j = 0
          fun at(k) = ^row + 4 * k
        in
          while s^ do
            let
              var corner = 0
              var best = 0
            in
              corner = row,
              row = row + 1,
              j = 0,
              while (t + 4 * j)^ do
                best = min(corner + (s^ != (t + 4 * j)^), 1 + min(at(j)^, at(j + 1)^)),
                j = j + 1,
                corner = at(j)^,
                at(j)^ = best
              end
            end,
            s = s + 4
          end,
          at(j)^
        end

      fun main() =
        let
          var a = 10 * 0
          var b = 10 * 0
        in
          getstr(^a),
          getstr(^b),
          distance(^a, ^b)
        end
    stdin: "kitten\nsitting\n"
    exit: 3

  - name: whole-maze
    rule: program.whole
    source: |
      # The shortest way through a maze, by breadth-first search.
      var maze = "#######", "#S..#.#", "#.#.#.#", "#.#...#", "#..##E#", "#######"

      fun search(start) =
        let
          var queue = 42 * 0
          var steps = 42 * 0
          var head = 0
          var tail = 0
          var answer = 0
          fun visit(cell, n) =
            let var p = 0 in
              p = ^maze + 4 * cell,
              if p^ == 'E' then answer = n end,
              if p^ != '#' then
                p^ = '#',
                (^queue + 4 * tail)^ = cell,
                (^steps + 4 * tail)^ = n,
                tail = tail + 1
              end,
              0
            end
        in
          visit(start, 0),
          while head < tail && !answer do
            let
              var cell = 0
              var n = 0
            in
              cell = (^queue + 4 * head)^,
              n = (^steps + 4 * head)^ + 1,
              visit(cell - 7, n),
              visit(cell + 7, n),
              visit(cell - 1, n),
              visit(cell + 1, n)
            end,
            head = head + 1
          end,
          answer
        end

      fun main() = search(8)
    exit: 7

  - name: whole-automaton
    rule: program.whole
    source: |
      # Six generations of the cellular automaton number 90.
      var cells = 6 * '.', '*', 6 * '.', '\n', 0
      fun putstr(addr)

      fun step() =
        let
          var next = 13 * '.'
          var i = 0
          var count = 0
          fun alive(k) = (^cells + 4 * ((k + 13) % 13))^ == '*'
        in
          while i < 13 do
            if alive(i - 1) != alive(i + 1) then
              (^next + 4 * i)^ = '*',
              count = count + 1
            end,
            i = i + 1
          end,
          while i do
            i = i - 1,
            (^cells + 4 * i)^ = (^next + 4 * i)^
          end,
          count
        end

      fun main() =
        let
          var left = 6
          var count = 0
        in
          while left do
            putstr(^cells),
            count = step(),
            left = left - 1
          end,
          count
        end
    stdout: |
      ......*......
      .....*.*.....
      ....*...*....
      ...*.*.*.*...
      ..*.......*..
      .*.*.....*.*.
    exit: 4

  - name: whole-permutations
    rule: program.whole
    source: |
      # Prints every order of three letters.
      fun putstr(addr)

      fun permute(s, n) =
        let
          var count = 0
          fun from(i) =
            let
              var j = 0
              fun swap() =
                let var t = 0 in
                  t = (s + 4 * i)^,
                  (s + 4 * i)^ = (s + 4 * j)^,
                  (s + 4 * j)^ = t,
                  0
                end
            in
              if i == n then
                putstr(s),
                count = count + 1
              end,
              j = i,
              while j < n do
                swap(),
                from(i + 1),
                swap(),
                j = j + 1
              end,
              count
            end
        in
          from(0)
        end

      fun main() =
        let var word = "abc\n\00" in
          permute(^word, 3)
        end
    stdout: |
      abc
      acb
      bac
      bca
      cba
      cab
    exit: 6

  - name: whole-postfix-machine
    rule: program.whole
    source: |
      # Runs postfix programs on a small stack, and exits when it is empty.
      fun exit(code)
      fun putint(n)
      fun putstr(addr)

      fun run(code) =
        let
          var stack = 10 * 0
          var depth = 0
          fun push(v) =
            (^stack + 4 * depth)^ = v,
            depth = depth + 1,
            v
          fun pop() =
            if depth == 0 then
              putstr("empty\n\00"),
              exit(9)
            end,
            depth = depth - 1,
            (^stack + 4 * depth)^
          fun apply(op) =
            let
              var a = 0
              var b = 0
            in
              b = pop(),
              a = pop(),
              if op == '+' then
                push(a + b)
              else
                if op == '-' then push(a - b) else push(a * b) end
              end,
              0
            end
        in
          while code^ do
            if code^ >= '0' then push(code^ - '0') else apply(code^) end,
            code = code + 4
          end,
          putint(pop()),
          putstr("\n\00"),
          depth
        end

      fun main() =
        run("34+5*\00"),
        run("923*-5-\00"),
        run("1+\00"),
        run("7\00")
    stdout: |
      35
      -2
      empty
    exit: 9
