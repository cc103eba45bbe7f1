package format

import (
	"slices"
	"strings"

	"multirel/core/network"
)

// guarded are the first characters that make a cell a formula, a comment, or look guarded already.
const guarded = "=+-@#'"

func writeCSV(out *strings.Builder, net network.Network) {
	cells := csvNames(net.Nodes)
	withQ := slices.ContainsFunc(net.Links, func(link network.Link) bool { return needsQ(link.Probability) })
	header, noLink := "source,target,p\n", ",,\n"
	if withQ {
		header, noLink = "source,target,p,q\n", ",,,\n"
	}
	put(out, header)
	written, linked := map[[2]string]bool{}, map[string]bool{}
	for _, link := range net.Links {
		from, to := link.Source, link.Target
		if written[[2]string{to, from}] { // both directions would read as one mirrored link
			from, to = to, from
		}
		written[[2]string{from, to}], linked[from], linked[to] = true, true, true
		put(out, cells[from], ",", cells[to], ",", spell(link.Probability.P))
		if withQ {
			put(out, ",", spell(link.Probability.Q))
		}
		put(out, "\n")
	}
	for _, node := range net.Nodes {
		if !linked[node.ID] {
			put(out, cells[node.ID], noLink)
		}
	}
}

// csvNames returns each node's cell, by id: its label if those tell all the nodes apart, and else its id.
func csvNames(nodes []network.Node) map[string]string {
	distinct := map[string]bool{"": true}
	for _, node := range nodes {
		distinct[csvCell(node.Name())] = true
	}
	cells := make(map[string]string, len(nodes))
	for _, node := range nodes {
		if len(distinct) > len(nodes) {
			cells[node.ID] = csvCell(node.Name())
		} else {
			cells[node.ID] = csvCell(node.ID)
		}
	}
	return cells
}

func csvCell(name string) string {
	name = strings.ReplaceAll(strings.ReplaceAll(cleanName(name), "\r\n", "\n"), "\r", "\n")
	if name != "" && strings.ContainsRune(guarded, rune(name[0])) && !isDecimal(name) {
		name = "'" + name
	}
	if strings.ContainsAny(name, ",;|\t\n\"({") {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}

// unguarded takes off the apostrophe that csvCell puts on.
func unguarded(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && strings.ContainsRune(guarded, rune(cell[1])) {
		return cell[1:]
	}
	return cell
}
