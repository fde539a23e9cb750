package sandbox

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unsafe"

	"github.com/elastic/go-seccomp-bpf/arch"
	"golang.org/x/sys/unix"
)

// A filter holds a ruling for each system call that it names. The library's own
// assembler compares all 64 bits of an argument, where the kernel reads 32.
type filter map[string]ruling

// A ruling is BPF code whose every path returns.
type ruling []unix.SockFilter

var (
	allow       = answer(unix.SECCOMP_RET_ALLOW)
	notify      = answer(unix.SECCOMP_RET_USER_NOTIF) // to the syscallHandler
	fakeSuccess = deny(0)                             // success, with nothing done
)

func answer(action uint32) ruling { return ruling{{Code: unix.BPF_RET | unix.BPF_K, K: action}} }

func deny(errno unix.Errno) ruling { return answer(unix.SECCOMP_RET_ERRNO | uint32(errno)) }

// The offsets in struct seccomp_data.
const numberOffset, archOffset, argumentsOffset = 0, 4, 16

func load(offset uint32) unix.SockFilter {
	return unix.SockFilter{Code: unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, K: offset}
}

func skip(value uint32, ifEqual, ifNot int) unix.SockFilter {
	return unix.SockFilter{Code: unix.BPF_JMP | unix.BPF_JEQ | unix.BPF_K, K: value, Jt: uint8(ifEqual), Jf: uint8(ifNot)}
}

// An argument is some bits of the low half of one, on a little-endian machine.
type argument struct{ offset, mask uint32 }

func arg(index uint32) argument { return argument{argumentsOffset + 8*index, math.MaxUint32} }

func (a argument) bits(mask uint32) argument { return argument{a.offset, mask} }

// in chooses a ruling by whether the argument has one of the values.
func (a argument) in(values []uint32, then, otherwise ruling) ruling {
	code := ruling{load(a.offset), {Code: unix.BPF_ALU | unix.BPF_AND | unix.BPF_K, K: a.mask}}
	for i, value := range values {
		code = append(code, skip(value, len(values)-i-1+len(otherwise), 0))
	}
	return slices.Concat(code, otherwise, then)
}

func (a argument) is(value uint32, then, otherwise ruling) ruling {
	return a.in([]uint32{value}, then, otherwise)
}

// null tests both halves of a pointer.
func (a argument) null(then, otherwise ruling) ruling {
	high := argument{a.offset + 4, a.mask}
	return a.is(0, high.is(0, then, otherwise), otherwise)
}

func (f filter) set(names string, r ruling) {
	for name := range strings.FieldsSeq(names) {
		f[name] = r
	}
}

// install puts the calling thread under the filter. Calls that it does not name,
// and those of another architecture, get the fallback.
func (f filter) install(fallback ruling, flags uintptr) (listener int, err error) {
	machine, err := arch.GetInfo("")
	if err != nil {
		return 0, fmt.Errorf("applying seccomp: %w", err)
	}
	code := slices.Concat(ruling{load(archOffset), skip(uint32(machine.ID), len(fallback), 0)}, fallback, ruling{load(numberOffset)})
	for _, name := range slices.Sorted(maps.Keys(f)) {
		if number, exists := machine.SyscallNames[name]; exists {
			code = append(append(code, skip(uint32(number), 0, len(f[name]))), f[name]...)
		}
	}
	code = append(code, fallback...)
	program := unix.SockFprog{Len: uint16(len(code)), Filter: &code[0]}
	// Before Linux 5.16 a filter would otherwise turn on mitigations that slow commands down.
	flags |= unix.SECCOMP_FILTER_FLAG_SPEC_ALLOW
	fd, _, errno := unix.Syscall(unix.SYS_SECCOMP, unix.SECCOMP_SET_MODE_FILTER, flags, uintptr(unsafe.Pointer(&program)))
	if errno != 0 {
		return 0, fmt.Errorf("applying seccomp: %w", errno)
	}
	return int(fd), nil
}
