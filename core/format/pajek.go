package format

import (
	"slices"
	"strconv"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// startsPajek allows for a few lines of description at the top.
func startsPajek(text string) bool {
	described := 0
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '%' || line[0] == '#' {
			continue
		}
		section, rest := cutPajekWord(line)
		count, _ := cutPajekWord(rest)
		vertices, named := strings.EqualFold(section, "*vertices"), strings.EqualFold(section, "*network")
		if line[0] == '*' && (vertices && isDigits(count) || described == 0 && (vertices || named)) {
			return true
		}
		if described++; described == 20 {
			break
		}
	}
	return false
}

type pajekReader struct {
	*draft
	line      int
	section   string
	sawLinks  bool
	first     int  // the number of the first vertex: 1, but some tools count from 0
	firstMode int  // how many vertices are a two-mode matrix's rows
	cells     int  // read so far, in a matrix
	diamonds  bool // a vertex has had that shape, which later ones inherit
}

func readPajek(d *draft, text string) error {
	d.format = "Pajek"
	r := pajekReader{draft: d, first: 1}
	for line := range strings.Lines(text) {
		r.line++
		var err error
		ended := strings.HasSuffix(line, "\n")
		switch line = strings.TrimSpace(line); {
		case line == "" || line[0] == '%' || line[0] == '#':
		case !ended && (strings.Count(line, `"`)-strings.Count(line, `\"`))%2 == 1:
			err = source.CutOff(r.line, "a text in quotes")
		case line[0] == '*':
			err = r.startSection(line)
		default:
			err = r.row(line)
		}
		if err != nil {
			return err
		}
	}
	if !r.sawLinks {
		return source.BadInput(r.line, "the file has no *Edges or *Arcs after its vertices, so it may be cut off: save it again, or add them")
	}
	r.dropPlaceholderPositions()
	return r.endSection()
}

// cutPajekWord returns a line's first word, which may be in quotes, and the rest.
func cutPajekWord(line string) (word, rest string) {
	if quoted, found := strings.CutPrefix(line, `"`); found {
		end := closingQuote(quoted)
		return source.Unescape(strings.ReplaceAll(quoted[:end], `\"`, `"`)), strings.TrimSpace(quoted[min(end+1, len(quoted)):])
	}
	end := 0
	for end < len(line) && line[end] > ' ' {
		end++
	}
	return line[:end], strings.TrimSpace(line[min(end+1, len(line)):])
}

func (r *pajekReader) startSection(line string) error {
	if err := r.endSection(); err != nil {
		return err
	}
	name, rest := cutPajekWord(line)
	switch name = strings.ToLower(name); {
	case r.section == "done":
	case name == "*network" && len(r.nodes) > 0:
		r.warnOfMoreGraphs(r.line)
		r.section = "done"
	case name == "*network":
		r.name = strings.Trim(rest, `"`)
	case name == "*vertices" && len(r.nodes) > 0: // of a partition or a vector
		r.section = ""
	case name == "*vertices":
		r.section = name
		return r.declare(rest)
	default:
		r.section, r.cells = name, 0
		r.sawLinks = r.sawLinks || strings.HasPrefix(name, "*edges") || strings.HasPrefix(name, "*arcs") || name == "*matrix"
	}
	return nil
}

func (r *pajekReader) matrixSize() (rows, columns int) {
	if r.firstMode > 0 {
		return r.firstMode, len(r.nodes) - r.firstMode
	}
	return len(r.nodes), len(r.nodes)
}

func (r *pajekReader) endSection() error {
	if rows, columns := r.matrixSize(); r.section == "*matrix" && r.cells != rows*columns {
		return source.BadInput(r.line, "the matrix has %d numbers where it needs %d, so it may be cut off: give it a row for each vertex", r.cells, rows*columns)
	}
	return nil
}

func (r *pajekReader) declare(counts string) error {
	word, rest := cutPajekWord(counts)
	if !isDigits(word) {
		return source.BadInput(r.line, "*Vertices is followed by %s: write the number of nodes there", source.Quote(word))
	}
	count, err := strconv.Atoi(word)
	if err != nil || count > network.MaxNodes {
		return tooManyNodes()
	}
	if firstMode, err := strconv.Atoi(rest); err == nil && firstMode < count {
		r.firstMode = firstMode
	}
	return r.number(count)
}

func (r *pajekReader) number(count int) error {
	r.nodes, r.index = nil, map[string]int{}
	for i := range count {
		if err := r.addNode(draftNode{id: strconv.Itoa(r.first + i), line: r.line}); err != nil {
			return err
		}
	}
	return nil
}

