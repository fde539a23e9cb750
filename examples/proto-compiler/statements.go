package main

import (
	"fmt"
	"slices"
	"strings"
)

// A value is a register, with the type that tells its bank.
type value struct {
	typ      string
	register int
}

func (v value) String() string { return fmt.Sprint(v.register) }

type function struct {
	result string
	params []token // the kind of each is its type
	body   int     // indexes the tokens
}

type compiler struct {
	tokens    []token
	at        int
	functions map[string]function

	// Of the function being compiled.
	result string
	scopes []map[string]value
	used   map[string]int // registers of each type
	code   []string
}

func (c *compiler) fail(format string, args ...any) {
	reject(c.tokens[max(c.at-1, 0)].line, format, args...)
}

func (c *compiler) sees(kinds ...string) bool { return slices.Contains(kinds, c.tokens[c.at].kind) }

func (c *compiler) accept(kind string) bool {
	found := c.sees(kind)
	if found {
		c.at++
	}
	return found
}

func (c *compiler) expect(kinds ...string) token {
	t := c.tokens[c.at]
	if !c.sees(kinds...) {
		reject(t.line, "expected %s, found %s", strings.Join(kinds, " or "), t.text)
	}
	c.at++
	return t
}

func (c *compiler) list(item func()) {
	c.expect("(")
	for more := !c.sees(")"); more; more = c.accept(",") {
		item()
	}
	c.expect(")")
}

func (c *compiler) emit(format string, args ...any) {
	c.code = append(c.code, fmt.Sprintf(format, args...))
}

func (c *compiler) fresh(typ string) value {
	c.used[typ]++
	return value{typ, c.used[typ] - 1}
}

// headers reads the functions without their bodies, since a call may come first.
func (c *compiler) headers() (names []string) {
	c.functions = map[string]function{}
	for !c.sees("end") {
		f := function{result: c.expect("void", "int", "float").kind}
		name := c.expect("name").text
		if _, taken := c.functions[name]; taken || name == "read" || name == "write" {
			c.fail("%s is defined already", name)
		}
		c.list(func() {
			f.params = append(f.params, token{kind: c.expect("int", "float").kind, text: c.expect("name").text})
		})
		f.body = c.at
		c.expect("{")
		for open := 1; open > 0 && !c.sees("end"); c.at++ {
			open += map[string]int{"{": 1, "}": -1}[c.tokens[c.at].kind]
		}
		c.functions[name], names = f, append(names, name)
	}
	if main := c.functions["main"]; main.result != "void" || len(main.params) > 0 {
		c.fail("there is no void main()")
	}
	return names
}

func (c *compiler) program() string {
	names := c.headers()
	lines := []string{fmt.Sprint(len(names))}
	for _, name := range names {
		f := c.functions[name]
		c.at, c.result, c.scopes, c.used, c.code = f.body, f.result, []map[string]value{{}}, map[string]int{}, nil
		for _, param := range f.params {
			c.declare(param.kind, param.text)
		}
		c.block()
		if f.result != "void" {
			c.move(c.constant(f.result, "0"), value{f.result, 0})
		}
		c.emit("RET")
		lines = append(lines, name, fmt.Sprint(c.used["int"]), fmt.Sprint(c.used["float"]), fmt.Sprint(len(c.code)))
		lines = append(lines, c.code...)
	}
	return strings.Join(lines, "\n") + "\n"
}

func (c *compiler) declare(typ, name string) value {
	scope := c.scopes[len(c.scopes)-1]
	if _, taken := scope[name]; taken {
		c.fail("%s is declared twice", name)
	}
	scope[name] = c.fresh(typ)
	return scope[name]
}

func (c *compiler) move(from, to value) {
	c.need(from, to.typ)
	c.emit("%s %v %v", map[string]string{"int": "MOV", "float": "FMOV"}[to.typ], from, to)
}

func (c *compiler) block() {
	for c.expect("{"); !c.accept("}"); {
		if !c.sees("int", "float") {
			c.statement()
			continue
		}
		v := c.declare(c.expect("int", "float").kind, c.expect("name").text)
		c.move(c.constant(v.typ, "0"), v)
		c.expect(";")
	}
}

func (c *compiler) body() {
	c.scopes = append(c.scopes, map[string]value{})
	if c.sees("{") {
		c.block()
	} else {
		c.statement()
	}
	c.scopes = c.scopes[:len(c.scopes)-1]
}

// jump emits a GOTO, and returns what makes it land on the next instruction.
func (c *compiler) jump() (land func()) {
	at := len(c.code)
	c.emit("GOTO")
	return func() { c.code[at] += fmt.Sprint(" ", len(c.code)) }
}

// condition emits a jump that is taken if it is false.
func (c *compiler) condition() (land func()) {
	c.expect("(")
	v := c.expression(0)
	c.need(v, "int")
	c.expect(")")
	c.emit("IF %v %d", v, len(c.code)+2)
	return c.jump()
}

func (c *compiler) statement() {
	switch {
	case c.accept("if"):
		otherwise := c.condition()
		c.body()
		end := c.jump()
		if otherwise(); c.accept("else") {
			c.body()
		}
		end()
		return
	case c.accept("while"):
		start := len(c.code)
		end := c.condition()
		c.body()
		c.emit("GOTO %d", start)
		end()
		return
	case c.accept("return"):
		if c.result != "void" {
			c.move(c.expression(0), value{c.result, 0})
		}
		c.emit("RET")
	case c.sees("name") && c.tokens[c.at+1].kind == "=":
		target := c.variable()
		c.expect("=")
		c.move(c.expression(0), target)
	default:
		c.expression(0)
	}
	c.expect(";")
}
