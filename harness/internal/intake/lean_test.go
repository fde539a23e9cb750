package intake

import (
	"fmt"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
)

func TestWhatToolsFillIsLeftOutOnlyPastALimit(t *testing.T) {
	own := merged(project, files{"src/pins24/target/Code.java": "package pins24.target;"})
	for _, folder := range []string{"node_modules", "target", "my-env/lib/site-packages", "own-tests"} {
		bulky := merged(own)
		for i := range 30 {
			bulky[fmt.Sprintf("%s/p/%d.txt", folder, i)] = "x"
		}
		for _, h := range []HandIn{
			uploaded(t, bulky),
			one(t, intaketest.Save(t, "a.zip", bulky.Zip()), Options{}),
			one(t, intaketest.Save(t, "a.tgz", tarGz(bulky.Entries()...)), Options{}),
		} {
			unpack(t, h).expect(t, bulky)
			if h.limits.entries = 20; folder == "own-tests" {
				unpack(t, h).expectFault(t, ungraded, "limit of 20 files")
			} else {
				unpack(t, h).expect(t, own, `"`+folder+`" was left out`)
			}
		}
	}
}
