package compiler;

import static compiler.Report.unless;

import java.math.BigInteger;
import java.util.*;

final class Checker {
    private static final Map<String, Type> ATOMS = Map.of("INT", Type.INT, "CHAR", Type.CHAR, "BOOL", Type.BOOL, "VOID", Type.VOID);

    private Node function;

    void program(Node program) {
        declare(program);
        refuseCycles(program);
        check(program);
        Node main = program.children.stream().filter(d -> d.name.equals("main")).findFirst().orElseThrow(() -> new Report(null, "No main."));
        unless(main.is("DefFunDefn") && main.type.parts.size() == 1 && main.type.base().is("INT"), main, "Wrong main.");
    }

    private void declare(Node n) {
        if (n.is("Type") || n.is("Defn")) denoted(n);
        n.children.forEach(this::declare);
    }

    private void refuseCycles(Node n) {
        if (n.is("TypDefn")) unless(!n.type.contains(n.type, new HashSet<>()), n, "Cyclic type.");
        n.children.forEach(this::refuseCycles);
    }

    /** The type of a definition, or that a type expression stands for. */
    private Type denoted(Node n) {
        if (n.type != null) return n.type;
        switch (n.label) {
            case "TypDefn" -> {
                n.type = new Type("NAME " + n.name);
                n.type.parts.add(denoted(n.last()));
            }
            case "AtomType" -> n.type = ATOMS.get(n.name);
            case "NameType" -> n.type = denoted(n.definition);
            case "PtrType" -> n.type = new Type("POINTER", denoted(n.last()));
            case "ArrType" -> {
                BigInteger length = new BigInteger(n.name.replaceAll("[^-\\d]", ""));
                unless(length.signum() > 0 && length.bitLength() < 64, n, "Illegal array length.");
                n.type = new Type("ARRAY[" + length + "]", denoted(n.last()));
            }
            case "VarDefn", "ParDefn", "CompDefn" -> n.type = denoted(n.last());
            default -> {
                Type type = new Type(n.is("StrType") ? "STRUCT" : n.is("UniType") ? "UNION" : "FUNCTION");
                for (Node part : n.child(0).children) {
                    type.parts.add(denoted(part));
                    if (part.is("CompDefn")) type.names.add(part.name);
                }
                if (type.is("FUNCTION")) type.parts.add(denoted(n.last()));
                n.type = type;
            }
        }
        return n.type;
    }

    private void check(Node n) {
        Node outer = function;
        if (n.is("DefFunDefn")) function = n;
        boolean lowestInt = "SUB".equals(n.name) && n.is("PfxExpr") && "9223372036854775808".equals(n.last().name);
        if (lowestInt) n.last().type = Type.INT;
        n.children.forEach(this::check);
        function = outer;

        switch (n.label) {
            case "VarDefn", "CompDefn", "PtrType", "ArrType", "SizeExpr", "CastExpr" ->
                n.children.forEach(part -> unless(!part.type.is("VOID"), part, "Illegal void."));
            case "DefFunDefn", "ExtFunDefn", "FunType" -> {
                n.child(0).children.forEach(parameter -> unless(parameter.type.isScalar(), parameter, "Illegal parameter."));
                unless(n.last().type.isScalar() || n.last().type.is("VOID"), n.last(), "Illegal result.");
            }
            case "AssignStmt" -> unless(hasAddress(n.child(0)) && isAccepted(n.last(), n.child(0).type), n, "Illegal assignment.");
            case "ReturnStmt" -> unless(isAccepted(n.last(), function.type.base()), n, "Illegal return.");
            case "WhileStmt", "IfThenStmt", "IfThenElseStmt" -> unless(n.child(0).type.is("BOOL"), n.child(0), "Illegal condition.");
            default -> { }
        }
        if (n.is("Expr")) {
            n.type = typeOf(n);
            n.constant = isConstant(n);
            n.addressable = n.is("NameExpr") || n.is("ArrExpr") || n.is("SfxExpr") || n.is("CompExpr") || n.is("CastExpr") && n.child(0).addressable;
        }
    }

    private static boolean isAccepted(Node value, Type as) {
        return value.type.isScalar() && value.type.coercesTo(as);
    }

    private static boolean hasAddress(Node e) {
        return e.is("CastExpr") ? hasAddress(e.child(0)) : e.addressable && !(e.is("NameExpr") && e.definition.is("FunDefn"));
    }

    private static boolean isConstant(Node e) {
        return switch (e.label) {
            case "AtomExpr", "SizeExpr" -> true;
            case "PfxExpr", "CastExpr" -> e.child(0).constant;
            case "BinExpr" -> e.child(0).constant && e.child(1).constant;
            default -> false;
        };
    }

    private static Type typeOf(Node e) {
        if (e.is("AtomExpr")) return e.type != null ? e.type : atom(e);
        if (e.is("NameExpr")) return e.definition.type;
        Node operand = e.child(0);
        Type type = operand.type;
        switch (e.label) {
            case "SizeExpr":
                return Type.INT;
            case "CastExpr":
                return e.last().type;
            case "BinExpr":
                return binary(e, type, e.last().type);
            case "PfxExpr":
                unless(e.name.equals("PTR") ? hasAddress(operand) : type.is(e.name.equals("NOT") ? "BOOL" : "INT"), e, "Illegal operand.");
                return e.name.equals("PTR") ? new Type("POINTER", type) : type;
            case "SfxExpr":
                unless(type.is("POINTER") && !operand.constant, e, "Illegal pointer.");
                return type.base();
            case "ArrExpr":
                unless(type.is("ARRAY") && hasAddress(operand) && e.last().type.is("INT"), e, "Illegal element.");
                return type.base();
            case "CompExpr":
                int index = type.actual().names.indexOf(e.name.substring(1));
                unless(index >= 0 && hasAddress(operand), e, "Illegal component.");
                return type.actual().parts.get(index);
            default:
                List<Node> arguments = e.last().children;
                unless(type.is("FUNCTION") && type.actual().parts.size() == arguments.size() + 1, e, "Illegal call.");
                for (int i = 0; i < arguments.size(); i++) unless(isAccepted(arguments.get(i), type.actual().parts.get(i)), e, "Illegal argument.");
                return type.base();
        }
    }

    private static Type atom(Node e) {
        if (e.isString()) return new Type("POINTER", Type.CHAR);
        if (e.name.equals("null")) return new Type("POINTER", Type.VOID);
        if (!Character.isDigit(e.name.charAt(0))) return e.name.startsWith("'") ? Type.CHAR : Type.BOOL;
        unless(new BigInteger(e.name).bitLength() < 64, e, "Number is too large.");
        return Type.INT;
    }

    private static Type binary(Node e, Type left, Type right) {
        boolean compares = e.name.matches("EQU|NEQ|[LG](TH|EQ)");
        boolean fit = compares ? left.isScalar() : left.is(e.name.matches("AND|OR") ? "BOOL" : "INT");
        unless(fit && (right.coercesTo(left) || left.coercesTo(right)), e, "Illegal operands.");
        return compares ? Type.BOOL : right.coercesTo(left) ? left : right;
    }
}
