package submission

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
)

// A fileState tells whether a file has been written to.
type fileState struct{ size, modified int64 }

// fileStates lists the regular files below some folders of the scratch.
func (s *Scratch) fileStates(dirs ...string) map[string]fileState {
	states := map[string]fileState{}
	for _, dir := range dirs {
		// What cannot be read holds nothing that we could take.
		_ = fs.WalkDir(s.FS(), dir, func(name string, entry fs.DirEntry, _ error) error {
			if entry == nil || !entry.Type().IsRegular() || slices.Contains(neverAssembly, path.Ext(name)) {
				return nil
			}
			if info, err := entry.Info(); err == nil {
				states[name] = fileState{info.Size(), info.ModTime().UnixNano()}
			}
			return nil
		})
	}
	return states
}

var (
	usualAssembly = []string{".s", ".asm", ".mms"}
	neverAssembly = []string{".xml", ".html", ".log", ".dot", ".json", ".class", ".pyc", ".o"}
)

// takeAssembly returns up to limit bytes of the assembly that a call has written, or "".
// Compilers choose the file's name and folder themselves, so it is the likeliest of
// all that have changed. It is removed, so that no later call is judged by it.
func (s *Scratch) takeAssembly(before, after map[string]fileState, limit int64) (string, error) {
	var written []string
	for name, state := range after {
		if state != before[name] && state.size > 0 {
			written = append(written, name)
		}
	}
	if len(written) == 0 {
		return "", nil
	}
	likelihood := func(name string) (n int) {
		if slices.Contains(usualAssembly, strings.ToLower(path.Ext(name))) {
			n = 2
		}
		if strings.HasPrefix(path.Base(name), suite.ProgramStem+".") {
			n++
		}
		return n
	}
	name := slices.MaxFunc(written, func(a, b string) int {
		return cmp.Or(likelihood(a)-likelihood(b), cmp.Compare(after[a].size, after[b].size), cmp.Compare(a, b))
	})
	assembly := s.read(name, limit)
	if err := s.Remove(name); !errors.Is(err, fs.ErrPermission) {
		return assembly, err
	}
	return assembly, nil
}
