package pinsgrade;

import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;

/**
 * Runs a hand-in's main methods one after another in one JVM, each as if in a JVM of its own:
 * with a fresh class loader, and so fresh statics, and fresh standard streams. Where it cannot
 * promise that, it says so, and the grader starts a JVM for that call.
 *
 * <p>Arguments: the output limit, the folder of classes, then the jars. Requests come on standard
 * input and replies go to standard output; warm.go describes both.
 */
public final class Warm {
    private static final int MAGIC = 0x7761726d;
    private static final int ENDED = 0, FLOODED = 1, NEEDS_COLD = 2;
    private static final long STACK_SIZE = 8 << 20, UNWINDING_MILLIS = 100;

    /** Names that let a class reach past its loader and streams, to what outlives the call. */
    private static final Set<String> ESCAPES = new HashSet<>(Arrays.asList(
            "java/lang/Runtime", "java/io/FileDescriptor", "java/io/Console", "java/lang/IO",
            "java/lang/ProcessBuilder", "java/lang/reflect/Method", "java/util/logging/Logger",
            "setProperty", "setDefault", "setDefaultUncaughtExceptionHandler", "getSystemClassLoader",
            "/dev/stdin", "/dev/stdout", "/dev/stderr"));

    /**
     * The one library that is loaded once for all calls. Its statics are constants; a grammar's
     * caches are statics of the generated classes, which are the hand-in's.
     */
    private static final String SHARED_LIBRARY = "org.antlr.";

    private static final Map<String, byte[]> patched = new HashMap<>();
    private static int outputLimit;
    private static File classes;
    private static URLClassLoader libraries;
    private static volatile Call current;

    public static void main(String[] args) throws Exception {
        outputLimit = Integer.parseInt(args[0]);
        classes = new File(args[1]);
        URL[] jars = new URL[args.length - 2];
        for (int i = 0; i < jars.length; i++) jars[i] = new File(args[i + 2]).toURI().toURL();
        libraries = new URLClassLoader(jars, ClassLoader.getSystemClassLoader().getParent());

        DataInputStream requests = new DataInputStream(System.in);
        DataOutputStream replies = new DataOutputStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
        while (true) {
            current = new Call(requests);
            current.perform(replies);
        }
    }

    /** Takes the place of System.exit in the hand-in's classes. */
    public static void exit(int status) {
        throw current.end(ENDED, status);
    }

    /** Unwinds a call that has ended. Whatever it still prints is dropped. */
    private static final class Ended extends Error {
        Ended() {
            super(null, null, false, false);
        }
    }

    private static final class Call implements Runnable {
        private final String className;
        private final byte[] stdin;
        private final String[] args;
        private final Stream stdout = new Stream(), stderr = new Stream();
        private volatile boolean ended, spent;
        private int kind, status;

        Call(DataInputStream in) throws IOException {
            className = in.readUTF();
            args = new String[in.readInt()];
            for (int i = 0; i < args.length; i++) args[i] = in.readUTF();
            stdin = new byte[in.readInt()];
            in.readFully(stdin);
        }

        void perform(DataOutputStream reply) throws IOException, InterruptedException {
            System.setIn(new ByteArrayInputStream(stdin));
            System.setOut(new PrintStream(stdout, false, "UTF-8"));
            System.setErr(new PrintStream(stderr, false, "UTF-8"));
            Thread thread = new Thread(null, this, "main", STACK_SIZE);
            thread.start();
            while (thread.isAlive() && !ended) thread.join(UNWINDING_MILLIS);
            thread.join(UNWINDING_MILLIS);
            if (Thread.activeCount() > 1) {
                spent = true;
                if (!thread.isAlive()) kind = NEEDS_COLD; // a JVM would wait for the other threads
            }

            reply.writeInt(MAGIC);
            reply.writeByte(kind);
            reply.writeBoolean(spent);
            reply.writeInt(status);
            reply.writeInt(stdout.bytes.size());
            reply.writeInt(stderr.bytes.size());
            stdout.bytes.writeTo(reply);
            stderr.bytes.writeTo(reply);
            reply.flush();
        }

