package order

import "slices"

// A skeleton is what remains when every node with one or two neighbours has
// been taken out, and its neighbours joined. Chains and trees offer a search
// many cheap steps that hide the costly ones; the skeleton has none.
type skeleton struct {
	nodes      []int32    // positions in the whole graph
	neighbours neighbours // by position in nodes
}

func skeletonOf(whole neighbours) skeleton {
	nb := make(neighbours, len(whole))
	pending := make([]int32, len(whole))
	for v := range whole {
		nb[v], pending[v] = slices.Clone(whole[v]), int32(v)
	}
	for len(pending) > 0 {
		v := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if len(nb[v]) > 2 {
			continue
		}
		for i, end := range nb[v] {
			at := slices.Index(nb[end], v)
			if other := nb[v][len(nb[v])-1-i]; other != end && !slices.Contains(nb[end], other) {
				nb[end][at] = other
			} else {
				nb[end] = slices.Delete(nb[end], at, at+1)
				pending = append(pending, end)
			}
		}
		nb[v] = nil
	}
	return renumbered(nb)
}

func renumbered(nb neighbours) skeleton {
	var s skeleton
	position := make([]int32, len(nb))
	for v := range nb {
		if len(nb[v]) > 0 {
			position[v] = int32(len(s.nodes))
			s.nodes, s.neighbours = append(s.nodes, int32(v)), append(s.neighbours, nb[v])
		}
	}
	for _, list := range s.neighbours {
		for i, v := range list {
			list[i] = position[v]
		}
	}
	return s
}

// stages deals all nodes into stages that follow an order of the skeleton. A
// stage is one node of the skeleton, with the chains and trees whose last end it is.
func (s skeleton) stages(whole neighbours, outline []int) [][]int32 {
	stages := make([][]int32, len(outline))
	dealt := make([]bool, len(whole))
	for _, v := range s.nodes {
		dealt[v] = true
	}
	for i, bone := range slices.Backward(outline) {
		stages[i] = []int32{s.nodes[bone]}
		for _, v := range whole[s.nodes[bone]] {
			if !dealt[v] {
				stages[i] = append(stages[i], whole.spread(v, dealt)...)
			}
		}
	}
	for v := range whole {
		if !dealt[v] {
			stages = append(stages, whole.spread(int32(v), dealt))
		}
	}
	return stages
}
