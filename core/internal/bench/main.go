// Bench answers one of the benchmark's questions natively. It reads a request
// of web/bench/cases.ts from standard input, and prints a measurement.
package main

import (
	"context"
	"encoding/json"
	"log"
	"os"
	"time"

	"multirel/core"
	"multirel/core/format"
	"multirel/core/internal/graph"
	"multirel/core/internal/order"
	"multirel/core/network"
)

type request struct {
	Network   json.RawMessage
	Question  string
	Terminals []string
	Rank      core.RankQuery
	Engine    core.Engine
}

type measurement struct {
	Milliseconds  float64 `json:"milliseconds"`
	Unreliability float64 `json:"unreliability"`
	// NodeOrder is the best that the search finds for the whole network, for the peer to use.
	NodeOrder []int `json:"nodeOrder"`
}

func main() {
	if err := measure(); err != nil {
		log.Fatal(err)
	}
}

func measure() error {
	var r request
	if err := json.NewDecoder(os.Stdin).Decode(&r); err != nil {
		return err
	}
	parsed, err := format.Parse(r.Network, format.Options{})
	if err != nil {
		return err
	}
	start := time.Now()
	u, err := ask(context.Background(), parsed.Network, r)
	if err != nil {
		return err
	}
	m := measurement{Milliseconds: time.Since(start).Seconds() * 1000, Unreliability: u}
	if r.Question == "reliability" {
		g, _, _ := graph.New(parsed.Network)
		plan, _ := order.Find(g, order.Limits{Width: 20, SecondsPerState: 1, Seconds: 1000})
		m.NodeOrder = plan.Nodes
	}
	return json.NewEncoder(os.Stdout).Encode(m)
}

// ask returns one number of the answer, the same that web/bench/first-call.ts takes.
func ask(ctx context.Context, net network.Network, r request) (float64, error) {
	options := core.Options{Engine: r.Engine}
	switch r.Question {
	case "table":
		table, err := core.Solve(ctx, net, options)
		if err != nil {
			return 0, err
		}
		return table.Unreliability[len(table.Unreliability)-1], nil
	case "pairs":
		pairs, err := core.Pairs(ctx, net, options)
		if err != nil {
			return 0, err
		}
		return pairs.Unreliability[len(net.Nodes)-1], nil
	case "rank":
		ranking, err := core.Rank(ctx, net, r.Rank, options)
		if err != nil {
			return 0, err
		}
		return ranking.Subsets[0].Unreliability, nil
	}
	answer, err := core.Reliability(ctx, net, core.Goal{Terminals: r.Terminals}, options)
	return answer.Unreliability, err
}
