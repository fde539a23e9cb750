package pins24.phase;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

import pins24.common.AST.*;
import pins24.common.Report;
import pins24.common.Span;

/** Memory layout: gives each function its frame, each variable its place and each constant its words. */
public final class Memory {
    static final int WORD = 4;
    /** The bytes right below FP: the old FP and the return address. */
    static final int SAVED_REGISTERS = 2 * WORD;
    /** The most that all variables together may take, so that no size or address overflows. */
    private static final int MAX_BYTES = 1 << 30;
    private static final int SHOWN_WORDS = 10;

    private long totalBytes;

    private Memory() {
    }

    public static Group<Def> layOut(String file) {
        Group<Def> program = SemAn.analyse(file);
        new Memory().visit(program, null);
        return program;
    }

    /** Lays out the definitions under a node of the owner's body. The owner is null outside all functions. */
    private void visit(Node node, FunDef owner) {
        if (node instanceof FunDef fun) {
            function(fun, owner);
        } else if (node instanceof VarDef variable) {
            variable(variable, owner);
        } else {
            for (Node child : node.children) {
                visit(child, owner);
            }
        }
    }

    private void function(FunDef fun, FunDef owner) {
        fun.depth = owner == null ? 1 : owner.depth + 1;
        fun.parsSize = WORD; // The static link.
        for (ParDef par : fun.pars.items) {
            par.depth = fun.depth;
            par.offset = fun.parsSize;
            par.size = WORD;
            fun.parsSize += par.size;
        }
        fun.varsSize = SAVED_REGISTERS;
        visit(fun.stmts, fun);
    }

    private void variable(VarDef variable, FunDef owner) {
        variable.size = size(variable);
        if (owner != null) {
            owner.varsSize += variable.size;
            variable.offset = -owner.varsSize;
            variable.depth = owner.depth;
        }
    }

    private int size(VarDef variable) {
        int size = 0;
        for (Init init : variable.inits.items) {
            long bytes = (long) count(init) * words(init.value).size() * WORD;
            totalBytes += bytes;
            if (totalBytes > MAX_BYTES) {
                throw new Report.Error(init.span, "The variables take more than 1 GiB.");
            }
            size += (int) bytes;
        }
        return size;
    }

    static int count(Init init) {
        int count = number(init.count, false, init.span);
        if (count < 0) {
            throw new Report.Error(init.span, "A repeat count cannot be negative.");
        }
        return count;
    }

    /** Returns the words of a constant. A string has one for each character, and no terminator. */
    static List<Integer> words(AtomExpr atom) {
        if (atom.type == AtomExpr.Type.INTCONST) {
            return List.of(number(atom.text, atom.negated, atom.span));
        }
        return characters(atom.text.substring(1, atom.text.length() - 1));
    }

    /** Reads a decimal number. When negated, 2147483648 is in range: it wraps, and negation leaves it so. */
    private static int number(String text, boolean negated, Span span) {
        BigInteger value = new BigInteger(text, 10);
        if ((negated ? value.negate() : value).bitLength() > 31) {
            throw new Report.Error(span, "The constant " + text + " does not fit in 32 bits.");
        }
        return value.intValue();
    }

    private static List<Integer> characters(String text) {
        List<Integer> codes = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            int code = text.charAt(i);
            if (code == '\\') {
                char escaped = text.charAt(++i);
                code = switch (escaped) {
                    case 'n' -> '\n';
                    case '\\', '\'', '"' -> escaped;
                    default -> 16 * hexDigit(escaped) + hexDigit(text.charAt(++i));
                };
            }
            codes.add(code);
        }
        return codes;
    }

    private static int hexDigit(char digit) {
        return Character.digit(digit, 16);
    }

    static class Printer extends SemAn.Printer {
        @Override
        String attributes(Node node) {
            if (node instanceof FunDef fun) {
                return " depth=" + fun.depth + " parsSize=" + fun.parsSize + " varsSize=" + fun.varsSize;
            }
            if (node instanceof ParDef par) {
                return place(par);
            }
            if (node instanceof VarDef variable) {
                return place(variable) + " inits=" + firstWords(variable);
            }
            return super.attributes(node);
        }

        private static String place(Def def) {
            if (def.depth == 0) {
                return " size=" + def.size;
            }
            return " offset=" + def.offset + " size=" + def.size + " depth=" + def.depth;
        }

        private static String firstWords(VarDef variable) {
            List<String> shown = new ArrayList<>();
            for (Init init : variable.inits.items) {
                List<Integer> words = words(init.value);
                for (int i = 0; i < count(init) * words.size(); i++) {
                    if (shown.size() == SHOWN_WORDS) {
                        return String.join(",", shown) + "...";
                    }
                    shown.add(words.get(i % words.size()).toString());
                }
            }
            return String.join(",", shown);
        }
    }

    public static void main(String[] args) {
        Report.banner("memory");
        try {
            new Printer().print(layOut(Report.sourceFile(args)));
            Report.done();
        } catch (Report.Error | StackOverflowError error) {
            Report.reject(error);
        }
    }
}
