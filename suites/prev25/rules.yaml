# The rules of PREV'25, basic ones first. `fault` heads a group of failing cases in a report.
# docs/prev25.md repeats each `text`.
language: prev25
rules:
  - id: lex.identifier
    text: A name is a letter or `_`, then any number of letters, digits and `_`.
    fault: names are read wrongly

  - id: lex.keyword
    text: The keywords are `bool char do else end false fun if in int let null return sizeof then true typ var void while`. A word is read to its end before it is compared with them.
    fault: keywords and names are confused

  - id: lex.integer
    text: An integer constant is one or more decimal digits. Leading zeros are allowed.
    fault: integer constants are read wrongly

  - id: lex.symbol
    text: "The symbols are `& | == != < > <= >= * / % + - ! . ^ = : , { } ( ) [ ]`. The longest match wins."
    fault: a symbol is split, joined or refused

  - id: lex.sign
    text: In `spec` a `+` or `-` directly before digits is part of the constant. In `course` it is a token of its own.
    fault: a sign before a number is read wrongly

  - id: lex.char
    text: "A character constant is one item between `'`: a character from 32 to 126 other than `'` and `\\`, or an escape."
    fault: character constants are read wrongly

  - id: lex.string
    text: A string is one or more items between `"`, on one line. In it `'` is plain.
    fault: strings are read wrongly

  - id: lex.escape
    text: The escapes are `\\`, a backslash before the constant's own quote, and `\0xHH` with two digits from `0-9A-F`.
    fault: escapes are read wrongly

  - id: lex.comment
    text: A comment runs from `#` to the end of the line. Any character may stand in it.
    fault: comments are read wrongly

  - id: lex.position
    text: Spaces, tabs, CR and LF part tokens. Only LF ends a line. Lines and columns count from 1; columns after a tab are not compared.
    fault: tokens have wrong positions

  - id: lex.stray
    text: Any other character is an error.
    fault: a character that starts no token is accepted

  - id: syntax.program
    text: A program is one or more definitions, with nothing between them.
    fault: the list of definitions is parsed wrongly

  - id: syntax.definition
    text: A definition is `typ x = T`, `var x:T`, or `fun f(p:T, ...):T` with or without `=` and statements.
    fault: a definition is parsed wrongly

  - id: syntax.type
    text: A type is `int`, `char`, `bool`, `void`, a name, `[n]T`, `^T`, a struct `<x:T, ...>`, a union `{x:T, ...}` or `(T, ...):T`. Types have no grouping parentheses.
    fault: a type is parsed wrongly

  - id: syntax.statements
    text: Commas separate statements, also after `end`, and end no list. A statement is an expression, `A = B`, `return E`, an `if`, a `while` or a `let`.
    fault: a list of statements is parsed wrongly

  - id: syntax.if
    text: "`if E then S end` and `if E then S else S end`; either list may be empty."
    fault: an if is parsed wrongly

  - id: syntax.while
    text: "`while E do S end`; the list may be empty."
    fault: a while is parsed wrongly

  - id: syntax.let
    text: "`let D in S end` has at least one definition and one statement."
    fault: a let is parsed wrongly

  - id: syntax.primary
    text: An operand is a constant, a name, `sizeof T`, a cast `{E:T}` or `(E)`.
    fault: an operand is parsed wrongly

  - id: syntax.postfix
    text: Calls, `[I]`, `^` and `.x` follow their operand in any order, and bind most tightly.
    fault: postfix operators are parsed wrongly

  - id: syntax.prefix
    text: The prefix operators `+ - ! ^` bind less tightly than postfix ones, and more than any binary one. `^` is never binary.
    fault: prefix operators are parsed wrongly

  - id: syntax.precedence
    text: "From tight to loose: `* / %`, then `+ -`, the comparisons, `&`, and `|`."
    fault: binary operators have the wrong precedence

  - id: syntax.grouping
    text: Binary operators group to the left, except that comparisons do not associate.
    fault: a chain of operators is grouped wrongly

  - id: syntax.sign
    text: "`k-1` is a subtraction in both dialects, and `[+3]int` is an array of three."
    fault: a sign next to a number is parsed wrongly

  - id: names.defined
    text: Every name that is used has a definition in its own scope or one around it.
    fault: names are bound wrongly

  - id: names.whole-scope
    text: A name is visible in all of its scope, also before its definition.
    fault: a name is not found before its definition

  - id: names.let
    text: A `let` opens a scope for its definitions and statements, which hides outer names and ends at its `end`.
    fault: the scope of a let is wrong

  - id: names.function
    text: A function opens a scope for its parameters and body. Its name, its parameters' types and its result type belong to the scope around it.
    fault: the scope of a function is wrong

  - id: names.duplicate
    text: Types, variables, functions and parameters share one namespace, and a scope defines a name once. There are no forward declarations.
    fault: a duplicate definition is accepted

  - id: names.component
    text: Each struct or union has a namespace of its own, in which its components are distinct.
    fault: components are not kept in a namespace of their own

  - id: names.kind
    text: The name of a type is no value, and no other name is a type.
    fault: types and values are confused

  - id: type.main
    text: TYP:1. A program has a global `fun main():int` with a body.
    fault: main is checked wrongly

  - id: type.definition
    text: TYP:2, 11-14. `typ x = T` makes a named type, for any `T`, `void` too. Every cycle of definitions passes through a pointer.
    fault: a type definition is checked wrongly

  - id: type.variable
    text: TYP:3. A variable is not `void`. Its name has its type, and an address.
    fault: a variable is checked wrongly

  - id: type.function
    text: TYP:4. Parameters are scalar, and a result is scalar or `void`. A parameter has an address; a function has none.
    fault: a function definition is checked wrongly

  - id: type.pointer
    text: TYP:15. `^T` needs a `T` that is not `void`.
    fault: a pointer type is checked wrongly

  - id: type.array
    text: TYP:16. `[n]T` needs a positive `n`, and a `T` that is not `void`.
    fault: an array type is checked wrongly

  - id: type.record
    text: TYP:17, 18. No component of a struct or a union is `void`.
    fault: a struct or a union is checked wrongly

  - id: type.function-type
    text: TYP:19. The parameters and the result of a function type are as in a definition.
    fault: a function type is checked wrongly

  - id: type.assignment
    text: TYP:5. In `A = B`, `A` has an address, both are scalar, and `B` coerces to `A`.
    fault: an assignment is checked wrongly

  - id: type.return
    text: TYP:6. In `return E`, `E` coerces to the innermost function's result, which is not `void`. Nothing checks that a function returns.
    fault: a return is checked wrongly

  - id: type.condition
    text: TYP:7-9. The condition of a `while` or an `if` is a `bool`.
    fault: a condition is checked wrongly

  - id: type.let
    text: TYP:10. All parts of a `let` are well typed. An expression of any type is a statement.
    fault: the parts of a let are not checked

  - id: type.constant
    text: TYP:20-25. Constants are `int`, `char`, `bool`, `^char` for a string, and a pointer to `void` for `null`.
    fault: a constant has the wrong type

  - id: type.sign
    text: TYP:26, 27. A sign takes an `int` and `!` a `bool`. The result is constant if the operand is.
    fault: a prefix operator is checked wrongly

  - id: type.logic
    text: TYP:28, 29. `&` and `|` take two `bool`. The result is constant if both are.
    fault: "& or | is checked wrongly"

  - id: type.arithmetic
    text: TYP:30, 31. `* / % + -` take two `int`. The result is constant if both are.
    fault: arithmetic is checked wrongly

  - id: type.comparison
    text: TYP:32. All six comparisons take two scalars of which one coerces to the other, and give a `bool`.
    fault: a comparison is checked wrongly

  - id: type.element
    text: TYP:33. `E[I]` takes an array with an address and an `int`, and has an address.
    fault: an element is checked wrongly

  - id: type.dereference
    text: TYP:34. `E^` takes a pointer that is not constant, and has an address.
    fault: a dereference is checked wrongly

  - id: type.address
    text: TYP:35. `^E` takes anything with an address, and is a pointer to its type. An array is no pointer.
    fault: an address is checked wrongly

  - id: type.component
    text: TYP:36, 37. `E.x` takes a struct or a union with an address and a component `x`, and has an address.
    fault: a component is checked wrongly

  - id: type.call
    text: TYP:38. A call takes a function of any expression, and as many arguments as it has parameters. Each coerces to its parameter.
    fault: a call is checked wrongly

  - id: type.sizeof
    text: TYP:39. `sizeof T` is a constant `int`, and `T` is not `void`.
    fault: sizeof is checked wrongly

  - id: type.cast
    text: TYP:40. `{E:T}` needs only that neither is `void`. It is constant, and has an address, if `E` does.
    fault: a cast is checked wrongly

  - id: type.parentheses
    text: TYP:41. `(E)` is as `E` in every way.
    fault: parentheses change an expression

  - id: coerce.structure
    text: COE:5, 7-10. Pointers, arrays, structs, unions and functions coerce part by part, with the same lengths, and the same names of components in the same order.
    fault: types are compared wrongly part by part

  - id: coerce.null
    text: COE:6. `null` coerces to every pointer, named or not, and to nothing else.
    fault: null is accepted wrongly

  - id: coerce.into-name
    text: COE:1-4, 11. An `int`, `char` or `bool` coerces to any name for it. A named type coerces to an equivalent one of the same spelling.
    fault: a value is not accepted for a named type

  - id: coerce.out-of-name
    text: COE:11. A named type coerces to nothing else without a cast, and a pointer does not coerce to a name for it.
    fault: names of types are unwrapped before they are compared

  - id: coerce.join
    text: A binary operator gives its left type if the right one coerces to it, else the right type if the left one coerces to it. A sign keeps its type.
    fault: an operator on named types has the wrong type

  - id: type.equivalence
    text: EQU:1-7. Equivalence is structural and sees through names. A pair of types that is being compared counts as matching.
    fault: equivalence of named types is decided wrongly

  - id: type.range
    text: An integer constant lies from -2^63 to 2^63-1.
    fault: a number out of range is accepted

  - id: type.function-cycle
    text: A cycle of definitions may also pass through a function type.
    fault: a cycle through a function type is refused

  - id: layout.scalar
    text: An `int`, a pointer and a function take 8 bytes; a `char` and a `bool` take 1. A global has a size and no offset.
    fault: a scalar has the wrong size

  - id: layout.array
    text: An array takes its length times its element, without padding.
    fault: an array has the wrong size

  - id: layout.struct
    text: The components of a struct follow each other from offset 0, each padded to a multiple of 8.
    fault: a struct is laid out wrongly

  - id: layout.union
    text: The components of a union lie at offset 0, and it takes the largest of them, padded to a multiple of 8.
    fault: a union is laid out wrongly

  - id: layout.string
    text: A string is static, and its size counts a closing zero byte.
    fault: a string has the wrong size

  - id: layout.parameter
    text: The static link lies at FP+0, and parameter i at FP+8i, whatever its size.
    fault: parameters are laid out wrongly

  - id: layout.local
    text: Locals lie below FP, within the frame, and those that are alive together do not overlap.
    fault: locals are laid out wrongly

  - id: layout.depth
    text: A global function has depth 0, and a nested one its parent's plus 1. Parameters and locals have their function's depth plus 1.
    fault: depths are wrong

  - id: run.main
    text: The program calls `main`, whose result is the exit code.
    fault: the exit code is wrong

  - id: run.output
    text: "`putint` prints a signed decimal number and `putchar` one byte, with nothing after it."
    fault: output is wrong

  - id: run.arithmetic
    text: Arithmetic is on 64 bits.
    fault: arithmetic is wrong

  - id: run.comparison
    text: Comparisons are numeric and signed. `false` and `null` are 0, and `true` is 1.
    fault: a comparison is wrong

  - id: run.logic
    text: "`&` and `|` always evaluate both operands."
    fault: "& or | is wrong, or short-circuits"

  - id: run.cast
    text: A cast to `char` keeps the value modulo 256, and one to `bool` modulo 2. Other casts keep the value.
    fault: a cast gives the wrong value

  - id: run.sizeof
    text: "`sizeof` gives the size of a type."
    fault: sizeof is wrong

  - id: run.if
    text: An `if` runs its first list if the condition is true, and else its second.
    fault: an if takes the wrong branch

  - id: run.while
    text: A `while` tests its condition before each round.
    fault: a loop runs wrongly

  - id: run.return
    text: "`return` leaves its function at once."
    fault: a return does not leave its function

  - id: run.call
    text: Arguments pass by value, and parameters can be assigned to. Each call has its own parameters and locals.
    fault: a call goes wrong

  - id: run.order
    text: "Everything runs from left to right: operands, arguments, an array before its index, and an assignment's target before its value. A variable is read at its turn."
    fault: things are evaluated in the wrong order

  - id: run.nesting
    text: A nested function reaches the variables and parameters of the calls that enclose it.
    fault: a nested function reaches the wrong variables

  - id: run.function-value
    text: Any function can be stored, passed, returned, compared and cast. A nested one can be called through a value if it uses no enclosing locals.
    fault: a function as a value goes wrong

  - id: run.pointer
    text: "`^E` is the address of `E`, and `P^` is what lies at `P`."
    fault: a pointer goes wrong

  - id: run.array
    text: "`E[I]` lies at the address of `E` plus `I` times the element's size. Nothing checks the index."
    fault: an element is at the wrong address

  - id: run.record
    text: "`E.x` lies at the address of `E` plus the component's offset, so the components of a union overlap."
    fault: a component is at the wrong address

  - id: run.bytes
    text: A load or a store moves as many bytes as its type has, and memory is little-endian. A cast has the address of its operand. Any `bool` byte but 0 is true.
    fault: an access moves the wrong bytes

  - id: run.string
    text: A string is the address of its characters and a zero byte. It can be written to.
    fault: a string goes wrong

  - id: run.arguments-in-memory
    text: Arguments lie 8 bytes apart, so a function that is cast to take more of them can fetch the others from the address of its own.
    fault: arguments do not lie 8 bytes apart

  - id: run.program
    text: A whole program does what its parts say.
    fault: a larger program goes wrong
    composite: true

  - id: library.binding
    text: A function without a body, in any scope, is the library's routine of that name. One with a body never is.
    fault: a function is bound to the wrong code

  - id: library.input
    text: "`getchar` reads a byte. `getint` skips white space, reads a sign and digits, and consumes one more byte."
    fault: input is read wrongly

  - id: library.strings
    text: "`puts(s)` prints up to a zero byte. `gets(b, n)` reads through the next line feed, at most `n-1` bytes, adds a zero, and returns the count."
    fault: puts or gets goes wrong

  - id: library.heap
    text: "`new(n)` and `malloc(n)` give `n` fresh bytes, as whatever pointer they are declared to return. `del` and `free` may do nothing."
    fault: memory from the heap goes wrong

  - id: library.exit
    text: "`exit(c)` ends the program with the exit code `c`."
    fault: exit goes wrong

  - id: library.extras
    text: The rarer routines are `putuint`, `putint_bin`, `putint_hex`, `at`, `printf`, `random` and `seed`; `putInt`, `putChar`, `getInt` and `getChar` are aliases.
    fault: a rarer routine goes wrong

  - id: decision.arithmetic
    text: Arithmetic wraps. `/` truncates toward zero, and `%` has the dividend's sign.
    fault: arithmetic differs at its edges

  - id: decision.cast
    text: A cast to `char` or `bool` is never negative, and one to a name for them narrows too.
    fault: a cast differs at its edges

  - id: decision.call
    text: The callee is evaluated before the arguments. A function that ends without `return` gives 0.
    fault: a call differs at its edges

  - id: decision.trap
    text: Division by zero, a bad address, a call of no function or of an unknown routine, and running out of memory are traps.
    fault: a fault at run time is not trapped

  - id: machine.listing
    text: A listing runs as [the register machine](register-machine.md) describes.
    fault: a listing runs wrongly
