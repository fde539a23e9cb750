package jvm

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Project is a hand-in's Java part, with the JDK that builds and runs it.
type Project struct {
	JDK JDK
	toolchain.Java
	Root    string // the private copy of the hand-in
	Classes string // an empty folder, so that stale classes are never seen
	Memory  int64  // bytes that a JVM may use in all
}

// Javac readies the sources and returns the command that compiles them, to be
// run in the root. It leaves out module-info.java, which often requires modules
// that an IDE added and has no effect on the class path.
func (p Project) Javac() ([]string, error) {
	root, err := os.OpenRoot(p.Root)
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
	sources := p.Classes + ".sources"
	if err := os.WriteFile(sources, []byte(list.String()), 0o644); err != nil {
		return nil, err
	}
	return []string{
		p.JDK.Tool("javac"), "-J-XX:+UseSerialGC", "-J-XX:TieredStopAtLevel=1", "-J-XX:-UsePerfData", "-J" + p.heap(),
		"-J-Duser.language=en", "-encoding", "UTF-8", "-proc:none", "-nowarn", "-implicit:none",
		"-d", p.Classes, "-cp", p.classPath(), "@" + sources,
	}, nil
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

func (p Project) classPath() string {
	entries := []string{p.Classes}
	for _, jar := range p.Jars {
		entries = append(entries, filepath.Join(p.Root, jar))
	}
	return strings.Join(entries, string(filepath.ListSeparator))
}

// heap leaves room within Memory for the JVM's own needs.
func (p Project) heap() string { return fmt.Sprintf("-Xmx%dm", max(16, p.Memory>>20/2)) }

// options are those of every JVM that runs the hand-in. They pin what would
// otherwise differ between machines.
func (p Project) options() []string {
	return []string{
		p.JDK.Tool("java"), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xshare:auto", p.heap(), "-Xss8m",
		"-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US",
	}
}

// Command returns the command that runs a class in a JVM of its own.
func (p Project) Command(class string, args []string) []string {
	return append(append(p.options(), "-cp", p.classPath(), class), args...)
}

// Has reports whether the build produced a class.
func (p Project) Has(class string) bool {
	_, err := os.Lstat(filepath.Join(p.Classes, strings.ReplaceAll(class, ".", "/")+".class"))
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

// TooOld reports whether a failed build's log blames the JDK and not the hand-in.
func (j JDK) TooOld(log string) bool {
	const oldestInUse = 17
	return j.Major < oldestInUse || newerLanguage.MatchString(log) || j.Major < 21 && java21.MatchString(log)
}
