package sandbox

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
)

// usualGoPackages are what a compiler is likely to import. All of the standard
// library would take several times as long to build.
const usualGoPackages = `bufio bytes cmp container/list context embed encoding/binary encoding/json errors flag fmt
	io io/ioutil log maps math math/big os os/exec path/filepath regexp slices sort strconv strings text/scanner text/tabwriter`

// A goCache is a Go build cache that only the grader writes, and every container reads.
type goCache struct {
	dir string

	mu      sync.Mutex
	entries []string // nil until it is built
}

// makeGoCache makes its folder, in the scratch folder if it cannot be kept.
func makeGoCache(kept, scratch string) (string, error) {
	if dir := resolve(filepath.Join(kept, goCacheFolder)); kept != "" && os.MkdirAll(dir, 0o700) == nil {
		return dir, nil
	}
	dir := filepath.Join(scratch, goCacheFolder)
	return dir, os.Mkdir(dir, 0o700)
}

// SeedGoCache spares the container's Go builds from compiling the standard library.
// The grader compiles it once, and the container's own cache gets links to the files,
// which commands cannot change. After an error, builds are only slower.
func (c *Container) SeedGoCache(ctx context.Context) error {
	shared := &c.sandbox.goCache
	entries, err := shared.build(ctx, c.sandbox)
	if err != nil {
		return fmt.Errorf("compiling Go's standard library: %w", err)
	}
	container, err := os.OpenRoot(c.Dir)
	if err != nil {
		return err
	}
	defer container.Close()
	for _, entry := range entries {
		target, name := filepath.Join(shared.dir, entry), filepath.Join(homeFolder, goCacheFolder, entry)
		if err := container.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			return err
		}
		if runtime.GOOS == "windows" { // where symbolic links need a privilege
			err = os.Link(target, filepath.Join(c.Dir, name))
		} else {
			err = container.Symlink(target, name)
		}
		if err != nil && !os.IsExist(err) {
			return err
		}
	}
	return nil
}

func (g *goCache) build(ctx context.Context, s *Sandbox) ([]string, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.entries != nil {
		return g.entries, nil
	}
	// An empty container has the environment of any other, and nothing of a student's.
	empty, err := s.NewContainer()
	if err != nil {
		return nil, err
	}
	defer empty.Close()
	env := slices.Concat(empty.env, []string{"GOCACHE=" + g.dir})
	program := findProgram(Command{Args: []string{"go"}, Env: env})
	cmd := exec.CommandContext(ctx, program, append([]string{"build"}, strings.Fields(usualGoPackages)...)...)
	cmd.Dir, cmd.Env = empty.Dir, env
	if log, err := cmd.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w: %s", err, log)
	}
	g.entries, err = fs.Glob(os.DirFS(g.dir), "??/*-[ad]")
	return g.entries, err
}
