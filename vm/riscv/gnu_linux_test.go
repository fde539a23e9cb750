package riscv

import (
	"debug/elf"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/vm"
)

// gnuLink assembles and links a source with GNU's tools, and returns the executable's path.
func gnuLink(t testing.TB, source string, width Width, textAt int) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "p.s"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{
		fmt.Sprintf("as -march=rv%dim -mno-relax -o p.o p.s", width),
		fmt.Sprintf("ld -m elf%dlriscv -Ttext=%#x -Tdata=%#x -o p p.o", width, textAt, dataStart),
	} {
		args := strings.Fields(line)
		command := exec.Command(testenv.Need(t, "riscv64-linux-gnu-"+args[0]), args[1:]...)
		command.Dir = dir
		if out, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%.2000s", line, err, out)
		}
	}
	return filepath.Join(dir, "p")
}

func qemu(t testing.TB, executable string, width Width) (output string, status int, cpu time.Duration) {
	t.Helper()
	command := exec.CommandContext(t.Context(), testenv.Need(t, fmt.Sprint("qemu-riscv", width)), executable)
	out, err := command.Output()
	if command.ProcessState == nil || !command.ProcessState.Exited() {
		t.Fatalf("qemu: %v", err)
	}
	return string(out), command.ProcessState.ExitCode(), command.ProcessState.UserTime() + command.ProcessState.SystemTime()
}

var (
	parameter      = regexp.MustCompile(`\b(r[dst][12]?|imm|shift|label)\b`)
	needsAddresses = regexp.MustCompile(`^(j.*|auipc|ret|call|tail|l?la|ecall|ebreak)$`)
)

// randomProgram uses every form but the jumps, and prints each result. s0 points
// to scratch memory across the end of a page, and s1 to the results. No result depends on an address.
func randomProgram(seed uint64, width Width, rounds int) string {
	random := rand.New(rand.NewPCG(seed, 0))
	number := func() int64 {
		n := [...]int64{0, 1, -1, 1 << 31, 1 << 32, -1 << 63, 2048, int64(random.Uint64()), int64(random.Uint64()) >> random.IntN(64), int64(random.Uint64()) << random.IntN(64)}[random.IntN(10)]
		if n -= int64(random.IntN(4) / 3); width == RV32 {
			return int64(int32(n))
		}
		return n
	}
	var forms []string
	for _, info := range ops[opData+1:] {
		forms = append(forms, info.written())
	}
	for _, pseudo := range pseudos() {
		forms = append(forms, pseudo[0])
	}
	store := map[Width]string{RV32: "sw", RV64: "sd"}[width]
	var b strings.Builder
	b.WriteString(`.data; .zero 4080; scratch: .ascii "\x80\377\t\\\"a#;"; .word -2, 0x80000000; .dword 1<<40|3, ~5*2+1`)
	b.WriteString("\nresults: .zero 200000\n.text\n.globl _start\n_start: la s0, scratch; la s1, results\n")
	for range rounds {
		for _, form := range forms {
			mnemonic, _, _ := strings.Cut(form, " ")
			if needsAddresses.MatchString(mnemonic) || !assembles(form, width) {
				continue
			}
			rd := []string{"a0", "a0", "a0", "a1", "t6", "zero"}[random.IntN(6)]
			instruction := parameter.ReplaceAllStringFunc(form, func(name string) string {
				isMemory, isShift := strings.Contains(form, "("), strings.HasPrefix(mnemonic, "sr") || strings.HasPrefix(mnemonic, "sll")
				switch {
				case name == "label" && mnemonic[0] == 'b':
					return "1f"
				case name == "label":
					return fmt.Sprint("scratch+", random.IntN(24))
				case name == "rd" && strings.Contains(form, "label"):
					return "a0"
				case name == "rd":
					return rd
				case name == "rt" && strings.HasSuffix(form, "label, rt"):
					return "t0"
				case name == "rs1" && isMemory:
					return "s0"
				case name[0] == 'r':
					return []string{"a1", "x12", "a1", "x12", "zero"}[random.IntN(5)]
				case isMemory:
					return fmt.Sprint(random.IntN(24))
				case isShift && strings.HasSuffix(mnemonic, "w"):
					return fmt.Sprint(random.IntN(32))
				case isShift:
					return fmt.Sprint(random.IntN(int(width)))
				case mnemonic == "lui":
					return fmt.Sprintf("%#x", random.IntN(1<<20))
				}
				return fmt.Sprint([]int{-2048, 2047, 0, -1, random.IntN(4096) - 2048}[random.IntN(5)])
			})
			fmt.Fprintf(&b, "li a1, %d; li a2, %d\n%s\nxori a0, a0, 1\n1: xor a0, a0, t6; %s a0, 0(s1); addi s1, s1, 8\n", number(), number(), instruction, store)
		}
	}
	b.WriteString("li a0, 1; mv a1, s0; sub a2, s1, s0; li a7, 64; ecall; li a0, 5; li a7, 93; ecall\n")
	return b.String()
}

