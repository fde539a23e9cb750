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
	out      string
	minScore float64
	explain  int
}

func gradeCommand() *cli.Command {
	var g grading
	return &cli.Command{
		Name:      "pinsgrade",
		Usage:     "grade compilers, phase by phase",
		UsageText: "pinsgrade [SUITES...] [--submission DIR] [flags]\npinsgrade COMMAND ...",
		Description: `Without SUITES the embedded ones are used; without a hand-in, the reference toolchain is graded.

Examples:
   pinsgrade --submission . --checkpoint parse     check one homework
   pinsgrade suites/                               check the reference

Exit status: 0 done, 1 below --min-score, 2 wrong call or faulty suite,
3 something could not be graded through no fault of the student's.`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "submission", Usage: "grade the hand-in in `DIR`", Destination: &g.Submission, Local: true},
			&cli.StringFlag{Name: "profile", Usage: "build and call hand-ins as `FILE` says", Destination: &g.Profile, Local: true},
			&cli.StringFlag{Name: "checkpoint", Usage: "grade the homework `NAME` of course.yaml", Destination: &g.Checkpoint, Local: true},
			&cli.StringSliceFlag{Name: "phase", Usage: "grade only these `PHASES`", Destination: &g.Phases, Local: true},
			&cli.StringFlag{Name: "run", Usage: "grade only cases whose names match `REGEXP`", Destination: &g.Run, Local: true},
			&cli.StringFlag{Name: "dialect", Usage: "insist on the dialect `D`, spec or course", Destination: &g.Dialect, Local: true},
			&cli.IntFlag{Name: "jobs", Usage: "run `N` cases at a time", DefaultText: "one for each processor", Destination: &g.Jobs, Local: true},
			&cli.StringFlag{Name: "out", Usage: "write results.json to `DIR`", Value: "pinsgrade-out", Destination: &g.out, Local: true},
			&cli.FloatFlag{Name: "min-score", Usage: "exit with 1 below `N` per cent", Value: 100, Destination: &g.minScore, Local: true},
			&cli.IntFlag{Name: "explain", Usage: "explain `N` causes in each phase", Value: 2, Destination: &g.explain, Local: true},
		},
		Action: g.run,
	}
}

func (g *grading) run(ctx context.Context, cmd *cli.Command) error {
	g.Suites = cmd.Args().Slice()
	if !(g.minScore >= 0 && g.minScore <= 100) {
		return errors.New("--min-score is in per cent, from 0 to 100")
	}
	results, err := harness.Grade(ctx, g.Config)
	if ctx.Err() != nil {
		return interrupted
	}
	if err != nil {
		return err
	}
	saved := results.Save(g.out)
	if err := (reports.Terminal{Colour: !color.NoColor, Causes: g.explain}).Write(os.Stdout, results); err != nil {
		return err
	}
	if saved != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: the results were not saved:", saved)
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
		case s.Percent() < mark:
			status = belowMark
		}
	}
	return status
}
