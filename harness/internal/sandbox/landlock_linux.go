package sandbox

import (
	"errors"
	"fmt"
	"unsafe"

	"golang.org/x/sys/unix"
)

// The Landlock ABIs that added what is used here.
const (
	landlockRefer    = 2
	landlockTruncate = 3
	landlockSignals  = 6
)

// landlockVersion is the kernel's Landlock ABI, or 0.
func landlockVersion() int {
	version, _, errno := unix.Syscall(unix.SYS_LANDLOCK_CREATE_RULESET, 0, 0, unix.LANDLOCK_CREATE_RULESET_VERSION)
	if errno != 0 {
		return 0
	}
	return int(version)
}

// restrictFiles confines the calling thread to the view and the container. The
// go-landlock library is of no use here, as it confines every thread.
func restrictFiles(s setup) error {
	const (
		read       = unix.LANDLOCK_ACCESS_FS_READ_FILE | unix.LANDLOCK_ACCESS_FS_READ_DIR
		readAndRun = read | unix.LANDLOCK_ACCESS_FS_EXECUTE
		firstABI   = unix.LANDLOCK_ACCESS_FS_REFER - 1
	)
	if s.Landlock == 0 {
		return errors.New("the kernel lacks it, or has it turned off")
	}
	handled := unix.LandlockRulesetAttr{Handled_access_fs: firstABI}
	if s.Landlock >= landlockRefer {
		handled.Handled_access_fs |= unix.LANDLOCK_ACCESS_FS_REFER
	}
	if s.Landlock >= landlockTruncate {
		handled.Handled_access_fs |= unix.LANDLOCK_ACCESS_FS_TRUNCATE
	}
	if s.Landlock >= landlockSignals {
		handled.Scoped = unix.LANDLOCK_SCOPE_SIGNAL
	}
	ruleset, _, errno := unix.Syscall(unix.SYS_LANDLOCK_CREATE_RULESET, uintptr(unsafe.Pointer(&handled)), unsafe.Sizeof(handled), 0)
	if errno != 0 {
		return errno
	}
	defer unix.Close(int(ruleset))

	for _, grant := range []struct {
		paths  []string
		access uint64
	}{
		{s.View.Readable, readAndRun},
		{[]string{"/proc"}, read}, // Landlock closes others' environment, memory and files there
		{devices, read | unix.LANDLOCK_ACCESS_FS_WRITE_FILE},
		{[]string{s.Dir}, handled.Handled_access_fs},
	} {
		for _, path := range grant.paths {
			if err := addRule(ruleset, path, grant.access); err != nil {
				return fmt.Errorf("%s: %w", path, err)
			}
		}
	}
	if _, _, errno := unix.Syscall(unix.SYS_LANDLOCK_RESTRICT_SELF, ruleset, 0, 0); errno != 0 {
		return errno
	}
	return nil
}

func addRule(ruleset uintptr, path string, access uint64) error {
	fd, err := unix.Open(path, unix.O_PATH|unix.O_CLOEXEC, 0)
	if errors.Is(err, unix.ENOENT) || errors.Is(err, unix.EACCES) {
		return nil // out of reach anyway
	} else if err != nil {
		return err
	}
	defer unix.Close(fd)
	var stat unix.Stat_t
	if err := unix.Fstat(fd, &stat); err != nil {
		return err
	}
	if stat.Mode&unix.S_IFMT != unix.S_IFDIR {
		access &^= unix.LANDLOCK_ACCESS_FS_READ_DIR
	}
	rule := unix.LandlockPathBeneathAttr{Allowed_access: access, Parent_fd: int32(fd)}
	if _, _, errno := unix.Syscall6(unix.SYS_LANDLOCK_ADD_RULE, ruleset, unix.LANDLOCK_RULE_PATH_BENEATH, uintptr(unsafe.Pointer(&rule)), 0, 0, 0); errno != 0 {
		return errno
	}
	return nil
}
