package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

func handoutCommand() *cli.Command {
	return &cli.Command{
		Name:      "handout",
		Usage:     "write the students' edition of a course, without what is hidden",
		ArgsUsage: "COURSE",
		Description: `Writes the checkpoints and the public cases, and nothing else: no hidden case, seed,
comment, roster or other file.

Example:
   pinsgrade handout my-course --out for-students`,
		Flags: []cli.Flag{&cli.StringFlag{Name: "out", Usage: "write to the new or empty folder `DIR`"}},
		Action: func(ctx context.Context, cmd *cli.Command) error {
			if cmd.NArg() != 1 || cmd.String("out") == "" {
				return errors.New("name the course's folder, and the students' with --out; see 'pinsgrade handout --help'")
			}
			handout, err := harness.WriteHandout(ctx, cmd.Args().First(), cmd.String("out"))
			if err != nil {
				return err
			}
			printWritten(handout.Written)
			fmt.Printf("Students get %s of your own. Withheld: %d hidden, and %d that no checkpoint scores.\n",
				text.Count(handout.Public, "case"), handout.Hidden, handout.Unscored)
			for _, note := range handout.Notes {
				fmt.Println(text.Inert(note))
			}
			return nil
		},
	}
}
