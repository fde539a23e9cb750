package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// statements = statement {"," statement}, or statement ";" {statement ";"}
func (p *parser) statements() []syntax.Stmt {
	list := p.new.stmts.Begin()
	for more := true; more; more = p.afterStatement() {
		p.new.stmts.Add(p.statement())
	}
	return p.new.stmts.End(list)
}

// afterStatement moves past a statement's mark, and reports whether another statement is due.
func (p *parser) afterStatement() bool {
	marked := p.accept(p.StatementMark)
	if !p.Terminated {
		return marked
	}
	if !marked {
		p.unexpected(statementMark)
	}
	return startsExpression(p.tok.Kind) || startsBlock(p.tok.Kind)
}

// moreStatements words what would have carried on a list of statements.
func (p *parser) moreStatements() string {
	if p.Terminated {
		return "a statement"
	}
	return statementMark
}

// statement = expr ["=" expr] | if | while | let
func (p *parser) statement() syntax.Stmt {
	switch p.tok.Kind {
	case scanner.If:
		return p.ifStatement()
	case scanner.While:
		return p.whileStatement()
	case scanner.Let:
		return p.letStatement()
	}
	if !startsExpression(p.tok.Kind) {
		p.unexpected("a statement")
	}
	left := p.expression()
	if !p.accept(scanner.Assign) {
		p.lone, _ = left.(*syntax.Name)
		return p.new.exprStmts.New(syntax.ExprStmt{Node: p.from(left.At()), Value: left})
	}
	right := p.expression()
	return p.new.assigns.New(syntax.Assign{Node: p.from(left.At()), Target: left, Value: right})
}

// if = "if" expr "then" statements ["else" statements] "end"
func (p *parser) ifStatement() *syntax.If {
	start := p.open()
	s := &syntax.If{Cond: p.expression()}
	p.expect(scanner.Then, `"then"`)
	s.Then = p.statements()
	ends := `, "else" or "end"`
	if p.accept(scanner.Else) {
		s.Else, ends = p.statements(), ` or "end"`
	}
	p.end(ends, scanner.If, start)
	s.Node = p.from(start)
	return s
}

// while = "while" expr "do" statements "end"
func (p *parser) whileStatement() *syntax.While {
	start := p.open()
	s := &syntax.While{Cond: p.expression()}
	p.expect(scanner.Do, `"do"`)
	s.Body = p.statements()
	p.end(` or "end"`, scanner.While, start)
	s.Node = p.from(start)
	return s
}

// let = "let" definitions "in" statements "end"
func (p *parser) letStatement() *syntax.Let {
	start := p.open()
	s := &syntax.Let{Defs: p.definitions()}
	if !p.accept(scanner.In) {
		p.unexpected(p.continuation(s.Defs) + `, "fun", "var" or "in"`)
	}
	s.Body = p.statements()
	p.end(` or "end"`, scanner.Let, start)
	s.Node = p.from(start)
	return s
}

// end moves past the "end" of a block. ends words all that may close its statements.
func (p *parser) end(ends string, opener scanner.Kind, opened source.Span) {
	if p.tok.Kind != scanner.End {
		ends = p.moreStatements() + ends
	}
	p.close(scanner.End, ends, opener.Original(), opened)
}

func startsBlock(kind scanner.Kind) bool {
	return kind == scanner.If || kind == scanner.While || kind == scanner.Let
}
