package control

import (
	"iter"

	"github.com/pinsgrade/pinsgrade/vm"
)

// These bound a vm.Snapshot.
const (
	ShownFrames = 6
	shownWords  = 24 // of one frame
)

// Watch shows a state to a watcher, and stops the run if the watcher asks for that.
func Watch(watcher vm.Watcher, state vm.State) {
	if !watcher.Watch(state) {
		Trap(vm.StepLimit, "the program is still running when its watcher stops it")
	}
}

// Shown yields the addresses of a frame's words that a snapshot shows, from
// high down to low: all, or those at both ends.
func Shown(high, low, wordSize int64) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		words := (high-low)/wordSize + 1
		for i := int64(0); i < words && high >= low; i++ {
			if i == shownWords/2 {
				i = max(i, words-shownWords/2)
			}
			if !yield(high - i*wordSize) {
				return
			}
		}
	}
}
