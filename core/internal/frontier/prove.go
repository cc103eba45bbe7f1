package frontier

import (
	"slices"

	"multirel/core/internal/graph"
)

// maxCursorWeights is the most weights that all levels of a proof keep together.
const maxCursorWeights = 30e6

// A level is the scratch space for choosing one node of the set.
type level struct {
	origin     cursor // just after the node that was chosen before
	scout      cursor // runs ahead to measure, and then again to branch
	candidates []candidate
}

// A proof is a branch-and-bound search over all subsets, in the layers' order,
// so that sets with the same first nodes share those nodes' work.
type proof struct {
	*ranking
	levels  []level // by how many nodes are still needed
	largest []float64
}

// prove reports whether it ruled out every subset that is not among the leaders.
func (k *ranking) prove(need int) bool {
	widest := 0
	for _, l := range k.layers {
		widest = max(widest, l.after)
	}
	if 4*need*widest > maxCursorWeights && k.leaders.Full() {
		return false
	}
	p := proof{ranking: k, levels: make([]level, need+1)}
	p.levels[need] = level{origin: cursor{weights: start()}, candidates: k.others()}
	return p.choose(need, k.heldBase(), 0, 1)
}

// choose tries every way to add need candidates to the held nodes, and reports
// whether it finished. They fill the given share of the whole search.
func (p *proof) choose(need int, b base, done, share float64) bool {
	lv := &p.levels[need]
	lv.scout.copyFrom(&lv.origin)
	for i, c := range lv.candidates {
		lv.candidates[i] = p.measure(&lv.scout, b, c.layer)
	}
	if need == 1 {
		for _, c := range lv.candidates {
			p.offer(c.value, c.layer)
		}
		return true
	}
	lv.scout.copyFrom(&lv.origin)
	next := &p.levels[need-1]
	for i, c := range lv.candidates[:len(lv.candidates)-need+1] {
		if p.stopped(done) {
			return false
		}
		later := lv.candidates[i+1:]
		p.work += 4 * float64(len(later))
		if p.leaders.Worst {
			next.candidates = p.mayWorsen(next.candidates[:0], c, later, need-1, b.empty)
		} else {
			next.candidates = p.mayKeep(next.candidates[:0], c, later)
		}
		part := share * float64(need) / float64(len(later)+1) // of the subsets left, those that hold c
		if len(next.candidates) >= need-1 {
			p.advance(&lv.scout, c.layer)
			next.origin.copyFrom(&lv.scout)
			p.held[c.layer] = true
			p.advance(&next.origin, c.layer+1)
			finished := p.choose(need-1, base{c.value, false, b.endings}, done, part)
			if p.held[c.layer] = false; !finished {
				return false
			}
		}
		done, share = done+part, share-part
	}
	return true
}

// mayKeep lists the candidates that can join c in one of the best sets. A set
// is never more reliable than a part of it.
func (p *proof) mayKeep(kept []candidate, c candidate, later []candidate) []candidate {
	if !p.leaders.Wants(c.value) {
		return kept
	}
	for _, d := range later {
		if p.leaders.Wants(d.value) && p.leaders.Wants(p.pair(c.layer, d.layer)) {
			kept = append(kept, d)
		}
	}
	return kept
}

// mayWorsen lists the candidates that can join c in one of the worst sets. A
// node's loss only shrinks as the set grows, so the largest losses so far,
// against the held nodes or against c alone, bound what need more nodes can add.
func (p *proof) mayWorsen(kept []candidate, c candidate, later []candidate, need int, first bool) []candidate {
	const roundUp = 1 + 1e-13
	down := p.nodes[p.layers[c.layer].node].Q
	p.largest = p.largest[:0]
	for _, d := range later {
		if alone := p.pair(c.layer, d.layer).Q*roundUp - down; first || alone < d.loss {
			d.loss = alone
		}
		kept = append(kept, d)
		if len(p.largest) < need || d.loss > p.largest[0] {
			at, _ := slices.BinarySearch(p.largest, d.loss)
			if p.largest = slices.Insert(p.largest, at, d.loss); len(p.largest) > need {
				p.largest = slices.Delete(p.largest, 0, 1)
			}
			p.work += 20
		}
	}
	others := 0.0
	for _, loss := range p.largest[1:] {
		others += loss
	}
	return slices.DeleteFunc(kept, func(d candidate) bool {
		loss := (others + min(d.loss, p.largest[0])) * roundUp
		return !p.leaders.Wants(graph.Chance{P: max(0, c.value.P-loss), Q: c.value.Q + loss})
	})
}
