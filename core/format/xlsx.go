package format

import (
	"slices"

	"multirel/core/format/internal/source"
	"multirel/core/format/internal/workbook"
)

// openWorkbook returns the first sheet that has a header or a matrix, or else the first that has anything.
func openWorkbook(d *draft, data []byte) (*table, error) {
	book, err := workbook.Open(data)
	if err != nil {
		return nil, err
	}
	var chosen *table
	var name string
	for _, sheet := range visibleFirst(book.Sheets) {
		t, err := readSheet(book, sheet)
		if err != nil {
			return nil, err
		}
		fits := t.holdsNetwork()
		if fits || chosen == nil && len(t.rows) > 0 {
			chosen, name = t, sheet.Name
		}
		if fits {
			break
		}
	}
	if chosen == nil {
		return nil, source.BadInput(0, "the workbook is empty: write a link in each row, below a header such as \"from, to, p\"")
	}
	if len(book.Sheets) > 1 {
		d.warn("sheet", 0, "The workbook has %d sheets. Only %s was read.", len(book.Sheets), source.Quote(name))
	}
	return chosen, nil
}

func visibleFirst(sheets []workbook.Sheet) []workbook.Sheet {
	only := func(hidden bool) []workbook.Sheet {
		return slices.DeleteFunc(slices.Clone(sheets), func(sheet workbook.Sheet) bool { return sheet.Hidden != hidden })
	}
	return append(only(false), only(true)...)
}

func (t *table) holdsNetwork() bool {
	if _, found := t.header(); found {
		return true
	}
	m, _ := t.matrix()
	return m != nil
}

func readSheet(book *workbook.Book, sheet workbook.Sheet) (*table, error) {
	t := &table{format: "Excel workbook"}
	var err error
	t.merged, err = book.Rows(sheet, func(number int, cells []string) error {
		for i, cell := range cells {
			cells[i] = trimCell(cell)
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		switch {
		case len(cells) == 0:
		case len(t.rows) == mostListed:
			return tooManyLinks()
		case !isComment(cells[0]):
			t.rows = append(t.rows, row{cells: cells, line: number})
		case len(t.rows) == 0:
			cells[0] = trimCell(cells[0][1:])
			t.remark = row{cells: cells, line: number}
		}
		return nil
	})
	t.adoptRemark()
	return t, err
}
