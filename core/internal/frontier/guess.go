package frontier

import "slices"

// guessShare is how much of a ranking's budget may go on guessing.
const guessShare = 0.3

// guess lists good subsets before the search, so that it can prune from its
// first step, and has something to show if it is cut short. It grows a set
// greedily, and then swaps one node at a time for as long as that helps.
func (k *ranking) guess(need int) {
	var chosen []int
	choose := func(layer int) { chosen, k.held[layer] = append(chosen, layer), true }
	if need == k.leaders.Size {
		choose(k.inExtremePair())
	}
	for len(chosen) < need && !k.stopped(0) {
		// A large set grows by several nodes a pass.
		for _, c := range k.additions()[:1+(need-len(chosen))/8] {
			choose(c.layer)
		}
	}
	for turn, steady := 0, 0; steady < len(chosen) && !k.stopped(0); turn++ {
		at := turn % len(chosen)
		k.held[chosen[at]] = false
		additions := k.additions()
		for _, c := range additions {
			k.offer(c.value, c.layer)
		}
		if steady++; additions[0].layer != chosen[at] {
			chosen[at], steady = additions[0].layer, 0
		}
		k.held[chosen[at]] = true
		// Rounding can swap equals back and forth for ever.
		if turn > 3*need || k.work > guessShare*k.budget {
			break
		}
	}
	for _, layer := range chosen {
		k.held[layer] = false
	}
}

// inExtremePair returns one node of the best or worst pair.
func (k *ranking) inExtremePair() int {
	first, extreme := 1, k.pair(1, 0)
	for i := range k.layers {
		for j := range i {
			if pair := k.pair(i, j); k.leaders.Beats(pair, extreme) {
				first, extreme = i, pair
			}
		}
	}
	return first
}

// additions measures every node against the held ones, the most extreme first.
func (k *ranking) additions() []candidate {
	b, c, all := k.heldBase(), cursor{weights: start()}, k.others()
	for i := range all {
		all[i] = k.measure(&c, b, all[i])
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return k.leaders.Compare(a.value, b.value) })
	return all
}
