package gitrepo

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Commit has the date of its committer, in that one's time zone.
type Commit struct {
	Hash string
	Date time.Time

	parents []string
}

// A Ref is a tag, or a branch of the clone or of a remote.
type Ref struct {
	Name  string // without refs/heads/ and the like, and without origin/
	IsTag bool
	tip   *Commit
}

// A History is all commits that a ref leads to.
type History struct {
	commits map[string]*Commit
	refs    []Ref
	// defaultBranch is the one that is checked out, or else the remote's default. It may not exist.
	defaultBranch string
	shallow       bool
}

// ErrNoCommits is the error for a repository in which nothing was ever committed.
var ErrNoCommits = errors.New("it has no commits")

// History reads the commits and refs.
func (r *Repository) History() (*History, error) {
	h := &History{commits: map[string]*Commit{}, shallow: r.shallow}
	log, err := r.output("rev-list", "--all", "--parents", "--format=%cI")
	if err != nil {
		return nil, err
	}
	// Each commit has two lines: "commit HASH PARENTS...", and its date.
	var last *Commit
	for line := range strings.Lines(log) {
		if words := strings.Fields(line); len(words) > 1 && words[0] == "commit" {
			last = &Commit{Hash: words[1], parents: words[2:]}
			h.commits[last.Hash] = last
		} else if last != nil && len(words) == 1 {
			last.Date = parseDate(words[0])
		}
	}
	if len(h.commits) == 0 {
		return nil, ErrNoCommits
	}
	return h, h.readRefs(r)
}

// parseDate takes what is no date, such as one after the year 9999, for 1970, as git does.
func parseDate(written string) time.Time {
	date, err := time.Parse(time.RFC3339, written)
	if _, unwritable := date.MarshalJSON(); err != nil || unwritable != nil {
		return time.Unix(0, 0).UTC()
	}
	return date
}

func (h *History) readRefs(r *Repository) error {
	list, err := r.output("for-each-ref", "--format=%(refname) %(objectname) %(*objectname) %(symref)")
	if err != nil {
		return err
	}
	for line := range strings.Lines(list) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), " ")
		name, tip, tagged, target := fields[0], h.commits[fields[1]], h.commits[fields[2]], fields[3]
		if tagged != nil {
			tip = tagged
		}
		if name == "refs/remotes/origin/HEAD" {
			h.defaultBranch = shortName(target)
		} else if tip != nil && target == "" && shortName(name) != name {
			h.add(Ref{Name: shortName(name), IsTag: strings.HasPrefix(name, "refs/tags/"), tip: tip})
		}
	}
	h.mergeNamesakes()
	if head, detached := r.output("symbolic-ref", "HEAD"); detached == nil {
		h.defaultBranch = shortName(strings.TrimSpace(head))
	} else if tip := h.commits[r.Head()]; h.defaultBranch == "" && tip != nil {
		h.defaultBranch = "HEAD"
		h.add(Ref{Name: "HEAD", tip: tip})
	}
	return nil
}

// Head is the hash of the commit that is checked out, or "".
func (r *Repository) Head() string {
	hash, _ := r.output("rev-parse", "--verify", "HEAD") // it fails on a branch without commits
	return strings.TrimSpace(hash)
}

func (h *History) add(ref Ref) { h.refs = append(h.refs, ref) }

func shortName(ref string) string {
	for _, prefix := range []string{"refs/heads/", "refs/tags/", "refs/remotes/origin/", "refs/remotes/"} {
		if name, found := strings.CutPrefix(ref, prefix); found {
			return name
		}
	}
	return ref
}

// mergeNamesakes keeps the newer of a branch and origin's of that name, since a
// fetch moves only the one, and a commit only the other.
func (h *History) mergeNamesakes() {
	all, branches := h.refs, map[string]int{}
	h.refs = nil
	for _, ref := range all {
		i, seen := branches[ref.Name]
		switch {
		case ref.IsTag:
			h.add(ref)
		case !seen:
			branches[ref.Name] = len(h.refs)
			h.add(ref)
		case ref.tip.Date.After(h.refs[i].tip.Date):
			h.refs[i] = ref
		}
	}
}

// A Choice is a commit to grade, and where it was found.
type Choice struct {
	Commit
	Ref Ref
}

