package course

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

// in writes an instruction as the logs do.
func in(instruction string, operands ...string) string {
	return fmt.Sprintf(`<imc instruction="%s">%s</imc>`, instruction, strings.Join(operands, ""))
}

func constant(n int64) string { return in(fmt.Sprintf("CONST(%d)", n)) }

var (
	fp, rv, temp = in("TEMP(T0)"), in("TEMP(T1)"), in("TEMP(T2)")
	leave        = in("JUMP", in("NAME(L1)"))
)

func at(base string, offset int64) string { return in("BINOP(ADD)", base, constant(offset)) }

func callOf(label string, arguments ...string) string {
	return in("CALL", append([]string{in("NAME(" + label + ")"), fp}, arguments...)...)
}

func frameOf(label string) string {
	return `<frame label="` + label + `" size="20" locssize="8" FP="T0" RV="T1"/>`
}

func chunk(label string, statements ...string) string {
	return `<codechunk bodylabel="L0" epiloguelabel="L1">` + frameOf(label) +
		"<stmt>" + in("LABEL(L0)") + "</stmt><stmt>" + strings.Join(statements, "</stmt><stmt>") + "</stmt></codechunk>"
}

func linearLog(chunks ...string) string { return "<imclin>" + strings.Join(chunks, "") + "</imclin>" }

// generatedLog has a main with one statement of the source, and a global _g.
func generatedLog(code string) string {
	return `<imcgen><astnode label="AstDefn">
		<astnode label="VarDefn"><access size="8" label="_g"/></astnode>
		<astnode label="DefFunDefn"><astnode label="Nodes&lt;Stmt&gt;">
			<astnode label="ExprStmt"><location loc="4.1 - 4.2"/><astnode label="AtomExpr">` + constant(9) + "</astnode>" + code + `</astnode>
		</astnode>` + frameOf("_main") + `<labels prologue="_main" body="L0" epilogue="L1"/></astnode></astnode></imcgen>`
}

// behaviour returns the run of a log's code, or what is wrong with the code.
func behaviour(t *testing.T, out toolchain.Output) string {
	t.Helper()
	outcome := readCourse(toolchain.Run, out)
	listing, translated := outcome.Dump.(*dump.Listing)
	if !translated {
		return outcome.Message
	}
	code, err := register.Parse(listing.Text)
	if err != nil {
		return err.Error()
	}
	program, err := code.Link()
	if err != nil {
		return err.Error()
	}
	run, _, err := toolchain.Execute(program, vm.Config{Stdin: strings.NewReader("A"), Limits: vm.Limits{Steps: 100_000, Output: 1000}})
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(dump.Text(run))
}

// logs maps each log to what its code does, or to what is wrong with it.
var logs = map[string]string{
	// Bytes, and a string with a control character.
	linearLog(`<datachunk label="L7" size="4" init="a&#1;&#10;"/>`, chunk("_main",
		in("MOVE", in("MEM1", in("NAME(L7)")), constant(256+'b')),
		in("ESTMT", callOf("_puts", in("NAME(L7)"))),
		in("MOVE", rv, in("MEM1", at(in("NAME(L7)"), 1))))): "b\x01\nEXIT CODE: 1",
	// A loop. The label for a false condition is lacking.
	linearLog(chunk("_main", in("MOVE", temp, constant(0)), in("LABEL(L2)"),
		in("ESTMT", callOf("_putint", temp)), in("MOVE", temp, at(temp, 1)),
		in("CJUMP", in("BINOP(GTH)", constant(3), temp), in("NAME(L2)"), in("NAME(L3)")),
		in("MOVE", rv, temp), in("LABEL(L1)"), in("MOVE", rv, constant(9)))): "012EXIT CODE: 3",
	// A label without an address does no harm until it is used.
	linearLog(chunk("_main", in("MOVE", temp, in("NAME(_g)")), in("MOVE", rv, constant(6)))): "EXIT CODE: 6",
	// An indirect call keeps its static link.
	linearLog(chunk("_main", in("MOVE", in("MEM8", at(fp, -8)), constant(50)), in("MOVE", temp, in("NAME(L9)")),
		in("MOVE", rv, in("CALL", temp, fp, constant(0), constant(8))), leave),
		chunk("L9", in("MOVE", rv, in("BINOP(SUB)", in("MEM8", at(in("MEM8", fp), -8)), in("MEM8", at(fp, 16)))), leave)): "EXIT CODE: 42",
	// Before linearization, calls and statements may stand anywhere.
	generatedLog(in("STMTS", in("ESTMT", callOf("_putint", callOf("_getchar"))),
		in("MOVE", rv, in("BINOP(SUB)", in("MEM8", in("NAME(_g)")), in("SEXPR", in("MOVE", in("MEM8", in("NAME(_g)")), constant(7)), constant(2)))))): "65EXIT CODE: -2",
	// A routine may have any label there.
	generatedLog(`<astnode label="CallExpr"><astnode name="putint"><defat id="3"/></astnode>` + callOf("L8") + `</astnode>` +
		`<astnode id="3" label="ExtFunDefn"/>` + in("ESTMT", callOf("L8", constant(4)))): "4EXIT CODE: 0",

	linearLog(chunk("_main", in("MOVE", rv, in("MEM8", in("NAME(_g)"))))):        "the code of _main uses NAME(_g), which is neither data nor a function",
	linearLog(chunk("_main", in("MOVE", rv, in("MEM8", constant(0))))):           "TRAP: bad_address",
	linearLog(chunk("_main", in("ESTMT", callOf("_putint", callOf("_getint"))))): "the code of _main is not canonical: it has a CALL within an expression",
	linearLog(chunk("_main", in("STMTS"))):                                       "the code of _main is not canonical: it has a STMTS",
	linearLog(chunk("_main", in("JUMP", in("NAME(L5)")))):                        "the code of _main jumps to NAME(L5), which is none of its labels",
	linearLog(chunk("_main", in("MOVE", constant(1), temp))):                     "the code of _main has a MOVE to CONST(1), which is no place",
	linearLog(chunk("_main", in("MOVE", rv))):                                    "the code of _main has a MOVE with 1 operand",
	linearLog(chunk("_main", in("ESTMT", in("NAME(L4)")))):                       "the code of _main uses NAME(L4), which is neither data nor a function",
	linearLog(chunk("main", leave)):                                              "the code has no function with the label _main",
	generatedLog(""):                                                             "the ExprStmt on line 4 has no code",
	linearLog():                                                                  "it neither logs code nor interprets it",
}

