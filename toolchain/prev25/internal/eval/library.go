package eval

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

// routines has the types of those that the course's first interpreter has. A ^ stands for any pointer.
var routines = map[string]string{
	"putint": "(int):void", "putchar": "(char):void", "puts": "(^):void", "getint": "():int", "getchar": "():char",
	"new": "(int):^", "del": "(^):void", "exit": "(int):void",
}

func signature(fun *types.Type) string {
	shape := func(t *types.Type) string {
		if t.Is(types.Pointer) {
			return "^"
		}
		return t.Under().String()
	}
	var parameters []string
	for _, p := range fun.Parts {
		parameters = append(parameters, shape(p.Type))
	}
	return "(" + strings.Join(parameters, ",") + "):" + shape(fun.Elem)
}

func (e *evaluator) library(fun *syntax.Fun, arguments []value) (result value) {
	e.require(fun.Depth == 0 && routines[fun.Name] == signature(fun.Type), "a routine is not declared as the course declares it")
	switch fun.Name {
	case "putint":
		e.output.WriteString(strconv.FormatInt(e.number(arguments[0]), 10))
	case "putchar":
		e.print(arguments[0])
	case "puts":
		for at := arguments[0]; e.load(at, types.CharType).number != 0; at.number++ {
			e.print(e.load(at, types.CharType))
		}
	case "getint":
		result.number = e.readNumber()
	case "getchar":
		e.require(e.input != "" && !e.numberRead && e.input[0] < 128, "getchar reads past the end, or after getint")
		result.number, e.input = int64(e.input[0]), e.input[1:]
	case "new":
		e.require(arguments[0].object == nil, "an address is used as a size")
		result.object = e.allocate(arguments[0].number, arguments[0].padded)
		result.object.onHeap = true
	case "del":
		block := arguments[0].object
		e.require(block != nil && block.onHeap && !block.dead && arguments[0].number == 0, "del gets what new has not given")
		block.dead = true
	case "exit":
		code := e.number(arguments[0])
		e.require(0 <= code && code < 128, "exit gets what a process's status cannot show")
		panic(exit(code))
	}
	return result
}

func (e *evaluator) print(c value) {
	e.step()
	e.require(c.number == '\n' || ' ' <= c.number && c.number <= '~', "a control character is printed")
	e.output.WriteByte(byte(c.number))
}

// nextNumber is followed by white space, since getint may take one more byte.
var nextNumber = text.Pattern(`^\s*(-?\d{1,18})\s`)

func (e *evaluator) readNumber() int64 {
	match := nextNumber().FindStringSubmatch(e.input)
	e.require(match != nil, "getint finds no number")
	e.input, e.numberRead = e.input[len(match[0]):], true
	n, _ := strconv.ParseInt(match[1], 10, 64) // eighteen digits always fit
	return n
}
