package report

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Folder takes the files of one run's reports, and the warnings about them.
type Folder struct {
	Dir  string
	Warn func(message string) // may be nil
	// Paths are the files to tell the user of, in the order of writing.
	Paths []string

	mu      sync.Mutex
	written Digests
}

// Write writes a file whole or not at all. Its name is relative, with slashes.
func (f *Folder) Write(name string, write func(io.Writer) error) error {
	if err := f.WriteUnlisted(name, write); err != nil {
		return err
	}
	f.Paths = append(f.Paths, f.Path(name))
	return nil
}

// WriteUnlisted is Write for a file that stays out of Paths. Calls may run in parallel.
func (f *Folder) WriteUnlisted(name string, write func(io.Writer) error) error {
	hash := sha256.New()
	if err := atomicfile.Write(f.Path(name), func(w io.Writer) error { return write(io.MultiWriter(w, hash)) }); err != nil {
		return err
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.written == nil {
		f.written = Digests{}
	}
	f.written[name] = hex.EncodeToString(hash.Sum(nil))
	return nil
}

// Written returns the digests of all files written so far, listed or not.
func (f *Folder) Written() Digests {
	f.mu.Lock()
	defer f.mu.Unlock()
	return maps.Clone(f.written)
}

// Path is where the file with the given name is.
func (f *Folder) Path(name string) string { return filepath.Join(f.Dir, filepath.FromSlash(name)) }

// Warnf gives a warning, as one inert line.
func (f *Folder) Warnf(format string, args ...any) {
	if f.Warn != nil {
		f.Warn(OneLine(fmt.Sprintf(format, args...)))
	}
}

// FileName is a name made safe on any file system, and still unique.
func FileName(name string) string {
	if plainName.MatchString(name) && !reservedName.MatchString(name) {
		return name
	}
	return HashedName(text.Clip(name, 1000))
}

var (
	plainName = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,39}$`)
	// Windows reserves device names, and 16 hex digits are how a HashedName ends.
	reservedName = regexp.MustCompile(`^(con|prn|aux|nul|com\d|lpt\d)$|[0-9a-f]{16}$`)
)

// HashedName is an id's first ASCII words and a hash of all of it. It is safe on
// any file system and in a URL.
func HashedName(id string) string {
	const limit = 40
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFD.String(id[:min(len(id), limit)]))
	sum := sha256.Sum256([]byte(id))
	return strings.Join(append(strings.Fields(plain), fmt.Sprintf("%x", sum[:8])), "-")
}
