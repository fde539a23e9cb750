package main

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

func checkCommand() *cli.Command {
	return &cli.Command{
		Name:        "check",
		Usage:       "validate suites against the reference, and show what they cover",
		ArgsUsage:   "[SUITES...]",
		Description: "Example:\n   pinsgrade check suites/ --rules",
		Flags:       []cli.Flag{&cli.BoolFlag{Name: "rules", Usage: "list every rule with its number of cases and its basis"}},
		Action: func(ctx context.Context, cmd *cli.Command) error {
			warnOfUnusedCourse(cmd.Args().Slice())
			all, err := harness.Check(ctx, cmd.Args().Slice())
			for _, coverage := range all {
				printCoverage(coverage, cmd.Bool("rules"))
			}
			switch {
			case err != nil:
			case slices.ContainsFunc(all, func(c harness.Coverage) bool { return c.NoReference }):
				fmt.Println("The files are valid.")
			case slices.ContainsFunc(all, func(c harness.Coverage) bool { return c.Extensions > 0 }):
				fmt.Println("The reference agrees with every other case.")
			default:
				fmt.Println("The reference agrees with every case.")
			}
			return err
		},
	}
}

func printCoverage(c harness.Coverage, everyRule bool) {
	var phases []string
	cases, covered := 0, 0
	for _, phase := range c.Phases {
		if phase.Cases > 0 {
			cases, phases = cases+phase.Cases, append(phases, fmt.Sprint(phase.Name, " ", phase.Cases))
		}
	}
	fmt.Printf("%s: %s (%s)\n", c.Language, text.Count(cases, "case"), strings.Join(phases, ", "))
	if c.Derivation != nil {
		printDerivation(c.Derivation)
	}
	for i, rule := range c.Rules {
		covered += min(rule.Cases, 1)
		if everyRule {
			fmt.Println(strings.TrimRight(fmt.Sprintf("  %5d  %-28s %s", rule.Cases, text.Line(rule.Name, 100), text.Line(c.Bases[i], 200)), " "))
		}
	}
	if len(c.Rules) > 0 {
		fmt.Printf("  %d of %s have cases\n", covered, text.Count(len(c.Rules), "rule"))
	}
	if c.NoReference {
		fmt.Println("  no case was run, since course.yaml names no `reference`")
	}
	if c.Ours > 0 {
		fmt.Printf("  not scored by default: %s that the course never states\n", text.Count(c.Ours, "rule"))
	}
	if c.NoBasis > 0 {
		fmt.Printf("  %s without a `basis`, which tells students where the course states a rule\n", text.Count(c.NoBasis, "rule"))
	}
	if c.MostSteps > 0 {
		fmt.Printf("  a scored case needs at most %d bytes and %d instructions\n", c.MostMemory, c.MostSteps)
	}
	if c.Extensions > 0 {
		fmt.Printf("  skipped %s about extensions, which the reference lacks\n", text.Count(c.Extensions, "case"))
	}
	for _, warning := range c.Warnings {
		warn(text.Inert(warning))
	}
	for _, replacement := range c.Replacements {
		fmt.Printf("  %s replaces the built-in one\n", text.Inert(replacement))
	}
}

func updateCommand() *cli.Command {
	return &cli.Command{
		Name:        "update",
		Usage:       "rewrite the suites' expected results from the reference, keeping comments",
		ArgsUsage:   "SUITES...",
		Description: "Example:\n   pinsgrade update my-course/",
		Action: func(ctx context.Context, cmd *cli.Command) error {
			changed, err := harness.Update(ctx, cmd.Args().Slice())
			for _, file := range slices.Sorted(maps.Keys(changed)) {
				fmt.Printf("%s: rewrote %s\n", text.Inert(file), text.Count(changed[file], "dump"))
			}
			if err == nil && len(changed) == 0 {
				fmt.Println("Every dump is up to date.")
			}
			return err
		},
	}
}
