// Package workspace holds what the hand-ins of a run share: their list, the
// instructor's profile, the sandbox and the cache. It gives each hand-in a private
// Copy, which can be built and called.
package workspace

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// Input says where the hand-ins are.
type Input struct {
	Path       string
	Class      bool // the Path holds many hand-ins, not one
	Clones     bool // the hand-ins are git repositories
	ZipCharset string
	Profile    string   // the instructor's, or ""
	Private    []string // files and folders that stay out of a hand-in's copy and sight
	Languages  suite.Languages
}

// Options say how hand-ins are run.
type Options struct {
	Tier  sandbox.Tier // "" takes the best that works
	Cold  bool         // start a JVM for every call
	Cache string       // a folder in which results are remembered, or ""
	Warn  func(string) // must not be nil
}

// A Workspace is safe for concurrent use.
type Workspace struct {
	*intake.Batch
	IsClass    bool
	Profile    *submission.Profile // nil if the instructor gave none
	ProfileKey cache.Key

	private   []string // as absolute paths
	languages suite.Languages
	host      *submission.Host
	sandbox   *sandbox.Sandbox
	cache     *cache.Folder
	warn      func(string)
}

// List finds the hand-ins and checks the profile, but runs nothing.
func List(input Input) ([]intake.HandIn, error) {
	w, err := Read(input)
	if err != nil {
		return nil, err
	}
	return w.HandIns, w.Batch.Close()
}

// Open finds the hand-ins, and starts a sandbox for them.
func Open(ctx context.Context, input Input, options Options) (*Workspace, error) {
	w, err := Read(input)
	if err != nil {
		return nil, err
	}
	w.host, w.warn = &submission.Host{Cold: options.Cold}, options.Warn
	w.cache = cache.OpenFolder(options.Cache, func(err error) { w.warn(fmt.Sprintf("results are not being cached: %v", err)) })
	if err := w.openSandbox(ctx, w.sandboxOptions(input.Path, options.Tier)); err != nil {
		return nil, errors.Join(err, w.Batch.Close())
	}
	return w, nil
}

// Read finds the hand-ins, for a caller that runs none. That one must close the Batch.
func Read(input Input) (w *Workspace, err error) {
	w = &Workspace{IsClass: input.Class, private: absolute(input.Private...), languages: input.Languages}
	if w.Profile, err = input.profile(); err != nil {
		return nil, err
	}
	profile, err := json.Marshal(w.Profile)
	if err != nil {
		return nil, err
	}
	w.ProfileKey = cache.KeyOf(string(profile))
	open := intake.One
	if input.Class {
		open = intake.Class
	}
	w.Batch, err = open(input.Path, intake.Options{Charset: input.ZipCharset, Exclude: w.private, Clones: input.Clones})
	return w, err
}

// profile returns the instructor's, or nil. The course of an own language may have
// one in its folder, whose second step is too easily forgotten to be left to a flag.
func (input Input) profile() (p *submission.Profile, err error) {
	if input.Profile != "" {
		p, err = submission.LoadProfile(input.Profile, input.Languages)
	}
	for _, lang := range input.Languages {
		own, isOwn := lang.(*suite.OwnLanguage)
		switch {
		case err != nil || !isOwn || own.Profile() == "":
		case input.Profile != "":
			err = p.Inherit(own.Profile(), input.Languages)
		case p != nil:
			err = fmt.Errorf("%s and %s are both profiles; grade one course at a time", p.File, own.Profile())
		default:
			p, err = submission.LoadProfile(own.Profile(), input.Languages)
		}
	}
	return p, err
}

func (w *Workspace) sandboxOptions(handIns string, tier sandbox.Tier) sandbox.Options {
	withheld, spared := submission.Withheld(w.Profile)
	if len(spared) > 0 && w.IsClass {
		w.warn(fmt.Sprintf("the profile names %s, so hand-ins can call the reference too", spared[0]))
	}
	options := sandbox.Options{Tier: tier, Cache: w.cache.Dir, Withheld: withheld, Secrets: append(absolute(handIns), w.private...)}
	options.Tools = findJDK(w.host)
	if w.Profile != nil {
		options.Tools = append(options.Tools, w.Profile.Readable...)
	}
	for _, path := range options.Unreadable() {
		w.warn(fmt.Sprintf("%s stays unreadable, since it lies among the suites, results or hand-ins; move it elsewhere", path))
	}
	return options
}

// findJDK gives the host the best JDK, if there is one, and returns the folders that it needs.
func findJDK(host *submission.Host) []string {
	jdks := jvm.Find()
	if len(jdks) == 0 {
		return nil
	}
	host.JDK = &jdks[0]
	return []string{host.JDK.Home}
}

func (w *Workspace) openSandbox(ctx context.Context, options sandbox.Options) (err error) {
	if w.sandbox, err = sandbox.New(ctx, options); err != nil || options.Tier != "" {
		return err
	}
	switch {
	case w.Confinement().Tier != string(sandbox.None):
	case w.IsClass:
		return errors.Join(errors.New("this machine cannot confine students' programs (see 'pinsgrade doctor'); to run a class's all the same, pass --no-sandbox"), w.sandbox.Close())
	default:
		w.warn("this machine cannot confine the hand-in, so it runs with all your rights")
	}
	return nil
}

// Confinement tells what the sandbox enforces.
func (w *Workspace) Confinement() result.Sandbox { return w.sandbox.Report() }

// Close removes all that the run has unpacked.
func (w *Workspace) Close() {
	if err := errors.Join(w.sandbox.Close(), w.Batch.Close()); err != nil {
		w.warn(fmt.Sprintf("could not clean up: %v", err))
	}
}

func absolute(paths ...string) (all []string) {
	for _, path := range paths {
		if full, err := filepath.Abs(path); err == nil && path != "" {
			all = append(all, full)
		}
	}
	return all
}
