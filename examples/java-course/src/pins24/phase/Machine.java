package pins24.phase;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PushbackInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import pins24.common.PDM.*;
import pins24.common.Report;

/** The stack machine: compiles a program and runs it. Memory holds code, data, heap and stack, in that order. */
public final class Machine {
    private static final int STACK_TOP = 65536;
    private static final int PAGE_SIZE = 65536;
    private static final int MAX_PAGES = 1024;

    /** Ends the run. Its message is the last line of the output. */
    private static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1;

        Halt(String line) {
            super(line);
        }
    }

    private final PushbackInputStream in = new PushbackInputStream(System.in);
    private final PrintStream out = new PrintStream(new BufferedOutputStream(System.out));
    private final Map<String, Integer> labels = new HashMap<>();
    /** The instruction that starts at each address of the code, or null. */
    private Instr[] code;
    /** Memory. A page comes into being when it is first written. */
    private final byte[][] pages = new byte[Integer.MAX_VALUE / PAGE_SIZE + 1][];
    private int pageCount;
    private int heapEnd;
    private int pc, sp, fp;

    private Machine() {
    }

    private void run(Listing listing) throws IOException {
        try {
            install(listing);
            sp = STACK_TOP;
            push(-1);
            fp = sp;
            push(-1);
            while (true) {
                step();
            }
        } catch (Halt halt) {
            out.println(halt.getMessage());
        } finally {
            out.flush();
        }
    }

    private void install(Listing listing) {
        for (SystemFunction function : SystemFunction.values()) {
            labels.put(function.label, function.address());
        }
        int codeSize = 0;
        for (Instr instr : listing.code()) {
            codeSize += instr.size();
        }
        code = new Instr[codeSize];
        place(listing.code(), 0);
        heapEnd = place(listing.data(), codeSize);
        if (heapEnd > STACK_TOP) {
            throw trap("memory_limit");
        }
    }

    /** Puts a segment at the address, and returns the address after it. */
    private int place(List<Instr> segment, int address) {
        for (Instr instr : segment) {
            switch (instr.op()) {
                case LABEL -> labels.put(instr.label(), address);
                case DATA -> save(address, instr.number());
                case SIZE -> { } // Memory starts as zeros.
                default -> code[address] = instr;
            }
            address += instr.size();
        }
        return address;
    }

    // Java evaluates arguments from left to right, so the first pop() of a call is the top of the stack.
    private void step() throws IOException {
        if (pc < 0 || pc >= code.length || code[pc] == null) {
            throw trap("bad_jump");
        }
        Instr instr = code[pc];
        pc += instr.size();
        switch (instr.op()) {
            case PUSH -> push(instr.number());
            case NAME -> push(labels.get(instr.label()));
            case REGN_PC -> push(pc - instr.size());
            case REGN_FP -> push(fp);
            case REGN_SP -> push(sp);
            case LOAD -> push(load(pop()));
            case SAVE -> save(pop(), pop());
            case POPN -> popBytes(pop());
            case UJMP -> pc = pop();
            case CJMP -> branch(pop(), pop(), pop());
            case CALL -> call(pop());
            case RETN -> leave(pop(), pop());
            case INIT -> initialise(pop(), pop());
            case OPER_NOT -> push(truth(pop() == 0));
            case OPER_NEG -> push(-pop());
            default -> {
                int right = pop();
                int left = pop();
                push(operate(instr.op(), left, right));
            }
        }
    }

    private static int operate(Op op, int left, int right) {
        return switch (op) {
            case OPER_OR -> truth(left != 0 || right != 0);
            case OPER_AND -> truth(left != 0 && right != 0);
            case OPER_EQU -> truth(left == right);
            case OPER_NEQ -> truth(left != right);
            case OPER_GTH -> truth(left > right);
            case OPER_LTH -> truth(left < right);
            case OPER_GEQ -> truth(left >= right);
            case OPER_LEQ -> truth(left <= right);
            case OPER_ADD -> left + right;
            case OPER_SUB -> left - right;
            case OPER_MUL -> left * right;
            case OPER_DIV -> left / divisor(right);
            case OPER_MOD -> left % divisor(right);
            default -> throw new IllegalArgumentException(op + " is not a binary operator");
        };
    }

    private static int truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static int divisor(int value) {
        if (value == 0) {
            throw trap("division_by_zero");
        }
        return value;
    }

    private void popBytes(int count) {
        if (count >= 0) {
            sp += count;
        } else {
            growStack(-(long) count);
            clear(sp, -count);
        }
    }

    private void branch(int ifFalse, int ifTrue, int cond) {
        pc = cond != 0 ? ifTrue : ifFalse;
    }

    private void call(int address) throws IOException {
        if (address < 0 && address >= SystemFunction.DEL.address()) {
            pop(); // The static link.
            push(system(SystemFunction.values()[-1 - address]));
            return;
        }
        push(fp);
        push(pc);
        fp = sp + 8;
        pc = address;
    }

    private void leave(int argumentBytes, int result) {
        pc = load(fp - 8);
        sp = fp + 4 + argumentBytes;
        fp = load(fp - 4);
        push(result);
    }

    private void initialise(int description, int address) {
        int group = description + 4;
        for (int groups = load(description); groups > 0; groups--) {
            int count = load(group);
            int length = load(group + 4);
            for (int i = 0; i < count * length; i++) {
                save(address, load(group + 8 + 4 * (i % length)));
                address += 4;
            }
            group += 8 + 4 * length;
        }
    }

    /** Pops the arguments of a system function, runs it and returns its result. */
    private int system(SystemFunction function) throws IOException {
        return switch (function) {
            case EXIT -> throw exit(pop());
            case GETINT -> getInt();
            case PUTINT -> putInt(pop());
            case GETSTR -> getString(pop());
            case PUTSTR -> putString(pop());
            case NEW -> allocate(pop());
            case DEL -> release(pop());
        };
    }

    /** As in the course, the SP shown leaves out the two words that the stack starts with. */
    private Halt exit(int exitCode) {
        return new Halt("EXIT CODE (SP=" + (sp + 8) + "): " + exitCode);
    }

    private int getInt() throws IOException {
        int c;
        do {
            c = requireInput();
        } while (Character.isWhitespace(c));
        StringBuilder text = new StringBuilder();
        do {
            text.append((char) c);
            c = in.read();
        } while (c >= '0' && c <= '9');
        if (c >= 0) {
            in.unread(c);
        }
        try {
            return Integer.parseInt(text.toString());
        } catch (NumberFormatException e) {
            throw trap("bad_input");
        }
    }

    private int putInt(int number) {
        out.print(number);
        return 1;
    }

    private int getString(int address) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = requireInput(); c >= 0 && c != '\n'; c = in.read()) {
            line.append((char) c);
        }
        int length = line.toString().endsWith("\r") ? line.length() - 1 : line.length();
        for (int i = 0; i < length; i++) {
            save(address + 4 * i, line.charAt(i));
        }
        save(address + 4 * length, 0);
        return 1;
    }

    private int putString(int address) {
        for (; load(address) != 0; address += 4) {
            out.write(load(address));
        }
        return 1;
    }

    private int requireInput() throws IOException {
        out.flush(); // A prompt must show before the wait.
        int c = in.read();
        if (c < 0) {
            throw trap("input_exhausted");
        }
        return c;
    }

    private int allocate(int bytes) {
        if (bytes < 0 || bytes > sp - heapEnd) {
            throw trap("memory_limit");
        }
        int block = heapEnd;
        heapEnd += bytes;
        clear(block, bytes);
        return block;
    }

    /** The heap only grows, so the block stays as it is. */
    private int release(int block) {
        return 1;
    }

    private void growStack(long bytes) {
        if (sp - bytes < heapEnd) {
            throw trap("stack_overflow");
        }
        sp -= (int) bytes;
    }

    private void push(int word) {
        growStack(4);
        save(sp, word);
    }

    private int pop() {
        sp += 4;
        return load(sp - 4);
    }

    private int load(int address) {
        int word = 0;
        for (int i = 0; i < 4; i++) {
            word |= loadByte(address + i) << 8 * i;
        }
        return word;
    }

    private void save(int address, int word) {
        for (int i = 0; i < 4; i++) {
            saveByte(address + i, word >> 8 * i);
        }
    }

    private void clear(int address, int bytes) {
        for (int i = 0; i < bytes; i++) {
            saveByte(address + i, 0);
        }
    }

    private int loadByte(int address) {
        byte[] page = pages[pageOf(address)];
        return page == null ? 0 : page[address % PAGE_SIZE] & 0xFF;
    }

    private void saveByte(int address, int value) {
        int page = pageOf(address);
        if (pages[page] == null) {
            if (++pageCount > MAX_PAGES) {
                throw trap("memory_limit");
            }
            pages[page] = new byte[PAGE_SIZE];
        }
        pages[page][address % PAGE_SIZE] = (byte) value;
    }

    private int pageOf(int address) {
        if (address < code.length) {
            throw trap("bad_address");
        }
        return address / PAGE_SIZE;
    }

    private static Halt trap(String kind) {
        return new Halt("TRAP: " + kind);
    }

    public static void main(String[] args) throws IOException {
        Report.banner("pushdown machine");
        try {
            Listing listing = CodeGen.generate(Memory.layOut(Report.sourceFile(args)));
            System.out.println();
            new Machine().run(listing);
            Report.done();
        } catch (Report.Error | StackOverflowError error) {
            Report.reject(error);
        }
    }
}
