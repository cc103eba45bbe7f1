// Package decimal finds a probability's complement from its written digits, so
// that twenty nines leave 1e-20 and not 0.
package decimal

import (
	"strconv"
	"strings"
)

// negligible is a number of zeros after the point past which a double is 0.
const negligible = 400

// Split reads text as a decimal such as "0.99", ".5" or "1e-6", multiplies it
// by 10^shift (−2 for a percentage), and returns it with 1 minus it. Each is
// rounded once. ok is false unless the result is a number from 0 to 1.
func Split(text string, shift int) (value, complement float64, ok bool) {
	digits, point, ok := scan(text)
	point += shift
	switch {
	case !ok:
		return 0, 0, false
	case digits == "" || point < -negligible:
		return 0, 1, true
	case digits == "1" && point == 1:
		return 1, 0, true
	case point > 0:
		return 0, 0, false
	}
	fraction := strings.Repeat("0", -point) + digits
	rest := []byte(fraction)
	for i, digit := range rest {
		rest[i] = '9' - digit + '0'
	}
	rest[len(rest)-1]++ // the last digit of the fraction is not 0, so nothing carries
	value, _ = strconv.ParseFloat("0."+fraction, 64)
	complement, _ = strconv.ParseFloat("0."+string(rest), 64)
	return value, complement, true
}

// scan returns the number as 0.digits × 10^point, with no zero at either end
// of digits. It refuses negative numbers.
func scan(text string) (digits string, point int, ok bool) {
	negative := strings.HasPrefix(text, "-")
	if negative || strings.HasPrefix(text, "+") {
		text = text[1:]
	}
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		exponent, err := strconv.ParseInt(text[at+1:], 10, 30)
		if err != nil {
			return "", 0, false
		}
		text, point = text[:at], int(exponent)
	}
	whole, fraction, _ := strings.Cut(text, ".")
	all := whole + fraction
	if all == "" || strings.Trim(all, "0123456789") != "" {
		return "", 0, false
	}
	digits = strings.TrimLeft(all, "0")
	point += len(digits) - len(fraction)
	digits = strings.TrimRight(digits, "0")
	return digits, point, !negative || digits == ""
}
