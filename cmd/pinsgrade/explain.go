package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/fatih/color"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports"
)

func explainCommand() *cli.Command {
	var c harness.ExplainConfig
	flags := slices.DeleteFunc(handInFlags(&c.Config), func(f cli.Flag) bool {
		return slices.Contains([]string{"class", "jobs", "cold"}, f.Names()[0])
	})
	return &cli.Command{
		Name:      "explain",
		Usage:     "run one case or your own program, and show all that the compiler did",
		UsageText: "pinsgrade explain CASE|FILE [SUITES...] --submission PATH [flags]",
		Description: `A FILE is compared with the reference, up to the first phase that goes wrong.
No results are written.

Examples:
   pinsgrade explain echo --submission . --phase run      a case that a report names
   pinsgrade explain mine.pins24 --submission .           your own program
   echo 5 | pinsgrade explain mine.pins24 --submission .  with its input

Exit status: 0 right or skipped, 1 wrong or does not build, 2 wrong call,
3 it could not be run through no fault of the student's.`,
		Flags:  append(flags, &cli.StringFlag{Name: "input", Usage: "give a FILE's program `TEXT` as its input", DefaultText: "standard input", Category: whatFlags}),
		Action: func(ctx context.Context, cmd *cli.Command) error { return explain(ctx, cmd, c) },
	}
}

func explain(ctx context.Context, cmd *cli.Command, config harness.ExplainConfig) error {
	if !cmd.Args().Present() {
		return errors.New("name a case or a program's file; see 'pinsgrade explain --help'")
	}
	readHandInFlags(cmd, cmd.Args().Tail(), &config.Config)
	config.Subject, config.Input, config.Warn = cmd.Args().First(), programInput(cmd), warn
	explanation, err := harness.Explain(ctx, config)
	if ctx.Err() != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: interrupted")
		return interrupted
	}
	if err == nil {
		err = reports.Terminal{Colour: !color.NoColor}.WriteExplanation(os.Stdout, explanation)
	}
	if err != nil {
		return err
	}
	return explainStatus(explanation)
}

func programInput(cmd *cli.Command) io.Reader {
	switch {
	case cmd.IsSet("input"):
		return strings.NewReader(cmd.String("input"))
	case term.IsTerminal(int(os.Stdin.Fd())):
		return io.MultiReader(prompt("type the program's input, and end it with Ctrl-D"), os.Stdin)
	}
	return os.Stdin
}

// A prompt is an empty reader that tells the user when it is read.
type prompt string

func (p prompt) Read([]byte) (int, error) {
	fmt.Fprintln(os.Stderr, "pinsgrade:", p)
	return 0, io.EOF
}

// explainStatus forgives a phase that is missing, as long as some other one answers.
func explainStatus(e *result.Explanation) error {
	wrong := func(t result.Trial) bool { return t.Verdict.Lost() && t.Verdict != result.Missing }
	answered := func(t result.Trial) bool { return t.Verdict != result.Missing }
	switch {
	case e.Status == result.NotGraded:
		return notGraded
	case slices.ContainsFunc(e.Trials, wrong), !slices.ContainsFunc(e.Trials, answered):
		return belowMark
	}
	return nil
}
