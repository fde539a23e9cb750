package suite

import "slices"

// IsBuiltIn reports whether the case comes with pinsgrade.
func (c *Case) IsBuiltIn() bool { return c.builtIn }

// IsBuiltIn reports whether the rule's text comes with pinsgrade. One that only
// keeps a built-in rule's basis is the course's.
func (r Rule) IsBuiltIn() bool { return r.builtIn && r.Has("basis") }

// FollowsFrom reports whether the basis names a rule that meets the condition.
func (b Basis) FollowsFrom(condition func(id string) bool) bool {
	return slices.ContainsFunc(b.premises(), condition)
}

// HoldsSuites reports whether Load would read anything at that path.
func HoldsSuites(path string) bool { return len(newLoader().find(onDisk(path), map[string]bool{})) > 0 }
