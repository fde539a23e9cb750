// Package parallel runs tasks side by side, and turns their panics into errors.
package parallel

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"strings"

	"github.com/sourcegraph/conc/panics"
	"github.com/sourcegraph/conc/pool"
)

// Each does a task for every item, so many at a time, and stops at the first error.
func Each[T any](ctx context.Context, jobs int, items []T, task func(context.Context, T) error) error {
	tasks := pool.New().WithMaxGoroutines(jobs).WithContext(ctx).WithCancelOnError().WithFirstError()
	for _, item := range items {
		tasks.Go(func(ctx context.Context) error {
			if err := ctx.Err(); err != nil {
				return err
			}
			return Guarded(func() error { return task(ctx, item) })
		})
	}
	return tasks.Wait()
}

// Guarded turns a panic into an error: a bug of ours must never become a verdict.
func Guarded(task func() error) (err error) {
	if recovered := panics.Try(func() { err = task() }); recovered != nil {
		return fmt.Errorf("a bug in pinsgrade: %w", recovered.AsError())
	}
	return err
}

// DefaultJobs is one for each processor, as far as memory allows each its limit.
func DefaultJobs(memoryEach int64) int {
	jobs := int64(runtime.GOMAXPROCS(0))
	for _, source := range []struct {
		file, format string
		unit         int64
	}{
		{"/proc/meminfo", "MemTotal: %d", 1 << 10},
		{"/sys/fs/cgroup/memory.max", "%d", 1},
		{"/sys/fs/cgroup/memory/memory.limit_in_bytes", "%d", 1},
	} {
		var amount int64
		data, _ := os.ReadFile(source.file) // a system that lacks it sets no limit there
		if _, err := fmt.Fscanf(strings.NewReader(string(data)), source.format, &amount); err == nil {
			jobs = min(jobs, amount*source.unit/memoryEach)
		}
	}
	return int(max(jobs, 1))
}
