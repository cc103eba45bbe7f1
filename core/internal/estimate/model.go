package estimate

import (
	"math"
	"slices"

	"multirel/core/internal/graph"
)

// A model is the graph made ready for sampling. Its terminals are the first
// nodes, and never fail. It has no loops, and no dead or parallel links.
//
// Nodes and then links are numbered together as elements. An element's weight
// is −ln q, so a cut's probability falls with the sum of its weights.
type model struct {
	terminals int
	weights   []float64 // by element; +Inf if it never fails
	links     []link
	arcs      [][]arc // by node
	failing   []int32 // the nodes that can fail
}

type link struct{ u, v int32 }

// An arc is a link seen from one end.
type arc struct{ to, element int32 }

func (m *model) nodes() int { return len(m.arcs) }

// size is about the work of one search through the model.
func (m *model) size() int { return 4*m.nodes() + 2*len(m.links) }

func weight(c graph.Chance) float64 {
	if c.P < 0.5 {
		return -math.Log1p(-c.P)
	}
	return -math.Log(c.Q)
}

// newModel also returns the chance that the terminals work, which the model
// leaves out. The model is nil if nothing else is left to chance.
func newModel(g graph.Graph, terminals []int, random *source) (*model, graph.Chance) {
	nodes, working := slices.Clone(g.Nodes), graph.Always
	for _, t := range terminals {
		working, nodes[t] = working.And(nodes[t]), graph.Always
	}
	possible, certain := singletons(len(nodes)), singletons(len(nodes))
	usable := slices.DeleteFunc(slices.Clone(g.Links), func(l graph.Link) bool {
		return l.P == 0 || nodes[l.U].P == 0 || nodes[l.V].P == 0
	})
	for _, l := range usable {
		possible.join(int32(l.U), int32(l.V))
		if l.Q == 0 && nodes[l.U].Q == 0 && nodes[l.V].Q == 0 {
			certain.join(int32(l.U), int32(l.V))
		}
	}
	possible.flatten()
	certain.flatten()
	if slices.ContainsFunc(terminals, func(t int) bool { return possible[t] != possible[terminals[0]] }) {
		return nil, graph.Never
	}

	m := &model{}
	position := map[int32]int32{}
	place := func(v int) int32 {
		at, placed := position[certain[v]]
		if !placed {
			at = int32(len(m.arcs))
			position[certain[v]] = at
			m.arcs, m.weights = append(m.arcs, nil), append(m.weights, weight(nodes[v]))
			if nodes[v].Q > 0 {
				m.failing = append(m.failing, at)
			}
		}
		return at
	}
	// In a random order, each terminal soon has an earlier one nearby, which
	// keeps the search for cuts local.
	for _, t := range random.shuffled(terminals) {
		place(t)
	}
	if m.terminals = m.nodes(); m.terminals < 2 {
		return nil, working
	}
	var links []graph.Link
	for _, l := range usable {
		if possible[l.U] == possible[terminals[0]] && certain[l.U] != certain[l.V] {
			links = append(links, graph.Link{U: int(place(l.U)), V: int(place(l.V)), Chance: l.Chance})
		}
	}
	m.addLinks(links)
	return m, working
}

func (m *model) addLinks(links []graph.Link) {
	elements := map[link]int32{}
	for _, l := range links {
		u, v := int32(min(l.U, l.V)), int32(max(l.U, l.V))
		element, parallel := elements[link{u, v}]
		if !parallel {
			element = int32(len(m.weights))
			elements[link{u, v}] = element
			m.links, m.weights = append(m.links, link{u, v}), append(m.weights, 0)
			m.arcs[u], m.arcs[v] = append(m.arcs[u], arc{v, element}), append(m.arcs[v], arc{u, element})
		}
		m.weights[element] += weight(l.Chance)
	}
}

// A state names each node's component by its lowest node, or says that the node
// is down. So a component holds a terminal just if its name is one. Between
// join and flatten it is a union-find forest.
type state []int32

const down = -1

func singletons(n int) state {
	s := make(state, n)
	for v := range s {
		s[v] = int32(v)
	}
	return s
}

func (s state) find(v int32) int32 {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

func (s state) join(u, v int32) {
	u, v = s.find(u), s.find(v)
	s[max(u, v)] = min(u, v)
}

func (s state) flatten() {
	for v, parent := range s {
		if parent != down {
			s[v] = s[parent]
		}
	}
}

// pieces counts the components that hold terminals. More than one is a failure.
func (m *model) pieces(s state) (count int) {
	for v, name := range s[:m.terminals] {
		if int(name) == v {
			count++
		}
	}
	return count
}
