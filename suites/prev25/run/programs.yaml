# Whole programs, which use many rules at once.
language: prev25
phase: [code, run]
cases:
  - name: program-sieve
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      var composite:[200]bool
      fun main():int =
        let var i:int var j:int var count:int in
          i = 0,
          while i < 200 do composite[i] = false, i = i + 1 end,
          i = 2, count = 0,
          while i < 200 do
            if !composite[i] then
              putint(i), putchar(' '), count = count + 1,
              j = i * i,
              while j < 200 do composite[j] = true, j = j + i end
            end,
            i = i + 1
          end,
          newline(),
          return count
        end
    stdout: "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97 101 103 107 109 113 127 131 137 139 149 151 157 163 167 173 179 181 191 193 197 199 \n"
    exit: 46

  - name: program-quicksort
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getint():int
      fun newline():void = putchar('\0x0A')
      var items:[20]int
      fun sort(count:int, before:(int, int):bool):void =
        let
          fun swap(a:^int, b:^int):void = let var t:int in t = a^, a^ = b^, b^ = t end
          fun part(low:int, high:int):void =
            if low < high then
              let var i:int var last:int in
                i = low + 1, last = low,
                while i <= high do
                  if before(items[i], items[low]) then last = last + 1, swap(^items[i], ^items[last]) end,
                  i = i + 1
                end,
                swap(^items[low], ^items[last]),
                part(low, last - 1), part(last + 1, high)
              end
            end
          var k:int
        in
          part(0, count - 1),
          k = 0,
          while k < count do putint(items[k]), putchar(' '), k = k + 1 end,
          newline()
        end
      fun rising(a:int, b:int):bool = return a < b
      fun falling(a:int, b:int):bool = return a > b
      fun main():int =
        let var count:int var i:int in
          count = getint(), i = 0,
          while i < count do items[i] = getint(), i = i + 1 end,
          sort(count, rising), sort(count, falling),
          return 0
        end
    stdin: |
      15
      31 -4 15 92 6 53 -58 9 7 93 23 8 46 15 0
    stdout: "-58 -4 0 6 7 8 9 15 15 23 31 46 53 92 93 \n93 92 53 46 31 23 15 15 9 8 7 6 0 -4 -58 \n"
    exit: 0

  - name: program-linked-list
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      typ Node = <value:int, next:^Node>
      fun new(size:int):^Node
      fun cons(value:int, next:^Node):^Node =
        let var n:^Node in n = new(sizeof Node), n^.value = value, n^.next = next, return n end
      fun reverse(list:^Node):^Node =
        let var done:^Node var rest:^Node in
          done = null,
          while list != null do rest = list^.next, list^.next = done, done = list, list = rest end,
          return done
        end
      fun dropOdd(link:^^Node):void =
        while link^ != null do
          if link^^.value % 2 == 1 then link^ = link^^.next else link = ^link^^.next end
        end
      fun show(list:^Node):void =
        if list == null then newline() else putint(list^.value), putchar(' '), show(list^.next) end
      fun main():int =
        let var list:^Node var i:int in
          list = null, i = 1,
          while i <= 9 do list = cons(i * i, list), i = i + 1 end,
          show(list), list = reverse(list), show(list), dropOdd(^list), show(list),
          return 0
        end
    stdout: "81 64 49 36 25 16 9 4 1 \n1 4 9 16 25 36 49 64 81 \n4 16 36 64 \n"
    exit: 0

  - name: program-search-tree
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getint():int
      fun newline():void = putchar('\0x0A')
      typ Tree = <key:int, below:[2]^Tree>
      fun new(size:int):^Tree
      fun insert(place:^^Tree, key:int):void =
        if place^ == null then
          place^ = new(sizeof Tree),
          place^^.key = key, place^^.below[0] = null, place^^.below[1] = null
        else
          if key != place^^.key then insert(^place^^.below[{key > place^^.key:int}], key) end
        end
      fun walk(t:^Tree, visit:(int):void):void =
        if t != null then walk(t^.below[0], visit), visit(t^.key), walk(t^.below[1], visit) end
      fun max(a:int, b:int):int = if a > b then return a else return b end
      fun height(t:^Tree):int =
        if t == null then return 0 end,
        return 1 + max(height(t^.below[0]), height(t^.below[1]))
      fun print(key:int):void = putint(key), putchar(' ')
      fun main():int =
        let var root:^Tree var key:int in
          root = null, key = getint(),
          while key != 0 do insert(^root, key), key = getint() end,
          walk(root, print), newline(),
          return height(root)
        end
    stdin: "50 30 70 20 40 60 80 35 45 37 30 85 0\n"
    stdout: "20 30 35 37 40 45 50 60 70 80 85 \n"
    exit: 5

  - name: program-queens
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      fun queens(n:int):int =
        let
          var column:[8]int
          var found:int
          fun place(row:int):void =
            let
              var c:int
              fun safe():bool =
                let var r:int in
                  r = 0,
                  while r < row do
                    if column[r] == c | column[r] - c == row - r | c - column[r] == row - r then return false end,
                    r = r + 1
                  end,
                  return true
                end
            in
              c = 0,
              while c < n do
                if row == n then putint(column[c]) else if safe() then column[row] = c, place(row + 1) end end,
                c = c + 1
              end,
              if row == n then newline(), found = found + 1 end
            end
        in
          found = 0, place(0), return found
        end
      fun main():int = return queens(6)
    stdout: |
      135024
      251403
      304152
      420531
    exit: 4

  - name: program-matrix-power
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      typ Matrix = [2][2]int
      fun set(m:^Matrix, a:int, b:int, c:int, d:int):void = m^[0][0] = a, m^[0][1] = b, m^[1][0] = c, m^[1][1] = d
      fun multiply(a:^Matrix, b:^Matrix):void =
        let fun cell(i:int, j:int):int = return a^[i][0] * b^[0][j] + a^[i][1] * b^[1][j]
        in set(a, cell(0, 0), cell(0, 1), cell(1, 0), cell(1, 1)) end
      fun fibonacci(n:int):int =
        let var result:Matrix var step:Matrix in
          set(^result, 1, 0, 0, 1), set(^step, 1, 1, 1, 0),
          while n > 0 do
            if n % 2 == 1 then multiply(^result, ^step) end,
            n = n / 2,
            if n > 0 then multiply(^step, ^step) end
          end,
          return result[0][1]
        end
      fun main():int =
        putint(fibonacci(10)), newline(), putint(fibonacci(50)), newline(), putint(fibonacci(90)), newline(),
        return 0
    stdout: |
      55
      12586269025
      2880067194370816120
    exit: 0

  - name: program-calculator
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getchar():char
      fun newline():void = putchar('\0x0A')
      var next:char
      fun accept(c:char):bool =
        if next != c then return false end,
        next = getchar(),
        return true
      fun factor():int =
        let var n:int in
          if accept('(') then n = sum(), accept(')'), return n end,
          n = 0,
          while next >= '0' & next <= '9' do n = 10 * n + {next:int} - {'0':int}, next = getchar() end,
          return n
        end
      fun product():int =
        let var n:int in
          n = factor(),
          while true do
            if accept('*') then n = n * factor() else if accept('/') then n = n / factor() else return n end end
          end
        end
      fun sum():int =
        let var n:int in
          n = product(),
          while true do
            if accept('+') then n = n + product() else if accept('-') then n = n - product() else return n end end
          end
        end
      fun main():int =
        next = getchar(),
        while next != '.' do putint(sum()), newline(), accept('\0x0A') end,
        return 0
    stdin: |
      1+2*3
      (1+2)*3
      100/(2+3)/2-4
      2*(3+(4-1)*5)-40
      .
    stdout: |
      7
      9
      6
      -4
    exit: 0

  - name: program-big-factorial
    rule: run.program
    source: |
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      typ Big = <length:int, digits:[80]char>
      fun times(b:^Big, factor:int):void =
        let var i:int var carry:int in
          i = 0, carry = 0,
          while i < b^.length | carry > 0 do
            if i < b^.length then carry = carry + {b^.digits[i]:int} * factor end,
            b^.digits[i] = {carry % 10:char},
            carry = carry / 10, i = i + 1
          end,
          b^.length = i
        end
      fun main():int =
        let var b:Big var n:int in
          b.length = 1, b.digits[0] = '\0x01', n = 2,
          while n <= 40 do times(^b, n), n = n + 1 end,
          n = b.length,
          while n > 0 do n = n - 1, putchar({{b.digits[n]:int} + 48:char}) end,
          newline(),
          return b.length
        end
    stdout: "815915283247897734345611269596115894272000000000\n"
    exit: 48

  - name: program-life
    rule: run.program
    source: |
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      typ Board = [6][6]bool
      var boards:[2]Board
      var now:^Board
      var next:^Board
      fun each(f:(int, int):void):void =
        let var i:int in i = 0, while i < 36 do f(i / 6, i % 6), i = i + 1 end end
      fun clear(r:int, c:int):void = now^[r][c] = false
      fun evolve(r:int, c:int):void =
        let
          var n:int
          fun row(d:int):int = return at(d, 5) + at(d, 0) + at(d, 1)
          fun at(down:int, right:int):int = return {now^[(r + down) % 6][(c + right) % 6]:int}
        in
          n = row(5) + row(0) + row(1) - at(0, 0),
          next^[r][c] = n == 3 | n == 2 & now^[r][c]
        end
      fun draw(r:int, c:int):void =
        if now^[r][c] then putchar('#') else putchar('.') end,
        if c == 5 then newline() end
      fun main():int =
        let var round:int in
          now = ^boards[0], each(clear),
          now^[0][1] = true, now^[1][2] = true, now^[2][0] = true, now^[2][1] = true, now^[2][2] = true,
          round = 1,
          while round <= 6 do next = ^boards[round % 2], each(evolve), now = next, round = round + 1 end,
          each(draw),
          return 0
        end
    stdout: |
      ......
      ......
      ...#..
      .#.#..
      ..##..
      ......
    exit: 0

  - name: program-shortest-paths
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getint():int
      fun newline():void = putchar('\0x0A')
      typ Edge = <to:^Town, length:int, next:^Edge>
      typ Town = <distance:int, settled:bool, roads:^Edge>
      fun new(size:int):^Edge
      var towns:[7]Town
      fun nearest():^Town =
        let var best:^Town var i:int in
          best = null, i = 0,
          while i < 7 do
            if !towns[i].settled then
              if best == null then best = ^towns[i] end,
              if towns[i].distance < best^.distance then best = ^towns[i] end
            end,
            i = i + 1
          end,
          return best
        end
      fun main():int =
        let var i:int var t:^Town var e:^Edge in
          i = 0,
          while i < 7 do towns[i].distance = 999, towns[i].settled = false, towns[i].roads = null, i = i + 1 end,
          i = getint(),
          while i > 0 do
            t = ^towns[getint()], e = new(sizeof Edge),
            e^.to = ^towns[getint()], e^.length = getint(), e^.next = t^.roads, t^.roads = e,
            i = i - 1
          end,
          towns[0].distance = 0, t = nearest(),
          while t != null do
            t^.settled = true, e = t^.roads,
            while e != null do
              if t^.distance + e^.length < e^.to^.distance then e^.to^.distance = t^.distance + e^.length end,
              e = e^.next
            end,
            t = nearest()
          end,
          while i < 7 do putint(towns[i].distance), putchar(' '), i = i + 1 end,
          newline(),
          return 0
        end
    stdin: |
      10
      0 1 7
      0 2 9
      0 5 14
      1 2 10
      1 3 15
      2 3 11
      2 5 2
      3 4 6
      5 4 9
      4 6 1
    stdout: "0 7 9 20 20 11 21 \n"
    exit: 0

  - name: program-edit-distance
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      fun write(s:^char):void =
        while s^ != '\0x00' do putchar(s^), s = {{s:int} + 1:^char} end
      typ Text = [16]char
      fun length(s:^Text):int = let var n:int in n = 0, while s^[n] != '\0x00' do n = n + 1 end, return n end
      fun min(a:int, b:int):int = if a < b then return a end, return b
      fun distance(a:^Text, b:^Text):int =
        let var cost:[16][16]int var i:int var j:int in
          i = 0,
          while i <= length(a) do
            j = 0,
            while j <= length(b) do
              if i == 0 | j == 0 then
                cost[i][j] = i + j
              else
                cost[i][j] = min(min(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + {a^[i - 1] != b^[j - 1]:int})
              end,
              j = j + 1
            end,
            i = i + 1
          end,
          return cost[i - 1][j - 1]
        end
      fun report(a:^char, b:^char):void =
        write(a), write(" to "), write(b), write(": "), putint(distance({a:^Text}, {b:^Text})), newline()
      fun main():int = report("kitten", "sitting"), report("flaw", "lawn"), report("same", "same"), return 0
    stdout: |
      kitten to sitting: 3
      flaw to lawn: 2
      same to same: 0
    exit: 0

  - name: program-word-count
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun getchar():char
      fun newline():void = putchar('\0x0A')
      fun write(s:^char):void =
        while s^ != '\0x00' do putchar(s^), s = {{s:int} + 1:^char} end
      typ Entry = <word:[12]char, count:int, sameBucket:^Entry, later:^Entry>
      fun new(size:int):^Entry
      var buckets:[5]^Entry
      var first:^Entry
      var last:^^Entry
      fun equal(a:^Entry, b:^Entry):bool =
        let var i:int in
          i = 0,
          while a^.word[i] == b^.word[i] & a^.word[i] != '\0x00' do i = i + 1 end,
          return a^.word[i] == b^.word[i]
        end
      fun note(e:^Entry, hash:int):void =
        let var known:^Entry in
          known = buckets[hash],
          while known != null do
            if equal(known, e) then known^.count = known^.count + 1, e = null, known = null else known = known^.sameBucket end
          end,
          if e != null then
            e^.count = 1, e^.later = null, e^.sameBucket = buckets[hash], buckets[hash] = e,
            last^ = e, last = ^e^.later
          end
        end
      fun main():int =
        let var c:char var e:^Entry var n:int var hash:int in
          n = 0, while n < 5 do buckets[n] = null, n = n + 1 end,
          last = ^first, c = ' ',
          while c == ' ' do
            e = new(sizeof Entry), n = 0, hash = 0, c = getchar(),
            while c >= 'a' do e^.word[n] = c, hash = (hash * 31 + {c:int}) % 5, n = n + 1, c = getchar() end,
            e^.word[n] = '\0x00',
            note(e, hash)
          end,
          while first != null do write(^first^.word[0]), putchar('='), putint(first^.count), newline(), first = first^.later end,
          return 0
        end
    stdin: "the cat and the dog and the bird saw a cat\n"
    stdout: |
      the=3
      cat=2
      and=2
      dog=1
      bird=1
      saw=1
      a=1
    exit: 0

  - name: program-tagged-union
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      typ Term = <tag:char, as:{number:int, pair:<left:^Term, right:^Term>}>
      fun new(size:int):^Term
      fun make(tag:char):^Term = let var t:^Term in t = new(sizeof Term), t^.tag = tag, return t end
      fun number(n:int):^Term = let var t:^Term in t = make('n'), t^.as.number = n, return t end
      fun pair(tag:char, left:^Term, right:^Term):^Term =
        let var t:^Term in t = make(tag), t^.as.pair.left = left, t^.as.pair.right = right, return t end
      fun derive(t:^Term):^Term =
        let
          fun left():^Term = return t^.as.pair.left
          fun right():^Term = return t^.as.pair.right
        in
          if t^.tag == '+' then return pair('+', derive(left()), derive(right())) end,
          if t^.tag == '*' then return pair('+', pair('*', derive(left()), right()), pair('*', left(), derive(right()))) end,
          return number({t^.tag == 'x':int})
        end
      fun value(t:^Term, x:int):int =
        if t^.tag == 'n' then return t^.as.number end,
        if t^.tag == 'x' then return x end,
        if t^.tag == '+' then return value(t^.as.pair.left, x) + value(t^.as.pair.right, x) end,
        return value(t^.as.pair.left, x) * value(t^.as.pair.right, x)
      fun main():int =
        let var x:^Term var f:^Term var i:int in
          x = make('x'),
          f = pair('+', pair('*', x, pair('*', x, x)), pair('*', number(5), x)),
          i = 0,
          while i < 4 do putint(value(f, 4)), putchar(' '), f = derive(f), i = i + 1 end,
          newline(),
          return 0
        end
    stdout: "84 53 24 6 \n"
    exit: 0

  - name: program-stack-machine
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      typ Machine = <stack:[8]int, top:int, code:^[32]char, pc:int>
      var handlers:[128](^Machine):void
      fun push(m:^Machine, n:int):void = m^.stack[m^.top] = n, m^.top = m^.top + 1
      fun pop(m:^Machine):int = m^.top = m^.top - 1, return m^.stack[m^.top]
      fun digit(m:^Machine):void = push(m, {m^.code^[m^.pc]:int} - 48)
      fun times(m:^Machine):void = push(m, pop(m) * pop(m))
      fun minus(m:^Machine):void = push(m, -pop(m) + pop(m))
      fun copy(m:^Machine):void = push(m, m^.stack[m^.top - 1])
      fun print(m:^Machine):void = putint(pop(m)), putchar(' ')
      fun loop(m:^Machine):void = if pop(m) != 0 then m^.pc = 0 end
      fun main():int =
        let var m:Machine var c:int in
          c = 48, while c <= 57 do handlers[c] = digit, c = c + 1 end,
          handlers[{'*':int}] = times, handlers[{'-':int}] = minus, handlers[{'d':int}] = copy,
          handlers[{'.':int}] = print, handlers[{'?':int}] = loop,
          m.code = {"5dd*.1-d?":^[32]char}, m.top = 0, m.pc = 0,
          while m.code^[m.pc] != '\0x00' do handlers[{m.code^[m.pc]:int}](^m), m.pc = m.pc + 1 end,
          newline(),
          return m.top
        end
    stdout: "25 16 9 4 1 \n"
    exit: 1

  - name: program-hanoi
    rule: run.program
    source: |
      fun putint(n:int):void
      fun putchar(c:char):void
      fun newline():void = putchar('\0x0A')
      fun solve(discs:int):int =
        let
          var moves:int
          fun move(n:int, from:char, to:char, spare:char):void =
            let fun step():void = putint(n), putchar(':'), putchar(from), putchar(to), putchar(' '), moves = moves + 1
            in if n > 0 then move(n - 1, from, spare, to), step(), move(n - 1, spare, to, from) end end
        in
          moves = 0, move(discs, 'A', 'C', 'B'), newline(), return moves
        end
      fun main():int = return solve(4)
    stdout: "1:AB 2:AC 1:BC 3:AB 1:CA 2:CB 1:AB 4:AC 1:BC 2:BA 1:CA 3:BC 1:AB 2:AC 1:BC \n"
    exit: 15

  - name: program-roman-numerals
    rule: run.program
    source: |
      fun putchar(c:char):void
      fun getint():int
      fun newline():void = putchar('\0x0A')
      fun write(s:^char):void =
        while s^ != '\0x00' do putchar(s^), s = {{s:int} + 1:^char} end
      fun roman(n:int):void =
        let fun take(worth:int, letters:^char):void = while n >= worth do write(letters), n = n - worth end
        in
          take(1000, "M"), take(900, "CM"), take(500, "D"), take(400, "CD"), take(100, "C"), take(90, "XC"),
          take(50, "L"), take(40, "XL"), take(10, "X"), take(9, "IX"), take(5, "V"), take(4, "IV"), take(1, "I"),
          newline()
        end
      fun main():int =
        let var n:int in n = getint(), while n > 0 do roman(n), n = getint() end end,
        return 0
    stdin: "4 49 1994 2025 3888 0\n"
    stdout: |
      IV
      XLIX
      MCMXCIV
      MMXXV
      MMMDCCCLXXXVIII
    exit: 0
