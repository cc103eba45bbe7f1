package rank

import (
	"math/bits"

	"multirel/core/internal/graph"
)

// FromTable ranks the subsets of a whole table.
func FromTable(r, u []float64, q Query) []Subset {
	held := 0
	for _, v := range q.Include {
		held |= 1 << v
	}
	leaders := NewLeaders(q)
	for label := 1<<q.Size - 1; label < len(r); label = nextOfSameSize(label) {
		if value := (graph.Chance{P: r[label], Q: u[label]}); label&held == held && leaders.Wants(value) {
			nodes := make([]int, 0, q.Size)
			for rest := label; rest != 0; rest &= rest - 1 {
				nodes = append(nodes, bits.TrailingZeros(uint(rest)))
			}
			leaders.Offer(nodes, value)
		}
	}
	return leaders.Sorted()
}

// nextOfSameSize is the next larger number with as many bits set (Gosper's method).
func nextOfSameSize(label int) int {
	carried := label + label&-label
	return carried | (label^carried)>>(2+bits.TrailingZeros(uint(label)))
}
