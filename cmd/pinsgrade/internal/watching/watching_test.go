package watching

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
)

func TestOnlySourcesAreChanges(t *testing.T) {
	dir := t.TempDir()
	save := func(name, content string) {
		t.Helper()
		if err := atomicfile.WriteBytes(filepath.Join(dir, name), []byte(content)); err != nil { // as editors do: by renaming
			t.Fatal(err)
		}
	}
	save("src/A.java", "a")
	save("src/Same.java", "same")
	w, err := New(dir, []string{filepath.Join(dir, "grades")}, "the banner")
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	expect := func(want ...string) {
		t.Helper()
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
		defer cancel()
		if got, err := w.Wait(ctx); err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %q, %v; want %q", got, err, want)
		}
	}

	for _, name := range []string{
		"src/.A.java.swp", "src/A.java~", "src/#A.java#", "src/.#A.java", "src/4913", "src/A.java___jb_tmp___", "run.log",
		"grades/notes.txt", "build/A.java", "target/classes/list.txt", ".git/index", "node_modules/a/a.js",
	} {
		save(name, "text")
	}
	save("src/A.class", "\xca\xfe\xba\xbe\x00\x00\x00\x3d\x00\x1d\x0a\x00\x02")
	save("transcript", "Score 3\nthe banner\n")
	save("src/Same.java", "same")
	save("src/A.java", "b")
	expect("src/A.java")

	save("src/target/deep/B.java", "\xff\xfeb\x00") // in UTF-16
	expect("src/target/deep/B.java")
	save("src/target/deep/B.java", "c")
	expect("src/target/deep/B.java")
	if err := os.RemoveAll(filepath.Join(dir, "src/target")); err != nil {
		t.Fatal(err)
	}
	expect("src/target/deep/B.java")
}
