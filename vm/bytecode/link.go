package bytecode

import (
	"fmt"
	"maps"
	"sort"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// maxRegisters is the size of the largest bank.
const maxRegisters = 1 << 26

// A call's frame is two words of its own, then its ints, then its floats. A
// slot is a word's place in its frame.
const (
	callerSlot = iota // the address of the CALL that made the frame
	zeroSlot          // the result that an empty bank gives
	firstRegister
)

// A Program is a linked listing. It is a vm.Program.
type Program struct {
	listing *Listing
	code    []instruction // all functions, each followed by a pastEnd
	entries []int32       // where each function starts in code
	main    int           // indexes entries and listing.Funcs
	strings [][]byte
	calls   []call

	fused   []instruction // what execute runs in place of code, at the same addresses
	stretch int64         // the most steps that can pass between two jumps
}

// An instruction has slots for its registers, and addresses for its targets.
type instruction struct {
	op      Op
	a, b, c int32 // in the order of the text

	// These are set in fused code only.
	relation       relation
	constant, jump int32
}

// A call is a linked CallSite.
type call struct {
	entry     int32
	offset    int32 // from the caller's frame to the callee's
	size      int32 // of the callee's frame
	result    move
	arguments []move
}

// A move copies between two frames.
type move struct{ from, to int32 }

// work is how many words a call writes.
func (c *call) work() int64 { return int64(c.size) + int64(len(c.arguments)) }

func (f *Func) frameSize() int32 { return firstRegister + f.Registers[Ints] + f.Registers[Floats] }

func (f *Func) slot(r Register) int32 {
	if r.Bank == Floats {
		return firstRegister + f.Registers[Ints] + r.Number
	}
	return firstRegister + r.Number
}

type linker struct {
	Program
	byName       map[string]int
	line, offset int32 // of what is being linked
	fault        *assembly.SyntaxError
}

// Link checks that all that a listing names exists, and prepares it for
// running. Its error is a *assembly.SyntaxError. The listing must not change afterwards.
func (l *Listing) Link() (*Program, error) {
	k := &linker{Program: Program{listing: l}, byName: make(map[string]int, len(l.Funcs))}
	k.code = make([]instruction, 0, k.layOut())
	for i := range l.Funcs {
		k.function(&l.Funcs[i])
	}
	var hasMain bool
	if k.main, hasMain = k.byName["main"]; !hasMain {
		k.line, k.offset = 1, 0
		k.failf(`there is no function "main", where a run starts`)
	}
	if k.fault != nil {
		return nil, k.fault
	}
	k.fuse()
	return &k.Program, nil
}

func (k *linker) failf(format string, args ...any) {
	if k.fault == nil {
		k.fault = &assembly.SyntaxError{Offset: int(k.offset), Line: int(k.line), Message: fmt.Sprintf(format, args...)}
	}
}

// layOut gives each function its address, and returns the length of the code.
func (k *linker) layOut() (length int) {
	for i, f := range k.listing.Funcs {
		k.line, k.offset = f.Line, f.Offset
		if first, taken := k.byName[f.Name]; taken {
			k.failf("the function %s is already defined, on line %d", text.Quote(f.Name), k.listing.Funcs[first].Line)
		}
		for bank, size := range f.Registers {
			if size < 0 || size > maxRegisters {
				k.failf("%s declares %d %s registers, but the limit is %d", text.Quote(f.Name), size, bankNames[bank], maxRegisters)
			}
		}
		k.byName[f.Name] = i
		k.entries = append(k.entries, int32(length))
		length += len(f.Code) + 1
	}
	return length
}

func (k *linker) function(f *Func) {
	entry := int32(len(k.code))
	for _, in := range f.Code {
		if k.line, k.offset = in.Line, in.Offset; in.Op >= pastEnd {
			k.failf("there is no operation %d", in.Op)
		}
		if k.fault != nil {
			return
		}
		var linked [3]int32
		for i, kind := range []byte(ops[in.Op].signature) {
			linked[i] = k.operand(f, entry, kind, in.Operands[i])
		}
		k.code = append(k.code, instruction{op: in.Op, a: linked[0], b: linked[1], c: linked[2]})
	}
	k.code = append(k.code, instruction{op: pastEnd})
}

func (k *linker) operand(f *Func, entry int32, kind byte, n int32) int32 {
	if bank, isRegister := bankOf(kind); isRegister {
		return k.register(f, Register{bank, n})
	}
	switch {
	case kind == target:
		if !indexes(f.Code, n) {
			k.failf("found a jump to %d, but the instructions of %s are 0 to %d", n, text.Quote(f.Name), len(f.Code)-1)
		}
		return entry + n
	case kind == quotedString && indexes(k.listing.Strings, n):
		plain, err := unquote(k.listing.Strings[n])
		if err != nil {
			k.failf("%s", err)
		}
		k.strings = append(k.strings, plain)
		return int32(len(k.strings) - 1)
	case kind == callOperands && indexes(k.listing.Calls, n):
		k.calls = append(k.calls, k.call(f, &k.listing.Calls[n]))
		return int32(len(k.calls) - 1)
	case kind == quotedString, kind == callOperands:
		k.failf("the listing has no string or call %d", n)
	}
	return n
}

func indexes[T any](list []T, i int32) bool { return 0 <= i && int(i) < len(list) }

func (k *linker) register(f *Func, r Register) int32 {
	if r.Bank > Floats {
		k.failf("there is no bank %d", r.Bank)
	} else if size := f.Registers[r.Bank]; r.Number < 0 || r.Number >= size {
		kind := bankNames[r.Bank] + " register"
		k.failf("found the %s %d, but %s declares %s, numbered from 0", kind, r.Number, text.Quote(f.Name), text.Count(int(size), kind))
	}
	return f.slot(r)
}

func (k *linker) call(caller *Func, site *CallSite) call {
	index, defined := k.byName[site.Callee]
	if !defined {
		k.failf("the function %s is not defined%s", text.Quote(site.Callee), text.DidYouMean(site.Callee, maps.Keys(k.byName)))
		return call{}
	}
	callee := &k.listing.Funcs[index]
	c := call{entry: k.entries[index], offset: caller.frameSize(), size: callee.frameSize()}
	var passed [2]int32
	for _, arg := range site.Args {
		from := k.register(caller, arg)
		if k.fault != nil {
			return c
		}
		c.arguments = append(c.arguments, move{from, callee.slot(Register{arg.Bank, passed[arg.Bank]})})
		passed[arg.Bank]++
	}
	for bank, n := range passed {
		if size := callee.Registers[bank]; n > size {
			k.failf("found %s, but %s declares %s", text.Count(int(n), bankNames[bank]+" argument"),
				text.Quote(callee.Name), text.Count(int(size), bankNames[bank]+" register"))
		}
	}
	c.result = move{zeroSlot, k.register(caller, site.Result)}
	if k.fault == nil && callee.Registers[site.Result.Bank] > 0 {
		c.result.from = callee.slot(Register{Bank: site.Result.Bank})
	}
	return c
}

// source finds the function at an address, and the instruction's number in it.
func (p *Program) source(pc int32) (f *Func, number int) {
	i := sort.Search(len(p.entries), func(i int) bool { return p.entries[i] > pc }) - 1
	return &p.listing.Funcs[i], int(pc - p.entries[i])
}
