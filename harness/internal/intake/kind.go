package intake

import (
	"io"
	"slices"
	"strings"
)

// A kind is a format of archives. Its value is its name in messages.
type kind string

const (
	notArchive kind = ""
	zipKind    kind = "zip"
	tarKind    kind = "tar"
	gzipKind   kind = "tar.gz"
)

var signatures = []struct {
	offset int
	magic  string
	kind   kind
}{
	{257, "ustar\x00", tarKind}, {257, "ustar  \x00", tarKind}, // first, as a tar begins with any name
	{0, "PK\x03\x04", zipKind}, {0, "PK\x05\x06", zipKind},
	{0, "\x1f\x8b", gzipKind},
	{0, "Rar!\x1a\x07", "rar"},
	{0, "7z\xbc\xaf\x27\x1c", "7z"},
	{0, "\xfd7zXZ\x00", "xz"},
	{0, "\x28\xb5\x2f\xfd", "zstd"},
	{4, "1AY&SY", "bzip2"},
}

var (
	archiveExtensions    = map[string]kind{".zip": zipKind, ".tar": tarKind, ".tgz": gzipKind, ".rar": "rar", ".7z": "7z"}
	compressedExtensions = []string{".gz", ".bz2", ".xz", ".zst"}
	// These are zips inside, but nobody hands in a project as one.
	packagedExtensions = strings.Fields(".jar .war .ear .jmod .apk .whl .egg .nupkg .vsix .epub .xps " +
		".docx .docm .dotx .xlsx .xlsm .pptx .ppsx .vsdx .odt .ods .odp .odg .pages .numbers .key")
)

// identify tells a file's kind by its first bytes. Where they say nothing the
// name decides, so that a damaged archive is reported as one.
func identify(name string, r io.Reader) kind {
	if slices.Contains(packagedExtensions, extension(name)) {
		return notArchive
	}
	head := make([]byte, 265)
	n, _ := io.ReadFull(r, head) // whoever reads the whole file meets the error again
	for _, s := range signatures {
		if n >= s.offset && strings.HasPrefix(string(head[s.offset:n]), s.magic) {
			return s.kind
		}
	}
	if strings.HasSuffix(strings.ToLower(name), ".tar.gz") {
		return gzipKind
	}
	return archiveExtensions[extension(name)]
}
