package pins24.common;

/** What every phase prints around its dump: the banner, the closing line or a rejection. */
public final class Report {
    private Report() {
    }

    /** A fault in the program being compiled. The first one ends the compilation. */
    public static final class Error extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Error(String message) {
            super(message);
        }

        public Error(Span span, String message) {
            super("[" + span + "] " + message);
        }
    }

    public static void banner(String phase) {
        System.out.println("This is PINS'24 compiler (" + phase + "):");
    }

    public static String sourceFile(String[] args) {
        if (args.length == 0) {
            throw new Error("No source file is named on the command line.");
        }
        return args[0];
    }

    public static void done() {
        System.out.println(":-) Done.");
    }

    public static void reject(Throwable error) {
        String message = error instanceof StackOverflowError ? "The program is nested too deeply." : error.getMessage();
        System.err.println(":-( " + message);
        System.exit(1);
    }
}
