package frontier

import (
	"math"

	"multirel/core/internal/graph"
)

const (
	maxTail        = 7   // nodes
	maxTailWeights = 4e6 // at 8 bytes each
)

// A walk goes depth first through the in/out choices of the first nodes. Only
// the states that agree with the choices have weight, so vectors are short
// lists, and an empty one ends its branch. The last nodes' choices, the tail,
// are worked out backwards once, and then cost one multiplication a word.
type walk struct {
	layers []layer
	rows   [][2][]int32 // by layer: where each state's out and in transitions begin
	lists  [][]entry    // by depth
	place  []int32      // a state's place in the list being made, + 1

	tail       []float64 // by state, then by the tail's word
	tailLabels []int     // by the tail's word
	sums       []float64

	found    func(label int, p float64)
	progress graph.Progress
}

type entry struct {
	state  int32
	weight float64
}

// Components finds each set that can be exactly one component, and the probability that it is.
func (a *Automaton) Components(found func(label int, p float64), progress graph.Progress) error {
	w := walk{found: found, progress: progress}
	if len(a.layers) == 0 {
		return nil
	}
	w.prepareTail(a.layers)
	widest := 0
	for _, l := range w.layers {
		w.rows = append(w.rows, [2][]int32{l.out.rows(l.before), l.in.rows(l.before)})
		widest = max(widest, l.after)
	}
	w.place, w.lists = make([]int32, widest), make([][]entry, len(w.layers)+1)
	w.lists[0] = []entry{{closedAt + 1, 1}}
	return w.visit(0, 0, 0, 1)
}

// prepareTail splits the layers, and finds the weight of each word of the tail from each state.
func (w *walk) prepareTail(layers []layer) {
	w.tail, w.tailLabels = make([]float64, layers[len(layers)-1].after), []int{0}
	w.tail[closedAt] = 1
	for len(layers) > 0 {
		l, words := layers[len(layers)-1], len(w.tailLabels)
		if words == 1<<maxTail || l.before*2*words > maxTailWeights {
			break
		}
		longer := make([]float64, l.before*2*words)
		for in, m := range [2]matrix{l.out, l.in} {
			for _, t := range m {
				addScaled(longer[(2*int(t.from)+in)*words:], w.tail[int(t.to)*words:][:words], t.weight)
			}
		}
		for _, label := range w.tailLabels {
			w.tailLabels = append(w.tailLabels, label|1<<l.node)
		}
		w.tail, layers = longer, layers[:len(layers)-1]
	}
	w.layers, w.sums = layers, make([]float64, len(w.tailLabels))
}

// visit goes on from the choices in label, which fill the given share of the work.
func (w *walk) visit(depth, label int, done, share float64) error {
	if depth == len(w.layers) {
		w.finish(label)
		return nil
	}
	if depth == len(w.layers)/2 {
		if err := w.progress(done); err != nil {
			return err
		}
	}
	l := &w.layers[depth]
	for in, m := range [2]matrix{l.out, l.in} {
		if w.lists[depth+1] = w.follow(w.lists[depth+1][:0], w.lists[depth], m, w.rows[depth][in]); len(w.lists[depth+1]) == 0 {
			continue
		}
		if err := w.visit(depth+1, label|in<<l.node, done+float64(in)*share/2, share/2); err != nil {
			return err
		}
	}
	return nil
}

func (w *walk) follow(to, from []entry, m matrix, rows []int32) []entry {
	for _, e := range from {
		for _, t := range m[rows[e.state]:rows[e.state+1]] {
			if at := w.place[t.to]; at > 0 {
				to[at-1].weight += e.weight * t.weight
			} else {
				to = append(to, entry{t.to, e.weight * t.weight})
				w.place[t.to] = int32(len(to))
			}
		}
	}
	for _, e := range to {
		w.place[e.state] = 0
	}
	return to
}

func (w *walk) finish(label int) {
	clear(w.sums)
	words := len(w.sums)
	for _, e := range w.lists[len(w.layers)] {
		addScaled(w.sums, w.tail[int(e.state)*words:][:words], e.weight)
	}
	for word, sum := range w.sums {
		if sum != 0 {
			w.found(label|w.tailLabels[word], sum)
		}
	}
}

// ComponentsCost is about the seconds per transition that Components takes on n
// nodes: where the frontier is widest, each is walked once for every choice of
// the few nodes that have left it.
func ComponentsCost(n int) float64 { return 3e-9 * math.Exp2(float64(n)/5) }
