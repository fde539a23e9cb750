package register

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/vm"
)

var faultyListings = []struct {
	listing string
	line    int
	words   string
}{
	{"", 1, "no FUNC with the label _main"},
	{"EXTERN _main main 0", 1, "no FUNC with the label _main"},
	{"RET [0]", 1, "expected a FUNC line before it"},
	{"FUNC _main main 0 0", 1, "no instructions"},
	{"FUNC _main main 0", 1, "found the end of the line, expected the size of the frame"},
	{"FUNC _main main 0 8\nNEG [-8] [-8]", 2, "expected RET or JUMP"},
	{"FUNC _main main 0 8\nJUMP past\npast:", 2, "a jump to instruction 1"},
	{"DATA d 2 \"abc\"", 1, "at most the datum's 2"},
	{"DATA d 2 'a'", 1, "a string in double quotes"},
	{"DATA a 2000000000\nDATA b 2000000000", 2, "a size from 1 to"},
	{"DATA d 1\nDATA d 1", 2, "already defined"},
	{inMain("MOEV [-8] [-8]"), 4, `did you mean "MOVE"`},
	{inMain("MOVE [-8] -8"), 4, "a slot, such as"},
	{inMain("MOVE [-8] [-8] [-8]"), 4, "expected the end of the line"},
	{inMain("MOVE [-8] [-65]"), 4, "the slot -65, expected one from -64 to 0"},
	{inMain("MOVE [1] [-8]"), 4, "the slot 1"},
	{inMain("ADDI [-8] [-8] 2147483648"), 4, "a number from -2147483648 to 2147483647"},
	{inMain("GET [-8] d+16"), 4, "the data offset 16"},
	{"DATA first 8\n" + inMain("GET [-8] d+2147483647"), 5, "the data offset"},
	{inMain("GET [-8] new"), 4, `no datum has the label "new"`},
	{inMain("CALL [0] new"), 4, "the callee's FP 0"},
	{inMain("CALL [-8] new+1"), 4, "only a datum's label"},
	{"FUNC f f 0 0\nhere:\nRET [0]\n" + inMain("JUMP here"), 7, "no instruction of this function"},
}

func TestAFaultyListingIsRefusedWithItsLine(t *testing.T) {
	for _, c := range faultyListings {
		_, err := assemble(c.listing)
		if fault, ok := errors.AsType[*assembly.SyntaxError](err); !ok || fault.Line != c.line || !strings.Contains(fault.Message, c.words) {
			t.Errorf("got %v, want %q on line %d of\n%s", err, c.words, c.line, c.listing)
		}
	}
}

// everyInstruction is a listing that has each once.
func everyInstruction() string {
	written := map[operand]string{
		result: "[-8]", slot: "[-16]", number: "3", wide: "-5000000000", data: "d+3", target: "end", function: "new", arguments: "[-24]",
	}
	code := "SLOT x [-16] ; a comment"
	for _, info := range ops {
		code += " / " + info.mnemonic
		for i := range len(info.operands) {
			code += ", " + written[info.operand(i)]
		}
	}
	return inMain(code + " / end:")
}

// FuzzListing checks that any text is either refused with a line, or prints as a
// listing that reads back the same, and runs alike with a trace and without.
func FuzzListing(f *testing.F) {
	f.Add(everyInstruction())
	f.Add(printing(40))
	f.Add(inMain("CODE [-8] _main / CALLVIA [-16] [-8]"))
	for _, c := range faultyListings {
		f.Add(c.listing)
	}
	f.Fuzz(func(t *testing.T, text string) {
		program, err := assemble(text)
		if err != nil {
			if fault, ok := errors.AsType[*assembly.SyntaxError](err); !ok || fault.Line < 1 || fault.Line > 1+strings.Count(text, "\n") {
				t.Fatalf("got %v", err)
			}
			return
		}
		printed := string(program.listing.AppendText(nil))
		again, err := assemble(printed)
		if err != nil || string(again.listing.AppendText(nil)) != printed || !cmp.Equal(again.code, program.code, cmp.AllowUnexported(instruction{})) {
			t.Fatalf("error %v in reading back\n%s", err, printed)
		}
		config := vm.Config{Limits: vm.Limits{Steps: 2000, Memory: 1 << 14, Output: 1 << 10}}
		want, wantOutput := run(t, text, config)
		config.Trace = io.Discard
		if got, output := run(t, text, config); output != wantOutput || !cmp.Equal(got, want) {
			t.Fatalf("got %+v and %q with a trace, but %+v and %q without", got, output, want, wantOutput)
		}
	})
}

func TestEveryInstructionAssembles(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n"} {
		program, err := assemble(strings.ReplaceAll(everyInstruction(), "\n", lineEnd))
		if err != nil {
			t.Fatal(err)
		}
		for op := range ops {
			if got := program.code[op].op; got != Op(op) {
				t.Errorf("%s became %s", ops[op].mnemonic, ops[got].mnemonic)
			}
		}
	}
}