// Named chooses the tag of that name, or else the branch's last commit. HEAD names the default branch.
func (h *History) Named(name string) (Choice, error) {
	if name == "HEAD" {
		return h.defaultTip()
	}
	for _, isTag := range []bool{true, false} {
		if ref, found := h.find(strings.TrimPrefix(name, "origin/"), isTag); found {
			return Choice{*ref.tip, ref}, nil
		}
	}
	var names []string
	for _, ref := range h.refs {
		names = append(names, ref.Name)
	}
	return Choice{}, fmt.Errorf("it has no tag or branch %s%s, but %s", text.Name(name), h.ifShallow(" in this shallow clone"), text.Names(names, mostNamed))
}

const mostNamed = 10

func (h *History) find(name string, isTag bool) (Ref, bool) {
	if i := slices.IndexFunc(h.refs, func(ref Ref) bool { return ref.Name == name && ref.IsTag == isTag }); i >= 0 {
		return h.refs[i], true
	}
	return Ref{}, false
}

func (h *History) ifShallow(remark string) string {
	if h.shallow {
		return remark
	}
	return ""
}

func (h *History) defaultTip() (Choice, error) {
	ref, found := h.find(h.defaultBranch, false)
	if !found {
		return Choice{}, fmt.Errorf("its default branch %s is empty, but there are commits on %s", text.Name(h.defaultBranch), text.Names(h.Beyond(""), mostNamed))
	}
	return Choice{*ref.tip, ref}, nil
}

// AsOf chooses the default branch's last commit that is not after the deadline.
// It follows first parents, since a merged branch's commits were not on this one then.
func (h *History) AsOf(deadline time.Time) (Choice, error) {
	choice, err := h.defaultTip()
	if err != nil {
		return choice, err
	}
	for range len(h.commits) {
		if !choice.Date.After(deadline) {
			return choice, nil
		}
		if len(choice.parents) == 0 || h.commits[choice.parents[0]] == nil {
			break
		}
		choice.Commit = *h.commits[choice.parents[0]]
	}
	advice := h.ifShallow("; the clone is shallow, so run `git fetch --unshallow` in it")
	if _, others := h.Overlooked("", deadline); others != nil {
		advice += "; there are earlier commits on " + text.Names(others, mostNamed)
	}
	return Choice{}, fmt.Errorf("its branch %s has no commit before the deadline: the first is of %s%s",
		text.Name(choice.Ref.Name), choice.Date.In(deadline.Location()).Format(dateLayout), advice)
}

const dateLayout = "2006-01-02 15:04:05 -0700"

// Beyond names the branches and tags that have commits which the given one lacks.
func (h *History) Beyond(hash string) (names []string) {
	within := map[string]bool{}
	h.visit(hash, within, func(*Commit) {})
	for _, ref := range h.refs {
		if !within[ref.tip.Hash] {
			names = append(names, ref.Name)
		}
	}
	return names
}

// Overlooked counts the commits that are in time and newer than the given one,
// which lacks them, and names branches that have them.
func (h *History) Overlooked(hash string, deadline time.Time) (count int, branches []string) {
	var since time.Time
	seen := map[string]bool{}
	if chosen := h.commits[hash]; chosen != nil {
		since = chosen.Date
		h.visit(hash, seen, func(*Commit) {})
	}
	// The oldest first: a branch tells more than the one into which it has been merged since.
	for _, ref := range slices.SortedStableFunc(slices.Values(h.refs), func(a, b Ref) int { return a.tip.Date.Compare(b.tip.Date) }) {
		before := count
		h.visit(ref.tip.Hash, seen, func(c *Commit) {
			if c.Date.After(since) && !c.Date.After(deadline) {
				count++
			}
		})
		if count > before {
			branches = append(branches, ref.Name)
		}
	}
	return count, branches
}

// visit goes through a commit and its ancestors, but for those that are seen.
func (h *History) visit(hash string, seen map[string]bool, each func(*Commit)) {
	for queue := []string{hash}; len(queue) > 0; queue = queue[1:] {
		if c := h.commits[queue[0]]; c != nil && !seen[c.Hash] {
			seen[c.Hash], queue = true, append(queue, c.parents...)
			each(c)
		}
	}
}
