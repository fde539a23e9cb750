// Pinsgrade grades compilers, phase by phase, against suites of cases.
// See 'pinsgrade --help' and the manual in docs/.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	_ "time/tzdata" // for deadlines, on machines that have no time zones

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/internal/command"
)

// The exit statuses besides 0 and command.WrongCall.
const (
	belowMark   command.Status = 1
	notGraded   command.Status = 3
	interrupted command.Status = 130
)

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	root := gradeCommand()
	root.Commands = []*cli.Command{explainCommand(), initCommand(), importCommand(), checkCommand(), updateCommand(), handoutCommand(), copiesCommand(), fuzzCommand(), reportCommand(), mergeCommand(), termCommand(), gradescopeCommand(), doctorCommand()}
	return command.Run(ctx, root, os.Args)
}
