package suite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/suites"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Set is everything that was loaded for one language.
type Set struct {
	Language toolchain.Language
	Cases    []*Case // in the order of their files
	Course   *Course
	Rules    []Rule
	// Declared tells that the Course declares the Language, which is no built-in one.
	Declared bool
	// OwnRules and OwnCourse tell that these came with the cases, and were not
	// lent from the embedded suites.
	OwnRules, OwnCourse bool
	// Replacements are the cases that stand in for built-in ones of their names.
	Replacements []*Case
	// Derivation tells how the built-in cases were made, in an edition that has them.
	Derivation *Derivation
	// Warnings tell of what is valid, but probably not what its author meant.
	Warnings []string

	ruleIndex map[string]int
	named     map[caseName]*Case
}

type caseName struct {
	phase toolchain.Phase
	name  string
}

func (s *Set) add(c *Case, from file) error {
	c.builtIn = from.builtIn()
	name := caseName{c.Phase, c.Name}
	if first := s.named[name]; first != nil {
		return c.Origin.At("name").Errorf("%s already has a case named %q, at %s", c.Phase, c.Name, first.Origin.At("name"))
	}
	s.named[name] = c
	s.Cases = append(s.Cases, c)
	return nil
}

// Load reads the suites in the given files and folders, or without any the
// embedded ones. A language that comes without a course file or rules gets the
// embedded ones, and a course file may ask for the embedded cases too.
func Load(paths []string) ([]*Set, error) { return newLoader().load(paths) }

// LoadForUpdate is Load, except that a case whose dump is absent or unreadable
// has a nil Dump, and that no embedded case is added.
func LoadForUpdate(paths []string) ([]*Set, error) {
	l := newLoader()
	l.updating = true
	return l.load(paths)
}

type loader struct {
	updating, withoutEditions bool
	sets                      []*Set
	seen                      map[string]bool
	faults                    []error
	// undeclared names the languages whose course files are too faulty to declare them.
	undeclared []string
}

func newLoader() *loader { return &loader{seen: map[string]bool{}} }

// A file is one in a tree, on disk or embedded.
type file struct {
	fsys fs.FS
	path string // in fsys
	name string // for people
}

func onDisk(name string) file {
	absolute, _ := filepath.Abs(name) // reading it will tell what is wrong
	if resolved, err := filepath.EvalSymlinks(absolute); err == nil {
		absolute = resolved
	}
	root := filepath.VolumeName(absolute) + string(filepath.Separator)
	return file{os.DirFS(root), path.Clean(filepath.ToSlash(strings.TrimPrefix(absolute, root))), name}
}

func embedded(name string) file { return file{suites.FS, name, path.Join("suites", name)} }

func (f file) builtIn() bool { return f.fsys == fs.FS(suites.FS) }

func (f file) read() ([]byte, error) { return yamlfile.Read(f.fsys, f.path, f.name) }

func (f file) child(name string) file {
	return file{f.fsys, path.Join(f.path, name), filepath.Join(f.name, name)}
}

// beside is the file that f refers to by a relative path, perhaps written on Windows.
func (f file) beside(relative string) file {
	if filepath.IsAbs(relative) {
		return onDisk(relative)
	}
	return f.child("..").child(strings.ReplaceAll(relative, `\`, "/"))
}

func (l *loader) load(paths []string) ([]*Set, error) {
	if len(paths) == 0 {
		l.walkEmbedded()
	}
	var files []file
	for _, name := range paths {
		if _, err := os.Stat(name); err != nil {
			return nil, fmt.Errorf("%s: %w", name, errors.Unwrap(err))
		}
		found := l.find(onDisk(name), map[string]bool{})
		if len(found) == 0 {
			return nil, fmt.Errorf("%s: no suite here; suites are .yaml files and .txtar scripts, and a compiler goes after --submission", name)
		}
		files = append(files, found...)
	}
	l.loadAll(files)
	for _, set := range l.sets {
		l.lendEmbedded(set)
	}
	if len(l.faults) > 0 {
		return nil, errors.Join(l.faults...)
	}
	l.sets = slices.DeleteFunc(l.sets, func(s *Set) bool { return len(s.Cases) == 0 })
	if len(l.sets) == 0 {
		return nil, fmt.Errorf("%s: no cases here; `builtin: true` in a course file grades on the built-in ones", strings.Join(paths, ", "))
	}
	return l.sets, nil
}

// walk loads a file, or all below a folder.
func (l *loader) walk(f file) { l.loadAll(l.find(f, map[string]bool{})) }

// find lists the suites' files: f, or all below it.
func (l *loader) find(f file, entered map[string]bool) (files []file) {
	if info, err := fs.Stat(f.fsys, f.path); err != nil || !info.IsDir() {
		if f.kind() == notASuite {
			return nil
		}
		return []file{f}
	}
	if entered[f.path] { // a link has led back here
		return nil
	}
	entered[f.path] = true
	entries, err := fs.ReadDir(f.fsys, f.path)
	if err != nil {
		l.faults = append(l.faults, err)
	}
	for _, entry := range entries {
		child := f.child(entry.Name())
		if entry.Type()&fs.ModeSymlink != 0 {
			child = onDisk(child.name)
		}
		if name := entry.Name(); name[0] != '.' && name != "__MACOSX" {
			files = append(files, l.find(child, entered)...)
		}
	}
	return files
}

// loadAll reads the course files first, since they may declare the others' language.
func (l *loader) loadAll(files []file) {
	for _, f := range files {
		if f.kind() == courseKind {
			l.loadFile(f)
		}
	}
	for _, f := range files {
		l.loadFile(f)
	}
}

type fileKind int

const (
	notASuite fileKind = iota
	courseKind
	rulesKind
	casesKind
	scriptKind
)

func (f file) kind() fileKind {
	name := strings.ToLower(path.Base(f.path))
	extension := path.Ext(name)
	switch stem := strings.TrimSuffix(name, extension); {
	case extension == ".txtar":
		return scriptKind
	case extension != ".yaml" && extension != ".yml", stem == "profile", stem == "submission":
		return notASuite
	case stem == "course":
		return courseKind
	case stem == "rules":
		return rulesKind
	}
	return casesKind
}

// loadFile loads one of the suites' files, unless it has been loaded.
func (l *loader) loadFile(f file) {
	if l.seen[f.path] {
		return
	}
	l.seen[f.path] = true
	loaders := map[fileKind]func(file, []byte) error{courseKind: l.loadCourse, rulesKind: l.loadRules, casesKind: l.loadCases, scriptKind: l.loadScript}
	data, err := f.read()
	if err == nil {
		err = loaders[f.kind()](f, data)
	}
	if err != nil && !errors.Is(err, errUndeclared) {
		l.faults = append(l.faults, err)
	}
}

// errUndeclared spares the reader an error in each file, after the one in the course file.
var errUndeclared = errors.New("the language's declaration is faulty")

// set returns the Set of the language that a file names.
func (l *loader) set(name string, at yamlfile.Place) (*Set, error) {
	if slices.Contains(l.undeclared, name) {
		return nil, errUndeclared
	}
	lang, err := LanguagesOf(l.sets).ByName(name)
	if err != nil {
		return nil, at.Errorf("%w", err)
	}
	for _, set := range l.sets {
		if set.Language == lang {
			return set, nil
		}
	}
	return l.addSet(lang), nil
}

func (l *loader) addSet(lang toolchain.Language) *Set {
	set := &Set{Language: lang, ruleIndex: map[string]int{}, named: map[caseName]*Case{}}
	l.sets = append(l.sets, set)
	return set
}
