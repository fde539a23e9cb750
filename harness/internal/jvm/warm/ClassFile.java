package pinsgrade;

import java.io.*;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** One of the hand-in's classes, made ready for a JVM that it must not end. */
final class ClassFile {
    /** Names that let a class reach past its loader and streams, to what outlives the call. */
    private static final Set<String> ESCAPES = new HashSet<>(Arrays.asList(
            "java/lang/Runtime", "java/io/FileDescriptor", "java/io/Console", "java/lang/IO", "java/lang/ProcessBuilder",
            "java/lang/ThreadLocal", "java/lang/InheritableThreadLocal",
            "java/lang/reflect/Method", "java/util/logging/Logger", "setAccessible", "trySetAccessible",
            "setProperty", "setDefault", "setDefaultUncaughtExceptionHandler", "getSystemClassLoader",
            "/dev/stdin", "/dev/stdout", "/dev/stderr"));

    private static final int UTF8 = 1, LONG = 5, DOUBLE = 6, CLASS = 7, METHOD_REF = 10;
    private static final int[] SIZE_BY_TAG = {0, 3, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3};
    private static final int POOL_COUNT = 8, POOL_START = 10;

    /** The class, with its calls of System.exit redirected. */
    final byte[] patched;
    /** Whether it has a static initialiser or a static variable. */
    final boolean hasStatics;

    private final byte[] code;
    private final int[] offsets; // of the pool's entries
    private final String[] texts;
    private int poolEnd = POOL_START;

    /** @throws IOException if the class needs a JVM of its own */
    ClassFile(byte[] code) throws IOException {
        this.code = code;
        offsets = new int[u2(POOL_COUNT)];
        texts = new String[offsets.length];
        readPool();
        hasStatics = Arrays.asList(texts).contains("<clinit>") || hasStaticVariable();
        patched = redirectExit();
    }

    private void readPool() throws IOException {
        for (int i = 1; i < offsets.length; i++) {
            int tag = code[offsets[i] = poolEnd];
            if (tag == UTF8) {
                texts[i] = new String(code, poolEnd + 3, u2(poolEnd + 1), StandardCharsets.ISO_8859_1);
                if (ESCAPES.contains(texts[i])) throw new IOException(texts[i]);
                poolEnd += texts[i].length();
            }
            poolEnd += SIZE_BY_TAG[tag];
            if (tag == LONG || tag == DOUBLE) i++;
        }
    }

    private boolean hasStaticVariable() {
        int interfaces = poolEnd + 6, fields = interfaces + 2 + 2 * u2(interfaces), at = fields + 2;
        for (int left = u2(fields); left > 0; left--) {
            if ((u2(at) & (Modifier.STATIC | Modifier.FINAL)) == Modifier.STATIC) return true;
            int attributes = u2(at + 6);
            for (at += 8; attributes > 0; attributes--) at += 6 + (u2(at + 2) << 16 | u2(at + 4));
        }
        return false;
    }

    /**
     * Points references to System.exit at Warm.exit. Both have one signature, so it is enough to
     * change the constant pool, and no instruction moves.
     */
    private byte[] redirectExit() throws IOException {
        int warmName = offsets.length, warmClass = warmName + 1;
        for (int at : offsets) {
            if (code[at] == METHOD_REF && nameOf(u2(at + 1)).equals("java/lang/System") && nameOf(u2(at + 3)).equals("exit")) {
                code[at + 1] = (byte) (warmClass >> 8);
                code[at + 2] = (byte) warmClass;
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(code, 0, POOL_COUNT);
        out.writeShort(warmClass + 1);
        out.write(code, POOL_START, poolEnd - POOL_START);
        out.writeByte(UTF8);
        out.writeUTF("pinsgrade/Warm");
        out.writeByte(CLASS);
        out.writeShort(warmName);
        out.write(code, poolEnd, code.length - poolEnd);
        return bytes.toByteArray();
    }

    /** The name in an entry for a class, or for a name and type. */
    private String nameOf(int entry) {
        return texts[u2(offsets[entry] + 1)];
    }

    private int u2(int at) {
        return (code[at] & 0xFF) << 8 | code[at + 1] & 0xFF;
    }
}
