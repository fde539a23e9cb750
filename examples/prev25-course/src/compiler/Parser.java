package compiler;

import java.util.*;
import java.util.function.Supplier;

/** Each node gets the location of its first token only. */
final class Parser {
    private static final List<Map<String, String>> LEVELS = List.of(
            Map.of("|", "OR"), Map.of("&", "AND"),
            Map.of("==", "EQU", "!=", "NEQ", "<", "LTH", ">", "GTH", "<=", "LEQ", ">=", "GEQ"),
            Map.of("+", "ADD", "-", "SUB"), Map.of("*", "MUL", "/", "DIV", "%", "MOD"));
    private static final int COMPARISONS = 2;
    private static final Map<String, String> PREFIXES = Map.of("+", "ADD", "-", "SUB", "!", "NOT", "^", "PTR");

    private final List<Lexer.Token> tokens;
    private int at;

    Parser(List<Lexer.Token> tokens) {
        this.tokens = tokens;
    }

    private Lexer.Token next() {
        return tokens.get(at);
    }

    private boolean sees(String... texts) {
        return List.of(texts).contains(next().text());
    }

    private boolean accept(String text) {
        if (!sees(text)) return false;
        at++;
        return true;
    }

    private String take(String kind) {
        if (!next().kind().equals(kind)) throw new Report(next().location(), "Unexpected '" + next().text() + "'.");
        return tokens.get(at++).text();
    }

    private Parser past(String text) {
        if (!accept(text)) throw new Report(next().location(), "Expected '" + text + "'.");
        return this;
    }

    private Node before(String closer, Node node) {
        past(closer);
        return node;
    }

    private static Node node(String label, String name, String location, Node... children) {
        return new Node(label, name, location, List.of(children));
    }

    private Node list(String of, boolean present, Supplier<Node> item) {
        List<Node> items = new ArrayList<>();
        for (boolean more = present; more; more = accept(",")) items.add(item.get());
        return new Node("Nodes<" + of + ">", null, "0.0 - 0.0", items);
    }

    Node program() {
        Node program = definitions();
        take("EOF");
        return program;
    }

    private Node definitions() {
        Node all = list("Defn", false, null);
        do all.children.add(definition());
        while (sees("typ", "var", "fun"));
        return all;
    }

    private Node definition() {
        String here = next().location();
        if (accept("typ")) return node("TypDefn", take("WORD"), here, past("=").type());
        if (accept("var")) return field("VarDefn");
        String name = past("fun").take("WORD");
        Node parameters = past("(").list("ParDefn", !sees(")"), () -> field("ParDefn"));
        Node result = past(")").past(":").type();
        if (!accept("=")) return node("ExtFunDefn", name, here, parameters, result);
        return node("DefFunDefn", name, here, parameters, list("Stmt", true, this::statement), result);
    }

    private Node field(String label) {
        String here = next().location();
        return node(label, take("WORD"), here, past(":").type());
    }

    private Node type() {
        String here = next().location();
        if (sees("int", "char", "bool", "void")) return node("AtomType", take("KEY").toUpperCase(), here);
        if (accept("^")) return node("PtrType", null, here, type());
        if (accept("<")) return node("StrType", null, here, before(">", components()));
        if (accept("{")) return node("UniType", null, here, before("}", components()));
        if (accept("(")) return node("FunType", null, here, list("Type", !sees(")"), this::type), past(")").past(":").type());
        if (!accept("[")) return node("NameType", take("WORD"), here);
        String sign = sees("+", "-") ? take("MARK") : "";
        return node("ArrType", "ArrType[" + sign + take("NUMBER") + "]", here, past("]").type());
    }

    private Node components() {
        return list("CompDefn", true, () -> field("CompDefn"));
    }

    private Node block() {
        return list("Stmt", !sees("end", "else"), this::statement);
    }

    private Node statement() {
        String here = next().location();
        if (accept("return")) return node("ReturnStmt", null, here, expression());
        if (accept("while")) return before("end", node("WhileStmt", null, here, expression(), past("do").block()));
        if (accept("let")) return before("end", node("LetStmt", null, here, definitions(), past("in").list("Stmt", true, this::statement)));
        if (accept("if")) {
            Node condition = expression(), then = past("then").block();
            if (accept("else")) return before("end", node("IfThenElseStmt", null, here, condition, then, block()));
            return before("end", node("IfThenStmt", null, here, condition, then));
        }
        Node left = expression();
        return accept("=") ? node("AssignStmt", null, here, left, expression()) : node("ExprStmt", null, here, left);
    }

    private Node expression() {
        return binary(0);
    }

    private Node binary(int level) {
        if (level == LEVELS.size()) return prefix();
        Node left = binary(level + 1);
        while (LEVELS.get(level).containsKey(next().text())) {
            left = node("BinExpr", LEVELS.get(level).get(take("MARK")), left.location, left, binary(level + 1));
            if (level == COMPARISONS) break;
        }
        return left;
    }

    private Node prefix() {
        String here = next().location();
        if (PREFIXES.containsKey(next().text())) return node("PfxExpr", PREFIXES.get(take("MARK")), here, prefix());
        for (Node e = primary(); ; ) {
            if (accept("(")) e = node("CallExpr", null, here, e, before(")", list("Expr", !sees(")"), this::expression)));
            else if (accept("[")) e = node("ArrExpr", null, here, e, before("]", expression()));
            else if (accept("^")) e = node("SfxExpr", "PTR", here, e);
            else if (accept(".")) e = node("CompExpr", "." + take("WORD"), here, e);
            else return e;
        }
    }

    private Node primary() {
        String here = next().location(), kind = next().kind();
        if (accept("(")) return before(")", expression());
        if (accept("{")) return before("}", node("CastExpr", null, here, expression(), past(":").type()));
        if (accept("sizeof")) return node("SizeExpr", null, here, type());
        if (sees("true", "false", "null") || List.of("NUMBER", "LETTER", "TEXT").contains(kind)) return node("AtomExpr", take(kind), here);
        return node("NameExpr", take("WORD"), here);
    }
}
