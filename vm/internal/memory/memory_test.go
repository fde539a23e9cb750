package memory

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"testing"
)

func TestActsAsOneFlatArray(t *testing.T) {
	const size = 3*tableSize + 100
	random := rand.New(rand.NewPCG(1, 2))
	for range 8 {
		m, flat := New(size), make([]byte, size)
		flattenAt := random.IntN(600)
		for i := range 300 {
			if i == flattenAt && !bytes.Equal(m.Flatten(), flat) {
				t.Fatal("the flat array differs")
			}
			// Close to the edges of pages and tables.
			addr := min(max(random.Int64N(4)*tableSize+random.Int64N(3)*pageSize+random.Int64N(12)-8, 0), size-4)
			switch random.IntN(8) {
			case 0:
				n := min(random.Int64N(1<<random.IntN(23)), size-addr)
				m.Clear(addr, n)
				clear(flat[addr : addr+n])
			case 1:
				b := bytes.Repeat([]byte{7}, int(min(random.Int64N(2*pageSize), size-addr)))
				m.Write(addr, b)
				copy(flat[addr:], b)
			case 2, 3, 4:
				value := random.Uint32() * random.Uint32N(2)
				m.Store32(addr, int32(value))
				binary.LittleEndian.PutUint32(flat[addr:], value)
			default:
				if got, want := uint32(m.Load32(addr)), binary.LittleEndian.Uint32(flat[addr:]); got != want {
					t.Fatalf("the word at %d is %#x, want %#x", addr, got, want)
				}
			}
		}
		all := bytes.Repeat([]byte{9}, size)
		if m.Read(0, all); !bytes.Equal(all, flat) {
			t.Fatal("the contents differ")
		}
		m.Release() // the next round must see none of this one
	}
}
