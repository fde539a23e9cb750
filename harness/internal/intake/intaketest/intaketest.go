// Package intaketest builds archives and LMS exports in memory, for tests.
// Its functions panic on input that the format cannot hold.
package intaketest

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// Files maps names, written with slashes, to contents.
type Files map[string]string

// An Entry is a member of an archive, for what Files cannot say: order,
// duplicates, modes and links. The Data of a link is its target.
type Entry struct {
	Name, Data string
	Mode       fs.FileMode // zero for a plain file, as Windows writes it
}

// Entries lists the files by name.
func (f Files) Entries() []Entry {
	var entries []Entry
	for _, name := range slices.Sorted(maps.Keys(f)) {
		entries = append(entries, Entry{Name: name, Data: f[name]})
	}
	return entries
}

// Under returns the files moved into a folder.
func (f Files) Under(folder string) Files {
	moved := Files{}
	for name, data := range f {
		moved[folder+"/"+name] = data
	}
	return moved
}

// Zip returns a zip of the files.
func (f Files) Zip() string { return Zip(f.Entries()...) }

// Write puts the files in a new temporary folder, which it returns.
func (f Files) Write(t testing.TB) string {
	t.Helper()
	dir := t.TempDir()
	for name, data := range f {
		name = filepath.Join(dir, name)
		check(os.MkdirAll(filepath.Dir(name), 0o755))
		check(os.WriteFile(name, []byte(data), 0o644))
	}
	return dir
}

// Read returns the regular files below a folder.
func Read(t testing.TB, dir string) Files {
	t.Helper()
	files, fsys := Files{}, os.DirFS(dir)
	err := fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		data, err := fs.ReadFile(fsys, name)
		files[name] = string(data)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// Save writes one file in a new temporary folder, and returns the file's path.
func Save(t testing.TB, name, data string) string {
	t.Helper()
	return filepath.Join(Files{name: data}.Write(t), name)
}

// Zip returns a zip of the entries, in their order.
func Zip(entries ...Entry) string {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for _, e := range entries {
		header := &zip.FileHeader{Name: e.Name, Method: zip.Deflate}
		if e.Mode != 0 {
			header.SetMode(e.Mode)
		}
		w, err := archive.CreateHeader(header)
		check(err)
		_, err = io.WriteString(w, e.Data)
		check(err)
	}
	check(archive.Close())
	return b.String()
}

// Tar returns a tar of the entries, in their order.
func Tar(entries ...Entry) string {
	var b bytes.Buffer
	archive := tar.NewWriter(&b)
	for _, e := range entries {
		header := &tar.Header{Name: e.Name, Mode: int64(cmp.Or(e.Mode.Perm(), 0o644))}
		switch e.Mode.Type() {
		case fs.ModeSymlink:
			header.Typeflag, header.Linkname = tar.TypeSymlink, e.Data
		case fs.ModeNamedPipe:
			header.Typeflag = tar.TypeFifo
		default:
			header.Size = int64(len(e.Data))
		}
		check(archive.WriteHeader(header))
		_, err := io.WriteString(archive, e.Data[:header.Size])
		check(err)
	}
	check(archive.Close())
	return b.String()
}

// Gzip compresses data.
func Gzip(data string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, err := io.WriteString(w, data)
	check(cmp.Or(err, w.Close()))
	return b.String()
}

// A Student is a Moodle participant, with the files that they uploaded.
type Student struct {
	Name  string
	ID    int
	Files Files
}

// Moodle returns the files of "Download all submissions", as Moodle 4.1 names them.
func Moodle(students ...Student) Files {
	export := Files{}
	for _, s := range students {
		maps.Copy(export, s.Files.Under(fmt.Sprintf("%s_%d_assignsubmission_file", s.Name, s.ID)))
	}
	return export
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}
