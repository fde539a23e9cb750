package main

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/vm"
)

// prelude lets a page's commands use the programs that are built already. The
// other commands of go are this suite itself, installations that
// tools/release tests, and measurements that take minutes; it lists those.
const prelude = `set -euo pipefail
go() {
	case "$1 $2" in
	"run ./cmd/"*) "${2##*/}" "${@:3}" ;;
	"run -C") command go "$@" ;;
	*) (IFS=$'\t'; echo "$*") >>listed ;;
	esac
}
: >listed
set -x
`

const commitClone = `cd clones/a && git init && git add . &&
GIT_COMMITTER_DATE=2026-03-01T12:00Z git -c user.name=A -c user.email=a@example.org commit -m work && git tag hw1`

var shellBlock = regexp.MustCompile("(?ms)^ *```sh\n(.*?)^ *```")

func TestTheManualsCommandsWork(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "javac")
	caches := t.TempDir()
	testenv.Cache(t, filepath.Join(caches, "pinsgrade", "results"))
	env := []string{"PATH=" + pathWithPins(t), "XDG_CACHE_HOME=" + caches}
	if cache, err := os.UserCacheDir(); err == nil && os.Getenv("GOCACHE") == "" { // Go's own stays where it is
		env = append(env, "GOCACHE="+filepath.Join(cache, "go-build"))
	}
	for _, page := range manualPages(t) {
		var script string
		for _, block := range shellBlock.FindAllStringSubmatch(read(t, testenv.Path(page)), -1) {
			script += block[1]
		}
		if script == "" {
			continue
		}
		t.Run(page, func(t *testing.T) {
			c := course{T: t, dir: readersFolder(t), env: env}
			if !isForUsers(read(t, testenv.Path(page))) {
				for _, name := range []string{"suites", "examples"} {
					must(t, os.Symlink(testenv.Path(name), filepath.Join(c.dir, name)))
				}
			}
			if strings.Contains(script, "--on slurm") {
				c.env = append(startSlurm(t), env...)
			}
			if strings.Contains(script, "--class clones") {
				c.output(c.command("bash", "-c", commitClone))
			}
			c.output(c.command("bash", "-c", prelude+script))
			if page == "docs/term.md" {
				checkTerm(t, read(t, testenv.Path(page)), c.dir)
			}
			for line := range strings.Lines(read(t, filepath.Join(c.dir, "listed"))) {
				checkGoCommand(t, strings.Split(strings.TrimSpace(line), "\t"))
			}
		})
	}
}

// checkTerm holds the page's course and totals against the files. The totals were worked out by hand:
//
//	Ana   4/4 of 10       4/4 of 10, on her own deadline   4/4 of 20
//	Bor   10 less 2×10%   2/4 of 10                        3/4 of 20, less 10%
//	Cene  3/4 of 10       absent                           given 12
func checkTerm(t *testing.T, page, dir string) {
	const totals = "student,hw1,hw2,hw3,total\n63001,10,10,20,40\n63002,8,5,13.5,26.5\n63003,7.5,0,12,19.5\n"
	course, _, _ := strings.Cut(read(t, filepath.Join(dir, "course", "course.yaml")), "always_exclude")
	if !strings.Contains(page, "```yaml\n"+course+"```") || !strings.Contains(page, "```csv\n"+totals+"```") {
		t.Errorf("the page does not show\n%s\nand\n%s", course, totals)
	}
	for file, want := range map[string]string{
		"term/term.csv":     totals,
		"best-two/term.csv": ",30\n63002,8,5,13.5,21.5\n63003,7.5,0,12,19.5\n",
		"week-3/moodle.csv": `"Bor Kovač","Submitted for grading",13.50,`,
	} {
		if got := read(t, filepath.Join(dir, file)); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q:\n%s", file, want, got)
		}
	}
}

