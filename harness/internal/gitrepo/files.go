package gitrepo

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"
)

// A File is one of a commit, exactly as it was committed: no attribute applies.
type File struct {
	Name string
	Mode fs.FileMode // that of a folder for a submodule which the clone lacks
	Size int64

	hash string
}

// Files lists a commit's files, with those of the submodules that the clone has.
func (r *Repository) Files(commit string) ([]File, error) {
	return r.files(commit, "", new(mostOutput))
}

// submoduleCost is what trying one takes from the room for lists, so that at most 32 are tried.
const submoduleCost = mostOutput / 32

func (r *Repository) files(commit, prefix string, room *int) (files []File, err error) {
	// With -t, endless folders that hold no file reach the limit on the output too.
	list, err := r.output("ls-tree", "-r", "-t", "-l", "-z", commit)
	if err != nil {
		return nil, err
	}
	*room -= len(list)
	for line := range strings.SplitSeq(list, "\x00") {
		about, name, _ := strings.Cut(line, "\t")
		fields := strings.Fields(about)
		if len(fields) != 4 || fields[1] == "tree" {
			continue
		}
		f := File{Name: prefix + name, Mode: modes[fields[0]], hash: fields[2]}
		if !f.Mode.IsDir() {
			if f.Size, err = strconv.ParseInt(fields[3], 10, 64); err != nil {
				return nil, r.unreadable("it lacks the content of " + f.Name)
			}
		} else if *room -= submoduleCost; *room >= 0 {
			if inner, absent := r.files(f.hash, f.Name+"/", room); absent == nil {
				files = append(files, inner...)
				continue
			}
		}
		files = append(files, f)
	}
	return files, nil
}

var modes = map[string]fs.FileMode{"100644": 0o644, "100755": 0o755, "120000": fs.ModeSymlink, "160000": fs.ModeDir}

// Read gives each file's content to use, in turn. A link's content is its target.
func (r *Repository) Read(files []File, use func(File, *bufio.Reader) error) (err error) {
	var hashes strings.Builder
	for _, f := range files {
		hashes.WriteString(f.hash + "\n")
	}
	cmd := r.command("cat-file", "--batch", "--buffer")
	cmd.Stdin = strings.NewReader(hashes.String())
	pipe, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	defer func() {
		pipe.Close()   // which ends git, if it has more to write
		_ = cmd.Wait() // each file has been checked to be whole
	}()
	stream, content := bufio.NewReader(pipe), bufio.NewReader(nil)
	for _, f := range files {
		if header, _ := stream.ReadString('\n'); header != fmt.Sprintf("%s blob %d\n", f.hash, f.Size) {
			return r.unreadable("it lacks the content of " + f.Name)
		}
		rest := &io.LimitedReader{R: stream, N: f.Size}
		content.Reset(rest)
		if err := use(f, content); err != nil {
			return err
		}
		_, err := io.Copy(io.Discard, rest)
		if _, noLineEnd := stream.Discard(1); errors.Join(err, noLineEnd) != nil {
			return r.unreadable("the content of " + f.Name + " is cut short")
		}
	}
	return nil
}
