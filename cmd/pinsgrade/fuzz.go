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

func fuzzCommand() *cli.Command {
	const searchFlags = "Generating programs:"
	var c harness.FuzzConfig
	return &cli.Command{
		Name:      "fuzz",
		Usage:     "find faults with generated programs, and shrink them to a few lines",
		UsageText: "pinsgrade fuzz [SUITES...] --submission PATH | --class PATH [flags]",
		Description: `SUITES are read only for the course's settings and phases.

Examples:
   pinsgrade fuzz --submission .                         every phase
   pinsgrade fuzz --submission . --phase code --time 1m  one, for a minute
   pinsgrade fuzz --class moodle.zip --save found/       keep the findings as cases

Exit status: 0 done, 1 the submission has findings or gives no answer, 2 wrong call,
3 something could not be fuzzed through no fault of the student's.`,
		Flags: append(handInFlags(&c.Config),
			&cli.Uint64Flag{Name: "seed", Usage: "generate the programs of seed `N`", Value: 1, Config: cli.IntegerConfig{Base: 10}, Destination: &c.Seed, Category: searchFlags},
			&cli.IntFlag{Name: "count", Usage: "put `N` programs to each hand-in", Value: 1200, Config: cli.IntegerConfig{Base: 10}, Destination: &c.Count, Category: searchFlags},
			&cli.DurationFlag{Name: "time", Usage: "or as many as fit in `D`, such as 30s", HideDefault: true, Destination: &c.Time, Category: searchFlags},
			&cli.BoolFlag{Name: "fail-fast", Usage: "stop at a hand-in's first finding", Destination: &c.FailFast, Category: searchFlags},
			&cli.StringFlag{Name: "save", Usage: "write the findings to `DIR` as suites", Destination: &c.Save, Category: resultFlags},
			&cli.IntFlag{Name: "explain", Usage: "show the programs of `N` findings", Value: 10, Category: resultFlags},
		),
		Action: func(ctx context.Context, cmd *cli.Command) error { return fuzz(ctx, cmd, c) },
	}
}

func fuzz(ctx context.Context, cmd *cli.Command, config harness.FuzzConfig) error {
	readHandInFlags(cmd, cmd.Args().Slice(), &config.Config)
	if cmd.IsSet("time") && !cmd.IsSet("count") {
		config.Count = 0
	}
	if config.Save != "" {
		if err := checkWritable("--save", config.Save); err != nil {
			return err
		}
	}
	shown := newProgress()
	if shown.bar != nil {
		shown.bar.Describe("fuzzing")
	}
	config.Progress, config.Warn = shown.show, shown.warn
	fuzzing, err := harness.Fuzz(ctx, config)
	shown.clear()
	terminal := reports.Terminal{Colour: !color.NoColor, Causes: cmd.Int("explain"), Class: config.Class != ""}
	if fuzzing != nil {
		if err := terminal.WriteFuzzing(os.Stdout, fuzzing); err != nil {
			return err
		}
		if err != nil && !errors.Is(err, ctx.Err()) {
			fmt.Fprintln(os.Stderr, "pinsgrade: the findings were not saved:", err)
			return notGraded
		}
	}
	switch {
	case ctx.Err() != nil:
		fmt.Fprintln(os.Stderr, "pinsgrade: interrupted")
		return interrupted
	case err != nil:
		return err
	}
	return fuzzStatus(fuzzing, terminal.Class)
}

func fuzzStatus(fuzzing *result.Fuzzing, class bool) (status error) {
	for _, s := range fuzzing.HandIns {
		switch {
		case s.Status == result.NotGraded:
			return notGraded
		case !class && (len(fuzzing.Findings) > 0 || s.Answered == 0):
			status = belowMark
		}
	}
	return status
}
