package bat

import "iter"

// NodeVectors is the node-based BAT (section 3.1): the same addition as
// [Forward], with a coordinate for each node of a subset, in rising order. It
// leaves out the zero vector, which chooses no node.
func NodeVectors(nodes Subset) iter.Seq[Vector] {
	return func(yield func(Vector) bool) {
		zero := true
		for y := range Forward(nodes.Size()) {
			if !zero && !yield(y) {
				return
			}
			zero = false
		}
	}
}
