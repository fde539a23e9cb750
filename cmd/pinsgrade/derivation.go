package main

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// printDerivation names every case of an edition that took more than respelling.
func printDerivation(d *harness.Derivation) {
	const indent, width = "     ", 100
	fmt.Printf("  from %s: %d unchanged, %d respelt, %d rewritten, %d on an open point, %d left out; %d added\n",
		d.Origin, d.Unchanged, d.Respelt, d.Rewritten.Count(), d.Open.Count(), d.LeftOut.Count(), d.Added)
	for _, list := range []struct {
		heading string
		changes harness.Changes
	}{{"rewritten", d.Rewritten}, {"not scored", d.Open}, {"left out", d.LeftOut}} {
		for _, change := range list.changes {
			fmt.Printf("    %s: %s\n", list.heading, text.Inert(change.Reason))
			line := indent
			for _, name := range change.Cases {
				if line != indent && len(line)+len(name) >= width {
					fmt.Println(line)
					line = indent
				}
				line += " " + name
			}
			fmt.Println(line)
		}
	}
}
