// Package submission turns a private copy of a hand-in into a compiler that
// can be judged: it finds the project, builds it once, and calls its phases.
package submission

import (
	"cmp"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// A Project is a hand-in's compiler, not yet built.
type Project struct {
	Root     string
	Language toolchain.Language
	Recipe   *toolchain.Recipe
	Dialect  toolchain.Dialect // of its listings, if a profile says
}

// Find looks for the project in a folder, at any depth. The instructor's
// profile, which may be nil, comes first, then the hand-in's own, then a
// course's standard layout.
func Find(dir string, instructor *Profile) (*Project, error) {
	root, err := os.OpenRoot(dir) // links must not lead the search out of the hand-in
	if err != nil {
		return nil, err
	}
	defer root.Close()

	found, err := search(root.FS())
	var project *Project
	switch {
	case instructor.calls():
		project = fromProfile(unwrap(root.FS(), instructor), instructor)
		if len(found) == 1 {
			project.Root = found[0].Root
		}
	case err != nil:
		return nil, err
	case len(found) == 0:
		return nil, fault.Theirs("found no project: there is no submission.yaml, and no folder in a course's layout")
	case len(found) > 1:
		return nil, fault.Ungraded("found more than one project (%q and %q), and cannot tell which to grade", found[0].Root, found[1].Root)
	default:
		project = found[0]
	}
	if instructor != nil {
		if project.Language != instructor.language {
			return nil, fault.Ungraded("the hand-in is for %s, but the profile is for %s", project.Language.Info().Title, instructor.language.Info().Title)
		}
		project.Dialect = cmp.Or(instructor.Dialect, project.Dialect)
	}
	project.Root = filepath.Join(dir, project.Root)
	return project, nil
}

func fromProfile(root string, p *Profile) *Project {
	return &Project{Root: root, Language: p.language, Recipe: p.recipe(), Dialect: p.Dialect}
}

// search lists the outermost folders that are a project's root.
func search(fsys fs.FS) (found []*Project, err error) {
	err = fs.WalkDir(fsys, ".", func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		project, err := recognise(fsys, dir)
		if project != nil {
			found = append(found, project)
			return fs.SkipDir
		}
		return err
	})
	return found, err
}

func recognise(fsys fs.FS, dir string) (*Project, error) {
	for _, name := range []string{"submission.yaml", "submission.yml"} {
		name = path.Join(dir, name)
		if _, err := fs.Lstat(fsys, name); err != nil {
			continue
		}
		profile, err := readProfile(fsys, name, name)
		if err != nil {
			return nil, fault.Theirs("%v", err)
		}
		if profile.calls() {
			return fromProfile(dir, profile), nil
		}
		project := inLayout(fsys, dir, profile.language)
		if project == nil {
			return nil, fault.Theirs("%v", profile.Errorf("say how to call the compiler, with `run` or `phases`"))
		}
		project.Dialect = profile.Dialect
		return project, nil
	}
	return inLayout(fsys, dir, languages.All()...), nil
}

func inLayout(fsys fs.FS, dir string, candidates ...toolchain.Language) *Project {
	below, err := fs.Sub(fsys, dir)
	for _, lang := range candidates {
		if layout, has := lang.(toolchain.Layout); has && err == nil {
			if recipe := layout.Recipe(below); recipe != nil {
				return &Project{Root: dir, Language: lang, Recipe: recipe}
			}
		}
	}
	return nil
}

// unwrap steps into folders that only wrap the hand-in, but not into one that
// the profile's commands name.
func unwrap(fsys fs.FS, profile *Profile) string {
	lines := append(slices.Collect(maps.Values(profile.Phases)), profile.Build, profile.Run)
	words := strings.FieldsFunc(strings.Join(lines, " "), func(r rune) bool { return strings.ContainsRune(" \t\n/\"';&|=", r) })
	for dir := "."; ; {
		entries, err := fs.ReadDir(fsys, dir)
		if err != nil || len(entries) != 1 || !entries[0].IsDir() || slices.Contains(words, entries[0].Name()) {
			return dir
		}
		dir = path.Join(dir, entries[0].Name())
	}
}
