package format

import (
	"cmp"
	"strconv"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/format/internal/xmlscan"
	"multirel/core/network"
)

type graphMLReader struct {
	*draft
	scanner                    *xmlscan.Scanner
	keys                       map[string]string // from a key's id to its attribute's name
	nodeDefaults, linkDefaults []value
}

func readGraphML(d *draft, scanner *xmlscan.Scanner, root xmlscan.Element) {
	d.format = "GraphML"
	r := graphMLReader{draft: d, scanner: scanner, keys: map[string]string{}}
	for e := range root.Children() {
		switch {
		case e.Name == "key":
			r.key(e)
		case e.Name == "graph" && len(d.nodes) > 0:
			d.warnOfMoreGraphs(e.Line())
		case e.Name == "graph":
			d.name = r.graph(e, false)
		}
	}
}

func (r *graphMLReader) key(e xmlscan.Element) {
	id, domain := e.Attribute("id"), cmp.Or(e.Attribute("for"), "all")
	name := cmp.Or(e.Attribute("attr.name"), e.Attribute("yfiles.type"), id)
	r.keys[domain+" "+id] = name
	if _, declared := r.keys["all "+id]; !declared {
		r.keys["all "+id] = name
	}
	if len(r.nodes)+len(r.links) > 0 && roleOf(name, false) != roleNone {
		r.scanner.Stop(source.BadInput(e.Line(), "the key %s is declared after the graph that uses it: move it above the graph", source.Quote(name)))
	}
	for child := range e.Children() {
		if child.Name != "default" {
			continue
		}
		line, text := child.Line(), child.Text(nil)
		if domain == "node" || domain == "all" {
			r.nodeDefaults = r.ofNode.named(name).set(r.nodeDefaults, text, line)
		}
		if domain == "edge" || domain == "all" {
			r.linkDefaults = r.ofLink.named(name).set(r.linkDefaults, text, line)
		}
	}
}

// nameOf returns the name of a data element's attribute. Some tools give a node's key and a link's the same id.
func (r *graphMLReader) nameOf(data xmlscan.Element, domain string) string {
	id := data.Attribute("key")
	if name, declared := r.keys[domain+" "+id]; declared {
		return name
	}
	return cmp.Or(r.keys["all "+id], id)
}

// graph reads a graph at any depth, and returns its name.
func (r *graphMLReader) graph(e xmlscan.Element, directed bool) (name string) {
	if kind := e.Attribute("edgedefault"); kind != "" {
		directed = kind == "directed"
	}
	for child := range e.Children() {
		switch child.Name {
		case "node":
			r.node(child, directed)
		case "edge":
			r.edge(child, directed)
		case "hyperedge":
			r.scanner.Stop(source.BadInput(child.Line(), "a hyperedge joins any number of nodes, but a link joins two: replace it with a node and links"))
		case "data":
			if as := roleOf(r.nameOf(child, "graph"), true); as == roleName || as == roleLabel {
				name = cmp.Or(name, child.Text(nil))
			}
		}
	}
	return name
}

func (r *graphMLReader) node(e xmlscan.Element, directed bool) {
	at, line := len(r.nodes), e.Line()
	if err := r.addNode(draftNode{id: e.Attribute("id"), line: line, group: e.Attribute("yfiles.foldertype") != ""}); err != nil {
		r.scanner.Stop(err)
		return
	}
	var values []value
	var drawn yEdGraphics
	for child := range e.Children() {
		switch child.Name {
		case "data":
			values = drawn.read(child, r.ofNode.named(r.nameOf(child, "node")), values)
		case "graph":
			r.nodes[at].group = true
			r.graph(child, directed)
		}
	}
	values = drawn.labelled(&r.ofNode, overriding(r.nodeDefaults, values), line)
	r.nodes[at].values = r.placeOnScreen(values, drawn.x, drawn.y, line)
}

func (r *graphMLReader) edge(e xmlscan.Element, directed bool) {
	if own := e.Attribute("directed"); own != "" {
		directed = own == "true" || own == "1"
	}
	link := draftLink{source: e.Attribute("source"), target: e.Attribute("target"), line: e.Line(), directed: directed}
	var drawn yEdGraphics
	for child := range e.Children() {
		if child.Name == "data" {
			link.values = drawn.read(child, r.ofLink.named(r.nameOf(child, "edge")), link.values)
		}
	}
	link.values = drawn.labelled(&r.ofLink, overriding(r.linkDefaults, link.values), link.line)
	r.scanner.Stop(r.addLink(link))
}

// yEdGraphics is what yEd keeps in elements of its own, inside a data element.
type yEdGraphics struct{ label, x, y string }

// read adds a data element's text to values, and notes any graphics in it.
func (g *yEdGraphics) read(data xmlscan.Element, a *attribute, values []value) []value {
	line := data.Line()
	return a.set(values, data.Text(g.visit), line)
}

func (g *yEdGraphics) visit(e xmlscan.Element) {
	switch {
	case g.label == "" && (e.Name == "NodeLabel" || e.Name == "EdgeLabel" || e.Name == "Label.Text"):
		g.label = strings.TrimSpace(e.Text(nil))
	case g.label == "" && e.Name == "Label":
		g.label = e.Attribute("Text")
	case g.x == "" && e.Name == "Geometry":
		g.x, g.y = centre(e.Attribute("x"), e.Attribute("width")), centre(e.Attribute("y"), e.Attribute("height"))
	case g.x == "" && e.Name == "RectD":
		g.x, g.y = centre(e.Attribute("X"), e.Attribute("Width")), centre(e.Attribute("Y"), e.Attribute("Height"))
	}
}

func (g *yEdGraphics) labelled(as *attributes, values []value, line int) []value {
	if g.label == "" {
		return values
	}
	return as.named("label").set(values, g.label, line)
}

func centre(start, size string) string {
	from, err := strconv.ParseFloat(start, 64)
	if err != nil {
		return start
	}
	length, _ := strconv.ParseFloat(size, 64)
	return spell(from + length/2)
}

func writeGraphML(out *strings.Builder, net network.Network) {
	put(out, `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="name" for="graph" attr.name="name" attr.type="string"/>
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="node-p" for="node" attr.name="p" attr.type="double"/>
  <key id="node-q" for="node" attr.name="q" attr.type="double"/>
  <key id="p" for="edge" attr.name="p" attr.type="double"/>
  <key id="q" for="edge" attr.name="q" attr.type="double"/>
  <graph edgedefault="undirected">
`)
	data := func(prefix string, fields ...field) {
		for _, f := range fields {
			put(out, `<data key="`, prefix, f.name, `">`, f.text, "</data>")
		}
	}
	if net.Name != "" {
		put(out, `    <data key="name">`, escapeXML(net.Name), "</data>\n")
	}
	for _, node := range net.Nodes {
		put(out, `    <node id="`, escapeXML(node.ID), `">`)
		if node.Label != "" {
			data("", field{"label", escapeXML(node.Label)})
		}
		data("", positionFields(node)...)
		data("node-", chanceFields(node.Probability)...)
		put(out, "</node>\n")
	}
	for _, link := range net.Links {
		put(out, `    <edge source="`, escapeXML(link.Source), `" target="`, escapeXML(link.Target), `">`)
		data("", chanceFields(&link.Probability)...)
		put(out, "</edge>\n")
	}
	put(out, "  </graph>\n</graphml>\n")
}

func escapeXML(text string) string {
	return withReferences(text, func(r rune) bool { return r < ' ' || r == '<' || r == '>' })
}
