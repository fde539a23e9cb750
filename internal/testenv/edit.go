package testenv

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// An Edit replaces a text that occurs exactly once in a Java class. The
// indentation of its lines does not matter.
type Edit struct{ Class, Find, With string }

// WriteEdited makes dir a copy of the Java example's folder, with edits.
func WriteEdited(example, dir string, edits []Edit) error {
	if err := os.CopyFS(dir, os.DirFS(example)); err != nil {
		return fmt.Errorf("copying %s: %w", example, err)
	}
	for _, edit := range edits {
		if err := edit.apply(dir); err != nil {
			return err
		}
	}
	return nil
}

var lineBreak = regexp.MustCompile(`\n *`)

func (e Edit) apply(dir string) error {
	files, err := fs.Glob(os.DirFS(dir), "src/*/*/"+e.Class+".java")
	if err != nil || len(files) != 1 {
		return fmt.Errorf("the example has no class %q", e.Class)
	}
	file := filepath.Join(dir, files[0])
	code, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	pattern := regexp.MustCompile(lineBreak.ReplaceAllLiteralString(regexp.QuoteMeta(e.Find), `\r?\n *`))
	if n := len(pattern.FindAllIndex(code, -1)); n != 1 {
		firstLine, _, _ := strings.Cut(e.Find, "\n")
		return fmt.Errorf("%q occurs %d times in %s, expected once", firstLine, n, e.Class)
	}
	return os.WriteFile(file, pattern.ReplaceAllLiteral(code, []byte(e.With)), 0o600)
}
