// Package table turns component probabilities into the reliability and the
// unreliability of every subset, without subtracting.
//
// Let P(S) be the probability that S is exactly one component, and t the
// highest node of a subset K. Then
//
//	R(K) = Σ P(S) over S ⊇ K
//	U(K) = Σ P(S) over S with t ∈ S and S ⊉ K, plus the chance that t is down.
//
// R is a superset sum, taken from the highest bit down: add the half of a block
// that has the bit into the half that lacks it, then treat each half alone. U
// comes with it almost free. The subsets in the upper half ask for the node,
// and the components in the lower half lack it, so the lower half's total is
// lost to every one of those subsets alike. U is therefore a single number that
// grows on the way down, and is stored once, at the bottom.
//
// The cost is O(n·2^n). A pass settles three bits, and going depth first keeps
// all but the first passes in the cache.
package table

import (
	"math"

	"multirel/core/internal/graph"
)

// reportEvery is the size of the blocks between which progress is heard.
const reportEvery = 1 << 18

// Cost predicts the seconds that FromComponents takes in WebAssembly.
func Cost(n int) float64 { return math.Ldexp(0.6e-9*float64(n), n) }

// FromComponents returns R and U by label, given P by label and each node's own
// chance. It works in place: r is p.
func FromComponents(p []float64, nodes []graph.Chance, progress graph.Progress) (r, u []float64, err error) {
	t := transform{r: p, u: make([]float64, len(p)), progress: progress}
	for v := len(nodes) - 1; v >= 0; v-- {
		// The subsets whose highest node is v. Those below do not ask for v.
		size := 1 << v
		fold(p[:2*size])
		if err := t.descend(size, size, nodes[v].Q); err != nil {
			return nil, nil, err
		}
	}
	p[0] = 1
	return p, t.u, nil
}

type transform struct {
	r, u     []float64
	done     int // labels finished
	progress graph.Progress
}

// descend finishes the block of labels from start. Its higher bits are settled,
// and have cost each of its subsets the probability lost.
func (t *transform) descend(start, size int, lost float64) error {
	r := t.r[start : start+size]
	if size <= reportEvery {
		finish(r, t.u[start:start+size], lost)
		t.done += size
		return t.progress(float64(t.done) / float64(len(t.r)))
	}
	losses, parts := split(r, lost)
	for i, lost := range losses[:parts] {
		if err := t.descend(start+i*(size/parts), size/parts, lost); err != nil {
			return err
		}
	}
	return nil
}

// finish is descend for a block too small to report on.
func finish(r, u []float64, lost float64) {
	switch len(r) {
	case 1:
		r[0], u[0] = min(r[0], 1), min(lost, 1)
	case 64:
		finish64((*[64]float64)(r), (*[64]float64)(u), lost)
	default:
		losses, parts := split(r, lost)
		size := len(r) / parts
		for i, lost := range losses[:parts] {
			finish(r[i*size:][:size], u[i*size:][:size], lost)
		}
	}
}
