package sandbox

import (
	"os"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

// A process is what /proc tells of one. It may end at any time, so whatever
// cannot be read counts as nothing.
type process struct {
	pid, parent, group, threads int

	cpu      time.Duration // with that of the children it has reaped
	resident int64
	living   string // the folder of a thread that still has the memory
}

func procDir(pid int) string { return "/proc/" + strconv.Itoa(pid) }

func readProcess(pid int) (p process, found bool) {
	// The numbers of fields in proc_pid_stat(5), and the unit of its times.
	const (
		parent, group, userTime, systemTime, childUserTime, childSystemTime, threads, resident = 4, 5, 14, 15, 16, 17, 20, 24

		clockTick = 10 * time.Millisecond
	)
	stat := readStat(procDir(pid))
	p = process{
		pid: pid, parent: int(stat.field(parent)), group: int(stat.field(group)), threads: int(stat.field(threads)), living: procDir(pid),
		cpu: clockTick * time.Duration(stat.field(userTime)+stat.field(systemTime)+stat.field(childUserTime)+stat.field(childSystemTime)),
	}
	if stat.field(resident) == 0 && p.threads > 1 { // the first thread has ended
		if tasks := p.tasks(); len(tasks) > 0 {
			p.living = tasks[len(tasks)-1]
			stat = readStat(p.living)
		}
	}
	p.resident = stat.field(resident) * int64(os.Getpagesize())
	return p, p.group > 1 // never 0 or 1, which mean much more to kill(2)
}

// statLine holds the fields of a stat file from the third on.
type statLine []string

func readStat(dir string) statLine {
	line := readProc(dir + "/stat")
	return strings.Fields(line[strings.LastIndexByte(line, ')')+1:]) // the name may hold anything
}

func (s statLine) field(number int) (value int64) {
	if i := number - 3; i < len(s) {
		value, _ = strconv.ParseInt(s[i], 10, 64)
	}
	return value
}

// written is the bytes that it and its reaped children have put in files.
func (p process) written() int64 {
	bytes, _ := labelled(readProc(procDir(p.pid)+"/io"), "write_bytes:")
	return bytes
}

// share is its resident memory, with each shared page divided among the sharers.
func (p process) share() int64 {
	if kibibytes, found := labelled(readProc(p.living+"/smaps_rollup"), "Pss:"); found {
		return kibibytes << 10
	}
	now, _ := readProcess(p.pid)
	return now.resident
}

func labelled(text, label string) (value int64, found bool) {
	_, rest, _ := strings.Cut(text, "\n"+label)
	for word := range strings.FieldsSeq(rest) {
		value, err := strconv.ParseInt(word, 10, 64)
		return value, err == nil
	}
	return 0, false
}

func (p process) tasks() (dirs []string) {
	dir := procDir(p.pid) + "/task/"
	if p.threads == 1 {
		return []string{dir + strconv.Itoa(p.pid)}
	}
	for _, name := range list(dir) {
		dirs = append(dirs, dir+name)
	}
	return dirs
}

var kernelListsChildren = sync.OnceValue(func() bool { return exists("/proc/thread-self/children") })

// candidates includes all its children.
func (p process) candidates() (pids []string) {
	if !kernelListsChildren() {
		return list("/proc")
	}
	for _, task := range p.tasks() {
		pids = append(pids, strings.Fields(readProc(task+"/children"))...)
	}
	return pids
}

// descendants yields this process's, parents first, apart from a child that has
// yet to leave its group: that one is not a command until it has.
func descendants(yield func(process) bool) {
	seen, ours := map[int]bool{}, unix.Getpgrp()
	for queue := []process{{pid: os.Getpid()}}; len(queue) > 0; queue = queue[1:] {
		for _, name := range queue[0].candidates() {
			pid, err := strconv.Atoi(name)
			if err != nil || seen[pid] {
				continue
			}
			if p, found := readProcess(pid); found && p.parent == queue[0].pid && p.group != ours {
				seen[pid], queue = true, append(queue, p)
				if !yield(p) {
					return
				}
			}
		}
	}
}

func list(dir string) []string {
	f, err := os.Open(dir)
	if err != nil {
		return nil
	}
	defer f.Close()
	names, _ := f.Readdirnames(0)
	return names
}

// readProc is os.ReadFile in half the system calls.
func readProc(name string) string {
	fd, err := unix.Open(name, unix.O_RDONLY|unix.O_CLOEXEC, 0)
	if err != nil {
		return ""
	}
	defer unix.Close(fd)
	var text strings.Builder
	var buffer [1024]byte
	for {
		n, _ := unix.Read(fd, buffer[:])
		if n <= 0 {
			return text.String()
		}
		text.Write(buffer[:n])
	}
}
