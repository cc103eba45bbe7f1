package frontier

import (
	"math/bits"

	"multirel/core/internal/graph"
)

// A builder makes the transitions of one layer of the automaton.
type builder struct {
	*placement
	chance graph.Chance // of the node
	ties   []tie
	leave  state // the slots that are vacated afterwards

	in, out matrix
	to      stateSet

	toBlock [16]graph.Chance // for one state, by leader: that some link to the block works
	options []option
}

// A tie is all the links between the node and one frontier node.
type tie struct {
	slot uint
	graph.Chance
}

// An option is one way for the node to join some of the blocks beside it.
type option struct {
	state  state
	leader uint // of the node's own block
	weight float64
}

func (b *builder) begin(g graph.Graph, p *placement, states int) {
	b.placement, b.chance = p, g.Nodes[p.node]
	b.ties, b.leave = b.ties[:0], 0
	var tieAt [slots]int
	for _, link := range p.links {
		if tieAt[link.slot] == 0 {
			b.ties = append(b.ties, tie{link.slot, graph.Never})
			tieAt[link.slot] = len(b.ties)
		}
		t := &b.ties[tieAt[link.slot]-1]
		t.Chance = t.Or(g.Links[link.index].Chance)
		if link.leaves {
			b.leave |= slotMask(link.slot)
		}
	}
	if p.leaves {
		b.leave |= slotMask(p.slot)
	}
	b.to.reset(states)
	b.to.reserve(1)
	b.in, b.out = b.in[:0], append(b.out[:0], transition{closedAt, b.to.add(closed), 1})
}

// place adds every transition from one state.
func (b *builder) place(from int32, s state) {
	var beside uint // a bit for the leader of each block that the node has a link to
	apartFromIn, apartFromOut := 1.0, 1.0
	for _, t := range b.ties {
		switch leader := s.at(t.slot); {
		case leader == vacant:
		case leader == flagged:
			apartFromOut *= t.Q
		case beside>>leader&1 == 0:
			beside, b.toBlock[leader], apartFromIn = beside|1<<leader, t.Chance, apartFromIn*t.Q
		default:
			b.toBlock[leader], apartFromIn = b.toBlock[leader].Or(t.Chance), apartFromIn*t.Q
		}
	}
	b.options = append(b.options[:0], option{s.with(b.slot, b.slot), b.slot, b.chance.P * apartFromOut})
	for ; beside != 0; beside &= beside - 1 {
		b.offer(uint(bits.TrailingZeros(beside)))
	}
	b.to.reserve(len(b.options) + 2)
	for _, o := range b.options {
		b.emit(&b.in, from, o.state, o.weight)
	}
	b.emit(&b.out, from, s.with(b.slot, flagged), b.chance.P*apartFromIn)
	b.emit(&b.out, from, s, b.chance.Q)
}

// offer doubles the options: the block with this leader joins the node, or stays apart.
func (b *builder) offer(leader uint) {
	link := b.toBlock[leader&15]
	for i, o := range b.options {
		b.options[i].weight *= link.Q
		junior, senior := o.leader, leader
		if b.stay[junior&15] > b.stay[senior&15] {
			junior, senior = senior, junior
		}
		b.options = append(b.options, option{o.state.replaced(junior, senior), senior, o.weight * link.P})
	}
}

// emit takes the leaving nodes off the frontier. A block whose leader leaves is
// complete: it is S if it is the only one, and otherwise the guess was wrong.
func (b *builder) emit(m *matrix, from int32, s state, weight float64) {
	const ownSlots state = 0xFEDCBA9876543210
	complete := (s ^ ownSlots).holding(0) & b.leave
	s |= b.leave
	if weight == 0 || complete != 0 && (complete&(complete-1) != 0 || s.hasBlock()) {
		return
	}
	if complete != 0 {
		s = closed
	}
	to := b.to.add(s)
	if last := len(*m) - 1; last >= 0 && (*m)[last].from == from && (*m)[last].to == to {
		(*m)[last].weight += weight
		return
	}
	*m = append(*m, transition{from, to, weight})
}
