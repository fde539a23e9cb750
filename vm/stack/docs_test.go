package stack

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/vm"
)

func readManual(t *testing.T) string {
	page, err := os.ReadFile(testenv.Path("docs", "stack-machine.md"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(page), "\r\n", "\n")
}

func between(page, start, end string) string {
	_, rest, _ := strings.Cut(page, start)
	inner, _, _ := strings.Cut(rest, end)
	return inner
}

func TestManualListsTheInstructions(t *testing.T) {
	rows := strings.Split(between(readManual(t), "| Notes |\n", "\n\n"), "\n")[1:]
	if len(rows) != len(ops) {
		t.Fatalf("%d rows for %d instructions", len(rows), len(ops))
	}
	for op, info := range ops {
		name := "`" + info.mnemonic + [...]string{numberOperand: " n", labelOperand: " label"}[info.operand] + "`"
		if info.alias != "" {
			name += " or `" + info.alias + "`"
		}
		size := strconv.Itoa(int(info.size))
		if Op(op) == Size {
			size = "n"
		}
		want := strings.Join(strings.Fields(fmt.Sprintf("| %s | %s | %s | %s |", name, size, info.pops, info.pushes)), " ")
		if !strings.HasPrefix(rows[op], want) {
			t.Errorf("the row %s should start %s", rows[op], want)
		}
	}
}

func TestManualListsSystemFunctionsAndTraps(t *testing.T) {
	page := readManual(t)
	for i, f := range systemFunctions {
		if row := between(page, "| `"+f.name+"(", "\n"); !strings.Contains(row, fmt.Sprintf(")` | %d |", -1-i)) {
			t.Errorf("%s is not listed at %d", f.name, -1-i)
		}
	}
	for _, kind := range vm.TrapKinds() {
		if !strings.Contains(page, "| `"+string(kind)+"` |") {
			t.Errorf("%s is not listed", kind)
		}
	}
}

func TestManualsExample(t *testing.T) {
	page := readManual(t)
	p := link(t, Course, between(page, "```asm\n", "```"))
	if result, output := run(t, p, vm.Config{}); output != "42" || result.Exit != 0 || result.Trap != nil {
		t.Errorf("got %q, %+v", output, result)
	}
	heading, excerpt, _ := strings.Cut(between(page, "```trace\n", "```"), "\n")
	if trace := traceOf(t, p); excerpt == "" || !strings.HasPrefix(trace, heading) || !strings.Contains(trace, excerpt) {
		t.Errorf("the trace is\n%s", trace)
	}
}
