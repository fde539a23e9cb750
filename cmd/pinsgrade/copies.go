package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

func copiesCommand() *cli.Command {
	var config harness.CopiesConfig
	shared := slices.DeleteFunc(handInFlags(&config.Config), func(flag cli.Flag) bool {
		return !slices.Contains([]string{"class", "git", "checkpoint", "profile", "zip-charset"}, flag.Names()[0])
	})
	return &cli.Command{
		Name:      "copies",
		Usage:     "list the hand-ins that are the same but for layout and comments",
		ArgsUsage: "[COURSE]",
		Description: `Nothing is built, run or graded. The COURSE's roster tells who are team-mates.

Example:
   pinsgrade copies my-course --class moodle.zip --handed-out template.zip --out sources`,
		Flags: append(shared,
			&cli.GenericFlag{Name: "handed-out", Usage: "leave aside the sources at `PATH`, a folder, archive or file; may be repeated", Value: (*paths)(&config.HandedOut)},
			&cli.StringFlag{Name: "out", Usage: "write the sources for JPlag and Dolos to the new or empty folder `DIR`", Destination: &config.Out}),
		Action: func(ctx context.Context, cmd *cli.Command) error {
			config.Suites, config.Warn = cmd.Args().Slice(), warn
			warnOfUnusedCourse(config.Suites)
			found, err := harness.FindCopies(ctx, config)
			if err == nil {
				printCopies(found, config)
			}
			return err
		},
	}
}

func printCopies(found *harness.Copies, config harness.CopiesConfig) {
	for _, group := range found.Groups {
		fmt.Printf("The same sources: %s\n  %s of their own, in %s\n",
			text.Names(group.IDs, len(group.IDs)), text.Count(group.Lines, "line"), text.Names(group.Files, 5))
	}
	for _, unread := range found.NotCompared {
		fmt.Printf("Not compared: %s: %s\n", text.Name(unread.ID), text.Line(unread.Why, 300))
	}
	fmt.Printf("Compared %s, and found %s with the same sources.\n", text.Count(found.Compared, "hand-in"), text.Count(len(found.Groups), "group"))
	if len(found.Groups) > 0 && len(config.HandedOut) == 0 {
		fmt.Println("An untouched template looks like a copy, until you name it with --handed-out.")
	}
	if config.Out != "" {
		fmt.Printf("The sources for JPlag and Dolos are in %s.\n", text.Inert(config.Out))
	}
}
