package jvm

import (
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
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Project is a hand-in's Java part, with the JDK that builds and runs it.
type Project struct {
	JDK JDK
	toolchain.Java
	Scratch *os.Root // the hand-in's scratch folder, in which its links are not to be trusted
	Root    string   // the project's root, relative to Scratch
	Memory  int64    // bytes that a JVM may use in all
}

// Folders and files of ours in Scratch. Classes go to a new folder, so that
// stale ones are never seen.
const (
	classesDir = "classes"
	sourceList = "sources.txt"
	warmDir    = "warm"
)

func (p Project) absolute(name string) string { return filepath.Join(p.Scratch.Name(), name) }
func (p Project) classes() string             { return p.absolute(classesDir) }

// Javac readies the sources and returns the command that compiles them, to be
// run in the root. It leaves out module-info.java, which often requires modules
// that an IDE added and has no effect on the class path.
func (p Project) Javac() ([]string, error) {
	root, err := p.Scratch.OpenRoot(p.Root)
	if err != nil {
		return nil, err
	}
	defer root.Close()

	var list strings.Builder
	for _, dir := range p.Sources {
		err := fs.WalkDir(root.FS(), dir, func(name string, entry fs.DirEntry, err error) error {
			base := path.Base(name)
			if err != nil || !entry.Type().IsRegular() || path.Ext(name) != ".java" || base == "module-info.java" || base[0] == '.' {
				return err
			}
			list.WriteString(`"./` + argumentEscapes.Replace(name) + "\"\n")
			return recode(root, name)
		})
		if err != nil && !os.IsNotExist(err) {
			return nil, err
		}
	}
	warm, err := p.writeWarm()
	err = errors.Join(err, p.Scratch.Mkdir(classesDir, 0o755), createNew(p.Scratch, sourceList, []byte(list.String())))
	command, young := []string{p.JDK.Tool("javac")}, min(p.heapMegabytes()/2, 96)
	for _, option := range slices.Concat(p.baseOptions(), quickOptions, []string{
		// With room for all that it allocates, in large pages, javac never stops to collect.
		fmt.Sprintf("-Xmn%dm", young), fmt.Sprintf("-Xms%dm", young*3/2), "-XX:+UseTransparentHugePages",
	}) {
		command = append(command, "-J"+option)
	}
	return slices.Concat(command, []string{
		"-encoding", "UTF-8", "-proc:none", "-nowarn", "-implicit:none",
		// Otherwise each + on strings would make classes at run time.
		"-XDstringConcat=inline",
		"-d", p.classes(), "-cp", p.classPath(), "@" + p.absolute(sourceList),
	}, warm), err
}

// writeWarm writes the sources of the warm JVM, and returns their paths.
func (p Project) writeWarm() (paths []string, err error) {
	entries, err := warmSources.ReadDir(warmDir)
	err = errors.Join(err, p.Scratch.RemoveAll(warmDir), p.Scratch.Mkdir(warmDir, 0o755))
	for _, entry := range entries {
		name := path.Join(warmDir, entry.Name())
		source, readErr := warmSources.ReadFile(name)
		paths, err = append(paths, p.absolute(name)), errors.Join(err, readErr, createNew(p.Scratch, name, source))
	}
	return paths, err
}

// createNew never opens what a build left under that name, which could block for ever.
func createNew(root *os.Root, name string, data []byte) error {
	return errors.Join(root.RemoveAll(name), root.WriteFile(name, data, 0o644))
}

var argumentEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`)

// recode rewrites a source as plain UTF-8: javac refuses a byte-order mark, and
// can take only one encoding for all files.
func recode(root *os.Root, name string) error {
	data, err := root.ReadFile(name)
	if decoded := text.Decode(data); err == nil && decoded != string(data) {
		return root.WriteFile(name, []byte(decoded), 0o644)
	}
	return err
}

var (
	comments    = regexp.MustCompile(`(?s)/\*.*?\*/|//[^\n]*`)
	packageLine = regexp.MustCompile(`^\s*package\s+([\w.]+)\s*;`)
)

// PackageDir is the folder that a source belongs in, from the top of the sources.
func PackageDir(source []byte) string {
	if m := packageLine.FindStringSubmatch(comments.ReplaceAllString(text.Decode(source), " ")); m != nil {
		return strings.ReplaceAll(m[1], ".", "/")
	}
	return "."
}

func (p Project) jars() (paths []string) {
	for _, jar := range p.Jars {
		paths = append(paths, p.absolute(filepath.Join(p.Root, jar)))
	}
	return paths
}

func (p Project) classPath() string {
	return strings.Join(append([]string{p.classes()}, p.jars()...), string(filepath.ListSeparator))
}

// Command returns the command that runs a class in a JVM of its own.
func (p Project) Command(class string, args []string) []string {
	return slices.Concat(p.java(), []string{"-cp", p.classPath(), class}, args)
}

// Has reports whether the build produced a class.
func (p Project) Has(class string) bool {
	_, err := p.Scratch.Lstat(filepath.Join(classesDir, strings.ReplaceAll(class, ".", "/")+".class"))
	return err == nil
}

// OutOfMemory reports whether a JVM's error output tells of a full heap.
func OutOfMemory(stderr string) bool { return strings.Contains(stderr, "java.lang.OutOfMemoryError") }

var (
	newerLanguage = regexp.MustCompile(`(?m)error: .*(preview feature|not supported in -source|invalid (source|target) release|release version \d+ not supported).*$|class file has wrong version|UnsupportedClassVersionError`)
	// What Java 21 added, where an older javac can only be puzzled by it: sequenced
	// collections, and record patterns.
	java21 = regexp.MustCompile(`symbol:\s+(method (getFirst|getLast|addFirst|addLast|removeFirst|removeLast|reversed|clamp|repeat|firstEntry|lastEntry)\(|class Sequenced)` +
		`|error: .*expected\n.*\b(case|instanceof)\s+[A-Z][\w.]*(\(|\s+\w+\s+when\b)`)
)

// oldestInUse is the oldest Java that courses write in.
const oldestInUse = 17

// TooOld reports whether a failed build's log blames the JDK and not the hand-in.
func (j JDK) TooOld(log string) bool {
	return j.Major < oldestInUse || newerLanguage.MatchString(log) || j.Major < 21 && java21.MatchString(log)
}
