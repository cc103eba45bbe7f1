package dense

import (
	"math"
	"math/bits"

	"multirel/core/internal/graph"
)

// Importance returns, for each link, the probability that it alone decides
// whether the terminals are connected.
//
// That happens when, without the link, its ends lie in two components S and T
// that share the terminals between them. With W(X) the probability that X works
// and is cut off from the rest, it is the derivative in the link's q of
//
//	Σ C(S) · C(T) · cut(S, T) · W(S ∪ T)
//
// where only cut(S, T) varies. One reverse pass gives it for every link, as a
// sum of products. There are at most 2·3^(n-2) terms.
func Importance(g graph.Graph, terminals []int, progress graph.Progress) ([]float64, error) {
	s := splits{terminals: graph.Label(terminals), fans: newFans(g)}
	if bits.OnesCount(uint(s.terminals)) < 2 {
		return make([]float64, len(g.Links)), nil
	}
	var err error
	if s.connected, err = connected(s.fans, progress.Part(0, 0.3)); err != nil {
		return nil, err
	}
	s.isolated = make([]float64, len(s.connected))
	for set := range s.isolated {
		s.isolated[set] = 1
	}
	if err := isolate(s.isolated, g.Nodes, s.fans, progress.Part(0.3, 0.32)); err != nil {
		return nil, err
	}
	slopes, err := s.differentiate(progress.Part(0.32, 1))
	if err != nil {
		return nil, err
	}
	return byLink(g, slopes), nil
}

// splits sums over the pairs S and T. S holds the highest terminal.
type splits struct {
	terminals           int
	fans                []fan
	connected, isolated []float64 // C and W

	set      int             // the current S
	outside  [MaxNodes]other // the nodes outside S, the optional ones first
	optional int             // how many T need not hold: all but the terminals
}

// An other is a node outside S.
type other struct {
	bit   int
	cut   float64 // from S
	slope float64 // of the sum over T, in cut
}

// A fanSlope is the derivative of the whole sum in each Q of a fan.
type fanSlope struct{ lower, upper []float64 }

func (s *splits) differentiate(progress graph.Progress) ([]fanSlope, error) {
	slopes := make([]fanSlope, len(s.fans))
	for u, f := range s.fans {
		slopes[u] = fanSlope{make([]float64, len(f.lower)), make([]float64, len(f.upper))}
	}
	k := bits.OnesCount(uint(s.terminals))
	root := 1 << (bits.Len(uint(s.terminals)) - 1)
	total := math.Pow(3, float64(len(s.fans)-k)) * (math.Ldexp(1, k-1) - 1)
	done, unreported := 0.0, 0
	for set := range s.connected {
		if set&root == 0 || set&s.terminals == s.terminals {
			continue
		}
		if s.connected[set] > 0 {
			s.addSlopes(set, slopes)
		}
		terms := 1 << (len(s.fans) - bits.OnesCount(uint(set|s.terminals)))
		done += float64(terms)
		if unreported += terms + 64; unreported >= 8*reportEvery {
			unreported = 0
			if err := progress(min(done/total, 1)); err != nil {
				return nil, err
			}
		}
	}
	return slopes, nil
}

// addSlopes adds the terms of one S.
func (s *splits) addSlopes(set int, slopes []fanSlope) {
	rest := (len(s.connected) - 1) &^ set
	s.set, s.optional = set, bits.OnesCount(uint(rest&^s.terminals))
	count := 0
	for _, group := range [2]int{rest &^ s.terminals, rest & s.terminals} {
		for ; group != 0; group &= group - 1 {
			s.outside[count] = other{bit: group & -group, cut: s.fans[bits.TrailingZeros(uint(group))].cut(set)}
			count++
		}
	}
	s.sum(0, count, s.connected[set])
	lower, upper := s.fans[0].halves(set)
	for _, o := range s.outside[:count] {
		u := bits.TrailingZeros(uint(o.bit))
		slopes[u].lower[lower] += o.slope * s.fans[u].upper[upper].Q
		slopes[u].upper[upper] += o.slope * s.fans[u].lower[lower].Q
	}
}

// sum adds up C(T) · W(S ∪ T) · cut(S, T∖t) over the T that extend t with some
// of the first count outside nodes. It adds weight times the derivatives of
// that sum to their slopes.
func (s *splits) sum(t, count int, weight float64) float64 {
	if count == 0 {
		return s.term(t)
	}
	if count == 3 && s.optional >= 3 {
		return s.sumEight(t, weight)
	}
	o := &s.outside[count-1]
	with := s.sum(t|o.bit, count-1, weight*o.cut)
	o.slope += weight * with
	if count > s.optional {
		return o.cut * with
	}
	return o.cut*with + s.sum(t, count-1, weight)
}

// sumEight is sum for three optional nodes, unrolled.
func (s *splits) sumEight(t int, weight float64) float64 {
	a, b, c := &s.outside[0], &s.outside[1], &s.outside[2]
	tb, tc, tbc := t|b.bit, t|c.bit, t|b.bit|c.bit
	x1, x3, x5, x7 := s.term(t|a.bit), s.term(tb|a.bit), s.term(tc|a.bit), s.term(tbc|a.bit)
	x0, x2, x4, x6 := s.term(t)+a.cut*x1, s.term(tb)+a.cut*x3, s.term(tc)+a.cut*x5, s.term(tbc)+a.cut*x7
	withC := x4 + b.cut*x6
	a.slope += weight * (x1 + b.cut*x3 + c.cut*(x5+b.cut*x7))
	b.slope += weight * (x2 + c.cut*x6)
	c.slope += weight * withC
	return x0 + b.cut*x2 + c.cut*withC
}

func (s *splits) term(t int) float64 { return s.connected[t] * s.isolated[t|s.set] }

// byLink carries the slopes back from the fans to the links.
func byLink(g graph.Graph, slopes []fanSlope) []float64 {
	var byPair [MaxNodes][MaxNodes]float64
	for u, pairs := range pairChances(g) {
		half := bits.TrailingZeros(uint(len(slopes[u].lower)))
		spread(byPair[u][:half], pairs[:half], slopes[u].lower)
		spread(byPair[u][half:], pairs[half:], slopes[u].upper)
	}
	// A link decides only if those parallel to it fail: first the earlier ones,
	// then the later.
	importance := make([]float64, len(g.Links))
	var earlier, later [MaxNodes][MaxNodes]float64
	for u := range byPair {
		for v := range u {
			earlier[u][v], later[u][v] = byPair[u][v]+byPair[v][u], 1
		}
	}
	for e, link := range g.Links {
		product := &earlier[max(link.U, link.V)][min(link.U, link.V)]
		importance[e] = *product
		*product *= link.Q
	}
	for e := len(g.Links) - 1; e >= 0; e-- {
		link := g.Links[e]
		product := &later[max(link.U, link.V)][min(link.U, link.V)]
		importance[e] = min(importance[e]**product, 1)
		*product *= link.Q
	}
	return importance
}

// spread is anyOf in reverse: from the slopes in the table's Qs, which it
// overwrites, it finds those in the events' Qs.
func spread(byEvent []float64, events []graph.Chance, slopes []float64) {
	table := anyOf(events)
	for i := len(events) - 1; i >= 0; i-- {
		for set, slope := range slopes[1<<i : 2<<i] {
			byEvent[i] += slope * table[set].Q
			slopes[set] += slope * events[i].Q
		}
	}
}
