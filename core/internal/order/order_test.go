package order

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"multirel/core/internal/graph"
	"multirel/core/internal/graphtest"
)

var generous = Limits{Width: 13, SecondsPerState: 1e-6, Seconds: 10}

func TestAPlanPlacesEveryNodeAndKnowsItsWidths(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g := graphtest.Random(30, 45).Draw(t, "graph")
		plan, found := Find(g, generous)
		if !found || len(plan.Nodes) != len(g.Nodes) {
			t.Fatalf("got %v, %v", plan, found)
		}
		placed := map[int]bool{}
		for i, v := range plan.Nodes {
			placed[v] = true
			frontier := map[int]bool{}
			for _, l := range g.Links {
				if placed[l.U] && !placed[l.V] {
					frontier[l.U] = true
				} else if placed[l.V] && !placed[l.U] {
					frontier[l.V] = true
				}
			}
			if len(placed) != i+1 || len(frontier) != plan.Widths[i] {
				t.Fatalf("step %d of %v has the frontier %v", i, plan, frontier)
			}
		}
	})
}

// disguised renumbers the nodes, and stretches each link into a chain of up to so many.
func disguised(g graph.Graph, longest int) graph.Graph {
	random := rand.New(rand.NewPCG(3, 4))
	var pairs [][2]int
	n := len(g.Nodes)
	for _, l := range g.Links {
		for range random.IntN(longest) {
			pairs, l.U, n = append(pairs, [2]int{l.U, n}), n, n+1
		}
		pairs = append(pairs, [2]int{l.U, l.V})
	}
	name := random.Perm(n)
	for i, pair := range pairs {
		pairs[i] = [2]int{name[pair[0]], name[pair[1]]}
	}
	return graphtest.FromPairs(n, 0.9, pairs...)
}

func TestAGridIsAsNarrowAsItsShortSide(t *testing.T) {
	for longest, want := range map[int]int{1: 6, 5: 7} {
		plan, found := Find(disguised(graphtest.Grid(6, 20, 0.9), longest), generous)
		if !found || slices.Max(plan.Widths) > want {
			t.Errorf("chains of up to %d: got the widths %v, want at most %d", longest, plan.Widths, want)
		}
	}
}

func TestNoPlanIsNarrowEnoughForACompleteGraph(t *testing.T) {
	if plan, found := Find(graphtest.Complete(15, 0.9), generous); found {
		t.Errorf("got %v", plan)
	}
}
