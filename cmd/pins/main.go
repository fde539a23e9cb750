// Pins is the reference toolchain: it compiles a program up to any phase and
// prints that phase's dump, or runs it. See docs/pins.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/internal/command"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// The exit statuses, besides command.WrongCall and a program's own.
const (
	rejected command.Status = 1
	trapped  command.Status = 3
)

const description = `The file's extension selects the language; "-" is standard input.

Examples:
  pins run hello.pins24                   run a program
  pins parse hello.pins24                 print its syntax tree
  pins lex --dialect course hello.pins24  print its tokens as the course's software does
  pins code hello.pins24 > hello.pdm      save its listing ...
  pins run hello.pdm --trace              ... and watch it run
  pins run hello.s                        run RISC-V assembly
  echo 'fun main() = 6 * 7' | pins run --dump -

Status: 0 done, 1 the program was rejected, 2 wrong call or unreadable file,
3 trap. Without --dump, "run" ends with the program's exit code modulo 256.`

func main() { os.Exit(command.Run(context.Background(), root(), os.Args)) }

func root() *cli.Command {
	return &cli.Command{
		Name:        "pins",
		Usage:       "compile a program phase by phase, or run it",
		UsageText:   "pins COMMAND [OPTIONS] FILE",
		Description: description,
		Flags:       flags(),
		Action:      noCommand,
		Commands: []*cli.Command{
			subcommand(toolchain.Lex, "print the tokens", compile),
			subcommand(toolchain.Parse, "print the syntax tree", compile),
			subcommand(toolchain.Names, "print the tree with each name's definition", compile),
			subcommand(toolchain.Types, "print the tree with its types, in a language that has them", compile),
			subcommand(toolchain.Frames, "print the tree with its memory layout", compile),
			subcommand(toolchain.Code, "print the generated code", compile),
			subcommand(toolchain.Run, "run a program or a listing", run),
			subcommand(toolchain.Machine, "run a listing, whatever the file is called", run),
		},
	}
}

func flags() []cli.Flag {
	const running = "For running:"
	return []cli.Flag{
		&cli.StringFlag{Name: "lang", Usage: "the language's `NAME`, if the extension does not tell it; riscv, rv32 or rv64 for assembly"},
		&cli.StringFlag{Name: "edition", Usage: "take the language from the course `FILE` that describes it"},
		&cli.StringSliceFlag{Name: "with", Usage: "switch on the language's `EXTENSION`, such as miniC's globals"},
		&cli.StringFlag{Name: "dialect", Value: string(toolchain.Spec), Usage: "the `DIALECT`: spec (as written) or course (as the course's software behaves)"},
		&cli.StringFlag{Name: "format", Value: "text", Usage: "the dump's `FORMAT`: text or json, which implies --dump"},
		&cli.BoolFlag{Name: "dump", Category: running, Usage: "follow the output with the exit code or the trap, and end with status 0"},
		&cli.BoolFlag{Name: "trace", Category: running, Usage: "show each instruction and the stack on standard error"},
		&cli.Int64Flag{Name: "max-steps", Category: running, DefaultText: "no limit", Config: cli.IntegerConfig{Base: 10}, Usage: "trap after `N` instructions"},
		&cli.StringFlag{Name: "memory", Category: running, Value: text.Size(vm.DefaultMemory), Usage: "the `SIZE` of the machine's memory"},
		&cli.BoolFlag{Name: "plain", Category: running, Usage: "use the plain interpreter, which defines the machine"},
	}
}

func subcommand(phase toolchain.Phase, usage string, do func(*job) error) *cli.Command {
	return &cli.Command{
		Name:            string(phase),
		Usage:           usage,
		ArgsUsage:       "FILE",
		HideHelpCommand: true, // a file may be called "help"
		Action: func(_ context.Context, c *cli.Command) error {
			j, err := newJob(c, phase)
			if err != nil {
				return err
			}
			err = do(j)
			if faults, ok := errors.AsType[*source.Diagnostics](err); ok {
				fmt.Fprintln(os.Stderr, faults)
				return rejected
			}
			if warning := text.LineEndWarning(j.file.Name, j.file.Text); warning != "" {
				fmt.Fprintln(os.Stderr, warning)
			}
			return err
		},
	}
}

func noCommand(_ context.Context, c *cli.Command) error {
	if !c.Args().Present() {
		c.Writer = os.Stderr
		return errors.Join(cli.ShowRootCommandHelp(c), command.Status(command.WrongCall))
	}
	var known []string
	for _, sub := range c.VisibleCommands() {
		known = append(known, sub.Name)
	}
	word := c.Args().First()
	hint := text.DidYouMean(word, slices.Values(known))
	if info, err := os.Stat(word); err == nil && !info.IsDir() {
		hint = "; to run that file: pins run " + text.ShellQuote(word)
	} else if hint == "" {
		hint = "; see 'pins --help'"
	}
	return fmt.Errorf("there is no command %q%s", word, hint)
}
