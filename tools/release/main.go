// Release builds the archives of a release, and their checksums, from the
// checkout in which it runs. The version is that of the commit's tag.
//
//	go run ./tools/release [-out DIR] [OS/ARCH...]
package main

import (
	"bytes"
	"crypto/sha256"
	"debug/buildinfo"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

var everyPlatform = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

// manual is what an archive holds besides the programs.
var manual = []string{"README.md", "CONTRIBUTING.md", "LICENSE", "docs", "examples", "schemas"}

func main() {
	out := flag.String("out", "dist", "the folder for the archives")
	flag.Parse()
	platforms := flag.Args()
	if len(platforms) == 0 {
		platforms = everyPlatform
	}
	if err := release(".", *out, platforms); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(checkout, out string, platforms []string) error {
	common, err := tracked(checkout, manual)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var checksums bytes.Buffer
	for _, platform := range platforms {
		system, processor, _ := strings.Cut(platform, "/")
		programs, version, err := build(checkout, system, processor)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		name, data, err := pack(fmt.Sprintf("pinsgrade_%s_%s_%s", version, system, processor), system, append(programs, common...))
		if err == nil {
			err = os.WriteFile(filepath.Join(out, name), data, 0o644)
		}
		if err != nil {
			return err
		}
		fmt.Println(filepath.Join(out, name))
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(data), name)
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), checksums.Bytes(), 0o644)
}

// tracked asks git, so that nothing left by trying an example gets shipped.
func tracked(checkout string, paths []string) (files []file, err error) {
	list, err := exec.Command("git", append([]string{"-C", checkout, "ls-files", "-z", "--"}, paths...)...).Output()
	if err != nil {
		return nil, fmt.Errorf("git ls-files: %w", err)
	}
	for name := range strings.SplitSeq(strings.TrimSuffix(string(list), "\x00"), "\x00") {
		f, err := read(checkout, name)
		if err != nil {
			return nil, err
		}
		files = append(files, f)
	}
	return files, nil
}

func build(checkout, system, processor string) (programs []file, version string, err error) {
	dir, err := os.MkdirTemp("", "release")
	if err != nil {
		return nil, "", err
	}
	defer os.RemoveAll(dir)
	cmd := exec.Command("go", "build", "-C", checkout, "-trimpath", "-buildvcs=true", "-ldflags=-s -w", "-o", dir, "./cmd/pins", "./cmd/pinsgrade")
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	if out, err := cmd.CombinedOutput(); err != nil {
		return nil, "", fmt.Errorf("%w\n%s", err, out)
	}
	for _, name := range []string{"pins", "pinsgrade"} {
		if system == "windows" {
			name += ".exe"
		}
		program, err := read(dir, name)
		if err != nil {
			return nil, "", err
		}
		programs = append(programs, program)
	}
	info, err := buildinfo.Read(bytes.NewReader(programs[0].data))
	if err != nil {
		return nil, "", err
	}
	return programs, strings.Trim(info.Main.Version, "()"), nil
}
