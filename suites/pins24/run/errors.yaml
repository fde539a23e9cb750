# Faults that may be found as late as code generation, and the edges beside them.
language: pins24
phase: [code, run]
cases:
  - name: constant-range-too-large
    rule: constant.range
    source: |
      fun main() = 2147483648
    error: {line: 1}
    twin: |
      fun main() = 2147483647

  - name: constant-range-wraps-to-small
    rule: constant.range
    source: |
      var x = 1
      fun main() = 4294967297
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = 429496729

  - name: constant-range-beyond-64-bits
    rule: constant.range
    source: |
      var x = 1
      fun main() = 99999999999999999999
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = 999999999

  - name: constant-range-initializer
    rule: constant.range
    source: |
      fun main() = 1
      var x = 2147483648
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 2147483647

  - name: constant-range-leading-zero
    rule: constant.decimal
    source: |
      fun main() = 010
    exit: 10

  - name: constant-range-leading-zero-initializer
    rule: constant.decimal
    source: |
      var x = 089
      fun main() = x
    exit: 89

  - name: constant-range-smallest
    rule: constant.range
    dialect: spec
    reference_only: true
    source: |
      fun main() = -2147483648
    exit: -2147483648

  - name: constant-range-too-small
    rule: constant.range
    dialect: spec
    reference_only: true
    source: |
      var x = 1
      fun main() = -2147483649
    error: {line: 2}
    twin: |
      var x = 1
      fun main() = -2147483648

  - name: constant-range-negative-count
    rule: init.negative-count
    source: |
      fun main() = 1
      var x = -2 * 7
    error: {line: 2}
    twin: |
      fun main() = 1
      var x = 2 * 7

  - name: checks-no-main
    rule: program.checks
    reference_only: true
    source: |
      fun start() = 1
    error: {line: 1}
    twin: |
      fun main() = 1

  - name: checks-main-is-variable
    rule: program.checks
    reference_only: true
    source: |
      var main = 1
    error: {line: 1}
    twin: |
      fun main() = 1

  - name: checks-main-with-parameter
    rule: program.checks
    reference_only: true
    source: |
      fun main(a) = 1
    error: {line: 1}
    twin: |
      fun main() = 1

  - name: checks-main-without-body
    rule: program.checks
    reference_only: true
    source: |
      fun main()
    error: {line: 1}
    twin: |
      fun main() = 1

  - name: checks-unknown-function
    rule: program.checks
    reference_only: true
    source: |
      fun f() fun main() = f()
    error: {line: 1}
    twin: |
      fun f() = 2 fun main() = f()

  - name: checks-system-function-arity
    rule: program.checks
    reference_only: true
    source: |
      fun putint(a, b) fun main() = putint(1, 2), 1
    error: {line: 1}
    twin: |
      fun putint(a) fun main() = putint(1), 1

  - name: checks-never-called
    rule: program.checks
    reference_only: true
    source: |
      fun f()
      fun main() = 42
    exit: 42
