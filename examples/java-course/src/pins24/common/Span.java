package pins24.common;

/** A stretch of source text. Lines and columns count from 1, and both ends are inclusive. */
public record Span(int line, int column, int endLine, int endColumn) {
    /** The span of what stands nowhere in the source. */
    public static final Span NONE = new Span(0, 0, 0, 0);

    /** Returns the span from the start of this one to the end of the other. */
    public Span to(Span last) {
        return new Span(line, column, last.endLine, last.endColumn);
    }

    /** Tells whether the other span follows this one with nothing in between. */
    public boolean touches(Span next) {
        return endLine == next.line && endColumn + 1 == next.column;
    }

    @Override
    public String toString() {
        return "[" + line + "." + column + ":" + endLine + "." + endColumn + "]";
    }
}
