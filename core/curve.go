package core

import (
	"context"

	"multirel/core/internal/dense"
	"multirel/core/internal/frontier"
	"multirel/core/internal/graph"
	"multirel/core/internal/reduce"
	"multirel/core/network"
)

// An evaluator gives a part's reliability, for any probabilities of its links.
type evaluator func(graph.Graph, graph.Progress) (graph.Chance, error)

// Curve returns the chance that a goal is met, with every link's p set to each
// of ps in turn. Nodes keep their own probabilities.
func Curve(ctx context.Context, net network.Network, goal Goal, ps []float64, options Options) (Values, error) {
	j, err := newJob(ctx, net, options)
	if err != nil {
		return Values{}, err
	}
	terminals, err := j.aim(goal)
	if err != nil {
		return Values{}, err
	}
	for _, p := range ps {
		if !(p >= 0 && p <= 1) {
			return Values{}, network.Errorf(network.BadInput, "a point of the curve has p = %v, but a probability lies from 0 to 1", p)
		}
	}
	reduction := reduce.New(j.graph, terminals)
	_, parts := reduction.Apply(j.graph)
	// Recording a diagram takes about as long as evaluating it ten times.
	prepared := 10 / float64(10+len(ps))
	evaluators := make([]evaluator, len(parts))
	for i, progress := range shares(parts, j.progress.Part(0, prepared)) {
		if evaluators[i], err = j.prepare(parts[i], len(ps), progress); err != nil {
			return Values{}, j.explain(err, "a curve", "estimate the reliability at one p at a time, or open a smaller part of the network")
		}
	}

	curve, perPoint := newValues(len(ps)), (1-prepared)/float64(len(ps))
	for at, p := range ps {
		chance := graph.Chance(network.FromP(p))
		for e := range net.Links {
			j.graph.Links[e].Chance = chance
		}
		all, parts := reduction.Apply(j.graph)
		done := prepared + perPoint*float64(at)
		if err := j.progress(done); err != nil {
			return Values{}, err
		}
		for i, progress := range shares(parts, j.progress.Part(done, done+perPoint)) {
			if chance, err = evaluators[i](parts[i].Graph, progress); err != nil {
				return Values{}, err
			}
			all = all.And(chance)
		}
		curve.set(at, all)
	}
	return curve, nil
}

func (j *job) prepare(part reduce.Part, points int, progress graph.Progress) (evaluator, error) {
	var evaluate evaluator
	_, err := j.run(attempt{
		nodes: len(part.Graph.Nodes), denseRuns: float64(points) / (1 + float64(points)/10), patience: beforeRefusing,
		frontier: func(seconds float64) error {
			diagram, err := frontier.NewDiagram(part.Graph, part.Terminals, seconds, progress)
			evaluate = diagram.Reliability
			return err
		},
		dense: func() error {
			evaluate = func(g graph.Graph, progress graph.Progress) (graph.Chance, error) {
				return dense.Reliability(g, part.Terminals, progress)
			}
			return nil
		},
	})
	return evaluate, err
}
