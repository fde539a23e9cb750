package dates

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
)

// monthNames are in English, Slovenian, Serbian, German, French, Spanish, Italian,
// Portuguese and Dutch. No word may mean another month, or a weekday, in any of them.
var monthNames = [12]string{
	"january jan januar januarja januara јануар јануара jänner janvier janv enero ene gennaio janeiro januari",
	"february feb februar februarja februara фебруар фебруара février févr febrero febbraio fevereiro februari",
	"march mar marec marca mart marta март марта märz mär mrz mars marzo março maart",
	"april apr aprila април априла avril avr abril abr aprile",
	"may maj maja мај маја mai mayo maggio maio mei",
	"june jun junij junija juna јун јуна juni juin junio giugno junho",
	"july jul julij julija jula јул јула juli juillet juil julio luglio julho",
	"august aug avgust avgusta avg август августа août agosto ago augustus",
	"september sep sept septembra septembar септембар септембра septembre septiembre settembre setembro",
	"october oct oktober okt oktobra oktobar октобар октобра octobre octubre ottobre outubro",
	"november nov novembra novembar новембар новембра novembre noviembre novembro",
	"december dec decembra decembar децембар децембра dezember dez décembre déc diciembre dic dicembre dezembro",
}

var months = func() map[string]int {
	byName := map[string]int{}
	for i, names := range monthNames {
		for name := range strings.FieldsSeq(names) {
			byName[name] = i + 1
		}
	}
	return byName
}()

var (
	fillers    = strings.Fields("st nd rd th of at de del ob um à")
	token      = regexp.MustCompile(`\d+|\pL+`)
	withPoints = regexp.MustCompile(`\d\. ?\d+\. ?\d`)
)

// parseDay reads a date in lower case, and returns its midnight in UTC.
func parseDay(written string) (time.Time, error) {
	var numbers []string
	month := 0
	for _, word := range token.FindAllString(written, -1) {
		switch {
		case word[0] <= '9':
			numbers = append(numbers, word)
		case months[word] != 0 && month == 0:
			month = months[word]
		case numbers == nil && month == 0, slices.Contains(fillers, word): // a weekday comes first
		default:
			return time.Time{}, fmt.Errorf("has the unknown word %.20q; write it as 2026-03-02 23:59", word)
		}
	}
	if month != 0 && len(numbers) != 2 || month == 0 && len(numbers) != 3 {
		return time.Time{}, errNoDate
	}
	first, last := numbers[0], numbers[len(numbers)-1]
	switch {
	case len(first) != 4 && len(last) != 4:
		return time.Time{}, errors.New("has no year in four digits, so its parts can be read in several orders; write it as 2026-03-02 23:59")
	case month != 0 && len(first) == 4:
		return calendarDay(number(first), month, number(last))
	case month != 0:
		return calendarDay(number(last), month, number(first))
	case len(first) == 4:
		return calendarDay(number(first), number(numbers[1]), number(last))
	}
	dayFirst, err := calendarDay(number(last), number(numbers[1]), number(first))
	monthFirst, otherErr := calendarDay(number(last), number(first), number(numbers[1]))
	switch {
	case otherErr != nil, withPoints.MatchString(written), dayFirst.Equal(monthFirst):
		return dayFirst, err
	case err != nil:
		return monthFirst, otherErr
	}
	return dayFirst, fmt.Errorf("can be %s or %s; write %s or %s", dayFirst.Format("2 January"), monthFirst.Format("2 January"),
		dayFirst.Format(time.DateOnly), monthFirst.Format(time.DateOnly))
}

func calendarDay(year, month, day int) (time.Time, error) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year < 2000 || year > 2999 || int(t.Month()) != month || t.Day() != day || t.Year() != year {
		return time.Time{}, errors.New("is no day of the calendar from 2000 on; write it as 2026-03-02 23:59")
	}
	return t, nil
}
