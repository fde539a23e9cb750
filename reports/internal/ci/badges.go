package ci

import (
	"cmp"
	"encoding/json"
	"fmt"
	"html"
	"io"
	"path"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// A badge has the fields of a shields.io endpoint, which refuses any other.
type badge struct {
	SchemaVersion int    `json:"schemaVersion"`
	Label         string `json:"label"`
	Message       string `json:"message"`
	Colour        string `json:"color"`
}

// All are dark enough for white letters.
const (
	badgeGreen  = "#2e7d32"
	badgeYellow = "#946f00"
	badgeRed    = "#c62828"
	badgeGrey   = "#6b7280"
)

// WriteBadges writes a badge for each submission and each of its phases, as SVG
// and as a shields.io endpoint.
func WriteBadges(out *report.Folder, results *result.Results) error {
	conformance := report.IsConformance(results)
	for _, s := range results.Submissions {
		dir, label := "badges", cmp.Or(results.Checkpoint, "pinsgrade")
		switch {
		case conformance:
			dir, label = path.Join(dir, report.FileName(s.Language)), s.Language+" conformance"
		case len(results.Submissions) > 1:
			dir = path.Join(dir, report.FileName(s.ID))
		}
		if err := writeBadge(out, path.Join(dir, "overall"), newBadge(label, s.Status, s.Percent())); err != nil {
			return err
		}
		for _, phase := range s.Phases {
			name := string(phase.Phase)
			if err := writeBadge(out, path.Join(dir, report.FileName(name)), newBadge(name, s.Status, phase.Percent())); err != nil {
				return err
			}
		}
	}
	return nil
}

func newBadge(label string, status result.Status, percent float64) badge {
	b := badge{1, text.Line(label, 40), fmt.Sprintf("%d%%", int(percent)), badgeRed}
	switch {
	case status == result.NotGraded:
		b.Message, b.Colour = "not graded", badgeGrey
	case status == result.BuildFailed:
		b.Message = "build failed"
	case percent >= 100:
		b.Colour = badgeGreen
	case percent >= 50:
		b.Colour = badgeYellow
	}
	return b
}

func writeBadge(out *report.Folder, name string, b badge) error {
	if err := out.Write(name+".json", func(w io.Writer) error { return json.NewEncoder(w).Encode(b) }); err != nil {
		return err
	}
	return out.Write(name+".svg", b.draw)
}

const badgeSVG = `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="20" role="img" aria-label="%[2]s: %[3]s">
<title>%[2]s: %[3]s</title>
<clipPath id="round"><rect width="%[1]d" height="20" rx="3"/></clipPath>
<g clip-path="url(#round)"><rect width="%[1]d" height="20" fill="#444"/><rect x="%[4]d" width="%[1]d" height="20" fill="%[5]s"/></g>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
<text x="%[6]d" y="14" textLength="%[7]d">%[2]s</text>
<text x="%[8]d" y="14" textLength="%[9]d">%[3]s</text>
</g>
</svg>
`

func (b badge) draw(w io.Writer) error {
	const margin = 6
	label, message := textWidth(b.Label), textWidth(b.Message)
	split := label + 2*margin
	_, err := fmt.Fprintf(w, badgeSVG, split+message+2*margin, html.EscapeString(b.Label), b.Message,
		split, b.Colour, margin, label, split+margin, message)
	return err
}

// textWidth is an estimate. The SVG stretches the text to this width in any font.
func textWidth(s string) (pixels int) {
	for _, r := range s {
		switch {
		case strings.ContainsRune(" fijlrt.,:'", r):
			pixels += 4
		case strings.ContainsRune("mwMW%", r):
			pixels += 11
		default:
			pixels += 7
		}
	}
	return pixels
}
