package main

import "golang.org/x/sys/unix"

// adviseHugePages asks for a stretch of the heap to be backed by 2 MiB pages.
// Go has no setting for this, but the advice outlives the block it is given for.
func adviseHugePages(size int) bool {
	return unix.Madvise(make([]byte, size), unix.MADV_HUGEPAGE) == nil
}
