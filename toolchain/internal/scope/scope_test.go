package scope_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/scope"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

func TestTableIsAStackOfMaps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	table, model := scope.New[int](0), []map[string]int{{}}
	for def := 1; def < 20_000; def++ {
		name, inner := fmt.Sprint("v", random.IntN(300)), model[len(model)-1]
		switch move := random.IntN(100); {
		case move == 0:
			table.Open()
			model = append(model, map[string]int{})
		case move == 1 && len(model) > 1:
			table.Close()
			model = model[:len(model)-1]
		case move < 50:
			want, taken := inner[name]
			if !taken {
				want, inner[name] = def, def
			}
			if got, duplicate := table.Define(name, def); got != want || duplicate != taken {
				t.Fatalf("Define(%s) = %d, %v; want %d, %v", name, got, duplicate, want, taken)
			}
		default:
			want := 0
			for _, names := range model {
				want = max(want, names[name]) // inner definitions are the later ones
			}
			if got, ok := table.Lookup(name); got != want || ok != (want > 0) {
				t.Fatalf("Lookup(%s) = %d, %v; want %d", name, got, ok, want)
			}
		}
	}
}

func TestAHiddenDefinitionIsNotSuggested(t *testing.T) {
	table := scope.New[bool](0)
	table.Define("count", true)
	table.Open()
	table.Define("count", false)
	var faults source.Diagnostics
	table.Undefined(&faults, source.Span{}, "cont", func(fits bool) bool { return fits }, "")
	if got := faults.List[0].Message; got != `"cont" is not defined` {
		t.Error(got)
	}
}
