package sandbox

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// cacheFolders are where package managers keep what they fetched, below a home folder.
var cacheFolders = []string{".m2", ".gradle", ".cargo", ".npm", ".cache", "go/pkg/mod"}

// placeInHome tells where below a home folder a part of a cache belongs, or "" if it is none.
func placeInHome(path string) string {
	slashed := filepath.ToSlash(path) + "/"
	for _, folder := range cacheFolders {
		if at := strings.LastIndex(slashed, "/"+folder+"/"); at >= 0 {
			return filepath.FromSlash(slashed[at+1:])
		}
	}
	return ""
}

// LinkCaches shows the caches among the sandbox's Tools in the container's home folder,
// where package managers look for them. Each file is a link, so a build can add
// to a cache but cannot change what other hand-ins see.
func (c *Container) LinkCaches() error {
	home, err := os.OpenRoot(filepath.Join(c.Dir, homeFolder))
	if err != nil {
		return err
	}
	defer home.Close()
	for _, cache := range c.sandbox.view.caches {
		if place := placeInHome(cache); place != "" {
			err = errors.Join(err, linkTree(home, cache, filepath.Clean(place)))
		}
	}
	return err
}

func linkTree(home *os.Root, tree, place string) error {
	if err := home.MkdirAll(filepath.Dir(place), 0o755); err != nil {
		return err
	}
	return filepath.WalkDir(tree, func(file string, entry fs.DirEntry, err error) error {
		name := place + file[len(tree):]
		switch {
		case err != nil:
			return err
		case entry.IsDir():
			return home.MkdirAll(name, 0o755)
		case isBookkeeping(entry.Name()):
			return nil
		}
		if err := home.Symlink(file, name); !os.IsExist(err) {
			return err
		}
		return nil
	})
}

// isBookkeeping knows the files that a build rewrites or locks, and those in which
// Maven notes where an artifact came from: with other settings it would refuse that.
func isBookkeeping(name string) bool {
	return name == "_remote.repositories" || name == "resolver-status.properties" || name == ".global-cache" ||
		strings.HasSuffix(name, ".lastUpdated") || strings.HasPrefix(name, ".package-cache")
}
