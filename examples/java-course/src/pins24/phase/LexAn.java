package pins24.phase;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

import pins24.common.Report;
import pins24.common.Span;
import pins24.common.Token;
import pins24.common.Token.Kind;

/** Lexical analysis: a source file in, tokens out, one at a time. */
public final class LexAn {
    private static final int END_OF_FILE = -1;
    private static final int TAB_WIDTH = 8;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    /** The file, a character for each byte, so that a comment may be in any encoding. */
    private final String source;
    private int index;
    private int line = 1;
    private int column = 1;

    public LexAn(String file) {
        try (InputStream in = new FileInputStream(file)) {
            source = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new Report.Error("Cannot read the source file '" + file + "'.");
        }
        index = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    }

    /** Returns the next token, or EOF once there is none. */
    public Token next() {
        skipSpaceAndComments();
        if (peek() == END_OF_FILE) {
            return new Token(Span.NONE, Kind.EOF, "");
        }
        int start = index;
        int startColumn = column;
        Kind kind = scan();
        return new Token(new Span(line, startColumn, line, column - 1), kind, source.substring(start, index));
    }

    private void skipSpaceAndComments() {
        while (isSpace(peek()) || peek() == '#') {
            if (take() == '#') {
                while (peek() != '\n' && peek() != END_OF_FILE) {
                    take();
                }
            }
        }
    }

    private Kind scan() {
        if (isDigit(peek())) {
            return number();
        }
        if (isLetter(peek())) {
            return word();
        }
        if (accept('\'')) {
            return charConstant();
        }
        if (accept('"')) {
            return stringConstant();
        }
        return symbol();
    }

    private Kind number() {
        while (isDigit(peek())) {
            take();
        }
        return Kind.INTCONST;
    }

    private Kind word() {
        int start = index;
        while (isLetter(peek()) || isDigit(peek())) {
            take();
        }
        return switch (source.substring(start, index)) {
            case "fun" -> Kind.FUN;
            case "var" -> Kind.VAR;
            case "if" -> Kind.IF;
            case "then" -> Kind.THEN;
            case "else" -> Kind.ELSE;
            case "while" -> Kind.WHILE;
            case "do" -> Kind.DO;
            case "let" -> Kind.LET;
            case "in" -> Kind.IN;
            case "end" -> Kind.END;
            default -> Kind.IDENTIFIER;
        };
    }

    private Kind charConstant() {
        character('\'');
        require('\'');
        return Kind.CHARCONST;
    }

    private Kind stringConstant() {
        while (!accept('"')) {
            character('"');
        }
        return Kind.STRINGCONST;
    }

    /** Reads one character, plain or escaped, of a constant within the given quotes. */
    private void character(char quote) {
        if (accept('\\')) {
            escape(quote);
        } else if (isPrintable(peek()) && peek() != quote) {
            take();
        } else {
            throw expected("a character of the constant");
        }
    }

    private void escape(char quote) {
        if (accept(quote) || accept('\\') || accept('n')) {
            return;
        }
        for (int digits = 0; digits < 2; digits++) {
            if (!isHexDigit(peek())) {
                throw expected("a valid escape");
            }
            take();
        }
    }

    private Kind symbol() {
        Span at = here();
        int first = take();
        return switch (first) {
            case '=' -> accept('=') ? Kind.EQU : Kind.ASSIGN;
            case '!' -> accept('=') ? Kind.NEQ : Kind.NOT;
            case '>' -> accept('=') ? Kind.GEQ : Kind.GTH;
            case '<' -> accept('=') ? Kind.LEQ : Kind.LTH;
            case '&' -> doubled('&', Kind.AND);
            case '|' -> doubled('|', Kind.OR);
            case ',' -> Kind.COMMA;
            case '+' -> Kind.ADD;
            case '-' -> Kind.SUB;
            case '*' -> Kind.MUL;
            case '/' -> Kind.DIV;
            case '%' -> Kind.MOD;
            case '^' -> Kind.PTR;
            case '(' -> Kind.LPAREN;
            case ')' -> Kind.RPAREN;
            default -> throw new Report.Error(at, "No token starts with " + describe(first) + ".");
        };
    }

    private Kind doubled(char c, Kind kind) {
        require(c);
        return kind;
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c == '\t' || c == '\r' || c == '\n';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isHexDigit(int c) {
        return isDigit(c) || c >= 'A' && c <= 'F';
    }

    private static boolean isLetter(int c) {
        return c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z' || c == '_';
    }

    private static boolean isPrintable(int c) {
        return c >= 32 && c <= 126;
    }

    private int peek() {
        return index < source.length() ? source.charAt(index) : END_OF_FILE;
    }

    private int take() {
        char c = source.charAt(index++);
        if (c == '\n') {
            line++;
            column = 1;
        } else if (c == '\t') {
            column += TAB_WIDTH - (column - 1) % TAB_WIDTH;
        } else {
            column++;
        }
        return c;
    }

    private boolean accept(char c) {
        if (peek() != c) {
            return false;
        }
        take();
        return true;
    }

    private void require(char c) {
        if (!accept(c)) {
            throw expected(describe(c));
        }
    }

    private Span here() {
        return new Span(line, column, line, column);
    }

    private Report.Error expected(String what) {
        return new Report.Error(here(), "Expected " + what + ", found " + describe(peek()) + ".");
    }

    private static String describe(int c) {
        return switch (c) {
            case END_OF_FILE -> "the end of the file";
            case '\r', '\n' -> "the end of the line";
            default -> isPrintable(c) ? "'" + (char) c + "'" : "the byte " + c;
        };
    }

    public static void main(String[] args) {
        Report.banner("lexical analysis");
        try {
            LexAn lexer = new LexAn(Report.sourceFile(args));
            Token token;
            do {
                token = lexer.next();
                System.out.println(token);
            } while (token.kind() != Kind.EOF);
            Report.done();
        } catch (Report.Error error) {
            Report.reject(error);
        }
    }
}
