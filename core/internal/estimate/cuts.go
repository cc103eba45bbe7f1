package estimate

import (
	"cmp"
	"container/heap"
	"math"
	"slices"
)

const (
	// Cuts this much heavier than the lightest, 10,000 times less likely, are
	// left to splitting.
	slack = 4 * math.Ln10
	// The list of cuts stops growing at this many elements in all.
	mostListed = 1 << 19
)

// A cutSearch lists the likeliest cuts, by Lawler's method. Every cut parts some
// first terminal from all earlier ones, which gives one branch a terminal. A
// maximum flow finds a branch's lightest cut. Any other cut of the branch spares
// some first element of that one, which gives one new branch an element.
type cutSearch struct {
	*model
	flow     *flowNetwork
	open     branches
	cuts     [][]int32
	seen     map[source]bool // hashes of the cuts
	listed   int
	lightest float64
}

// A branch is the cuts around a terminal that hold some elements and spare others.
type branch struct {
	terminal     int32
	held, spared []int32
	rest         []int32 // what its lightest cut holds besides
	weight       float64 // of that cut
}

// likelyCuts spends up to the first allowance on each terminal's lightest cut,
// which must not be missed, and up to the second on the runners-up.
func likelyCuts(m *model, work *meter, first, second int64) [][]int32 {
	s := cutSearch{model: m, flow: newFlowNetwork(m, work), seen: map[source]bool{}, lightest: math.MaxFloat64}
	s.listStars()
	deadline := work.spent + first
	for t := m.terminals - 1; t > 0 && work.before(deadline); t-- {
		s.solve(branch{terminal: int32(t)}, deadline)
	}
	deadline = work.spent + second
	for len(s.open) > 0 && s.listed < mostListed && work.before(deadline) {
		b := heap.Pop(&s.open).(branch)
		if b.weight > s.lightest+slack {
			break
		}
		held := slices.Concat(b.held, b.rest)
		for i := 0; i < len(b.rest) && work.before(deadline); i++ {
			spared := append(slices.Clip(b.spared), b.rest[i])
			s.solve(branch{terminal: b.terminal, held: held[:len(b.held)+i], spared: spared}, deadline)
		}
	}
	return slices.DeleteFunc(s.cuts, func(cut []int32) bool { return m.weigh(cut) > s.lightest+slack })
}

// listStars lists each terminal's own links: often the lightest cuts, and a
// limit for the flows.
func (s *cutSearch) listStars() {
	for _, arcs := range s.arcs[:s.terminals] {
		star := make([]int32, len(arcs))
		for i, a := range arcs {
			star[i] = a.element
		}
		s.list(star)
	}
}

func (s *cutSearch) solve(b branch, deadline int64) {
	capacity := s.flow.capacity
	for _, e := range b.held {
		capacity[e] = 0
	}
	for _, e := range b.spared {
		capacity[e] = math.Inf(1)
	}
	b.weight = s.weigh(b.held)
	cut, flow := s.flow.lightestCut(b.terminal, s.lightest+slack-b.weight, deadline)
	if cut != nil {
		s.list(cut)
		b.rest = slices.DeleteFunc(slices.Clone(cut), func(e int32) bool { return capacity[e] == 0 })
		b.weight += flow
		heap.Push(&s.open, b)
	}
	for _, e := range slices.Concat(b.held, b.spared) {
		capacity[e] = s.weights[e]
	}
	s.flow.spend(100 + 2*(len(b.held)+len(b.spared)) + 20*len(cut))
}

// list adds a cut if it is new, and puts its heaviest elements first.
func (s *cutSearch) list(cut []int32) {
	slices.SortFunc(cut, func(a, b int32) int { return cmp.Or(cmp.Compare(s.weights[b], s.weights[a]), int(a-b)) })
	var hash source
	for _, e := range cut {
		hash += source(e)
		hash = source(hash.Uint64())
	}
	if w := s.weigh(cut); !s.seen[hash] && !math.IsInf(w, 1) {
		s.seen[hash], s.cuts = true, append(s.cuts, cut)
		s.listed, s.lightest = s.listed+len(cut), min(s.lightest, w)
	}
}

func (m *model) weigh(elements []int32) (sum float64) {
	for _, e := range elements {
		sum += m.weights[e]
	}
	return sum
}

// branches is a heap, with the lightest first.
type branches []branch

func (h branches) Len() int           { return len(h) }
func (h branches) Less(i, j int) bool { return h[i].weight < h[j].weight }
func (h branches) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *branches) Push(b any)        { *h = append(*h, b.(branch)) }

func (h *branches) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
