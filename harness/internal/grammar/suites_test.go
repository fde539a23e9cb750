package grammar_test

import (
	"cmp"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/grammar"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// samples has a token of each class that a grammar names in capitals.
var samples = map[grammar.Terminal]string{
	"NAME": "x", "INTEGER": "1", "INT": "1", "UNSIGNED": "1u", "FLOAT": "1.5", "CHARACTER": "'c'", "STRING": `"s"`,
}

// openPoints narrows a language's grammar to what its course's definition allows.
var openPoints = map[string]*strings.Replacer{
	"pins26": strings.NewReplacer(`[initializer {"," initializer}]`, `initializer {"," initializer}`, `["+" | "-"] INTEGER`, `INTEGER`),
	"proto": strings.NewReplacer(
		// The definition leaves out braces only after `if`.
		`"else" body`, `"else" block`, `"while" "(" expr ")" body`, `"while" "(" expr ")" block`,
		// Only `write` takes a string, and a parser may be the one to say so.
		`| STRING `, ``, `| expr ";"`, `| expr ";" | NAME "(" STRING ")" ";"`,
	),
}

// sameGrammar names the language on whose page an edition finds its grammar.
var sameGrammar = map[string]string{"pins25": "pins24"}

var grammarBlock = regexp.MustCompile("(?s)```\n(program +=.*?)```")

// A language is a reference compiler with the grammar that the manual states.
type language struct {
	toolchain.Language
	*grammar.Grammar
	scored    *grammar.Grammar            // without the open points
	terminals map[string]grammar.Terminal // by the kind of token
}

func forEachLanguage(t *testing.T, test func(*testing.T, language)) {
	for _, reference := range languages.All() {
		t.Run(reference.Info().Name, func(t *testing.T) { test(t, withGrammar(t, reference)) })
	}
}

func withGrammar(t *testing.T, reference toolchain.Language) language {
	t.Helper()
	name := cmp.Or(sameGrammar[reference.Info().Name], reference.Info().Name) + ".md"
	page, err := os.ReadFile(testenv.Path("docs", name))
	if err != nil {
		t.Fatal(err)
	}
	block := grammarBlock.FindSubmatch(page)
	if block == nil {
		t.Fatalf("docs/%s has no block that starts with `program =`", name)
	}
	stated, narrower := string(block[1]), cmp.Or(openPoints[reference.Info().Name], strings.NewReplacer())
	l := language{reference, read(t, stated), read(t, narrower.Replace(stated)), map[string]grammar.Terminal{}}
	for _, terminal := range l.Terminals() {
		l.terminals[l.lex(t, spell(terminal))[0].Kind] = terminal
	}
	return l
}

func spell(sentence ...grammar.Terminal) string {
	var words []string
	for _, terminal := range sentence {
		words = append(words, cmp.Or(samples[terminal], strings.Trim(string(terminal), `"`)))
	}
	return strings.Join(words, " ")
}

func (l language) compile(program string, stop toolchain.Phase) (dump.Dump, error) {
	return l.Compile(&source.File{Name: "program", Text: program}, stop, toolchain.Spec)
}

func (l language) lex(t *testing.T, program string) dump.Tokens {
	t.Helper()
	tokens, err := l.compile(program, toolchain.Lex)
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(tokens.(dump.Tokens), func(token dump.Token) bool { return token.Kind == "EOF" })
}

// scoredTwins maps the names of the rejections that the checkpoint `syntax`
// scores, whichever dialect a course names, to the forms in their twins.
func (l language) scoredTwins(t *testing.T) map[string]grammar.Forms {
	t.Helper()
	set, err := suite.BuiltIn(l.Language)
	if err != nil {
		t.Fatal(err)
	}
	plan, err := set.Plan(suite.Selection{Checkpoint: "syntax"})
	if err != nil {
		t.Fatal(err)
	}
	twins := map[string]grammar.Forms{}
	for _, c := range plan.Phases[0].Cases {
		if c.Rejection == nil || c.Dialect != "" || c.Points == 0 || plan.WhySkipped(c) != "" {
			continue
		}
		var sentence []grammar.Terminal
		for _, token := range l.lex(t, c.Rejection.Twin) {
			sentence = append(sentence, l.terminals[token.Kind])
		}
		forms, allowed := l.scored.FormsOf(sentence)
		if !allowed {
			t.Errorf("the twin of %s is beyond the grammar, or on an open point", c.Name)
		}
		twins[c.Name] = forms
	}
	return twins
}

func TestTheSyntaxCheckpointScoresEveryForm(t *testing.T) {
	forEachLanguage(t, func(t *testing.T, l language) {
		covered := grammar.Forms{}
		for _, forms := range l.scoredTwins(t) {
			maps.Copy(covered, forms)
		}
		required := l.scored.Forms()
		for _, kind := range grammar.FormKinds {
			var all int
			var uncovered []string
			for form := range required {
				if form.Kind == kind {
					all++
					if !covered[form] {
						uncovered = append(uncovered, form.Text)
					}
				}
			}
			t.Logf("%s: %d of %d", kind, all-len(uncovered), all)
			if slices.Sort(uncovered); len(uncovered) > 0 {
				t.Errorf("no scored twin has these %s:\n%s", kind, strings.Join(uncovered, "\n"))
			}
		}
	})
}

func TestTheGrammarIsThatOfTheReferenceParser(t *testing.T) {
	forEachLanguage(t, func(t *testing.T, l language) {
		r, terminals, required := rand.New(rand.NewPCG(1, 2)), l.Terminals(), l.Forms()
		var refused int
		for range 500 {
			sentence := l.Sentence(r, 30)
			forms, allowed := l.FormsOf(sentence)
			if _, err := l.compile(spell(sentence...), toolchain.Parse); err != nil || !allowed {
				t.Fatalf("%s\nthe grammar allows it: %t; the reference: %v", spell(sentence...), allowed, err)
			}
			for form := range forms {
				if !required[form] {
					t.Fatalf("%s\nhas a form that is not required: %s", spell(sentence...), form.Text)
				}
			}
			for range 4 {
				miss := nearMiss(r, sentence, terminals)
				_, err := l.compile(spell(miss...), toolchain.Parse)
				if l.Allows(miss) != (err == nil) {
					t.Fatalf("%s\nthe grammar allows it: %t; the reference: %v", spell(miss...), err != nil, err)
				}
				if err != nil {
					refused++
				}
			}
		}
		if refused < 1000 {
			t.Errorf("only %d near misses were invalid", refused)
		}
	})
}

// nearMiss drops, adds or replaces one token.
func nearMiss(r *rand.Rand, sentence, terminals []grammar.Terminal) []grammar.Terminal {
	if len(sentence) == 0 {
		return []grammar.Terminal{terminals[r.IntN(len(terminals))]}
	}
	at, other := r.IntN(len(sentence)), terminals[r.IntN(len(terminals))]
	switch miss := slices.Clone(sentence); r.IntN(3) {
	case 0:
		return slices.Delete(miss, at, at+1)
	case 1:
		return slices.Insert(miss, at+r.IntN(2), other)
	default:
		return slices.Replace(miss, at, at+1, other)
	}
}
