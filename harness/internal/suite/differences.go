package suite

import (
	"bytes"
	"cmp"
	"strings"
	"text/template"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// differences are what an origin's editions.tmpl says about one edition. That
// file explains each key.
type differences struct {
	LeaveOut map[string]string `yaml:"leave_out"`
	Open     map[string]string `yaml:"open"`
	Hints    map[string]string `yaml:"hints"`
	Rules    []restatedRule    `yaml:"rules"`
	Cases    []addedCase       `yaml:"cases"`

	file file
}

type restatedRule struct {
	IDs   []string `yaml:"id,required"`
	Key   string   `yaml:"key,required"`
	Text  string   `yaml:"text,required"`
	Fault string   `yaml:"fault"`
}

type addedCase struct {
	writtenCase
	Phases []toolchain.Phase `yaml:"phase,required"`
}

func differencesOf(lang toolchain.Derived) (differences, error) {
	d := differences{file: embedded(lang.Origin().Info().Name).child("editions.tmpl")}
	data, err := d.file.read()
	if err != nil {
		return d, err
	}
	edition := lang.Edition()
	spell := func(code string) string {
		return strings.TrimSuffix(strings.TrimPrefix(lang.Reword("`"+code+" `"), "`"), " `")
	}
	mark := cmp.Or(edition.StatementMark, spell(","))
	t, err := template.New(d.file.name).Funcs(template.FuncMap{
		"say":  lang.Reword,
		"mark": func() string { return mark },
		"code": func(code string) string {
			pieces := strings.Split(code, ";")
			for i := range pieces {
				pieces[i] = spell(pieces[i])
			}
			if mark == ";" || mark == "," {
				return strings.Join(pieces, mark)
			}
			return strings.Join(pieces, " "+mark)
		},
		"column": func(tabs int) int { return 1 + tabs*edition.Tab },
	}).Parse(string(data))
	var rendered bytes.Buffer
	if err == nil {
		err = t.Execute(&rendered, edition)
	}
	if err == nil {
		err = yamlfile.Decode(d.file.name, rendered.Bytes(), &d)
	}
	return d, err
}

// cases returns those about the differences, without their dumps.
func (d deriver) cases() (all []*Case, err error) {
	l := &loader{updating: true}
	for _, w := range d.Cases {
		for _, phase := range w.Phases {
			c, err := l.newCase(d.file, d, phase, w.writtenCase)
			if err != nil {
				return nil, err
			}
			c.builtIn, all = true, append(all, c)
		}
	}
	return all, nil
}

func (d deriver) rewordHint(hint string) string {
	if replacement, outdated := d.Hints[hint]; outdated {
		return replacement
	}
	return d.Reword(hint)
}
