package main

import "fmt"

// tenLines takes enough steps to start the fast engine, which maps the memory.
const tenLines = `fun putint(n)
fun square(n) = n * n
fun main() =
  let var i = 0 var sum = 0 in
    while i < 500 do
      sum = sum + square(i),
      i = i + 1
    end,
    putint(sum), 0
  end
`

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
	short, err := b.write("short.pins24", tenLines)
	if err != nil {
		return err
	}
	names, runners := []string{"an empty Go program"}, []*runner{newRunner(empty)}
	for _, memory := range []string{"64KiB", "64MiB", "2GiB"} {
		names = append(names, "`pins run --memory "+memory+"`")
		runners = append(runners, newRunner(b.pins, "run", "--memory", memory, short))
	}
	if err := race(startRounds*b.rounds, runners...); err != nil {
		return err
	}
	heading("Process", "CPU, ms", "ratio", "wall, ms", "ratio")
	for i, r := range runners {
		row(names[i], fmt.Sprintf("%.2f", milliseconds(r.cpu)), fmt.Sprintf("%.2f", ratio(r.cpu, runners[0].cpu)),
			fmt.Sprintf("%.2f", milliseconds(r.wall)), fmt.Sprintf("%.2f", ratio(r.wall, runners[0].wall)))
	}
	return nil
}
