package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
)

// statements = statement {"," statement}
func (p *parser) statements(required bool) []syntax.Stmt {
	present := required || p.tok.Kind != scanner.End && p.tok.Kind != scanner.Else
	return commaList(p, &p.new.stmts, present, p.statement)
}

// statement = expr ["=" expr] | "return" expr | if | while | let
func (p *parser) statement() syntax.Stmt {
	start := p.tok.Span
	head := func() syntax.StmtHead { return syntax.StmtHead{Span: p.from(start)} }
	switch kind := p.tok.Kind; {
	case kind == scanner.If:
		return p.ifStatement()
	case kind == scanner.While:
		return p.whileStatement()
	case kind == scanner.Let:
		return p.letStatement()
	case p.accept(scanner.Return):
		return &syntax.Return{Value: p.expression(), StmtHead: head()}
	case !startsExpression(kind):
		p.unexpected(aStatement)
	}
	left := p.expression()
	if !p.accept(scanner.Assign) {
		return &syntax.ExprStmt{StmtHead: head(), Value: left}
	}
	return p.new.assigns.New(syntax.Assign{Target: left, Value: p.expression(), StmtHead: head()})
}

// if = "if" expr "then" [statements] ["else" [statements]] "end"
func (p *parser) ifStatement() *syntax.If {
	keyword, s := p.open(), new(syntax.If)
	s.Cond = p.expression()
	p.expect(scanner.Then, `"then"`)
	s.Then = p.statements(false)
	if p.accept(scanner.Else) {
		s.Else = p.statements(false)
		s.Span = p.close(keyword, scanner.End, `"," or "end"`)
	} else {
		s.Span = p.close(keyword, scanner.End, `",", "else" or "end"`)
	}
	return s
}

// while = "while" expr "do" [statements] "end"
func (p *parser) whileStatement() *syntax.While {
	keyword, s := p.open(), new(syntax.While)
	s.Cond = p.expression()
	p.expect(scanner.Do, `"do"`)
	s.Body = p.statements(false)
	s.Span = p.close(keyword, scanner.End, `"," or "end"`)
	return s
}

// let = "let" definitions "in" statements "end"
func (p *parser) letStatement() *syntax.Let {
	keyword, s := p.open(), new(syntax.Let)
	s.Defs = p.definitions()
	p.expect(scanner.In, continuation(s.Defs)+`"typ", "var", "fun" or "in"`)
	s.Body = p.statements(true)
	s.Span = p.close(keyword, scanner.End, `"," or "end"`)
	return s
}

func startsKeywordStatement(kind scanner.Kind) bool {
	return kind == scanner.If || kind == scanner.While || kind == scanner.Let || kind == scanner.Return
}

func precedesStatements(kind scanner.Kind) bool {
	return kind == scanner.Then || kind == scanner.Else || kind == scanner.Do || kind == scanner.In
}
