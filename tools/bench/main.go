// Bench times pins as whole processes, and prints the tables of docs/speed.md:
//
//	go run ./tools/bench [-rounds N] [-plain=false] [-lang NAME] [-update] [programs] [start] [setup] [compile]
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// A bench holds what all measurements need.
type bench struct {
	scratch string
	pins    string
	rounds  int
	plain   bool
	lang    string
	update  bool
}

func main() {
	log.SetFlags(0)
	var b bench
	flag.IntVar(&b.rounds, "rounds", 5, "take the best of `N` runs")
	flag.BoolVar(&b.plain, "plain", true, "run the plain interpreter too, once")
	flag.StringVar(&b.lang, "lang", "", "run the programs of one language, by its `NAME`")
	flag.BoolVar(&b.update, "update", false, "write the tables into docs/speed.md")
	flag.Parse()
	tables := flag.Args()
	if len(tables) == 0 {
		tables = []string{"programs", "start", "setup", "compile"}
	}
	if err := b.print(tables); err != nil {
		log.Fatal("bench: ", err)
	}
}

func (b *bench) print(tables []string) (err error) {
	if b.rounds < 1 {
		return fmt.Errorf("-rounds: found %d, expected 1 or more", b.rounds)
	}
	if b.scratch, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	if b.pins, err = b.build("pins", testenv.Path("cmd", "pins")); err != nil {
		return err
	}
	known := map[string]func() error{"programs": b.programs, "start": b.start, "setup": b.setUp, "compile": b.compile}
	for _, name := range tables {
		measure, ok := known[name]
		if !ok {
			return fmt.Errorf("found %q, expected programs, start, setup or compile", name)
		}
		if err := measure(); err != nil {
			return err
		}
	}
	return nil
}

// build compiles a Go program, and returns its path.
func (b *bench) build(name, source string) (string, error) {
	program := filepath.Join(b.scratch, name+".exe") // Windows needs the extension
	if said, err := exec.Command("go", "build", "-o", program, source).CombinedOutput(); err != nil {
		return "", fmt.Errorf("building %s: %w\n%s", name, err, said)
	}
	return program, nil
}

// write makes a scratch file, and returns its path.
func (b *bench) write(name, text string) (string, error) {
	path := filepath.Join(b.scratch, name)
	return path, os.WriteFile(path, []byte(text), 0o600)
}

func (b *bench) show(t table) error {
	fmt.Println(t)
	if !b.update {
		return nil
	}
	path := testenv.Path("docs", "speed.md")
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return os.WriteFile(path, []byte(t.replaceIn(string(page))), 0o600)
}
