package cache

import (
	"crypto/sha256"
	"errors"
	"io"
	"os"
	"path/filepath"
	"sync"
	"time"
)

// A Folder holds the journals of all runs.
type Folder struct {
	Dir string // "" if nothing is kept

	program Key // this very one, since another build may judge otherwise
	failed  func(error)
}

// OpenFolder makes the folder, unless dir is "". A cache that does not work is no
// reason not to grade: failed is told once, and journals then live in memory.
func OpenFolder(dir string, failed func(error)) *Folder {
	var once sync.Once
	f := &Folder{Dir: dir, failed: func(err error) { once.Do(func() { failed(err) }) }}
	if dir == "" {
		return f
	}
	program, err := hashProgram()
	if err = errors.Join(err, prepare(dir)); err != nil {
		f.Dir = ""
		f.failed(err)
	}
	f.program = program
	return f
}

// OpenIn opens the journal of the results that depend on the given texts.
func OpenIn[T any](f *Folder, dependsOn ...string) *Journal[T] {
	if f.Dir == "" {
		return InMemory[T]()
	}
	return Open[T](f.Dir, KeyOf(append(dependsOn, string(f.program))...), f.failed)
}

func hashProgram() (Key, error) {
	program, err := os.Executable()
	if err != nil {
		return "", err
	}
	file, err := os.Open(program)
	if err != nil {
		return "", err
	}
	defer file.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return Key(hash.Sum(nil)), err
}

// prepare makes the folder, and removes journals that no run has used for a term.
func prepare(dir string) error {
	const term = 120 * 24 * time.Hour
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	entries, err := os.ReadDir(dir)
	for _, e := range entries {
		if info, err := e.Info(); err == nil && filepath.Ext(e.Name()) == extension && time.Since(info.ModTime()) > term {
			_ = os.Remove(filepath.Join(dir, e.Name())) // it only takes up room
		}
	}
	return err
}
