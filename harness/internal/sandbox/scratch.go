package sandbox

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

const (
	scratchPrefix = "pinsgrade-scratch-"
	claimedMark   = "claimed" // made once the folder is locked, so that a new one never looks abandoned
)

// A scratch is the folder of one run's containers, locked for as long as the run lives.
type scratch struct {
	dir     string
	lock    *os.File
	metered bool // the kernel counts the bytes that a process writes here
}

func newScratch() (*scratch, error) {
	parent, err := filepath.Abs(scratchParent())
	if err == nil {
		parent, err = filepath.EvalSymlinks(parent)
	}
	if err != nil {
		return nil, err
	}
	clearAbandoned(parent)
	s := &scratch{}
	if s.dir, err = os.MkdirTemp(parent, scratchPrefix); err != nil {
		return nil, err
	}
	if s.lock, err = claim(s.dir); err == nil {
		s.metered, err = writeMetered(filepath.Join(s.dir, claimedMark))
	}
	if err != nil {
		return nil, errors.Join(err, s.remove())
	}
	return s, nil
}

// clearAbandoned removes what killed runs left. Failing is no reason not to grade.
func clearAbandoned(parent string) {
	entries, _ := os.ReadDir(parent)
	for _, entry := range entries {
		if !entry.IsDir() || !strings.HasPrefix(entry.Name(), scratchPrefix) {
			continue
		}
		dir := filepath.Join(parent, entry.Name())
		if _, err := os.Lstat(filepath.Join(dir, claimedMark)); err != nil {
			continue
		}
		if lock, err := claim(dir); err == nil {
			_ = (&scratch{dir: dir, lock: lock}).remove()
		}
	}
}

func (s *scratch) remove() error {
	s.lock.Close()
	return removeTree(s.dir)
}

// checkRoom tells whether a command may have failed for want of disk space.
func (s *scratch) checkRoom() error {
	const little = 1 << 20
	if free, known := freeSpace(s.dir); known && free < little {
		return fmt.Errorf("the disk that holds %s is full", filepath.Dir(s.dir))
	}
	return nil
}

// removeTree removes a folder, whatever its depth and its permissions. It moves
// each inner folder up to the top instead of descending, so that neither paths
// nor the number of open files grow.
func removeTree(dir string) error {
	top, err := os.OpenRoot(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	for pending, moved := []string{"."}, 0; len(pending) > 0 && err == nil; pending = pending[1:] {
		var entries []fs.DirEntry
		entries, err = fs.ReadDir(top.FS(), pending[0])
		for _, entry := range entries {
			name := filepath.Join(pending[0], entry.Name())
			if !entry.IsDir() {
				_ = top.Remove(name)
				continue
			}
			moved++
			raised := "removing-" + strconv.Itoa(moved)
			if top.Chmod(name, 0o700) == nil && top.Remove(name) != nil && top.Rename(name, raised) == nil {
				pending = append(pending, raised)
			}
		}
	}
	top.Close()
	return os.RemoveAll(dir) // meets again, and reports, whatever failed above
}
