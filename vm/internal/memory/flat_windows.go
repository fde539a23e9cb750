package memory

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

func reserve(size int) []byte {
	addr, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE|windows.MEM_COMMIT, windows.PAGE_READWRITE)
	if err != nil {
		return nil
	}
	return unsafe.Slice((*byte)(unsafe.Add(nil, addr)), size)
}

// discard declines: pages once given up might not be granted again.
func discard([]byte) bool { return false }

func unreserve(b []byte) {
	_ = windows.VirtualFree(uintptr(unsafe.Pointer(&b[0])), 0, windows.MEM_RELEASE) // it fails only for what was never reserved
}
