package intake

import (
	"cmp"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A javaSource is a Java file of the copy, and the place where it belongs.
type javaSource struct {
	name    string
	place   string
	version int // the number that an upload or download added to its name
}

// No class has such a name: Main-1.java and Main-UUID.java come from Canvas, "Main (1).java" from a browser.
var numberedJava = regexp.MustCompile(`^(.+?)(?:-(\d+)| ?\((\d+)\))\.java$`)

func readJavaSource(name string, file io.ReaderAt) (javaSource, error) {
	const longestPreamble = 32 << 10
	head, err := io.ReadAll(io.NewSectionReader(file, 0, longestPreamble))
	if len(head) == longestPreamble && !strings.Contains(string(head), "\x00") {
		// A character cut in two would pass for another encoding.
		head = head[:strings.LastIndexAny(string(head), "\r\n;")+1]
	}
	source, base := javaSource{name: name}, path.Base(name)
	if m := numberedJava.FindStringSubmatch(base); m != nil {
		base = m[1] + ".java"
		source.version, _ = strconv.Atoi(m[2] + m[3]) // a number too large counts as the largest
	} else if m := canvasUUID.FindStringSubmatch(base); m != nil {
		base, source.version = m[1]+m[2], firstUUID
	}
	source.place = path.Join("src", jvm.PackageDir(head), base)
	return source, err
}

func spansPackages(sources []javaSource) bool {
	return slices.ContainsFunc(sources, func(s javaSource) bool { return path.Dir(s.place) != path.Dir(sources[0].place) })
}

// arrangeJava moves the sources to their places. Among numbered versions in one
// folder the highest wins. If files of different folders claim one place, it
// returns two such files.
func (w *writer) arrangeJava(sources []javaSource) (conflicting []string, err error) {
	sources = slices.Clone(sources)
	slices.SortStableFunc(sources, func(a, b javaSource) int { return cmp.Compare(b.version, a.version) })
	winners := map[string]javaSource{}
	var moves []javaSource
	for _, s := range sources {
		winner, taken := winners[s.place]
		switch {
		case path.Base(s.place) == "module-info.java":
		case !taken:
			winners[s.place] = s
			moves = append(moves, s)
		case path.Dir(winner.name) != path.Dir(s.name):
			conflicting = []string{winner.name, s.name}
		default:
			w.note("%s was used in place of %s", text.Name(winner.name), text.Name(s.name))
			err = errors.Join(err, w.root.Remove(s.name))
		}
	}
	return conflicting, cmp.Or(err, w.moveAll(moves))
}

// moveAll goes by way of spare names, as one file may lie where another belongs.
func (w *writer) moveAll(sources []javaSource) error {
	spare := func(i int) string { return "._" + strconv.Itoa(i) }
	for i, s := range sources {
		if err := w.root.Rename(s.name, spare(i)); err != nil {
			return err
		}
		w.entries-- // it is counted again in its new place
		// Remove fails at the first folder that still holds something.
		for dir := path.Dir(s.name); dir != "." && w.root.Remove(dir) == nil; dir = path.Dir(dir) {
			delete(w.folders, dir)
		}
	}
	for i, s := range sources {
		err := w.put(s.place, func(place string) error { return w.root.Rename(spare(i), place) })
		if err := cmp.Or(err, w.root.RemoveAll(spare(i))); err != nil {
			return err
		}
	}
	return nil
}
