package frontier

import "multirel/core/internal/graph"

// maxCounters is the most weights that ComponentSizes keeps in a layer.
const maxCounters = 25e6

// ComponentSizes returns the expected number of components of each size, from 0
// to n. Each state carries a weight for every count of nodes that are in.
func (a *Automaton) ComponentSizes(progress graph.Progress) ([]float64, error) {
	n, largest := len(a.layers), 2
	for i, l := range a.layers {
		largest = max(largest, l.after*(i+2))
	}
	if largest > maxCounters {
		return nil, ErrTooWide
	}
	weights, next := append(make([]float64, 0, largest), start()...), make([]float64, largest)
	for i, l := range a.layers {
		counts := i + 1
		next = zeroed(next, l.after*(counts+1))
		for shift, m := range [2]matrix{l.out, l.in} {
			for at, t := range m {
				if at%batch == 0 {
					if err := progress(float64(i*i) / float64(n*n)); err != nil {
						return nil, err
					}
				}
				addScaled(next[int(t.to)*(counts+1)+shift:], weights[int(t.from)*counts:][:counts], t.weight)
			}
		}
		weights, next = next, weights
	}
	return append([]float64(nil), weights[:n+1]...), nil
}
