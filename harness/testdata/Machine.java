package pins24.phase;

import java.io.*;
import java.nio.file.*;
import java.util.*;

/** Stands in for a hand-in. The program's last word says how it behaves. */
public class Machine {
    static int calls;
    static final List<long[]> hoard = new ArrayList<>();

    public static void main(String[] args) throws Exception {
        String[] words = new String(Files.readAllBytes(Paths.get(args[0]))).trim().split("\\s+");
        int code = ++calls;
        switch (words[words.length - 1]) {
            case "reads" -> code = new Scanner(System.in).nextInt();
            case "closes-streams" -> { System.in.close(); System.err.close(); }
            case "rejects" -> reject();
            case "catches-exit" -> { try { reject(); } catch (Throwable t) { System.err.println("Exception in thread \"main\" " + t); } }
            case "loops-on-exit" -> { while (true) try { reject(); } catch (Throwable t) { code++; } }
            case "exits-by-reference" -> { diagnose(); ((java.util.function.IntConsumer) System::exit).accept(1); }
            case "throws" -> throw new IllegalStateException("oops");
            case "recurses" -> main(args);
            case "hangs" -> { for (long i = 0; i < 1L << 36; i++) code += code / 3; }
            case "floods" -> { for (int i = 0; i < 1 << 22; i++) System.out.println("flood"); }
            case "bloats" -> { List<long[]> kept = new ArrayList<>(); while (kept.size() < 1024) kept.add(new long[1 << 17]); }
            case "hoards" -> { while (hoard.size() < 1024) hoard.add(new long[1 << 17]); }
            case "interrupts" -> Thread.currentThread().interrupt();
            case "sleeps" -> Thread.sleep(1);
            case "leaves-a-thread" -> { Late.start(); return; }
        }
        System.out.println("EXIT CODE: " + code);
    }

    static void diagnose() { System.err.println(":-( [[1.1:1.1]] no"); }

    static void reject() { diagnose(); System.exit(1); }

    static class Late {
        static void start() {
            new Thread(() -> {
                try { Thread.sleep(300); } catch (InterruptedException e) { return; }
                System.out.println("EXIT CODE: 1");
            }).start();
        }
    }
}
