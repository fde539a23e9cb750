package submission

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"syscall"

	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
)

// handInDir is where in a Scratch the private copy lies.
const handInDir = "hand-in"

// A Scratch is the one folder that a hand-in may write to. Its links may lead
// anywhere, so the grader touches it only through the os.Root.
type Scratch struct {
	*os.Root
	container *sandbox.Container
}

// NewScratch makes a folder in the sandbox, with an empty HandIn in it.
func NewScratch(box *sandbox.Sandbox) (*Scratch, error) {
	container, err := box.NewContainer()
	if err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(container.Dir)
	if err != nil {
		return nil, errors.Join(err, container.Close())
	}
	s := &Scratch{root, container}
	if err := root.Mkdir(handInDir, 0o755); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// HandIn is the folder for the private copy.
func (s *Scratch) HandIn() string { return s.path(handInDir) }

// Close removes the folder.
func (s *Scratch) Close() error { return errors.Join(s.Root.Close(), s.container.Close()) }

func (s *Scratch) path(name string) string { return filepath.Join(s.Name(), name) }

// create makes a new file. It never opens what the hand-in left under that
// name, which could block for ever.
func (s *Scratch) create(name string, mode fs.FileMode, content io.Reader) error {
	if err := errors.Join(s.MkdirAll(path.Dir(name), 0o755), s.RemoveAll(name)); err != nil {
		return err
	}
	f, err := s.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = io.Copy(f, content)
	return errors.Join(err, f.Close())
}

// read returns up to limit bytes of a regular file, or "" if there is none.
func (s *Scratch) read(name string, limit int64) string {
	f, err := s.OpenFile(name, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return ""
	}
	defer f.Close()
	if info, err := f.Stat(); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	data, _ := io.ReadAll(io.LimitReader(f, limit))
	return string(data)
}

// copyTree copies folders, files and links, with their modes and times, so that
// make sees the copy as built.
func (s *Scratch) copyTree(from, to string) error {
	return fs.WalkDir(s.FS(), from, func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		target := to + name[len(from):]
		info, err := entry.Info()
		switch {
		case err != nil:
			return err
		case entry.IsDir():
			return s.MkdirAll(target, 0o755)
		case entry.Type() == fs.ModeSymlink:
			link, err := s.Readlink(name)
			return errors.Join(err, s.Symlink(link, target))
		case !entry.Type().IsRegular():
			return nil
		}
		f, err := s.Open(name)
		if err != nil {
			return err
		}
		defer f.Close()
		return errors.Join(s.create(target, info.Mode().Perm(), f), s.Chtimes(target, info.ModTime(), info.ModTime()))
	})
}
