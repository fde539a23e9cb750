//go:build unix

package memory

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

const (
	access    = unix.PROT_READ | unix.PROT_WRITE
	anonymous = unix.MAP_PRIVATE | unix.MAP_ANON
)

func reserve(size int) []byte {
	b, err := unix.Mmap(-1, 0, size, access, anonymous)
	if err != nil {
		return nil
	}
	return b
}

// discard replaces whole pages with untouched ones.
func discard(b []byte) bool {
	_, err := unix.MmapPtr(-1, 0, unsafe.Pointer(&b[0]), uintptr(len(b)), access, anonymous|unix.MAP_FIXED)
	return err == nil
}

func unreserve(b []byte) { _ = unix.Munmap(b) } // it fails only for what was never mapped
