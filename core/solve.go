package core

import (
	"context"

	"multirel/core/bat"
	"multirel/core/internal/dense"
	"multirel/core/internal/frontier"
	"multirel/core/internal/graph"
	"multirel/core/internal/table"
	"multirel/core/network"
)

// MaxTableNodes is the most nodes that Solve takes. Their table fills 512 MiB.
const MaxTableNodes = 25

// Solve returns the reliability and unreliability of every subset of the nodes.
// Label 0 has reliability 1, and a single node has its own probability.
func Solve(ctx context.Context, net network.Network, options Options) (Table, error) {
	j, err := newJob(ctx, net, options, BAT)
	if err != nil {
		return Table{}, err
	}
	n := len(net.Nodes)
	if n > MaxTableNodes {
		return Table{}, network.Errorf(network.TooLarge,
			"the network has %d nodes, and a table of all subsets takes up to %d: ask about chosen nodes, all pairs, or the best and worst subsets",
			n, MaxTableNodes)
	}
	var values Values
	engine, err := j.overAllSubsets(frontier.ComponentsCost(n), func(a *frontier.Automaton, progress graph.Progress) (err error) {
		values, err = j.tableOf(a, progress)
		return err
	}, func(whole Values) { values = whole })
	if err != nil {
		return Table{}, j.explain(err, "the whole table", askOneSet)
	}
	return Table{values, engine}, nil
}

// overAllSubsets answers a question that has no one set of terminals: from the
// automaton, at so many seconds a transition, or else from another engine's table.
func (j *job) overAllSubsets(
	cost float64, fromAutomaton func(*frontier.Automaton, graph.Progress) error, fromTable func(Values),
) (Engine, error) {
	if j.engine == BAT {
		r, u, err := bat.Solve(j.net, j.progress)
		if err == nil {
			fromTable(Values{r, u})
		}
		return BAT, err
	}
	const buildingShare = 0.1
	j.dropDeadLinks()
	n := len(j.graph.Nodes)
	return j.run(attempt{
		nodes: n, denseRuns: 1, patience: beforeRefusing,
		frontier: func(seconds float64) error {
			use := frontier.Use{SecondsPerTransition: cost, Seconds: seconds}
			a, err := frontier.NewAutomaton(j.graph, use, j.progress.Part(0, buildingShare))
			if err != nil {
				return err
			}
			return fromAutomaton(a, j.progress.Part(buildingShare, 1))
		},
		dense: func() error {
			values, err := j.tabulate(j.progress, dense.Cost(n), func(progress graph.Progress) ([]float64, error) {
				return dense.Components(j.graph, progress)
			})
			if err == nil {
				fromTable(values)
			}
			return err
		},
	})
}

func (j *job) tableOf(a *frontier.Automaton, progress graph.Progress) (Values, error) {
	return j.tabulate(progress, table.Cost(len(j.graph.Nodes))/2, a.Components)
}

// tabulate runs an engine that should take so many seconds, and turns its components into the table.
func (j *job) tabulate(progress graph.Progress, seconds float64, components func(graph.Progress) ([]float64, error)) (Values, error) {
	share := seconds / (seconds + table.Cost(len(j.graph.Nodes)) + 1e-9)
	p, err := components(progress.Part(0, share))
	if err != nil {
		return Values{}, err
	}
	r, u, err := table.FromComponents(p, j.graph.Nodes, progress.Part(share, 1))
	return Values{r, u}, err
}
