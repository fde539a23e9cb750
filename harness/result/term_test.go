package result

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"
)

func FuzzWithoutPhases(f *testing.F) {
	f.Add("\n   \"phases\": [\n", "\n   ]")
	f.Fuzz(func(t *testing.T, id, message string) {
		whole := &Results{Version: Version, Submissions: []Submission{
			{ID: "a" + id, Notes: []string{message}, Phases: []Phase{{Cases: []Case{{Message: message}}}}}, {ID: "b", Phases: []Phase{}}, {ID: "c", Phases: []Phase{{}, {}}},
		}}
		var file bytes.Buffer
		var want, got Results
		if err := errors.Join(whole.write(&file), json.Unmarshal(file.Bytes(), &want)); err != nil {
			t.Fatal(err)
		}
		for i := range want.Submissions {
			want.Submissions[i].Phases = []Phase{}
		}
		data, err := withoutPhases(iotest.OneByteReader(&file))
		if err := errors.Join(err, json.Unmarshal(data, &got)); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("got %s, %v", data, err)
		}
	})
}

func TestReadThroughKeepsAllWithoutAMarker(t *testing.T) {
	var kept string
	err := readThrough(bufio.NewReader(strings.NewReader("no marke")), []byte("marker"), func(chunk []byte) { kept += string(chunk) })
	if kept != "no marke" || !errors.Is(err, io.EOF) {
		t.Errorf("got %q, %v", kept, err)
	}
}
