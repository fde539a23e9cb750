package harness

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/importer"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
)

// ImportConfig says what to import, and where to.
type ImportConfig struct {
	From string // a folder of programs and their expected results, at any depth
	To   string // the folder for the suites
	// Extension keeps the results of programs that the reference cannot compile.
	Extension bool
}

// Imported accounts for every file of an imported folder. Each remark starts
// with its file's path.
type Imported struct {
	Written []string
	Cases   int

	SetAside   []string // results that did not become cases, and why
	Notes      []string // on those that did
	PassedOver []string // files that state no result
}

// Import turns an instructor's programs and expected outputs into suites that
// pass Check. If a file is in the way, it writes nothing.
func Import(ctx context.Context, config ImportConfig) (*Imported, error) {
	r, err := importer.Import(ctx, config.From, config.Extension)
	if err != nil {
		return nil, err
	}
	lines := func(remarks []importer.Remark) (all []string) {
		for _, remark := range remarks {
			all = append(all, fmt.Sprintf("%s: %s", filepath.Join(config.From, remark.File), remark.Text))
		}
		return all
	}
	imported := &Imported{Cases: r.Cases, SetAside: lines(r.SetAside), Notes: lines(r.Notes), PassedOver: lines(r.PassedOver)}
	if len(r.Files) > 0 {
		if imported.Written, err = folder.Create(config.To, r.Files, schema.Suite); err != nil {
			return nil, err
		}
	}
	return imported, nil
}
