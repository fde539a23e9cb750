// Package suites holds the cases, rules and course files that come with
// pinsgrade, a folder for each language.
package suites

import "embed"

// FS holds the folders of this package.
//
//go:embed */*
var FS embed.FS
