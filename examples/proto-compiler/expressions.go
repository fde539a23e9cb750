package main

import (
	"slices"
	"strconv"
	"strings"
)

var (
	levels  = [][]string{{"||"}, {"&&"}, {"==", "!="}, {"<", ">", "<=", ">="}, {"+", "-"}, {"*", "/", "%"}}
	opcodes = map[string]string{
		"||": "LOR", "&&": "LAND", "+": "IADD", "-": "ISUB", "*": "IMUL", "/": "IDIV", "%": "IMOD",
		"==": "CMPEQ", "!=": "CMPNE", "<": "CMPLS", ">": "CMPBG", "<=": "CMPBE", ">=": "CMPGE",
	}
)

func (c *compiler) need(v value, types ...string) {
	if !slices.Contains(types, v.typ) {
		c.fail("expected %s, found %s", strings.Join(types, " or "), v.typ)
	}
}

func (c *compiler) expression(level int) value {
	if level == len(levels) {
		return c.operand()
	}
	left := c.expression(level + 1)
	for c.sees(levels[level]...) {
		opcode := opcodes[c.expect(levels[level]...).kind]
		right := c.expression(level + 1)
		c.need(left, "int", "float")
		c.need(right, left.typ)
		if opcode == "IMOD" || opcode[0] == 'L' {
			c.need(left, "int")
		}
		typ := "int"
		if opcode[0] == 'I' {
			typ = left.typ
		}
		if left.typ == "float" {
			opcode = "F" + strings.TrimPrefix(opcode, "I")
		}
		result := c.fresh(typ)
		c.emit("%s %v %v %v", opcode, left, right, result)
		left = result
	}
	return left
}

func (c *compiler) operand() value {
	switch {
	case c.accept("!"):
		v, result := c.operand(), c.fresh("int")
		c.need(v, "int")
		c.emit("LNOT %v %v", v, result)
		return result
	case c.accept("("):
		v := c.expression(0)
		c.expect(")")
		return v
	case c.sees("name") && c.tokens[c.at+1].kind == "(":
		return c.call()
	case c.sees("name"):
		return c.variable()
	}
	digits := c.expect("number").text
	typ := "int"
	_, err := strconv.ParseInt(digits, 10, 32)
	if strings.Contains(digits, ".") {
		typ = "float"
		_, err = strconv.ParseFloat(digits, 32)
	}
	if err != nil {
		c.fail("%s is too large", digits)
	}
	return c.constant(typ, digits)
}

func (c *compiler) constant(typ, digits string) value {
	v := c.fresh(typ)
	c.emit("%sLOAD %s %v", strings.ToUpper(typ[:1]), digits, v)
	return v
}

func (c *compiler) variable() value {
	name := c.expect("name").text
	for _, scope := range slices.Backward(c.scopes) {
		if v, found := scope[name]; found {
			return v
		}
	}
	c.fail("%s is not declared", name)
	return value{}
}

func (c *compiler) call() value {
	name := c.expect("name").text
	if name == "read" || name == "write" {
		c.builtIn(name)
		return value{typ: "void"}
	}
	f, defined := c.functions[name]
	var args []value
	c.list(func() { args = append(args, c.expression(0)) })
	if !defined || len(args) != len(f.params) {
		c.fail("no function %s takes %d arguments", name, len(args))
	}
	for i, arg := range args {
		c.need(arg, f.params[i].kind)
	}
	result := c.fresh(strings.Replace(f.result, "void", "int", 1))
	for _, v := range append(args, result) {
		name += " " + map[string]string{"float": "f"}[v.typ] + v.String()
	}
	c.emit("CALL %s", name)
	return value{f.result, result.register}
}

func (c *compiler) builtIn(name string) {
	c.expect("(")
	switch {
	case name == "read":
		v := c.variable()
		c.emit("READ_%s %v", strings.ToUpper(v.typ), v)
	case c.sees("string"):
		c.emit("WRITE_STR %s", c.expect("string").text)
	default:
		v := c.expression(0)
		c.need(v, "int", "float")
		c.emit("WRITE_%s %v", strings.ToUpper(v.typ), v)
	}
	c.expect(")")
}
