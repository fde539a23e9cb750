package compiler;

import java.math.BigInteger;
import java.nio.*;
import java.util.*;

/**
 * Runs the tree, with its frames, globals and heap in one memory. Where the language leaves a choice,
 * it makes another than the reference, so a scored case that depends on one fails here.
 */
final class Interpreter {
    private static final class Exit extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final ByteBuffer memory = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
    private final Map<Node, Long> statics = new HashMap<>();
    private final List<Node> functions = new ArrayList<>();
    private long heap = 8, sp = memory.capacity(), fp, depth, result;

    long run(Node program) {
        Node main = program.children.stream().filter(d -> d.name.equals("main")).findFirst().orElseThrow();
        Arrays.fill(memory.array(), (byte) 0x5A);
        try {
            return call(main, new long[0]);
        } catch (Exit exit) {
            return result;
        }
    }

    private long allocate(long size) {
        heap += Type.padded(size);
        return heap - Type.padded(size);
    }

    private long load(long address, long size) {
        return size == 1 ? memory.get((int) address) & 0xFF : memory.getLong((int) address);
    }

    private void store(long address, long size, long value) {
        if (size == 1) memory.put((int) address, (byte) value);
        else memory.putLong((int) address, value);
    }

    private long frameAt(long wanted) {
        long frame = fp;
        for (long d = depth; d > wanted; d--) frame = load(frame, 8);
        return frame;
    }

    private long call(Node function, long[] arguments) {
        if (function.is("ExtFunDefn")) return library(function.name, arguments);
        long oldSP = sp, oldFP = fp, oldDepth = depth, link = frameAt(function.layout.get("depth"));
        fp = sp - 8 * (arguments.length + 1);
        sp = fp - function.layout.get("size");
        depth = function.layout.get("depth") + 1;
        store(fp, 8, link);
        for (int i = 0; i < arguments.length; i++) store(fp + 8 * (i + 1), 8, arguments[i]);
        if (!returns(function.child(1))) result = -1;
        sp = oldSP;
        fp = oldFP;
        depth = oldDepth;
        return result;
    }

    /** Runs a statement or a list of them, and tells whether it left the function. */
    private boolean returns(Node s) {
        switch (s.label) {
            case "ExprStmt" -> value(s.last());
            case "AssignStmt" -> store(address(s.child(0)), s.child(0).type.size(), value(s.last()));
            case "ReturnStmt" -> {
                result = value(s.last());
                return true;
            }
            case "LetStmt" -> {
                return returns(s.last());
            }
            case "IfThenStmt", "IfThenElseStmt" -> {
                return value(s.child(0)) != 0 ? returns(s.child(1)) : s.is("ElseStmt") && returns(s.last());
            }
            case "WhileStmt" -> {
                while (value(s.child(0)) != 0) if (returns(s.last())) return true;
            }
            default -> {
                for (Node each : s.children) if (returns(each)) return true;
            }
        }
        return false;
    }

    private long address(Node e) {
        switch (e.label) {
            case "CastExpr":
                return address(e.child(0));
            case "SfxExpr":
                return value(e.child(0));
            case "ArrExpr":
                return address(e.child(0)) + value(e.last()) * e.type.size();
            case "CompExpr":
                Type record = e.child(0).type.actual();
                return address(e.child(0)) + record.offsetOf(record.names.indexOf(e.name.substring(1)));
            default:
                Map<String, Long> place = e.definition.layout;
                if (place.containsKey("depth")) return frameAt(place.get("depth")) + place.get("offset");
                return statics.computeIfAbsent(e.definition, global -> allocate(place.get("size")));
        }
    }

    private long value(Node e) {
        return switch (e.label) {
            case "AtomExpr" -> statics.computeIfAbsent(e, this::constant);
            case "SizeExpr" -> e.last().type.size();
            case "BinExpr" -> binary(e.name, value(e.child(0)), value(e.last()));
            case "CastExpr" -> e.type == Type.BOOL || e.type == Type.CHAR ? value(e.child(0)) % (e.type == Type.BOOL ? 2 : 256) : value(e.child(0));
            case "CallExpr" -> {
                long[] arguments = e.last().children.stream().mapToLong(this::value).toArray();
                yield call(functions.get((int) value(e.child(0)) - 1), arguments);
            }
            case "PfxExpr" -> e.name.equals("PTR") ? address(e.last()) : binary(e.name.equals("NOT") ? "EQU" : e.name, 0, value(e.last()));
            default -> {
                if (e.definition == null || !e.definition.is("FunDefn")) yield load(address(e), e.type.size());
                if (!functions.contains(e.definition)) functions.add(e.definition);
                yield functions.indexOf(e.definition) + 1;
            }
        };
    }

    private long constant(Node e) {
        if (e.type == Type.INT) return new BigInteger(e.name).longValue();
        if (e.type == Type.CHAR) return Lexer.unquote(e.name).charAt(0);
        if (!e.isString()) return e.name.equals("true") ? 1 : 0;
        long start = allocate(e.layout.get("size")), at = start;
        for (char c : (Lexer.unquote(e.name) + "\0").toCharArray()) store(at++, 1, c);
        return start;
    }

    private static long binary(String operator, long a, long b) {
        return switch (operator) {
            case "ADD" -> Math.addExact(a, b);
            case "SUB" -> Math.subtractExact(a, b);
            case "MUL" -> Math.multiplyExact(a, b);
            case "DIV" -> Math.floorDiv(a, b);
            case "MOD" -> Math.floorMod(a, b);
            default -> switch (operator) {
                case "AND" -> a != 0 && b != 0;
                case "OR" -> a != 0 || b != 0;
                case "EQU" -> a == b;
                case "NEQ" -> a != b;
                case "LTH" -> a < b;
                case "GTH" -> a > b;
                case "LEQ" -> a <= b;
                default -> a >= b;
            } ? 1 : 0;
        };
    }

    private long library(String name, long[] arguments) {
        long first = arguments.length > 0 ? arguments[0] : 0, answer = 0;
        switch (name) {
            case "putint" -> System.out.print(first);
            case "putchar" -> System.out.write((int) first);
            case "puts" -> {
                while (load(first, 1) != 0) System.out.write((int) load(first++, 1));
            }
            case "getchar" -> answer = read();
            case "getint" -> answer = readNumber();
            case "gets" -> {
                for (int c = 0; c != '\n' && answer < arguments[1] - 1 && (c = read()) >= 0; ) store(first + answer++, 1, c);
                store(first + answer, 1, 0);
            }
            case "new", "malloc" -> answer = allocate(first);
            case "del", "free" -> { }
            case "exit" -> {
                result = first;
                throw new Exit();
            }
            default -> throw new Report(null, "No such library function: " + name);
        }
        return answer;
    }

    private static int read() {
        try {
            return System.in.read();
        } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }

    private static long readNumber() {
        int c = read();
        while (Character.isWhitespace(c)) c = read();
        long sign = c == '-' ? -1 : 1, number = 0;
        if (c == '-' || c == '+') c = read();
        for (; Character.isDigit(c); c = read()) number = 10 * number + c - '0';
        return sign * number;
    }
}
