package pins24_test

import (
	"fmt"
	"log"
	"os"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

func ExampleLanguage_Build() {
	file := &source.File{Name: "answer.pins24", Text: "fun putint(n) fun main() = putint(6 * 7)"}
	program, err := pins24.Language{}.Build(file, toolchain.Spec)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := program.Run(vm.Config{Stdout: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output: 42
}

func ExampleLanguage_Compile() {
	file := &source.File{Name: "slip.pins24", Text: "fun twice(count) = 2 * cuont"}
	_, err := pins24.Language{}.Compile(file, toolchain.Names, toolchain.Spec)
	fmt.Println(err)
	// Output:
	// slip.pins24:1:24: error: "cuont" is not defined; did you mean "count"?
	//     1 | fun twice(count) = 2 * cuont
	//       |                        ^~~~~
}
