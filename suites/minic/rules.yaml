# The rules of miniC and its machine, basic ones first. docs/minic.md repeats each `text` and `basis`.
language: minic
rules:
  - id: lex.word
    text: A name is a letter, then any letters and digits. `int`, `unsigned`, `if`, `else` and `return` are keywords, in lower case and as whole words.
    fault: names and keywords are read wrongly
    basis: the handed-out scanner

  - id: lex.number
    text: A number has 1 to 10 decimal digits, and is `unsigned` if `u` or `U` follows. An eleventh digit starts a new token.
    fault: numbers are read wrongly
    basis: the handed-out scanner

  - id: lex.sign
    text: A `+` or `-` that touches digits belongs to them, and the number then takes no `u`. So `n -1` is an error, and `n - -1` is not.
    fault: a sign before digits is read wrongly
    basis: the handed-out scanner

  - id: lex.symbol
    text: The symbols are `( ) { } ; = + - < > <= >= == !=`, and the longest that fits is taken.
    fault: symbols are read wrongly
    basis: the handed-out scanner

  - id: lex.space
    text: Spaces, tabs and line ends separate tokens. A comment runs from `//` to the end of its line.
    fault: white space or comments are read wrongly
    basis: the handed-out scanner

  - id: lex.layout
    text: A carriage return is white space. In a dump, a tab moves to the next column of the form 8k+1.
    fault: carriage returns or columns are read wrongly
    basis: "ours: the handed-out scanner reports a carriage return, and counts no columns"

  - id: lex.stray
    text: Any other character is a lexical error.
    fault: a stray character is not reported
    basis: the handed-out scanner

  - id: syntax.function
    text: A program is one or more functions. Each has a type, a name, parentheses with at most one typed parameter, and a body in braces.
    fault: functions are parsed wrongly
    basis: the handed-out grammar

  - id: syntax.declaration
    text: A body starts with its variables. Each has a type, one name and a `;`.
    fault: declarations are parsed wrongly
    basis: the handed-out grammar

  - id: syntax.statement
    text: A statement is an assignment to a name, a `return` with a value, an `if`, or statements in braces. The first two end in `;`.
    fault: statements are parsed wrongly
    basis: the handed-out grammar

  - id: syntax.expression
    text: An expression is numbers, variables, calls and expressions in parentheses, joined by `+` and `-`. There are no prefix operators.
    fault: expressions are parsed wrongly
    basis: the handed-out grammar

  - id: syntax.if
    text: The condition of an `if` is exactly one comparison, in parentheses. One statement follows, and then perhaps `else` and another.
    fault: if statements are parsed wrongly
    basis: the handed-out grammar

  - id: names.variable
    text: A variable is a local or the parameter of the function that uses it.
    fault: an undeclared variable is not found
    basis: the handed-out compiler's checks

  - id: names.function
    text: A function can be called from its own header on.
    fault: a call of an unknown function is not found
    basis: the handed-out compiler's checks

  - id: names.unique
    text: No two functions have one name, nor do two variables of a function, its parameter included.
    fault: redefinitions are judged wrongly
    basis: the handed-out compiler's checks

  - id: names.spaces
    text: Functions and variables have separate name spaces.
    fault: functions and variables are confused
    basis: the handed-out compiler's checks

  - id: names.main
    text: There is a function `main`, of either type and with or without a parameter.
    fault: a missing main is not found
    basis: the handed-out compiler's checks

  - id: types.assignment
    text: A value has the type of the variable that it is assigned to. `int` and `unsigned` never convert.
    fault: the types of an assignment are not checked
    basis: the handed-out compiler's checks

  - id: types.return
    text: A returned value has its function's type.
    fault: the type of a returned value is not checked
    basis: the handed-out compiler's checks

  - id: types.arithmetic
    text: Both operands of `+` and `-` have one type, which is that of the result.
    fault: the types of operands are not checked
    basis: the handed-out compiler's checks

  - id: types.comparison
    text: Both sides of a comparison have one type.
    fault: the types in a comparison are not checked
    basis: the handed-out compiler's checks

  - id: types.call
    text: A call has an argument exactly if the function has a parameter, and of that type. Its own type is the function's.
    fault: calls are not checked against the function
    basis: the handed-out compiler's checks

  - id: types.range
    text: An `int` number is from -2147483648 to 2147483647, and an `unsigned` one at most 4294967295.
    fault: the range of numbers is judged wrongly
    basis: the handed-out compiler's checks

  - id: code.return
    text: "`return` ends its function at once, with the value in `%13`. That of `main` is the program's result."
    fault: return gives a wrong result
    basis: section 2.3.11 of the notes on code generation

  - id: code.variable
    text: Each local has a word of its own, which keeps the value last assigned to it.
    fault: variables do not keep their values
    basis: section 2.1.5 of the notes on code generation

  - id: code.arithmetic
    text: "`+` and `-` group to the left, and wrap around at 32 bits."
    fault: sums and differences are wrong
    basis: the handed-out grammar and simulator

  - id: code.registers
    text: Parts of an expression are kept in `%0` to `%12`, each of which is free again once its value is used.
    fault: working registers are overwritten or never released
    basis: section 2.2.1 of the notes on code generation

  - id: code.if
    text: An `if` runs its first statement if the comparison holds, and else the second, if it has one.
    fault: the wrong branch is run
    basis: section 2.2.3 of the notes on code generation

  - id: code.signed
    text: Values of type `int` are compared as signed numbers.
    fault: int comparisons are wrong
    basis: section 2.3.10 of the notes on code generation

  - id: code.unsigned
    text: Values of type `unsigned` are compared as numbers from 0 to 4294967295.
    fault: unsigned comparisons are wrong
    basis: section 2.3.10 of the notes on code generation

  - id: code.nesting
    text: "`if` statements may follow and contain each other, and an `else` belongs to the nearest `if`."
    fault: the labels of several if statements are mixed up
    basis: section 2.3.9 of the notes on code generation

  - id: code.call
    text: A call passes its argument by value, and leaves the caller's variables as they were.
    fault: calls go wrong
    basis: section 2.2.2 of the notes on code generation

  - id: code.recursion
    text: Each call has a parameter and locals of its own.
    fault: recursion goes wrong
    basis: follows from `names.function` and `code.call`

  - id: code.whole
    text: The rules hold in any combination.
    fault: ordinary programs go wrong
    basis: follows from `code.variable`, `code.if` and `code.call`
    composite: true

  - id: code.saved
    text: A part of an expression that is already computed keeps its value across a call.
    fault: a call overwrites a working register
    basis: follows from `code.arithmetic` and `code.call`

  - id: code.callee
    text: A call in an argument does not change which function the outer call means.
    fault: the outer of two nested calls goes to the inner function
    basis: follows from `code.call`

  - id: code.open
    text: An unset local holds whatever memory held. Without a `return`, `%13` stays as it was. The parameter of `main` is 0.
    fault: the code differs from the course's templates
    basis: "ours: the templates happen to give these values, and the course promises none"

  - id: machine.syntax
    text: A listing is globals, then labels and instructions, laid out freely. Each label is defined once, and `main` is one of them.
    fault: listings are assembled wrongly
    basis: the handed-out simulator

  - id: machine.start
    text: A run pushes 0 and calls `main`. It ends at `HALT`, when `main` returns or past the last instruction, with `%13` as its result.
    fault: a run starts or ends wrongly
    basis: the handed-out simulator

  - id: machine.operand
    text: An operand is a constant, a label's address, a register, or the word at a label, at a register, or at a register plus a number or a label.
    fault: operands are read or written wrongly
    basis: section 2.1.3 of the notes on code generation

  - id: machine.memory
    text: Memory is 1024 bytes, little-endian and at first 0xA5. Globals lie in order from address 0, and are zeroed. An address outside it traps.
    fault: memory behaves wrongly
    basis: the handed-out simulator

  - id: machine.stack
    text: "`PUSH` lowers `%15` by 4 and then stores, and `POP` loads and then raises it. `CALL` pushes the next instruction's address, and `RET` pops it."
    fault: the stack behaves wrongly
    basis: the handed-out simulator

  - id: machine.arithmetic
    text: Integer arithmetic wraps at 32 bits. Division truncates towards zero, and traps on a zero divisor.
    fault: integer arithmetic is wrong
    basis: the handed-out simulator

  - id: machine.flags
    text: Only arithmetic and comparisons set flags. Z and S tell if the exact result is 0 or has bit 31 set; O (signed) or C (unsigned) tells if it does not fit.
    fault: flags are wrong
    basis: the handed-out simulator

  - id: machine.jump
    text: A jump is taken if its condition on the flags holds. Its target is a label, or the value of any other operand.
    fault: jumps are wrong
    basis: the handed-out simulator

  - id: machine.edges
    text: A word lies wholly in memory, a target within the code, and a register below 16. -2147483648 / -1 wraps.
    fault: the edges of the machine are wrong
    basis: "ours: the simulator leaves these undefined"

  - id: machine.float
    text: The `F` instructions, `TOF` and `TOI` work on IEEE 754 single-precision bits. A comparison with NaN, a zero divisor and a `TOI` out of range trap.
    fault: float instructions are wrong
    basis: "ours: the notes name these instructions without a format, and the simulator lacks them"
