package pins24.phase;

import pins24.common.AST.Node;
import pins24.common.Report;

/** Abstract syntax: prints the tree that the parser builds. */
public final class Abstr {
    static final String BOLD = "\033[1m", PLAIN = "\033[0m", RED = "\033[31m", BLACK = "\033[30m";

    private Abstr() {
    }

    /** Prints a tree, a node a line. Later phases extend it to show what they have found out. */
    static class Printer {
        private final StringBuilder out = new StringBuilder();

        String attributes(Node node) {
            return "";
        }

        final void print(Node root) {
            append(root, 0);
            System.out.print(out);
        }

        private void append(Node node, int level) {
            out.append("  ".repeat(level)).append(BOLD).append(node.title).append(PLAIN);
            if (node.span != null) {
                out.append(' ').append(node.span);
            }
            String attributes = attributes(node);
            if (!attributes.isEmpty()) {
                out.append(RED).append(attributes).append(BLACK);
            }
            out.append('\n');
            for (Node child : node.children) {
                append(child, level + 1);
            }
        }
    }

    public static void main(String[] args) {
        Report.banner("abstract syntax");
        try {
            new Printer().print(SynAn.parse(Report.sourceFile(args)));
            Report.done();
        } catch (Report.Error | StackOverflowError error) {
            Report.reject(error);
        }
    }
}
