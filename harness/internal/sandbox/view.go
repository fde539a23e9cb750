package sandbox

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A view is the part of the machine that commands may read and run.
type view struct {
	Readable []string          // real paths, none inside another, with no secret in any
	Links    map[string]string // other names that lead into them, and where to
	env      []string
	path     []string // the folders of the PATH
	caches   []string // the readable parts of prepared caches
}

var systemFolders = []string{
	"/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/etc", "/nix/store", "/gnu/store", "/snap",
	"/var/lib/ghc", "/sys/devices/system/cpu", "/sys/kernel/mm/transparent_hugepage",
}

// A viewBuilder collects a view.
type viewBuilder struct {
	view
	home    string
	secrets []string // nothing in these is readable
	partial []string // these are not readable as a whole, but named parts are
	seen    map[string]bool
}

func newView(options Options, scratch string) view {
	b := viewBuilder{view: view{Links: map[string]string{}}, seen: map[string]bool{}}
	if home, err := os.UserHomeDir(); err == nil {
		b.home = resolve(home)
		b.partial = append(b.partial, b.home)
	}
	b.partial = append(b.partial, filepath.Dir(scratch)) // other runs' containers are there
	b.path, b.env = b.searchPath(options.Tools), b.toolchainVariables()
	for _, secret := range slices.Concat(options.Secrets, options.Withheld, privateFiles("/etc"), b.credentials()) {
		if secret != "" {
			b.secrets = append(b.secrets, resolve(secret))
		}
	}
	for _, tool := range options.Tools {
		b.allow(tool)
	}
	b.caches = slices.Clone(b.Readable)
	if runtime.GOOS != "linux" || options.Tier == None {
		return b.view
	}

	for _, name := range slices.Concat(systemFolders, b.managedToolchains()) {
		b.allow(name)
	}
	for _, dir := range b.path {
		b.allowPrograms(dir)
	}
	b.dropNested()
	return b.view
}

// blockNames puts a folder first on the PATH, in which a script of each program's
// name fails as a shell does on an unknown command.
func (v *view) blockNames(programs []string, dir string) error {
	if len(programs) == 0 {
		return nil
	}
	v.path, v.Readable = slices.Insert(v.path, 0, dir), append(v.Readable, dir)
	err := os.Mkdir(dir, 0o755)
	for _, program := range programs {
		const script = "#!/bin/sh\necho \"sh: ${0##*/}: not found\" >&2\nexit 127\n"
		err = errors.Join(err, os.WriteFile(filepath.Join(dir, filepath.Base(program)), []byte(script), 0o755))
	}
	return err
}

// searchPath is the grader's PATH after the tools', without folders that would
// open the home folder or depend on the working one.
func (b *viewBuilder) searchPath(tools []string) (path []string) {
	var dirs []string
	for _, tool := range tools {
		if bin := filepath.Join(resolve(tool), "bin"); exists(bin) {
			dirs = append(dirs, bin)
		}
	}
	for _, dir := range append(dirs, filepath.SplitList(os.Getenv("PATH"))...) {
		if dir = filepath.Clean(dir); filepath.IsAbs(dir) && !within(b.home, resolve(dir)) && !slices.Contains(path, dir) {
			path = append(path, dir)
		}
	}
	return path
}

// allow makes a file or folder readable under the name given, secrets apart.
func (b *viewBuilder) allow(name string) {
	name, err := filepath.Abs(name)
	if err != nil || b.seen[name] {
		return
	}
	b.seen[name] = true
	if target, err := filepath.EvalSymlinks(name); err == nil && !slices.Contains(b.partial, target) {
		if target != name {
			b.Links[name] = target
		}
		b.addWithoutSecrets(target)
	}
}

// addWithoutSecrets adds a path whole, or else the parts of it that hold no secret. Neither
// tier could hide a secret that is made, or replaced, inside a readable folder.
func (b *viewBuilder) addWithoutSecrets(path string) {
	if slices.Contains(b.partial, path) || slices.ContainsFunc(b.secrets, func(secret string) bool { return within(path, secret) }) {
		return
	}
	inside := func(hidden string) bool { return within(hidden, path) }
	if !slices.ContainsFunc(b.secrets, inside) && !slices.ContainsFunc(b.partial, inside) {
		b.Readable = append(b.Readable, path)
		return
	}
	entries, _ := os.ReadDir(path)
	for _, entry := range entries {
		name := filepath.Join(path, entry.Name())
		if entry.Type()&fs.ModeSymlink != 0 {
			b.Links[name] = resolve(name)
		} else if entry.IsDir() || entry.Type().IsRegular() {
			b.addWithoutSecrets(name)
		}
	}
}

func (b *viewBuilder) dropNested() {
	all := map[string]bool{}
	for _, path := range b.Readable {
		all[path] = true
	}
	nested := func(path string) bool {
		for dir := filepath.Dir(path); dir != path; path, dir = dir, filepath.Dir(dir) {
			if all[dir] {
				return true
			}
		}
		return false
	}
	b.Readable = slices.DeleteFunc(slices.Sorted(maps.Keys(all)), nested)
	maps.DeleteFunc(b.Links, func(name, _ string) bool { return nested(name) })
}

// privateFiles lists what not everyone may read. A grader run by root owns those.
func privateFiles(dir string) (private []string) {
	_ = filepath.WalkDir(dir, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.Type()&fs.ModeSymlink != 0 {
			return nil //nolint:nilerr // what the grader cannot read, commands cannot either
		}
		if info, err := entry.Info(); err == nil && info.Mode()&0o004 == 0 {
			private = append(private, name)
			if entry.IsDir() {
				return fs.SkipDir
			}
		}
		return nil
	})
	return private
}

// resolve returns the real path of a file, which need not exist yet.
func resolve(name string) string {
	name, _ = filepath.Abs(name)
	if target, err := filepath.EvalSymlinks(name); err == nil {
		return target
	}
	if dir := filepath.Dir(name); dir != name {
		return filepath.Join(resolve(dir), filepath.Base(name))
	}
	return name
}

// within reports whether a clean path is dir or lies inside it.
func within(path, dir string) bool {
	const separator = filepath.Separator
	rest, found := strings.CutPrefix(path, dir)
	return found && dir != "" && (rest == "" || rest[0] == separator || dir[len(dir)-1] == separator)
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}
