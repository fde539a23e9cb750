package toolchain

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Execute runs a program and returns its run dump too. The output goes there
// and not to config.Stdout.
func Execute(program vm.Program, config vm.Config) (*dump.Run, vm.Result, error) {
	var output strings.Builder
	config.Stdout = &output
	result, err := program.Run(config)
	run := &dump.Run{Output: output.String(), Exit: result.Exit}
	if result.Trap != nil {
		run.Trap = result.Trap.Kind
	}
	return run, result, err
}
