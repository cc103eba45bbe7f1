package estimate

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"multirel/core/internal/dense"
	"multirel/core/internal/graph"
	"multirel/core/internal/graphtest"
)

func TestAgreesWithTheDenseEngine(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g := graphtest.Random(10, 30).Draw(t, "graph")
		terminals := graphtest.Terminals(g).Draw(t, "terminals")
		want, _ := dense.Reliability(g, terminals, graph.Silent)
		got, err := Reliability(g, terminals, rapid.Uint64().Draw(t, "seed"), graph.Silent)
		width := got.High - got.Low
		sound := got.Low <= got.Q && got.Q <= got.High && got.High <= 1 && graphtest.Near(got.P+got.Q, 1)
		if err != nil || !sound || width > 0.1*want.Q || math.Abs(got.Q-want.Q) > 1.5*width+1e-12*want.Q {
			t.Fatalf("got %+v, %v, want %v", got, err, want)
		}
	})
}
