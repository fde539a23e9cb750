// Package cache remembers results under the hash of all that they depend on, so
// that a run which was stopped resumes, and a changed one redoes only what changed.
//
// Each hand-in has one journal, a file of lines that is only ever appended to. A
// line is written in one piece and carries a checksum, so after a crash it is
// either whole or ignored.
package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"sync"
	"time"
)

// A Key is the hash of what a result depends on.
type Key string

// KeyOf hashes texts, keeping their boundaries.
func KeyOf(parts ...string) Key {
	hash := sha256.New()
	for _, part := range parts {
		fmt.Fprintf(hash, "%d:%s", len(part), part)
	}
	return Key(hex.EncodeToString(hash.Sum(nil)[:16]))
}

// A Journal holds one hand-in's results, of type T. It is safe for concurrent
// use.
type Journal[T any] struct {
	mutex   sync.Mutex
	file    *os.File // nil if the journal lives in memory only
	failed  func(error)
	entries map[Key]T
}

type entry[T any] struct {
	Key   Key
	Value T
}

// InMemory returns a journal that lasts only as long as the process.
func InMemory[T any]() *Journal[T] { return &Journal[T]{entries: map[Key]T{}} }

// Open reads the journal of that key in a folder, or starts it. If the file
// cannot be written, failed is told, and the journal goes on in memory.
func Open[T any](dir string, key Key, failed func(error)) *Journal[T] {
	j, path := InMemory[T](), filepath.Join(dir, string(key)+extension)
	file, err := os.OpenFile(path, os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600)
	if err != nil {
		failed(err)
	}
	j.file, j.failed = file, failed
	data, _ := os.ReadFile(path)                  // what cannot be read is done again
	_ = os.Chtimes(path, time.Time{}, time.Now()) // keeps it from being pruned
	for line := range bytes.SplitSeq(data, []byte("\n")) {
		var e entry[T]
		if sum, record, _ := bytes.Cut(line, []byte(" ")); string(sum) == checksum(record) && json.Unmarshal(record, &e) == nil {
			j.entries[e.Key] = e.Value
		}
	}
	return j
}

const extension = ".journal"

func checksum(record []byte) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE(record)) }

// Get returns what was stored under a key.
func (j *Journal[T]) Get(key Key) (value T, found bool) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	value, found = j.entries[key]
	return value, found
}

// Put stores a value.
func (j *Journal[T]) Put(key Key, value T) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	j.entries[key] = value
	if j.file == nil {
		return
	}
	record, err := json.Marshal(entry[T]{key, value})
	if err == nil {
		// The line feed comes first, to end any line that a crash left unfinished.
		_, err = fmt.Fprintf(j.file, "\n%s %s", checksum(record), record)
	}
	if err != nil {
		j.failed(err)
	}
}

// Close releases the file.
func (j *Journal[T]) Close() {
	if j.file != nil {
		if err := j.file.Close(); err != nil {
			j.failed(err)
		}
	}
}
