package intake

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/gitrepo/gittest"
)

type commit = gittest.Commit

func march(day int) time.Time { return time.Date(2026, 3, day, 12, 0, 0, 0, time.FixedZone("", 3600)) }

func version(v string) files { return files{"submission.yaml": v} }

func until(day int) Revision { return Revision{Deadline: march(day)} }

func unpackAt(t *testing.T, dir string, revision Revision) outcome {
	t.Helper()
	return unpack(t, one(t, dir, Options{}).At(revision))
}

// threeWeeks has a branch that was begun before the 10th, and merged after it.
func threeWeeks(t *testing.T) string {
	return gittest.New(t,
		commit{Branch: "main", Date: march(2), Files: version("first")},
		commit{Branch: "main", Date: march(5), Files: version("second")},
		commit{Branch: "side", From: "main", Date: march(8), Files: version("side")},
		commit{Branch: "main", Merge: "side", Date: march(12), Files: version("merged")})
}

func TestTheLastCommitBeforeTheDeadlineIsTaken(t *testing.T) {
	origin := threeWeeks(t)
	clone, packed, detached := gittest.Clone(t, origin), gittest.Clone(t, origin), gittest.Clone(t, origin)
	gittest.Git(t, packed, "pack-refs", "--all")
	gittest.Git(t, detached, "checkout", "HEAD~2")
	must(t, os.WriteFile(filepath.Join(clone, "submission.yaml"), []byte("not committed"), 0o644))
	for _, dir := range []string{origin, clone, packed, detached, filepath.Dir(clone)} {
		h := one(t, dir, Options{}).At(until(5))
		unpack(t, h).expect(t, version("second"))
		expectEqual(t, h.Commit().String(), fmt.Sprintf("commit %.10s of 2026-03-05 12:00 +0100 (branch main)", gittest.Git(t, origin, "rev-parse", "main~")))
	}
	unpackAt(t, clone, Revision{Deadline: march(5).Add(-time.Second)}).expect(t, version("first"))
	passing := one(t, clone, Options{}).At(until(10))
	unpack(t, passing).expect(t, version("second"), `"main" lacked 1 newer commit from before it, now on "side"`)
	outcome{err: passing.Reconsider(fault.Theirs("the build failed"), true)}.expectFault(t, ungraded, `now on "side"`)
	unpackAt(t, detached, until(20)).expect(t, version("merged"))
	unpackAt(t, clone, until(1)).expectFault(t, ungraded, "no commit before the deadline: the first is of 2026-03-02 12:00")
	unpack(t, one(t, clone, Options{})).expect(t, version("not committed"))

	shallow := gittest.Clone(t, origin, "--depth=1")
	unpackAt(t, shallow, until(20)).expect(t, version("merged"))
	unpackAt(t, shallow, until(10)).expectFault(t, ungraded, "git fetch --unshallow")
}

func TestATagOrBranchIsTakenByName(t *testing.T) {
	origin := threeWeeks(t)
	gittest.Git(t, origin, "tag", "light", "main~")
	gittest.Git(t, origin, "tag", "--annotate", "--message=x", "hw1", "main~2")
	gittest.Git(t, origin, "branch", "hw1", "main")
	clone := gittest.Clone(t, origin)
	gittest.Git(t, clone, "reset", "--hard", "HEAD~") // as after a fetch without a merge
	for name, want := range map[string]string{"light": "second", "hw1": "first", "side": "side", "origin/side": "side", "main": "merged", "HEAD": "merged"} {
		unpackAt(t, clone, Revision{Name: name}).expect(t, version(want))
	}
	unpackAt(t, clone, Revision{Name: "HW1"}).expectFault(t, ungraded, `no tag or branch "HW1", but "main", "hw1", "side", "hw1", "light"`)
}

func TestWorkOnAnotherBranchNeedsAPerson(t *testing.T) {
	work := commit{Branch: "work", Date: march(3), Files: project}
	readme := commit{Branch: "main", Date: march(2), Files: files{"README.md": "to do"}}
	reconsidered := func(h HandIn) outcome {
		o := unpack(t, h)
		if o.err == nil { // as the search for a project would
			o.err = fault.Theirs("found no project")
		}
		o.err = h.Reconsider(o.err, false)
		return o
	}
	for _, origin := range []string{gittest.New(t, work), gittest.New(t, readme, work)} {
		for _, dir := range []string{origin, gittest.Clone(t, origin)} {
			reconsidered(one(t, dir, Options{})).expectFault(t, ungraded, `"work"`)
			unpackAt(t, dir, until(5)).expectFault(t, ungraded, `"work"`)
		}
	}
	for want, origin := range map[string]string{"found no project": gittest.New(t, readme), "is empty": gittest.New(t)} {
		h := one(t, gittest.Clone(t, origin), Options{})
		reconsidered(h).expectFault(t, theirs, want)
		reconsidered(h.At(until(5))).expectFault(t, theirs, want)
	}
}

