// Package graphtest holds what the engines' tests share: graphs to try, and an
// oracle that enumerates every state.
package graphtest

import (
	"pgregory.net/rapid"

	"multirel/core/internal/graph"
	"multirel/core/network"
)

// P returns the chance of something that works with probability p.
func P(p float64) graph.Chance { return graph.Chance(network.FromP(p)) }

// FromPairs returns n perfect nodes, joined by links that work with probability p.
func FromPairs(n int, p float64, pairs ...[2]int) graph.Graph {
	g := graph.Graph{Nodes: make([]graph.Chance, n)}
	for i := range g.Nodes {
		g.Nodes[i] = graph.Always
	}
	for _, pair := range pairs {
		g.Links = append(g.Links, graph.Link{U: pair[0], V: pair[1], Chance: P(p)})
	}
	return g
}

// Bridge is Figure 1 of Yeh's paper.
func Bridge(p float64) graph.Graph {
	return FromPairs(4, p, [][2]int{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}}...)
}

// Complete has a link between every two of its n nodes.
func Complete(n int, p float64) graph.Graph {
	var pairs [][2]int
	for v := range n {
		for u := range v {
			pairs = append(pairs, [2]int{u, v})
		}
	}
	return FromPairs(n, p, pairs...)
}

// Grid numbers its nodes row by row.
func Grid(rows, columns int, p float64) graph.Graph {
	var pairs [][2]int
	for v := range rows * columns {
		if v%columns > 0 {
			pairs = append(pairs, [2]int{v - 1, v})
		}
		if v >= columns {
			pairs = append(pairs, [2]int{v - columns, v})
		}
	}
	return FromPairs(rows*columns, p, pairs...)
}

// Random draws graphs with parallel links, loops, several pieces, extreme
// probabilities and, half of the time, nodes that fail.
func Random(maxNodes, maxLinks int) *rapid.Generator[graph.Graph] {
	chances := rapid.SampledFrom([]float64{0.9, 0.5, 0.3, 0.75, 0.99, 0.999999999, 1e-7, 0, 1})
	return rapid.Custom(func(t *rapid.T) graph.Graph {
		// SampledFrom and IntRange favour small values, so count down from the largest.
		n := maxNodes - rapid.IntRange(0, maxNodes-1).Draw(t, "fewer nodes")
		g := FromPairs(n, 1)
		if rapid.Bool().Draw(t, "nodes fail") {
			for v := range g.Nodes {
				if rapid.Bool().Draw(t, "fails") {
					g.Nodes[v] = P(chances.Draw(t, "node p"))
				}
			}
		}
		for e := range maxLinks - rapid.IntRange(0, maxLinks).Draw(t, "fewer links") {
			u := (e + rapid.IntRange(0, n-1).Draw(t, "u")) % n
			v := (u + 1 + rapid.IntRange(0, n-1).Draw(t, "v")) % n
			g.Links = append(g.Links, graph.Link{U: u, V: v, Chance: P(chances.Draw(t, "p"))})
		}
		return g
	})
}

// Terminals draws one or more distinct nodes of g.
func Terminals(g graph.Graph) *rapid.Generator[[]int] {
	n := len(g.Nodes)
	return rapid.SliceOfNDistinct(rapid.IntRange(0, n-1), min(2, n), n, rapid.ID[int])
}
