package table

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestReadsWhatTheStandardLibraryWrites(t *testing.T) {
	cell := rapid.StringOfN(rapid.RuneFrom([]rune("ač,;:\t\"\n ")), 0, 6, -1)
	rapid.Check(t, func(t *rapid.T) {
		var b strings.Builder
		w := csv.NewWriter(&b)
		w.Comma = rapid.SampledFrom([]rune(separators)).Draw(t, "separator")
		cells := append(rapid.SliceOfN(cell, 1, 5).Draw(t, "cells"), "end")
		if err := w.WriteAll([][]string{{"a", "b"}, cells}); err != nil {
			t.Fatal(err)
		}
		table, err := Read([]byte(b.String()))
		if err != nil || !slices.EqualFunc(table.Records[1].Fields, cells, func(f Field, c string) bool { return f.Value == strings.TrimSpace(c) }) {
			t.Fatalf("%q was read as %+v, %v", b.String(), table, err)
		}
	})
}