func TestNothingOfARepositorysSettingsApplies(t *testing.T) {
	committed := files{"submission.yaml": "$Format:%H$\n", "kept.txt": "x", ".gitattributes": "* filter=own eol=crlf export-subst\nkept.txt export-ignore\n"}
	clone := gittest.Clone(t, gittest.New(t,
		commit{Branch: "main", Date: march(2), Files: committed}, commit{Branch: "other", Date: march(1), Files: version("replaced")}))
	gittest.Git(t, clone, "replace", "main", "origin/other")
	ran := filepath.Join(t.TempDir(), "ran")
	config := fmt.Sprintf("[core]\nfsmonitor = touch %[1]s\npager = touch %[1]s\n[filter \"own\"]\nsmudge = touch %[1]s\n[a line that git refuses", ran)
	must(t, os.WriteFile(filepath.Join(clone, ".git", "config"), []byte(config), 0o644))
	t.Setenv("GIT_OBJECT_DIRECTORY", t.TempDir())
	unpackAt(t, clone, until(5)).expect(t, committed)
	if _, err := os.Stat(ran); err == nil {
		t.Error("the repository's command was run")
	}
}

func TestNoOtherRepositoryIsRead(t *testing.T) {
	other := threeWeeks(t)
	dir := t.TempDir()
	gittest.Git(t, dir, "clone", "--shared", other, "borrows")
	unpackAt(t, filepath.Join(dir, "borrows"), until(5)).expectFault(t, ungraded, "borrows objects")
	unpackAt(t, files{".git": "gitdir: " + other}.Write(t), until(5)).expectFault(t, ungraded, "points elsewhere")

	for linked, want := range map[string]string{".git": "points elsewhere", ".git/objects": "damaged"} {
		clone := gittest.Clone(t, other)
		must(t, os.RemoveAll(filepath.Join(clone, linked)))
		must(t, os.Symlink(filepath.Join(other, strings.TrimPrefix(linked, ".git")), filepath.Join(clone, linked)))
		unpackAt(t, clone, until(5)).expectFault(t, ungraded, want)
	}
}

func TestACommitGetsTheRepairsAndLimitsOfAnyHandIn(t *testing.T) {
	extras := files{"120000 secret": "/etc/passwd", ".idea/x.xml": "junk", "big.txt": strings.Repeat("x", 5000)}
	h := one(t, gittest.New(t, commit{Branch: "main", Date: march(2), Files: merged(project, extras)}), Options{}).At(until(5))
	unpack(t, h).expect(t, merged(project, files{"big.txt": extras["big.txt"]}), `the link "secret" was left out`)
	expectEqual(t, h.ID, "origin")
	h.limits.bytes = 4096
	unpack(t, h).expectFault(t, ungraded, "limit of 4")
	h.limits = limits{bytes: 1 << 20, entries: 3}
	unpack(t, h).expectFault(t, ungraded, "limit of 3 files")

	unpackAt(t, project.Write(t), until(5)).expect(t, project, "no git repository")
}

func TestASubmoduleIsReadIfTheCloneHasIt(t *testing.T) {
	library := gittest.New(t, commit{Branch: "main", Date: march(1), Files: files{"lib.txt": "x"}})
	clone := gittest.Clone(t, gittest.New(t,
		commit{Branch: "main", Date: march(2), Files: merged(project, files{"160000 lib": gittest.Git(t, library, "rev-parse", "main")})}))
	h, unbuilt := one(t, clone, Options{}).At(until(5)), fault.Theirs("the build failed")
	unpack(t, h).expect(t, project, `the submodule "lib" was left out`)
	outcome{err: h.Reconsider(unbuilt, true)}.expectFault(t, ungraded, `lacks the content of "lib"`)

	must(t, os.CopyFS(filepath.Join(clone, ".git", "modules", "lib"), os.DirFS(library)))
	unpack(t, h).expect(t, merged(project, files{"lib/lib.txt": "x"}))
	outcome{err: h.Reconsider(unbuilt, true)}.expectFault(t, theirs, "the build failed")
}

func TestLongerHashesAreRead(t *testing.T) {
	dir := project.Write(t)
	gittest.Git(t, dir, "init", "--object-format=sha256")
	gittest.Git(t, dir, "add", ".")
	gittest.Git(t, dir, "commit", "--message=x")
	unpackAt(t, dir, Revision{Name: "HEAD"}).expect(t, project)
}

func TestTheOnlyCloneOfAClassIsItsHandIn(t *testing.T) {
	origin := gittest.New(t, commit{Branch: "main", Date: march(2), Files: files{"lexer/a.txt": "x", "parser/b.txt": "x"}})
	for want, dir := range map[string]string{"origin": origin, "clone": gittest.Clone(t, origin)} {
		if handIns := class(t, filepath.Dir(dir), Options{Clones: true}).HandIns; len(handIns) != 1 || handIns[0].ID != want {
			t.Errorf("got %d hand-ins, the first being %q", len(handIns), handIns[0].ID)
		}
	}
}
