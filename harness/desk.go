package harness

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A desk is one hand-in, unpacked in the sandbox. As a judge.Compiler it builds
// the hand-in on the first call, so that one whose results are all remembered
// is never built.
type desk struct {
	room    *room
	scratch *submission.Scratch
	project *submission.Project
	digest  [32]byte

	limits  suite.Limits
	jobs    int
	journal *cache.Journal[record]

	built    sync.Once
	compiler *submission.Compiler
	buildErr error
}

// A record is what the cache holds: a test's judgement, or why the build failed.
type record struct {
	judge.Judgement
	Fault *fault.Fault            `json:",omitempty"`
	Build *submission.BuildReport `json:",omitempty"`
}

const buildKey cache.Key = "build"

// seat unpacks a hand-in. The notes on that come with an error too, which they often explain.
func (r *room) seat(handIn intake.HandIn) (d *desk, notes []string, err error) {
	scratch, err := submission.NewScratch(r.sandbox)
	if err != nil {
		return nil, nil, err
	}
	d = &desk{room: r, scratch: scratch, journal: cache.InMemory[record]()}
	contents, err := handIn.Unpack(scratch.HandIn(), r.private, func() bool { return scratch.HasProject(r.profile) })
	if err == nil {
		d.digest = contents.Digest
		d.project, err = scratch.Find(r.profile)
	}
	if err != nil {
		d.close()
		return nil, contents.Notes, err
	}
	return d, contents.Notes, nil
}

// prepare sets the limits, and recalls what earlier runs found under them.
func (d *desk) prepare(settings suite.Judging, jobs int) {
	d.limits, d.jobs = settings.Limits, jobs
	if r := d.room; r.Cache != "" {
		key := cache.KeyOf(string(r.identity), string(d.digest[:]), r.host.Versions(d.project), fmt.Sprint(settings))
		d.journal = cache.Open[record](r.Cache, key, r.warnOfCache)
	}
}

// checkBuild returns the notes on the build, and fails if that is of no use for the plan.
func (d *desk) checkBuild(ctx context.Context, plan *suite.Plan) (notes []string, err error) {
	known, found := d.journal.Get(buildKey)
	if !found {
		if known, err = d.recordBuild(ctx); err != nil {
			return nil, err
		}
	}
	if known.Fault != nil {
		return nil, known.Fault
	}
	var phases []toolchain.Phase
	for _, planned := range plan.Phases {
		phases = append(phases, planned.Phase)
	}
	if failure := known.Build.Failure(d.project.Recipe, phases, plan.VerdictOnly); failure != nil {
		return nil, failure
	}
	for _, remark := range known.Build.Remarks {
		if remark.Refused && plan.StrictBuild {
			return nil, fault.Theirs("the build failed, as the course's own would: %s", remark.Text)
		}
		notes = append(notes, remark.Text)
	}
	return notes, nil
}

// recordBuild remembers only what is the student's doing. The rest may be mended by the next run.
func (d *desk) recordBuild(ctx context.Context) (built record, err error) {
	if err = d.build(ctx); err == nil {
		built.Build = &d.compiler.Report
	} else if f, ok := errors.AsType[*fault.Fault](err); ok && f.Status == result.BuildFailed {
		built.Fault = f
	} else {
		return built, err
	}
	d.journal.Put(buildKey, built)
	return built, nil
}

func (d *desk) build(ctx context.Context) error {
	d.built.Do(func() { d.compiler, d.buildErr = d.project.Build(ctx, d.room.host, d.limits, d.jobs) })
	return d.buildErr
}

// Call implements judge.Compiler.
func (d *desk) Call(ctx context.Context, request judge.Request) (judge.Reply, error) {
	if err := d.build(ctx); err != nil {
		return judge.Reply{}, err
	}
	return d.compiler.Call(ctx, request)
}

func (d *desk) close() {
	if d.compiler != nil {
		d.compiler.Close()
	}
	d.journal.Close()
	_ = d.scratch.Close() // closing the sandbox tries again, and tells
}
