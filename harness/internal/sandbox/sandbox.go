// Package sandbox runs students' programs, confined and within limits.
//
// A Sandbox holds one Container for each hand-in. A Command goes into a container and an
// Exit comes out. Whatever the command does is told in the Exit; an error is
// never its fault. When a command has ended, so have all that it started.
//
// On Linux each running command has a supervisor: this same program, started
// again and taken over by this package's init. docs/sandbox.md has the rest.
package sandbox

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A Tier is a way to confine commands.
type Tier string

// The tiers, best first.
const (
	Namespaces Tier = "namespaces"
	Landlock   Tier = "landlock"
	None       Tier = "none"
)

// Options say how to confine commands, and what they may read.
type Options struct {
	Tier    Tier     // "" takes the best that works
	Secrets []string // files and folders that stay unreadable even inside a readable one
	Tools   []string // further folders to read and run; the bin of each goes first on the PATH
	// Withheld lists programs that commands must not call. Where nothing is
	// confined, only their names on the PATH are blocked.
	Withheld []string
	Cache    string // a folder in which to keep Go's compiled library between runs, or ""
}

// Unreadable lists the Tools that lie in one of the Secrets, and so stay hidden.
func (o Options) Unreadable() []string {
	return slices.DeleteFunc(slices.Clone(o.Tools), func(tool string) bool {
		return o.Tier == None || !slices.ContainsFunc(o.Secrets, func(secret string) bool { return within(resolve(tool), resolve(secret)) })
	})
}

// A Sandbox makes containers. It is safe for concurrent use.
type Sandbox struct {
	tier     Tier
	landlock int // the kernel's ABI
	view     view
	scratch  *scratch
	goCache  goCache

	mu         sync.Mutex
	containers map[*Container]struct{}
}

// New finds a tier that works by running a command in it. A named tier that
// does not work is an error.
func New(ctx context.Context, options Options) (*Sandbox, error) {
	tiers := []Tier{Namespaces, Landlock, None}
	if slices.Contains(tiers, options.Tier) {
		tiers = []Tier{options.Tier}
	} else if options.Tier != "" {
		return nil, fmt.Errorf("there is no sandbox %q: choose %s, %s or %s", options.Tier, Namespaces, Landlock, None)
	}
	scratch, err := newScratch()
	if err != nil {
		return nil, fmt.Errorf("making a scratch folder: %w", err)
	}
	s := &Sandbox{landlock: landlockVersion(), view: newView(options, scratch.dir), scratch: scratch, containers: map[*Container]struct{}{}}
	if s.goCache.dir, err = makeGoCache(options.Cache, scratch.dir); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	s.view.Readable = append(s.view.Readable, s.goCache.dir)
	if err := s.view.blockNames(options.Withheld, filepath.Join(scratch.dir, "withheld")); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	for _, s.tier = range tiers {
		if err = s.probe(ctx); err == nil {
			return s, nil
		}
	}
	return nil, errors.Join(fmt.Errorf("the %s sandbox does not work here: %w", s.tier, err), s.Close())
}

func (s *Sandbox) probe(ctx context.Context) error {
	if s.tier == None {
		return ctx.Err()
	}
	container, err := s.NewContainer()
	if err != nil {
		return err
	}
	exit, err := container.Run(ctx, Command{Args: []string{"/bin/sh", "-c", ": >probe && command -p chmod +x probe"}, Limits: Limits{Wall: time.Minute}})
	if err == nil && exit.Status != 0 {
		err = fmt.Errorf("a shell ended with status %d: %s", exit.Status, strings.TrimSpace(exit.Stderr))
	}
	return errors.Join(err, container.Close())
}

// Report tells what is enforced here and what is not.
func (s *Sandbox) Report() result.Sandbox {
	report := result.Sandbox{Tier: string(s.tier)}
	confined := s.tier != None
	for _, promise := range []struct {
		kept              bool
		enforced, lacking string
	}{
		{confined, "reads only system and toolchain files", "can read all that the grader can"},
		{confined, "writes only in its scratch folder", "can write wherever the grader can"},
		{confined, "no network", "can use the network"},
		{confined, "cannot signal or trace other processes", "can signal other processes"},
		{confined, "no privileges", "has the grader's privileges"},
		{s.tier == Namespaces, "other processes and files are invisible", "can see others' command lines, and whether a file exists"},
		{s.tier == Namespaces, "a private /tmp", "no private /tmp"},
		{supervised, "no process is left behind", "detached processes can stay behind"},
		{true, "wall time and output limits", ""},
		{supervised, "CPU time limit", "CPU time is checked only when a command ends"},
		{supervised, "memory and process limits, checked every " + tick.String(), "no memory or process limit"},
		{s.scratch.metered, "disk limit for each command", "no limit on the total written to disk"},
	} {
		if promise.kept {
			report.Enforced = append(report.Enforced, promise.enforced)
		} else {
			report.Lacking = append(report.Lacking, promise.lacking)
		}
	}
	return report
}

// Close closes the containers that are still open and removes the scratch folder.
func (s *Sandbox) Close() (err error) {
	s.mu.Lock()
	containers := s.containers
	s.containers = nil
	s.mu.Unlock()
	for container := range containers {
		err = errors.Join(err, container.Close())
	}
	return errors.Join(err, s.scratch.remove())
}
