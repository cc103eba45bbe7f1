package core_test

import (
	"strconv"

	"multirel/core"
	"multirel/core/internal/graph"
	"multirel/core/internal/graphtest"
)

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func ids(nodes ...int) []string {
	names := make([]string, len(nodes))
	for i, v := range nodes {
		names[i] = strconv.Itoa(v)
	}
	return names
}

func between(nodes ...int) core.Goal { return core.Goal{Terminals: ids(nodes...)} }

func chanceOf(v core.Value) graph.Chance { return graph.Chance{P: v.Reliability, Q: v.Unreliability} }

func chanceAt(v core.Values, i int) graph.Chance {
	return graph.Chance{P: v.Reliability[i], Q: v.Unreliability[i]}
}

func same(t failer, got, want graph.Chance, what ...any) {
	t.Helper()
	if !graphtest.Same(got, want) || got.P > 1 || got.Q > 1 {
		t.Fatalf("%v: got %v, want %v", what, got, want)
	}
}
