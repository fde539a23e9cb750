package autograder

import (
	"archive/zip"
	"cmp"
	"context"
	"debug/buildinfo"
	"debug/elf"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
)

var (
	//go:embed setup.sh
	setupScript []byte
	//go:embed run_autograder
	runScript []byte
)

// A Bundle is all that goes into the zip.
type Bundle struct {
	Assignment
	Binary   string   // pinsgrade for Linux on x86-64
	Include  []string // files and folders that the suites refer to, outside their own folders
	Packages []string // for apt to install
}

var packageName = regexp.MustCompile(`^[a-z0-9][a-z0-9+.-]+$`)

// A Summary tells the instructor what a zip will do.
type Summary struct {
	Packages  []string // that its setup.sh installs
	FullMarks float64
	Subset    string // as result.Results has it
}

// Write builds the zip, having checked that the suites and the profile load
// from it.
func (b Bundle) Write(ctx context.Context, path string) (*Summary, error) {
	if err := b.validate(); err != nil {
		return nil, err
	}
	profile, err := readProfile(b.Profile)
	if err != nil {
		return nil, err
	}
	stage, err := os.MkdirTemp("", "autograder-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(stage)

	reference, err := b.rehearse(ctx, "")
	if err != nil {
		return nil, err
	}
	course := filepath.Join(stage, courseFolder)
	if err := b.gather(course, profile, path); err != nil {
		return nil, err
	}
	if len(b.Suites) > 0 || b.Profile != "" {
		if _, err := b.rehearse(ctx, course); err != nil {
			return nil, fmt.Errorf("the zip would lack a file; add it with --include: %w", err)
		}
	}
	summary := &Summary{packagesFor(profile, reference, b.Packages), cmp.Or(b.Points, reference.Submissions[0].Max), reference.Subset()}
	if err := b.addOwnFiles(stage, summary.Packages); err != nil {
		return nil, err
	}
	return summary, atomicfile.Write(path, func(w io.Writer) error {
		archive := zip.NewWriter(w)
		return errors.Join(archive.AddFS(os.DirFS(stage)), archive.Close())
	})
}

func (b Bundle) validate() error {
	if b.Timeout < time.Second {
		return errors.New("--timeout is Gradescope's own, such as 10m")
	}
	for _, name := range b.Packages {
		if !packageName.MatchString(name) {
			return fmt.Errorf("%q is not the name of an Ubuntu package", name)
		}
	}
	if _, err := os.Stat(b.Binary); err != nil {
		return err
	}
	if !isLinuxPinsgrade(b.Binary) {
		return fmt.Errorf("%s is not pinsgrade for Linux on x86-64; build that with `CGO_ENABLED=0 GOOS=linux GOARCH=amd64 go build ./cmd/pinsgrade`, and name it with --binary", b.Binary)
	}
	return nil
}

func isLinuxPinsgrade(path string) bool {
	program, err := elf.Open(path)
	if err != nil {
		return false
	}
	defer program.Close()
	info, err := buildinfo.ReadFile(path)
	return err == nil && strings.Contains(info.Path, "/cmd/pinsgrade") && program.Machine == elf.EM_X86_64 && program.OSABI == elf.ELFOSABI_NONE
}

// rehearse loads the assignment's files from below dir, and returns the
// reference's results in each language that it has cases in.
func (a Assignment) rehearse(ctx context.Context, dir string) (*result.Results, error) {
	config := a.config()
	config.Profile, config.Suites = "", nil
	for _, suite := range a.Suites {
		config.Suites = append(config.Suites, filepath.Join(dir, suite))
	}
	reference, err := harness.Grade(ctx, config)
	if err != nil || a.Profile == "" {
		return reference, err
	}
	// An empty hand-in has the profile read, and none of its commands run.
	if config.Submission, err = os.MkdirTemp("", "empty-"); err != nil {
		return nil, err
	}
	defer os.Remove(config.Submission)
	config.Profile = filepath.Join(dir, a.Profile)
	_, err = harness.Grade(ctx, config)
	return reference, err
}

func (b Bundle) addOwnFiles(stage string, packages []string) error {
	assignment, err := json.MarshalIndent(b.Assignment, "", " ")
	if err != nil {
		return err
	}
	binary, err := os.ReadFile(b.Binary)
	if err != nil {
		return err
	}
	unfinished := ungraded("the autograder ended before it had a result, perhaps for want of memory. Hand in again, and if that does not help, tell the course's staff")
	return errors.Join(
		os.WriteFile(filepath.Join(stage, "setup.sh"), setupScript, 0o755),
		os.WriteFile(filepath.Join(stage, "run_autograder"), runScript, 0o755),
		os.WriteFile(filepath.Join(stage, "pinsgrade"), binary, 0o755),
		os.WriteFile(filepath.Join(stage, assignmentFile), assignment, 0o644),
		os.WriteFile(filepath.Join(stage, "packages.txt"), []byte(strings.Join(append(packages, ""), "\n")), 0o644),
		b.report(unfinished, filepath.Join(stage, placeholderFile)))
}
