// Package rules turns the description of an edition into the tables that the
// passes read, and refuses one that describes no language or an ambiguous one.
package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// Rules are an edition that has been checked, with its grammar.
type Rules struct {
	toolchain.Edition
	Grammar parser.Grammar
}

// Original describes PINS'24.
func Original() toolchain.Edition {
	return toolchain.Edition{
		Name: "pins24", Title: "PINS'24", Extension: ".pins24", Listing: ".pdm", Package: "pins24",
		Comment: "#", Tab: 8, LeadingZeros: true, HexDigits: toolchain.Upper, Sign: toolchain.ByDialect,
		Statements: toolchain.Separated, EmptyInitializers: true,
		FirstOperand: toolchain.ByDialect, TopOfStack: toolchain.ByDialect,
	}
}

// Of returns the rules of an edition, or a *toolchain.EditionError.
func Of(e toolchain.Edition) (*Rules, error) {
	r := &Rules{Edition: e}
	for _, step := range []func() error{r.checkValues, r.spell, r.nameTokens, r.markComments, r.rank} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	g := &r.Grammar
	g.LeadingZeros, g.UpperHex, g.LowerHex = e.LeadingZeros, e.HexDigits != toolchain.Lower, e.HexDigits != toolchain.Upper
	g.Terminated, g.EmptyProgram, g.EmptyInitializers = e.Statements == toolchain.Terminated, e.EmptyProgram, e.EmptyInitializers
	g.Index()
	return r, nil
}

// Signed reports whether a sign directly before digits is part of the number.
func (r *Rules) Signed(dialect toolchain.Dialect) bool {
	return r.Sign == toolchain.Constant || r.Sign == toolchain.ByDialect && dialect != toolchain.Course
}

// LeftFirst reports whether a binary operator evaluates its left operand first.
func (r *Rules) LeftFirst(dialect toolchain.Dialect) bool {
	return r.FirstOperand == toolchain.Left || r.FirstOperand == toolchain.ByDialect && dialect == toolchain.Course
}

// Machine is the dialect of the machine that code is made for.
func (r *Rules) Machine(dialect toolchain.Dialect) stack.Dialect {
	if r.TopOfStack == toolchain.Right || r.TopOfStack == toolchain.ByDialect && dialect == toolchain.Course {
		return stack.Course
	}
	return stack.Spec
}

// refuse blames some keys, with spaces between them.
func refuse(keys, format string, args ...any) error {
	return &toolchain.EditionError{Keys: strings.Fields(keys), Reason: fmt.Sprintf(format, args...)}
}

func (r *Rules) checkValues() error {
	sides := []toolchain.Choice{toolchain.Left, toolchain.Right, toolchain.ByDialect}
	for _, c := range []struct {
		key     string
		value   toolchain.Choice
		allowed []toolchain.Choice
	}{
		{"hex_digits", r.HexDigits, []toolchain.Choice{toolchain.Upper, toolchain.Lower, toolchain.Either}},
		{"sign", r.Sign, []toolchain.Choice{toolchain.Constant, toolchain.Token, toolchain.ByDialect}},
		{"statements", r.Statements, []toolchain.Choice{toolchain.Separated, toolchain.Terminated}},
		{"first_operand", r.FirstOperand, sides},
		{"top_of_stack", r.TopOfStack, sides},
	} {
		if !slices.Contains(c.allowed, c.value) {
			return refuse(c.key, "%s: found %q, expected one of %v", c.key, c.value, c.allowed)
		}
	}
	mayBeOpen := []string{"tab", "leading_zeros", "hex_digits", "empty_program", "empty_initializers", "first_operand"}
	for _, key := range r.Open {
		if !slices.Contains(mayBeOpen, key) {
			return refuse("open", "open: found %q, expected one of %v", key, mayBeOpen)
		}
	}
	const widestTab = 16
	switch {
	case r.Tab < 1 || r.Tab > widestTab:
		return refuse("tab", "tab: found %d, expected a width from 1 to %d", r.Tab, widestTab)
	case !isWord(r.Package):
		return refuse("package", "package: found %q, expected one word, such as pins27", r.Package)
	case !strings.HasPrefix(r.Extension, ".") || !isWord("_"+r.Extension[1:]) || r.Extension == "." || r.Extension == r.Listing || r.Extension != strings.ToLower(r.Extension):
		return refuse("extension", "extension: found %q, expected one in lower case such as .pins27, and not that of listings", r.Extension)
	case r.DefaultResult != nil && *r.DefaultResult != int(int32(*r.DefaultResult)):
		return refuse("default_result", "default_result: %d does not fit a word", *r.DefaultResult)
	}
	return nil
}

func isWord(s string) bool { return s != "" && scan.IsLetter(s[0]) && all(s, scan.IsWord) }

// isSymbol reports whether s can be told from names and constants.
func isSymbol(s string) bool {
	return s != "" && all(s, func(b byte) bool {
		return scan.IsPrintable(b) && !scan.IsWord(b) && b != ' ' && b != '"' && b != '\''
	})
}

func all(s string, class func(byte) bool) bool {
	for i := range len(s) {
		if !class(s[i]) {
			return false
		}
	}
	return true
}

// bySpelling returns the keyword or symbol that this edition spells so.
func (r *Rules) bySpelling(spelling string) (kind scanner.Kind, found bool) {
	i := slices.Index(r.Grammar.Spellings[:], spelling)
	return scanner.Kind(i), i > 0
}
