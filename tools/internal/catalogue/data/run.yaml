# Faults of the student's own machine. It is graded on programs, so the rules are the language's.

- name: division-rounds-down
  about: DIV rounds toward minus infinity.
  rules: [expr.divide]
  edits:
    - class: Machine
      find: left / divisor(right)
      with: Math.floorDiv(left, divisor(right))

- name: remainder-never-negative
  about: MOD has the sign of the divisor.
  rules: [expr.remainder]
  edits:
    - class: Machine
      find: left % divisor(right)
      with: Math.floorMod(left, divisor(right))

- name: and-is-bitwise
  about: AND works on bits.
  rules: [expr.logic]
  edits:
    - class: Machine
      find: truth(left != 0 && right != 0)
      with: left & right

- name: or-wants-positive
  about: OR takes only positive values as true.
  rules: [expr.logic]
  edits:
    - class: Machine
      find: truth(left != 0 || right != 0)
      with: truth(left > 0 || right > 0)

- name: less-by-subtraction
  about: LTH looks at the sign of a difference, which may overflow.
  rules: [expr.ordering, expr.wrap]
  edits:
    - class: Machine
      find: truth(left < right)
      with: truth(left - right < 0)

- name: equality-of-boxes
  about: EQU compares Integer objects, which works from -128 to 127 only.
  rules: [expr.equality]
  edits:
    - class: Machine
      find: truth(left == right)
      with: truth(Integer.valueOf(left) == Integer.valueOf(right))

- name: product-saturates
  about: MUL goes through a double, and so does not wrap.
  rules: [expr.wrap]
  edits:
    - class: Machine
      find: left * right;
      with: (int) ((double) left * right);

- name: not-flips-a-bit
  about: NOT flips the lowest bit.
  rules: [expr.not]
  edits:
    - class: Machine
      find: push(truth(pop() == 0));
      with: push(pop() ^ 1);

- name: jump-wants-positive
  about: CJMP takes a negative condition as false.
  rules: [control.if, control.while]
  edits:
    - class: Machine
      find: cond != 0 ? ifTrue
      with: cond > 0 ? ifTrue

- name: return-keeps-arguments
  about: RETN leaves the arguments on the stack.
  rules: [call.in-expression]
  edits:
    - class: Machine
      find: sp = fp + 4 + argumentBytes;
      with: sp = fp + 4;

- name: init-writes-groups-once
  about: INIT ignores the count of a group.
  rules: [init.repeat]
  edits:
    - class: Machine
      find: i < count * length;
      with: i < length;

- name: init-steps-one-word
  about: INIT takes every group to hold one word when it moves to the next.
  rules: [init.string, init.list]
  edits:
    - class: Machine
      find: group += 8 + 4 * length;
      with: group += 12;

- name: exit-code-is-a-byte
  about: The exit code is cut to 8 bits.
  rules: [program.main, system.exit]
  edits:
    - class: Machine
      find: |-
        "): " + exitCode
      with: |-
        "): " + (exitCode & 255)

- name: putint-ends-line
  about: putint prints a line feed.
  rules: [system.putint]
  edits:
    - class: Machine
      find: out.print(number);
      with: out.println(number);

- name: putstr-stops-at-line-feed
  about: putstr stops at any control character.
  rules: [system.putstr]
  edits:
    - class: Machine
      find: load(address) != 0;
      with: load(address) >= 32;

- name: getint-takes-the-line
  about: getint throws away the rest of its line.
  rules: [system.getint]
  edits:
    - class: Machine
      find: |-
        if (c >= 0) {
            in.unread(c);
        }
      with: |-
        while (c >= 0 && c != '\n') {
            c = in.read();
        }

- name: getint-drops-the-sign
  about: getint ignores a minus sign.
  rules: [system.getint]
  edits:
    - class: Machine
      find: Integer.parseInt(text.toString())
      with: Math.abs(Integer.parseInt(text.toString()))

- name: getstr-unterminated
  about: getstr stores no final 0.
  rules: [system.getstr]
  edits:
    - class: Machine
      find: save(address + 4 * length, 0);
      with: ''

- name: new-gives-the-same-block
  about: The heap never grows.
  rules: [system.new]
  edits:
    - class: Machine
      find: heapEnd += bytes;
      with: ''

- name: new-gives-the-end
  about: new gives the address after its block.
  rules: [system.new]
  edits:
    - class: Machine
      find: return block;
      with: return heapEnd;
