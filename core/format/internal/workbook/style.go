package workbook

import (
	"strconv"
	"strings"

	"multirel/core/format/internal/xmlscan"
)

// A style is what a cell's number format does to the meaning of its number.
type style uint8

const (
	plain      style = iota
	percentage       // 0.999 is shown as 99.9%
	signed           // 99.9 is shown as 99.9%, the sign being only text
	duration         // 0.25 is shown as 6:00
)

func (b *Book) readStyles(list xmlscan.Element, codes map[string]string) {
	for e := range list.Children() {
		switch id := e.Attribute("numFmtId"); list.Name {
		case "numFmts":
			codes[id] = e.Attribute("formatCode")
		case "cellXfs":
			b.styles = append(b.styles, styleOf(id, codes[id]))
		}
	}
}

func styleOf(id, code string) style {
	const longestCode = 255
	if code == "" {
		switch id {
		case "9", "10":
			return percentage
		case "20", "21", "45", "46":
			return duration
		}
	}
	code = code[:min(len(code), longestCode)]
	var active []byte // the code without its literal text
	quoted := false
	for i := 0; i < len(code); i++ {
		switch c := code[i]; {
		case c == '"':
			quoted = !quoted
		case !quoted && (c == '\\' || c == '_' || c == '*'):
			i++
		case !quoted:
			active = append(active, c)
		}
	}
	switch marks := strings.ToLower(string(active)); {
	case strings.Contains(marks, "%"):
		return percentage
	case strings.Contains(code, "%") && !strings.Contains(code, "_%"):
		return signed
	case strings.Contains(marks, ":") && !strings.ContainsAny(marks, "dy"):
		return duration
	}
	return plain
}

// spell returns the shortest digits of the double in a cell, with the unit that its style gives it.
func (s style) spell(saved string) string {
	if s == plain && isShortest(saved) {
		return saved
	}
	x, err := strconv.ParseFloat(saved, 64)
	if err != nil {
		return saved
	}
	switch s {
	case percentage:
		return hundredTimes(x) + "%"
	case signed:
		return shortest(x) + "%"
	case duration:
		return strconv.FormatFloat(24*x, 'g', 15, 64) + " h"
	}
	return shortest(x)
}

// isShortest spares most cells the conversion: up to 15 digits always survive it.
func isShortest(saved string) bool {
	point := false
	for i := range len(saved) {
		if saved[i] == '.' && i > 0 {
			point = true
		} else if saved[i] < '0' || saved[i] > '9' || i == 1 && saved[0] == '0' {
			return false
		}
	}
	return len(saved) <= 15 && (!point || saved[len(saved)-1] > '0')
}

func shortest(x float64) string {
	if size := max(x, -x); size != 0 && (size < 1e-9 || size >= 1e21) {
		return strconv.FormatFloat(x, 'e', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// hundredTimes moves the point, since multiplying could change the last digit.
func hundredTimes(x float64) string {
	if x < 0 {
		return "-" + hundredTimes(-x)
	}
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(x, 'f', -1, 64), ".")
	fraction += "00"
	whole = strings.TrimLeft(whole+fraction[:1], "0") + fraction[1:2]
	return strings.TrimSuffix(whole+"."+strings.TrimRight(fraction[2:], "0"), ".")
}
