package register_test

import (
	"fmt"
	"log"
	"os"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

func Example() {
	listing, err := register.Parse(`
DATA greeting 7 "hello\n"
EXTERN print puts 1
FUNC _main main 0 16
    ADDR [-8] greeting
    CALL [-16] print
    CONST [-8] 7
    RET [-8]`)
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
	fmt.Println(result.Exit, "after", result.Steps, "steps")
	// Output:
	// hello
	// 7 after 4 steps
}
