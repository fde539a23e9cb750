// Package folder adds new files to an instructor's folder, and never replaces one.
package folder

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
)

// A File is one to be written, at a path with forward slashes.
type File struct{ Path, Content string }

// Create writes all the files below dir, or none if one of them exists. It also
// writes those of the formats' schemas that dir lacks. It returns the files' paths.
func Create(dir string, files []File, formats ...schema.Format) (written []string, err error) {
	for _, f := range files {
		path := filepath.Join(dir, f.Path)
		if _, err := os.Lstat(path); err == nil {
			return nil, fmt.Errorf("%s exists already, so nothing was written; name another folder", path)
		}
	}
	for _, format := range formats {
		if err := create(filepath.Join(dir, format.Path()), string(format.JSON())); err != nil && !errors.Is(err, fs.ErrExist) {
			return nil, err
		}
	}
	for _, f := range files {
		path := filepath.Join(dir, f.Path)
		if err := create(path, f.Content); err != nil {
			for _, part := range written {
				err = errors.Join(err, os.Remove(part))
			}
			return nil, err
		}
		written = append(written, path)
	}
	return written, nil
}

func create(path, content string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	_, err = f.WriteString(content)
	if err = errors.Join(err, f.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

// Vacant returns an error if dir holds anything but entries such as .git. What an
// earlier run has left there would pass for this one's.
func Vacant(dir string) error {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if entry.Name()[0] != '.' {
			return fmt.Errorf("%s is not empty, so nothing was written; empty it, or name another folder", dir)
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}
