package bat

import "math/bits"

// A Subset is a set of nodes, held as its label: Σ 2^v over its nodes v.
type Subset uint32

// Has reports whether node v is in the subset.
func (s Subset) Has(v int) bool { return s>>v&1 == 1 }

// Size is the number of nodes in the subset.
func (s Subset) Size() int { return bits.OnesCount32(uint32(s)) }

// Nodes lists the subset's nodes in rising order.
func (s Subset) Nodes() []int {
	nodes := make([]int, 0, s.Size())
	for ; s != 0; s &= s - 1 {
		nodes = append(nodes, s.lowest())
	}
	return nodes
}

func (s Subset) lowest() int { return bits.TrailingZeros32(uint32(s)) }
