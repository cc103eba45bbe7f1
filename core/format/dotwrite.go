package format

import (
	"strings"

	"multirel/core/network"
)

func writeDOT(out *strings.Builder, net network.Network) {
	put(out, "graph {\n")
	if net.Name != "" {
		put(out, `  label="`, dotLabel(net.Name), "\";\n")
	}
	endStatement := func(fields []field) {
		separator := " ["
		for _, f := range fields {
			put(out, separator, f.name, `="`, f.text, `"`)
			separator = ", "
		}
		if len(fields) > 0 {
			put(out, "]")
		}
		put(out, ";\n")
	}
	for _, node := range net.Nodes {
		fields := positionFields(node)
		if len(fields) == 2 {
			fields = []field{{"pos", fields[0].text + "," + fields[1].text}}
		}
		if node.Label != "" {
			fields = append([]field{{"label", dotLabel(node.Label)}}, fields...)
		}
		put(out, "  ", dotID(node.ID))
		endStatement(append(fields, chanceFields(node.Probability)...))
	}
	for _, link := range net.Links {
		put(out, "  ", dotID(link.Source), " -- ", dotID(link.Target))
		endStatement(chanceFields(&link.Probability))
	}
	put(out, "}\n")
}

func dotID(id string) string { return `"` + escaped(id, escapeDOT) + `"` }

func escapeDOT(r rune) string {
	if r == '"' || r == '\\' {
		return `\` + string(r)
	}
	return ""
}

// dotLabel escapes more than an id needs, since Graphviz reads references in a label.
func dotLabel(label string) string {
	return escaped(label, func(r rune) string {
		switch r {
		case '&':
			return "&amp;"
		case '\n':
			return `\n`
		case '\r':
			return "&#13;"
		}
		return escapeDOT(r)
	})
}
