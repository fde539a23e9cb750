package checking

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Update rewrites each `dump:` that is not the reference's, and counts the changes in each file.
func Update(ctx context.Context, suites []string) (changed map[string]int, err error) {
	if len(suites) == 0 {
		return nil, errors.New("name the suites to update; the embedded ones cannot be changed")
	}
	sets, err := suite.LoadForUpdate(suites)
	if err != nil {
		return nil, err
	}
	edits := map[string][]yamlfile.Edit{}
	var faults []error
	for _, set := range sets {
		for _, c := range set.Cases {
			fresh, err := freshDump(ctx, set, c)
			if faults = append(faults, err); fresh != "" {
				edits[c.Origin.File] = append(edits[c.Origin.File], yamlfile.Edit{In: c.Origin, Key: "dump", Text: fresh})
			}
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}

	changed = map[string]int{}
	for _, file := range slices.Sorted(maps.Keys(edits)) {
		if err := rewrite(file, edits[file]); err != nil {
			return changed, err
		}
		changed[file] = len(edits[file])
	}
	return changed, nil
}

// freshDump is the dump that a case should have, or "" if it needs no change.
func freshDump(ctx context.Context, set *suite.Set, c *suite.Case) (string, error) {
	if c.Script != "" || c.Rejection != nil || c.Valid || c.Extension || suite.Behavioural(c.Phase) {
		return "", nil
	}
	reply, err := judge.Reference{Language: set.Language}.Call(ctx, judge.Request{Phase: c.Phase, Source: c.Source, Dialect: c.Dialect})
	if err == nil && reply.Kind == toolchain.Rejected {
		err = fmt.Errorf("the reference rejects line %d of its program: %s", reply.Line, reply.Message)
	}
	if err != nil {
		return "", c.Origin.Errorf("case %q: %w", c.Name, err)
	}
	if fresh := dump.Text(reply.Dump); c.Dump == nil || fresh != dump.Text(c.Dump) {
		return fresh, nil
	}
	return "", nil
}

func rewrite(file string, edits []yamlfile.Edit) error {
	file, err := filepath.EvalSymlinks(file)
	if err != nil {
		return err
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	if data, err = yamlfile.Apply(data, edits); err != nil {
		return err
	}
	return atomicfile.WriteBytes(file, data)
}
