package estimate

import (
	"math"
	"math/rand/v2"

	"multirel/core/internal/graph"
	"multirel/core/internal/graphtest"
)

// completeQ is the exact unreliability of k terminals in a complete graph, from
// the size of the first one's component.
func completeQ(n, k int, p float64) float64 {
	q := graphtest.P(p).Q
	connected := make([]float64, n+1)
	connected[1] = 1
	for s := 2; s <= n; s++ {
		for b := 1; b < s; b++ {
			touch, cut := 1-math.Pow(q, float64(b)), math.Pow(q, float64(b*(s-1-b)))
			connected[s] += choose(s-2, b-1) * connected[b] * touch * cut * connected[s-b]
		}
	}
	sum := 0.0
	for s := 1; s < n; s++ {
		for held := 1; held < k && held <= s; held++ {
			sum += choose(k-1, held-1) * choose(n-k, s-held) * connected[s] * math.Pow(q, float64(s*(n-s)))
		}
	}
	return sum
}

func firstNodes(k int) []int {
	nodes := make([]int, k)
	for v := range nodes {
		nodes[v] = v
	}
	return nodes
}

// regular pairs the ends of links at random, so it may have loops and parallel links.
func regular(n, degree int, p float64) graph.Graph {
	ends := rand.New(rand.NewPCG(1, 2)).Perm(n * degree)
	var pairs [][2]int
	for i := 1; i < len(ends); i += 2 {
		pairs = append(pairs, [2]int{ends[i-1] % n, ends[i] % n})
	}
	return graphtest.FromPairs(n, p, pairs...)
}

// paths joins nodes 0 and 1 by separate paths, which have length^count lightest cuts.
func paths(count, length int, p float64) (g graph.Graph, q float64) {
	var pairs [][2]int
	n := 2
	for range count {
		last := 0
		for range length - 1 {
			pairs, last = append(pairs, [2]int{last, n}), n
			n++
		}
		pairs = append(pairs, [2]int{last, 1})
	}
	broken := -math.Expm1(float64(length) * math.Log1p(-graphtest.P(p).Q))
	return graphtest.FromPairs(n, p, pairs...), math.Pow(broken, float64(count))
}

// twins joins two copies of a graph by a few links.
func twins(half graph.Graph, links int, p float64) graph.Graph {
	n := len(half.Nodes)
	g := graph.Graph{Nodes: append(half.Nodes[:n:n], half.Nodes...)}
	for _, l := range half.Links {
		g.Links = append(g.Links, l, graph.Link{U: l.U + n, V: l.V + n, Chance: l.Chance})
	}
	for v := range links {
		g.Links = append(g.Links, graph.Link{U: v, V: v + n, Chance: graphtest.P(p)})
	}
	return g
}

// withFailingNodes lets all nodes of a complete graph fail but the k terminals.
func withFailingNodes(n, k int, p, nodeP float64) (g graph.Graph, q float64) {
	g = graphtest.Complete(n, p)
	node := graphtest.P(nodeP)
	for v := k; v < n; v++ {
		g.Nodes[v] = node
	}
	for up := 0; up <= n-k; up++ {
		q += choose(n-k, up) * math.Pow(node.P, float64(up)) * math.Pow(node.Q, float64(n-k-up)) * completeQ(k+up, k, p)
	}
	return g, q
}

func choose(n, k int) float64 {
	ways := 1.0
	for i := range k {
		ways *= float64(n-i) / float64(i+1)
	}
	return ways
}
