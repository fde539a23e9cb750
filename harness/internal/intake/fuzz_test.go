package intake

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// expectContained unpacks within small limits, and checks what holds for any input.
func expectContained(t *testing.T, h HandIn) {
	h.limits = limits{bytes: 1 << 20, entries: 200}
	outer := t.TempDir()
	dir := filepath.Join(outer, "copy")
	must(t, os.Mkdir(dir, 0o755))
	contents, err := h.Unpack(dir, nil, func() bool { return hasProject(dir) })
	if f, is := errors.AsType[*fault.Fault](err); is && !strings.Contains(f.Message, "the grader could not") {
		contents.Notes = append(contents.Notes, f.Message)
	} else {
		must(t, err)
	}
	for _, message := range contents.Notes {
		expectEqual(t, message, text.Inert(message))
	}
	dir, err = filepath.EvalSymlinks(dir)
	must(t, err)
	must(t, fs.WalkDir(os.DirFS(outer), ".", func(name string, _ fs.DirEntry, err error) error {
		target, dangling := filepath.EvalSymlinks(filepath.Join(outer, name))
		if name != "." && dangling == nil && !strings.HasPrefix(target, dir) {
			t.Errorf("%q is outside the copy, at %q", name, target)
		}
		return err
	}))
}

func expectSoundClass(t *testing.T, zip string) {
	batch, err := Class(intaketest.Save(t, "class.zip", zip), Options{})
	if err != nil {
		return
	}
	defer batch.Close()
	seen := map[string]bool{}
	for _, h := range batch.HandIns {
		if id := strings.ToLower(h.ID); id == "" || seen[id] || !utf8.ValidString(h.ID) {
			t.Errorf("bad or repeated ID %q", h.ID)
		}
		seen[strings.ToLower(h.ID)] = true
		expectContained(t, h)
	}
}

func FuzzArchive(f *testing.F) {
	links := projectWith(link("a/b", ".."), link("c", "a/b/.."), entry{Name: "old.zip", Data: earlier.Zip()})
	for _, seed := range []string{intaketest.Zip(links...), intaketest.Tar(links...), tarGz(links...), project.Under("A_1_assignsubmission_file").Zip()} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) {
		expectContained(t, uploaded(t, files{"a.zip": data}))
		expectSoundClass(t, data)
	})
}

// FuzzNames builds sound zips, whose checksums FuzzArchive seldom gets past.
func FuzzNames(f *testing.F) {
	f.Add("A_1_assignsubmission_file/a", "A_1_assignsubmission_file_b.java", "..")
	f.Add("a_LATE_1_2_Main-1.java", "LATE_anon_x_3_text.html", "/")
	f.Add("a/\x9f\\b.java", "a/c", "../a")
	f.Fuzz(func(t *testing.T, file, other, target string) {
		if len(file)+len(other) > 4000 || strings.HasSuffix(file, "/") || strings.HasSuffix(other, "/") {
			return // a zip cannot hold that
		}
		zip := intaketest.Zip(link(other, target), entry{Name: file, Data: lexAn})
		expectContained(t, uploaded(t, files{"a.zip": zip}))
		expectSoundClass(t, zip)
	})
}

func FuzzLabels(f *testing.F) {
	f.Add("Student A", uint32(12), "a_1_2_b.zip")
	f.Add("č", uint32(0), "B_2_assignsubmission_file_x")
	f.Fuzz(func(t *testing.T, who string, number uint32, file string) {
		if who == "" || file == "" || strings.Contains(who, "_") || !utf8.ValidString(who+" "+file) {
			return // Moodle writes no such name
		}
		id := fmt.Sprint(who, "_", number)
		l, _ := parseMoodle(id+"_assignsubmission_file_"+file, false)
		expectEqual(t, []string{l.id, l.name, l.file}, []string{id, who, file})

		if l, ok := (canvasExport{}).parse(node{name: file}); ok && (l.lms.ID == "" || !strings.HasSuffix(file, l.file) || l.online != (l.file == "")) {
			t.Errorf("read %q as %+v", file, l)
		}
	})
}
