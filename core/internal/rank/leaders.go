// Package rank keeps the best or the worst subsets among those that a search offers.
package rank

import (
	"container/heap"
	"slices"

	"multirel/core/internal/graph"
)

// A Query asks for the Count best or worst subsets of Size nodes.
type Query struct {
	Size, Count int
	Worst       bool
	Include     []int // distinct nodes that every subset holds; they count in Size
}

// A Subset is nodes, in rising order, and the chance that they are connected.
type Subset struct {
	Nodes []int
	graph.Chance
}

// tie is the relative difference within which two values differ only by rounding.
// Without it, a search of a symmetric network would try every one of many equals.
const tie = 1e-11

// Leaders are the most extreme subsets so far.
type Leaders struct {
	Query
	heap  subsetHeap
	known map[string]bool
	bar   graph.Chance // once full, what a subset must beat
}

// NewLeaders returns an empty list.
func NewLeaders(q Query) *Leaders {
	l := &Leaders{Query: q, known: map[string]bool{}}
	l.heap.query = q
	return l
}

// Beats reports whether a is more extreme than b.
func (q Query) Beats(a, b graph.Chance) bool {
	if q.Worst {
		return a.Below(b)
	}
	return b.Below(a)
}

// Full reports whether there are Count subsets.
func (l *Leaders) Full() bool { return len(l.heap.subsets) == l.Count }

// Wants reports whether a subset with this value would join the list.
func (l *Leaders) Wants(value graph.Chance) bool { return !l.Full() || l.Beats(value, l.bar) }

// Offer adds a subset that Wants accepts, unless it is there already. It takes nodes over.
func (l *Leaders) Offer(nodes []int, value graph.Chance) {
	slices.Sort(nodes)
	name := key(nodes)
	if l.known[name] {
		return
	}
	if l.Full() {
		delete(l.known, key(l.heap.subsets[0].Nodes))
		heap.Pop(&l.heap)
	}
	l.known[name] = true
	heap.Push(&l.heap, Subset{nodes, value.Clamped()})
	last, margin := l.heap.subsets[0], tie
	if l.Worst {
		margin = -tie
	}
	l.bar = graph.Chance{P: last.P * (1 + margin), Q: last.Q * (1 - margin)}
}

// Sorted returns the subsets, the most extreme first.
func (l *Leaders) Sorted() []Subset {
	return slices.SortedFunc(slices.Values(l.heap.subsets), l.compare)
}

// Compare orders values with the most extreme first.
func (q Query) Compare(a, b graph.Chance) int {
	switch {
	case q.Beats(a, b):
		return -1
	case q.Beats(b, a):
		return 1
	}
	return 0
}

func (q Query) compare(a, b Subset) int {
	if order := q.Compare(a.Chance, b.Chance); order != 0 {
		return order
	}
	return slices.Compare(a.Nodes, b.Nodes)
}

func key(nodes []int) string {
	bytes := make([]byte, 0, 2*len(nodes))
	for _, v := range nodes {
		bytes = append(bytes, byte(v), byte(v>>8))
	}
	return string(bytes)
}

// A subsetHeap has the least extreme subset on top.
type subsetHeap struct {
	query   Query
	subsets []Subset
}

func (h *subsetHeap) Len() int           { return len(h.subsets) }
func (h *subsetHeap) Less(i, j int) bool { return h.query.compare(h.subsets[i], h.subsets[j]) > 0 }
func (h *subsetHeap) Swap(i, j int)      { h.subsets[i], h.subsets[j] = h.subsets[j], h.subsets[i] }
func (h *subsetHeap) Push(x any)         { h.subsets = append(h.subsets, x.(Subset)) }

func (h *subsetHeap) Pop() any {
	last := h.subsets[len(h.subsets)-1]
	h.subsets = h.subsets[:len(h.subsets)-1]
	return last
}
