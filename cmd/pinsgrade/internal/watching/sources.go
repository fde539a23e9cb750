package watching

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// sources holds the hash of each source file, by its path in the project.
type sources map[string][sha256.Size]byte

const largestSource = 4 << 20

// scan reads the sources, and watches each folder before it is listed, so that
// no file that appears in a new one is missed.
func (w *Watcher) scan() (sources, error) {
	var ignored []fs.FileInfo
	for _, name := range w.ignored {
		if info, err := os.Stat(name); err == nil {
			ignored = append(ignored, info)
		}
	}
	found := sources{}
	return found, fs.WalkDir(os.DirFS(w.root), ".", func(name string, entry fs.DirEntry, err error) error {
		var info fs.FileInfo
		if err == nil {
			info, err = entry.Info()
		}
		if err != nil && name == "." {
			return fmt.Errorf("watching %s: %w", w.root, err)
		} else if err != nil {
			return nil //nolint:nilerr // it may be gone already, and grading tells of what cannot be read
		}
		full := filepath.Join(w.root, name)
		switch skipped := slices.ContainsFunc(ignored, func(other fs.FileInfo) bool { return os.SameFile(info, other) }); {
		case entry.IsDir() && name != "." && (skipped || holdsNoSources(name)):
			return fs.SkipDir
		case entry.IsDir():
			if err := w.events.Add(full); err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, fs.ErrPermission) {
				return fmt.Errorf("watching %s: %w", full, err)
			}
		case !skipped && info.Mode().IsRegular() && info.Size() <= largestSource && mayBeSource(entry.Name()):
			if data, err := os.ReadFile(full); err == nil && w.isSource(data) {
				found[name] = sha256.Sum256(data)
			}
		}
		return nil
	})
}

// holdsNoSources knows the folders of tools and of builds. Below src, a folder
// named target is a package of the compiler.
func holdsNoSources(dir string) bool {
	switch name := path.Base(dir); name {
	case "node_modules", "__pycache__", "pinsgrade-out":
		return true
	case "build", "target", "out":
		return !slices.Contains(strings.Split(dir, "/"), "src")
	default:
		return strings.HasPrefix(name, ".")
	}
}

// notSource matches what editors write while they save, and logs, notes and our reports.
var notSource = regexp.MustCompile(`(?i)^[.#]|^\d+$|(~|___jb_\w+___|\.(sw.|tmp|temp|bak|orig|log|out|md|html|csv|tap))$|^(results|gradescope)\.json$|^junit\.xml$`)

func mayBeSource(name string) bool { return !notSource.MatchString(name) }

// isSource tells text, in any encoding, from what a build makes.
func (w *Watcher) isSource(data []byte) bool {
	return len(data) > 0 && !strings.ContainsRune(text.Decode(data), 0) && !bytes.Contains(data, []byte(w.banner))
}
