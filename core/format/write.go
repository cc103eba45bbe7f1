package format

import (
	"strconv"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// A Format is a kind of file that Write gives.
type Format string

// The formats that can be written. CSV holds only the links and the nodes'
// names. The others keep labels, positions and the nodes' probabilities too.
const (
	JSON    Format = "json"
	CSV     Format = "csv"
	GraphML Format = "graphml"
	GML     Format = "gml"
	DOT     Format = "dot"
)

// Write returns the network as a file that Parse reads back, with every digit
// of p and q. Its errors are *network.Error.
func Write(net network.Network, format Format) (string, error) {
	var write func(*strings.Builder, network.Network)
	switch format {
	case JSON:
		write = writeJSON
	case CSV:
		write = writeCSV
	case GraphML:
		write = writeGraphML
	case GML:
		write = writeGML
	case DOT:
		write = writeDOT
	default:
		return "", source.BadInput(0, "%s is not a format that can be written: choose json, csv, graphml, gml or dot", source.Quote(string(format)))
	}
	if err := net.Validate(); err != nil {
		return "", err
	}
	if err := checkNames(net, format); err != nil {
		return "", err
	}
	var out strings.Builder
	write(&out, net)
	return out.String(), nil
}

// checkNames refuses names that would make a file which does not read back.
func checkNames(net network.Network, format Format) error {
	names := []string{net.Name}
	seen := make(map[string]bool, len(net.Nodes))
	for _, node := range net.Nodes {
		id := cleanName(node.ID)
		if id == "" || seen[id] {
			return source.BadInput(0, "the id %s is blank, or differs from another only in spaces or in how an accent is encoded: rename it", source.Quote(node.ID))
		}
		seen[id] = true
		names = append(names, node.ID, node.Label)
	}
	for _, name := range names {
		if format != JSON && strings.ContainsFunc(name, func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' }) {
			return source.BadInput(0, "the name %s has a control character, which %s cannot hold: remove it, or save as json", source.Quote(name), format)
		}
	}
	return nil
}

func put(out *strings.Builder, pieces ...string) {
	for _, piece := range pieces {
		out.WriteString(piece)
	}
}

// A field is an attribute, spelled and ready to write.
type field struct{ name, text string }

func positionFields(node network.Node) []field {
	var fields []field
	if node.X != nil {
		fields = append(fields, field{"x", spell(*node.X)})
	}
	if node.Y != nil {
		fields = append(fields, field{"y", spell(*node.Y)})
	}
	return fields
}

// chanceFields leaves out a q that follows from p, so that a person can edit p alone.
func chanceFields(chance *network.Probability) []field {
	switch {
	case chance == nil:
		return nil
	case needsQ(*chance):
		return []field{{"p", spell(chance.P)}, {"q", spell(chance.Q)}}
	}
	return []field{{"p", spell(chance.P)}}
}

func needsQ(chance network.Probability) bool { return network.FromP(chance.P) != chance }

// escaped replaces each character for which replacement gives anything.
func escaped(text string, replacement func(rune) string) string {
	var out strings.Builder
	for _, r := range text {
		if other := replacement(r); other != "" {
			out.WriteString(other)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// withReferences escapes & and the double quote by name, and what is unsafe by number, as XML and GML do.
func withReferences(text string, unsafe func(rune) bool) string {
	return escaped(text, func(r rune) string {
		switch {
		case r == '&':
			return "&amp;"
		case r == '"':
			return "&quot;"
		case unsafe(r):
			return "&#" + strconv.Itoa(int(r)) + ";"
		}
		return ""
	})
}
