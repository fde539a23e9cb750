// Package fast turns stretches of stack code into register code, and runs it.
//
// A Block is the translation of one path through the code, for one depth of the
// stack. The depth is SP - FP, so with it fixed, parameters, locals and operands
// alike are slots at constant offsets from FP, and SP needs no upkeep.
//
// A block never traps. Whatever it is unsure of, it leaves by an Exit, which
// gives the plain interpreter the registers and the stack that it would have
// had at that instruction. Only the words below SP differ: a block skips pushes
// there, and keeps its temporaries there.
package fast

import "runtime"

// Supported tells whether the processor reads words as the machine does:
// little-endian, and from any address.
const Supported = runtime.GOARCH == "amd64" || runtime.GOARCH == "arm64"

const wordSize = 4

// Where a frame keeps its links, from FP.
const (
	oldFPSlot  = -4
	returnSlot = -8
)

type opcode uint8

// A, B and D are the slots at the offsets a, b and d. Two sums recur:
//
//	scaled   A*k + (FP & b) + c, where b is 0 or -1
//	indexed  A*k + B + c
const (
	// These set D.
	opConst       opcode = iota // c
	opAddConst                  // A + c
	opAdd                       // A + B + c
	opSub                       // B - A + c
	opScaled                    // scaled
	opIndexed                   // indexed
	opMul                       // A * B
	opMulAdd                    // A * B + (the slot at k) + c
	opDiv                       // A / B
	opMod                       // A % B
	opDivConst                  // (A*k + c) / live
	opModConst                  // (A*k + c) % live
	opAnd                       // A != 0 && B != 0
	opOr                        // A != 0 || B != 0
	opLoadGlobal                // the word at c
	opLoadScaled                // the word at scaled
	opLoadIndexed               // the word at indexed
	opInitial                   // the one word that the description at c gives INIT

	// These set D to the outcome of a test.
	opWithin // A - c <= k, unsigned: every comparison with a constant is one
	opLess
	opAtMost
	opEqual
	opUnequal

	// These jump if the same tests hold.
	opIfWithin
	opIfLess
	opIfAtMost
	opIfEqual
	opIfUnequal

	// These do the work of two; see fuse.
	opStepIfWithin
	opStepIfLess
	opStepIfAtMost
	opAddIfAtMost
	opLoadIfWithin
	opLoadIfLess

	// These store D, and then the constant d, where the loads read.
	opStoreGlobal
	opStoreScaled
	opStoreIndexed
	opSetGlobal
	opSetScaled
	opSetIndexed

	// These print scaled, or the string there.
	opPutInt
	opPutStr

	opEnter  // starts the block for the address c and the depth d, which uses the slots from a to b
	opJump   // always
	opCall   // moves FP by d, stores scaled as the static link, and returns to live
	opReturn // returns scaled, and drops d bytes of arguments
	opLeave  // exits
)

func (c opcode) setsSlot() bool { return c < opIfWithin }
func (c opcode) isTest() bool   { return opWithin <= c && c <= opUnequal }
func (c opcode) prints() bool   { return c == opPutInt || c == opPutStr }

// An op is an instruction of register code.
type op struct {
	code    opcode
	shift   uint8 // see quotient
	steps   int32 // since the start of the block, if it leaves here
	d, a, b int32
	k, c    int32
	live    int32 // unless said above: the lowest slot that a load or store may reach
	to      *op   // once linked, a jump or call goes on after this op
	exit    *Exit
}

// A Block is register code that starts with opEnter.
type Block struct {
	ops   []op
	steps int32 // on its longest way
}

func (o *op) starts(pc, depth int32) bool { return o.c == pc && o.d == depth }

// Reach returns the offsets from FP of the lowest and the highest slot that the
// block may use. It checks neither while it runs.
func (b *Block) Reach() (low, high int64) { return int64(b.ops[0].a), int64(b.ops[0].b) }

// An Exit is a place where register code stops.
type Exit struct {
	PC, Depth int32
	// Stuck means that the instruction at PC is for the plain interpreter.
	Stuck bool

	pending []pending // the words of the stack that are not in memory
	from    *Block    // of a jump or call
	jump    *op
}

type pending struct {
	slot  int32
	value value
}

// Link makes the jump or call that led to the exit go straight to the block
// for its PC and Depth.
func (e *Exit) Link(to *Block) {
	if e.jump == nil {
		return
	}
	low, high := to.Reach()
	checkedLow, checkedHigh := e.from.Reach()
	e.jump.to = &to.ops[0]
	if e.jump.code != opCall && (low < checkedLow || high > checkedHigh) {
		check := to.ops[0]
		check.to = e.jump.to
		e.jump.to = &(&[2]op{1: check})[0]
	}
}
