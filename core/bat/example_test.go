package bat_test

import (
	"fmt"
	"log"

	"multirel/core/bat"
	"multirel/core/network"
)

func ExampleSolve() {
	p := network.FromP(0.9)
	triangle := network.Network{
		Nodes: []network.Node{{ID: "a"}, {ID: "b"}, {ID: "c"}},
		Links: []network.Link{
			{Source: "a", Target: "b", Probability: p},
			{Source: "b", Target: "c", Probability: p},
			{Source: "c", Target: "a", Probability: p},
		},
	}
	r, u, err := bat.Solve(triangle, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, label := range []bat.Subset{3, 7} {
		fmt.Printf("nodes %v: R = %.3f, U = %.3f\n", label.Nodes(), r[label], u[label])
	}
	// Output:
	// nodes [0 1]: R = 0.981, U = 0.019
	// nodes [0 1 2]: R = 0.972, U = 0.028
}

func ExampleForward() {
	for x := range bat.Forward(2) {
		fmt.Println(x)
	}
	// Output:
	// [false false]
	// [true false]
	// [false true]
	// [true true]
}
