# The rules of PINS'24, basic ones first: where it can, a case needs only its own rule and those
# above it. `fault` heads a group of failing cases in a report. docs/pins24.md repeats each `text` and `basis`.
language: pins24
rules:
  - id: lex.identifier
    text: A name is a letter or `_`, then any number of letters, digits and `_`.
    basis: section 1 of the definition
    fault: names are read wrongly

  - id: lex.keyword
    text: The keywords are `fun`, `var`, `if`, `then`, `else`, `while`, `do`, `let`, `in` and `end`, in lower case. Every other word is a name.
    basis: section 1 of the definition
    fault: keywords and names are confused

  - id: lex.keyword-prefix
    text: A word is read to its end before it is compared with the keywords, so `iffy` and `end1` are names.
    basis: follows from `lex.longest-match`
    fault: a name that starts like a keyword is split or taken for one

  - id: lex.integer
    text: An integer constant is one or more decimal digits. The token keeps leading zeros, and its range is not checked yet.
    basis: section 1 of the definition
    fault: integer constants are read wrongly

  - id: lex.symbol
    text: The symbols of one character are `=`, `,`, `!`, `>`, `<`, `+`, `-`, `*`, `/`, `%`, `^`, `(` and `)`.
    basis: section 1 of the definition
    fault: a symbol of one character gets the wrong token

  - id: lex.double-symbol
    text: The symbols of two characters are `==`, `!=`, `>=`, `<=`, `&&` and `||`.
    basis: section 1 of the definition
    fault: a symbol of two characters is split or gets the wrong token

  - id: lex.column
    text: Columns count from 1, and a space takes one. A token spans from its first character to its last.
    basis: the handed-out class LexAn
    fault: tokens get the wrong columns

  - id: lex.line
    text: Lines count from 1. A line feed ends a line, and the next starts at column 1.
    basis: section 1 of the definition, and the handed-out class LexAn
    fault: positions are wrong after a line feed

  - id: lex.tab
    text: A tab is white space and moves to the next of the columns 9, 17, 25 and so on.
    basis: section 1 of the definition, and the handed-out class LexAn
    fault: columns are wrong after a tab

  - id: lex.carriage-return
    text: A carriage return is white space. It does not end a line.
    basis: section 1 of the definition
    fault: a carriage return is refused or counted as a line end

  - id: lex.end-of-file
    text: The file may end anywhere between tokens, with or without a line feed.
    basis: follows from section 1 of the definition, which asks for no last line feed
    fault: the last token is lost or misread at the end of the file

  - id: lex.comment
    text: A comment runs from `#` to the next line feed or the end of the file, and may hold any character.
    basis: section 1 of the definition
    fault: comments are not skipped properly

  - id: lex.char
    text: A character constant is one character with a code from 32 to 126, or one escape, between single quotes.
    basis: section 1 of the definition
    fault: character constants are read wrongly

  - id: lex.string
    text: A string constant is any number of characters with codes from 32 to 126, or escapes, between double quotes.
    basis: section 1 of the definition
    fault: string constants are read wrongly

  - id: lex.escape
    text: In a constant, `\n` is a line feed, `\\` a backslash, and a backslash before the constant's own quote is that quote.
    basis: section 1 of the definition
    fault: an escape ends a constant too early, too late or at the wrong column

  - id: lex.hex-escape
    text: In a constant, a backslash and exactly two digits from `0-9` and `A-F` stand for the character with that hexadecimal code.
    basis: section 1 of the definition
    fault: hexadecimal escapes are read wrongly

  - id: lex.longest-match
    text: Each token is the longest that can start at its place, and the next starts right after it, with or without white space.
    basis: section 1 of the definition
    fault: tokens that touch are split in the wrong place

  - id: lex.sign
    text: In the `spec` dialect a `+` or `-` directly before a digit belongs to the integer constant. In `course` it is always a token of its own.
    basis: section 1 of the definition (`spec`), and the course's sample dumps (`course`)
    fault: a sign before a digit is read wrongly

  - id: lex.stray
    text: Outside comments and constants, a character that starts no token is an error. So is a single `&` or `|`.
    basis: follows from section 1 of the definition, which lists every token
    fault: a character that starts no token is accepted

  - id: lex.bad-char
    text: A character constant that is empty, holds more than one character, is not closed, or holds a character outside 32 to 126 is an error.
    basis: follows from `lex.char`
    fault: a faulty character constant is accepted

  - id: lex.bad-string
    text: A string that is not closed on its line, or holds a character outside 32 to 126, is an error.
    basis: follows from `lex.string`
    fault: a faulty string constant is accepted

  - id: lex.bad-escape
    text: A backslash in a constant that starts none of the escapes is an error. That includes `\t`, lower-case hexadecimal digits and the other kind of quote.
    basis: follows from `lex.escape` and `lex.hex-escape`
    fault: an escape that the language lacks is accepted

  - id: syntax.function
    text: A function is `fun`, a name, parameters in parentheses and, if it has a body, `=` and statements.
    basis: section 2 of the definition
    fault: function definitions are parsed wrongly

  - id: syntax.program
    text: A program is one or more definitions, with nothing between or after them.
    basis: section 2 of the definition
    fault: the sequence of definitions is parsed wrongly

  - id: syntax.parameters
    text: Parameters are zero or more names with commas between them.
    basis: section 2 of the definition
    fault: parameter lists are parsed wrongly

  - id: syntax.variable
    text: A variable is `var`, a name, `=` and zero or more initializers with commas between them.
    basis: section 2 of the definition
    fault: variable definitions are parsed wrongly

  - id: syntax.initializer
    text: An initializer is a constant, optionally after an integer constant and `*`. It is never a name or another expression.
    basis: section 2 of the definition
    fault: initializers are parsed wrongly

  - id: syntax.no-initializer
    text: The tree of a variable without initializers shows one initializer, 0.
    basis: the course's sample dumps and programs
    fault: a variable without initializers has the wrong tree

  - id: syntax.atom
    text: The simplest expressions are an integer, character or string constant, and a name.
    basis: section 2 of the definition
    fault: constants or names in expressions are parsed wrongly

  - id: syntax.call
    text: A call is a name and, in parentheses, zero or more expressions with commas between them. Only a name can be called.
    basis: section 2 of the definition
    fault: calls are parsed wrongly

  - id: syntax.binary
    text: Each of `||`, `&&`, `==`, `!=`, `<`, `>`, `<=`, `>=`, `+`, `-`, `*`, `/` and `%` stands between a left and a right operand.
    basis: section 2 of the definition
    fault: a binary operator gets the wrong node or operands

  - id: syntax.parentheses
    text: Parentheses group exactly one expression and add no node to the tree.
    basis: section 2 of the definition, and the handed-out class AST
    fault: parentheses are parsed wrongly

  - id: syntax.prefix
    text: The prefix operators `!`, `+`, `-` and `^` may be stacked, and bind tighter than every binary operator.
    basis: section 2 of the definition
    fault: prefix operators are parsed wrongly

  - id: syntax.postfix
    text: Postfix `^` may be repeated and binds tighter than every other operator.
    basis: section 2 of the definition
    fault: postfix ^ is parsed wrongly

  - id: syntax.left-associative
    text: '`*`, `/` and `%` share one level, `+` and `-` another, and within a level they group from the left.'
    basis: section 2 of the definition
    fault: operators of one level do not group from the left

  - id: syntax.precedence-product
    text: '`*`, `/` and `%` bind tighter than `+` and `-`.'
    basis: section 2 of the definition
    fault: products do not bind tighter than sums

  - id: syntax.precedence-comparison
    text: Arithmetic operators bind tighter than comparisons.
    basis: section 2 of the definition
    fault: comparisons have the wrong precedence

  - id: syntax.precedence-and
    text: Comparisons and arithmetic operators bind tighter than `&&`.
    basis: section 2 of the definition
    fault: '&& has the wrong precedence'

  - id: syntax.precedence-or
    text: Every other operator binds tighter than `||`.
    basis: section 2 of the definition
    fault: '|| has the wrong precedence'

  - id: syntax.comparison-chain
    text: 'Comparisons do not associate: `a < b < c` is an error, whichever two comparisons it uses.'
    basis: section 2 of the definition
    fault: comparisons can be chained

  - id: syntax.logic-chain
    text: '`&&` and `||` may be chained.'
    basis: 'follows from `syntax.binary`: only comparisons are barred from chains'
    fault: a chain of && or || is refused

  - id: syntax.logic-grouping
    text: A chain of `&&` or of `||` groups from the left.
    basis: 'ours: the definition gives `&&` and `||` no associativity'
    fault: a chain of && or || is grouped wrongly

  - id: syntax.sign
    text: In an operand's place `-1` is one constant in `spec` and a prefix operator on 1 in `course`. After an operand, as in `n-1`, the sign is a binary operator in both.
    basis: follows from `lex.sign` and `syntax.prefix`
    fault: a sign before a digit is parsed wrongly

  - id: syntax.statements
    text: Statements have a comma between each two, and none after the last.
    basis: section 2 of the definition
    fault: sequences of statements are parsed wrongly

  - id: syntax.assignment
    text: 'An assignment is a statement: an expression, `=` and an expression. It is not an expression itself.'
    basis: section 2 of the definition
    fault: assignments are parsed wrongly

  - id: syntax.if
    text: A conditional statement is `if`, an expression, `then`, statements and `end`.
    basis: section 2 of the definition
    fault: if statements are parsed wrongly

  - id: syntax.else
    text: Before its `end`, an `if` may have one `else` with statements.
    basis: section 2 of the definition
    fault: else branches are parsed wrongly

  - id: syntax.while
    text: A loop is `while`, an expression, `do`, statements and `end`.
    basis: section 2 of the definition
    fault: while statements are parsed wrongly

  - id: syntax.let
    text: A block is `let`, one or more definitions, `in`, statements and `end`. It is a statement, not an expression.
    basis: section 2 of the definition
    fault: let statements are parsed wrongly

  - id: names.global
    text: A global variable or function is visible in every function. Names that differ in any character, or in case, are different.
    basis: section 3 of the definition
    fault: a global name is bound wrongly

  - id: names.parameter
    text: A parameter is visible in the body of its function and nowhere else.
    basis: section 3 of the definition
    fault: a parameter is bound wrongly or visible outside its function

  - id: names.let
    text: What a `let` defines is visible from the `let` to its `end`, and nowhere else.
    basis: section 3 of the definition
    fault: a name of a let is bound wrongly or visible outside it

  - id: names.forward
    text: A name is visible in its whole scope, also above its definition and in its own body.
    basis: section 3 of the definition
    fault: a name is not found above its definition

  - id: names.enclosing
    text: A nested function sees the names of every scope around its definition.
    basis: section 3 of the definition
    fault: a nested function does not see the names around it

  - id: names.shadowing
    text: A name means its definition in the innermost scope that has one. When that scope ends, the outer definition is visible again.
    basis: section 3 of the definition, and the handed-out class SemAn
    fault: the wrong one of two definitions of a name is chosen

  - id: names.undefined
    text: Every name that is used has a visible definition. That holds for the system functions too.
    basis: the handed-out class SemAn
    fault: an undefined name is accepted

  - id: names.duplicate
    text: A scope defines a name at most once. Variables, parameters and functions share one name space.
    basis: the handed-out class SemAn
    fault: two definitions of a name in one scope are accepted

  - id: names.callee
    text: Only a function can be called.
    basis: the handed-out class SemAn
    fault: a call of a variable or parameter is accepted

  - id: names.function-value
    text: The name of a function may be used only to call it.
    basis: the handed-out class SemAn
    fault: a function is accepted as a variable

  - id: names.arity
    text: A call has as many arguments as its function has parameters.
    basis: the handed-out class SemAn
    fault: a call with the wrong number of arguments is accepted

  - id: names.result
    text: A function's body ends in an expression statement, or in a `let` whose statements end in one of these two.
    basis: section 3 of the definition
    fault: the check that a body ends in an expression is wrong

  - id: names.assignable
    text: 'The left side of `=` is an l-value: a variable, a parameter, or an expression whose outermost operator is postfix `^`. Parentheses do not matter.'
    basis: section 3 of the definition
    fault: the check of an assignment's left side is wrong

  - id: names.address
    text: Prefix `^` may be applied to any l-value. Its result is no l-value.
    basis: follows from `syntax.prefix` and `names.assignable`
    fault: the address of an l-value is refused or marked wrongly

  - id: names.addressable
    text: Prefix `^` of anything but an l-value is an error.
    basis: 'ours: the definition never forbids `^1`'
    fault: the address of something that is no l-value is accepted

  - id: frames.size
    text: A variable takes 4 bytes for each integer or character among its initializers.
    basis: section 3 of the definition, at `INIT`
    fault: a variable has the wrong size or first words

  - id: frames.string-size
    text: A string among the initializers takes 4 bytes for each character. An escape is one character, and nothing is added at the end.
    basis: section 3 of the definition, and the handed-out class Memory
    fault: a variable that holds a string has the wrong size or first words

  - id: frames.repeat-size
    text: '`N * c` takes N times the size of `c`.'
    basis: section 3 of the definition, at `INIT`
    fault: a variable with a repeat count has the wrong size or first words

  - id: frames.function
    text: A global function has depth 1, or 0 if all depths count from there. Its `varsSize` starts at 8, for the old FP and the return address, and its `parsSize` at 4, for the static link.
    basis: the handed-out class Mem
    fault: a function without parameters or locals has the wrong frame

  - id: frames.parameters
    text: Parameter i, counted from 1, lies at offset 4i, has its function's depth and adds 4 to `parsSize`.
    basis: section 3 of the definition, at `CALL` and `RETN`, and the handed-out class Mem
    fault: parameters have the wrong offsets or total size

  - id: frames.locals
    text: Locals lie below offset -8 without overlap, have their function's depth, and add their sizes to `varsSize`.
    basis: section 3 of the definition, at `CALL` and `RETN`, and the handed-out class Mem
    fault: locals overlap or lie outside the frame

  - id: frames.empty-size
    text: A variable without initializers is one word, which starts as 0.
    basis: the course's sample dumps and programs
    fault: a variable without initializers has the wrong size or value

  - id: frames.local-array
    text: The offset of a local of several words is that of its first word, which has the lowest address.
    basis: 'follows from `init.list`: `INIT` fills rising addresses'
    fault: a local of several words is placed wrongly

  - id: frames.inner-let
    text: The variables of every `let` in a body, however deep in other statements, live in the function's frame. A `let` adds no depth.
    basis: follows from the handed-out class Mem, which gives only functions a frame
    fault: the variables of an inner let are placed wrongly

  - id: frames.depth
    text: A nested function has the depth of the function around it, plus 1.
    basis: the handed-out class Mem
    fault: a nested function or its variables have the wrong depth

  - id: frames.nested
    text: A nested function has a frame of its own, and leaves that of the function around it as it was.
    basis: the handed-out class Mem
    fault: a nested function disturbs the frame around it

  - id: program.main
    text: A program runs by calling the global function `main`. Its result, all 32 bits, is the exit code.
    basis: the handed-out class CodeGen
    fault: the result of main does not become the exit code

  - id: program.sequence
    text: Statements run in order. A function's result is the value of its last expression; the values of the others are dropped.
    basis: follows from `names.result`
    fault: a body of several statements gives the wrong result

  - id: system.putint
    text: '`putint(n)` prints n in decimal, and nothing else.'
    basis: the handed-out class Machine
    fault: putint is called wrongly

  - id: constant.char
    text: The value of a character constant is the character's code.
    basis: section 3 of the definition
    fault: a character constant has the wrong value

  - id: constant.escape
    text: '`\n` has the value 10, an escaped backslash or quote the code of that character, and `\XX` the hexadecimal value XX.'
    basis: section 1 of the definition
    fault: an escape has the wrong value

  - id: expr.add
    text: '`+` adds, and `-` subtracts its right operand from its left.'
    basis: the handed-out class Machine, at `OPER`
    fault: sums or differences are wrong

  - id: expr.sign
    text: Prefix `-` negates its operand, and prefix `+` leaves it as it is.
    basis: the handed-out class Machine, at `OPER`
    fault: prefix - or + gives the wrong value

  - id: expr.multiply
    text: '`*` multiplies.'
    basis: the handed-out class Machine, at `OPER`
    fault: products are wrong

  - id: expr.divide
    text: '`/` divides its left operand by its right, and rounds toward zero.'
    basis: the handed-out class Machine, at `OPER`
    fault: quotients are wrong

  - id: expr.remainder
    text: '`%` gives the remainder of that division, which has the sign of the left operand.'
    basis: the handed-out class Machine, at `OPER`
    fault: remainders are wrong

  - id: expr.equality
    text: '`==` and `!=` give 1 when they hold and 0 when they do not.'
    basis: the handed-out class Machine, at `OPER`
    fault: == or != gives the wrong value

  - id: expr.ordering
    text: '`<`, `>`, `<=` and `>=` compare signed numbers, and give 1 or 0.'
    basis: the handed-out class Machine, at `OPER`
    fault: <, >, <= or >= gives the wrong value

  - id: expr.not
    text: '`!` gives 1 for 0, and 0 for every other value.'
    basis: the handed-out class Machine, at `OPER`
    fault: '! gives the wrong value'

  - id: expr.logic
    text: '`&&` and `||` take every value but 0 as true, and give 1 or 0.'
    basis: the handed-out class Machine, at `OPER`
    fault: '&& or || gives the wrong value'

  - id: expr.wrap
    text: Values are 32-bit two's-complement numbers, and arithmetic wraps around.
    basis: section 3 of the definition
    fault: arithmetic is wrong at the edges of 32 bits

  - id: expr.nesting
    text: An operand may be any expression. Precedence and parentheses decide what is computed from what.
    basis: section 2 of the definition
    fault: an expression with several operators gives the wrong value

  - id: global.read
    text: A global variable has its initial value when `main` starts. Its name reads its first word.
    basis: follows from `init.list` and the handed-out class CodeGen
    fault: a global variable has the wrong initial value

  - id: global.assign
    text: An assignment stores the value of its right side in the word that its left side names, and changes nothing else.
    basis: section 3 of the definition
    fault: an assignment to a global variable goes wrong

  - id: control.if
    text: '`if` runs its `then` statements when the condition is not 0, and skips them when it is.'
    basis: section 3 of the definition
    fault: an if without else takes the wrong path

  - id: control.else
    text: With `else`, exactly one of the two branches runs, and then the statement after `end`.
    basis: section 3 of the definition
    fault: an if with else takes the wrong path

  - id: control.while
    text: '`while` tests its condition before every round, and runs its statements as long as the condition is not 0.'
    basis: section 3 of the definition
    fault: a loop runs the wrong number of times

  - id: control.nesting
    text: Branches and loops may follow and hold each other to any depth, and each keeps to its own statements.
    basis: follows from `syntax.statements`
    fault: nested or consecutive branches and loops jump to the wrong place

  - id: call.result
    text: A call runs the function's body, gives its result, and the caller goes on from there.
    basis: section 3 of the definition, at `CALL` and `RETN`
    fault: a call does not come back with the function's result

  - id: call.arguments
    text: Each parameter starts with the value of the argument in its place.
    basis: section 3 of the definition, at `CALL` and `RETN`
    fault: a parameter does not get the value of its argument

  - id: call.by-value
    text: A parameter is a variable of its own. Assigning to it does not change the argument.
    basis: follows from `call.arguments` and `frames.parameters`
    fault: an assignment to a parameter goes wrong

  - id: call.in-expression
    text: A call takes its arguments off the stack and leaves only its result, so it can be an operand or an argument.
    basis: section 3 of the definition, at `CALL` and `RETN`
    fault: a call inside an expression disturbs the values around it

  - id: local.result
    text: When a body ends in a `let`, the last expression of that `let` is the function's result.
    basis: follows from `names.result`
    fault: the result of a body that ends in a let is lost

  - id: local.read
    text: A variable of a `let` has its initial value when the statements of the `let` start.
    basis: follows from `init.list` and `names.let`
    fault: a local variable has the wrong initial value

  - id: local.assign
    text: A local variable keeps what is assigned to it while other expressions and calls are computed.
    basis: follows from `global.assign`
    fault: a local variable loses its value

  - id: local.inner-let
    text: A `let` may stand in another `let`, a branch or a loop. Its variables do not disturb those around it.
    basis: follows from `syntax.let` and `frames.inner-let`
    fault: the variables of an inner let clash with others

  - id: local.fresh
    text: A local variable is initialised again each time its `let` is entered.
    basis: follows from `local.read`
    fault: a local variable is not initialised anew

  - id: local.shadowing
    text: Variables of the same name in different scopes are different words.
    basis: follows from `names.shadowing`
    fault: two variables of the same name share a word

  - id: call.recursion
    text: A function may call itself, directly or through others. Every call has its own parameters and locals.
    basis: follows from `names.forward` and `call.result`
    fault: recursive calls disturb each other

  - id: pointer.read
    text: Prefix `^` gives the address of a variable or parameter, and postfix `^` reads the word at an address.
    basis: the handed-out class AST, at `MEMADDR` and `VALUEAT`
    fault: reading through an address gives the wrong word

  - id: pointer.write
    text: An assignment to `e^` stores at the address that is the value of `e`.
    basis: follows from `names.assignable` and `global.assign`
    fault: an assignment through an address goes wrong

  - id: pointer.cancel
    text: 'Prefix and postfix `^` undo each other: `^e^` is the value of `e`, and `(^x)^` is `x`.'
    basis: follows from `pointer.read` and `names.address`
    fault: prefix and postfix ^ do not undo each other

  - id: pointer.arithmetic
    text: Addresses count bytes. The words of a variable lie 4 bytes apart, at rising addresses.
    basis: the handed-out class Machine
    fault: the later words of a variable are not where they belong

  - id: init.list
    text: The initializers fill a variable's words in the order in which they are written.
    basis: section 3 of the definition, at `INIT`
    fault: a list of initializers fills the wrong words

  - id: init.repeat
    text: The initializer `N * c` stands for N copies of `c`. N may be 0.
    basis: section 3 of the definition, at `INIT`
    fault: a repeated initializer fills the wrong words

  - id: init.negative-count
    text: A negative repeat count is an error.
    basis: 'ours: the definition is silent'
    fault: a negative repeat count is accepted

  - id: init.string
    text: A string among the initializers stands for its characters, one word each, with no terminator.
    basis: section 3 of the definition, and the handed-out class Memory
    fault: a string initializer fills the wrong words

  - id: init.sign
    text: An integer constant among the initializers may have a sign.
    basis: follows from `lex.sign` and `syntax.initializer`
    fault: a signed initializer is refused or has the wrong value

  - id: constant.string
    text: In an expression a string is the address of its characters, one word each. They stay there for the whole run.
    basis: section 3 of the definition
    fault: a string in an expression does not lead to its characters

  - id: system.putstr
    text: '`putstr(addr)` prints the characters from addr up to the first word that is 0.'
    basis: the handed-out class Machine
    fault: putstr prints the wrong text

  - id: constant.above-ascii
    text: An escape may have a code from 128 to 255, and `putstr` prints that byte.
    basis: 'ours: the definition has only ASCII'
    fault: a character above 127 has the wrong value

  - id: call.nested
    text: A function defined in a `let` runs only when it is called, like any other.
    basis: follows from `syntax.let` and `call.result`
    fault: a nested function is not compiled or runs uncalled

  - id: outer.one-out
    text: A nested function reads the parameters and locals of the function around it through its static link.
    basis: follows from `names.enclosing` and `frames.function`
    fault: a variable of the enclosing function is read wrongly

  - id: outer.far-out
    text: A variable that lies n functions further out is reached by following n static links.
    basis: follows from `names.enclosing` and `frames.function`
    fault: a variable two or more functions out is read wrongly

  - id: outer.assign
    text: A nested function can assign to the variables around it, and take their addresses.
    basis: follows from `names.enclosing` and `names.assignable`
    fault: an assignment to a variable of an enclosing function goes wrong

  - id: call.link-sibling
    text: A function that calls itself, or a function defined beside it, passes on its own static link.
    basis: follows from `names.enclosing` and `frames.function`
    fault: wrong static link when a function calls itself or one defined beside it

  - id: call.link-two-out
    text: The static link is the frame of the function that holds the callee's definition. If that lies two levels out from the caller, it is found by following two links.
    basis: follows from `names.enclosing` and `frames.function`
    fault: wrong static link when a function calls one defined two levels out

  - id: call.link-far-out
    text: However far out the callee is defined, the caller follows one link for each level. A global function may be called from any depth.
    basis: follows from `names.enclosing` and `frames.function`
    fault: wrong static link when a function calls one defined three or more levels out

  - id: call.link-activation
    text: When the enclosing function is active several times, a nested function sees the variables of the call that it was reached from.
    basis: follows from `names.enclosing` and `frames.function`
    fault: a nested function sees the wrong call of a recursive function

  - id: label.same-name
    text: Functions of the same name in different scopes are different functions.
    basis: follows from `names.shadowing`
    fault: two functions of the same name share a label

  - id: label.any-name
    text: Any name may be used in a program. None clashes with an instruction or with a label that the compiler makes up.
    basis: follows from `lex.identifier`
    fault: a name in the program clashes with a label made by the compiler

  - id: order.once
    text: Every operand, argument and condition is evaluated exactly once each time its statement runs. `&&` and `||` always evaluate both operands.
    basis: follows from `order.operands` and `order.arguments`
    fault: an operand is skipped or evaluated twice

  - id: order.arguments
    text: The arguments of a call are evaluated from right to left.
    basis: section 3 of the definition
    fault: arguments are evaluated in the wrong order

  - id: order.assignment
    text: An assignment evaluates its right side first, then the address on its left.
    basis: section 3 of the definition
    fault: an assignment evaluates its sides in the wrong order

  - id: order.operands
    text: A binary operator evaluates its right operand first. In the `course` dialect the left may come first instead.
    basis: section 3 of the definition (`spec`), and the handed-out class Machine (`course`)
    fault: the operands of a binary operator are evaluated in the wrong order

  - id: system.exit
    text: '`exit(code)` stops the program at once, with that exit code.'
    basis: the handed-out class Machine
    fault: exit does not stop the program with its code

  - id: system.getint
    text: '`getint()` skips white space, reads a decimal number and gives it. The rest of the line stays unread.'
    basis: the handed-out class Machine
    fault: getint gives the wrong number

  - id: system.getstr
    text: '`getstr(addr)` stores the rest of the input line from addr on, a word for each character, then a 0 word. The line''s end is not stored.'
    basis: the handed-out class Machine
    fault: getstr stores the wrong words

  - id: system.new
    text: '`new(bytes)` gives the address of that much fresh memory, filled with zeros. `del(addr)` gives it up and changes nothing else.'
    basis: the handed-out class Machine
    fault: memory from new is not usable or not fresh

  - id: stack.statement
    text: A statement leaves the stack as it found it. The value of an expression statement is dropped unless it is the function's result.
    basis: 'ours: such a leak changes no result'
    fault: a statement leaves words on the stack

  - id: stack.call
    text: 'A call whose result is not used leaves nothing on the stack: no result, no argument and no static link.'
    basis: 'ours: such a leak changes no result'
    fault: a call leaves words on the stack

  - id: stack.branch
    text: Every path through an `if` or a `while` leaves the stack as it found it.
    basis: 'ours: such a leak changes no result'
    fault: a branch or loop leaves words on the stack

  - id: stack.let
    text: A `let` that is entered many times does not make the stack grow.
    basis: 'ours: such a leak changes no result'
    fault: a let leaves words on the stack

  - id: constant.range
    text: An integer constant lies in -2147483648 to 2147483647.
    basis: section 3 of the definition, and the handed-out class Memory
    fault: an integer constant is accepted out of range, or refused within it

  - id: constant.decimal
    text: An integer constant is decimal, even with leading zeros.
    basis: 'ours: the handed-out class Memory reads `010` as octal'
    fault: a constant with leading zeros is misread

  - id: program.checks
    text: There is a global `main` with a body and no parameters. A called function without a body is a system function, declared with the right number of parameters.
    basis: 'ours: neither the definition nor the handed-out code makes these checks'
    fault: a program that cannot be started or linked is accepted

  - id: system.own-definition
    text: A program may define the name of a system function itself. The name then means that definition.
    basis: 'ours: the definition says nothing of system functions'
    fault: a program's own definition of a system function's name is ignored

  - id: system.in-let
    text: A system function may be declared in a `let`.
    basis: 'ours: the definition says nothing of system functions'
    fault: a system function declared in a let cannot be called

  - id: system.result
    text: '`putint`, `putstr`, `getstr` and `del` give 1.'
    basis: 'ours: the definition says nothing of system functions'
    fault: a system function gives the wrong result

  - id: trap.division
    text: A division or remainder by 0 stops the program with a trap.
    basis: 'ours: the definition has no traps'
    fault: a zero divisor does not trap

  - id: trap.memory
    text: Reading or writing code or a negative address traps, and so does running out of stack or heap.
    basis: 'ours: the definition has no traps'
    fault: a bad address or full memory does not trap

  - id: trap.input
    text: '`getint` traps when the input is at its end, or holds something other than a number.'
    basis: 'ours: the definition has no traps'
    fault: missing or faulty input does not trap

  - id: program.whole
    text: The rules hold together, in any combination and in programs of any size.
    basis: follows from the other rules
    fault: a whole program behaves wrongly
    composite: true

  - id: machine.push
    text: '`PUSH n` pushes n. Calling `exit` stops the machine with its argument as the exit code.'
    basis: section 3 of the definition
    fault: PUSH or the call of exit goes wrong

  - id: machine.popn
    text: '`POPN` pops n. It then drops n bytes, or pushes -n bytes of zeros if n is negative.'
    basis: section 3 of the definition
    fault: POPN moves the stack wrongly

  - id: machine.oper
    text: '`OPER.NOT` and `OPER.NEG` replace the top of the stack with their result. The other operators replace the top two words, and compute as the language''s operators do.'
    basis: section 3 of the definition, and the handed-out class Machine
    fault: an OPER instruction gives the wrong value

  - id: machine.operand-order
    text: The top of the stack is the left operand of a binary `OPER` in the `spec` dialect, and the right operand in `course`.
    basis: section 3 of the definition (`spec`), and the handed-out class Machine (`course`)
    fault: an OPER instruction takes its operands in the wrong order or rounds wrongly

  - id: machine.load
    text: '`NAME` pushes the address of a label, and `LOAD` replaces an address with the word there. `DATA` lays out one word and `SIZE` that many bytes.'
    basis: section 3 of the definition
    fault: LOAD, NAME or the layout of data is wrong

  - id: machine.save
    text: '`SAVE` pops an address, then a value, and stores the value there. Words are little-endian and need no alignment.'
    basis: section 3 of the definition
    fault: SAVE stores wrongly

  - id: machine.regn
    text: '`REGN.SP`, `REGN.FP` and `REGN.PC` push the value that the register had before the push. The stack grows down.'
    basis: section 3 of the definition
    fault: REGN pushes the wrong value

  - id: machine.layout
    text: Code starts at address 0, and data follows it directly. `PUSH` and `NAME` take 5 bytes, and every other instruction 1.
    basis: the handed-out class Machine
    fault: code or data lies at the wrong address

  - id: machine.init
    text: '`INIT` pops the address of a description, then a target. The description is a number of groups, each a count, a length and that many words; each group is written count times.'
    basis: section 3 of the definition
    fault: INIT writes the wrong words

  - id: machine.ujmp
    text: '`UJMP` pops an address and goes on there.'
    basis: section 3 of the definition
    fault: UJMP goes to the wrong place

  - id: machine.cjmp
    text: '`CJMP` pops two addresses and a value. It goes to the address popped first if the value is 0, and to the other if not.'
    basis: section 3 of the definition
    fault: CJMP takes the wrong branch

  - id: machine.call
    text: '`CALL` pops an address, pushes FP and the return address, points FP at the static link above them, and jumps.'
    basis: section 3 of the definition
    fault: CALL builds the wrong frame

  - id: machine.retn
    text: '`RETN` pops the size of the arguments and the result. It restores PC and FP, drops the frame, the static link and the arguments, and pushes the result.'
    basis: section 3 of the definition
    fault: RETN does not restore the caller

  - id: machine.system
    text: The system functions are at the addresses -1 to -7. Calling one pops the static link and the arguments, and pushes one result.
    basis: the handed-out class Machine
    fault: a system function of the machine goes wrong

  - id: machine.trap
    text: The machine traps on a zero divisor, a bad address, a jump to anything but an instruction, and a stack that meets the heap.
    basis: 'ours: the definition has no traps'
    fault: the machine does not trap
