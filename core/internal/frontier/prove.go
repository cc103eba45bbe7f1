package frontier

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
	levels []level // by how many nodes are still needed
	bounds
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
	if k.err = p.prepareBounds(need); k.err != nil {
		return false
	}
	p.levels[need] = level{origin: cursor{weights: start()}, candidates: k.others()}
	return p.choose(need, k.heldBase(), 0, 1)
}

// choose tries every way to add need candidates to the held nodes, and reports
// whether it finished. They fill the given share of the whole search.
func (p *proof) choose(need int, b base, done, share float64) bool {
	lv := &p.levels[need]
	lv.scout.copyFrom(&lv.origin)
	for i, c := range lv.candidates {
		lv.candidates[i] = p.measure(&lv.scout, b, c)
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
			next.candidates = p.mayKeep(next.candidates[:0], c, later, need-1)
		}
		part := share * float64(need) / float64(len(later)+1) // of the subsets left, those that hold c
		if len(next.candidates) >= need-1 {
			p.advance(&lv.scout, c.layer)
			next.origin.copyFrom(&lv.scout)
			p.held[c.layer], p.up[need-1] = true, p.up[need].And(p.own(c.layer))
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
