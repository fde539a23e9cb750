# Each expression and each statement in each place of a statement.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: pins24
phase: parse
cases:
  - name: grammar-operands-as-statements
    rule: syntax.statements
    hint: The valid program has each kind of operand as a statement between others.
    points: 0.5
    source: |
      var x = 1
      fun (a, b) = a
      fun main() =
        1,
        'a',
        "s",
        x,
        f(1, 2),
        (x),
        x^,
        !x,
        +x,
        -x,
        ^x,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        1,
        'a',
        "s",
        x,
        f(1, 2),
        (x),
        x^,
        !x,
        +x,
        -x,
        ^x,
        0

  - name: grammar-operators-as-statements
    rule: syntax.statements
    hint: The valid program has each binary operator as a statement between others.
    points: 0.5
    source: |
      var x = 1
      fun main() =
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
        x && 2,
        x || 2,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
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
        x && 2,
        x || 2,
        0

  - name: grammar-operands-assigned
    rule: syntax.assignment
    hint: The valid program has each kind of operand on the right of an assignment.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b = a
      fun main() =
        x = 1,
        x = 'a',
        x = "s",
        x = x,
        x = f(1, 2),
        x = (x),
        x = x^,
        x = !x,
        x = +x,
        x = -x,
        x = ^x,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = 1,
        x = 'a',
        x = "s",
        x = x,
        x = f(1, 2),
        x = (x),
        x = x^,
        x = !x,
        x = +x,
        x = -x,
        x = ^x,
        0

  - name: grammar-operators-assigned
    rule: syntax.assignment
    hint: The valid program has each binary operator on the right of an assignment.
    points: 0.5
    source: |
      var = 1
      fun main() =
        x = x * 2,
        x = x / 2,
        x = x % 2,
        x = x + 2,
        x = x - 2,
        x = x == 2,
        x = x != 2,
        x = x < 2,
        x = x > 2,
        x = x <= 2,
        x = x >= 2,
        x = x && 2,
        x = x || 2,
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun main() =
        x = x * 2,
        x = x / 2,
        x = x % 2,
        x = x + 2,
        x = x - 2,
        x = x == 2,
        x = x != 2,
        x = x < 2,
        x = x > 2,
        x = x <= 2,
        x = x >= 2,
        x = x && 2,
        x = x || 2,
        0

  - name: grammar-operands-in-if-condition
    rule: syntax.if
    hint: The valid program has each kind of operand as the condition of an if.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        if 1 0 end,
        if 'a' then 0 end,
        if "s" then 0 end,
        if x then 0 end,
        if f(1, 2) then 0 end,
        if (x) then 0 end,
        if x^ then 0 end,
        if !x then 0 end,
        if +x then 0 end,
        if -x then 0 end,
        if ^x then 0 end,
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        if 1 then 0 end,
        if 'a' then 0 end,
        if "s" then 0 end,
        if x then 0 end,
        if f(1, 2) then 0 end,
        if (x) then 0 end,
        if x^ then 0 end,
        if !x then 0 end,
        if +x then 0 end,
        if -x then 0 end,
        if ^x then 0 end,
        0

  - name: grammar-operators-in-if-condition
    rule: syntax.if
    hint: The valid program has each binary operator as the condition of an if.
    points: 0.5
    source: |
      var x = 1
      fun main() =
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
        if x && 2 then 0 end,
        if x || 2 then 0 end,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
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
        if x && 2 then 0 end,
        if x || 2 then 0 end,
        0

  - name: grammar-operands-after-then
    rule: syntax.if
    hint: The valid program has each kind of operand between then and end.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        if x then 1 end,
        if x then 'a' end,
        if x then "s" end,
        if x then x end,
        if x then f(1, 2 end,
        if x then (x) end,
        if x then x^ end,
        if x then !x end,
        if x then +x end,
        if x then -x end,
        if x then ^x end,
        0
    error: {line: 8}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        if x then 1 end,
        if x then 'a' end,
        if x then "s" end,
        if x then x end,
        if x then f(1, 2) end,
        if x then (x) end,
        if x then x^ end,
        if x then !x end,
        if x then +x end,
        if x then -x end,
        if x then ^x end,
        0

  - name: grammar-operators-after-then
    rule: syntax.if
    hint: The valid program has each binary operator between then and end.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        if x x * 2 end,
        if x then x / 2 end,
        if x then x % 2 end,
        if x then x + 2 end,
        if x then x - 2 end,
        if x then x == 2 end,
        if x then x != 2 end,
        if x then x < 2 end,
        if x then x > 2 end,
        if x then x <= 2 end,
        if x then x >= 2 end,
        if x then x && 2 end,
        if x then x || 2 end,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
        if x then x * 2 end,
        if x then x / 2 end,
        if x then x % 2 end,
        if x then x + 2 end,
        if x then x - 2 end,
        if x then x == 2 end,
        if x then x != 2 end,
        if x then x < 2 end,
        if x then x > 2 end,
        if x then x <= 2 end,
        if x then x >= 2 end,
        if x then x && 2 end,
        if x then x || 2 end,
        0

  - name: grammar-operands-around-else
    rule: syntax.else
    hint: The valid program has each kind of operand before and after else.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        if x then 1 else 1 end,
        if x then 'a' else 'a' end,
        if x then "s" else "s" end,
        if x then x else x end,
        if x then f(1, 2) else f(1, 2 end,
        if x then (x) else (x) end,
        if x then x^ else x^ end,
        if x then !x else !x end,
        if x then +x else +x end,
        if x then -x else -x end,
        if x then ^x else ^x end,
        0
    error: {line: 8}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        if x then 1 else 1 end,
        if x then 'a' else 'a' end,
        if x then "s" else "s" end,
        if x then x else x end,
        if x then f(1, 2) else f(1, 2) end,
        if x then (x) else (x) end,
        if x then x^ else x^ end,
        if x then !x else !x end,
        if x then +x else +x end,
        if x then -x else -x end,
        if x then ^x else ^x end,
        0

  - name: grammar-operators-around-else
    rule: syntax.else
    hint: The valid program has each binary operator before and after else.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        if x x * 2 else x * 2 end,
        if x then x / 2 else x / 2 end,
        if x then x % 2 else x % 2 end,
        if x then x + 2 else x + 2 end,
        if x then x - 2 else x - 2 end,
        if x then x == 2 else x == 2 end,
        if x then x != 2 else x != 2 end,
        if x then x < 2 else x < 2 end,
        if x then x > 2 else x > 2 end,
        if x then x <= 2 else x <= 2 end,
        if x then x >= 2 else x >= 2 end,
        if x then x && 2 else x && 2 end,
        if x then x || 2 else x || 2 end,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
        if x then x * 2 else x * 2 end,
        if x then x / 2 else x / 2 end,
        if x then x % 2 else x % 2 end,
        if x then x + 2 else x + 2 end,
        if x then x - 2 else x - 2 end,
        if x then x == 2 else x == 2 end,
        if x then x != 2 else x != 2 end,
        if x then x < 2 else x < 2 end,
        if x then x > 2 else x > 2 end,
        if x then x <= 2 else x <= 2 end,
        if x then x >= 2 else x >= 2 end,
        if x then x && 2 else x && 2 end,
        if x then x || 2 else x || 2 end,
        0

  - name: grammar-operands-in-while-condition
    rule: syntax.while
    hint: The valid program has each kind of operand as the condition of a while.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        while 1 0 end,
        while 'a' do 0 end,
        while "s" do 0 end,
        while x do 0 end,
        while f(1, 2) do 0 end,
        while (x) do 0 end,
        while x^ do 0 end,
        while !x do 0 end,
        while +x do 0 end,
        while -x do 0 end,
        while ^x do 0 end,
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        while 1 do 0 end,
        while 'a' do 0 end,
        while "s" do 0 end,
        while x do 0 end,
        while f(1, 2) do 0 end,
        while (x) do 0 end,
        while x^ do 0 end,
        while !x do 0 end,
        while +x do 0 end,
        while -x do 0 end,
        while ^x do 0 end,
        0

  - name: grammar-operators-in-while-condition
    rule: syntax.while
    hint: The valid program has each binary operator as the condition of a while.
    points: 0.5
    source: |
      var x = 1
      fun main() =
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
        while x && 2 do 0 end,
        while x || 2 do 0 end,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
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
        while x && 2 do 0 end,
        while x || 2 do 0 end,
        0

  - name: grammar-operands-after-do
    rule: syntax.while
    hint: The valid program has each kind of operand as the body of a while.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        while x 1 end,
        while x do 'a' end,
        while x do "s" end,
        while x do x end,
        while x do f(1, 2) end,
        while x do (x) end,
        while x do x^ end,
        while x do !x end,
        while x do +x end,
        while x do -x end,
        while x do ^x end,
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        while x do 1 end,
        while x do 'a' end,
        while x do "s" end,
        while x do x end,
        while x do f(1, 2) end,
        while x do (x) end,
        while x do x^ end,
        while x do !x end,
        while x do +x end,
        while x do -x end,
        while x do ^x end,
        0

  - name: grammar-operators-after-do
    rule: syntax.while
    hint: The valid program has each binary operator as the body of a while.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        while x x * 2 end,
        while x do x / 2 end,
        while x do x % 2 end,
        while x do x + 2 end,
        while x do x - 2 end,
        while x do x == 2 end,
        while x do x != 2 end,
        while x do x < 2 end,
        while x do x > 2 end,
        while x do x <= 2 end,
        while x do x >= 2 end,
        while x do x && 2 end,
        while x do x || 2 end,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
        while x do x * 2 end,
        while x do x / 2 end,
        while x do x % 2 end,
        while x do x + 2 end,
        while x do x - 2 end,
        while x do x == 2 end,
        while x do x != 2 end,
        while x do x < 2 end,
        while x do x > 2 end,
        while x do x <= 2 end,
        while x do x >= 2 end,
        while x do x && 2 end,
        while x do x || 2 end,
        0

  - name: grammar-operands-after-in
    rule: syntax.let
    hint: The valid program has each kind of operand as the body of a let.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        let var y = 0 1 end,
        let var y = 0 in 'a' end,
        let var y = 0 in "s" end,
        let var y = 0 in x end,
        let var y = 0 in f(1, 2) end,
        let var y = 0 in (x) end,
        let var y = 0 in x^ end,
        let var y = 0 in !x end,
        let var y = 0 in +x end,
        let var y = 0 in -x end,
        let var y = 0 in ^x end,
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        let var y = 0 in 1 end,
        let var y = 0 in 'a' end,
        let var y = 0 in "s" end,
        let var y = 0 in x end,
        let var y = 0 in f(1, 2) end,
        let var y = 0 in (x) end,
        let var y = 0 in x^ end,
        let var y = 0 in !x end,
        let var y = 0 in +x end,
        let var y = 0 in -x end,
        let var y = 0 in ^x end,
        0

  - name: grammar-operators-after-in
    rule: syntax.let
    hint: The valid program has each binary operator as the body of a let.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        let var y = 0 x * 2 end,
        let var y = 0 in x / 2 end,
        let var y = 0 in x % 2 end,
        let var y = 0 in x + 2 end,
        let var y = 0 in x - 2 end,
        let var y = 0 in x == 2 end,
        let var y = 0 in x != 2 end,
        let var y = 0 in x < 2 end,
        let var y = 0 in x > 2 end,
        let var y = 0 in x <= 2 end,
        let var y = 0 in x >= 2 end,
        let var y = 0 in x && 2 end,
        let var y = 0 in x || 2 end,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
        let var y = 0 in x * 2 end,
        let var y = 0 in x / 2 end,
        let var y = 0 in x % 2 end,
        let var y = 0 in x + 2 end,
        let var y = 0 in x - 2 end,
        let var y = 0 in x == 2 end,
        let var y = 0 in x != 2 end,
        let var y = 0 in x < 2 end,
        let var y = 0 in x > 2 end,
        let var y = 0 in x <= 2 end,
        let var y = 0 in x >= 2 end,
        let var y = 0 in x && 2 end,
        let var y = 0 in x || 2 end,
        0

  - name: grammar-assignment-targets
    rule: syntax.assignment
    hint: The valid program has each kind of l-value on the left of an assignment.
    points: 0.5
    source: |
      var x = 1
      fun f a, b) = a
      fun main() =
        x = 1,
        (x) = 1,
        x^ = 1,
        x^^ = 1,
        (x + 4)^ = 1,
        f(1, 2)^ = 1,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = 1,
        (x) = 1,
        x^ = 1,
        x^^ = 1,
        (x + 4)^ = 1,
        f(1, 2)^ = 1,
        0

  - name: grammar-assignment-to-any-expression
    rule: syntax.assignment
    hint: The valid program has other expressions on the left of an assignment. Whether they have an address is not for the parser to say.
    points: 0.5
    source: |
      var x = 1
      fun (a, b) = a
      fun main() =
        1 = 1,
        'a' = 1,
        "s" = 1,
        f(1, 2) = 1,
        -x = 1,
        x + 2 = 1,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        1 = 1,
        'a' = 1,
        "s" = 1,
        f(1, 2) = 1,
        -x = 1,
        x + 2 = 1,
        0

  - name: grammar-statements-in-a-row
    rule: syntax.statements
    hint: The valid program has each kind of statement after a comma and before one.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        x = 1, x = 1,
        if x then 1 end, if x then 1 end,
        if x then 1 else 2 end, if x then 1 else 2 end,
        while x do 1 end, while x do 1 end,
        let var y = 0 1 end, let var y = 0 in 1 end,
        0
    error: {line: 7}
    twin: |
      var x = 1
      fun main() =
        x = 1, x = 1,
        if x then 1 end, if x then 1 end,
        if x then 1 else 2 end, if x then 1 else 2 end,
        while x do 1 end, while x do 1 end,
        let var y = 0 in 1 end, let var y = 0 in 1 end,
        0

  - name: grammar-statements-after-then
    rule: syntax.if
    hint: The valid program has each kind of statement between then and end, and lists of two, three and four.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        if x then x = 1 end,
        if x then if x then 1 end end,
        if x then if x then 1 else 2 end end,
        if x then while x do 1 end end,
        if x then let var y = 0 1 end end,
        if x then 1, 2 end,
        if x then 1, 2, 3 end,
        if x then 1, 2, 3, 4 end,
        0
    error: {line: 7}
    twin: |
      var x = 1
      fun main() =
        if x then x = 1 end,
        if x then if x then 1 end end,
        if x then if x then 1 else 2 end end,
        if x then while x do 1 end end,
        if x then let var y = 0 in 1 end end,
        if x then 1, 2 end,
        if x then 1, 2, 3 end,
        if x then 1, 2, 3, 4 end,
        0

  - name: grammar-statements-before-else
    rule: syntax.else
    hint: The valid program has each kind of statement between then and else, and lists of two, three and four.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        if x x = 1 else 0 end,
        if x then if x then 1 end else 0 end,
        if x then if x then 1 else 2 end else 0 end,
        if x then while x do 1 end else 0 end,
        if x then let var y = 0 in 1 end else 0 end,
        if x then 1, 2 else 0 end,
        if x then 1, 2, 3 else 0 end,
        if x then 1, 2, 3, 4 else 0 end,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
        if x then x = 1 else 0 end,
        if x then if x then 1 end else 0 end,
        if x then if x then 1 else 2 end else 0 end,
        if x then while x do 1 end else 0 end,
        if x then let var y = 0 in 1 end else 0 end,
        if x then 1, 2 else 0 end,
        if x then 1, 2, 3 else 0 end,
        if x then 1, 2, 3, 4 else 0 end,
        0

  - name: grammar-statements-after-else
    rule: syntax.else
    hint: The valid program has each kind of statement between else and end, and lists of two, three and four.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        if x then 0 else x = 1 end,
        if x then 0 else if x then 1 end end,
        if x then 0 else if x then 1 else 2 end end,
        if x then 0 else while x 1 end end,
        if x then 0 else let var y = 0 in 1 end end,
        if x then 0 else 1, 2 end,
        if x then 0 else 1, 2, 3 end,
        if x then 0 else 1, 2, 3, 4 end,
        0
    error: {line: 6}
    twin: |
      var x = 1
      fun main() =
        if x then 0 else x = 1 end,
        if x then 0 else if x then 1 end end,
        if x then 0 else if x then 1 else 2 end end,
        if x then 0 else while x do 1 end end,
        if x then 0 else let var y = 0 in 1 end end,
        if x then 0 else 1, 2 end,
        if x then 0 else 1, 2, 3 end,
        if x then 0 else 1, 2, 3, 4 end,
        0

  - name: grammar-statements-after-do
    rule: syntax.while
    hint: The valid program has each kind of statement as the body of a while, and lists of two, three and four.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        while x do x = 1 end,
        while x do if x then 1 end end,
        while x do if x then 1 else 2 end end,
        while x do while x do 1 end end,
        while x do let var y = 0 1 end end,
        while x do 1, 2 end,
        while x do 1, 2, 3 end,
        while x do 1, 2, 3, 4 end,
        0
    error: {line: 7}
    twin: |
      var x = 1
      fun main() =
        while x do x = 1 end,
        while x do if x then 1 end end,
        while x do if x then 1 else 2 end end,
        while x do while x do 1 end end,
        while x do let var y = 0 in 1 end end,
        while x do 1, 2 end,
        while x do 1, 2, 3 end,
        while x do 1, 2, 3, 4 end,
        0

  - name: grammar-statements-after-in
    rule: syntax.let
    hint: The valid program has each kind of statement as the body of a let, and lists of two, three and four.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        let var z = 0 in x = 1 end,
        let var z = 0 in if x 1 end end,
        let var z = 0 in if x then 1 else 2 end end,
        let var z = 0 in while x do 1 end end,
        let var z = 0 in let var y = 0 in 1 end end,
        let var z = 0 in 1, 2 end,
        let var z = 0 in 1, 2, 3 end,
        let var z = 0 in 1, 2, 3, 4 end,
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun main() =
        let var z = 0 in x = 1 end,
        let var z = 0 in if x then 1 end end,
        let var z = 0 in if x then 1 else 2 end end,
        let var z = 0 in while x do 1 end end,
        let var z = 0 in let var y = 0 in 1 end end,
        let var z = 0 in 1, 2 end,
        let var z = 0 in 1, 2, 3 end,
        let var z = 0 in 1, 2, 3, 4 end,
        0
