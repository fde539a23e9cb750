package copies

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
)

// export writes a hand-in's sources: in a folder for JPlag, and for Dolos, which
// compares files, joined into one for each extension.
func (c *Comparison) export(id string, sources []source) error {
	name := notInNames.ReplaceAllStringFunc(id, func(s string) string { return fmt.Sprintf("%%%02X", s) })
	return c.write(sources, path.Join("jplag", "class", name), func(extension string) string {
		return path.Join("dolos", extension[1:], name+extension)
	})
}

var notInNames = regexp.MustCompile(`^\.|[\x00-\x1f%/\\:*?"<>|]`)

func (c *Comparison) exportBase(sources []source) error {
	return c.write(sources, path.Join("jplag", "base"), func(extension string) string { return path.Join("dolos", "base"+extension) })
}

func (c *Comparison) write(sources []source, folder string, joined func(extension string) string) error {
	if c.Out == "" {
		return nil
	}
	files := map[string][]byte{}
	for _, s := range sources {
		all := joined(extension(s.name))
		files[path.Join(folder, s.name)], files[all] = []byte(s.text), append(files[all], s.text...)
	}
	for name, content := range files {
		name = filepath.Join(c.Out, name)
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(name, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
