package frontier

import (
	"math"
	"slices"

	"multirel/core/internal/graph"
)

// bounds is what a proof needs to rule candidates out without measuring them.
type bounds struct {
	// These two are by how many nodes are still needed.
	up      []graph.Chance // that the held nodes all work
	surest  []graph.Chance // that so many of the surest nodes all work
	r0, u0  []float64      // the pairs if no node failed; nil if none can
	largest []float64      // scratch space for losses, in rising order
}

func (p *proof) prepareBounds(need int) error {
	p.up = slices.Repeat([]graph.Chance{graph.Always}, need+1)
	if p.leaders.Worst || need == 1 || !p.graph.NodesFail() {
		return nil
	}
	for _, v := range p.leaders.Include {
		p.up[need] = p.up[need].And(p.graph.Nodes[v])
	}
	p.surest = []graph.Chance{graph.Always}
	for i, node := range slices.SortedFunc(slices.Values(p.graph.Nodes), p.leaders.Compare)[:need] {
		p.surest = append(p.surest, p.surest[i].And(node))
	}
	perfect := graph.Graph{Nodes: slices.Repeat([]graph.Chance{graph.Always}, len(p.layers)), Links: p.graph.Links}
	a, err := newAutomaton(perfect, p.placements, math.Inf(1), p.progress.Part(0, 0))
	if err == nil {
		p.r0, p.u0, err = a.Pairs(p.progress.Part(0, 0))
	}
	return err
}

// mayKeep lists the candidates that can be among need more nodes after c, in
// one of the best sets. A set is never more reliable than a part of it. Where
// nodes fail that says little, since each adds its own q; but all of them must
// work, and the links must then join any two as if no other node had failed.
func (p *proof) mayKeep(kept []candidate, c candidate, later []candidate, need int) []candidate {
	if !p.leaders.Wants(c.value) {
		return kept
	}
	for _, d := range later {
		if !p.leaders.Wants(d.value) || !p.leaders.Wants(p.pair(c.layer, d.layer)) {
			continue
		}
		if p.r0 != nil {
			at := p.pairAt(c.layer, d.layer)
			up := p.up[need+1].And(p.own(c.layer)).And(p.own(d.layer)).And(p.surest[need-1])
			if !p.leaders.Wants(up.And(graph.Chance{P: p.r0[at], Q: p.u0[at]})) {
				continue
			}
		}
		kept = append(kept, d)
	}
	return kept
}

// mayWorsen is mayKeep for the worst sets. A node's loss only shrinks as the
// set grows, so the largest losses so far, against the held nodes or against c
// alone, bound what need more nodes can add to U.
func (p *proof) mayWorsen(kept []candidate, c candidate, later []candidate, need int, first bool) []candidate {
	const roundUp = 1 + 1e-13
	down := p.own(c.layer).Q
	p.largest = p.largest[:0]
	for _, d := range later {
		pair := p.pair(c.layer, d.layer)
		if alone := pair.Q*roundUp - down; first || alone < d.loss {
			d.loss = alone
		}
		d.reach = max(d.reach, pair.P)
		kept = append(kept, d)
		if len(p.largest) < need || d.loss > p.largest[0] {
			at, _ := slices.BinarySearch(p.largest, d.loss)
			if p.largest = slices.Insert(p.largest, at, d.loss); len(p.largest) > need {
				p.largest = slices.Delete(p.largest, 0, 1)
			}
			p.work += 20
		}
	}
	otherLosses := 0.0
	for _, loss := range p.largest[1:] {
		otherLosses += loss
	}
	// Where R is small, sums of losses say nothing. But working links never hinder
	// each other (Harris's inequality), so R keeps at least each new node's reach.
	leastReach := 1.0
	for i := range kept {
		if kept[i].reach < leastReach {
			leastReach = kept[i].reach
		}
	}
	floor := c.value.P * math.Pow(leastReach, float64(need-1)) / roundUp
	return slices.DeleteFunc(kept, func(d candidate) bool {
		loss := (otherLosses + min(d.loss, p.largest[0])) * roundUp
		r := max(floor*d.reach, c.value.P-loss)
		return !p.leaders.Wants(graph.Chance{P: r, Q: min(c.value.Q+loss, 1-r+1e-15)})
	})
}
