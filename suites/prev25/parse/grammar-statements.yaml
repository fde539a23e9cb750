# Each expression and each statement in each place of a statement.
# No mistake is past the first statement: ANTLR may report one at the comma on the line above.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: prev25
phase: parse
cases:
  - name: grammar-operands-as-statements
    rule: syntax.statements
    hint: The valid program has each kind of operand as a statement between others. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f m:int, n:int):int = return m
      fun main():int =
        1,
        'k',
        "s",
        true,
        false,
        null,
        x,
        (x),
        {x:int},
        f(1, 2),
        a[1],
        p^,
        r.c,
        +x,
        -x,
        !b,
        ^x,
        return 0
    error: {line: 6}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        1,
        'k',
        "s",
        true,
        false,
        null,
        x,
        (x),
        {x:int},
        f(1, 2),
        a[1],
        p^,
        r.c,
        +x,
        -x,
        !b,
        ^x,
        return 0

  - name: grammar-sizes-as-statements
    rule: syntax.statements
    hint: The valid program has sizeof and each way to end a type as a statement between others. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun ():int =
        sizeof int,
        sizeof char,
        sizeof bool,
        sizeof void,
        sizeof T,
        sizeof <c:int>,
        sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        sizeof int,
        sizeof char,
        sizeof bool,
        sizeof void,
        sizeof T,
        sizeof <c:int>,
        sizeof {c:int},
        return 0

  - name: grammar-operators-as-statements
    rule: syntax.statements
    hint: The valid program has each binary operator as a statement between others. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        x *,
        x / 2,
        x % 2,
        x + 2,
        x - 2,
        x == 2,
        x != 2,
        x < 2,
        x > 2,
        x <= 2,
        x >= 2,
        b & b,
        b | b,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        x * 2,
        x / 2,
        x % 2,
        x + 2,
        x - 2,
        x == 2,
        x != 2,
        x < 2,
        x > 2,
        x <= 2,
        x >= 2,
        b & b,
        b | b,
        return 0

  - name: grammar-operands-around-assignment
    rule: syntax.statements
    hint: The valid program has each kind of operand on both sides of an assignment. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        1 = 1,
        'k' = 'k',
        "s" = "s",
        true = true,
        false = false,
        null = null,
        x = x,
        (x) = (x),
        {x:int} = {x:int},
        f(1, 2) = f(1, 2),
        a[1] = a[1],
        p^ = p^,
        r.c = r.c,
        +x = +x,
        -x = -x,
        !b = !b,
        ^x = ^x,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        1 = 1,
        'k' = 'k',
        "s" = "s",
        true = true,
        false = false,
        null = null,
        x = x,
        (x) = (x),
        {x:int} = {x:int},
        f(1, 2) = f(1, 2),
        a[1] = a[1],
        p^ = p^,
        r.c = r.c,
        +x = +x,
        -x = -x,
        !b = !b,
        ^x = ^x,
        return 0

  - name: grammar-sizes-around-assignment
    rule: syntax.statements
    hint: The valid program has sizeof and each way to end a type on both sides of an assignment. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main(:int =
        sizeof int = sizeof int,
        sizeof char = sizeof char,
        sizeof bool = sizeof bool,
        sizeof void = sizeof void,
        sizeof T = sizeof T,
        sizeof <c:int> = sizeof <c:int>,
        sizeof {c:int} = sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        sizeof int = sizeof int,
        sizeof char = sizeof char,
        sizeof bool = sizeof bool,
        sizeof void = sizeof void,
        sizeof T = sizeof T,
        sizeof <c:int> = sizeof <c:int>,
        sizeof {c:int} = sizeof {c:int},
        return 0

  - name: grammar-operators-around-assignment
    rule: syntax.statements
    hint: The valid program has each binary operator on both sides of an assignment. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        x * 2 = x *,
        x / 2 = x / 2,
        x % 2 = x % 2,
        x + 2 = x + 2,
        x - 2 = x - 2,
        x == 2 = x == 2,
        x != 2 = x != 2,
        x < 2 = x < 2,
        x > 2 = x > 2,
        x <= 2 = x <= 2,
        x >= 2 = x >= 2,
        b & b = b & b,
        b | b = b | b,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        x * 2 = x * 2,
        x / 2 = x / 2,
        x % 2 = x % 2,
        x + 2 = x + 2,
        x - 2 = x - 2,
        x == 2 = x == 2,
        x != 2 = x != 2,
        x < 2 = x < 2,
        x > 2 = x > 2,
        x <= 2 = x <= 2,
        x >= 2 = x >= 2,
        b & b = b & b,
        b | b = b | b,
        return 0

  - name: grammar-operands-returned
    rule: syntax.statements
    hint: The valid program has each kind of operand after return. Types are not for the parser to check.
    points: 0.25
    source: |
      var :int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        return 1,
        return 'k',
        return "s",
        return true,
        return false,
        return null,
        return x,
        return (x),
        return {x:int},
        return f(1, 2),
        return a[1],
        return p^,
        return r.c,
        return +x,
        return -x,
        return !b,
        return ^x,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        return 1,
        return 'k',
        return "s",
        return true,
        return false,
        return null,
        return x,
        return (x),
        return {x:int},
        return f(1, 2),
        return a[1],
        return p^,
        return r.c,
        return +x,
        return -x,
        return !b,
        return ^x,
        return 0

  - name: grammar-sizes-returned
    rule: syntax.statements
    hint: The valid program has sizeof and each way to end a type after return. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main ):int =
        return sizeof int,
        return sizeof char,
        return sizeof bool,
        return sizeof void,
        return sizeof T,
        return sizeof <c:int>,
        return sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        return sizeof int,
        return sizeof char,
        return sizeof bool,
        return sizeof void,
        return sizeof T,
        return sizeof <c:int>,
        return sizeof {c:int},
        return 0

  - name: grammar-operators-returned
    rule: syntax.statements
    hint: The valid program has each binary operator after return. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun ():int =
        return x * 2,
        return x / 2,
        return x % 2,
        return x + 2,
        return x - 2,
        return x == 2,
        return x != 2,
        return x < 2,
        return x > 2,
        return x <= 2,
        return x >= 2,
        return b & b,
        return b | b,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        return x * 2,
        return x / 2,
        return x % 2,
        return x + 2,
        return x - 2,
        return x == 2,
        return x != 2,
        return x < 2,
        return x > 2,
        return x <= 2,
        return x >= 2,
        return b & b,
        return b | b,
        return 0

  - name: grammar-operands-in-if-condition
    rule: syntax.if
    hint: The valid program has each kind of operand as the condition of an if. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        if 1 0 end,
        if 'k' then 0 end,
        if "s" then 0 end,
        if true then 0 end,
        if false then 0 end,
        if null then 0 end,
        if x then 0 end,
        if (x) then 0 end,
        if {x:int} then 0 end,
        if f(1, 2) then 0 end,
        if a[1] then 0 end,
        if p^ then 0 end,
        if r.c then 0 end,
        if +x then 0 end,
        if -x then 0 end,
        if !b then 0 end,
        if ^x then 0 end,
        return 0
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        if 1 then 0 end,
        if 'k' then 0 end,
        if "s" then 0 end,
        if true then 0 end,
        if false then 0 end,
        if null then 0 end,
        if x then 0 end,
        if (x) then 0 end,
        if {x:int} then 0 end,
        if f(1, 2) then 0 end,
        if a[1] then 0 end,
        if p^ then 0 end,
        if r.c then 0 end,
        if +x then 0 end,
        if -x then 0 end,
        if !b then 0 end,
        if ^x then 0 end,
        return 0

  - name: grammar-sizes-in-if-condition
    rule: syntax.if
    hint: The valid program has sizeof and each way to end a type as the condition of an if. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main():int =
        if sizeof int 0 end,
        if sizeof char then 0 end,
        if sizeof bool then 0 end,
        if sizeof void then 0 end,
        if sizeof T then 0 end,
        if sizeof <c:int> then 0 end,
        if sizeof {c:int} then 0 end,
        return 0
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int =
        if sizeof int then 0 end,
        if sizeof char then 0 end,
        if sizeof bool then 0 end,
        if sizeof void then 0 end,
        if sizeof T then 0 end,
        if sizeof <c:int> then 0 end,
        if sizeof {c:int} then 0 end,
        return 0

  - name: grammar-operators-in-if-condition
    rule: syntax.if
    hint: The valid program has each binary operator as the condition of an if. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        if x * 2 0 end,
        if x / 2 then 0 end,
        if x % 2 then 0 end,
        if x + 2 then 0 end,
        if x - 2 then 0 end,
        if x == 2 then 0 end,
        if x != 2 then 0 end,
        if x < 2 then 0 end,
        if x > 2 then 0 end,
        if x <= 2 then 0 end,
        if x >= 2 then 0 end,
        if b & b then 0 end,
        if b | b then 0 end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        if x * 2 then 0 end,
        if x / 2 then 0 end,
        if x % 2 then 0 end,
        if x + 2 then 0 end,
        if x - 2 then 0 end,
        if x == 2 then 0 end,
        if x != 2 then 0 end,
        if x < 2 then 0 end,
        if x > 2 then 0 end,
        if x <= 2 then 0 end,
        if x >= 2 then 0 end,
        if b & b then 0 end,
        if b | b then 0 end,
        return 0

  - name: grammar-operands-after-then
    rule: syntax.if
    hint: The valid program has each kind of operand between then and end. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        if b 1 end,
        if b then 'k' end,
        if b then "s" end,
        if b then true end,
        if b then false end,
        if b then null end,
        if b then x end,
        if b then (x) end,
        if b then {x:int} end,
        if b then f(1, 2) end,
        if b then a[1] end,
        if b then p^ end,
        if b then r.c end,
        if b then +x end,
        if b then -x end,
        if b then !b end,
        if b then ^x end,
        return 0
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        if b then 1 end,
        if b then 'k' end,
        if b then "s" end,
        if b then true end,
        if b then false end,
        if b then null end,
        if b then x end,
        if b then (x) end,
        if b then {x:int} end,
        if b then f(1, 2) end,
        if b then a[1] end,
        if b then p^ end,
        if b then r.c end,
        if b then +x end,
        if b then -x end,
        if b then !b end,
        if b then ^x end,
        return 0

  - name: grammar-sizes-after-then
    rule: syntax.if
    hint: The valid program has sizeof and each way to end a type between then and end. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      var b:bool
      fun main():int =
        if b sizeof int end,
        if b then sizeof char end,
        if b then sizeof bool end,
        if b then sizeof void end,
        if b then sizeof T end,
        if b then sizeof <c:int> end,
        if b then sizeof {c:int} end,
        return 0
    error: {line: 4}
    twin: |
      typ T = int
      var b:bool
      fun main():int =
        if b then sizeof int end,
        if b then sizeof char end,
        if b then sizeof bool end,
        if b then sizeof void end,
        if b then sizeof T end,
        if b then sizeof <c:int> end,
        if b then sizeof {c:int} end,
        return 0

  - name: grammar-operators-after-then
    rule: syntax.if
    hint: The valid program has each binary operator between then and end. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        if b x * 2 end,
        if b then x / 2 end,
        if b then x % 2 end,
        if b then x + 2 end,
        if b then x - 2 end,
        if b then x == 2 end,
        if b then x != 2 end,
        if b then x < 2 end,
        if b then x > 2 end,
        if b then x <= 2 end,
        if b then x >= 2 end,
        if b then b & b end,
        if b then b | b end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        if b then x * 2 end,
        if b then x / 2 end,
        if b then x % 2 end,
        if b then x + 2 end,
        if b then x - 2 end,
        if b then x == 2 end,
        if b then x != 2 end,
        if b then x < 2 end,
        if b then x > 2 end,
        if b then x <= 2 end,
        if b then x >= 2 end,
        if b then b & b end,
        if b then b | b end,
        return 0

  - name: grammar-operands-around-else
    rule: syntax.if
    hint: The valid program has each kind of operand before and after else. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        if b 1 else 1 end,
        if b then 'k' else 'k' end,
        if b then "s" else "s" end,
        if b then true else true end,
        if b then false else false end,
        if b then null else null end,
        if b then x else x end,
        if b then (x) else (x) end,
        if b then {x:int} else {x:int} end,
        if b then f(1, 2) else f(1, 2) end,
        if b then a[1] else a[1] end,
        if b then p^ else p^ end,
        if b then r.c else r.c end,
        if b then +x else +x end,
        if b then -x else -x end,
        if b then !b else !b end,
        if b then ^x else ^x end,
        return 0
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        if b then 1 else 1 end,
        if b then 'k' else 'k' end,
        if b then "s" else "s" end,
        if b then true else true end,
        if b then false else false end,
        if b then null else null end,
        if b then x else x end,
        if b then (x) else (x) end,
        if b then {x:int} else {x:int} end,
        if b then f(1, 2) else f(1, 2) end,
        if b then a[1] else a[1] end,
        if b then p^ else p^ end,
        if b then r.c else r.c end,
        if b then +x else +x end,
        if b then -x else -x end,
        if b then !b else !b end,
        if b then ^x else ^x end,
        return 0

  - name: grammar-sizes-around-else
    rule: syntax.if
    hint: The valid program has sizeof and each way to end a type before and after else. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      var b:bool
      fun main():int =
        if b sizeof int else sizeof int end,
        if b then sizeof char else sizeof char end,
        if b then sizeof bool else sizeof bool end,
        if b then sizeof void else sizeof void end,
        if b then sizeof T else sizeof T end,
        if b then sizeof <c:int> else sizeof <c:int> end,
        if b then sizeof {c:int} else sizeof {c:int} end,
        return 0
    error: {line: 4}
    twin: |
      typ T = int
      var b:bool
      fun main():int =
        if b then sizeof int else sizeof int end,
        if b then sizeof char else sizeof char end,
        if b then sizeof bool else sizeof bool end,
        if b then sizeof void else sizeof void end,
        if b then sizeof T else sizeof T end,
        if b then sizeof <c:int> else sizeof <c:int> end,
        if b then sizeof {c:int} else sizeof {c:int} end,
        return 0

  - name: grammar-operators-around-else
    rule: syntax.if
    hint: The valid program has each binary operator before and after else. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        if b x * 2 else x * 2 end,
        if b then x / 2 else x / 2 end,
        if b then x % 2 else x % 2 end,
        if b then x + 2 else x + 2 end,
        if b then x - 2 else x - 2 end,
        if b then x == 2 else x == 2 end,
        if b then x != 2 else x != 2 end,
        if b then x < 2 else x < 2 end,
        if b then x > 2 else x > 2 end,
        if b then x <= 2 else x <= 2 end,
        if b then x >= 2 else x >= 2 end,
        if b then b & b else b & b end,
        if b then b | b else b | b end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        if b then x * 2 else x * 2 end,
        if b then x / 2 else x / 2 end,
        if b then x % 2 else x % 2 end,
        if b then x + 2 else x + 2 end,
        if b then x - 2 else x - 2 end,
        if b then x == 2 else x == 2 end,
        if b then x != 2 else x != 2 end,
        if b then x < 2 else x < 2 end,
        if b then x > 2 else x > 2 end,
        if b then x <= 2 else x <= 2 end,
        if b then x >= 2 else x >= 2 end,
        if b then b & b else b & b end,
        if b then b | b else b | b end,
        return 0

  - name: grammar-operands-in-while-condition
    rule: syntax.while
    hint: The valid program has each kind of operand as the condition of a while. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        while 1 0 end,
        while 'k' do 0 end,
        while "s" do 0 end,
        while true do 0 end,
        while false do 0 end,
        while null do 0 end,
        while x do 0 end,
        while (x) do 0 end,
        while {x:int} do 0 end,
        while f(1, 2) do 0 end,
        while a[1] do 0 end,
        while p^ do 0 end,
        while r.c do 0 end,
        while +x do 0 end,
        while -x do 0 end,
        while !b do 0 end,
        while ^x do 0 end,
        return 0
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        while 1 do 0 end,
        while 'k' do 0 end,
        while "s" do 0 end,
        while true do 0 end,
        while false do 0 end,
        while null do 0 end,
        while x do 0 end,
        while (x) do 0 end,
        while {x:int} do 0 end,
        while f(1, 2) do 0 end,
        while a[1] do 0 end,
        while p^ do 0 end,
        while r.c do 0 end,
        while +x do 0 end,
        while -x do 0 end,
        while !b do 0 end,
        while ^x do 0 end,
        return 0

  - name: grammar-sizes-in-while-condition
    rule: syntax.while
    hint: The valid program has sizeof and each way to end a type as the condition of a while. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main():int =
        while sizeof int 0 end,
        while sizeof char do 0 end,
        while sizeof bool do 0 end,
        while sizeof void do 0 end,
        while sizeof T do 0 end,
        while sizeof <c:int> do 0 end,
        while sizeof {c:int} do 0 end,
        return 0
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int =
        while sizeof int do 0 end,
        while sizeof char do 0 end,
        while sizeof bool do 0 end,
        while sizeof void do 0 end,
        while sizeof T do 0 end,
        while sizeof <c:int> do 0 end,
        while sizeof {c:int} do 0 end,
        return 0

  - name: grammar-operators-in-while-condition
    rule: syntax.while
    hint: The valid program has each binary operator as the condition of a while. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        while x * 2 0 end,
        while x / 2 do 0 end,
        while x % 2 do 0 end,
        while x + 2 do 0 end,
        while x - 2 do 0 end,
        while x == 2 do 0 end,
        while x != 2 do 0 end,
        while x < 2 do 0 end,
        while x > 2 do 0 end,
        while x <= 2 do 0 end,
        while x >= 2 do 0 end,
        while b & b do 0 end,
        while b | b do 0 end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        while x * 2 do 0 end,
        while x / 2 do 0 end,
        while x % 2 do 0 end,
        while x + 2 do 0 end,
        while x - 2 do 0 end,
        while x == 2 do 0 end,
        while x != 2 do 0 end,
        while x < 2 do 0 end,
        while x > 2 do 0 end,
        while x <= 2 do 0 end,
        while x >= 2 do 0 end,
        while b & b do 0 end,
        while b | b do 0 end,
        return 0

  - name: grammar-operands-after-do
    rule: syntax.while
    hint: The valid program has each kind of operand as the body of a while. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        while b 1 end,
        while b do 'k' end,
        while b do "s" end,
        while b do true end,
        while b do false end,
        while b do null end,
        while b do x end,
        while b do (x) end,
        while b do {x:int} end,
        while b do f(1, 2) end,
        while b do a[1] end,
        while b do p^ end,
        while b do r.c end,
        while b do +x end,
        while b do -x end,
        while b do !b end,
        while b do ^x end,
        return 0
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        while b do 1 end,
        while b do 'k' end,
        while b do "s" end,
        while b do true end,
        while b do false end,
        while b do null end,
        while b do x end,
        while b do (x) end,
        while b do {x:int} end,
        while b do f(1, 2) end,
        while b do a[1] end,
        while b do p^ end,
        while b do r.c end,
        while b do +x end,
        while b do -x end,
        while b do !b end,
        while b do ^x end,
        return 0

  - name: grammar-sizes-after-do
    rule: syntax.while
    hint: The valid program has sizeof and each way to end a type as the body of a while. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      var b:bool
      fun main():int =
        while b sizeof int end,
        while b do sizeof char end,
        while b do sizeof bool end,
        while b do sizeof void end,
        while b do sizeof T end,
        while b do sizeof <c:int> end,
        while b do sizeof {c:int} end,
        return 0
    error: {line: 4}
    twin: |
      typ T = int
      var b:bool
      fun main():int =
        while b do sizeof int end,
        while b do sizeof char end,
        while b do sizeof bool end,
        while b do sizeof void end,
        while b do sizeof T end,
        while b do sizeof <c:int> end,
        while b do sizeof {c:int} end,
        return 0

  - name: grammar-operators-after-do
    rule: syntax.while
    hint: The valid program has each binary operator as the body of a while. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        while b x * 2 end,
        while b do x / 2 end,
        while b do x % 2 end,
        while b do x + 2 end,
        while b do x - 2 end,
        while b do x == 2 end,
        while b do x != 2 end,
        while b do x < 2 end,
        while b do x > 2 end,
        while b do x <= 2 end,
        while b do x >= 2 end,
        while b do b & b end,
        while b do b | b end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        while b do x * 2 end,
        while b do x / 2 end,
        while b do x % 2 end,
        while b do x + 2 end,
        while b do x - 2 end,
        while b do x == 2 end,
        while b do x != 2 end,
        while b do x < 2 end,
        while b do x > 2 end,
        while b do x <= 2 end,
        while b do x >= 2 end,
        while b do b & b end,
        while b do b | b end,
        return 0

  - name: grammar-operands-after-in
    rule: syntax.let
    hint: The valid program has each kind of operand as the body of a let. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        let var y:int 1 end,
        let var y:int in 'k' end,
        let var y:int in "s" end,
        let var y:int in true end,
        let var y:int in false end,
        let var y:int in null end,
        let var y:int in x end,
        let var y:int in (x) end,
        let var y:int in {x:int} end,
        let var y:int in f(1, 2) end,
        let var y:int in a[1] end,
        let var y:int in p^ end,
        let var y:int in r.c end,
        let var y:int in +x end,
        let var y:int in -x end,
        let var y:int in !b end,
        let var y:int in ^x end,
        return 0
    error: {line: 8}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        let var y:int in 1 end,
        let var y:int in 'k' end,
        let var y:int in "s" end,
        let var y:int in true end,
        let var y:int in false end,
        let var y:int in null end,
        let var y:int in x end,
        let var y:int in (x) end,
        let var y:int in {x:int} end,
        let var y:int in f(1, 2) end,
        let var y:int in a[1] end,
        let var y:int in p^ end,
        let var y:int in r.c end,
        let var y:int in +x end,
        let var y:int in -x end,
        let var y:int in !b end,
        let var y:int in ^x end,
        return 0

  - name: grammar-sizes-after-in
    rule: syntax.let
    hint: The valid program has sizeof and each way to end a type as the body of a let. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main():int =
        let var y:int sizeof int end,
        let var y:int in sizeof char end,
        let var y:int in sizeof bool end,
        let var y:int in sizeof void end,
        let var y:int in sizeof T end,
        let var y:int in sizeof <c:int> end,
        let var y:int in sizeof {c:int} end,
        return 0
    error: {line: 3}
    twin: |
      typ T = int
      fun main():int =
        let var y:int in sizeof int end,
        let var y:int in sizeof char end,
        let var y:int in sizeof bool end,
        let var y:int in sizeof void end,
        let var y:int in sizeof T end,
        let var y:int in sizeof <c:int> end,
        let var y:int in sizeof {c:int} end,
        return 0

  - name: grammar-operators-after-in
    rule: syntax.let
    hint: The valid program has each binary operator as the body of a let. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        let var y:int x * 2 end,
        let var y:int in x / 2 end,
        let var y:int in x % 2 end,
        let var y:int in x + 2 end,
        let var y:int in x - 2 end,
        let var y:int in x == 2 end,
        let var y:int in x != 2 end,
        let var y:int in x < 2 end,
        let var y:int in x > 2 end,
        let var y:int in x <= 2 end,
        let var y:int in x >= 2 end,
        let var y:int in b & b end,
        let var y:int in b | b end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        let var y:int in x * 2 end,
        let var y:int in x / 2 end,
        let var y:int in x % 2 end,
        let var y:int in x + 2 end,
        let var y:int in x - 2 end,
        let var y:int in x == 2 end,
        let var y:int in x != 2 end,
        let var y:int in x < 2 end,
        let var y:int in x > 2 end,
        let var y:int in x <= 2 end,
        let var y:int in x >= 2 end,
        let var y:int in b & b end,
        let var y:int in b | b end,
        return 0

  - name: grammar-statements-in-a-row
    rule: syntax.statements
    hint: The valid program has each kind of statement after a comma and before one.
    points: 0.25
    source: |
      var x int
      var b:bool
      fun main():int =
        x = 1, x = 1,
        return 1, return 1,
        if b then 1 end, if b then 1 end,
        if b then 1 else 2 end, if b then 1 else 2 end,
        while b do 1 end, while b do 1 end,
        let var y:int in 1 end, let var y:int in 1 end,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        x = 1, x = 1,
        return 1, return 1,
        if b then 1 end, if b then 1 end,
        if b then 1 else 2 end, if b then 1 else 2 end,
        while b do 1 end, while b do 1 end,
        let var y:int in 1 end, let var y:int in 1 end,
        return 0

  - name: grammar-statements-after-then
    rule: syntax.if
    hint: The valid program has each kind of statement between then and end, and lists of two, three and four.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        if b x = 1 end,
        if b then return 1 end,
        if b then if b then 1 end end,
        if b then if b then 1 else 2 end end,
        if b then while b do 1 end end,
        if b then let var y:int in 1 end end,
        if b then 1, 2 end,
        if b then 1, 2, 3 end,
        if b then 1, 2, 3, 4 end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        if b then x = 1 end,
        if b then return 1 end,
        if b then if b then 1 end end,
        if b then if b then 1 else 2 end end,
        if b then while b do 1 end end,
        if b then let var y:int in 1 end end,
        if b then 1, 2 end,
        if b then 1, 2, 3 end,
        if b then 1, 2, 3, 4 end,
        return 0

  - name: grammar-statements-before-else
    rule: syntax.if
    hint: The valid program has each kind of statement between then and else, and lists of two, three and four.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        if b x = 1 else 0 end,
        if b then return 1 else 0 end,
        if b then if b then 1 end else 0 end,
        if b then if b then 1 else 2 end else 0 end,
        if b then while b do 1 end else 0 end,
        if b then let var y:int in 1 end else 0 end,
        if b then 1, 2 else 0 end,
        if b then 1, 2, 3 else 0 end,
        if b then 1, 2, 3, 4 else 0 end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        if b then x = 1 else 0 end,
        if b then return 1 else 0 end,
        if b then if b then 1 end else 0 end,
        if b then if b then 1 else 2 end else 0 end,
        if b then while b do 1 end else 0 end,
        if b then let var y:int in 1 end else 0 end,
        if b then 1, 2 else 0 end,
        if b then 1, 2, 3 else 0 end,
        if b then 1, 2, 3, 4 else 0 end,
        return 0

  - name: grammar-statements-after-else
    rule: syntax.if
    hint: The valid program has each kind of statement between else and end, and lists of two, three and four.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        if b 0 else x = 1 end,
        if b then 0 else return 1 end,
        if b then 0 else if b then 1 end end,
        if b then 0 else if b then 1 else 2 end end,
        if b then 0 else while b do 1 end end,
        if b then 0 else let var y:int in 1 end end,
        if b then 0 else 1, 2 end,
        if b then 0 else 1, 2, 3 end,
        if b then 0 else 1, 2, 3, 4 end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        if b then 0 else x = 1 end,
        if b then 0 else return 1 end,
        if b then 0 else if b then 1 end end,
        if b then 0 else if b then 1 else 2 end end,
        if b then 0 else while b do 1 end end,
        if b then 0 else let var y:int in 1 end end,
        if b then 0 else 1, 2 end,
        if b then 0 else 1, 2, 3 end,
        if b then 0 else 1, 2, 3, 4 end,
        return 0

  - name: grammar-statements-after-do
    rule: syntax.while
    hint: The valid program has each kind of statement as the body of a while, and lists of two, three and four.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        while b x = 1 end,
        while b do return 1 end,
        while b do if b then 1 end end,
        while b do if b then 1 else 2 end end,
        while b do while b do 1 end end,
        while b do let var y:int in 1 end end,
        while b do 1, 2 end,
        while b do 1, 2, 3 end,
        while b do 1, 2, 3, 4 end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        while b do x = 1 end,
        while b do return 1 end,
        while b do if b then 1 end end,
        while b do if b then 1 else 2 end end,
        while b do while b do 1 end end,
        while b do let var y:int in 1 end end,
        while b do 1, 2 end,
        while b do 1, 2, 3 end,
        while b do 1, 2, 3, 4 end,
        return 0

  - name: grammar-statements-after-in
    rule: syntax.let
    hint: The valid program has each kind of statement as the body of a let, and lists of two, three and four.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        let var z:int x = 1 end,
        let var z:int in return 1 end,
        let var z:int in if b then 1 end end,
        let var z:int in if b then 1 else 2 end end,
        let var z:int in while b do 1 end end,
        let var z:int in let var y:int in 1 end end,
        let var z:int in 1, 2 end,
        let var z:int in 1, 2, 3 end,
        let var z:int in 1, 2, 3, 4 end,
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        let var z:int in x = 1 end,
        let var z:int in return 1 end,
        let var z:int in if b then 1 end end,
        let var z:int in if b then 1 else 2 end end,
        let var z:int in while b do 1 end end,
        let var z:int in let var y:int in 1 end end,
        let var z:int in 1, 2 end,
        let var z:int in 1, 2, 3 end,
        let var z:int in 1, 2, 3, 4 end,
        return 0

  - name: grammar-empty-branches
    rule: syntax.if
    hint: The valid program has an if with no statements after then, after else, or after both.
    points: 0.25
    source: |
      var b:bool
      fun main():int =
        if b end,
        if b then else 1 end,
        if b then 1 else end,
        if b then else end,
        return 0
    error: {line: 3}
    twin: |
      var b:bool
      fun main():int =
        if b then end,
        if b then else 1 end,
        if b then 1 else end,
        if b then else end,
        return 0

  - name: grammar-empty-loop
    rule: syntax.while
    hint: The valid program has a while with no statements.
    points: 0.25
    source: |
      var b:bool
      fun main():int =
        while b end,
        return 0
    error: {line: 3}
    twin: |
      var b:bool
      fun main():int =
        while b do end,
        return 0
