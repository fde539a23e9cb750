package compiler;

import java.util.*;

final class Names {
    private final Deque<Map<String, Node>> scopes = new ArrayDeque<>();

    private static Map<String, Node> distinct(Node definitions) {
        Map<String, Node> names = new HashMap<>();
        for (Node definition : definitions.children) {
            Report.unless(names.put(definition.name, definition) == null, definition, "Name is already defined.");
        }
        return names;
    }

    private void within(Node definitions, List<Node> nodes) {
        scopes.push(distinct(definitions));
        nodes.forEach(this::visit);
        scopes.pop();
    }

    void visit(Node n) {
        switch (n.label) {
            case "LetStmt" -> within(n.child(0), n.children);
            case "DefFunDefn", "ExtFunDefn" -> {
                visit(n.child(0));
                visit(n.last());
                within(n.child(0), n.children.subList(1, n.children.size() - 1));
            }
            case "NameType", "NameExpr" -> {
                n.definition = scopes.stream().map(scope -> scope.get(n.name)).filter(Objects::nonNull).findFirst().orElse(null);
                Report.unless(n.definition != null, n, "Name is not defined.");
                Report.unless(n.is("Type") == n.definition.is("TypDefn"), n, "Name is of the wrong kind.");
            }
            default -> {
                if (n.is("<CompDefn>")) distinct(n);
                if (scopes.isEmpty()) within(n, n.children);
                else n.children.forEach(this::visit);
            }
        }
    }
}