        @Override
        public void run() {
            try {
                ClassLoader loader = new Loader();
                Thread.currentThread().setContextClassLoader(loader);
                Method main = mainOf(Class.forName(className, false, loader));
                main.setAccessible(true);
                main.invoke(null, (Object) args);
                end(ENDED, 0);
            } catch (InvocationTargetException thrown) {
                crash(thrown.getCause());
            } catch (Throwable other) { // how the launcher words these is its own affair
                end(NEEDS_COLD, 0);
            }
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
            spent = uncaught instanceof OutOfMemoryError;
            System.err.print("Exception in thread \"main\" ");
            uncaught.printStackTrace();
            end(ENDED, 1);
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

    private static final class Loader extends URLClassLoader {
        Loader() throws MalformedURLException {
            super(new URL[] {classes.toURI().toURL()}, libraries);
        }

        /** The hand-in's classes come before the jars', as on its class path. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.equals(Warm.class.getName())) return Warm.class;
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) return loaded;
            byte[] code = codeOf(name);
            return code == null ? libraries.loadClass(name) : defineClass(name, code, 0, code.length);
        }
    }

    private static synchronized byte[] codeOf(String name) throws ClassNotFoundException {
        if (!patched.containsKey(name)) {
            String path = name.replace('.', '/').concat(".class");
            File file = new File(classes, path);
            URL inJar = name.startsWith(SHARED_LIBRARY) || isPlatform(path) ? null : libraries.findResource(path);
            try (InputStream in = file.isFile() ? new FileInputStream(file) : inJar == null ? null : inJar.openStream()) {
                patched.put(name, in == null ? null : redirectExit(in.readAllBytes()));
            } catch (IOException e) {
                throw current.end(NEEDS_COLD, 0);
            }
        }
        return patched.get(name);
    }

    /** A jar's copy of one of the platform's classes is never used. */
    private static boolean isPlatform(String path) {
        return libraries.getURLs().length > 0 && libraries.getParent().getResource(path) != null;
    }

    /**
     * Points a class's references to System.exit at Warm.exit. Both have one signature, so it is
     * enough to change the constant pool, and no instruction moves.
     */
    private static byte[] redirectExit(byte[] code) throws IOException {
        final int utf8 = 1, longValue = 5, doubleValue = 6, classInfo = 7, methodRef = 10;
        final int[] sizeByTag = {0, 3, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3};
        int count = u2(code, 8), end = 10;
        int[] offsets = new int[count];
        String[] texts = new String[count];
        for (int i = 1; i < count; i++) {
            int tag = code[offsets[i] = end];
            if (tag == utf8) {
                texts[i] = new String(code, end + 3, u2(code, end + 1), StandardCharsets.ISO_8859_1);
                if (ESCAPES.contains(texts[i])) throw new IOException(texts[i]);
                end += texts[i].length();
            }
            end += sizeByTag[tag];
            if (tag == longValue || tag == doubleValue) i++;
        }

        for (int at : offsets) {
            if (code[at] == methodRef
                    && texts[u2(code, offsets[u2(code, at + 1)] + 1)].equals("java/lang/System")
                    && texts[u2(code, offsets[u2(code, at + 3)] + 1)].equals("exit")) {
                code[at + 1] = (byte) (count + 1 >> 8);
                code[at + 2] = (byte) (count + 1);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(code, 0, 8);
        out.writeShort(count + 2);
        out.write(code, 10, end - 10);
        out.writeByte(utf8);
        out.writeUTF("pinsgrade/Warm");
        out.writeByte(classInfo);
        out.writeShort(count);
        out.write(code, end, code.length - end);
        return bytes.toByteArray();
    }

    private static int u2(byte[] code, int at) {
        return (code[at] & 0xFF) << 8 | code[at + 1] & 0xFF;
    }
}
