package compiler;

import java.io.*;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a phase's log, through the platform's DOM as the course's compilers do. */
final class Log {
    private final String phase;
    private final Document document;

    Log(String phase) throws Exception {
        this.phase = phase;
        document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
    }

    void write(String stem, List<Lexer.Token> tokens, Node program) throws Exception {
        Element root = add(document, phase);
        if (phase.equals("lexan") || phase.equals("synan")) {
            for (Lexer.Token token : tokens) {
                Element e = add(root, "token", "kind", token.kind(), "lexeme", token.text());
                if (!token.kind().equals("EOF")) add(e, "location", "loc", token.location());
            }
        } else {
            node(root, program);
        }
        try (OutputStream out = new FileOutputStream(stem + "-" + phase + ".xml")) {
            TransformerFactory.newInstance().newTransformer().transform(new DOMSource(document), new StreamResult(out));
        }
    }

    private Element add(org.w3c.dom.Node parent, String name, Object... attributes) {
        Element e = document.createElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i + 1] != null) e.setAttribute((String) attributes[i], attributes[i + 1].toString());
        }
        parent.appendChild(e);
        return e;
    }

    private void node(Element parent, Node n) {
        Element e = add(parent, "astnode", "id", n.id, "label", n.label, "name", "null".equals(n.name) ? "0" : n.name);
        add(e, "location", "loc", n.location);
        for (Node child : n.children) node(e, child);
        if (n.definition != null) add(e, "defat", "id", n.definition.id, "location", n.definition.location);
        if (n.type != null) type(add(e, n.is("Type") || n.is("TypDefn") ? "istype" : "oftype"), n.type, n.is("TypDefn"));
        if (n.type != null && n.is("Expr")) {
            add(e, "isconst", "true", n.constant ? "" : null);
            add(e, "isaddr", "true", n.addressable ? "" : null);
        }
        if (!n.layout.isEmpty()) {
            Element place = add(e, n.is("FunDefn") ? "frame" : "access", "init", n.isString() ? Lexer.unquote(n.name) : null);
            n.layout.forEach((name, value) -> place.setAttribute(name, value.toString()));
        }
    }

    private void type(Element parent, Type type, boolean defining) {
        Element e = add(parent, "typnode", "id", 0, "label", type.label);
        if (defining || !type.isName()) for (Type part : type.parts) type(e, part, false);
    }
}
