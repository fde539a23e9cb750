package pins24.common;

import java.util.List;

/** The language of the stack machine, or pushdown machine. */
public final class PDM {
    private PDM() {
    }

    public enum Op {
        PUSH, NAME, REGN_PC, REGN_FP, REGN_SP, LOAD, SAVE, POPN, UJMP, CJMP, CALL, RETN, INIT,
        OPER_NOT, OPER_NEG, OPER_OR, OPER_AND, OPER_EQU, OPER_NEQ, OPER_GTH, OPER_LTH, OPER_GEQ, OPER_LEQ,
        OPER_ADD, OPER_SUB, OPER_MUL, OPER_DIV, OPER_MOD,
        LABEL, SIZE, DATA
    }

    /** An instruction or a pseudo-instruction, with a number, a label or no operand. */
    public record Instr(Op op, int number, String label) {
        public int size() {
            return switch (op) {
                case PUSH, NAME -> 5;
                case LABEL -> 0;
                case SIZE -> number;
                case DATA -> 4;
                default -> 1;
            };
        }

        @Override
        public String toString() {
            return switch (op) {
                case PUSH, SIZE, DATA -> op + " " + number;
                case NAME, LABEL -> op + " " + label;
                default -> op.name().replace('_', '.');
            };
        }
    }

    /** A whole program. Its code starts at address 0, and its data follows directly. */
    public record Listing(List<Instr> code, List<Instr> data) {
    }

    /** The system functions, in the order of their addresses: -1, -2 and so on. */
    public enum SystemFunction {
        EXIT("exit", 1), GETINT("getint", 0), PUTINT("putint", 1), GETSTR("getstr", 1), PUTSTR("putstr", 1),
        NEW("new", 1), DEL("del", 1);

        public final String label;
        public final int parameters;

        SystemFunction(String label, int parameters) {
            this.label = label;
            this.parameters = parameters;
        }

        public int address() {
            return -1 - ordinal();
        }

        /** Returns the system function of that name, or null. */
        public static SystemFunction named(String name) {
            for (SystemFunction function : values()) {
                if (function.label.equals(name)) {
                    return function;
                }
            }
            return null;
        }
    }
}
