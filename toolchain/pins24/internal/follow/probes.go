package follow

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Some faults look alike in one program. What the compiler makes of these tells them apart.
const (
	outerVariables = "fun main() = let var a = 7 fun g() = let var b = 20 fun h() = 100 * b + a in 2 * h() + a end in g() end\n"
	outerArgument  = "fun id(x) = x\nfun main() = let var a = 7 fun g(b) = id(a) in g(1) end\n"
	parameters     = "fun f(a, b, c) = 100 * a + 10 * b + c\nfun main() = f(1, 2, 3)\n"
	ifs            = "var x = 0 fun main() = if 1 then x = x + 1 else x = x + 2 end, if 0 then x = x + 4 else x = x + 8 end, if 0 then x = x + 16 end, x\n"
	oneRound       = "var x = 1 fun main() = while x do x = 0 end, x + 6\n"
	noRound        = "var x = 0 fun main() = while 0 do x = 7 end, x\n"
	nineRounds     = "var n = 9 fun main() = while n do n = n - 1 end, n\n"
	bothOperands   = "var x = 0 fun t() = x = x + 1, 1 fun main() = if 0 && t() then 0 end, if t() && 0 then 0 end, if 1 || t() then 0 end, if t() || 1 then 0 end, x\n"
	characters     = `fun main() = 'a' + '\n' + '\'' + '\\' + '\41' + '"'` + "\n"
	stringWords    = `fun sum(s) = s^ + (s + 4)^ + (s + 8)^ + (s + 12)^ + (s + 16)^ + (s + 20)^ fun main() = sum("a\n'\\\41\"")` + "\n"
	characterSum   = 'a' + '\n' + '\'' + '\\' + 0x41 + '"'
)

// gives reports whether the compiler's code for a program ends with an exit code.
func (s *subject) gives(program string, exit int32) bool {
	const enough = 10_000
	code := s.Compile(program)
	if code == nil {
		return false
	}
	ended, err := code.Run(vm.Config{Limits: vm.Limits{Steps: enough}, Plain: true})
	return err == nil && ended.Trap == nil && ended.Exit == int64(exit)
}

// misses reports whether there is code for a program, and it ends otherwise.
func (s *subject) misses(program string, exit int32) bool {
	return s.Compile(program) != nil && !s.gives(program, exit)
}

func (s *subject) findsOuterVariables() bool { return s.gives(outerVariables, 4021) }

func (s *subject) usesCalleesFrame() bool {
	return s.findsOuterVariables() && s.misses(outerArgument, 7)
}

func (s *subject) keepsOperandsInOrder(operator string) bool {
	return s.gives(fmt.Sprintf("fun main() = 7 %s 2\n", operator), eval.Arithmetic(operator, 7, 2))
}

func (s *subject) misreadsCharacters() bool { return s.misses(characters, characterSum) }

func (s *subject) misreadsStrings() bool { return s.misses(stringWords, characterSum) }

func (s *subject) misplacesParameters() bool { return s.misses(parameters, 123) }

// wrongJumps lists the slips whose probes end just as they would with them.
func (s *subject) wrongJumps() (slips []slip) {
	for _, probe := range []struct {
		slip    slip
		program string
		exit    int32
	}{
		{ifSwapped, ifs, 2 + 4 + 16}, {thenRunsOn, ifs, 1 + 2 + 8}, {elseSkipped, ifs, 1},
		{loopSwapped, oneRound, 7}, {loopTestedLast, noRound, 7}, {loopOnce, nineRounds, 8},
	} {
		if s.gives(probe.program, probe.exit) {
			slips = append(slips, probe.slip)
		}
	}
	switch swapsLoops := slices.Contains(slips, loopSwapped); {
	case swapsLoops && slices.Contains(slips, ifSwapped):
		slips = append(slips, bothSwapped)
	case !swapsLoops && s.misses(oneRound, 6):
		slips = append(slips, loopUntested)
	}
	return slips
}

func (s *subject) skipsOperands() bool { return s.misses(bothOperands, 4) }
