package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// A program is one task in two languages. In the folder programs, each task has
// a Lua file, and beside it a file with the usual extension of each language,
// or a listing for its machine.
type program struct{ name, lua, ours string }

func programsIn(lang toolchain.Info) (found []program, err error) {
	folder := testenv.Path("tools", "bench", "programs")
	files, err := os.ReadDir(folder)
	for _, file := range files {
		if extension := filepath.Ext(file.Name()); extension == lang.Extensions[0] || extension == lang.Listing {
			name := strings.TrimSuffix(file.Name(), extension)
			found = append(found, program{name, filepath.Join(folder, name+".lua"), filepath.Join(folder, file.Name())})
		}
	}
	return found, err
}

// programs prints a table for each language that has any.
func (b *bench) programs() error {
	chosen := languages.All()
	if b.lang != "" {
		lang, err := languages.ByName(b.lang)
		if err != nil {
			return err
		}
		chosen = []toolchain.Language{lang}
	}
	for _, lang := range chosen {
		programs, err := programsIn(lang.Info())
		if err == nil && len(programs) > 0 {
			err = b.compare(lang.Info().Title, programs)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) compare(title string, programs []program) error {
	peers := []string{"Lua 5.4", "LuaJIT"}
	if b.plain {
		peers = append(peers, "`--plain`")
	}
	cells := []string{title + " program", "pins, ms"}
	for _, peer := range peers {
		cells = append(cells, "over "+peer)
	}
	t := table{cells}

	logSums := make([]float64, len(peers))
	for _, p := range programs {
		ours, theirs, err := b.time(p)
		if err != nil {
			return err
		}
		cells = []string{p.name, fmt.Sprintf("%.0f", milliseconds(ours))}
		for i, peer := range theirs {
			logSums[i] += math.Log(ratio(ours, peer.cpu))
			cells = append(cells, twoDigits(ratio(ours, peer.cpu)))
		}
		t.add(cells...)
	}
	cells = []string{"geometric mean", ""}
	for _, sum := range logSums {
		cells = append(cells, twoDigits(math.Exp(sum/float64(len(programs)))))
	}
	t.add(cells...)
	return b.show(t)
}

// twoDigits writes a ratio with two significant digits, or all those before its point.
func twoDigits(ratio float64) string {
	if ratio >= 9.95 {
		return fmt.Sprintf("%.0f", ratio)
	}
	return fmt.Sprintf("%#.2g", ratio)
}

func (b *bench) time(p program) (ours time.Duration, peers []*runner, err error) {
	all := []*runner{newRunner(b.pins, "run", p.ours), newRunner("lua5.4", p.lua), newRunner("luajit", p.lua)}
	if err := race(b.rounds, all...); err != nil {
		return 0, nil, err
	}
	if b.plain {
		plain := newRunner(b.pins, "run", "--plain", p.ours)
		if err := plain.run(); err != nil {
			return 0, nil, err
		}
		all = append(all, plain)
	}
	return all[0].cpu, all[1:], sameOutput(all...)
}
