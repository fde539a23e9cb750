package prev25_test

import (
	"fmt"
	"log"
	"os"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

func ExampleLanguage_Build() {
	program, err := prev25.Language{}.Build(&source.File{Name: "size.prev25", Text: `
		fun putint(n:int):void
		fun main():int = putint(sizeof <letter:char, row:[3]int>), return 0`}, toolchain.Spec)
	if err == nil {
		_, err = program.Run(vm.Config{Stdout: os.Stdout})
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output: 32
}

func ExampleLanguage_Compile() {
	file := &source.File{Name: "slip.prev25", Text: "var p:^[2]char\nfun main():int = return p"}
	_, err := prev25.Language{}.Compile(file, toolchain.Types, toolchain.Spec)
	fmt.Println(err)
	// Output:
	// slip.prev25:2:25: error: found ^[2]char as the result of "main", expected int
	//     2 | fun main():int = return p
	//       |                         ^
}
