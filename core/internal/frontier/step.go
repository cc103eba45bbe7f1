package frontier

import "multirel/core/internal/graph"

// The sweep's two outcomes, which no real state spells.
const (
	broken state = 0xE << 60
	joined state = 0xD << 60
)

// A step of the sweep decides one link, or one node that can fail.
type step struct {
	link, node int   // in the graph; one of them is -1
	enter      state // XOR-ed in first: seats the new node, as a block of its own
	a, b       uint  // the slots of the link's ends; for a node, both its own
	leave      state // the slots that are vacated afterwards
	leaveFlags state // the lowest bit of each of those
	complete   bool  // every terminal has entered
	width      int   // of the frontier beforehand
	stay       *[16]int32
}

// steps spells a schedule out. The graph is connected, and its terminals never fail.
func steps(g graph.Graph, terminals []int, placements []placement) []step {
	terminal, awaited := make([]bool, len(g.Nodes)), len(terminals)
	for _, t := range terminals {
		terminal[t] = true
	}
	var all []step
	var enter state
	width := 0
	for i := range placements {
		p := &placements[i]
		seat := p.slot
		if terminal[p.node] {
			seat, awaited = flagged, awaited-1
		}
		enter ^= allVacant ^ allVacant.with(p.slot, seat)
		entering := 1
		add := func(s step, leaving ...uint) {
			s.enter, s.b, s.complete, s.width, s.stay = enter, p.slot, awaited == 0, width, &p.stay
			for _, slot := range leaving {
				s.leave |= slotMask(slot)
			}
			s.leaveFlags = s.leave & lowBits
			all, width = append(all, s), width+entering-len(leaving)
			enter, entering = 0, 0
		}
		if g.Nodes[p.node].Q > 0 {
			add(step{link: -1, node: p.node, a: p.slot})
		}
		for at, link := range p.links {
			var leaving []uint
			if link.leaves {
				leaving = append(leaving, link.slot)
			}
			if p.leaves && at == len(p.links)-1 {
				leaving = append(leaving, p.slot)
			}
			add(step{link: link.index, node: -1, a: link.slot}, leaving...)
		}
		width += entering
	}
	return all
}

func (st *step) chance(g graph.Graph) graph.Chance {
	if st.link < 0 {
		return g.Nodes[st.node]
	}
	return g.Links[st.link].Chance
}

// next returns the states after the step's link or node has failed, and has worked.
func (st *step) next(s state) (failed, worked state) {
	s ^= st.enter
	if st.link < 0 {
		return s | slotMask(st.a), s
	}
	failed = st.depart(s)
	a, b := s.at(st.a), s.at(st.b)
	if a == vacant || b == vacant {
		return failed, failed
	}
	if a == flagged {
		a = st.a
	}
	if b == flagged {
		b = st.b
	}
	if a == b {
		return failed, failed
	}
	if st.stay[a&15] > st.stay[b&15] {
		a, b = b, a
	}
	worked = s.replaced(a, b)
	if s.at(a) == flagged {
		worked = worked.with(a, b).with(b, flagged)
		if marks := worked.holding(flagged); st.complete && marks&(marks-1) == 0 {
			return failed, joined
		}
	}
	return failed, st.depart(worked)
}

// depart takes the leaving nodes off the frontier. A leader leaves last of its
// block, so when a flagged one does, a terminal is cut off for good.
func (st *step) depart(s state) state {
	if s.holding(flagged)&st.leaveFlags != 0 {
		return broken
	}
	return s | st.leave
}
