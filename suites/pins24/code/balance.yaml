# Each case goes round a loop, so a word left on the stack, or taken from it, shows as another SP
# at the same address.
language: pins24
phase: code
cases:
  - name: stack-statement-assignment
    rule: stack.statement
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do i = i + 1 end,
        i
    exit: 4

  - name: stack-statement-constant
    rule: stack.statement
    hint: RETN hides such a leak, but a long loop fills the stack.
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          7,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-statement-operators
    rule: stack.statement
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          -i * 2 < +3 || !i,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-statement-string
    rule: stack.statement
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          "ab",
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-statement-pointers
    rule: stack.statement
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          ^i,
          (^i)^,
          (^i)^ = i,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-statement-last-in-loop
    rule: stack.statement
    hint: The last expression of a loop is not the function's result, so its value is dropped.
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          i = i + 1,
          7
        end,
        i
    exit: 4

  - name: stack-call-no-arguments
    rule: stack.call
    hint: Every function gives a result. Drop it when the call is a statement.
    balanced: true
    source: |
      var i = 0
      fun f() = 7
      fun main() =
        while i < 4 do
          f(),
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-call-three-arguments
    rule: stack.call
    balanced: true
    source: |
      var i = 0
      fun f(a, b, c) = 7
      fun main() =
        while i < 4 do
          f(1, 2, 3),
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-call-result-assigned
    rule: stack.call
    balanced: true
    source: |
      var i = 0
      fun f(a, b) = a
      fun main() =
        while i < 4 do
          i = f(i, 2),
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-call-system-function
    rule: stack.call
    balanced: true
    source: |
      var i = 0
      fun putint(n)
      fun main() =
        while i < 4 do
          putint(i),
          i = i + 1
        end,
        i
    stdout: "0123"
    exit: 4

  - name: stack-call-nested-function
    rule: stack.call
    balanced: true
    source: |
      fun main() =
        let
          var i = 0
          fun f(a) =
            i = i + a,
            7
        in
          while i < 4 do f(1) end,
          i
        end
    exit: 4

  - name: stack-branch-then
    rule: stack.branch
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          if 1 then 7 end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-branch-skipped
    rule: stack.branch
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          if 0 then 7 end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-branch-else
    rule: stack.branch
    hint: The last expression of a branch is not the function's result, so its value is dropped.
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          if 0 then i = i else 7 end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-branch-alternating
    rule: stack.branch
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          if i % 2 then
            7,
            8
          else
            i = i
          end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-branch-inner-loop
    rule: stack.branch
    balanced: true
    source: |
      var i = 0
      var j = 0
      fun main() =
        while i < 4 do
          j = 2,
          while j do j = j - 1 end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-let-one-word
    rule: stack.let
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          let var x = 7 in
            x = 8
          end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-let-ends-in-expression
    rule: stack.let
    hint: Only a let that ends a body keeps its last value.
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          let var x = 7 in
            x
          end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-let-array
    rule: stack.let
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          let
            var a = 5 * 7
            var s = "ab"
          in
            a = 8
          end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-let-only-a-function
    rule: stack.let
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          let fun f() = 7 in
            i = i
          end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-let-in-let
    rule: stack.let
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          let var x = 7 in
            let var y = 8, 9 in
              x = y
            end
          end,
          i = i + 1
        end,
        i
    exit: 4

  - name: stack-let-in-one-branch
    rule: stack.let
    balanced: true
    source: |
      var i = 0
      fun main() =
        while i < 4 do
          if i % 2 then
            let var x = 7 in
              x = 8
            end
          end,
          i = i + 1
        end,
        i
    exit: 4
