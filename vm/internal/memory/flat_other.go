//go:build !unix && !windows

package memory

func reserve(int) []byte { return nil }

func discard([]byte) bool { return false }

func unreserve([]byte) {}
