package imc

import (
	"errors"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

const (
	wordSize  = 8
	mainLabel = "_main"
	// link is the datum in which a call hands over its static link. The machine
	// gives an indirect call none, and linearized code may make every call one.
	link = "link"
	// mostBytes keeps sizes within the machine's operands.
	mostBytes = 1 << 30
)

// Listing translates the program. An error tells what is wrong with its code.
func (p *Program) Listing() (string, error) {
	t := &translator{data: map[string]int{}, functions: map[string]int{}, routines: map[routine]bool{}, routineNames: p.Routines}
	t.printf("DATA %s %d", link, wordSize)
	for i, d := range p.Data {
		if d.Size < 0 || d.Size > mostBytes {
			return "", fmt.Errorf("the size of %s is %d", short(d.Label), d.Size)
		}
		t.data[d.Label] = i
		t.printf(`DATA d%d %d "%s"`, i, max(d.Size, int64(len(d.Init))+1), escaped(d.Init))
	}
	for i, f := range p.Functions {
		t.functions[f.Label] = i
	}
	if _, has := t.functions[mainLabel]; !has {
		return "", errors.New("the code has no function with the label " + mainLabel)
	}
	for i := range p.Functions {
		if f := &p.Functions[i]; t.functions[f.Label] == i {
			if err := t.function(f); err != nil {
				return "", fmt.Errorf("the code of %s %w", short(f.Label), err)
			}
		}
	}
	return t.externs.String() + t.String(), nil
}

func escaped(bytes []byte) (literal []byte) {
	for _, b := range bytes {
		literal = fmt.Appendf(literal, `\x%02x`, b)
	}
	return literal
}

// A translator numbers all labels anew, so no text of a student's becomes a listing's.
type translator struct {
	lines
	externs         lines
	data, functions map[string]int // by label
	routines        map[routine]bool
	routineNames    map[string]string
}

// A routine of the library is declared once for each number of parameters.
type routine struct {
	name       string
	parameters int
}

type lines struct{ strings.Builder }

func (l *lines) printf(format string, args ...any) { fmt.Fprintf(l, format+"\n", args...) }

var namedLabel = text.Pattern(`^_(\w{1,100})$`)

// notCalled stands for the number of parameters of a function that is used as a value.
const notCalled = -1

// callee returns the listing's label for a function or a routine.
func (t *translator) callee(label string, parameters int) (string, bool) {
	if i, defined := t.functions[label]; defined && label != mainLabel {
		return fmt.Sprint("f", i), true
	} else if defined {
		return label, true
	}
	if name, known := t.routineNames[label]; known {
		label = "_" + name
	}
	// Only a call may name what the library lacks. Else it is a variable without data.
	m := namedLabel().FindStringSubmatch(label)
	if m == nil || parameters == notCalled && register.Declaration(m[1]) == "" {
		return "", false
	}
	parameters = max(parameters, 0)
	r, own := routine{m[1], parameters}, fmt.Sprintf("r%d_%s", parameters, m[1])
	if !t.routines[r] {
		t.routines[r] = true
		t.externs.printf("EXTERN %s %s %d", own, r.name, parameters)
	}
	return own, true
}

// defines reports whether a label has an address.
func (t *translator) defines(label string) bool {
	_, isData := t.data[label]
	_, isCode := t.callee(label, notCalled)
	return isData || isCode
}

func (t *translator) function(f *Function) error {
	if f.Size > mostBytes {
		return fmt.Errorf("has a frame of %d bytes", f.Size)
	}
	b := newBody(t, f)
	b.translate()
	label, _ := t.callee(f.Label, 0)
	name := label
	if m := namedLabel().FindStringSubmatch(f.Label); m != nil {
		name = m[1]
	}
	t.printf("FUNC %s %s 0 %d", label, name, -b.lowest)
	t.WriteString(b.String())
	return b.fault
}
