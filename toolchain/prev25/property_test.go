package prev25_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// skeleton has variables of every kind of place, and a function that changes
// them, so that reading one out of turn shows.
const skeleton = `fun putint(n:int):void fun putchar(c:char):void
var g:int var ga:[4]int var gc:[4]char var rs:[4]<c:char, v:[4]int>
fun say(n:int):int = putint(n), putchar(' '), return n
fun minus(a:int, b:int):int = return a - b
fun main():int = let var far:int fun a():void = let var mid:int fun b():void = let var near:int var na:[4]int
  fun body(p:int):void =
    let var l:int var i:int var c:char var la:[4]int var lc:[4]char var q:^[4]int var f:(int, int):int
      fun bump(n:int):int =
        g = g + 1, far = far + 2, mid = mid + 3, near = near + 4, p = p + 5, l = l + 6, c = {n:char}, i = (i + 1) %% 4,
        if q == ^ga then q = ^la else q = ^ga end,
        return say(n)
    in
      g = 0, far = 0, mid = 0, near = 0, l = 0, c = {0:char}, q = ^ga, f = minus, i = 4,
      while i > 0 do i = i - 1, na[i] = 0, la[i] = 0, lc[i] = c end,
      %s
    end
  in body(0) end in b() end in a(), return 0 end`

// A model is the skeleton's state, which a piece of program changes as the rules say.
type model struct {
	g, far, mid, near, p, l, c, i int64
	ga, gc, na, la, lc            [4]int64
	rs                            [4][4]int64
	q                             *[4]int64
	output                        string
}

func (m *model) say(n int64) int64 {
	m.output += fmt.Sprint(n, " ")
	return n
}

func (m *model) bump(n int64) int64 {
	m.g, m.far, m.mid, m.near, m.p, m.l, m.c, m.i = m.g+1, m.far+2, m.mid+3, m.near+4, m.p+5, m.l+6, n&255, (m.i+1)%4
	m.q = map[bool]*[4]int64{true: &m.la, false: &m.ga}[m.q == &m.ga]
	return m.say(n)
}

// A piece is some text, and what evaluating it does to the model.
type piece[T any] struct {
	text string
	eval func() T
}

type author struct {
	*rand.Rand
	model
}

func pick[T any](a *author, choices ...T) T { return choices[a.IntN(len(choices))] }

func (a *author) index(depth int) piece[int64] {
	if n := a.Int64N(8); n < 4 {
		return piece[int64]{fmt.Sprint(n), func() int64 { return n }}
	} else if n < 7 || depth <= 0 {
		return piece[int64]{"i", func() int64 { return a.i }}
	}
	e := a.number(depth - 1)
	return piece[int64]{"{{" + e.text + ":char}:int} % 4", func() int64 { return e.eval() & 3 }}
}

func (a *author) place(depth int, char bool) piece[*int64] {
	i, j := a.index(depth), a.index(depth)
	plain := func(name string, at *int64) piece[*int64] { return piece[*int64]{name, func() *int64 { return at }} }
	element := func(name string, array *[4]int64) piece[*int64] {
		return piece[*int64]{name + "[" + i.text + "]", func() *int64 { return &array[i.eval()] }}
	}
	if char {
		return pick(a, plain("c", &a.c), element("gc", &a.gc), element("lc", &a.lc))
	}
	return pick(a, plain("g", &a.g), plain("far", &a.far), plain("mid", &a.mid), plain("near", &a.near), plain("p", &a.p),
		plain("l", &a.l), plain("(^l)^", &a.l), plain("{l:int}", &a.l), element("ga", &a.ga), element("na", &a.na), element("la", &a.la),
		piece[*int64]{"q^[" + i.text + "]", func() *int64 { array := a.q; return &array[i.eval()] }},
		piece[*int64]{"rs[" + i.text + "].v[" + j.text + "]", func() *int64 { row := &a.rs[i.eval()]; return &row[j.eval()] }})
}

func binary[T, R any](format string, x, y piece[T], op func(x, y T) R) piece[R] {
	return piece[R]{fmt.Sprintf(format, x.text, y.text), func() R { return op(x.eval(), y.eval()) }}
}

