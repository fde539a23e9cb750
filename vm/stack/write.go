package stack

import (
	"encoding/binary"
	"io"
	"math/bits"
	"slices"
	"strconv"
)

// AppendText appends the canonical code dump, which Parse reads back.
func (l *Listing) AppendText(b []byte) []byte {
	const usualLine = 26
	b = slices.Grow(b, usualLine*(len(l.Code)+len(l.Data)))
	return l.format(b, func(b []byte) []byte { return b })
}

// WriteText writes what AppendText appends, without holding it all.
func (l *Listing) WriteText(w io.Writer) (err error) {
	flush := func(b []byte) []byte {
		if err == nil {
			_, err = w.Write(b)
		}
		return b[:0]
	}
	flush(l.format(nil, flush))
	return err
}

// format appends the dump to b, and now and then lets flush replace b.
func (l *Listing) format(b []byte, flush func([]byte) []byte) []byte {
	const batch = 2000 // lines
	var addr int64
	b = append(append(b, "; dialect: "...), l.Dialect.name()...)
	for i, segment := range [][]Instr{l.Code, l.Data} {
		b = append(b, [...]string{"\n" + codeHeading + "\n", "\n" + dataHeading + "\n"}[i]...)
		for lines := range slices.Chunk(segment, batch) {
			b, addr = l.appendLines(b, lines, addr)
			b = flush(b)
		}
	}
	return b
}

func (l *Listing) appendLines(b []byte, lines []Instr, addr int64) ([]byte, int64) {
	for _, in := range lines {
		info := &ops[in.Op]
		b = appendAddress(b, addr)
		switch in.Op {
		case Label:
			b = append(b, " [0] "...)
		case Size:
			b = append(b, " [ ]   "...)
		default:
			b = append(b, ' ', '[', byte('0'+info.size), ']', ' ', ' ', ' ')
		}
		b = append(b, info.mnemonic...)
		switch info.operand {
		case numberOperand:
			b = appendNumber(append(b, ' '), in.Arg)
		case labelOperand:
			b = append(append(b, ' '), l.Labels[in.Arg]...)
		}
		b = append(b, '\n')
		addr += in.size()
	}
	return b, addr
}

// appendNumber is strconv.AppendInt, quicker for the small offsets that fill a listing.
func appendNumber(b []byte, n int32) []byte {
	if -100 < n && n < 0 {
		b, n = append(b, '-'), -n
	}
	switch {
	case 0 <= n && n < 10:
		return append(b, byte('0'+n))
	case 0 <= n && n < 100:
		return append(b, byte('0'+n/10), byte('0'+n%10))
	}
	return strconv.AppendInt(b, int64(n), 10)
}

// appendAddress writes addr right-aligned in its column of eight.
func appendAddress(b []byte, addr int64) []byte {
	if addr <= 0 {
		return strconv.AppendInt(append(b, "       "...), addr, 10)
	}
	if addr > 99_999_999 {
		return strconv.AppendInt(b, addr, 10)
	}
	// The digits are split in halves three times, all within one word.
	n := uint64(addr)
	n = n/10_000 | n%10_000<<32
	hundreds := n * 10486 >> 20 & 0x7F_0000007F
	n = hundreds | (n-100*hundreds)<<16
	tens := n * 103 >> 10 & 0x000F_000F_000F_000F
	n = tens | (n-10*tens)<<8
	const spaces, digits = 0x20202020_20202020, 0x10101010_10101010
	return binary.LittleEndian.AppendUint64(b, n|spaces|digits<<(bits.TrailingZeros64(n)&^7))
}
