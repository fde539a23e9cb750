# Faults of code generation.

- name: link-is-own-frame
  about: The static link is always the caller's own frame.
  rules: [call.link-sibling]
  edits:
    - class: CodeGen
      find: framePointer(callee.depth - 1); // The static link.
      with: emit(Op.REGN_FP);

- name: link-one-level-at-most
  about: A call follows at most one static link.
  rules: [call.link-two-out]
  edits:
    - class: CodeGen
      find: framePointer(callee.depth - 1); // The static link.
      with: framePointer(Math.max(callee.depth - 1, current.depth - 1));

- name: link-two-levels-at-most
  about: A call follows at most two static links.
  rules: [call.link-far-out]
  edits:
    - class: CodeGen
      find: framePointer(callee.depth - 1); // The static link.
      with: framePointer(Math.max(callee.depth - 1, current.depth - 2));

- name: link-of-recursion
  about: A function that calls itself passes its own frame.
  rules: [call.link-sibling]
  edits:
    - class: CodeGen
      find: framePointer(callee.depth - 1); // The static link.
      with: 'framePointer(callee == current ? callee.depth : callee.depth - 1);'

- name: outer-variable-in-own-frame
  about: Every local is looked for in the current frame.
  rules: [outer.one-out]
  edits:
    - class: CodeGen
      find: framePointer(def.depth);
      with: emit(Op.REGN_FP);

- name: outer-variable-one-link
  about: A variable is looked for at most one link away.
  rules: [outer.far-out]
  edits:
    - class: CodeGen
      find: framePointer(def.depth);
      with: framePointer(Math.max(def.depth, current.depth - 1));

- name: outer-parameter-in-own-frame
  about: Every parameter is looked for in the current frame.
  rules: [outer.one-out]
  edits:
    - class: CodeGen
      find: framePointer(def.depth);
      with: 'framePointer(def instanceof ParDef ? current.depth : def.depth);'

- name: outer-assignment-in-own-frame
  about: The address of an l-value ignores its depth.
  rules: [outer.assign]
  edits:
    - class: CodeGen
      find: addressOf(lvalue.def);
      with: |-
        FunDef real = current;
        current = new FunDef(null, "", real.pars, real.stmts);
        current.depth = lvalue.def.depth;
        addressOf(lvalue.def);
        current = real;

