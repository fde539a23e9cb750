package minic_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/minic"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

var extended = minic.Language{}.With(minic.Language{}.Switches()...)

// everyExtension ends with 3 + 6 + 3 + 4 + 100 in g, and 2 in a.
const everyExtension = `int g;
void nothing() { return; }
int minus(int a, int b) { return a - b; }
int main() {
  int a, i;
  g = 0;
  for (i = 0; i < 3; i++) g++;
  for i in (3 .. 1) g = g + i;
  for (int i = 0; i < 3; i++) g++;
  iterate i 2 to 3 g = g + i;
  a = 0;
  while (a++ < 1) { }
  switch (a) { case 2: switch (a) { case 2: g = g + 50; default: g = g + 50; } break; default: g = 0; }
  return minus(g, a);
}`

func TestTheExtensionsWorkTogetherAndEachIsASwitch(t *testing.T) {
	file := &source.File{Name: "all.mc", Text: everyExtension}
	program, err := extended.Build(file, toolchain.Spec)
	if err != nil {
		t.Fatal(err)
	}
	if result, err := program.Run(vm.Config{Limits: vm.Limits{Steps: 1000}}); err != nil || result.Trap != nil || result.Exit != 114 {
		t.Errorf("got %+v, %v", result, err)
	}
	for i, name := range (minic.Language{}).Switches() {
		others := minic.Language{}.Switches()
		others[i] = ""
		if _, err := (minic.Language{}).With(others...).Compile(file, toolchain.Parse, toolchain.Spec); err == nil {
			t.Errorf("the program is parsed without %s", name)
		}
	}
	if _, err := toolchain.Extend(minic.Language{}, "swich"); err == nil || !strings.Contains(err.Error(), `did you mean "switch"`) {
		t.Errorf("got %v", err)
	}
}

func FuzzExtensions(f *testing.F) {
	for end := 0; end < len(everyExtension); end += 3 {
		f.Add(everyExtension[:end])
		f.Add(everyExtension[:end] + everyExtension[end+1:])
	}
	f.Fuzz(func(t *testing.T, program string) {
		file := &source.File{Name: "fuzz.mc", Text: program}
		for _, dialect := range extended.Info().Dialects {
			if tree, err := extended.Compile(file, toolchain.Names, dialect); err == nil {
				if _, err := toolchain.ReadDump(toolchain.Names, dump.Text(tree)); err != nil {
					t.Errorf("its dump cannot be read: %v", err)
				}
			}
			_, err := extended.Build(file, dialect)
			if _, rejected := errors.AsType[*source.Diagnostics](err); err != nil && !rejected {
				t.Error(err)
			}
		}
	})
}
