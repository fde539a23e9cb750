package sandbox

import (
	"cmp"
	"errors"
	"io"
	"math"
	"os"
)

// streams are one side's ends of a command's three pipes.
type streams struct{ stdin, stdout, stderr *os.File }

func newPipes() (ours, theirs streams, err error) {
	var errs [3]error
	theirs.stdin, ours.stdin, errs[0] = os.Pipe()
	ours.stdout, theirs.stdout, errs[1] = os.Pipe()
	ours.stderr, theirs.stderr, errs[2] = os.Pipe()
	return ours, theirs, errors.Join(errs[:]...)
}

func (s streams) close() {
	s.stdin.Close()
	s.stdout.Close()
	s.stderr.Close()
}

// A cappedReader fails with Output at the first byte past its limit.
type cappedReader struct {
	from    io.Reader
	room    int64
	flooded func()
	ended   bool // a read has failed
}

func newCappedReader(from io.Reader, limit int64, flooded func()) *cappedReader {
	return &cappedReader{from: from, room: cmp.Or(limit, math.MaxInt64), flooded: flooded}
}

func (r *cappedReader) Read(p []byte) (int, error) {
	n, err := r.from.Read(p)
	if int64(n) > r.room {
		n, err = int(r.room), Output
		r.flooded()
	}
	r.room -= int64(n)
	r.ended = r.ended || err != nil
	return n, err
}
