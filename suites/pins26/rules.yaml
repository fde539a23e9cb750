# The rules in which PINS'26 differs from PINS'24. No definition of it is known, so they are
# what five of its students' compilers agree on. docs/pins26.md repeats each `text` and `basis`.
language: pins26
rules:
  - id: lex.integer
    text: An integer constant is one or more decimal digits, and its range is not checked yet. Leading zeros are left open.
    basis: the year's compilers agree
    fault: integer constants are read wrongly

  - id: lex.symbol
    text: The symbols of one character are `=`, `,`, `;`, `!`, `>`, `<`, `+`, `-`, `*`, `/`, `%`, `^`, `(` and `)`. The token of `;` is `SEMIC`.
    basis: the year's compilers agree
    fault: a symbol of one character gets the wrong token

  - id: lex.tab
    text: A tab is white space. Its width is left open.
    basis: the year's compilers agree
    fault: a tab is not taken for white space

  - id: lex.comment
    text: A comment runs from `//` to the next line feed or the end of the file, and may hold any character.
    basis: the year's compilers agree
    fault: comments are not skipped properly

  - id: lex.hex-escape
    text: In a constant, a backslash and exactly two digits from `0-9` and `a-f` stand for the character with that hexadecimal code. Capitals are left open.
    basis: the year's compilers agree
    fault: hexadecimal escapes are read wrongly

  - id: lex.bad-escape
    text: A backslash in a constant that starts none of the escapes is an error. That includes `\t` and the other kind of quote.
    basis: follows from `lex.escape` and `lex.hex-escape`
    fault: an escape that the language lacks is accepted

  - id: lex.sign
    text: A `+` or `-` is always a token of its own.
    basis: the year's compilers agree
    fault: a sign before a digit is read wrongly

  - id: syntax.program
    text: A program is zero or more definitions, with nothing between or after them.
    basis: the year's compilers agree
    fault: the sequence of definitions is parsed wrongly

  - id: syntax.variable
    text: A variable is `var`, a name, `=` and initializers with commas between them. Whether it may have none is left open.
    basis: the year's compilers agree
    fault: variable definitions are parsed wrongly

  - id: syntax.sign
    text: Before an operand a sign is a prefix operator, and after one a binary operator.
    basis: follows from `lex.sign` and `syntax.prefix`
    fault: a sign before a digit is parsed wrongly

  - id: syntax.statements
    text: Each statement ends in `;`, the last of a list too.
    basis: the year's compilers agree
    fault: sequences of statements are parsed wrongly

  - id: order.operands
    text: Which operand of a binary operator is evaluated first is left open. The reference starts with the left.
    basis: the year's compilers differ, so no case is scored
    fault: the operands of a binary operator are evaluated in the wrong order

  - id: machine.operand-order
    text: The top of the stack is the right operand of a binary `OPER`.
    basis: the year's compilers agree
    fault: an OPER instruction takes its operands in the wrong order or rounds wrongly
