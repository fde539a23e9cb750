package pins24.phase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import pins24.common.AST.*;
import pins24.common.Report;

/** Semantic analysis: binds each name to its definition, and checks calls, results and l-values. */
public final class SemAn {
    /** The open scopes, outermost first. */
    private final List<Map<String, Def>> scopes = new ArrayList<>();

    private SemAn() {
    }

    public static Group<Def> analyse(String file) {
        Group<Def> program = SynAn.parse(file);
        SemAn analysis = new SemAn();
        analysis.openScope(program.items);
        analysis.visit(program);
        return program;
    }

    private void visit(Node node) {
        if (node instanceof FunDef fun) {
            function(fun);
        } else if (node instanceof LetStmt let) {
            let(let);
        } else if (node instanceof NameExpr name) {
            name(name);
        } else if (node instanceof CallExpr call) {
            call(call);
        } else {
            for (Node child : node.children) {
                visit(child);
            }
            checkLValues(node);
        }
    }

    private void function(FunDef fun) {
        openScope(fun.pars.items);
        visit(fun.stmts);
        closeScope();
        if (fun.hasBody()) {
            checkResult(fun.stmts.last());
        }
    }

    private void let(LetStmt let) {
        openScope(let.defs.items);
        visit(let.defs);
        visit(let.stmts);
        closeScope();
    }

    private void name(NameExpr name) {
        name.def = lookUp(name.name, name);
        if (name.def instanceof FunDef) {
            throw new Report.Error(name.span, "The function '" + name.name + "' is used as a variable.");
        }
    }

    private void call(CallExpr call) {
        call.def = lookUp(call.name, call);
        if (!(call.def instanceof FunDef)) {
            throw new Report.Error(call.span, "'" + call.name + "' is not a function.");
        }
        if (call.def instanceof FunDef fun && call.args.items.size() != fun.pars.items.size()) {
            throw new Report.Error(call.span, "Wrong number of arguments for '" + call.name + "'.");
        }
        visit(call.args);
    }

    private static void checkResult(Stmt last) {
        if (last instanceof LetStmt let) {
            checkResult(let.stmts.last());
        } else if (!(last instanceof ExprStmt)) {
            throw new Report.Error(last.span, "A function's body must end in an expression.");
        }
    }

    private static void checkLValues(Node node) {
        if (node instanceof AssignStmt assign && !isLValue(assign.target)) {
            throw new Report.Error(assign.target.span, "The left side of '=' is not an l-value.");
        }
        if (node instanceof UnExpr unary && unary.oper == UnExpr.Oper.MEMADDR && !isLValue(unary.operand)) {
            throw new Report.Error(unary.span, "The operand of prefix '^' is not an l-value.");
        }
    }

    private static boolean isLValue(Node node) {
        return node instanceof NameExpr || node instanceof UnExpr unary && unary.oper == UnExpr.Oper.VALUEAT;
    }

    /** Opens a scope with all its names at once: each is visible above its definition too. */
    private void openScope(List<? extends Def> defs) {
        scopes.add(new HashMap<>());
        for (Def def : defs) {
            define(def);
        }
    }

    private void closeScope() {
        scopes.remove(scopes.size() - 1);
    }

    private void define(Def def) {
        if (scopes.get(scopes.size() - 1).put(def.name, def) != null) {
            throw new Report.Error(def.span, "'" + def.name + "' is already defined in this scope.");
        }
    }

    private Def lookUp(String name, Expr use) {
        for (int i = scopes.size() - 1; i >= 0; i--) {
            Def def = scopes.get(i).get(name);
            if (def != null) {
                return def;
            }
        }
        throw new Report.Error(use.span, "'" + name + "' is not defined.");
    }

    static class Printer extends Abstr.Printer {
        @Override
        String attributes(Node node) {
            String binding = node instanceof Expr expr && expr.def != null ? " def@" + expr.def.span : "";
            return isLValue(node) ? binding + " lval" : binding;
        }
    }

    public static void main(String[] args) {
        Report.banner("semantic analysis");
        try {
            new Printer().print(analyse(Report.sourceFile(args)));
            Report.done();
        } catch (Report.Error | StackOverflowError error) {
            Report.reject(error);
        }
    }
}
