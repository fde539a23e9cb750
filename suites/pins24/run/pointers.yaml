# Addresses. No case depends on where a variable lies, only on the order of its own words.
language: pins24
phase: [code, run]
cases:
  - name: pointer-read-global
    rule: pointer.read
    source: |
      var x = 42
      fun main() = (^x)^
    exit: 42

  - name: pointer-read-local
    rule: pointer.read
    source: |
      fun main() =
        let var x = 42 in
          (^x)^
        end
    exit: 42

  - name: pointer-read-parameter
    rule: pointer.read
    source: |
      fun f(a, b) = (^b)^
      fun main() = f(7, 42)
    exit: 42

  - name: pointer-read-stored
    rule: pointer.read
    source: |
      var x = 7
      var p = 0
      fun main() =
        p = ^x,
        x = 42,
        p^
    exit: 42

  - name: pointer-read-twice
    rule: pointer.read
    source: |
      var x = 42
      var p = 0
      var q = 0
      fun main() =
        p = ^x,
        q = ^p,
        q^^
    exit: 42

  - name: pointer-read-under-prefix
    rule: pointer.read
    source: |
      var x = 42
      var p = 0
      fun main() =
        p = ^x,
        -p^
    exit: -42

  - name: pointer-read-call-result
    rule: pointer.read
    source: |
      var x = 42
      fun where() = ^x
      fun main() = where()^
    exit: 42

  - name: pointer-write-global
    rule: pointer.write
    source: |
      var x = 5
      fun main() =
        (^x)^ = 42,
        x
    exit: 42

  - name: pointer-write-local
    rule: pointer.write
    source: |
      fun main() =
        let var x = 5 in
          (^x)^ = 42,
          x
        end
    exit: 42

  - name: pointer-write-parameter
    rule: pointer.write
    source: |
      fun f(x) =
        (^x)^ = 42,
        x
      fun main() = f(5)
    exit: 42

  - name: pointer-write-parenthesised
    rule: pointer.write
    source: |
      var x = 5
      fun main() =
        (^((x)))^ = 42,
        x
    exit: 42

  - name: pointer-write-pointer
    rule: pointer.write
    hint: The address to store at is the value of p, not the address of p.
    source: |
      var x = 5
      var p = 0
      fun main() =
        p = ^x,
        p^ = 42,
        x
    exit: 42

  - name: pointer-write-double-pointer
    rule: pointer.write
    source: |
      var x = 5
      var p = 0
      var q = 0
      fun main() =
        p = ^x,
        q = ^p,
        (q^)^ = 42,
        x
    exit: 42

  - name: pointer-write-call-result
    rule: pointer.write
    source: |
      var x = 5
      fun where() = ^x
      fun main() =
        where()^ = 42,
        x
    exit: 42

  - name: pointer-write-parenthesised-pointer
    rule: pointer.write
    source: |
      var x = 5
      var p = 0
      fun main() =
        p = ^x,
        (p^) = 42,
        x
    exit: 42

  - name: pointer-write-callers-local
    rule: pointer.write
    source: |
      fun set(p) =
        p^ = 42,
        1
      fun main() =
        let var x = 7 in
          set(^x),
          x
        end
    exit: 42

  - name: pointer-write-both-sides
    rule: pointer.write
    source: |
      var x = 7
      var y = 42
      fun copy(p, q) =
        p^ = q^,
        1
      fun main() =
        copy(^x, ^y),
        x
    exit: 42

  - name: pointer-cancel-same-address
    rule: pointer.cancel
    hint: The address of p^ is the value of p, so there is nothing to load after that.
    source: |
      var x = 7
      var p = 0
      fun where() = p
      fun main() =
        p = ^x,
        (^p^)^ = 39,
        x + (^p^ == p) + (^(p^) == p) + (^where()^ == p)
    exit: 42

  - name: pointer-cancel-pointer
    rule: pointer.cancel
    source: |
      var x = 5
      var p = 0
      fun main() =
        p = ^x,
        ((^p)^)^ = 42,
        x
    exit: 42

  - name: pointer-cancel-double-pointer
    rule: pointer.cancel
    source: |
      var x = 5
      var p = 0
      var q = 0
      fun main() =
        p = ^x,
        q = ^p,
        (((^q)^)^)^ = 42,
        x
    exit: 42

  - name: pointer-cancel-call-result
    rule: pointer.cancel
    source: |
      var x = 5
      fun same(p) = p
      fun main() =
        same(^x)^ = 42,
        x
    exit: 42

  - name: pointer-cancel-parenthesised-pointer
    rule: pointer.cancel
    source: |
      var x = 5
      var p = 0
      fun main() =
        p = ^x,
        ((^(p))^)^ = 42,
        x
    exit: 42

  - name: pointer-arithmetic-global
    rule: pointer.arithmetic
    hint: The second initializer of a lies 4 bytes above the first.
    source: |
      var a = 7, 42
      fun main() = (^a + 4)^
    exit: 42

  - name: pointer-arithmetic-local
    rule: pointer.arithmetic
    source: |
      fun main() =
        let var a = 7, 42 in
          (^a + 4)^
        end
    exit: 42

  - name: pointer-arithmetic-backwards
    rule: pointer.arithmetic
    source: |
      var a = 7, 42, 9
      var p = 0
      fun main() =
        p = ^a + 8,
        (p - 4)^
    exit: 42

  - name: pointer-arithmetic-distance
    rule: pointer.arithmetic
    source: |
      var a = 1, 2, 3
      fun main() = (^a + 8) - ^a
    exit: 8

  - name: pointer-arithmetic-element
    rule: pointer.arithmetic
    source: |
      var a = 3, 5, 7
      fun main() =
        (^a + 4)^ = 42,
        (^a + 4)^
    exit: 42

  - name: pointer-arithmetic-address-of-element
    rule: pointer.arithmetic
    source: |
      var a = 3, 5, 7
      var p = 0
      fun main() =
        p = ^a + 4,
        p^ = 42,
        (^a + 4)^
    exit: 42

  - name: pointer-arithmetic-local-neighbours-stay
    rule: pointer.arithmetic
    source: |
      fun putint(n)
      fun main() =
        let
          var x = 1
          var a = 2, 3, 4
          var y = 5
        in
          a = 7,
          (^a + 8)^ = 9,
          putint(x),
          putint(a),
          putint((^a + 4)^),
          putint((^a + 8)^),
          y
        end
    stdout: "1739"
    exit: 5

  - name: pointer-arithmetic-global-neighbours-stay
    rule: pointer.arithmetic
    source: |
      var x = 1
      var a = 2, 3, 4
      var y = 5
      fun putint(n)
      fun main() =
        a = 7,
        (^a + 8)^ = 9,
        putint(x),
        putint(a),
        putint((^a + 4)^),
        putint((^a + 8)^),
        y
    stdout: "1739"
    exit: 5
