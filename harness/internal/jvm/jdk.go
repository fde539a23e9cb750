// Package jvm finds a JDK, and says how to compile and run a Java hand-in with it.
package jvm

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
)

// A JDK is an installed Java Development Kit.
type JDK struct {
	Home    string
	Version string // in full: "21.0.2"
	Major   int
}

// Tool is the path of one of the JDK's programs.
func (j JDK) Tool(name string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	return filepath.Join(j.Home, "bin", name)
}

// Override is the environment variable that names the one JDK to use.
const Override = "PINSGRADE_JDK"

// Find lists the JDKs in JAVA_HOME, on the PATH and in the usual install
// folders, newest first. The one on the PATH is often too old for hand-ins.
func Find() []JDK {
	if home := os.Getenv(Override); home != "" {
		return inspect([]string{home})
	}
	homes := []string{os.Getenv("JAVA_HOME")}
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		if javac, err := exec.LookPath(filepath.Join(dir, "javac")); err == nil {
			javac, _ = filepath.EvalSymlinks(javac)
			homes = append(homes, filepath.Dir(filepath.Dir(javac)))
		}
	}
	for _, pattern := range installFolders() {
		matches, _ := filepath.Glob(pattern)
		homes = append(homes, matches...)
	}
	return inspect(homes)
}

func installFolders() []string {
	patterns := []string{
		"/usr/lib/jvm/*", "/usr/lib64/jvm/*", "/usr/java/*", "/usr/local/*jdk*", "/opt/*jdk*", "/opt/java/*",
		"/opt/hostedtoolcache/Java_*/*/*", "/Library/Java/JavaVirtualMachines/*/Contents/Home",
		"/opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home", "/usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
	}
	if programs := os.Getenv("ProgramFiles"); programs != "" {
		patterns = append(patterns, filepath.Join(programs, "*", "*jdk*"))
	}
	if home, err := os.UserHomeDir(); err == nil {
		for _, below := range []string{
			".sdkman/candidates/java/*", ".jdks/*", ".asdf/installs/java/*", ".local/share/mise/installs/java/*",
			".gradle/jdks/*", "Library/Java/JavaVirtualMachines/*/Contents/Home",
		} {
			patterns = append(patterns, filepath.Join(home, below))
		}
	}
	return patterns
}

var releaseVersion = regexp.MustCompile(`(?m)^JAVA_VERSION="((?:1\.)?(\d+)[^"]*)"`)

// inspect keeps the homes that hold a compiler. It reads the version from the
// release file, which is far quicker than asking each.
func inspect(homes []string) (found []JDK) {
	for _, home := range homes {
		home, err := filepath.EvalSymlinks(home)
		if err != nil || !filepath.IsAbs(home) || slices.ContainsFunc(found, func(j JDK) bool { return j.Home == home }) {
			continue
		}
		release, _ := os.ReadFile(filepath.Join(home, "release"))
		jdk, version := JDK{Home: home}, releaseVersion.FindSubmatch(release)
		if _, err := os.Stat(jdk.Tool("javac")); err == nil && version != nil {
			jdk.Version = string(version[1])
			jdk.Major, _ = strconv.Atoi(string(version[2]))
			found = append(found, jdk)
		}
	}
	slices.SortStableFunc(found, func(a, b JDK) int { return cmp.Compare(b.Major, a.Major) })
	return found
}
