package format

import (
	"cmp"

	"multirel/core/format/internal/source"
	"multirel/core/format/internal/xmlscan"
)

type gexfReader struct {
	*draft
	scanner    *xmlscan.Scanner
	node, edge gexfClass
	directed   bool
	parents    []string
}

// A gexfClass is what the file declares for its nodes, or for its edges.
type gexfClass struct {
	*attributes
	titles   map[string]string // by id
	defaults []value
}

func readGEXF(d *draft, scanner *xmlscan.Scanner, root xmlscan.Element) {
	d.format = "GEXF"
	r := gexfReader{
		draft: d, scanner: scanner,
		node: gexfClass{attributes: &d.ofNode, titles: map[string]string{}},
		edge: gexfClass{attributes: &d.ofLink, titles: map[string]string{}},
	}
	for graph := range root.Children() {
		if graph.Name == "graph" {
			d.name, r.directed = graph.Attribute("name"), graph.Attribute("defaultedgetype") == "directed"
			for e := range graph.Children() {
				r.section(e)
			}
		}
	}
	d.markGroups(r.parents)
}

func (r *gexfReader) section(section xmlscan.Element) {
	class := &r.node
	if section.Attribute("class") == "edge" {
		class = &r.edge
	}
	for e := range section.Children() {
		switch e.Name {
		case "attribute":
			class.declare(e)
		case "node":
			r.readNode(e)
		case "edge":
			r.readEdge(e)
		}
	}
}

func (c *gexfClass) declare(e xmlscan.Element) {
	title := cmp.Or(e.Attribute("title"), e.Attribute("id"))
	c.titles[e.Attribute("id")] = title
	for child := range e.Children() {
		if child.Name == "default" {
			line := child.Line()
			c.defaults = c.named(title).set(c.defaults, child.Text(nil), line)
		}
	}
}

func (r *gexfReader) attvalues(list xmlscan.Element, class *gexfClass, values []value) []value {
	for e := range list.Children() {
		id := cmp.Or(e.Attribute("for"), e.Attribute("id"))
		a, text := class.named(cmp.Or(class.titles[id], id)), e.Attribute("value")
		if earlier, found := find(values, a.role); found && earlier.attribute == a && a.role.isChance() && earlier.text != text {
			r.scanner.Stop(source.BadInput(e.Line(), "%s is both %s and %s, as if it changed with time: export one moment of the network",
				source.Quote(a.name), source.Quote(earlier.text), source.Quote(text)))
		}
		values = a.set(values, text, e.Line())
	}
	return values
}

func (r *gexfReader) readNode(e xmlscan.Element) {
	at, line := len(r.nodes), e.Line()
	if err := r.addNode(draftNode{id: e.Attribute("id"), line: line}); err != nil {
		r.scanner.Stop(err)
		return
	}
	if parent := e.Attribute("pid"); parent != "" {
		r.parents = append(r.parents, parent)
	}
	values := r.ofNode.named("label").set(nil, e.Attribute("label"), line)
	for child := range e.Children() {
		switch child.Name {
		case "attvalues":
			values = r.attvalues(child, &r.node, values)
		case "position":
			values = r.place(values, child.Attribute("x"), child.Attribute("y"), child.Line())
		case "nodes", "edges":
			before := len(r.nodes)
			r.section(child)
			r.nodes[at].group = r.nodes[at].group || len(r.nodes) > before
		}
	}
	r.nodes[at].values = overriding(r.node.defaults, values)
}

func (r *gexfReader) readEdge(e xmlscan.Element) {
	link := draftLink{source: e.Attribute("source"), target: e.Attribute("target"), line: e.Line(), directed: r.directed}
	if kind := e.Attribute("type"); kind != "" {
		link.directed = kind == "directed"
	}
	for _, name := range [...]string{"label", "weight"} {
		if text := e.Attribute(name); text != "" {
			link.values = r.ofLink.named(name).set(link.values, text, link.line)
		}
	}
	for child := range e.Children() {
		if child.Name == "attvalues" {
			link.values = r.attvalues(child, &r.edge, link.values)
		}
	}
	link.values = overriding(r.edge.defaults, link.values)
	r.scanner.Stop(r.addLink(link))
}
