package sandbox

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"
	"unsafe"

	"github.com/elastic/go-seccomp-bpf/arch"
	"golang.org/x/sys/unix"
)

// A syscallHandler decides the system calls that Landlock does not guard and a filter
// cannot judge: changes to a file's mode and times and, on older kernels, signals.
type syscallHandler struct {
	listener  int
	container string
}

// A call is the kernel's struct seccomp_notif.
type call struct {
	id     uint64
	thread uint32
	_      uint32
	number int32
	_      uint32
	_      uint64
	args   [6]uint64
}

// A decision is the kernel's struct seccomp_notif_resp.
type decision struct {
	id    uint64
	_     int64
	errno int32 // negated
	flags uint32
}

func (h syscallHandler) serve() {
	machine, _ := arch.GetInfo("") // the filter is made from it
	for {
		var c call
		switch h.ioctl(unix.SECCOMP_IOCTL_NOTIF_RECV, unsafe.Pointer(&c)) {
		case 0:
			d := h.decide(machine.SyscallNumbers[int(c.number)], c)
			_ = h.ioctl(unix.SECCOMP_IOCTL_NOTIF_SEND, unsafe.Pointer(&d)) // the caller may be dead
		case unix.EINTR, unix.ENOENT:
		default:
			unix.Close(h.listener) // which fails every such call
			return
		}
	}
}

func (h syscallHandler) ioctl(request uintptr, data unsafe.Pointer) unix.Errno {
	_, _, errno := unix.Syscall(unix.SYS_IOCTL, uintptr(h.listener), request, uintptr(data))
	return errno
}

func (h syscallHandler) decide(name string, c call) decision {
	d := decision{id: c.id}
	first := int(int32(c.args[0]))
	var err error
	switch name {
	case "chmod":
		err = h.change(c, file{unix.AT_FDCWD, c.args[0], 0}, setMode(c.args[1]))
	case "fchmod":
		err = h.change(c, file{first, 0, 0}, setMode(c.args[1]))
	case "fchmodat":
		err = h.change(c, file{first, c.args[1], 0}, setMode(c.args[2]))
	case "utimensat":
		err = h.change(c, file{first, c.args[1], c.args[3]}, c.setTimes(c.args[2]))
	default: // a signal, whose target is in a register and so cannot change
		if err = maySignal(first); err == nil {
			d.flags = unix.SECCOMP_USER_NOTIF_FLAG_CONTINUE
		}
	}
	if errno, ok := errors.AsType[unix.Errno](err); ok {
		d.errno = -int32(errno)
	} else if err != nil {
		d.errno = -int32(unix.EFAULT)
	}
	return d
}

// maySignal lets a command signal its own processes, threads and groups.
func maySignal(target int) error {
	if target == 0 {
		return nil
	}
	if target < 0 {
		for p := range descendants {
			if p.group == -target {
				return nil
			}
		}
		return unix.ESRCH
	}
	p, found := readProcess(target)
	if !found {
		return unix.ESRCH
	}
	for ; found; p, found = readProcess(p.parent) {
		if p.parent == os.Getpid() {
			return nil
		}
	}
	return unix.EPERM
}

// A file is named as the *at system calls do it.
type file struct {
	dir         int
	path, flags uint64 // path is an address in the caller, or 0 for dir itself
}

// change acts for the caller, on a file in the container. Letting the call go on would
// give it time to swap the path.
func (h syscallHandler) change(c call, f file, act func(path string) error) error {
	fd, err := c.open(f)
	if err != nil {
		return err
	}
	defer unix.Close(fd)
	pinned := fmt.Sprint("/proc/self/fd/", fd)
	if path, _ := os.Readlink(pinned); !within(path, h.container) {
		return unix.EPERM
	}
	return act(pinned)
}

func (c call) open(f file) (fd int, err error) {
	var path string
	if f.path != 0 {
		buffer := make([]byte, unix.PathMax)
		n, err := c.read(f.path, buffer)
		name, _, whole := bytes.Cut(buffer[:n], []byte{0})
		if !whole {
			return 0, errors.Join(err, unix.ENAMETOOLONG)
		} else if len(name) == 0 && f.flags&unix.AT_EMPTY_PATH == 0 {
			return 0, unix.ENOENT
		}
		path = string(name)
	}
	flags := unix.O_PATH | unix.O_CLOEXEC
	if path != "" && f.flags&unix.AT_SYMLINK_NOFOLLOW != 0 {
		flags |= unix.O_NOFOLLOW
	}
	caller := procDir(int(c.thread))
	dir := fmt.Sprint(caller, "/fd/", f.dir)
	if f.dir == unix.AT_FDCWD {
		dir = caller + "/cwd"
	}
	switch rest, own := strings.CutPrefix(path, "/proc/self/"); {
	case own:
		path = caller + "/" + rest
	case path == "":
		path = dir
	case path[0] != '/':
		path = dir + "/" + path
	}
	return unix.Open(path, flags, 0)
}

func (c call) read(address uint64, into []byte) (int, error) {
	memory, err := os.Open(procDir(int(c.thread)) + "/mem")
	if err != nil {
		return 0, err
	}
	defer memory.Close()
	return memory.ReadAt(into, int64(address))
}

func setMode(mode uint64) func(string) error {
	return func(path string) error { return unix.Chmod(path, uint32(mode)&^(unix.S_ISUID|unix.S_ISGID)) }
}

func (c call) setTimes(address uint64) func(string) error {
	return func(path string) error {
		times := [2]unix.Timespec{{Nsec: unix.UTIME_NOW}, {Nsec: unix.UTIME_NOW}}
		if address != 0 {
			if _, err := c.read(address, unsafe.Slice((*byte)(unsafe.Pointer(&times)), unsafe.Sizeof(times))); err != nil {
				return err
			}
		}
		return unix.UtimesNanoAt(unix.AT_FDCWD, path, times[:], 0)
	}
}
