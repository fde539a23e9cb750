package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/fatih/color"
	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/cmd/pinsgrade/internal/watching"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports"
)

const watchBanner = "Watching for a saved source file. Ctrl-C ends this."

// watch grades the submission whenever its sources change, until ctx ends.
func (g *grading) watch(ctx context.Context, cmd *cli.Command) error {
	if g.Submission == "" || g.on != "" {
		return errors.New("--watch grades one folder on this machine, as in --submission . --watch")
	}
	if g.Git != "" {
		return errors.New("--watch grades the files as you save them, so it does not go with --git")
	}
	watcher, err := watching.New(g.Submission, []string{g.out, g.Cache, os.Stderr.Name()}, watchBanner)
	if err != nil {
		return err
	}
	defer watcher.Close()

	var last *result.Submission // that had a score
	for first := true; ; first = false {
		err := g.gradeAgain(ctx, cmd, &last)
		switch {
		case ctx.Err() != nil:
			return nil
		case err != nil && first:
			return err
		case err != nil: // the next edit may mend it
			fmt.Fprintln(os.Stderr, "pinsgrade:", text.Inert(err.Error()))
		}
		fmt.Println("\n" + watchBanner)
		changed, err := watcher.Wait(ctx)
		if ctx.Err() != nil {
			return nil
		}
		if err != nil {
			return err
		}
		fmt.Printf("\nChanged: %s\n\n", text.Names(changed, 3))
	}
}

// gradeAgain grades as a single run does, and tells what differs from the last score.
func (g *grading) gradeAgain(ctx context.Context, cmd *cli.Command, last **result.Submission) error {
	results, err := g.grade(ctx, cmd)
	if err != nil {
		return err
	}
	if err := g.publish(results, false); err != nil && !errors.Is(err, notGraded) {
		return err
	}
	before, now := *last, &results.Submissions[0]
	if now.Status != result.Graded {
		return nil
	}
	if *last = now; before == nil {
		return nil
	}
	return reports.Terminal{Colour: !color.NoColor}.WriteChanges(os.Stdout, *before, *now)
}
