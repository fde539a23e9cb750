package toolchain

import (
	"github.com/pinsgrade/pinsgrade/toolchain/internal/listing"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/riscv"
)

// LoadRISCV is a Language's Load for RISC-V, which belongs to no one language.
func LoadRISCV(file *source.File, width riscv.Width) (vm.Program, error) {
	program, err := riscv.Assemble(file.Text, width)
	return program, listing.Diagnose(file, err)
}
