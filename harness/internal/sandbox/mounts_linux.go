package sandbox

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/sys/unix"
)

var (
	devices     = []string{"/dev/null", "/dev/zero", "/dev/full", "/dev/random", "/dev/urandom"}
	deviceLinks = map[string]string{
		"/dev/fd": "/proc/self/fd", "/dev/stdin": "/proc/self/fd/0", "/dev/stdout": "/proc/self/fd/1", "/dev/stderr": "/proc/self/fd/2",
	}
	temporaryFolders = []string{"/tmp", "/dev/shm"}
)

// enterRoot replaces the supervisor's file system by one that holds only the
// view, read-only, and the container.
func enterRoot(s setup) error {
	root := filepath.Join(filepath.Dir(s.Dir), "root")
	if err := os.MkdirAll(root, 0o700); err != nil {
		return err
	}
	if err := mount("", "/", "", unix.MS_REC|unix.MS_PRIVATE); err != nil {
		return err
	}
	if err := mount("tmpfs", root, "tmpfs", 0); err != nil {
		return err
	}
	if err := mountView(root, s); err != nil {
		return err
	}
	if err := mount(s.Dir, root+s.Dir, "", unix.MS_BIND); err != nil {
		return err
	}
	// Read-only, because root needs no capability to write much of /proc/sys.
	if err := mount("proc", root+"/proc", "proc", unix.MS_RDONLY|unix.MS_NOSUID|unix.MS_NODEV|unix.MS_NOEXEC); err != nil {
		return err
	}
	for _, dir := range temporaryFolders {
		if err := mountTemporary(s.Tmp, root+dir); err != nil {
			return err
		}
	}
	if err := unix.Chdir(root); err != nil {
		return err
	}
	if err := unix.PivotRoot(".", "."); err != nil {
		return fmt.Errorf("changing the root folder: %w", err)
	}
	return cmp.Or(unix.Unmount(".", unix.MNT_DETACH), unix.Chdir("/"))
}

func mountView(root string, s setup) error {
	for _, dir := range append([]string{s.Dir, "/proc"}, temporaryFolders...) {
		if err := os.MkdirAll(root+dir, 0o755); err != nil {
			return err
		}
	}
	// Everything is made before anything is mounted, so none of it can land on the host.
	var sources []string
	for _, name := range slices.Concat(s.View.Readable, devices) {
		if info, err := os.Stat(name); err == nil { // it may have gone since the view was made
			if err := makeMountPoint(root+name, info.IsDir()); err != nil {
				return err
			}
			sources = append(sources, name)
		}
	}
	if err := cmp.Or(makeLinks(root, deviceLinks), makeLinks(root, s.View.Links)); err != nil {
		return err
	}
	for _, name := range sources {
		if err := mount(name, root+name, "", unix.MS_BIND|unix.MS_REC); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	readOnly := &unix.MountAttr{Attr_set: unix.MOUNT_ATTR_RDONLY | unix.MOUNT_ATTR_NOSUID}
	if err := unix.MountSetattr(unix.AT_FDCWD, root, unix.AT_RECURSIVE, readOnly); err != nil {
		return fmt.Errorf("making mounts read-only, which needs Linux 5.12: %w", err)
	}
	return nil
}

func makeLinks(root string, links map[string]string) error {
	top, err := os.OpenRoot(root)
	if err != nil {
		return err
	}
	defer top.Close()
	for _, name := range slices.Sorted(maps.Keys(links)) {
		// This fails below another link, which then leads to the same place.
		if top.MkdirAll("."+filepath.Dir(name), 0o755) == nil {
			_ = top.Symlink(links[name], "."+name)
		}
	}
	return nil
}

// mountTemporary lays the container's private folder over dir, and keeps in sight
// what is there, such as the container itself. Each such entry is a mount point to
// every command, so none can swap it for a link that a later supervisor follows.
func mountTemporary(private, dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		from, to := filepath.Join(dir, entry.Name()), filepath.Join(private, entry.Name())
		if target, err := os.Readlink(from); err == nil {
			_ = os.Symlink(target, to) // or an earlier supervisor has
			continue
		}
		if err := makeMountPoint(to, entry.IsDir()); err != nil {
			return err
		}
		if err := mount(from, to, "", unix.MS_BIND|unix.MS_REC); err != nil {
			return err
		}
	}
	return mount(private, dir, "", unix.MS_BIND|unix.MS_REC)
}

func makeMountPoint(name string, folder bool) error {
	if folder {
		return os.MkdirAll(name, 0o755)
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return err
	}
	if err := unix.Mknod(name, unix.S_IFREG|0o644, 0); err != nil && !errors.Is(err, fs.ErrExist) {
		return &fs.PathError{Op: "create", Path: name, Err: err}
	}
	return nil
}

func mount(source, target, kind string, flags uintptr) error {
	if err := unix.Mount(source, target, kind, flags, ""); err != nil {
		return fmt.Errorf("mounting %s: %w", cmp.Or(source, target), err)
	}
	return nil
}
