package bat

// Layers are the work of one layered search. The first holds the node where it
// began, and each later one the nodes that are one working arc further away.
// The last is empty if the search ran out of nodes.
type Layers []Subset

// Reached is the union of the layers.
func (layers Layers) Reached() Subset {
	var reached Subset
	for _, layer := range layers {
		reached |= layer
	}
	return reached
}

// PLSA is the path-based layered-search algorithm (section 3.2). It reports
// whether nodes s and t are connected in state x, and visits each node at most
// once.
func (g *Graph) PLSA(x Vector, s, t int) (layers Layers, connected bool) {
	sub := g.subgraph(x)
	layers = sub.search(s, 1<<t)
	return layers, layers.Reached().Has(t)
}

// search builds layers from s until one meets the sink, which may be empty.
func (sub *subgraph) search(s int, sink Subset) Layers {
	layer := sub.nodes & (1 << s) // P0
	layers, reached := append(make(Layers, 0, 8), layer), layer
	for layer&sink == 0 && layer != 0 { // P2, P3
		var next Subset // P1
		for rest := layer; rest != 0; rest &= rest - 1 {
			next |= sub.neighbours[rest.lowest()]
		}
		layer = next &^ reached
		layers, reached = append(layers, layer), reached|layer
	}
	return layers
}
