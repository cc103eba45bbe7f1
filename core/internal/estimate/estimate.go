// Package estimate finds the unreliability by sampling, where no exact engine
// fits. Rare failures cost it little more than common ones.
//
// A network fails either through a few likely cuts or through a crowd of
// unlikely ones, and a method that sees one kind can miss the other with a
// straight face. So U is found in two parts, each by the method that suits it:
//
//   - Maximum flows list the likeliest cuts (cuts.go). The probability that one
//     of them fails comes from Karp and Luby's estimator (union.go).
//   - The rest comes from splitting (splitting.go, moves.go). Let every element
//     start failed and be repaired at rate −ln q, so that time 1 is the real
//     network. Early on, failures are common and can be drawn directly. A
//     population of them is carried forward in steps. Repairs that would connect
//     the terminals are forbidden, and paid for in weight; between steps the
//     states are resampled by weight, and shaken. At the end only those in which
//     no listed cut has failed are counted.
//
// The sum is unbiased whichever cuts are listed: a good list only lowers the
// variance. Independent rounds give the interval (interval.go), and go on until
// it is narrow or the budget of work is spent. A round costs
// O(states · steps · (n + m)), with about a hundred states and ten steps.
package estimate

import "multirel/core/internal/graph"

// A Result is an estimate. Low and High are the 95% interval for Q. The aim is
// relative accuracy in Q alone: a P too small to be sampled comes out as 0.
type Result struct {
	graph.Chance
	Low, High float64
}

const (
	// Sampling stops at this relative half-width.
	precision = 0.04
	// The work allowed: ten seconds or so in WebAssembly, and twice that on a
	// graph too large for the cache.
	budget = 1_500_000_000
	// Fewer rounds say too little about their own spread.
	leastRounds = 16
)

// Reliability estimates the chance that the terminals work and are connected.
// The same seed gives the same result.
func Reliability(g graph.Graph, terminals []int, seed uint64, progress graph.Progress) (Result, error) {
	return within(budget, g, terminals, seed, progress)
}

func within(budget int64, g graph.Graph, terminals []int, seed uint64, progress graph.Progress) (Result, error) {
	random := source(seed)
	random = source(random.Uint64())
	m, certain := newModel(g, terminals, &random)
	if m == nil {
		certain = certain.Clamped()
		return Result{certain, certain.Q, certain.Q}, nil
	}
	work := &meter{budget: budget, expected: budget, progress: progress}
	u := sample(newSampler(m, work, &random))
	if work.err != nil {
		return Result{}, work.err
	}
	with := func(x float64) graph.Chance {
		q := u.probability(x)
		return certain.And(graph.Chance{P: 1 - q, Q: q}).Clamped()
	}
	return Result{with(u.mean), with(u.low).Q, with(u.high).Q}, nil
}

func sample(s *sampler) (u interval) {
	// How many times the budget can take one state through one step.
	moves := int(s.budget / int64(2*s.size()))
	times := newPopulation(s, clamp(moves/400, 16, 100)).plan(clamp(moves/200, 8, 200))
	var cuts [][]int32
	if len(times) > 1 {
		cuts = likelyCuts(s.model, s.meter, s.budget/3, min(s.budget/10, 5000*int64(s.size())))
	}
	listed := newUnion(s, cuts)
	states := clamp(moves/(leastRounds*len(times)), 8, max(64, 8*len(times)))
	p := newPopulation(s, states)

	var rounds []round
	for start := s.spent; s.err == nil; {
		p.run(times)
		r := round{logListed: listed.logProbability(states), logU: p.logU}
		for i, x := range p.states {
			if !listed.holds(x) {
				r.unlisted += p.weights[i]
			}
		}
		rounds = append(rounds, r)
		needed := float64(leastRounds)
		if len(rounds) >= leastRounds/2 {
			u = summarise(rounds, states)
			excess := u.error() / precision
			if len(rounds) >= leastRounds && excess <= 1 || s.spent >= s.budget {
				break
			}
			needed = max(needed, float64(len(rounds))*excess*excess)
		}
		perRound := float64(s.spent-start) / float64(len(rounds))
		s.expected = int64(min(float64(start)+needed*perRound, float64(s.budget)))
	}
	return u
}

func clamp(x, low, high int) int { return max(low, min(x, high)) }
