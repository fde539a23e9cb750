package importer

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// stages are those at which a compiler of "Writing a C Compiler" can stop, and then a whole run.
var stages = []toolchain.Phase{toolchain.Lex, toolchain.Parse, "validate", "tacky", "codegen", toolchain.Run}

// inChapter splits a path into the folder of the chapters, the chapter's number and the folder in it.
var inChapter = regexp.MustCompile(`^(.*/|)chapter_(\d{1,3})/([^/]+)/`)

func inVerdictFolder(_ *tests, name string) bool {
	m := inChapter.FindStringSubmatch(name)
	return m != nil && (m[3] == "valid" || strings.HasPrefix(m[3], "invalid"))
}

// A book holds what the two JSON files say. Their keys are paths from the folder of the chapters.
type book struct {
	*tests
	root       string // that folder, with its slash
	results    map[string]bookResult
	properties struct {
		Features map[string][]string `json:"extra_credit_tests"`
		Math     []string            `json:"requires_mathlib"`
		Libs     map[string][]string `json:"libs"`
		Assembly map[string][]string `json:"assembly_libs"`
	}
	optional map[string]bool // the features that some case needs
}

type bookResult struct {
	Status *uint8 `json:"return_code"`
	Stdout string `json:"stdout"`
}

func readCBook(t *tests) (courseOutline, error) {
	first := t.programs[slices.IndexFunc(t.programs, func(name string) bool { return inVerdictFolder(t, name) })]
	b := &book{tests: t, root: inChapter.FindStringSubmatch(first)[1], optional: map[string]bool{}}
	if err := readJSON(b, "expected_results.json", &b.results); err != nil {
		return courseOutline{}, err
	}
	if err := readJSON(b, "test_properties.json", &b.properties); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return courseOutline{}, err
	}

	chapters := map[int]bool{}
	for _, file := range t.programs {
		switch m := inChapter.FindStringSubmatch(file); {
		case m == nil || m[1] != b.root:
		case !inVerdictFolder(t, file):
			t.passOver(strings.TrimSuffix(m[0], "/"), "its name gives no verdict; such folders hold libraries, or tests that inspect assembly")
		default:
			if err := b.addProgram(file, m[3]); err != nil {
				t.setAside(file, err)
			} else {
				number, _ := strconv.Atoi(m[2]) // the pattern has only digits
				chapters[number] = true
			}
		}
	}
	// The book's repository has its runner beside the tests.
	for _, name := range t.paths {
		if folder := topFolder(name); folder != "" && t.unused[name] && !strings.HasPrefix(name, b.root) && folder != topFolder(b.root) {
			t.passOver(folder, "it lies outside the folder of the chapters")
		}
	}
	return b.outline(slices.Sorted(maps.Keys(chapters))), nil
}

// readJSON looks in the folder of the chapters and in the one above, even if that was not named.
func readJSON[T any](b *book, name string, into *T) error {
	for _, relative := range []string{b.root + name, path.Join(b.root, "..", name)} {
		file := filepath.Join(b.dir, relative)
		data, err := yamlfile.Read(os.DirFS(filepath.Dir(file)), name, file)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if delete(b.unused, relative); err != nil {
			return err
		}
		return decodeJSON(file, yamlfile.Text(data), into)
	}
	return fmt.Errorf("%s, in or above the folder of the chapters: %w", filepath.Join(b.dir, name), fs.ErrNotExist)
}

func decodeJSON[T any](name, content string, into *T) error {
	at := func(offset int64) yamlfile.Place {
		return yamlfile.Place{File: name, Line: 1 + strings.Count(content[:min(int(offset), len(content))], "\n")}
	}
	err := json.Unmarshal([]byte(content), into)
	if syntax, is := errors.AsType[*json.SyntaxError](err); is {
		return at(syntax.Offset).Errorf("not valid JSON: %w", err)
	}
	if kind, is := errors.AsType[*json.UnmarshalTypeError](err); is {
		return at(kind.Offset).Errorf("found a JSON %s, which has no meaning here", kind.Value)
	}
	return err
}

const clientSuffix = "_client"

