package intake

import (
	"cmp"
	"fmt"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// firstUUID is the number in whose place Canvas gives a file a UUID.
const firstUUID = 8

const canvasUpload = `_(?:([1-9]\d*)_(.+)|(?:text|link)\.html)$`

var (
	canvasAnonymous = regexp.MustCompile(`(?s)^(LATE_)?anon_([[:alnum:]]+)` + canvasUpload)
	canvasWho       = regexp.MustCompile(`^([^\sA-Z.]*?)(_LATE|_late)?$`)
	canvasIDs       = regexp.MustCompile(`(?s)^_([1-9]\d*)` + canvasUpload)
)

// canvasReadings lists the ways to read a name, from the left. There are several
// where a group's name ends in a number, or the student's file begins with one.
func canvasReadings(name string) (readings []label) {
	const longestWho = 255
	if m := canvasAnonymous.FindStringSubmatch(name); m != nil {
		lms := result.LMS{System: result.Canvas, ID: m[2], Late: m[1] != "", Anonymous: true}
		return []label{{id: "anon_" + m[2], lms: lms, attachment: m[3], file: m[4], online: m[3] == ""}}
	}
	for i := range min(len(name), longestWho) {
		if name[i] != '_' {
			continue
		}
		if who, ids := canvasWho.FindStringSubmatch(name[:i]), canvasIDs.FindStringSubmatch(name[i:]); who != nil && ids != nil {
			lms := result.LMS{System: result.Canvas, ID: ids[1], Late: who[2] != ""}
			readings = append(readings, label{id: who[1] + "_" + ids[1], name: who[1], lms: lms, attachment: ids[2], file: ids[3], online: ids[2] == ""})
		}
	}
	return readings
}

// A canvasExport holds the ids that are usual among the names with one reading.
// They are 0 if there is no such name.
type canvasExport struct{ user, attachment float64 }

func newCanvasExport(nodes []node) canvasExport {
	var users, attachments []float64
	for _, n := range nodes {
		if readings := canvasReadings(n.name); len(readings) == 1 && !readings[0].online {
			users, attachments = append(users, number(readings[0].lms.ID)), append(attachments, number(readings[0].attachment))
		}
	}
	if users == nil {
		return canvasExport{}
	}
	slices.Sort(users)
	slices.Sort(attachments)
	return canvasExport{users[len(users)/2], attachments[len(users)/2]}
}

func number(digits string) float64 {
	x, _ := strconv.ParseFloat(digits, 64) // 0 for what is none
	return x
}

// fits goes by Canvas numbering all uploads in turn, so that those for one assignment lie close together.
func (e canvasExport) fits(l label) bool {
	attachment := number(l.attachment)
	return number(l.lms.ID) > e.user/10 && attachment > e.attachment/2 && attachment < e.attachment*2
}

// parse takes the reading whose ids are like the rest of the export's. Failing
// that, it takes short numbers for parts of names, as in team_2 or 1_lexer.zip.
func (e canvasExport) parse(n node) (label, bool) {
	readings := canvasReadings(n.name)
	if readings == nil {
		return label{}, false
	}
	for _, likely := range []func(label) bool{e.fits, hasLongIDs, func(l label) bool { return l.online }} {
		if kept := slices.DeleteFunc(slices.Clone(readings), func(l label) bool { return !likely(l) }); len(kept) > 0 {
			readings = kept
		}
	}
	if first := readings[0]; hasLongIDs(first) {
		first.guessed = len(readings) > 1
		return first, true
	}
	return slices.MaxFunc(readings, func(a, b label) int { return cmp.Compare(number(a.attachment), number(b.attachment)) }), true
}

func hasLongIDs(l label) bool { return len(l.lms.ID) > 2 && len(l.attachment) > 2 }

// guessedIDs returns a note on the names whose user id had to be guessed, if there are any.
func guessedIDs(found []labelled) (notes []string) {
	guessed := slices.DeleteFunc(slices.Clone(found), func(f labelled) bool { return !f.label.guessed })
	if len(guessed) == 0 {
		return nil
	}
	return []string{fmt.Sprintf("Canvas's user id is a guess in %s with three long numbers in a row: %s was taken for user %s; check that before you import grades",
		text.Count(len(guessed), "name"), text.Name(guessed[0].name), guessed[0].label.lms.ID)}
}

// plausibleCanvas guards against names that only look like Canvas's: one user
// id under two names (ana_2025_3_hw.zip, bor_2025_3_hw.zip), a class that would
// be one user's projects (hw_1_6301_ana.zip, hw_1_6302_bor.zip), or a few such
// names among more hand-ins that have none (notes_2025_10_03.txt).
func plausibleCanvas(found []labelled, rest []node) bool {
	mayBeProject := func(n node) bool { return n.isDir || stem(n.name) != n.name }
	names, projects := map[string]string{}, 0
	for _, f := range found {
		if name, seen := names[f.label.lms.ID]; seen && name != f.label.name {
			return false
		}
		names[f.label.lms.ID] = f.label.name
		if mayBeProject(f.node) {
			projects++
		}
	}
	others := 0
	for _, n := range rest {
		if mayBeProject(n) {
			others++
		}
	}
	return len(found) >= others && (len(names) > 1 || projects < 2)
}

var (
	// Sources and build files are looked up by name. For other files, such as
	// test-1.txt and test-2.txt, the number may well be the student's own.
	canvasNumber = regexp.MustCompile(`^(?:(.+)-\d+((?:\.[A-Za-z]\w*)*\.(?:java|kt|scala|py|c|h|cc|cpp|hpp|cs|go|mod|rs|toml|hs|ml|js|ts|sh|l|y|g4))|(submission)-\d+(\.ya?ml)|((?:GNUm|M|m)akefile)-\d+|(CMakeLists)-\d+(\.txt)|(pom|build)-\d+(\.xml|\.gradle))$`)
	// After -7 comes a UUID, which is never the student's own.
	canvasUUID = regexp.MustCompile(`^(.+)-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}((?:\.[[:alnum:]]*)*)$`)
)

func withoutCanvasNumber(name string) string {
	if m := canvasUUID.FindStringSubmatch(name); m != nil {
		return m[1] + m[2]
	}
	if m := canvasNumber.FindStringSubmatch(name); m != nil {
		return strings.Join(m[1:], "")
	}
	return name
}

// undoCanvasNumbers gives files that were uploaded again their own names back,
// unless submission.yaml calls them by the numbered ones. Parts come oldest
// first, so the latest wins.
func undoCanvasNumbers(parts []part, w *writer) []part {
	var profile string
	for _, p := range parts {
		if name := withoutCanvasNumber(p.place); !p.isDir && (name == "submission.yaml" || name == "submission.yml") {
			profile = p.beginning()
		}
	}
	parts = slices.Clone(parts)
	for i, p := range parts {
		own := withoutCanvasNumber(p.place)
		if own != p.place && (path.Ext(own) == ".java" || !strings.Contains(profile, p.place)) {
			w.note("%s was renamed to %s, as Canvas numbers files that are uploaded again", text.Name(p.place), text.Name(own))
			parts[i].place = own
		}
	}
	return parts
}

// beginning returns what can be read of a file's start. Copying it reports any error.
func (n node) beginning() string {
	file, err := n.open()
	if err != nil {
		return ""
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, 64<<10))
	return text.Decode(data)
}
