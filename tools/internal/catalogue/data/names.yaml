# Faults of name resolution and the static checks.

- name: globals-in-order
  about: A global is visible only from its definition on.
  rules: [names.forward]
  edits:
    - class: SemAn
      find: |-
        analysis.openScope(program.items);
        analysis.visit(program);
      with: |-
        analysis.openScope(List.of());
        for (Def def : program.items) {
            analysis.define(def);
            analysis.visit(def);
        }

- name: let-in-order
  about: A name of a let is visible only from its definition on.
  rules: [names.forward]
  edits:
    - class: SemAn
      find: |-
        openScope(let.defs.items);
        visit(let.defs);
      with: |-
        openScope(List.of());
        for (Def def : let.defs.items) {
            define(def);
            visit(def);
        }

- name: outermost-first
  about: Scopes are searched from the outside in.
  rules: [names.shadowing]
  edits:
    - class: SemAn
      find: for (int i = scopes.size() - 1; i >= 0; i--) {
      with: for (int i = 0; i < scopes.size(); i++) {

- name: three-scopes-only
  about: Only the two innermost scopes and the global one are searched.
  rules: [names.enclosing]
  edits:
    - class: SemAn
      find: for (int i = scopes.size() - 1; i >= 0; i--) {
      with: 'for (int i = scopes.size() - 1; i >= 0; i = i == scopes.size() - 1 || i == 0 ? i - 1 : i == scopes.size() - 2 ? 0 : -1) {'

- name: let-outlives-its-end
  about: The names of a let stay visible after it, unless they would hide others.
  rules: [names.let]
  edits:
    - class: SemAn
      find: |-
        visit(let.stmts);
        closeScope();
      with: |-
        visit(let.stmts);
        closeScope();
        for (Def def : let.defs.items) {
            if (scopes.stream().noneMatch(scope -> scope.containsKey(def.name))) {
                scopes.get(scopes.size() - 1).put(def.name, def);
            }
        }

- name: parameters-outlive-function
  about: The scope of a function is never closed.
  rules: [names.parameter, names.shadowing]
  edits:
    - class: SemAn
      find: |-
        visit(fun.stmts);
        closeScope();
      with: visit(fun.stmts);

- name: hidden-name-not-restored
  about: Closing a scope also forgets the names that it hid.
  rules: [names.shadowing]
  edits:
    - class: SemAn
      find: scopes.remove(scopes.size() - 1);
      with: |-
        for (String name : scopes.remove(scopes.size() - 1).keySet()) {
            scopes.forEach(scope -> scope.remove(name));
        }

- name: own-name-among-parameters
  about: A function's own name is defined in the scope of its parameters.
  rules: [names.shadowing, names.parameter]
  edits:
    - class: SemAn
      find: openScope(fun.pars.items);
      with: |-
        openScope(fun.pars.items);
        define(fun);

- name: names-in-any-case
  about: Names are compared without regard to case.
  rules: [names.global]
  edits:
    - class: SemAn
      find: scopes.add(new HashMap<>());
      with: scopes.add(new java.util.TreeMap<>(String.CASE_INSENSITIVE_ORDER));

- name: duplicate-parameters
  about: Two parameters may have one name.
  rules: [names.duplicate]
  edits:
    - class: SemAn
      find: if (scopes.get(scopes.size() - 1).put(def.name, def) != null) {
      with: if (scopes.get(scopes.size() - 1).put(def.name, def) != null && !(def instanceof ParDef)) {

- name: duplicates-of-two-kinds
  about: A variable and a function may have one name.
  rules: [names.duplicate]
  edits:
    - class: SemAn
      find: if (scopes.get(scopes.size() - 1).put(def.name, def) != null) {
      with: |-
        Def first = scopes.get(scopes.size() - 1).put(def.name, def);
        if (first != null && first.getClass() == def.getClass()) {

- name: system-functions-predefined
  about: A system function may be called without a definition.
  rules: [names.undefined]
  edits:
    - class: SemAn
      find: call.def = lookUp(call.name, call);
      with: |-
        if (pins24.common.PDM.SystemFunction.named(call.name) != null && scopes.stream().noneMatch(s -> s.containsKey(call.name))) {
            return;
        }
        call.def = lookUp(call.name, call);

- name: parameter-called
  about: Only the call of a variable is refused, not that of a parameter.
  rules: [names.callee]
  edits:
    - class: SemAn
      find: if (!(call.def instanceof FunDef)) {
      with: if (call.def instanceof VarDef) {

- name: function-as-variable
  about: A function may be used as a variable.
  rules: [names.function-value]
  edits:
    - class: SemAn
      find: if (name.def instanceof FunDef) {
      with: if (false) {

- name: extra-arguments
  about: Only too few arguments are refused.
  rules: [names.arity]
  edits:
    - class: SemAn
      find: call.args.items.size() != fun.pars.items.size()
      with: call.args.items.size() < fun.pars.items.size()

- name: arity-of-declarations-unchecked
  about: Arguments are not counted for a function without a body.
  rules: [names.arity]
  edits:
    - class: SemAn
      find: call.args.items.size() != fun.pars.items.size()
      with: fun.hasBody() && call.args.items.size() != fun.pars.items.size()

- name: result-unchecked-in-let
  about: Any let may end a body.
  rules: [names.result]
  edits:
    - class: SemAn
      find: checkResult(let.stmts.last());
      with: ''

- name: result-unchecked-when-nested
  about: Only global functions must end in an expression.
  rules: [names.result]
  edits:
    - class: SemAn
      find: if (fun.hasBody()) {
      with: if (fun.hasBody() && scopes.size() == 1) {

- name: result-in-one-let-only
  about: A body may end in a let, but not in a let within a let.
  rules: [names.result]
  edits:
    - class: SemAn
      find: if (last instanceof LetStmt let) {
      with: if (last instanceof LetStmt let && !(let.stmts.last() instanceof LetStmt)) {

- name: if-as-result
  about: A body may end in an if.
  rules: [names.result]
  edits:
    - class: SemAn
      find: '!(last instanceof ExprStmt)'
      with: '!(last instanceof ExprStmt || last instanceof IfStmt)'

- name: assignment-to-call
  about: A call may stand left of =.
  rules: [names.assignable]
  edits:
    - class: SemAn
      find: '!isLValue(assign.target)'
      with: '!isLValue(assign.target) && !(assign.target instanceof CallExpr)'

- name: address-is-lvalue
  about: Both kinds of ^ give an l-value.
  rules: [names.assignable, names.address]
  edits:
    - class: SemAn
      find: unary.oper == UnExpr.Oper.VALUEAT;
      with: (unary.oper == UnExpr.Oper.VALUEAT || unary.oper == UnExpr.Oper.MEMADDR);

- name: dereference-needs-lvalue
  about: e^ is an l-value only if e is one.
  rules: [names.assignable, names.address]
  edits:
    - class: SemAn
      find: unary.oper == UnExpr.Oper.VALUEAT;
      with: unary.oper == UnExpr.Oper.VALUEAT && isLValue(unary.operand);

- name: address-of-variables-only
  about: Prefix ^ is refused before a dereference.
  rules: [names.address]
  edits:
    - class: SemAn
      find: '!isLValue(unary.operand)'
      with: '!(unary.operand instanceof NameExpr)'
