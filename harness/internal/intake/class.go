package intake

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// maxWrappers bounds the folders and zips that a class may be wrapped in.
const maxWrappers = 8

// Class finds the hand-ins in a folder or zip: an export of Moodle or Canvas,
// or a folder or archive for each student. Finding none is an error.
func Class(path string, options Options) (*Batch, error) {
	charset, err := parseCharset(options.Charset)
	if err != nil {
		return nil, err
	}
	top, err := diskNode(path, charset)
	if err != nil {
		return nil, err
	}
	r := classReader{batch: &Batch{}, charset: charset, exclude: statAll(options.Exclude), clones: options.Clones}
	found, err := r.find(top)
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), r.batch.Close())
	}
	r.batch.HandIns, r.batch.Notes = found.handIns(), found.notes
	for i := range r.batch.HandIns {
		r.batch.HandIns[i].charset, r.batch.HandIns[i].limits = charset, standardLimits
	}
	return r.batch, nil
}

type classReader struct {
	batch   *Batch
	charset charset
	exclude fileSet
	clones  bool
}

// A listing is a folder's entries, sorted out as if it were the class.
type listing struct {
	labelled []labelled
	plain    []node // folders and archives
	notes    []string

	hasSrc, hasSources bool // signs that it is one student's project instead
}

func (l *listing) stray(name, why string) {
	l.notes = append(l.notes, fmt.Sprintf("%s was not graded: %s", text.Name(name), why))
}

func (r classReader) find(top node) (listing, error) {
	l, err := r.list(top, true)
	switch {
	case err != nil:
		return l, err
	case len(l.labelled) > 0:
		return r.withoutOwnZip(l), nil
	case l.hasSrc:
		return l, errors.New("this is one hand-in and not a class, as it has a src folder; use --submission")
	case len(l.plain) == 0:
		return l, errors.New("found no hand-ins: there is no folder, no archive, and no file named by Moodle or Canvas")
	}
	if inner, wrapped := r.unwrap(l); wrapped {
		return r.withoutOwnZip(inner), nil
	}
	return l, nil
}

// withoutOwnZip leaves out the zip of an export that was unpacked beside it.
func (r classReader) withoutOwnZip(l listing) listing {
	unpacked := map[string]bool{}
	for _, f := range l.labelled {
		unpacked[f.label.id] = true
	}
	l.plain = slices.DeleteFunc(l.plain, func(n node) bool {
		if n.isDir || len(unpacked) == 0 {
			return false
		}
		inner, err := r.list(n, false)
		if err != nil || !slices.ContainsFunc(inner.labelled, func(f labelled) bool { return unpacked[f.label.id] }) {
			return false
		}
		l.stray(n.name, "it is an export of the hand-ins that lie beside it")
		return true
	})
	return l
}

// unwrap looks for a class inside a listing's only folder or zip. If there is
// none, that folder or zip is the hand-in of a class of one.
func (r classReader) unwrap(l listing) (listing, bool) {
	for range maxWrappers {
		if len(l.plain) != 1 || r.clones && plainHandIn(l.plain[0]).IsRepository() {
			break
		}
		inner, err := r.list(l.plain[0], false)
		if err != nil || inner.hasSrc || inner.hasSources && len(inner.labelled) < 2 {
			break
		}
		inner.notes = append(l.notes, inner.notes...)
		if l = inner; len(l.labelled) > 0 || len(l.plain) > 1 {
			return l, true
		}
	}
	return listing{}, false
}

// projectFiles are the names and extensions of files that mark a project's root.
var projectFiles = strings.Fields("submission.yaml submission.yml makefile cmakelists.txt go.mod cargo.toml pom.xml " +
	"package.json .gradle .kts .iml .java .kt .c .cpp .go .rs .hs .ml")

func (r classReader) list(n node, isTop bool) (l listing, err error) {
	var children []node
	switch {
	case !n.isDir:
		children, err = r.zipEntries(n, &l)
	case n.path == "":
		children = zipChildren(n.members)
	default:
		children, err = r.diskEntries(n, isTop, &l)
	}
	l.labelled, children = readLabels(children)
	l.notes = append(l.notes, guessedIDs(l.labelled)...)
	for _, child := range children {
		switch name := strings.ToLower(child.name); {
		case child.name == "..":
			l.stray(child.name, "it leads outside the class")
		case child.isDir && name[0] == '.':
			l.stray(child.name, "it is a hidden folder")
		case child.isDir, child.kind() != notArchive:
			l.plain = append(l.plain, child)
			l.hasSrc = l.hasSrc || child.isDir && name == "src"
		default:
			l.stray(child.name, "it is neither a folder nor an archive, and no LMS named it")
			l.hasSources = l.hasSources || slices.Contains(projectFiles, name) || slices.Contains(projectFiles, path.Ext(name))
		}
	}
	return l, err
}

