package main

import (
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/reports"
)

// progress shows on standard error how far a run has come: as a bar with the
// time left on a terminal, and elsewhere as a line for each hand-in of a class.
type progress struct {
	bar      *progressbar.ProgressBar // nil unless on a terminal
	finished int
}

const barSteps = 10_000

func newProgress() *progress {
	if !term.IsTerminal(int(os.Stderr.Fd())) || os.Getenv("TERM") == "dumb" {
		return &progress{}
	}
	return &progress{bar: progressbar.NewOptions(barSteps,
		progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription("grading"), progressbar.OptionSetWidth(30),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetPredictTime(true), progressbar.OptionClearOnFinish())}
}

// A terminal that cannot be written to is no reason to stop grading, so these
// ignore errors.

func (p *progress) show(now harness.Progress) {
	if now.Finished != nil && now.Total > 1 {
		p.finished++
		if p.bar == nil {
			fmt.Fprintf(os.Stderr, "[%d/%d] %s\n", p.finished, now.Total, reports.Summary(now.Finished))
			return
		}
		p.bar.Describe(fmt.Sprintf("graded %d of %d", p.finished, now.Total))
	}
	if p.bar != nil {
		_ = p.bar.Set(min(int(barSteps*now.Done/float64(now.Total)), barSteps-1))
	}
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

func (p *progress) warn(message string) {
	p.clear()
	warn(message)
}
