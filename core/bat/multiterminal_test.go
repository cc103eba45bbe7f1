package bat

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"multirel/core/internal/graph"
	"multirel/core/internal/graphtest"
	"multirel/core/network"
)

func TestSolveMatchesOracle(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g := graphtest.Random(5, 7).Draw(t, "graph")
		r, u, err := Solve(g.Network(), nil)
		if err != nil {
			t.Fatal(err)
		}
		for label, want := range graphtest.Table(g) {
			if got := (graph.Chance{P: r[label], Q: u[label]}); !graphtest.Same(got, want) || got != got.Clamped() {
				t.Fatalf("label %d is %v, want %v", label, got, want)
			}
		}
	})
}

func TestRepeatedPLSAMatchesTLSA(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g, err := NewGraph(graphtest.Random(8, 12).Draw(t, "graph").Network())
		if err != nil {
			t.Fatal(err)
		}
		x := rapid.SliceOfN(rapid.Bool(), g.Coordinates(), g.Coordinates()).Draw(t, "x")
		connected, pairs := slices.Collect(g.ConnectedSubsets(x)), g.RepeatedPLSA(x)
		if len(pairs) != g.n*(g.n-1)/2 {
			t.Fatalf("%d pairs of %d nodes", len(pairs), g.n)
		}
		for _, pair := range pairs {
			if pair.Connected != slices.Contains(connected, 1<<pair.S|1<<pair.T) {
				t.Fatalf("TLSA disagrees with %+v", pair)
			}
		}
	})
}

// 2^19 states fill many batches, and the answer has a closed form.
func TestLongSumsKeepTheirDigits(t *testing.T) {
	g := graphtest.FromPairs(2, 0.1, slices.Repeat([][2]int{{0, 1}}, 19)...)
	want := graph.Never
	for _, link := range g.Links {
		want = want.Or(link.Chance)
	}
	r, u, err := Solve(g.Network(), nil)
	if err != nil || !graphtest.Same(graph.Chance{P: r[3], Q: u[3]}, want) {
		t.Errorf("got %v and %v (%v), want %v", r, u, err, want)
	}
}

func TestRefusals(t *testing.T) {
	for name, c := range map[string]struct {
		net  network.Network
		want network.Kind
	}{
		"many links":     {graphtest.Complete(10, 0.9).Network(), network.TooLarge},
		"a huge network": {graphtest.Complete(100, 0.9).Network(), network.TooLarge},
		"many nodes":     {graphtest.FromPairs(26, 0.9).Network(), network.TooLarge},
		"unknown end":    {network.Network{Links: []network.Link{{Source: "a", Target: "b"}}}, network.BadInput},
	} {
		if _, _, err := Solve(c.net, nil); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestProgressRisesAndStopsTheWork(t *testing.T) {
	stop := errors.New("stop")
	var heard []float64
	_, _, err := Solve(graphtest.Grid(3, 3, 0.9).Network(), func(fraction float64) error {
		if heard = append(heard, fraction); fraction > 0.5 {
			return stop
		}
		return nil
	})
	if !errors.Is(err, stop) || len(heard) < 10 || !slices.IsSorted(heard) || heard[len(heard)-2] > 0.5 {
		t.Errorf("got %v after %v", err, heard)
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, g := range []graph.Graph{
		graphtest.Bridge(0.9), graphtest.Grid(3, 3, 0.9), graphtest.Complete(6, 0.9), graphtest.Grid(2, 6, 0.9),
	} {
		net := g.Network()
		b.Run(fmt.Sprintf("nodes=%d/links=%d", len(g.Nodes), len(g.Links)), func(b *testing.B) {
			for b.Loop() {
				if _, _, err := Solve(net, nil); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/Steps(net), "ns/step")
		})
	}
}
