package core

import (
	"context"

	"multirel/core/internal/frontier"
	"multirel/core/internal/graph"
	"multirel/core/network"
)

// FrontierLayers shows the work that the frontier engine does for the questions
// about all subsets, node by node, to set beside the BAT's 2^m state vectors.
// The order and the counts may change as the engine improves.
func FrontierLayers(ctx context.Context, net network.Network) ([]Layer, error) {
	j, err := newJob(ctx, net, Options{Engine: Frontier})
	if err != nil {
		return nil, err
	}
	var layers []Layer
	_, err = j.overAllSubsets(0, func(a *frontier.Automaton, _ graph.Progress) error {
		for _, size := range a.Sizes() {
			layers = append(layers, Layer{net.Nodes[size.Node].ID, size.Width, size.States, size.Transitions})
		}
		return nil
	}, nil)
	return layers, j.explain(err, "its layers", askOneSet)
}
