package pins24.phase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

import pins24.common.AST.*;
import pins24.common.PDM.*;
import pins24.common.Report;

/** Code generation: a tree with frames in, a listing out. An expression pushes one word, a statement none. */
public final class CodeGen {
    private final List<Instr> code = new ArrayList<>();
    private final List<Instr> data = new ArrayList<>();
    private final Map<Def, String> labels = new HashMap<>();
    private int labelCount;
    /** The functions met so far whose code is still to come. */
    private final Queue<FunDef> pending = new ArrayDeque<>();
    private FunDef current;

    private CodeGen() {
    }

    public static Listing generate(Group<Def> program) {
        CodeGen generator = new CodeGen();
        generator.startUp(program);
        while (!generator.pending.isEmpty()) {
            generator.function(generator.pending.remove());
        }
        return new Listing(generator.code, generator.data);
    }

    private void startUp(Group<Def> program) {
        definitions(program);
        push(0);
        name(labelOf(findMain(program)));
        emit(Op.CALL);
        push(0);
        name(SystemFunction.EXIT.label);
        emit(Op.CALL);
    }

    private static FunDef findMain(Group<Def> program) {
        for (Def def : program.items) {
            if (def.name.equals("main")) {
                if (def instanceof FunDef main && main.hasBody() && main.pars.items.isEmpty()) {
                    return main;
                }
                throw new Report.Error(def.span, "'main' must be a function with a body and no parameters.");
            }
        }
        throw new Report.Error(program.items.get(0).span, "The program has no function 'main'.");
    }

    private void definitions(Group<Def> defs) {
        for (Def def : defs.items) {
            if (def instanceof VarDef variable) {
                variable(variable);
            } else if (def instanceof FunDef fun && fun.hasBody()) {
                pending.add(fun);
            }
        }
    }

    private void variable(VarDef variable) {
        if (variable.depth == 0) {
            dataLabel(labelOf(variable));
            data.add(new Instr(Op.SIZE, variable.size, null));
        }
        addressOf(variable);
        name(description(variable));
        emit(Op.INIT);
    }

    /** Lays down what INIT reads, and returns its label. */
    private String description(VarDef variable) {
        String label = dataLabel(newLabel(""));
        dataWord(variable.inits.items.size());
        for (Init init : variable.inits.items) {
            List<Integer> words = Memory.words(init.value);
            dataWord(Memory.count(init));
            dataWord(words.size());
            dataWords(words);
        }
        return label;
    }

    private void function(FunDef fun) {
        current = fun;
        label(labelOf(fun));
        push(-(fun.varsSize - Memory.SAVED_REGISTERS));
        emit(Op.POPN);
        statements(fun.stmts, true);
        push(fun.parsSize - Memory.WORD);
        emit(Op.RETN);
    }

    /** With keepResult, the value of the last statement stays on the stack. */
    private void statements(Group<Stmt> stmts, boolean keepResult) {
        for (Stmt stmt : stmts.items) {
            statement(stmt, keepResult && stmt == stmts.last());
        }
    }

    private void statement(Stmt stmt, boolean keepResult) {
        if (stmt instanceof ExprStmt simple) {
            value(simple.expr);
            if (!keepResult) {
                push(Memory.WORD);
                emit(Op.POPN);
            }
        } else if (stmt instanceof AssignStmt assign) {
            value(assign.value);
            address(assign.target);
            emit(Op.SAVE);
        } else if (stmt instanceof IfStmt choice) {
            ifStatement(choice);
        } else if (stmt instanceof WhileStmt loop) {
            whileStatement(loop);
        } else if (stmt instanceof LetStmt let) {
            definitions(let.defs);
            statements(let.stmts, keepResult);
        }
    }

    private void ifStatement(IfStmt choice) {
        String thenLabel = newLabel("then"), elseLabel = newLabel("else"), endLabel = newLabel("endif");
        branch(choice.cond, thenLabel, elseLabel);
        label(thenLabel);
        statements(choice.thenStmts, false);
        jump(endLabel);
        label(elseLabel);
        statements(choice.elseStmts, false);
        label(endLabel);
    }

    private void whileStatement(WhileStmt loop) {
        String testLabel = newLabel("while"), bodyLabel = newLabel("do"), exitLabel = newLabel("endwhile");
        label(testLabel);
        branch(loop.cond, bodyLabel, exitLabel);
        label(bodyLabel);
        statements(loop.stmts, false);
        jump(testLabel);
        label(exitLabel);
    }

    private void branch(Expr cond, String ifTrue, String ifFalse) {
        value(cond);
        name(ifTrue);
        name(ifFalse);
        emit(Op.CJMP);
    }

    private void jump(String target) {
        name(target);
        emit(Op.UJMP);
    }

    private void value(Expr expr) {
        if (expr instanceof AtomExpr atom) {
            constant(atom);
        } else if (expr instanceof NameExpr variable) {
            addressOf(variable.def);
            emit(Op.LOAD);
        } else if (expr instanceof UnExpr unary) {
            unary(unary);
        } else if (expr instanceof BinExpr binary) {
            binary(binary);
        } else if (expr instanceof CallExpr call) {
            call(call);
        }
    }

