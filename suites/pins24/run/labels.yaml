# Names that a careless choice of labels would confuse.
language: pins24
phase: [code, run]
cases:
  - name: label-same-name-nested-and-global
    rule: label.same-name
    source: |
      fun f() = 8
      fun g() =
        let fun f() = 50 in
          f()
        end
      fun main() = g() - f()
    exit: 42

  - name: label-same-name-in-two-functions
    rule: label.same-name
    source: |
      fun a() =
        let fun f() = 50 in
          f()
        end
      fun b() =
        let fun f() = 8 in
          f()
        end
      fun main() = a() - b()
    exit: 42

  - name: label-same-name-in-two-lets
    rule: label.same-name
    source: |
      var x = 0
      fun main() =
        let fun f() = 50 in
          x = f()
        end,
        let fun f() = 8 in
          x - f()
        end
    exit: 42

  - name: label-same-name-in-three-lets
    rule: label.same-name
    source: |
      var x = 0
      fun main() =
        let fun f() = 30 in x = f() end,
        let fun f() = 10 in x = x + f() end,
        let fun f() = 2 in x + f() end
    exit: 42

  - name: label-same-name-inside-itself
    rule: label.same-name
    hint: A name alone is not unique. Add a number to each nested function's label.
    source: |
      fun f() =
        let fun f() = 40 in
          f() + 2
        end
      fun main() = f()
    exit: 42

  - name: label-same-name-nested-main
    rule: label.same-name
    source: |
      fun f() =
        let fun main() = 40 in
          main()
        end
      fun main() = f() + 2
    exit: 42

  - name: label-same-name-function-and-global-variable
    rule: label.same-name
    source: |
      var f = 50
      fun g() =
        let fun f() = 8 in
          f()
        end
      fun main() = f - g()
    exit: 42

  - name: label-any-name-numbered
    rule: label.any-name
    hint: Put a character that no name can hold, such as a colon, into labels that you make up.
    source: |
      var L0 = 1
      var L1 = 2
      var L2 = 3
      var _0 = 4
      var _1 = 5
      fun main() =
        if L0 then L1 = L1 + L2 end,
        L1 + _0 + _1
    exit: 14

  - name: label-any-name-numbered-functions
    rule: label.any-name
    source: |
      var x = 0
      fun L0() = 2
      fun L1() = 4
      fun L2() = 16
      fun L3() = 20
      fun main() =
        if L0() then x = L0() + L1() else x = 1 end,
        x + L2() + L3()
    exit: 42

  - name: label-any-name-like-branches
    rule: label.any-name
    source: |
      var else0 = 1
      var then0 = 2
      var end0 = 3
      var end_1 = 4
      var loop = 5
      fun main() =
        if else0 then then0 = 9 end,
        while loop do loop = loop - 1 end,
        then0 + end0 + end_1
    exit: 16

  - name: label-any-name-like-initializers
    rule: label.any-name
    source: |
      var x = 1
      var x_init = 2
      var init_x = 3
      var x0 = 4
      var str0 = 5
      fun main() = "a"^ + x + x_init + init_x + x0 + str0
    exit: 112

  - name: label-any-name-like-nested-functions
    rule: label.any-name
    source: |
      fun f_g() = 1
      fun fg() = 2
      fun g1() = 4
      fun g_1() = 8
      fun f() =
        let fun g() = 16 in
          g()
        end
      fun main() = f() + f_g() + fg() + g1() + g_1()
    exit: 31

  - name: label-any-name-instructions
    rule: label.any-name
    source: |
      var FP = 50
      var DATA = 8
      fun PUSH() = FP
      fun LABEL() = DATA
      fun main() = PUSH() - LABEL()
    exit: 42

  - name: label-any-name-differ-in-case
    rule: label.any-name
    source: |
      var x = 50
      var X = 8
      fun MAIN() = 7
      fun main() = x - X
    exit: 42
