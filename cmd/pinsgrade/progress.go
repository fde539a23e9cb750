package main

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/reports"
)

// progress shows on standard error how far a run has come: as a bar with the
// time left on a terminal, and elsewhere as a line for each hand-in of a class.
type progress struct {
	bar                 *progressbar.ProgressBar // nil unless on a terminal
	finished, described int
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
		if p.finished++; p.bar == nil {
			fmt.Fprintf(os.Stderr, "[%d/%d] %s\n", p.finished, now.Total, reports.Summary(now.Finished))
		}
	}
	p.draw(now.Done, now.Total)
}

var progressLine = regexp.MustCompile(`(?m)^\[(\d+)/\d+\] `)

// gradedIn reads from what show has written to a log how many hand-ins are graded.
func gradedIn(log string) (n int) {
	for _, line := range progressLine.FindAllStringSubmatch(log, -1) {
		counted, _ := strconv.Atoi(line[1])
		n = max(n, counted) // a task that is run again counts from 1
	}
	return n
}

// count shows how many hand-ins have been graded elsewhere.
func (p *progress) count(finished, total int) {
	if p.bar == nil && finished != p.finished {
		fmt.Fprintf(os.Stderr, "[%d/%d] graded\n", finished, total)
	}
	p.finished = finished
	p.draw(float64(finished), total)
}

func (p *progress) draw(done float64, total int) {
	if p.bar == nil || total == 0 {
		return
	}
	if total > 1 && p.described != p.finished {
		p.described = p.finished
		p.bar.Describe(fmt.Sprintf("graded %d of %d", p.finished, total))
	}
	_ = p.bar.Set(min(int(barSteps*done/float64(total)), barSteps-1))
}

func (p *progress) tell(news string) {
	p.clear()
	fmt.Fprintln(os.Stderr, "pinsgrade:", news)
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
