package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/fatih/color"
	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports"
)

// grading holds the flags of a grading run.
type grading struct {
	harness.Config
	reports  reports.Options
	out      string
	minScore float64
	explain  int
}

func gradeCommand() *cli.Command {
	var g grading
	return &cli.Command{
		Name:      "pinsgrade",
		Usage:     "grade compilers, phase by phase",
		UsageText: "pinsgrade [SUITES...] [--submission PATH | --class PATH] [flags]\npinsgrade COMMAND ...",
		Description: `Without SUITES the embedded ones are used; without a hand-in, the reference toolchain is graded.

Examples:
   pinsgrade --submission . --checkpoint parse     check one homework
   pinsgrade --class moodle.zip --checkpoint lex   grade a class
   pinsgrade suites/                               check the reference

Exit status: 0 done, 1 below --min-score, 2 wrong call or faulty suite,
3 something could not be graded through no fault of the student's.`,
		Flags: append(append(handInFlags(&g.Config), reportFlags(&g.reports)...),
			&cli.StringFlag{Name: "run", Usage: "only cases whose names match `REGEXP`", Destination: &g.Run, Category: whatFlags, Local: true},
			&cli.StringFlag{Name: "cache", Usage: "remember results in `DIR`", Value: defaultCache(), DefaultText: "the user's cache folder", Destination: &g.Cache, Category: howFlags, Local: true},
			&cli.BoolFlag{Name: "no-cache", Usage: "run everything again, and remember nothing", Category: howFlags, Local: true},
			&cli.StringFlag{Name: "out", Usage: "write results.json and the reports to `DIR`", Value: "pinsgrade-out", Destination: &g.out, Category: resultFlags, Local: true},
			&cli.FloatFlag{Name: "min-score", Usage: "exit with 1 below `N` per cent", Value: 100, Destination: &g.minScore, Category: resultFlags, Local: true},
			&cli.IntFlag{Name: "explain", Usage: "explain `N` causes in each phase", Value: 2, Destination: &g.explain, Category: resultFlags, Local: true},
		),
		Action: g.run,
	}
}

func (g *grading) run(ctx context.Context, cmd *cli.Command) error {
	readHandInFlags(cmd, &g.Config)
	if cmd.Bool("no-cache") {
		g.Cache = ""
	}
	if !(g.minScore >= 0 && g.minScore <= 100) {
		return errors.New("--min-score is in per cent, from 0 to 100")
	}
	writer, err := newReports(g.reports)
	if err != nil {
		return err
	}
	shown := newProgress()
	g.Private, g.Progress, g.Warn = []string{g.out, g.reports.Worksheet}, shown.show, shown.warn
	results, err := harness.Grade(ctx, g.Config)
	shown.clear()
	if ctx.Err() != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: interrupted; the same command resumes")
		return interrupted
	}
	if err != nil {
		return err
	}
	saved := results.Save(g.out)
	if err := (reports.Terminal{Colour: !color.NoColor, Causes: g.explain, Class: g.Class != ""}).Write(os.Stdout, results); err != nil {
		return err
	}
	if saved != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: the results were not saved:", saved)
		return notGraded
	}
	if err := writeReports(writer, g.out, results); err != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: the results are saved, but not every report:", err)
		return notGraded
	}
	return g.status(results, cmd.IsSet("min-score"))
}

func (g *grading) status(results *result.Results, markGiven bool) (status error) {
	for _, s := range results.Submissions {
		mark := g.minScore
		if s.PassMark != nil && !markGiven {
			mark = *s.PassMark
		}
		switch {
		case s.Status == result.NotGraded:
			return notGraded
		case s.Percent() < mark && g.Class == "":
			status = belowMark
		}
	}
	return status
}
