package jvm

import (
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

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

// Javac returns the command, to be run in the root, that compiles the files and
// whatever they reach. It adds to the classes of earlier commands.
func (p Project) Javac(files []string) ([]string, error) {
	var list strings.Builder
	for _, name := range files {
		list.WriteString(`"./` + argumentEscapes.Replace(name) + "\"\n")
	}
	err := errors.Join(p.Scratch.MkdirAll(classesDir, 0o755), createNew(p.Scratch, sourceList, []byte(list.String())))
	command, young := []string{p.JDK.Tool("javac")}, min(p.heapMegabytes()/2, 96)
	for _, option := range slices.Concat(p.baseOptions(), quickOptions, []string{
		// With room for all that it allocates, in large pages, javac never stops to collect.
		fmt.Sprintf("-Xmn%dm", young), fmt.Sprintf("-Xms%dm", young*3/2), "-XX:+UseTransparentHugePages",
	}) {
		command = append(command, "-J"+option)
	}
	warm, warmErr := p.writeWarm()
	return slices.Concat(command, []string{
		"-encoding", "UTF-8", "-proc:none", "-nowarn", "-Xprefer:source",
		// Otherwise each + on strings would make classes at run time.
		"-XDstringConcat=inline",
		"-sourcepath", strings.Join(p.Sources, string(filepath.ListSeparator)),
		"-d", p.classes(), "-cp", p.classPath(), "@" + p.absolute(sourceList),
	}, warm), errors.Join(err, warmErr)
}

// RemoveClasses clears away what a failed command has left.
func (p Project) RemoveClasses() error { return p.Scratch.RemoveAll(classesDir) }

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
	_, err := p.Scratch.Lstat(filepath.Join(classesDir, classPath(class)+".class"))
	return err == nil
}

// OutOfMemory reports whether a JVM's error output tells of a full heap.
func OutOfMemory(stderr string) bool { return strings.Contains(stderr, "java.lang.OutOfMemoryError") }
