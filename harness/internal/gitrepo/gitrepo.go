// Package gitrepo reads a student's git repository. Its input is a clone, bare
// or not; its output is commits and their files.
//
// Git never sees the clone. It runs on a private copy of the objects and refs
// alone, with a configuration of ours. So it runs no hook or filter of the
// student's, and follows no alternate, replacement or link.
package gitrepo

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Limits bound the copy of a repository.
type Limits struct {
	Bytes int64
	Files int
}

// patience bounds all that git does with one repository.
const patience = 2 * time.Minute

// A Repository is the private copy.
type Repository struct {
	dir     string
	limits  Limits
	left    Limits
	shallow bool
	borrows bool // some objects lie in another repository
	sha256  bool

	ctx    context.Context
	cancel context.CancelFunc
}

// Installed returns an error if git is not.
func Installed() error {
	if _, err := exec.LookPath("git"); err != nil {
		return errors.New("reading repositories needs git, which is not on the PATH")
	}
	return nil
}

// Find returns the git folder of a clone or a bare repository, or "". It looks
// into folders that only wrap another.
func Find(dir string) string {
	if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
		return filepath.Join(dir, ".git")
	}
	if IsBare(dir) {
		return dir
	}
	if entries, _ := os.ReadDir(dir); len(entries) == 1 && entries[0].IsDir() {
		return Find(filepath.Join(dir, entries[0].Name()))
	}
	return ""
}

// IsBare reports whether dir is a git folder itself.
func IsBare(dir string) bool {
	head, noHead := os.Lstat(filepath.Join(dir, "HEAD"))
	objects, noObjects := os.Lstat(filepath.Join(dir, "objects"))
	return noHead == nil && noObjects == nil && !head.IsDir() && objects.IsDir()
}

// Open copies a git folder. The caller must close the copy.
func Open(gitDir string, limits Limits) (*Repository, error) {
	if info, err := os.Lstat(gitDir); err != nil {
		return nil, err
	} else if !info.IsDir() {
		return nil, errors.New("its .git is no folder but points elsewhere, which is not followed; clone the repository")
	}
	dir, err := os.MkdirTemp("", "pinsgrade-git-")
	if err != nil {
		return nil, err
	}
	r := &Repository{dir: dir, limits: limits, left: limits}
	r.ctx, r.cancel = context.WithTimeout(context.Background(), patience)
	if err := cmp.Or(r.copyFrom(gitDir), r.configure()); err != nil {
		return nil, errors.Join(err, r.Close())
	}
	return r, nil
}

// Close removes the copy.
func (r *Repository) Close() error {
	r.cancel()
	return os.RemoveAll(r.dir)
}

var (
	refFile = regexp.MustCompile(`^(HEAD|packed-refs|shallow|refs/(heads|remotes|tags)/.+|reftable/[^/]+)$`)
	// The objects of submodules join the others, so that one git reads them all.
	objectFile = regexp.MustCompile(`^(?:modules/.+/)?(objects/(?:[0-9a-f]{2}/|pack/\w+-)([0-9a-f]+)(?:\.pack|\.idx)?)$`)
	// Other folders, such as lfs and logs, may be large and hold nothing that is needed.
	neededFolder = regexp.MustCompile(`^(\.$|(objects|refs|reftable|modules)(/|$))`)
)

func (r *Repository) copyFrom(gitDir string) error {
	root, err := os.OpenRoot(gitDir)
	if err != nil {
		return err
	}
	defer root.Close()
	return fs.WalkDir(root.FS(), ".", func(name string, entry fs.DirEntry, err error) error {
		if r.left.Files--; r.left.Files < 0 {
			return fmt.Errorf("it has more than the limit of %d files; clone it again, which packs them", r.limits.Files)
		}
		r.shallow, r.borrows = r.shallow || name == "shallow", r.borrows || name == "objects/info/alternates"
		switch object := objectFile.FindStringSubmatch(name); {
		case err != nil:
			return err
		case entry.IsDir() && !neededFolder.MatchString(name):
			return fs.SkipDir
		case !entry.Type().IsRegular():
		case refFile.MatchString(name):
			return r.copyFile(root, name, name)
		case object != nil:
			const sha1Digits = 40
			r.sha256 = r.sha256 || name == object[1] && len(object[2]) > sha1Digits
			return r.copyFile(root, name, object[1])
		}
		return nil
	})
}

