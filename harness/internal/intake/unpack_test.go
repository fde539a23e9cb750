package intake

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// rawZip holds one entry, with a header that need not be true.
func rawZip(t testing.TB, header zip.FileHeader, data string) string {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	header.CompressedSize64 = uint64(len(data))
	w, err := archive.CreateRaw(&header)
	must(t, err)
	_, err = w.Write([]byte(data))
	must(t, err)
	must(t, archive.Close())
	return b.String()
}

// tarHeader is a block to put ahead of a tar, or after one's entries.
func tarHeader(t testing.TB, header tar.Header) string {
	var b bytes.Buffer
	must(t, tar.NewWriter(&b).WriteHeader(&header))
	return b.String()
}

func unended(tar string) string { return tar[:len(tar)-1024] }

func TestRepairs(t *testing.T) {
	t.Parallel()
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(lexAn)
	must(t, err)
	const windows1250, arranged = "/* \xe8\x9a\x9e */\r\npackage pins24.common ;\r\n", "arranged under src/"
	loose := files{"LexAn.java": lexAn, "Report.java": report}
	stale := merged(project, files{"out/pins24/phase/LexAn.class": "stale", "lib/a.jar": earlier.Zip(), "src/module-info.java": "module m {}"})
	hardLink := tarHeader(t, tar.Header{Typeflag: tar.TypeLink, Name: "copy.txt", Linkname: "./src/pins24/phase/LexAn.java"})

	for _, c := range []struct {
		name        string
		given, want files
		notes       []string
	}{
		{name: "a folder", given: project, want: project},
		{name: "a zip", given: files{"a.zip": project.Zip()}, want: project},
		{name: "a tar", given: files{"a.tar": intaketest.Tar(project.Entries()...)}, want: project},
		{name: "a tar.gz of ./", given: files{"a.tar.gz": tarGz(project.Under(".").Entries()...)}, want: project},
		{name: "a zip called rar", given: files{"a.rar": project.Zip()}, want: project},
		{name: "a zip with no extension", given: files{"homework": project.Zip()}, want: project},
		{name: "a deep root", given: files{"a.zip": project.Under("a/b/c/d").Zip()}, want: project.Under("a/b/c/d")},
		{name: "a zip in a zip", given: files{"a.zip": files{"a.zip": project.Zip()}.Zip()}, want: project},
		{name: "a profile alone", given: files{"submission.yaml": "x"}, want: files{"submission.yaml": "x"}},
		{name: "no project", given: files{"essay.docx": project.Zip()}, want: files{"essay.docx": project.Zip()}},
		{name: "what the build ignores", given: files{"a.zip": stale.Zip()}, want: stale},
		{
			name:  "junk",
			given: files{".DS_Store": "", "a.zip": merged(project, earlier.Under("__MACOSX"), earlier.Under(".git"), files{"src/._A.java": "", "Thumbs.db": ""}).Zip()},
			want:  project,
		},
		{
			name:  "backslashes",
			given: files{"a.zip": files{`src\`: "", `src\pins24\phase\LexAn.java`: lexAn, `src\pins24\common\Report.java`: report}.Zip()},
			want:  project,
		},
		{
			name:  "a hard link",
			given: files{"a.tar": unended(intaketest.Tar(project.Entries()...)) + hardLink + intaketest.Tar()},
			want:  merged(project, files{"copy.txt": lexAn}),
		},
		{
			name:  "a zip beside a report",
			given: files{"a.zip": project.Zip(), "report.pdf": "%PDF"},
			want:  merged(project.Under("a"), files{"report.pdf": "%PDF"}),
		},
		{
			name:  "an earlier homework inside",
			given: files{"a.zip": merged(project, files{"old.zip": earlier.Zip()}).Zip()},
			want:  merged(project, files{"old.zip": earlier.Zip()}),
		},
		{
			name:  "two projects, both kept for the caller to refuse",
			given: files{"a.zip": project.Zip(), "a.tgz": tarGz(earlier.Entries()...)},
			want:  merged(earlier.Under("a"), project.Under("a-2")),
		},
		{
			name:  "an unreadable archive beside the project",
			given: files{"a.zip": project.Zip(), "tests.rar": "Rar!\x1a\x07"},
			want:  project.Under("a"), notes: []string{`left out: "tests.rar" is in the rar format`},
		},
		{name: "loose files", given: loose, want: project, notes: []string{arranged}},
		{name: "loose files in a zip", given: files{"a.zip": loose.Under("hw").Zip()}, want: project, notes: []string{arranged}},
		{
			name:  "folders in the wrong case",
			given: files{"Src/Pins24/Phase/LexAn.java": lexAn, "Src/Pins24/Common/Report.java": report},
			want:  project, notes: []string{arranged},
		},
		{
			name:  "loose files in other encodings",
			given: files{"LexAn.java": utf16, "Report.java": windows1250, "Token.java": "\uFEFF" + report, "module-info.java": "module m {}"},
			want: files{
				"src/pins24/phase/LexAn.java": utf16, "src/pins24/common/Report.java": windows1250,
				"src/pins24/common/Token.java": "\uFEFF" + report, "module-info.java": "module m {}",
			},
			notes: []string{arranged},
		},
		{
			name:  "loose files that a browser numbered",
			given: files{"LexAn.java": "package pins24.phase;", "LexAn (2).java": lexAn, "Report.java": report},
			want:  project, notes: []string{`"LexAn (2).java" was used in place of "LexAn.java"`, arranged},
		},
		{
			name:  "loose files beside an earlier homework",
			given: merged(loose, files{"old.zip": earlier.Zip()}),
			want:  merged(project, files{"old.zip": earlier.Zip()}), notes: []string{arranged, `"old.zip" was not opened`},
		},
		{
			name:  "one loose file beside the project",
			given: files{"LexAn.java": lexAn, "a.zip": project.Zip()},
			want:  merged(project.Under("a"), files{"LexAn.java": lexAn}), notes: []string{"not merged"},
		},
		{
			name:  "an entry twice",
			given: files{"a.zip": intaketest.Zip(append(earlier.Entries(), project.Entries()...)...)},
			want:  project, notes: []string{"more than once"},
		},
		{
			name:  "a file with a folder's name",
			given: files{"a.zip": merged(project, files{"src": ""}).Zip()},
			want:  project, notes: []string{"both a file and a folder"},
		},
		{
			name:  "a link that leads out, and a pipe",
			given: files{"a.tgz": tarGz(projectWith(link("venv/python", "/nowhere/python"), link("up", "../x"), entry{Name: "pipe", Mode: fs.ModeNamedPipe})...)},
			want:  project, notes: []string{`link "venv/python" was left out`, `link "up" was left out`, `"pipe" was left out`},
		},
		{
			name:  "a script from Windows",
			given: merged(project, files{"run.sh": "#!/bin/sh\r\necho\r\n", "in.txt": "a\r\n"}),
			want:  merged(project, files{"run.sh": "#!/bin/sh\necho\n", "in.txt": "a\r\n"}),
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			dir := c.given.Write(t)
			unpack(t, one(t, dir, Options{})).expect(t, c.want, c.notes...)
			expectEqual(t, intaketest.Read(t, dir), c.given)
		})
	}
}

func TestFaults(t *testing.T) {
	t.Parallel()
	zipped, tarred := project.Zip(), tarGz(project.Entries()...)
	escaping := func(name string) files { return files{"a.zip": intaketest.Zip(projectWith(entry{Name: name})...)} }
	nested, many := zipped, files{}
	for range maxNesting {
		nested = files{"a.zip": nested}.Zip()
	}
	for i := range maxArchives + 1 {
		many[fmt.Sprint(i, ".zip")] = intaketest.Zip()
	}

	for _, c := range []struct {
		name   string
		given  files
		status result.Status
		phrase string
	}{
		{"no files", files{}, theirs, "the hand-in is empty"},
		{"only folders", files{"a.zip": files{"src/": ""}.Zip()}, theirs, "the hand-in is empty"},
		{"no bytes", files{"a.zip": ""}, theirs, `"a.zip" is empty`},
		{"only junk", files{"a.zip": project.Under("__MACOSX").Zip()}, theirs, `"a.zip" is empty`},
		{"a cut zip", files{"a.zip": zipped[:len(zipped)/2]}, theirs, `"a.zip" is damaged: it is cut short`},
		{"a cut zip beside a report", files{"a.zip": zipped[:50], "report.pdf": ""}, theirs, `"a.zip" is damaged`},
		{"a cut tar.gz", files{"a.tar.gz": tarred[:len(tarred)-4]}, theirs, "cut short"},
		{"a cut tar", files{"a.tar": intaketest.Tar(project.Entries()...)[:520]}, theirs, `damaged at "src/pins24/common/Report.java"`},
		{"a web page called zip", files{"a.zip": "<html>"}, theirs, "not the archive that it seems to be"},
		{"a wrong checksum", files{"a.zip": rawZip(t, zip.FileHeader{Name: "A", CRC32: 1, UncompressedSize64: 1}, "x")}, theirs, `at "A": its checksum is wrong`},
		{"more than it declares", files{"a.zip": rawZip(t, zip.FileHeader{Name: "A", UncompressedSize64: 1}, "xyz")}, theirs, `damaged at "A"`},
		{"dots", escaping("../x"), theirs, `"../x" in "a.zip" leads outside`},
		{"dots and backslashes", escaping(`a\..\..\x`), theirs, "leads outside"},
		{"an absolute name", escaping("/x"), theirs, "leads outside"},
		{"a drive", escaping(`C:\x`), theirs, "leads outside"},
		{"a control character", escaping("../\x1b[2J"), theirs, `"../\x1b[2J"`},
		{"writing through a link", files{"a.tgz": tarGz(link("up", ".."), entry{Name: "up/x"})}, theirs, `through the link "up"`},
		{"a hard link out", files{"a.tar": tarHeader(t, tar.Header{Typeflag: tar.TypeLink, Name: "l", Linkname: "../x"})}, theirs, "leads outside"},

		{"rar", files{"a.rar": "Rar!\x1a\x07\x01"}, ungraded, `"a.rar" is in the rar format`},
		{"7z called zip", files{"a.zip": "7z\xbc\xaf\x27\x1c"}, ungraded, "in the 7z format"},
		{"rar beside a damaged zip", files{"a.zip": "?", "b.rar": "Rar!\x1a\x07\x01"}, ungraded, "rar format"},
		{"gzip with no tar", files{"a.gz": intaketest.Gzip(lexAn)}, ungraded, "no tar in it"},
		{"encrypted", files{"a.zip": rawZip(t, zip.FileHeader{Name: "A", Flags: 1}, "x")}, ungraded, `"A" in "a.zip" is encrypted`},
		{"LZMA", files{"a.zip": rawZip(t, zip.FileHeader{Name: "A", Method: 14}, "x")}, ungraded, "method 14"},
		{"two loose versions", files{"old/LexAn.java": lexAn, "new/LexAn.java": lexAn}, ungraded, `"new/LexAn.java", "old/LexAn.java"`},
		{"too deep", escaping(strings.Repeat("a/", 64) + "x"), ungraded, "limit of 64 folders"},
		{"too long a path", escaping(strings.Repeat(strings.Repeat("a", 200)+"/", 11) + "x"), ungraded, "limit of 2048 bytes"},
		{"too nested", files{"a.zip": nested}, ungraded, "limit of 4 archives within each other"},
		{"too many archives", many, ungraded, "limit of 100 archives"},
		// These declare sizes that they do not have, so only a refusal before reading passes.
		{"a zip bomb", files{"a.zip": rawZip(t, zip.FileHeader{Name: "A", UncompressedSize64: 1 << 63}, "x")}, ungraded, `limit of 512 MiB, at "A"`},
		{"a tar bomb", files{"a.tgz": intaketest.Gzip(tarHeader(t, tar.Header{Name: "A", Size: 513 << 20}))}, ungraded, `limit of 512 MiB, at "A"`},
		{"a tar bomb in junk", files{"a.tgz": intaketest.Gzip(tarHeader(t, tar.Header{Name: ".git/A", Size: 2 << 30}))}, ungraded, "limit of 1 GiB"},
	} {
		t.Run(c.name, func(t *testing.T) {
			unpack(t, uploaded(t, c.given)).expectFault(t, c.status, c.phrase)
		})
	}
}

func TestLimitsCoverTheWholeHandIn(t *testing.T) {
	t.Parallel()
	const size, count = "limit of 64 KiB", "limit of 20 files"
	half, tiny := files{"x": strings.Repeat("x", 33<<10)}, files{}
	for i := range 21 {
		tiny[fmt.Sprint(i)] = ""
	}
	for name, c := range map[string]struct {
		given  files
		phrase string
	}{
		"bytes in a folder":   {merged(half, half.Under("a")), size},
		"bytes in two zips":   {files{"a.zip": half.Zip(), "b.zip": half.Zip()}, size},
		"bytes in hard links": {files{"a.tgz": intaketest.Gzip(unended(intaketest.Tar(half.Entries()...)) + tarHeader(t, tar.Header{Typeflag: tar.TypeLink, Name: "y", Linkname: "x"}))}, size},
		"bytes after a tar":   {files{"a.tgz": intaketest.Gzip(intaketest.Tar(project.Entries()...) + strings.Repeat("\x00", 200<<10))}, "limit of 128 KiB"},
		"files in a folder":   {tiny, count},
		"files in a zip":      {files{"a.zip": tiny.Zip()}, count},
		"files in a tar":      {files{"a.tgz": tarGz(tiny.Entries()...)}, count},
	} {
		t.Run(name, func(t *testing.T) {
			h := uploaded(t, c.given)
			h.limits = limits{bytes: 64 << 10, entries: 20}
			unpack(t, h).expectFault(t, ungraded, c.phrase)
		})
	}
}

func TestNamesInOldCodePages(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ charset, raw, want string }{
		{"", "brosch\x81re.pdf", "broschüre.pdf"},
		{"", "espa\xa4ol", "español"},
		{"", "poro\x9filo \xe7\xa7", "poročilo šž"},
		{"", "poročilo", "poročilo"},
		{"", "poroc\u030cilo", "poročilo"},
		{"cp437", "\x9f", "ƒ"},
		{"CP852", "\xa4", "Ą"},
		{"cp852", "č", "č"},
	} {
		path := intaketest.Save(t, "a.zip", files{c.raw: "x"}.Zip())
		unpack(t, one(t, path, Options{Charset: c.charset})).expect(t, files{c.want: "x"})
	}

	field := binary.LittleEndian.AppendUint32([]byte{0x75, 0x70, 7, 0, 1}, crc32.ChecksumIEEE([]byte("?")))
	unpack(t, uploaded(t, files{"a.zip": rawZip(t, zip.FileHeader{Name: "?", Extra: append(field, "ж"...)}, "")})).expect(t, files{"ж": ""})
}

func TestLongNamesStayApart(t *testing.T) {
	t.Parallel()
	long := strings.Repeat("č", 200)
	o := unpack(t, uploaded(t, files{"a.zip": files{long + "1" + long: "1", long + "2" + long: "2"}.Zip()}))
	must(t, o.err)
	expectEqual(t, len(intaketest.Read(t, o.dir)), 2)
}

func TestDigestDependsOnContentAlone(t *testing.T) {
	t.Parallel()
	all := merged(project, files{"a": "bc", "tests/1": "", "tests/2": "2"})
	digest := func(f files) [32]byte {
		o := unpack(t, uploaded(t, f))
		must(t, o.err)
		return o.Digest
	}
	want := digest(all)
	rapid.Check(t, func(r *rapid.T) {
		entries := rapid.Permutation(append(all.Entries(), entry{Name: "tests/"}, entry{Name: ".DS_Store"})).Draw(r, "entries")
		given := files{"x.zip": intaketest.Zip(entries...)}
		if rapid.Bool().Draw(r, "tar") {
			given = files{"y.tgz": tarGz(slices.DeleteFunc(entries, func(e entry) bool { return e.Name == "tests/" })...)}
		}
		if digest(given) != want {
			r.Fatal("the digest differs from that of the folder")
		}
	})
	for _, other := range []files{merged(all, files{"a": "bd"}), merged(all, files{"b": ""}), all.Under("top")} {
		if digest(other) == want {
			t.Errorf("%v has the same digest", other)
		}
	}
}

func TestStaleProductsAreOlderThanSources(t *testing.T) {
	t.Parallel()
	o := unpack(t, uploaded(t, files{"a.c": "", "b.h": "", "cc": "\xcf\xfa\xed\xfe...", "main.o": "", "out/A.class": ""}))
	must(t, o.err)
	source, err := os.Stat(filepath.Join(o.dir, "a.c"))
	must(t, err)
	for name, want := range map[string]int{"b.h": 0, "cc": -1, "main.o": -1, "out/A.class": -1} {
		info, err := os.Stat(filepath.Join(o.dir, name))
		must(t, err)
		if got := info.ModTime().Compare(source.ModTime()); got != want {
			t.Errorf("%s compares as %d to a source, want %d", name, got, want)
		}
	}
}

func TestExcludedFilesAndTheCopyItselfStayOut(t *testing.T) {
	t.Parallel()
	dir := merged(project, files{"suites/hidden.yaml": "secret"}).Write(t)
	o := outcome{dir: filepath.Join(dir, "tmp")}
	must(t, os.Mkdir(o.dir, 0o755))
	o.Contents, o.err = one(t, dir, Options{}).Unpack(o.dir, []string{dir + "/src/../suites"}, func() bool { return true })
	o.expect(t, project)
}
