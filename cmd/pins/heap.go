package main

import (
	"runtime"
	"runtime/debug"
)

const (
	// largeSource is the size from which a program's tree and code take megabytes.
	largeSource = 32 << 10
	// heapPerByte is the most that compiling a byte of source takes.
	heapPerByte = 64
)

// prepareHeap makes room for compiling a large program. Fresh memory costs more
// than the passes do, and nearly all of it stays in use, so collecting is futile.
func prepareHeap(sourceBytes int) {
	if sourceBytes < largeSource {
		return
	}
	if adviseHugePages(min(sourceBytes, 1<<24) * heapPerByte) {
		runtime.GC() // frees the advised block, for the compiler to fill
	}
	debug.SetGCPercent(2000)
}
