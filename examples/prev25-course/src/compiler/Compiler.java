package compiler;

import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;

public final class Compiler {
    private static final List<String> PHASES = List.of("lexan", "synan", "abstr", "seman", "memory", "imcgen", "imclin");

    public static void main(String[] args) throws Exception {
        System.out.println(":-) This is Prev25 compiler:");
        Map<String, String> options = new HashMap<>();
        String file = null;
        for (String arg : args) {
            String[] option = arg.split("=", 2);
            if (!arg.startsWith("--")) file = arg;
            else if (option[0].endsWith("-phase") && !PHASES.contains(option[1])) System.err.println(":-o Ignoring " + arg);
            else options.put(option[0], option[1]);
        }
        try {
            compile(file, options.get("--target-phase"), options.get("--logged-phase"));
        } catch (Report report) {
            System.err.println(report.getMessage());
            System.exit(1);
        }
        System.out.println(":-) Done.");
    }

    private static void compile(String file, String target, String logged) throws Exception {
        String name = file.replaceFirst("\\.[^./]*$", "");
        List<Lexer.Token> tokens = null;
        Node program = null;
        for (String phase : PHASES) {
            switch (phase) {
                case "lexan" -> tokens = Lexer.tokens(Files.readString(Path.of(file), StandardCharsets.ISO_8859_1));
                case "synan" -> program = new Parser(tokens).program();
                case "seman" -> {
                    new Names().visit(program);
                    new Checker().program(program);
                }
                case "memory" -> new Memory().visit(program);
                case "imclin" -> {
                    if (target == null) break;
                    long code = new Interpreter().run(program);
                    System.out.println("EXIT CODE: " + code);
                }
                default -> { }
            }
            if (phase.equals(logged)) new Log(phase).write(name, tokens, program);
            if (phase.equals(target)) return;
        }
        Files.writeString(Path.of(name + ".asm"), new Assembly().of(program));
    }
}
