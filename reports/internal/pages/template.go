package pages

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

var (
	//go:embed html/*.tmpl
	pageFiles embed.FS
	//go:embed html/base.css
	baseStyle string
	//go:embed html/student.css
	studentStyle string
	//go:embed html/stepper.css
	stepperStyle string
	//go:embed html/stepper.js
	stepperScript string
	//go:embed html/class.css
	classStyle string
	//go:embed html/term.css
	termStyle string
	//go:embed html/class.js
	classScript string
)

// pageTemplates escape markup by themselves. To be inert and bounded as well,
// each string of the results goes through name, phase, line, prose, log or written.
var pageTemplates = sync.OnceValue(func() *template.Template {
	const (
		nameSize, phaseSize, lineSize = 120, 24, 1000
		logSize                       = 256 << 10 // more than a run keeps, so that a log is shown whole
		writtenSize                   = 6 << 10   // likewise, for what a call wrote
	)
	return template.Must(template.New("").Funcs(template.FuncMap{
		"name":       func(s string) string { return text.Line(s, nameSize) },
		"phase":      func(p toolchain.Phase) string { return text.Line(string(p), phaseSize) },
		"line":       func(s string) string { return text.Line(s, lineSize) },
		"prose":      func(s string) []textRun { return codeRuns(text.Line(s, lineSize)) },
		"log":        func(s string) string { return inertLog(s, logSize) },
		"written":    func(caption, s string) captioned { return captioned{caption, inertLog(s, writtenSize)} },
		"ending":     report.Ending,
		"points":     report.Points,
		"verb":       report.CommandVerb,
		"stepper":    newStepper,
		"number":     report.Number,
		"count":      text.Count,
		"scoreClass": scoreClass,
		"floor":      func(percent float64) int { return int(percent) }, // so that 100 means all
	}).ParseFS(pageFiles, "html/*.tmpl"))
})

func inertLog(s string, size int) string {
	return text.Inert(strings.ReplaceAll(text.Clip(s, size), "\r\n", "\n"))
}

type captioned struct{ Caption, Text string }

// pageAssets are a page's style and script, with a policy that lets the browser
// use those two and nothing else.
type pageAssets struct {
	Style  template.CSS
	Script template.JS
	Policy string
}

func newPageAssets(style, script string) pageAssets {
	// A browser hashes what it has parsed, where a checkout's CRLF is LF.
	style, script = strings.ReplaceAll(baseStyle+style, "\r", ""), strings.ReplaceAll(script, "\r", "")
	allow := func(directive, content string) string {
		sum := sha256.Sum256([]byte(content))
		return fmt.Sprintf("; %s 'sha256-%s'", directive, base64.StdEncoding.EncodeToString(sum[:]))
	}
	policy := "default-src 'none'; base-uri 'none'; form-action 'none'" + allow("style-src", style)
	if script != "" {
		policy += allow("script-src", script)
	}
	return pageAssets{template.CSS(style), template.JS(script), policy}
}

// scoreClass is the CSS class that colours a score.
func scoreClass(percent float64) string {
	switch {
	case percent >= 100:
		return "full"
	case percent >= 90:
		return "high"
	case percent >= 50:
		return "half"
	}
	return "low"
}

// A textRun is a piece of text in one style.
type textRun struct {
	Text  string
	Class string // in the style sheets; "" for plain text
	Mark  bool
}

// codeRuns sets what a rule or a hint has between backquotes as code.
func codeRuns(s string) (runs []textRun) {
	parts := strings.Split(s, "`")
	if len(parts)%2 == 0 {
		return []textRun{{Text: s}}
	}
	for i, part := range parts {
		runs = append(runs, textRun{Text: part, Class: [2]string{"", "code"}[i%2]})
	}
	return runs
}

// A shortList is the start of a list, and how many items were left out.
type shortList[T any] struct {
	Items []T
	More  int
}

func shorten[T any](items []T, limit int) shortList[T] {
	shown := min(len(items), limit)
	return shortList[T]{items[:shown], len(items) - shown}
}
