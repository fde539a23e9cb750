# The rules in which PINS'25 differs from PINS'24. docs/pins25.md repeats each `text` and `basis`.
language: pins25
rules:
  - id: lex.integer
    text: An integer constant is one or more decimal digits, without leading zeros. Its range is not checked yet.
    basis: section 1 of the definition
    fault: integer constants are read wrongly

  - id: lex.tab
    text: A tab is white space and moves to the next of the columns 5, 9, 13 and so on.
    basis: section 1 of the definition gives the width, and the stops are as in PINS'24
    fault: columns are wrong after a tab

  - id: lex.comment
    text: A comment runs from `//` to the next line feed or the end of the file, and may hold any character.
    basis: section 1 of the definition
    fault: comments are not skipped properly

  - id: lex.hex-escape
    text: In a constant, a backslash and exactly two digits from `0-9` and `a-f` stand for the character with that hexadecimal code.
    basis: section 1 of the definition
    fault: hexadecimal escapes are read wrongly

  - id: lex.bad-escape
    text: A backslash in a constant that starts none of the escapes is an error. That includes `\t`, upper-case hexadecimal digits and the other kind of quote.
    basis: follows from `lex.escape` and `lex.hex-escape`
    fault: an escape that the language lacks is accepted

  - id: order.operands
    text: A binary operator evaluates its left operand first.
    basis: section 3 of the definition
    fault: the operands of a binary operator are evaluated in the wrong order

  - id: machine.operand-order
    text: The top of the stack is the right operand of a binary `OPER`.
    basis: section 3 of the definition
    fault: an OPER instruction takes its operands in the wrong order or rounds wrongly
