package course

import (
	"io"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A project is what a hand-in holds that bears on its build.
type project struct {
	sources   string
	makefile  string    // the outermost, or ""
	makeText  string    // of all Makefiles, with their variables filled in
	grammars  []grammar // lexers first
	jars      []string  // in lib, other than ANTLR's
	antlrs    []string  // ANTLR's jars, wherever they lie
	usesANTLR bool
	makesCode bool            // some class adds to the chunks of imclin
	mentioned map[string]bool // the words in the Java sources
}

type grammar struct {
	file       string
	generates  string // the name of one of its Java files
	hasPackage bool
}

var (
	grammarHeading = text.Pattern(`(?m)^\s*(lexer\s+|parser\s+)?grammar\s+(\w+)\s*;`)
	grammarPackage = text.Pattern(`\bpackage\s+[\w.]+\s*;`)
	makeAssignment = text.Pattern(`(?m)^(\w+)\s*[:?]?=[ \t]*(\S{1,100})\s*$`)
	antlrJarName   = text.Pattern(`(?i)\bantlr[\w.-]*\.jar`)
	releaseOption  = text.Pattern(`--release[ =]+(\d{1,3})\b`)
)

// survey passes over what it cannot read: the build will say what is missing.
func survey(dir fs.FS, sources string) *project {
	p := &project{sources: sources, mentioned: map[string]bool{}}
	_ = fs.WalkDir(dir, ".", func(name string, entry fs.DirEntry, _ error) error {
		switch {
		case entry == nil || name == ".":
		case entry.IsDir() && entry.Name()[0] == '.':
			return fs.SkipDir
		case entry.Type().IsRegular():
			p.note(dir, name)
		}
		return nil
	})
	// A grammar that nothing uses may be a draft, which ANTLR would refuse.
	p.grammars = slices.DeleteFunc(p.grammars, func(g grammar) bool { return !p.mentioned[strings.TrimSuffix(g.generates, ".java")] })
	p.usesANTLR = p.usesANTLR || len(p.grammars) > 0
	return p
}

func (p *project) note(dir fs.FS, name string) {
	base, folder := path.Base(name), path.Dir(name)
	inSources := p.sources == "." || strings.HasPrefix(name, p.sources+"/")
	switch extension := path.Ext(name); {
	case extension == ".jar" && antlrJarName().MatchString(base):
		p.antlrs = append(p.antlrs, name)
	case extension == ".jar" && folder == "lib":
		p.jars = append(p.jars, name)
	case base == "Makefile", base == "makefile", base == "GNUmakefile":
		p.makeText += withVariables(head(dir, name)) + "\n"
		if folder == "." || folder == p.sources && p.makefile == "" {
			p.makefile = name
		}
	case extension == ".g4" && inSources:
		p.addGrammar(name, head(dir, name))
	case extension == ".java" && inSources:
		source := head(dir, name)
		p.usesANTLR = p.usesANTLR || strings.Contains(source, "import org.antlr.")
		p.makesCode = p.makesCode || strings.Contains(source, ".addCodeChunk(")
		for word := range strings.FieldsFuncSeq(source, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
			p.mentioned[word] = true
		}
	}
}

// head reads as much of a file as any real one of its kind has.
func head(dir fs.FS, name string) string {
	f, err := dir.Open(name)
	if err != nil {
		return ""
	}
	defer f.Close()
	data, _ := io.ReadAll(io.LimitReader(f, 256<<10))
	return text.Decode(data)
}

// withVariables fills in those that are one word, as a version is.
func withVariables(makefile string) string {
	var pairs []string
	for _, m := range makeAssignment().FindAllStringSubmatch(makefile, 100) {
		pairs = append(pairs, "$("+m[1]+")", m[2], "${"+m[1]+"}", m[2])
	}
	return strings.NewReplacer(pairs...).Replace(makefile)
}

// addGrammar leaves out a copy under another name, which ANTLR would refuse.
func (p *project) addGrammar(file, source string) {
	m := grammarHeading().FindStringSubmatch(source)
	if m == nil || m[2]+".g4" != path.Base(file) {
		return
	}
	g, at := grammar{file, m[2] + ".java", grammarPackage().MatchString(source)}, len(p.grammars)
	if m[1] == "" {
		g.generates = m[2] + "Parser.java"
	} else if strings.HasPrefix(m[1], "lexer") {
		at = 0
	}
	p.grammars = slices.Insert(p.grammars, at, g)
}

// namedJars lists the names under which the Makefiles look for ANTLR.
func (p *project) namedJars() []string {
	return slices.Compact(slices.Sorted(slices.Values(antlrJarName().FindAllString(p.makeText, 100))))
}

// antlr chooses among the jars: one that a Makefile names, else one with the
// tool and its run time together, else any. It is "" if there is none.
func (p *project) antlr() (jar string) {
	named, best := p.namedJars(), -1
	for _, candidate := range p.antlrs {
		merit := 0
		if slices.Contains(named, path.Base(candidate)) {
			merit = 2
		} else if strings.Contains(candidate, "complete") {
			merit = 1
		}
		if merit >= best {
			jar, best = candidate, merit
		}
	}
	return jar
}

func (p *project) release() int {
	m := releaseOption().FindStringSubmatch(p.makeText)
	if m == nil {
		return 0
	}
	release, _ := strconv.Atoi(m[1])
	return release
}
