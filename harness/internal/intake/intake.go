// Package intake finds hand-ins in folders and zips, and copies them.
package intake

import (
	"archive/zip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// Options say how to read archives.
type Options struct{ Charset string }

// A HandIn is one student's or team's work.
type HandIn struct {
	ID, Name string
	LMS      *result.LMS
	path     string
}

// A Batch is the hand-ins of one run, sorted by ID.
type Batch struct {
	HandIns []HandIn
	Notes   []string
}

// Contents describes what was unpacked.
type Contents struct {
	Digest [32]byte
	Notes  []string
}

// One opens a single hand-in.
func One(path string, _ Options) (*Batch, error) {
	path, err := filepath.Abs(path)
	if err == nil {
		_, err = os.Stat(path)
	}
	return &Batch{HandIns: []HandIn{{ID: strings.TrimSuffix(filepath.Base(path), ".zip"), path: path}}}, err
}

// Class opens a folder of hand-ins.
func Class(path string, _ Options) (*Batch, error) {
	entries, err := os.ReadDir(path)
	b := &Batch{}
	for _, e := range entries {
		b.HandIns = append(b.HandIns, HandIn{ID: strings.TrimSuffix(e.Name(), ".zip"), path: filepath.Join(path, e.Name())})
	}
	return b, err
}

// Close releases the batch's files.
func (*Batch) Close() error { return nil }

// Unpack copies the hand-in into dir.
func (h HandIn) Unpack(dir string, _ []string, _ func() bool) (Contents, error) {
	from := os.DirFS(h.path)
	if strings.HasSuffix(h.path, ".zip") {
		z, err := zip.OpenReader(h.path)
		if err != nil {
			return Contents{}, fault.Theirs("%v", err)
		}
		defer z.Close()
		from = z
	}
	if err := os.CopyFS(dir, from); err != nil {
		return Contents{}, err
	}
	sum := sha256.New()
	err := fs.WalkDir(from, ".", func(name string, e fs.DirEntry, err error) error {
		if err != nil || !e.Type().IsRegular() {
			return err
		}
		data, err := fs.ReadFile(from, name)
		fmt.Fprintf(sum, "%q %d %s", name, len(data), data)
		return err
	})
	return Contents{Digest: [32]byte(sum.Sum(nil))}, err
}
