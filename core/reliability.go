package core

import (
	"context"
	"errors"

	"multirel/core/bat"
	"multirel/core/internal/dense"
	"multirel/core/internal/estimate"
	"multirel/core/internal/frontier"
	"multirel/core/internal/graph"
	"multirel/core/internal/reduce"
	"multirel/core/network"
)

// Reliability returns the chance that a goal is met. A terminal that is down
// counts as cut off. Where no exact engine fits, Auto gives an estimate.
func Reliability(ctx context.Context, net network.Network, goal Goal, options Options) (Answer, error) {
	j, err := newJob(ctx, net, options, BAT, Estimate)
	if err != nil {
		return Answer{}, err
	}
	terminals, err := j.aim(goal)
	if err != nil {
		return Answer{}, err
	}
	if j.engine == BAT {
		return j.lookUpInBAT(terminals)
	}
	j.dropDeadLinks()
	if j.engine == Estimate {
		return estimated(graph.Always, reduce.Part{Graph: j.graph, Terminals: terminals}, options.Seed, j.progress)
	}

	all, parts := reduce.New(j.graph, terminals).Apply(j.graph)
	ran, largest := j.engine, 0
	if ran == Auto {
		ran = Frontier // the reductions are its first stage
	}
	var hard []reduce.Part
	for i, progress := range shares(parts, j.progress) {
		chance, engine, err := j.connect(parts[i], progress)
		switch {
		case errors.Is(err, errNoEngine) && j.engine == Auto:
			hard = append(hard, parts[i])
			continue
		case err != nil:
			return Answer{}, j.explain(err, "this", askOneSet)
		case len(parts[i].Graph.Links) > largest:
			ran, largest = engine, len(parts[i].Graph.Links)
		}
		all = all.And(chance)
	}
	if len(hard) > 0 && all.P > 0 {
		return estimated(all, reduce.Join(hard), options.Seed, j.progress)
	}
	return Answer{Value: valueOf(all), Engine: ran, Exact: true}, nil
}

func (j *job) connect(part reduce.Part, progress graph.Progress) (chance graph.Chance, engine Engine, err error) {
	engine, err = j.run(attempt{
		nodes: len(part.Graph.Nodes), denseRuns: 1, patience: beforeEstimating,
		frontier: func(seconds float64) (err error) {
			chance, err = frontier.Reliability(part.Graph, part.Terminals, seconds, progress)
			return err
		},
		dense: func() (err error) {
			chance, err = dense.Reliability(part.Graph, part.Terminals, progress)
			return err
		},
	})
	return chance, engine, err
}

// shares divides progress among parts, by their links.
func shares(parts []reduce.Part, progress graph.Progress) []graph.Progress {
	total, done := 0.0, 0.0
	for _, part := range parts {
		total += float64(len(part.Graph.Links))
	}
	each := make([]graph.Progress, len(parts))
	for i, part := range parts {
		next := done + float64(len(part.Graph.Links))
		each[i], done = progress.Part(done/total, next/total), next
	}
	return each
}

// estimated is the chance that a part holds, and that something known holds too.
func estimated(known graph.Chance, part reduce.Part, seed uint64, progress graph.Progress) (Answer, error) {
	result, err := estimate.Reliability(part.Graph, part.Terminals, seed, progress)
	if err != nil {
		return Answer{}, err
	}
	withKnown := func(u float64) float64 { return known.And(graph.Chance{Q: u}).Clamped().Q }
	return Answer{
		Value: valueOf(known.And(result.Chance)), Engine: Estimate,
		Interval: [2]float64{withKnown(result.Low), withKnown(result.High)},
	}, nil
}

func (j *job) lookUpInBAT(terminals []int) (Answer, error) {
	r, u, err := bat.Solve(j.graph.Network(), j.progress)
	if err != nil {
		return Answer{}, err
	}
	label := graph.Label(terminals)
	return Answer{Value: Value{r[label], u[label]}, Engine: BAT, Exact: true}, nil
}
