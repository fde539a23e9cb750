package judge

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A CrashSite is an uncaught exception, and the first frame of the hand-in's own code.
type CrashSite struct {
	Exception string // without its package or message
	Frame     string // such as "CodeGen.visit (CodeGen.java:12)"; "" if the stack overflowed
}

// A traceFormat is how one runtime prints a stack trace.
type traceFormat struct {
	exception *regexp.Regexp // its last match gives the root cause
	frame     *regexp.Regexp // with the groups function and place
	foreign   *regexp.Regexp // matches the frames of the runtime and its library
	innerLast bool           // the frames stand before the exception
}

var traceFormats = []traceFormat{
	{
		exception: regexp.MustCompile(`(?m)(?:Exception in thread "[^"]*" |^Caused by: |^)(?:[a-z]\w*\.)+([\w$]*(?:Exception|Error))\b`),
		frame:     regexp.MustCompile(`(?m)^\s+at (?:\S*/)?(?:[a-z]\w*\.)*(?:\w+\$)*(?P<function>\w+\.[\w$<>]+)\((?P<place>\w+\.\w+(?::\d+)?)\)`),
		foreign:   regexp.MustCompile(`at (java|jdk|sun|kotlin|scala|org\.antlr|pinsgrade)\.`),
	},
	{
		exception: regexp.MustCompile(`(?m)^(?:\w+\.)*(\w*(?:Error|Exception))(?::|$)`),
		frame:     regexp.MustCompile(`(?m)^\s+File "(?:[^"]*/)?(?P<place>[^"/]+", line \d+), in (?P<function>\S+)`),
		foreign:   regexp.MustCompile(`/lib/python|"<frozen`),
		innerLast: true,
	},
	{
		exception: regexp.MustCompile(`(?m)^(\w*Error)\b`),
		frame:     regexp.MustCompile(`(?m)^\s+at (?P<function>[\w.$<>]+) \((?:.*/)?(?P<place>[^/]+\.[cm]?[jt]s:\d+):\d+\)`),
		foreign:   regexp.MustCompile(`node:|node_modules`),
	},
	{
		exception: regexp.MustCompile(`(?m)^(panic): `),
		frame:     regexp.MustCompile(`(?m)^\S*?(?P<function>\w+)\(.*\)\n\t(?:.*/)?(?P<place>\w+\.go:\d+)`),
		foreign:   regexp.MustCompile(`^(runtime|panic|strconv|strings|slices|bytes|bufio|fmt)\b`),
	},
	{
		exception: regexp.MustCompile(`(?m)^thread '[^']*'.* (panic)ked at `),
		frame:     regexp.MustCompile(`\A(?:.*/)?(?P<function>)(?P<place>\w+\.rs:\d+)`),
		foreign:   regexp.MustCompile(`/rustc/`),
	},
}

// crashSite reads a stack trace of Java, Python, Node, Go or Rust. It returns nil for any other
// text. A frame in a file that was handed out gives way to the student's that called it.
func crashSite(stderr string, handedOut []string) *CrashSite {
	stderr = text.Clip(stderr, 32<<10)
	for _, format := range traceFormats {
		exceptions := format.exception.FindAllStringSubmatchIndex(stderr, -1)
		if exceptions == nil {
			continue
		}
		root := exceptions[len(exceptions)-1]
		site := &CrashSite{Exception: text.Line(stderr[root[2]:root[3]], 80)}
		// Where a stack runs out is chance.
		if site.Exception == "StackOverflowError" || site.Exception == "RecursionError" {
			return site
		}
		frames := stderr[root[1]:]
		if format.innerLast {
			frames = stderr[:root[0]]
		}
		if site.Frame = format.ownFrame(frames, handedOut); site.Frame != "" {
			return site
		}
	}
	return nil
}

func (f traceFormat) ownFrame(trace string, handedOut []string) (found string) {
	frames := f.frame.FindAllStringSubmatch(trace, -1)
	if f.innerLast {
		slices.Reverse(frames)
	}
	for _, m := range frames {
		if f.foreign.MatchString(m[0]) {
			continue
		}
		place := strings.Replace(m[f.frame.SubexpIndex("place")], `", line `, ":", 1)
		frame, function := place, m[f.frame.SubexpIndex("function")]
		if function != "" {
			frame = function + " (" + place + ")"
		}
		file, _, _ := strings.Cut(place, ":")
		switch frame = text.Line(frame, 160); {
		case found != "" && strings.HasSuffix(function, ".main"): // such as a printer of the student's data
			return found
		case !slices.Contains(handedOut, file):
			return frame
		}
		found = cmp.Or(found, frame)
	}
	return found
}
