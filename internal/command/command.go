// Package command holds what the two programs share at the command line: how
// errors become exit statuses, and the version.
package command

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Status ends the program with that exit status and no further message.
type Status int

func (s Status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// WrongCall is the exit status after any error that is not a Status.
const WrongCall = 2

// Run runs a program's root command and returns its exit status.
func Run(ctx context.Context, root *cli.Command, args []string) int {
	root.Version = Version()
	if sub := called(root, args); sub != nil {
		root.Commands = []*cli.Command{sub} // setting up the rest is a tenth of a short run
	} else {
		root.EnableShellCompletion = true
		root.ConfigureShellCompletionCommand = func(c *cli.Command) { c.Hidden = false }
	}
	root.ExitErrHandler = func(context.Context, *cli.Command, error) {}
	reportMisuseBriefly(root)

	err := root.Run(ctx, args)
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[Status](err); ok {
		return int(status)
	}
	fmt.Fprintf(os.Stderr, "%s: %s\n", root.Name, text.Inert(err.Error()))
	return WrongCall
}

// called is the subcommand that the first argument names, unless a shell is
// asking for completions.
func called(root *cli.Command, args []string) *cli.Command {
	if len(args) < 2 || args[len(args)-1] == "--generate-shell-completion" {
		return nil
	}
	return root.Command(args[1])
}

func reportMisuseBriefly(c *cli.Command) {
	c.OnUsageError = func(_ context.Context, c *cli.Command, err error, _ bool) error {
		return fmt.Errorf("%w; see '%s --help'", err, c.FullName())
	}
	if action := c.Action; action != nil {
		c.Action = func(ctx context.Context, c *cli.Command) error {
			warnOfRepeatedFlags(c)
			return action(ctx, c)
		}
	}
	for _, sub := range c.Commands {
		reportMisuseBriefly(sub)
	}
}

// warnOfRepeatedFlags is no error, since a script may override its own default so.
func warnOfRepeatedFlags(c *cli.Command) {
	for _, flag := range c.Flags {
		switch flag.(type) {
		case *cli.StringFlag, *cli.IntFlag, *cli.Int64Flag, *cli.Uint64Flag, *cli.FloatFlag, *cli.DurationFlag:
			if name := flag.Names()[0]; c.Count(name) > 1 {
				fmt.Fprintf(os.Stderr, "%s: warning: --%s takes one value, so only the last counts: %s\n", c.Root().Name, name, text.Line(fmt.Sprint(c.Value(name)), 100))
			}
		}
	}
}

// Version is that of the module which the program was built from.
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
