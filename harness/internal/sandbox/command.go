package sandbox

import (
	"sync/atomic"
	"time"
)

// A Command is a program to run in a container.
type Command struct {
	Args   []string
	Env    []string // added to a clean environment
	Dir    string   // "" is the container's folder
	Stdin  string
	Limits Limits
}

// Limits bound a command with all the processes that it starts. Zero is no limit.
type Limits struct {
	CPU       time.Duration // user and system time
	Wall      time.Duration
	Memory    int64 // resident bytes
	Output    int64 // bytes on each stream
	Disk      int64 // bytes written to files
	Processes int   // at one time, threads included
}

// A Limit is one of the Limits.
type Limit string

// The limits at which a command can be stopped.
const (
	CPU       Limit = "CPU time"
	Wall      Limit = "wall time"
	Memory    Limit = "memory"
	Output    Limit = "output"
	Disk      Limit = "disk"
	Processes Limit = "process"
)

func (l Limit) Error() string { return string(l) + " limit" }

// An Exit is how a command ended.
type Exit struct {
	Stdout, Stderr string
	Status         int   // negative if a signal ended it; 127 or 126, as in a shell, if it could not start
	Exceeded       Limit // "" if it kept within its limits
}

// tick is how often a running command is measured.
const tick = 20 * time.Millisecond

// usage is what a command has used, in the units of Limits.
type usage struct {
	CPU          time.Duration
	Memory, Disk int64
	Processes    int
}

// exceededBy names a limit that is passed. Causes come before their effects:
// a flood of processes also takes memory, and both take time.
func (l Limits) exceededBy(u usage) Limit {
	switch {
	case l.Processes > 0 && u.Processes > l.Processes:
		return Processes
	case l.Memory > 0 && u.Memory > l.Memory:
		return Memory
	case l.Disk > 0 && u.Disk > l.Disk:
		return Disk
	case l.CPU > 0 && u.CPU > l.CPU:
		return CPU
	}
	return ""
}

// An ending is an Exit without the output.
type ending struct {
	Status   int
	Exceeded Limit
}

// A job is a command that has been started.
type job struct {
	kill func()       // ends all its processes; harmless once they have ended
	cpu  atomic.Int64 // nanoseconds used, as of the last tick

	done   chan struct{} // closed when the fields below are set
	ending ending
	err    error
}
