package format

import (
	"fmt"
	"strconv"
	"strings"

	"multirel/core/network"
)

func writeJSON(out *strings.Builder, net network.Network) {
	put(out, "{\n  \"format\": \"", jsonFormat, "\",\n  \"version\": ", strconv.Itoa(jsonVersion), ",\n")
	if net.Name != "" {
		put(out, `  "name": `, quoteJSON(net.Name), ",\n")
	}
	endItem := func(fields []field, last bool) {
		for _, f := range fields {
			put(out, `, "`, f.name, `": `, f.text)
		}
		if last {
			put(out, "}\n")
		} else {
			put(out, "},\n")
		}
	}
	put(out, "  \"nodes\": [\n")
	for i, node := range net.Nodes {
		put(out, `    {"id": `, quoteJSON(node.ID))
		if node.Label != "" {
			put(out, `, "label": `, quoteJSON(node.Label))
		}
		endItem(append(positionFields(node), chanceFields(node.Probability)...), i == len(net.Nodes)-1)
	}
	put(out, "  ],\n  \"links\": [\n")
	for i, link := range net.Links {
		put(out, `    {"source": `, quoteJSON(link.Source), `, "target": `, quoteJSON(link.Target))
		endItem(chanceFields(&link.Probability), i == len(net.Links)-1)
	}
	put(out, "  ]\n}\n")
}

func quoteJSON(text string) string {
	return `"` + escaped(text, func(r rune) string {
		switch {
		case r == '"' || r == '\\':
			return `\` + string(r)
		case r < ' ':
			return fmt.Sprintf(`\u%04x`, r)
		}
		return ""
	}) + `"`
}
