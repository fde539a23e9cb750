package main

import (
	"context"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/cmd/pinsgrade/internal/autograder"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports"
)

const imageFlags = "The container:"

func gradescopeCommand() *cli.Command {
	var b autograder.Bundle
	self, _ := os.Executable() // without it, --binary is asked for
	return &cli.Command{
		Name:      "gradescope",
		Usage:     "build the autograder zip for a Gradescope assignment",
		ArgsUsage: "[SUITES...]",
		Description: `Examples:
   pinsgrade gradescope --checkpoint lex --points 20
   pinsgrade gradescope my-course/ --profile profile.yaml --apt golang-go --visibility after_due_date`,
		Flags: append(gradescopeFlags(&b.Points, &b.Visibility, resultFlags),
			&cli.StringFlag{Name: "out", Usage: "write the zip to `FILE`", Value: "autograder.zip", Category: resultFlags},

			&cli.StringFlag{Name: "checkpoint", Usage: "the homework `NAME` of course.yaml", Destination: &b.Checkpoint, Category: whatFlags},
			&cli.StringSliceFlag{Name: "phase", Usage: "only the phase `P`", Destination: &b.Phases, Category: whatFlags},
			&cli.StringFlag{Name: "dialect", Usage: "insist on the dialect `D`, spec or course", Destination: &b.Dialect, Category: whatFlags},
			&cli.StringFlag{Name: "profile", Usage: "build and call hand-ins as `FILE` says", Destination: &b.Profile, Category: whatFlags},
			&cli.StringSliceFlag{Name: "include", Usage: "also pack `PATH`, which a suite refers to", Destination: &b.Include, Category: whatFlags},

			&cli.StringFlag{Name: "binary", Usage: "the pinsgrade for Linux on x86-64 at `PATH`", Value: self, DefaultText: "this program", Destination: &b.Binary, Category: imageFlags},
			&cli.StringSliceFlag{Name: "apt", Usage: "also install the Ubuntu `PACKAGE`; jdk is the newest JDK", Destination: &b.Packages, Category: imageFlags},
			&cli.DurationFlag{Name: "timeout", Usage: "the `TIME` after which Gradescope ends the autograder", Value: 10 * time.Minute, Destination: &b.Timeout, Category: imageFlags},
			&cli.BoolFlag{Name: "allow-unconfined", Usage: "grade even if no sandbox works in the container", Destination: &b.Unconfined, Category: imageFlags},
			&cli.StringFlag{Name: "grade-in", Usage: "grade in `DIR`, as the zip's run_autograder does", Hidden: true},
		),
		Action: func(ctx context.Context, cmd *cli.Command) error {
			if root := cmd.String("grade-in"); root != "" {
				return runAutograder(ctx, root)
			}
			b.Suites = cmd.Args().Slice()
			summary, err := b.Write(ctx, cmd.String("out"))
			if err != nil {
				return err
			}
			fmt.Printf("Wrote %s; upload it under Configure Autograder.\n", text.Inert(cmd.String("out")))
			fmt.Printf("Grades are out of %v; give the assignment as many points on Gradescope, or pass --points.\n", summary.FullMarks)
			if len(summary.Packages) > 0 {
				fmt.Println("It installs:", strings.Join(summary.Packages, ", "))
			}
			if summary.Subset != "" && b.Checkpoint != "" {
				warn("the autograder counts only the cases that " + summary.Subset + " chose, and not the whole homework")
			}
			return nil
		},
	}
}

// runAutograder prints what Gradescope shows to the course's staff alone.
func runAutograder(ctx context.Context, root string) error {
	results, err := autograder.Run(ctx, root)
	if err != nil {
		return err
	}
	if results.Sandbox != nil {
		fmt.Println("Sandbox:", results.Sandbox.Tier)
	}
	if err := (reports.Terminal{}).Write(os.Stdout, results); err != nil {
		return err
	}
	if lacksAGrade(results) {
		return notGraded
	}
	return nil
}
