package dump_test

import (
	"testing"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// fuzzReader checks that an error is fit to show, and that whatever is read
// survives JSON.
func fuzzReader[D dump.Dump](f *testing.F, read func(string) (D, error), seeds ...string) {
	for _, seed := range seeds {
		d, err := read(seed)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(seed)
		f.Add(asJSON(f, d))
	}
	f.Fuzz(func(t *testing.T, in string) {
		d, err := read(in)
		if err == nil {
			checkIdentity(t, d, read, asJSON(t, d))
		} else if message := err.Error(); len(message) > 2000 || !utf8.ValidString(message) {
			t.Errorf("the error is not fit to show: %q", message)
		}
	})
}

func FuzzReadTokens(f *testing.F) {
	fuzzReader(f, dump.ReadTokens, keyword+name+eof, "\x1b[1m??? STRINGCONST(a\n\xff)\r\nEOF")
}

func FuzzReadTree(f *testing.F) {
	fuzzReader(f, dump.ReadTree, tree, tree+"\t--- Code: ---\n\tLOAD\n  A STRCONST(a\n) ??? const type=int\nCODE SEGMENT:\n")
}

func FuzzReadListing(f *testing.F) {
	fuzzReader(f, dump.ReadListing, "\x1b[1mCODE SEGMENT:\r\n  PUSH 1\n")
}

func FuzzReadRun(f *testing.F) {
	fuzzReader(f, dump.ReadRun, "\xffEXIT CODE: 1\n", "\x1b[1mTRAP: bad_jump\x1b[0m\n")
}
