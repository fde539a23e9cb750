package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
)

// program = definitions
func (p *parser) program() *syntax.Program {
	if p.EmptyProgram && p.tok.Kind == scanner.EOF {
		return &syntax.Program{}
	}
	defs := p.definitions()
	if p.tok.Kind != scanner.EOF {
		p.unexpected(p.continuation(defs) + `, "fun" or "var"`)
	}
	return &syntax.Program{Defs: defs, Size: p.size}
}

// definitions = definition {definition}
func (p *parser) definitions() []syntax.Def {
	if !startsDefinition(p.tok.Kind) {
		p.unexpected(`"fun" or "var"`)
	}
	list := p.new.defs.Begin()
	for startsDefinition(p.tok.Kind) {
		if p.tok.Kind == scanner.Fun {
			p.new.defs.Add(p.function())
		} else {
			p.new.defs.Add(p.variable())
		}
	}
	return p.new.defs.End(list)
}

// continuation words what would have carried on the last definition.
func (p *parser) continuation(defs []syntax.Def) string {
	switch def := defs[len(defs)-1].(type) {
	case *syntax.Fun:
		if len(def.Body) == 0 {
			return `"="`
		}
		return p.moreStatements()
	case *syntax.Var:
		if def.Inits[0].Node == (syntax.Node{}) {
			return "a constant"
		}
	}
	return `","`
}

// function = "fun" ID "(" [ID {"," ID}] ")" ["=" statements]
func (p *parser) function() *syntax.Fun {
	start := p.next()
	fun := p.new.funs.New(syntax.Fun{Header: p.header("the function's name")})
	p.expect(scanner.LParen, `"("`)
	params := p.new.vars.Begin()
	for more := p.tok.Kind != scanner.RParen; more; more = p.accept(scanner.Comma) {
		p.new.vars.Add(syntax.Var{Header: p.header("a parameter's name")})
	}
	fun.Params = p.new.vars.End(params)
	p.expect(scanner.RParen, `"," or ")"`)
	if p.accept(scanner.Assign) {
		fun.Body = p.statements()
	}
	fun.Node = p.from(start)
	return fun
}

// variable = "var" ID "=" [init {"," init}]
func (p *parser) variable() *syntax.Var {
	start := p.next()
	v := p.new.vars.New(syntax.Var{Header: p.header("the variable's name")})
	p.expect(scanner.Assign, `"="`)
	inits := p.new.inits.Begin()
	if p.tok.Kind.IsConst() || p.atLooseSign() || !p.EmptyInitializers {
		for more := true; more; more = p.accept(scanner.Comma) {
			p.new.inits.Add(p.init())
		}
	} else {
		p.new.inits.Add(syntax.Init{Count: &p.one, Value: &p.zero})
	}
	v.Node, v.Inits = p.from(start), p.new.inits.End(inits)
	p.size.Vars++
	p.size.Inits += len(v.Inits)
	return v
}

func (p *parser) header(expected string) syntax.Header {
	name := p.tok.Text
	p.expect(scanner.Identifier, expected)
	return syntax.Header{Node: syntax.Node{Span: p.last}, Name: name, NameSpan: p.last}
}

// init = [INTCONST "*"] (INTCONST | CHARCONST | STRINGCONST)
func (p *parser) init() syntax.Init {
	start := p.tok.Span
	count, value := &p.one, p.signedConstant()
	if value.Kind == scanner.IntConst && p.accept(p.RepeatMark) {
		count, value = value, p.signedConstant()
	}
	return syntax.Init{Node: p.from(start), Count: count, Value: value}
}

// signedConstant joins a sign to its number, where the lexis keeps them apart.
func (p *parser) signedConstant() *syntax.Const {
	if !p.atLooseSign() {
		if !p.tok.Kind.IsConst() {
			p.unexpected("a constant")
		}
		return p.constant()
	}
	sign := p.tok.Kind.Original()
	start := p.next()
	if p.tok.Kind != scanner.IntConst {
		p.unexpected("a number")
	}
	number := p.constant()
	number.Text, number.Node = sign+number.Text, p.from(start)
	return number
}

func (p *parser) atLooseSign() bool {
	return p.looseSigns && (p.tok.Kind == scanner.Add || p.tok.Kind == scanner.Sub)
}

func startsDefinition(kind scanner.Kind) bool { return kind == scanner.Fun || kind == scanner.Var }
