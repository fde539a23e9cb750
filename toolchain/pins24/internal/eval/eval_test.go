package eval_test

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast/asttest"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

const prelude = `fun putint(n) fun putstr(addr) fun getint() fun getstr(addr) fun new(bytes) fun del(addr) fun exit(code)
var g = 1, 2, 3  var p =  fun bump() = g = g + 1, g  fun say(n) = putint(n), n  fun pair(a, b) = a * 10 + b
fun main() = `

func TestMeanings(t *testing.T) {
	for body, want := range map[string]dump.Run{
		"putint(-7 / 2), -7 % 2":                          {Output: "-3", Exit: -1},
		"2147483647 + 1 < 0 && 46341 * 46341 < 0":         {Exit: 1},
		"pair(say(1), say(2))":                            {Output: "21", Exit: 12},
		"(^g + say(4))^ + 0, (^p)^ = say(5), p":           {Output: "45", Exit: 5},
		"pair(g, bump())":                                 {Exit: 22},
		"0 && say(3)":                                     {Output: "3"},
		"(^g + 4)^ + bump()":                              {Exit: 4},
		`putstr("a\41\n\00b"), '\\'`:                      {Output: "aA\n", Exit: 92},
		"p = new(8), (p + 4)^ = 6, (4 + p)^":              {Exit: 6},
		"(^g + 8) - ^g":                                   {Exit: 8},
		"putint(1), exit(getint()), 2":                    {Output: "1", Exit: -5},
		"getint(), getstr(^g), (^g + 4)^":                 {Exit: 'x'},
		"let fun f() = g in let var g = 9 in f() end end": {Exit: 1},
		"while g < 3 do let var a = 5 in say(a), a = 0, g = g + 1 end end, 0": {Output: "55"},
	} {
		p := asttest.Parse(t, prelude+body)
		p.Input = " -5 x\n"
		if got, err := eval.Run(p, nil); err != nil || *got != want {
			t.Errorf("%s: got %+v, %v; want %+v", body, got, err, want)
		}
	}
}

func TestWhatIsLeftOpenIsRefused(t *testing.T) {
	for body, why := range map[string]string{
		"g + bump()":                     "order of operands",
		"bump() + g":                     "order of operands",
		"(g + 0) * (g + (0 * bump()))":   "order of operands",
		"say(1) + say(2)":                "order of operands",
		"getint() - getint()":            "order of operands",
		"say(1) + exit(0)":               "order of operands",
		"^g":                             "address is used as a number",
		"if ^g then 1 end, 0":            "address is used as a number",
		"^g - ^p":                        "two variables",
		`"a" == "a"`:                     "two variables",
		"100^":                           "number is used as an address",
		"(^g + 12)^":                     "not that of a word",
		"(^g + 2)^":                      "not that of a word",
		"let var a = in p = ^a end, p^":  "outlives",
		"p = new(4), p^ = 1, del(p), p^": "outlives",
		"new(4)^":                        "left open",
		"putint(1)":                      "left open",
		`"a"^ = 1, 0`:                    "string constant",
		`putstr("a"), 0`:                 "not that of a word",
		`putstr("\80\00"), 0`:            "not plain",
		"1 % 0":                          "divisor",
		"getint(), getint(), getint()":   "used up",
		"while 1 do 0 end, 0":            "too long",
		"main()":                         "too deep",
		"let var a = 9999 * 0 in a end":  "too much memory",
		"010":                            "plain constant",
		`let var a = "" in 0 end`:        "without a word",
		"let fun exit(a) = a in 0 end":   "system function's name",
		"let fun f() in f() end":         "without a body",
		"let var a = var a = in a end":   "defined twice",
		"pair(1)":                        "no such function",
		"bump":                           "no such variable",
		"^1":                             "no l-value",
		"g = 1":                          "no result",
	} {
		p := asttest.Parse(t, prelude+body)
		p.Input = "1 2\n"
		if got, err := eval.Run(p, nil); err == nil || !strings.Contains(err.Error(), why) {
			t.Errorf("%s: got %+v, %v; want an error with %q", body, got, err, why)
		}
	}
}
