package format

import (
	"slices"
	"strconv"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// A matrix is a square of cells that may give the p of each pair of nodes.
type matrix struct {
	rows       []row    // one for each node; its cells start at the square's left edge
	names      []string // nil if there are none
	namesLine  int
	namedTwice bool // above and beside alike, so that it can be nothing else
}

// matrix returns the largest square that is a matrix of p, or nil for a link
// table. A square that is meant as a matrix but breaks a rule is an error.
func (t *table) matrix() (*matrix, error) {
	const mostTitles = 10
	if h, found := t.header(); found && (h.kind == plainEnds || h.namesValues && h.cells[0] != "" && len(h.cells) != len(t.rows)-h.row) {
		return nil, nil
	}
	var refusal error
	for top := 0; top < min(len(t.rows), mostTitles); top++ {
		for _, m := range squaresIn(t.rows[top:], t.spaced()) {
			meant, err := m.check()
			if err == nil {
				return m, nil
			}
			if meant && refusal == nil {
				refusal = err
			}
		}
		// Spaces cut a title into many cells.
		if r := t.rows[top]; r.filled() > 1 && (!t.spaced() || len(t.rows)-top < 4 || isNumber(r.cells[0])) {
			break
		}
	}
	return nil, refusal
}

// squaresIn returns each way to see rows as a square with or without names, the largest first.
func squaresIn(rows []row, spaced bool) []*matrix {
	width, indent := widest(rows), mostColumns
	if len(rows) > width+1 || len(rows) > network.MaxNodes+1 && width <= network.MaxNodes {
		return nil
	}
	for _, r := range rows {
		indent = min(indent, r.indent())
	}
	var squares []*matrix
	add := func(body []row, left int, above, beside []string) {
		if m := square(body, left, above, beside, spaced); m != nil {
			m.namesLine = rows[0].line
			squares = append(squares, m)
		}
	}
	column := func(body []row) (names []string) {
		for _, r := range body {
			names = append(names, r.cell(indent))
		}
		return names
	}
	head, body := rows[0].cells[indent:], rows[1:]
	add(rows, indent, nil, nil)
	if indent > 0 { // an upper triangle's first column is empty
		add(withBlanks(rows, rows[0].line, width-indent+1), indent-1, nil, nil)
	}
	add(withBlanks(rows, rows[0].line, width-indent), indent, nil, nil)
	add(withBlanks(rows, rows[0].line-1, width-indent+1), indent, nil, nil) // and so is a lower triangle's first row
	add(rows, indent+1, nil, column(rows))
	add(body, indent+1, head[1:], column(body))
	add(body, indent+1, head, column(body)) // with no corner
	add(body, indent, head, nil)
	add(withBlanks(body, rows[0].line+1, len(head)), indent, head, nil)
	return squares
}

// withBlanks returns the n rows from a line on, blank ones included. It is nil unless those are all the rows, and some are blank.
func withBlanks(rows []row, line, n int) []row {
	if len(rows) == 0 || n <= len(rows) || rows[len(rows)-1].line >= line+n || line < 1 {
		return nil
	}
	all, gaps := make([]row, n), false
	for _, r := range rows {
		all[r.line-line] = r
		gaps = gaps || r.filled() < n-1 && (r.width == 0 || r.width >= n)
	}
	// Only where empty cells stand for no link is a node's row ever blank.
	if !gaps && !slices.ContainsFunc(rows, func(r row) bool { return r.indent() > 0 }) {
		return nil
	}
	return all
}

// square returns nil unless the rows, from the column left on, have a square's shape and the names fit it.
func square(body []row, left int, above, beside []string, spaced bool) *matrix {
	n, width := len(body), widest(body)-left
	lowerTriangle := n > 0 && len(body[0].cells) <= left
	if n < 2 || width > n || above != nil && len(above) != n || above == nil && width < n && !lowerTriangle && body[0].width < left+n {
		return nil
	}
	m := &matrix{names: above, rows: make([]row, n)}
	for i, r := range body {
		m.rows[i] = row{cells: r.cells[min(left, len(r.cells)):], line: r.line}
	}
	if above == nil {
		m.names = beside
	}
	places := map[string]int{}
	for i, name := range m.names {
		places[name] = i
	}
	if _, blank := places[""]; blank || len(places) != len(m.names) {
		return nil
	}
	if spaced {
		m.alignRight()
	}
	if above != nil && beside != nil && !m.orderRows(beside, places) {
		return nil
	}
	return m
}

// alignRight restores an upper triangle that was laid out with spaces.
func (m *matrix) alignRight() {
	n := len(m.rows)
	for i, r := range m.rows {
		if n < 3 || len(r.cells) != n-i {
			return
		}
	}
	for i, r := range m.rows {
		m.rows[i].cells = append(make([]string, i, n), r.cells...)
	}
}

// orderRows puts the rows in the order of the names above, and reports whether the names beside are the same ones.
func (m *matrix) orderRows(beside []string, places map[string]int) bool {
	ordered := make([]row, len(m.rows))
	numbered := true // as pandas and R do for rows with no names
	m.namedTwice = true
	for i, name := range beside {
		first, _ := strconv.Atoi(beside[0])
		numbered = numbered && first <= 1 && name == strconv.Itoa(first+i)
		if at, known := places[name]; known && ordered[at].line == 0 {
			ordered[at] = m.rows[i]
		} else {
			m.namedTwice = false
		}
	}
	if m.namedTwice {
		m.rows = ordered
	}
	return m.namedTwice || numbered
}

// entry returns "" where the matrix has no link.
func (m *matrix) entry(i, j int) string {
	switch cell := m.rows[i].cell(j); cell {
	case "", "0", "0.0", "-", "–", "—":
		return ""
	default:
		if n, ok := readNumber(cell); ok {
			if x, _ := n.float(); x == 0 {
				return ""
			}
		}
		return cell
	}
}

func sameEntry(a, b string) bool {
	if a == b {
		return true
	}
	first, ok := readChance(a)
	second, alsoOK := readChance(b)
	return ok && alsoOK && first == second
}

// check returns the first rule that the square breaks, and whether it is meant as a matrix all the same.
func (m *matrix) check() (meant bool, err error) {
	var outOfRange, onDiagonal, asymmetric error
	var upper, lower bool
	entries, unitDiagonal := 0, true
	for i, r := range m.rows {
		unitDiagonal = unitDiagonal && sameEntry(m.entry(i, i), "1")
		for j := range r.cells {
			cell := m.entry(i, j)
			if cell == "" {
				continue
			}
			if !isNumber(cell) {
				// The link table "a b", "a c", "b c" has the shape of a small square that is named twice.
				return m.namedTwice && len(m.rows) > 2, source.BadInput(r.line, "the matrix holds %s, which is not a number: write p, or 0 for no link", source.Quote(cell))
			}
			if entries++; entries > mostListed {
				return true, tooManyLinks()
			}
			upper, lower = upper || j > i, lower || j < i
			if _, ok := readChance(cell); !ok && outOfRange == nil {
				outOfRange = source.BadInput(r.line, "the matrix holds %s, which is not a probability: write numbers from 0 to 1, or percentages with %%", source.Quote(cell))
			}
			if i == j && onDiagonal == nil {
				onDiagonal = source.BadInput(r.line, "this could be a matrix or a link table, but a matrix has no %s on its diagonal: "+
					"write 0 there, or add a header such as \"from, to, p\"", source.Quote(cell))
			}
			if mirror := m.entry(j, i); asymmetric == nil && !sameEntry(cell, mirror) {
				asymmetric = source.BadInput(r.line, "this could be a matrix or a link table, but a matrix is symmetric, and %s to %s is %s while the way back is %s: "+
					"make them equal, fill one triangle only, or add a header such as \"from, to, p\"", source.Quote(m.name(i)), source.Quote(m.name(j)), source.Quote(cell), source.Quote(m.rows[j].cell(i)))
			}
		}
	}
	symmetric := asymmetric == nil
	if !upper || !lower {
		asymmetric = nil
	}
	large := len(m.rows) > 2
	meant = m.namedTwice && (large || !isNumber(m.names[0])) ||
		large && (symmetric && onDiagonal == nil || outOfRange == nil && (onDiagonal == nil || unitDiagonal || len(m.rows) > 3))
	for _, err := range []error{outOfRange, onDiagonal, asymmetric} {
		if err != nil {
			return meant, err
		}
	}
	return true, nil
}

func (m *matrix) name(i int) string {
	if m.names == nil {
		return strconv.Itoa(i)
	}
	return unguarded(m.names[i])
}

func (m *matrix) read(d *draft) error {
	d.format = "matrix"
	onlyOnes := true
	p := d.ofLink.add("p", roleP)
	for i, r := range m.rows {
		if err := d.addNode(draftNode{id: m.name(i), line: m.namesLine}); err != nil {
			return err
		}
		for j := range r.cells {
			cell := m.entry(i, j)
			if cell == "" || j < i && m.entry(j, i) != "" {
				continue
			}
			onlyOnes = onlyOnes && sameEntry(cell, "1") && !strings.Contains(cell, "%")
			link := draftLink{source: m.name(min(i, j)), target: m.name(max(i, j)), values: p.set(nil, cell, r.line), line: r.line}
			if err := d.addLink(link); err != nil {
				return err
			}
		}
	}
	if onlyOnes {
		p.role, p.seen = roleNone, false
	}
	warnOfSimilarNames(d)
	return nil
}
