package records

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// readVariants forgives a spreadsheet's capitals, any usual separator, and a dash for none.
func (r *Records) readVariants(row table.Row) ([]string, error) {
	names := strings.FieldsFunc(strings.ToLower(row.Cell("variants")), func(c rune) bool { return strings.ContainsRune(" \t,;|+", c) })
	names = slices.DeleteFunc(names, func(name string) bool { return name == "-" })
	if _, err := toolchain.Extend(r.language, names...); err != nil {
		return nil, row.Errorf("variants: %w", err)
	}
	return names, nil
}

// Variants lists the extensions that the roster gives to any of a hand-in's students.
func (h *Homework) Variants(handInID string) (names []string) {
	if w := h.byID[handInID]; w != nil {
		for _, student := range slices.Concat(w.owners, w.partners) {
			names = append(names, student.variants...)
		}
	}
	return names
}
