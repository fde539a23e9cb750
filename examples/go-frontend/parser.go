package main

import "fmt"

// A node is a line of the tree's dump, with the lines indented under it.
type node struct {
	title    string
	span     span
	isGroup  bool // a titled list, which has no span
	children []node
}

func group(title string, children []node) node {
	return node{title: title, isGroup: true, children: children}
}

const (
	comparison = 3
	maxNesting = 10_000
)

var (
	precedence = map[kind]int{
		"OR": 1, "AND": 2,
		"EQU": comparison, "NEQ": comparison, "GTH": comparison, "LTH": comparison, "GEQ": comparison, "LEQ": comparison,
		"ADD": 4, "SUB": 4, "MUL": 5, "DIV": 5, "MOD": 5,
	}
	prefixNames   = map[kind]string{"NOT": "NOT", "ADD": "ADD", "SUB": "SUB", "PTR": "MEMADDR"}
	constantNames = map[kind]string{"INTCONST": "INTCONST", "CHARCONST": "CHRCONST", "STRINGCONST": "STRCONST"}
	signKinds     = map[byte]kind{'+': "ADD", '-': "SUB"}
)

type parser struct {
	lexer   *lexer
	token   token    // the next to be taken
	last    position // the end of the token taken last
	nesting int
}

// program = definitions
func parse(l *lexer) node {
	p := parser{lexer: l, token: l.next(), last: position{1, 1}}
	program := group("Program", p.definitions())
	if p.token.kind != "EOF" {
		panic(p.expected("a definition"))
	}
	return program
}

// definitions = definition {definition}
func (p *parser) definitions() []node {
	defs := []node{p.definition()}
	for p.token.kind == "FUN" || p.token.kind == "VAR" {
		defs = append(defs, p.definition())
	}
	return defs
}

// definition = "fun" ID "(" [ID {"," ID}] ")" ["=" statements] | "var" ID "=" [initializer {"," initializer}]
func (p *parser) definition() node {
	start := p.token.span.first
	switch {
	case p.accept("FUN"):
		name := p.require("IDENTIFIER").text
		pars := p.parenthesized(p.parameter)
		body := p.statementsAfter("ASSIGN")
		return p.node(start, "FunDef "+name, group("Pars", pars), group("Stmts", body))
	case p.accept("VAR"):
		name := p.require("IDENTIFIER").text
		p.require("ASSIGN")
		inits := []node{{title: "Init 1*", children: []node{{title: "AtomExpr INTCONST(0)"}}}}
		if p.atConstant() {
			inits = p.list(p.initializer)
		}
		return p.node(start, "VarDef "+name, group("Inits", inits))
	}
	panic(p.expected("a definition"))
}

func (p *parser) parameter() node {
	name := p.require("IDENTIFIER")
	return p.node(name.span.first, "ParDef "+name.text)
}

// initializer = [INTCONST "*"] constant
func (p *parser) initializer() node {
	first := p.token
	count, value := "1", p.constant()
	if first.kind == "INTCONST" && p.accept("MUL") {
		count, value = first.text, p.constant()
	}
	return p.node(first.span.first, "Init "+count+"*", value)
}

// constant = INTCONST | CHARCONST | STRINGCONST
func (p *parser) constant() node {
	if !p.atConstant() {
		panic(p.expected("a constant"))
	}
	t := p.take()
	return p.node(t.span.first, "AtomExpr "+constantNames[t.kind]+"("+t.text+")")
}

// statement = "if" expression "then" statements ["else" statements] "end" | "while" expression "do" statements "end"
// | "let" definitions "in" statements "end" | expression ["=" expression]
func (p *parser) statement() node {
	defer p.nest()()
	start := p.token.span.first
	switch {
	case p.accept("IF"):
		cond := p.expression()
		p.require("THEN")
		yes, no := p.list(p.statement), p.statementsAfter("ELSE")
		p.require("END")
		return p.node(start, "IfStmt", cond, group("IfThenStmts", yes), group("IfElseStmts", no))
	case p.accept("WHILE"):
		cond := p.expression()
		body := p.block("DO")
		return p.node(start, "WhileStmt", cond, group("WhileStmts", body))
	case p.accept("LET"):
		defs := p.definitions()
		body := p.block("IN")
		return p.node(start, "LetStmt", group("LetDefs", defs), group("LetStmts", body))
	}
	expr := p.expression()
	if p.accept("ASSIGN") {
		return p.node(start, "AssignStmt", expr, p.expression())
	}
	return p.node(start, "ExprStmt", expr)
}

