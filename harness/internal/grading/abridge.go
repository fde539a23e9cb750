package grading

import (
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const (
	mostCalls = 3       // the last of a script's
	textSize  = 4 << 10 // of each stream, log and listing
	floodSize = 512     // of the start of an endless stream
)

// abridge cuts evidence to the size for a report, and takes out what differs
// from run to run. It returns nil if the hand-in was never called.
func abridge(whole *result.Evidence, verdict result.Verdict) *result.Evidence {
	if len(whole.Calls) == 0 {
		return nil
	}
	e := *whole
	e.Calls, e.Listing = slices.Clone(e.Calls[max(0, len(e.Calls)-mostCalls):]), clip(e.Listing)
	if e.Replay.Recorded() {
		e.Listing = ""
	}
	for i := range e.Calls {
		call := &e.Calls[i]
		streams := []*string{&call.Stdout, &call.Stderr, &call.Log}
		if call.Stopped != "" {
			keepOnlyFlood(streams, verdict)
		}
		for _, s := range streams {
			*s = clip(identityHash.ReplaceAllString(foldOverflow(*s), "$1@…"))
		}
		call.Source = clip(call.Source)
	}
	return &e
}

// clip also makes the text inert, since JSON cannot hold bytes that are not UTF-8.
func clip(s string) string {
	return text.Clip(text.Inert(strings.ReplaceAll(text.Clip(s, 4*textSize), "\r\n", "\n")), textSize)
}

// keepOnlyFlood empties the streams of a call that was stopped, since how far it
// had come depends on timing. The start of a flood does not.
func keepOnlyFlood(streams []*string, verdict result.Verdict) {
	longest := slices.MaxFunc(streams, func(a, b *string) int { return len(*a) - len(*b) })
	for _, s := range streams {
		if s == longest && verdict == result.OutputLimit && len(*s) > floodSize {
			*s = strings.ToValidUTF8((*s)[:floodSize], "") + "\n[… and so on]\n"
		} else {
			*s = ""
		}
	}
}

var (
	identityHash  = regexp.MustCompile(`\b([A-Z][\w$]*;?)@[0-9a-f]{5,8}\b`) // as Object.toString writes it
	overflowTrace = regexp.MustCompile(`(java\.lang\.StackOverflowError\r?\n)((?:\tat .*\n)+)`)
)

// foldOverflow leaves of a stack overflow's trace the frames that recur. Where
// in their cycle the stack ran out is chance.
func foldOverflow(output string) string {
	const often = 8
	at := overflowTrace.FindStringSubmatchIndex(output)
	if at == nil {
		return output
	}
	counts := map[string]int{}
	var recurring []string
	for frame := range strings.Lines(output[at[4]:at[5]]) {
		if counts[frame]++; counts[frame] == often {
			recurring = append(recurring, frame)
		}
	}
	if recurring == nil {
		return output
	}
	slices.Sort(recurring)
	return output[:at[4]] + "\t[these frames recur, in some order]\n" + strings.Join(recurring, "") + output[at[5]:]
}
