package bat

import "iter"

// A Vector is a row of binary coordinates. In a state vector X, true means that
// an arc works. In a node vector Y, true means that a node is in the subset.
type Vector []bool

// Forward is the forward arc-based BAT (section 3.1). It yields all 2^m vectors
// of m coordinates, from the zero vector on, by adding one at the first
// coordinate. The i-th has Σ 2^k·X(a_k) = i.
//
// There is only one vector, changed in place: clone it to keep it.
func Forward(m int) iter.Seq[Vector] { return count(m, 0, +1) }

// Backward is [Forward], but adds one at the last coordinate, so that the i-th
// vector reads as i in binary.
func Backward(m int) iter.Seq[Vector] { return count(m, m-1, -1) }

func count(m, first, direction int) iter.Seq[Vector] {
	end := first + m*direction
	return func(yield func(Vector) bool) {
		x := make(Vector, m) // F0
		for yield(x) {
			i := first
			for i != end && x[i] { // F1
				x[i] = false // F2
				i += direction
			}
			if i == end { // F3
				return
			}
			x[i] = true
		}
	}
}
