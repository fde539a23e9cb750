package pins24.phase;

import java.util.ArrayList;
import java.util.List;

import pins24.common.AST.*;
import pins24.common.Report;
import pins24.common.Span;
import pins24.common.Token;
import pins24.common.Token.Kind;

/** Syntax analysis: tokens in, a tree out, by recursive descent. Its main gives the verdict alone. */
public final class SynAn {
    private static final int NO_OPERATOR = 0, DISJUNCTION = 1, CONJUNCTION = 2, COMPARISON = 3, SUM = 4, PRODUCT = 5;

    private final LexAn lexer;
    private Token token;
    /** The span of the token taken last. */
    private Span previous = new Span(1, 1, 1, 1);

    private SynAn(LexAn lexer) {
        this.lexer = lexer;
        token = lexer.next();
    }

    // program = definitions
    public static Group<Def> parse(String file) {
        SynAn parser = new SynAn(new LexAn(file));
        Group<Def> program = new Group<>("Program", parser.definitions());
        if (!parser.at(Kind.EOF)) {
            throw parser.expected("a definition");
        }
        return program;
    }

    // definitions = (function | variable) {function | variable}
    private List<Def> definitions() {
        List<Def> defs = new ArrayList<>();
        while (at(Kind.FUN) || at(Kind.VAR)) {
            defs.add(at(Kind.FUN) ? function() : variable());
        }
        if (defs.isEmpty()) {
            throw expected("a definition");
        }
        return defs;
    }

    // function = "fun" ID "(" [ID {"," ID}] ")" ["=" statements]
    private FunDef function() {
        Span start = require(Kind.FUN).span();
        String name = require(Kind.IDENTIFIER).text();
        List<ParDef> pars = new ArrayList<>();
        require(Kind.LPAREN);
        if (!at(Kind.RPAREN)) {
            do {
                Token par = require(Kind.IDENTIFIER);
                pars.add(new ParDef(par.span(), par.text()));
            } while (accept(Kind.COMMA));
        }
        require(Kind.RPAREN);
        List<Stmt> body = accept(Kind.ASSIGN) ? statements() : List.of();
        return new FunDef(from(start), name, new Group<>("Pars", pars), new Group<>("Stmts", body));
    }

    // variable = "var" ID "=" [init {"," init}]
    private VarDef variable() {
        Span start = require(Kind.VAR).span();
        String name = require(Kind.IDENTIFIER).text();
        require(Kind.ASSIGN);
        List<Init> inits = new ArrayList<>();
        if (atConstant() || atSign()) {
            do {
                inits.add(init());
            } while (accept(Kind.COMMA));
        } else {
            inits.add(new Init(Span.NONE, "1", new AtomExpr(Span.NONE, AtomExpr.Type.INTCONST, "0")));
        }
        return new VarDef(from(start), name, new Group<>("Inits", inits));
    }

    // init = [signedNumber "*"] signedConstant
    private Init init() {
        AtomExpr first = signedConstant();
        if (first.type == AtomExpr.Type.INTCONST && accept(Kind.MUL)) {
            AtomExpr value = signedConstant();
            return new Init(from(first.span), first.text, value);
        }
        return new Init(first.span, "1", first);
    }

    // signedConstant = constant | ("+" | "-") INTCONST, with no space after the sign
    private AtomExpr signedConstant() {
        if (!atSign()) {
            return constant();
        }
        Token sign = take();
        if (!atAdjacentNumber()) {
            throw expected("digits right after the sign");
        }
        String digits = take().text();
        return new AtomExpr(from(sign.span()), AtomExpr.Type.INTCONST, sign.text() + digits);
    }

    // constant = INTCONST | CHARCONST | STRINGCONST
    private AtomExpr constant() {
        AtomExpr.Type type = switch (token.kind()) {
            case INTCONST -> AtomExpr.Type.INTCONST;
            case CHARCONST -> AtomExpr.Type.CHRCONST;
            case STRINGCONST -> AtomExpr.Type.STRCONST;
            default -> throw expected("a constant");
        };
        Token constant = take();
        return new AtomExpr(constant.span(), type, constant.text());
    }

    // statements = statement {"," statement}
    private List<Stmt> statements() {
        List<Stmt> stmts = new ArrayList<>();
        do {
            stmts.add(statement());
        } while (accept(Kind.COMMA));
        return stmts;
    }

    private Stmt statement() {
        return switch (token.kind()) {
            case IF -> ifStatement();
            case WHILE -> whileStatement();
            case LET -> letStatement();
            default -> simpleStatement();
        };
    }

    // "if" expression "then" statements ["else" statements] "end"
    private Stmt ifStatement() {
        Span start = require(Kind.IF).span();
        Expr cond = expression();
        require(Kind.THEN);
        List<Stmt> yes = statements();
        List<Stmt> no = accept(Kind.ELSE) ? statements() : List.of();
        require(Kind.END);
        return new IfStmt(from(start), cond, new Group<>("IfThenStmts", yes), new Group<>("IfElseStmts", no));
    }

    // "while" expression "do" statements "end"
    private Stmt whileStatement() {
        Span start = require(Kind.WHILE).span();
        Expr cond = expression();
        require(Kind.DO);
        List<Stmt> body = statements();
        require(Kind.END);
        return new WhileStmt(from(start), cond, new Group<>("WhileStmts", body));
    }

