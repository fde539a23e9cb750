# Global variables and the statements that use them.
language: pins24
phase: [code, run]
cases:
  - name: global-read-integer
    rule: global.read
    source: |
      var x = 42
      fun main() = x
    exit: 42

  - name: global-read-char
    rule: global.read
    source: |
      var x = 'a'
      fun main() = x
    exit: 97

  - name: global-read-second-of-three
    rule: global.read
    source: |
      var a = 7
      var b = 42
      var c = 9
      fun main() = b
    exit: 42

  - name: global-read-below-main
    rule: global.read
    source: |
      fun main() = x
      var x = 42
    exit: 42

  - name: global-read-first-word
    rule: global.read
    source: |
      var x = 42, 7, 9
      fun main() = x
    exit: 42

  - name: global-read-empty
    rule: global.read
    source: |
      var a = 7
      var x =
      var b = 9
      fun main() = x + 42
    exit: 42

  - name: global-assign-smallest
    rule: global.assign
    source: |
      var x = 7
      fun main() =
        x = 42,
        x
    exit: 42

  - name: global-assign-from-itself
    rule: global.assign
    source: |
      var x = 40
      fun main() =
        x = x + 2,
        x
    exit: 42

  - name: global-assign-copies
    rule: global.assign
    source: |
      var x = 7
      var y = 42
      fun main() =
        x = y,
        y = 9,
        x
    exit: 42

  - name: global-assign-neighbours-stay
    rule: global.assign
    source: |
      var a = 1
      var b = 2
      var c = 3
      fun putint(n)
      fun main() =
        b = 7,
        putint(a),
        putint(b),
        putint(c),
        1
    stdout: "173"
    exit: 1

  - name: global-assign-parenthesised
    rule: global.assign
    source: |
      var x = 5
      fun main() =
        ((x)) = 42,
        x
    exit: 42
