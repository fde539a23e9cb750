# The rules of Proto, basic ones first. `fault` heads a group of failing cases in a report.
# docs/proto.md repeats each `text`.
language: proto
rules:
  - id: lex.identifier
    text: A name is a letter or `_`, then any number of letters, digits and `_`.
    fault: names are read wrongly

  - id: lex.keyword
    text: The keywords are `void`, `int`, `float`, `if`, `else`, `while` and `return`, in lower case and as whole words.
    fault: keywords and names are confused

  - id: lex.int
    text: An int constant is decimal digits, without a sign, and at most 2147483647.
    fault: int constants are read wrongly

  - id: lex.float
    text: A float constant is digits, a point and digits, without a sign or an exponent. It must fit 32 bits.
    fault: float constants are read wrongly

  - id: lex.string
    text: A string stands in double quotes, on one line. Its escapes are `\n`, `\t`, `\\` and `\"`.
    fault: strings are read wrongly

  - id: lex.symbol
    text: The symbols are `+ - * / % = == != < > <= >= && || ! ( ) { } ; ,`. The longest match wins.
    fault: symbols are read wrongly

  - id: lex.space
    text: Spaces, tabs, carriage returns and line feeds separate tokens. Lines and columns count from 1, and a tab moves to the next column of the form 8k+1.
    fault: positions are wrong

  - id: lex.comment
    text: "`//` up to the end of the line, and `/*` up to the first `*/`, are white space, except in a string."
    fault: comments are read wrongly

  - id: lex.stray
    text: Any other character is an error.
    fault: stray characters are accepted

  - id: parse.function
    text: A program is one or more functions. Each has a result type or `void`, a name, typed parameters in parentheses, and a block.
    fault: functions are parsed wrongly

  - id: parse.declaration
    text: A declaration is `int` or `float`, one name and `;`. It may stand anywhere in a block.
    fault: declarations are parsed wrongly

  - id: parse.simple
    text: An assignment to a variable, a `return` with or without a value, and an expression are statements, each ended by `;`. A block or a lone `;` is none.
    fault: simple statements are parsed wrongly

  - id: parse.if
    text: "`if (condition)` has a body and perhaps `else` with another. A body is a block, or one statement that is no declaration."
    fault: if statements are parsed wrongly

  - id: parse.dangling-else
    text: An `else` belongs to the nearest `if` that has none.
    fault: else goes with the wrong if

  - id: parse.while
    text: "`while (condition)` has a body, as `if` does."
    fault: while statements are parsed wrongly

  - id: parse.operand
    text: An operand is a constant, a name, a call, an expression in parentheses, or `!` and an operand. There is no unary minus.
    fault: operands are parsed wrongly

  - id: parse.precedence
    text: From the tightest, the operators are `!`, then `* / %`, `+ -`, `< > <= >=`, `== !=`, `&&` and `||`.
    fault: operators bind in the wrong order

  - id: parse.associativity
    text: Binary operators of one level group from the left.
    fault: operators group from the right

  - id: names.variable
    text: A variable is visible from its declaration to the end of its block, and a parameter in its whole function.
    fault: variables are bound wrongly

  - id: names.shadowing
    text: A variable of an inner block hides an outer one of its name, from its declaration on.
    fault: shadowed variables are bound wrongly

  - id: names.duplicate
    text: A block declares a name at most once. Parameters belong to the outermost block of their function.
    fault: a repeated declaration is accepted

  - id: names.function
    text: A function is visible in the whole file. Its name is unique, is neither `read` nor `write`, and may be that of a variable too.
    fault: functions are bound wrongly

  - id: names.main
    text: A program has a function `void main()`, with no parameters.
    fault: a program without a proper main is accepted

  - id: types.operator
    text: "`+ - * /` take two ints or two floats, and give that type. Comparisons take the same, and give an int. Nothing converts by itself."
    fault: operands of different types are accepted

  - id: types.ints-only
    text: "`%`, `&&`, `||` and `!` take ints, and a condition is an int."
    fault: floats are accepted in the place of ints

  - id: types.assignment
    text: Both sides of an assignment have one type.
    fault: assignments of another type are accepted

  - id: types.call
    text: Arguments match the parameters in number and type.
    fault: wrong arguments are accepted

  - id: types.return
    text: "`return` has a value of the result type, or none in a void function."
    fault: wrong returns are accepted

  - id: types.void
    text: A call of a void function can only be a whole statement.
    fault: void calls are accepted as values

  - id: types.built-in
    text: "`write` takes one int, float or string, and `read` one variable. Both are void. A string can stand nowhere else."
    fault: misuse of read, write or a string is accepted

  - id: io.write
    text: "`write` prints an int in decimal, or the characters of a string. It adds nothing."
    fault: write prints the wrong text

  - id: int.arithmetic
    text: "`+`, `-` and `*` on ints are those of whole numbers. Constants are decimal."
    fault: int arithmetic is wrong

  - id: int.division
    text: "`/` on ints rounds toward zero, and `%` has the sign of its left operand."
    fault: int division or remainder is wrong

  - id: int.wrap
    text: Ints have 32 bits and wrap around. -2147483648 / -1 is -2147483648, with remainder 0.
    fault: ints do not wrap at 32 bits

  - id: int.comparison
    text: A comparison gives the int 1 if it holds, and 0 if not.
    fault: comparisons of ints are wrong

  - id: int.logic
    text: "`&&`, `||` and `!` take any int but 0 for true, and give 1 or 0."
    fault: logical operators are wrong

  - id: int.grouping
    text: Code computes an expression as the parser groups it.
    fault: expressions are computed in the wrong grouping

  - id: float.write
    text: "`write` prints a float as `%g` does in C: six significant digits, no trailing zeros, and an exponent from 1e+06 up and below 0.0001."
    fault: floats are printed wrongly

  - id: float.arithmetic
    text: "`+ - * /` on floats are those of IEEE 754."
    fault: float arithmetic is wrong

  - id: float.comparison
    text: Floats compare by value, and the result is an int.
    fault: comparisons of floats are wrong

  - id: float.edges
    text: Floats have 32 bits, and are rounded after each operation. Division by zero gives `inf`, `-inf` or `nan`, and with `nan` only `!=` holds.
    fault: the edges of floats are wrong

  - id: variable.assignment
    text: An assignment copies a value into its variable, and changes no other.
    fault: variables do not keep their values

  - id: variable.block
    text: A variable of an inner block has a place of its own, and leaves those around it as they are.
    fault: variables of inner blocks are mixed up

  - id: variable.zero
    text: A declaration sets its variable to zero, each time that it is reached.
    fault: variables do not start at zero

  - id: control.if
    text: "`if` runs its first body if the condition is not 0, and otherwise the body after `else`."
    fault: if takes the wrong branch

  - id: control.while
    text: "`while` tests its condition before each round."
    fault: loops run the wrong number of rounds

  - id: call.arguments
    text: A call copies each argument into its parameter.
    fault: arguments are passed wrongly

  - id: call.result
    text: "`return` leaves the function at once, and its value is that of the call."
    fault: results are returned wrongly

  - id: call.keeps
    text: A call changes no variable of its caller, and no value that the caller has computed so far.
    fault: calls overwrite values of their callers

  - id: call.recursion
    text: Each call has variables of its own, so functions may call themselves and each other.
    fault: recursion goes wrong

  - id: call.end
    text: A function that reaches its end returns, with zero if it has a result.
    fault: a function without a return gives a wrong result

  - id: call.order
    text: Operands and arguments are computed from left to right.
    fault: operands are computed in the wrong order

  - id: call.no-short-circuit
    text: "`&&` and `||` always compute both operands."
    fault: a logical operator skips an operand

  - id: io.read
    text: "`read` takes the next word of the input. An int is digits with an optional sign; a float may add a fraction and an exponent."
    fault: input is read wrongly

  - id: program.whole
    text: The rules hold in any combination.
    fault: larger programs go wrong

  - id: program.rejected
    text: A program that breaks a rule gets a diagnostic and no code.
    fault: faulty programs are compiled

  - id: program.trap
    text: A run ends in a trap when an int is divided by zero, when input is malformed or used up, and when more than 100000 calls are nested. Earlier output stays.
    fault: a fault at run time goes unnoticed

  - id: machine.format
    text: Bytecode is the number of functions and, for each, its name, its numbers of int registers, float registers and instructions, and those instructions. Each has a line to itself. Comments and blank lines are skipped.
    fault: bytecode is read wrongly

  - id: machine.registers
    text: The two banks are apart and start at zero. `ILOAD` and `FLOAD` set a register, and `MOV` and `FMOV` copy their first operand to their second.
    fault: registers are set or copied wrongly

  - id: machine.arithmetic
    text: An operation reads its first operands and writes its last, with the meaning of the operator in the source language.
    fault: an operation computes the wrong value

  - id: machine.comparison
    text: "`EQ`, `NE`, `BG`, `LS`, `BE` and `GE` are `==`, `!=`, `>`, `<`, `<=` and `>=`. `CMP` compares ints and `FCMP` floats, and both write an int register."
    fault: a comparison gives the wrong value

  - id: machine.jump
    text: Instructions are numbered from 0 in each function. `GOTO` always jumps, and `IF` does if its register is not 0.
    fault: jumps go to the wrong place

  - id: machine.call
    text: "`CALL` gives the callee fresh banks, with the arguments of each type in order from register 0. `RET` copies register 0 of the bank of the result, or 0 if that is empty. In `CALL`, `f2` is a float register."
    fault: calls pass or return the wrong values

  - id: machine.io
    text: "`READ_INT`, `READ_FLOAT`, `WRITE_INT`, `WRITE_FLOAT` and `WRITE_STR` do what `read` and `write` do."
    fault: input or output is wrong

  - id: machine.load
    text: Bytecode is refused if a count, an opcode or an operand is wrong, if a register, target or callee does not exist, if a function is defined twice or gets more arguments than it has registers, or if there is no `main`.
    fault: faulty bytecode is loaded

  - id: machine.trap
    text: The machine traps as the source language does, and when a run passes the last instruction of a function.
    fault: a fault at run time goes unnoticed
