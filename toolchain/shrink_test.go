package toolchain_test

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

var shrinkings = []struct{ language, program, needs, want string }{
	{"pins24", "var g = 3\nfun f(a, b) = if a then (a + 2) % b else g end\nfun main() = f(4, 5), 9\n", "%", "fun main() = 1 % 1\n"},
	{"pins24", "fun f(a, b, c) = b\nfun main() = f(7, 8, 9)", "8", "fun main() = 8"},
	{"minic", "int f(int p) { return p; }\nint main() {\n  int a;\n  a = 2;\n  if (a < 3) return a - f(4);\n  return a;\n}\n", "-", "int main() {\n  return 1 - 1;\n}\n"},
	{"prev25", "fun main():int =\n  let\n    fun f(a:int, b:bool):int =\n      if b then\n        a = a % 2\n      end\n  in\n    f(3, true)\n  end\n", "%", "fun f():int =\n  1 % 1\n"},
}

func TestShrinkKeepsOnlyWhatIsNeeded(t *testing.T) {
	for _, c := range shrinkings {
		lang, err := languages.ByName(c.language)
		if err != nil {
			t.Fatal(err)
		}
		got := toolchain.Shrink(lang, c.program, func(candidate string) bool {
			_, err := lang.Compile(&source.File{Text: candidate}, toolchain.Names, "")
			return err == nil && strings.Contains(candidate, c.needs)
		})
		if got != c.want {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}

func FuzzShrink(f *testing.F) {
	for _, c := range shrinkings {
		f.Add(c.program, uint8(3))
	}
	f.Fuzz(func(t *testing.T, program string, every uint8) {
		if len(program) > 400 {
			return
		}
		for _, lang := range languages.All() {
			kept, calls := program, 0
			got := toolchain.Shrink(lang, program, func(candidate string) bool {
				if calls++; calls%(int(every)+1) == 0 {
					kept = candidate
				}
				return kept == candidate
			})
			if got != kept {
				t.Errorf("got %q, but last kept %q", got, kept)
			}
		}
	})
}
