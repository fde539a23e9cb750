package course

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/imc"
)

// loggedCode is the intermediate code in a log of imcgen or imclin.
type loggedCode struct {
	imc.Program
	linearized bool
	lacking    *element // the first statement of the source that has no code

	bodiless map[string]bool // by the ids of definitions
	calls    []*element
}

func readCode(log string) (*loggedCode, error) {
	root, err := parseXML(log)
	if err != nil {
		return nil, err
	}
	code := &loggedCode{linearized: root.is("imclin"), bodiless: map[string]bool{}}
	if code.linearized {
		code.readChunks(root)
	} else {
		code.readTree(root)
		code.nameRoutines()
	}
	return code, nil
}

func translate(code *loggedCode) toolchain.Outcome {
	listing, err := code.Listing()
	if code.lacking != nil {
		err = fmt.Errorf("the %s on line %d has no code", code.lacking.get("label"), location(code.lacking).Start.Line)
	} else if err == nil && code.linearized {
		err = code.CheckCanonical()
	}
	if err != nil {
		return verdict(toolchain.Unreadable, err.Error())
	}
	return toolchain.Outcome{Kind: toolchain.Accepted, Dump: &dump.Listing{Text: listing}}
}

func (c *loggedCode) readChunks(log *element) {
	for _, chunk := range log.children {
		switch chunk.Name.Local {
		case "datachunk":
			c.Data = append(c.Data, datum(chunk))
		case "codechunk":
			f := function(chunk.child("frame"), chunk.get("bodylabel"), chunk.get("epiloguelabel"))
			for _, statement := range chunk.children {
				f.Body = append(f.Body, instructions(statement)...)
			}
			c.Functions = append(c.Functions, f)
		}
	}
}

// readTree collects the data and the functions from a node of the syntax tree down.
func (c *loggedCode) readTree(e *element) {
	if _, static := e.child("access").lookup("label"); static {
		c.Data = append(c.Data, datum(e.child("access")))
	}
	if labels := e.child("labels"); labels.is("labels") && e.child("frame").is("frame") {
		f := function(e.child("frame"), labels.get("body"), labels.get("epilogue"))
		for _, list := range e.children {
			for _, statement := range list.children {
				if statement.is("astnode") && strings.HasSuffix(statement.get("label"), "Stmt") {
					f.Body = append(f.Body, c.codeOf(statement)...)
				}
			}
		}
		c.Functions = append(c.Functions, f)
	}
	switch e.get("label") {
	case "ExtFunDefn":
		c.bodiless[e.get("id")] = true
	case "CallExpr":
		c.calls = append(c.calls, e)
	}
	for _, child := range e.children {
		if child.is("astnode") {
			c.readTree(child)
		}
	}
}

// nameRoutines lets a function without a body have any label. Only the
// interpreter, which comes a week later, says which it must be.
func (c *loggedCode) nameRoutines() {
	c.Routines = map[string]string{}
	for _, call := range c.calls {
		callee, code := call.child("astnode"), instructions(call.child("imc"))
		if c.bodiless[callee.child("defat").get("id")] && len(code) > 0 && code[0].Op == "NAME" {
			c.Routines[code[0].Arg] = callee.get("name")
		}
	}
}

func (c *loggedCode) codeOf(statement *element) []*imc.Node {
	code := instructions(statement)
	if len(code) == 0 && c.lacking == nil {
		c.lacking = statement
	}
	return code
}

func number(e *element, attribute string) int64 {
	n, _ := strconv.ParseInt(e.get(attribute), 10, 64)
	return n
}

func datum(e *element) imc.Datum {
	d := imc.Datum{Label: e.get("label"), Size: number(e, "size")}
	for _, r := range e.get("init") {
		d.Init = append(d.Init, byte(r)) // the picture of a control character ends in its code
	}
	return d
}

func function(frame *element, entry, exit string) imc.Function {
	return imc.Function{
		Label: frame.get("label"), Entry: entry, Exit: exit, FP: frame.get("FP"), RV: frame.get("RV"),
		Size: max(number(frame, "size"), number(frame, "locssize")),
	}
}

// instructions reads the <imc> elements directly within e.
func instructions(e *element) (nodes []*imc.Node) {
	for _, child := range e.children {
		if child.is("imc") {
			op, arg, _ := strings.Cut(strings.TrimSuffix(child.get("instruction"), ")"), "(")
			nodes = append(nodes, &imc.Node{Op: op, Arg: arg, Operands: instructions(child)})
		}
	}
	return nodes
}
