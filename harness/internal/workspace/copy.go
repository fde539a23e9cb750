package workspace

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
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

// A Copy is one hand-in, unpacked in the sandbox. It is a judge.Compiler. If all
// its results are in the cache, it is never built.
type Copy struct {
	// Judgements holds what earlier runs have found. Prepare opens it.
	Judgements *cache.Journal[judge.Judgement]

	workspace *Workspace
	scratch   *submission.Scratch
	project   *submission.Project
	digest    [32]byte

	verdictOnly bool
	limits      suite.Limits
	jobs        int

	once     sync.Once
	compiler *submission.Compiler
	buildErr error
}

// Unpack copies a hand-in, and finds its project. The notes come with an error
// too, which they often explain.
func (w *Workspace) Unpack(handIn intake.HandIn) (c *Copy, notes []string, err error) {
	scratch, err := submission.NewScratch(w.sandbox)
	if err != nil {
		return nil, nil, err
	}
	c = &Copy{workspace: w, scratch: scratch, Judgements: cache.InMemory[judge.Judgement]()}
	contents, err := handIn.Unpack(scratch.HandIn(), w.private, func() bool { return scratch.HasProject(w.Profile, w.languages) })
	if err == nil {
		c.digest = contents.Digest
		c.project, err = scratch.Find(w.Profile, w.languages)
	}
	if err != nil {
		c.Close()
		return nil, contents.Notes, handIn.Reconsider(err, false)
	}
	return c, contents.Notes, nil
}

// Language is the one that the hand-in compiles.
func (c *Copy) Language() toolchain.Language { return c.project.Language }

// OwnTests reads the tests that came with the hand-in, and counts those that are too many.
func (c *Copy) OwnTests() ([]submission.OwnTest, int) { return c.project.OwnTests() }

// SameCall reports whether the hand-in does the very same for two phases.
func (c *Copy) SameCall(a, b toolchain.Phase) bool {
	calls := c.project.Recipe.Calls
	return len(calls[a]) > 0 && !strings.Contains(calls[a][0].Line, "{phase}") && reflect.DeepEqual(calls[a], calls[b])
}

// A buildRecord is what the cache knows of a build: its report, or why it failed.
type buildRecord struct {
	Report submission.BuildReport
	Fault  *fault.Fault `json:",omitempty"`
}

// Prepare readies the copy to take so many calls at a time, and returns the notes
// on its build. It fails if the build is of no use for the plan.
func (c *Copy) Prepare(ctx context.Context, plan *suite.Plan, jobs int) (notes []string, err error) {
	c.verdictOnly, c.limits, c.jobs = plan.VerdictOnly, plan.Limits, jobs
	w := c.workspace
	dependsOn := cache.KeyOf(string(c.digest[:]), string(w.ProfileKey), w.Confinement().Tier, w.host.Versions(c.project), fmt.Sprint(plan.Judging), plan.Declaration())
	c.Judgements = cache.OpenIn[judge.Judgement](w.cache, "judgements", string(dependsOn), fmt.Sprint(plan.VerdictOnly))

	built, err := c.recallBuild(ctx, dependsOn)
	if err != nil {
		return nil, err
	}
	if built.Fault != nil {
		return nil, built.Fault
	}
	if failure := built.Report.Failure(c.project.Recipe, plan.PhaseNames(), plan.VerdictOnly); failure != nil {
		return nil, failure
	}
	for _, remark := range built.Report.Remarks {
		if remark.Refused && plan.StrictBuild {
			return nil, fault.Theirs("the build failed, as the course's own would: %s", remark.Text)
		}
		notes = append(notes, remark.Text)
	}
	return notes, nil
}

// recallBuild builds the hand-in unless the cache knows what comes of that. Only
// what is the student's doing is remembered: the next run may mend the rest.
func (c *Copy) recallBuild(ctx context.Context, key cache.Key) (buildRecord, error) {
	journal := cache.OpenIn[buildRecord](c.workspace.cache, "build", string(key))
	defer journal.Close()
	built, known := journal.Get(key)
	if known {
		return built, nil
	}
	if err := c.build(ctx); err == nil {
		built.Report = c.compiler.Report
	} else if built.Fault, _ = errors.AsType[*fault.Fault](err); built.Fault == nil || built.Fault.Status != result.BuildFailed {
		return built, err
	}
	journal.Put(key, built)
	return built, nil
}

func (c *Copy) build(ctx context.Context) error {
	c.once.Do(func() { c.compiler, c.buildErr = c.project.Build(ctx, c.workspace.host, c.limits, c.jobs) })
	return c.buildErr
}

// Call implements judge.Compiler.
func (c *Copy) Call(ctx context.Context, request judge.Request) (judge.Reply, error) {
	if err := c.build(ctx); err != nil {
		return judge.Reply{}, err
	}
	reply, err := c.compiler.Call(ctx, request)
	// Where only verdicts are graded, a compiler need not print anything.
	if c.verdictOnly && reply.Kind == toolchain.Unreadable && !suite.Behavioural(request.Phase) && strings.TrimSpace(reply.Transcript.Stderr) == "" {
		reply.Outcome = toolchain.Outcome{Kind: toolchain.Accepted, Warned: reply.Warned}
	}
	return reply, err
}

// Close ends the hand-in's processes, and removes the copy.
func (c *Copy) Close() {
	if c.compiler != nil {
		c.compiler.Close()
	}
	c.Judgements.Close()
	_ = c.scratch.Close() // closing the sandbox tries again, and tells
}
