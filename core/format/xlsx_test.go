package format_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"multirel/core/format"
	"multirel/core/network"
)

func zipped(files map[string]string) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		header := zip.FileHeader{Name: name}
		if len(files[name]) > 2000 { // packing the small ones would slow the fuzzer
			header.Method = zip.Deflate
		}
		file, _ := w.CreateHeader(&header)
		_, _ = file.Write([]byte(files[name]))
	}
	_ = w.Close()
	return out.String()
}

// workbook holds these sheets, each given as its rows. Styles 1 to 4 are 0.00%, 0.0%, 0.0"%" and [h]:mm.
func workbook(sheets ...string) string {
	files := map[string]string{
		"xl/strings.xml": `<sst><si><t>a</t></si><si><r><t>Ky</t></r><r><t>o_x0074_o</t></r><rPh><t>キョウト</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="0.0&quot;%&quot;"/>
			<numFmt numFmtId="166" formatCode="[h]:mm"/></numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>`,
	}
	tabs, parts := "", `<Relationship Id="s" Type="x/sharedStrings" Target="strings.xml"/><Relationship Id="t" Type="x/styles" Target="/xl/styles.xml"/>`
	for i, rows := range sheets {
		part := fmt.Sprintf("sheet%d.xml", len(sheets)-i) // not in the order of the tabs
		tabs += fmt.Sprintf(`<sheet name="Tab %d" sheetId="9" r:id="r%d"/>`, i+1, i)
		parts += fmt.Sprintf(`<Relationship Id="r%d" Type="x/worksheet" Target="%s"/>`, i, part)
		rows, merges, _ := strings.Cut(rows, "<mergeCells>")
		files["xl/"+part] = "<x:worksheet><x:sheetData>" + rows + "</x:sheetData><mergeCells>" + merges + "</mergeCells></x:worksheet>"
	}
	files["xl/workbook.xml"] = "<workbook><sheets>" + tabs + "</sheets></workbook>"
	files["xl/_rels/workbook.xml.rels"] = "<Relationships>" + parts + "</Relationships>"
	return zipped(files)
}

// cells returns a row. A cell is an inline string, unless it is XML already.
func cells(all ...string) string {
	for i, cell := range all {
		if !strings.HasPrefix(cell, "<") {
			all[i] = `<c t="inlineStr"><is><t>` + cell + "</t></is></c>"
		}
	}
	return "<row>" + strings.Join(all, "") + "</row>"
}

// merging follows a sheet's rows.
func merging(ranges ...string) string {
	return `<mergeCells><mergeCell ref="` + strings.Join(ranges, `"/><mergeCell ref="`) + `"/>`
}

func styled(style int, saved string) string {
	return fmt.Sprintf(`<c s="%d"><v>%s</v></c>`, style, saved)
}

var sheetOfCells = cells("from", "to", "p") +
	cells(`<c t="s"><v>0</v></c>`, `<c t="s"><v>1</v></c>`, styled(0, "0.99999899999999997")) +
	cells(styled(0, "1.0"), `<c t="str"><f>A2</f><v>a</v></c>`, `<c><f>1-0.2</f><v>8E-1</v></c>`)

func TestWorkbooks(t *testing.T) {
	plain := cells("from", "to", "p") + cells("a", "b", "0,9") + cells("# not this", "x") + cells("b", " c ", styled(0, "0.8"))
	checkReadings(t, []reading{
		{"kinds of cell", workbook(sheetOfCells), "a-Kyoto 1e-06; 1-a 0.2", ""},
		{"a percentage, once", workbook(cells("from", "to", "p (%)") + cells("a", "b", styled(1, "0.9")) + cells("b", "c", styled(0, "80"))), path, ""},
		{"custom percentages", workbook(cells("a", "b", styled(2, "0.9")) + cells("b", "c", styled(3, "80"))), path, ""},
		{"a time of repair", workbook(cells("from", "to", "MTBF (h)", "MTTR (h)") + cells("a", "b", styled(0, "54"), styled(4, "0.25"))), "a-b 0.1", ""},
		{"cells that are left out", workbook(cells(`<c r="C1"/>`, "from", "to", "km", "p") + cells(`<c r="C2"/>`, "a", "b", `<c r="G2"><v>0.9</v></c>`)), "a-b 0.1", ""},
		{"the first sheet with a header", workbook("", cells("Notes", "none"), plain, sheetOfCells), path, "sheet"},
		{"a sheet with a matrix", workbook(cells("Notes")+cells("More notes"), cells("", "a", "b")+cells("a", "", "0.9")+cells("b")), "a-b 0.1", "sheet"},
		{"merged cells", workbook(cells("from", "to", "p") + cells("a", "b", "0.9") + cells("", "c", "0.8") + cells("c", "d") + cells("d", "e") + merging("A2:A3", "C3:C4")),
			"a-b 0.1; a-c 0.2; c-d 0.2; d-e ?", "assumed-p merged"},
		{"a link merged beside two notes", workbook(cells("from", "to", "p", "note") + cells("a", "b", "0.9", "old") + cells("", "", "", "leased") + merging("A2:A3", "B2:B3", "C2:C3")),
			"a-b 0.1", "skipped-row"},
		{"no sheet with either", workbook("", cells("a", "b", "0.9")), "a-b 0.1", "sheet"},
	})
}

func TestWorkbooksThatAreRefused(t *testing.T) {
	whole := workbook(sheetOfCells)
	checkRefusals(t, network.BadInput, []refusal{
		{"a formula with no result", workbook(cells("from", "to", "p") + `<row r="6"/>` + cells("a", "b", "<c><f>1-0.1</f><v/></c>")), 7, "no saved result"},
		{"a failed formula", workbook(cells("from", "to", "p") + cells("a", "b", `<c t="e"><v>#DIV/0!</v></c>`)), 2, "#DIV/0!"},
		{"a missing string", workbook(cells(`<c t="s"><v>2</v></c>`)), 1, "damaged"},
		{"no cells", workbook(""), 0, "empty"},
		{"cut off", whole[:len(whole)-30], 0, "cut off"},
		{"another zip", zipped(map[string]string{"content.xml": "<a/>"}), 0, "not an .xlsx"},
	})
}

func TestWorkbookLimits(t *testing.T) {
	honest := workbook(strings.Repeat(" ", format.MaxFileSize))
	lying := []byte(honest)
	record := bytes.LastIndex(lying, []byte("xl/sheet1.xml")) - 46 // in the directory
	copy(lying[record+24:], []byte{100, 0, 0, 0})
	checkRefusals(t, network.TooLarge, []refusal{
		{"a declared size", honest, 0, "unpacks"},
		{"a size that is understated", string(lying), 0, "unpacks"},
		{"cells far apart", workbook(strings.Repeat(cells(`<c r="XFD1"><v>1</v></c>`), 2000)), 257, "cells"},
	})
}
