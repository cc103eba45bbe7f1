package bat

// TLSA is the tree-based layered-search algorithm (section 4.3). It returns one
// search for each component in state x: what a search reached is the component.
// A failed node is in none. It visits each node once.
func (g *Graph) TLSA(x Vector) []Layers {
	sub := g.subgraph(x)
	searches := make([]Layers, 0, 4)
	for unplaced := sub.nodes; unplaced != 0; { // T0, T3
		layers := sub.search(unplaced.lowest(), 0) // T4, T1
		unplaced &^= layers.Reached()              // T2
		searches = append(searches, layers)
	}
	return searches
}