// addProgram makes a program's cases: it is valid in the stages before its error, if it has one.
func (b *book) addProgram(file, verdict string) error {
	name := stemOf(strings.TrimPrefix(file, b.root))
	key := strings.TrimSuffix(name, clientSuffix) + path.Ext(file) // a library and its client share one
	test := suite.Test{Stated: &suite.Stated{Setup: suite.Setup{Beside: map[string]string{}}}}
	var err error
	if test.Source, err = b.withHeaders(file, test.Stated.Beside); err != nil {
		return err
	}
	if slices.Contains(strings.Split(name, "/"), "extra_credit") {
		features := b.properties.Features[key]
		if len(features) == 0 {
			features = []string{"extra"}
		}
		for _, feature := range features {
			name, b.optional[feature] = name+"+"+feature, true
		}
	}

	accepted, last := test, test
	accepted.Valid = true
	stop := slices.Index(stages, toolchain.Phase(strings.TrimPrefix(verdict, "invalid_")))
	if verdict == "valid" {
		stop = len(stages) - 1
		last.Stated, err = b.run(file, key, test.Stated.Beside)
	} else if last.Rejection = new(suite.Rejection); stop < 0 {
		stop = slices.Index(stages, "validate")
	}
	if err != nil {
		return err
	}
	if stop > 0 {
		b.add(file, name, accepted, stages[:stop]...)
	}
	b.add(file, name, last, stages[stop:]...)
	return nil
}

// run states what a valid program does, and what it is linked with.
func (b *book) run(file, key string, headers map[string]string) (*suite.Stated, error) {
	result := b.results[key]
	if result.Status == nil {
		return nil, fmt.Errorf("expected_results.json has no return_code for %s", key)
	}
	stated := &suite.Stated{Setup: suite.Setup{Beside: headers, Link: map[string]string{}}, Stdout: &result.Stdout, Exit: int(*result.Status)}
	var others []string
	switch stem, isClient := strings.CutSuffix(stemOf(file), clientSuffix); {
	case !slices.Contains(strings.Split(key, "/"), "libraries"):
	case isClient:
		others = append(others, stem+path.Ext(file))
	default:
		others = append(others, stem+clientSuffix+path.Ext(file))
	}
	for _, lib := range b.properties.Libs[key] {
		others = append(others, b.root+lib)
	}
	for _, lib := range b.properties.Assembly[key] {
		others = append(others, b.root+lib+"_linux.s")
		delete(b.unused, b.root+lib+"_osx.s")
	}
	stated.Beside = maps.Clone(headers)
	for i, other := range others {
		content, err := b.withHeaders(other, stated.Beside)
		if err != nil {
			return nil, err
		}
		stated.Link[fmt.Sprint("library-", i+1, path.Ext(other))] = content
	}
	if len(others) > 0 {
		stated.Options = "-c"
	} else if slices.Contains(b.properties.Math, key) {
		stated.Options = "-lm"
	}
	return stated, nil
}

var include = regexp.MustCompile(`(?m)^([ \t]*#[ \t]*include[ \t]*")([^"\n]+)"`)

// withHeaders reads a file, and adds those that it includes to headers. They will all lie in one folder.
func (b *book) withHeaders(file string, headers map[string]string) (string, error) {
	content, err := b.text(file)
	content = include.ReplaceAllStringFunc(content, func(line string) string {
		m := include.FindStringSubmatch(line)
		header := path.Join(path.Dir(file), m[2])
		if _, absent := fs.Stat(b.fsys, header); absent != nil { // the system may have it
			return line
		}
		name := path.Base(header)
		if _, known := headers[name]; !known {
			var unreadable error
			headers[name] = "" // it may include itself
			headers[name], unreadable = b.withHeaders(header, headers)
			err = errors.Join(err, unreadable)
		}
		return m[1] + name + `"`
	})
	return content, err
}

// outline has a checkpoint for each chapter, with those before it, as the book's runner does.
func (b *book) outline(chapters []int) courseOutline {
	course := courseOutline{Convention: "c-book", Optional: slices.Sorted(maps.Keys(b.optional))}
	var folders []string
	for _, number := range chapters {
		folders = append(folders, fmt.Sprint("chapter_", number))
		course.Checkpoints = append(course.Checkpoints, checkpoint{Name: folders[len(folders)-1], Phase: toolchain.Run, Only: inFolders(folders...)})
	}
	for _, stage := range stages[:len(stages)-1] {
		course.Checkpoints = append(course.Checkpoints, checkpoint{Name: string(stage), Title: fmt.Sprint("Every chapter, as far as --", stage), Phase: stage})
	}
	return course
}
