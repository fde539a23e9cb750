package pins24.common;

import java.util.List;

/** The abstract syntax tree. The parser builds it, and later phases fill in the fields that are not final. */
public final class AST {
    private AST() {
    }

    /** A node, with the title and the children that a dump shows. */
    public abstract static class Node {
        public Span span;
        public final String title;
        public final Node[] children;

        Node(Span span, String title, Node... children) {
            this.span = span;
            this.title = title;
            this.children = children;
        }
    }

    /** A titled list of nodes. It has no span. */
    public static final class Group<T extends Node> extends Node {
        public final List<T> items;

        public Group(String name, List<T> items) {
            super(null, name + ":", items.toArray(new Node[0]));
            this.items = items;
        }

        public T last() {
            return items.get(items.size() - 1);
        }
    }

    public abstract static class Def extends Node {
        public final String name;
        /** A function's own depth, or that of the function whose frame holds the variable; 0 for a global variable. */
        public int depth;
        /** A variable's distance from FP, and its size, in bytes. */
        public int offset, size;

        Def(Span span, String kind, String name, Node... children) {
            super(span, kind + " " + name, children);
            this.name = name;
        }
    }

    public static final class FunDef extends Def {
        public final Group<ParDef> pars;
        public final Group<Stmt> stmts;
        public int parsSize, varsSize;

        public FunDef(Span span, String name, Group<ParDef> pars, Group<Stmt> stmts) {
            super(span, "FunDef", name, pars, stmts);
            this.pars = pars;
            this.stmts = stmts;
        }

        public boolean hasBody() {
            return !stmts.items.isEmpty();
        }
    }

    public static final class ParDef extends Def {
        public ParDef(Span span, String name) {
            super(span, "ParDef", name);
        }
    }

    public static final class VarDef extends Def {
        public final Group<Init> inits;

        public VarDef(Span span, String name, Group<Init> inits) {
            super(span, "VarDef", name, inits);
            this.inits = inits;
        }
    }

    public static final class Init extends Node {
        public final String count;
        public final AtomExpr value;

        public Init(Span span, String count, AtomExpr value) {
            super(span, "Init " + count + "*", value);
            this.count = count;
            this.value = value;
        }
    }

    public abstract static class Stmt extends Node {
        Stmt(Span span, String title, Node... children) {
            super(span, title, children);
        }
    }

    public static final class ExprStmt extends Stmt {
        public final Expr expr;

        public ExprStmt(Span span, Expr expr) {
            super(span, "ExprStmt", expr);
            this.expr = expr;
        }
    }

    public static final class AssignStmt extends Stmt {
        public final Expr target, value;

        public AssignStmt(Span span, Expr target, Expr value) {
            super(span, "AssignStmt", target, value);
            this.target = target;
            this.value = value;
        }
    }

    public static final class IfStmt extends Stmt {
        public final Expr cond;
        public final Group<Stmt> thenStmts, elseStmts;

        public IfStmt(Span span, Expr cond, Group<Stmt> thenStmts, Group<Stmt> elseStmts) {
            super(span, "IfStmt", cond, thenStmts, elseStmts);
            this.cond = cond;
            this.thenStmts = thenStmts;
            this.elseStmts = elseStmts;
        }
    }

    public static final class WhileStmt extends Stmt {
        public final Expr cond;
        public final Group<Stmt> stmts;

        public WhileStmt(Span span, Expr cond, Group<Stmt> stmts) {
            super(span, "WhileStmt", cond, stmts);
            this.cond = cond;
            this.stmts = stmts;
        }
    }

    public static final class LetStmt extends Stmt {
        public final Group<Def> defs;
        public final Group<Stmt> stmts;

        public LetStmt(Span span, Group<Def> defs, Group<Stmt> stmts) {
            super(span, "LetStmt", defs, stmts);
            this.defs = defs;
            this.stmts = stmts;
        }
    }

    public abstract static class Expr extends Node {
        /** What a name or a call refers to; null in other expressions. */
        public Def def;

        Expr(Span span, String title, Node... children) {
            super(span, title, children);
        }
    }

    public static final class AtomExpr extends Expr {
        public enum Type { INTCONST, CHRCONST, STRCONST }

        public final Type type;
        public final String text;
        /** Whether a prefix minus stands right before it, as in -2147483648. */
        public boolean negated;

        public AtomExpr(Span span, Type type, String text) {
            super(span, "AtomExpr " + type + "(" + text + ")");
            this.type = type;
            this.text = text;
        }
    }

    public static final class UnExpr extends Expr {
        public enum Oper { NOT, ADD, SUB, MEMADDR, VALUEAT }

        public final Oper oper;
        public final Expr operand;

        public UnExpr(Span span, Oper oper, Expr operand) {
            super(span, "UnExpr " + oper, operand);
            this.oper = oper;
            this.operand = operand;
        }
    }

    public static final class BinExpr extends Expr {
        public final Token.Kind oper;
        public final Expr left, right;

        public BinExpr(Span span, Token.Kind oper, Expr left, Expr right) {
            super(span, "BinExpr " + oper, left, right);
            this.oper = oper;
            this.left = left;
            this.right = right;
        }
    }

    public static final class NameExpr extends Expr {
        public final String name;

        public NameExpr(Span span, String name) {
            super(span, "NameExpr " + name);
            this.name = name;
        }
    }

    public static final class CallExpr extends Expr {
        public final String name;
        public final Group<Expr> args;

        public CallExpr(Span span, String name, Group<Expr> args) {
            super(span, "CallExpr " + name, args);
            this.name = name;
            this.args = args;
        }
    }
}
