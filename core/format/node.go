package format

import (
	"slices"
	"strings"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// settleNodes runs after settleLinks, which finds the groups that have a link.
func (d *draft) settleNodes() ([]network.Node, error) {
	items := make([][]value, len(d.nodes))
	for i, node := range d.nodes {
		items[i] = node.values
	}
	chances := newChanceReader(d, &d.ofNode, items)
	// Degrees and pixels do not mix, so one node on the map puts them all there.
	onMap := slices.ContainsFunc(items, func(values []value) bool {
		return d.coordinate(values, roleLongitude) != nil && d.coordinate(values, roleLatitude) != nil
	})
	nodes := make([]network.Node, 0, len(d.nodes))
	for _, written := range d.nodes {
		if written.group {
			continue
		}
		label, labelled := find(written.values, roleLabel)
		if !labelled {
			label, _ = find(written.values, roleName)
		}
		node := network.Node{ID: written.id, Label: cleanName(label.text)}
		node.X, node.Y = d.position(written.values, onMap)
		chance, fails, err := chances.read(written.values)
		if err != nil {
			return nil, err
		}
		if fails {
			node.Probability = &chance
		}
		nodes = append(nodes, node)
	}
	return nodes, nil
}

func (d *draft) position(values []value, onMap bool) (x, y *float64) {
	if !onMap {
		pos, _ := find(values, rolePos)
		if parts := strings.FieldsFunc(pos.text, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`,;()[]!"`, r) }); len(parts) >= 2 {
			return d.finite(parts[0], pos.line), d.finite(parts[1], pos.line)
		}
		if x, y = d.coordinate(values, roleX), d.coordinate(values, roleY); x != nil || y != nil {
			return x, y
		}
	}
	return d.coordinate(values, roleLongitude), d.coordinate(values, roleLatitude)
}

func (d *draft) coordinate(values []value, r role) *float64 {
	v, _ := find(values, r)
	return d.finite(v.text, v.line)
}

// finite reads a coordinate. One that is wrong changes no result, so it only earns a warning.
func (d *draft) finite(text string, line int) *float64 {
	if n, ok := readNumber(text); ok && !n.percent {
		if x, ok := n.float(); ok {
			return &x
		}
	}
	if !slices.Contains([]string{"", "nan", "none", "null", "na"}, strings.ToLower(text)) {
		d.warn("position", line, "The coordinate %s is not a number, and was left out.", source.Quote(text))
	}
	return nil
}

// place adds the position that a format keeps for drawing, unless the node has an x of its own.
func (d *draft) place(values []value, x, y string, line int) []value {
	if _, placed := find(values, roleX); placed || x == "" && y == "" {
		return values
	}
	return d.ofNode.named("y").set(d.ofNode.named("x").set(values, x, line), y, line)
}

// placeOnScreen is place for a y that grows downwards.
func (d *draft) placeOnScreen(values []value, x, y string, line int) []value {
	if n, ok := readNumber(strings.TrimSpace(y)); ok {
		down, _ := n.float()
		y = spell(0 - down) // not −down, which makes −0 of 0
	}
	return d.place(values, x, y, line)
}
