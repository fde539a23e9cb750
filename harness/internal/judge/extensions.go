package judge

import (
	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// With returns the reference with extensions switched on, if its language has any.
func (r Reference) With(switches []string) Reference {
	if extensible, is := r.Language.(toolchain.Extensible); is && len(switches) > 0 {
		r.Language = extensible.With(switches...)
	}
	return r
}

// wrongWarning returns nil if an accepted program got the warning that it should, or none.
func wrongWarning(want suite.Warning, warned bool) *compare.Difference {
	switch {
	case want == suite.MustWarn && !warned:
		return &compare.Difference{Message: "accepted the program without the warning that it calls for"}
	case want == suite.MustNotWarn && warned:
		return &compare.Difference{Message: "warned of a program that calls for no warning"}
	}
	return nil
}
