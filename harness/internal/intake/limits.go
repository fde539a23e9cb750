package intake

import (
	"io"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// limits bound the cost of one hand-in, with all the archives in it.
type limits struct {
	bytes   int64 // that are really written, whatever an archive declares
	entries int   // files, folders and links
}

var standardLimits = limits{bytes: 512 << 20, entries: 50_000}

const (
	maxDepth     = 64      // names in a path
	maxPath      = 2048    // bytes in a path
	maxName      = 255     // bytes in a name; longer ones are shortened
	maxNesting   = 4       // archives within each other
	maxArchives  = 100     // that are opened for one hand-in
	maxDirectory = 8 << 20 // bytes in a zip's list of entries, which is held in memory
	maxNotes     = 20
)

// A budget is the number of bytes that may yet be read.
type budget struct{ left, limit int64 }

func newBudget(limit int64) *budget { return &budget{limit, limit} }

// meter returns a reader that fails once the budget is spent.
func (b *budget) meter(r io.Reader, name string) io.Reader {
	return readerFunc(func(p []byte) (int, error) {
		n, err := r.Read(p)
		if b.left -= int64(n); b.left < 0 {
			return 0, b.spent(name)
		}
		return n, err
	})
}

// check refuses a size that is known beforehand, so that a bomb costs no time.
func (b *budget) check(size int64, name string) error {
	if size > b.left {
		return b.spent(name)
	}
	return nil
}

func (b *budget) spent(name string) error {
	return exceeds("the hand-in unpacks to more than the limit of %s, at %s", text.Size(b.limit), text.Name(name))
}

func (l limits) tooMany(name string) error {
	return exceeds("the hand-in has more than the limit of %d files and folders, at %s", l.entries, text.Name(name))
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// A refusal is a fault that ends the unpacking, even if another archive of the
// hand-in might hold a project: a limit was passed, or an entry tried to escape.
type refusal struct{ *fault.Fault }

func (r refusal) Unwrap() error { return r.Fault }

// An excess is a refusal for size, which fewer files may avoid.
type excess struct{ refusal }

func (e excess) Unwrap() error { return e.refusal }

func exceeds(format string, args ...any) error {
	return excess{refusal{fault.Ungraded(format, args...)}}
}
