// Package dates reads dates and times as people, spreadsheets and Moodle write
// them. It refuses what can be read in two ways, and says how to write it.
package dates

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Layout is how a time is best written, and how reports show it.
const Layout = "2006-01-02 15:04"

// A Reader reads the times of one file.
type Reader struct {
	Zone *time.Location // of times without an offset; nil refuses them
	// Earlier takes the first of a time that occurs twice, for a file that no person can mend.
	Earlier bool
}

// Zone finds a time zone by its name, such as Europe/Ljubljana.
func Zone(name string) (*time.Location, error) {
	zone, err := time.LoadLocation(name)
	// Local differs between machines, and EST and its like ignore daylight saving.
	if err != nil || name != "UTC" && !strings.Contains(name, "/") {
		return nil, fmt.Errorf("found %s, expected a time zone such as Europe/Ljubljana, America/New_York or UTC", text.Quote(name))
	}
	return zone, nil
}

// First returns the first second of the day or minute that is written.
func (r Reader) First(written string) (time.Time, error) { return r.read(written, false) }

// Last returns the last second of the day or minute that is written. A deadline
// of 23:59 so allows a hand-in at 23:59:30, which Moodle shows as 23:59.
func (r Reader) Last(written string) (time.Time, error) { return r.read(written, true) }

var errNoDate = errors.New("is no date; write it as 2026-03-02 23:59")

var timeOfDay = regexp.MustCompile(`[ ,t](\d\d?)[:.h](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?(?: ?([ap])\.? ?m\.?| uhr)? ?(z|utc|gmt|[+-]\d\d(?::?[0-5]\d)?)?$`)

func (r Reader) read(written string, last bool) (time.Time, error) {
	t, err := r.parse(strings.ToLower(strings.Join(strings.Fields(written), " ")), last)
	if err != nil {
		return t, fmt.Errorf(`"%s" %w`, text.Line(written, 60), err)
	}
	return t.In(cmp.Or(r.Zone, t.Location())), nil
}

func (r Reader) parse(written string, last bool) (time.Time, error) {
	clock := timeOfDay.FindStringSubmatch(written)
	if clock == nil {
		day, err := parseDay(written)
		if err != nil {
			return day, err
		}
		return r.edgeOfDay(day, last)
	}
	day, err := parseDay(strings.TrimSuffix(written, clock[0]))
	if err != nil {
		return day, err
	}
	hour, minute, second, half, offset := number(clock[1]), number(clock[2]), number(clock[3]), clock[4], clock[5]
	switch {
	case minute > 59, second > 59, half != "" && (hour == 0 || hour > 12), hour*3600+minute*60+second > 24*3600:
		return day, errors.New("has no such time of day; write it as 23:59")
	case half == "a":
		hour %= 12
	case half == "p":
		hour = hour%12 + 12
	}
	if last && second == 0 { // a spreadsheet adds :00 to a time that was typed without
		second = 59
	}
	wall := day.Add(time.Duration(hour*3600+minute*60+second) * time.Second)
	if offset != "" {
		return atOffset(wall, offset)
	}
	return r.inZone(wall)
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits) // what is absent is 0
	return n
}

func atOffset(wall time.Time, offset string) (time.Time, error) {
	if offset[0] != '+' && offset[0] != '-' {
		return wall, nil
	}
	seconds := number(offset[1:3])*3600 + number(strings.TrimPrefix(offset[3:], ":"))*60
	if seconds > 14*3600 {
		return wall, errors.New("has no such offset; write it as +01:00")
	}
	if offset[0] == '-' {
		seconds = -seconds
	}
	return wall.Add(-time.Duration(seconds) * time.Second).In(time.FixedZone("", seconds)), nil
}

var errNoZone = errors.New("is a local time, so course.yaml needs a line such as `timezone: Europe/Ljubljana`")

// edgeOfDay allows for the zones that change their clocks at midnight.
func (r Reader) edgeOfDay(day time.Time, last bool) (time.Time, error) {
	if r.Zone == nil {
		return day, errNoZone
	}
	wall, inwards := day, time.Hour
	if last {
		wall, inwards = day.Add(24*time.Hour-time.Second), -time.Hour
	}
	found := append(r.instants(wall), r.instants(wall.Add(inwards))...)
	switch {
	case len(found) == 0:
		return day, fmt.Errorf("does not exist in %s", r.Zone)
	case last && len(found) > 1 && found[1].After(found[0]):
		return found[1], nil
	}
	return found[0], nil
}

func (r Reader) inZone(wall time.Time) (time.Time, error) {
	if r.Zone == nil {
		return wall, errNoZone
	}
	const withOffset = Layout + " -07:00"
	switch found := r.instants(wall); {
	case len(found) == 0:
		return wall, fmt.Errorf("does not exist in %s, since the clocks go forward then; write a time before or after that hour", r.Zone)
	case len(found) > 1 && !r.Earlier:
		return wall, fmt.Errorf("occurs twice in %s, since the clocks go back then; write %s or %s", r.Zone, found[0].Format(withOffset), found[1].Format(withOffset))
	default:
		return found[0], nil
	}
}

// instants lists, in order, when the zone's clocks show a time that is given as if in UTC.
func (r Reader) instants(wall time.Time) (found []time.Time) {
	for _, days := range []int{-1, 1} {
		_, offset := wall.AddDate(0, 0, days).In(r.Zone).Zone()
		t := wall.Add(-time.Duration(offset) * time.Second).In(r.Zone)
		if onTheWall(t).Equal(wall) && (found == nil || !found[0].Equal(t)) {
			found = append(found, t)
		}
	}
	return found
}

// onTheWall is what the clock shows at t, as if in UTC.
func onTheWall(t time.Time) time.Time {
	_, offset := t.Zone()
	return t.Add(time.Duration(offset) * time.Second).UTC()
}

// DaysBegun counts the days that have begun from a deadline up to t. Each ends at
// the deadline's time of day, so one with a change of the clocks has 23 or 25 hours.
func DaysBegun(deadline, t time.Time) int {
	if !t.After(deadline) {
		return 0
	}
	const day = 24 * 3600
	seconds := onTheWall(t.In(deadline.Location())).Unix() - onTheWall(deadline).Unix()
	return max(int((seconds+day-1)/day), 1)
}
