package harness

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
)

// A room is what all the hand-ins of a run share.
type room struct {
	Config
	batch   *intake.Batch
	profile *submission.Profile // nil if the instructor gave none
	host    *submission.Host
	sandbox *sandbox.Sandbox

	private    []string // absolute paths that stay out of a hand-in's copy and sight
	profileKey cache.Key
	identity   cache.Key // of all that every result of this run depends on

	cacheWarning sync.Once
}

func openRoom(ctx context.Context, config Config) (*room, error) {
	r := &room{Config: config, host: &submission.Host{Cold: config.Cold}}
	if err := r.admit(); err != nil {
		return nil, err
	}
	r.prepareCache()
	withheld, spared := submission.Withheld(r.profile)
	if len(spared) > 0 && r.Class != "" {
		r.warn(fmt.Sprintf("the profile names %s, so hand-ins can call the reference too", spared[0]))
	}
	options := sandbox.Options{Tier: sandbox.Tier(r.Sandbox), Cache: r.Cache, Withheld: withheld, Secrets: append(absolute([]string{r.Submission, r.Class}), r.private...)}
	if jdks := jvm.Find(); len(jdks) > 0 {
		r.host.JDK, options.Tools = &jdks[0], []string{jdks[0].Home}
	}
	if r.profile != nil {
		options.Tools = append(options.Tools, r.profile.Readable...)
	}
	if err := r.openSandbox(ctx, options); err != nil {
		return nil, errors.Join(err, r.batch.Close())
	}
	r.identity = cache.KeyOf(string(r.identity), string(r.profileKey), r.sandbox.Report().Tier)
	return r, nil
}

// admit reads the profile, and finds the hand-ins.
func (r *room) admit() (err error) {
	if r.Profile != "" {
		if r.profile, err = submission.LoadProfile(r.Profile); err != nil {
			return err
		}
	}
	profile, err := json.Marshal(r.profile)
	if err != nil {
		return err
	}
	r.profileKey = cache.KeyOf(string(profile))
	r.private = absolute(slices.Concat(r.Suites, r.Private, []string{r.Cache}))
	open, path := intake.One, r.Submission
	if r.Class != "" {
		open, path = intake.Class, r.Class
	}
	r.batch, err = open(path, intake.Options{Charset: r.ZipCharset, Exclude: r.private})
	return err
}

func (r *room) openSandbox(ctx context.Context, options sandbox.Options) (err error) {
	if r.sandbox, err = sandbox.New(ctx, options); err != nil || options.Tier != "" {
		return err
	}
	switch {
	case r.sandbox.Report().Tier != string(sandbox.None):
	case r.Class != "":
		return errors.Join(errors.New("this machine cannot confine students' programs (see 'pinsgrade doctor'); to run a class's all the same, pass --no-sandbox"), r.sandbox.Close())
	default:
		r.warn("this machine cannot confine the hand-in, so it runs with all your rights")
	}
	return nil
}

// prepareCache identifies this very program, since another build may judge
// otherwise. A cache that does not work is no reason not to grade.
func (r *room) prepareCache() {
	if r.Cache == "" {
		return
	}
	hash := sha256.New()
	program, err := os.Executable()
	if err == nil {
		err = errors.Join(hashFile(hash, program), cache.Prepare(r.Cache))
	}
	if err != nil {
		r.Cache = ""
		r.warnOfCache(err)
	}
	r.identity = cache.Key(hash.Sum(nil))
}

func hashFile(hash io.Writer, path string) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	_, err = io.Copy(hash, f)
	return err
}

func (r *room) warnOfCache(err error) {
	r.cacheWarning.Do(func() { r.warn(fmt.Sprintf("results are not being cached: %v", err)) })
}

func (r *room) warn(message string) {
	if r.Warn != nil {
		r.Warn(message)
	}
}

func (r *room) close() {
	if err := errors.Join(r.sandbox.Close(), r.batch.Close()); err != nil {
		r.warn(fmt.Sprintf("could not clean up: %v", err))
	}
}

func absolute(paths []string) (all []string) {
	for _, path := range paths {
		if full, err := filepath.Abs(path); err == nil && path != "" {
			all = append(all, full)
		}
	}
	return all
}
