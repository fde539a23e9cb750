package compiler;

import java.util.*;
import java.util.regex.*;

final class Lexer {
    record Token(String kind, String text, int line, int column) {
        String location() {
            return line + "." + column + " - " + line + "." + (column + text.length() - 1);
        }
    }

    private static final List<String> KINDS = List.of("BLANK", "WORD", "NUMBER", "LETTER", "TEXT", "MARK");
    private static final Set<String> KEYWORDS = Set.of(
            "bool char do else end false fun if in int let null return sizeof then true typ var void while".split(" "));
    private static final Pattern TOKEN = Pattern.compile("([ \t\r\n]|#[^\r\n]*)|([A-Za-z_]\\w*)|(\\d+)|('" + item('\'') + "')|(\""
            + item('"') + "++\")|([=!<>]=|[-&|<>*/%+!.^=:,{}()\\[\\]])");

    private static String item(char quote) {
        return "(?:[ -~&&[^\\\\" + quote + "]]|\\\\[\\\\" + quote + "]|\\\\0x[0-9A-F]{2})";
    }

    static List<Token> tokens(String source) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(source);
        int line = 1, lineStart = 0;
        for (int at = 0; at < source.length(); at = matcher.end()) {
            int column = at - lineStart + 1, group = 1;
            if (!matcher.region(at, source.length()).lookingAt()) throw new Report(line + "." + column, "Illegal symbol.");
            while (matcher.group(group) == null) group++;
            String text = matcher.group();
            if (group > 1) tokens.add(new Token(KEYWORDS.contains(text) ? "KEY" : KINDS.get(group - 1), text, line, column));
            if (text.equals("\n")) {
                line++;
                lineStart = at + 1;
            }
        }
        tokens.add(new Token("EOF", "", tokens.isEmpty() ? 1 : tokens.get(tokens.size() - 1).line, 0));
        return tokens;
    }

    /** The characters that a constant in quotes stands for. */
    static String unquote(String constant) {
        return Pattern.compile("\\\\(0x..|.)").matcher(constant.substring(1, constant.length() - 1)).replaceAll(escape -> {
            String rest = escape.group(1);
            return Matcher.quoteReplacement(rest.length() == 1 ? rest : String.valueOf((char) (int) Integer.decode(rest)));
        });
    }
}
