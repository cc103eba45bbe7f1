// Package reduce shrinks the question "are these terminals connected?" before
// an engine sees it.
//
// The network is cut at its cut nodes into blocks. A block on no path between
// terminals is dropped. The others must all hold, independently, with the cut
// nodes between them as further terminals. Within a block, links in parallel
// become one, and so do two links in series through a node that is no terminal.
//
// What is merged depends on the network's shape alone, never on its
// probabilities. So a Reduction is kept as a formula, which can be evaluated
// for other probabilities, and differentiated for the links' importance.
package reduce

import "multirel/core/internal/graph"

// A term is an event in the formula. The graph's links are the first terms,
// its nodes are the next, and the merges follow.
type term = int

type merge struct {
	a, b     term
	parallel bool // a or b; otherwise a and b
}

type link struct {
	u, v  int
	works term
	block int
}

// A Reduction says: the terminals are connected when some plain factors all
// work, and the terminals of each of some parts are connected.
type Reduction struct {
	links, nodes int
	merges       []merge
	factors      []term
	parts        []part
	apart        bool // no links could ever join the terminals
}

type part struct {
	nodes     []int // in the whole graph
	links     []link
	terminals []int
}

// A Part is a smaller question that only an engine can answer. It has two or
// more terminals, and they never fail: their own chances are among the factors.
type Part struct {
	Graph     graph.Graph
	Terminals []int
}

// New reduces a question with one or more terminals.
func New(g graph.Graph, terminals []int) *Reduction {
	r := &Reduction{links: len(g.Links), nodes: len(g.Nodes)}
	links, needed, connected := usefulBlocks(g, terminals)
	if !connected {
		r.apart = true
		return r
	}
	for v := range needed {
		if needed[v] {
			r.factors = append(r.factors, r.links+v)
		}
	}
	var blocks [][]link
	for _, l := range r.mergeLinks(links, needed) {
		for len(blocks) <= l.block {
			blocks = append(blocks, nil)
		}
		blocks[l.block] = append(blocks[l.block], l)
	}
	for _, block := range blocks {
		if len(block) == 1 {
			r.factors = append(r.factors, block[0].works)
		} else {
			r.parts = append(r.parts, newPart(block, needed))
		}
	}
	return r
}

func newPart(block []link, needed []bool) part {
	p, position := part{links: block}, map[int]int{}
	renumber := func(v int) int {
		at, known := position[v]
		if !known {
			at, position[v] = len(p.nodes), len(p.nodes)
			p.nodes = append(p.nodes, v)
			if needed[v] {
				p.terminals = append(p.terminals, at)
			}
		}
		return at
	}
	for i := range block {
		block[i].u, block[i].v = renumber(block[i].u), renumber(block[i].v)
	}
	return p
}

// Apply returns the chance that all factors work, and the parts. g has the
// shape that was reduced, with any probabilities.
func (r *Reduction) Apply(g graph.Graph) (graph.Chance, []Part) {
	if r.apart {
		return graph.Never, nil
	}
	chance := r.evaluate(g)
	all := graph.Always
	for _, factor := range r.factors {
		all = all.And(chance[factor])
	}
	parts := make([]Part, len(r.parts))
	for i, p := range r.parts {
		small := graph.Graph{Nodes: make([]graph.Chance, len(p.nodes)), Links: make([]graph.Link, len(p.links))}
		for at, v := range p.nodes {
			small.Nodes[at] = g.Nodes[v]
		}
		for _, at := range p.terminals {
			small.Nodes[at] = graph.Always
		}
		for at, l := range p.links {
			small.Links[at] = graph.Link{U: l.u, V: l.v, Chance: chance[l.works]}
		}
		parts[i] = Part{small, p.terminals}
	}
	return all, parts
}

func (r *Reduction) evaluate(g graph.Graph) []graph.Chance {
	chance := make([]graph.Chance, 0, r.links+r.nodes+len(r.merges))
	for _, l := range g.Links {
		chance = append(chance, l.Chance)
	}
	chance = append(chance, g.Nodes...)
	for _, m := range r.merges {
		if m.parallel {
			chance = append(chance, chance[m.a].Or(chance[m.b]).Clamped())
		} else {
			chance = append(chance, chance[m.a].And(chance[m.b]).Clamped())
		}
	}
	return chance
}

// Join makes one part that holds when all of these do, by a perfect link from each to the first.
func Join(parts []Part) Part {
	var all Part
	for _, p := range parts {
		offset := len(all.Graph.Nodes)
		all.Graph.Nodes = append(all.Graph.Nodes, p.Graph.Nodes...)
		for _, l := range p.Graph.Links {
			all.Graph.Links = append(all.Graph.Links, graph.Link{U: offset + l.U, V: offset + l.V, Chance: l.Chance})
		}
		for _, t := range p.Terminals {
			all.Terminals = append(all.Terminals, offset+t)
		}
		if offset > 0 {
			all.Graph.Links = append(all.Graph.Links, graph.Link{U: all.Terminals[0], V: offset + p.Terminals[0], Chance: graph.Always})
		}
	}
	return all
}
