// Package text handles text that comes from outside: it decodes files as
// people save them, makes any bytes safe to show, and suggests near names.
package text

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// BOM is the byte-order mark as UTF-8 writes it.
const BOM = "\uFEFF"

// Decode returns a file's text as UTF-8 without a byte-order mark. Line ends
// stay as they are.
func Decode(data []byte) string {
	if enc := Encoding(data); enc != unicode.UTF8 {
		// These decoders replace what they cannot read; they never fail.
		data, _ = enc.NewDecoder().Bytes(data)
	}
	for bytes.HasPrefix(data, []byte(BOM)) {
		data = data[len(BOM):]
	}
	return string(data)
}

// Encoding tells how a file was saved: UTF-8, UTF-16 or UTF-32, with or
// without a mark. Anything else is taken for Windows-1250, the code page of
// the courses' countries. The encoding treats a mark as an ordinary character.
func Encoding(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xFF\xFE\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xFF\xFE"), zeroInMostPairs(data, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xFE\xFF"), zeroInMostPairs(data, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case starts(BOM), utf8.Valid(data):
		return unicode.UTF8
	}
	return charmap.Windows1250
}

// zeroInMostPairs recognises unmarked UTF-16, where Latin text has a zero in
// one half of most byte pairs.
func zeroInMostPairs(data []byte, half int) bool {
	if len(data) < 4 || len(data)%2 != 0 {
		return false
	}
	data = data[:min(len(data), 512)]
	zeros := 0
	for i := 0; i < len(data); i += 2 {
		if data[i+half] == 0 && data[i+1-half] != 0 {
			zeros++
		}
	}
	return zeros > len(data)/4
}

// LineEndWarning is a line to show about a file whose only line ends are
// carriage returns, as on the classic Mac OS, and else "". Editors show such a
// file in lines, so nothing on the screen explains what becomes of it.
func LineEndWarning(name, content string) string {
	content = strings.TrimRight(content, "\r\n")
	if strings.Contains(content, "\n") || !strings.Contains(content, "\r") {
		return ""
	}
	return Line(name, 4096) + ": warning: a carriage return (CR) alone ends no line, so this file is one line, " +
		"and a comment may hide the rest of it; save it with LF or CRLF line ends"
}
