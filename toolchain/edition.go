package toolchain

import "slices"

// An Edition describes one year's, or one exam's, form of a language. The keys
// are those of `edition` in a course file; docs/editions.md explains each.
type Edition struct {
	Name      string // as in Info
	Listing   string // as in Info
	Title     string `yaml:"title"`
	Extension string `yaml:"extension"`
	Package   string `yaml:"package"` // of the course's Java layout

	Comment        string   `yaml:"comment"`       // starts one that runs to the line's end
	BlockComment   []string `yaml:"block_comment"` // what opens one, and what closes it
	NestedComments bool     `yaml:"nested_comments"`
	Tab            int      `yaml:"tab"`
	LeadingZeros   bool     `yaml:"leading_zeros"`
	HexDigits      Choice   `yaml:"hex_digits"` // Upper, Lower or Either
	Sign           Choice   `yaml:"sign"`       // Constant, Token or ByDialect

	Spelling   map[string]string `yaml:"spelling"`    // of keywords and symbols, by the origin's
	TokenNames map[string]string `yaml:"token_names"` // in dumps, by the edition's spelling
	RepeatMark string            `yaml:"repeat_mark"` // in an initializer; "" for that of a product

	Statements        Choice   `yaml:"statements"`     // Separated or Terminated
	StatementMark     string   `yaml:"statement_mark"` // "" for the comma
	Precedence        []string `yaml:"precedence"`     // the binary operators of each level, loosest first; nil for the origin's
	EmptyProgram      bool     `yaml:"empty_program"`
	EmptyInitializers bool     `yaml:"empty_initializers"`

	DefaultResult *int   `yaml:"default_result"` // of a body that ends in no expression; nil refuses one
	FirstOperand  Choice `yaml:"first_operand"`  // Left, Right or ByDialect
	TopOfStack    Choice `yaml:"top_of_stack"`   // Left, Right or ByDialect

	// Open lists the keys whose values only the reference is held to.
	Open []string `yaml:"open"`
}

// Leaves reports whether the edition leaves a key open.
func (e Edition) Leaves(key string) bool { return slices.Contains(e.Open, key) }

// A Choice is the value of a key of an Edition.
type Choice string

// The choices.
const (
	ByDialect  Choice = "dialect" // as the origin's dialects have it
	Upper      Choice = "upper"
	Lower      Choice = "lower"
	Either     Choice = "either"
	Constant   Choice = "constant"
	Token      Choice = "token"
	Separated  Choice = "separated"
	Terminated Choice = "terminated"
	Left       Choice = "left"
	Right      Choice = "right"
)

// An EditionError tells why an Edition describes no language.
type EditionError struct {
	Keys   []string // that have a part in it, the likeliest first
	Reason string
}

func (e *EditionError) Error() string { return e.Reason }

// An Editable is a language of which editions can be made.
type Editable interface {
	Language
	// Edition describes the language itself.
	Edition() Edition
	// Edit returns the language that an edition describes, or an *EditionError.
	Edit(Edition) (Derived, error)
}

// A Derived language is an edition of another, and borrows that one's cases.
type Derived interface {
	Editable
	// Origin is the language in which the cases are written.
	Origin() Language
	// Respell writes a test of the origin in this language, line for line. The
	// result is accepted, or rejected on the same line, as the test is. The error
	// says why that cannot be. A dialect is given if the test is about that one.
	Respell(program string, phase Phase, dialect Dialect) (Respelt, error)
	// Reword respells what a sentence quotes of the origin.
	Reword(sentence string) string
}

// A Respelt is a test in the spelling of an edition.
type Respelt struct {
	Source string
	// Rewritten tells what had to change besides the spelling, or is "".
	Rewritten string
	// Open is the key of an open point on which the test's result depends, or "".
	Open string
}
