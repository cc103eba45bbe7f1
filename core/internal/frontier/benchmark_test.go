package frontier

import (
	"testing"

	"multirel/core/internal/graph"
	"multirel/core/internal/graphtest"
	"multirel/core/internal/rank"
)

func BenchmarkFrontier(b *testing.B) {
	small, long, square := graphtest.Grid(4, 5, 0.9), graphtest.Grid(5, 30, 0.99), graphtest.Grid(8, 8, 0.9)
	for _, c := range []struct {
		name string
		run  func() error
	}{
		{"components of 4x5", func() error { return build(b, small).Components(func(int, float64) {}, graph.Silent) }},
		{"pairs of 5x30", func() error { _, _, err := build(b, long).Pairs(graph.Silent); return err }},
		{"sizes of 5x30", func() error { _, err := build(b, long).ComponentSizes(graph.Silent); return err }},
		{"worst four of 5x30", func() error {
			_, err := build(b, long).Rank(rank.NewLeaders(rank.Query{Size: 4, Count: 5, Worst: true}), 100, graph.Silent)
			return err
		}},
		{"corners of 8x8", func() error { _, err := Reliability(square, []int{0, 63}, 100, graph.Silent); return err }},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if err := c.run(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
