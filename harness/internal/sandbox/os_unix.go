//go:build linux || darwin

package sandbox

import (
	"io/fs"
	"os"
	"syscall"
)

// claim locks one of this user's folders, until the file is closed or the process dies.
func claim(dir string) (*os.File, error) {
	f, err := os.OpenFile(dir, os.O_RDONLY|syscall.O_NOFOLLOW|syscall.O_DIRECTORY, 0)
	if err != nil {
		return nil, err
	}
	var stat syscall.Stat_t
	if syscall.Fstat(int(f.Fd()), &stat) != nil || int(stat.Uid) != os.Geteuid() {
		err = fs.ErrPermission
	} else if err = syscall.Flock(int(f.Fd()), syscall.LOCK_EX|syscall.LOCK_NB); err == nil {
		return f, nil
	}
	f.Close()
	return nil, err
}

func freeSpace(dir string) (bytes uint64, known bool) {
	var stat syscall.Statfs_t
	err := syscall.Statfs(dir, &stat)
	return stat.Bavail * uint64(stat.Bsize), err == nil && stat.Blocks > 0
}

func ownGroup() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setsid: true} }

func killGroup(group int) { _ = syscall.Kill(-group, syscall.SIGKILL) }

func status(wait syscall.WaitStatus) int {
	if wait.Signaled() {
		return -int(wait.Signal())
	}
	return wait.ExitStatus()
}
