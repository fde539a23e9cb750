package importer

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// How the names of a program's companions end, in lower case.
var (
	resultSuffix = regexp.MustCompile(`(\.\w+)?\.out$|_out\.\w+$`)
	twinSuffix   = regexp.MustCompile(`_twin\.\w+$`)
)

const inputSuffix = ".in"

// A program is one in the folder, with the files that are named after it.
type program struct {
	toolchain.CourseTest
	lang   toolchain.Language
	fsys   fs.FS
	path   string
	paths  map[string]string // of the companions, by suffix
	unused map[string]string // those of paths that nothing has come from
}

func (p *program) stem() string { return strings.TrimSuffix(p.path, path.Ext(p.path)) }

// use returns a companion's text, and counts the file as accounted for.
func (p *program) use(suffix string) string {
	delete(p.unused, suffix)
	return p.Companions[suffix]
}

// read fails if a file is unreadable that the program's cases could depend on.
func (p *program) read() error {
	data, err := yamlfile.Read(p.fsys, p.path, p.path)
	p.Name, p.Source, p.Companions = path.Base(p.path), yamlfile.Text(data), map[string]string{}
	p.unused = maps.Clone(p.paths)
	for _, suffix := range slices.Sorted(maps.Keys(p.paths)) {
		data, unreadable := yamlfile.Read(p.fsys, p.paths[suffix], p.paths[suffix])
		p.Companions[suffix], err = yamlfile.Text(data), errors.Join(err, unreadable)
	}
	return err
}

// scan finds the programs below dir, and remarks on the files that belong to none.
func (r *Result) scan(dir string) (programs []*program, err error) {
	fsys := os.DirFS(dir)
	paths, err := list(fsys)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", dir, err)
	}
	byStem := map[string][]*program{}
	paths = slices.DeleteFunc(paths, func(name string) bool {
		lang, isListing, err := languages.ByFile(name)
		if lower := strings.ToLower(name); err != nil || isListing || resultSuffix.MatchString(lower) || twinSuffix.MatchString(lower) {
			return false
		}
		p := &program{lang: lang, fsys: fsys, path: name, paths: map[string]string{}}
		programs, byStem[p.stem()] = append(programs, p), append(byStem[p.stem()], p)
		return true
	})

	for _, name := range paths {
		switch {
		case attach(name, byStem):
		case resultSuffix.MatchString(strings.ToLower(name)):
			r.SetAside = append(r.SetAside, Remark{name, "no program beside it has its name"})
		default:
			r.PassedOver = append(r.PassedOver, Remark{name, "it is no program, and belongs to none"})
		}
	}
	return programs, nil
}

// attach gives a file to the programs with the longest name that starts its own.
func attach(name string, byStem map[string][]*program) bool {
	for end := len(name); ; {
		if end = strings.LastIndexAny(name[:end], "._/"); end < 0 || name[end] == '/' {
			return false
		}
		suffix, owners := strings.ToLower(name[end:]), byStem[name[:end]]
		// x_2.out is about a lost x_2, and x.OUT beside x.out cannot have its place.
		if ending := resultSuffix.FindString(suffix); len(owners) == 0 || ending != "" && ending != suffix || owners[0].paths[suffix] != "" {
			continue
		}
		for _, p := range owners {
			p.paths[suffix] = name
		}
		return true
	}
}

// list names the files in a tree, except what systems and editors hide there.
func list(fsys fs.FS) (paths []string, err error) {
	err = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		switch hidden := name != "." && (path.Base(name)[0] == '.' || path.Base(name) == "__MACOSX"); {
		case err != nil && name == ".":
			return errors.Unwrap(err)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir():
			paths = append(paths, name)
		}
		return err
	})
	return paths, err
}
