package harness

import (
	"context"

	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A Machine tells what this machine offers for grading.
type Machine struct {
	Tiers []Tier // of the sandbox, best first
	JDKs  []JDK  // newest first; the first is used
	Jobs  int    // by default
}

// A Tier is one way to confine hand-ins.
type Tier struct {
	result.Sandbox
	Trouble error // why it does not work here, or nil
}

// A JDK is an installed Java Development Kit.
type JDK struct{ Version, Home string }

// Doctor examines the machine. It tries each tier of the sandbox by really running it.
func Doctor(ctx context.Context) Machine {
	m := Machine{Jobs: parallel.DefaultJobs(int64(suite.DefaultSettings().Limits.Memory))}
	for _, name := range []sandbox.Tier{sandbox.Namespaces, sandbox.Landlock, sandbox.None} {
		box, err := sandbox.New(ctx, sandbox.Options{Tier: name})
		tier := Tier{result.Sandbox{Tier: string(name)}, err}
		if err == nil {
			tier.Sandbox = box.Report()
			tier.Trouble = box.Close()
		}
		m.Tiers = append(m.Tiers, tier)
	}
	for _, jdk := range jvm.Find() {
		m.JDKs = append(m.JDKs, JDK{jdk.Version, jdk.Home})
	}
	return m
}
