package format

import (
	"multirel/core/format/internal/jsonscan"
	"multirel/core/network"
)

// cytoscape reads elements, which is one list, or an object with a list of nodes and a list of edges.
func (r *jsonReader) cytoscape(elements jsonscan.Value) error {
	if elements.IsObject() {
		err := r.nodeLink(graphIn(elements))
		r.format = "Cytoscape JSON"
		return err
	}
	r.format = "Cytoscape JSON"
	var nodes, links []jsonItem
	for _, element := range elements.Members() {
		data := element.Get("data")
		switch group := element.Get("group").Text(); {
		case !data.IsObject():
			return notANetwork()
		case group == "edges" || group != "nodes" && (data.Get("source").Exists() || data.Get("target").Exists()):
			links = append(links, r.item(element, &r.ofLink))
		default:
			nodes = append(nodes, r.item(element, &r.ofNode))
		}
		if len(nodes) > 2*network.MaxNodes {
			return tooManyNodes()
		}
		if len(links) > mostListed {
			return tooManyLinks()
		}
	}
	return r.add(nodes, links)
}
