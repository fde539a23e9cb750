package sandbox

import (
	"errors"
	"os"
	"time"

	"golang.org/x/sys/unix"
)

// A supervisor reads a setup and then orders on its standard input, and writes
// reports on its standard output. When its input ends, however the grader did,
// it kills what runs and exits.
const (
	supervisorName = "pinsgrade-supervisor" // its argv[0]
	streamsSocket  = 3
)

// A setup tells a supervisor how to confine. An empty report acknowledges it.
type setup struct {
	Tier     Tier
	Landlock int // the ABI to use
	View     view
	Dir, Tmp string // the container's
	Slot     int    // the supervisor's place among the container's
}

// An order runs a command or, if empty, kills the one that runs.
type order struct{ Run *Command }

// A report tells how a command is doing.
type report struct {
	CPU time.Duration // so far

	Done    bool
	Ending  ending
	Failure string // of the machine, not of the command
}

func sendStreams(socket *os.File, s streams) error {
	rights := unix.UnixRights(int(s.stdin.Fd()), int(s.stdout.Fd()), int(s.stderr.Fd()))
	return unix.Sendmsg(int(socket.Fd()), []byte{0}, rights, nil, unix.MSG_NOSIGNAL)
}

func receiveStreams() (streams, error) {
	const count, intSize = 3, 4
	control := make([]byte, unix.CmsgSpace(count*intSize))
	_, size, _, _, err := unix.Recvmsg(streamsSocket, make([]byte, 1), control, unix.MSG_CMSG_CLOEXEC)
	if err != nil {
		return streams{}, err
	}
	if messages, _ := unix.ParseSocketControlMessage(control[:size]); len(messages) == 1 {
		if fds, _ := unix.ParseUnixRights(&messages[0]); len(fds) == count {
			file := func(i int) *os.File { return os.NewFile(uintptr(fds[i]), "pipe") }
			return streams{file(0), file(1), file(2)}, nil
		}
	}
	return streams{}, errors.New("a command came without its streams")
}
