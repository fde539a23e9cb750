package yamlfile

import (
	"cmp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An Edit sets one key of a mapping to a text of whole lines.
type Edit struct {
	In   Mapping
	Key  string
	Text string
}

// Apply returns a file's bytes with the edits made. It replaces only the lines
// of the values, so comments, layout, encoding and line ends all stay.
func Apply(data []byte, edits []Edit) ([]byte, error) {
	lines := strings.Split(Text(data), "\n")
	edits = slices.SortedFunc(slices.Values(edits), func(a, b Edit) int { return cmp.Compare(a.In.Line, b.In.Line) })
	var out []string
	done := 0
	for i, e := range edits {
		from, to, replacement, err := e.splice(lines)
		if err != nil {
			return nil, err
		}
		if from < done || i > 0 && e.In.Line == edits[i-1].In.Line {
			return nil, e.In.Errorf("cannot rewrite %q: several phases or cases share it", e.Key)
		}
		out = append(append(out, lines[done:from]...), replacement...)
		done = to
	}
	out = append(out, lines[done:]...)
	if out[len(out)-1] != "" {
		out = append(out, "")
	}

	encoding, lineEnd := text.Encoding(data), "\n"
	if strings.Contains(text.Decode(data), "\r\n") {
		lineEnd = "\r\n"
	}
	content := strings.Join(out, lineEnd)
	if mark, err := encoding.NewEncoder().String(text.BOM); err == nil && strings.HasPrefix(string(data), mark) {
		content = text.BOM + content
	}
	return encoding.NewEncoder().Bytes([]byte(content))
}

// splice returns the range of lines that the edit replaces, and their replacement.
func (e Edit) splice(lines []string) (from, to int, replacement []string, err error) {
	if e.In.node.Style&yaml.FlowStyle != 0 {
		return 0, 0, nil, e.In.Errorf("cannot rewrite %q between { and }; write one key a line", e.Key)
	}
	entries := slices.Collect(slices.Chunk(e.In.node.Content, 2))
	i := slices.IndexFunc(entries, func(entry []*yaml.Node) bool { return entry[0].Value == e.Key })
	last := entries[len(entries)-1][0]
	indent := strings.Repeat(" ", last.Column-1)
	heading := indent + e.Key + ": |"
	if i < 0 {
		from = endOfValue(lines, last)
		to = from
	} else {
		key, value := entries[i][0], entries[i][1]
		from, to = key.Line-1, endOfValue(lines, key)
		heading = lines[from][:len(indent)] + e.Key + ": |"
		if comment := cmp.Or(value.LineComment, key.LineComment); comment != "" {
			heading += " " + comment
		}
	}
	replacement = []string{heading}
	for line := range strings.SplitSeq(strings.TrimSuffix(e.Text, "\n"), "\n") {
		replacement = append(replacement, indent+"  "+line)
	}
	return from, to, replacement, nil
}

// endOfValue is the index of the first line after a key's value, which runs as
// far as lines are indented deeper than the key.
func endOfValue(lines []string, key *yaml.Node) int {
	end := key.Line
	for i := key.Line; i < len(lines); i++ {
		rest := strings.TrimLeft(lines[i], " ")
		if rest == "" {
			continue
		}
		if len(lines[i])-len(rest) < key.Column {
			break
		}
		end = i + 1
	}
	return end
}
