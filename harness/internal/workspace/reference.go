package workspace

import (
	"context"
	"errors"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// WithReference gives work a judge of a language's reference, which takes so many
// calls at a time. That of a course's own language is a command, and is confined
// as a hand-in is: a course file may come from anybody.
func WithReference(ctx context.Context, lang toolchain.Language, settings suite.Judging, jobs int, work func(*judge.Judge) error) (err error) {
	own, isOwn := lang.(*suite.OwnLanguage)
	switch {
	case !isOwn:
		return work(judge.New(lang, settings, nil))
	case own.Reference == "":
		return fault.Ungraded("%v", own.Errorf("%s has no reference; give its command here, as in `reference: ./mine {file}`", own.Info().Title))
	}
	profile, err := submission.ReferenceProfile(own)
	if err != nil {
		return err
	}
	host := &submission.Host{}
	box, err := sandbox.New(ctx, sandbox.Options{Tools: append(findJDK(host), profile.Readable...)})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, box.Close()) }()
	scratch, err := submission.NewScratch(box)
	if err != nil {
		return err
	}
	defer scratch.Close() // closing the sandbox tries again, and tells
	project, err := scratch.Find(profile, nil)
	if err != nil {
		return err
	}
	compiler, err := project.Build(ctx, host, settings.Limits, jobs)
	if err != nil {
		return err
	}
	defer compiler.Close()
	return work(judge.New(lang, settings, compiler))
}
