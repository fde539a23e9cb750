package course

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// In f, a and b enclose the sibling lets of c and d; e belongs to g.
const frames = `Program:
  VarDef v size=48 inits=1,2...
  FunDef f depth=1 parsSize=8 varsSize=28
    ParDef p offset=4 size=4 depth=1
    LetStmt
      VarDef a offset=-12 size=4 depth=1 inits=5
      FunDef g depth=2 parsSize=4 varsSize=12
        LetStmt
          VarDef e size=4 offset=-12 depth=2 inits=0
      VarDef b offset=-20 size=8 depth=1 inits=6,7
      LetStmt
        VarDef c offset=-24 size=4 depth=1 inits=8
      LetStmt
        VarDef d offset=-28 size=4 depth=1 inits=9
        VarDef none offset=-28 size=0 depth=1 inits=
`

func judge(t rapid.TB, wantText, gotText string) *toolchain.FrameFault {
	want, err := dump.ReadTree(wantText)
	if err != nil {
		t.Fatal(err)
	}
	got, err := dump.ReadTree(gotText)
	if err != nil {
		t.Fatal(err)
	}
	pairs, nodes := map[*dump.Node]*dump.Node{}, slices.Collect(got.All())
	for n := range want.All() {
		pairs[n] = nodes[len(pairs)]
	}
	return CheckFrames(want, func(n *dump.Node) *dump.Node { return pairs[n] })
}

func TestWordsAfterARepeatCountOfZeroAreNotCompared(t *testing.T) {
	variable := func(layout string, counts ...string) string {
		return "Program:\n  VarDef a " + layout + "\n    Inits:\n      Init " + strings.Join(counts, "*\n      Init ") + "*\n"
	}
	for _, c := range []struct {
		layout string
		counts []string
		faulty bool
	}{
		{"size=4 inits=1,1,1", []string{"0", "1"}, false},
		{"size=8 inits=8", []string{"0", "1"}, true},
		{"size=4 inits=1,1,1", []string{"1", "0"}, true},
	} {
		if fault := judge(t, variable("size=4 inits=8", c.counts...), variable(c.layout, c.counts...)); (fault != nil) != c.faulty {
			t.Errorf("%+v: got %+v", c, fault)
		}
	}
}

func TestCheckFrames(t *testing.T) {
	for _, c := range []struct {
		edits []string
		fault string
	}{
		{nil, ""},
		{[]string{"a offset=-12", "a offset=-20", "b offset=-20", "b offset=-16"}, ""},
		{[]string{"d offset=-28", "d offset=-24", "varsSize=28", "varsSize=24"}, ""},
		{[]string{"varsSize=28", "varsSize=400", "c offset=-24", "c offset=-400"}, ""},
		{[]string{"1,2...", "1,2,3", " inits=\n", "\n"}, ""},
		{[]string{"g depth=2", "g depth=3"}, "wrong depth of a nested function: FunDef g has depth=3, expected 2"},
		{[]string{"f depth=1", "f depth=2"}, "wrong depth of a global function"},
		{[]string{"parsSize=8", "parsSize=4"}, "wrong parsSize of a function"},
		{[]string{"p offset=4", "p offset=8"}, "wrong offset of a parameter"},
		{[]string{"size=8", "size=12"}, "wrong size of a variable"},
		{[]string{" varsSize=12", ""}, "no varsSize of a function"},
		{[]string{" offset=4 size=4 depth=1", ""}, "no layout of a parameter"},
		{[]string{"v size", "v offset=-12 size"}, "a global is laid out as a local"},
		{[]string{"a offset=-12", "a"}, "a local is laid out as a global"},
		{[]string{"6,7", "7,6"}, "wrong initial value of a variable: VarDef b has inits=7,6, expected inits=6,7"},
		{[]string{"6,7", "6,7,0"}, "wrong initial value"},
		{[]string{"1,2...", "1,2"}, "wrong initial value"},
		{[]string{" inits=5", ""}, "wrong initial value"},
		{[]string{"varsSize=12", "varsSize=4"}, "a frame has no room"},
		{[]string{"varsSize=28", "varsSize=27"}, ": d (offset=-28 size=4) must lie below"},
		{[]string{"a offset=-12", "a offset=-11"}, ": a (offset=-11 size=4) must lie below"},
		{[]string{"a offset=-12", "a offset=9223372036854775807"}, ": a (offset=9223372036854775807 size=4) must lie below"},
		{[]string{"b offset=-20", "b offset=-16"}, ": b (offset=-16 size=8) and a (offset=-12 size=4) of f"},
		{[]string{"d offset=-28", "d offset=-23"}, ": d (offset=-23 size=4) and b (offset=-20 size=8) of f"},
	} {
		got := ""
		if fault := judge(t, frames, strings.NewReplacer(c.edits...).Replace(frames)); fault != nil {
			got = fault.Cause + ": " + fault.Message
		}
		if !strings.HasPrefix(got, c.fault) || c.fault == "" && got != "" {
			t.Errorf("%q: got %q, want %q", c.edits, got, c.fault)
		}
	}
}

// The model marks the bytes in use while a let is entered.
func TestOverlapAgreesWithAModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, overlap := "Program:\n FunDef f varsSize=48\n", false
		var let func(indent string, used uint64)
		let = func(indent string, used uint64) {
			text += indent + "LetStmt\n"
			for range rapid.IntRange(0, 2).Draw(t, "locals") {
				size, at := rapid.IntRange(0, 4).Draw(t, "size"), rapid.IntRange(0, 36).Draw(t, "at")
				text += fmt.Sprintf("%s VarDef x offset=%d size=%d\n", indent, at-48, size)
				bytes := (uint64(1)<<size - 1) << at
				overlap = overlap || used&bytes != 0
				used |= bytes
			}
			for range rapid.IntRange(0, 4-len(indent)).Draw(t, "lets") {
				let(indent+" ", used)
			}
		}
		let("  ", 0)
		let("  ", 0)
		if fault := judge(t, text, text); (fault != nil) != overlap {
			t.Fatalf("got %+v for\n%s", fault, text)
		}
	})
}

// BenchmarkLocals judges sibling lets that all share one word.
func BenchmarkLocals(b *testing.B) {
	for _, count := range []int{10_000, 100_000} {
		tree, err := dump.ReadTree("Program:\n FunDef f varsSize=12\n" + strings.Repeat("  LetStmt\n   VarDef x offset=-12 size=4\n", count))
		if err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				if fault := CheckFrames(tree, func(n *dump.Node) *dump.Node { return n }); fault != nil {
					b.Fatal(fault.Message)
				}
			}
		})
	}
}

func TestDepthsMayCountFromZeroIfAllDo(t *testing.T) {
	if fault := judge(t, frames, strings.NewReplacer("depth=1", "depth=0", "depth=2", "depth=1").Replace(frames)); fault != nil {
		t.Errorf("got %+v", fault)
	}
	if fault := judge(t, frames, strings.ReplaceAll(frames, "depth=1", "depth=0")); fault == nil || fault.Message != "FunDef g has depth=2, expected 1" {
		t.Errorf("got %+v", fault)
	}
}
