package yamlfile

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An Edit sets one key of a mapping to a text.
type Edit struct {
	In   Mapping
	Key  string
	Text string
	Raw  bool // the Text is YAML of one line
}

// Apply returns a file's bytes with the edits made. It replaces only the lines
// of the values, so comments, layout, encoding and line ends all stay.
func Apply(data []byte, edits []Edit) ([]byte, error) {
	lines := strings.Split(Text(data), "\n")
	splices := make([]splice, len(edits))
	for i, e := range edits {
		var err error
		if splices[i], err = e.splice(lines); err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(splices, func(a, b splice) int { return cmp.Or(a.from-b.from, a.to-b.to, cmp.Compare(b.Key, a.Key)) })
	var out []string
	done := 0
	for i, s := range splices {
		if s.from < done || i > 0 && s.In.Line == splices[i-1].In.Line && s.Key == splices[i-1].Key {
			return nil, s.In.Errorf("cannot rewrite %q: several phases or cases share it", s.Key)
		}
		out = append(append(out, lines[done:s.from]...), s.replacement...)
		done = s.to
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

// A splice is the range of lines that an edit replaces, and their replacement.
type splice struct {
	Edit
	from, to    int
	replacement []string
}

func (e Edit) splice(lines []string) (splice, error) {
	if e.In.node.Style&yaml.FlowStyle != 0 {
		return splice{}, e.In.Errorf("cannot rewrite %q between { and }; write one key a line", e.Key)
	}
	entries := slices.Collect(slices.Chunk(e.In.node.Content, 2))
	i := slices.IndexFunc(entries, func(entry []*yaml.Node) bool { return entry[0].Value == e.Key })
	last := entries[len(entries)-1][0]
	indent := strings.Repeat(" ", last.Column-1)
	value := Scalar(e.Text, indent)
	switch {
	case e.Raw:
		value = e.Text
	case strings.HasSuffix(e.Text, "\n\n"): // a block would take in the blank lines below it
		value = strconv.Quote(e.Text)
	}
	replacement := strings.Split(strings.TrimSuffix(value, "\n"), "\n")
	heading := indent + e.Key + ": " + replacement[0]
	var from, to int
	if i < 0 {
		from = endOfValue(lines, last)
		to = from
	} else {
		key, value := entries[i][0], entries[i][1]
		from, to = key.Line-1, endOfValue(lines, key)
		heading = lines[from][:len(indent)] + e.Key + ": " + replacement[0]
		if comment := cmp.Or(value.LineComment, key.LineComment); comment != "" {
			heading += " " + comment
		}
	}
	replacement[0] = heading
	return splice{e, from, to, replacement}, nil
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
