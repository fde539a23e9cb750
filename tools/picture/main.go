// Picture makes the README's picture: it puts two faults of the catalogue into
// the Java example, grades it, and takes a screenshot of its page in Chromium.
// Run it from the repository's root.
package main

import (
	"context"
	"errors"
	"log"
	"os"
	"path/filepath"
	"slices"

	"github.com/chromedp/chromedp"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/reports"
	"github.com/pinsgrade/pinsgrade/tools/internal/catalogue"
)

var faults = []string{"sums-from-the-right", "remainder-never-negative"}

func main() {
	dir, err := os.MkdirTemp("", "picture")
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(run(context.Background(), dir), os.RemoveAll(dir)); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, dir string) error {
	class := filepath.Join(dir, "class")
	if err := writeHandIn(filepath.Join(class, "Student A")); err != nil {
		return err
	}
	results, err := harness.Grade(ctx, harness.Config{Class: class})
	if err != nil {
		return err
	}
	html, err := reports.New(reports.Options{Formats: []string{"html"}})
	if err != nil {
		return err
	}
	pages, err := html.Write(dir, results)
	if err != nil {
		return err
	}
	picture, err := screenshot(ctx, pages[0])
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes("docs/report.png", picture)
}

func writeHandIn(dir string) error {
	entries, err := catalogue.Entries()
	if err != nil {
		return err
	}
	var handIn catalogue.Entry
	for _, fault := range faults {
		i := slices.IndexFunc(entries, func(e catalogue.Entry) bool { return e.Name == fault })
		if i < 0 {
			return errors.New("the catalogue has no fault " + fault)
		}
		handIn.Edits = append(handIn.Edits, entries[i].Edits...)
	}
	return handIn.Write(catalogue.Example, dir)
}

// screenshot takes the page from its top to the end of its first cause.
func screenshot(ctx context.Context, page string) ([]byte, error) {
	const width = 1000
	ctx, stop := chromedp.NewContext(ctx)
	defer stop()
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(width, 2000), chromedp.Navigate("file://"+filepath.ToSlash(page))); err != nil {
		return nil, err
	}
	height, err := chromedp.Run(ctx, chromedp.Evaluate[int64](`Math.ceil(document.querySelector(".cause").getBoundingClientRect().bottom) + 11`))
	if err != nil {
		return nil, err
	}
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(width, height, chromedp.EmulateScale(1.5))); err != nil {
		return nil, err
	}
	return chromedp.Run(ctx, chromedp.CaptureScreenshot())
}
