// Package submission turns a private copy of a hand-in into a compiler that
// can be judged: it finds the project, builds it once, and calls its phases.
package submission

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// A Project is a hand-in's compiler, not yet built.
type Project struct {
	Language toolchain.Language
	Recipe   *toolchain.Recipe
	Dialect  toolchain.Dialect // of its listings, if a profile says

	scratch  *Scratch
	root     string      // in the scratch
	then     *SecondStep // the instructor's, or nil
	standard bool        // its recipe is that of a course's layout
}

// HasProject reports whether the hand-in, as far as it has been unpacked, holds
// something to grade. An instructor's profile may fit any files at all, so with
// one, anything but archives will do.
func (s *Scratch) HasProject(instructor *Profile, known suite.Languages) bool {
	fsys, err := fs.Sub(s.FS(), handInDir)
	return err == nil && HasProject(fsys, instructor, known)
}

// HasProject is Scratch.HasProject for a hand-in anywhere.
func HasProject(fsys fs.FS, instructor *Profile, known suite.Languages) bool {
	found, err := search(fsys, known)
	return len(withoutExercises(found)) > 0 || err != nil || instructor.calls() && !onlyArchives(fsys)
}

func onlyArchives(fsys fs.FS) bool {
	extras := []string{".zip", ".gz", ".tgz", ".tar", ".rar", ".7z", ".pdf", ".docx", ".txt", ".md", ".html"}
	only := true
	_ = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		only = only && (err != nil || entry.IsDir() || slices.Contains(extras, strings.ToLower(path.Ext(name))))
		return nil
	})
	return only
}

// Find looks for the hand-in's project, at any depth, and lays the instructor's
// files over it. The instructor's profile, which may be nil, comes first, then
// the hand-in's own, then a course's standard layout.
func (s *Scratch) Find(instructor *Profile, known suite.Languages) (*Project, error) {
	fsys, err := fs.Sub(s.FS(), handInDir)
	if err != nil {
		return nil, err
	}
	found, err := search(fsys, known)
	if whole := withoutExercises(found); len(whole) > 0 || instructor.calls() || err != nil {
		found = whole
	}
	var project *Project
	switch {
	case len(found) > 1:
		return nil, fault.Ungraded("found more than one project (%q and %q), and cannot tell which to grade", found[0].root, found[1].root)
	case instructor.calls() && len(found) == 1:
		project = fromProfile(found[0].root, instructor)
	case instructor.calls():
		project = fromProfile(".", instructor)
		project.root = unwrap(fsys, project.commandWords())
	case err != nil:
		return nil, err
	case len(found) == 0:
		return nil, noProject(fsys, known)
	default:
		project = found[0]
	}
	project.scratch, project.root = s, path.Join(handInDir, project.root)
	if instructor == nil {
		return project, nil
	}
	if project.Language != instructor.language {
		return nil, fault.Ungraded("the hand-in is for %s, but the profile is for %s", project.Language.Info().Title, instructor.language.Info().Title)
	}
	project.Dialect, project.then = cmp.Or(instructor.Dialect, project.Dialect), instructor.Then
	if err := project.overlay(instructor.Files); err != nil {
		return nil, err
	}
	if project.standard { // the instructor may have supplied a jar or a Makefile
		project.Recipe = cmp.Or(inLayout(s.FS(), project.root, project.Language), project).Recipe
	}
	return project, nil
}

// sourceExtensions are those of the languages that compilers are written in.
var sourceExtensions = strings.Fields(`.java .kt .scala .groovy .clj .class .jar .c .h .cc .cpp .cxx .hpp .l .y .ll .yy .lex .flex .cup .g4
	.go .rs .zig .d .nim .swift .cs .fs .py .ipynb .js .mjs .ts .dart .rb .pl .php .lua .jl .sh .hs .ml .sml .rkt .scm .lisp .ex .erl .pas .adb`)

