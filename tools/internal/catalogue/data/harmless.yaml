# Variations that the course leaves open. Each must score 100.

- name: other-labels
  about: Labels have another form.
  edits:
    - class: CodeGen
      find: return stem + ":" + labelCount++;
      with: return "$L." + labelCount++ + "." + stem;
    - class: CodeGen
      find: 'unique ? def.name :'
      with: |-
        unique ? "@" + def.name :

- name: locals-in-reverse
  about: The variables of a let lie in the opposite order.
  edits:
    - class: Memory
      find: 'for (Node child : node.children) {'
      with: |-
        List<Node> children = new ArrayList<>(List.of(node.children));
        java.util.Collections.reverse(children);
        for (Node child : children) {

- name: branches-share-room
  about: Lets that are never alive together share their room in the frame.
  edits:
    - class: Memory
      find: private long totalBytes;
      with: |-
        private long totalBytes;
        private int used;
    - class: Memory
      find: visit(child, owner);
      with: |-
        int before = used;
        visit(child, owner);
        if (child instanceof LetStmt || child instanceof FunDef) {
            used = before;
        }
    - class: Memory
      find: visit(fun.stmts, fun);
      with: |-
        used = SAVED_REGISTERS;
        visit(fun.stmts, fun);
    - class: Memory
      find: owner.varsSize += variable.size;
      with: |-
        used += variable.size;
        owner.varsSize = Math.max(owner.varsSize, used);
    - class: Memory
      find: variable.offset = -owner.varsSize;
      with: variable.offset = -used;

- name: roomy-frames
  about: The prologue reserves more room than the locals need.
  edits:
    - class: CodeGen
      find: push(-(fun.varsSize - Memory.SAVED_REGISTERS));
      with: push(-fun.varsSize);

- name: other-wording
  about: Errors are in Slovenian, with single brackets and a stack trace.
  edits:
    - class: Report
      find: super("[" + span + "] " + message);
      with: |-
        super(span + " Napaka: nepri\u010dakovan vhod.");
    - class: Report
      find: System.exit(1);
      with: |-
        error.printStackTrace();
        System.exit(1);

- name: other-banners
  about: The banner differs, and a warning comes before the closing line.
  edits:
    - class: Report
      find: |-
        " + phase + "):");
      with: |-
        " + phase.toUpperCase() + ", 2nd try):");
    - class: Report
      find: System.out.println(":-) Done.");
      with: |-
        System.out.println(":-o Not everything is tested.");
        System.out.println(":-) Done.");

