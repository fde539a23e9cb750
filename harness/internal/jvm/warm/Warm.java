package pinsgrade;

import java.io.*;
import java.lang.reflect.*;
import java.util.Arrays;

/**
 * Runs a hand-in's main methods one after another in one JVM, each as if in a JVM of its own:
 * with fresh statics and fresh standard streams. Where it cannot promise that, it says so, and
 * the grader starts a JVM for that call.
 *
 * <p>Arguments: whether to try a Kept loader, the folder of classes, then the jars.
 * Requests come on standard input and replies go to standard output; warm.go describes both.
 */
public final class Warm {
    private static final int MAGIC = 0x7761726d;
    private static final int ENDED = 0, FLOODED = 1, NEEDS_COLD = 2;
    private static final long UNWINDING_MILLIS = 100;

    private static final DataOutputStream replies = new DataOutputStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
    private static volatile Call current;

    public static void main(String[] args) throws Exception {
        Loader.use(new File(args[1]), Arrays.copyOfRange(args, 2, args.length));
        Kept kept = Boolean.parseBoolean(args[0]) ? new Kept() : null;

        DataInputStream requests = new DataInputStream(System.in);
        new Watch().start();
        replies.writeInt(MAGIC);
        replies.flush();
        while (true) {
            Loader loader = kept == null ? null : kept.rewind();
            if (loader == null) kept = null;
            current = new Call(requests, loader == null ? new Loader() : loader);
            current.perform();
        }
    }

    /** Takes the place of System.exit in the hand-in's classes. */
    public static void exit(int status) {
        throw current.end(ENDED, status);
    }

    /** Gives up the call, if one is under way. */
    static Error needCold() {
        return current == null ? new Ended() : current.end(NEEDS_COLD, 0);
    }

    /** Unwinds a call that has ended. Whatever it still prints is dropped. */
    private static final class Ended extends Error {
        Ended() {
            super(null, null, false, false);
        }
    }

    /** Replies for a call that has ended but does not unwind, as when it catches every error. */
    private static final class Watch extends Thread {
        Watch() {
            super(currentThread().getThreadGroup().getParent(), "watch"); // not among a call's threads
            setDaemon(true);
        }

        @Override
        public void run() {
            while (true) {
                try {
                    Call call = current;
                    boolean ended = call != null && call.ended;
                    sleep(UNWINDING_MILLIS);
                    if (ended) call.reply(call.kind, true);
                } catch (OutOfMemoryError theirs) {
                    // The call has filled the heap, and will meet the error itself.
                } catch (IOException | InterruptedException e) {
                    Runtime.getRuntime().halt(1);
                }
            }
        }
    }

    /** Runs on the JVM's own main thread: starting one would take as long as a usual call. */
    private static final class Call {
        private final Loader loader;
        private final String className;
        private final byte[] stdin;
        private final String[] args;
        private final int outputLimit;
        private final Stream stdout = new Stream(), stderr = new Stream();
        private volatile boolean ended;
        private boolean exhausted, replied;
        private int kind, status;

        Call(DataInputStream in, Loader loader) throws IOException {
            this.loader = loader;
            className = in.readUTF();
            args = new String[in.readInt()];
            for (int i = 0; i < args.length; i++) args[i] = in.readUTF();
            stdin = new byte[in.readInt()];
            in.readFully(stdin);
            outputLimit = in.readInt();
        }

        void perform() throws IOException {
            System.setIn(new ByteArrayInputStream(stdin));
            System.setOut(new PrintStream(stdout, false, "UTF-8"));
            System.setErr(new PrintStream(stderr, false, "UTF-8"));
            Thread.currentThread().setContextClassLoader(loader);
            try {
                Method main = mainOf(Class.forName(className, false, loader));
                main.setAccessible(true);
                main.invoke(null, (Object) args);
                end(ENDED, 0);
            } catch (InvocationTargetException thrown) {
                crash(thrown.getCause());
            } catch (Throwable other) { // how the launcher words these is its own affair
                end(NEEDS_COLD, 0);
            }
            boolean leftThreads = Thread.activeCount() > 1; // which a JVM would wait for
            reply(leftThreads ? NEEDS_COLD : kind, leftThreads || exhausted || Thread.interrupted());
        }

        /** The first reply counts. */
        synchronized void reply(int kind, boolean spent) throws IOException {
            if (replied) return;
            replied = true;
            replies.writeInt(MAGIC);
            replies.writeByte(kind);
            replies.writeBoolean(spent);
            replies.writeInt(status);
            replies.writeInt(stdout.bytes.size());
            replies.writeInt(stderr.bytes.size());
            stdout.bytes.writeTo(replies);
            stderr.bytes.writeTo(replies);
            replies.flush();
        }

        private Method mainOf(Class<?> type) throws NoSuchMethodException {
            boolean named = type.getSuperclass() != Object.class || type.getInterfaces().length > 0;
            for (Method method : type.getDeclaredMethods()) named |= method.getName().equals("main");
            if (!named) {
                System.err.println("Error: Main method not found in class ".concat(className));
                throw end(ENDED, 1);
            }
            Method main = type.getMethod("main", String[].class);
            if (!Modifier.isStatic(main.getModifiers())) throw new NoSuchMethodException();
            return main;
        }

        private void crash(Throwable uncaught) {
            if (ended) return;
            exhausted = uncaught instanceof OutOfMemoryError;
            try {
                System.err.print("Exception in thread \"main\" ");
                uncaught.printStackTrace();
                end(ENDED, 1);
            } catch (Ended flooded) {
                // The trace was too long.
            }
        }

        /** The first end counts. */
        synchronized Ended end(int kind, int status) {
            if (!ended) {
                this.kind = kind;
                this.status = status;
                ended = true;
            }
            return new Ended();
        }

        private final class Stream extends OutputStream {
            final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 12);

            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] data, int from, int length) {
                if (ended) return;
                if (length > outputLimit - bytes.size()) throw end(FLOODED, 0);
                bytes.write(data, from, length);
            }
        }
    }
}
