package stack

import (
	"errors"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/vm"
)

const canonical = `; dialect: course
CODE SEGMENT:
       0 [0] LABEL main.f:1
       0 [5]   PUSH -7
       5 [5]   NAME :0
      10 [1]   REGN.PC
      11 [1]   OPER.ADD
      12 [1]   UJMP

DATA SEGMENT:
      13 [ ]   SIZE 100000000
100000013 [0] LABEL :0
100000013 [4]   DATA 3
`

func TestEveryFormReadsAlike(t *testing.T) {
	_, segments, _ := strings.Cut(canonical, "\n")
	printed := "This is PINS'24 compiler (code generation):\n\x1b[1mProgram:\x1b[0m\n" +
		"  AtomExpr STRCONST(\"CODE SEGMENT:\xe8\x00; dialect: x\")\n    --- Code: ---\n    PUSH 1\n\x1b[30m\n" +
		strings.ReplaceAll(segments, codeHeading, "\x1b[1;31m"+codeHeading+"\x1b[0m") + ":-o a warning\n\n:-) Done.\n"
	const code = "label main.f:1\n\tpush -7;seven\nNAME\u00a0:0 ; č\nregn ip\n99 OPER ADD\n[1] UJUMP\n"
	const data = "data segment:\nSIZE 100000000\nLABEL :0\nDATA +3"
	for name, listing := range map[string]string{
		"canonical":     canonical,
		"BOM and CRLF":  "\uFEFF" + strings.ReplaceAll(canonical, "\n", "\r\n"),
		"printed":       printed,
		"typed":         ";Dialect : COURSE\n" + code + data,
		"data up front": data + "\nCODE SEGMENT: ; here\n" + code + "; dialect: course",
	} {
		l, err := Parse(listing, Spec)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := string(l.AppendText(nil)); got != canonical {
			t.Errorf("%s: got\n%s", name, got)
		}
	}
}

func TestDialectOfAListing(t *testing.T) {
	const banner, line = courseBanner + " (code generation):\n", "; dialect: spec\n"
	for _, c := range []struct {
		head           string
		fallback, want Dialect
	}{
		{"", Spec, Spec}, {"", Course, Course}, {banner, Spec, Course}, {banner + line, Course, Spec}, {line + banner, Course, Spec},
	} {
		if l, err := Parse(c.head+"LOAD", c.fallback); err != nil || l.Dialect != c.want {
			t.Errorf("%+v: got %+v, %v", c, l, err)
		}
	}
}

func TestSyntaxErrors(t *testing.T) {
	for listing, want := range map[string]string{
		"":                               "line 1: the listing has no instructions",
		"LOAD, PSUH 1":                   `line 2: expected an instruction, found "PSUH"; did you mean "PUSH"?`,
		"add":                            `line 1: expected an instruction, found "add"; did you mean "OPER.ADD"?`,
		"42":                             `line 1: expected an instruction, found "42"`,
		"\x00\xff":                       `line 1: expected an instruction, found "\x00\xff"`,
		"PUSH":                           "line 1: expected a number after PUSH, found nothing",
		"PUSH 0x10":                      `line 1: expected a number after PUSH, found "0x10"`,
		"PUSH 2147483648":                `line 1: the number "2147483648" does not fit in 32 bits`,
		"NAME":                           "line 1: expected a label after NAME",
		"POPN 4":                         `line 1: expected the end of the line after POPN, found "4"`,
		"LABEL main, NAME mian":          `line 2: the label "mian" is not defined; did you mean "main"?`,
		"NAME putin":                     `line 1: the label "putin" is not defined; did you mean "putint"?`,
		"LABEL a, LOAD, @data, LABEL a":  `line 4: the label "a" is already defined on line 1`,
		"LOAD, DATA 1":                   `line 2: DATA belongs under "DATA SEGMENT:"`,
		"@data, LOAD":                    `line 2: LOAD belongs under "CODE SEGMENT:"`,
		"@data, SIZE -4":                 "line 2: the size -4 is negative",
		"LOAD, @data, SIZE 2147483647":   "line 3: code and data take more than the 2 GiB that addresses reach",
		"; dialect: corse":               `line 1: expected the dialect spec or course, found "corse"`,
		";dialect:spec, ;dialect:course": "line 2: the dialect is already spec",
	} {
		if _, err := Parse(shortForms.Replace(listing), Spec); err == nil || err.Error() != want {
			t.Errorf("%q: got %v, want %s", listing, err, want)
		}
	}
}

