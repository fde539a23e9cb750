package intake

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A writer fills a private copy. It takes clean, slashed paths that do not
// escape. No entry is ever put below a link, and a link's target has ".." only
// at its start, so no chain of links leads out of the copy.
type writer struct {
	root    *os.Root
	charset charset
	limits  limits

	lean        bool // leave out the folders that tools fill
	lastLeftOut string

	written  *budget
	inflated *budget // of tars, whose junk must be read to be skipped
	entries  int
	folders  map[string]bool // known to be real folders
	dropped  map[string]bool // links that led outside
	buffer   *bufio.Reader

	notes      []string
	extraNotes int
}

func newWriter(dir string, c charset, l limits) (*writer, error) {
	root, err := os.OpenRoot(dir)
	return &writer{
		root: root, charset: c, limits: l,
		written: newBudget(l.bytes), inflated: newBudget(2 * l.bytes),
		folders: map[string]bool{}, dropped: map[string]bool{}, buffer: bufio.NewReaderSize(nil, 64<<10),
	}, err
}

func (w *writer) note(format string, args ...any) {
	switch note := fmt.Sprintf(format, args...); {
	case slices.Contains(w.notes, note):
	case len(w.notes) < maxNotes:
		w.notes = append(w.notes, note)
	default:
		w.extraNotes++
	}
}

func (w *writer) allNotes() []string {
	if w.extraNotes == 0 {
		return w.notes
	}
	return append(w.notes, fmt.Sprintf("and %s about the hand-in's files", text.Count(w.extraNotes, "more note")))
}

// skips reports whether a path stays out of the copy.
func (w *writer) skips(name string) bool {
	if junk := isJunk(name); junk || !w.lean {
		return junk
	}
	folder := toolFolder(name)
	if folder != "" && folder != w.lastLeftOut {
		w.lastLeftOut = folder
		w.note("%s was left out, because the hand-in is too large with it", text.Name(folder))
	}
	return folder != ""
}

func (w *writer) count(name string) error {
	if w.entries++; w.entries > w.limits.entries {
		return w.limits.tooMany(name)
	}
	return nil
}

// admit checks a path against the limits, and returns it as it will be stored.
func (w *writer) admit(name string) (string, error) {
	if strings.Count(name, "/") >= maxDepth {
		return "", refusal{fault.Ungraded("%s lies deeper than the limit of %d folders", text.Name(name), maxDepth)}
	}
	stored := storable(name)
	if len(stored) > maxPath {
		return "", refusal{fault.Ungraded("the path %s is longer than the limit of %d bytes", text.Name(name), maxPath)}
	}
	if stored != name {
		w.note("%s was renamed, because the file system cannot hold its name", text.Name(name))
	}
	return stored, nil
}

func (w *writer) addFolder(name string) error {
	name, err := w.admit(name)
	if err != nil {
		return err
	}
	return w.makeFolder(name)
}

func (w *writer) makeFolder(name string) error {
	if name == "." || w.folders[name] {
		return nil
	}
	if err := w.makeFolder(path.Dir(name)); err != nil {
		return err
	}
	switch info, err := w.root.Lstat(name); {
	case w.dropped[name], err == nil && info.Mode().Type() == fs.ModeSymlink:
		return refusal{fault.Theirs("the hand-in writes through the link %s", text.Name(name))}
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case info.IsDir():
		w.folders[name] = true
		return nil
	default:
		w.noteClash(name)
		if err := w.root.Remove(name); err != nil {
			return err
		}
	}
	if err := w.count(name); err != nil {
		return err
	}
	w.folders[name] = true
	return w.root.Mkdir(name, 0o755)
}

func (w *writer) noteClash(name string) {
	w.note("%s is both a file and a folder; the file was left out", text.Name(name))
}

// put makes room for a file or link, and has create make it under its stored name.
func (w *writer) put(name string, create func(stored string) error) error {
	name, err := w.admit(name)
	if err != nil {
		return err
	}
	if err := cmp.Or(w.count(name), w.makeFolder(path.Dir(name))); err != nil {
		return err
	}
	switch info, err := w.root.Lstat(name); {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case info.IsDir():
		w.noteClash(name)
		return nil
	default:
		w.note("%s is there more than once; the last one was used", text.Name(name))
		if err := w.root.Remove(name); err != nil {
			return err
		}
	}
	return create(name)
}

func (w *writer) copyFile(source, name string) error {
	file, err := os.Open(source)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if err := w.written.check(info.Size(), name); err != nil {
		return err
	}
	return w.addFile(name, info.Mode(), file)
}

var shebang = regexp.MustCompile(`^#! ?/[^\r\n]*(\r\n)?`)

// addFile makes scripts runnable, as Windows and uploads lose the executable
// bit, and a shell cannot read the line ends of Windows.
func (w *writer) addFile(name string, mode fs.FileMode, r io.Reader) error {
	return w.put(name, func(name string) error {
		w.buffer.Reset(w.written.meter(r, name))
		head, err := w.buffer.Peek(256)
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		script := shebang.Find(head)
		permissions := fs.FileMode(0o644)
		if mode&0o111 != 0 || script != nil || path.Base(name) == "gradlew" {
			permissions = 0o755
		}
		file, err := w.root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, permissions)
		if err != nil {
			return err
		}
		if bytes.HasSuffix(script, []byte("\r\n")) {
			err = copyWithoutCR(file, w.buffer)
		} else {
			_, err = io.Copy(struct{ io.Writer }{file}, w.buffer) // File.ReadFrom would allocate a buffer
		}
		return cmp.Or(err, file.Close())
	})
}

func copyWithoutCR(to io.Writer, from *bufio.Reader) error {
	out := bufio.NewWriter(to)
	for {
		line, err := from.ReadSlice('\n')
		if bytes.HasSuffix(line, []byte("\r\n")) {
			line = append(line[:len(line)-2], '\n')
		}
		if _, err := out.Write(line); err != nil {
			return err
		}
		if errors.Is(err, io.EOF) {
			return out.Flush()
		} else if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return err
		}
	}
}

// addLink takes the target as a path in the copy, like the link's own.
func (w *writer) addLink(name, target string) error {
	return w.put(name, func(name string) error {
		relative, err := filepath.Rel(path.Dir(name), storable(target))
		if err != nil {
			return err
		}
		return w.root.Symlink(relative, name)
	})
}

// dropLink is no fault, as such links come with every virtual environment of Python.
func (w *writer) dropLink(name, target string) error {
	name, err := w.admit(name)
	if err != nil {
		return err
	}
	w.dropped[name] = true
	w.note("the link %s was left out, because it leads outside the hand-in, to %s", text.Name(name), text.Name(target))
	return w.count(name)
}

func (w *writer) addSpecial(name string) error {
	w.note("%s was left out, because it is neither a file nor a folder", text.Name(name))
	return w.count(name)
}

// walk visits the copy's entries in the order of their names.
func (w *writer) walk(visit func(name string, entry fs.DirEntry) error) error {
	return fs.WalkDir(w.root.FS(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		return visit(name, entry)
	})
}
