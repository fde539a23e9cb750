package compiler;

import java.util.Map;

/** Lays out variables. Lets that follow each other share their room. */
final class Memory {
    private long depth, inUse, locals, arguments;

    void visit(Node n) {
        long before = inUse;
        switch (n.label) {
            case "DefFunDefn", "ExtFunDefn" -> {
                function(n);
                return;
            }
            case "LetStmt" -> n.child(0).children.stream().filter(d -> d.is("VarDefn")).forEach(this::local);
            case "VarDefn" -> n.layout.put("size", n.type.size());
            case "CallExpr" -> arguments = Math.max(arguments, 8 * n.last().children.size());
            case "StrType", "UniType" -> {
                int index = 0;
                for (Node part : n.child(0).children) part.layout.putAll(Map.of("offset", n.type.offsetOf(index++), "size", part.type.size()));
            }
            default -> {
                if (n.isString()) n.layout.put("size", Lexer.unquote(n.name).length() + 1L);
            }
        }
        n.children.forEach(this::visit);
        inUse = before;
    }

    private void local(Node variable) {
        inUse += Type.padded(variable.type.size());
        locals = Math.max(locals, inUse);
        variable.layout.putAll(Map.of("offset", -inUse, "depth", depth));
    }

    private void function(Node n) {
        Memory frame = new Memory();
        frame.depth = depth + 1;
        n.children.forEach(frame::visit);
        if (n.is("ExtFunDefn")) return;
        long offset = 0;
        for (Node parameter : n.child(0).children) {
            parameter.layout.putAll(Map.of("offset", offset += 8, "size", parameter.type.size(), "depth", frame.depth));
        }
        n.layout.putAll(Map.of("depth", depth, "locssize", frame.locals, "argssize", frame.arguments + 8, "size", frame.locals + frame.arguments + 24));
    }
}
