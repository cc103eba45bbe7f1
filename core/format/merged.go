package format

import (
	"slices"

	"multirel/core/format/internal/source"
	"multirel/core/format/internal/workbook"
)

// fillMerged copies a workbook's merged cell into each link that it spans, as
// for a site that is written once beside all its links.
func (t *table) fillMerged(d *draft, l layout) {
	if len(t.merged) == 0 {
		return
	}
	var columns []int
	for column, a := range l.attributes {
		if a == nil || (a.role.isChance() || a.role.isTime()) && len(columns) < mostValues {
			columns = append(columns, column)
		}
	}
	texts, lastLines := make([]string, len(columns)), make([]int, len(columns))
	for at := l.headerRows; at < len(t.rows); at++ {
		r := &t.rows[at]
		// A row with no end and no probability of its own only goes on with a note on the link above.
		if !slices.ContainsFunc(columns, func(column int) bool { return r.cell(column) != "" }) {
			continue
		}
		for i, column := range columns {
			if cell := r.cell(column); cell != "" {
				texts[i], lastLines[i] = cell, t.merged[workbook.Place{Row: r.line, Column: column}]
			} else if r.line <= lastLines[i] {
				r.cells = append(r.cells, make([]string, max(0, column+1-len(r.cells)))...)
				r.cells[column] = texts[i]
				d.warn("merged", r.line, "A merged cell, such as %s, was read in every row that it spans.", source.Quote(texts[i]))
			}
		}
	}
}
