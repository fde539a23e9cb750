package dates

import (
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"pgregory.net/rapid"
)

func in(t testing.TB, name string) Reader {
	t.Helper()
	zone, err := Zone(name)
	if err != nil {
		t.Fatal(err)
	}
	return Reader{Zone: zone}
}

func TestOneTimeInManyForms(t *testing.T) {
	r := in(t, "Europe/Ljubljana")
	for _, written := range []string{
		"2026-03-13 23:59", "2026/3/13 23:59:00", "2026-03-13T23:59:00.123", "2026-03-13T22:59:00Z", "2026-03-13 14:59 -0800", "2026-03-13 22:59 UTC",
		"13. 3. 2026 23.59", "13.03.2026. 23:59", "13/03/2026 23:59", "3/13/2026 11:59:00 PM", "13-Mar-2026 11:59pm", "13th of March 2026 at 11:59 p.m.",
		"Friday, 13 March 2026, 11:59 PM", "Friday, March 13, 2026, 11:59\u202fPM", "petek, 13. marec 2026, 23:59", "13. marca 2026 ob 23.59",
		"петак, 13. март 2026, 23:59", "Freitag, 13. März 2026, 23:59 Uhr", "vendredi 13 mars 2026, 23h59", "sexta-feira, 13 de março de 2026, 23:59",
	} {
		if got, err := r.First(written); err != nil || got.Format(time.RFC3339) != "2026-03-13T23:59:00+01:00" {
			t.Errorf("%s: got %v, %v", written, got, err)
		}
	}
}

func TestFirstAndLastSecond(t *testing.T) {
	for _, c := range []struct{ zone, written, first, last string }{
		{"Europe/Ljubljana", "2.3.2026", "2026-03-02T00:00:00+01:00", "2026-03-02T23:59:59+01:00"},
		{"Europe/Ljubljana", "3/3/2026 12:10 AM", "2026-03-03T00:10:00+01:00", "2026-03-03T00:10:59+01:00"},
		{"Europe/Ljubljana", "martes, 7 de abril de 2026, 12:00 PM", "2026-04-07T12:00:00+02:00", "2026-04-07T12:00:59+02:00"},
		{"Europe/Ljubljana", "2026-03-02 24:00", "2026-03-03T00:00:00+01:00", "2026-03-03T00:00:59+01:00"},
		{"Europe/Ljubljana", "2026-03-02 12:00:30", "2026-03-02T12:00:30+01:00", "2026-03-02T12:00:30+01:00"},
		{"Europe/Ljubljana", "2026-03-29", "2026-03-29T00:00:00+01:00", "2026-03-29T23:59:59+02:00"},
		{"Europe/Ljubljana", "2026-10-25 02:30 +01:00", "2026-10-25T02:30:00+01:00", "2026-10-25T02:30:59+01:00"},
		// Chile changes its clocks at midnight.
		{"America/Santiago", "2024-09-08", "2024-09-08T01:00:00-03:00", "2024-09-08T23:59:59-03:00"},
		{"America/Santiago", "2024-04-06", "2024-04-06T00:00:00-03:00", "2024-04-06T23:59:59-04:00"},
	} {
		first, err := in(t, c.zone).First(c.written)
		last, _ := in(t, c.zone).Last(c.written)
		if err != nil || first.Format(time.RFC3339) != c.first || last.Format(time.RFC3339) != c.last {
			t.Errorf("%s: got %v to %v, %v", c.written, first, last, err)
		}
	}
}

