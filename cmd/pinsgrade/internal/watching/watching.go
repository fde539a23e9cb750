// Package watching waits for a project's sources to change. An event of the file
// system only prompts a look: it is a change if the sources' contents differ.
// So neither editors, builds nor our own output start a loop.
package watching

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/fsnotify/fsnotify"
)

const (
	quiet       = 200 * time.Millisecond // in which an editor finishes saving
	longestWait = 2 * time.Second        // for quiet, since some log may never stop growing
)

// A Watcher watches one folder, and all below it.
type Watcher struct {
	root    string
	ignored []string
	banner  string

	events *fsnotify.Watcher
	known  sources
}

// New starts to watch. The ignored paths are no sources, and neither is a file
// that holds the banner, which is how a log of the caller's output is known.
func New(dir string, ignored []string, banner string) (*Watcher, error) {
	root, err := filepath.EvalSymlinks(dir)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("%s is not a folder, so it cannot be watched", dir)
	}
	w := &Watcher{root: root, ignored: ignored, banner: banner}
	if w.events, err = fsnotify.NewWatcher(); err != nil {
		return nil, fmt.Errorf("watching %s: %w", dir, err)
	}
	if w.known, err = w.scan(); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	return w, nil
}

// Close stops watching.
func (w *Watcher) Close() error { return w.events.Close() }

// Wait returns the sources that have been saved, made or removed since New or
// the last Wait, as soon as there are any.
func (w *Watcher) Wait(ctx context.Context) (changed []string, err error) {
	for len(changed) == 0 {
		if err := w.settle(ctx); err != nil {
			return nil, err
		}
		now, err := w.scan()
		if err != nil {
			return nil, err
		}
		changed, w.known = w.known.differences(now), now
	}
	return changed, nil
}

// settle waits for an event, and then for a pause in them.
func (w *Watcher) settle(ctx context.Context) error {
	var paused, overdue <-chan time.Time
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-paused:
			return nil
		case <-overdue:
			return nil
		case <-w.events.Events:
		case err := <-w.events.Errors:
			if !errors.Is(err, fsnotify.ErrEventOverflow) { // the look makes up for lost events
				return fmt.Errorf("watching %s: %w", w.root, err)
			}
		}
		if paused = time.After(quiet); overdue == nil {
			overdue = time.After(longestWait)
		}
	}
}

func (s sources) differences(other sources) []string {
	all := maps.Clone(s)
	maps.Copy(all, other)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(all)), func(name string) bool { return s[name] == other[name] })
}
