package intake

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An origin is an archive that entries come from.
type origin struct {
	name  string // for messages
	base  string // the folder of the copy that it goes into
	blame func(format string, args ...any) *fault.Fault
}

// damaged blames an error in reading on the archive, unless the disk or a limit caused it.
func (o origin) damaged(entry string, err error) error {
	_, isFault := errors.AsType[*fault.Fault](err)
	_, isDisk := errors.AsType[*fs.PathError](err)
	switch {
	case isFault, isDisk:
		return err
	case entry == "":
		return o.blame("%s is damaged: %s", o.name, damage(err))
	}
	return o.blame("%s is damaged at %s: %s", o.name, text.Name(entry), damage(err))
}

func damage(err error) string {
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return "it is cut short"
	case errors.Is(err, zip.ErrChecksum), errors.Is(err, gzip.ErrChecksum):
		return "its checksum is wrong"
	case errors.Is(err, zip.ErrFormat), errors.Is(err, tar.ErrHeader), errors.Is(err, gzip.ErrHeader):
		return "it is cut short, or is not the archive that it seems to be"
	}
	return cause(err)
}

// add puts an archive's entry in the copy. A link's content is its target.
func (w *writer) add(from origin, name string, mode fs.FileMode, content io.Reader) error {
	if escapes(name) {
		return refusal{fault.Theirs("%s in %s leads outside the hand-in", text.Name(name), from.name)}
	}
	place := path.Join(from.base, name)
	blamed := readerFunc(func(p []byte) (int, error) {
		n, err := content.Read(p)
		if err != nil && !errors.Is(err, io.EOF) {
			err = from.damaged(name, err)
		}
		return n, err
	})
	switch {
	case w.skips(name), place == path.Clean(from.base):
		return nil
	case mode.IsDir(), strings.HasSuffix(name, "/"):
		return w.addFolder(place)
	case mode.IsRegular():
		return w.addFile(place, mode, blamed)
	case mode.Type() == fs.ModeSymlink:
		return w.addArchivedLink(from, path.Clean(name), blamed)
	}
	return w.addSpecial(place)
}

func (w *writer) addArchivedLink(from origin, name string, content io.Reader) error {
	const longestTarget = 1000 // macOS takes little more
	raw, err := io.ReadAll(io.LimitReader(content, longestTarget+1))
	if err != nil {
		return err
	}
	if len(raw) > longestTarget {
		return from.blame("%s is damaged at %s: the link's target is too long", from.name, text.Name(name))
	}
	written := slashed(w.charset.decode(string(raw)))
	if target := path.Join(path.Dir(name), written); !rooted.MatchString(written) && !escapes(target) {
		return w.addLink(path.Join(from.base, name), path.Join(from.base, target))
	}
	return w.dropLink(path.Join(from.base, name), written)
}

// extract unpacks a student's archive into the folder base.
func (w *writer) extract(file *os.File, a archive, base string) error {
	from := origin{name: text.Name(a.name), base: base, blame: fault.Theirs}
	info, err := file.Stat()
	before := w.entries
	switch {
	case err != nil, info.Size() == 0:
	case a.kind == zipKind:
		err = w.extractZip(from, file, info.Size())
	case a.kind == tarKind:
		err = w.extractTar(from, bufio.NewReader(file))
	case a.kind == gzipKind:
		err = w.extractGzip(from, file)
	default:
		err = fault.Ungraded("%s is in the %s format; only zip, tar and tar.gz can be read", from.name, a.kind)
	}
	if err == nil && w.entries == before {
		return fault.Theirs("%s is empty", from.name)
	}
	return err
}
