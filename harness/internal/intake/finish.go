package intake

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Files get fixed times, or else the order of an archive's entries would decide
// what make rebuilds. What was built on the student's machine is out of date.
var (
	sourceTime  = time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)
	productTime = sourceTime.AddDate(-1, 0, 0)
)

// productMagic begins classes, libraries, and the objects and programs of Linux, macOS and Windows.
var productMagic = []string{"\xca\xfe\xba\xbe", "!<arch>\n", "\x7fELF", "\xcf\xfa\xed\xfe", "MZ\x90\x00"}

func isProduct(name string, head []byte) bool {
	return slices.Contains([]string{".class", ".jar", ".o", ".obj", ".exe"}, extension(name)) ||
		slices.ContainsFunc(productMagic, func(magic string) bool { return strings.HasPrefix(string(head), magic) })
}

// finish sets the times of the finished copy, and returns its digest.
func (w *writer) finish() ([32]byte, error) {
	sum := sha256.New()
	spellings := map[string]string{}
	err := w.walk(func(name string, entry fs.DirEntry) error {
		folded := path.Dir(name) + "/" + strings.ToLower(entry.Name())
		if other, seen := spellings[folded]; seen {
			w.note("%s and %s differ only in case; both were kept", text.Name(other), text.Name(name))
		}
		spellings[folded] = name

		fmt.Fprintf(sum, "%q %v ", name, entry.Type())
		switch entry.Type() {
		case fs.ModeDir:
			return nil
		case fs.ModeSymlink:
			target, err := w.root.Readlink(name)
			fmt.Fprintf(sum, "%q", target)
			return err
		}
		return w.finishFile(sum, name)
	})
	return [32]byte(sum.Sum(nil)), err
}

func (w *writer) finishFile(sum io.Writer, name string) error {
	file, err := w.root.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	fmt.Fprintf(sum, "%t %d ", info.Mode()&0o100 != 0, info.Size())

	w.buffer.Reset(readerFunc(file.Read)) // File.WriteTo would allocate a buffer
	head, err := w.buffer.Peek(8)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	modified := sourceTime
	if isProduct(name, head) {
		modified = productTime
	}
	if _, err = w.buffer.WriteTo(sum); err != nil {
		return err
	}
	return w.root.Chtimes(name, modified, modified)
}
