package intake

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
)

// A node is a file or folder of the input, on disk or in the class's own zip.
type node struct {
	name  string // decoded
	isDir bool

	path    string   // on disk, with links resolved
	members []member // in the zip: the file, or all that lies below the folder
}

// diskNode follows links, and makes sure that the path can be opened.
func diskNode(name string, c charset) (node, error) {
	info, err := os.Stat(name)
	if err != nil {
		return node{}, err
	}
	if !info.IsDir() && !info.Mode().IsRegular() {
		return node{}, fmt.Errorf("%s is neither a file nor a folder", name)
	}
	file, err := os.Open(name)
	if err != nil {
		return node{}, err
	}
	defer file.Close()
	if name, err = filepath.Abs(name); err != nil {
		return node{}, err
	}
	resolved, err := filepath.EvalSymlinks(name)
	return node{name: c.decode(filepath.Base(name)), isDir: info.IsDir(), path: resolved}, err
}

func (n node) open() (io.ReadCloser, error) {
	if n.path != "" {
		return os.Open(n.path)
	}
	return n.members[len(n.members)-1].Open()
}

func (n node) kind() kind {
	file, err := n.open()
	if err != nil {
		return identify(n.name, strings.NewReader(""))
	}
	defer file.Close()
	return identify(n.name, file)
}

// zipChildren groups members by the first name of their paths.
func zipChildren(members []member) []node {
	type key struct {
		name  string
		isDir bool
	}
	var children []node
	index := map[key]int{}
	for _, m := range members {
		first, rest, isDir := strings.Cut(m.name, "/")
		if first == "" || isJunk(first) { // the folder's own entry has no name left
			continue
		}
		k := key{first, isDir || m.Mode().IsDir()}
		if _, seen := index[k]; !seen {
			index[k] = len(children)
			children = append(children, node{name: k.name, isDir: k.isDir})
		}
		child := &children[index[k]]
		child.members = append(child.members, member{m.File, rest})
	}
	slices.SortStableFunc(children, func(a, b node) int { return strings.Compare(a.name, b.name) })
	return children
}

// copyTo puts the file, or the folder's contents, at a place in the copy.
func (n node) copyTo(w *writer, place string, exclude fileSet) error {
	if place = slashed(place); escapes(place) {
		place = strings.NewReplacer("/", "_", ":", "_", "..", "__").Replace(place)
	}
	switch {
	case n.path == "":
		return n.copyMembers(w, place)
	case n.isDir:
		return n.copyFolder(w, place, exclude)
	}
	return w.copyFile(n.path, place)
}

// copyMembers copies from the class's zip, which the student did not make.
func (n node) copyMembers(w *writer, place string) error {
	from := origin{name: "the class's zip", base: place, blame: fault.Ungraded}
	list := n.members
	if !n.isDir {
		from.base, list = ".", slices.Clone(list)
		for i := range list {
			list[i].name = place
		}
	}
	return w.addMembers(from, list)
}

func (n node) copyFolder(w *writer, place string, exclude fileSet) error {
	return filepath.WalkDir(n.path, func(source string, entry fs.DirEntry, err error) error {
		if source == n.path {
			return err
		}
		if w.skips(n.inside(source, w.charset)) || exclude.has(entry) {
			if entry.IsDir() {
				return fs.SkipDir
			}
			return nil
		}
		if err != nil {
			return err
		}
		name := path.Join(place, n.inside(source, w.charset))
		switch entry.Type() {
		case 0:
			return w.copyFile(source, name)
		case fs.ModeDir:
			return w.addFolder(name)
		case fs.ModeSymlink:
			return n.copyLink(w, source, place)
		}
		return w.addSpecial(name)
	})
}

// inside returns the name in the copy of a path at or below the folder.
func (n node) inside(source string, c charset) string {
	parts := strings.Split(strings.TrimPrefix(source, n.path), string(filepath.Separator))
	for i, part := range parts {
		// Some tools unpack a zip from Windows with the backslashes left in.
		if parts[i] = c.decode(part); !escapes(slashed(parts[i])) {
			parts[i] = slashed(parts[i])
		}
	}
	return path.Join(append([]string{"."}, parts...)...)
}

func (n node) copyLink(w *writer, source, place string) error {
	target, err := os.Readlink(source)
	if err != nil {
		return err
	}
	name := path.Join(place, n.inside(source, w.charset))
	full := filepath.Clean(target)
	if !filepath.IsAbs(full) {
		full = filepath.Join(filepath.Dir(source), target)
	}
	if rel, outside := filepath.Rel(n.path, full); outside == nil && filepath.IsLocal(rel) {
		return w.addLink(name, path.Join(place, n.inside(full, w.charset)))
	}
	return w.dropLink(name, target)
}

// A fileSet knows files by identity, however their paths are spelt.
type fileSet []fs.FileInfo

func statAll(paths []string) fileSet {
	var set fileSet
	for _, name := range paths {
		if info, err := os.Stat(name); err == nil {
			set = append(set, info)
		}
	}
	return set
}

func (s fileSet) has(entry fs.DirEntry) bool {
	info, err := entry.Info()
	return err == nil && slices.ContainsFunc(s, func(other fs.FileInfo) bool { return os.SameFile(info, other) })
}