- name: windows-line-ends
  about: Every line ends in CRLF.
  edits:
    - class: Report
      find: public static void banner(String phase) {
      with: |-
        public static void banner(String phase) {
            System.setOut(new java.io.PrintStream(new java.io.FilterOutputStream(System.out) {
                @Override
                public void write(int b) throws java.io.IOException {
                    if (b == '\n') {
                        out.write('\r');
                    }
                    out.write(b);
                }
            }, true));

- name: other-colours
  about: Tokens are coloured, and trees in other colours.
  edits:
    - class: Abstr
      find: BOLD = "\033[1m"
      with: BOLD = "\033[1;38;5;208m"
    - class: LexAn
      find: System.out.println(token);
      with: System.out.println("\033[32m" + token + "\033[0m");

- name: other-spans
  about: EOF has a place, and the span of an expression leaves out its parentheses.
  edits:
    - class: LexAn
      find: new Token(Span.NONE, Kind.EOF, "")
      with: new Token(here(), Kind.EOF, "")
    - class: SynAn
      find: inner.span = from(start);
      with: ''

- name: signed-constants
  about: A sign belongs to the number after it, as in the spec dialect.
  edits:
    - class: LexAn
      find: |-
        if (isDigit(peek())) {
            return number();
      with: |-
        if ((peek() == '-' || peek() == '+') && index + 1 < source.length() && isDigit(source.charAt(index + 1))) {
            take();
        }
        if (isDigit(peek())) {
            return number();

- name: spec-machine
  about: The right operand comes first and the left is on top of the stack, as in the spec dialect.
  edits:
    - class: CodeGen
      find: |-
        value(binary.left);
        value(binary.right);
      with: |-
        value(binary.right);
        value(binary.left);
    - class: Machine
      find: |-
        int right = pop();
        int left = pop();
      with: |-
        int left = pop();
        int right = pop();

- name: other-loop-shape
  about: A loop has its test at the bottom.
  edits:
    - class: CodeGen
      find: |-
        label(testLabel);
        branch(loop.cond, bodyLabel, exitLabel);
        label(bodyLabel);
        statements(loop.stmts, false);
        jump(testLabel);
      with: |-
        jump(testLabel);
        label(bodyLabel);
        statements(loop.stmts, false);
        label(testLabel);
        branch(loop.cond, bodyLabel, exitLabel);

- name: other-mnemonics
  about: The listing spells OPER ADD, UJUMP and CJUMP.
  edits:
    - class: PDM
      find: op.name().replace('_', '.');
      with: op.name().replace("OPER_", "OPER ").replace('_', '.').replace("JMP", "JUMP");

- name: open-points-otherwise
  about: 'What only the reference must get right is done otherwise: octal numbers, && from the right, no check of a system function, putint gives 0.'
  edits:
    - class: Memory
      find: new BigInteger(text, 10)
      with: |-
        new BigInteger(text, text.matches("0[0-7]+") ? 8 : 10)
    - class: SynAn
      find: binary(level + 1);
      with: 'binary(level <= CONJUNCTION ? level : level + 1);'
    - class: CodeGen
      find: function.parameters != callee.pars.items.size()
      with: 'false'
    - class: Machine
      find: |-
        out.print(number);
        return 1;
      with: |-
        out.print(number);
        return 0;

- name: constants-without-a-kind
  about: A tree shows AtomExpr 1, as the third week's printer does.
  edits:
    - class: AST
      find: '"AtomExpr " + type + "(" + text + ")"'
      with: '"AtomExpr " + text'

- name: leftover-text-warned-of
  about: Text after the program gets a warning and status 0, as in the handed-out parser.
  edits:
    - class: SynAn
      find: |-
        if (!parser.at(Kind.EOF)) {
            throw parser.expected("a definition");
      with: |-
        if (!parser.at(Kind.EOF)) {
            System.out.println(":-o " + parser.token + " Unexpected text after the last definition.");

- name: printer-lost-after-zero-count
  about: The printer of frames shows wrong words after a repeat count of 0, and crashes if it is that of a string.
  edits:
    - class: Memory
      find: for (int i = 0; i < count(init) * words.size(); i++) {
      with: |-
        if (count(init) == 0 && init != variable.inits.last()) {
            shown.add(List.of("1").get(words.size() / 2));
        }
        for (int i = 0; i < count(init) * words.size(); i++) {

- name: address-of-anything
  about: The operand of prefix ^ is not checked.
  edits:
    - class: SemAn
      find: '!isLValue(unary.operand)'
      with: 'false'

- name: values-never-dropped
  about: The value of an expression statement stays on the stack.
  edits:
    - class: CodeGen
      find: if (!keepResult) {
      with: if (false) {

- name: call-result-not-dropped
  about: The result of a call that is a statement stays on the stack.
  edits:
    - class: CodeGen
      find: if (!keepResult) {
      with: if (!keepResult && !(simple.expr instanceof CallExpr)) {

- name: leak-in-else
  about: The last value of an else branch stays on the stack.
  edits:
    - class: CodeGen
      find: statements(choice.elseStmts, false);
      with: statements(choice.elseStmts, true);

- name: leak-in-loop
  about: The last value of a loop's body stays on the stack.
  edits:
    - class: CodeGen
      find: statements(loop.stmts, false);
      with: statements(loop.stmts, true);

- name: leak-in-let
  about: The last value of every let stays on the stack.
  edits:
    - class: CodeGen
      find: statements(let.stmts, keepResult);
      with: statements(let.stmts, true);

- name: let-reserves-again
  about: Each let reserves room for its variables, and never gives it back.
  edits:
    - class: CodeGen
      find: definitions(let.defs);
      with: |-
        push(-let.defs.items.stream().mapToInt(def -> def.size).sum());
        emit(Op.POPN);
        definitions(let.defs);
