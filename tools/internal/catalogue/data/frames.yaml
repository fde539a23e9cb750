# Faults of the memory layout.

- name: parameters-from-zero
  about: The first parameter lies on the static link.
  rules: [frames.parameters]
  edits:
    - class: Memory
      find: par.offset = fun.parsSize;
      with: par.offset = fun.parsSize - WORD;

- name: parameters-last-first
  about: The last parameter lies nearest to FP.
  rules: [frames.parameters]
  edits:
    - class: Memory
      find: par.offset = fun.parsSize;
      with: par.offset = WORD * (fun.pars.items.size() + 2) - WORD - fun.parsSize;

- name: static-link-not-counted
  about: parsSize leaves out the static link.
  rules: [frames.function, frames.parameters]
  edits:
    - class: Memory
      find: fun.varsSize = SAVED_REGISTERS;
      with: |-
        fun.parsSize -= WORD;
        fun.varsSize = SAVED_REGISTERS;

- name: return-address-not-counted
  about: Only the old FP is allowed for below FP.
  rules: [frames.function, frames.locals]
  edits:
    - class: Memory
      find: fun.varsSize = SAVED_REGISTERS;
      with: fun.varsSize = WORD;

- name: offset-before-growth
  about: A local gets its offset before the frame grows by its size.
  rules: [frames.locals]
  edits:
    - class: Memory
      find: variable.offset = -owner.varsSize;
      with: variable.offset = variable.size - owner.varsSize;

- name: array-at-its-last-word
  about: A local of several words gets the offset of its highest word.
  rules: [frames.local-array]
  edits:
    - class: Memory
      find: variable.offset = -owner.varsSize;
      with: variable.offset = variable.size - WORD - owner.varsSize;

- name: array-takes-one-word
  about: Every local takes one word of the frame.
  rules: [frames.local-array]
  edits:
    - class: Memory
      find: owner.varsSize += variable.size;
      with: owner.varsSize += WORD;

- name: depth-at-most-two
  about: Every nested function has depth 2.
  rules: [frames.depth]
  edits:
    - class: Memory
      find: 'fun.depth = owner == null ? 1 : owner.depth + 1;'
      with: 'fun.depth = owner == null ? 1 : 2;'

- name: depth-never-restored
  about: A counter of depth grows with each nested function and never falls.
  rules: [frames.depth]
  edits:
    - class: Memory
      find: private long totalBytes;
      with: |-
        private long totalBytes;
        private int depth;
    - class: Memory
      find: 'fun.depth = owner == null ? 1 : owner.depth + 1;'
      with: |-
        depth = owner == null ? 1 : depth + 1;
        fun.depth = depth;

- name: parameter-depth-one
  about: Every parameter has depth 1.
  rules: [frames.depth, frames.parameters]
  edits:
    - class: Memory
      find: par.depth = fun.depth;
      with: par.depth = 1;

- name: let-starts-afresh
  about: Each let lays out its variables from the top of the frame.
  rules: [frames.inner-let]
  edits:
    - class: Memory
      find: visit(child, owner);
      with: |-
        if (child instanceof LetStmt) {
            owner.varsSize = SAVED_REGISTERS;
        }
        visit(child, owner);

- name: let-in-loop-missed
  about: The body of a loop is not searched for variables.
  rules: [frames.inner-let]
  edits:
    - class: Memory
      find: visit(child, owner);
      with: |-
        if (!(child instanceof WhileStmt)) {
            visit(child, owner);
        }

- name: let-in-else-missed
  about: An else branch is not searched for variables.
  rules: [frames.inner-let]
  edits:
    - class: Memory
      find: visit(child, owner);
      with: |-
        if (!(node instanceof IfStmt choice && child == choice.elseStmts)) {
            visit(child, owner);
        }

- name: offset-not-restored
  about: After a nested function, the outer one goes on from the offset that the nested one reached.
  rules: [frames.nested]
  edits:
    - class: Memory
      find: visit(fun.stmts, fun);
      with: |-
        visit(fun.stmts, fun);
        if (owner != null) {
            owner.varsSize = fun.varsSize;
        }

- name: string-terminated
  about: A string gets a final 0.
  rules: [frames.string-size]
  edits:
    - class: Memory
      find: return characters(atom.text.substring(1, atom.text.length() - 1));
      with: |-
        return characters(atom.text.substring(1, atom.text.length() - 1) + (atom.type == AtomExpr.Type.STRCONST ? "\\00" : ""));

- name: escape-sized-as-written
  about: The size of a string is that of its text, escapes and all.
  rules: [frames.string-size]
  edits:
    - class: Memory
      find: (long) count(init) * words(init.value).size() * WORD
      with: '(long) count(init) * (init.value.type == AtomExpr.Type.STRCONST ? init.value.text.length() - 2 : 1) * WORD'

- name: repeated-string-sized-as-word
  about: A repeated string counts as one word each time.
  rules: [frames.repeat-size]
  edits:
    - class: Memory
      find: (long) count(init) * words(init.value).size() * WORD
      with: '(long) (count(init) == 1 ? words(init.value).size() : count(init)) * WORD'

- name: zero-count-is-one
  about: A repeat count of 0 is taken for none.
  rules: [frames.repeat-size]
  edits:
    - class: Memory
      find: return count;
      with: return Math.max(count, 1);

- name: last-initializer-sized
  about: The size is that of the last initializer.
  rules: [frames.size]
  edits:
    - class: Memory
      find: size += (int) bytes;
      with: size = (int) bytes;

- name: line-feed-is-n
  about: The escape \n has the value of the letter n.
  rules: [frames.string-size, frames.size, constant.escape]
  edits:
    - class: Memory
      find: case 'n' -> '\n';
      with: case 'n' -> 'n';

- name: hex-escape-as-decimal
  about: The digits of an escape are read as a decimal number.
  rules: [frames.string-size, frames.size, constant.escape]
  edits:
    - class: Memory
      find: 16 * hexDigit(escaped)
      with: 10 * hexDigit(escaped)
