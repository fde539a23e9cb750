package autograder

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A profile is what the zip must know of the instructor's; the harness validates it.
type profile struct {
	Build, Run        string
	Phases            map[string]string
	Overlay, Readable pathList
}

// A pathList may be written as one path.
type pathList []string

func (l *pathList) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		*l = pathList{node.Value}
		return nil
	}
	return node.Decode((*[]string)(l))
}

func readProfile(path string) (p profile, err error) {
	if path == "" {
		return p, nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return p, err
	}
	if err := yaml.Unmarshal([]byte(text.Decode(data)), &p); err != nil {
		return p, fmt.Errorf("%s: %w", path, err)
	}
	if i := slices.IndexFunc(p.Overlay, filepath.IsAbs); i >= 0 {
		return p, fmt.Errorf("%s: Gradescope will have no %s; give the overlay's path from the profile's folder", path, p.Overlay[i])
	}
	return p, nil
}

func (p profile) commands() string {
	return strings.TrimSpace(strings.Join(append(slices.Collect(maps.Values(p.Phases)), p.Build, p.Run), " "))
}

// gather copies the instructor's files into dir, placed as they are to one
// another, and makes the assignment's paths relative to it. It leaves out an
// earlier zip at the path of the new one.
func (b *Bundle) gather(dir string, p profile, zipPath string) error {
	sources := slices.Concat(b.Suites, b.Include)
	if b.Profile != "" {
		sources = append(sources, b.Profile)
	}
	for _, name := range slices.Concat(p.Overlay, p.Readable) {
		if !filepath.IsAbs(name) {
			sources = append(sources, filepath.Join(filepath.Dir(b.Profile), strings.ReplaceAll(name, `\`, "/")))
		}
	}
	places, err := placesOf(sources)
	if err != nil {
		return err
	}
	c := copier{}
	c.earlierZip, _ = os.Stat(zipPath) // nil if there is none
	err = os.MkdirAll(dir, 0o755)
	for _, source := range sources {
		err = errors.Join(err, c.copy(source, filepath.Join(dir, places[source]), nil))
	}
	b.Profile, b.Suites = places[b.Profile], slices.Clone(b.Suites)
	for i, suite := range b.Suites {
		b.Suites[i] = places[suite]
	}
	return err
}

// placesOf gives each path from the nearest folder that holds them all and is
// the working folder or above it.
func placesOf(paths []string) (map[string]string, error) {
	base, err := os.Getwd()
	for ; err == nil; base = filepath.Dir(base) {
		places := map[string]string{}
		outside := slices.IndexFunc(paths, func(path string) bool {
			absolute, _ := filepath.Abs(path) // Getwd has worked
			place, err := filepath.Rel(base, absolute)
			places[path] = filepath.ToSlash(place)
			return err != nil || !filepath.IsLocal(place)
		})
		if outside < 0 {
			return places, nil
		}
		if base == filepath.Dir(base) {
			err = fmt.Errorf("%s is on another drive than the working folder", paths[outside])
		}
	}
	return nil, err
}

// mostBytes stops a folder that holds far more than suites from being packed.
const mostBytes = 256 << 20

type copier struct {
	earlierZip os.FileInfo
	bytes      int64
}

// copy follows links, as loading suites does. above holds the folders that lead to from.
func (c *copier) copy(from, to string, above []os.FileInfo) error {
	info, err := os.Stat(from)
	if err != nil {
		return err
	}
	same := func(other os.FileInfo) bool { return os.SameFile(info, other) }
	switch {
	case same(c.earlierZip), slices.ContainsFunc(above, same):
		return nil
	case info.IsDir():
		return c.copyFolder(from, to, append(above, info))
	case !info.Mode().IsRegular():
		return fmt.Errorf("%s is not a plain file", from)
	}
	if c.bytes += info.Size(); c.bytes > mostBytes {
		return fmt.Errorf("with %s, the files to pack exceed %s", from, text.Size(mostBytes))
	}
	data, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return errors.Join(os.MkdirAll(filepath.Dir(to), 0o755), os.WriteFile(to, data, info.Mode().Perm()|0o644))
}

func (c *copier) copyFolder(from, to string, above []os.FileInfo) error {
	entries, err := os.ReadDir(from)
	for _, entry := range entries {
		if err == nil && entry.Name() != ".git" {
			err = c.copy(filepath.Join(from, entry.Name()), filepath.Join(to, entry.Name()), above)
		}
	}
	return err
}
