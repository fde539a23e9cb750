package stack

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestNumbersAreWrittenAsFmtWritesThem(t *testing.T) {
	var l Listing
	want := []string{"; dialect: spec", codeHeading, "", dataHeading}
	for n, addr := int32(0), int64(0); addr < 1<<31; n++ {
		gap := int32(addr / 300)
		l.Data = append(l.Data, Instr{Op: Data, Arg: 200 - n}, Instr{Op: Size, Arg: gap})
		want = append(want, fmt.Sprintf("%8d [4]   DATA %d", addr, 200-n), fmt.Sprintf("%8d [ ]   SIZE %d", addr+4, gap))
		addr += 4 + int64(gap)
	}
	if diff := cmp.Diff(append(want, ""), strings.Split(string(l.AppendText(nil)), "\n")); diff != "" {
		t.Error(diff)
	}
}

func TestWriteTextReportsAFailedWrite(t *testing.T) {
	_, closed := io.Pipe()
	closed.Close()
	if err := new(Listing).WriteText(closed); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
