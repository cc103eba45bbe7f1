package bat

// A Pair is the outcome of PLSA from node S to node T.
type Pair struct {
	S, T      int
	Layers    Layers
	Connected bool // the paper's Conn(S, T)
}

// RepeatedPLSA runs PLSA for each of the n(n−1)/2 pairs of nodes in state x
// (section 4.1). A subset is connected if all its pairs are. It visits O(n³)
// nodes, and is here to show what [Graph.TLSA] saves.
func (g *Graph) RepeatedPLSA(x Vector) []Pair {
	var pairs []Pair
	for i := range g.n { // R0, R5
		for j := i + 1; j < g.n; j++ { // R1, R4
			layers, connected := g.PLSA(x, i, j)                 // R2
			pairs = append(pairs, Pair{i, j, layers, connected}) // R3
		}
	}
	return pairs
}
