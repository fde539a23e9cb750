package proto_test

import (
	"fmt"
	"log"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/proto"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

func ExampleLanguage_Compile() {
	code, err := proto.Language{}.Compile(&source.File{Text: "void main() { write(1.5 * 2.0); }"}, toolchain.Code, "")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(dump.Text(code))
	// Output:
	// 1
	//
	// main
	// 0 // int registers
	// 2 // float registers
	// 5 // instructions
	// /* 0 */ FLOAD 1.5 0
	// /* 1 */ FLOAD 2.0 1
	// /* 2 */ FMUL 0 1 0
	// /* 3 */ WRITE_FLOAT 0
	// /* 4 */ RET
}
