package format

import (
	"slices"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// A linkTable reads the rows below the header.
type linkTable struct {
	*draft
	layout
	table    *table
	hasTimes bool
	lone     []string
	loneLine int
}

func readLinks(d *draft, t *table, l layout) error {
	t.fillMerged(d, l)
	if surelyTooMany(t.rows[l.headerRows:], l) {
		return tooManyLinks()
	}
	d.mayMirror = true
	lt := linkTable{draft: d, layout: l, table: t}
	lt.hasTimes = slices.ContainsFunc(l.attributes, func(a *attribute) bool { return a != nil && a.role.isTime() })
	d.links = make([]draftLink, 0, len(t.rows))
	for _, r := range t.rows[l.headerRows:] {
		if err := lt.row(r); err != nil {
			return err
		}
	}
	if len(lt.lone) > 0 {
		d.warn("lone-node", lt.loneLine, "A row with one name and nothing else was read as a node: %s.", listed(lt.lone))
	}
	return nil
}

// surelyTooMany saves reading the values: past the limit, only a list that goes each way equally often can be mirrored.
func surelyTooMany(rows []row, l layout) bool {
	var ways [3]int
	for _, r := range rows {
		if from, to := r.cell(l.source), r.cell(l.target); from != "" && to != "" && !slices.Equal(r.cells, l.header) {
			ways[1+strings.Compare(from, to)]++
		}
	}
	return ways[0]+ways[2] > network.MaxLinks && ways[0] != ways[2]
}

func (lt *linkTable) row(r row) error {
	from, to := r.cell(lt.source), r.cell(lt.target)
	if lt.header != nil && slices.Equal(r.cells, lt.header) {
		return nil // the header again, on a new page or where two files were joined
	}
	if err := lt.check(r); err != nil {
		return err
	}
	for _, end := range [2]string{from, to} {
		if end == "" {
			continue
		}
		if end[0] == '#' && slices.Contains(errorValues[:], end) {
			return brokenCell(end, r.line)
		}
		if _, err := lt.useNode(unguarded(end), r.line); err != nil {
			return err
		}
	}
	if (from == "") != (to == "") && r.filled() == 1 {
		if lt.lone = append(lt.lone, unguarded(from+to)); lt.loneLine == 0 {
			lt.loneLine = r.line
		}
		return nil
	}
	link := draftLink{source: unguarded(from), target: unguarded(to), line: r.line}
	if err := lt.readValues(r, &link); err != nil {
		return err
	}
	if from == "" && to == "" && !slices.ContainsFunc(link.values, func(v value) bool { return isNumber(v.text) }) {
		lt.warn("skipped-row", r.line, "The row with %s names no node, and was left out.", source.Quote(r.cells[r.indent()]))
		return nil
	}
	return lt.addLink(link)
}

func (lt *linkTable) readValues(r row, link *draftLink) error {
	for column, cell := range r.cells {
		switch a := lt.attributes[column]; {
		case a == nil || cell == "":
		case isDictionary(cell) && (a.unnamed || lt.header == nil && column == 2):
			values, err := lt.dictionary(cell, r.line)
			if err != nil {
				return err
			}
			link.values = overriding(values, link.values)
		case a.role == roleNone && (cell == "Directed" || cell == "directed") && strings.EqualFold(a.name, "type"): // as Gephi writes
			link.directed = true
		default:
			if lt.hasTimes && !a.role.isTime() {
				lt.numbers.observe(cell)
			}
			link.values = a.set(link.values, cell, r.line)
		}
	}
	return nil
}

// check refuses a row that would be misread because it was cut in the wrong places.
func (lt *linkTable) check(r row) error {
	t := lt.table
	if t.typed && r.width == 1 && strings.ContainsAny(r.cells[0], ",;|\t ") {
		if cells := strings.FieldsFunc(r.cells[0], func(c rune) bool { return strings.ContainsRune(",;|\t ", c) }); len(cells) > 2 && isNumber(cells[len(cells)-1]) {
			return source.BadInput(r.line, "%s could be one name, or a link with another separator than the other rows: use the same in every row", source.Quote(r.cells[0]))
		}
	}
	if lt.header == nil && !lt.chosen {
		if err := lt.checkEnds(r); err != nil {
			return err
		}
	}
	surplus := lt.header != nil && t.typed && len(r.cells) > max(len(lt.header), t.rows[lt.headerRows-1].width)
	for column := 1; t.separator == ',' && column < len(r.cells); column++ {
		a, whole, decimals := lt.attributes[column-1], r.cells[column-1], r.cells[column]
		if a != nil && (a.role.isChance() || a.role.isTime()) && (surplus && isDigits(whole) || a.unnamed && whole == "0") && isDigits(strings.TrimSuffix(decimals, "%")) {
			return source.BadInput(r.line, "%s could be one number or two cells: write it with a decimal point, or in quotes", source.Quote(whole+","+decimals))
		}
	}
	if surplus || lt.header == nil && len(r.cells) > lt.target+2 {
		lt.warn("extra-cells", r.line, "%s is in a column with no heading, and was not used. If a name was cut in two, put it in quotes.",
			source.Quote(r.cells[len(r.cells)-1]))
	}
	return nil
}

// checkEnds refuses what is more likely a link that lacks an end, or a row of a matrix that is not square.
func (lt *linkTable) checkEnds(r row) error {
	for _, end := range [2]string{r.cell(lt.source), r.cell(lt.target)} {
		if !strings.HasPrefix(end, "0") && !strings.HasPrefix(end, ".") && !strings.HasSuffix(end, "%") || !isFraction(end) {
			continue
		}
		if _, ok := readChance(end); ok {
			return source.BadInput(r.line, "%s could be a node's name or a probability: give a link both its ends, "+
				"give a matrix as many rows as columns, or add a header such as \"from, to, p\"", source.Quote(end))
		}
	}
	if r.cell(lt.source) == "" && r.filled() > 2 && len(lt.links) == 0 {
		return source.BadInput(r.line, "this could be a link with one end, or the names above a matrix: "+
			"name the other end, or give the matrix the same names beside it as above it, and no other rows or columns")
	}
	if r.filled() > 3 && !slices.ContainsFunc(r.cells, func(cell string) bool { return cell != "0" && cell != "1" }) {
		return source.BadInput(r.line, "this could be a link or a row of a matrix: give a matrix as many rows as columns, or add a header such as \"from, to, p\"")
	}
	return nil
}
