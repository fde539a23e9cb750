package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports"
)

const uploadFlags = "Uploads:"

// reportFlags choose reports, in a grading run and after it.
func reportFlags(o *reports.Options) []cli.Flag {
	column := func(name, what string, destination *string) cli.Flag {
		return &cli.StringFlag{Name: name + "-column", Usage: "the worksheet's `HEADING` or number for " + what, Destination: destination, Category: uploadFlags, Local: true}
	}
	return append(gradescopeFlags(&o.Points, &o.Visibility, uploadFlags),
		&cli.StringSliceFlag{Name: "report", Usage: "write the `REPORTS`, with commas between: " + strings.Join(reports.Formats(), ", "), Destination: &o.Formats, Category: resultFlags, Local: true},
		&cli.StringFlag{Name: "assignment", Usage: "the assignment's `TITLE` in Canvas", DefaultText: "the checkpoint", Destination: &o.Assignment, Category: uploadFlags, Local: true},
		&cli.StringFlag{Name: "worksheet", Usage: "fill in Moodle's grading worksheet `FILE`", Destination: &o.Worksheet, Category: uploadFlags, Local: true},
		&cli.BoolFlag{Name: "overwrite", Usage: "also replace the worksheet's grades and comments that a person entered", Destination: &o.Overwrite, Category: uploadFlags, Local: true},
		column("id", "the identifier", &o.Columns.ID),
		column("grade", "the grade", &o.Columns.Grade),
		column("max", "the maximum grade, or none", &o.Columns.Max),
		column("feedback", "the feedback, or none", &o.Columns.Feedback),
	)
}

func gradescopeFlags(points *float64, visibility *string, category string) []cli.Flag {
	return []cli.Flag{
		&cli.FloatFlag{Name: "points", Usage: "scale grades for Canvas and Gradescope to `N` points", DefaultText: "the checkpoint's", Destination: points, Category: category, Local: true},
		&cli.StringFlag{Name: "visibility", Usage: "`WHEN` Gradescope shows results: visible, after_due_date, after_published or hidden", DefaultText: "visible", Destination: visibility, Category: category, Local: true},
	}
}

func newReports(options reports.Options) (*reports.Writer, error) {
	options.Warn = warn
	return reports.New(options)
}

func warn(message string) { fmt.Fprintln(os.Stderr, "pinsgrade: warning:", message) }

func writeReports(writer *reports.Writer, dir string, results *result.Results) error {
	paths, err := writer.Write(dir, results)
	nameWritten(dir, paths)
	return err
}

// nameWritten names files on standard error, and folders in place of theirs.
func nameWritten(dir string, paths []string) {
	var names []string
	for _, path := range paths {
		relative, _ := filepath.Rel(dir, path) // it was joined to dir
		if folder, _, nested := strings.Cut(filepath.ToSlash(relative), "/"); nested {
			relative = folder + "/"
		}
		if !slices.Contains(names, relative) {
			names = append(names, relative)
		}
	}
	if names != nil {
		fmt.Fprintf(os.Stderr, "Wrote to %s: %s\n", text.Inert(dir), strings.Join(names, ", "))
	}
}

// reporting holds the flags of the report command.
type reporting struct {
	reports.Options
	out     string
	explain explaining
}

func reportCommand() *cli.Command {
	var r reporting
	return &cli.Command{
		Name:      "report",
		Usage:     "make reports from the results of an earlier run, or compare two runs",
		UsageText: "pinsgrade report RESULTS [--report a,b] [flags]\npinsgrade report --diff OLD NEW",
		Description: `RESULTS is a results.json or its folder. Without --report, the results are printed again.

Examples:
   pinsgrade report pinsgrade-out --report html,csv
   pinsgrade report pinsgrade-out --worksheet Grades.csv --report moodle,moodle-feedback
   pinsgrade report --diff first-run/ regrade/

Exit status: 0 done, 2 wrong call, 3 the reports lack a grade for somebody.`,
		Flags: append(reportFlags(&r.Options),
			&cli.BoolFlag{Name: "diff", Usage: "list whose grade changed from OLD to NEW, and on which cases", Category: resultFlags},
			&cli.StringFlag{Name: "out", Usage: "write the reports to `DIR`", DefaultText: "beside the results", Destination: &r.out, Category: resultFlags},
			r.explain.flag(),
		),
		Action: func(_ context.Context, cmd *cli.Command) error {
			switch paths, diff := cmd.Args().Slice(), cmd.Bool("diff"); {
			case diff && len(paths) == 2 && len(r.Formats) == 0:
				return printDiff(paths[0], paths[1])
			case diff:
				return errors.New("--diff takes two results, OLD and NEW, and no --report")
			case len(paths) == 1:
				return r.run(paths[0])
			}
			return errors.New("name one results.json or its folder, such as pinsgrade-out")
		},
	}
}

func (r *reporting) run(path string) error {
	writer, err := newReports(r.Options)
	if err != nil {
		return err
	}
	results, err := result.Load(path)
	if err != nil {
		return err
	}
	if len(r.Formats) == 0 {
		warnOfSubset(path, results)
		class := len(results.Submissions) > 1 && results.Sandbox != nil
		return r.explain.print(results, class)
	}
	if r.out == "" {
		r.out = path
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			r.out = filepath.Dir(path)
		}
	}
	if err := writeReports(writer, r.out, results); err != nil {
		return err
	}
	if lacksAGrade(results) {
		warn("some hand-ins were not graded, so the reports have no grade for them")
		return notGraded
	}
	return nil
}

func printDiff(oldPath, newPath string) error {
	before, err := result.Load(oldPath)
	if err != nil {
		return err
	}
	after, err := result.Load(newPath)
	if err != nil {
		return err
	}
	warnOfSubset(oldPath, before)
	warnOfSubset(newPath, after)
	return reports.Diff(os.Stdout, before, after)
}

func warnOfSubset(path string, results *result.Results) {
	if subset := results.Subset(); subset != "" {
		warn(text.Line(path, 200) + " counts only the cases that " + text.Line(subset, 200) + " chose, and not the whole homework")
	}
}
