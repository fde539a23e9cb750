package slurm

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"
)

// A second cluster needs Slurm's database, so scripts stand in for the commands.
func TestTasksAreWatchedAndCancelledOnTheClusterThatTookThem(t *testing.T) {
	bin := t.TempDir()
	for name, script := range map[string]string{
		"sbatch":  `echo 'Welcome'; echo '42;far'`,
		"squeue":  `[ "$1" != --clusters=far ] || printf 'CLUSTER: far\n42_1\n'`,
		"scancel": `echo "$@" > "$0.called"`,
	} {
		if err := os.WriteFile(filepath.Join(bin, name), []byte("#!/bin/sh\n"+script), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", bin)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	array := Array{Name: "test", Tasks: 1, Tell: func(string) {}, Tick: interrupt, Finished: func(int) bool {
		t.Error("the task was not found in the queue")
		return true
	}}
	err := array.Run(ctx)
	if called, _ := os.ReadFile(filepath.Join(bin, "scancel.called")); !errors.Is(err, context.Canceled) || string(called) != "--clusters=far --quiet 42_1\n" {
		t.Errorf("got %v, and scancel %q", err, called)
	}
}