- name: dynamic-link-followed
  about: Outer frames are reached through the old FP.
  rules: [call.link-sibling, call.link-activation, outer.one-out]
  edits:
    - class: CodeGen
      find: for (int links = current.depth - depth; links > 0; links--) {
      with: |-
        for (int links = current.depth - depth; links > 0; links--) {
            push(-4);
            emit(Op.OPER_ADD);

- name: result-of-let-dropped
  about: The result of a body that ends in a let is dropped.
  rules: [local.result]
  edits:
    - class: CodeGen
      find: statements(let.stmts, keepResult);
      with: statements(let.stmts, false);

- name: arguments-left-on-stack
  about: RETN is told that there are no arguments.
  rules: [call.in-expression]
  edits:
    - class: CodeGen
      find: push(fun.parsSize - Memory.WORD);
      with: push(0);

- name: return-drops-a-word-more
  about: RETN is given parsSize, static link and all.
  rules: [call.in-expression, call.result]
  edits:
    - class: CodeGen
      find: push(fun.parsSize - Memory.WORD);
      with: push(fun.parsSize);

- name: no-room-for-locals
  about: The prologue reserves no room for the locals.
  rules: [local.read, local.assign]
  edits:
    - class: CodeGen
      find: push(-(fun.varsSize - Memory.SAVED_REGISTERS));
      with: push(0);

- name: locals-not-initialised
  about: Only globals are initialised.
  rules: [local.read]
  edits:
    - class: CodeGen
      find: |-
        addressOf(variable);
        name(description(variable));
      with: |-
        if (variable.depth > 0) {
            return;
        }
        addressOf(variable);
        name(description(variable));

- name: zero-local-not-initialised
  about: A local that starts as 0 relies on the zeros of the prologue.
  rules: [local.fresh]
  edits:
    - class: CodeGen
      find: |-
        addressOf(variable);
        name(description(variable));
      with: |-
        if (variable.size == 4 && variable.inits.last().value.text.equals("0")) {
            return;
        }
        addressOf(variable);
        name(description(variable));

- name: global-takes-one-word
  about: Every global gets one word of data.
  rules: [pointer.arithmetic, init.list, init.repeat, init.string]
  edits:
    - class: CodeGen
      find: new Instr(Op.SIZE, variable.size, null)
      with: new Instr(Op.SIZE, Memory.WORD, null)

- name: repeat-count-ignored
  about: Every initializer is written once.
  rules: [init.repeat]
  edits:
    - class: CodeGen
      find: dataWord(Memory.count(init));
      with: dataWord(1);

- name: count-and-length-swapped
  about: The description for INIT has the length before the count.
  rules: [init.repeat, init.string]
  edits:
    - class: CodeGen
      find: |-
        dataWord(Memory.count(init));
        dataWord(words.size());
      with: |-
        dataWord(words.size());
        dataWord(Memory.count(init));

- name: first-initializer-only
  about: INIT is told of one group only.
  rules: [init.list]
  edits:
    - class: CodeGen
      find: dataWord(variable.inits.items.size());
      with: dataWord(1);

- name: arguments-first-to-last
  about: The arguments are pushed from left to right.
  rules: [call.arguments]
  edits:
    - class: CodeGen
      find: value(args.get(i));
      with: value(args.get(args.size() - 1 - i));

- name: address-before-value
  about: An assignment evaluates its left side first, and swaps the two words through a temporary.
  rules: [order.assignment]
  edits:
    - class: CodeGen
      find: |-
        value(assign.value);
        address(assign.target);
      with: |-
        address(assign.target);
        value(assign.value);
        emit(Op.REGN_SP);
        push(4);
        emit(Op.OPER_ADD);
        emit(Op.LOAD);
        emit(Op.SAVE);
        push(4);
        emit(Op.POPN);
        if (true) {
            return;
        }

- name: and-short-circuits
  about: '&& skips its right operand when the left is 0.'
  rules: [order.once]
  edits:
    - class: CodeGen
      find: |-
        value(binary.left);
        value(binary.right);
      with: |-
        if (binary.oper == pins24.common.Token.Kind.AND) {
            String yes = newLabel(""), no = newLabel(""), end = newLabel("");
            branch(binary.left, yes, no);
            label(yes);
            value(binary.right);
            emit(Op.OPER_NOT);
            emit(Op.OPER_NOT);
            jump(end);
            label(no);
            push(0);
            label(end);
            return;
        }
        value(binary.left);
        value(binary.right);

- name: and-is-a-product
  about: '&& multiplies its operands.'
  rules: [expr.logic]
  edits:
    - class: CodeGen
      find: emit(Op.valueOf("OPER_" + binary.oper));
      with: emit(Op.valueOf("OPER_" + binary.oper.name().replace("AND", "MUL")));

- name: at-least-is-greater
  about: A copied line makes >= strict.
  rules: [expr.ordering]
  edits:
    - class: CodeGen
      find: emit(Op.valueOf("OPER_" + binary.oper));
      with: emit(Op.valueOf("OPER_" + binary.oper.name().replace("GEQ", "GTH")));

- name: remainder-divides
  about: A copied line makes % divide.
  rules: [expr.remainder]
  edits:
    - class: CodeGen
      find: emit(Op.valueOf("OPER_" + binary.oper));
      with: emit(Op.valueOf("OPER_" + binary.oper.name().replace("MOD", "DIV")));

- name: not-is-one-minus
  about: '!x is computed as 1 - x.'
  rules: [expr.not]
  edits:
    - class: CodeGen
      find: case NOT -> emit(Op.OPER_NOT);
      with: |-
        case NOT -> {
            emit(Op.OPER_NEG);
            push(1);
            emit(Op.OPER_ADD);
        }

- name: prefix-plus-negates
  about: Prefix + shares the code of prefix -.
  rules: [expr.sign]
  edits:
    - class: CodeGen
      find: case SUB -> emit(Op.OPER_NEG);
      with: case SUB, ADD -> emit(Op.OPER_NEG);

- name: address-of-dereference-loads
  about: ^e^ gives the word at e.
  rules: [pointer.cancel]
  edits:
    - class: CodeGen
      find: |-
        address(unary.operand);
        return;
      with: |-
        address(unary.operand);
        if (unary.operand instanceof UnExpr) {
            emit(Op.LOAD);
        }
        return;

- name: store-into-the-pointer
  about: The address of p^ is taken to be that of p.
  rules: [pointer.write, pointer.cancel]
  edits:
    - class: CodeGen
      find: value(valueAt.operand);
      with: |-
        if (valueAt.operand instanceof NameExpr) {
            address(valueAt.operand);
        } else {
            value(valueAt.operand);
        }

- name: then-falls-into-else
  about: The jump over the else branch is missing.
  rules: [control.else]
  edits:
    - class: CodeGen
      find: jump(endLabel);
      with: ''

- name: condition-must-be-one
  about: A condition holds only if it is 1.
  rules: [control.if, control.while]
  edits:
    - class: CodeGen
      find: value(cond);
      with: |-
        value(cond);
        push(1);
        emit(Op.OPER_EQU);

- name: loop-tests-afterwards
  about: A loop runs its body before the first test.
  rules: [control.while]
  edits:
    - class: CodeGen
      find: label(testLabel);
      with: |-
        jump(bodyLabel);
        label(testLabel);

- name: loop-label-in-a-field
  about: The label of a loop is kept in a field, which an inner loop overwrites.
  rules: [control.nesting]
  edits:
    - class: CodeGen
      find: private FunDef current;
      with: |-
        private FunDef current;
        private String loopStart;
    - class: CodeGen
      find: label(testLabel);
      with: |-
        label(testLabel);
        loopStart = testLabel;
    - class: CodeGen
      find: jump(testLabel);
      with: jump(loopStart);

- name: labels-are-bare-names
  about: A nested function is labelled with its bare name.
  rules: [label.same-name]
  edits:
    - class: CodeGen
      find: def.depth <= 1 && SystemFunction
      with: SystemFunction

- name: labels-like-names
  about: Made-up labels are L0, L1 and so on, which a program may use too.
  rules: [label.any-name]
  edits:
    - class: CodeGen
      find: return stem + ":" + labelCount++;
      with: return "L" + labelCount++;

- name: string-is-its-first-character
  about: A string in an expression gives its first word, not its address.
  rules: [constant.string]
  edits:
    - class: CodeGen
      find: dataWords(Memory.words(atom));
      with: |-
        dataWords(Memory.words(atom));
        emit(Op.LOAD);

- name: exit-code-always-zero
  about: The result of main is not passed to exit.
  rules: [program.main]
  edits:
    - class: CodeGen
      find: |-
        push(0);
        name(SystemFunction.EXIT.label);
      with: |-
        push(0);
        push(0);
        name(SystemFunction.EXIT.label);
