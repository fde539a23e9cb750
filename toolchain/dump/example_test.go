package dump_test

import (
	"fmt"
	"os"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

func ExampleReadTree() {
	tree, err := dump.ReadTree("My parser\r\nProgram:\r\n\tVarDef x [[1.1:1.7]] size=4\r\nDone.\r\n")
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Print(dump.Text(tree))
	// Output:
	// Program:
	//   VarDef x [1.1:1.7] size=4
}

func ExampleWriteJSON() {
	tokens, _ := dump.ReadTokens("[1.1:1.3] IDENTIFIER(inc)\n")
	for _, d := range []dump.Dump{tokens, &dump.Run{Output: "1 < 2\n"}, &dump.Run{Output: "\xff", Trap: "bad_jump"}} {
		if err := dump.WriteJSON(os.Stdout, d); err != nil {
			fmt.Println(err)
		}
	}
	// Output:
	// {"tokens":[
	//   {"kind":"IDENTIFIER","text":"inc","span":{"start":{"line":1,"column":1},"end":{"line":1,"column":3}}}
	// ]}
	// {"run":{"output":"1 < 2\n","exit":0}}
	// {"run":{"output":{"base64":"/w=="},"trap":"bad_jump"}}
}
