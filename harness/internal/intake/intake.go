// Package intake takes hand-ins as they arrive. Its input is a folder, an
// archive, or the export of a learning management system (LMS). Its output is
// a list of hand-ins, each of which can make a private copy of itself.
//
// The input is only ever read. Nothing is written outside the copy, and no link
// in the copy leads out of it. Whatever is wrong with one hand-in is a
// *fault.Fault from its Unpack, and whatever belongs to nobody is in a note.
package intake

import (
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/gitrepo"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Options say how to read the input.
type Options struct {
	// Charset is that of names that are not UTF-8: "cp437", "cp852", or "" for
	// the one that gives likelier letters.
	Charset string
	// Exclude lists paths in a class's folder that are no hand-ins, such as the results.
	Exclude []string
	// Clones tells that a git repository is a hand-in, and never a folder that wraps the class.
	Clones bool
}

// A HandIn is one student's or team's work.
type HandIn struct {
	ID   string // unique in its batch, even if case is ignored
	Name string // the student's or team's, if an LMS tells
	LMS  *result.LMS

	parts   []part
	unread  []string // the names of online texts and links, which hold no files
	charset charset
	limits  limits

	checkout *checkout // nil unless a commit is asked for
}

// A part is a file or folder of a hand-in, with its place in the copy.
type part struct {
	node
	place string
}

// A Batch is the hand-ins of one run.
type Batch struct {
	HandIns []HandIn // sorted by ID
	Notes   []string // about whatever belongs to nobody

	open []io.Closer
}

// Close releases the batch's files, after which its hand-ins cannot be unpacked.
func (b *Batch) Close() error {
	var errs []error
	for _, file := range b.open {
		errs = append(errs, file.Close())
	}
	b.open = nil
	return errors.Join(errs...)
}

// One takes a folder or file as a single hand-in.
func One(path string, options Options) (*Batch, error) {
	charset, err := parseCharset(options.Charset)
	if err != nil {
		return nil, err
	}
	n, err := diskNode(path, charset)
	if err != nil {
		return nil, err
	}
	h := plainHandIn(n)
	h.charset, h.limits = charset, standardLimits
	return &Batch{HandIns: []HandIn{h}}, nil
}

func plainHandIn(n node) HandIn {
	if n.isDir && n.path != "" && gitrepo.IsBare(n.path) {
		return HandIn{ID: cmp.Or(strings.TrimSuffix(n.name, ".git"), n.name), parts: []part{{n, "."}}}
	}
	if n.isDir {
		return HandIn{ID: n.name, parts: []part{{n, "."}}}
	}
	return HandIn{ID: stem(n.name), parts: []part{{n, n.name}}}
}

// Contents describes a private copy.
type Contents struct {
	Digest [32]byte // of its names, executable bits and bytes
	Notes  []string
}

// Unpack makes a private copy in the empty folder dir, without the files and
// folders that exclude names. While hasProject finds none in dir, it opens the
// archives inside and arranges loose Java files; a hand-in that is nothing but
// an archive is always opened. Having no files is an error, but having no
// project is for the caller to report. A hand-in past a limit on its size is
// unpacked again, without folders such as node_modules.
//
// Every error is a *fault.Fault, and comes with the notes made so far. Unpack
// may be called concurrently.
func (h HandIn) Unpack(dir string, exclude []string, hasProject func() bool) (Contents, error) {
	if len(h.parts) == 0 {
		return Contents{}, fault.Theirs("the hand-in is only online text or a link (%s)", text.Names(h.unread, 3))
	}
	contents, _, err := h.unpack(dir, exclude, hasProject, false)
	if _, tooLarge := errors.AsType[excess](err); !tooLarge {
		return contents, asFault(err)
	}
	if err := empty(dir); err != nil {
		return contents, asFault(err)
	}
	if lean, leftOut, leanErr := h.unpack(dir, exclude, hasProject, true); leftOut {
		return lean, asFault(leanErr)
	}
	return contents, asFault(err)
}

// unpack with lean leaves out what package managers and builds make, and tells if there was any.
func (h HandIn) unpack(dir string, exclude []string, hasProject func() bool, lean bool) (_ Contents, leftOut bool, err error) {
	w, err := newWriter(dir, h.charset, h.limits)
	if err != nil {
		return Contents{}, false, err
	}
	defer w.root.Close()
	w.lean = lean

	var digest [32]byte
	err = h.copyParts(w, statAll(append([]string{dir}, exclude...)))
	if err == nil {
		err = (&repairs{writer: w, hasProject: hasProject}).apply()
	}
	if err == nil {
		err = h.doubtOfPaperwork(w)
	}
	if err == nil {
		digest, err = w.finish()
	}
	return Contents{Digest: digest, Notes: w.allNotes()}, w.lastLeftOut != "", err
}

func empty(dir string) error {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		err = errors.Join(err, os.RemoveAll(filepath.Join(dir, entry.Name())))
	}
	return err
}

func (h HandIn) copyParts(w *writer, exclude fileSet) error {
	for _, name := range h.unread {
		w.note("%s is online text or a link, and was not read", text.Name(name))
	}
	if h.checkout != nil {
		if h.IsRepository() {
			return h.checkout.copyTo(w, h)
		}
		w.note("this is no git repository, so its files were taken as they are, whatever their dates")
	}
	parts := h.parts
	if h.LMS != nil && h.LMS.System == result.Canvas {
		parts = undoCanvasNumbers(parts, w)
	}
	for _, p := range parts {
		if err := p.copyTo(w, p.place, exclude); err != nil {
			return err
		}
	}
	return nil
}

// asFault makes sure that the grader's own trouble, such as a full disk, costs
// the student nothing.
func asFault(err error) error {
	if err == nil {
		return nil
	}
	if f, is := errors.AsType[*fault.Fault](err); is {
		return f
	}
	return fault.Ungraded("the grader could not copy the hand-in: %s", cause(err))
}
