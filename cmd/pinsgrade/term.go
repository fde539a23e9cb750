package main

import (
	"context"
	"errors"
	"os"
	"slices"

	"github.com/fatih/color"
	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports"
)

func termCommand() *cli.Command {
	return &cli.Command{
		Name:      "term",
		Usage:     "add up each student's homeworks",
		ArgsUsage: "COURSE RESULTS...",
		Description: `COURSE is the course's folder. Each of RESULTS is the results.json of one homework, or its folder.
Nothing is graded again. The deadlines, roster.csv and adjustments.csv apply as they are now.

Example:
   pinsgrade term my-course week-1 week-2 week-3 --out term

Exit status: 0 done, 2 wrong call or faulty file, 3 somebody's total is open.`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "out", Usage: "write term.csv and term.html to `DIR`", Value: "pinsgrade-out"},
			&cli.IntFlag{Name: "drop-lowest", Usage: "leave out each student's `N` lowest scores", DefaultText: "the course's drop_lowest"},
		},
		Action: addUpTerm,
	}
}

func addUpTerm(ctx context.Context, cmd *cli.Command) error {
	config, out := harness.TermConfig{Course: cmd.Args().First(), Results: cmd.Args().Tail()}, cmd.String("out")
	if cmd.IsSet("drop-lowest") {
		config.DropLowest = new(cmd.Int("drop-lowest"))
	}
	if err := checkWritable("--out", out); err != nil {
		return err
	}
	term, err := harness.Term(ctx, config)
	if err != nil {
		return err
	}
	shown := reports.Terminal{Colour: !color.NoColor}.WriteTerm(os.Stdout, term)
	paths, err := reports.WriteTerm(out, term)
	nameWritten(out, paths)
	if err := errors.Join(shown, err); err != nil {
		return err
	}
	if slices.ContainsFunc(term.Students, func(s result.Standing) bool { return s.Has(result.MarkOpen) }) {
		return notGraded
	}
	return nil
}
