package report

import (
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
)

// Digests has the SHA-256 of files, in hex, by their names in a Folder.
type Digests map[string]string

// Match reports whether a name is listed, and is a regular file with that digest.
func (d Digests) Match(folder *Folder, name string) bool {
	want, listed := d[name]
	if info, err := os.Lstat(folder.Path(name)); !listed || err != nil || !info.Mode().IsRegular() {
		return false
	}
	f, err := os.Open(folder.Path(name))
	if err != nil {
		return false
	}
	defer f.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, f)
	return err == nil && hex.EncodeToString(hash.Sum(nil)) == want
}
