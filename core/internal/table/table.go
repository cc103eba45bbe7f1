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
//
// Fresh memory costs more than all that arithmetic, so the table is never held
// here. Its four highest bits are settled by adding up groups of components
// into one reused block, and finished rows leave in pieces.
package table

import (
	"math"
	"math/bits"

	"multirel/core/internal/graph"
)

// piece is the most rows that leave at once.
const piece = 1 << 16

// Cost predicts the seconds that Stream takes in WebAssembly.
func Cost(n int) float64 { return math.Ldexp(1e-9*float64(n), n) }

// A Receiver is given R and U of the labels from first on. It must not keep the slices.
type Receiver func(first int, r, u []float64) error

// Stream hands every label's R and U to a receiver once, in no fixed order.
func Stream(p Components, nodes []graph.Chance, progress graph.Progress, receive Receiver) error {
	low := blockBits(len(nodes))
	block := make([]float64, 1<<low)
	t := transform{u: make([]float64, min(piece, len(block))), rows: 1 << len(nodes), progress: progress, receive: receive}
	totals := make([]float64, t.rows>>low)
	for group := range totals {
		totals[group] = p.addGroup(block, group)
	}
	for v := low - 1; v >= 0; v-- {
		// The subsets whose highest node is v. Those below do not ask for v.
		size := 1 << v
		fold(block[:2*size])
		if err := t.descend(size, block[size:2*size], nodes[v].Q); err != nil {
			return err
		}
	}
	if err := receive(0, []float64{1}, []float64{0}); err != nil {
		return err
	}
	for asked := 1; asked < len(totals); asked++ {
		highest := bits.Len(uint(asked)) - 1
		lost := nodes[low+highest].Q
		clear(block)
		for group, total := range totals {
			if group&asked == asked {
				p.addGroup(block, group)
			} else if group>>highest&1 == 1 {
				lost += total
			}
		}
		if err := t.descend(asked<<low, block, lost); err != nil {
			return err
		}
	}
	return nil
}

type transform struct {
	u          []float64
	done, rows int
	progress   graph.Progress
	receive    Receiver
}

// descend finishes the block of labels from first. Its higher bits are settled,
// and have cost each of its subsets the probability lost.
func (t *transform) descend(first int, r []float64, lost float64) error {
	if len(r) <= piece {
		u := t.u[:len(r)]
		finish(r, u, lost)
		t.done += len(r)
		if err := t.receive(first, r, u); err != nil {
			return err
		}
		return t.progress(float64(t.done) / float64(t.rows))
	}
	losses, parts := split(r, lost)
	size := len(r) / parts
	for i, lost := range losses[:parts] {
		if err := t.descend(first+i*size, r[i*size:][:size], lost); err != nil {
			return err
		}
	}
	return nil
}

// finish is descend within one piece.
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
