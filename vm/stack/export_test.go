package stack

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/console"
)

// A Trial is one run to be made on both engines.
type Trial struct {
	Stdin  string
	Limits vm.Limits // with a step limit, and little memory: all of it is compared
	Visits uint8     // before a block is translated
}

// An ending is all that can be told of a run afterwards.
type ending struct {
	Result vm.Result
	Err    error
	Output string
}

func (trial Trial) end(run func(vm.Config) (vm.Result, error)) ending {
	var out strings.Builder
	result, err := run(vm.Config{Stdin: strings.NewReader(trial.Stdin), Stdout: &out, Limits: trial.Limits})
	return ending{result, err, out.String()}
}

// Compare returns how the engines differ, or "", and whether the fast one had
// to replay. Besides the ending, it compares the registers and all the memory
// that the fast engine claims to be sure of.
func (p *Program) Compare(trial Trial) (difference string, replayed bool) {
	wait := patience{visits: trial.Visits}
	var plain *machine
	want := trial.end(func(config vm.Config) (vm.Result, error) {
		plain = newMachine(p, config)
		return plain.run(func() {
			for !plain.halted {
				plain.step()
			}
		})
	})
	defer plain.memory.Release()

	e := engine{patience: wait}
	got := trial.end(func(config vm.Config) (vm.Result, error) {
		e.machine = newMachine(p, config)
		return e.run(e.interpret)
	})
	defer e.memory.Release()

	if replayed = errors.Is(got.Err, console.ErrReplay); replayed {
		got = trial.end(func(config vm.Config) (vm.Result, error) { return p.runFast(config, wait) })
	} else if difference = stateDifference(plain, e.machine); difference != "" {
		return difference, false
	}
	return cmp.Diff(want, got), replayed
}

func stateDifference(plain, fast *machine) string {
	registers := func(m *machine) string { return fmt.Sprintf("PC=%d SP=%d FP=%d", m.pc, m.sp, m.fp) }
	if want, got := registers(plain), registers(fast); want != got {
		return fmt.Sprintf("got %s, want %s", got, want)
	}
	sure := func(m *machine) []byte {
		all := make([]byte, m.size)
		m.memory.Read(0, all)
		clear(all[fast.unsure.from:max(fast.unsure.from, fast.unsure.to)])
		return all
	}
	want, got := sure(plain), sure(fast)
	if bytes.Equal(want, got) {
		return ""
	}
	addr := 0
	for want[addr] == got[addr] {
		addr++
	}
	return fmt.Sprintf("the byte at %d is %d, want %d, at %s", addr, got[addr], want[addr], registers(plain))
}

// Translates tells whether a usual run makes any block.
func (p *Program) Translates(config vm.Config) (bool, error) {
	e := engine{machine: newMachine(p, config), patience: usualPatience}
	defer e.memory.Release()
	_, err := e.run(e.interpret)
	return e.translated > 0, err
}

// ExpandShortForms makes a listing of the short forms that tests write.
var ExpandShortForms = shortForms.Replace
