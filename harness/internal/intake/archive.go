package intake

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An origin is an archive that entries come from.
type origin struct {
	name       string // for messages
	base       string // the folder of the copy that it goes into
	blame      func(format string, args ...any) *fault.Fault
	dropsLinks bool // a link that leads out is left out, and is no fault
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
	return o.blame("%s is damaged at %s: %s", o.name, quote(entry), damage(err))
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
		return refusal{fault.Theirs("%s in %s leads outside the hand-in", quote(name), from.name)}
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
	case isJunk(name), place == path.Clean(from.base):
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
		return from.blame("%s is damaged at %s: the link's target is too long", from.name, quote(name))
	}
	written := slashed(w.charset.decode(string(raw)))
	switch target := path.Join(path.Dir(name), written); {
	case !rooted.MatchString(written) && !escapes(target):
		return w.addLink(path.Join(from.base, name), path.Join(from.base, target))
	case from.dropsLinks:
		return w.dropLink(path.Join(from.base, name), written)
	}
	return refusal{fault.Theirs("the link %s in %s leads outside the hand-in, to %s", quote(name), from.name, quote(written))}
}

// extract unpacks a student's archive into the folder base.
func (w *writer) extract(file *os.File, a archive, base string) error {
	from := origin{name: quote(a.name), base: base, blame: fault.Theirs}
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
		err = fault.Ungraded("%s is a %s archive; only zip, tar and tar.gz can be read", from.name, a.kind)
	}
	if err == nil && w.entries == before {
		return fault.Theirs("%s is empty", from.name)
	}
	return err
}

// A member is an entry of a zip, with its decoded and slashed name.
type member struct {
	*zip.File
	name string
}

func members(archive *zip.Reader, c charset) []member {
	names := make([]string, len(archive.File))
	for i, file := range archive.File {
		names[i] = unicodeName(file)
	}
	c = c.settle(names...)
	list := make([]member, len(names))
	for i, name := range names {
		list[i] = member{archive.File[i], slashed(c.decode(name))}
	}
	return list
}

// unicodeName prefers the UTF-8 name that some tools put in an extra field.
func unicodeName(file *zip.File) string {
	const unicodePath = 0x7075 // a version, the plain name's checksum, the name
	le := binary.LittleEndian
	for extra := file.Extra; len(extra) >= 4; {
		end := min(4+int(le.Uint16(extra[2:])), len(extra))
		if field := extra[4:end]; le.Uint16(extra) == unicodePath && len(field) > 5 &&
			le.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(file.Name)) && utf8.Valid(field[5:]) {
			return string(field[5:])
		}
		extra = extra[end:]
	}
	return file.Name
}

// A rationed file stops a zip's list of entries from filling the memory.
type rationed struct {
	io.ReaderAt
	left   int64
	lifted bool
}

func (r *rationed) ReadAt(p []byte, offset int64) (int, error) {
	if r.left -= int64(len(p)); r.left < 0 && !r.lifted {
		return 0, zip.ErrFormat
	}
	return r.ReaderAt.ReadAt(p, offset)
}

func (w *writer) extractZip(from origin, file io.ReaderAt, size int64) error {
	ration := &rationed{ReaderAt: file, left: maxDirectory}
	archive, err := openZip(ration, size)
	if ration.left < 0 {
		return refusal{fault.Ungraded("the list of files in %s is longer than the limit of %s", from.name, text.Size(maxDirectory))}
	} else if err != nil {
		return from.damaged("", err)
	}
	ration.lifted = true
	for _, m := range members(archive, w.charset) {
		if err := w.addMember(from, m); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) addMember(from origin, m member) error {
	const encrypted = 1
	switch {
	case isJunk(m.name), m.Mode().IsDir():
		return w.add(from, m.name, fs.ModeDir, nil)
	case m.Flags&encrypted != 0:
		return fault.Ungraded("%s in %s is encrypted", quote(m.name), from.name)
	case m.Method != zip.Store && m.Method != zip.Deflate:
		return fault.Ungraded("%s in %s is compressed with method %d; only stored and deflated files can be read", quote(m.name), from.name, m.Method)
	}
	content, err := m.Open()
	if err != nil {
		return from.damaged(m.name, err)
	}
	defer content.Close()
	return w.add(from, m.name, m.Mode(), content)
}

func (w *writer) extractGzip(from origin, file io.Reader) error {
	inflater, err := gzip.NewReader(file)
	if err != nil {
		return from.damaged("", err)
	}
	stream := bufio.NewReader(w.inflated.meter(inflater, strings.Trim(from.name, `"`)))
	head, err := stream.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) {
		return from.damaged("", err)
	}
	if identify("", strings.NewReader(string(head))) != tarKind && strings.Trim(string(head), "\x00") != "" {
		return fault.Ungraded("%s is a gzip file with no tar in it; only zip, tar and tar.gz can be read", from.name)
	}
	if err := w.extractTar(from, stream); err != nil {
		return err
	}
	// The checksum comes last. Padding after it is harmless.
	if _, err := io.Copy(io.Discard, stream); err != nil && !errors.Is(err, gzip.ErrHeader) {
		return from.damaged("", err)
	}
	return nil
}

func (w *writer) extractTar(from origin, stream io.Reader) error {
	archive := tar.NewReader(stream)
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil && !errors.Is(err, tar.ErrInsecurePath) {
			return from.damaged("", err)
		}
		name := slashed(w.charset.decode(header.Name))
		switch header.Typeflag {
		case tar.TypeXGlobalHeader: // git archive puts the commit here
			err = nil
		case tar.TypeLink:
			err = w.addHardLink(from, name, slashed(w.charset.decode(header.Linkname)))
		case tar.TypeSymlink:
			err = w.add(from, name, fs.ModeSymlink, strings.NewReader(header.Linkname))
		default:
			err = w.add(from, name, header.FileInfo().Mode(), archive)
		}
		if err != nil {
			return err
		}
	}
}

// addHardLink copies the earlier entry that the link names.
func (w *writer) addHardLink(from origin, name, target string) error {
	if escapes(target) {
		return refusal{fault.Theirs("the link %s in %s leads outside the hand-in, to %s", quote(name), from.name, quote(target))}
	}
	source := storable(path.Join(from.base, target))
	if info, absent := w.root.Lstat(source); absent == nil && info.Mode().IsRegular() && !isJunk(target) {
		file, err := w.root.Open(source)
		if err != nil {
			return err
		}
		defer file.Close()
		return w.add(from, name, info.Mode(), file)
	}
	return w.add(from, name, fs.ModeIrregular, nil)
}
