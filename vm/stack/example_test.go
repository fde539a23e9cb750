package stack_test

import (
	"fmt"
	"log"
	"os"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

func Example() {
	listing, err := stack.Parse(`
		PUSH 6
		PUSH 7
		OPER.MUL
		PUSH 0 ; the static link
		NAME putint
		CALL
		PUSH 0
		NAME exit
		CALL`, stack.Spec)
	if err != nil {
		log.Fatal(err)
	}
	program, err := listing.Link()
	if err != nil {
		log.Fatal(err)
	}
	result, err := program.Run(vm.Config{Stdout: os.Stdout})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("\nexit code %d after %d steps\n", result.Exit, result.Steps)
	// Output:
	// 42
	// exit code 1 after 9 steps
}
