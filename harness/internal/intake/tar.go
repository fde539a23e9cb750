package intake

import (
	"archive/tar"
	"bufio"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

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
			room := w.written
			if w.skips(name) {
				room = w.inflated
			}
			if err = room.check(header.Size, name); err == nil {
				err = w.add(from, name, header.FileInfo().Mode(), archive)
			}
		}
		if err != nil {
			return err
		}
	}
}

// addHardLink copies the earlier entry that the link names.
func (w *writer) addHardLink(from origin, name, target string) error {
	if escapes(target) {
		return refusal{fault.Theirs("the link %s in %s leads outside the hand-in, to %s", text.Name(name), from.name, text.Name(target))}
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
