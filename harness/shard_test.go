package harness_test

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// lightClass is a folder of n distinct shell hand-ins.
func lightClass(t testing.TB, n int) string {
	class := intaketest.Files{}
	for i := range n {
		maps.Copy(class, shellCompiler(t, fmt.Sprintf("n=$((n%%%d)); %s # %d", i%5+1, answer, i)).Under(fmt.Sprint("student-", i)))
	}
	return class.Write(t)
}

func saved(t *testing.T, config harness.Config, name string) string {
	t.Helper()
	results, err := harness.Grade(t.Context(), config)
	dir := filepath.Join(t.TempDir(), name)
	if err == nil {
		err = results.Save(dir)
	}
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestShardsMergeIntoTheResultsOfOneRun(t *testing.T) {
	t.Parallel()
	config := harness.Config{Class: lightClass(t, 5), Suites: []string{intaketest.Save(t, "s.yaml", constants(3))}}
	whole, err := result.Load(saved(t, config, "whole"))
	if err != nil {
		t.Fatal(err)
	}
	const count = 7 // so that some shards are empty
	var parts []string
	for i := count; i > 0; i-- {
		config.Shard = harness.Shard{Index: i, Count: count}
		parts = append(parts, saved(t, config, "part"))
	}
	merged, err := result.Merge(parts...)
	if diff := cmp.Diff(whole, merged, timesApart); err != nil || diff != "" {
		t.Errorf("%v; -whole +merged:\n%s", err, diff)
	}
}

func TestMergeNamesThePartsThatItRefuses(t *testing.T) {
	t.Parallel()
	base := harness.Config{Class: lightClass(t, 2), Suites: []string{intaketest.Save(t, "s.yaml", constants(2))}, Shard: harness.Shard{Index: 1, Count: 4}}
	first := saved(t, base, "first")
	for want, change := range map[string]func(*harness.Config){
		"shards 3/4 to 4/4 are missing":                   func(*harness.Config) {},
		"shard 2/4 is missing":                            func(c *harness.Config) { c.Shard.Index = 3 },
		"shard 1/4 is given twice: " + first + " and ":    func(c *harness.Config) { c.Shard.Index = 1 },
		"second does not belong with " + first + ": one":  func(c *harness.Config) { c.Shard.Count = 2 },
		"their classes have different hand-ins":           func(c *harness.Config) { c.Class = lightClass(t, 3) },
		"their cases or settings differ":                  func(c *harness.Config) { c.Run = "c1" },
		"with --run ., the other with no selection":       func(c *harness.Config) { c.Run = "." },
		"their profiles differ":                           func(c *harness.Config) { c.Profile = intaketest.Save(t, "p.yaml", "language: pins24") },
		"second is no part of a class: it was graded wit": func(c *harness.Config) { c.Shard = harness.Shard{} },
	} {
		config := base
		config.Shard.Index = 2
		change(&config)
		if _, err := result.Merge(first, saved(t, config, "second")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestALateHandInMovesNoOtherToAnotherShard(t *testing.T) {
	list := func(size int) []string {
		ids, err := harness.List(harness.Config{Class: lightClass(t, size), Checkpoint: "lex", Shard: harness.Shard{Index: 2, Count: 3}})
		if err != nil {
			t.Fatal(err)
		}
		return slices.DeleteFunc(ids, func(id string) bool { return id == "student-30" })
	}
	if before, after := list(30), list(31); len(before) < 5 || len(before) > 15 || !slices.Equal(before, after) {
		t.Errorf("a third of the class is %q, and then %q", before, after)
	}
}

// BenchmarkLightClass shows how the grader's own time and memory grow with the class.
func BenchmarkLightClass(b *testing.B) {
	for _, n := range []int{250, 500, 1000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			config := harness.Config{Class: lightClass(b, n), Suites: []string{intaketest.Save(b, "s.yaml", constants(10))}}
			for b.Loop() {
				config.Cache = b.TempDir()
				seconds := timed(func() {
					if rows := grade(b, config); len(rows) != n || rows[0].Score != 10 {
						b.Fatalf("got %d rows, the first %+v", len(rows), rows[0])
					}
				})
				b.ReportMetric(1000*seconds/float64(n), "ms/hand-in")
				b.ReportMetric(peakMegabytes(), "grader-MB")
			}
		})
	}
}
