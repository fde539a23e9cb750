package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/slurm"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const (
	clusterFlags = "Many machines:"
	// handInsPerShard makes a task of a few minutes: long beside a queue's delays, and cheap to lose.
	handInsPerShard = 25
	// mostShards is what Slurm's default MaxArraySize allows.
	mostShards = 1000
)

// cluster holds the flags that spread a class over machines.
type cluster struct {
	shard, on, sbatch string
	shards            int
}

func (c *cluster) flags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "shard", Usage: "grade only part `I/N` of the class, for 'pinsgrade merge'", Destination: &c.shard, Category: clusterFlags, Local: true},
		&cli.StringFlag{Name: "on", Usage: "grade the class on a `CLUSTER`: slurm", Destination: &c.on, Category: clusterFlags, Local: true},
		&cli.IntFlag{Name: "shards", Usage: "in `N` tasks", DefaultText: fmt.Sprintf("one for each %d hand-ins", handInsPerShard), Destination: &c.shards, Category: clusterFlags, Local: true},
		&cli.StringFlag{Name: "sbatch", Usage: "pass `OPTIONS` to sbatch, such as '--partition=short --time=30'", Destination: &c.sbatch, Category: clusterFlags, Local: true},
	}
}

func (c *cluster) read(cmd *cli.Command, config *harness.Config) (err error) {
	switch {
	case cmd.IsSet("on") && c.on != "slurm":
		return fmt.Errorf("--on takes slurm, not %q; elsewhere, use --shard and 'pinsgrade merge'", c.on)
	case c.on == "" && (cmd.IsSet("shards") || cmd.IsSet("sbatch")):
		return errors.New("--shards and --sbatch go with --on slurm; to grade one part here, use --shard I/N")
	case c.on != "" && (config.Class == "" || cmd.IsSet("shard")):
		return errors.New("--on slurm grades a whole --class, and chooses the shards itself")
	case cmd.IsSet("shards") && c.shards < 1:
		return errors.New("--shards must be at least 1")
	case cmd.IsSet("shard"):
		config.Shard, err = harness.ParseShard(c.shard)
	}
	return err
}

// A clusterFault is trouble with the cluster rather than with the call.
type clusterFault struct{ error }

// A jobArray is one run on Slurm. Its tasks keep their results and logs in dir.
type jobArray struct {
	dir            string
	tasks, handIns int
}

func (g *grading) gradeOnSlurm(ctx context.Context, config harness.Config, flags []string, shown *progress) (*result.Results, error) {
	handIns, err := harness.List(config) // a faulty suite should fail here, once, and not in every task
	if err != nil {
		return nil, err
	}
	if _, err := exec.LookPath("sbatch"); err != nil {
		return nil, errors.New("sbatch is not on the PATH: run --on slurm on the cluster's login node")
	}
	program, err := os.Executable()
	if err != nil {
		return nil, clusterFault{err}
	}
	needed := (len(handIns) + handInsPerShard - 1) / handInsPerShard
	j := jobArray{dir: filepath.Join(g.out, "slurm"), tasks: cmp.Or(g.shards, min(max(needed, 1), mostShards)), handIns: len(handIns)}
	// Results of an earlier run would pass for those of a lost task.
	if err := errors.Join(os.RemoveAll(j.dir), os.MkdirAll(j.dir, 0o755)); err != nil {
		return nil, clusterFault{err}
	}

	if g.Jobs == 0 { // a task may see more processors than it was given
		flags = append(flags, "--jobs=1")
	}
	for _, path := range config.Private {
		flags = append(flags, "--private="+path)
	}
	array := slurm.Array{
		Name: "pinsgrade", Tasks: j.tasks,
		Line: fmt.Sprintf("exec %s --shard=%s/%d --out=%s/%[2]s %[5]s", text.ShellQuote(program), slurm.TaskNumber, j.tasks,
			text.ShellQuote(j.dir), text.ShellLine(slices.Concat(flags, []string{"--"}, g.Suites))),
		Options: append([]string{
			fmt.Sprint("--cpus-per-task=", max(g.Jobs, 1)), "--open-mode=append", "--output=" + filepath.Join(strings.ReplaceAll(j.dir, "%", "%%"), "%a.log"),
		}, strings.Fields(g.sbatch)...),
		Finished: j.finished, Tell: shown.tell,
		Tick: func() { shown.count(j.graded(), j.handIns) },
	}
	if err := array.Run(ctx); err != nil {
		return nil, clusterFault{j.explain(err)}
	}
	results, err := j.merge()
	if err != nil {
		return nil, clusterFault{err}
	}
	return results, nil
}

// forwarded repeats the flags that say what to grade and how.
func forwarded(cmd *cli.Command) (words []string) {
	for _, flag := range cmd.Flags {
		name := flag.Names()[0]
		listed, ok := flag.(cli.CategorizableFlag)
		if !ok || !flag.IsSet() || listed.GetCategory() != whatFlags && listed.GetCategory() != howFlags {
			continue
		}
		values, repeated := cmd.Value(name).([]string)
		if !repeated {
			values = []string{fmt.Sprint(cmd.Value(name))}
		}
		for _, value := range values {
			words = append(words, "--"+name+"="+value)
		}
	}
	return words
}

func (j jobArray) folder(task int) string { return filepath.Join(j.dir, strconv.Itoa(task)) }

// log is empty until the task has started.
func (j jobArray) log(task int) string {
	data, _ := os.ReadFile(j.folder(task) + ".log")
	return string(data)
}

func (j jobArray) finished(task int) bool {
	_, err := os.Stat(filepath.Join(j.folder(task), result.FileName))
	return err == nil
}

func (j jobArray) graded() (n int) {
	for task := range j.tasks {
		n += gradedIn(j.log(task + 1))
	}
	return n
}

func (j jobArray) explain(err error) error {
	if task, ok := errors.AsType[slurm.LostTask](err); ok {
		log := cmp.Or(strings.TrimSpace(j.log(int(task))), "(nothing: can the nodes reach this folder?)")
		return fmt.Errorf("%w; %s.log says:\n%s", err, j.folder(int(task)), text.Clip(log, 1500))
	}
	return err
}

func (j jobArray) merge() (*result.Results, error) {
	var parts []string
	for task := range j.tasks {
		parts = append(parts, j.folder(task+1))
	}
	return result.Merge(parts...)
}

// paths is a flag that can be repeated, and that leaves commas alone.
type paths []string

func (p *paths) Set(path string) error { *p = append(*p, path); return nil }
func (p *paths) String() string        { return text.ShellLine(*p) }
func (p *paths) Get() any              { return []string(*p) }
