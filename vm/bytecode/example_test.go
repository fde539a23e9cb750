package bytecode_test

import (
	"log"
	"os"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/bytecode"
)

func Example() {
	listing, err := bytecode.Parse(`1
		main
		0 // int registers
		1 // float registers
		4 // instructions
		FLOAD 1.5 0
		FMUL 0 0 0
		WRITE_FLOAT 0
		RET`)
	if err != nil {
		log.Fatal(err)
	}
	program, err := listing.Link()
	if err != nil {
		log.Fatal(err)
	}
	if _, err := program.Run(vm.Config{Stdout: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output: 2.25
}