// diskEntries follows links only in the folder that the instructor named: any
// other may be a student's.
func (r classReader) diskEntries(n node, followLinks bool, l *listing) ([]node, error) {
	entries, err := os.ReadDir(n.path)
	var children []node
	for _, entry := range entries {
		child := node{name: r.charset.decode(entry.Name()), isDir: entry.IsDir(), path: filepath.Join(n.path, entry.Name())}
		switch {
		case isJunk(child.name), r.exclude.has(entry):
		case entry.IsDir(), entry.Type().IsRegular():
			children = append(children, child)
		case entry.Type() != fs.ModeSymlink || !followLinks:
			l.stray(child.name, "it is neither a file nor a folder")
		default:
			if target, err := diskNode(child.path, r.charset); err != nil {
				l.stray(child.name, "the link cannot be followed: "+cause(err))
			} else {
				children = append(children, target)
			}
		}
	}
	return children, err
}

func (r classReader) zipEntries(n node, l *listing) ([]node, error) {
	if k := n.kind(); k == notArchive {
		return nil, errors.New("a class must be a folder or a zip")
	} else if k != zipKind {
		return nil, fmt.Errorf("a class must be a folder or a zip; unpack this %s archive first", k)
	}
	file, size, err := r.openOnDisk(n)
	if err != nil {
		return nil, err
	}
	archive, err := openZip(file, size)
	if err != nil {
		return nil, fmt.Errorf("the zip is damaged: %s", damage(err))
	}
	var kept []member
	for _, m := range members(archive, r.charset) {
		m.name = withoutDots(m.name)
		switch first, _, _ := strings.Cut(m.name, "/"); {
		case m.name == "", m.name == "/":
		case escapes(first+"/") || first == "":
			l.stray(m.name, "it leads outside the class")
		default:
			kept = append(kept, m)
		}
	}
	return zipChildren(kept), nil
}

// withoutDots drops the steps of a path that lead nowhere, but keeps "..", so
// that an entry stays with the student in whose folder it begins.
func withoutDots(name string) string {
	steps := strings.Split(name, "/")
	kept := steps[:0]
	for i, step := range steps {
		if step != "." && (step != "" || i == 0 || i == len(steps)-1) {
			kept = append(kept, step)
		}
	}
	return strings.Join(kept, "/")
}

// openOnDisk opens a file until the batch is closed. One that lies in a zip is
// first copied out, as a zip cannot be read as a stream.
func (r classReader) openOnDisk(n node) (io.ReaderAt, int64, error) {
	if n.path != "" {
		file, err := os.Open(n.path)
		if err != nil {
			return nil, 0, err
		}
		r.batch.open = append(r.batch.open, file)
		size, err := file.Seek(0, io.SeekEnd)
		return file, size, err
	}
	content, err := n.open()
	if err != nil {
		return nil, 0, err
	}
	defer content.Close()
	file, err := os.CreateTemp("", "pinsgrade-class-*.zip")
	if err != nil {
		return nil, 0, err
	}
	r.batch.open = append(r.batch.open, temporary{file})
	size, err := io.Copy(file, newBudget(standardLimits.bytes).meter(content, n.name))
	return file, size, err
}

type temporary struct{ *os.File }

func (t temporary) Close() error { return cmp.Or(t.File.Close(), os.Remove(t.Name())) }

// handIns gives each hand-in an ID of its own. Where two would share one, an
// LMS's hand-in keeps it, or else a folder.
func (l listing) handIns() []HandIn {
	handIns := gather(l.labelled)
	for _, folders := range []bool{true, false} {
		for _, n := range l.plain {
			if n.isDir == folders {
				handIns = append(handIns, plainHandIn(n))
			}
		}
	}
	uses := map[string]int{}
	for i := range handIns {
		h := &handIns[i]
		if uses[strings.ToLower(h.ID)] > 0 && h.LMS == nil {
			h.ID = h.parts[0].name // with its extension
		}
		for wanted := h.ID; uses[strings.ToLower(h.ID)] > 0; {
			uses[strings.ToLower(wanted)]++
			h.ID = fmt.Sprintf("%s (%d)", wanted, uses[strings.ToLower(wanted)])
		}
		uses[strings.ToLower(h.ID)] = 1
	}
	slices.SortFunc(handIns, func(a, b HandIn) int { return strings.Compare(a.ID, b.ID) })
	return handIns
}
