package main

import (
	"fmt"
	"os"
	"slices"

	"github.com/fatih/color"
	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports"
)

// output is what becomes of fresh results, be they graded or merged.
type output struct {
	reports reports.Options
	out     string
	explain int
	writer  *reports.Writer
}

func (o *output) flags() []cli.Flag {
	return append(reportFlags(&o.reports), explainFlag(&o.explain),
		&cli.StringFlag{Name: "out", Usage: "write results.json and the reports to `DIR`", Value: "pinsgrade-out", Destination: &o.out, Category: resultFlags, Local: true})
}

func explainFlag(causes *int) cli.Flag {
	return &cli.IntFlag{Name: "explain", Usage: "explain `N` causes in each phase", Value: 2, Destination: causes, Category: resultFlags, Local: true}
}

// prepare finds a wrong report flag before a long run rather than after it.
func (o *output) prepare() (err error) {
	o.writer, err = newReports(o.reports)
	return err
}

// publish shows the results even if they cannot be saved.
func (o *output) publish(results *result.Results, class bool) error {
	saved := results.Save(o.out)
	if err := (reports.Terminal{Colour: !color.NoColor, Causes: o.explain, Class: class}).Write(os.Stdout, results); err != nil {
		return err
	}
	if saved != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: the results were not saved:", saved)
		return notGraded
	}
	if err := writeReports(o.writer, o.out, results); err != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: the results are saved, but not every report:", err)
		return notGraded
	}
	return nil
}

func lacksAGrade(results *result.Results) bool {
	return slices.ContainsFunc(results.Submissions, func(s result.Submission) bool { return s.Status == result.NotGraded })
}
