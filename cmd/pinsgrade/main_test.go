package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"pinsgrade": main}) }

// pathWithPins has pins a second time, as own-cc: hand-ins may not call it by its name.
func pathWithPins(t *testing.T) string {
	bin := filepath.Join(t.TempDir(), "bin")
	if out, err := exec.Command("go", "build", "-o", bin+string(filepath.Separator), "../pins").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	suffix := map[bool]string{true: ".exe"}[runtime.GOOS == "windows"]
	if err := os.Link(filepath.Join(bin, "pins"+suffix), filepath.Join(bin, "own-cc"+suffix)); err != nil {
		t.Fatal(err)
	}
	return bin + string(filepath.ListSeparator) + os.Getenv("PATH")
}

// The scripts make hand-ins out of own-cc and a little shell.
func TestScripts(t *testing.T) {
	testenv.Need(t, "sh")
	path := pathWithPins(t)
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", path)
			env.Setenv("HOME", filepath.Join(env.WorkDir, ".home"))
			env.Setenv("REPO", testenv.Path())
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status},
	})
}

// status runs a program and checks its exit status: status N PROGRAM ARGS...
func status(ts *testscript.TestScript, _ bool, args []string) {
	got, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}