func TestLoggedCodeRuns(t *testing.T) {
	for log, want := range logs {
		if got := behaviour(t, toolchain.Output{Stdout: hello + goodbye, Product: log}); got != want {
			t.Errorf("%s:\ngot  %q\nwant %q", log, got, want)
		}
	}
}

func TestTheLogOutranksTheHandInsInterpreter(t *testing.T) {
	out := toolchain.Output{Stdout: hello + "1", Stderr: ":-( Internal error.\n", Status: 1, Product: linearLog(chunk("_main", in("MOVE", rv, constant(5))))}
	if got := behaviour(t, out); got != "EXIT CODE: 5" {
		t.Errorf("got %q", got)
	}
}

// expression makes up one of a given depth, and works out its value. The function _sub subtracts.
func expression(r *rand.Rand, depth int) (code string, value int64) {
	if depth == 0 {
		value = r.Int64N(7) - 3
		return constant(value), value
	}
	left, a := expression(r, r.IntN(depth))
	right, b := expression(r, depth-1)
	truth := map[bool]int64{true: 1}
	choices := []struct {
		code  string
		value int64
	}{
		{"ADD", a + b}, {"SUB", a - b}, {"MUL", a * b}, {"AND", truth[a != 0 && b != 0]}, {"OR", truth[a != 0 || b != 0]},
		{"EQU", truth[a == b]}, {"NEQ", truth[a != b]}, {"LTH", truth[a < b]}, {"GTH", truth[a > b]}, {"LEQ", truth[a <= b]}, {"GEQ", truth[a >= b]},
	}
	switch kind := r.IntN(len(choices) + 6); {
	case kind < len(choices):
		return in("BINOP("+choices[kind].code+")", left, right), choices[kind].value
	case kind == len(choices) && b != 0:
		return in("BINOP(DIV)", left, right), a / b
	case kind == len(choices)+1 && b != 0:
		return in("BINOP(MOD)", left, right), a % b
	case kind == len(choices)+2:
		return in("UNOP(NOT)", in("UNOP(NEG)", right)), truth[b == 0]
	}
	return callOf("_sub", left, in("UNOP(NEG)", right)), a + b
}

func TestRandomExpressionsHaveTheirValues(t *testing.T) {
	sub := `<astnode label="DefFunDefn"><astnode><astnode label="ReturnStmt">` +
		in("MOVE", rv, in("BINOP(SUB)", in("MEM8", at(fp, 8)), in("MEM8", at(fp, 16)))) + "</astnode></astnode>" + frameOf("_sub") + "<labels/></astnode>"
	r := rand.New(rand.NewPCG(25, 0))
	for range 300 {
		code, value := expression(r, 1+r.IntN(5))
		log := strings.Replace(generatedLog(in("MOVE", rv, code)), "</imcgen>", sub+"</imcgen>", 1)
		if got := behaviour(t, toolchain.Output{Product: log}); got != fmt.Sprint("EXIT CODE: ", value) {
			t.Fatalf("%s: got %q, want %d", code, got, value)
		}
	}
}

// FuzzCode checks that whatever is translated is a listing.
func FuzzCode(f *testing.F) {
	for log := range logs {
		f.Add(log)
	}
	f.Fuzz(func(t *testing.T, log string) {
		if listing, translated := readCourse(toolchain.Run, toolchain.Output{Product: log}).Dump.(*dump.Listing); translated {
			if _, err := register.Parse(listing.Text); err != nil {
				t.Errorf("%v in\n%s", err, listing.Text)
			}
		}
	})
}
