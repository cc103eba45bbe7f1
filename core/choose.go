package core

import (
	"errors"

	"multirel/core/internal/dense"
	"multirel/core/internal/frontier"
	"multirel/core/network"
)

// How long the frontier engine may be predicted to take, in seconds of
// WebAssembly. Predictions count operations, so a choice never depends on the machine.
const (
	beforeEstimating = 10
	beforeRefusing   = 300
	whenForced       = 3600
)

// errNoEngine means that no exact engine fits. Each question puts it in its own words.
var errNoEngine = errors.New("no exact engine fits")

// An attempt is one piece of work, as each fast engine would do it.
type attempt struct {
	nodes     int
	denseRuns float64 // how many of its solves the dense engine needs
	patience  float64 // seconds
	frontier  func(seconds float64) error
	dense     func() error
}

// run does the work with the cheaper engine, and says which that was. The
// dense engine's cost is known beforehand, so the frontier engine goes first
// with that as its limit, and gives up early if its forecast is higher.
func (j *job) run(a attempt) (Engine, error) {
	denseFits := a.nodes <= dense.MaxNodes && j.engine != Frontier
	seconds := a.patience
	switch {
	case j.engine == Frontier:
		seconds = whenForced
	case denseFits:
		seconds = a.denseRuns * dense.Cost(a.nodes)
	}
	if j.engine != Dense {
		if err := a.frontier(seconds); !errors.Is(err, frontier.ErrTooWide) {
			return Frontier, err
		}
	}
	if !denseFits {
		return "", errNoEngine
	}
	return Dense, a.dense()
}

// explain turns errNoEngine into a refusal that says what to try.
func (j *job) explain(err error, question, advice string) error {
	if !errors.Is(err, errNoEngine) {
		return err
	}
	n, m := len(j.net.Nodes), len(j.net.Links)
	switch j.engine {
	case Dense:
		return network.Errorf(network.TooLarge, "the dense engine takes up to %d nodes, and this network has %d: let the engine be chosen (%q)",
			dense.MaxNodes, n, Auto)
	case Frontier:
		return network.Errorf(network.TooLarge, "this network of %d nodes and %d links is too densely linked for the frontier engine: let the engine be chosen (%q)",
			n, m, Auto)
	}
	return network.Errorf(network.TooLarge, "this network of %d nodes and %d links is too large and too densely linked to find %s exactly: %s",
		n, m, question, advice)
}

const askOneSet = "ask for the reliability of one set of nodes, which can be estimated, or open a smaller part of the network"
