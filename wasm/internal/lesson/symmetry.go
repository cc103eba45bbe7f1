package lesson

import (
	"cmp"
	"slices"

	"multirel/core/bat"
	"multirel/core/network"
)

// A shape is what an automorphism must keep. Entry [u][v] stands for the
// probabilities of the links between u and v, and [v][v] for v's own: equal
// entries mean equal probabilities. Loops change nothing, so they are left out.
type shape [][]int

// A permutation sends node v to node [v].
type permutation []int

func (c *course) shape() shape {
	n := len(c.net.Nodes)
	bundles := make([][]network.Probability, n*n)
	for v, node := range c.net.Nodes {
		bundles[v*n+v] = []network.Probability{*node.Probability}
	}
	for e, ends := range c.ends {
		if u, v := ends[0], ends[1]; u != v {
			bundles[u*n+v] = append(bundles[u*n+v], c.net.Links[e].Probability)
			bundles[v*n+u] = append(bundles[v*n+u], c.net.Links[e].Probability)
		}
	}
	s := make(shape, n)
	for i, bundle := range bundles {
		slices.SortFunc(bundle, func(a, b network.Probability) int { return cmp.Or(cmp.Compare(a.P, b.P), cmp.Compare(a.Q, b.Q)) })
		first := slices.IndexFunc(bundles, func(other []network.Probability) bool { return slices.Equal(other, bundle) })
		s[i/n] = append(s[i/n], first)
	}
	return s
}

func identity(n int) permutation {
	p := make(permutation, n)
	for v := range p {
		p[v] = v
	}
	return p
}

// automorphisms returns generators of the group, and its order. Ten nodes can
// have millions, so it finds just one for each place that node v can go while
// the nodes before v stay put. The order is the product of those counts.
func (s shape) automorphisms() (generators []permutation, order int) {
	order = 1
	for v := range s {
		places := 1
		for to := v + 1; to < len(s); to++ {
			if found := s.extend(identity(v), to); found != nil {
				generators, places = append(generators, found), places+1
			}
		}
		order *= places
	}
	return generators, order
}

// extend sends the next node to the given one, and completes the automorphism
// by backtracking. It returns nil if there is none.
func (s shape) extend(partial permutation, to int) permutation {
	v := len(partial)
	if slices.Contains(partial, to) {
		return nil
	}
	partial = append(partial, to)
	for u, image := range partial {
		if s[u][v] != s[image][to] {
			return nil
		}
	}
	// Without this, nodes with no links would be shuffled in every way before a misfit showed.
	if !slices.Equal(slices.Sorted(slices.Values(s[v])), slices.Sorted(slices.Values(s[to]))) {
		return nil
	}
	if len(partial) == len(s) {
		return partial
	}
	for next := range s {
		if found := s.extend(partial, next); found != nil {
			return found
		}
	}
	return nil
}

// A member of an orbit comes with an automorphism that takes the orbit's first
// subset to it.
type member struct {
	subset  bat.Subset
	mapping permutation
}

// orbits splits all subsets into classes that automorphisms carry onto each other.
func orbits(n int, generators []permutation) (all [][]member) {
	seen := make([]bool, 1<<n)
	for first := range seen {
		if seen[first] {
			continue
		}
		seen[first] = true
		orbit := []member{{bat.Subset(first), identity(n)}}
		for i := 0; i < len(orbit); i++ {
			for _, generator := range generators {
				if image := generator.image(orbit[i].subset); !seen[image] {
					seen[image] = true
					orbit = append(orbit, member{image, generator.after(orbit[i].mapping)})
				}
			}
		}
		slices.SortFunc(orbit, func(a, b member) int { return cmp.Compare(a.subset, b.subset) })
		all = append(all, orbit)
	}
	return all
}

func (p permutation) image(subset bat.Subset) (image bat.Subset) {
	for v, to := range p {
		if subset.Has(v) {
			image |= 1 << to
		}
	}
	return image
}

func (p permutation) after(first permutation) permutation {
	both := make(permutation, len(p))
	for v, to := range first {
		both[v] = p[to]
	}
	return both
}