    private void constant(AtomExpr atom) {
        if (atom.type == AtomExpr.Type.STRCONST) {
            name(dataLabel(newLabel("")));
            dataWords(Memory.words(atom));
        } else {
            push(Memory.words(atom).get(0));
        }
    }

    private void unary(UnExpr unary) {
        if (unary.oper == UnExpr.Oper.MEMADDR) {
            address(unary.operand);
            return;
        }
        value(unary.operand);
        switch (unary.oper) {
            case NOT -> emit(Op.OPER_NOT);
            case SUB -> emit(Op.OPER_NEG);
            case VALUEAT -> emit(Op.LOAD);
            default -> { } // Prefix plus changes nothing.
        }
    }

    private void binary(BinExpr binary) {
        value(binary.left);
        value(binary.right);
        emit(Op.valueOf("OPER_" + binary.oper));
    }

    private void call(CallExpr call) {
        FunDef callee = (FunDef) call.def;
        List<Expr> args = call.args.items;
        for (int i = args.size() - 1; i >= 0; i--) {
            value(args.get(i));
        }
        framePointer(callee.depth - 1); // The static link.
        name(callee.hasBody() ? labelOf(callee) : systemLabel(callee, call));
        emit(Op.CALL);
    }

    private static String systemLabel(FunDef callee, CallExpr call) {
        SystemFunction function = SystemFunction.named(callee.name);
        if (function == null) {
            throw new Report.Error(call.span, "'" + callee.name + "' has no body and is not a system function.");
        }
        if (function.parameters != callee.pars.items.size()) {
            throw new Report.Error(call.span, "'" + callee.name + "' is declared with the wrong parameters.");
        }
        return function.label;
    }

    private void address(Expr lvalue) {
        if (lvalue instanceof UnExpr valueAt) {
            value(valueAt.operand);
        } else {
            addressOf(lvalue.def);
        }
    }

    private void addressOf(Def def) {
        if (def.depth == 0) {
            name(labelOf(def));
        } else {
            framePointer(def.depth);
            push(def.offset);
            emit(Op.OPER_ADD);
        }
    }

    /** Pushes the FP of the enclosing function of that depth, by following static links. */
    private void framePointer(int depth) {
        emit(Op.REGN_FP);
        for (int links = current.depth - depth; links > 0; links--) {
            emit(Op.LOAD);
        }
    }

    /** Returns the label of a function or a global variable: its bare name, if nothing else can have that. */
    private String labelOf(Def def) {
        if (!labels.containsKey(def)) {
            boolean unique = def.depth <= 1 && SystemFunction.named(def.name) == null;
            labels.put(def, unique ? def.name : newLabel(def.name));
        }
        return labels.get(def);
    }

    /** Returns a fresh label. No name in a program has a colon. */
    private String newLabel(String stem) {
        return stem + ":" + labelCount++;
    }

    private void emit(Op op) {
        code.add(new Instr(op, 0, null));
    }

    private void push(int number) {
        code.add(new Instr(Op.PUSH, number, null));
    }

    private void name(String label) {
        code.add(new Instr(Op.NAME, 0, label));
    }

    private void label(String label) {
        code.add(new Instr(Op.LABEL, 0, label));
    }

    private String dataLabel(String label) {
        data.add(new Instr(Op.LABEL, 0, label));
        return label;
    }

    private void dataWord(int word) {
        data.add(new Instr(Op.DATA, word, null));
    }

    private void dataWords(List<Integer> words) {
        for (int word : words) {
            dataWord(word);
        }
    }

    /** Prints a segment that starts at the address, and returns the address after it. */
    private static int printSegment(String title, List<Instr> segment, int address) {
        StringBuilder out = new StringBuilder("\n" + Abstr.BOLD + title + Abstr.PLAIN + "\n");
        for (Instr instr : segment) {
            String digits = Integer.toString(address);
            out.append(" ".repeat(Math.max(0, 8 - digits.length()))).append(digits);
            out.append(" [").append(instr.op() == Op.SIZE ? " " : Integer.toString(instr.size())).append("] ");
            out.append(instr.op() == Op.LABEL ? "" : "  ").append(instr).append('\n');
            address += instr.size();
        }
        System.out.print(out);
        return address;
    }

    public static void main(String[] args) {
        Report.banner("code generation");
        try {
            Group<Def> program = Memory.layOut(Report.sourceFile(args));
            Listing listing = generate(program);
            new Memory.Printer().print(program);
            int codeEnd = printSegment("CODE SEGMENT:", listing.code(), 0);
            printSegment("DATA SEGMENT:", listing.data(), codeEnd);
            System.out.println();
            Report.done();
        } catch (Report.Error | StackOverflowError error) {
            Report.reject(error);
        }
    }
}
