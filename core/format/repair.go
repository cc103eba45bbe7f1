package format

import (
	"slices"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// A numberStyle is what a file's numbers show about its decimal mark. It
// settles whether a time such as 50,000 is fifty or fifty thousand.
type numberStyle struct {
	point, comma bool // some number can only have this as its decimal mark
	maybePoint   bool // some number, such as 1.500, has it unless the comma is
	localised    bool // the file is typed text, so a point may separate thousands
	continental  bool // its separator is the semicolon, which goes with a decimal comma
}

// groupMarks separate thousands, and are never a decimal mark.
const groupMarks = " \u00A0\u202F\u2009'’"

func (s *numberStyle) observe(text string) {
	digits, _ := cutUnit(text)
	commas, points := strings.Count(digits, ","), strings.Count(digits, ".")
	switch {
	case commas+points == 0:
	case isDecimal(digits) && isGrouped(digits, "."):
		s.maybePoint = true
	case isGrouped(digits, ","), isGrouped(digits, "."):
	case isDecimal(withPoint(digits, ",", ".")):
		s.point = true
	case isDecimal(withPoint(digits, ".", ",")):
		s.comma = true
	}
}

// isGrouped reports whether text is a whole number with mark between its thousands.
func isGrouped(text, mark string) bool {
	first, rest, found := strings.Cut(text, mark)
	if !found || len(first) > 3 || !isDigits(first) || first[0] == '0' {
		return false
	}
	groups := strings.Split(rest, mark)
	for i, group := range groups {
		lakh := len(group) == 2 && mark == "," && i < len(groups)-1 // India writes 1,00,000
		if !isDigits(group) || len(group) != 3 && !lakh {
			return false
		}
	}
	return true
}

// withPoint respells a number that has these marks with a point alone. If it does not have them, the result is no decimal.
func withPoint(text, thousands, decimalMark string) string {
	whole, fraction, _ := strings.Cut(text, decimalMark)
	for _, mark := range thousands + groupMarks {
		if isGrouped(whole, string(mark)) {
			whole = strings.ReplaceAll(whole, string(mark), "")
		}
	}
	if fraction == "" && !strings.Contains(whole, thousands) {
		return whole
	}
	return whole + "." + fraction
}

// amount reads a time's number.
func (s numberStyle) amount(digits string, v value) (float64, error) {
	english, continental := withPoint(digits, ",", "."), withPoint(digits, ".", ",")
	chosen := english
	switch comma := strings.Contains(digits, ","); {
	case !isDecimal(english):
		chosen = continental
	case !isDecimal(continental) || english == continental:
	case s.comma && !s.point && (comma || s.localised):
		chosen = continental
	case comma && (s.comma || !s.point && !s.maybePoint), s.comma && s.localised, !comma && s.continental && !s.point:
		return 0, source.BadInput(v.line, "%s is %s, which could mean %s or %s: write it with no thousands separator, and any decimals after a point",
			source.Quote(v.attribute.name), source.Quote(v.text), english, continental)
	}
	if x, ok := (number{digits: chosen}).float(); ok && isDecimal(chosen) && x >= 0 {
		return x, nil
	}
	return 0, source.BadInput(v.line, "%s is %s, which is not a length of time: write a number that is not negative",
		source.Quote(v.attribute.name), source.Quote(v.text))
}

const hour = 3600

// secondsIn returns 0 for a word that is no unit of time. A year has 365 days.
func secondsIn(unit string) float64 {
	switch unit {
	case "ms", "millisecond", "milliseconds":
		return 0.001
	case "s", "sec", "secs", "second", "seconds":
		return 1
	case "min", "mins", "minute", "minutes":
		return 60
	case "h", "hr", "hrs", "hour", "hours":
		return hour
	case "d", "day", "days":
		return 24 * hour
	case "w", "wk", "wks", "week", "weeks":
		return 7 * 24 * hour
	case "mo", "month", "months":
		return 730 * hour
	case "a", "y", "yr", "yrs", "year", "years":
		return 8760 * hour
	}
	return 0
}

// cutUnit splits "4 h" into its number and its unit.
func cutUnit(text string) (digits, unit string) {
	end := len(text)
	for end > 0 && 'a' <= text[end-1]|0x20 && text[end-1]|0x20 <= 'z' {
		end--
	}
	return strings.TrimSpace(text[:end]), strings.ToLower(text[end:])
}

// unitIn returns the unit in a name such as "MTTR (h)" or "mttr_hours". What is in brackets counts, known or not.
func unitIn(name string) string {
	bracket := strings.IndexAny(name, "([")
	words := wordsOf(name[bracket+1:])
	if bracket >= 0 && hasWord(words, "mtbf", "mttf", "mttr") {
		bracket = -1 // as in "Mean time to repair (MTTR)"
	}
	switch at := slices.IndexFunc(words, func(word string) bool { return secondsIn(word) > 0 && (word != "a" || bracket >= 0) }); {
	case bracket >= 0 && (at != 1 || len(words) != 2 || words[0] != "in"):
		return strings.Join(words, " ")
	case at >= 0:
		return words[at]
	}
	return ""
}

// repairTimes turns an MTBF and an MTTR into a probability.
type repairTimes struct {
	draft *draft
	units map[*attribute]string
}

func (r repairTimes) read(v value) (amount float64, unit string, err error) {
	digits, unit := cutUnit(v.text)
	if secondsIn(unit) == 0 {
		digits, unit = v.text, r.units[v.attribute]
	}
	amount, err = r.draft.numbers.amount(digits, v)
	return amount, unit, err
}

func (r repairTimes) probability(mtbf, mttr value) (network.Probability, error) {
	up, upUnit, err := r.read(mtbf)
	if err != nil {
		return network.Probability{}, err
	}
	down, downUnit, err := r.read(mttr)
	if err != nil {
		return network.Probability{}, err
	}
	names := func() string { return source.Quote(mtbf.attribute.name) + " and " + source.Quote(mttr.attribute.name) }
	switch upSeconds, downSeconds := secondsIn(upUnit), secondsIn(downUnit); {
	case upUnit == downUnit:
	case upSeconds > 0 && downSeconds > 0:
		up, down = up*upSeconds, down*downSeconds
	case (upUnit == "" || downUnit == "") && upSeconds+downSeconds == hour:
		r.draft.warn("unit", 0, "Only one of MTBF and MTTR has a unit. Both were read as hours.")
	default:
		return network.Probability{}, source.BadInput(mtbf.line, "%s could be in the same unit or in different ones: "+
			"give each its unit in brackets, one of s, min, h, days, weeks, months and years", names())
	}
	chance, err := network.FromRepairTimes(up, down)
	if err != nil {
		return chance, source.BadInput(mtbf.line, "%v", err)
	}
	return chance, nil
}
