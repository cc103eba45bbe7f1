//go:build js && wasm

package main

import (
	"strconv"
	"strings"

	"multirel/core/network"
)

// probability reads a p, a q, or an MTBF and an MTTR, as a person typed them.
func probability(c call) (any, error) {
	chance, err := typedProbability(c)
	return object{"p": chance.P, "q": chance.Q}, err
}

func typedProbability(c call) (network.Probability, error) {
	if c.has("p") {
		return network.ParseP(c.text("p"))
	}
	if c.has("q") {
		failing, err := network.ParseP(c.text("q"))
		return network.Probability{P: failing.Q, Q: failing.P}, err
	}
	var times [2]float64
	for i, name := range []string{"mtbf", "mttr"} {
		var err error
		if times[i], err = strconv.ParseFloat(strings.TrimSpace(c.text(name)), 64); err != nil {
			return network.Probability{}, network.Errorf(network.BadInput,
				"%s is %q, which is not a number: write one such as 8760, with no unit", strings.ToUpper(name), c.text(name))
		}
	}
	return network.FromRepairTimes(times[0], times[1])
}
