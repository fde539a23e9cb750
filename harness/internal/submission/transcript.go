package submission

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// transcribe returns a call's output as it would be outside the grader.
func (c *Compiler) transcribe(out toolchain.Output, dirs ...string) toolchain.Output {
	for _, written := range []*string{&out.Stdout, &out.Stderr, &out.Product} {
		*written = withoutWarmFrames(c.withoutPaths(*written, dirs...))
	}
	return out
}

const warmPackage = "\tat pinsgrade.Warm"

var (
	reflectionFrame = regexp.MustCompile(`^\s+at java\.base/(jdk\.internal\.reflect|java\.lang\.(reflect|invoke))\.`)
	sharedFrames    = regexp.MustCompile(`^(\s+\.\.\. )(\d+)( more\s*)$`)
)

// withoutWarmFrames removes from Java's stack traces the frames through which
// a warm JVM calls main.
func withoutWarmFrames(output string) string {
	if !strings.Contains(output, warmPackage) {
		return output
	}
	var kept []string
	dropped, dropping := 0, false // from the latest trace
	for line := range strings.Lines(output) {
		if strings.HasPrefix(line, warmPackage) {
			if !dropping {
				dropped = 0
			}
			for dropped++; len(kept) > 0 && reflectionFrame.MatchString(kept[len(kept)-1]); dropped++ {
				kept = kept[:len(kept)-1]
			}
			dropping = true
			continue
		}
		// The trace of an exception's cause only counts the frames that the two share.
		if parts := sharedFrames.FindStringSubmatch(line); parts != nil {
			shared, _ := strconv.Atoi(parts[2])
			line = fmt.Sprint(parts[1], max(shared-dropped, 0), parts[3])
		}
		kept, dropping = append(kept, line), false
	}
	return strings.Join(kept, "")
}
