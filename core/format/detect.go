package format

import (
	"bytes"
	"path"
	"strings"

	"multirel/core/format/internal/archive"
	"multirel/core/format/internal/source"
	"multirel/core/format/internal/xmlscan"
)

// A reader fills a draft from a file's text.
type reader func(d *draft, text string) error

// content is an opened file: a table, or else a text and the reader for it.
type content struct {
	table *table
	text  string
	read  reader
}

// oldOffice starts a compound file, which is what Office wrote before 2007.
const oldOffice = "\xD0\xCF\x11\xE0"

func open(d *draft, data []byte, filename string) (content, error) {
	if len(data) > MaxFileSize {
		return content{}, source.TooLarge(0, "the file is larger than %d MiB, which is the limit: save only the nodes and links", MaxFileSize>>20)
	}
	if archive.IsGzip(data) {
		var err error
		if data, err = archive.Gunzip(data); err != nil {
			return content{}, err
		}
	}
	if archive.IsZip(data) {
		t, err := openWorkbook(d, data)
		return content{table: t}, err
	}
	if bytes.HasPrefix(data, []byte(oldOffice)) {
		return content{}, source.BadInput(0, "this is an old .xls workbook, or one with a password: save it as .xlsx or CSV, with no password")
	}
	text, legacy, err := source.Decode(data)
	if err != nil {
		return content{}, err
	}
	if legacy {
		d.warn("encoding", 0, "The file is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8.")
	}
	if text = unfenced(text); strings.TrimSpace(text) == "" {
		return content{}, source.BadInput(0, "the file is empty: write a link on each line, such as \"a b 0.9\"")
	}
	if read := readerFor(text, filename); read != nil {
		return content{text: text, read: read}, nil
	}
	t, err := splitText(text)
	return content{table: t}, err
}

// unfenced takes off the ``` lines that come with text copied from Markdown, and keeps the lines' numbers.
func unfenced(text string) string {
	if !strings.HasPrefix(text, "```") {
		return text
	}
	return strings.TrimSuffix(strings.TrimRight(text[lineEnd(text, 0):], " \n"), "```")
}

// readerFor returns nil for a text that can only be a table.
func readerFor(text, filename string) reader {
	switch start := strings.TrimSpace(text); {
	case start[0] == '<':
		return readXML
	case startsJSON(start):
		return readJSON
	case startsSNDlib(start):
		return readSNDlib
	case startsPajek(start):
		return readPajek
	case startsDOT(start):
		return readDOT
	case startsGML(start):
		return readGML
	case strings.EqualFold(path.Ext(filename), ".gml") && strings.Contains(start, "graph ["):
		return readGML
	}
	return nil
}

// lineEnd returns the offset of the next line end, or the text's length.
func lineEnd(text string, at int) int {
	for at < len(text) && text[at] != '\n' {
		at++
	}
	return at
}

func readXML(d *draft, text string) error {
	scanner, root := xmlscan.Open(text)
	switch root.Name {
	case "graphml":
		readGraphML(d, scanner, root)
	case "gexf":
		readGEXF(d, scanner, root)
	case "network":
		readSNDlibXML(d, scanner, root)
	default:
		scanner.Stop(source.BadInput(root.Line(), "this XML starts with the element %s, so it is not GraphML, GEXF or SNDlib: "+
			"save the network as one of those, or a table as .xlsx or CSV", source.Quote(root.Name)))
	}
	return scanner.Finish()
}
