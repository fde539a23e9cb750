// Package source holds what every language knows about its input: files,
// positions in them, and diagnostics that point there.
package source

import (
	"fmt"
	"io"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// MaxSize is the size in bytes of the largest file that Read accepts.
const MaxSize = 64 << 20

// ErrTooLarge is Read's error for a file of more than MaxSize bytes.
var ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)

// A File is a program or a listing, decoded to UTF-8.
type File struct {
	Name string
	Text string
	// TabWidth is the distance between tab stops in its positions. 0 means 8.
	TabWidth int32
}

// Read reads a file however it was saved: UTF-8, UTF-16 or UTF-32, with or
// without a byte-order mark, or Windows-1250.
func Read(name string, r io.Reader) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > MaxSize {
		return nil, fmt.Errorf("%s: %w", name, ErrTooLarge)
	}
	return &File{Name: name, Text: text.Decode(data)}, nil
}
