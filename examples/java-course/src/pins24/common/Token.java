package pins24.common;

/** A token, with its text as the source has it. */
public record Token(Span span, Kind kind, String text) {
    public enum Kind {
        EOF, INTCONST, CHARCONST, STRINGCONST, IDENTIFIER,
        FUN, VAR, IF, THEN, ELSE, WHILE, DO, LET, IN, END,
        ASSIGN, COMMA, AND, OR, NOT, EQU, NEQ, GTH, LTH, GEQ, LEQ, ADD, SUB, MUL, DIV, MOD, PTR, LPAREN, RPAREN
    }

    @Override
    public String toString() {
        return switch (kind) {
            case INTCONST, CHARCONST, STRINGCONST, IDENTIFIER -> span + " " + kind + "(" + text + ")";
            default -> span + " " + kind;
        };
    }
}
