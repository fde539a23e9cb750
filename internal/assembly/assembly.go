// Package assembly holds the error with which every machine refuses a listing.
package assembly

import "fmt"

// A SyntaxError is a fault in a listing.
type SyntaxError struct {
	Offset  int // in bytes, into the listing
	Line    int
	Message string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }
