package main

import (
	"bufio"
	"bytes"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// startSlurm runs a real cluster of one node until the test ends, and returns its clients' environment.
func startSlurm(t *testing.T) []string {
	testenv.Need(t, "sbatch")
	if os.Geteuid() != 0 && exec.Command("sudo", "-n", "true").Run() != nil {
		testenv.Lack(t, "root or sudo")
	}
	dir, err := os.MkdirTemp("", "slurm") // t.TempDir is too long a path for a socket
	must(t, err)
	must(t, os.Chmod(dir, 0o755))
	var log bytes.Buffer
	cmd := exec.Command(testenv.Path(".ci", "one-node-slurm"), dir, freePort(t), freePort(t))
	cmd.Stderr = &log
	lifeline, err := cmd.StdinPipe()
	must(t, err)
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	t.Cleanup(func() {
		lifeline.Close()
		if err := cmd.Wait(); err != nil {
			t.Errorf("the cluster: %v\n%s", err, &log)
		}
		must(t, os.RemoveAll(dir))
	})
	if line, _ := bufio.NewReader(stdout).ReadString('\n'); line != "ready\n" {
		t.Fatal("the cluster did not start")
	}
	return []string{"SLURM_CONF=" + filepath.Join(dir, "slurm.conf")}
}

func freePort(t *testing.T) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	defer listener.Close()
	return fmt.Sprint(listener.Addr().(*net.TCPAddr).Port)
}

func (c course) eventually(what string, holds func() bool) {
	c.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			c.Fatal("waited in vain until", what)
		}
	}
}

func TestOnARealSlurm(t *testing.T) {
	t.Parallel()
	env := startSlurm(t)
	queue := func(c course) string { return c.output(c.command("squeue", "--noheader", "--array", "--format=%i")) }

	t.Run("a task that is cancelled midway is run again", func(t *testing.T) {
		c := newCourse(t, 0.1)
		c.env = env
		// The results lie in the class, and every kind of flag must reach the tasks.
		out, flags := "class/it's 100%", []string{"--run", "c[0-6]|x,y", "--phase", "run", "--cold"}
		c.output(c.grading("local", append(flags, "--jobs", "8")...))
		run := c.grading(out, append(flags, "--on", "slurm", "--shards", "2", "--sbatch", "--time=5 --partition=all")...)
		run.Env = append(run.Env, "SQUEUE_STATES=SUSPENDED", "SQUEUE_PARTITION=other")
		await := c.start(run)
		await("submitted job")
		c.eventually("task 1 has graded somebody", func() bool {
			return gradedIn(jobArray{dir: filepath.Join(c.dir, out, "slurm")}.log(1)) > 0
		})
		job, _, _ := strings.Cut(queue(c), "_")
		c.output(c.command("scancel", job+"_1"))
		await("task 1 was lost")
		await("task 1 of 2 has finished")
		must(t, run.Wait())
		c.wantSameResults("local", out)
	})

	t.Run("a task that always fails ends the run with its log", func(t *testing.T) {
		c := newCourse(t, 0)
		c.env = env
		run := c.grading("out", "--on", "slurm", "--sbatch", "--export=ALL,PINSGRADE_SANDBOX=moat")
		out, _ := run.CombinedOutput()
		if run.ProcessState.ExitCode() != int(notGraded) || !strings.Contains(string(out), "task 1 failed 3 times") || !strings.Contains(string(out), "moat") {
			t.Errorf("%v\n%s", run.ProcessState, out)
		}
	})

	t.Run("an interrupt cancels the tasks", func(t *testing.T) {
		c := newCourse(t, 0)
		c.env = env
		run := c.grading("out", "--on", "slurm", "--shards", "3", "--sbatch", "--hold")
		run.Env = append(run.Env, "SCANCEL_STATE=RUNNING", "SBATCH_WAIT=1")
		await := c.start(run)
		await("submitted job")
		if waiting := strings.Fields(queue(c)); len(waiting) != 3 {
			t.Errorf("the queue has %q", waiting)
		}
		must(t, run.Process.Signal(os.Interrupt))
		await("interrupted")
		if _ = run.Wait(); run.ProcessState.ExitCode() != int(interrupted) {
			t.Error(run.ProcessState)
		}
		c.eventually("the queue is empty", func() bool { return queue(c) == "" })
	})
}