func TestWhatIsRefused(t *testing.T) {
	r := in(t, "Europe/Ljubljana")
	for written, want := range map[string]string{
		"02/03/2026 23:59":        `"02/03/2026 23:59" can be 2 March or 3 February; write 2026-03-02 or 2026-02-03`,
		"02-03-2026":              "can be 2 March or 3 February",
		"2.3.26":                  "no year in four digits",
		"02-Mar-26":               "no year in four digits",
		"3.13.2026":               "no day of the calendar",
		"2026-02-30":              "no day of the calendar",
		"2026-03-02 24:01":        "no such time",
		"2026-03-02 13:00 PM":     "no such time",
		"2026-03-02 23:59 PST":    `unknown word "pst"`,
		"2. listopad 2026, 10:00": `unknown word "listopad"`,
		"46083.99":                "is no date",
		"":                        "is no date",
		"2026-03-29 02:30":        "does not exist in Europe/Ljubljana",
		"2026-10-25 02:30":        "write 2026-10-25 02:30 +02:00 or 2026-10-25 02:30 +01:00",
	} {
		if got, err := r.Last(written); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v; want %s", written, got, err, want)
		}
	}
	if _, err := (Reader{}).First("2026-03-02 10:00"); err == nil || !strings.Contains(err.Error(), "timezone:") {
		t.Errorf("without a zone: %v", err)
	}
	for _, name := range []string{"", "Local", "EST", "Europe/Ljubjana", "../x"} {
		if _, err := Zone(name); err == nil {
			t.Errorf("%q passes for a zone", name)
		}
	}
	r.Earlier = true
	if got, err := r.First("2026-10-25 02:30"); err != nil || got.Format(time.RFC3339) != "2026-10-25T02:30:00+02:00" {
		t.Errorf("the earlier of two: %v, %v", got, err)
	}
}

func TestDaysBegun(t *testing.T) {
	r := in(t, "Europe/Ljubljana")
	for _, c := range []struct {
		due, at string
		want    int
	}{
		{"2026-03-02 23:59", "2026-03-02 23:59:59", 0},
		{"2026-03-02 23:59", "2026-03-03 00:00", 1},
		{"2026-03-02 23:59", "2026-03-03 23:59:59", 1},
		{"2026-03-02 23:59", "2026-03-03T23:00:00Z", 2},
		{"2026-03-28 23:59", "2026-03-30 00:30", 2}, // 23.5 hours
		{"2026-10-24 23:59", "2026-10-25 23:30", 1}, // 24.5 hours
		{"2026-03-28 02:30", "2026-03-29 03:00", 2},
		{"2026-10-25 02:30 +02:00", "2026-10-25 02:10 +01:00", 1},
	} {
		due, _ := r.Last(c.due)
		at, err := r.First(c.at)
		if got := DaysBegun(due, at); got != c.want || err != nil {
			t.Errorf("%+v: got %d, %v", c, got, err)
		}
	}
}

func TestReadsWhatGoWrites(t *testing.T) {
	r := in(t, "America/New_York")
	rapid.Check(t, func(t *rapid.T) {
		want := time.Unix(rapid.Int64Range(17e6, 66e6).Draw(t, "minute")*60, 0).In(r.Zone)
		written := want.Format(rapid.SampledFrom([]string{Layout, time.RFC3339, time.RFC1123Z, "Monday, January 2, 2006, 3:04 PM", "2. 1. 2006 15.04"}).Draw(t, "layout"))
		got, err := r.First(written)
		repeated := want.Add(time.Hour).Hour() == want.Hour() || want.Add(-time.Hour).Hour() == want.Hour()
		if !got.Equal(want) && (err == nil || !repeated) {
			t.Fatalf("%s: got %v, %v", written, got, err)
		}
	})
}

func FuzzReader(f *testing.F) {
	for _, seed := range []string{"2026-03-02 23:59", "Monday, 2 March 2026, 11:59 PM", "13/3/2026", "2026-10-25T02:30:00+01:00"} {
		f.Add(seed)
	}
	r := in(f, "Europe/Ljubljana")
	f.Fuzz(func(t *testing.T, written string) {
		first, err := r.First(written)
		last, lastErr := r.Last(written)
		if (err == nil) != (lastErr == nil) || err == nil && (last.Before(first) || last.Sub(first) >= 25*time.Hour) {
			t.Fatalf("got %v, %v and %v, %v", first, err, last, lastErr)
		}
	})
}
