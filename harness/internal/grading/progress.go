package grading

import (
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// Progress adds up how far the hand-ins have come. It is safe for concurrent use.
type Progress struct {
	// Report gets the number of hand-ins that are done, with the finished part of
	// those under way, and the one that has just ended, if any.
	Report func(done float64, finished *result.Submission)

	mutex sync.Mutex
	done  float64
}

// A Share is one hand-in's part of the progress, from 0 to 1.
type Share struct {
	whole *Progress
	done  float64
}

// Share starts a hand-in.
func (p *Progress) Share() *Share { return &Share{whole: p} }

// Add counts a further part as done.
func (s *Share) Add(part float64) { s.advance(func() float64 { return s.done + part }, nil) }

// Set counts the hand-in as done so far.
func (s *Share) Set(done float64) { s.advance(func() float64 { return done }, nil) }

// Finish counts it as done. Its result may be nil.
func (s *Share) Finish(finished *result.Submission) { s.advance(func() float64 { return 1 }, finished) }

func (s *Share) advance(to func() float64, finished *result.Submission) {
	p := s.whole
	p.mutex.Lock()
	defer p.mutex.Unlock()
	done := min(to(), 1)
	p.done, s.done = p.done+done-s.done, done
	p.Report(p.done, finished)
}
