package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/riscv"
)

// chooseRISCV reports whether the file is RISC-V assembly, which has no language.
func (j *job) chooseRISCV(c *cli.Command, path string) (chosen bool, err error) {
	width, named := map[string]riscv.Width{"riscv": riscv.AnyWidth, "rv32": riscv.RV32, "rv64": riscv.RV64}[c.String("lang")]
	switch {
	case c.IsSet("edition"), !named && (c.IsSet("lang") || !strings.EqualFold(filepath.Ext(path), ".s")):
		return false, nil
	case j.phase != toolchain.Run && j.phase != toolchain.Machine:
		return true, fmt.Errorf("%s is RISC-V assembly, which can only be run", path)
	case c.IsSet("dialect"):
		return true, fmt.Errorf("%s is RISC-V assembly, which has no dialects", path)
	}
	j.prepare = func(file *source.File, _ toolchain.Dialect) (vm.Program, error) {
		return toolchain.LoadRISCV(file, width)
	}
	return true, nil
}
