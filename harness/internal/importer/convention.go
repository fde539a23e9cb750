package importer

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Options say how to read the tests of a language that we have no compiler for.
type Options struct {
	Convention string
	Language   string // its name; "" takes the programs' extension
	LastLine   string // of an x.out: status, output, or "" to go by the extension
}

// A convention is one way to lay out tests and state their results.
type convention struct {
	// isProgram tells the files that may be tests, of which the commonest extension is taken.
	isProgram func(t *tests, name string) bool
	expects   string // what a folder without any lacks
	read      func(t *tests) (courseOutline, error)
}

var conventions = map[string]convention{
	"lox":    {hasComments, "a program with comments such as `// expect: 3`", readLox},
	"c-book": {inVerdictFolder, "programs in folders such as chapter_1/valid", readCBook},
	"in-out": {hasOutput, "a program with an x.out beside it", readInOut},
}

// tests is a folder that is being read.
type tests struct {
	*Result
	Options
	dir       string
	fsys      fs.FS
	paths     []string
	unused    map[string]bool   // those of paths that nothing has come from or been said of
	folded    map[string]string // paths, by themselves in lower case
	extension string
	programs  []string
	drafts    []*draft
}

// Course reads a folder of tests in a convention, and makes a whole course of it.
// Nothing checks the results that the files state, except that they are well formed.
func Course(dir string, options Options) (*Result, error) {
	c, known := conventions[options.Convention]
	if !known {
		names := slices.Sorted(maps.Keys(conventions))
		return nil, fmt.Errorf("there is no convention %q (there are: %s)%s", options.Convention, strings.Join(names, ", "), text.DidYouMean(options.Convention, slices.Values(names)))
	}
	if options.LastLine != "" && (options.Convention != "in-out" || options.LastLine != statusLine && options.LastLine != outputLine) {
		return nil, errors.New("the last line is `status` or `output`, and only in the convention in-out")
	}
	t := &tests{Result: &Result{}, Options: options, dir: dir, fsys: os.DirFS(dir)}
	if err := t.findPrograms(c); err != nil {
		return nil, fmt.Errorf("%s: %w", dir, err)
	}
	course, err := c.read(t)
	if err != nil {
		return nil, err
	}
	course.Name, course.Extension = cmp.Or(options.Language, strings.TrimPrefix(t.extension, ".")), t.extension
	files, lang, err := course.files()
	if err != nil {
		return nil, err
	}
	for _, d := range t.drafts {
		d.lang = lang
	}
	if t.write(t.drafts); t.Cases > 0 {
		t.Files = append(files, t.Files...)
	}
	if t.Cases > 0 && !slices.ContainsFunc(t.drafts, func(d *draft) bool { return d.fault == nil && !d.ExpectsError() }) {
		return nil, fmt.Errorf("%s: every program here has an error, so rejecting everything would earn full marks; add a valid one", dir)
	}
	for name := range t.unused {
		t.PassedOver = append(t.PassedOver, Remark{name, "it is no test, and belongs to none"})
	}
	t.sortRemarks()
	return t.Result, nil
}

func extensionOf(name string) string { return strings.ToLower(path.Ext(name)) }

func stemOf(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

func (t *tests) findPrograms(c convention) (err error) {
	if t.paths, err = list(t.fsys); err != nil {
		return err
	}
	t.unused, t.folded = map[string]bool{}, map[string]string{}
	for _, name := range t.paths {
		t.unused[name], t.folded[strings.ToLower(name)] = true, name
	}
	counts := map[string]int{}
	for _, name := range t.paths {
		if extension := extensionOf(name); extension != "" && c.isProgram(t, name) {
			if counts[extension]++; counts[extension] > counts[t.extension] {
				t.extension = extension
			}
		}
	}
	if t.extension == "" {
		return fmt.Errorf("found no test, expected %s", c.expects)
	}
	t.programs = slices.DeleteFunc(slices.Clone(t.paths), func(name string) bool { return extensionOf(name) != t.extension })
	return nil
}

// text reads a file however it was saved, and counts it as accounted for.
func (t *tests) text(name string) (string, error) {
	delete(t.unused, name)
	data, err := yamlfile.Read(t.fsys, name, name)
	return yamlfile.Text(data), err
}

func (t *tests) setAside(name string, why error) {
	delete(t.unused, name)
	t.SetAside = append(t.SetAside, Remark{name, why.Error()})
}

// passOver remarks once on a file, or on a folder with all that is in it.
func (t *tests) passOver(name, why string) {
	if remark := (Remark{name, why}); !slices.Contains(t.PassedOver, remark) {
		t.PassedOver = append(t.PassedOver, remark)
		maps.DeleteFunc(t.unused, func(file string, _ bool) bool { return file == name || strings.HasPrefix(file, name+"/") })
	}
}

// add makes a case in some phases. Its suite is named after the first folder in its name.
func (t *tests) add(file, name string, test suite.Test, phases ...toolchain.Phase) *draft {
	d := &draft{Case: suite.Case{Name: name, Points: 1, Test: test}, file: file, phases: phases}
	d.Phase, d.suite = phases[0], "cases/"
	if folder := topFolder(name); folder != "" {
		d.suite += folder + "/"
	}
	if d.suite += string(d.Phase); len(phases) > 1 {
		d.suite += "-to-" + string(phases[len(phases)-1])
	}
	t.drafts = append(t.drafts, d)
	return d
}

func topFolder(name string) string {
	if folder, _, found := strings.Cut(name, "/"); found {
		return folder
	}
	return ""
}

// commonFolder is the one that holds all the files, with its slash, or "". Where
// they all lie right in one folder, that is left out, since it names their topic.
func commonFolder(names []string) (common string) {
	for {
		next := topFolder(strings.TrimPrefix(names[0], common))
		deeper := common + next + "/"
		outside := func(name string) bool { return !strings.HasPrefix(name, deeper) }
		nested := func(name string) bool { return topFolder(strings.TrimPrefix(name, deeper)) != "" }
		if next == "" || slices.ContainsFunc(names, outside) || !slices.ContainsFunc(names, nested) {
			return common
		}
		common = deeper
	}
}

// folderCheckpoints makes one for each first folder in the names of the cases.
func (t *tests) folderCheckpoints() (checkpoints []checkpoint) {
	folders := map[string]bool{}
	for _, d := range t.drafts {
		folders[topFolder(d.Name)] = true
	}
	delete(folders, "")
	for _, folder := range slices.Sorted(maps.Keys(folders)) {
		checkpoints = append(checkpoints, checkpoint{Name: folder, Phase: toolchain.Run, Only: inFolders(folder)})
	}
	return checkpoints
}
