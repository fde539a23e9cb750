package intake

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/gitrepo"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Revision says which commit of a repository is the hand-in.
type Revision struct {
	Name     string    // of a tag or branch
	Deadline time.Time // without a Name: the default branch's last commit until then
}

// A checkout is a hand-in's Revision, and what the first unpacking has found of
// it. Later ones take the same commit.
type checkout struct {
	Revision
	mutex  sync.Mutex
	commit *result.Commit
	passed string   // tells of newer commits that were in time, on other branches
	beyond []string // the branches and tags with other commits
	absent []string // submodules and files whose content is not in the clone
}

// At makes a commit the hand-in, in place of the files in its folder.
func (h HandIn) At(revision Revision) HandIn {
	h.checkout = &checkout{Revision: revision}
	return h
}

// IsRepository reports whether the hand-in is a git repository on disk.
func (h HandIn) IsRepository() bool { return h.gitDir() != "" }

func (h HandIn) gitDir() string {
	if len(h.parts) != 1 || !h.parts[0].isDir || h.parts[0].path == "" {
		return ""
	}
	return gitrepo.Find(h.parts[0].path)
}

// Commit is the one that Unpack has taken, or nil.
func (h HandIn) Commit() *result.Commit {
	if h.checkout == nil {
		return nil
	}
	h.checkout.mutex.Lock()
	defer h.checkout.mutex.Unlock()
	return h.checkout.commit
}

func openRepository(gitDir string) (*gitrepo.Repository, error) {
	return gitrepo.Open(gitDir, gitrepo.Limits{Bytes: standardLimits.bytes, Files: standardLimits.entries})
}

// copyTo blames no trouble with the repository on the student, but for an empty one.
func (c *checkout) copyTo(w *writer, h HandIn) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	repository, err := openRepository(h.gitDir())
	if err == nil {
		defer repository.Close()
		if err = c.choose(repository); err == nil {
			err = c.copyCommit(w, repository)
		}
	}
	switch _, isFault := errors.AsType[*fault.Fault](err); {
	case err == nil, isFault:
		return err
	case errors.Is(err, gitrepo.ErrNoCommits) && !h.hasWorkTree():
		return fault.Theirs("the repository is empty")
	}
	return fault.Ungraded("the repository needs a look: %s", text.Line(err.Error(), 1000))
}

// hasWorkTree reports whether files lie beside .git.
func (h HandIn) hasWorkTree() bool {
	entries, _ := os.ReadDir(filepath.Dir(h.gitDir()))
	return filepath.Base(h.gitDir()) == ".git" && len(entries) > 1
}

func (c *checkout) choose(repository *gitrepo.Repository) error {
	if c.commit != nil {
		return nil
	}
	history, err := repository.History()
	if err != nil {
		return err
	}
	var choice gitrepo.Choice
	if c.Name != "" {
		choice, err = history.Named(c.Name)
	} else {
		choice, err = history.AsOf(c.Deadline)
	}
	if err != nil {
		return err
	}
	c.commit, c.beyond = &result.Commit{Hash: choice.Hash, Date: choice.Date, Branch: choice.Ref.Name}, history.Beyond(choice.Hash)
	if choice.Ref.IsTag {
		c.commit.Branch, c.commit.Tag = "", choice.Ref.Name
	}
	if count, branches := history.Overlooked(choice.Hash, c.Deadline); count > 0 {
		c.passed = fmt.Sprintf("at the deadline, %s lacked %s from before it, now on %s",
			text.Name(choice.Ref.Name), text.Count(count, "newer commit"), text.Names(branches, mostNamed))
	}
	return nil
}

// lfsPointer starts what Git LFS commits in place of a file.
const lfsPointer = "version https://git-lfs."

