# Faults of the parser.

- name: sums-from-the-right
  about: + and - group from the right.
  rules: [syntax.left-associative]
  edits:
    - class: SynAn
      find: binary(level + 1);
      with: 'binary(level == SUM ? level : level + 1);'

- name: products-from-the-right
  about: '*, / and % group from the right.'
  rules: [syntax.left-associative]
  edits:
    - class: SynAn
      find: binary(level + 1);
      with: 'binary(level == PRODUCT ? level : level + 1);'

- name: remainder-among-sums
  about: '% has the precedence of +.'
  rules: [syntax.precedence-product, syntax.left-associative]
  edits:
    - class: SynAn
      find: case ADD, SUB -> SUM;
      with: case ADD, SUB, MOD -> SUM;
    - class: SynAn
      find: case MUL, DIV, MOD -> PRODUCT;
      with: case MUL, DIV -> PRODUCT;

- name: and-or-on-one-level
  about: '&& and || have the same precedence.'
  rules: [syntax.precedence-and, syntax.precedence-or]
  edits:
    - class: SynAn
      find: case AND -> CONJUNCTION;
      with: case AND -> DISJUNCTION;

- name: comparison-takes-a-product
  about: The right operand of a comparison is a product, not a sum.
  rules: [syntax.precedence-comparison]
  edits:
    - class: SynAn
      find: binary(level + 1);
      with: 'binary(level == COMPARISON ? PRODUCT : level + 1);'

- name: comparisons-chain
  about: Comparisons group from the left.
  rules: [syntax.comparison-chain]
  edits:
    - class: SynAn
      find: level == COMPARISON && precedence(token.kind()) == COMPARISON
      with: 'false'

- name: mixed-comparisons-chain
  about: Only a chain of the same comparison is refused.
  rules: [syntax.comparison-chain]
  edits:
    - class: SynAn
      find: level == COMPARISON && precedence(token.kind()) == COMPARISON
      with: level == COMPARISON && token.kind() == oper

- name: greater-is-mirrored
  about: The operands of > are swapped in the tree.
  rules: [syntax.binary]
  edits:
    - class: SynAn
      find: left = new BinExpr(from(left.span), oper, left, right);
      with: 'left = oper == Kind.GTH ? new BinExpr(from(left.span), oper, right, left) : new BinExpr(from(left.span), oper, left, right);'

- name: one-prefix-only
  about: Prefix operators cannot be stacked.
  rules: [syntax.prefix]
  edits:
    - class: SynAn
      find: Expr operand = prefix();
      with: Expr operand = postfix();

- name: not-takes-a-comparison
  about: '! applies to a whole comparison.'
  rules: [syntax.prefix]
  edits:
    - class: SynAn
      find: Expr operand = prefix();
      with: 'Expr operand = oper == UnExpr.Oper.NOT ? binary(COMPARISON) : prefix();'

- name: prefix-plus-dropped
  about: Prefix + leaves no node.
  rules: [syntax.prefix, syntax.sign]
  edits:
    - class: SynAn
      find: return new UnExpr(from(start), oper, operand);
      with: 'return oper == UnExpr.Oper.ADD ? operand : new UnExpr(from(start), oper, operand);'

- name: prefix-before-postfix
  about: Prefix operators bind tighter than postfix ^.
  rules: [syntax.postfix, syntax.prefix]
  edits:
    - class: SynAn
      find: return new UnExpr(from(start), oper, operand);
      with: |-
        if (operand instanceof UnExpr inner && inner.oper == UnExpr.Oper.VALUEAT) {
            return new UnExpr(from(start), inner.oper, new UnExpr(from(start), oper, inner.operand));
        }
        return new UnExpr(from(start), oper, operand);

