package format

import (
	"math"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/format/internal/workbook"
	"multirel/core/network"
)

// A chanceReader finds the probability of each node, or of each link.
type chanceReader struct {
	times    repairTimes
	hasTimes bool // there is an attribute for MTBF, and one for MTTR
}

// A census is what one attribute's values have in common.
type census struct{ values, numbers, withSign, percentLike int }

// newChanceReader settles what each attribute means, which takes all of its values.
func newChanceReader(d *draft, as *attributes, items [][]value) chanceReader {
	counts := map[*attribute]*census{}
	for _, a := range as.all {
		if a.role.isChance() || a.role.isTime() {
			counts[a] = &census{}
		}
	}
	anyNumber := false
	for _, values := range items {
		for _, v := range values {
			if c := counts[v.attribute]; c != nil && v.text != "" {
				c.add(v.text)
				anyNumber = anyNumber || c.numbers > 0
				if v.attribute.role.isTime() {
					d.numbers.observe(v.text)
				}
			}
		}
	}
	r := chanceReader{times: repairTimes{draft: d, units: map[*attribute]string{}}}
	var mtbf, mttr bool
	for _, a := range as.all {
		switch c := counts[a]; {
		case c == nil || c.values == 0:
		case a.role.isTime():
			mtbf, mttr = mtbf || a.role == roleMTBF, mttr || a.role == roleMTTR
			r.times.units[a] = unitIn(a.name)
		default:
			settle(d, a, *c, anyNumber)
		}
	}
	r.hasTimes = mtbf && mttr
	return r
}

func (c *census) add(text string) {
	c.values++
	n, ok := readNumber(text)
	if !ok {
		return
	}
	c.numbers++
	if n.percent {
		c.withSign++
	} else if x, _ := n.float(); 1 < x && x <= 100 {
		c.percentLike++
	}
}

// settle decides whether an attribute that is named like a probability is one, and on what scale.
func settle(d *draft, a *attribute, c census, anyNumber bool) {
	words := wordsOf(a.name)
	switch {
	case a.unnamed:
	case c.numbers == 0 && len(words) > 1 && (anyNumber || hasWord(words, "zone", "mode", "cause", "type", "domain", "group", "date", "notes")):
		a.role = roleNone
		d.warn("unused-column", 0, "%s holds no numbers, so it was not read as a probability.", source.Quote(a.name))
	case c.withSign > 0:
	case a.percent:
		if a.role == roleP && c.percentLike == 0 {
			d.warn("small-percent", 0, "%s has a %% in its name, so its values were read as percentages, though none is above 1. "+
				"If they are fractions of 1, remove the %%.", source.Quote(a.name))
		}
	case a.role == roleP && c.percentLike == c.numbers, a.role == roleQ && hasWord(words, "percent", "percentage", "pct"):
		a.percent = true
		d.warn("percent", 0, "The values of %s were read as percentages.", source.Quote(a.name))
	}
}

// A statement is a probability as one attribute gives it, or as MTBF and MTTR do.
type statement struct {
	network.Probability
	from value // for times, the MTBF
}

// read returns the probability that the values give. If they give it in several ways, those must agree.
func (r chanceReader) read(values []value) (chance network.Probability, found bool, err error) {
	var best statement
	for _, v := range values {
		if !v.attribute.role.isChance() || v.text == "" {
			continue
		}
		next := statement{from: v}
		if next.Probability, err = chanceOf(v); err == nil && found {
			next, err = r.reconcile(best, next)
		}
		if err != nil {
			return chance, false, err
		}
		best, found = next, true
	}
	mtbf, hasMTBF := find(values, roleMTBF)
	mttr, hasMTTR := find(values, roleMTTR)
	switch {
	case hasMTBF && hasMTTR:
		fromTimes, err := r.times.probability(mtbf, mttr)
		if !found {
			return fromTimes, err == nil, err
		}
		if err == nil {
			best, err = r.reconcile(best, statement{fromTimes, mtbf})
			return best.Probability, err == nil, err
		}
	case r.hasTimes && hasMTBF != hasMTTR && !found:
		return chance, false, source.BadInput(max(mtbf.line, mttr.line), "%s is the only one of MTBF and MTTR here: give both, or neither",
			source.Quote(mtbf.text+mttr.text))
	}
	return best.Probability, found, nil
}

