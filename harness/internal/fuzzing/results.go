package fuzzing

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/finding"
	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func (c *campaign) planOf(found *finding.Finding) *grading.Plan {
	plan, _ := c.class.Plans.Of(found.Language) // its hand-in has had one
	return plan
}

func (c *campaign) results(findings []*finding.Finding) *result.Fuzzing {
	results := &result.Fuzzing{Seed: c.Seed, Notes: c.class.Workspace.Notes}
	for _, s := range c.searches {
		results.HandIns = append(results.HandIns, s.Fuzzed)
	}
	for _, found := range findings {
		described := result.Finding{Phase: found.Phase, Cause: c.planOf(found).Causes.Find([]*cause.Outcome{found.Outcome})[0]}
		described.Title, described.Cases = found.Title(), slices.Compact(slices.Sorted(slices.Values(found.Programs)))
		if !c.isClass() {
			described.HandIns = []string{c.searches[0].ID}
		}
		for _, i := range found.HandIns {
			described.HandIns = append(described.HandIns, c.searches[i].ID)
		}
		results.Findings = append(results.Findings, described)
	}
	return results
}

// save writes a suite for each phase that has findings, and returns their paths.
func (c *campaign) save(findings []*finding.Finding) ([]string, error) {
	var files []folder.File
	uses := map[string]int{}
	for _, found := range findings {
		path := fmt.Sprintf("fuzz-%d-%s-%s.yaml", c.Seed, found.Language, found.Phase)
		i := slices.IndexFunc(files, func(file folder.File) bool { return file.Path == path })
		if i < 0 {
			heading := schema.Suite.Comment("") + suite.Heading(c.planOf(found).Language, found.Phase)
			i, files = len(files), append(files, folder.File{Path: path, Content: heading})
		}
		saved := *found.Case
		saved.Balanced = found.Leaks()
		// Two hand-ins may have one program shrunk in different ways.
		if uses[path+saved.Name]++; uses[path+saved.Name] > 1 {
			saved.Name += fmt.Sprint("-", uses[path+saved.Name])
		}
		files[i].Content += saved.YAML(found.Title())
	}
	return folder.Create(c.Save, files, schema.Suite)
}