- name: one-postfix-only
  about: Postfix ^ cannot be repeated.
  rules: [syntax.postfix]
  edits:
    - class: SynAn
      find: while (accept(Kind.PTR)) {
      with: if (accept(Kind.PTR)) {

- name: parenthesis-left-open
  about: The closing parenthesis of an expression is optional.
  rules: [syntax.parentheses]
  edits:
    - class: SynAn
      find: |-
        require(Kind.RPAREN);
        inner.span
      with: |-
        accept(Kind.RPAREN);
        inner.span

- name: arguments-reversed
  about: A recursive rule collects the arguments backwards.
  rules: [syntax.call]
  edits:
    - class: SynAn
      find: args.add(expression());
      with: args.add(0, expression());

- name: comma-after-arguments
  about: The arguments may end in a comma.
  rules: [syntax.call]
  edits:
    - class: SynAn
      find: args.add(expression());
      with: |-
        if (at(Kind.RPAREN)) {
            break;
        }
        args.add(expression());

- name: parameters-reversed
  about: A recursive rule collects the parameters backwards.
  rules: [syntax.parameters]
  edits:
    - class: SynAn
      find: pars.add(new ParDef
      with: pars.add(0, new ParDef

- name: comma-after-parameters
  about: The parameters may end in a comma.
  rules: [syntax.parameters]
  edits:
    - class: SynAn
      find: Token par = require
      with: |-
        if (at(Kind.RPAREN)) {
            break;
        }
        Token par = require

- name: body-required
  about: A function must have a body.
  rules: [syntax.function]
  edits:
    - class: SynAn
      find: 'List<Stmt> body = accept(Kind.ASSIGN) ? statements() : List.of();'
      with: |-
        require(Kind.ASSIGN);
        List<Stmt> body = statements();

- name: rest-of-file-ignored
  about: Parsing stops after the last definition, wherever that is.
  rules: [syntax.program]
  edits:
    - class: SynAn
      find: if (!parser.at(Kind.EOF)) {
      with: if (false) {

- name: let-without-definitions
  about: A let may define nothing.
  rules: [syntax.let]
  edits:
    - class: SynAn
      find: if (defs.isEmpty()) {
      with: if (defs.isEmpty() && !at(Kind.IN)) {

- name: empty-program
  about: An empty file is a program.
  rules: [syntax.program]
  edits:
    - class: SynAn
      find: if (defs.isEmpty()) {
      with: if (defs.isEmpty() && !at(Kind.EOF)) {

- name: initializer-required
  about: A variable must have an initializer.
  rules: [syntax.variable]
  edits:
    - class: SynAn
      find: if (atConstant() || atSign()) {
      with: if (true) {

- name: repeat-count-dropped
  about: The repeat count does not reach the tree.
  rules: [syntax.initializer]
  edits:
    - class: SynAn
      find: first.text, value);
      with: |-
        "1", value);

- name: any-constant-as-count
  about: A character or string may be a repeat count.
  rules: [syntax.initializer]
  edits:
    - class: SynAn
      find: first.type == AtomExpr.Type.INTCONST && accept(Kind.MUL)
      with: accept(Kind.MUL)

- name: comma-before-end
  about: A comma may follow the last statement of a block.
  rules: [syntax.statements]
  edits:
    - class: SynAn
      find: stmts.add(statement());
      with: |-
        if (at(Kind.END) && !stmts.isEmpty()) {
            break;
        }
        stmts.add(statement());

- name: assignments-chain
  about: a = b = c is accepted.
  rules: [syntax.assignment]
  edits:
    - class: SynAn
      find: Expr value = expression();
      with: |-
        Expr value = expression();
        while (accept(Kind.ASSIGN)) {
            value = expression();
        }

- name: else-dropped
  about: The else branch is parsed but left out of the tree.
  rules: [syntax.else]
  edits:
    - class: SynAn
      find: new Group<>("IfElseStmts", no)
      with: new Group<Stmt>("IfElseStmts", List.of())

- name: empty-else
  about: An else may have no statements.
  rules: [syntax.else]
  edits:
    - class: SynAn
      find: accept(Kind.ELSE) ? statements()
      with: accept(Kind.ELSE) && !at(Kind.END) ? statements()

- name: loop-of-one-statement
  about: The body of a loop is a single statement.
  rules: [syntax.while]
  edits:
    - class: SynAn
      find: |-
        require(Kind.DO);
        List<Stmt> body = statements();
      with: |-
        require(Kind.DO);
        List<Stmt> body = List.of(statement());

- name: syntax-error-without-place
  about: Syntax errors name no position.
  title: errors are reported without their line
  edits:
    - class: SynAn
      find: new Report.Error(span, "Expected "
      with: new Report.Error("Expected "
