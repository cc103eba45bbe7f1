package format

import (
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/format/internal/xmlscan"
)

// SNDlib's demands and paths name pairs of nodes too, but only its links are read.

func startsSNDlib(text string) bool {
	s := sndlibScanner{text: text}
	first := s.next()
	return strings.HasPrefix(text, "?SNDlib") || (first == "NODES" || first == "META") && s.next() == "("
}

// An sndlibScanner gives words and brackets, and "" at the end.
type sndlibScanner struct {
	text             string
	at, start, depth int
}

func (s *sndlibScanner) next() string {
	for ; s.at < len(s.text); s.at++ {
		c := s.text[s.at]
		if c == '#' || c == '?' && s.depth == 0 {
			s.at = lineEnd(s.text, s.at) - 1
		} else if c > ' ' {
			break
		}
	}
	s.start = s.at
	for s.at < len(s.text) && s.text[s.at] > ' ' && s.text[s.at] != '(' && s.text[s.at] != ')' {
		s.at++
	}
	if s.at == s.start && s.at < len(s.text) {
		if s.text[s.at] == '(' {
			s.depth++
		} else {
			s.depth--
		}
		s.at++
	}
	return s.text[s.start:s.at]
}

// pair reads up to a closing bracket, and returns the first two words and how many there were.
func (s *sndlibScanner) pair() (pair [2]string, count int) {
	for depth := s.depth; s.depth <= source.MaxDepth; count++ {
		word := s.next()
		if word == "" || s.depth < depth {
			break
		}
		if count < len(pair) {
			pair[count] = word
		}
	}
	return pair, count
}

func readSNDlib(d *draft, text string) error {
	d.format, d.mayMirror = "SNDlib native", true
	s, lines := sndlibScanner{text: text}, source.Lines{Text: text}
	var section, previous string
	var sawLinks, wantEnds bool
	previousLine := 0
	for word := s.next(); word != ""; previous, word = word, s.next() {
		var err error
		line := lines.At(s.start)
		switch {
		case s.depth < 0:
			err = source.BadInput(line, "a bracket is closed that was never opened: remove it")
		case word == "(" && s.depth == 1:
			section, sawLinks, wantEnds = previous, sawLinks || previous == "LINKS", true
		case word == "(":
			pair, count := s.pair()
			switch {
			case s.depth > source.MaxDepth:
				err = source.TooDeep(line)
			case s.depth > 1: // the text ended
			case section == "NODES" && len(d.nodes) > 0:
				d.nodes[len(d.nodes)-1].values = d.place(nil, pair[0], pair[1], line)
			case section == "LINKS" && wantEnds && count > 2:
				err = source.BadInput(line, "the link %s has %d ends: write it as \"L1 ( a b )\"", source.Quote(previous), count)
			case section == "LINKS" && wantEnds:
				err = d.addLink(draftLink{source: pair[0], target: pair[1], line: line})
			}
			wantEnds = false
		case s.depth != 1:
		case section == "NODES":
			err = d.addNode(draftNode{id: word, line: line})
		case !isDecimal(word) || line > previousLine:
			wantEnds = true // a link's id, and not one of the costs that follow its ends
		}
		if err != nil {
			return err
		}
		previousLine = lines.At(s.start)
	}
	if s.depth > 0 {
		return source.CutOff(lines.At(s.start), "the section "+source.Quote(section))
	}
	if !sawLinks {
		return source.BadInput(0, "this SNDlib file has no LINKS section, so it is cut off, or holds a model or a solution: open the network's file")
	}
	return nil
}

func readSNDlibXML(d *draft, scanner *xmlscan.Scanner, root xmlscan.Element) {
	d.format, d.mayMirror = "SNDlib XML", true
	for structure := range root.Children() {
		if structure.Name != "networkStructure" {
			continue
		}
		for list := range structure.Children() {
			place := d.place
			if list.Attribute("coordinatesType") == "pixel" {
				place = d.placeOnScreen
			}
			for e := range list.Children() {
				switch line := e.Line(); e.Name {
				case "node":
					at, values := sndlibFields(e, &d.ofNode, "x", "y")
					scanner.Stop(d.addNode(draftNode{id: e.Attribute("id"), values: place(values, at[0], at[1], line), line: line}))
				case "link":
					ends, values := sndlibFields(e, &d.ofLink, "source", "target")
					scanner.Stop(d.addLink(draftLink{source: ends[0], target: ends[1], values: values, line: line}))
				}
			}
		}
	}
}

// sndlibFields returns the text of two elements inside e, and the others as values.
func sndlibFields(e xmlscan.Element, as *attributes, first, second string) (pair [2]string, values []value) {
	for child := range e.Descendants() {
		switch child.Name {
		case first:
			pair[0] = child.Text(nil)
		case second:
			pair[1] = child.Text(nil)
		case "coordinates":
		default:
			line := child.Line()
			values = as.named(child.Name).set(values, child.Text(nil), line)
		}
	}
	return pair, values
}
