package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

func initCommand() *cli.Command {
	var names []string
	for _, lang := range languages.All() {
		names = append(names, lang.Info().Name)
	}
	return &cli.Command{
		Name:        "init",
		Usage:       "write a commented course folder, on top of the built-in cases",
		ArgsUsage:   "[DIR]",
		Description: "DIR is by default the current folder. No file is ever replaced.\n\nExample:\n   pinsgrade init my-course",
		Flags:       []cli.Flag{&cli.StringFlag{Name: "lang", Usage: "the language `NAME`: " + strings.Join(names, ", "), Value: names[0]}},
		Action: func(_ context.Context, cmd *cli.Command) error {
			if cmd.NArg() > 1 {
				return errors.New("name one folder; see 'pinsgrade init --help'")
			}
			dir := cmp.Or(cmd.Args().First(), ".")
			written, checkpoints, err := harness.Init(dir, cmd.String("lang"))
			if err != nil {
				return err
			}
			printWritten(written)
			fmt.Printf("\nCheckpoints: %s. Next:\n  pinsgrade check %s\n  pinsgrade %[2]s --checkpoint %s --submission PATH\n",
				strings.Join(checkpoints, ", "), text.Inert(text.ShellQuote(dir)), checkpoints[0])
			return nil
		},
	}
}

func printWritten(paths []string) {
	for _, path := range paths {
		fmt.Println("wrote", text.Inert(path))
	}
}
