package format

import (
	"cmp"
	"strconv"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// gmlOwnID holds a node's id when that is not an integer, as GML's own must be.
const gmlOwnID = "multirelId"

func startsGML(text string) bool {
	const mostHeadings = 20 // such as Creator and Version
	s := gmlScanner{text: text, lines: source.Lines{Text: text}}
	for i := range mostHeadings {
		key, value := s.token(), s.token()
		if strings.EqualFold(key, "graph") && value == "[" {
			return true
		}
		if strings.ContainsAny(key, ",;|") {
			return false
		}
		if value == "" { // it is cut off in its headings, or is something else
			return i <= 2 && strings.HasPrefix(text, `Creator "`)
		}
	}
	return false
}

type gmlReader struct {
	*draft
	gmlScanner
	upright bool              // y grows upwards in graphics, as it does for Gephi alone
	ownIDs  map[string]string // by GML id
}

func readGML(d *draft, text string) error {
	d.format = "GML"
	r := gmlReader{draft: d, gmlScanner: gmlScanner{text: text, lines: source.Lines{Text: text}}, ownIDs: map[string]string{}}
	for key, v := range r.pairs() {
		switch key = strings.ToLower(key); {
		case key == "creator":
			r.upright = strings.Contains(v.text, "Gephi")
		case key == "graph" && v.isList && len(d.nodes) > 0:
			d.warnOfMoreGraphs(r.lines.At(v.offset))
		case key == "graph" && v.isList:
			r.graph()
		}
	}
	if r.err != nil {
		return r.err
	}
	return r.restoreIDs()
}

func (r *gmlReader) graph() {
	directed := false
	for key, v := range r.pairs() {
		switch key = strings.ToLower(key); {
		case key == "node" && v.isList:
			r.node(r.lines.At(v.offset))
		case key == "edge" && v.isList:
			r.edge(r.lines.At(v.offset))
		case key == "directed":
			directed = v.text == "1" || v.text == "true"
		case key == "creator":
			r.upright = strings.Contains(v.text, "Gephi")
		case key == "name" || key == "label":
			r.name = cmp.Or(r.name, v.text)
		}
	}
	for i := range r.links { // the word may come after them
		r.links[i].directed = r.links[i].directed || directed
	}
}

// inner returns the values of two keys in the list that was just opened.
func (r *gmlReader) inner(first, second string) (pair [2]string) {
	for key, v := range r.pairs() {
		switch key {
		case first:
			pair[0] = v.text
		case second:
			pair[1] = v.text
		}
	}
	return pair
}

// attribute reads what nodes and edges have in common.
func (r *gmlReader) attribute(as *attributes, values []value, key string, v gmlValue) []value {
	line := r.lines.At(v.offset)
	switch {
	case key == "LabelGraphics" && v.isList:
		if _, labelled := find(values, roleLabel); !labelled {
			return as.named("label").set(values, r.inner("text", "")[0], line)
		}
	case key == "graphics" && v.isList && as.ofNodes:
		at := r.inner("x", "y")
		if r.upright {
			return r.place(values, at[0], at[1], line)
		}
		return r.placeOnScreen(values, at[0], at[1], line)
	case key == "pos" && !v.isList: // NetworkX repeats a key for each item of a tuple
		earlier, _ := find(values, rolePos)
		return as.named(key).set(values, earlier.text[:min(len(earlier.text), 100)]+" "+v.text, line)
	case !v.isList:
		return as.named(key).set(values, v.text, line)
	}
	return values
}

func (r *gmlReader) node(line int) {
	node, ownID := draftNode{line: line}, ""
	for key, v := range r.pairs() {
		switch key {
		case "id":
			node.id = v.text
		case gmlOwnID:
			ownID = v.text
		case "isGroup":
			node.group = v.text == "1"
		default:
			node.values = r.attribute(&r.ofNode, node.values, key, v)
		}
	}
	if label, _ := find(node.values, roleLabel); ownID != "" {
		r.ownIDs[node.id] = cleanName(ownID)
		if label.text == strings.TrimSpace(ownID) {
			node.values = label.attribute.set(node.values, "", line)
		}
	}
	r.stop(r.addNode(node))
}

func (r *gmlReader) edge(line int) {
	link := draftLink{line: line}
	for key, v := range r.pairs() {
		switch key {
		case "source":
			link.source = v.text
		case "target":
			link.target = v.text
		case "directed":
			link.directed = v.text == "1"
		case "id", "key":
		default:
			link.values = r.attribute(&r.ofLink, link.values, key, v)
		}
	}
	r.stop(r.addLink(link))
}

// restoreIDs gives the nodes of a file that we wrote their own ids again.
func (r *gmlReader) restoreIDs() error {
	if len(r.ownIDs) == 0 {
		return nil
	}
	own := func(id string) string { return cmp.Or(r.ownIDs[id], id) }
	for i, link := range r.links {
		r.links[i].source, r.links[i].target = own(link.source), own(link.target)
	}
	nodes := r.nodes
	r.nodes, r.index, r.numbered = nil, map[string]int{}, 0
	for _, node := range nodes {
		node.id = own(node.id)
		if err := r.addNode(node); err != nil {
			return err
		}
	}
	return nil
}

func writeGML(out *strings.Builder, net network.Network) {
	put(out, "graph [\n  directed 0\n  multigraph 1\n")
	if net.Name != "" {
		put(out, "  name ", quoteGML(net.Name), "\n")
	}
	endItem := func(fields []field) {
		for _, f := range fields {
			put(out, "    ", f.name, " ", gmlReal(f.text), "\n")
		}
		put(out, "  ]\n")
	}
	numbers := make(map[string]string, len(net.Nodes))
	for i, node := range net.Nodes {
		numbers[node.ID] = strconv.Itoa(i)
		// NetworkX needs a label on every node.
		put(out, "  node [\n    id ", numbers[node.ID], "\n    label ", quoteGML(node.Name()), "\n    ", gmlOwnID, " ", quoteGML(node.ID), "\n")
		endItem(append(positionFields(node), chanceFields(node.Probability)...))
	}
	for _, link := range net.Links {
		put(out, "  edge [\n    source ", numbers[link.Source], "\n    target ", numbers[link.Target], "\n")
		endItem(chanceFields(&link.Probability))
	}
	put(out, "]\n")
}

// gmlReal adds the point without which other readers take a number for an integer.
func gmlReal(text string) string {
	if strings.Contains(text, ".") {
		return text
	}
	if mantissa, exponent, found := strings.Cut(text, "e"); found {
		return mantissa + ".0e" + exponent
	}
	return text + ".0"
}

func quoteGML(text string) string {
	return `"` + withReferences(text, func(r rune) bool { return r < ' ' || r > '~' }) + `"`
}
