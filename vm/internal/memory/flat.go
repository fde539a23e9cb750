package memory

// discardFrom is the size from which fresh pages are cheaper than zeroing, if
// the program does not go on to use them all.
const discardFrom = 1 << 20

// mappingUnit is a multiple of every system's page size.
const mappingUnit = 64 << 10

// Flatten moves the memory into one array, which the operating system backs a
// page at a time, and returns it. The array is valid until Release. If the
// system refuses, the result is nil and the memory stays as it is.
//
// A mapping takes several times as long as all the set-up of a short run, which
// is why memory starts out paged.
func (m *Memory) Flatten() []byte {
	if m.flat != nil {
		return m.flat
	}
	flat := reserve(int(m.size))
	if flat == nil {
		return nil
	}
	for addr, p := range m.pages() {
		copy(flat[addr:], p[:])
	}
	m.Release()
	m.flat = flat
	return flat
}

func (m *Memory) clearFlat(addr, size int64) {
	if size >= discardFrom {
		from, to := (addr+mappingUnit-1)&^(mappingUnit-1), (addr+size)&^(mappingUnit-1)
		if discard(m.flat[from:to]) {
			clear(m.flat[addr:from])
			clear(m.flat[to : addr+size])
			return
		}
	}
	clear(m.flat[addr : addr+size])
}
