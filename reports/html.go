package reports

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"unicode"

	"github.com/sourcegraph/conc/pool"
	"golang.org/x/text/unicode/norm"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
)

const (
	indexPage   = "index.html"
	pagesFolder = "students"
)

// writeHTML writes a page for each submission, and an index: the class's page
// or, where there is no class to speak of, the one submission's.
func writeHTML(o *output) error {
	results, dir, current := o.results, filepath.Join(o.dir, pagesFolder), map[string]bool{}
	pages := pool.New().WithMaxGoroutines(runtime.GOMAXPROCS(0)).WithErrors().WithFirstError()
	for _, s := range results.Submissions {
		name := studentPageName(s.ID)
		current[name] = true
		pages.Go(func() error { // not by o.file: the index is the one path to tell of
			return atomicfile.Write(filepath.Join(dir, name), func(w io.Writer) error { return writeStudentPage(w, results, s) })
		})
	}
	err := o.file(indexPage, func(w io.Writer) error {
		if len(results.Submissions) == 1 && len(results.Notes) == 0 {
			return writeStudentPage(w, results, results.Submissions[0])
		}
		return writeClassPage(w, results)
	})
	return errors.Join(err, pages.Wait(), removeStalePages(dir, current))
}

func studentPageLink(s *result.Submission) string { return pagesFolder + "/" + studentPageName(s.ID) }

// studentPageName is safe on any file system and in a URL. It depends on the id
// alone, so a link that was handed out never comes to show somebody else.
func studentPageName(id string) string {
	const most = 40
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFD.String(id[:min(len(id), most)]))
	sum := sha256.Sum256([]byte(id))
	return strings.Join(append(strings.Fields(plain), fmt.Sprintf("%x.html", sum[:8])), "-")
}

// removeStalePages removes the pages of earlier runs, and no file of anybody else's.
func removeStalePages(dir string, current map[string]bool) error {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		if !current[entry.Name()] && entry.Type().IsRegular() && filepath.Ext(name) == ".html" && isOurPage(name) {
			err = errors.Join(err, os.Remove(name))
		}
	}
	return err
}

func isOurPage(name string) bool {
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer f.Close()
	head, _ := io.ReadAll(io.LimitReader(f, 256))
	return bytes.Contains(head, []byte(`<meta name="generator" content="pinsgrade">`))
}