func (c *checkout) copyCommit(w *writer, repository *gitrepo.Repository) error {
	if c.passed != "" {
		w.note("%s", c.passed)
	}
	files, err := repository.Files(c.commit.Hash)
	if err != nil {
		return err
	}
	c.absent = nil
	var wanted []gitrepo.File
	var size int64
	for _, f := range files {
		switch f.Name = slashed(w.charset.decode(f.Name)); {
		case w.skips(f.Name):
		case f.Mode.IsDir():
			c.absent = append(c.absent, f.Name)
			w.note("the submodule %s was left out, because the clone lacks its commit", text.Name(f.Name))
		default:
			wanted, size = append(wanted, f), size+f.Size
			if err := cmp.Or(w.written.check(f.Size, f.Name), w.written.check(size, f.Name)); err != nil {
				return err
			}
		}
	}
	from := origin{name: "the commit", base: ".", blame: fault.Ungraded}
	return repository.Read(wanted, func(f gitrepo.File, content *bufio.Reader) error {
		if head, _ := content.Peek(len(lfsPointer)); string(head) == lfsPointer {
			c.absent = append(c.absent, f.Name)
			w.note("%s is kept in Git LFS, so the commit lacks its content", text.Name(f.Name))
		}
		return w.add(from, f.Name, f.Mode, content)
	})
}

// Reconsider takes back the zero of a repository whose work may lie where it was
// not looked for. unpacked tells that a project was found.
func (h HandIn) Reconsider(trouble error, unpacked bool) error {
	if zero, isFault := errors.AsType[*fault.Fault](trouble); isFault && zero.Status == result.BuildFailed {
		return cmp.Or(h.Doubt(zero, unpacked), trouble)
	}
	return trouble
}

// Doubt returns the fault that Reconsider puts in place of a zero, or nil.
func (h HandIn) Doubt(zero *fault.Fault, unpacked bool) error {
	if !h.IsRepository() {
		return nil
	}
	doubt := h.doubt(unpacked)
	if doubt == "" {
		return nil
	}
	why, _, _ := strings.Cut(zero.Message, "\n")
	return &fault.Fault{Status: result.NotGraded, Message: fmt.Sprintf("the repository needs a look: %s (%s)", doubt, why), Log: zero.Log}
}

// paperwork is what a new repository starts with.
var paperwork = regexp.MustCompile(`(?i)(^|/)(\.|readme|licen[cs]e)|\.(md|txt|pdf)$`)

// doubtOfPaperwork is needed because an instructor's profile takes any files for a project.
func (h HandIn) doubtOfPaperwork(w *writer) error {
	if !h.IsRepository() {
		return nil
	}
	only := true
	err := w.walk(func(name string, entry fs.DirEntry) error {
		only = only && (entry.IsDir() || paperwork.MatchString(name))
		return nil
	})
	if err != nil || !only {
		return err
	}
	return h.Doubt(fault.Theirs("there are no source files"), false)
}

const mostNamed = 10

func (h HandIn) doubt(unpacked bool) string {
	c := h.checkout
	switch {
	case c == nil && unpacked:
	case c == nil:
		return h.doubtOfWorkTree()
	case len(c.absent) > 0:
		return "the clone lacks the content of " + text.Names(c.absent, mostNamed)
	case !unpacked && len(c.beyond) > 0:
		return fmt.Sprintf("there is nothing to grade in %s, but there are other commits on %s", c.commit, text.Names(c.beyond, mostNamed))
	case c.passed != "":
		return c.passed
	}
	return ""
}

func (h HandIn) doubtOfWorkTree() string {
	repository, err := openRepository(h.gitDir())
	if err != nil {
		return err.Error()
	}
	defer repository.Close()
	history, err := repository.History()
	if errors.Is(err, gitrepo.ErrNoCommits) {
		return ""
	} else if err != nil {
		return cmp.Or(gitrepo.Installed(), err).Error()
	}
	var checkedOut string
	if h.hasWorkTree() {
		checkedOut = repository.Head()
	}
	if others := history.Beyond(checkedOut); others != nil {
		return fmt.Sprintf("there is nothing to grade in its folder, but there are commits on %s; see --git", text.Names(others, mostNamed))
	}
	return ""
}
