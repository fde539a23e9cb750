package checking

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/workspace"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Update rewrites each expected result that is not the reference's, and counts the changed cases in each file.
func Update(ctx context.Context, suites []string) (changed map[string]int, err error) {
	if len(suites) == 0 {
		return nil, errors.New("name the suites to update; the embedded ones cannot be changed")
	}
	sets, err := suite.LoadForUpdate(suites)
	if err != nil {
		return nil, err
	}
	edits, counts := map[string][]yamlfile.Edit{}, map[string]int{}
	var faults []error
	for _, set := range sets {
		err := workspace.WithReference(ctx, set.Language, set.Course.Judging, 1, func(reference *judge.Judge) error {
			for _, c := range set.Cases {
				fresh, err := freshKeys(ctx, reference, c)
				if _, lacksTool := errors.AsType[*fault.Fault](err); lacksTool || ctx.Err() != nil {
					return err
				}
				if faults = append(faults, err); len(fresh) > 0 {
					edits[c.Origin.File] = append(edits[c.Origin.File], fresh...)
					counts[c.Origin.File]++
				}
			}
			return nil
		})
		faults = append(faults, err)
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}

	changed = map[string]int{}
	for _, file := range slices.Sorted(maps.Keys(edits)) {
		if err := rewrite(file, edits[file]); err != nil {
			return changed, err
		}
		changed[file] = counts[file]
	}
	return changed, nil
}

// freshKeys lists the changes that a case needs.
func freshKeys(ctx context.Context, reference *judge.Judge, c *suite.Case) ([]yamlfile.Edit, error) {
	if c.Stated != nil {
		return freshResult(ctx, reference, c)
	}
	fresh, err := freshDump(ctx, reference.Reference, c)
	if fresh == "" {
		return nil, err
	}
	return []yamlfile.Edit{{In: c.Origin, Key: "dump", Text: fresh}}, nil
}

// freshResult is for a course's own language. A case that states nothing gets all
// that the reference does. Another keeps its kind, so a broken reference cannot
// turn valid programs into errors.
func freshResult(ctx context.Context, reference *judge.Judge, c *suite.Case) (edits []yamlfile.Edit, err error) {
	blank := c.Stated.Stdout == nil && !c.Valid && c.Rejection == nil
	if !blank {
		if judgement, err := reference.Judge(ctx, &c.Test); err != nil || judgement.Verdict == result.Pass {
			return nil, err
		}
	}
	fresh, err := reference.Observe(ctx, c.Test)
	if err != nil {
		return nil, c.Origin.Errorf("case %q: %w", c.Name, err)
	}
	fresh.Stated.Wording = c.Stated.Wording
	key, value := fresh.Ending()
	oldKey, oldValue := c.Ending()
	if !blank && key != oldKey {
		return nil, c.Origin.Errorf("case %q has `%s`, but the reference gives `%s: %s`; to take that, delete what the case expects", c.Name, oldKey, key, value)
	}
	if out := fresh.Stated.Stdout; out != nil && (blank && *out != "" || !blank && *out != *c.Stated.Stdout) {
		edits = append(edits, yamlfile.Edit{In: c.Origin, Key: "stdout", Text: *out})
	}
	if blank || value != oldValue {
		edits = append(edits, yamlfile.Edit{In: c.Origin, Key: key, Text: value, Raw: true})
	}
	return edits, nil
}

// freshDump is the dump that a case should have, or "" if it needs no change.
func freshDump(ctx context.Context, reference judge.Reference, c *suite.Case) (string, error) {
	if c.Script != "" || c.Rejection != nil || c.Valid || c.Extension || suite.Behavioural(c.Phase) {
		return "", nil
	}
	reply, err := reference.Call(ctx, judge.Request{Phase: c.Phase, Source: c.Source, Dialect: c.Dialect})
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
