package harness_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
)

// Check holds them to the standard of written cases, and they survive a file
// with all their odd characters and line ends.
func TestGeneratedProgramsMakeSoundSuites(t *testing.T) {
	t.Parallel()
	var language pins24.Language
	files := intaketest.Files{}
	for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Frames, toolchain.Code, toolchain.Run} {
		written := suite.Heading(language, phase)
		for index := range 32 {
			sample, err := language.Generate(toolchain.Draw{Phase: phase, Seed: 11, Index: index})
			if err != nil {
				t.Fatal(err)
			}
			written += suite.CaseOf(fmt.Sprint("case-", index), phase, sample).YAML("")
		}
		files[string(phase)+".yaml"] = written
	}
	if _, err := harness.Check(t.Context(), []string{files.Write(t)}); err != nil {
		t.Error(err)
	}
}

func TestAnInterruptedSearchKeepsItsFindings(t *testing.T) {
	t.Parallel()
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	config := harness.FuzzConfig{Count: 50, Save: t.TempDir()}
	config.Submission, config.Phases = shellCompiler(t, "echo 'EXIT CODE: 12345'").Write(t), []string{"run"}
	config.Progress = func(harness.Progress) { interrupt() }
	got, err := harness.Fuzz(ctx, config)
	if !errors.Is(err, context.Canceled) || got == nil {
		t.Fatalf("got %v, %v", got, err)
	}
	if got.HandIns[0].Programs != 1 || len(got.Saved) != 1 || len(got.Findings) != 1 || got.Findings[0].Example.Source != "fun main() = 0\n" {
		t.Errorf("got %+v", got)
	}
}
