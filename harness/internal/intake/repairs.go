package intake

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An archive is a file in the copy that may hold the project.
type archive struct {
	name string
	kind kind
}

// repairs turn a copy in which there is no project into one that has it.
type repairs struct {
	*writer
	hasProject func() bool

	opened        int
	archiveFaults []*fault.Fault // of archives that could not be read; fatal only if no project turns up
}

func (r *repairs) apply() error {
	for level := 0; ; level++ {
		files, err := r.files()
		if err != nil {
			return err
		}
		if len(files) > 1 && r.hasProject() { // as is usual, and no file need be read
			return r.succeed()
		}
		s, err := r.survey(files)
		switch {
		case err != nil:
			return err
		case len(files) == 1 && !s.isLoneArchive() && r.hasProject():
			return r.succeed()
		// Beside real sources an archive is an earlier homework. But a few
		// files uploaded beside an archive are not the whole project.
		case len(s.archives) == 0 || level > 0 || spansPackages(s.sources):
			if done, err := r.arrange(s); done || err != nil {
				return err
			}
		}
		switch {
		case len(s.archives) == 0:
			return r.giveUp(s)
		case level == maxNesting:
			return fault.Ungraded("%s lies past the limit of %d archives within each other", text.Name(s.archives[0].name), maxNesting)
		}
		if err := r.openAll(s); err != nil {
			return err
		}
	}
}

// giveUp names the likeliest reason why there is no project. An archive that
// may be sound comes first, since a zero would be unfair then.
func (r *repairs) giveUp(s survey) error {
	switch {
	case len(r.archiveFaults) > 0:
		sound := slices.IndexFunc(r.archiveFaults, func(f *fault.Fault) bool { return f.Status == result.NotGraded })
		return r.archiveFaults[max(sound, 0)]
	case s.files == 0:
		return fault.Theirs("the hand-in is empty")
	}
	return nil
}

func (r *repairs) succeed() error {
	for _, archiveFault := range r.archiveFaults {
		r.note("an archive was left out: %s", archiveFault.Message)
	}
	return nil
}

// arrange reports whether putting the Java files in order made a project.
func (r *repairs) arrange(s survey) (bool, error) {
	if len(s.sources) == 0 {
		return false, nil
	}
	conflicting, err := r.arrangeJava(s.sources)
	switch {
	case err != nil, !r.hasProject():
		return false, err
	case conflicting != nil:
		return false, fault.Ungraded("found more than one version of a Java file (%s), and cannot tell which to grade", text.Names(conflicting, 3))
	}
	r.note("the Java files were arranged under src/ by their package lines")
	for _, a := range s.archives {
		r.note("%s was not opened, because there are sources beside it", text.Name(a.name))
	}
	return true, r.succeed()
}

// A survey is what the repairs can work with.
type survey struct {
	files    int
	archives []archive
	sources  []javaSource
}

func (s survey) isLoneArchive() bool { return s.files == 1 && len(s.archives) == 1 }

// files lists the copy's regular files.
func (r *repairs) files() (names []string, err error) {
	err = r.walk(func(name string, entry fs.DirEntry) error {
		if entry.Type().IsRegular() {
			names = append(names, name)
		}
		return nil
	})
	return names, err
}

func (r *repairs) survey(files []string) (survey, error) {
	s := survey{files: len(files)}
	for _, name := range files {
		if err := s.add(r.root, name); err != nil {
			return s, err
		}
	}
	return s, nil
}

func (s *survey) add(root *os.Root, name string) error {
	file, err := root.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	if k := identify(name, file); k != notArchive {
		s.archives = append(s.archives, archive{name, k})
	} else if path.Ext(name) == ".java" {
		source, err := readJavaSource(name, file)
		s.sources = append(s.sources, source)
		return err
	}
	return nil
}

func (r *repairs) openAll(s survey) error {
	for _, a := range s.archives {
		if r.opened++; r.opened > maxArchives {
			return fault.Ungraded("the hand-in has more than the limit of %d archives, at %s", maxArchives, text.Name(a.name))
		}
		err := r.open(a, s.isLoneArchive())
		_, refused := errors.AsType[refusal](err)
		archiveFault, isFault := errors.AsType[*fault.Fault](err)
		switch {
		case err == nil && len(s.sources) > 0:
			r.note("%s was opened, and the Java files beside it were not merged into it", text.Name(a.name))
		case err == nil:
		case refused, !isFault, s.isLoneArchive():
			return err
		default:
			r.archiveFaults = append(r.archiveFaults, archiveFault)
		}
	}
	return nil
}

// open replaces an archive by its contents, in a folder of their own unless
// the archive is all there is.
func (r *repairs) open(a archive, lone bool) error {
	const aside = "._archive" // junk, so no entry can have this name
	if err := r.root.Rename(a.name, aside); err != nil {
		return err
	}
	base := path.Dir(a.name)
	if !lone {
		base = r.unusedName(path.Join(base, stem(path.Base(a.name))))
	}
	file, err := r.root.Open(aside)
	if err != nil {
		return err
	}
	failure := r.extract(file, a, base)
	if err := errors.Join(file.Close(), r.root.Remove(aside)); err != nil {
		return err
	}
	if failure != nil && !lone { // half a project must not be graded
		clear(r.folders)
		if err := r.root.RemoveAll(base); err != nil {
			return err
		}
	}
	return failure
}

func (r *repairs) unusedName(wanted string) string {
	name := wanted
	for n := 2; ; n++ {
		if _, err := r.root.Lstat(name); err != nil {
			return name
		}
		name = storable(fmt.Sprintf("%s-%d", wanted, n))
	}
}
