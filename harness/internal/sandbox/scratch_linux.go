package sandbox

import (
	"os"
	"runtime"

	"golang.org/x/sys/unix"
)

// scratchParent prefers a temporary folder where programs can run, and that is
// on a disk: in a tmpfs, files take memory that no limit sees.
func scratchParent() string {
	for _, dir := range []string{os.TempDir(), "/var/tmp"} {
		var stat unix.Statfs_t
		if unix.Statfs(dir, &stat) == nil && stat.Type != unix.TMPFS_MAGIC && stat.Flags&unix.ST_NOEXEC == 0 && unix.Access(dir, unix.W_OK) == nil {
			return dir
		}
	}
	return os.TempDir()
}

// writeMetered makes a file, and tells whether the kernel counted its bytes.
func writeMetered(name string) (bool, error) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	written := func() int64 {
		bytes, _ := labelled(readProc("/proc/thread-self/io"), "write_bytes:")
		return bytes
	}
	const size = 64 << 10
	before := written()
	err := os.WriteFile(name, make([]byte, size), 0o600)
	return written()-before >= size, err
}
