package submission

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// So many of a hand-in's own tests are read, each up to that size.
const (
	MostOwnTests   = 200
	LargestOwnTest = 64 << 10
)

// An OwnTest is a test that came with a project.
type OwnTest struct {
	toolchain.CourseTest
	TooLarge bool
}

// OwnTests reads the first files that the recipe names as tests, by their names,
// and counts the rest. It must come before the build, which may make or remove some.
func (p *Project) OwnTests() (tests []OwnTest, unread int) {
	entries, _ := fs.ReadDir(p.scratch.FS(), p.root) // the project was found in it
	entries = slices.DeleteFunc(entries, func(entry fs.DirEntry) bool { return !entry.Type().IsRegular() })
	for _, entry := range entries {
		name := entry.Name()
		if isTest, _ := path.Match(p.Recipe.Tests, name); !isTest {
			continue
		}
		if len(tests) == MostOwnTests {
			unread++
			continue
		}
		var test OwnTest
		read := func(name string) string {
			data := p.scratch.read(path.Join(p.root, name), LargestOwnTest+1)
			test.TooLarge = test.TooLarge || len(data) > LargestOwnTest
			return yamlfile.Text([]byte(data))
		}
		test.Name, test.Companions = name, map[string]string{}
		test.Source = read(name)
		for _, suffix := range p.Recipe.TestCompanions {
			if content := read(strings.TrimSuffix(name, path.Ext(name)) + suffix); content != "" {
				test.Companions[suffix] = content
			}
		}
		tests = append(tests, test)
	}
	return tests, unread
}
