package result

import (
	"cmp"
	"fmt"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Commit is the one of a git repository that was graded.
type Commit struct {
	Hash string `json:"hash"`
	// Date is the committer's, which the student's own machine has set.
	Date   time.Time `json:"date"`
	Branch string    `json:"branch,omitempty"` // on which it was found, unless a Tag named it
	Tag    string    `json:"tag,omitempty"`
}

// Ref is the tag or the branch.
func (c Commit) Ref() string { return cmp.Or(c.Tag, c.Branch) }

func (c Commit) String() string {
	kind := "branch"
	if c.Tag != "" {
		kind = "tag"
	}
	return fmt.Sprintf("commit %.10s of %s (%s %s)", c.Hash, c.Date.Format("2006-01-02 15:04 -0700"), kind, text.Line(c.Ref(), quoteWidth))
}
