# The rules of PREV'25, basic ones first. `fault` heads a group of failing cases in a report.
# docs/prev25.md repeats each `text` and `basis`.
language: prev25
rules:
  - id: lex.identifier
    text: A name is a letter or `_`, then any number of letters, digits and `_`.
    basis: section 1 of the definition
    fault: names are read wrongly

  - id: lex.keyword
    text: The keywords are `bool char do else end false fun if in int let null return sizeof then true typ var void while`. A word is read to its end before it is compared with them.
    basis: section 1 of the definition
    fault: keywords and names are confused

  - id: lex.integer
    text: An integer constant is one or more decimal digits. Leading zeros are allowed.
    basis: section 1 of the definition
    fault: integer constants are read wrongly

  - id: lex.symbol
    text: "The symbols are `& | == != < > <= >= * / % + - ! . ^ = : , { } ( ) [ ]`. The longest match wins."
    basis: section 1 of the definition
    fault: a symbol is split, joined or refused

  - id: lex.sign
    text: In `spec` a `+` or `-` directly before digits is part of the constant. In `course` it is a token of its own.
    basis: section 1 of the definition, and the course's compilers
    fault: a sign before a number is read wrongly

  - id: lex.char
    text: "A character constant is one item between `'`: a character from 32 to 126 other than `'` and `\\`, or an escape."
    basis: section 1 of the definition
    fault: character constants are read wrongly

  - id: lex.string
    text: A string is one or more items between `"`, on one line. In it `'` is plain.
    basis: section 1 of the definition
    fault: strings are read wrongly

  - id: lex.escape
    text: The escapes are `\\`, a backslash before the constant's own quote, and `\0xHH` with two digits from `0-9A-F`.
    basis: section 1 of the definition
    fault: escapes are read wrongly

  - id: lex.comment
    text: A comment runs from `#` up to the next CR or LF, or to the end of the file.
    basis: section 1 of the definition
    fault: comments are read wrongly

  - id: lex.comment-bytes
    text: A comment may hold characters beyond ASCII.
    basis: "ours: the definition allows only ASCII"
    fault: a comment beyond ASCII is refused

  - id: lex.position
    text: Spaces, tabs, CR and LF part tokens. Only LF ends a line. Lines and columns count from 1; columns after a tab are not compared.
    basis: section 1 of the definition
    fault: tokens have wrong positions

  - id: lex.stray
    text: Any other character is an error.
    basis: section 1 of the definition
    fault: a character that starts no token is accepted

  - id: syntax.program
    text: A program is one or more definitions, with nothing between them.
    basis: SYN:1 of the definition
    fault: the list of definitions is parsed wrongly

  - id: syntax.definition
    text: A definition is `typ x = T`, `var x:T`, or `fun f(p:T, ...):T` with or without `=` and statements.
    basis: SYN:2-5 of the definition
    fault: a definition is parsed wrongly

  - id: syntax.type
    text: A type is `int`, `char`, `bool`, `void`, a name, `[n]T`, `^T`, a struct `<x:T, ...>`, a union `{x:T, ...}` or `(T, ...):T`. Types have no grouping parentheses.
    basis: SYN:13-22 of the definition
    fault: a type is parsed wrongly

  - id: syntax.statements
    text: Commas separate statements, also after `end`, and end no list. A statement is an expression, `A = B`, `return E`, an `if`, a `while` or a `let`.
    basis: SYN:5-12 of the definition
    fault: a list of statements is parsed wrongly

  - id: syntax.if
    text: "`if E then S end` and `if E then S else S end`; either list may be empty."
    basis: SYN:10, 11 of the definition
    fault: an if is parsed wrongly

  - id: syntax.while
    text: "`while E do S end`; the list may be empty."
    basis: SYN:9 of the definition
    fault: a while is parsed wrongly

  - id: syntax.let
    text: "`let D in S end` has at least one definition and one statement."
    basis: SYN:12 of the definition
    fault: a let is parsed wrongly

  - id: syntax.primary
    text: An operand is a constant, a name, `sizeof T`, a cast `{E:T}` or `(E)`.
    basis: SYN:23-28, 36-39 of the definition
    fault: an operand is parsed wrongly

  - id: syntax.postfix
    text: Calls, `[I]`, `^` and `.x` follow their operand in any order, and bind most tightly.
    basis: SYN:31-33, 35 of the definition, and its table of precedence
    fault: postfix operators are parsed wrongly

  - id: syntax.prefix
    text: The prefix operators `+ - ! ^` bind less tightly than postfix ones, and more than any binary one. `^` is never binary.
    basis: SYN:29, 34 of the definition, and its table of precedence
    fault: prefix operators are parsed wrongly

  - id: syntax.precedence
    text: "From tight to loose: `* / %`, then `+ -`, the comparisons, `&`, and `|`."
    basis: section 2.1 of the definition
    fault: binary operators have the wrong precedence

  - id: syntax.grouping
    text: Binary operators group to the left, except that comparisons do not associate.
    basis: section 2.1 of the definition
    fault: a chain of operators is grouped wrongly

  - id: syntax.sign
    text: "`k-1` is a subtraction in both dialects, and `[+3]int` is an array of three."
    basis: "ours: as written, the definition makes `k-1` two operands"
    fault: a sign next to a number is parsed wrongly

  - id: names.defined
    text: Every name that is used has a definition in its own scope or one around it.
    basis: section 3.1 of the definition
    fault: names are bound wrongly

  - id: names.whole-scope
    text: A name is visible in all of its scope, also before its definition.
    basis: section 3.1 of the definition
    fault: a name is not found before its definition

  - id: names.let
    text: A `let` opens a scope for its definitions and statements, which hides outer names and ends at its `end`.
    basis: section 3.1 of the definition
    fault: the scope of a let is wrong

  - id: names.function
    text: A function opens a scope for its parameters and body. Its name, its parameters' types and its result type belong to the scope around it.
    basis: section 3.1 of the definition
    fault: the scope of a function is wrong

  - id: names.duplicate
    text: Types, variables, functions and parameters share one namespace, and a scope defines a name once. There are no forward declarations.
    basis: section 3.1 of the definition
    fault: a duplicate definition is accepted

  - id: names.component
    text: Each struct or union has a namespace of its own for its components.
    basis: section 3.1 of the definition
    fault: components are not kept in a namespace of their own

  - id: names.component-twice
    text: The name resolver rejects two components of one name.
    basis: "ours: the handed-out NameResolver leaves components to the type checker"
    fault: the name resolver accepts a component twice

  - id: names.kind
    text: The name resolver rejects a type used as a value, and any other name used as a type.
    basis: "ours: the definition tells types from values only in its type rules"
    fault: types and values are confused

  - id: type.main
    text: A program has a global `fun main():int` with a body.
    basis: TYP:1 of the definition
    fault: main is checked wrongly

  - id: type.definition
    text: "`typ x = T` makes a named type, for any `T`, `void` too."
    basis: TYP:2, 11-14 of the definition
    fault: a type definition is checked wrongly

  - id: type.recursion
    text: A type may refer to itself through a pointer.
    basis: follows from `names.whole-scope` and `type.pointer`
    fault: a recursive type is refused

  - id: type.cycle
    text: A cycle of definitions without a pointer is an error.
    basis: "ours: the definition is silent on cycles"
    fault: a type that contains itself is accepted

  - id: type.variable
    text: A variable is not `void`. Its name has its type, and an address.
    basis: TYP:3 of the definition
    fault: a variable is checked wrongly

  - id: type.function
    text: Parameters are scalar, and a result is scalar or `void`. A parameter has an address; a function has none.
    basis: TYP:4 of the definition
    fault: a function definition is checked wrongly

  - id: type.kind
    text: The name of a type is no value, and no other name is a type.
    basis: follows from `type.definition`, `type.variable` and `type.function`, which alone give a name a type
    fault: types and values are confused

  - id: type.pointer
    text: "`^T` needs a `T` that is not `void`."
    basis: TYP:15 of the definition
    fault: a pointer type is checked wrongly

  - id: type.pointer-to-named-void
    text: "`^T` is an error if `T` is a name for `void`."
    basis: "ours: TYP:15 excludes only `void` itself"
    fault: a pointer to a name for void is accepted

  - id: type.array
    text: "`[n]T` needs an `n` from 1 to 2^63-1, and a `T` that is not `void`."
    basis: TYP:16 of the definition
    fault: an array type is checked wrongly

  - id: type.record
    text: No component of a struct or a union is `void`.
    basis: TYP:17, 18 of the definition
    fault: a struct or a union is checked wrongly

  - id: type.component-twice
    text: The components of a struct or a union have distinct names.
    basis: follows from `names.component` and TYP:17, 18, which bind each name to one component
    fault: a component is accepted twice

  - id: type.function-type
    text: The parameters and the result of a function type are as in a definition.
    basis: TYP:19 of the definition
    fault: a function type is checked wrongly

  - id: type.assignment
    text: In `A = B`, `A` has an address, both are scalar, and `B` coerces to `A`.
    basis: TYP:5 of the definition
    fault: an assignment is checked wrongly

  - id: type.return
    text: In `return E`, `E` coerces to the innermost function's result, which is not `void`. Nothing checks that a function returns.
    basis: TYP:6 of the definition
    fault: a return is checked wrongly

  - id: type.condition
    text: The condition of a `while` or an `if` is a `bool`.
    basis: TYP:7-9 of the definition
    fault: a condition is checked wrongly

  - id: type.let
    text: All parts of a `let` are well typed. An expression of any type is a statement.
    basis: TYP:10 of the definition, and SEM:23, which drops a statement's value
    fault: the parts of a let are not checked

  - id: type.constant
    text: Constants are `int`, `char`, `bool`, `^char` for a string, and a pointer to `void` for `null`.
    basis: TYP:20-25 of the definition
    fault: a constant has the wrong type

  - id: type.sign
    text: A sign takes an `int` and `!` a `bool`. The result is constant if the operand is.
    basis: TYP:26, 27 of the definition
    fault: a prefix operator is checked wrongly

  - id: type.logic
    text: "`&` and `|` take two `bool`. The result is constant if both are."
    basis: TYP:28, 29 of the definition
    fault: "& or | is checked wrongly"

  - id: type.arithmetic
    text: "`* / % + -` take two `int`. The result is constant if both are."
    basis: TYP:30, 31 of the definition
    fault: arithmetic is checked wrongly

  - id: type.comparison
    text: All six comparisons take two scalars of which one coerces to the other, and give a `bool`.
    basis: TYP:32 of the definition
    fault: a comparison is checked wrongly

  - id: type.element
    text: "`E[I]` takes an array with an address and an `int`, and has an address."
    basis: TYP:33 of the definition
    fault: an element is checked wrongly

  - id: type.dereference
    text: "`E^` takes a pointer that is not constant, and has an address."
    basis: TYP:34 of the definition
    fault: a dereference is checked wrongly

  - id: type.address
    text: "`^E` takes anything with an address, and is a pointer to its type. An array is no pointer."
    basis: TYP:35 of the definition
    fault: an address is checked wrongly

  - id: type.component
    text: "`E.x` takes a struct or a union with an address and a component `x`, and has an address."
    basis: TYP:36, 37 of the definition
    fault: a component is checked wrongly

  - id: type.call
    text: A call takes a function of any expression, and as many arguments as it has parameters. Each coerces to its parameter.
    basis: TYP:38 of the definition
    fault: a call is checked wrongly

  - id: type.call-through-a-name
    text: A value whose type is a name for a function type can be called.
    basis: "ours: TYP:38 asks for a function type itself"
    fault: a call through a named type is refused

  - id: type.sizeof
    text: "`sizeof T` is a constant `int`, and `T` is not `void`."
    basis: TYP:39 of the definition
    fault: sizeof is checked wrongly

  - id: type.cast
    text: "`{E:T}` needs only that neither is `void`. It is constant, and has an address, if `E` does."
    basis: TYP:40 of the definition
    fault: a cast is checked wrongly

  - id: type.parentheses
    text: "`(E)` is as `E` in every way."
    basis: TYP:41 of the definition
    fault: parentheses change an expression

  - id: coerce.structure
    text: Pointers, arrays, structs, unions and functions coerce part by part, with the same lengths, and the same names of components in the same order.
    basis: COE:5, 7-10 of the definition
    fault: types are compared wrongly part by part

  - id: coerce.null
    text: "`null` coerces to every pointer, named or not, and to nothing else."
    basis: COE:6 of the definition
    fault: null is accepted wrongly

  - id: coerce.into-name
    text: An `int`, `char` or `bool` coerces to any name for it. A named type coerces to an equivalent one of the same spelling.
    basis: COE:1-4, 11 of the definition
    fault: a value is not accepted for a named type

  - id: coerce.out-of-name
    text: A named type coerces to nothing else without a cast, and a pointer does not coerce to a name for it.
    basis: COE:11 of the definition
    fault: names of types are unwrapped before they are compared

  - id: coerce.join
    text: A binary operator gives its left type if the right one coerces to it, else the right type if the left one coerces to it. A sign keeps its type.
    basis: TYP:26-32 of the definition
    fault: an operator on named types has the wrong type

  - id: type.equivalence
    text: Equivalence is structural and sees through names.
    basis: EQU:1-7 of the definition
    fault: equivalence of named types is decided wrongly

  - id: type.recursive-equivalence
    text: In recursive types, a pair that is being compared counts as matching.
    basis: "ours: EQU:1-7 never end on recursive types"
    fault: recursive types are compared wrongly

  - id: type.range
    text: An integer constant lies from -2^63 to 2^63-1.
    basis: "ours: the definition gives the range of `int`, but no rule for a constant beyond it"
    fault: a number out of range is accepted

  - id: type.function-cycle
    text: A cycle of definitions may also pass through a function type.
    basis: "ours: the definition is silent on cycles"
    fault: a cycle through a function type is refused

  - id: layout.scalar
    text: An `int`, a pointer and a function take 8 bytes; a `char` and a `bool` take 1. A global has a size and no offset.
    basis: section 3.2 of the definition, and the handed-out class SizeEvaluator
    fault: a scalar has the wrong size

  - id: layout.array
    text: An array takes its length times its element, without padding.
    basis: section 3.2 of the definition
    fault: an array has the wrong size

  - id: layout.struct
    text: The components of a struct follow each other from offset 0.
    basis: section 3.2 of the definition
    fault: a struct is laid out wrongly

  - id: layout.union
    text: The components of a union lie at offset 0, and it takes the largest of them.
    basis: section 3.2 of the definition
    fault: a union is laid out wrongly

  - id: layout.string
    text: A string is static, and takes a byte for each character. Its size may count a closing zero byte.
    basis: SEM:1 of the definition, and the handed-out class MEM
    fault: a string has the wrong size

  - id: layout.parameter
    text: The static link lies at FP+0, and the parameters follow it in their order.
    basis: the handed-out classes MEM and Interpreter
    fault: parameters are laid out wrongly

  - id: layout.padding
    text: Each component and each parameter is padded to a multiple of 8 bytes.
    basis: "ours: the definition leaves padding open"
    fault: padding differs

  - id: layout.local
    text: Locals lie below FP, within the frame, and those that are alive together do not overlap.
    basis: the handed-out class MEM
    fault: locals are laid out wrongly

  - id: layout.arguments
    text: Below its locals, a frame has room for the arguments of each of its calls.
    basis: the handed-out class MEM
    fault: a frame has no room for arguments

  - id: layout.depth
    text: A nested function has its parent's depth plus 1, and a global one 0 or 1. Parameters and locals all have their function's depth, or all that plus 1.
    basis: the handed-out class MEM
    fault: depths are wrong

  - id: run.main
    text: The program calls `main`, whose result is the exit code.
    basis: TYP:1 of the definition, and the handed-out class Compiler
    fault: the exit code is wrong

  - id: run.output
    text: "`putint` prints a signed decimal number and `putchar` one byte, with nothing after it."
    basis: the handed-out class Interpreter
    fault: output is wrong

  - id: run.arithmetic
    text: Arithmetic is on 64 bits.
    basis: SEM:10-12 of the definition
    fault: arithmetic is wrong

  - id: run.comparison
    text: Comparisons are numeric and signed. `false` and `null` are 0, and `true` is 1.
    basis: SEM:6-8, 12 of the definition
    fault: a comparison is wrong

  - id: run.logic
    text: "`&` and `|` always evaluate both operands."
    basis: SEM:12 of the definition
    fault: "!, & or | gives the wrong value, or short-circuits"

  - id: run.cast
    text: A cast to `char` keeps the value modulo 256, and one to `bool` modulo 2. Other casts keep the value.
    basis: SEM:20-22 of the definition
    fault: a cast gives the wrong value

  - id: run.sizeof
    text: "`sizeof` gives the size of a type."
    basis: follows from `layout.scalar`, `layout.array`, `layout.struct` and `layout.union`
    fault: sizeof is wrong

  - id: run.if
    text: An `if` runs its first list if the condition is true, and else its second.
    basis: SEM:25-28 of the definition
    fault: an if takes the wrong branch

  - id: run.while
    text: A `while` tests its condition before each round.
    basis: SEM:29, 30 of the definition
    fault: a loop runs wrongly

  - id: run.return
    text: "`return` leaves its function at once."
    basis: SEM:32 of the definition
    fault: a return does not leave its function

  - id: run.call
    text: Arguments pass by value, and parameters can be assigned to. Each call has its own parameters and locals.
    basis: SEM:19 and TYP:4 of the definition
    fault: a call goes wrong

  - id: run.order
    text: "Everything runs from left to right: operands, arguments, an array before its index, and an assignment's target before its value. A variable is read at its turn."
    basis: SEM:3, 12, 19, 24 of the definition
    fault: things are evaluated in the wrong order

  - id: run.nesting
    text: A nested function reaches the variables and parameters of the calls that enclose it.
    basis: follows from `names.let`, `names.function` and SEM:2
    fault: a nested function reaches the wrong variables

  - id: run.function-value
    text: A function with a body can be stored, passed, returned, compared and cast. A nested one can be called through a value if it uses no enclosing locals.
    basis: follows from `type.assignment`, `type.call` and section 3.2, where a function is a pointer to its code
    fault: a function as a value goes wrong

  - id: run.pointer
    text: "`^E` is the address of `E`, and `P^` is what lies at `P`."
    basis: SEM:5, 13, 14 of the definition
    fault: a pointer goes wrong

  - id: run.array
    text: "`E[I]` lies at the address of `E` plus `I` times the element's size. Nothing checks the index."
    basis: SEM:3, 17 of the definition
    fault: an element is at the wrong address

  - id: run.record
    text: "`E.x` lies at the address of `E` plus the component's offset, so the components of a union overlap."
    basis: SEM:4, 18 of the definition
    fault: a component is at the wrong address

  - id: run.bytes
    text: A load or a store moves as many bytes as its type has, and memory is little-endian.
    basis: section 3.2 of the definition, and the handed-out class Interpreter
    fault: an access moves the wrong bytes

  - id: run.string
    text: A string is the address of its characters and a zero byte. It can be written to.
    basis: SEM:1, 24 of the definition, and the handed-out class Interpreter
    fault: a string goes wrong

  - id: run.arguments-in-memory
    text: Arguments lie 8 bytes apart, so a function that is cast to take more of them can fetch the others from the address of its own.
    basis: "ours: the definition does not say where arguments lie"
    fault: arguments do not lie 8 bytes apart

  - id: run.program
    text: A whole program does what its parts say.
    basis: follows from the rules of its parts
    fault: a larger program goes wrong
    composite: true

  - id: asm.constant
    text: A constant keeps its value, whether or not it fits in an instruction.
    basis: follows from `run.arithmetic`
    fault: a large constant gets the wrong code

  - id: asm.names
    text: A program's names may be those of the machine's registers and instructions.
    basis: follows from `lex.identifier`
    fault: a name clashes with one of the assembler's

  - id: asm.frame
    text: A frame of any size keeps its parameters and locals through the calls that it makes.
    basis: follows from `run.call`
    fault: a frame is set up or addressed wrongly

  - id: asm.registers
    text: A value is kept until it is used, however many others are alive, and across calls.
    basis: follows from `run.order` and `run.call`
    fault: a live value is lost

  - id: library.binding
    text: A global function without a body is the library's routine of that name. One with a body never is.
    basis: the handed-out class Interpreter
    fault: a function is bound to the wrong code

  - id: library.local
    text: A routine of the library may be declared in a `let` too.
    basis: "ours: the course declares routines globally"
    fault: a routine declared in a let is not found

  - id: library.value
    text: A routine of the library can be a value.
    basis: "ours: the first handed-out Interpreter gives routines no address"
    fault: a routine as a value goes wrong

  - id: library.input
    text: "`getchar` reads a byte. `getint` skips white space, and reads a sign and digits."
    basis: the handed-out class Interpreter
    fault: input is read wrongly

  - id: library.strings
    text: "`puts(s)` prints up to a zero byte."
    basis: the handed-out class Interpreter
    fault: puts goes wrong

  - id: library.heap
    text: "`new(n)` gives `n` fresh bytes, as whatever pointer it is declared to return. `del` may do nothing."
    basis: the handed-out class Interpreter
    fault: memory from the heap goes wrong

  - id: library.exit
    text: "`exit(c)` ends the program with the exit code `c`."
    basis: the handed-out class Interpreter
    fault: exit goes wrong

  - id: library.later
    text: "`malloc` and `free` are `new` and `del`. `getint` consumes one byte after its digits. `gets(b, n)` reads through the next line feed, at most `n-1` bytes, adds a zero, and returns the count."
    basis: "ours: the first handed-out Interpreter lacks these"
    fault: malloc, gets or the end of getint goes wrong

  - id: library.extras
    text: The rarer routines are `putuint`, `putint_bin`, `putint_hex`, `at`, `printf`, `random` and `seed`; `putInt`, `putChar`, `getInt` and `getChar` are aliases.
    basis: "ours: only some versions of the Interpreter have them"
    fault: a rarer routine goes wrong

  - id: decision.arithmetic
    text: Arithmetic wraps. `/` truncates toward zero, and `%` has the dividend's sign.
    basis: ours
    fault: arithmetic differs at its edges

  - id: decision.cast
    text: A cast to `char` or `bool` is never negative, and one to a name for them narrows too.
    basis: ours
    fault: a cast differs at its edges

  - id: decision.cast-address
    text: A cast of something with an address has that address, and is stored to as its new type.
    basis: "ours: TYP:40 gives a cast an address, but no rule of SEM says which"
    fault: a cast as a place goes wrong

  - id: decision.bool-byte
    text: Any `bool` byte but 0 is true.
    basis: "ours: the definition knows only 0 and 1"
    fault: a bool that is neither 0 nor 1 is tested differently

  - id: decision.call
    text: The callee is evaluated before the arguments. A function that ends without `return` gives 0.
    basis: ours
    fault: a call differs at its edges

  - id: decision.trap
    text: Division by zero, a bad address, a call of no function or of an unknown routine, and running out of memory are traps.
    basis: ours
    fault: a fault at run time is not trapped

  - id: machine.listing
    text: A listing runs as [the register machine](register-machine.md) describes.
    basis: the page of the register machine
    fault: a listing runs wrongly
