package pages

import (
	"context"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// A browser is a tab of headless Chromium that notes every message on its
// console and every request for anything but a page on the disk.
type browser struct {
	context.Context
	mu       sync.Mutex
	messages []string
}

func newBrowser(t testing.TB) *browser {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(testenv.Need(t, "chromium")),
		chromedp.DisableGPU, chromedp.Flag("disable-component-update", true), chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))
	ctx, stop := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	b := &browser{}
	b.Context, stop = chromedp.NewContext(ctx, chromedp.WithListener(b.record))
	t.Cleanup(stop)
	return b
}

func (b *browser) record(event any) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch e := event.(type) {
	case *network.EventRequestWillBeSent:
		if e.Type != network.ResourceTypeDocument || !strings.HasPrefix(e.Request.URL, "file:") {
			b.messages = append(b.messages, "request for "+e.Request.URL)
		}
	case *log.EventEntryAdded:
		b.messages = append(b.messages, e.Entry.Text)
	case *runtime.EventExceptionThrown, *runtime.EventConsoleAPICalled:
		b.messages = append(b.messages, fmt.Sprintf("%T", e))
	}
}

// takeMessages returns what was recorded since it was last called.
func (b *browser) takeMessages() (messages []string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	messages, b.messages = b.messages, nil
	return messages
}

func (b *browser) do(t testing.TB, steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(b, steps...); err != nil {
		t.Fatal(err)
	}
}

func (b *browser) open(t testing.TB, path string) {
	t.Helper()
	b.do(t, chromedp.Navigate((&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()))
}

func (b *browser) emulate(t testing.TB, media, scheme string) {
	t.Helper()
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	if _, err := chromedp.Call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media, Features: features}); err != nil {
		t.Fatal(err)
	}
}

// expect evaluates an expression, in which all(selector) lists the visible matches.
func (b *browser) expect(t testing.TB, expression, want string) {
	t.Helper()
	const frame = `((all) => String(%s))((s) => [...document.querySelectorAll(s)].filter((e) => e.checkVisibility()))`
	got, err := chromedp.Run(b, chromedp.Evaluate[string](fmt.Sprintf(frame, expression)))
	if err != nil || got != want {
		t.Errorf("%s\nis %q (%v), want %q", expression, got, err, want)
	}
}

// expectRows checks the heat map's visible rows, by the last letters of their names.
func (b *browser) expectRows(t *testing.T, want string) {
	t.Helper()
	b.expect(t, `all(".heat tbody a").map((a) => a.textContent.at(-1)).join("")`, want)
}

func TestPagesInBrowser(t *testing.T) {
	b := newBrowser(t)
	for name, test := range map[string]func(*testing.T, *browser){
		"sorting": testSorting, "filtering": testFiltering, "keyboard": testKeyboard,
		"hostile text": testHostilePages, "policy": testPolicy, "media": testMedia,
		"stepper": testStepper, "stepper without a script": testStepperWithoutScript, "hostile stepper": testHostileStepper,
	} {
		t.Run(name, func(t *testing.T) {
			b.do(t, chromedp.EmulateViewport(1200, 900))
			b.emulate(t, "screen", "light")
			test(t, b)
			if messages := b.takeMessages(); messages != nil {
				t.Errorf("the browser was not silent: %q", messages)
			}
		})
	}
}

func (b *browser) openIndex(t *testing.T, results *result.Results) {
	t.Helper()
	dir := t.TempDir()
	writePages(t, dir, results)
	b.open(t, filepath.Join(dir, indexPage))
}

// The scores are A 100, Č 63.89, B 73.06, F 33.33, D 0 and E none.
func testSorting(t *testing.T, b *browser) {
	b.openIndex(t, sample.Class())
	for _, step := range []struct {
		column      int
		order, rows string
	}{
		{2, "ascending", "DFČBAE"}, {2, "descending", "ABČFDE"},
		{3, "ascending", "ČBAFDE"}, {3, "descending", "AFBČDE"},
		{1, "ascending", "ABČDEF"}, {1, "descending", "FEDČBA"},
	} {
		b.do(t, chromedp.Click(chromedp.CSS(fmt.Sprintf("thead th:nth-child(%d) button", step.column))))
		b.expectRows(t, step.rows)
		b.expect(t, `all("[aria-sort]").map((th) => [th.cellIndex + 1, th.ariaSort])`, fmt.Sprint(step.column, ",", step.order))
	}
}