func (r *Repository) copyFile(from *os.Root, name, place string) error {
	source, err := from.Open(name)
	if err != nil {
		return err
	}
	defer source.Close()
	info, err := source.Stat()
	if err != nil {
		return err
	}
	if r.left.Bytes -= info.Size(); r.left.Bytes < 0 {
		return fmt.Errorf("its history is larger than the limit of %s", text.Size(r.limits.Bytes))
	}
	place = filepath.Join(r.dir, place)
	if err := os.MkdirAll(filepath.Dir(place), 0o700); err != nil {
		return err
	}
	copied, err := os.Create(place)
	if err != nil {
		return err
	}
	_, err = io.CopyN(copied, source, info.Size())
	return cmp.Or(err, copied.Close())
}

// configure states the formats that the copied files show.
func (r *Repository) configure() error {
	config := "[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\n"
	if r.sha256 {
		config += "objectformat = sha256\n"
	}
	if _, err := os.Stat(filepath.Join(r.dir, "reftable")); err == nil {
		config += "refstorage = reftable\n"
	}
	return errors.Join(
		os.MkdirAll(filepath.Join(r.dir, "objects"), 0o700), os.MkdirAll(filepath.Join(r.dir, "refs"), 0o700),
		os.WriteFile(filepath.Join(r.dir, "config"), []byte(config), 0o600))
}

// command inherits none of the user's GIT_ variables or configuration either.
func (r *Repository) command(args ...string) *exec.Cmd {
	cmd := exec.CommandContext(r.ctx, "git", args...)
	cmd.Dir = r.dir
	cmd.Env = []string{
		"GIT_DIR=" + r.dir, "HOME=" + r.dir, "PATH=" + os.Getenv("PATH"), "LC_ALL=C",
		"GIT_CONFIG_NOSYSTEM=1", "GIT_NO_REPLACE_OBJECTS=1", fmt.Sprint("GIT_ALLOC_LIMIT=", max(r.limits.Bytes, 64<<20)),
	}
	return cmd
}

// mostOutput bounds a list of files or commits, which a small repository can make endless.
const mostOutput = 32 << 20

func (r *Repository) output(args ...string) (string, error) {
	cmd, stdout, stderr := r.command(args...), capped{}, capped{}
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	err := cmd.Run()
	switch {
	case err == nil:
		return stdout.data.String(), nil
	case stdout.full:
		return "", fmt.Errorf("its list of files or commits is longer than the limit of %s", text.Size(mostOutput))
	}
	complaint, _, _ := strings.Cut(strings.ReplaceAll(stderr.data.String(), r.dir, ".git"), "\n")
	return "", r.unreadable(cmp.Or(complaint, err.Error()))
}

func (r *Repository) unreadable(why string) error {
	switch {
	case r.ctx.Err() != nil:
		return fmt.Errorf("git took longer than %v on it", patience)
	case r.borrows:
		return errors.New("it borrows objects from another repository, which is not followed; run `git repack -a` in it")
	}
	return fmt.Errorf("it is damaged, or only a partial clone (%s); clone it again in full", text.Line(why, 200))
}

type capped struct {
	data bytes.Buffer
	full bool
}

func (c *capped) Write(p []byte) (int, error) {
	if c.full = c.data.Len()+len(p) > mostOutput; c.full {
		return 0, io.ErrShortWrite
	}
	return c.data.Write(p)
}
