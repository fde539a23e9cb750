// Package dumpsize holds the limits of the trees that are printed and read. A
// dump indents each level, so its size is quadratic in the length of a chain
// such as 1+1+1+..., which compiles in linear time.
package dumpsize

const (
	// MaxDepth is the number of levels that a tree may have, its root included.
	// It bounds the recursion of everything that walks one.
	MaxDepth = 4000
	// MaxIndentation is the number of bytes that all lines together may be indented by.
	MaxIndentation = 256 << 20
)
