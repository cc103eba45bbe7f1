package estimate

import (
	"math"
	"slices"
)

// A sampler draws and changes states. At time t an element is still failed with
// probability q^t: everything starts failed, and time 1 is the real network.
type sampler struct {
	*model
	*meter
	random *source

	failed []float64 // by element: the probability of being failed now
	stays  []float64 // and of having stayed so through the last step
	step   float64

	queue, joined []int32
	saved         state
}

// unseen marks a working node whose component is yet to be drawn.
const unseen = -2

func newSampler(m *model, work *meter, random *source) *sampler {
	return &sampler{
		model: m, meter: work, random: random,
		failed: make([]float64, len(m.weights)), stays: make([]float64, len(m.weights)),
		queue: make([]int32, m.nodes()), saved: make(state, m.nodes()),
	}
}

// setTime moves the clock from one time to a later one.
func (s *sampler) setTime(from, to float64) {
	s.step = to - from
	for e, w := range s.weights {
		s.failed[e], s.stays[e] = math.Exp(-to*w), math.Exp(-s.step*w)
	}
	s.spend(16 * len(s.weights))
}

// draw fills x with a new state, and reports whether it is a failure.
func (s *sampler) draw(x state) bool {
	clear(x)
	s.redraw(x, unseen)
	return s.pieces(x) > 1
}

// redraw draws everything outside one component afresh, given that it stays a
// component.
func (s *sampler) redraw(x state, kept int32) {
	left := 0
	for v, name := range x {
		if name != kept {
			x[v] = unseen
			left++
		}
	}
	for _, v := range s.failing {
		if x[v] == unseen && s.drawDown(x, v, kept) {
			x[v] = down
			left--
		}
	}
	for v := 0; left > 0; v++ {
		if x[v] == unseen {
			left -= s.grow(x, int32(v), left)
		}
	}
	s.spend(len(x))
}

// drawDown decides whether v is down, given that it does not join the kept
// component: if it works, all its links to that have failed.
func (s *sampler) drawDown(x state, v, kept int32) bool {
	q := s.failed[v]
	apart := 1 - q
	if kept != unseen {
		for _, a := range s.arcs[v] {
			if x[a.to] == kept {
				apart *= s.failed[a.element]
			}
		}
		s.spend(len(s.arcs[v]))
	}
	return s.random.uniform()*(q+apart) >= apart
}

// grow draws the component of the lowest unseen node, and returns its size. It
// draws only the links that matter, and stops once it has all that are left.
func (s *sampler) grow(x state, name int32, left int) int {
	queue, arcs, failed, random := s.queue, s.arcs, s.failed, *s.random
	queue[0], x[name] = name, name
	size, work := 1, 0
	for next := 0; next < size && size < left; next++ {
		out := arcs[queue[next]]
		work += 4 + len(out)
		for _, a := range out {
			if x[a.to] == unseen && random.uniform() >= failed[a.element] {
				x[a.to], queue[size] = name, a.to
				size++
			}
		}
	}
	*s.random = random
	s.spend(work + 2)
	return size
}

// shake changes a failure without changing the distribution of failures. It
// keeps a random terminal's component and redraws the rest, and then does the
// same with another of the pieces.
func (s *sampler) shake(x state) {
	root := s.random.below(s.terminals)
	s.redraw(x, x[root])

	others := s.pieces(x) - 1
	kept := int32(-1)
	for skip := s.random.below(others); skip >= 0; {
		if kept++; x[kept] == kept && kept != x[root] {
			skip--
		}
	}
	copy(s.saved, x)
	s.redraw(x, kept)
	// Metropolis–Hastings: the way back must choose the same piece.
	if s.random.below(s.pieces(x)-1) >= others {
		copy(x, s.saved)
	}
}

// advance takes a failure through the last step of time. Each failed element is
// repaired at its own rate, unless that would connect the terminals. The result
// is the logarithm of the probability that those exceptions stay failed.
func (s *sampler) advance(x state) float64 {
	pieces, terminals, blocked := s.pieces(x), int32(s.terminals), 0.0
	work := 2*len(x) + len(s.links)
	for i, l := range s.links {
		if x[l.u] == x[l.v] || x[l.u]|x[l.v] < 0 { // joined, or an end is down
			continue
		}
		work += 4
		u, v, element := x.find(l.u), x.find(l.v), len(x)+i
		if u == v {
			continue
		}
		joinsPieces := u < terminals && v < terminals
		if joinsPieces && pieces == 2 {
			blocked += s.weights[element]
		} else if s.random.uniform() >= s.stays[element] {
			x.join(u, v)
			if joinsPieces {
				pieces--
			}
		}
	}
	for _, v := range s.failing {
		if x[v] != down {
			continue
		}
		touched := s.drawLinks(x, v)
		if touched == pieces {
			blocked += s.weights[v]
		} else if s.random.uniform() >= s.stays[v] {
			x[v] = v
			for _, name := range s.joined {
				x.join(v, name)
			}
			pieces -= max(touched-1, 0)
		}
	}
	x.flatten()
	s.spend(work)
	return -s.step * blocked
}

// drawLinks draws the links of a node that is down, which a state leaves open.
// It lists in joined the components they lead to, and counts the pieces among them.
func (s *sampler) drawLinks(x state, v int32) (pieces int) {
	s.joined = s.joined[:0]
	for _, a := range s.arcs[v] {
		if x[a.to] != down && s.random.uniform() >= s.failed[a.element] {
			s.joined = append(s.joined, x.find(a.to))
		}
	}
	slices.Sort(s.joined)
	s.joined = slices.Compact(s.joined)
	s.spend(8 + 6*len(s.arcs[v]))
	pieces, _ = slices.BinarySearch(s.joined, int32(s.terminals))
	return pieces
}
