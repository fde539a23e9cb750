# Each operator beside each operand and other operator, and in chains.
# The twin is the point of each case: see docs/grammar-coverage.md.
language: pins24
phase: parse
cases:
  - name: grammar-product-of-constants
    rule: syntax.binary
    hint: The valid program has *, / and % between constants.
    points: 0.5
    source: |
      fun main() =
        1 *, 'a' * 'a', "s" * "s",
        1 / 1, 'a' / 'a', "s" / "s",
        1 % 1, 'a' % 'a', "s" % "s",
        0
    error: {line: 2}
    twin: |
      fun main() =
        1 * 1, 'a' * 'a', "s" * "s",
        1 / 1, 'a' / 'a', "s" / "s",
        1 % 1, 'a' % 'a', "s" % "s",
        0

  - name: grammar-product-of-names
    rule: syntax.binary
    hint: The valid program has *, / and % between names, calls and parentheses.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x *, f(1, 2) * f(1, 2), (x) * (x),
        x / x, f(1, 2) / f(1, 2), (x) / (x),
        x % x, f(1, 2) % f(1, 2), (x) % (x),
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x * x, f(1, 2) * f(1, 2), (x) * (x),
        x / x, f(1, 2) / f(1, 2), (x) / (x),
        x % x, f(1, 2) % f(1, 2), (x) % (x),
        0

  - name: grammar-product-of-unary
    rule: syntax.binary
    hint: The valid program has *, / and % between operands with a prefix or postfix operator.
    points: 0.5
    source: |
      var x = 1
      fun main( =
        x^ * x^, !x * !x, +x * +x, -x * -x, ^x * ^x,
        x^ / x^, !x / !x, +x / +x, -x / -x, ^x / ^x,
        x^ % x^, !x % !x, +x % +x, -x % -x, ^x % ^x,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun main() =
        x^ * x^, !x * !x, +x * +x, -x * -x, ^x * ^x,
        x^ / x^, !x / !x, +x / +x, -x / -x, ^x / ^x,
        x^ % x^, !x % !x, +x % +x, -x % -x, ^x % ^x,
        0

  - name: grammar-sum-of-constants
    rule: syntax.binary
    hint: The valid program has + and - between constants.
    points: 0.5
    source: |
      fun main() =
        1 +, 'a' + 'a', "s" + "s",
        1 - 1, 'a' - 'a', "s" - "s",
        0
    error: {line: 2}
    twin: |
      fun main() =
        1 + 1, 'a' + 'a', "s" + "s",
        1 - 1, 'a' - 'a', "s" - "s",
        0

  - name: grammar-sum-of-names
    rule: syntax.binary
    hint: The valid program has + and - between names, calls and parentheses.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x +, f(1, 2) + f(1, 2), (x) + (x),
        x - x, f(1, 2) - f(1, 2), (x) - (x),
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x + x, f(1, 2) + f(1, 2), (x) + (x),
        x - x, f(1, 2) - f(1, 2), (x) - (x),
        0

  - name: grammar-sum-of-unary
    rule: syntax.binary
    hint: The valid program has + and - between operands with a prefix or postfix operator.
    points: 0.5
    source: |
      var = 1
      fun main() =
        x^ + x^, !x + !x, +x + +x, -x + -x, ^x + ^x,
        x^ - x^, !x - !x, +x - +x, -x - -x, ^x - ^x,
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun main() =
        x^ + x^, !x + !x, +x + +x, -x + -x, ^x + ^x,
        x^ - x^, !x - !x, +x - +x, -x - -x, ^x - ^x,
        0

  - name: grammar-equality-of-constants
    rule: syntax.binary
    hint: The valid program has == and != between constants.
    points: 0.5
    source: |
      fun main ) =
        1 == 1, 'a' == 'a', "s" == "s",
        1 != 1, 'a' != 'a', "s" != "s",
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 == 1, 'a' == 'a', "s" == "s",
        1 != 1, 'a' != 'a', "s" != "s",
        0

  - name: grammar-equality-of-names
    rule: syntax.binary
    hint: The valid program has == and != between names, calls and parentheses.
    points: 0.5
    source: |
      var x = 1
      fun (a, b) = a
      fun main() =
        x == x, f(1, 2) == f(1, 2), (x) == (x),
        x != x, f(1, 2) != f(1, 2), (x) != (x),
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x == x, f(1, 2) == f(1, 2), (x) == (x),
        x != x, f(1, 2) != f(1, 2), (x) != (x),
        0

  - name: grammar-equality-of-unary
    rule: syntax.binary
    hint: The valid program has == and != between operands with a prefix or postfix operator.
    points: 0.5
    source: |
      var x = 1
      fun main( =
        x^ == x^, !x == !x, +x == +x, -x == -x, ^x == ^x,
        x^ != x^, !x != !x, +x != +x, -x != -x, ^x != ^x,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun main() =
        x^ == x^, !x == !x, +x == +x, -x == -x, ^x == ^x,
        x^ != x^, !x != !x, +x != +x, -x != -x, ^x != ^x,
        0

  - name: grammar-ordering-of-constants
    rule: syntax.binary
    hint: The valid program has <, >, <= and >= between constants.
    points: 0.5
    source: |
      fun main() =
        1 <, 'a' < 'a', "s" < "s",
        1 > 1, 'a' > 'a', "s" > "s",
        1 <= 1, 'a' <= 'a', "s" <= "s",
        1 >= 1, 'a' >= 'a', "s" >= "s",
        0
    error: {line: 2}
    twin: |
      fun main() =
        1 < 1, 'a' < 'a', "s" < "s",
        1 > 1, 'a' > 'a', "s" > "s",
        1 <= 1, 'a' <= 'a', "s" <= "s",
        1 >= 1, 'a' >= 'a', "s" >= "s",
        0

  - name: grammar-ordering-of-names
    rule: syntax.binary
    hint: The valid program has <, >, <= and >= between names, calls and parentheses.
    points: 0.5
    source: |
      var = 1
      fun f(a, b) = a
      fun main() =
        x < x, f(1, 2) < f(1, 2), (x) < (x),
        x > x, f(1, 2) > f(1, 2), (x) > (x),
        x <= x, f(1, 2) <= f(1, 2), (x) <= (x),
        x >= x, f(1, 2) >= f(1, 2), (x) >= (x),
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x < x, f(1, 2) < f(1, 2), (x) < (x),
        x > x, f(1, 2) > f(1, 2), (x) > (x),
        x <= x, f(1, 2) <= f(1, 2), (x) <= (x),
        x >= x, f(1, 2) >= f(1, 2), (x) >= (x),
        0

  - name: grammar-ordering-of-unary
    rule: syntax.binary
    hint: The valid program has <, >, <= and >= between operands with a prefix or postfix operator.
    points: 0.5
    source: |
      var x = 1
      fun main ) =
        x^ < x^, !x < !x, +x < +x, -x < -x, ^x < ^x,
        x^ > x^, !x > !x, +x > +x, -x > -x, ^x > ^x,
        x^ <= x^, !x <= !x, +x <= +x, -x <= -x, ^x <= ^x,
        x^ >= x^, !x >= !x, +x >= +x, -x >= -x, ^x >= ^x,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun main() =
        x^ < x^, !x < !x, +x < +x, -x < -x, ^x < ^x,
        x^ > x^, !x > !x, +x > +x, -x > -x, ^x > ^x,
        x^ <= x^, !x <= !x, +x <= +x, -x <= -x, ^x <= ^x,
        x^ >= x^, !x >= !x, +x >= +x, -x >= -x, ^x >= ^x,
        0

  - name: grammar-logic-of-constants
    rule: syntax.binary
    hint: The valid program has && and || between constants.
    points: 0.5
    source: |
      fun () =
        1 && 1, 'a' && 'a', "s" && "s",
        1 || 1, 'a' || 'a', "s" || "s",
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 && 1, 'a' && 'a', "s" && "s",
        1 || 1, 'a' || 'a', "s" || "s",
        0

  - name: grammar-logic-of-names
    rule: syntax.binary
    hint: The valid program has && and || between names, calls and parentheses.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x &&, f(1, 2) && f(1, 2), (x) && (x),
        x || x, f(1, 2) || f(1, 2), (x) || (x),
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x && x, f(1, 2) && f(1, 2), (x) && (x),
        x || x, f(1, 2) || f(1, 2), (x) || (x),
        0

  - name: grammar-logic-of-unary
    rule: syntax.binary
    hint: The valid program has && and || between operands with a prefix or postfix operator.
    points: 0.5
    source: |
      var x = 1
      fun main( =
        x^ && x^, !x && !x, +x && +x, -x && -x, ^x && ^x,
        x^ || x^, !x || !x, +x || +x, -x || -x, ^x || ^x,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun main() =
        x^ && x^, !x && !x, +x && +x, -x && -x, ^x && ^x,
        x^ || x^, !x || !x, +x || +x, -x || -x, ^x || ^x,
        0

  - name: grammar-tighter-operators-in-or
    rule: syntax.binary
    hint: The valid program has each operator that binds tighter than || on both sides of it.
    points: 0.5
    source: |
      fun main ) =
        1 * 2 || 3 * 4,
        1 / 2 || 3 / 4,
        1 % 2 || 3 % 4,
        1 + 2 || 3 + 4,
        1 - 2 || 3 - 4,
        1 == 2 || 3 == 4,
        1 != 2 || 3 != 4,
        1 < 2 || 3 < 4,
        1 > 2 || 3 > 4,
        1 <= 2 || 3 <= 4,
        1 >= 2 || 3 >= 4,
        1 && 2 || 3 && 4,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 * 2 || 3 * 4,
        1 / 2 || 3 / 4,
        1 % 2 || 3 % 4,
        1 + 2 || 3 + 4,
        1 - 2 || 3 - 4,
        1 == 2 || 3 == 4,
        1 != 2 || 3 != 4,
        1 < 2 || 3 < 4,
        1 > 2 || 3 > 4,
        1 <= 2 || 3 <= 4,
        1 >= 2 || 3 >= 4,
        1 && 2 || 3 && 4,
        0

  - name: grammar-tighter-operators-in-and
    rule: syntax.binary
    hint: The valid program has each operator that binds tighter than && on both sides of it.
    points: 0.5
    source: |
      fun () =
        1 * 2 && 3 * 4,
        1 / 2 && 3 / 4,
        1 % 2 && 3 % 4,
        1 + 2 && 3 + 4,
        1 - 2 && 3 - 4,
        1 == 2 && 3 == 4,
        1 != 2 && 3 != 4,
        1 < 2 && 3 < 4,
        1 > 2 && 3 > 4,
        1 <= 2 && 3 <= 4,
        1 >= 2 && 3 >= 4,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 * 2 && 3 * 4,
        1 / 2 && 3 / 4,
        1 % 2 && 3 % 4,
        1 + 2 && 3 + 4,
        1 - 2 && 3 - 4,
        1 == 2 && 3 == 4,
        1 != 2 && 3 != 4,
        1 < 2 && 3 < 4,
        1 > 2 && 3 > 4,
        1 <= 2 && 3 <= 4,
        1 >= 2 && 3 >= 4,
        0

  - name: grammar-tighter-operators-in-comparison
    rule: syntax.binary
    hint: The valid program has each operator that binds tighter than < on both sides of it.
    points: 0.5
    source: |
      fun main() =
        1 * 2 < 3 *,
        1 / 2 < 3 / 4,
        1 % 2 < 3 % 4,
        1 + 2 < 3 + 4,
        1 - 2 < 3 - 4,
        0
    error: {line: 2}
    twin: |
      fun main() =
        1 * 2 < 3 * 4,
        1 / 2 < 3 / 4,
        1 % 2 < 3 % 4,
        1 + 2 < 3 + 4,
        1 - 2 < 3 - 4,
        0

  - name: grammar-tighter-operators-in-sum
    rule: syntax.binary
    hint: The valid program has each operator that binds tighter than + on both sides of it.
    points: 0.5
    source: |
      fun main( =
        1 * 2 + 3 * 4,
        1 / 2 + 3 / 4,
        1 % 2 + 3 % 4,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 * 2 + 3 * 4,
        1 / 2 + 3 / 4,
        1 % 2 + 3 % 4,
        0

  - name: grammar-tighter-operators-in-difference
    rule: syntax.binary
    hint: The valid program has each operator that binds tighter than - on both sides of it.
    points: 0.5
    source: |
      fun main ) =
        1 * 2 - 3 * 4,
        1 / 2 - 3 / 4,
        1 % 2 - 3 % 4,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 * 2 - 3 * 4,
        1 / 2 - 3 / 4,
        1 % 2 - 3 % 4,
        0

  - name: grammar-arithmetic-compared
    rule: syntax.binary
    hint: The valid program has sums and products on both sides of each comparison.
    points: 0.5
    source: |
      fun () =
        1 + 2 == 3 - 4, 1 * 2 == 3 / 4,
        1 + 2 != 3 - 4, 1 * 2 != 3 / 4,
        1 + 2 < 3 - 4, 1 * 2 < 3 / 4,
        1 + 2 > 3 - 4, 1 * 2 > 3 / 4,
        1 + 2 <= 3 - 4, 1 * 2 <= 3 / 4,
        1 + 2 >= 3 - 4, 1 * 2 >= 3 / 4,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 + 2 == 3 - 4, 1 * 2 == 3 / 4,
        1 + 2 != 3 - 4, 1 * 2 != 3 / 4,
        1 + 2 < 3 - 4, 1 * 2 < 3 / 4,
        1 + 2 > 3 - 4, 1 * 2 > 3 / 4,
        1 + 2 <= 3 - 4, 1 * 2 <= 3 / 4,
        1 + 2 >= 3 - 4, 1 * 2 >= 3 / 4,
        0

  - name: grammar-chain-of-products
    rule: syntax.left-associative
    hint: The valid program has *, / and % two and three times in a row.
    points: 0.5
    source: |
      fun main() =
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
        0
    error: {line: 2}
    twin: |
      fun main() =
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
        0

  - name: grammar-chain-of-sums
    rule: syntax.left-associative
    hint: The valid program has + and - two and three times in a row.
    points: 0.5
    source: |
      fun main( =
        1 + 2 + 3,
        1 + 2 + 3 + 4,
        1 - 2 - 3,
        1 - 2 - 3 - 4,
        1 + 2 - 3,
        1 - 2 + 3,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 + 2 + 3,
        1 + 2 + 3 + 4,
        1 - 2 - 3,
        1 - 2 - 3 - 4,
        1 + 2 - 3,
        1 - 2 + 3,
        0

  - name: grammar-chain-of-and
    rule: syntax.logic-chain
    hint: The valid program has && two and three times in a row.
    points: 0.5
    source: |
      fun main ) =
        1 && 2 && 3,
        1 && 2 && 3 && 4,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 && 2 && 3,
        1 && 2 && 3 && 4,
        0

  - name: grammar-chain-of-or
    rule: syntax.logic-chain
    hint: The valid program has || two and three times in a row.
    points: 0.5
    source: |
      fun () =
        1 || 2 || 3,
        1 || 2 || 3 || 4,
        0
    error: {line: 1}
    twin: |
      fun main() =
        1 || 2 || 3,
        1 || 2 || 3 || 4,
        0

  - name: grammar-not-before-operands
    rule: syntax.prefix
    hint: The valid program has prefix ! before each kind of operand.
    points: 0.5
    source: |
      var = 1
      fun f(a, b) = a
      fun main() =
        x = ! 1,
        x = ! 'a',
        x = ! "s",
        x = ! x,
        x = ! f(1, 2),
        x = ! (x),
        x = ! x^,
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = ! 1,
        x = ! 'a',
        x = ! "s",
        x = ! x,
        x = ! f(1, 2),
        x = ! (x),
        x = ! x^,
        0

  - name: grammar-not-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix ! before each prefix operator, and three times in a row.
    points: 0.5
    source: |
      var = 1
      fun main() =
        x = ! !x,
        x = ! +x,
        x = ! -x,
        x = ! ^x,
        x = ! ! !x,
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun main() =
        x = ! !x,
        x = ! +x,
        x = ! -x,
        x = ! ^x,
        x = ! ! !x,
        0

  - name: grammar-plus-before-operands
    rule: syntax.prefix
    hint: The valid program has prefix + before each kind of operand.
    points: 0.5
    source: |
      var = 1
      fun f(a, b) = a
      fun main() =
        x = + 1,
        x = + 'a',
        x = + "s",
        x = + x,
        x = + f(1, 2),
        x = + (x),
        x = + x^,
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = + 1,
        x = + 'a',
        x = + "s",
        x = + x,
        x = + f(1, 2),
        x = + (x),
        x = + x^,
        0

  - name: grammar-plus-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix + before each prefix operator, and three times in a row.
    points: 0.5
    source: |
      var x = 1
      fun main() =
        x = = + !x,
        x = + +x,
        x = + -x,
        x = + ^x,
        x = + + +x,
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
        x = + !x,
        x = + +x,
        x = + -x,
        x = + ^x,
        x = + + +x,
        0

  - name: grammar-minus-before-operands
    rule: syntax.prefix
    hint: The valid program has prefix - before each kind of operand.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b = a
      fun main() =
        x = - 1,
        x = - 'a',
        x = - "s",
        x = - x,
        x = - f(1, 2),
        x = - (x),
        x = - x^,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = - 1,
        x = - 'a',
        x = - "s",
        x = - x,
        x = - f(1, 2),
        x = - (x),
        x = - x^,
        0

  - name: grammar-minus-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix - before each prefix operator, and three times in a row.
    points: 0.5
    source: |
      var = 1
      fun main() =
        x = - !x,
        x = - +x,
        x = - -x,
        x = - ^x,
        x = - - -x,
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun main() =
        x = - !x,
        x = - +x,
        x = - -x,
        x = - ^x,
        x = - - -x,
        0

  - name: grammar-address-of-operands
    rule: syntax.prefix
    hint: The valid program has prefix ^ before each kind of operand. With postfix ^ after it, each has an address.
    points: 0.5
    source: |
      var x = 1
      fun f a, b) = a
      fun main() =
        x = ^x,
        x = ^(x),
        x = ^1^,
        x = ^'a'^,
        x = ^"s"^,
        x = ^x^,
        x = ^f(1, 2)^,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = ^x,
        x = ^(x),
        x = ^1^,
        x = ^'a'^,
        x = ^"s"^,
        x = ^x^,
        x = ^f(1, 2)^,
        0

  - name: grammar-address-before-prefixes
    rule: syntax.prefix
    hint: The valid program has prefix ^ before each prefix operator. Whether the operand has an address is not for the parser to say.
    points: 0.5
    source: |
      var x = 1
      fun () =
        x = ^ !x,
        x = ^ +x,
        x = ^ -x,
        x = ^ ^x,
        x = ^ ^ ^x,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun main() =
        x = ^ !x,
        x = ^ +x,
        x = ^ -x,
        x = ^ ^x,
        x = ^ ^ ^x,
        0

  - name: grammar-postfix-after-operands
    rule: syntax.postfix
    hint: The valid program has postfix ^ after each kind of operand.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = = 1^,
        x = 'a'^,
        x = "s"^,
        x = x^,
        x = f(1, 2)^,
        x = (x)^,
        0
    error: {line: 4}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = 1^,
        x = 'a'^,
        x = "s"^,
        x = x^,
        x = f(1, 2)^,
        x = (x)^,
        0

  - name: grammar-chain-of-postfix
    rule: syntax.postfix
    hint: The valid program has postfix ^ two and three times in a row.
    points: 0.5
    source: |
      var x = 1
      fun main( =
        x = x^^,
        x = x^^^,
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun main() =
        x = x^^,
        x = x^^^,
        0

  - name: grammar-negative-constants
    rule: syntax.prefix
    hint: The valid program has a negative constant where an operand starts.
    points: 0.5
    source: |
      var = 1
      fun f(a, b) = a
      fun main() =
        x = -42,
        x = (-42),
        x = -(-42),
        x = !-42,
        x = 1 - -42,
        x = 2 * -42,
        x = f(-1, -2),
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        x = -42,
        x = (-42),
        x = -(-42),
        x = !-42,
        x = 1 - -42,
        x = 2 * -42,
        x = f(-1, -2),
        0

  - name: grammar-nested-parentheses
    rule: syntax.parentheses
    hint: The valid program has parentheses inside parentheses.
    points: 0.5
    source: |
      var x = 1
      fun main ) =
        x = ((1)),
        x = (((1))),
        x = ((1) + (2)),
        x = -(-(x)),
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun main() =
        x = ((1)),
        x = (((1))),
        x = ((1) + (2)),
        x = -(-(x)),
        0

  - name: grammar-argument-counts
    rule: syntax.call
    hint: The valid program has calls with none to four arguments.
    points: 0.5
    source: |
      fun () = 0
      fun one(a) = 1
      fun two(a, b) = 2
      fun three(a, b, c) = 3
      fun four(a, b, c, d) = 4
      fun main() =
        none(),
        one(1),
        two(1, 2),
        three(1, 2, 3),
        four(1, 2, 3, 4),
        one(one(none()))
    error: {line: 1}
    twin: |
      fun none() = 0
      fun one(a) = 1
      fun two(a, b) = 2
      fun three(a, b, c) = 3
      fun four(a, b, c, d) = 4
      fun main() =
        none(),
        one(1),
        two(1, 2),
        three(1, 2, 3),
        four(1, 2, 3, 4),
        one(one(none()))

  - name: grammar-operands-in-parentheses
    rule: syntax.parentheses
    hint: The valid program has each kind of operand in parentheses.
    points: 0.5
    source: |
      var x = 1
      fun f(a, b = a
      fun main() =
        (1),
        ('a'),
        ("s"),
        (x),
        (f(1, 2)),
        ((x)),
        (x^),
        (!x),
        (+x),
        (-x),
        (^x),
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        (1),
        ('a'),
        ("s"),
        (x),
        (f(1, 2)),
        ((x)),
        (x^),
        (!x),
        (+x),
        (-x),
        (^x),
        0

  - name: grammar-operators-in-parentheses
    rule: syntax.parentheses
    hint: The valid program has each binary operator in parentheses.
    points: 0.5
    source: |
      var x = 1
      fun main() =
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
        (x && 2),
        (x || 2),
        0
    error: {line: 3}
    twin: |
      var x = 1
      fun main() =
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
        (x && 2),
        (x || 2),
        0

  - name: grammar-operands-as-arguments
    rule: syntax.call
    hint: The valid program has each kind of operand as the first and as a later argument.
    points: 0.5
    source: |
      var = 1
      fun f(a, b) = a
      fun main() =
        f(1, 1),
        f('a', 'a'),
        f("s", "s"),
        f(x, x),
        f(f(1, 2), f(1, 2)),
        f((x), (x)),
        f(x^, x^),
        f(!x, !x),
        f(+x, +x),
        f(-x, -x),
        f(^x, ^x),
        0
    error: {line: 1}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
        f(1, 1),
        f('a', 'a'),
        f("s", "s"),
        f(x, x),
        f(f(1, 2), f(1, 2)),
        f((x), (x)),
        f(x^, x^),
        f(!x, !x),
        f(+x, +x),
        f(-x, -x),
        f(^x, ^x),
        0

  - name: grammar-operators-as-arguments
    rule: syntax.call
    hint: The valid program has each binary operator as the first and as a later argument.
    points: 0.5
    source: |
      var x = 1
      fun f a, b) = a
      fun main() =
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
        f(x && 2, x && 2),
        f(x || 2, x || 2),
        0
    error: {line: 2}
    twin: |
      var x = 1
      fun f(a, b) = a
      fun main() =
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
        f(x && 2, x && 2),
        f(x || 2, x || 2),
        0
