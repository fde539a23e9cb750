package course

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A stage is how much of a compiler a project is. Each week of the course adds a part.
type stage int

const (
	scannerAlone stage = iota
	withParser
	withSemantics
	withCode
)

var stages = [...]struct {
	phases []toolchain.Phase
	read   func(toolchain.Phase, toolchain.Output) toolchain.Outcome
	remark string
}{
	scannerAlone: {
		[]toolchain.Phase{toolchain.Lex}, readScanner,
		"It is a scanner alone. The checkpoint `scanner` grades such an exercise.",
	},
	withParser: {
		[]toolchain.Phase{toolchain.Lex, toolchain.Parse}, readParser,
		"It is a parser without a symbol table. The checkpoint `syntax` grades such an exercise.",
	},
	withSemantics: {
		[]toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names}, Read,
		"It has no code generator. The checkpoint `semantic` grades such an exercise.",
	},
	withCode: {[]toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Code, toolchain.Run}, Read, ""},
}

// find returns the name and the stage of the folder's most advanced project, or "".
func (p *project) find() (name string, best stage) {
	for _, file := range p.files {
		stem, isScanner := strings.CutSuffix(file, ".l")
		if !isScanner || stem == "" {
			continue
		}
		if strings.EqualFold(stem, usualName) && p.has(stem+".y") {
			return stem, withCode
		}
		if s, is := p.stageOf(stem); is && (name == "" || s > best) {
			name, best = stem, s
		}
	}
	return name, best
}

// stageOf asks for the course's symbol table or its names of tokens, since its
// simulator and its first exercises on plain text are made with flex too.
func (p *project) stageOf(stem string) (s stage, isProject bool) {
	switch paired := p.has(stem + ".y"); {
	case paired && p.has("symtab.c") && p.has("defs.h"):
		// The grammar holds main in every week, but opens no listing before the last ones.
		grammar := p.source(stem + ".y")
		if p.has("codegen.c") || strings.Contains(grammar, listingFile) || !strings.Contains(grammar, "yyparse()") {
			return withCode, true
		}
		return withSemantics, true
	case !keywordRule().MatchString(p.source(stem + ".l")):
		return 0, false
	case paired: // with a symbol table of another name, it is more than a parser
		grammar := p.source(stem + ".y")
		return withParser, !strings.Contains(grammar, "symtab") && !strings.Contains(grammar, listingFile)
	}
	hasGrammar := slices.ContainsFunc(p.files, func(file string) bool { return strings.HasSuffix(file, ".y") })
	return scannerAlone, !hasGrammar && !strings.Contains(p.source(stem+".l"), ".tab.h")
}
