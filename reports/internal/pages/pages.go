// Package pages writes the HTML report. Results go in, and out come index.html
// for the instructor and a page in students/ for each submission. Each page is
// one file that needs no other.
package pages

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	"github.com/sourcegraph/conc/pool"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

const (
	indexPage   = "index.html"
	pagesFolder = "students"
)

// Write writes a page for each submission, and an index: the class's page
// or, if there is one submission and no note, that submission's.
func Write(out *report.Folder, results *result.Results) error {
	current := map[string]bool{}
	workers := pool.New().WithMaxGoroutines(runtime.GOMAXPROCS(0)).WithErrors().WithFirstError()
	for _, s := range results.Submissions {
		current[studentPageName(s.ID)] = true
		workers.Go(func() error { // the user is told of the index only
			return out.WriteUnlisted(studentPageLink(&s), func(w io.Writer) error { return WriteStudentPage(w, results, s) })
		})
	}
	err := out.Write(indexPage, func(w io.Writer) error {
		if len(results.Submissions) == 1 && len(results.Notes) == 0 {
			return WriteStudentPage(w, results, results.Submissions[0])
		}
		return writeClassPage(w, results)
	})
	return errors.Join(err, workers.Wait(), removeStalePages(out.Path(pagesFolder), current))
}

func studentPageLink(s *result.Submission) string { return pagesFolder + "/" + studentPageName(s.ID) }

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

// studentPageName depends on the id alone, so a link that was handed out never
// leads to another student's page.
func studentPageName(id string) string { return report.HashedName(id) + ".html" }
