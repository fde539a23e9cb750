package main

import "fmt"

// With few rounds, tenLines is as long as a usual case. With many, it just starts
// the fast engine, which maps the memory.
const fewRounds, manyRounds = 10, 500

var memories = []struct {
	flag  string
	bytes int64
}{{"64KiB", 64 << 10}, {"64MiB", 64 << 20}, {"2GiB", 2 << 30}}

func tenLines(rounds int) string {
	return fmt.Sprintf(`fun putint(n)
fun square(n) = n * n
fun main() =
  let var i = 0 var sum = 0 in
    while i < %d do
      sum = sum + square(i),
      i = i + 1
    end,
    putint(sum), 0
  end
`, rounds)
}

// startRounds makes up for how short these runs are.
const startRounds = 40

// start compares a whole short run with an empty Go program.
func (b *bench) start() error {
	source, err := b.write("empty.go", "package main\n\nfunc main() {}\n")
	if err != nil {
		return err
	}
	empty, err := b.build("empty", source)
	if err != nil {
		return err
	}
	names, runners := []string{"an empty Go program"}, []*runner{newRunner(empty)}
	for _, rounds := range []int{fewRounds, manyRounds} {
		program, err := b.write(fmt.Sprint(rounds, ".pins24"), tenLines(rounds))
		if err != nil {
			return err
		}
		for _, memory := range memories {
			names = append(names, fmt.Sprintf("%d rounds, `--memory %s`", rounds, memory.flag))
			runners = append(runners, newRunner(b.pins, "run", "--memory", memory.flag, program))
		}
	}
	if err := race(startRounds*b.rounds, runners...); err != nil {
		return err
	}
	t := table{{"Process", "CPU, ms", "ratio", "wall, ms", "ratio"}}
	for i, r := range runners {
		t.add(names[i], fmt.Sprintf("%.2f", milliseconds(r.cpu)), fmt.Sprintf("%.2f", ratio(r.cpu, runners[0].cpu)),
			fmt.Sprintf("%.2f", milliseconds(r.wall)), fmt.Sprintf("%.2f", ratio(r.wall, runners[0].wall)))
	}
	return b.show(t)
}
