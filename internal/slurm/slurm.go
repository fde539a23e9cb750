// Package slurm runs numbered tasks as a Slurm job array, through sbatch, squeue
// and scancel. It trusts a task's product rather than its state: one that has
// left the queue without it is lost, whatever the cause, and is submitted again.
package slurm

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// TaskNumber stands for a task's number in an Array's Line.
const TaskNumber = "$SLURM_ARRAY_TASK_ID"

const (
	attempts = 3
	// patience is how long the controller may fail to answer, as while it restarts.
	patience = 5 * time.Minute
)

// An Array is the tasks 1 to Tasks.
type Array struct {
	Name    string
	Tasks   int
	Line    string   // what each runs, in a shell, in the current folder
	Options []string // for sbatch

	Finished func(task int) bool // whether its product is there
	Tell     func(news string)
	Tick     func() // after each look at the queue
}

// A LostTask has left the queue without its product in every attempt.
type LostTask int

func (t LostTask) Error() string { return fmt.Sprintf("task %d failed %d times", int(t), attempts) }

// A submitted is a task's latest place in the queue.
type submitted struct {
	id      string // as squeue prints it: "job_task"
	cluster string // "" unless sbatch named one
	attempt int
}

// Run returns when every task has finished. If it fails or ctx ends, it cancels
// the tasks that have not.
func (a Array) Run(ctx context.Context) (err error) {
	open := map[int]submitted{}
	defer func() { err = errors.Join(err, cancel(open)) }()
	var due []int
	for task := range a.Tasks {
		due = append(due, task+1)
	}
	for started, answered := time.Now(), time.Now(); len(open)+len(due) > 0; a.Tick() {
		if err := a.submit(due, open); err != nil {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause(time.Since(started))):
		}
		queue, err := a.queue(ctx, open)
		if due = nil; err == nil {
			answered = time.Now()
			due, err = a.collect(open, queue)
		} else if time.Since(answered) < patience {
			continue
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// pause spares the controller on a long run, and the user's time on a short one.
func pause(elapsed time.Duration) time.Duration {
	return min(max(elapsed/20, 500*time.Millisecond), 15*time.Second)
}

func (a Array) submit(tasks []int, open map[int]submitted) error {
	if len(tasks) == 0 {
		return nil
	}
	list := strings.Trim(strings.ReplaceAll(fmt.Sprint(tasks), " ", ","), "[]")
	if len(tasks) == a.Tasks {
		list = fmt.Sprint("1-", a.Tasks)
	}
	// Not to be interrupted: a job whose id is not learnt cannot be cancelled.
	out, err := call(context.Background(), "sbatch", slices.Concat(a.Options, []string{"--parsable", "--job-name=" + a.Name, "--array=" + list, "--wrap=" + a.Line})...)
	if err != nil {
		return err
	}
	out = strings.TrimSpace(out)
	job, cluster, _ := strings.Cut(out[strings.LastIndex(out, "\n")+1:], ";") // a site's wrapper may print something first
	if _, err := strconv.Atoi(job); err != nil {
		return fmt.Errorf("sbatch printed %q, and no job's id", text.Line(out, 200))
	}
	for _, task := range tasks {
		open[task] = submitted{fmt.Sprint(job, "_", task), cluster, open[task].attempt + 1}
	}
	a.Tell(fmt.Sprintf("submitted job %s (tasks %s)", job, list))
	return nil
}

// byCluster lists the ids of the open tasks on each cluster.
func byCluster(open map[int]submitted) map[string][]string {
	ids := map[string][]string{}
	for _, task := range open {
		ids[task.cluster] = append(ids[task.cluster], task.id)
	}
	return ids
}

// on adds the option that sends a command to a cluster.
func on(cluster string, args ...string) []string {
	if cluster == "" {
		return args
	}
	return append([]string{"--clusters=" + cluster}, args...)
}

// queue lists the ids of the waiting and running tasks, by cluster.
func (a Array) queue(ctx context.Context, open map[int]submitted) (map[string][]string, error) {
	queue := map[string][]string{}
	for cluster := range byCluster(open) {
		out, err := call(ctx, "squeue", on(cluster, "--noheader", "--all", "--array", "--name="+a.Name, "--format=%i")...)
		if err != nil {
			return nil, err
		}
		queue[cluster] = strings.Fields(out)
	}
	return queue, nil
}

// collect closes the tasks that have finished, and returns those that are lost.
func (a Array) collect(open map[int]submitted, queue map[string][]string) (lost []int, err error) {
	for _, task := range slices.Sorted(maps.Keys(open)) {
		switch {
		case slices.Contains(queue[open[task].cluster], open[task].id):
		case a.Finished(task):
			delete(open, task)
			a.Tell(fmt.Sprintf("task %d of %d has finished", task, a.Tasks))
		case open[task].attempt == attempts:
			return nil, LostTask(task)
		default:
			a.Tell(fmt.Sprintf("task %d was lost", task))
			lost = append(lost, task)
		}
	}
	return lost, nil
}

func cancel(open map[int]submitted) (err error) {
	for cluster, ids := range byCluster(open) {
		_, failure := call(context.Background(), "scancel", append(on(cluster, "--quiet"), ids...)...)
		err = errors.Join(err, failure)
	}
	return err
}

// misleads reports whether a user's variable would hide tasks from squeue or
// scancel, or keep sbatch from returning.
func misleads(variable string) bool {
	return strings.HasPrefix(variable, "SQUEUE_") || strings.HasPrefix(variable, "SCANCEL_") || strings.HasPrefix(variable, "SBATCH_WAIT=")
}

func call(ctx context.Context, program string, args ...string) (string, error) {
	ctx, stop := context.WithTimeout(ctx, patience)
	defer stop()
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Env = slices.DeleteFunc(cmd.Environ(), misleads)
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("%s failed: %s", program, text.Line(strings.TrimSpace(string(exit.Stderr)), 500))
	}
	return string(out), err
}
