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
	"strings"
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

	private  []string  // absolute paths that stay out of a hand-in's copy and sight
	identity cache.Key // of all that every result of this run depends on

	cacheWarning sync.Once
}

func openRoom(ctx context.Context, config Config) (r *room, err error) {
	r = &room{Config: config, host: &submission.Host{Cold: config.Cold}}
	options := sandbox.Options{Tier: sandbox.Tier(config.Sandbox)}
	if jdks := jvm.Find(); len(jdks) > 0 {
		r.host.JDK, options.Tools = &jdks[0], []string{jdks[0].Home}
	}
	if config.Profile != "" {
		if r.profile, err = submission.LoadProfile(config.Profile); err != nil {
			return nil, err
		}
		options.Tools = append(options.Tools, r.profile.Readable...)
	}
	r.prepareCache()
	r.private = absolute(slices.Concat(config.Suites, config.Private, []string{r.Cache}))
	options.Secrets = append(absolute([]string{config.Submission, config.Class}), r.private...)

	open, path := intake.One, config.Submission
	if config.Class != "" {
		open, path = intake.Class, config.Class
	}
	if r.batch, err = open(path, intake.Options{Charset: config.ZipCharset, Exclude: r.private}); err != nil {
		return nil, err
	}
	if err := r.openSandbox(ctx, options); err != nil {
		return nil, errors.Join(err, r.batch.Close())
	}
	profile, err := json.Marshal(r.profile)
	r.identity = cache.KeyOf(string(r.identity), string(profile), r.sandbox.Report().Tier)
	return r, err
}

func (r *room) openSandbox(ctx context.Context, options sandbox.Options) (err error) {
	if r.sandbox, err = sandbox.New(ctx, options); err != nil || options.Tier != "" {
		return err
	}
	report := r.sandbox.Report()
	switch confined := report.Tier != string(sandbox.None); {
	case !confined && r.Class != "":
		return errors.Join(errors.New("this machine cannot confine students' programs (see 'pinsgrade doctor'); to run a class's all the same, pass --no-sandbox"), r.sandbox.Close())
	case !confined:
		r.warn("this machine cannot confine the hand-in, so it runs with all your rights")
	case len(report.Lacking) > 0 && r.Class != "":
		r.warn("the sandbox does not enforce: " + strings.Join(report.Lacking, "; "))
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
