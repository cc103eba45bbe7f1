package rank

import (
	"math/bits"

	"multirel/core/internal/graph"
)

// OfferRows offers those rows of a table, from the label first on, that the query allows.
func (l *Leaders) OfferRows(first int, r, u []float64) {
	held := graph.Label(l.Include)
	for i := range r {
		label := uint(first + i)
		if bits.OnesCount(label) != l.Size || int(label)&held != held {
			continue
		}
		if value := (graph.Chance{P: r[i], Q: u[i]}); l.Wants(value) {
			nodes := make([]int, 0, l.Size)
			for ; label != 0; label &= label - 1 {
				nodes = append(nodes, bits.TrailingZeros(label))
			}
			l.Offer(nodes, value)
		}
	}
}