func assembles(form string, width Width) bool {
	example := strings.NewReplacer("rd", "a0", "rs1", "a0", "rs2", "a0", "rs", "a0", "rt", "a0", "imm", "0", "shift", "0").Replace(form)
	_, err := Assemble("label: "+example, width)
	return err == nil
}

func TestRandomProgramsAgreeWithGNUAsAndQemu(t *testing.T) {
	for _, width := range []Width{RV64, RV32} {
		for seed := range uint64(3) {
			source := randomProgram(seed, width, 40)
			sameBytes(t, source, width)
			want, status, _ := qemu(t, gnuLink(t, source, width, 0x10000), width)
			result, got := runAs(t, source, width, vm.Config{})
			if result.Trap != nil || result.Exit != int64(status) || len(got) != len(want) || len(got) < 20000 {
				t.Fatalf("RV%d, seed %d: %+v after %d bytes; qemu has %d after %d", width, seed, result, len(got), status, len(want))
			}
			for at := 0; at < len(got); at += 8 {
				if got[at:at+8] != want[at:at+8] {
					t.Fatalf("RV%d, seed %d: word %d is %x, but %x in qemu", width, seed, at/8, got[at:at+8], want[at:at+8])
				}
			}
		}
	}
}

func sameBytes(t *testing.T, source string, width Width) {
	t.Helper()
	file, err := elf.Open(gnuLink(t, source, width, 0))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	p := assemble(t, source, width)
	for _, name := range []string{".text", ".data"} {
		section := file.Section(name)
		want, err := section.Data()
		if err != nil {
			t.Fatal(err)
		}
		got := make([]byte, len(want))
		for _, s := range p.segments {
			if offset := uint64(s.address) - section.Addr; offset < section.Size {
				copy(got[offset:], s.bytes)
			}
		}
		for at := range want {
			if word := at &^ 3; got[at] != want[at] {
				t.Fatalf("RV%d: %s at %#x has %x, but %x from GNU as", width, name, word, got[word:at+1], want[word:at+1])
			}
		}
	}
}

func TestJumpsAndDataAreEncodedAsByGNUAs(t *testing.T) { sameBytes(t, jumps, RV64) }

const fibonacci = `
	.globl _start
_start:	li a0, 35; call fib; li a7, 93; ecall
fib:	li t0, 2; blt a0, t0, 1f
	addi sp, sp, -32; sd ra, 24(sp); sd a0, 16(sp)
	addi a0, a0, -1; call fib; sd a0, 8(sp)
	ld a0, 16(sp); addi a0, a0, -2; call fib
	ld t0, 8(sp); add a0, a0, t0; ld ra, 24(sp); addi sp, sp, 32
1:	ret
`

const sieve = `
	.data
marks:	.zero 1000000
	.text
	.globl _start
_start:	li s2, 20; la s0, marks; li s1, 1000000
1:	li t0, 2; li a0, 0
2:	add t1, s0, t0; lbu t1, 0(t1); beq t1, s2, 4f
	addi a0, a0, 1; mul t1, t0, t0
3:	bge t1, s1, 4f; add t2, s0, t1; sb s2, 0(t2); add t1, t1, t0; j 3b
4:	addi t0, t0, 1; blt t0, s1, 2b
	addi s2, s2, -1; bnez s2, 1b
	li a7, 93; ecall
`

// BenchmarkBesideQemu reports the processor's time for both, qemu's start included.
func BenchmarkBesideQemu(b *testing.B) {
	for name, source := range map[string]string{"fibonacci": fibonacci, "sieve": sieve, "nothing": ".data; .globl _start; .text; _start: li a7, 93; ecall"} {
		b.Run(name, func(b *testing.B) {
			executable := gnuLink(b, source, RV64, 0x10000)
			var ours, theirs time.Duration
			var steps int64
			for b.Loop() {
				start := cpuTime(b)
				result, _ := runAs(b, source, RV64, vm.Config{})
				ours, steps = ours+cpuTime(b)-start, steps+result.Steps
				_, status, cpu := qemu(b, executable, RV64)
				if theirs += cpu; int(uint8(result.Exit)) != status {
					b.Fatalf("the exit code is %d, but %d in qemu", result.Exit, status)
				}
			}
			b.ReportMetric(ours.Seconds()*1000/float64(b.N), "cpu-ms/op")
			b.ReportMetric(theirs.Seconds()*1000/float64(b.N), "qemu-cpu-ms/op")
			b.ReportMetric(float64(steps)/float64(b.N), "instructions/op")
		})
	}
}

func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
