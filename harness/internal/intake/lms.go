package intake

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A label is what an LMS wrote into the name of a file or folder.
type label struct {
	id, name   string // of the hand-in
	lms        result.LMS
	file       string // the student's own name for it; "" for a folder of all their files
	online     bool   // text or a link that was typed in
	attachment string // Canvas's number for the upload, which grows with time
	guessed    bool   // other numbers in the name could as well be Canvas's ids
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
	found, rest = partition(nodes, newCanvasExport(nodes).parse)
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