// opening is a page's title, a paragraph that names its reader and their task, and a command.
var opening = regexp.MustCompile(`\A# .+\n\nFor (student|instructor|contributor)s\. (?:.+\n)+\n` + "```sh\n")

func isForUsers(text string) bool {
	m := opening.FindStringSubmatch(text)
	return m != nil && m[1] != "contributor"
}

func TestTheManualsPagesHaveOneReader(t *testing.T) {
	readme := read(t, testenv.Path("README.md"))
	for _, page := range manualPages(t) {
		if filepath.Dir(page) != "docs" {
			continue
		}
		m := opening.FindStringSubmatch(read(t, testenv.Path(page)))
		if m == nil {
			t.Errorf("%s does not open with its reader, their task and a command; see docs/maintaining.md", page)
			continue
		}
		reader := m[1]
		_, list, _ := strings.Cut(readme, "\n### For "+reader+"s\n")
		if list, _, _ = strings.Cut(list, "\n#"); !strings.Contains(list, "]("+page+")") {
			t.Errorf("the README does not list %s for %ss", page, reader)
		}
	}
}

func TestTheManualsUsersNeedNoCheckout(t *testing.T) {
	goSource := regexp.MustCompile(`\]\((?:[^)]*\.go|\.\./(?:cmd|harness|internal|reports|toolchain|vm)\b[^)]*)\)`)
	goCommand := regexp.MustCompile(`\bgo (?:run|test|build|generate)\b.*`)
	for _, page := range manualPages(t) {
		text := read(t, testenv.Path(page))
		if !isForUsers(text) {
			continue
		}
		commands := strings.Join(shellBlock.FindAllString(text, -1), "\n")
		for _, found := range append(goSource.FindAllString(text, -1), goCommand.FindAllString(commands, -1)...) {
			t.Errorf("%s needs the checkout for %s", page, found)
		}
	}
}

func TestTheManualListsTheTraps(t *testing.T) {
	var kinds []string
	for _, kind := range vm.TrapKinds() {
		kinds = append(kinds, string(kind))
	}
	expectTable(t, "suites.md", kinds)
}

func TestTheManualListsTheFieldsOfResults(t *testing.T) {
	for types := []reflect.Type{reflect.TypeFor[result.Results]()}; len(types) > 0; types = types[1:] {
		switch next := types[0]; {
		case next.Kind() == reflect.Pointer || next.Kind() == reflect.Slice:
			types = append(types, next.Elem())
		case next.Kind() == reflect.Struct && next != reflect.TypeFor[time.Time]():
			var names []string
			for field := range next.Fields() {
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				names, types = append(names, name), append(types, field.Type)
			}
			expectTable(t, "results.md", names)
		}
	}
}

// expectTable looks for a table whose first column has just these names, in any order.
func expectTable(t *testing.T, page string, names []string) {
	t.Helper()
	firstCell := regexp.MustCompile("(?m)^\\| `([^|]*)` \\|")
	slices.Sort(names)
	for paragraph := range strings.SplitSeq(read(t, testenv.Path("docs", page)), "\n\n") {
		var listed []string
		for _, m := range firstCell.FindAllStringSubmatch(paragraph, -1) {
			listed = append(listed, strings.Split(m[1], "`, `")...)
		}
		if slices.Sort(listed); slices.Equal(listed, names) {
			return
		}
	}
	t.Errorf("docs/%s has no table of just %q", page, names)
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	code, link := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`"), regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading, notInAnchors := regexp.MustCompile(`(?m)^#+ (.*)`), regexp.MustCompile(`[^\w -]`)
	for _, page := range manualPages(t) {
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(read(t, testenv.Path(page)), ""), -1) {
			target := testenv.Path(filepath.Dir(page), m[1])
			if m[1] == "" {
				target = testenv.Path(page)
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if m[2] != "" && !slices.ContainsFunc(heading.FindAllStringSubmatch(read(t, target), -1), func(h []string) bool {
				return strings.ReplaceAll(notInAnchors.ReplaceAllString(strings.ToLower(h[1]), ""), " ", "-") == m[2]
			}) {
				t.Errorf("%s: %s has no heading for #%s", page, target, m[2])
			}
		}
	}
}

