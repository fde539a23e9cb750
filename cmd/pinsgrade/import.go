package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

func importCommand() *cli.Command {
	var config harness.ImportConfig
	return &cli.Command{
		Name:      "import",
		Usage:     "turn programs and their expected outputs into suites",
		ArgsUsage: "DIR",
		Description: `Takes each program x.EXT below DIR with its x.out or x_out.EXT, and x.in. The extension
tells the language. No file is ever replaced.

With --convention, the language is your own, and a whole course is written:
   lox      results in comments, as in "Crafting Interpreters"
   c-book   the folder is the verdict, as in "Writing a C Compiler"
   in-out   x.EXT with x.out and x.in, as for SysY

Examples:
   pinsgrade import old-tests --out my-course/imported
   pinsgrade import test --convention lox --out my-course

Exit status: 0 every result became a case, 1 some were set aside, 2 wrong call.`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "out", Usage: "write the suites to `DIR`", Value: "imported", Destination: &config.To},
			&cli.BoolFlag{Name: "extension", Usage: "keep programs that the reference cannot compile, with their stated results", Destination: &config.Extension},
			&cli.StringFlag{Name: "convention", Usage: "read tests in a language of your own by `NAME`: lox, c-book or in-out", Destination: &config.Convention},
			&cli.StringFlag{Name: "lang", Usage: "call that language `NAME` (default: its extension)", Destination: &config.Language},
			&cli.StringFlag{Name: "last-line", Usage: "`WHAT` each x.out of in-out ends in: status or output (default: status for .sy)", Destination: &config.LastLine},
		},
		Action: func(ctx context.Context, cmd *cli.Command) error {
			if config.From = cmd.Args().First(); cmd.NArg() != 1 || config.From == "" {
				return errors.New("name the one folder to import; see 'pinsgrade import --help'")
			}
			imported, err := harness.Import(ctx, config)
			if err != nil {
				return err
			}
			return reportImport(config, imported)
		},
	}
}

func reportImport(config harness.ImportConfig, imported *harness.Imported) error {
	printRemarks("Passed over:", imported.PassedOver)
	printRemarks("Imported, with a note:", imported.Notes)
	if config.Convention == "" {
		printRemarks(`Set aside ("expected" is the reference's result, and "found" the file's):`, imported.SetAside)
	} else {
		printRemarks("Set aside:", imported.SetAside)
	}
	if imported.Cases+len(imported.SetAside) == 0 {
		return fmt.Errorf("%s: no program here has an expected result, such as x.out beside x.EXT; for a language of your own, see --convention", config.From)
	}
	const courseFiles = 2 // come first; the suites may be hundreds
	if config.Convention != "" && len(imported.Written) > courseFiles {
		printWritten(append(imported.Written[:courseFiles:courseFiles], filepath.Join(config.To, "cases")))
	} else {
		printWritten(imported.Written)
	}
	fmt.Printf("Imported %s, and set %d aside.\n", text.Count(imported.Cases, "case"), len(imported.SetAside))
	if len(imported.SetAside) > 0 {
		return belowMark
	}
	return nil
}

func printRemarks(heading string, remarks []string) {
	if len(remarks) == 0 {
		return
	}
	fmt.Println(heading)
	for _, remark := range remarks {
		fmt.Println(" ", text.Line(remark, len(remark)))
	}
	fmt.Println()
}
