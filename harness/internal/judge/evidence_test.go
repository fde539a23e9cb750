package judge

import "testing"

func TestAOneLineLogIsIndented(t *testing.T) {
	for log, want := range map[string]string{
		`<?xml?><a><b x="1"/><c>text</c></a>`: "<?xml?>\n<a>\n <b x=\"1\"/>\n <c>text</c>\n</a>\n",
		"</a></a><b>":                         "</a>\n</a>\n<b>\n",
		"<a>\n<b/></a>":                       "<a>\n<b/></a>",
		"MOV $1,%0":                           "MOV $1,%0",
	} {
		if got := indentXML(log); got != want {
			t.Errorf("%q became %q", log, got)
		}
	}
}
