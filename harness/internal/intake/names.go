package intake

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A charset decodes the names that are not UTF-8. The zero value guesses.
type charset struct{ page *charmap.Charmap }

func parseCharset(name string) (charset, error) {
	switch strings.ToLower(name) {
	case "":
		return charset{}, nil
	case "cp437":
		return charset{charmap.CodePage437}, nil
	case "cp852":
		return charset{charmap.CodePage852}, nil
	}
	return charset{}, fmt.Errorf("%q is not a charset for names in zips; use cp437 or cp852", name)
}

// commonLetters are the accented letters that European names use most.
const commonLetters = "čšžćđČŠŽĆĐłąęśżźńřěáéíóúýàèìòùñçäöüß"

// settle picks the code page that reads the names as likelier letters. A tie
// goes to CP437, which the zip format prescribes.
func (c charset) settle(names ...string) charset {
	if c.page != nil {
		return c
	}
	lead := 0
	for _, name := range names {
		if utf8.ValidString(name) {
			continue
		}
		for _, b := range []byte(name) {
			lead += likelihood(charmap.CodePage852.DecodeByte(b)) - likelihood(charmap.CodePage437.DecodeByte(b))
		}
	}
	if lead > 0 {
		return charset{charmap.CodePage852}
	}
	return charset{charmap.CodePage437}
}

func likelihood(r rune) int {
	switch {
	case strings.ContainsRune(commonLetters, r):
		return 2
	case unicode.Is(unicode.Latin, r) && !strings.ContainsRune("ƒªºⁿ", r):
		return 1
	}
	return 0
}

// decode returns a path as UTF-8, with the accents that macOS splits off joined
// again. It goes name by name, so that a folder reads the same in every path.
func (c charset) decode(path string) string {
	names := strings.Split(path, "/")
	for i, name := range names {
		if !utf8.ValidString(name) {
			names[i], _ = c.settle(name).page.NewDecoder().String(name) // every byte has a meaning
		}
	}
	return norm.NFC.String(strings.Join(names, "/"))
}

// slashed turns the backslashes of Windows into folders.
func slashed(name string) string { return strings.ReplaceAll(name, `\`, "/") }

var rooted = regexp.MustCompile(`^([A-Za-z]:)?/`)

// escapes reports whether an entry's slashed name may lie outside its archive.
// Some tools list the archive's own root as "/", which is harmless.
func escapes(name string) bool {
	return name != "/" && rooted.MatchString(name) || strings.Contains("/"+name+"/", "/../")
}

// junkNames are what systems and tools leave in folders, in lower case.
var junkNames = []string{
	"__macosx", ".ds_store", "thumbs.db", "desktop.ini", "$recycle.bin",
	".git", ".hg", ".svn", ".idea", ".gradle", "__pycache__", "pinsgrade-out",
}

// isJunk reports whether a path is junk or lies in it.
func isJunk(name string) bool {
	for part := range strings.SplitSeq(strings.ToLower(name), "/") {
		if strings.HasPrefix(part, "._") || slices.Contains(junkNames, part) {
			return true
		}
	}
	return false
}

// toolFolders are filled by package managers and builds. A virtual environment of
// Python may have any name, but its packages lie in site-packages.
var toolFolders = []string{"node_modules", "target", "site-packages", ".venv", "venv", "_build", "_opam", ".stack-work", "dist-newstyle", ".zig-cache"}

// toolFolder is the one of toolFolders that a path is or lies in, or "". Below
// src, target is a compiler's back end.
func toolFolder(name string) string {
	parts := strings.Split(name, "/")
	for i, part := range parts {
		if slices.Contains(toolFolders, part) && (part != "target" || !slices.Contains(parts[:i], "src")) {
			return path.Join(parts[:i+1]...)
		}
	}
	return ""
}

// storable returns a clean path with each name changed, if need be, to one that
// the file system can hold.
func storable(name string) string {
	if name == "." {
		return name
	}
	parts := strings.Split(name, "/")
	for i, part := range parts {
		part = strings.Map(storableRune, part)
		if !filepath.IsLocal(part) { // a device of Windows, such as NUL
			part = "_" + part
		}
		if len(part) > maxName {
			const head, tail = 160, 40 // the tail keeps the extension
			sum := sha256.Sum256([]byte(part))
			part = strings.ToValidUTF8(fmt.Sprintf("%s~%x~%s", part[:head], sum[:6], part[len(part)-tail:]), "")
		}
		parts[i] = part
	}
	return strings.Join(parts, "/")
}

func storableRune(r rune) rune {
	if r == 0 || runtime.GOOS == "windows" && (r < ' ' || strings.ContainsRune(`<>:"|?*\`, r)) {
		return '_'
	}
	return r
}

// extension returns a name's extension in lower case.
func extension(name string) string { return strings.ToLower(path.Ext(name)) }

// stem returns a file's name without the extension of an archive.
func stem(name string) string {
	short := name
	if _, is := archiveExtensions[extension(short)]; is {
		short = strings.TrimSuffix(short, path.Ext(short))
	} else if slices.Contains(compressedExtensions, extension(short)) {
		short = strings.TrimSuffix(short, path.Ext(short))
		if extension(short) == ".tar" {
			short = strings.TrimSuffix(short, path.Ext(short))
		}
	}
	if strings.Trim(short, ".") == "" {
		return name
	}
	return short
}

// cause words an error for a message, without the grader's own folders.
func cause(err error) string {
	if e, is := errors.AsType[*fs.PathError](err); is {
		return text.Name(filepath.Base(e.Path)) + ": " + text.Line(e.Err.Error(), 200)
	}
	return text.Line(err.Error(), 200)
}
