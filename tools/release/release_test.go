package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

const version = "v0.99.0"

func run(t *testing.T, dir string, env []string, words ...string) string {
	t.Helper()
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%q: %v\n%s", words, err, out)
	}
	return string(out)
}

// tagged is a repository of one tagged commit, with the files as they are here.
func tagged(t *testing.T) string {
	testenv.Need(t, "git")
	dir := t.TempDir()
	for _, words := range [][]string{
		{"init"}, {"--work-tree", testenv.Path(), "add", "--all"}, {"commit", "--message", "Release"}, {"tag", version}, {"reset", "--hard"},
	} {
		run(t, dir, []string{"GIT_CONFIG_GLOBAL=" + os.DevNull}, append([]string{"git", "-c", "user.name=test", "-c", "user.email=test@example.com"}, words...)...)
	}
	return dir
}

func TestBothWaysOfInstallingWorkFromAnEmptyFolder(t *testing.T) {
	testenv.Need(t, "javac")
	repository := tagged(t)

	t.Run("go install", func(t *testing.T) {
		bin := t.TempDir()
		modules := strings.TrimSpace(run(t, repository, nil, "go", "env", "GOMODCACHE"))
		run(t, repository, nil, "go", "mod", "download")
		run(t, t.TempDir(), []string{
			"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" + repository + ".insteadOf", "GIT_CONFIG_VALUE_0=https://github.com/pinsgrade/pinsgrade",
			"GIT_ALLOW_PROTOCOL=file", "GOPRIVATE=github.com/pinsgrade", "GONOPROXY=github.com/pinsgrade", "GOSUMDB=off", "GOPROXY=file://" + filepath.ToSlash(modules) + "/cache/download",
			"GOMODCACHE=" + t.TempDir(), "GOBIN=" + bin, "CGO_ENABLED=0",
		}, "go", "install", "-modcacherw", "-trimpath", "github.com/pinsgrade/pinsgrade/cmd/...@latest")
		use(t, bin, filepath.Join(repository, "examples"))
	})

	t.Run("archive", func(t *testing.T) {
		dist := t.TempDir()
		if err := release(repository, dist, []string{runtime.GOOS + "/" + runtime.GOARCH}); err != nil {
			t.Fatal(err)
		}
		name := "pinsgrade_" + version + "_" + runtime.GOOS + "_" + runtime.GOARCH
		run(t, dist, nil, testenv.Need(t, "sha256sum"), "--check", "--strict", "SHA256SUMS")
		run(t, dist, nil, testenv.Need(t, "tar"), "-xzf", name+".tar.gz")
		use(t, filepath.Join(dist, name), filepath.Join(dist, name, "examples"))
	})
}

// use calls on all that is embedded: suites, templates and the JVM's runner.
func use(t *testing.T, bin, examples string) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "x.pins24"), []byte("fun putint(n) fun main() = putint(6 * 7), 0"), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		want  string
		words []string
	}{
		{version, []string{"pins", "--version"}},
		{version, []string{"pinsgrade", "--version"}},
		{"Example", []string{"pins", "--help"}},
		{"Example", []string{"pinsgrade", "--help"}},
		{"complete ", []string{"pins", "completion", "bash"}},
		{"compdef", []string{"pinsgrade", "completion", "zsh"}},
		{"merge", []string{"pinsgrade", "--generate-shell-completion"}},
		{"42", []string{"pins", "run", "x.pins24"}},
		{"course.yaml", []string{"pinsgrade", "init", "course"}},
		{"Score 100 / 100", []string{"pinsgrade", "course", "--submission", filepath.Join(examples, "java-course"), "--checkpoint", "lex", "--report", "html", "--no-cache"}},
	} {
		if got := run(t, dir, nil, append([]string{filepath.Join(bin, c.words[0])}, c.words[1:]...)...); !strings.Contains(got, c.want) {
			t.Errorf("%q does not print %q:\n%s", c.words, c.want, got)
		}
	}
}

func TestWindowsGetsAZip(t *testing.T) {
	name, data, err := pack("p", "windows", []file{{"pins.exe", 0o755, []byte("MZ")}})
	if err != nil || name != "p.zip" {
		t.Fatal(name, err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := fs.ReadFile(archive, "p/pins.exe"); string(got) != "MZ" {
		t.Errorf("got %q, %v", got, err)
	}
}
