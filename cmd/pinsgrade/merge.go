package main

import (
	"context"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

func mergeCommand() *cli.Command {
	var o output
	return &cli.Command{
		Name:      "merge",
		Usage:     "join the results of a class that was graded in shards",
		ArgsUsage: "RESULTS...",
		Description: `Each of RESULTS is the results.json of one --shard, or its folder.

Example:
   pinsgrade merge part-1 part-2 part-3 --report html,csv

Exit status: 0 done, 2 a part is missing, repeated or from another run, 3 somebody has no grade.`,
		Flags: o.flags(),
		Action: func(_ context.Context, cmd *cli.Command) error {
			if err := o.prepare(); err != nil {
				return err
			}
			results, err := result.Merge(cmd.Args().Slice()...)
			if err == nil {
				err = o.publish(results, true)
			}
			if err == nil && lacksAGrade(results) {
				return notGraded
			}
			return err
		},
	}
}
