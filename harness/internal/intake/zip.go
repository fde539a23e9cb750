package intake

import (
	"archive/zip"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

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

// A cappedFile stops a zip's list of entries from filling the memory.
type cappedFile struct {
	io.ReaderAt
	left   int64
	lifted bool
}

func (r *cappedFile) ReadAt(p []byte, offset int64) (int, error) {
	if r.left -= int64(len(p)); r.left < 0 && !r.lifted {
		return 0, zip.ErrFormat
	}
	return r.ReaderAt.ReadAt(p, offset)
}

func (w *writer) extractZip(from origin, file io.ReaderAt, size int64) error {
	limit := int64(maxDirectory)
	if w.lean { // the list also names the files that are left out
		limit *= 4
	}
	capped := &cappedFile{ReaderAt: file, left: limit}
	archive, err := openZip(capped, size)
	if capped.left < 0 {
		return exceeds("the list of files in %s is longer than the limit of %s", from.name, text.Size(limit))
	} else if err != nil {
		return from.damaged("", err)
	}
	capped.lifted = true
	return w.addMembers(from, members(archive, w.charset))
}

func (w *writer) addMembers(from origin, list []member) error {
	size, entries := int64(0), w.entries
	for _, m := range list {
		if w.skips(m.name) || m.Mode().IsDir() {
			continue
		}
		if entries++; entries > w.limits.entries {
			return w.limits.tooMany(m.name)
		}
		size += int64(min(m.UncompressedSize64, uint64(w.limits.bytes)+1))
		if err := w.written.check(size, m.name); err != nil {
			return err
		}
	}
	for _, m := range list {
		if err := w.addMember(from, m); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) addMember(from origin, m member) error {
	const encrypted = 1
	switch {
	case w.skips(m.name), m.Mode().IsDir():
		return w.add(from, m.name, fs.ModeDir, nil)
	case m.Flags&encrypted != 0:
		return fault.Ungraded("%s in %s is encrypted", text.Name(m.name), from.name)
	case m.Method != zip.Store && m.Method != zip.Deflate:
		return fault.Ungraded("%s in %s is compressed with method %d; only stored and deflated files can be read", text.Name(m.name), from.name, m.Method)
	}
	content, err := m.Open()
	if err != nil {
		return from.damaged(m.name, err)
	}
	defer content.Close()
	return w.add(from, m.name, m.Mode(), content)
}

// openZip reads a zip's list of entries. Names are checked as they are used.
func openZip(r io.ReaderAt, size int64) (*zip.Reader, error) {
	// An offset outside the file is damage, and must not pass for an error of the disk.
	archive, err := zip.NewReader(io.NewSectionReader(r, 0, size), size)
	if errors.Is(err, zip.ErrInsecurePath) {
		err = nil
	}
	return archive, err
}
