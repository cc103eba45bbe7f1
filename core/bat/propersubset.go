package bat

import "iter"

// ProperSubsets is the proper-subset BAT (section 5). It yields the vector and
// the label of each subset of a component, in O(a·2^a) steps for a nodes. As in
// the paper, "proper" means "not empty": the whole component comes last.
//
// There is only one vector, changed in place: clone it to keep it.
func ProperSubsets(component Subset) iter.Seq2[Vector, Subset] {
	return func(yield func(Vector, Subset) bool) {
		nodes := component.Nodes()
		for y := range NodeVectors(component) { // S0, S1, S7
			var label Subset          // S2
			for k, h := range nodes { // S3, S5
				if y[k] {
					label += 1 << h // S4
				}
			}
			if !yield(y, label) { // S6 is the caller's
				return
			}
		}
	}
}
