package compiler;

import java.math.BigInteger;

/**
 * Writes RV64IM for Ripes. A value is made in a0, and waits on the stack while the next is made.
 * Its library can only print, and the program ends without main's result.
 */
final class Assembly {
    private static final String START_AND_LIBRARY = """
        .text
        call _main
        li a7, 10
        ecall
        _putint: li a7, 1
        j print
        _putchar: li a7, 11
        print: ld a0, 8(sp)
        ecall
        ret
        """;

    private final StringBuilder code = new StringBuilder(START_AND_LIBRARY), data = new StringBuilder(".data\n");
    private long depth;

    String of(Node program) {
        for (Node global : program.children) {
            if (global.is("VarDefn")) data.append(label(global) + ": .zero " + Type.padded(global.type.size()) + "\n");
        }
        functions(program);
        return code.toString() + data;
    }

    private void emit(String... lines) {
        for (String line : lines) code.append(line).append('\n');
    }

    private static String label(Node n) {
        return n.is("ExtFunDefn") || n.is("VarDefn") || n.is("FunDefn") && n.layout.get("depth") == 0 ? "_" + n.name : "L" + n.id;
    }

    private void functions(Node n) {
        if (n.is("DefFunDefn")) {
            depth = n.layout.get("depth") + 1;
            emit(label(n) + ":", "mv t1, sp", "li t0, " + n.layout.get("locssize"), "sub sp, sp, t0");
            push("ra");
            push("fp");
            emit("mv fp, t1");
            statement(n.child(1));
            leave();
        }
        n.children.forEach(this::functions);
    }

    private void leave() {
        emit("mv t1, fp", "ld fp, 0(sp)", "ld ra, 8(sp)", "mv sp, t1", "ret");
    }

    private void push(String register) {
        emit("addi sp, sp, -8", "sd " + register + ", 0(sp)");
    }

    /** Keeps what is in a0 while it makes a value, and leaves the former in a1. */
    private void second(Node e) {
        push("a0");
        value(e);
        emit("ld a1, 0(sp)", "addi sp, sp, 8");
    }

    private void add(long n) {
        emit("li t0, " + n, "add a0, a0, t0");
    }

    private void frameAt(long wanted) {
        emit("mv a0, fp");
        for (long d = depth; d > wanted; d--) emit("ld a0, 0(a0)");
    }

    private void statement(Node s) {
        String here = label(s);
        switch (s.label) {
            case "ExprStmt" -> value(s.last());
            case "AssignStmt" -> {
                address(s.child(0));
                second(s.last());
                emit((s.child(0).type.size() == 1 ? "sb" : "sd") + " a0, 0(a1)");
            }
            case "ReturnStmt" -> {
                value(s.last());
                leave();
            }
            case "LetStmt" -> statement(s.last());
            case "IfThenStmt", "IfThenElseStmt", "WhileStmt" -> {
                emit(here + ":");
                value(s.child(0));
                emit("beqz a0, " + here + "else");
                statement(s.child(1));
                emit("j " + here + (s.is("WhileStmt") ? "" : "end"), here + "else:");
                if (s.is("ElseStmt")) statement(s.last());
                emit(here + "end:");
            }
            default -> s.children.forEach(this::statement);
        }
    }

    private void address(Node e) {
        switch (e.label) {
            case "CastExpr" -> address(e.child(0));
            case "SfxExpr" -> value(e.child(0));
            case "ArrExpr" -> {
                address(e.child(0));
                second(e.last());
                emit("li t0, " + e.type.size(), "mul a0, a0, t0", "add a0, a1, a0");
            }
            case "CompExpr" -> {
                Type record = e.child(0).type.actual();
                address(e.child(0));
                add(record.offsetOf(record.names.indexOf(e.name.substring(1))));
            }
            default -> {
                if (e.definition.is("FunDefn") || !e.definition.layout.containsKey("depth")) {
                    emit("la a0, " + label(e.definition));
                } else {
                    frameAt(e.definition.layout.get("depth"));
                    add(e.definition.layout.get("offset"));
                }
            }
        }
    }

    private void value(Node e) {
        switch (e.label) {
            case "AtomExpr" -> constant(e);
            case "SizeExpr" -> emit("li a0, " + e.last().type.size());
            case "BinExpr" -> {
                value(e.child(0));
                second(e.last());
                operate(e.name);
            }
            case "CastExpr" -> {
                value(e.child(0));
                if (e.type.is("BOOL", "CHAR")) emit("andi a0, a0, " + (e.type.is("BOOL") ? 1 : 255));
            }
            case "CallExpr" -> call(e.child(0), e.last());
            case "PfxExpr" -> {
                if (e.name.equals("PTR")) {
                    address(e.last());
                } else {
                    value(e.last());
                    emit("li a1, 0");
                    operate(e.name.equals("NOT") ? "EQU" : e.name);
                }
            }
            default -> {
                address(e);
                if (e.definition == null || !e.definition.is("FunDefn")) emit((e.type.size() == 1 ? "lbu" : "ld") + " a0, 0(a0)");
            }
        }
    }

    private void call(Node callee, Node arguments) {
        int size = 8 * (arguments.children.size() + 1), offset = 0;
        emit("addi sp, sp, " + -size);
        for (Node argument : arguments.children) {
            value(argument);
            emit("sd a0, " + (offset += 8) + "(sp)");
        }
        frameAt(callee.definition != null && callee.definition.is("DefFunDefn") ? callee.definition.layout.get("depth") : depth);
        emit("sd a0, 0(sp)");
        value(callee);
        emit("jalr a0", "addi sp, sp, " + size);
    }

    private void constant(Node e) {
        if (e.isString()) {
            data.append(label(e) + ": .byte");
            for (char c : (Lexer.unquote(e.name) + "\0").toCharArray()) data.append(" " + (int) c);
            data.append("\n");
            emit("la a0, " + label(e));
        } else if (e.type == Type.INT) {
            emit("li a0, " + new BigInteger(e.name).longValue());
        } else {
            emit("li a0, " + (e.type == Type.CHAR ? (int) Lexer.unquote(e.name).charAt(0) : e.name.equals("true") ? 1 : 0));
        }
    }

    /** Applies an operator to a1 and a0. */
    private void operate(String operator) {
        switch (operator) {
            case "MOD" -> emit("rem a0, a1, a0");
            case "EQU", "NEQ" -> emit("sub a0, a1, a0", "snez a0, a0");
            case "LTH", "GEQ" -> emit("slt a0, a1, a0");
            case "GTH", "LEQ" -> emit("slt a0, a0, a1");
            default -> emit(operator.toLowerCase(java.util.Locale.ROOT) + " a0, a1, a0");
        }
        if (operator.matches("EQU|GEQ|LEQ")) emit("xori a0, a0, 1");
    }
}
