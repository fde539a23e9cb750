// Fuzzing measures what generated programs find in the catalogue of faults, and
// fails if that falls short. Run it from the repository's root; see docs/fuzzing.md.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/command"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports"
	"github.com/pinsgrade/pinsgrade/tools/internal/catalogue"
)

// What fuzzing must achieve.
const (
	leastPercent = 90
	mostLines    = 8
)

const fallsShort command.Status = 1

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	var m measurement
	return command.Run(ctx, &cli.Command{
		Name:  "fuzzing",
		Usage: "measure fuzzing on the catalogue of faults",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "run", Usage: "only entries whose phase/name or harmless/name matches `REGEXP`", Destination: &m.pattern},
			&cli.Uint64Flag{Name: "seed", Value: 1, Destination: &m.seed},
			&cli.IntFlag{Name: "count", Usage: "put `N` programs to each harmless entry", Value: 5000, Destination: &m.count},
			&cli.DurationFlag{Name: "time", Usage: "allow `D` for each fault", Value: time.Minute, Destination: &m.timeEach},
			&cli.IntFlag{Name: "jobs", Value: 1, Destination: &m.jobs},
			&cli.BoolFlag{Name: "show", Usage: "print each finding", Destination: &m.show},
		},
		Action: m.run,
	}, os.Args)
}

type measurement struct {
	pattern     string
	seed        uint64
	count, jobs int
	timeEach    time.Duration
	show        bool

	faults, harmless, accused int
	lines, seconds, programs  []float64 // of each fault that is found in time
}

func (m *measurement) run(ctx context.Context, _ *cli.Command) error {
	wanted, badPattern := regexp.Compile(m.pattern)
	entries, err := catalogue.Entries()
	if err := cmp.Or(badPattern, err); err != nil {
		return err
	}
	for _, e := range append(entries, catalogue.Entry{Name: "the-example-itself"}) {
		if name := cmp.Or(string(e.Phase), "harmless") + "/" + e.Name; wanted.MatchString(name) {
			fuzzing, err := m.fuzz(ctx, e)
			if err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
			fmt.Printf("%-50s %s\n", name, m.enter(e, fuzzing))
			if len(fuzzing.Findings) > 0 && (m.show || e.Harmless()) {
				if err := (reports.Terminal{Causes: len(fuzzing.Findings)}).WriteFuzzing(os.Stdout, fuzzing); err != nil {
					return err
				}
			}
		}
	}
	return m.conclude()
}

func (m *measurement) fuzz(ctx context.Context, e catalogue.Entry) (*result.Fuzzing, error) {
	dir, err := os.MkdirTemp("", "catalogue")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	config := harness.FuzzConfig{Config: harness.Config{Submission: filepath.Join(dir, e.Name), Jobs: m.jobs}, Seed: m.seed, Count: m.count}
	if !e.Harmless() {
		config.Count, config.Time, config.FailFast = 0, m.timeEach, true
	}
	if err := e.Write(catalogue.Example, config.Submission); err != nil {
		return nil, err
	}
	fuzzing, err := harness.Fuzz(ctx, config)
	if err == nil && fuzzing.HandIns[0].Status != result.Graded {
		err = errors.New(fuzzing.HandIns[0].Message)
	}
	return fuzzing, err
}

// enter counts an entry's result, and tells it in a line.
func (m *measurement) enter(e catalogue.Entry, fuzzing *result.Fuzzing) string {
	s, outcome := fuzzing.HandIns[0], "nothing"
	if len(fuzzing.Findings) > 0 {
		first := fuzzing.Findings[0]
		lines := len(slices.Collect(strings.Lines(first.Example.Source)))
		outcome = fmt.Sprintf("%s in %s", text.Count(lines, "line"), first.Phase)
		switch {
		case e.Harmless():
			m.accused++
		case s.Seconds > m.timeEach.Seconds():
			outcome += ", too late"
		default:
			m.lines, m.seconds = append(m.lines, float64(lines)), append(m.seconds, s.Seconds)
			m.programs = append(m.programs, float64(s.Programs))
		}
	}
	if e.Harmless() {
		m.harmless++
	} else {
		m.faults++
	}
	return fmt.Sprintf("%5d programs %5.1f s  %s", s.Programs, s.Seconds, outcome)
}

func (m *measurement) conclude() error {
	if m.faults+m.harmless == 0 {
		return fmt.Errorf("no entry matches %q", m.pattern)
	}
	found := len(m.lines)
	fmt.Printf("\nfaults found within %v each: %d of %d\n", m.timeEach, found, m.faults)
	if found > 0 {
		fmt.Printf("lines of a shrunk program: median %v, most %v\n", median(m.lines), slices.Max(m.lines))
		fmt.Printf("programs until the finding: median %v, most %v\n", median(m.programs), slices.Max(m.programs))
		fmt.Printf("seconds, with the build and shrinking: median %.1f, most %.1f\n", median(m.seconds), slices.Max(m.seconds))
	}
	fmt.Printf("correct hand-ins with a finding in %d programs: %d of %d\n", m.count, m.accused, m.harmless)
	if 100*found < leastPercent*m.faults || found > 0 && median(m.lines) > mostLines || m.accused > 0 {
		return fallsShort
	}
	return nil
}

func median(of []float64) float64 { return slices.Sorted(slices.Values(of))[len(of)/2] }
