package suite

import (
	"errors"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// respellScript respells each program that a script compiles, and renews each dump that it `means`.
func (d deriver) respellScript(c *derivedCase) error {
	origin := d.Origin().Info()
	original, archive := txtar.Parse([]byte(c.Script)), txtar.Parse([]byte(c.Script))
	find := func(name string) int {
		return slices.IndexFunc(archive.Files, func(f txtar.File) bool { return f.Name == name })
	}
	written := map[int]bool{}
	write := func(i int, content string) error {
		if written[i] && string(archive.Files[i].Data) != content {
			return errors.New("the edition tells apart what it expects to be alike")
		}
		archive.Files[i].Data, written[i] = []byte(content), true
		return nil
	}

	latest := Test{Dialect: c.Dialect}
	for raw := range strings.Lines(string(archive.Comment)) {
		line := ParseScriptLine(strings.TrimSpace(raw))
		var err error
		switch args := strings.Fields(line.Rest); line.Command {
		case "pins":
			phase, name, _ := ScriptCall(origin, args) // loading has checked it
			if i := find(name); i >= 0 {
				latest.Phase = phase
				if latest.Source, err = d.respell(c, string(original.Files[i].Data), phase); err == nil {
					err = write(i, latest.Source)
				}
			}
		case "means":
			var fresh dump.Dump
			if fresh, err = referenceDump(d, latest); err == nil && !Behavioural(latest.Phase) {
				err = write(find(args[0]), dump.Text(fresh))
			}
		}
		if err != nil {
			return err
		}
	}
	c.Script = strings.NewReplacer(origin.Extensions[0], d.Info().Extensions[0], origin.Listing, d.Info().Listing).Replace(string(txtar.Format(archive)))
	return nil
}
