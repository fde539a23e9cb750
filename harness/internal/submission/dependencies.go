package submission

import (
	"regexp"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A complaint is how a tool says that it lacks a library, which a machine with a
// network would have fetched. It matches the line to quote.
type complaint struct {
	what string
	line *regexp.Regexp
}

func complaintOf(what string, patterns ...string) complaint {
	return complaint{what, regexp.MustCompile(`(?m)^.*(?:` + strings.Join(patterns, "|") + `).*$`)}
}

// whenRunning lists the complaints of interpreters, which load libraries at each call.
var whenRunning = []complaint{
	complaintOf("a Python package", `ModuleNotFoundError: No module named`, `python[\d.]*: No module named`, `env/bin/[\w.]+: (?:not found|No such file)`),
	complaintOf("an npm package", `Error.*: Cannot find (?:module|package) '[@a-z]`, `node_modules/\.bin/[\w.-]+: (?:not found|No such file)`),
	complaintOf("a Rust crate", `no matching package named`, `attempting to make an HTTP request, but --offline`, `error: failed to (?:download|get .* as a dependency)`,
		`can't checkout from .*offline`),
	complaintOf("a Go module", `module lookup disabled by GOPROXY=off`),
}

var whenBuilding = append([]complaint{
	complaintOf("a Maven artifact", `could not be resolved`, `Could not (?:resolve dependencies|transfer (?:artifact|metadata))`, `Non-resolvable (?:parent|import) POM`,
		`No plugin found for prefix`, `Cannot access .* in offline mode`),
	complaintOf("Gradle or one of its dependencies", `Could not resolve all (?:files|dependencies|artifacts)`, `No cached version of`, `Plugin \[id: .* was not found`,
		`org\.gradle\.wrapper\.`, `Could not determine a usable (?:wildcard|local) IP`, `(?:Unable to start|Could not connect to) the (?:Gradle )?daemon`),
	complaintOf("an npm package", `npm (?:ERR!|error) (?:code (?:ENOTCACHED|ENOTFOUND|EAI_AGAIN|ENETUNREACH)|request to)`, `getaddrinfo (?:ENOTFOUND|EAI_AGAIN)`),
	complaintOf("a Python package", `Could not find a version that satisfies`, `No matching distribution found`, `externally-managed-environment`),
	complaintOf("a Java library", `error: package (?:org|com|io|net|lombok)\b\S* does not exist`),
}, whenRunning...)

// absentDependency tells if a command failed for want of a library, or returns nil.
func absentDependency(log string, complaints []complaint) *fault.Fault {
	log = text.Clip(log, 8<<10) // tools complain first or last
	for _, c := range complaints {
		if line := c.line.FindString(log); line != "" {
			return fault.Ungraded("the hand-in needs %s that is not here, and hand-ins have no network: %s\n"+
				"Install it, or list a prepared cache such as ~/.m2 under `readable` in a --profile.", c.what, text.Line(strings.TrimSpace(line), 240))
		}
	}
	return nil
}