func testFiltering(t *testing.T, b *browser) {
	b.openIndex(t, sample.Class())
	b.do(t, chromedp.SendKeys(chromedp.CSS("#search"), "C stu"))
	b.expectRows(t, "Č")
	b.expect(t, `all("output")[0].value`, "1 of 6 shown")
	b.do(t, chromedp.KeyEvent("x"))
	b.expectRows(t, "")
	b.do(t, chromedp.Click(chromedp.CSS(`[data-show="cause-1"]`)))
	b.expectRows(t, "B")
}

func testKeyboard(t *testing.T, b *browser) {
	b.openIndex(t, sample.Class())
	b.do(t, chromedp.Focus(chromedp.CSS("#search")), chromedp.KeyEvent(kb.Tab+kb.ArrowDown))
	b.expectRows(t, "BDE") // those that need attention
	b.do(t, chromedp.KeyEvent(kb.Tab+kb.Tab+kb.Enter+kb.Enter))
	b.expectRows(t, "BDE")
	b.expect(t, `document.activeElement.parentNode.ariaSort`, "descending")
	b.expect(t, `getComputedStyle(document.activeElement).outlineStyle`, "solid")

	b.do(t, chromedp.KeyEvent(strings.Repeat(kb.Tab, 4)))
	if _, err := chromedp.RunResponse(b, chromedp.KeyEvent(kb.Enter)); err != nil {
		t.Fatal(err)
	}
	b.expect(t, `all("h1")[0].textContent`, "Student B")
	b.expect(t, `all(".listing").length`, "2")
	b.do(t, chromedp.KeyEvent(strings.Repeat(kb.Tab, 5)+kb.Enter)) // past three phases and the lead
	b.expect(t, `all(".listing").length`, "1")
}

func testHostilePages(t *testing.T, b *browser) {
	b.do(t, chromedp.EmulateViewport(360, 700))
	for _, path := range writePages(t, t.TempDir(), sample.Hostile()) {
		b.open(t, path)
		b.expect(t, `document.querySelectorAll("img, [onerror], body script:not(:last-child)").length`, "0")
		b.expect(t, `document.documentElement.scrollWidth <= innerWidth`, "true")
	}
	b.expect(t, `all(".heat tbody a")[0].textContent`, sample.Texts[0])
}

// Markup that got into a page would still do nothing. This also shows that the
// browser's messages are recorded.
func testPolicy(t *testing.T, b *browser) {
	for _, results := range []*result.Results{sample.Class(), sample.One(1)} {
		b.openIndex(t, results)
		b.expect(t, `document.body.appendChild(document.createElement("script")).append("window.ran = true") ?? window.ran`, "undefined")
		b.expect(t, `document.readyState`, "complete")
		if messages := b.takeMessages(); len(messages) != 1 || !strings.Contains(messages[0], "Content Security Policy") {
			t.Errorf("the browser said %q, want one refusal", messages)
		}
	}
}

func testMedia(t *testing.T, b *browser) {
	const isDark = `Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)) < 128`
	one := sample.One(1)
	one.Submissions[0].Phases[1].Causes[0].FirstWrong = "lex" // which folds it
	b.openIndex(t, one)
	b.expect(t, isDark, "false")
	b.emulate(t, "screen", "dark")
	b.expect(t, isDark, "true")
	b.expect(t, `all(".listing mark").map((m) => m.textContent)`, "fun")
	b.emulate(t, "print", "dark")
	b.expect(t, isDark, "false")
	b.expect(t, `all(".listing mark").map((m) => m.textContent)`, "fun,7 - 2 - 1")
}

func BenchmarkClassPageInBrowser(b *testing.B) {
	tab, dir := newBrowser(b), b.TempDir()
	writePages(b, dir, largeClass(500, 500))
	tab.do(b, chromedp.EmulateViewport(1200, 900))
	const laidOut = `document.body.offsetHeight > 0`
	load := func() {
		tab.open(b, filepath.Join(dir, indexPage))
		tab.expect(b, laidOut, "true")
	}
	load()
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			load()
		}
	})
	b.Run("sort", func(b *testing.B) {
		for b.Loop() {
			tab.expect(b, `all("thead button")[1].click() ?? `+laidOut, "true")
		}
	})
}
