package judge_test

import (
	"encoding/json"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/minic"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25"
	"github.com/pinsgrade/pinsgrade/toolchain/proto"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// inspect records the reference's listing for a program, after an edit.
func inspect(t *testing.T, lang toolchain.Language, program string, want dump.Run, find, with string) *result.Replay {
	t.Helper()
	code, err := lang.Compile(&source.File{Text: program}, toolchain.Code, toolchain.Spec)
	if err != nil {
		t.Fatal(err)
	}
	listing := &dump.Listing{Text: regexp.MustCompile(find).ReplaceAllString(dump.Text(code), with)}
	settings := suite.DefaultSettings().Judging
	settings.Limits.Steps = 1_000_000
	j, test := judge.New(lang, settings, nil), &suite.Test{Phase: toolchain.Code, Source: program, Dump: &want}
	replay, err := j.Inspect(t.Context(), test, listing, true)
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := j.Inspect(t.Context(), test, listing, true); !reflect.DeepEqual(replay, again) {
		t.Error("a second inspection differs")
	}
	if brief, _ := j.Inspect(t.Context(), test, listing, false); brief.Recorded() || replay != nil && brief.Message != replay.Message {
		t.Errorf("without a recording: %+v", brief)
	}
	if written, _ := json.Marshal(replay); len(written) > 30_000 {
		t.Errorf("the replay has %d bytes", len(written))
	}
	return replay
}

func TestInspectOnEveryMachine(t *testing.T) {
	const minicProgram = "int f(int a) { return a + 2; }\nint main() { return f(5); }\n"
	for _, test := range []struct {
		name                       string
		lang                       toolchain.Language
		program                    string
		want                       dump.Run
		find, with                 string
		message, instruction, seen string // seen is a frame on the stack
	}{
		{"a named fault", pins24.Language{}, "fun f(a) = a * 3 fun main() = f(5)", dump.Run{Exit: 15}, "OPER.MUL", "OPER.ADD", "computes 5 + 3, which is 8", "OPER.ADD", "f"},
		{"an endless loop", pins24.Language{}, "fun main() = 1", dump.Run{Exit: 1}, "PUSH 1\n", "LABEL l\nNAME l\nUJMP\n", "never ends", "", "main"},
		{"a trap", pins24.Language{}, "fun main() = 1", dump.Run{Exit: 1}, "PUSH 1\n", "PUSH 2\nUJMP\n", "traps: jump to address 2", "UJMP", "main"},
		{"an exit code", minic.Language{}, minicProgram, dump.Run{Exit: 7}, "ADDS", "SUBS", "exit code 3, not 7", "RET", "main"},
		{"a callee's output", prev25.Language{}, "fun putint(n: int): void\nfun show(n: int): void = putint(n + 41)\nfun main(): int = show(1), 0\n",
			dump.Run{Output: "42"}, `\b41\b`, "46", `prints "47"`, "CALL", "main"},
		{"a wrong byte", proto.Language{}, "void main() { write(41); write(42); write(43); }", dump.Run{Output: "414243"}, `\b42\b`, "47", `prints "47"`, "WRITE", "main"},
	} {
		t.Run(test.name, func(t *testing.T) {
			replay := inspect(t, test.lang, test.program, test.want, test.find, test.with)
			if !replay.Recorded() || !strings.Contains(replay.Message, test.message) || (replay.Cause != "") != (test.name == "a named fault") {
				t.Fatalf("got %+v", replay)
			}
			lines := replay.LastInstructions(2)
			if last := lines[len(lines)-1]; len(lines) != 3 || !strings.HasPrefix(last, ">") || !strings.Contains(last, test.instruction) {
				t.Errorf("the last instructions are\n%s", strings.Join(lines, "\n"))
			}
			if words := replay.Before(replay.Wrong).Words; !slices.ContainsFunc(words, func(w result.Word) bool { return w.Frame == test.seen }) {
				t.Errorf("the stack has no frame of %s: %+v", test.seen, words)
			}
			if right := inspect(t, test.lang, test.program, test.want, "^", ""); right != nil {
				t.Errorf("the right listing is wrong: %s", right.Message)
			}
			if broken := inspect(t, test.lang, test.program, test.want, "$", "\n?!\n"); broken != nil {
				t.Errorf("a listing that does not assemble has a step: %s", broken.Message)
			}
		})
	}
}

func TestTheStackOfAReplay(t *testing.T) {
	const program = "fun main() = let var a = 7 fun g(b) = a + b in g(1) end"
	replay := inspect(t, pins24.Language{}, program, dump.Run{Exit: 8}, "OPER.ADD(\n.*PUSH 4\n.*RETN)", "OPER.MUL$1")
	var got []string
	words := replay.Before(replay.Wrong).Words
	for _, word := range words[2:] { // below the two words that the machine starts with
		got = append(got, word.Frame+"/"+word.Name)
	}
	want := []string{"main/static link", "/old FP", "/return address", "/a", "g:1/b", "/static link", "/old FP", "/return address", "/", "/"}
	if !slices.Equal(got, want) {
		t.Fatalf("got %q, want %q", got, want)
	}
	if link, mainFP := words[7], words[2].Address; !link.Link || link.Value != strconv.FormatInt(mainFP, 10) || words[5].Value != "7" {
		t.Errorf("g's link is %+v, main's FP %d, and a is %s", link, mainFP, words[5].Value)
	}
}

func TestADeepStackAndALongListingStayBounded(t *testing.T) {
	program := "fun f(n) = let var big = 300 * 1 in if n then big = f(n - 1) end, n * 2 end fun main() = " + strings.Repeat("1, ", 2000) + "f(40)"
	replay := inspect(t, pins24.Language{}, program, dump.Run{Exit: 80}, "OPER.MUL", "OPER.SUB")
	if replay.Cause == "" || replay.Earlier < 6000 || replay.Wrong < 20 {
		t.Errorf("%q after %d steps, of which %d are kept", replay.Cause, replay.Earlier, replay.Wrong)
	}
}
