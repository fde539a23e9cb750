package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/harness/edition"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// standardInput is the file name that stands for it.
const standardInput = "-"

// A job is a command line that has been checked, with its file read.
type job struct {
	phase   toolchain.Phase
	lang    toolchain.Language
	dialect toolchain.Dialect
	file    *source.File
	prepare func(*source.File, toolchain.Dialect) (vm.Program, error) // the file for running

	json, dump bool
	config     vm.Config
}

func newJob(c *cli.Command, phase toolchain.Phase) (*job, error) {
	if c.NArg() != 1 {
		return nil, fmt.Errorf("found %s, expected one: %s [OPTIONS] FILE", text.Count(c.NArg(), "file"), c.FullName())
	}
	path := c.Args().First()
	j := &job{phase: phase}
	if err := j.chooseLanguage(c, path); err != nil {
		return nil, err
	}
	if err := j.readOptions(c); err != nil {
		return nil, err
	}
	var err error
	j.file, err = readFile(path)
	return j, err
}

func (j *job) chooseLanguage(c *cli.Command, path string) error {
	if chosen, err := j.chooseRISCV(c, path); chosen {
		return err
	}
	lang, isListing, err := languages.ByFile(path)
	j.lang = lang
	switch {
	case c.IsSet("edition") && c.IsSet("lang"):
		return errors.New("--edition and --lang both name a language; give one of them")
	case c.IsSet("edition"):
		if j.lang, err = edition.Load(c.String("edition")); err != nil {
			return err
		}
	case c.IsSet("lang"):
		if j.lang, err = languages.ByName(c.String("lang")); err != nil {
			return err
		}
	case path == standardInput:
		j.lang = languages.All()[0]
	case err != nil:
		return fmt.Errorf("%w; name one with --lang", err)
	}
	if j.lang, err = toolchain.Extend(j.lang, c.StringSlice("with")...); err != nil {
		return err
	}
	info := j.lang.Info()
	if _, err := info.Phase(string(j.phase)); err != nil {
		return err
	}
	if j.prepare = j.lang.Build; isListing || j.phase == toolchain.Machine {
		j.prepare = j.lang.Load
	}
	if isListing && j.phase != toolchain.Run && j.phase != toolchain.Machine {
		return fmt.Errorf("%s is a listing, which can only be run", path)
	}
	if c.IsSet("dialect") {
		j.dialect, err = info.Dialect(c.String("dialect"))
		return err
	}
	return nil
}

func (j *job) readOptions(c *cli.Command) error {
	format := c.String("format")
	if format != "text" && format != "json" {
		return fmt.Errorf("--format: found %q, expected text or json", format)
	}
	j.json = format == "json"
	j.dump = j.json || c.Bool("dump")

	steps := c.Int64("max-steps")
	if steps < 0 {
		return fmt.Errorf("--max-steps: found %d, expected a number of instructions, or 0 for no limit", steps)
	}
	memory, err := text.ParseSize(c.String("memory"))
	if err != nil {
		return fmt.Errorf("--memory: %w", err)
	}
	if memory == 0 {
		return errors.New("--memory: the machine needs more than 0 bytes")
	}
	j.config = vm.Config{Limits: vm.Limits{Steps: steps, Memory: memory}, Plain: c.Bool("plain")}
	if c.Bool("trace") {
		j.config.Trace = os.Stderr
	}
	return nil
}

func readFile(path string) (*source.File, error) {
	if path == standardInput {
		return source.Read("<stdin>", os.Stdin)
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return source.Read(path, f)
}

// warn prints what a compiler must say of the program though it accepts it.
func (j *job) warn() {
	if warner, is := j.lang.(toolchain.Warner); is && j.phase != toolchain.Lex && j.phase != toolchain.Parse {
		for _, w := range warner.Warnings(j.file, j.dialect) {
			fmt.Fprintf(os.Stderr, "%s:%d:%d: warning: %s\n", text.Line(j.file.Name, 4096), w.Span.Start.Line, w.Span.Start.Column, w.Message)
		}
	}
}

// compile prints the dump of the job's phase.
func compile(j *job) error {
	prepareHeap(len(j.file.Text))
	j.warn()
	if lang, ok := j.lang.(toolchain.CodeWriter); ok && j.phase == toolchain.Code && !j.json {
		return lang.WriteCode(os.Stdout, j.file, j.dialect)
	}
	d, err := j.lang.Compile(j.file, j.phase, j.dialect)
	if tokens, ok := d.(dump.Tokens); ok && err != nil && !j.json {
		for _, token := range tokens { // as a course's lexer does, up to the error
			fmt.Println(token)
		}
	}
	if err != nil {
		return err
	}
	return j.print(d)
}

func (j *job) print(d dump.Dump) (err error) {
	if j.json {
		return dump.WriteJSON(os.Stdout, d)
	}
	if listing, ok := d.(*dump.Listing); ok { // it is text already, and may be long
		_, err = io.WriteString(os.Stdout, listing.Text)
	} else {
		_, err = os.Stdout.Write(d.AppendText(nil))
	}
	return err
}
