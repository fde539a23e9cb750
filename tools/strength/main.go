// Strength grades the catalogue of faults, and fails if the suites or the
// causes fall short. Run it from the repository's root; see docs/strength.md.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/command"
	"github.com/pinsgrade/pinsgrade/tools/internal/catalogue"
)

const fallsShort command.Status = 1

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	return command.Run(ctx, &cli.Command{
		Name:      "strength",
		Usage:     "measure the suites on the catalogue of faults",
		ArgsUsage: "[SUITES...]",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "run", Usage: "only entries whose phase/name or harmless/name matches `REGEXP`"},
			&cli.IntFlag{Name: "jobs", Usage: "grade `N` hand-ins at a time", DefaultText: "one for each processor"},
			&cli.StringFlag{Name: "cache", Usage: "remember results in `DIR`, so that a stopped run resumes"},
		},
		Action: strength,
	}, os.Args)
}

func strength(ctx context.Context, c *cli.Command) error {
	entries, err := selected(c.String("run"))
	if err != nil {
		return err
	}
	done := 0
	config := harness.Config{Suites: c.Args().Slice(), Jobs: c.Int("jobs"), Cache: c.String("cache"), Progress: func(p harness.Progress) {
		if p.Finished != nil {
			done++
			fmt.Fprintf(os.Stderr, "%d/%d %s\n", done, len(entries), p.Finished.ID)
		}
	}}
	all, err := measure(ctx, catalogue.Example, entries, config)
	if err != nil {
		return err
	}
	if err := printTables(os.Stdout, all); err != nil {
		return err
	}
	if !totalOf(all).enough() {
		return fallsShort
	}
	return nil
}

func selected(pattern string) ([]catalogue.Entry, error) {
	wanted, err := regexp.Compile(pattern)
	if err != nil {
		return nil, err
	}
	entries, err := catalogue.Entries()
	if err != nil {
		return nil, err
	}
	entries = slices.DeleteFunc(entries, func(e catalogue.Entry) bool { return !wanted.MatchString(section(e) + "/" + e.Name) })
	if len(entries) == 0 {
		return nil, fmt.Errorf("no entry matches %q", pattern)
	}
	return entries, nil
}

func section(e catalogue.Entry) string {
	if e.Harmless() {
		return "harmless"
	}
	return string(e.Phase)
}
