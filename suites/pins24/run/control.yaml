# Branches and loops.
language: pins24
phase: [code, run]
cases:
  - name: if-true
    rule: control.if
    source: |
      var x = 7
      fun main() =
        if 1 then x = 42 end,
        x
    exit: 42

  - name: if-false
    rule: control.if
    source: |
      var x = 42
      fun main() =
        if 0 then x = 7 end,
        x
    exit: 42

  - name: if-two-is-true
    rule: control.if
    hint: Every value but 0 is true.
    source: |
      var x = 7
      fun main() =
        if 2 then x = 42 end,
        x
    exit: 42

  - name: if-negative-is-true
    rule: control.if
    hint: Every value but 0 is true.
    source: |
      var x = 7
      fun main() =
        if -1 then x = 42 end,
        x
    exit: 42

  - name: if-several-statements
    rule: control.if
    source: |
      fun putint(n)
      fun main() =
        if 1 then
          putint(1),
          putint(2)
        end,
        if 0 then
          putint(3),
          putint(4)
        end,
        5
    stdout: "12"
    exit: 5

  - name: else-true
    rule: control.else
    hint: The then branch must jump over the else branch.
    source: |
      var x = 1
      fun main() =
        if 1 then x = 42 else x = 7 end,
        x
    exit: 42

  - name: else-false
    rule: control.else
    source: |
      var x = 1
      fun main() =
        if 0 then x = 7 else x = 42 end,
        x
    exit: 42

  - name: else-several-statements
    rule: control.else
    source: |
      fun putint(n)
      fun main() =
        if 0 then
          putint(1),
          putint(2)
        else
          putint(3),
          putint(4)
        end,
        5
    stdout: "34"
    exit: 5

  - name: while-never
    rule: control.while
    hint: The condition is tested before the first round too.
    source: |
      var x = 42
      fun main() =
        while 0 do x = 7 end,
        x
    exit: 42

  - name: while-once
    rule: control.while
    source: |
      var go = 1
      var x = 7
      fun main() =
        while go do
          go = 0,
          x = 42
        end,
        x
    exit: 42

  - name: while-counts
    rule: control.while
    source: |
      var i = 0
      fun main() =
        while i < 5 do i = i + 1 end,
        i
    exit: 5

  - name: while-negative-is-true
    rule: control.while
    source: |
      var i = 0
      var n = 0
      fun main() =
        i = -3,
        while i do
          i = i + 1,
          n = n + 14
        end,
        n
    exit: 42

  - name: while-finishes-its-round
    rule: control.while
    source: |
      var i = 2
      fun putint(n)
      fun main() =
        while i do
          i = i - 1,
          putint(i)
        end,
        1
    stdout: "10"
    exit: 1

  - name: nesting-two-ifs
    rule: control.nesting
    source: |
      var x = 0
      fun main() =
        if 1 then x = 40 end,
        if 1 then x = x + 2 end,
        x
    exit: 42

  - name: nesting-same-statement-twice
    rule: control.nesting
    source: |
      var x = 0
      fun main() =
        if 1 then x = x + 21 end,
        if 1 then x = x + 21 end,
        x
    exit: 42

  - name: nesting-if-in-then
    rule: control.nesting
    source: |
      fun putint(n)
      fun main() =
        if 1 then
          if 0 then putint(1) else putint(2) end,
          putint(3)
        else
          putint(4)
        end,
        5
    stdout: "23"
    exit: 5

  - name: nesting-if-in-else
    rule: control.nesting
    source: |
      fun putint(n)
      fun main() =
        if 0 then
          putint(1)
        else
          if 0 then putint(2) else putint(3) end,
          putint(4)
        end,
        5
    stdout: "34"
    exit: 5

  - name: nesting-if-in-while
    rule: control.nesting
    source: |
      var i = 4
      fun putint(n)
      fun main() =
        while i do
          if i % 2 then putint(i) else putint(0) end,
          i = i - 1
        end,
        1
    stdout: "0301"
    exit: 1

  - name: nesting-while-in-branches
    rule: control.nesting
    source: |
      var i = 3
      fun putint(n)
      fun main() =
        if i then
          while i do
            putint(i),
            i = i - 1
          end
        else
          while 1 do 9 end
        end,
        1
    stdout: "321"
    exit: 1

  - name: nesting-two-whiles
    rule: control.nesting
    source: |
      var i = 0
      fun putint(n)
      fun main() =
        while i < 3 do
          putint(i),
          i = i + 1
        end,
        while i do
          putint(i),
          i = i - 1
        end,
        1
    stdout: "012321"
    exit: 1

  - name: nesting-while-in-while
    rule: control.nesting
    hint: Each loop needs labels of its own. An inner loop overwrites any that are kept in a field.
    source: |
      var i = 3
      var j = 0
      fun putint(n)
      fun main() =
        while i do
          j = i,
          while j do
            putint(j),
            j = j - 1
          end,
          i = i - 1
        end,
        1
    stdout: "321211"
    exit: 1

  - name: nesting-on-one-line
    rule: control.nesting
    source: |
      var x = 0
      fun main() = if 0 then x = 1 end, if 1 then x = 40 end, while x < 42 do x = x + 1 end, x
    exit: 42
