package sandbox

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// claim locks a folder by keeping a file in it open: Windows will not remove that.
func claim(dir string) (*os.File, error) {
	lock := filepath.Join(dir, "lock")
	if err := os.Remove(lock); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	return os.Create(lock)
}

func freeSpace(string) (bytes uint64, known bool) { return 0, false }

func ownGroup() *syscall.SysProcAttr { return nil }

func killGroup(int) {}

func status(wait syscall.WaitStatus) int { return wait.ExitStatus() }
