package dense

import "multirel/core/internal/graph"

// A fan knows, for one node and any set, the chance that some link between them
// works. It keeps one small table for each half of the set's label.
type fan struct {
	lower, upper []graph.Chance
	half         uint // bits in the lower half
}

// pairChances merges parallel links, and drops loops.
func pairChances(g graph.Graph) [][]graph.Chance {
	pairs := make([][]graph.Chance, len(g.Nodes))
	for u := range pairs {
		pairs[u] = make([]graph.Chance, len(g.Nodes))
		for v := range pairs[u] {
			pairs[u][v] = graph.Never
		}
	}
	for _, link := range g.Links {
		if link.U != link.V {
			merged := pairs[link.U][link.V].Or(link.Chance)
			pairs[link.U][link.V], pairs[link.V][link.U] = merged, merged
		}
	}
	return pairs
}

func newFans(g graph.Graph) []fan {
	half := uint(len(g.Nodes)+1) / 2
	fans := make([]fan, len(g.Nodes))
	for u, pairs := range pairChances(g) {
		fans[u] = fan{anyOf(pairs[:half]), anyOf(pairs[half:]), half}
	}
	return fans
}

// anyOf returns, for each subset of the events, the chance that one happens.
func anyOf(events []graph.Chance) []graph.Chance {
	table := append(make([]graph.Chance, 0, 1<<len(events)), graph.Never)
	for _, event := range events {
		for _, without := range table {
			table = append(table, without.Or(event))
		}
	}
	return table
}

func (f *fan) halves(set int) (lower, upper int) {
	return set & (len(f.lower) - 1), set >> (f.half & 63)
}

// touch is the probability that some link to the set works.
func (f *fan) touch(set int) float64 {
	lower, upper := f.halves(set)
	return f.lower[lower].Or(f.upper[upper]).P
}

// cut is the probability that every link to the set fails.
func (f *fan) cut(set int) float64 {
	lower, upper := f.halves(set)
	return f.lower[lower].Q * f.upper[upper].Q
}
