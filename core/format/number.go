package format

import (
	"strconv"
	"strings"

	"multirel/core/internal/decimal"
	"multirel/core/network"
)

// A number is a written number with a point for its decimal mark, and no percent sign.
type number struct {
	digits  string
	percent bool
}

// readNumber reads "0.9", "0,9", "1e-3" or "99,9 %". It knows no thousands
// separators, since a probability has none.
func readNumber(text string) (number, bool) {
	if text == "" || !isDigit(text[0]) && !strings.ContainsRune("+-.,%", rune(text[0])) {
		return number{}, false
	}
	if isDecimal(text) {
		return number{digits: text}, true
	}
	text, _, _ = strings.Cut(text, " #") // a comment at the end of a row
	text = strings.TrimSpace(text)
	bare := strings.TrimSuffix(text, "%")
	if bare == text {
		bare = strings.TrimPrefix(strings.TrimSuffix(text, "％"), "%") // as in Japanese, and in Turkish
	}
	n := number{digits: strings.Replace(strings.TrimSpace(bare), ",", ".", 1), percent: bare != text}
	return n, isDecimal(n.digits)
}

func isNumber(text string) bool {
	_, ok := readNumber(text)
	return ok
}

// isFraction reports whether text is written as a probability is, and a name or a count is not.
func isFraction(text string) bool {
	n, ok := readNumber(text)
	return ok && (n.percent || !isInteger(n.digits))
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func unsigned(text string) string {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		return text[1:]
	}
	return text
}

// leadingDigits counts the digits that text starts with.
func leadingDigits(text string) int {
	n := 0
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return n
}

func isDigits(text string) bool  { return text != "" && leadingDigits(text) == len(text) }
func isInteger(text string) bool { return isDigits(unsigned(text)) }

// isDecimal is stricter than strconv, which takes "NaN", "Inf" and "0x1p-2" as well.
func isDecimal(text string) bool {
	text = unsigned(text)
	whole, fraction := leadingDigits(text), 0
	if text = text[whole:]; text != "" && text[0] == '.' {
		fraction = leadingDigits(text[1:])
		text = text[1+fraction:]
	}
	return whole+fraction > 0 && (text == "" || (text[0] == 'e' || text[0] == 'E') && isInteger(text[1:]))
}

// float returns ok only for a finite number.
func (n number) float() (x float64, ok bool) {
	x, err := strconv.ParseFloat(n.digits, 64)
	return x, err == nil
}

// chance returns the number as a p, with the exact complement of its digits.
func (n number) chance() (network.Probability, bool) {
	shift := 0
	if n.percent {
		shift = -2
	}
	p, q, ok := decimal.Split(n.digits, shift)
	return network.Probability{P: p, Q: q}, ok
}

// readChance reads a number from 0 to 1, or one with a percent sign.
func readChance(text string) (network.Probability, bool) {
	if n, ok := readNumber(text); ok {
		return n.chance()
	}
	return network.Probability{}, false
}

// isOne reports whether text is exactly 1, and no percentage.
func isOne(text string) bool {
	n, _ := readNumber(text)
	chance, ok := n.chance()
	return ok && chance.Q == 0 && !n.percent
}

// spell gives the shortest digits that read back as x, with an exponent only where it saves many zeros.
func spell(x float64) string {
	if size := max(x, -x); size == 0 || 1e-6 <= size && size < 1e21 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'e', -1, 64)
}
