# Every kind of initializer, for globals and for locals.
language: pins24
phase: [code, run]
cases:
  - name: init-list-global
    rule: init.list
    source: |
      var a = 7, 8, 42
      fun main() = (^a + 8)^
    exit: 42

  - name: init-list-local
    rule: init.list
    source: |
      fun main() =
        let var a = 7, 8, 42 in
          (^a + 8)^
        end
    exit: 42

  - name: init-list-chars
    rule: init.list
    source: |
      var a = 1, 'b', '\n'
      fun putint(n)
      fun main() =
        putint((^a + 4)^),
        (^a + 8)^
    stdout: "98"
    exit: 10

  - name: init-list-twelfth-word
    rule: init.list
    source: |
      var a = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 42
      fun main() = (^a + 44)^
    exit: 42

  - name: init-list-largest
    rule: init.list
    source: |
      var a = 2147483647
      fun main() = a
    exit: 2147483647

  - name: init-repeat-not-a-product
    rule: init.repeat
    source: |
      var a = 3 * 42
      fun main() = a
    exit: 42

  - name: init-repeat-last-copy
    rule: init.repeat
    source: |
      var a = 3 * 42, 7
      fun main() = (^a + 8)^
    exit: 42

  - name: init-repeat-what-follows
    rule: init.repeat
    source: |
      var a = 3 * 7, 42
      fun main() = (^a + 12)^
    exit: 42

  - name: init-repeat-zero-times
    rule: init.repeat
    hint: With a count of 0 nothing is written, and the next initializer comes first.
    source: |
      var a = 0 * 7, 42
      fun main() = a
    exit: 42

  - name: init-repeat-local
    rule: init.repeat
    source: |
      fun putint(n)
      fun main() =
        let var a = 2 * 7, 3 * 'a' in
          putint((^a + 4)^),
          putint((^a + 8)^),
          (^a + 16)^
        end
    stdout: "797"
    exit: 97

  - name: init-repeat-large-global
    rule: init.repeat
    source: |
      var a = 500 * 7, 42
      fun main() = (^a + 2000)^
    exit: 42

  - name: init-repeat-large-local
    rule: init.repeat
    source: |
      fun f(n) = n
      fun main() =
        let
          var a = 300 * 7
          var b = 300 * 6
        in
          f(1),
          (^a + 1196)^ * b
        end
    exit: 42

  - name: init-repeat-local-zeros
    rule: init.repeat
    source: |
      fun dirty() =
        let var d = 12 * 9 in
          d
        end
      fun f() =
        let var a = 4 * 0 in
          a + (^a + 12)^ + 42
        end
      fun main() =
        dirty(),
        f()
    exit: 42

  - name: init-repeat-local-each-round
    rule: init.repeat
    source: |
      var i = 2
      fun putint(n)
      fun main() =
        while i do
          let var a = 3 * 5 in
            putint((^a + 8)^),
            (^a + 8)^ = 9
          end,
          i = i - 1
        end,
        1
    stdout: "55"
    exit: 1

  - name: init-string-first-character
    rule: init.string
    source: |
      var s = "ab"
      fun main() = s
    exit: 97

  - name: init-string-second-character
    rule: init.string
    source: |
      var s = "ab"
      fun main() = (^s + 4)^
    exit: 98

  - name: init-string-no-terminator
    rule: init.string
    source: |
      var s = "ab", 42
      fun main() = (^s + 8)^
    exit: 42

  - name: init-string-empty
    rule: init.string
    hint: An empty string takes no word, so the next initializer comes first.
    source: |
      var s = "", 42
      fun main() = s
    exit: 42

  - name: init-string-repeated
    rule: init.string
    source: |
      var s = 2 * "ab", 7
      fun putint(n)
      fun main() =
        putint((^s + 4)^),
        putint((^s + 8)^),
        (^s + 16)^
    stdout: "9897"
    exit: 7

  - name: init-string-local
    rule: init.string
    source: |
      fun putint(n)
      fun main() =
        let var s = 1, "ab", 42 in
          putint((^s + 8)^),
          (^s + 12)^
        end
    stdout: "98"
    exit: 42

  - name: init-string-escapes
    rule: init.string
    source: |
      var s = "\n\\\"\41"
      fun putint(n)
      fun main() =
        putint(s),
        putint((^s + 4)^),
        putint((^s + 8)^),
        (^s + 12)^
    stdout: "109234"
    exit: 65

  - name: init-string-local-is-a-copy
    rule: init.string
    source: |
      fun putint(n)
      fun f() =
        let var s = "ab" in
          putint(s),
          s = 'x',
          1
        end
      fun main() =
        f(),
        f()
    stdout: "9797"
    exit: 1

  - name: init-sign-minus
    rule: init.sign
    dialect: spec
    reference_only: true
    source: |
      var x = -42
      fun main() = x
    exit: -42

  - name: init-sign-plus
    rule: init.sign
    dialect: spec
    reference_only: true
    source: |
      var x = +2 * +42
      fun main() = (^x + 4)^
    exit: 42

  - name: init-sign-local
    rule: init.sign
    dialect: spec
    reference_only: true
    source: |
      fun main() =
        let var x = 1, 2 * -42 in
          (^x + 8)^
        end
    exit: -42
