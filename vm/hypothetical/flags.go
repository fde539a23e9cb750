package hypothetical

// A status is the latest arithmetic result, from which the flags follow. Most
// results are never tested, so the flags are worked out only on demand.
type status struct {
	exact int64  // before it was wrapped to 32 bits
	bias  uint32 // what moves the range of its numeric onto that of uint32
}

const signBit = 1 << 31

func (n numeric) bias() uint32 {
	if n == unsigned {
		return 0
	}
	return signBit
}

// widen is the number that a word stands for under a bias.
func widen(word, bias uint32) int64 { return int64(word^bias) - int64(bias) }

// flags has a bit for each flag, in the order of flagNames.
type flags uint8

const flagNames = "ZSCO"

const (
	zeroFlag flags = 1 << iota
	signFlag
	carryFlag
	overflowFlag
)

func (s status) flags() (f flags) {
	if s.exact == 0 {
		f = zeroFlag
	}
	if int32(s.exact) < 0 {
		f |= signFlag
	}
	if s.exact != widen(uint32(s.exact), s.bias) {
		f |= carryFlag << (s.bias >> 31) // for a signed result, the overflowFlag
	}
	return f
}

// A condition is a truth table, with a bit for each value of the flags.
type condition uint16

const (
	ifZero     condition = 0xAAAA
	ifSign     condition = 0xCCCC
	ifCarry    condition = 0xF0F0
	ifOverflow condition = 0xFF00
	always     condition = 0xFFFF
)

func (c condition) holds(s status) bool { return c>>(s.flags()&15)&1 != 0 }

// less is the condition that holds after a smaller number is compared with a larger.
func (n numeric) less() condition {
	if n == unsigned {
		return ifCarry
	}
	return ifSign ^ ifOverflow
}
