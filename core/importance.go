package core

import (
	"context"

	"multirel/core/internal/dense"
	"multirel/core/internal/frontier"
	"multirel/core/internal/graph"
	"multirel/core/internal/reduce"
	"multirel/core/network"
)

// Importance returns how much each link matters to a goal: Birnbaum's measure,
// and what making the link perfect would gain.
func Importance(ctx context.Context, net network.Network, goal Goal, options Options) (LinkImportance, error) {
	j, err := newJob(ctx, net, options)
	if err != nil {
		return LinkImportance{}, err
	}
	terminals, err := j.aim(goal)
	if err != nil {
		return LinkImportance{}, err
	}
	reduction := reduce.New(j.graph, terminals)
	_, parts := reduction.Apply(j.graph)
	solved := make([]reduce.Solved, len(parts))
	for i, progress := range shares(parts, j.progress) {
		if solved[i], err = j.differentiate(parts[i], progress); err != nil {
			return LinkImportance{}, j.explain(err, "every link's importance", "switch one link off and compare the two estimates, or open a smaller part of the network")
		}
	}
	m := len(net.Links)
	result := LinkImportance{Links: reduction.Importance(j.graph, solved)[:m:m], Gains: make([]float64, m)}
	for e, importance := range result.Links {
		result.Gains[e] = importance * j.graph.Links[e].Q
	}
	return result, nil
}

func (j *job) differentiate(part reduce.Part, progress graph.Progress) (reduce.Solved, error) {
	var chance graph.Chance
	var importance []float64
	_, err := j.run(attempt{
		nodes: len(part.Graph.Nodes), denseRuns: 4, patience: beforeRefusing,
		frontier: func(seconds float64) error {
			diagram, err := frontier.NewDiagram(part.Graph, part.Terminals, seconds, progress.Part(0, 0.7))
			if err == nil {
				chance, importance, err = diagram.Importance(part.Graph, progress.Part(0.7, 1))
			}
			return err
		},
		dense: func() (err error) {
			if chance, err = dense.Reliability(part.Graph, part.Terminals, progress.Part(0, 0.25)); err == nil {
				importance, err = dense.Importance(part.Graph, part.Terminals, progress.Part(0.25, 1))
			}
			return err
		},
	})
	return reduce.Solved{Reliability: chance.P, Importance: importance}, err
}