func TestErrorPointsAtTheInstruction(t *testing.T) {
	_, err := Parse("LOAD\r\n\t NAME x\n", Spec)
	if fault, ok := errors.AsType[*assembly.SyntaxError](err); !ok || fault.Offset != 8 {
		t.Errorf("got %#v", err)
	}
}

func TestLinkRefusesWhatNoTextCanSay(t *testing.T) {
	for _, in := range []Instr{{Op: Data + 1}, {Op: Name, Arg: 1}, {Op: Label, Arg: -1}} {
		l := Listing{Code: []Instr{{Op: Load}, in}, Labels: []string{"exit"}}
		if _, err := l.Link(); err == nil {
			t.Errorf("%+v is accepted", in)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(canonical)
	f.Add(shortForms.Replace(fibonacci))
	f.Fuzz(func(t *testing.T, listing string) {
		l, err := Parse(listing, Spec)
		if err != nil {
			if fault, ok := errors.AsType[*assembly.SyntaxError](err); !ok || fault.Line < 1 || fault.Offset > len(listing) {
				t.Fatalf("got %#v", err)
			}
			return
		}
		mustLink(t, l)
		printed := string(l.AppendText(nil))
		if strings.Contains(printed, "\x1b") {
			return // what is left of nested colour codes would be removed in turn
		}
		if again, err := Parse(printed, Spec); err != nil || string(again.AppendText(nil)) != printed {
			t.Errorf("%v in reading back\n%s", err, printed)
		}
	})
}

// FuzzRun runs any code at all, and checks that watching a run does not change it.
func FuzzRun(f *testing.F) {
	f.Add([]byte{byte(Push), 7, byte(RegnFP), 0, byte(Push), 0xFD, byte(Call), 0, byte(Name), 0, byte(Call), 0}, "12 a\n", true)
	f.Add([]byte{byte(Push), 0, byte(Push), 0xFC, byte(Retn), 0, byte(RegnSP), 0, byte(Init), 0}, "", false)
	f.Fuzz(func(t *testing.T, code []byte, stdin string, course bool) {
		l := &Listing{Dialect: Dialect(truth(course)), Labels: []string{"start"}, Code: []Instr{{Op: Label}, {Op: RegnSP}}}
		for ; len(code) >= 2; code = code[2:] {
			in := Instr{Op: Op(code[0]) % Label}
			if in.Op == Push {
				in.Arg = int32(int8(code[1])) << (code[0] / byte(Label) * 3)
			}
			l.Code = append(l.Code, in)
		}
		p, limits := mustLink(t, l), vm.Limits{Steps: 300, Memory: 200_000, Output: 50}
		want, wantOutput := run(t, p, vm.Config{Stdin: strings.NewReader(stdin), Limits: limits})
		got, output := run(t, p, vm.Config{Stdin: strings.NewReader(stdin), Limits: limits, Trace: io.Discard, Measure: true})
		got.Memory, got.Leak = 0, nil
		if !reflect.DeepEqual(got, want) || output != wantOutput {
			t.Errorf("watched: %+v, %q; unwatched: %+v, %q", got, output, want, wantOutput)
		}
		if got.Steps > limits.Steps || len(output) > 50 || got.Trap != nil && !slices.Contains(vm.TrapKinds(), got.Trap.Kind) {
			t.Errorf("got %+v, %q", got, output)
		}
	})
}
