package follow

import (
	"cmp"
	"math"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const (
	wordSize = syntax.WordSize
	// Where a frame keeps its links, from FP.
	oldFPOffset  = -4
	returnOffset = -8
)

// A value is a number, or an offset from the start of a block.
type value struct {
	n    int32
	base *block
}

// word is the value as the machine has it, if its block has been found.
func (v value) word() (n int32, known bool) {
	if v.base == nil {
		return v.n, true
	}
	return v.base.address + v.n, v.base.found
}

// A block is a variable, a string constant or a piece of the heap.
type block struct {
	variable *syntax.Var
	owner    *activation // of a local or a parameter
	text     *syntax.Const

	words    []value
	assigned []bool // since it was made

	address int32
	found   bool
	init    *dataflow.Event // that gave a variable its first value
}

func (b *block) isParameter() bool { return b.variable != nil && len(b.variable.Inits) == 0 }

func (b *block) size() int32 { return int32(len(b.words)) * wordSize }

func (b *block) holds(address int32) bool {
	return b.found && b.address <= address && address < b.address+b.size()
}

func (f *follower) newBlock(words []value) *block {
	f.spend(int64(len(words)))
	return &block{words: words, assigned: make([]bool, len(words))}
}

func wordsOf(c *syntax.Const) (words []value) {
	for word := range c.Words() {
		words = append(words, value{n: int32(word)})
	}
	return words
}

// newVariable makes a variable of the current activation, with its first value.
func (f *follower) newVariable(v *syntax.Var) *block {
	f.spend(int64(v.Size / wordSize))
	words := make([]value, 0, v.Size/wordSize)
	for _, init := range v.Inits {
		if one := wordsOf(init.Value); len(one) > 0 {
			words = append(words, slices.Repeat(one, int(max(init.Count.Int(), 0)))...)
		}
	}
	b := f.newBlock(words[:cap(words)])
	if b.variable = v; v.Depth > 0 {
		b.owner = f.current
	}
	f.current.variables[v], f.alive = b, append(f.alive, b)
	return b
}

// locate notes where a block lies, from a step on.
func (f *follower) locate(b *block, address int32, step int64) {
	b.address, b.found = address, true
	if b.owner != nil {
		f.variables = append(f.variables, toolchain.Variable{
			Name: b.variable.Name, Address: int64(address), Size: int64(b.size()),
			From: step, To: cmp.Or(b.owner.frame.Returns, math.MaxInt64),
		})
	}
}

// variableAt returns the variable in scope of any activation that holds an address.
func (f *follower) variableAt(address int32) *block {
	f.spend(int64(len(f.alive) / 16))
	for _, b := range slices.Backward(f.alive) {
		if b.holds(address) {
			return b
		}
	}
	return nil
}

// index returns the word of its block that an address stands for. A program
// that reaches beyond a block has no one meaning.
func (f *follower) index(address value) int {
	if address.base == nil || address.n < 0 || address.n >= address.base.size() || address.n%wordSize != 0 {
		panic(stopped{})
	}
	return int(address.n / wordSize)
}

func (f *follower) load(address *term, span source.Span) *term {
	i := f.index(address.value)
	return &term{kind: read, value: address.base.words[i], a: address, span: span}
}

func (f *follower) store(address, v value, step int64) {
	i := f.index(address)
	address.base.words[i], address.base.assigned[i], f.writers[step] = v, true, address.base
}

// agrees reports whether the run has the right value. It takes the first use of
// a block that no INIT has found as the word on where it lies.
func (f *follower) agrees(want *term, got *dataflow.Value) bool {
	if want.base != nil && !want.base.found {
		f.discover(want, got)
	}
	word, known := want.word()
	return known && !got.Trapped && word == got.N
}

func (f *follower) discover(want *term, got *dataflow.Value) {
	switch b := want.base; {
	case b == nil || b.found || got == nil:
	case want.kind == operation && want.b == nil:
		f.discover(want.a, got)
	case want.kind == operation:
		for _, side := range []*term{want.a, want.b} {
			f.discover(side, got.A)
			f.discover(side, got.B)
		}
	case want.kind != place || f.variableAt(got.N) != nil:
	case b.owner == nil && got.Kind == dataflow.Label:
		f.locate(b, got.N, got.Step)
	case b.owner != nil:
		if path, ok := pathOf(got); ok && path.frame.N == b.owner.frame.FP && path.offset < returnOffset {
			f.locate(b, got.N, got.Step)
		}
	}
}

// A path is how an address in a frame was computed: from FP, through links, plus an offset.
type path struct {
	frame   *dataflow.Value
	links   int32
	dynamic bool // some are old FPs
	offset  int32
}

func pathOf(v *dataflow.Value) (p path, ok bool) {
	switch {
	case v.Kind == dataflow.FramePointer:
		return path{frame: v}, true
	case v.Kind == dataflow.Loaded:
		p, ok = pathOf(v.A)
		return path{v, p.links + 1, p.dynamic || p.offset != 0, 0}, ok && (p.offset == 0 || p.offset == oldFPOffset)
	case v.B == nil:
		return p, false
	case v.Operator == "+" && v.A.Kind == dataflow.Constant:
		p, ok = pathOf(v.B)
		p.offset += v.A.N
	case (v.Operator == "+" || v.Operator == "-") && v.B.Kind == dataflow.Constant:
		p, ok = pathOf(v.A)
		p.offset = eval.Arithmetic(v.Operator, p.offset, v.B.N)
	}
	return p, ok
}