// statementsAfter = [opener statements]
func (p *parser) statementsAfter(opener kind) []node {
	if !p.accept(opener) {
		return nil
	}
	return p.list(p.statement)
}

// block = opener statements "end"
func (p *parser) block(opener kind) []node {
	p.require(opener)
	body := p.list(p.statement)
	p.require("END")
	return body
}

func (p *parser) expression() node { return p.binary(1) }

// binary = prefix {operator prefix}, of the operators whose precedence is at least lowest
func (p *parser) binary(lowest int) node {
	left := p.prefix()
	for op := p.operator(); precedence[op] >= lowest; op = p.operator() {
		p.takeOperator()
		left = p.node(left.span.first, "BinExpr "+string(op), left, p.binary(precedence[op]+1))
		if precedence[op] == comparison && precedence[p.operator()] == comparison {
			panic(fault{p.token.span.first, "comparisons do not associate"})
		}
	}
	return left
}

// operator is the next token's kind where an operator must stand. There, as in n-1, a constant's sign is one.
func (p *parser) operator() kind {
	if p.token.kind == "INTCONST" && signKinds[p.token.text[0]] != "" {
		return signKinds[p.token.text[0]]
	}
	return p.token.kind
}

// takeOperator takes the next token or, of a signed constant, only the sign.
func (p *parser) takeOperator() {
	if p.token.kind != "INTCONST" {
		p.take()
		return
	}
	p.token.text = p.token.text[1:]
	p.token.span.first.column++
}

// prefix = ("!" | "+" | "-" | "^") prefix | primary {"^"}
func (p *parser) prefix() node {
	defer p.nest()()
	start := p.token.span.first
	if name, ok := prefixNames[p.token.kind]; ok {
		p.take()
		return p.node(start, "UnExpr "+name, p.prefix())
	}
	expr := p.primary()
	for p.accept("PTR") {
		expr = p.node(start, "UnExpr VALUEAT", expr)
	}
	return expr
}

// primary = constant | ID ["(" [expression {"," expression}] ")"] | "(" expression ")"
func (p *parser) primary() node {
	start, text := p.token.span.first, p.token.text
	switch {
	case p.atConstant():
		return p.constant()
	case p.accept("IDENTIFIER"):
		if p.token.kind != "LPAREN" {
			return p.node(start, "NameExpr "+text)
		}
		return p.node(start, "CallExpr "+text, group("Args", p.parenthesized(p.expression)))
	case p.accept("LPAREN"):
		inner := p.expression()
		p.require("RPAREN")
		return p.node(start, inner.title, inner.children...)
	}
	panic(p.expected("an expression"))
}

// list = item {"," item}
func (p *parser) list(item func() node) []node {
	items := []node{item()}
	for p.accept("COMMA") {
		items = append(items, item())
	}
	return items
}

// parenthesized = "(" [list] ")"
func (p *parser) parenthesized(item func() node) (items []node) {
	p.require("LPAREN")
	if p.token.kind != "RPAREN" {
		items = p.list(item)
	}
	p.require("RPAREN")
	return items
}

// node makes a node that reaches from start to the token taken last.
func (p *parser) node(start position, title string, children ...node) node {
	return node{title: title, span: span{start, p.last}, children: children}
}

// nest enters a level of nesting and returns the function that leaves it.
func (p *parser) nest() func() {
	if p.nesting++; p.nesting > maxNesting {
		panic(fault{p.last, fmt.Sprintf("nested more than %d deep", maxNesting)})
	}
	return func() { p.nesting-- }
}

func (p *parser) atConstant() bool { return constantNames[p.token.kind] != "" }

func (p *parser) take() token {
	taken := p.token
	p.token, p.last = p.lexer.next(), taken.span.last
	return taken
}

func (p *parser) accept(k kind) bool {
	if p.token.kind != k {
		return false
	}
	p.take()
	return true
}

func (p *parser) require(k kind) token {
	if p.token.kind != k {
		panic(p.expected(string(k)))
	}
	return p.take()
}

func (p *parser) expected(what string) fault {
	if p.token.kind == "EOF" {
		return fault{p.last, "found the end of the file, expected " + what}
	}
	return fault{p.token.span.first, fmt.Sprintf("found %q, expected %s", p.token.text, what)}
}
