package core_test

import (
	"context"
	"fmt"
	"log"

	"multirel/core"
	"multirel/core/network"
)

// bridge is Figure 1 of Yeh's paper, with every link working at p.
func bridge(p float64) network.Network {
	link := func(source, target string) network.Link {
		return network.Link{Source: source, Target: target, Probability: network.FromP(p)}
	}
	return network.Network{
		Nodes: []network.Node{{ID: "0"}, {ID: "1"}, {ID: "2"}, {ID: "3"}},
		Links: []network.Link{link("0", "1"), link("0", "2"), link("1", "2"), link("1", "3"), link("2", "3")},
	}
}

func ExampleSolve() {
	table, err := core.Solve(context.Background(), bridge(0.9), core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("{0, 1}: %.5f\n", table.Reliability[1<<0|1<<1])
	fmt.Printf("all four: %.5f\n", table.Reliability[0b1111])
	// Output:
	// {0, 1}: 0.98829
	// all four: 0.97686
}

// At nine nines a link, 1 − R would be 0. The unreliability keeps its digits.
func ExampleReliability() {
	goal := core.Goal{Terminals: []string{"0", "3"}}
	answer, err := core.Reliability(context.Background(), bridge(0.999999999), goal, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("U = %.9e, exact: %v\n", answer.Unreliability, answer.Exact)
	// Output: U = 2.000000002e-18, exact: true
}

// Does node 3 reach either of two servers?
func ExampleReliability_sources() {
	goal := core.Goal{Terminals: []string{"3"}, Sources: []string{"1", "2"}}
	answer, err := core.Reliability(context.Background(), bridge(0.9), goal, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.5f\n", answer.Reliability)
	// Output: 0.99000
}

func ExamplePairs() {
	net := bridge(0.9)
	pairs, err := core.Pairs(context.Background(), net, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	n := len(net.Nodes)
	fmt.Printf("%.5f\n", pairs.Reliability[1*n:2*n])
	// Output: [0.98829 1.00000 0.99639 0.98829]
}

func ExampleRank() {
	query := core.RankQuery{Size: 2, Count: 1, Order: core.Worst}
	ranking, err := core.Rank(context.Background(), bridge(0.9), query, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	worst := ranking.Subsets[0]
	fmt.Printf("%v: %.5f, proven: %v\n", worst.Nodes, worst.Reliability, ranking.Proven)
	// Output: [0 3]: 0.97848, proven: true
}

func ExampleMeans() {
	means, err := core.Means(context.Background(), bridge(0.9), core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("the mean pair: %.6f\n", means.Reliability[2])
	// Output: the mean pair: 0.988005
}

func ExampleImportance() {
	goal := core.Goal{Terminals: []string{"0", "3"}}
	importance, err := core.Importance(context.Background(), bridge(0.9), goal, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.4f\n", importance.Links)
	// Output: [0.1062 0.1062 0.0162 0.1062 0.1062]
}

func ExampleCurve() {
	goal := core.Goal{Terminals: []string{"0", "3"}}
	curve, err := core.Curve(context.Background(), bridge(0.9), goal, []float64{0.1, 0.5, 0.9}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.5f\n", curve.Reliability)
	// Output: [0.02152 0.50000 0.97848]
}
