package suites_test

import (
	"fmt"
	"io/fs"
	"log"

	"github.com/pinsgrade/pinsgrade/suites"
)

func Example() {
	for _, pattern := range []string{"minic/course.*", "minic/rules.*"} {
		files, err := fs.Glob(suites.FS, pattern)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(files)
	}
	// Output:
	// [minic/course.yaml]
	// [minic/rules.yaml]
}
