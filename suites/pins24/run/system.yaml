# Leaving early, input and the heap.
language: pins24
phase: [code, run]
cases:
  - name: exit-smallest
    rule: system.exit
    source: |
      fun exit(code)
      fun main() =
        exit(42),
        7
    exit: 42

  - name: exit-keeps-output
    rule: system.exit
    source: |
      fun exit(code)
      fun putint(n)
      fun main() =
        putint(1),
        exit(0),
        putint(2),
        7
    stdout: "1"
    exit: 0

  - name: exit-from-nested-call
    rule: system.exit
    source: |
      fun exit(code)
      fun f(n) =
        if n == 3 then exit(42) end,
        f(n + 1)
      fun main() = 1 + f(0)
    exit: 42

  - name: exit-from-loop
    rule: system.exit
    source: |
      fun exit(code)
      fun main() =
        while 1 do exit(-3) end,
        7
    exit: -3

  - name: getint-smallest
    rule: system.getint
    source: |
      fun getint()
      fun main() = getint()
    stdin: "42\n"
    exit: 42

  - name: getint-negative
    rule: system.getint
    source: |
      fun getint()
      fun main() = getint()
    stdin: "-42\n"
    exit: -42

  - name: getint-two-on-a-line
    rule: system.getint
    hint: The first call must leave the second number unread.
    source: |
      var a = 0
      fun getint()
      fun main() =
        a = getint(),
        a - getint()
    stdin: "50 8\n"
    exit: 42

  - name: getint-white-space
    rule: system.getint
    source: |
      var a = 0
      fun getint()
      fun main() =
        a = getint(),
        a - getint()
    stdin: "\n  50\n\n\t8"
    exit: 42

  - name: getint-until-zero
    rule: system.getint
    source: |
      var n = 1
      fun getint()
      fun putint(n)
      fun main() =
        while n do
          n = getint(),
          putint(n)
        end,
        1
    stdin: "3\n1\n4\n0\n9\n"
    stdout: "3140"
    exit: 1

  - name: getstr-smallest
    rule: system.getstr
    source: |
      var s = 8 * 7
      fun getstr(addr)
      fun main() =
        getstr(^s),
        (^s + 4)^
    stdin: "ab\n"
    exit: 98

  - name: getstr-terminator
    rule: system.getstr
    source: |
      var s = 8 * 7
      fun putint(n)
      fun getstr(addr)
      fun main() =
        getstr(^s),
        putint((^s + 8)^),
        (^s + 12)^
    stdin: "ab\n"
    stdout: "0"
    exit: 7

  - name: getstr-two-lines
    rule: system.getstr
    source: |
      fun getstr(addr)
      fun putstr(addr)
      fun main() =
        let
          var a = 10 * 7
          var b = 10 * 7
        in
          getstr(^a),
          getstr(^b),
          putstr(^b),
          putstr(^a),
          1
        end
    stdin: "one two\nthree\n"
    stdout: "threeone two"
    exit: 1

  - name: getstr-empty-line
    rule: system.getstr
    hint: Even an empty line is stored with its final 0.
    source: |
      var s = 8 * 7
      fun getstr(addr)
      fun main() =
        getstr(^s),
        s + 42
    stdin: "\nab\n"
    exit: 42

  - name: getstr-after-getint
    rule: system.getstr
    source: |
      var s = 8 * 7
      var n = 0
      fun getint()
      fun getstr(addr)
      fun putstr(addr)
      fun main() =
        n = getint(),
        getstr(^s),
        putstr(^s + 4),
        n
    stdin: "42 ab\n"
    stdout: "ab"
    exit: 42

  - name: new-smallest
    rule: system.new
    source: |
      var p = 0
      fun new(bytes)
      fun main() =
        p = new(4),
        p^ = 42,
        p^
    exit: 42

  - name: new-two-blocks
    rule: system.new
    source: |
      var p = 0
      var q = 0
      fun putint(n)
      fun new(bytes)
      fun main() =
        p = new(8),
        q = new(8),
        p^ = 1,
        (p + 4)^ = 2,
        q^ = 3,
        (q + 4)^ = 4,
        putint(p^),
        putint((p + 4)^),
        putint(q^),
        (q + 4)^
    stdout: "123"
    exit: 4

  - name: new-outlives-its-function
    rule: system.new
    hint: Each call of new must give memory that no earlier call gave.
    source: |
      fun new(bytes)
      fun box(n) =
        let var p = 0 in
          p = new(4),
          p^ = n,
          p
        end
      fun main() =
        let
          var a = 0
          var b = 0
        in
          a = box(50),
          b = box(8),
          a^ - b^
        end
    exit: 42

  - name: new-del-leaves-others
    rule: system.new
    source: |
      var p = 0
      var q = 0
      fun new(bytes)
      fun del(addr)
      fun main() =
        p = new(4),
        q = new(4),
        q^ = 42,
        del(p),
        q^
    exit: 42

  - name: new-zeroed
    rule: system.new
    reference_only: true
    source: |
      fun new(bytes)
      fun main() = (new(12) + 8)^ + 42
    exit: 42

  - name: own-definition-putint
    rule: system.own-definition
    reference_only: true
    source: |
      fun putint(n) = n + 2
      fun main() = putint(40)
    exit: 42

  - name: own-definition-exit
    rule: system.own-definition
    reference_only: true
    source: |
      fun exit(n) = 7
      fun main() =
        exit(9),
        42
    exit: 42

  - name: own-definition-variable
    rule: system.own-definition
    reference_only: true
    source: |
      var new = 42
      fun main() = new
    exit: 42

  - name: own-definition-nested
    rule: system.own-definition
    reference_only: true
    source: |
      fun putint(n)
      fun main() =
        let fun putint(n) = 7 in
          putint(1)
        end,
        putint(2),
        3
    stdout: "2"
    exit: 3

  - name: result-putint
    rule: system.result
    reference_only: true
    source: |
      fun putint(n)
      fun main() = putint(7) + 41
    stdout: "7"
    exit: 42

  - name: result-others
    rule: system.result
    reference_only: true
    source: |
      var s = 4 * 0
      fun putint(n)
      fun getstr(addr)
      fun putstr(addr)
      fun new(bytes)
      fun del(addr)
      fun main() =
        putint(getstr(^s)),
        putint(putstr(^s)),
        del(new(4))
    stdin: "a\n"
    stdout: "1a1"
    exit: 1
