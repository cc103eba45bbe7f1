package format

import (
	"cmp"
	"strconv"
	"strings"

	"multirel/core/format/internal/jsonscan"
	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// Our own JSON is node-link JSON that says "format": "multirel" and gives this version.
const (
	jsonFormat  = "multirel"
	jsonVersion = 1
)

func startsJSON(text string) bool {
	next := strings.TrimSpace(text[1:])
	return text[0] == '{' || text[0] == '[' && (next == "" || strings.ContainsRune(`{["]`, rune(next[0])) || strings.HasSuffix(text, "]"))
}

type jsonReader struct {
	*draft
	lines    source.Lines
	directed bool
}

// A jsonGraph holds the members of an object that may be a graph.
type jsonGraph struct {
	nodes, links, elements, inner   jsonscan.Value
	name, format, version, directed jsonscan.Value
	options                         jsonscan.Value // graphology's
}

func graphIn(object jsonscan.Value) (g jsonGraph) {
	for key, member := range object.Members() {
		switch strings.ToLower(key) {
		case "nodes", "vertices":
			g.nodes = member
		case "links", "edges":
			if !g.links.Exists() || len(member.Text()) > len(g.links.Text()) {
				g.links = member
			}
		case "elements":
			g.elements = member
		case "graph", "network", "data", "attributes":
			if member.IsObject() && !g.inner.Exists() {
				g.inner = member
			}
		case "options":
			g.options = member
		case "name":
			g.name = member
		case "format":
			g.format = member
		case "version":
			g.version = member
		case "directed":
			g.directed = member
		}
	}
	return g
}

func readJSON(d *draft, text string) error {
	root, err := jsonscan.Parse(text)
	if err != nil {
		return err
	}
	r := jsonReader{draft: d, lines: source.Lines{Text: text}}
	if root.IsList() {
		return r.cytoscape(root)
	}
	g := graphIn(root)
	if g.format.Text() == jsonFormat {
		if version, err := strconv.Atoi(g.version.Text()); err != nil || version < 1 || version > jsonVersion {
			return source.BadInput(r.lines.At(g.version.Offset), "the file has format version %s, and this multirel reads up to version %d: "+
				"open it in a newer multirel", source.Quote(g.version.Text()), jsonVersion)
		}
		d.mayBeEmpty = true
	}
	inner := graphIn(g.inner)
	r.directed = g.directed.Text() == "true" || inner.directed.Text() == "true" || g.options.Get("type").Text() == "directed"
	if name := cmp.Or(g.name, inner.name); name.IsString() {
		d.name = name.Text()
	}
	for _, g := range []jsonGraph{g, inner} {
		switch {
		case g.nodes.Exists() && g.links.Exists():
			return r.nodeLink(g)
		case g.elements.Exists():
			return r.cytoscape(g.elements)
		}
	}
	return notANetwork()
}

func notANetwork() error {
	return source.BadInput(0, `this JSON is not a network: it needs "nodes" together with "links" or "edges", or Cytoscape's "elements"`)
}

func (r *jsonReader) nodeLink(g jsonGraph) error {
	r.format = "node-link JSON"
	for _, list := range []jsonscan.Value{g.nodes, g.links} {
		if list.Exists() && !list.IsList() && !list.IsObject() {
			return source.BadInput(r.lines.At(list.Offset), "%s stands where a list of nodes or links should be: write the list in [ ]", source.Quote(list.Text()))
		}
	}
	var nodes []jsonItem
	for key, member := range g.nodes.Members() {
		node := r.item(member, &r.ofNode)
		node.id = cmp.Or(node.id, key)
		if nodes = append(nodes, node); len(nodes) > 2*network.MaxNodes {
			return tooManyNodes()
		}
	}
	var links []jsonItem
	for _, member := range g.links.Members() {
		if links = append(links, r.item(member, &r.ofLink)); len(links) > mostListed {
			return tooManyLinks()
		}
	}
	r.identify(nodes, links)
	return r.add(nodes, links)
}

// identify finds what the links call the nodes by, where that is not their ids.
func (r *jsonReader) identify(nodes, links []jsonItem) {
	hasIDs, numericIDs := false, false
	names := map[string]bool{}
	for _, node := range nodes {
		names[nameIn(node.values)] = true
		hasIDs, numericIDs = hasIDs || node.id != "", numericIDs || isInteger(node.id)
	}
	byPosition, byName := true, false
	for _, link := range links {
		for _, end := range link.ends {
			at, err := strconv.Atoi(end.text)
			byPosition = byPosition && !end.quoted && err == nil && 0 <= at && at < len(nodes)
			byName = byName || end.quoted && (err != nil || names[end.text])
		}
	}
	switch {
	case !hasIDs && byName:
		for i, node := range nodes {
			nodes[i].id = nameIn(node.values)
		}
	case hasIDs && byPosition && !numericIDs && len(links) > 0: // as NetworkX 1 and d3 3 wrote
		r.warn("by-position", 0, "The links give numbers that are not ids. They were read as positions in the list of nodes, counted from 0.")
		for i := range links {
			for side, end := range links[i].ends {
				at, _ := strconv.Atoi(end.text)
				links[i].ends[side].text = nodes[at].id
			}
		}
	}
}

func nameIn(values []value) string {
	name, _ := find(values, roleName)
	label, _ := find(values, roleLabel)
	return cmp.Or(name.text, label.text)
}

func (r *jsonReader) add(nodes, links []jsonItem) error {
	var parents []string
	for _, node := range nodes {
		parents = append(parents, node.parent)
		if err := r.addNode(draftNode{id: node.id, values: node.values, line: node.line}); err != nil {
			return err
		}
	}
	r.markGroups(parents)
	for _, link := range links {
		directed := link.directed == "true" || r.directed && link.directed != "false"
		err := r.addLink(draftLink{source: link.ends[0].text, target: link.ends[1].text, values: link.values, line: link.line, directed: directed})
		if err != nil {
			return err
		}
	}
	return nil
}
