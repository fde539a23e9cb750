# Strings in expressions.
language: pins24
phase: [code, run]
cases:
  - name: constant-string-first-character
    rule: constant.string
    hint: A string in an expression is an address, so ^ reads its first character.
    source: |
      fun main() = "ab"^
    exit: 97

  - name: constant-string-third-character
    rule: constant.string
    source: |
      fun main() = ("abc" + 8)^
    exit: 99

  - name: constant-string-two
    rule: constant.string
    source: |
      fun main() = "z"^ - "a"^
    exit: 25

  - name: constant-string-same-twice
    rule: constant.string
    source: |
      fun main() = "a"^ + "a"^
    exit: 194

  - name: constant-string-outlives-its-function
    rule: constant.string
    source: |
      fun f() = "ab"
      fun g() =
        let var d = 8 * 9 in
          d
        end
      var p = 0
      fun main() =
        p = f(),
        g(),
        (p + 4)^
    exit: 98

  - name: constant-string-escapes
    rule: constant.string
    source: |
      var p = 0
      fun putint(n)
      fun main() =
        p = "\"\\\n\41",
        putint(p^),
        putint((p + 4)^),
        putint((p + 8)^),
        (p + 12)^
    stdout: "349210"
    exit: 65

  - name: constant-string-backslash-then-n
    rule: constant.string
    source: |
      fun main() = ("\\n" + 4)^
    exit: 110

  - name: constant-string-backslash-then-digits
    rule: constant.string
    source: |
      fun main() = ("\\41" + 4)^
    exit: 52

  - name: constant-string-digit-after-hex
    rule: constant.string
    source: |
      fun main() = ("\412" + 4)^
    exit: 50

  - name: constant-string-after-zero
    rule: constant.string
    source: |
      fun main() = ("a\00b" + 8)^
    exit: 98

  - name: constant-string-empty
    rule: constant.string
    source: |
      fun main() =
        "",
        42
    exit: 42

  - name: constant-string-in-every-place
    rule: constant.string
    source: |
      fun putint(n)
      fun f(p) = p^
      fun main() =
        if "a"^ then putint(f("b")) else "c" end,
        while !"d"^ do "e" end,
        let var x = 0 in
          x = "f",
          x^
        end
    stdout: "98"
    exit: 102

  - name: putstr-smallest
    rule: system.putstr
    source: |
      fun putstr(addr)
      fun main() =
        putstr("hi\00"),
        1
    stdout: "hi"
    exit: 1

  - name: putstr-lines
    rule: system.putstr
    source: |
      fun putstr(addr)
      fun main() =
        putstr("one\n\00"),
        putstr("two\n\00"),
        1
    stdout: |
      one
      two
    exit: 1

  - name: putstr-stops-at-zero
    rule: system.putstr
    source: |
      fun putstr(addr)
      fun main() =
        putstr("ab\00cd\00"),
        1
    stdout: "ab"
    exit: 1

  - name: putstr-global
    rule: system.putstr
    source: |
      var s = "ab", 'c', 0
      fun putstr(addr)
      fun main() =
        putstr(^s),
        1
    stdout: "abc"
    exit: 1

  - name: putstr-local
    rule: system.putstr
    source: |
      fun putstr(addr)
      fun main() =
        let var s = 3 * "ab", 0 in
          putstr(^s + 4),
          1
        end
    stdout: "babab"
    exit: 1

  - name: putstr-punctuation
    rule: system.putstr
    source: |
      fun putstr(addr)
      fun main() =
        putstr("it's # 50% \"a\\b\", ok\00"),
        1
    stdout: "it's # 50% \"a\\b\", ok"
    exit: 1

  - name: putstr-above-127
    rule: constant.above-ascii
    source: |
      fun putstr(addr)
      fun main() =
        putstr("\E9\00"),
        1
    stdout: !!binary 6Q== # the single byte E9
    exit: 1
