package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/fatih/color"
	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/reports"
)

// output is what becomes of fresh results, be they graded or merged.
type output struct {
	reports reports.Options
	out     string
	explain explaining
	writer  *reports.Writer
}

func (o *output) flags() []cli.Flag {
	return append(reportFlags(&o.reports), o.explain.flag(),
		&cli.StringFlag{Name: "out", Usage: "write results.json and the reports to `DIR`", Value: "pinsgrade-out", Destination: &o.out, Category: resultFlags, Local: true})
}

// explaining is how much the terminal tells of failures.
type explaining struct {
	causes int
	asked  bool
}

func (e *explaining) flag() cli.Flag {
	return &cli.IntFlag{
		Name: "explain", Usage: "explain `N` causes in each phase", Value: 2, DefaultText: "2; for a class, none", Destination: &e.causes, Category: resultFlags, Local: true,
		Action: func(context.Context, *cli.Command, int) error {
			e.asked = true
			return nil
		},
	}
}

// print shows a class as a table, after each hand-in's own report if those were asked for.
func (e *explaining) print(results *result.Results, class bool) error {
	terminal := reports.Terminal{Colour: !color.NoColor, Causes: e.causes}
	if class && e.asked {
		if err := terminal.Write(os.Stdout, results); err != nil {
			return err
		}
		fmt.Println()
	}
	terminal.Class = class
	return terminal.Write(os.Stdout, results)
}

// prepare finds a wrong report flag or folder before a long run rather than after it.
func (o *output) prepare() (err error) {
	o.writer, err = newReports(o.reports)
	return errors.Join(err, checkWritable("--out", o.out))
}

// checkWritable leaves nothing behind, since the run may yet prove a wrong call.
func checkWritable(flag, dir string) error {
	if err := atomicfile.Probe(dir); err != nil {
		return fmt.Errorf("%s %s cannot be written to: %w", flag, dir, err)
	}
	return nil
}

// publish shows the results even if they cannot be saved.
func (o *output) publish(results *result.Results, class bool) error {
	saved := results.Save(o.out)
	if err := o.explain.print(results, class); err != nil {
		return err
	}
	if saved != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: the results were not saved:", saved)
		return notGraded
	}
	unwritten := writeReports(o.writer, o.out, results)
	_, stale := o.writer.RemoveStale(o.out)
	if err := errors.Join(unwritten, stale); err != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: the results are saved, but not every report:", err)
		return notGraded
	}
	return nil
}

func lacksAGrade(results *result.Results) bool {
	return slices.ContainsFunc(results.Submissions, func(s result.Submission) bool { return s.Open() })
}
