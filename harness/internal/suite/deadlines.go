package suite

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/dates"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Zone is a course's time zone. Its Location is nil if the course names none.
type Zone struct{ Location *time.Location }

// UnmarshalText reads a name such as Europe/Ljubljana.
func (z *Zone) UnmarshalText(b []byte) (err error) {
	z.Location, err = dates.Zone(string(b))
	return err
}

// A Deadline is when a homework is due.
type Deadline struct {
	Time    time.Time // the last second that is on time; zero if there is no deadline
	written string
}

// UnmarshalText keeps the text for readDeadlines, since the zone may come later in the file.
func (d *Deadline) UnmarshalText(b []byte) error {
	d.written = string(b)
	return nil
}

func (c *Course) readDeadlines() (err error) {
	for i := range c.Checkpoints {
		if checkpoint := &c.Checkpoints[i]; checkpoint.Has("due") {
			if checkpoint.Due.Time, err = (dates.Reader{Zone: c.Timezone.Location}).Last(checkpoint.Due.written); err != nil {
				return checkpoint.At("due").Errorf("due: %w", err)
			}
		}
	}
	return nil
}

// Late says what handing in after the deadline costs.
type Late struct {
	PerDay Percent `yaml:"per_day"`
	AtMost *int    `yaml:"at_most"`
}

// Cost is the per cent of a score that so many days cost. l may be nil.
func (l *Late) Cost(days int) float64 {
	switch {
	case l == nil:
		return 0
	case l.AtMost != nil && days > *l.AtMost:
		return 100
	}
	return min(float64(days)*float64(l.PerDay), 100)
}

// A Percent is written with its sign, so that it cannot be taken for points or a fraction.
type Percent float64

// UnmarshalText reads 0% to 100%.
func (p *Percent) UnmarshalText(b []byte) error {
	number, signed := strings.CutSuffix(string(b), "%")
	x, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if within := x >= 0 && x <= 100; !signed || err != nil || !within {
		return fmt.Errorf("found %s, expected a per cent with its sign, such as 10%% or 2.5%%", text.Quote(string(b)))
	}
	*p = Percent(x)
	return nil
}
