package compiler;

/** A fault of the program being compiled. */
final class Report extends RuntimeException {
    private static final long serialVersionUID = 1;

    Report(String location, String message) {
        super(":-( " + (location == null ? "" : "[" + location + "] ") + message);
    }

    static void unless(boolean holds, Node at, String message) {
        if (!holds) throw new Report(at.location, message);
    }
}
