package intake

import (
	"cmp"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A label is what an LMS wrote into the name of a file or folder.
type label struct {
	id, name   string // of the hand-in
	lms        result.LMS
	file       string // the student's own name for it; "" for a folder of all their files
	online     bool   // text or a link that was typed in
	attachment string // Canvas's number for the upload, which grows with time
}

var moodleName = regexp.MustCompile(`(?s)^((.*?)(?:_(\d+))?_assignsubmission_([a-z0-9]+))(?:(_)(.*)|\.html)?$`)

func parseMoodle(name string, isDir bool) (label, bool) {
	m := moodleName.FindStringSubmatch(name)
	if m == nil || m[2]+m[3] == "" {
		return label{}, false
	}
	folder, who, number, plugin, underscore, file := m[1], m[2], m[3], m[4], m[5], m[6]
	l := label{id: who, file: file, online: plugin != "file"}
	l.lms = result.LMS{System: result.Moodle, ID: number, Folder: folder + underscore}
	if number != "" {
		l.id += "_" + number
	}
	// Moodle turns a name's underscores into spaces, so what comes before one
	// is the user name that some sites add.
	if l.name = who[strings.LastIndex(who, "_")+1:]; !strings.Contains(l.name, " ") {
		l.name = strings.ReplaceAll(who, "_", " ")
	}
	if !isDir && file == "" {
		l.file = "upload"
	}
	return l, true
}

const canvasUpload = `_(?:([1-9]\d*)_(.+)|(?:text|link)\.html)$`

var (
	canvasAnonymous = regexp.MustCompile(`(?s)^()(LATE_)?anon_([[:alnum:]]+)` + canvasUpload)
	canvasNamed     = regexp.MustCompile(`(?s)^([^\sA-Z.]*?)(_LATE|_late)?_([1-9]\d*)` + canvasUpload)
	// A group's name may end in a small number, as in team_1, ahead of ids that are longer.
	canvasNumbered = regexp.MustCompile(`(?s)^([^\sA-Z.\d]*_\d\d?)()_([1-9]\d{2,})_(?:([1-9]\d{2,})_(.+)|(?:text|link)\.html)$`)
)

func parseCanvas(name string) (label, bool) {
	for _, form := range []*regexp.Regexp{canvasAnonymous, canvasNumbered, canvasNamed} {
		if m := form.FindStringSubmatch(name); m != nil {
			l := label{id: m[1] + "_" + m[3], name: m[1], attachment: m[4], file: m[5], online: m[4] == ""}
			l.lms = result.LMS{System: result.Canvas, ID: m[3], Late: m[2] != "", Anonymous: form == canvasAnonymous}
			if l.lms.Anonymous {
				l.id = "anon" + l.id
			}
			return l, true
		}
	}
	return label{}, false
}

// A labelled node belongs to the hand-in that its label names.
type labelled struct {
	node
	label label
}

// readLabels splits a folder's entries into those that an LMS named and the rest.
func readLabels(nodes []node) (found []labelled, rest []node) {
	found, rest = partition(nodes, func(n node) (label, bool) { return parseMoodle(n.name, n.isDir) })
	if len(found) > 0 {
		return found, rest
	}
	found, rest = partition(nodes, func(n node) (label, bool) { return parseCanvas(n.name) })
	if !plausibleCanvas(found, rest) {
		return nil, nodes
	}
	slices.SortStableFunc(found, func(a, b labelled) int {
		x, y := a.label.attachment, b.label.attachment
		return cmp.Or(cmp.Compare(len(x), len(y)), strings.Compare(x, y))
	})
	return found, rest
}

func partition(nodes []node, parse func(node) (label, bool)) (found []labelled, rest []node) {
	for _, n := range nodes {
		if l, ok := parse(n); ok {
			found = append(found, labelled{n, l})
		} else {
			rest = append(rest, n)
		}
	}
	return found, rest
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

// gather makes a hand-in of all that bears one student's label.
func gather(found []labelled) []HandIn {
	var handIns []HandIn
	index := map[string]int{}
	for _, f := range found {
		if _, seen := index[f.label.id]; !seen {
			index[f.label.id] = len(handIns)
			handIns = append(handIns, HandIn{ID: f.label.id, Name: f.label.name, LMS: new(f.label.lms)})
		}
		h := &handIns[index[f.label.id]]
		h.LMS.Late = h.LMS.Late || f.label.lms.Late
		if f.label.online {
			h.unread = append(h.unread, f.name)
		} else {
			h.LMS.Folder = f.label.lms.Folder
			h.parts = append(h.parts, part{f.node, cmp.Or(f.label.file, ".")})
		}
	}
	return handIns
}

// Sources and build files are looked up by name. For other files, such as
// test-1.txt and test-2.txt, the number may well be the student's own.
var canvasNumber = regexp.MustCompile(`^(?:(.+)-\d+(\.(?:java|kt|scala|py|c|h|cc|cpp|hpp|cs|go|mod|rs|toml|hs|ml|js|ts|sh|l|y|g4))|(submission)-\d+(\.ya?ml)|(Makefile)-\d+)$`)

func withoutCanvasNumber(name string) string {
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
