import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;

/** Ways to keep state in statics. Each main gets the number of the call, and prints what it finds. */
class Statics {
    /** Ends a call, with a last line that tells one class loader from another. */
    static void show(Object found) {
        System.out.println(found);
        System.out.print(System.identityHashCode(Statics.class));
    }
}

class Counter {
    static int plain, preset = 5;
    static final AtomicInteger atomic = new AtomicInteger(7);

    public static void main(String[] args) {
        Statics.show(++plain + " " + ++preset + " " + atomic.incrementAndGet());
    }
}

class Tables {
    static final Map<String, List<String>> scopes = new HashMap<>(Map.of("a", new ArrayList<>(List.of("x"))));
    static final Deque<String> stack = new ArrayDeque<>();
    static final int[][] grid = {{1, 2}};
    static final Set<Integer> numbers = new HashSet<>();

    public static void main(String[] args) {
        scopes.get("a").add(args[0]);
        stack.push("top");
        numbers.addAll(List.of(1, 16)); // 16 comes first only in a table that has not grown
        String found = scopes.get("a").size() + " " + stack + " " + ++grid[0][1] + " " + numbers;
        for (int i = 0; i < 100; i++) numbers.add(i);
        Statics.show(found);
    }
}

class Constants {
    enum Kind {
        NAME;
        int uses;
    }

    enum Sign { PLUS, MINUS }

    static final Map<String, Sign> signs = Map.of("-", Sign.MINUS);
    static final IntSupplier labels = new IntSupplier() {
        int next;
        public int getAsInt() { return next++; }
    };

    public static void main(String[] args) {
        int sign = switch (signs.get("-")) { case PLUS -> 1; case MINUS -> -1; };
        Statics.show(Kind.NAME.uses++ + " " + labels.getAsInt() + " " + sign);
    }
}

class Singleton {
    static Singleton instance;
    int labels;

    public static void main(String[] args) {
        if (instance == null) instance = new Singleton();
        Statics.show(instance.labels++);
    }
}

class ReadsLate {
    static String option = "unset";

    static class Copy {
        static final String value = option;
    }

    public static void main(String[] args) {
        option = args[0];
        Statics.show(Copy.value);
    }
}

class Registers {
    static final List<String> known = new ArrayList<>();

    static class Plugin {
        static { known.add("plugin"); }
    }

    public static void main(String[] args) {
        int before = known.size();
        new Plugin();
        Statics.show(before + " " + known);
    }
}

class Cycle {
    static class A { static final Integer a = B.b == null ? 1 : 2; }
    static class B { static final Integer b = A.a == null ? 1 : 2; }

    public static void main(String[] args) {
        Statics.show(args[0].equals("1") ? A.a : B.b);
    }
}

class Greets {
    static {
        try { System.out.print("hello "); } catch (Throwable ignored) { }
    }

    public static void main(String[] args) { Statics.show("again"); }
}

class Streams {
    static final Scanner in = new Scanner(System.in);
    static final PrintStream out = System.out;

    public static void main(String[] args) {
        out.print(in.next());
        Statics.show("");
    }
}

class Builder {
    static final StringBuilder listing = new StringBuilder();

    public static void main(String[] args) { Statics.show(listing.append(args[0])); }
}

class Large {
    static final int[] memory = new int[1 << 20];

    public static void main(String[] args) { Statics.show(++memory[memory.length - 1]); }
}

class Fails {
    static class Broken {
        static int value = Integer.parseInt("none");
    }

    public static void main(String[] args) {
        try { Broken.value++; } catch (Error e) { Statics.show(e.getClass().getSimpleName()); }
    }
}
