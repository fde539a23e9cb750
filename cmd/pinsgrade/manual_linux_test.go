package main

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// prelude lets a page's commands use the programs that are built already. The
// other commands of go are this suite itself, installations that
// internal/release tests, and measurements that take minutes; it lists those.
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
			if strings.Contains(script, "--on slurm") {
				c.env = append(startSlurm(t), env...)
			}
			c.output(c.command("bash", "-c", prelude+script))
			for line := range strings.Lines(read(t, filepath.Join(c.dir, "listed"))) {
				checkGoCommand(t, strings.Split(strings.TrimSpace(line), "\t"))
			}
		})
	}
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	code, link := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`"), regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading, notInAnchors := regexp.MustCompile(`(?m)^#+ (.*)`), regexp.MustCompile(`[^\w -]`)
	for _, page := range manualPages(t) {
		if filepath.Dir(page) == "docs" && !strings.Contains(read(t, testenv.Path("README.md")), "]("+page+")") {
			t.Errorf("the README does not list %s", page)
		}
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
	for _, pattern := range []string{"README.md", "docs/*.md", "examples/*/README.md"} {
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

// readersFolder has what pages take from the repository, and the reader's own files that they name.
func readersFolder(t *testing.T) string {
	dir := t.TempDir()
	for _, name := range []string{"suites", "examples"} {
		must(t, os.Symlink(testenv.Path(name), filepath.Join(dir, name)))
	}
	own, err := txtar.ParseFile("testdata/manual/readers-files.txtar")
	must(t, err)
	must(t, txtar.Write(own, dir))
	for _, export := range []string{"moodle", "canvas"} {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		must(t, archive.AddFS(os.DirFS(filepath.Join(dir, export))))
		must(t, archive.Close())
		must(t, os.WriteFile(filepath.Join(dir, export+".zip"), data.Bytes(), 0o644))
	}
	return dir
}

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
