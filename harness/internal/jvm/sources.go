package jvm

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Sources are a project's Java files, each where javac looks for its class.
type Sources struct {
	files []source
	// Unused lists the files that are never compiled: second copies of a class,
	// and what an editor keeps in hidden folders.
	Unused []string
	// Renamed lists the files that were not named after their class.
	Renamed []Renaming
}

// A Renaming gives a file's old and new path, from the project's root.
type Renaming struct{ From, To string }

type source struct {
	outline
	found string // its path in the hand-in
	place string // the path at which javac looks for its class
	class string // the path of its class, without the extension
	text  string
}

// Arrange puts each source where javac looks for its class, as plain UTF-8: javac
// refuses a byte-order mark, and takes one encoding for all files. It leaves out
// module-info.java, which often requires modules that an IDE added.
func (p Project) Arrange() (*Sources, error) {
	root, err := p.Scratch.OpenRoot(p.Root)
	if err != nil {
		return nil, err
	}
	defer root.Close()

	s := &Sources{}
	for _, dir := range p.Sources {
		if err := s.read(root, dir); err != nil && !os.IsNotExist(err) {
			return nil, err
		}
	}
	slices.SortStableFunc(s.files, func(a, b source) int { return cmp.Or(cmp.Compare(a.class, b.class), byClaim(a, b)) })
	for i, f := range s.files {
		err = errors.Join(err, root.Remove(f.found))
		if i > 0 && s.files[i-1].class == f.class {
			s.Unused = append(s.Unused, f.found)
		} else if path.Base(f.found) != path.Base(f.place) {
			s.Renamed = append(s.Renamed, Renaming{f.found, f.place})
		}
	}
	s.files = slices.CompactFunc(s.files, func(a, b source) bool { return a.class == b.class })
	for _, f := range s.files {
		err = errors.Join(err, root.MkdirAll(path.Dir(f.place), 0o755), createNew(root, f.place, []byte(f.text)))
	}
	return s, err
}

func (s *Sources) read(root *os.Root, dir string) error {
	return fs.WalkDir(root.FS(), dir, func(name string, entry fs.DirEntry, err error) error {
		base := path.Base(name)
		if err != nil || !entry.Type().IsRegular() || path.Ext(name) != ".java" || base[0] == '.' {
			return err
		}
		if base == "module-info.java" { // javac would find it on the source path
			return root.Remove(name)
		}
		if strings.Contains("/"+name, "/.") {
			s.Unused = append(s.Unused, name)
			return nil
		}
		data, err := root.ReadFile(name)
		f := source{found: name, place: name, class: strings.TrimSuffix(name, ".java"), text: text.Decode(data)}
		f.outline = outlineOf(f.text)
		if class := f.mainType(); class != "" {
			f.class = path.Join(f.dir(), class)
			f.place = path.Join(dir, f.class+".java")
		}
		s.files = append(s.files, f)
		return err
	})
}

// mainType is the type that the file should be named after, or "" if it has none.
func (f source) mainType() string {
	const longestName = 200 // a longer one is no name of a file
	stem := strings.TrimSuffix(path.Base(f.found), ".java")
	switch {
	case len(f.types) == 0 || len(f.dir()) > longestName || len(f.public)+len(f.types[0]) > longestName:
		return ""
	case f.public == "" && slices.Contains(f.types, stem):
		return stem
	}
	return cmp.Or(f.public, f.types[0])
}

// byClaim orders the copies of one class. The course's own build reads the one in
// its place, on Windows in any case of letters. Among others the highest number wins.
func byClaim(a, b source) int {
	distance := func(f source) int {
		return slices.Index([]bool{f.found == f.place, strings.EqualFold(f.found, f.place), path.Dir(f.found) == path.Dir(f.place), true}, true)
	}
	return cmp.Or(cmp.Compare(distance(a), distance(b)), cmp.Compare(b.found, a.found))
}

// All lists every file to compile.
func (s *Sources) All() []string { return s.places(func(source) bool { return true }) }

// Of lists the files of those of the classes that have one.
func (s *Sources) Of(classes ...string) []string {
	return s.places(func(f source) bool {
		return slices.ContainsFunc(classes, func(class string) bool { return strings.HasSuffix("/"+f.place, "/"+classPath(class)+".java") })
	})
}

var unknownSymbol = regexp.MustCompile(`symbol:\s+(?:class|variable) (\S+)`)

// Declaring lists the files that declare a type which a log of javac misses. Javac
// cannot find a type that shares a file with another.
func (s *Sources) Declaring(log string) []string {
	missed := map[string]bool{}
	for _, m := range unknownSymbol.FindAllStringSubmatch(log, -1) {
		missed[m[1]] = true
	}
	return s.places(func(f source) bool {
		return slices.ContainsFunc(f.types, func(name string) bool { return missed[name] && name != path.Base(f.class) })
	})
}

// NotCompiled lists the files whose class the build has not produced.
func (p Project) NotCompiled(s *Sources) []string {
	return s.places(func(f source) bool { return len(f.types) > 0 && !p.Has(f.class) })
}

func (s *Sources) places(chosen func(source) bool) (files []string) {
	for _, f := range s.files {
		if chosen(f) {
			files = append(files, f.place)
		}
	}
	return files
}

func classPath(class string) string { return strings.ReplaceAll(class, ".", "/") }
