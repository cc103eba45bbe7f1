package format

import (
	"slices"
	"strconv"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/format/internal/workbook"
)

// A table is the cells of a text or of a sheet, with no blank rows or comments.
type table struct {
	rows      []row
	remark    row // the last comment above the rows, which may be a header
	format    string
	separator byte
	typed     bool // it was text, and not a workbook
	merged    workbook.Merged
}

type row struct {
	cells []string // trimmed, and with no empty ones at the end
	width int      // with those counted
	line  int
}

func (r row) cell(column int) string {
	if column < len(r.cells) {
		return r.cells[column]
	}
	return ""
}

// filled counts the cells that are not empty.
func (r row) filled() int {
	n := 0
	for _, cell := range r.cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// indent counts the empty cells at the start.
func (r row) indent() int {
	return slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" })
}

func widest(rows []row) int {
	width := 0
	for _, r := range rows {
		width = max(width, len(r.cells))
	}
	return width
}

func (t *table) spaced() bool { return t.typed && (t.separator == bySpaces || t.separator == byGaps) }

// tidy drops what is only ruling, as in Markdown, and takes up a header that is written as a comment.
func (t *table) tidy() {
	t.rows = slices.DeleteFunc(t.rows, func(r row) bool {
		ruled := false
		for _, cell := range r.cells {
			if cell != "" && (isDigit(cell[0]) || strings.Trim(cell, "-=:+") != "") {
				return false
			}
			ruled = ruled || len(cell) >= 3
		}
		return ruled && (t.separator == '|' || t.spaced())
	})
	t.adoptRemark()
}

func (t *table) preview() *TablePreview {
	const shownLinks, shownColumns = 50, 200
	if m, err := t.matrix(); m != nil && err == nil {
		return nil
	}
	preview := &TablePreview{}
	shown := shownLinks
	if l, err := t.guessLayout(newDraft()); err == nil {
		preview.Columns, shown = l.columns(), shown+l.headerRows
	}
	rows := t.rows[:min(shown, len(t.rows))]
	width := min(widest(rows), shownColumns)
	for _, r := range rows {
		cells := make([]string, width)
		copy(cells, r.cells)
		preview.Rows = append(preview.Rows, cells)
	}
	return preview
}

func readTable(d *draft, t *table, columns *Columns) error {
	d.format, d.numbers = t.format, numberStyle{localised: t.typed, continental: t.separator == ';'}
	if columns == nil {
		m, err := t.matrix()
		if err != nil {
			return err
		}
		if m != nil {
			return m.read(d)
		}
	}
	l, err := t.layout(d, columns)
	if err != nil {
		return err
	}
	if err := readLinks(d, t, l); err != nil {
		return err
	}
	sortIntegerNames(d)
	warnOfSimilarNames(d)
	return nil
}

func sortIntegerNames(d *draft) {
	if slices.ContainsFunc(d.nodes, func(node draftNode) bool { return !isInteger(node.id) }) {
		return
	}
	slices.SortStableFunc(d.nodes, func(a, b draftNode) int { return compareIntegers(a.id, b.id) })
	for i, node := range d.nodes {
		d.index[node.id] = i
	}
}

// compareIntegers works on the digits, since a serial number may not fit an int.
func compareIntegers(a, b string) int {
	sign := 1
	if a[0] == '-' {
		sign = -1
	}
	if (a[0] == '-') != (b[0] == '-') {
		return sign
	}
	a, b = strings.TrimLeft(a, "+-0"), strings.TrimLeft(b, "+-0")
	if len(a) != len(b) {
		return sign * (len(a) - len(b))
	}
	return sign * strings.Compare(a, b)
}

func warnOfSimilarNames(d *draft) {
	first := make(map[string]string, len(d.nodes))
	for _, node := range d.nodes {
		folded := strings.ToLower(strings.ToUpper(node.id))
		if other, found := first[folded]; found {
			d.warn("similar-names", node.line, "%s and %s differ only in letter case. They were read as two nodes.", source.Quote(other), source.Quote(node.id))
			return
		}
		first[folded] = node.id
	}
}

// errorValues are what a spreadsheet shows for a formula that failed.
var errorValues = [...]string{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", workbook.Unsaved}

// isComment reports whether a row that starts with text is one.
func isComment(text string) bool {
	return text != "" && text[0] == '#' && !slices.ContainsFunc(errorValues[:], func(value string) bool { return strings.HasPrefix(text, value) })
}

func brokenCell(cell string, line int) error {
	if cell == workbook.Unsaved {
		return source.BadInput(line, "a formula has no saved result: open the workbook in a spreadsheet program, and save it again")
	}
	return source.BadInput(line, "a cell shows the error %s: mend its formula", source.Quote(cell))
}

// columnName is for a column with no header.
func columnName(column int) string { return "column " + strconv.Itoa(column+1) }
