package text

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// sizeUnits are the units of Size: each is 1024 of the one before.
var sizeUnits = [...]string{"B", "KiB", "MiB", "GiB", "TiB"}

// ParseSize reads a number of bytes such as 65536, 64K, "64 MiB" or 1.5GB. All
// units are powers of 1024, however they are spelt.
func ParseSize(s string) (int64, error) {
	trimmed := strings.TrimSpace(s)
	unit := strings.TrimLeft(trimmed, "0123456789.")
	number, err := strconv.ParseFloat(trimmed[:len(trimmed)-len(unit)], 64)
	scale, known := unitScale(strings.TrimSpace(unit))
	switch bytes := number * scale; {
	case err != nil || !known || scale == 1 && bytes != math.Trunc(bytes):
		return 0, fmt.Errorf("%q is not a size such as 65536, 512KiB or 64MiB", s)
	case bytes >= 1<<53: // from here on a float64 skips whole numbers
		return 0, fmt.Errorf("the size %q is too large", s)
	default:
		return int64(bytes), nil
	}
}

func unitScale(unit string) (scale float64, known bool) {
	scale = 1
	for _, u := range sizeUnits {
		if strings.EqualFold(unit, u) || strings.EqualFold(unit, u[:1]) || scale > 1 && strings.EqualFold(unit, u[:1]+"B") {
			return scale, true
		}
		scale *= 1024
	}
	return 1, unit == ""
}

// Size writes a number of bytes for people, to one decimal: "64 MiB", "1.5 KiB".
func Size(bytes int64) string {
	number, unit := float64(bytes), 0
	for math.Abs(number) >= 1024 && unit < len(sizeUnits)-1 {
		number /= 1024
		unit++
	}
	return strings.TrimSuffix(strconv.FormatFloat(number, 'f', 1, 64), ".0") + " " + sizeUnits[unit]
}
