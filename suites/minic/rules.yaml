# The rules of miniC and its machine, basic ones first. docs/minic.md and docs/minic-extensions.md repeat each `text` and `basis`.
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

  # The extensions.
  - id: declarations.syntax
    text: A declaration of locals may have several names, with commas between them.
    fault: declarations of several names are parsed wrongly
    basis: the exercises of weeks 3 and 4

  - id: declarations.unique
    text: None of the names is already declared in the function.
    fault: a name that is declared twice is not found
    basis: the exercises of week 4

  - id: declarations.meaning
    text: Each name is a variable of its own, of the declaration's type.
    fault: later names of a declaration get a wrong type or place
    basis: follows from `declarations.syntax` and `code.variable`

  - id: increment.syntax
    text: "`++` follows a name, and only a name. `a++` is an expression, and `a++;` a statement."
    fault: "`++` is parsed wrongly"
    basis: the exercises of week 3

  - id: increment.operand
    text: The name is that of a variable or a parameter, and `a++` has its type.
    fault: the operand of `++` is not checked
    basis: the exercises of weeks 4 and 7

  - id: increment.statement
    text: "`a++;` adds 1 to `a`."
    fault: the statement `a++;` goes wrong
    basis: the exercises of week 7

  - id: increment.expression
    text: In an expression, `a++` gives the old value. The 1 is added after the whole expression is computed.
    fault: "`a++` in an expression goes wrong"
    basis: the exercises of week 7

  - id: void.syntax
    text: "`void` is a type, and `return;` a statement."
    fault: "`void` or `return;` is parsed wrongly"
    basis: the exercises of week 5

  - id: void.variable
    text: A void variable or parameter is a semantic error.
    fault: a void variable is not found
    basis: the exercises of week 5

  - id: void.value
    text: A void function returns no value, and its call cannot be assigned.
    fault: the value of a void function is not refused
    basis: the exercises of week 5, and `types.assignment`

  - id: void.warning
    text: In an `int` or `unsigned` function, `return;` gets a warning, and so does having no `return`. In a void one, neither does.
    fault: warnings about `return` are wrong
    basis: the exercises of week 5

  - id: void.code
    text: Void functions and `return;` have code, which leaves the rest of the program as it is.
    fault: a program with a void function goes wrong
    basis: follows from `void.syntax` and `code.return`

  - id: parameters.syntax
    text: A function may have several parameters, each with its type, and a call several arguments. Commas stand between them.
    fault: lists of parameters or arguments are parsed wrongly
    basis: the exercises of week 5, and the term project's tests

  - id: parameters.unique
    text: No two parameters or locals of a function have one name.
    fault: a parameter that is declared twice is not found
    basis: the term project's tests, and `names.unique`

  - id: parameters.call
    text: A call has one argument for each parameter, in order and of its type.
    fault: calls are not checked against all parameters
    basis: the term project's tests, and `types.call`

  - id: parameters.code
    text: Each parameter is a variable of its own, which starts with the value of its argument.
    fault: arguments reach the wrong parameters
    basis: follows from `parameters.call` and `code.call`

  - id: globals.syntax
    text: Variables may be declared before the functions.
    fault: global declarations are parsed wrongly
    basis: the exercises of week 7

  - id: globals.names
    text: A global is declared once, and has its type in every function. A local or a parameter may have the same name, and then hides it.
    fault: the names of globals are judged wrongly
    basis: the exercises of week 7

  - id: globals.code
    text: A global is one word, which all functions share.
    fault: globals do not keep their values
    basis: the exercises of week 7

  - id: while.syntax
    text: "`while (COMPARISON) STATEMENT` is a statement. Its comparison and its body are checked as those of an `if` are."
    fault: "`while` is parsed or checked wrongly"
    basis: the exercises of weeks 6 and 9

  - id: while.code
    text: The comparison is made before each round, and the body runs if it holds. Loops may nest.
    fault: "`while` loops go wrong"
    basis: the exercises of week 9

  - id: for.syntax
    text: "`for (NAME = NUMBER; COMPARISON; NAME++) STATEMENT` is a statement."
    fault: "`for` is parsed wrongly"
    basis: the exercises of week 9

  - id: for.names
    text: Each name is a declared local or parameter, and the number has the first one's type.
    fault: the counter of a `for` is not checked
    basis: the exercises of week 9

  - id: for.code
    text: The assignment is made once. The comparison is made before each round, and the increment after it. Loops may nest.
    fault: "`for` loops go wrong"
    basis: the exercises of week 9

  - id: for-local.syntax
    text: "`for (TYPE NAME = NUMBER; COMPARISON; NAME++) STATEMENT` is a statement."
    fault: "`for` with a declaration is parsed wrongly"
    basis: the exercises of week 6, and an exam task

  - id: for-local.names
    text: The counter is local to the loop, so the next loop may declare its name again. The number has its type, and `++` names it.
    fault: the counter of a `for` is not checked
    basis: the exercises of week 6, and an exam task

  - id: for-local.code
    text: It runs as C's loop does, and the counter has a word of its own. Loops may nest.
    fault: "`for` loops go wrong"
    basis: an exam task, and `code.variable`

  - id: for-in.syntax
    text: "`for NAME in (NUMBER .. NUMBER) STATEMENT` is a statement."
    fault: "`for` with a range is parsed wrongly"
    basis: an exam task

  - id: for-in.names
    text: The name is a declared local or parameter, and both numbers have its type.
    fault: the counter of a `for` is not checked
    basis: an exam task

  - id: for-in.code
    text: The body runs for each value from the first number to the second, downwards if the first is greater.
    fault: "`for` loops go wrong"
    basis: an exam task

  - id: iterate.syntax
    text: "`iterate NAME NUMBER to NUMBER STATEMENT` is a statement."
    fault: "`iterate` is parsed wrongly"
    basis: an exam task

  - id: iterate.names
    text: The name is a declared local or parameter, and both numbers have its type.
    fault: the counter of an `iterate` is not checked
    basis: an exam task

  - id: iterate.code
    text: The counter starts at 1, and grows by the first number after each round. A round starts if it is at most the second. Loops may nest.
    fault: "`iterate` loops go wrong"
    basis: an exam task

  - id: switch.syntax
    text: "`switch (NAME) { ... }` holds one or more `case NUMBER: STATEMENT`, each perhaps followed by `break;`. `default: STATEMENT` may come last."
    fault: "`switch` is parsed wrongly"
    basis: the exercises of weeks 6 and 9

  - id: switch.names
    text: The name is a declared variable. The numbers of one `switch` have its type, and differ.
    fault: the variable or the cases of a `switch` are not checked
    basis: the exercises of week 6

  - id: switch.code
    text: The case with the variable's value runs, and without a `break` the next one too. If no case has it, `default` runs.
    fault: a `switch` runs the wrong statements
    basis: the exercises of week 9
