# The rules of miniC and its machine, basic ones first. docs/minic.md repeats each `text`.
language: minic
rules:
  - id: lex.word
    text: A name is a letter, then any letters and digits. `int`, `unsigned`, `if`, `else` and `return` are keywords, in lower case and as whole words.
    fault: names and keywords are read wrongly

  - id: lex.number
    text: A number has 1 to 10 decimal digits, and is `unsigned` if `u` or `U` follows. An eleventh digit starts a new token.
    fault: numbers are read wrongly

  - id: lex.sign
    text: A `+` or `-` that touches digits belongs to them, and the number then takes no `u`. So `n -1` is an error, and `n - -1` is not.
    fault: a sign before digits is read wrongly

  - id: lex.symbol
    text: The symbols are `( ) { } ; = + - < > <= >= == !=`, and the longest that fits is taken.
    fault: symbols are read wrongly

  - id: lex.space
    text: Spaces, tabs and line ends separate tokens. A comment runs from `//` to the end of its line.
    fault: white space or comments are read wrongly

  - id: lex.stray
    text: Any other character is a lexical error.
    fault: a stray character is not reported

  - id: syntax.function
    text: A program is one or more functions. Each has a type, a name, parentheses with at most one typed parameter, and a body in braces.
    fault: functions are parsed wrongly

  - id: syntax.declaration
    text: A body starts with its variables. Each has a type, one name and a `;`.
    fault: declarations are parsed wrongly

  - id: syntax.statement
    text: A statement is an assignment to a name, a `return` with a value, an `if`, or statements in braces. The first two end in `;`.
    fault: statements are parsed wrongly

  - id: syntax.expression
    text: An expression is numbers, variables, calls and expressions in parentheses, joined by `+` and `-`. There are no prefix operators.
    fault: expressions are parsed wrongly

  - id: syntax.if
    text: The condition of an `if` is exactly one comparison, in parentheses. One statement follows, and then perhaps `else` and another.
    fault: if statements are parsed wrongly

  - id: names.variable
    text: A variable is a local or the parameter of the function that uses it.
    fault: an undeclared variable is not found

  - id: names.function
    text: A function can be called from its own header on.
    fault: a call of an unknown function is not found

  - id: names.unique
    text: No two functions have one name, nor do two variables of a function, its parameter included.
    fault: redefinitions are judged wrongly

  - id: names.spaces
    text: Functions and variables have separate name spaces.
    fault: functions and variables are confused

  - id: names.main
    text: There is a function `main`, of either type and with or without a parameter.
    fault: a missing main is not found

  - id: types.assignment
    text: A value has the type of the variable that it is assigned to. `int` and `unsigned` never convert.
    fault: the types of an assignment are not checked

  - id: types.return
    text: A returned value has its function's type.
    fault: the type of a returned value is not checked

  - id: types.arithmetic
    text: Both operands of `+` and `-` have one type, which is that of the result.
    fault: the types of operands are not checked

  - id: types.comparison
    text: Both sides of a comparison have one type.
    fault: the types in a comparison are not checked

  - id: types.call
    text: A call has an argument exactly if the function has a parameter, and of that type. Its own type is the function's.
    fault: calls are not checked against the function

  - id: types.range
    text: An `int` number is from -2147483648 to 2147483647, and an `unsigned` one at most 4294967295.
    fault: the range of numbers is judged wrongly

  - id: code.return
    text: "`return` ends its function at once, with the value in `%13`. That of `main` is the program's result."
    fault: return gives a wrong result

  - id: code.variable
    text: Each local has a word of its own, which keeps the value last assigned to it.
    fault: variables do not keep their values

  - id: code.arithmetic
    text: "`+` and `-` group to the left, and wrap around at 32 bits."
    fault: sums and differences are wrong

  - id: code.registers
    text: Parts of an expression are kept in `%0` to `%12`, each of which is free again once its value is used.
    fault: working registers are overwritten or never released

  - id: code.if
    text: An `if` runs its first statement if the comparison holds, and else the second, if it has one.
    fault: the wrong branch is run

  - id: code.signed
    text: Values of type `int` are compared as signed numbers.
    fault: int comparisons are wrong

  - id: code.unsigned
    text: Values of type `unsigned` are compared as numbers from 0 to 4294967295.
    fault: unsigned comparisons are wrong

  - id: code.nesting
    text: "`if` statements may follow and contain each other, and an `else` belongs to the nearest `if`."
    fault: the labels of several if statements are mixed up

  - id: code.call
    text: A call passes its argument by value, and leaves the caller's variables as they were.
    fault: calls go wrong

  - id: code.recursion
    text: Each call has a parameter and locals of its own.
    fault: recursion goes wrong

  - id: code.saved
    text: A part of an expression that is already computed keeps its value across a call.
    fault: a call overwrites a working register

  - id: code.callee
    text: A call in an argument does not change which function the outer call means.
    fault: the outer of two nested calls goes to the inner function

  - id: code.open
    text: An unset local holds whatever memory held. Without a `return`, `%13` stays as it was. The parameter of `main` is 0.
    fault: the code differs from the course's templates

  - id: machine.syntax
    text: A listing is globals, then labels and instructions, laid out freely. Each label is defined once, and `main` is one of them.
    fault: listings are assembled wrongly

  - id: machine.start
    text: A run pushes 0 and calls `main`. It ends at `HALT`, when `main` returns or past the last instruction, with `%13` as its result.
    fault: a run starts or ends wrongly

  - id: machine.operand
    text: An operand is a constant, a label's address, a register, or the word at a label, at a register, or at a register plus a number or a label.
    fault: operands are read or written wrongly

  - id: machine.memory
    text: Memory is 1024 bytes, little-endian and at first 0xA5. Globals lie in order from address 0, and are zeroed. A word must lie wholly within it.
    fault: memory behaves wrongly

  - id: machine.stack
    text: "`PUSH` lowers `%15` by 4 and then stores, and `POP` loads and then raises it. `CALL` pushes the next instruction's address, and `RET` pops it."
    fault: the stack behaves wrongly

  - id: machine.arithmetic
    text: Integer arithmetic wraps at 32 bits. Division truncates towards zero, and traps on a zero divisor.
    fault: integer arithmetic is wrong

  - id: machine.flags
    text: Only arithmetic and comparisons set flags. Z and S tell if the exact result is 0 or has bit 31 set; O (signed) or C (unsigned) tells if it does not fit.
    fault: flags are wrong

  - id: machine.jump
    text: A jump is taken if its condition on the flags holds. Its target is a label, or the value of any other operand, and lies within the code.
    fault: jumps are wrong

  - id: machine.float
    text: The `F` instructions, `TOF` and `TOI` work on IEEE 754 single-precision bits. A comparison with NaN, a zero divisor and a `TOI` out of range trap.
    fault: float instructions are wrong