// noProject gives a zero only where there is no program at all. Sources in a
// layout that we do not know may be a sound compiler.
func noProject(fsys fs.FS, known suite.Languages) *fault.Fault {
	lang, arguments := known.All()[0], "{phase} {file}"
	if _, own := lang.(*suite.OwnLanguage); own {
		arguments = "{file}"
	}
	advice := "\nHand in the project's whole folder. A compiler with a layout of its own needs a submission.yaml such as:\n" +
		"  language: " + lang.Info().Name + "\n  run: python3 compiler.py " + arguments
	var sources []string
	_ = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && slices.Contains(sourceExtensions, strings.ToLower(path.Ext(name))) {
			sources = append(sources, name)
		}
		return nil
	})
	for _, name := range sources {
		if folders := strings.Split(name, "/"); slices.ContainsFunc(folders, languages.UnknownYear) {
			return fault.Ungraded("the hand-in is for %s, which pinsgrade does not know; %v", folders[slices.IndexFunc(folders, languages.UnknownYear)], languages.ErrUnknownYear)
		}
	}
	if len(sources) == 0 {
		return fault.Theirs("found no project: there are no source files, and no submission.yaml%s", advice)
	}
	return fault.Ungraded("found no project: there is no submission.yaml, and the sources (%s) are in no layout that pinsgrade knows%s", text.Names(sources, 3), advice)
}

func fromProfile(root string, p *Profile) *Project {
	return &Project{root: root, Language: p.language, Recipe: p.recipe(), Dialect: p.Dialect, then: p.Then}
}

// commandWords lists the words of the project's shell lines.
func (p *Project) commandWords() []string {
	lines := p.Recipe.Build
	for _, phase := range p.Language.Info().Phases {
		for _, call := range p.Recipe.Calls[phase] {
			lines += " " + call.Line
		}
	}
	if p.then != nil {
		lines += " " + p.then.Build + " " + p.then.Run
	}
	return wordsOf(lines)
}

func wordsOf(lines string) []string {
	words := strings.FieldsFunc(lines, func(r rune) bool { return strings.ContainsRune(" \t\n\"';&|=<>()", r) })
	slices.Sort(words)
	return slices.Compact(words)
}

// search lists the outermost folders that are a project's root.
func search(fsys fs.FS, known suite.Languages) (found []*Project, err error) {
	err = fs.WalkDir(fsys, ".", func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		project, err := recognise(fsys, dir, known)
		if project != nil {
			if found = append(found, project); !project.Recipe.Exercise {
				return fs.SkipDir
			}
		}
		return err
	})
	return found, err
}

func withoutExercises(projects []*Project) []*Project {
	return slices.DeleteFunc(slices.Clone(projects), func(p *Project) bool { return p.Recipe.Exercise })
}

func recognise(fsys fs.FS, dir string, known suite.Languages) (*Project, error) {
	if name := profileIn(fsys, dir); name != "" {
		profile, err := readProfile(fsys, name, name, known)
		if errors.Is(err, languages.ErrUnknownYear) {
			return nil, fault.Ungraded("%v", err)
		}
		if err != nil {
			return nil, fault.Theirs("%v", err)
		}
		for _, key := range []string{"overlay", "readable", "then"} {
			if profile.Has(key) {
				return nil, fault.Theirs("%v", profile.At(key).Errorf("only the instructor's profile may have `%s`", key))
			}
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
	return inLayout(fsys, dir, known.All()...), nil
}

// profileIn finds a folder's submission.yaml, in any case of letters and with the
// extension that Notepad adds. It returns "" if there is none.
func profileIn(fsys fs.FS, dir string) string {
	entries, _ := fs.ReadDir(fsys, dir) // the search reports what cannot be read
	for _, wanted := range []string{"submission.yaml", "submission.yml", "submission.yaml.txt"} {
		for _, entry := range slices.Backward(entries) { // small letters first
			if strings.EqualFold(entry.Name(), wanted) {
				return path.Join(dir, entry.Name())
			}
		}
	}
	return ""
}

func inLayout(fsys fs.FS, dir string, candidates ...toolchain.Language) *Project {
	below, err := fs.Sub(fsys, dir)
	for _, lang := range candidates {
		if layout, has := lang.(toolchain.Layout); has && err == nil {
			if recipe := layout.Recipe(below); recipe != nil {
				return &Project{root: dir, Language: lang, Recipe: recipe, standard: true}
			}
		}
	}
	return nil
}

// unwrap steps into folders that only wrap the hand-in, but not into one that
// the profile's commands name.
func unwrap(fsys fs.FS, words []string) string {
	for dir := "."; ; {
		entries, err := fs.ReadDir(fsys, dir)
		if err != nil || len(entries) != 1 || !entries[0].IsDir() {
			return dir
		}
		name := entries[0].Name()
		if slices.ContainsFunc(words, func(word string) bool { return slices.Contains(strings.Split(word, "/"), name) }) {
			return dir
		}
		dir = path.Join(dir, name)
	}
}
