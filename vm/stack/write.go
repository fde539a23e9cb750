package stack

import (
	"io"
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
	w := lineWriter{labels: l.Labels}
	for op := range ops {
		w.middles[op] = middleOf(Op(op))
	}
	b = append(append(b, "; dialect: "...), l.Dialect.name()...)
	for i, segment := range [][]Instr{l.Code, l.Data} {
		b = append(b, [...]string{"\n" + codeHeading + "\n", "\n" + dataHeading + "\n"}[i]...)
		for lines := range slices.Chunk(segment, batch) {
			b = flush(w.appendLines(b, lines))
		}
	}
	return b
}

// A middle is the part of a line between address and operand. Arrays are
// appended whole and then cut, since copying a string of any length is a call.
type middle struct {
	text [16]byte
	size int
}

func middleOf(op Op) (m middle) {
	info := &ops[op]
	b := m.text[:0]
	switch op {
	case Label:
		b = append(b, " [0] "...)
	case Size:
		b = append(b, " [ ]   "...)
	default:
		b = append(b, ' ', '[', byte('0'+info.size), ']', ' ', ' ', ' ')
	}
	b = append(b, info.mnemonic...)
	if info.operand != noOperand {
		b = append(b, ' ')
	}
	m.size = len(b)
	return m
}

type lineWriter struct {
	labels  []string
	middles [len(ops)]middle
	addr    int64

	// Most addresses differ from the one before in their last two digits alone.
	hundreds int64
	lead     [8]byte // its first six bytes show hundreds
}

func (w *lineWriter) appendLines(b []byte, lines []Instr) []byte {
	for _, in := range lines {
		if rest := uint64(w.addr - w.hundreds); rest < 100 && w.hundreds != 0 {
			b = append(b, w.lead[:]...)
			b[len(b)-2], b[len(b)-1] = '0'+byte(rest)/10, '0'+byte(rest)%10
		} else {
			b = w.appendAddress(b)
		}
		m := &w.middles[in.Op]
		b = append(b, m.text[:]...)[:len(b)+m.size]
		switch ops[in.Op].operand {
		case numberOperand:
			b = appendNumber(b, in.Arg)
		case labelOperand:
			b = append(b, w.labels[in.Arg]...)
		}
		b = append(b, '\n')
		w.addr += in.size()
	}
	return b
}

// appendAddress writes the address right-aligned in its column, and keeps it as
// the lead if it fits.
func (w *lineWriter) appendAddress(b []byte) []byte {
	var room [20]byte
	digits, start := strconv.AppendInt(room[:0], w.addr, 10), len(b)
	b = append(append(b, "        "[min(len(digits), len(w.lead)):]...), digits...)
	if len(digits) <= len(w.lead) && w.addr > 0 {
		w.hundreds, w.lead = w.addr/100*100, [8]byte(b[start:])
	}
	return b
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
