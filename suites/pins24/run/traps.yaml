# Programs that the machine must stop. The written definition has no traps.
language: pins24
phase: [code, run]
cases:
  - name: trap-division-quotient
    rule: trap.division
    reference_only: true
    source: |
      var z = 0
      fun main() = 7 / z
    trap: division_by_zero

  - name: trap-division-remainder
    rule: trap.division
    reference_only: true
    source: |
      var z = 0
      fun putint(n)
      fun main() =
        putint(1),
        7 % z
    stdout: "1"
    trap: division_by_zero

  - name: trap-memory-read-code
    rule: trap.memory
    reference_only: true
    source: |
      var p = 0
      fun main() = p^
    trap: bad_address

  - name: trap-memory-write-negative
    rule: trap.memory
    reference_only: true
    source: |
      fun main() =
        (0 - 8)^ = 1,
        2
    trap: bad_address

  - name: trap-memory-endless-recursion
    rule: trap.memory
    reference_only: true
    source: |
      fun f() =
        let var a = 100000 * 0 in
          f()
        end
      fun main() = f()
    trap: stack_overflow

  - name: trap-memory-huge-block
    rule: trap.memory
    reference_only: true
    source: |
      fun new(bytes)
      fun main() = new(2000000000)
    trap: memory_limit

  - name: trap-input-exhausted
    rule: trap.input
    reference_only: true
    source: |
      fun getint()
      fun main() = getint()
    trap: input_exhausted

  - name: trap-input-not-a-number
    rule: trap.input
    reference_only: true
    source: |
      fun getint()
      fun main() = getint()
    stdin: "abc\n"
    trap: bad_input
