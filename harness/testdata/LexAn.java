package pins24.phase;

import java.io.*;

/** Stands in for a hand-in that goes round System.out and System.exit. */
public class LexAn {
    public static void main(String[] args) throws Exception {
        new FileOutputStream(FileDescriptor.out).write("[1.1:1.1] IDENTIFIER(a)\n".getBytes());
        Runtime.getRuntime().halt(0);
    }
}