    // "let" definitions "in" statements "end"
    private Stmt letStatement() {
        Span start = require(Kind.LET).span();
        List<Def> defs = definitions();
        require(Kind.IN);
        List<Stmt> body = statements();
        require(Kind.END);
        return new LetStmt(from(start), new Group<>("LetDefs", defs), new Group<>("LetStmts", body));
    }

    // expression ["=" expression]
    private Stmt simpleStatement() {
        Expr expr = expression();
        if (!accept(Kind.ASSIGN)) {
            return new ExprStmt(expr.span, expr);
        }
        Expr value = expression();
        return new AssignStmt(from(expr.span), expr, value);
    }

    private Expr expression() {
        return binary(DISJUNCTION);
    }

    private static int precedence(Kind kind) {
        return switch (kind) {
            case OR -> DISJUNCTION;
            case AND -> CONJUNCTION;
            case EQU, NEQ, GTH, LTH, GEQ, LEQ -> COMPARISON;
            case ADD, SUB -> SUM;
            case MUL, DIV, MOD -> PRODUCT;
            default -> NO_OPERATOR;
        };
    }

    // binary = prefix {operator prefix}, of the operators that bind at least as tightly as the lowest level
    private Expr binary(int lowest) {
        Expr left = prefix();
        while (precedence(token.kind()) >= lowest) {
            Kind oper = take().kind();
            int level = precedence(oper);
            Expr right = binary(level + 1); // One level up, so that operators associate to the left.
            left = new BinExpr(from(left.span), oper, left, right);
            if (level == COMPARISON && precedence(token.kind()) == COMPARISON) {
                throw new Report.Error(token.span(), "Comparisons do not associate.");
            }
        }
        return left;
    }

    // prefix = ("!" | "+" | "-" | "^") prefix | postfix
    private Expr prefix() {
        UnExpr.Oper oper = switch (token.kind()) {
            case NOT -> UnExpr.Oper.NOT;
            case ADD -> UnExpr.Oper.ADD;
            case SUB -> UnExpr.Oper.SUB;
            case PTR -> UnExpr.Oper.MEMADDR;
            default -> null;
        };
        if (oper == null) {
            return postfix();
        }
        Span start = take().span();
        boolean negativeNumber = oper == UnExpr.Oper.SUB && atAdjacentNumber();
        Expr operand = prefix();
        if (negativeNumber && operand instanceof AtomExpr number) {
            number.negated = true;
        }
        return new UnExpr(from(start), oper, operand);
    }

    // postfix = primary {"^"}
    private Expr postfix() {
        Expr expr = primary();
        while (accept(Kind.PTR)) {
            expr = new UnExpr(from(expr.span), UnExpr.Oper.VALUEAT, expr);
        }
        return expr;
    }

    // primary = constant | ID [arguments] | "(" expression ")"
    private Expr primary() {
        Span start = token.span();
        if (atConstant()) {
            return constant();
        }
        if (at(Kind.IDENTIFIER)) {
            String name = take().text();
            if (!at(Kind.LPAREN)) {
                return new NameExpr(start, name);
            }
            List<Expr> args = arguments();
            return new CallExpr(from(start), name, new Group<>("Args", args));
        }
        if (accept(Kind.LPAREN)) {
            Expr inner = expression();
            require(Kind.RPAREN);
            inner.span = from(start);
            return inner;
        }
        throw expected("an expression");
    }

    // arguments = "(" [expression {"," expression}] ")"
    private List<Expr> arguments() {
        List<Expr> args = new ArrayList<>();
        require(Kind.LPAREN);
        if (!at(Kind.RPAREN)) {
            do {
                args.add(expression());
            } while (accept(Kind.COMMA));
        }
        require(Kind.RPAREN);
        return args;
    }

    private boolean at(Kind kind) {
        return token.kind() == kind;
    }

    private boolean atConstant() {
        return at(Kind.INTCONST) || at(Kind.CHARCONST) || at(Kind.STRINGCONST);
    }

    private boolean atSign() {
        return at(Kind.ADD) || at(Kind.SUB);
    }

    private boolean atAdjacentNumber() {
        return at(Kind.INTCONST) && previous.touches(token.span());
    }

    private Token take() {
        Token taken = token;
        previous = taken.span();
        token = lexer.next();
        return taken;
    }

    private boolean accept(Kind kind) {
        if (!at(kind)) {
            return false;
        }
        take();
        return true;
    }

    private Token require(Kind kind) {
        if (!at(kind)) {
            throw expected(kind.name());
        }
        return take();
    }

    /** Returns the span from start to the token taken last. */
    private Span from(Span start) {
        return start.to(previous);
    }

    private Report.Error expected(String what) {
        Span span = at(Kind.EOF) ? previous : token.span();
        return new Report.Error(span, "Expected " + what + ", found " + token.kind() + ".");
    }

    public static void main(String[] args) {
        Report.banner("syntax analysis");
        try {
            parse(Report.sourceFile(args));
            Report.done();
        } catch (Report.Error | StackOverflowError error) {
            Report.reject(error);
        }
    }
}