func (r *pajekReader) row(line string) (err error) {
	first, rest := cutPajekWord(line)
	switch r.section {
	case "*vertices":
		return r.vertex(first, rest)
	case "*edges", "*arcs":
		if strings.HasSuffix(first, ":") { // the number of a relation
			first, rest = cutPajekWord(rest)
		}
		second, rest := cutPajekWord(rest)
		return r.link(first, second, rest)
	case "*edgeslist", "*arcslist":
		for rest != "" && err == nil {
			var other string
			other, rest = cutPajekWord(rest)
			err = r.link(first, other, "")
		}
	case "*matrix":
		for line != "" && err == nil {
			first, line = cutPajekWord(line)
			err = r.cell(first)
		}
	}
	return err
}

func (r *pajekReader) vertex(id, rest string) error {
	if r.cells++; id == "0" && r.cells == 1 {
		r.first = 0
		if err := r.number(len(r.nodes)); err != nil {
			return err
		}
	}
	at, known := r.index[withoutZeros(id)]
	switch {
	case !known:
		return source.BadInput(r.line, "there is no vertex %s, since the file counts %d: mend its number, or the count", source.Quote(id), len(r.nodes))
	case r.nodes[at].values != nil:
		return source.BadInput(r.line, "two vertices have the number %s: renumber one", source.Quote(id))
	}
	label, rest := cutPajekWord(rest)
	values := r.ofNode.named("label").set(nil, label, r.line)
	var at3D []string
	for word, after := cutPajekWord(rest); isDecimal(word) && len(at3D) < 3; word, after = cutPajekWord(rest) {
		at3D, rest = append(at3D, word), after
	}
	if len(at3D) >= 2 {
		values = r.placeOnScreen(values, at3D[0], at3D[1], r.line)
	}
	r.nodes[at].values = r.parameters(&r.ofNode, values, rest)
	return nil
}

// parameters reads the names and values that end a line. Most are for drawing.
func (r *pajekReader) parameters(as *attributes, values []value, rest string) []value {
	for rest != "" {
		var name string
		name, rest = cutPajekWord(rest)
		text, after := cutPajekWord(rest)
		switch {
		case slices.Contains([]string{"ellipse", "box", "diamond", "triangle", "cross", "empty"}, name):
			r.diamonds = r.diamonds || name == "diamond"
			continue // a shape has no value
		case name == "l":
			values = as.named("label").set(values, text, r.line)
		case name == "p" && !isNumber(text) && (as.ofNodes || hasWord(wordsOf(text), "solid", "dots", "dotted", "dashed")), name == "q" && as.ofNodes && r.diamonds: // a line's pattern, and a diamond's shape
		default:
			values = as.named(name).set(values, text, r.line)
		}
		rest = after
	}
	return values
}

func (r *pajekReader) link(from, to, rest string) error {
	link := draftLink{source: withoutZeros(from), target: withoutZeros(to), line: r.line}
	link.directed = strings.HasPrefix(r.section, "*arcs") || r.section == "*matrix" && r.firstMode == 0
	if weight, after := cutPajekWord(rest); isNumber(weight) {
		link.values, rest = r.ofLink.named("weight").set(nil, weight, r.line), after
	}
	link.values = r.parameters(&r.ofLink, link.values, rest)
	return r.addLink(link)
}

func (r *pajekReader) cell(text string) error {
	rows, columns := r.matrixSize()
	at := r.cells
	if r.cells++; text == "0" || at >= rows*columns {
		return nil
	}
	weight, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return source.BadInput(r.line, "the matrix holds %s, which is not a number: write 1 for a link, and 0 for none", source.Quote(text))
	}
	if weight == 0 {
		return nil
	}
	if weight == 1 {
		text = ""
	}
	return r.link(r.nodes[at/columns].id, r.nodes[len(r.nodes)-columns+at%columns].id, text)
}

// dropPlaceholderPositions undoes NetworkX's habit of putting nodes with no position at 0, 0.
func (r *pajekReader) dropPlaceholderPositions() {
	isPosition := func(v value) bool { return v.attribute.role == roleX || v.attribute.role == roleY }
	for _, node := range r.nodes {
		if slices.ContainsFunc(node.values, func(v value) bool { return isPosition(v) && strings.Trim(v.text, "0.") != "" }) {
			return
		}
	}
	for i, node := range r.nodes {
		r.nodes[i].values = slices.DeleteFunc(node.values, isPosition)
	}
}

// withoutZeros spells the vertex number 007 as 7.
func withoutZeros(number string) string {
	for len(number) > 1 && number[0] == '0' {
		number = number[1:]
	}
	return number
}
