package compiler;

import java.util.*;

/** A node of the tree, with the labels and children that the logs show. */
final class Node {
    private static int made;

    final int id = made++;
    final String label, name, location;
    final List<Node> children;

    Node definition;
    Type type;
    boolean constant, addressable;
    /** The attributes of its access or frame. */
    final Map<String, Long> layout = new TreeMap<>();

    Node(String label, String name, String location, List<Node> children) {
        this.label = label;
        this.name = name;
        this.location = location;
        this.children = children;
    }

    Node child(int index) {
        return children.get(index);
    }

    Node last() {
        return child(children.size() - 1);
    }

    boolean is(String ending) {
        return label.endsWith(ending);
    }

    boolean isString() {
        return is("AtomExpr") && name.startsWith("\"");
    }
}
