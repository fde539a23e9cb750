# Each operator beside each operand and other operator, and in chains.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: prev25
phase: parse
cases:
  - name: grammar-product-of-constants
    rule: syntax.primary
    hint: The valid program has *, / and % between constants. Types are not for the parser to check.
    points: 0.25
    source: |
      fun main():int =
        1 *, 'k' * 'k', "s" * "s",
        true * true, false * false, null * null,
        1 / 1, 'k' / 'k', "s" / "s",
        true / true, false / false, null / null,
        1 % 1, 'k' % 'k', "s" % "s",
        true % true, false % false, null % null,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        1 * 1, 'k' * 'k', "s" * "s",
        true * true, false * false, null * null,
        1 / 1, 'k' / 'k', "s" / "s",
        true / true, false / false, null / null,
        1 % 1, 'k' % 'k', "s" % "s",
        true % true, false % false, null % null,
        return 0

  - name: grammar-product-of-names
    rule: syntax.primary
    hint: The valid program has *, / and % between names, parentheses, casts and postfix operators. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x *, (x) * (x), {x:int} * {x:int}, f(1, 2) * f(1, 2),
        a[1] * a[1], p^ * p^, r.c * r.c,
        x / x, (x) / (x), {x:int} / {x:int}, f(1, 2) / f(1, 2),
        a[1] / a[1], p^ / p^, r.c / r.c,
        x % x, (x) % (x), {x:int} % {x:int}, f(1, 2) % f(1, 2),
        a[1] % a[1], p^ % p^, r.c % r.c,
        return 0
    error: {line: 7}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x * x, (x) * (x), {x:int} * {x:int}, f(1, 2) * f(1, 2),
        a[1] * a[1], p^ * p^, r.c * r.c,
        x / x, (x) / (x), {x:int} / {x:int}, f(1, 2) / f(1, 2),
        a[1] / a[1], p^ / p^, r.c / r.c,
        x % x, (x) % (x), {x:int} % {x:int}, f(1, 2) % f(1, 2),
        a[1] % a[1], p^ % p^, r.c % r.c,
        return 0

  - name: grammar-product-of-sizes
    rule: syntax.primary
    hint: The valid program has *, / and % between sizeof and each way to end a type. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main(:int =
        sizeof int * sizeof int, sizeof char * sizeof char,
        sizeof bool * sizeof bool, sizeof void * sizeof void,
        sizeof T * sizeof T, sizeof <c:int> * sizeof <c:int>,
        sizeof {c:int} * sizeof {c:int},
        sizeof int / sizeof int, sizeof char / sizeof char,
        sizeof bool / sizeof bool, sizeof void / sizeof void,
        sizeof T / sizeof T, sizeof <c:int> / sizeof <c:int>,
        sizeof {c:int} / sizeof {c:int},
        sizeof int % sizeof int, sizeof char % sizeof char,
        sizeof bool % sizeof bool, sizeof void % sizeof void,
        sizeof T % sizeof T, sizeof <c:int> % sizeof <c:int>,
        sizeof {c:int} % sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        sizeof int * sizeof int, sizeof char * sizeof char,
        sizeof bool * sizeof bool, sizeof void * sizeof void,
        sizeof T * sizeof T, sizeof <c:int> * sizeof <c:int>,
        sizeof {c:int} * sizeof {c:int},
        sizeof int / sizeof int, sizeof char / sizeof char,
        sizeof bool / sizeof bool, sizeof void / sizeof void,
        sizeof T / sizeof T, sizeof <c:int> / sizeof <c:int>,
        sizeof {c:int} / sizeof {c:int},
        sizeof int % sizeof int, sizeof char % sizeof char,
        sizeof bool % sizeof bool, sizeof void % sizeof void,
        sizeof T % sizeof T, sizeof <c:int> % sizeof <c:int>,
        sizeof {c:int} % sizeof {c:int},
        return 0

  - name: grammar-product-of-prefixed
    rule: syntax.primary
    hint: The valid program has *, / and % between operands with a prefix operator. Types are not for the parser to check.
    points: 0.25
    source: |
      var :int
      var b:bool
      fun main():int =
        +x * +x, -x * -x, !b * !b, ^x * ^x,
        +x / +x, -x / -x, !b / !b, ^x / ^x,
        +x % +x, -x % -x, !b % !b, ^x % ^x,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        +x * +x, -x * -x, !b * !b, ^x * ^x,
        +x / +x, -x / -x, !b / !b, ^x / ^x,
        +x % +x, -x % -x, !b % !b, ^x % ^x,
        return 0

  - name: grammar-sum-of-constants
    rule: syntax.primary
    hint: The valid program has + and - between constants. Types are not for the parser to check.
    points: 0.25
    source: |
      fun main():int =
        1 +, 'k' + 'k', "s" + "s",
        true + true, false + false, null + null,
        1 - 1, 'k' - 'k', "s" - "s",
        true - true, false - false, null - null,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        1 + 1, 'k' + 'k', "s" + "s",
        true + true, false + false, null + null,
        1 - 1, 'k' - 'k', "s" - "s",
        true - true, false - false, null - null,
        return 0

  - name: grammar-sum-of-names
    rule: syntax.primary
    hint: The valid program has + and - between names, parentheses, casts and postfix operators. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x +, (x) + (x), {x:int} + {x:int}, f(1, 2) + f(1, 2),
        a[1] + a[1], p^ + p^, r.c + r.c,
        x - x, (x) - (x), {x:int} - {x:int}, f(1, 2) - f(1, 2),
        a[1] - a[1], p^ - p^, r.c - r.c,
        return 0
    error: {line: 7}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x + x, (x) + (x), {x:int} + {x:int}, f(1, 2) + f(1, 2),
        a[1] + a[1], p^ + p^, r.c + r.c,
        x - x, (x) - (x), {x:int} - {x:int}, f(1, 2) - f(1, 2),
        a[1] - a[1], p^ - p^, r.c - r.c,
        return 0

  - name: grammar-sum-of-sizes
    rule: syntax.primary
    hint: The valid program has + and - between sizeof and each way to end a type. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main ):int =
        sizeof int + sizeof int, sizeof char + sizeof char,
        sizeof bool + sizeof bool, sizeof void + sizeof void,
        sizeof T + sizeof T, sizeof <c:int> + sizeof <c:int>,
        sizeof {c:int} + sizeof {c:int},
        sizeof int - sizeof int, sizeof char - sizeof char,
        sizeof bool - sizeof bool, sizeof void - sizeof void,
        sizeof T - sizeof T, sizeof <c:int> - sizeof <c:int>,
        sizeof {c:int} - sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        sizeof int + sizeof int, sizeof char + sizeof char,
        sizeof bool + sizeof bool, sizeof void + sizeof void,
        sizeof T + sizeof T, sizeof <c:int> + sizeof <c:int>,
        sizeof {c:int} + sizeof {c:int},
        sizeof int - sizeof int, sizeof char - sizeof char,
        sizeof bool - sizeof bool, sizeof void - sizeof void,
        sizeof T - sizeof T, sizeof <c:int> - sizeof <c:int>,
        sizeof {c:int} - sizeof {c:int},
        return 0

  - name: grammar-sum-of-prefixed
    rule: syntax.primary
    hint: The valid program has + and - between operands with a prefix operator. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun ():int =
        +x + +x, -x + -x, !b + !b, ^x + ^x,
        +x - +x, -x - -x, !b - !b, ^x - ^x,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        +x + +x, -x + -x, !b + !b, ^x + ^x,
        +x - +x, -x - -x, !b - !b, ^x - ^x,
        return 0

  - name: grammar-equality-of-constants
    rule: syntax.primary
    hint: The valid program has == and != between constants. Types are not for the parser to check.
    points: 0.25
    source: |
      fun main():int =
        1 ==, 'k' == 'k', "s" == "s",
        true == true, false == false, null == null,
        1 != 1, 'k' != 'k', "s" != "s",
        true != true, false != false, null != null,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        1 == 1, 'k' == 'k', "s" == "s",
        true == true, false == false, null == null,
        1 != 1, 'k' != 'k', "s" != "s",
        true != true, false != false, null != null,
        return 0

  - name: grammar-equality-of-names
    rule: syntax.primary
    hint: The valid program has == and != between names, parentheses, casts and postfix operators. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x == x, (x) == (x), {x:int} == {x:int}, f(1, 2) == f(1, 2),
        a[1] == a[1], p^ == p^, r.c == r.c,
        x != x, (x) != (x), {x:int} != {x:int}, f(1, 2) != f(1, 2),
        a[1] != a[1], p^ != p^, r.c != r.c,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x == x, (x) == (x), {x:int} == {x:int}, f(1, 2) == f(1, 2),
        a[1] == a[1], p^ == p^, r.c == r.c,
        x != x, (x) != (x), {x:int} != {x:int}, f(1, 2) != f(1, 2),
        a[1] != a[1], p^ != p^, r.c != r.c,
        return 0

  - name: grammar-equality-of-sizes
    rule: syntax.primary
    hint: The valid program has == and != between sizeof and each way to end a type. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main(:int =
        sizeof int == sizeof int, sizeof char == sizeof char,
        sizeof bool == sizeof bool, sizeof void == sizeof void,
        sizeof T == sizeof T, sizeof <c:int> == sizeof <c:int>,
        sizeof {c:int} == sizeof {c:int},
        sizeof int != sizeof int, sizeof char != sizeof char,
        sizeof bool != sizeof bool, sizeof void != sizeof void,
        sizeof T != sizeof T, sizeof <c:int> != sizeof <c:int>,
        sizeof {c:int} != sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        sizeof int == sizeof int, sizeof char == sizeof char,
        sizeof bool == sizeof bool, sizeof void == sizeof void,
        sizeof T == sizeof T, sizeof <c:int> == sizeof <c:int>,
        sizeof {c:int} == sizeof {c:int},
        sizeof int != sizeof int, sizeof char != sizeof char,
        sizeof bool != sizeof bool, sizeof void != sizeof void,
        sizeof T != sizeof T, sizeof <c:int> != sizeof <c:int>,
        sizeof {c:int} != sizeof {c:int},
        return 0

  - name: grammar-equality-of-prefixed
    rule: syntax.primary
    hint: The valid program has == and != between operands with a prefix operator. Types are not for the parser to check.
    points: 0.25
    source: |
      var :int
      var b:bool
      fun main():int =
        +x == +x, -x == -x, !b == !b, ^x == ^x,
        +x != +x, -x != -x, !b != !b, ^x != ^x,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        +x == +x, -x == -x, !b == !b, ^x == ^x,
        +x != +x, -x != -x, !b != !b, ^x != ^x,
        return 0

  - name: grammar-ordering-of-constants
    rule: syntax.primary
    hint: The valid program has <, >, <= and >= between constants. Types are not for the parser to check.
    points: 0.25
    source: |
      fun main ):int =
        1 < 1, 'k' < 'k', "s" < "s",
        true < true, false < false, null < null,
        1 > 1, 'k' > 'k', "s" > "s",
        true > true, false > false, null > null,
        1 <= 1, 'k' <= 'k', "s" <= "s",
        true <= true, false <= false, null <= null,
        1 >= 1, 'k' >= 'k', "s" >= "s",
        true >= true, false >= false, null >= null,
        return 0
    error: {line: 1}
    twin: |
      fun main():int =
        1 < 1, 'k' < 'k', "s" < "s",
        true < true, false < false, null < null,
        1 > 1, 'k' > 'k', "s" > "s",
        true > true, false > false, null > null,
        1 <= 1, 'k' <= 'k', "s" <= "s",
        true <= true, false <= false, null <= null,
        1 >= 1, 'k' >= 'k', "s" >= "s",
        true >= true, false >= false, null >= null,
        return 0

  - name: grammar-ordering-of-names
    rule: syntax.primary
    hint: The valid program has <, >, <= and >= between names, parentheses, casts and postfix operators. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun (m:int, n:int):int = return m
      fun main():int =
        x < x, (x) < (x), {x:int} < {x:int}, f(1, 2) < f(1, 2),
        a[1] < a[1], p^ < p^, r.c < r.c,
        x > x, (x) > (x), {x:int} > {x:int}, f(1, 2) > f(1, 2),
        a[1] > a[1], p^ > p^, r.c > r.c,
        x <= x, (x) <= (x), {x:int} <= {x:int}, f(1, 2) <= f(1, 2),
        a[1] <= a[1], p^ <= p^, r.c <= r.c,
        x >= x, (x) >= (x), {x:int} >= {x:int}, f(1, 2) >= f(1, 2),
        a[1] >= a[1], p^ >= p^, r.c >= r.c,
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x < x, (x) < (x), {x:int} < {x:int}, f(1, 2) < f(1, 2),
        a[1] < a[1], p^ < p^, r.c < r.c,
        x > x, (x) > (x), {x:int} > {x:int}, f(1, 2) > f(1, 2),
        a[1] > a[1], p^ > p^, r.c > r.c,
        x <= x, (x) <= (x), {x:int} <= {x:int}, f(1, 2) <= f(1, 2),
        a[1] <= a[1], p^ <= p^, r.c <= r.c,
        x >= x, (x) >= (x), {x:int} >= {x:int}, f(1, 2) >= f(1, 2),
        a[1] >= a[1], p^ >= p^, r.c >= r.c,
        return 0

  - name: grammar-ordering-of-sizes
    rule: syntax.primary
    hint: The valid program has <, >, <= and >= between sizeof and each way to end a type. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main(:int =
        sizeof int < sizeof int, sizeof char < sizeof char,
        sizeof bool < sizeof bool, sizeof void < sizeof void,
        sizeof T < sizeof T, sizeof <c:int> < sizeof <c:int>,
        sizeof {c:int} < sizeof {c:int},
        sizeof int > sizeof int, sizeof char > sizeof char,
        sizeof bool > sizeof bool, sizeof void > sizeof void,
        sizeof T > sizeof T, sizeof <c:int> > sizeof <c:int>,
        sizeof {c:int} > sizeof {c:int},
        sizeof int <= sizeof int, sizeof char <= sizeof char,
        sizeof bool <= sizeof bool, sizeof void <= sizeof void,
        sizeof T <= sizeof T, sizeof <c:int> <= sizeof <c:int>,
        sizeof {c:int} <= sizeof {c:int},
        sizeof int >= sizeof int, sizeof char >= sizeof char,
        sizeof bool >= sizeof bool, sizeof void >= sizeof void,
        sizeof T >= sizeof T, sizeof <c:int> >= sizeof <c:int>,
        sizeof {c:int} >= sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        sizeof int < sizeof int, sizeof char < sizeof char,
        sizeof bool < sizeof bool, sizeof void < sizeof void,
        sizeof T < sizeof T, sizeof <c:int> < sizeof <c:int>,
        sizeof {c:int} < sizeof {c:int},
        sizeof int > sizeof int, sizeof char > sizeof char,
        sizeof bool > sizeof bool, sizeof void > sizeof void,
        sizeof T > sizeof T, sizeof <c:int> > sizeof <c:int>,
        sizeof {c:int} > sizeof {c:int},
        sizeof int <= sizeof int, sizeof char <= sizeof char,
        sizeof bool <= sizeof bool, sizeof void <= sizeof void,
        sizeof T <= sizeof T, sizeof <c:int> <= sizeof <c:int>,
        sizeof {c:int} <= sizeof {c:int},
        sizeof int >= sizeof int, sizeof char >= sizeof char,
        sizeof bool >= sizeof bool, sizeof void >= sizeof void,
        sizeof T >= sizeof T, sizeof <c:int> >= sizeof <c:int>,
        sizeof {c:int} >= sizeof {c:int},
        return 0

  - name: grammar-ordering-of-prefixed
    rule: syntax.primary
    hint: The valid program has <, >, <= and >= between operands with a prefix operator. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var b:bool
      fun main():int =
        +x < +x, -x < -x, !b < !b, ^x < ^x,
        +x > +x, -x > -x, !b > !b, ^x > ^x,
        +x <= +x, -x <= -x, !b <= !b, ^x <= ^x,
        +x >= +x, -x >= -x, !b >= !b, ^x >= ^x,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        +x < +x, -x < -x, !b < !b, ^x < ^x,
        +x > +x, -x > -x, !b > !b, ^x > ^x,
        +x <= +x, -x <= -x, !b <= !b, ^x <= ^x,
        +x >= +x, -x >= -x, !b >= !b, ^x >= ^x,
        return 0

  - name: grammar-logic-of-constants
    rule: syntax.primary
    hint: The valid program has & and | between constants. Types are not for the parser to check.
    points: 0.25
    source: |
      fun main():int =
        1 &, 'k' & 'k', "s" & "s",
        true & true, false & false, null & null,
        1 | 1, 'k' | 'k', "s" | "s",
        true | true, false | false, null | null,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        1 & 1, 'k' & 'k', "s" & "s",
        true & true, false & false, null & null,
        1 | 1, 'k' | 'k', "s" | "s",
        true | true, false | false, null | null,
        return 0

  - name: grammar-logic-of-names
    rule: syntax.primary
    hint: The valid program has & and | between names, parentheses, casts and postfix operators. Types are not for the parser to check.
    points: 0.25
    source: |
      var :int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x & x, (x) & (x), {x:int} & {x:int}, f(1, 2) & f(1, 2),
        a[1] & a[1], p^ & p^, r.c & r.c,
        x | x, (x) | (x), {x:int} | {x:int}, f(1, 2) | f(1, 2),
        a[1] | a[1], p^ | p^, r.c | r.c,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x & x, (x) & (x), {x:int} & {x:int}, f(1, 2) & f(1, 2),
        a[1] & a[1], p^ & p^, r.c & r.c,
        x | x, (x) | (x), {x:int} | {x:int}, f(1, 2) | f(1, 2),
        a[1] | a[1], p^ | p^, r.c | r.c,
        return 0

  - name: grammar-logic-of-sizes
    rule: syntax.primary
    hint: The valid program has & and | between sizeof and each way to end a type. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main ):int =
        sizeof int & sizeof int, sizeof char & sizeof char,
        sizeof bool & sizeof bool, sizeof void & sizeof void,
        sizeof T & sizeof T, sizeof <c:int> & sizeof <c:int>,
        sizeof {c:int} & sizeof {c:int},
        sizeof int | sizeof int, sizeof char | sizeof char,
        sizeof bool | sizeof bool, sizeof void | sizeof void,
        sizeof T | sizeof T, sizeof <c:int> | sizeof <c:int>,
        sizeof {c:int} | sizeof {c:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        sizeof int & sizeof int, sizeof char & sizeof char,
        sizeof bool & sizeof bool, sizeof void & sizeof void,
        sizeof T & sizeof T, sizeof <c:int> & sizeof <c:int>,
        sizeof {c:int} & sizeof {c:int},
        sizeof int | sizeof int, sizeof char | sizeof char,
        sizeof bool | sizeof bool, sizeof void | sizeof void,
        sizeof T | sizeof T, sizeof <c:int> | sizeof <c:int>,
        sizeof {c:int} | sizeof {c:int},
        return 0

  - name: grammar-logic-of-prefixed
    rule: syntax.primary
    hint: The valid program has & and | between operands with a prefix operator. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun ():int =
        +x & +x, -x & -x, !b & !b, ^x & ^x,
        +x | +x, -x | -x, !b | !b, ^x | ^x,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        +x & +x, -x & -x, !b & !b, ^x & ^x,
        +x | +x, -x | -x, !b | !b, ^x | ^x,
        return 0

  - name: grammar-tighter-operators-in-or
    rule: syntax.precedence
    hint: The valid program has each operator that binds tighter than | on both sides of it.
    points: 0.25
    source: |
      var x int
      var b:bool
      fun main():int =
        x * 2 | x * 2,
        x / 2 | x / 2,
        x % 2 | x % 2,
        x + 2 | x + 2,
        x - 2 | x - 2,
        x == 2 | x == 2,
        x != 2 | x != 2,
        x < 2 | x < 2,
        x > 2 | x > 2,
        x <= 2 | x <= 2,
        x >= 2 | x >= 2,
        b & b | b & b,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        x * 2 | x * 2,
        x / 2 | x / 2,
        x % 2 | x % 2,
        x + 2 | x + 2,
        x - 2 | x - 2,
        x == 2 | x == 2,
        x != 2 | x != 2,
        x < 2 | x < 2,
        x > 2 | x > 2,
        x <= 2 | x <= 2,
        x >= 2 | x >= 2,
        b & b | b & b,
        return 0

  - name: grammar-tighter-operators-in-and
    rule: syntax.precedence
    hint: The valid program has each operator that binds tighter than & on both sides of it.
    points: 0.25
    source: |
      var x:int
      fun main():int =
        x * 2 & x *,
        x / 2 & x / 2,
        x % 2 & x % 2,
        x + 2 & x + 2,
        x - 2 & x - 2,
        x == 2 & x == 2,
        x != 2 & x != 2,
        x < 2 & x < 2,
        x > 2 & x > 2,
        x <= 2 & x <= 2,
        x >= 2 & x >= 2,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      fun main():int =
        x * 2 & x * 2,
        x / 2 & x / 2,
        x % 2 & x % 2,
        x + 2 & x + 2,
        x - 2 & x - 2,
        x == 2 & x == 2,
        x != 2 & x != 2,
        x < 2 & x < 2,
        x > 2 & x > 2,
        x <= 2 & x <= 2,
        x >= 2 & x >= 2,
        return 0

  - name: grammar-tighter-operators-in-comparison
    rule: syntax.precedence
    hint: The valid program has each operator that binds tighter than < on both sides of it.
    points: 0.25
    source: |
      var x:int
      fun main(:int =
        x * 2 < x * 2,
        x / 2 < x / 2,
        x % 2 < x % 2,
        x + 2 < x + 2,
        x - 2 < x - 2,
        return 0
    error: {line: 2}
    twin: |
      var x:int
      fun main():int =
        x * 2 < x * 2,
        x / 2 < x / 2,
        x % 2 < x % 2,
        x + 2 < x + 2,
        x - 2 < x - 2,
        return 0

  - name: grammar-tighter-operators-in-sum
    rule: syntax.precedence
    hint: The valid program has each operator that binds tighter than + on both sides of it.
    points: 0.25
    source: |
      var :int
      fun main():int =
        x * 2 + x * 2,
        x / 2 + x / 2,
        x % 2 + x % 2,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      fun main():int =
        x * 2 + x * 2,
        x / 2 + x / 2,
        x % 2 + x % 2,
        return 0

  - name: grammar-tighter-operators-in-difference
    rule: syntax.precedence
    hint: The valid program has each operator that binds tighter than - on both sides of it.
    points: 0.25
    source: |
      var x:int
      fun main ):int =
        x * 2 - x * 2,
        x / 2 - x / 2,
        x % 2 - x % 2,
        return 0
    error: {line: 2}
    twin: |
      var x:int
      fun main():int =
        x * 2 - x * 2,
        x / 2 - x / 2,
        x % 2 - x % 2,
        return 0

  - name: grammar-arithmetic-compared
    rule: syntax.precedence
    hint: The valid program has sums and products on both sides of each comparison.
    points: 0.25
    source: |
      fun ():int =
        1 + 2 == 3 - 4, 1 * 2 == 3 / 4,
        1 + 2 != 3 - 4, 1 * 2 != 3 / 4,
        1 + 2 < 3 - 4, 1 * 2 < 3 / 4,
        1 + 2 > 3 - 4, 1 * 2 > 3 / 4,
        1 + 2 <= 3 - 4, 1 * 2 <= 3 / 4,
        1 + 2 >= 3 - 4, 1 * 2 >= 3 / 4,
        return 0
    error: {line: 1}
    twin: |
      fun main():int =
        1 + 2 == 3 - 4, 1 * 2 == 3 / 4,
        1 + 2 != 3 - 4, 1 * 2 != 3 / 4,
        1 + 2 < 3 - 4, 1 * 2 < 3 / 4,
        1 + 2 > 3 - 4, 1 * 2 > 3 / 4,
        1 + 2 <= 3 - 4, 1 * 2 <= 3 / 4,
        1 + 2 >= 3 - 4, 1 * 2 >= 3 / 4,
        return 0

  - name: grammar-chain-of-products
    rule: syntax.grouping
    hint: The valid program has *, / and % two and three times in a row.
    points: 0.25
    source: |
      fun main():int =
        1 * 2 *,
        1 * 2 * 3 * 4,
        1 / 2 / 3,
        1 / 2 / 3 / 4,
        1 % 2 % 3,
        1 % 2 % 3 % 4,
        1 * 2 / 3,
        1 * 2 % 3,
        1 / 2 * 3,
        1 / 2 % 3,
        1 % 2 * 3,
        1 % 2 / 3,
        return 0
    error: {line: 2}
    twin: |
      fun main():int =
        1 * 2 * 3,
        1 * 2 * 3 * 4,
        1 / 2 / 3,
        1 / 2 / 3 / 4,
        1 % 2 % 3,
        1 % 2 % 3 % 4,
        1 * 2 / 3,
        1 * 2 % 3,
        1 / 2 * 3,
        1 / 2 % 3,
        1 % 2 * 3,
        1 % 2 / 3,
        return 0

  - name: grammar-chain-of-sums
    rule: syntax.grouping
    hint: The valid program has + and - two and three times in a row.
    points: 0.25
    source: |
      fun main(:int =
        1 + 2 + 3,
        1 + 2 + 3 + 4,
        1 - 2 - 3,
        1 - 2 - 3 - 4,
        1 + 2 - 3,
        1 - 2 + 3,
        return 0
    error: {line: 1}
    twin: |
      fun main():int =
        1 + 2 + 3,
        1 + 2 + 3 + 4,
        1 - 2 - 3,
        1 - 2 - 3 - 4,
        1 + 2 - 3,
        1 - 2 + 3,
        return 0

  - name: grammar-chain-of-and
    rule: syntax.grouping
    hint: The valid program has & two and three times in a row.
    points: 0.25
    source: |
      var b bool
      fun main():int =
        b & b & b,
        b & b & b & b,
        return 0
    error: {line: 1}
    twin: |
      var b:bool
      fun main():int =
        b & b & b,
        b & b & b & b,
        return 0

  - name: grammar-chain-of-or
    rule: syntax.grouping
    hint: The valid program has | two and three times in a row.
    points: 0.25
    source: |
      var :bool
      fun main():int =
        b | b | b,
        b | b | b | b,
        return 0
    error: {line: 1}
    twin: |
      var b:bool
      fun main():int =
        b | b | b,
        b | b | b | b,
        return 0

  - name: grammar-plus-before-operands
    rule: syntax.prefix
    hint: The valid program has prefix + before each kind of operand. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f m:int, n:int):int = return m
      fun main():int =
        + 1,
        + 'k',
        + "s",
        + true,
        + false,
        + null,
        + x,
        + (x),
        + {x:int},
        + f(1, 2),
        + a[1],
        + p^,
        + r.c,
        + sizeof int,
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        + 1,
        + 'k',
        + "s",
        + true,
        + false,
        + null,
        + x,
        + (x),
        + {x:int},
        + f(1, 2),
        + a[1],
        + p^,
        + r.c,
        + sizeof int,
        return 0

  - name: grammar-plus-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix + before each prefix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun ():int =
        + +x,
        + -x,
        + !b,
        + ^x,
        + + +x,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        + +x,
        + -x,
        + !b,
        + ^x,
        + + +x,
        return 0

  - name: grammar-minus-before-operands
    rule: syntax.prefix
    hint: The valid program has prefix - before each kind of operand. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        - 1,
        - 'k',
        - "s",
        - true,
        - false,
        - null,
        - x,
        - (x),
        - {x:int},
        - f(1, 2),
        - a[1],
        - p^,
        - r.c,
        - sizeof int,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        - 1,
        - 'k',
        - "s",
        - true,
        - false,
        - null,
        - x,
        - (x),
        - {x:int},
        - f(1, 2),
        - a[1],
        - p^,
        - r.c,
        - sizeof int,
        return 0

  - name: grammar-minus-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix - before each prefix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main(:int =
        - +x,
        - -x,
        - !b,
        - ^x,
        - - -x,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        - +x,
        - -x,
        - !b,
        - ^x,
        - - -x,
        return 0

  - name: grammar-not-before-operands
    rule: syntax.prefix
    hint: The valid program has prefix ! before each kind of operand. Types are not for the parser to check.
    points: 0.25
    source: |
      var :int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        ! 1,
        ! 'k',
        ! "s",
        ! true,
        ! false,
        ! null,
        ! x,
        ! (x),
        ! {x:int},
        ! f(1, 2),
        ! a[1],
        ! p^,
        ! r.c,
        ! sizeof int,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        ! 1,
        ! 'k',
        ! "s",
        ! true,
        ! false,
        ! null,
        ! x,
        ! (x),
        ! {x:int},
        ! f(1, 2),
        ! a[1],
        ! p^,
        ! r.c,
        ! sizeof int,
        return 0

  - name: grammar-not-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix ! before each prefix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main ):int =
        ! +x,
        ! -x,
        ! !b,
        ! ^x,
        ! ! !b,
        return 0
    error: {line: 3}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        ! +x,
        ! -x,
        ! !b,
        ! ^x,
        ! ! !b,
        return 0

  - name: grammar-address-before-operands
    rule: syntax.prefix
    hint: The valid program has prefix ^ before each kind of operand. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun (m:int, n:int):int = return m
      fun main():int =
        ^ 1,
        ^ 'k',
        ^ "s",
        ^ true,
        ^ false,
        ^ null,
        ^ x,
        ^ (x),
        ^ {x:int},
        ^ f(1, 2),
        ^ a[1],
        ^ p^,
        ^ r.c,
        ^ sizeof int,
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        ^ 1,
        ^ 'k',
        ^ "s",
        ^ true,
        ^ false,
        ^ null,
        ^ x,
        ^ (x),
        ^ {x:int},
        ^ f(1, 2),
        ^ a[1],
        ^ p^,
        ^ r.c,
        ^ sizeof int,
        return 0

  - name: grammar-address-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix ^ before each prefix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var b:bool
      fun main():int =
        ^ +x,
        ^ -x,
        ^ !b,
        ^ ^x,
        ^ ^ ^x,
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        ^ +x,
        ^ -x,
        ^ !b,
        ^ ^x,
        ^ ^ ^x,
        return 0

  - name: grammar-call-after-operands
    rule: syntax.postfix
    hint: The valid program has a call after each kind of operand and postfix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int:int = return m
      fun main():int =
        x(1),
        (x)(1),
        {x:int}(1),
        f(1, 2)(1),
        a[1](1),
        p^(1),
        r.c(1),
        x(1)(1)(1),
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x(1),
        (x)(1),
        {x:int}(1),
        f(1, 2)(1),
        a[1](1),
        p^(1),
        r.c(1),
        x(1)(1)(1),
        return 0

  - name: grammar-index-after-operands
    rule: syntax.postfix
    hint: The valid program has an index after each kind of operand and postfix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var :int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x[1],
        (x)[1],
        {x:int}[1],
        f(1, 2)[1],
        a[1][1],
        p^[1],
        r.c[1],
        x[1][1][1],
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x[1],
        (x)[1],
        {x:int}[1],
        f(1, 2)[1],
        a[1][1],
        p^[1],
        r.c[1],
        x[1][1][1],
        return 0

  - name: grammar-dereference-after-operands
    rule: syntax.postfix
    hint: The valid program has postfix ^ after each kind of operand and postfix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f m:int, n:int):int = return m
      fun main():int =
        x^,
        (x)^,
        {x:int}^,
        f(1, 2)^,
        a[1]^,
        p^^,
        r.c^,
        x^^^,
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x^,
        (x)^,
        {x:int}^,
        f(1, 2)^,
        a[1]^,
        p^^,
        r.c^,
        x^^^,
        return 0

  - name: grammar-component-after-operands
    rule: syntax.postfix
    hint: The valid program has a component after each kind of operand and postfix operator, and three times in a row. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun (m:int, n:int):int = return m
      fun main():int =
        x.c,
        (x).c,
        {x:int}.c,
        f(1, 2).c,
        a[1].c,
        p^.c,
        r.c.c,
        x.c.c.c,
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        x.c,
        (x).c,
        {x:int}.c,
        f(1, 2).c,
        a[1].c,
        p^.c,
        r.c.c,
        x.c.c.c,
        return 0

  - name: grammar-postfix-after-constants
    rule: syntax.postfix
    hint: The valid program has each postfix operator after each constant. Types are not for the parser to check.
    points: 0.25
    source: |
      fun main(:int =
        1(1), 1[1], 1^, 1.c,
        'k'(1), 'k'[1], 'k'^, 'k'.c,
        "s"(1), "s"[1], "s"^, "s".c,
        true(1), true[1], true^, true.c,
        false(1), false[1], false^, false.c,
        null(1), null[1], null^, null.c,
        return 0
    error: {line: 1}
    twin: |
      fun main():int =
        1(1), 1[1], 1^, 1.c,
        'k'(1), 'k'[1], 'k'^, 'k'.c,
        "s"(1), "s"[1], "s"^, "s".c,
        true(1), true[1], true^, true.c,
        false(1), false[1], false^, false.c,
        null(1), null[1], null^, null.c,
        return 0

  - name: grammar-postfix-after-sizes
    rule: syntax.postfix
    hint: The valid program has each postfix operator after sizeof and a type. Types are not for the parser to check.
    points: 0.25
    source: |
      typ = int
      fun main():int =
        sizeof int(1), sizeof int[1], sizeof int^, sizeof int.c,
        sizeof char(1), sizeof char[1], sizeof char^, sizeof char.c,
        sizeof bool(1), sizeof bool[1], sizeof bool^, sizeof bool.c,
        sizeof void(1), sizeof void[1], sizeof void^, sizeof void.c,
        sizeof T(1), sizeof T[1], sizeof T^, sizeof T.c,
        sizeof <c:int>(1), sizeof <c:int>[1], sizeof <c:int>^, sizeof <c:int>.c,
        sizeof {c:int}(1), sizeof {c:int}[1], sizeof {c:int}^, sizeof {c:int}.c,
        return 0
    error: {line: 1}
    twin: |
      typ T = int
      fun main():int =
        sizeof int(1), sizeof int[1], sizeof int^, sizeof int.c,
        sizeof char(1), sizeof char[1], sizeof char^, sizeof char.c,
        sizeof bool(1), sizeof bool[1], sizeof bool^, sizeof bool.c,
        sizeof void(1), sizeof void[1], sizeof void^, sizeof void.c,
        sizeof T(1), sizeof T[1], sizeof T^, sizeof T.c,
        sizeof <c:int>(1), sizeof <c:int>[1], sizeof <c:int>^, sizeof <c:int>.c,
        sizeof {c:int}(1), sizeof {c:int}[1], sizeof {c:int}^, sizeof {c:int}.c,
        return 0

  - name: grammar-negative-constants
    rule: syntax.prefix
    hint: The valid program has a negative constant where an operand starts.
    points: 0.25
    source: |
      var x:int
      fun f(m:int, n:int):int = return m
      fun main():int =
        x = = -42,
        x = (-42),
        x = -(-42),
        x = 1 - -42,
        x = 2 * -42,
        x = f(-1, -2),
        return 0
    error: {line: 4}
    twin: |
      var x:int
      fun f(m:int, n:int):int = return m
      fun main():int =
        x = -42,
        x = (-42),
        x = -(-42),
        x = 1 - -42,
        x = 2 * -42,
        x = f(-1, -2),
        return 0

  - name: grammar-nested-brackets
    rule: syntax.primary
    hint: The valid program has parentheses, casts, indices and calls inside their like.
    points: 0.25
    source: |
      var x:int
      var a:[4]int
      fun f(m:int, n:int):int = return m
      fun main():int =
        x = = (((1))),
        x = {{{1:int}:int}:int},
        x = a[a[a[1]]],
        x = f(f(1, 2), f(3, 4)),
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var a:[4]int
      fun f(m:int, n:int):int = return m
      fun main():int =
        x = (((1))),
        x = {{{1:int}:int}:int},
        x = a[a[a[1]]],
        x = f(f(1, 2), f(3, 4)),
        return 0

  - name: grammar-argument-counts
    rule: syntax.postfix
    hint: The valid program has calls with none to four arguments.
    points: 0.25
    source: |
      fun none ):int = return 0
      fun one(k:int):int = return 1
      fun two(k:int, l:int):int = return 2
      fun three(k:int, l:int, m:int):int = return 3
      fun four(k:int, l:int, m:int, n:int):int = return 4
      fun main():int =
        none(),
        one(1),
        two(1, 2),
        three(1, 2, 3),
        four(1, 2, 3, 4),
        return 0
    error: {line: 1}
    twin: |
      fun none():int = return 0
      fun one(k:int):int = return 1
      fun two(k:int, l:int):int = return 2
      fun three(k:int, l:int, m:int):int = return 3
      fun four(k:int, l:int, m:int, n:int):int = return 4
      fun main():int =
        none(),
        one(1),
        two(1, 2),
        three(1, 2, 3),
        four(1, 2, 3, 4),
        return 0

  - name: grammar-operands-in-parentheses
    rule: syntax.primary
    hint: The valid program has each kind of operand in parentheses. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        (1),
        ('k'),
        ("s"),
        (true),
        (false),
        (null),
        (x),
        ((x)),
        ({x:int}),
        (f(1, 2)),
        (a[1]),
        (p^),
        (r.c),
        (+x),
        (-x),
        (!b),
        (^x),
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
        (1),
        ('k'),
        ("s"),
        (true),
        (false),
        (null),
        (x),
        ((x)),
        ({x:int}),
        (f(1, 2)),
        (a[1]),
        (p^),
        (r.c),
        (+x),
        (-x),
        (!b),
        (^x),
        return 0

  - name: grammar-sizes-in-parentheses
    rule: syntax.primary
    hint: The valid program has sizeof and each way to end a type in parentheses. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun ():int =
        (sizeof int),
        (sizeof char),
        (sizeof bool),
        (sizeof void),
        (sizeof T),
        (sizeof <c:int>),
        (sizeof {c:int}),
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        (sizeof int),
        (sizeof char),
        (sizeof bool),
        (sizeof void),
        (sizeof T),
        (sizeof <c:int>),
        (sizeof {c:int}),
        return 0

  - name: grammar-operators-in-parentheses
    rule: syntax.primary
    hint: The valid program has each binary operator in parentheses. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun main():int =
        (x *),
        (x / 2),
        (x % 2),
        (x + 2),
        (x - 2),
        (x == 2),
        (x != 2),
        (x < 2),
        (x > 2),
        (x <= 2),
        (x >= 2),
        (b & b),
        (b | b),
        return 0
    error: {line: 4}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        (x * 2),
        (x / 2),
        (x % 2),
        (x + 2),
        (x - 2),
        (x == 2),
        (x != 2),
        (x < 2),
        (x > 2),
        (x <= 2),
        (x >= 2),
        (b & b),
        (b | b),
        return 0

  - name: grammar-operands-in-cast
    rule: syntax.primary
    hint: The valid program has each kind of operand in a cast. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int):int = return m
      fun main():int =
        {1:int},
        {'k':int},
        {"s":int},
        {true:int},
        {false:int},
        {null:int},
        {x:int},
        {(x):int},
        {{x:int}:int},
        {f(1, 2):int},
        {a[1]:int},
        {p^:int},
        {r.c:int},
        {+x:int},
        {-x:int},
        {!b:int},
        {^x:int},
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
        {1:int},
        {'k':int},
        {"s":int},
        {true:int},
        {false:int},
        {null:int},
        {x:int},
        {(x):int},
        {{x:int}:int},
        {f(1, 2):int},
        {a[1]:int},
        {p^:int},
        {r.c:int},
        {+x:int},
        {-x:int},
        {!b:int},
        {^x:int},
        return 0

  - name: grammar-sizes-in-cast
    rule: syntax.primary
    hint: The valid program has sizeof and each way to end a type in a cast. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      fun main(:int =
        {sizeof int:int},
        {sizeof char:int},
        {sizeof bool:int},
        {sizeof void:int},
        {sizeof T:int},
        {sizeof <c:int>:int},
        {sizeof {c:int}:int},
        return 0
    error: {line: 2}
    twin: |
      typ T = int
      fun main():int =
        {sizeof int:int},
        {sizeof char:int},
        {sizeof bool:int},
        {sizeof void:int},
        {sizeof T:int},
        {sizeof <c:int>:int},
        {sizeof {c:int}:int},
        return 0

  - name: grammar-operators-in-cast
    rule: syntax.primary
    hint: The valid program has each binary operator in a cast. Types are not for the parser to check.
    points: 0.25
    source: |
      var :int
      var b:bool
      fun main():int =
        {x * 2:int},
        {x / 2:int},
        {x % 2:int},
        {x + 2:int},
        {x - 2:int},
        {x == 2:int},
        {x != 2:int},
        {x < 2:int},
        {x > 2:int},
        {x <= 2:int},
        {x >= 2:int},
        {b & b:int},
        {b | b:int},
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      fun main():int =
        {x * 2:int},
        {x / 2:int},
        {x % 2:int},
        {x + 2:int},
        {x - 2:int},
        {x == 2:int},
        {x != 2:int},
        {x < 2:int},
        {x > 2:int},
        {x <= 2:int},
        {x >= 2:int},
        {b & b:int},
        {b | b:int},
        return 0

  - name: grammar-operands-as-index
    rule: syntax.postfix
    hint: The valid program has each kind of operand as an index. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f m:int, n:int):int = return m
      fun main():int =
        a[1],
        a['k'],
        a["s"],
        a[true],
        a[false],
        a[null],
        a[x],
        a[(x)],
        a[{x:int}],
        a[f(1, 2)],
        a[a[1]],
        a[p^],
        a[r.c],
        a[+x],
        a[-x],
        a[!b],
        a[^x],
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
        a[1],
        a['k'],
        a["s"],
        a[true],
        a[false],
        a[null],
        a[x],
        a[(x)],
        a[{x:int}],
        a[f(1, 2)],
        a[a[1]],
        a[p^],
        a[r.c],
        a[+x],
        a[-x],
        a[!b],
        a[^x],
        return 0

  - name: grammar-sizes-as-index
    rule: syntax.postfix
    hint: The valid program has sizeof and each way to end a type as an index. Types are not for the parser to check.
    points: 0.25
    source: |
      typ T = int
      var a:[4]int
      fun ():int =
        a[sizeof int],
        a[sizeof char],
        a[sizeof bool],
        a[sizeof void],
        a[sizeof T],
        a[sizeof <c:int>],
        a[sizeof {c:int}],
        return 0
    error: {line: 3}
    twin: |
      typ T = int
      var a:[4]int
      fun main():int =
        a[sizeof int],
        a[sizeof char],
        a[sizeof bool],
        a[sizeof void],
        a[sizeof T],
        a[sizeof <c:int>],
        a[sizeof {c:int}],
        return 0

  - name: grammar-operators-as-index
    rule: syntax.postfix
    hint: The valid program has each binary operator as an index. Types are not for the parser to check.
    points: 0.25
    source: |
      var x int
      var b:bool
      var a:[4]int
      fun main():int =
        a[x * 2],
        a[x / 2],
        a[x % 2],
        a[x + 2],
        a[x - 2],
        a[x == 2],
        a[x != 2],
        a[x < 2],
        a[x > 2],
        a[x <= 2],
        a[x >= 2],
        a[b & b],
        a[b | b],
        return 0
    error: {line: 1}
    twin: |
      var x:int
      var b:bool
      var a:[4]int
      fun main():int =
        a[x * 2],
        a[x / 2],
        a[x % 2],
        a[x + 2],
        a[x - 2],
        a[x == 2],
        a[x != 2],
        a[x < 2],
        a[x > 2],
        a[x <= 2],
        a[x >= 2],
        a[b & b],
        a[b | b],
        return 0

  - name: grammar-operands-as-arguments
    rule: syntax.postfix
    hint: The valid program has each kind of operand as the first and as a later argument. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      var a:[4]int
      var p:^int
      var r:<c:int>
      fun f(m:int, n:int:int = return m
      fun main():int =
        f(1, 1),
        f('k', 'k'),
        f("s", "s"),
        f(true, true),
        f(false, false),
        f(null, null),
        f(x, x),
        f((x), (x)),
        f({x:int}, {x:int}),
        f(f(1, 2), f(1, 2)),
        f(a[1], a[1]),
        f(p^, p^),
        f(r.c, r.c),
        f(+x, +x),
        f(-x, -x),
        f(!b, !b),
        f(^x, ^x),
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
        f(1, 1),
        f('k', 'k'),
        f("s", "s"),
        f(true, true),
        f(false, false),
        f(null, null),
        f(x, x),
        f((x), (x)),
        f({x:int}, {x:int}),
        f(f(1, 2), f(1, 2)),
        f(a[1], a[1]),
        f(p^, p^),
        f(r.c, r.c),
        f(+x, +x),
        f(-x, -x),
        f(!b, !b),
        f(^x, ^x),
        return 0

  - name: grammar-sizes-as-arguments
    rule: syntax.postfix
    hint: The valid program has sizeof and each way to end a type as the first and as a later argument. Types are not for the parser to check.
    points: 0.25
    source: |
      typ = int
      fun f(m:int, n:int):int = return m
      fun main():int =
        f(sizeof int, sizeof int),
        f(sizeof char, sizeof char),
        f(sizeof bool, sizeof bool),
        f(sizeof void, sizeof void),
        f(sizeof T, sizeof T),
        f(sizeof <c:int>, sizeof <c:int>),
        f(sizeof {c:int}, sizeof {c:int}),
        return 0
    error: {line: 1}
    twin: |
      typ T = int
      fun f(m:int, n:int):int = return m
      fun main():int =
        f(sizeof int, sizeof int),
        f(sizeof char, sizeof char),
        f(sizeof bool, sizeof bool),
        f(sizeof void, sizeof void),
        f(sizeof T, sizeof T),
        f(sizeof <c:int>, sizeof <c:int>),
        f(sizeof {c:int}, sizeof {c:int}),
        return 0

  - name: grammar-operators-as-arguments
    rule: syntax.postfix
    hint: The valid program has each binary operator as the first and as a later argument. Types are not for the parser to check.
    points: 0.25
    source: |
      var x:int
      var b:bool
      fun f(m:int, n:int):int = return m
      fun main():int =
        f(x *, x * 2),
        f(x / 2, x / 2),
        f(x % 2, x % 2),
        f(x + 2, x + 2),
        f(x - 2, x - 2),
        f(x == 2, x == 2),
        f(x != 2, x != 2),
        f(x < 2, x < 2),
        f(x > 2, x > 2),
        f(x <= 2, x <= 2),
        f(x >= 2, x >= 2),
        f(b & b, b & b),
        f(b | b, b | b),
        return 0
    error: {line: 5}
    twin: |
      var x:int
      var b:bool
      fun f(m:int, n:int):int = return m
      fun main():int =
        f(x * 2, x * 2),
        f(x / 2, x / 2),
        f(x % 2, x % 2),
        f(x + 2, x + 2),
        f(x - 2, x - 2),
        f(x == 2, x == 2),
        f(x != 2, x != 2),
        f(x < 2, x < 2),
        f(x > 2, x > 2),
        f(x <= 2, x <= 2),
        f(x >= 2, x >= 2),
        f(b & b, b & b),
        f(b | b, b | b),
        return 0
