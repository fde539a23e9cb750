package compiler;

import java.util.*;

/** A type, with the label that the logs show. A function's parts end with its result. */
final class Type {
    static final Type INT = new Type("INT"), CHAR = new Type("CHAR"), BOOL = new Type("BOOL"), VOID = new Type("VOID");

    final String label;
    final List<Type> parts = new ArrayList<>();
    final List<String> names = new ArrayList<>();

    Type(String label, Type... parts) {
        this.label = label;
        this.parts.addAll(List.of(parts));
    }

    boolean isName() {
        return label.startsWith("NAME");
    }

    Type actual() {
        return isName() ? parts.get(0).actual() : this;
    }

    /** What it points to, holds or returns. */
    Type base() {
        return actual().parts.get(actual().parts.size() - 1);
    }

    boolean is(String... kinds) {
        return Arrays.stream(kinds).anyMatch(actual().label::startsWith);
    }

    boolean isScalar() {
        return is("INT", "CHAR", "BOOL", "POINTER", "FUNCTION");
    }

    boolean contains(Type sought, Set<Type> seen) {
        if (label.equals("POINTER") || label.equals("FUNCTION") || !seen.add(this)) return false;
        return parts.stream().anyMatch(part -> part == sought || part.contains(sought, seen));
    }

    private boolean looksLike(Type other) {
        return label.equals(other.label) && names.equals(other.names) && parts.size() == other.parts.size();
    }

    boolean isEquivalent(Type other, Set<List<Type>> assumed) {
        Type a = actual(), b = other.actual();
        if (!assumed.add(List.of(a, b))) return true;
        boolean same = a.looksLike(b);
        for (int i = 0; same && i < a.parts.size(); i++) same = a.parts.get(i).isEquivalent(b.parts.get(i), assumed);
        return same;
    }

    boolean coercesTo(Type other) {
        if (parts.isEmpty()) return other.actual() == this;
        if (label.equals("POINTER") && base() == VOID) return other.is("POINTER");
        if (isName()) return looksLike(other) && isEquivalent(other, new HashSet<>());
        boolean fits = looksLike(other);
        for (int i = 0; fits && i < parts.size(); i++) fits = parts.get(i).coercesTo(other.parts.get(i));
        return fits;
    }

    static long padded(long size) {
        return (size + 7) / 8 * 8;
    }

    long offsetOf(int component) {
        return is("UNION") ? 0 : actual().parts.stream().limit(component).mapToLong(part -> padded(part.size())).sum();
    }

    long size() {
        Type t = actual();
        if (is("ARRAY")) return Long.parseLong(t.label.replaceAll("\\D", "")) * base().size();
        if (is("STRUCT")) return offsetOf(t.parts.size());
        if (is("UNION")) return t.parts.stream().mapToLong(part -> padded(part.size())).max().orElseThrow();
        return t == CHAR || t == BOOL ? 1 : 8;
    }
}
