package text

import "testing"

func TestParseSize(t *testing.T) {
	for s, want := range map[string]int64{
		"0": 0, "65536": 65536, "12B": 12, "64K": 65536, "64kb": 65536,
		"64 MiB": 64 << 20, "1.5GiB": 3 << 29, "2T": 2 << 40,
	} {
		if got, err := ParseSize(s); got != want || err != nil {
			t.Errorf("ParseSize(%q) = %d, %v; want %d", s, got, err, want)
		}
	}
	for _, s := range []string{"", "MiB", "-1", "1.5", "1..2K", "1e3", "12BB", "64 bits", "9999999TiB"} {
		if got, err := ParseSize(s); err == nil {
			t.Errorf("ParseSize(%q) = %d; want an error", s, got)
		}
	}
}

func TestSize(t *testing.T) {
	for bytes, want := range map[int64]string{0: "0 B", 1023: "1023 B", 1536: "1.5 KiB", 64 << 20: "64 MiB", 1 << 50: "1024 TiB"} {
		if got := Size(bytes); got != want {
			t.Errorf("Size(%d) = %q; want %q", bytes, got, want)
		}
	}
}
