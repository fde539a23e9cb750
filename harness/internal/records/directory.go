package records

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A party is who a name stands for: one student, or a team.
type party struct {
	title   string // for messages
	members []*Student
	isTeam  bool
}

// A directory finds parties by what they are called.
type directory struct {
	byCanvasID index
	byLabel    index // ids, addresses and the names of teams, by exactKey
	byName     index // all that may be spelt in several ways, by looseKey
}

type index map[string][]*party

func newDirectory() directory { return directory{index{}, index{}, index{}} }

func (x index) add(key string, p *party) {
	if known := x[key]; key != "" && (known == nil || known[len(known)-1] != p) {
		x[key] = append(known, p)
	}
}

func (d directory) addStudent(s *Student, title string, labels ...string) {
	p := &party{title: title, members: []*Student{s}}
	d.byCanvasID.add(s.canvasID, p)
	for _, label := range append(labels, s.ID, s.Email) {
		d.byLabel.add(exactKey(label), p)
	}
	user, _, _ := strings.Cut(s.Email, "@")
	for _, key := range slices.Concat(nameKeys(s.Name), nameKeys(s.ID), []string{looseKey(user)}) {
		d.byName.add(key, p)
	}
}

func (d directory) addTeam(team *party, name string) {
	d.byLabel.add(exactKey(name), team)
	d.byName.add(looseKey(name), team)
}

// find returns who fits the first label that fits exactly, or else the first that
// fits as a name. It returns nil if none fits, and an error if several do.
func (d directory) find(canvasID string, labels ...string) (*party, error) {
	found := d.byCanvasID[canvasID]
	for _, by := range []struct {
		index
		key func(string) string
	}{{d.byLabel, exactKey}, {d.byName, looseKey}} {
		for _, label := range labels {
			if len(found) == 0 {
				found = slices.DeleteFunc(slices.Clone(by.index[by.key(label)]), func(p *party) bool {
					return canvasID != "" && !p.isTeam && p.members[0].canvasID != "" // a namesake, with another id
				})
			}
		}
	}
	switch len(found) {
	case 0:
		return nil, nil
	case 1:
		return found[0], nil
	}
	return nil, fmt.Errorf("fits both %s and %s", found[0].title, found[1].title)
}

func exactKey(label string) string {
	return norm.NFC.String(strings.ToLower(strings.Join(strings.Fields(label), " ")))
}

// looseKey is a name's letters and digits alone, since Moodle and Canvas each delete some of the rest.
func looseKey(name string) string { return strings.Join(words(name), "") }

// nameKeys are the looseKeys of a name with the surname at either end.
func nameKeys(name string) (keys []string) {
	const mostWords = 8
	all := words(name)
	for i := range min(len(all), mostWords) {
		// Numbers keep their order: 1-2 is not 2-1.
		if i == 0 || !strings.ContainsAny(name, "0123456789") {
			keys = append(keys, strings.Join(all[i:], "")+strings.Join(all[:i], ""))
		}
	}
	return keys
}

// words are in lower case and without accents.
func words(name string) []string {
	return strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case unicode.IsLetter(r), unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFKD.String(name)))
}
