package stack

import (
	"errors"
	"fmt"
	"io"
	"testing"
)

func TestNumbersAreWrittenAsFmtWritesThem(t *testing.T) {
	for n := int64(0); n < 1<<31; n += 1 + n/3000 {
		if got, want := string(appendAddress(nil, n)), fmt.Sprintf("%8d", n); got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
		if got, want := string(appendNumber(nil, int32(200-n))), fmt.Sprint(200-n); got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	}
}

func TestWriteTextReportsAFailedWrite(t *testing.T) {
	_, closed := io.Pipe()
	closed.Close()
	if err := new(Listing).WriteText(closed); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
