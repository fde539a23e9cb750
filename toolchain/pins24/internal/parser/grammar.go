package parser

import "github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"

// A Grammar is the syntax of one edition.
type Grammar struct {
	scanner.Lexis

	Levels        [scanner.Kinds]Level // of the binary operators
	StatementMark scanner.Kind         // Comma or Semic
	Terminated    bool                 // the mark follows the last statement too
	RepeatMark    scanner.Kind         // Mul or Repeat

	EmptyProgram, EmptyInitializers bool
}

// A Level is how tightly a binary operator binds. One that has a comparison has
// nothing else, and does not associate.
type Level uint8

const (
	noOperator Level = iota
	loosest
)