// reconcile makes one of two statements. A spreadsheet saves text as it shows
// it, so one may be the other rounded, as 100.00% is of 99.998%.
func (r chanceReader) reconcile(first, second statement) (statement, error) {
	const coarsest = 0.01 // with fewer than two decimals, a value is more likely wrong than rounded
	gap, kind, otherKind := math.Abs(first.P-second.P), first.from.attribute.role, second.from.attribute.role
	if gap <= printedRounding && !otherKind.isTime() {
		if kind != otherKind {
			first.Probability = joined(first.Probability, second.Probability, kind)
		}
		return first, nil
	}
	coarse, fine := first, second
	if !otherKind.isTime() && lastDigit(second.from) > lastDigit(first.from) {
		coarse, fine = second, first
	}
	if gap <= printedRounding {
		return fine, nil
	}
	if unit := lastDigit(coarse.from); unit > coarsest || gap > unit/2+printedRounding {
		return first, source.BadInput(first.from.line, "%s gives p = %s, but %s gives p = %s: remove or rename one of them, or choose the column to use",
			first.name(), spell(first.P), second.name(), spell(second.P))
	}
	r.times.draft.warn("rounded", coarse.from.line, "%s is rounded, so the probability was taken from %s.", coarse.name(), fine.name())
	return fine, nil
}

func (s statement) name() string {
	if s.from.attribute.role.isTime() {
		return "MTBF with MTTR"
	}
	return source.Quote(s.from.attribute.name)
}

// printedRounding is how far apart two spellings of one value may be: a spreadsheet saves about ten digits.
const printedRounding = 1e-9

// joined takes a p and a q each as given. If rounding keeps their sum from 1, the smaller has more right digits.
func joined(first, second network.Probability, firstRole role) network.Probability {
	fromP, fromQ := first, second
	if firstRole == roleQ {
		fromP, fromQ = second, first
	}
	switch both := (network.Probability{P: fromP.P, Q: fromQ.Q}); {
	case both.Validate() == nil:
		return both
	case both.P < both.Q:
		return fromP
	}
	return fromQ
}

// lastDigit returns what one unit in a value's last written place is worth.
func lastDigit(v value) float64 {
	n, _ := readNumber(v.text)
	mantissa, exponent, _ := strings.Cut(strings.ToLower(n.digits), "e")
	_, fraction, _ := strings.Cut(mantissa, ".")
	power, _ := number{digits: exponent}.float()
	if n.percent || v.attribute.percent {
		power -= 2
	}
	return math.Pow10(int(power) - len(fraction))
}

func chanceOf(v value) (network.Probability, error) {
	a := v.attribute
	n, isNumber := readNumber(v.text)
	n.percent = n.percent || a.percent
	chance, inRange := n.chance()
	switch {
	case isNumber && inRange && a.role == roleQ:
		return network.Probability{P: chance.Q, Q: chance.P}, nil
	case isNumber && inRange:
		return chance, nil
	case a.unnamed && isNumber:
		return chance, source.BadInput(v.line, "%s is not a probability from 0 to 1, and may be a length or a percentage: "+
			"add a header that says which, such as \"from, to, km\" or \"from, to, p (%%)\"", source.Quote(v.text))
	case a.unnamed:
		return chance, source.BadInput(v.line, "%s stands where p should be, but is not a number: "+
			"write two names and a number from 0 to 1, with quotes round a name that has spaces, or add a header such as \"from, to, p\"", source.Quote(v.text))
	case v.text == workbook.Unsaved:
		return chance, brokenCell(v.text, v.line)
	}
	return chance, source.BadInput(v.line, "%s is %s, which is not a probability: write a number from 0 to 1, or a percentage such as 99.9%%",
		source.Quote(a.name), source.Quote(v.text))
}
