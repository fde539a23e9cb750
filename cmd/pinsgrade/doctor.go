package main

import (
	"context"
	"fmt"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
)

func doctorCommand() *cli.Command {
	return &cli.Command{
		Name:  "doctor",
		Usage: "show what the sandbox can enforce here, and the JDKs found",
		Action: func(ctx context.Context, _ *cli.Command) error {
			machine := harness.Doctor(ctx)
			printTiers(machine.Tiers)
			fmt.Println("\nJava")
			if len(machine.JDKs) == 0 {
				fmt.Println("  no JDK found: hand-ins in Java will not be graded")
			}
			remark := " (used)"
			for _, jdk := range machine.JDKs {
				fmt.Printf("  JDK %-10s %s%s\n", jdk.Version, jdk.Home, remark)
				remark = ""
			}
			fmt.Printf("\nJobs   %d\nCache  %s\n", machine.Jobs, defaultCache())
			return nil
		},
	}
}

func printTiers(tiers []harness.Tier) {
	fmt.Println("Sandbox")
	chosen := false
	for _, tier := range tiers {
		switch {
		case tier.Trouble != nil:
			fmt.Printf("  %s does not work here: %v\n", tier.Tier, tier.Trouble)
		case chosen && tier.Tier != noSandbox:
			fmt.Printf("  %s works too\n", tier.Tier)
		case !chosen:
			chosen = true
			fmt.Printf("  %s is used\n", tier.Tier)
			for _, promise := range tier.Enforced {
				fmt.Println("    enforced:", promise)
			}
			for _, gap := range tier.Lacking {
				fmt.Println("    NOT enforced:", gap)
			}
		}
	}
}
