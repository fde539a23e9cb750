# The rules of Proto, basic ones first. `fault` heads a group of failing cases in a report.
# docs/proto.md repeats each `text` and `basis`.
language: proto
rules:
  - id: lex.identifier
    text: A name is a letter or `_`, then any number of letters, digits and `_`.
    fault: names are read wrongly
    basis: the description, under Lexemes

  - id: lex.keyword
    text: The keywords are `void`, `int`, `float`, `if`, `else`, `while` and `return`, in lower case and as whole words.
    fault: keywords and names are confused
    basis: the description, under Lexemes

  - id: lex.int
    text: An int constant is decimal digits, without a sign.
    fault: int constants are read wrongly
    basis: the description, under Lexemes

  - id: lex.float
    text: A float constant is digits, a point and digits, without a sign.
    fault: float constants are read wrongly
    basis: the description, under Lexemes

  - id: lex.number-limits
    text: An int constant is at most 2147483647. A float has digits on both sides of its point and no exponent, and fits 32 bits. A name may touch a number.
    fault: the limits of constants are wrong
    basis: "ours: the description gives only examples"

  - id: lex.string
    text: A string stands in double quotes, and may hold the escapes `\n` and `\t`.
    fault: strings are read wrongly
    basis: the description, under Lexemes

  - id: lex.escape
    text: A string stays on one line. Its only other escapes are `\\` and `\"`.
    fault: escapes are read wrongly
    basis: "ours: the description gives only examples"

  - id: lex.symbol
    text: The symbols are `+ - * / % = == != < > <= >= && || ! ( ) { } ; ,`. The longest match wins.
    fault: symbols are read wrongly
    basis: the description, under Lexemes

  - id: lex.space
    text: Spaces, tabs, carriage returns and line feeds separate tokens. Lines and columns count from 1.
    fault: positions are wrong
    basis: the description's example, and the format of dumps

  - id: lex.tab
    text: A tab moves to the next column of the form 8k+1.
    fault: columns after a tab are wrong
    basis: "ours: the description counts no columns"

  - id: lex.comment
    text: "`//` up to the end of the line, and `/*` up to the first `*/`, are white space, except in a string."
    fault: comments are read wrongly
    basis: "ours: the description has no comments in programs"

  - id: lex.stray
    text: Any other character is an error.
    fault: stray characters are accepted
    basis: follows from `lex.symbol`, which lists them all

  - id: parse.function
    text: A program is one or more functions. Each has a result type or `void`, a name, typed parameters in parentheses, and a block.
    fault: functions are parsed wrongly
    basis: the description, under Syntax

  - id: parse.declaration
    text: A declaration is a type, one name and `;`. It may stand anywhere in a block.
    fault: declarations are parsed wrongly
    basis: the description, under Syntax

  - id: parse.void
    text: "`void` is the type of no variable or parameter, and that is a syntax error."
    fault: void variables are parsed
    basis: "ours: the description lists `void` among the types"

  - id: parse.simple
    text: An assignment to a variable, a `return` with or without a value, and an expression are statements, each ended by `;`.
    fault: simple statements are parsed wrongly
    basis: the description, under Syntax

  - id: parse.no-other
    text: A block, a lone `;` and a chain of assignments are no statements.
    fault: other statements are accepted
    basis: "ours: a language like C may well have them"

  - id: parse.if
    text: "`if (condition)` has a block or one statement, and perhaps `else` with a block."
    fault: if statements are parsed wrongly
    basis: the description, under Syntax, and its example

  - id: parse.dangling-else
    text: An `else` belongs to the nearest `if` that has none.
    fault: else goes with the wrong if
    basis: follows from the description, by which the language is like C

  - id: parse.while
    text: "`while (condition)` has a block."
    fault: while statements are parsed wrongly
    basis: the description, under Syntax

  - id: parse.bare-body
    text: After `else` and `while` too, one statement may stand for the block. It is never a declaration.
    fault: bodies without braces are parsed wrongly
    basis: "ours: the description leaves out braces only after `if`"

  - id: parse.operand
    text: An operand is a constant, a name, a call, an expression in parentheses, or `!` and an operand. There is no unary minus.
    fault: operands are parsed wrongly
    basis: the description, under Lexemes and Syntax

  - id: parse.precedence
    text: From the tightest, the operators are `!`, then `* / %`, `+ -`, `< > <= >=`, `== !=`, `&&` and `||`.
    fault: operators bind in the wrong order
    basis: follows from the description, by which the language is like C

  - id: parse.associativity
    text: Binary operators of one level group from the left.
    fault: operators group from the right
    basis: follows from the description, by which the language is like C

  - id: names.variable
    text: A variable is visible from its declaration to the end of its block, and a parameter in its whole function.
    fault: variables are bound wrongly
    basis: follows from the description, by which the language is like C

  - id: names.shadowing
    text: A variable of an inner block hides an outer one of its name, from its declaration on.
    fault: shadowed variables are bound wrongly
    basis: follows from the description, by which the language is like C

  - id: names.duplicate
    text: A block declares a name at most once. Parameters belong to the outermost block of their function.
    fault: a repeated declaration is accepted
    basis: follows from the description, by which the language is like C

  - id: names.function
    text: A function is visible from its header on, and its name is unique. It is no variable.
    fault: functions are bound wrongly
    basis: follows from the description, by which the language is like C

  - id: names.forward
    text: A function is visible before its definition too.
    fault: later functions are not found
    basis: "ours: the description calls only earlier functions"

  - id: names.spaces
    text: A function's name may be that of a variable too, but is neither `read` nor `write`.
    fault: the names of functions are judged wrongly
    basis: "ours: the description has no name spaces"

  - id: names.main
    text: A program has a function `void main()`, with no parameters.
    fault: a program without a proper main is accepted
    basis: the description, under Semantics

  - id: types.operator
    text: "`+ - * /` take two ints or two floats, and give that type. Comparisons take the same, and give an int. Nothing converts by itself."
    fault: operands of different types are accepted
    basis: the description, under Semantics

  - id: types.remainder
    text: "`%` takes ints."
    fault: the remainder of floats is accepted
    basis: follows from the description, whose bytecode has only `IMOD`

  - id: types.ints-only
    text: "`&&`, `||` and `!` take ints, and a condition is an int."
    fault: floats are accepted in the place of ints
    basis: "ours: the description asks only that operands have one type"

  - id: types.assignment
    text: Both sides of an assignment have one type.
    fault: assignments of another type are accepted
    basis: follows from the description, by which types match strictly

  - id: types.call
    text: Arguments match the parameters in number and type.
    fault: wrong arguments are accepted
    basis: follows from the description, by which types match strictly

  - id: types.return
    text: "`return` has a value of the result type, or none in a void function."
    fault: wrong returns are accepted
    basis: follows from the description, by which types match strictly

  - id: types.void
    text: A call of a void function can only be a whole statement.
    fault: void calls are accepted as values
    basis: follows from the description, by which types match strictly

  - id: types.built-in
    text: "`write` takes one int, float or string, and `read` one variable. Both are void. A string can stand nowhere else."
    fault: misuse of read, write or a string is accepted
    basis: the description, under Semantics

  - id: io.write
    text: "`write` prints an int in decimal, or the characters of a string. It adds nothing."
    fault: write prints the wrong text
    basis: the description, under Semantics

  - id: int.arithmetic
    text: "`+`, `-` and `*` on ints are those of whole numbers. Constants are decimal."
    fault: int arithmetic is wrong
    basis: the description, under Lexemes and Bytecode

  - id: int.division
    text: "`/` on ints gives a whole quotient, and `%` the remainder."
    fault: int division or remainder is wrong
    basis: the description, under Lexemes and Bytecode

  - id: int.negative-division
    text: "`/` on ints rounds toward zero, and `%` has the sign of its left operand."
    fault: negative ints are divided wrongly
    basis: "ours: the description gives no rounding"

  - id: int.wrap
    text: Ints have 32 bits and wrap around. -2147483648 / -1 is -2147483648, with remainder 0.
    fault: ints do not wrap at 32 bits
    basis: "ours: the description gives numbers no width"

  - id: int.comparison
    text: A comparison gives the int 1 if it holds, and 0 if not.
    fault: comparisons of ints are wrong
    basis: follows from the description, by which the language is like C

  - id: int.logic
    text: "`&&`, `||` and `!` take any int but 0 for true, and give 1 or 0."
    fault: logical operators are wrong
    basis: follows from the description, by which the language is like C

  - id: int.grouping
    text: Code computes an expression as the parser groups it.
    fault: expressions are computed in the wrong grouping
    basis: follows from `parse.precedence` and `parse.associativity`

  - id: float.write
    text: "`write` prints a float without trailing zeros, and a whole one without a point."
    fault: floats are printed wrongly
    basis: the format that a course must announce, since output is compared as text

  - id: float.digits
    text: "A float is printed as `%g` does in C: six significant digits, and an exponent from 1e+06 up and below 0.0001. Input may have an exponent too."
    fault: the digits of floats are wrong
    basis: "ours: the description gives no format"

  - id: float.arithmetic
    text: "`+ - * /` on floats are those of IEEE 754."
    fault: float arithmetic is wrong
    basis: the description, under Lexemes and Bytecode

  - id: float.comparison
    text: Floats compare by value, and the result is an int.
    fault: comparisons of floats are wrong
    basis: follows from the description, by which the language is like C

  - id: float.edges
    text: Floats have 32 bits, and are rounded after each operation. Division by zero gives `inf`, `-inf` or `nan`, and with `nan` only `!=` holds.
    fault: the edges of floats are wrong
    basis: "ours: the description gives numbers no width"

  - id: variable.assignment
    text: An assignment copies a value into its variable, and changes no other.
    fault: variables do not keep their values
    basis: follows from the description, by which the language is like C

  - id: variable.block
    text: A variable of an inner block has a place of its own, and leaves those around it as they are.
    fault: variables of inner blocks are mixed up
    basis: follows from `names.shadowing`

  - id: variable.zero
    text: A declaration sets its variable to zero, each time that it is reached.
    fault: variables do not start at zero
    basis: "ours: the description gives a variable no first value"

  - id: control.if
    text: "`if` runs its first body if the condition is not 0, and otherwise the body after `else`."
    fault: if takes the wrong branch
    basis: follows from the description, by which the language is like C

  - id: control.while
    text: "`while` tests its condition before each round."
    fault: loops run the wrong number of rounds
    basis: follows from the description, by which the language is like C

  - id: call.arguments
    text: A call copies each argument into its parameter.
    fault: arguments are passed wrongly
    basis: the description, under Semantics

  - id: call.result
    text: "`return` leaves the function at once, and its value is that of the call."
    fault: results are returned wrongly
    basis: the description's example

  - id: call.keeps
    text: A call changes no variable of its caller, and no value that the caller has computed so far.
    fault: calls overwrite values of their callers
    basis: the description's example

  - id: call.recursion
    text: Each call has variables of its own, so functions may call themselves and each other.
    fault: recursion goes wrong
    basis: the description's example

  - id: call.end
    text: A function that reaches its end returns, with zero if it has a result.
    fault: a function without a return gives a wrong result
    basis: "ours: the description has no such function"

  - id: call.order
    text: Operands and arguments are computed from left to right.
    fault: operands are computed in the wrong order
    basis: "ours: the description gives no order of evaluation"

  - id: call.no-short-circuit
    text: "`&&` and `||` always compute both operands."
    fault: a logical operator skips an operand
    basis: "ours: the description gives no order of evaluation"

  - id: io.read
    text: "`read` takes the next word of the input. An int is digits with an optional sign; a float may add a fraction."
    fault: input is read wrongly
    basis: the description, under Semantics

  - id: program.whole
    text: The rules hold in any combination.
    fault: larger programs go wrong
    basis: follows from the other rules
    composite: true

  - id: program.rejected
    text: A program that breaks a rule gets a diagnostic and no code.
    fault: faulty programs are compiled
    basis: follows from `parse.function`, `names.variable` and `types.operator`

  - id: program.trap
    text: A run ends in a trap when an int is divided by zero, when input is malformed or used up, and when more than 100000 calls are nested. Earlier output stays.
    fault: a fault at run time goes unnoticed
    basis: "ours: the description has no faults at run time"

  - id: machine.format
    text: Bytecode is the number of functions and, for each, its name, its numbers of int registers, float registers and instructions, and those instructions. Each has a line to itself. Comments and blank lines are skipped.
    fault: bytecode is read wrongly
    basis: the description, under Bytecode, and the machine's page

  - id: machine.registers
    text: The two banks are apart and start at zero. `ILOAD` and `FLOAD` set a register, and `MOV` and `FMOV` copy their first operand to their second.
    fault: registers are set or copied wrongly
    basis: the description, under Bytecode, and the machine's page

  - id: machine.arithmetic
    text: An operation reads its first operands and writes its last, with the meaning of the operator in the source language.
    fault: an operation computes the wrong value
    basis: the description, under Bytecode, and the machine's page

  - id: machine.comparison
    text: "`EQ`, `NE`, `BG`, `LS`, `BE` and `GE` are `==`, `!=`, `>`, `<`, `<=` and `>=`. `CMP` compares ints and `FCMP` floats, and both write an int register."
    fault: a comparison gives the wrong value
    basis: the description, under Bytecode, and the machine's page

  - id: machine.jump
    text: Instructions are numbered from 0 in each function. `GOTO` always jumps, and `IF` does if its register is not 0.
    fault: jumps go to the wrong place
    basis: the description, under Bytecode, and the machine's page

  - id: machine.call
    text: "`CALL` gives the callee fresh banks, with the arguments of each type in order from register 0. `RET` copies register 0 of the bank of the result, or 0 if that is empty. In `CALL`, `f2` is a float register."
    fault: calls pass or return the wrong values
    basis: the description, under Bytecode, and the machine's page

  - id: machine.io
    text: "`READ_INT`, `READ_FLOAT`, `WRITE_INT`, `WRITE_FLOAT` and `WRITE_STR` do what `read` and `write` do."
    fault: input or output is wrong
    basis: the description, under Bytecode, and the machine's page

  - id: machine.load
    text: Bytecode is refused if a count, an opcode or an operand is wrong, if a register, target or callee does not exist, if a function is defined twice or gets more arguments than it has registers, or if there is no `main`.
    fault: faulty bytecode is loaded
    basis: the machine's page, which a course hands out

  - id: machine.trap
    text: The machine traps as the source language does, and when a run passes the last instruction of a function.
    fault: a fault at run time goes unnoticed
    basis: "ours: the description has no faults at run time"
