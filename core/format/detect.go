package format

import (
	"strings"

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

func open(d *draft, data []byte, filename string) (content, error) {
	if len(data) > MaxFileSize {
		return content{}, source.TooLarge(0, "the file is larger than %d MiB, which is the limit: save only the nodes and links", MaxFileSize>>20)
	}
	text, legacy, err := source.Decode(data)
	if err != nil {
		return content{}, err
	}
	if legacy {
		d.warn("encoding", 0, "The file is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8.")
	}
	if strings.TrimSpace(text) == "" {
		return content{}, source.BadInput(0, "the file is empty: write a link on each line, such as \"a b 0.9\"")
	}
	if read := readerFor(text, filename); read != nil {
		return content{text: text, read: read}, nil
	}
	t, err := splitText(text)
	return content{table: t}, err
}

// readerFor returns nil for a text that can only be a table.
func readerFor(text, _ string) reader {
	switch start := strings.TrimSpace(text); {
	case start[0] == '<':
		return readXML
	case startsJSON(start):
		return readJSON
	}
	return nil
}

func readXML(d *draft, text string) error {
	scanner, root := xmlscan.Open(text)
	switch root.Name {
	case "graphml":
		readGraphML(d, scanner, root)
	default:
		scanner.Stop(source.BadInput(root.Line(), "this XML starts with the element %s, so it is not GraphML, GEXF or SNDlib: "+
			"save the network as one of those, or a table as .xlsx or CSV", source.Quote(root.Name)))
	}
	return scanner.Finish()
}
