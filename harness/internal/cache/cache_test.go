package cache

import (
	"os"
	"path/filepath"
	"testing"
)

func open(t *testing.T, dir string) *Journal[string] {
	j := Open[string](dir, "k", func(err error) { t.Error(err) })
	t.Cleanup(j.Close)
	return j
}

func TestAJournalCutAnywhereLosesOnlyItsLastEntry(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "k"+extension)
	j := open(t, dir)
	j.Put("a", "first")
	first, _ := os.ReadFile(path)
	j.Put("b", "second")
	whole, _ := os.ReadFile(path)

	for cut := len(first); cut < len(whole); cut++ {
		if err := os.WriteFile(path, whole[:cut], 0o600); err != nil {
			t.Fatal(err)
		}
		open(t, dir).Put("c", "third")
		if got := open(t, dir).entries; len(got) != 2 || got["a"] != "first" || got["c"] != "third" {
			t.Fatalf("cut at %d: got %v", cut, got)
		}
	}
}

func TestKeysKeepBoundaries(t *testing.T) {
	if KeyOf("ab", "c") == KeyOf("a", "bc") {
		t.Error("equal keys")
	}
}

func FuzzADamagedJournalStillTakesEntries(f *testing.F) {
	f.Add([]byte("\n00000000 {\"Key\":"))
	f.Fuzz(func(t *testing.T, data []byte) {
		dir := t.TempDir()
		if err := os.WriteFile(filepath.Join(dir, "k"+extension), data, 0o600); err != nil {
			t.Fatal(err)
		}
		open(t, dir).Put("a", "kept")
		if got, _ := open(t, dir).Get("a"); got != "kept" {
			t.Errorf("got %q", got)
		}
	})
}
