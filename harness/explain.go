package harness

import (
	"context"
	"errors"
	"io"

	"github.com/pinsgrade/pinsgrade/harness/internal/explaining"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// ExplainConfig says what to explain, and with which Submission. Without one,
// a case is put to the reference. Nothing is cached.
type ExplainConfig struct {
	Config
	// Subject is a case's name or, if no case has it, a program's file.
	Subject string
	// Input is that of a file's program. It is read only if the program reads any.
	Input io.Reader
}

// Explain runs one case, in each phase that has a case of that name, and keeps
// all that the hand-in wrote. A program's file is compared with the reference
// instead, up to the first phase that goes wrong. Errors are as for Grade.
func Explain(ctx context.Context, config ExplainConfig) (*result.Explanation, error) {
	if config.Class != "" {
		return nil, errors.New("name one submission to explain, not a class")
	}
	// A JVM of its own keeps what a call printed before it was stopped.
	config.Cache, config.Run, config.Jobs, config.Cold = "", "", 1, true
	plans, err := config.plans()
	if err != nil {
		return nil, err
	}
	question := explaining.Question{Subject: config.Subject, Input: config.Input, Phases: config.Phases}
	if config.gradesReference() {
		return question.Reference(ctx, plans)
	}
	class, err := config.openClass(ctx, plans)
	if err != nil {
		return nil, err
	}
	defer class.Workspace.Close()
	return question.HandIn(ctx, class)
}
