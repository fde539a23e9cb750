package intake

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
)

func TestLinksAndPipesInAFolder(t *testing.T) {
	t.Parallel()
	root := merged(project.Under("a"), files{"b/secret": "theirs"}).Write(t)
	dir := filepath.Join(root, "a")
	must(t, syscall.Mkfifo(filepath.Join(dir, "pipe"), 0o644))
	for name, target := range map[string]string{"absolute": dir + "/src", "loop": "loop", "other": "../b/secret", "relative": "src/pins24"} {
		must(t, os.Symlink(target, filepath.Join(dir, name)))
	}
	o := unpack(t, one(t, dir, Options{}))
	o.expect(t, project, `link "other" was left out`, `"pipe" was left out`)
	for name, want := range map[string]string{"absolute": "src", "relative": "src/pins24"} {
		got, err := os.Readlink(filepath.Join(o.dir, name))
		must(t, err)
		expectEqual(t, got, want)
	}
}

func TestLinksAndPipesInAClass(t *testing.T) {
	t.Parallel()
	dir := project.Under("a").Write(t)
	must(t, syscall.Mkfifo(filepath.Join(dir, "pipe.zip"), 0o644))
	must(t, os.Symlink(project.Write(t), filepath.Join(dir, "b")))
	must(t, os.Symlink("nowhere", filepath.Join(dir, "c")))
	batch := class(t, dir, Options{})
	expectEqual(t, ids(batch), []string{"a", "b"})
	expectNotes(t, batch.Notes, `"c" was not graded`, `"pipe.zip" was not graded`)
	unpack(t, batch.HandIns[1]).expect(t, project)
}

func TestNamesThatDifferOnlyInCase(t *testing.T) {
	t.Parallel()
	both := merged(project, files{"README": "1", "readme": "2"})
	unpack(t, uploaded(t, files{"a.zip": both.Zip()})).expect(t, both, `"README" and "readme" differ only in case`)
}

func TestNamesThatAnotherToolUnpackedBadly(t *testing.T) {
	t.Parallel()
	given := files{"poro\x9filo": "", `src\pins24\phase\LexAn.java`: lexAn, `src\pins24\common\Report.java`: report}
	unpack(t, uploaded(t, given)).expect(t, merged(project, files{"poročilo": ""}))
}

func TestWhatIsExecutable(t *testing.T) {
	t.Parallel()
	o := unpack(t, uploaded(t, files{"a.zip": intaketest.Zip(
		entry{Name: "script", Data: "#!/bin/sh\n"}, entry{Name: "program", Mode: 0o500 | os.ModeSetuid}, entry{Name: "data", Mode: 0o400})}))
	must(t, o.err)
	for name, want := range map[string]os.FileMode{"script": 0o700, "program": 0o700, "data": 0o600} {
		info, err := os.Stat(filepath.Join(o.dir, name))
		must(t, err)
		expectEqual(t, info.Mode()&^0o077, want)
	}
}
