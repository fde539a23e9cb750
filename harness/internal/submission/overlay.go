package submission

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
)

// An overlayFile is one of the instructor's files, to be laid over each hand-in.
type overlayFile struct {
	Path string // from the project's root
	Mode fs.FileMode
	Data []byte
}

// loadFiles reads the files once, so that every student gets the same. A
// folder's content goes to the root, and so does a single file.
func (p *Profile) loadFiles(names []string, at yamlfile.Place) (files []overlayFile, err error) {
	for _, name := range names {
		name = p.beside(name)
		info, err := os.Stat(name)
		if err != nil {
			return nil, at.Errorf("%w", err)
		}
		dir, start := name, "."
		if !info.IsDir() {
			dir, start = filepath.Dir(name), filepath.Base(name)
		}
		fsys := os.DirFS(dir)
		err = fs.WalkDir(fsys, start, func(file string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := yamlfile.Read(fsys, file, filepath.Join(dir, file))
			if err != nil {
				return err
			}
			info, err := fs.Stat(fsys, file)
			if err == nil {
				files = append(files, overlayFile{file, info.Mode().Perm() | 0o600, data})
			}
			return err
		})
		if err != nil {
			return nil, at.Errorf("%w", err)
		}
	}
	return files, nil
}

// createAll writes files into a folder.
func (s *Scratch) createAll(dir string, files []overlayFile) (err error) {
	for _, f := range files {
		err = errors.Join(err, s.create(path.Join(dir, f.Path), f.Mode, bytes.NewReader(f.Data)))
	}
	return err
}

// OverlayPaths lists the overlay's files and folders. p may be nil.
func (p *Profile) OverlayPaths() (paths []string) {
	for i := 0; p != nil && i < len(p.Overlay); i++ {
		paths = append(paths, p.beside(p.Overlay[i]))
	}
	return paths
}

// beside resolves a path that the profile gives.
func (p *Profile) beside(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(name, "~/") {
		return filepath.Join(home, name[1:])
	}
	return filepath.Join(filepath.Dir(p.File), strings.ReplaceAll(name, `\`, "/"))
}

// overlay writes the files into the project. A Java source goes to its
// package's folder, wherever this hand-in keeps its sources.
func (p *Project) overlay(files []overlayFile) error {
	for _, f := range files {
		target := f.Path
		if java := p.Recipe.Java; java != nil && path.Ext(target) == ".java" {
			target = path.Join(java.Sources[0], jvm.PackageDir(f.Data), path.Base(target))
		}
		if err := p.scratch.create(path.Join(p.root, target), f.Mode, bytes.NewReader(f.Data)); err != nil {
			return err
		}
	}
	return nil
}
