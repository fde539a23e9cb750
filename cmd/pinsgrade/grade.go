package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// grading holds the flags of a grading run.
type grading struct {
	harness.Config
	output
	cluster
	minScore float64
}

func gradeCommand() *cli.Command {
	var g grading
	return &cli.Command{
		Name:      "pinsgrade",
		Usage:     "grade compilers, phase by phase",
		UsageText: "pinsgrade [SUITES...] [--submission PATH | --class PATH] [flags]\npinsgrade COMMAND ...",
		Description: `SUITES are a course's folder or files of cases; without them the built-in ones are used.
Without a hand-in, the reference toolchain is graded.

Examples:
   pinsgrade --submission . --checkpoint parse                     check one homework
   pinsgrade --submission . --checkpoint parse --watch             and again after each edit
   pinsgrade --class moodle.zip --checkpoint lex --report html     grade a class
   pinsgrade my-course --class moodle.zip --checkpoint lex         with your own points and cases
   pinsgrade --class moodle.zip --checkpoint lex --on slurm        on a cluster
   pinsgrade suites/                                               check the reference

Exit status: 0 done, 1 below --min-score, 2 wrong call or faulty suite,
3 something could not be graded through no fault of the student's.`,
		Flags: slices.Concat(handInFlags(&g.Config), g.output.flags(), g.cluster.flags(), []cli.Flag{
			&cli.StringFlag{Name: "run", Usage: "only cases whose names match `REGEXP`", Destination: &g.Run, Category: whatFlags, Local: true},
			&cli.GenericFlag{Name: "submitted", Usage: "read when each was handed in from `FILE`: a table of student and submitted, or Moodle's worksheet", DefaultText: "as the --worksheet says", Value: (*paths)(&g.Submitted), Category: whatFlags, Local: true},
			&cli.StringFlag{Name: "submitted-timezone", Usage: "those times are in `ZONE`, such as Europe/London", DefaultText: "the course's", Destination: &g.SubmittedZone, Category: whatFlags, Local: true},
			&cli.StringFlag{Name: "cache", Usage: "remember results in `DIR`", Value: defaultCache(), DefaultText: "the user's cache folder", Destination: &g.Cache, Category: howFlags, Local: true},
			&cli.BoolFlag{Name: "no-cache", Usage: "run everything again, and remember nothing", Category: howFlags, Local: true},
			&cli.BoolFlag{Name: "watch", Usage: "grade the submission again whenever a source file is saved", Category: howFlags, Local: true},
			&cli.GenericFlag{Name: "private", Usage: "for tasks on a cluster: keep `PATH` from hand-ins", Value: (*paths)(&g.Private), Hidden: true, Local: true},
			&cli.FloatFlag{Name: "min-score", Usage: "exit with 1 below `N` per cent", DefaultText: "the checkpoint's pass mark, or 100", Value: 100, Destination: &g.minScore, Category: resultFlags, Local: true},
		}),
		Action: g.run,
	}
}

func (g *grading) run(ctx context.Context, cmd *cli.Command) error {
	readHandInFlags(cmd, cmd.Args().Slice(), &g.Config)
	if cmd.Bool("no-cache") {
		g.Cache = ""
	}
	if !(g.minScore >= 0 && g.minScore <= 100) {
		return errors.New("--min-score is in per cent, from 0 to 100")
	}
	if err := errors.Join(g.read(cmd, &g.Config), g.prepare()); err != nil {
		return err
	}
	if cmd.Bool("watch") {
		return g.watch(ctx, cmd)
	}
	results, err := g.grade(ctx, cmd)
	if ctx.Err() != nil {
		fmt.Fprintln(os.Stderr, "pinsgrade: interrupted; the same command resumes")
		return interrupted
	}
	if _, ok := errors.AsType[clusterFault](err); ok {
		fmt.Fprintln(os.Stderr, "pinsgrade:", text.Inert(err.Error()))
		return notGraded
	}
	if err == nil {
		err = g.publish(results, g.Class != "")
	}
	if err != nil {
		return err
	}
	if caveat := g.caveat(results); caveat != "" {
		fmt.Fprintln(os.Stderr, "pinsgrade:", caveat)
	}
	return g.status(results, cmd.IsSet("min-score"))
}

// caveat keeps a score from passing for that of a homework when it is not.
func (g *grading) caveat(results *result.Results) string {
	scored := slices.ContainsFunc(results.Submissions, func(s result.Submission) bool { return s.Status == result.Graded })
	switch reference := g.Submission == "" && g.Class == ""; {
	case reference && (len(g.Suites) == 0 || g.Checkpoint != ""):
		return "this is the reference's score; for your own compiler's, add --submission FOLDER"
	case !reference && scored && g.Run != "":
		return "this score counts only the cases that --run chose"
	}
	return ""
}

func (g *grading) grade(ctx context.Context, cmd *cli.Command) (*result.Results, error) {
	shown := newProgress()
	defer shown.clear()
	config := g.Config
	config.Private, config.Progress, config.Warn = append(config.Private, g.out, g.reports.Worksheet), shown.show, shown.warn
	var flags []string
	if sheet := g.reports.Worksheet; sheet != "" {
		config.Submitted, flags = append([]string{sheet}, g.Submitted...), []string{"--submitted=" + sheet}
	}
	if g.on != "" {
		return g.gradeOnSlurm(ctx, config, append(flags, forwarded(cmd)...), shown)
	}
	return harness.Grade(ctx, config)
}

func (g *grading) status(results *result.Results, markGiven bool) error {
	if lacksAGrade(results) {
		return notGraded
	}
	for _, s := range results.Submissions {
		mark := g.minScore
		if s.PassMark != nil && !markGiven {
			mark = *s.PassMark
		}
		if s.Percent() < mark && g.Class == "" && !s.Excused() {
			return belowMark
		}
	}
	return nil
}