func (a *author) number(depth int) piece[int64] {
	if depth <= 0 || a.IntN(5) == 0 {
		n := pick[int64](a, 0, 1, -1, 3, 300, math.MaxInt32, math.MinInt32, 1<<32, math.MaxInt64)
		word, char := a.place(depth-1, false), a.place(depth-1, true)
		read := piece[int64]{word.text, func() int64 { return *word.eval() }}
		return pick(a, piece[int64]{fmt.Sprint(n), func() int64 { return n }}, read, read,
			piece[int64]{"{" + char.text + ":int}", func() int64 { return *char.eval() }})
	}
	x, y := a.number(depth-1), a.number(depth-1)
	minus := func(x, y int64) int64 { return x - y }
	bump := piece[int64]{"bump(" + x.text + ")", func() int64 { return a.bump(x.eval()) }}
	truth := a.condition(depth - 1)
	return pick(a, bump, bump,
		binary("(%s + %s)", x, y, func(x, y int64) int64 { return x + y }),
		binary("(%s * %s)", x, y, func(x, y int64) int64 { return x * y }),
		binary("(%s - %s)", x, y, minus), binary("minus(%s, %s)", x, y, minus), binary("f(%s, %s)", x, y, minus),
		binary("(%s / ({{%s:char}:int} + 1))", x, y, func(x, y int64) int64 { return x / (y&255 + 1) }),
		binary("(%s %% -7 - -%s)", x, y, func(x, y int64) int64 { return x%-7 + y }),
		piece[int64]{"{" + truth.text + ":int}", func() int64 { return map[bool]int64{true: 1}[truth.eval()] }})
}

func (a *author) condition(depth int) piece[bool] {
	if depth <= 0 || a.IntN(2) == 0 {
		x, y := a.number(depth-1), a.number(depth-1)
		return pick(a, piece[bool]{"{" + x.text + ":bool}", func() bool { return x.eval()&1 == 1 }},
			binary("%s == %s", x, y, func(x, y int64) bool { return x == y }), binary("%s != %s", x, y, func(x, y int64) bool { return x != y }),
			binary("%s < %s", x, y, func(x, y int64) bool { return x < y }), binary("%s <= %s", x, y, func(x, y int64) bool { return x <= y }),
			binary("%s > %s", x, y, func(x, y int64) bool { return x > y }), binary("%s >= %s", x, y, func(x, y int64) bool { return x >= y }))
	}
	and, or := func(x, y bool) bool { return x && y }, func(x, y bool) bool { return x || y }
	x, y, z := a.condition(depth-1), a.condition(depth-1), a.condition(0)
	both := binary("%s & %s", x, y, and)
	return pick(a, both, piece[bool]{"!(" + x.text + ")", func() bool { return !x.eval() }},
		binary("(%s | %s)", x, y, or), binary("(%s | %s)", both, z, or), binary("(%s | %s)", z, both, or), binary("(%s | %s)", binary("%s | %s", x, y, or), z, or))
}

// statement writes one, and performs it on the model.
func (a *author) statement() string {
	depth := a.IntN(4)
	value := a.number(depth)
	switch kind := a.IntN(4); kind {
	case 0:
		a.say(value.eval())
		return "say(" + value.text + ")"
	case 1:
		cond := a.condition(depth)
		a.say(map[bool]int64{true: 1, false: 2}[cond.eval()])
		return "if " + cond.text + " then say(1) else say(2) end"
	default:
		target := a.place(depth, kind == 2)
		at := target.eval()
		if *at = value.eval(); kind == 2 {
			*at &= 255
			return target.text + " = {" + value.text + ":char}"
		}
		return target.text + " = " + value.text
	}
}

func TestRandomProgramsDoWhatTheRulesSay(t *testing.T) {
	random, dialects := rand.New(rand.NewPCG(20, 25)), subject.Language.Info().Dialects
	for round := range 200 {
		a := &author{Rand: random}
		a.q = &a.ga
		var statements []string
		for range 40 {
			statements = append(statements, a.statement())
		}
		program := fmt.Sprintf(skeleton, strings.Join(statements, ",\n"))
		if got, want := subject.Run(t, program, dialects[round%2]), a.output+"EXIT CODE: 0\n"; got != want {
			t.Fatalf("%s\n got %s\nwant %s", program, got, want)
		}
	}
}
