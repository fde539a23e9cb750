package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
)

// program = definitions
func (p *parser) wholeProgram() {
	p.program.Defs = p.definitions()
	if p.tok.Kind != scanner.EOF {
		p.unexpected(continuation(p.program.Defs) + aDefinition)
	}
}

const aDefinition = `"typ", "var" or "fun"`

// definitions = definition {definition}
func (p *parser) definitions() (defs []syntax.Def) {
	if !startsDefinition(p.tok.Kind) {
		p.unexpected(aDefinition)
	}
	for startsDefinition(p.tok.Kind) {
		keyword := p.next()
		def := p.definition(keyword.Kind)
		def.Head().Span = p.from(keyword.Span)
		defs = append(defs, def)
	}
	return defs
}

// definition = "typ" ID "=" type | "var" ID ":" type | "fun" function
func (p *parser) definition(keyword scanner.Kind) syntax.Def {
	switch keyword {
	case scanner.Typ:
		def := &syntax.Typ{Header: p.header("the type's name")}
		p.expect(scanner.Assign, `"="`)
		def.Written = p.typeExpr()
		return def
	case scanner.Var:
		return p.new.vars.New(p.field("the variable's name"))
	}
	return p.function()
}

// continuation words what would have carried on the last definition.
func continuation(defs []syntax.Def) string {
	switch fun, isFun := defs[len(defs)-1].(*syntax.Fun); {
	case !isFun:
		return ""
	case len(fun.Body) == 0:
		return `"=", `
	}
	return `",", `
}

// function = ID "(" [fields] ")" ":" type ["=" statements]
func (p *parser) function() *syntax.Fun {
	fun := &syntax.Fun{Header: p.header("the function's name")}
	p.expect(scanner.LParen, `"("`)
	fun.Params = p.fields(p.tok.Kind != scanner.RParen, "a parameter's name")
	p.expect(scanner.RParen, `"," or ")"`)
	fun.Written = p.result()
	if p.accept(scanner.Assign) {
		fun.Body = p.statements(true)
	}
	return fun
}

func (p *parser) result() syntax.TypeExpr {
	p.expect(scanner.Colon, `":" and the type of the result`)
	return p.typeExpr()
}

// fields = field {"," field}
func (p *parser) fields(present bool, expected string) []syntax.Var {
	return commaList(p, &p.new.vars, present, func() syntax.Var { return p.field(expected) })
}

// field = ID ":" type
func (p *parser) field(expected string) syntax.Var {
	v := syntax.Var{Header: p.header(expected)}
	p.expect(scanner.Colon, `":" and a type`)
	v.Written = p.typeExpr()
	v.Span = p.from(v.NameSpan)
	return v
}

func (p *parser) header(expected string) syntax.Header {
	name := p.expect(scanner.Identifier, expected)
	return syntax.Header{Name: name.Text, NameSpan: name.Span}
}

// type = "int" | "char" | "bool" | "void" | ID | "^" type | array | record | functionType
func (p *parser) typeExpr() (t syntax.TypeExpr) {
	start := p.tok.Span
	p.Enter(start)
	switch p.tok.Kind {
	case scanner.Int, scanner.Char, scanner.Bool, scanner.Void:
		t = &syntax.AtomType{Kind: p.next().Kind}
	case scanner.Identifier:
		t = &syntax.NameType{Name: p.next().Text}
	case scanner.Ptr:
		p.next()
		t = &syntax.PointerType{Elem: p.typeExpr()}
	case scanner.LBracket:
		t = p.aggregate(p.array())
	case scanner.Lth:
		t = p.aggregate(p.record(scanner.Gth, `"," or ">"`))
	case scanner.LBrace:
		t = p.aggregate(p.record(scanner.RBrace, `"," or "}"`))
	case scanner.LParen:
		t = p.functionType()
	default:
		p.unexpected(aType)
	}
	p.Leave()
	t.Head().Span = p.from(start)
	return t
}

func (p *parser) aggregate(t syntax.TypeExpr) syntax.TypeExpr {
	p.program.Aggregates = append(p.program.Aggregates, t)
	return t
}

// array = "[" ["+" | "-"] INT "]" type
func (p *parser) array() *syntax.ArrayType {
	p.next()
	var sign string // where the lexis keeps it apart from its number
	if ahead := p.tok; ahead.Kind == scanner.Add || ahead.Kind == scanner.Sub {
		if ahead.Next(); ahead.Kind == scanner.IntConst && !isSigned(ahead.Text) && adjoin(p.tok.Token, ahead.Token) {
			sign = p.next().Text
		}
	}
	length := p.expect(scanner.IntConst, "the array's length, as a number")
	p.expect(scanner.RBracket, `"]"`)
	return &syntax.ArrayType{Length: sign + length.Text, Elem: p.typeExpr()}
}

func adjoin(a, b scanner.Token) bool {
	return a.Span.End.Line == b.Span.Start.Line && a.Span.End.Column+1 == b.Span.Start.Column
}

// record = "<" fields ">" | "{" fields "}"
func (p *parser) record(closer scanner.Kind, expected string) *syntax.RecordType {
	opener := p.next()
	t := &syntax.RecordType{Union: closer == scanner.RBrace, Components: p.fields(true, "a component's name")}
	p.expectCloser(opener, closer, expected)
	return t
}

// functionType = "(" [type {"," type}] ")" ":" type
func (p *parser) functionType() *syntax.FunType {
	p.next()
	t := new(syntax.FunType)
	for more := p.tok.Kind != scanner.RParen; more; more = p.accept(scanner.Comma) {
		t.Params = append(t.Params, p.typeExpr())
	}
	p.expect(scanner.RParen, `"," or ")"`)
	p.expect(scanner.Colon, aFunctionTypesResult)
	t.Result = p.typeExpr()
	return t
}

func startsDefinition(kind scanner.Kind) bool {
	return kind == scanner.Typ || kind == scanner.Var || kind == scanner.Fun
}