func manualPages(t *testing.T) (pages []string) {
	for _, pattern := range []string{"README.md", "CONTRIBUTING.md", "docs/*.md", "examples/*/README.md"} {
		found, _ := filepath.Glob(testenv.Path(pattern)) // the patterns are well formed
		if len(found) == 0 {
			t.Fatal("nothing matches", pattern)
		}
		for _, page := range found {
			pages = append(pages, strings.TrimPrefix(page, testenv.Path()+"/"))
		}
	}
	return pages
}

// readersFolder has the reader's own files that pages name, and nothing of the checkout.
func readersFolder(t *testing.T) string {
	dir := t.TempDir()
	must(t, os.CopyFS(filepath.Join(dir, "my-micko"), os.DirFS(testenv.Path("examples", "minic-course"))))
	must(t, os.CopyFS(filepath.Join(dir, "my-prev25"), os.DirFS(testenv.Path("examples", "prev25-course"))))
	for _, name := range []string{"readers-files.txtar", "term.txtar"} {
		own, err := txtar.ParseFile(filepath.Join("testdata", "manual", name))
		must(t, err)
		must(t, txtar.Write(own, dir))
	}
	for _, export := range []string{"moodle", "canvas"} {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		must(t, archive.AddFS(os.DirFS(filepath.Join(dir, export))))
		must(t, archive.Close())
		must(t, os.WriteFile(filepath.Join(dir, export+".zip"), data.Bytes(), 0o644))
	}
	return dir
}

// testHelper is the import of a package such as reporttest, which may declare a test's flags.
var testHelper = regexp.MustCompile(`"github.com/pinsgrade/pinsgrade/(\S*/(\w+test))"`)

// checkGoCommand checks that the packages, tests and flags that a command names exist.
func checkGoCommand(t *testing.T, words []string) {
	var sources string
	for _, word := range words {
		if dir, local := strings.CutPrefix(strings.Replace(word, "github.com/pinsgrade/pinsgrade/", "./", 1), "./"); local {
			dir, _, tree := strings.Cut(dir, "...")
			files, _ := filepath.Glob(testenv.Path(dir, "*.go"))
			if tree {
				files, _ = filepath.Glob(testenv.Path(dir, "*", "*.go"))
			}
			for _, file := range files {
				sources += read(t, file)
			}
		}
	}
	if sources == "" {
		t.Errorf("%q names no package", words)
	}
	for _, m := range testHelper.FindAllStringSubmatch(sources, -1) {
		sources += read(t, testenv.Path(m[1], m[2]+".go"))
	}
	for i, word := range words {
		flag, _, _ := strings.Cut(strings.TrimLeft(word, "-"), "=")
		prefix, selects := map[string]string{"run": "Test", "bench": "Benchmark", "fuzz": "Fuzz"}[flag]
		switch {
		case !strings.HasPrefix(word, "-") || slices.Contains([]string{"o", "v", "benchtime", "fuzztime", "timeout"}, flag):
		case words[0] == "test" && selects:
			pattern, functions := regexp.MustCompile(strings.Split(words[i+1], "/")[0]), regexp.MustCompile(`(?m)^func (`+prefix+`\w+)`)
			if words[i+1] != "^$" && !slices.ContainsFunc(functions.FindAllStringSubmatch(sources, -1), func(m []string) bool { return pattern.MatchString(m[1]) }) {
				t.Errorf("%q selects nothing", words)
			}
		case !regexp.MustCompile(`(flag\.\w+\(.*|Flag\{Name: )"` + flag + `"`).MatchString(sources):
			t.Errorf("%q: there is no flag %s", words, word)
		}
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}
