package submission

import (
	"debug/buildinfo"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
)

// isOurs reports whether a command is named as one of this project's programs.
func isOurs(command string) bool {
	name := strings.TrimSuffix(filepath.Base(command), ".exe")
	return name == "pins" || name == "pinsgrade"
}

// Withheld lists the installed copies of pins and pinsgrade, with which a hand-in
// could earn full marks. It spares those that the instructor's profile, which may
// be nil, calls or makes readable.
func Withheld(instructor *Profile) (withheld, spared []string) {
	self, _ := os.Executable() // without it, the usual folders are still searched
	programs := []string{self}
	for _, dir := range append(filepath.SplitList(os.Getenv("PATH")), filepath.Dir(self), "/usr/local/bin", "/usr/bin") {
		named, _ := filepath.Glob(filepath.Join(dir, "pins*"))
		programs = append(programs, named...)
	}
	var wanted []string
	if instructor != nil {
		wanted = append(fromProfile(".", instructor).commandWords(), instructor.Readable...)
	}
	for _, program := range slices.Compact(slices.Sorted(slices.Values(programs))) {
		info, err := os.Stat(program)
		switch {
		case err != nil || info.IsDir() || !filepath.IsAbs(program) || !isOurs(program) && !builtFromOurs(program):
		case slices.ContainsFunc(wanted, func(name string) bool {
			return filepath.Base(name) == filepath.Base(program) || name == filepath.Dir(program)
		}):
			spared = append(spared, program)
		default:
			withheld = append(withheld, program)
		}
	}
	return withheld, spared
}

// builtFromOurs knows a copy under another name, such as pins-1.2.
func builtFromOurs(file string) bool {
	module, _, _ := strings.Cut(reflect.TypeFor[Profile]().PkgPath(), "/harness/")
	info, err := buildinfo.ReadFile(file)
	return err == nil && strings.HasPrefix(info.Path, module+"/cmd/")
}
