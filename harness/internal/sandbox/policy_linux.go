package sandbox

import (
	"os"

	"golang.org/x/sys/unix"
)

// harmless are the system calls that reach only the caller, its children, or
// files that the tier guards. Those that policy does not name seem not to exist,
// so a new kernel opens no new way out.
const harmless = `
	read write readv writev pread64 pwrite64 preadv pwritev preadv2 pwritev2 lseek sendfile splice tee copy_file_range
	open openat creat close close_range dup dup2 dup3 pipe pipe2 flock fsync fdatasync sync_file_range fadvise64 readahead
	stat lstat fstat fstatat newfstatat statx statfs fstatfs access faccessat faccessat2 readlink readlinkat getdents getdents64
	getcwd chdir fchdir umask mkdir mkdirat rmdir unlink unlinkat rename renameat renameat2 link linkat symlink symlinkat
	mknod mknodat truncate ftruncate chmod fchmod fchmodat utimensat

	brk mmap munmap mremap mprotect madvise mincore msync mlock munlock membarrier get_mempolicy map_shadow_stack

	fork vfork execve execveat exit exit_group wait4 waitid kill tkill tgkill setsid setpgid arch_prctl personality
	set_tid_address set_robust_list rseq futex futex_waitv sched_yield restart_syscall
	getpid getppid gettid getpgid getpgrp getsid getuid geteuid getresuid getgid getegid getresgid getgroups capget
	setuid setreuid setresuid setgid setregid setresgid
	getrlimit getrusage getpriority getcpu getrandom times uname sysinfo
	sched_getaffinity sched_getparam sched_getscheduler sched_getattr sched_get_priority_min sched_get_priority_max

	rt_sigaction rt_sigprocmask rt_sigreturn rt_sigpending rt_sigsuspend rt_sigtimedwait sigaltstack signalfd signalfd4 pause
	time gettimeofday clock_gettime clock_getres nanosleep clock_nanosleep alarm getitimer setitimer
	timer_create timer_settime timer_gettime timer_getoverrun timer_delete timerfd_create timerfd_settime timerfd_gettime
	poll ppoll select pselect6 epoll_create epoll_create1 epoll_ctl epoll_wait epoll_pwait epoll_pwait2 eventfd eventfd2

	sendto recvfrom sendmsg recvmsg shutdown getsockname getpeername getsockopt setsockopt`

// policy is the filter for the calling thread. It is nearly the same in both
// tiers, so that a grade does not depend on the tier.
func policy(s setup) filter {
	const (
		namespaces = unix.CLONE_NEWUSER | unix.CLONE_NEWNS | unix.CLONE_NEWPID | unix.CLONE_NEWNET |
			unix.CLONE_NEWIPC | unix.CLONE_NEWUTS | unix.CLONE_NEWCGROUP
		fionread, fionbio, fionclex, fioclex = 0x541B, 0x5421, 0x5450, 0x5451

		socketType = 0xF
		itself     = 0
	)
	forbid := deny(unix.EPERM)
	f := filter{
		"socket": deny(unix.EACCES),
		// One end of a pair of datagram sockets could still send to any address.
		"socketpair": arg(0).is(unix.AF_UNIX, arg(1).bits(socketType).in([]uint32{unix.SOCK_STREAM, unix.SOCK_SEQPACKET}, allow, forbid), forbid),
		"clone":      arg(0).bits(namespaces).is(0, allow, forbid),
		"ioctl":      arg(1).in([]uint32{fionread, fionbio, fionclex, fioclex}, allow, deny(unix.ENOTTY)),
		// A file's owner gets its signals, and a lease holds up whoever opens it.
		"fcntl": arg(1).in([]uint32{unix.F_SETOWN, unix.F_SETOWN_EX, unix.F_SETLEASE}, forbid, allow),
		"prctl": arg(0).is(unix.PR_SET_DUMPABLE, fakeSuccess, allow), // or it could not be measured

		"sched_setaffinity": arg(0).is(itself, allow, forbid),
		"setpriority":       arg(0).is(unix.PRIO_PROCESS, arg(1).is(itself, allow, forbid), forbid),
		"setrlimit":         arg(0).is(unix.RLIMIT_FSIZE, forbid, allow),
		"prlimit64":         arg(0).is(itself, arg(1).is(unix.RLIMIT_FSIZE, arg(2).null(allow, forbid), allow), forbid),
	}
	f.set(harmless, allow)
	f.set("chown fchown lchown fchownat", fakeSuccess) // root's tar and cp insist on them
	f.set(`fallocate setxattr lsetxattr fsetxattr removexattr lremovexattr fremovexattr
		getxattr lgetxattr fgetxattr listxattr llistxattr flistxattr`, deny(unix.EOPNOTSUPP))
	if s.Tier == Landlock {
		closeLandlockGaps(f, s.Landlock)
	}
	return f
}

func closeLandlockGaps(f filter, abi int) {
	forbid := deny(unix.EPERM)
	f.set("chmod fchmod fchmodat utimensat", notify)

	signal := allow
	if abi < landlockSignals {
		signal = notify
	}
	// Landlock takes the spawner for one of the command's own. The Go runtime may
	// signal from that thread while the syscallHandler cannot run, so it must not wait.
	f.set("kill tkill tgkill", arg(0).in([]uint32{uint32(os.Getpid()), uint32(unix.Gettid())}, forbid, signal))

	if abi < landlockTruncate { // it guards only what is opened for writing
		unguarded := []uint32{unix.O_TRUNC | unix.O_RDONLY, unix.O_TRUNC | unix.O_ACCMODE}
		f["open"] = arg(1).bits(unix.O_TRUNC|unix.O_ACCMODE).in(unguarded, forbid, allow)
		f["openat"] = arg(2).bits(unix.O_TRUNC|unix.O_ACCMODE).in(unguarded, forbid, allow)
		f["truncate"] = forbid
	}
}
