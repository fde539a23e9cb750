package main

import (
	"os"
	"path/filepath"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
)

const noSandbox = "none"

// The headings of the help, which lists them in the order of the alphabet.
const (
	whatFlags   = "Choosing what to grade:"
	howFlags    = "How to run it:"
	resultFlags = "Results:"
)

// handInFlags say which hand-ins to run, and how.
func handInFlags(c *harness.Config) []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "submission", Usage: "one hand-in: a folder, zip or tar.gz at `PATH`", Destination: &c.Submission, Category: whatFlags, Local: true},
		&cli.StringFlag{Name: "class", Usage: "many: a folder of hand-ins, or Moodle's or Canvas's zip, at `PATH`", Destination: &c.Class, Category: whatFlags, Local: true},
		&cli.StringFlag{Name: "git", Usage: "of each repository, take the tag or branch `REF`; 'deadline' takes the last commit in time", DefaultText: "the files in its folder", Destination: &c.Git, Category: whatFlags, Local: true},
		&cli.StringFlag{Name: "checkpoint", Usage: "the homework `NAME` of course.yaml", Destination: &c.Checkpoint, Category: whatFlags, Local: true},
		&cli.StringSliceFlag{Name: "phase", Usage: "only the phase `P`", Destination: &c.Phases, Category: whatFlags, Local: true},
		&cli.StringSliceFlag{Name: "with", Usage: "grade the `EXTENSION` too, in place of the roster's variants", Destination: &c.With, Category: whatFlags, Local: true},
		&cli.StringFlag{Name: "dialect", Usage: "insist on the dialect `D`, spec or course", Destination: &c.Dialect, Category: whatFlags, Local: true},

		&cli.StringFlag{Name: "profile", Usage: "build and call hand-ins as `FILE` says", Destination: &c.Profile, Category: howFlags, Local: true},
		&cli.IntFlag{Name: "jobs", Usage: "run `N` cases at a time", DefaultText: "one for each processor", Destination: &c.Jobs, Category: howFlags, Local: true},
		&cli.BoolFlag{Name: "cold", Usage: "start a JVM for every case", Destination: &c.Cold, Category: howFlags, Local: true},
		&cli.StringFlag{Name: "zip-charset", Usage: "read names in zips as `CP`, cp437 or cp852", DefaultText: "guess", Destination: &c.ZipCharset, Category: howFlags, Local: true},
		&cli.BoolFlag{Name: "no-sandbox", Usage: "run hand-ins with all your rights", Category: howFlags, Local: true},
	}
}

// readHandInFlags completes what handInFlags has filled in.
func readHandInFlags(cmd *cli.Command, suites []string, c *harness.Config) {
	c.Suites, c.Sandbox = suites, os.Getenv("PINSGRADE_SANDBOX")
	if cmd.Bool("no-sandbox") {
		c.Sandbox = noSandbox
	}
	warnOfUnusedCourse(c.Suites)
}

// warnOfUnusedCourse keeps the built-in course from passing for the one in this folder.
func warnOfUnusedCourse(suites []string) {
	for _, name := range []string{"course.yaml", "course.yml"} {
		if _, err := os.Stat(name); err == nil && len(suites) == 0 {
			warn("this folder's " + name + " is ignored, and the built-in course is used; to use it, name its folder, as in: pinsgrade .")
		}
	}
}

func defaultCache() string {
	dir, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "pinsgrade", "results")
}
