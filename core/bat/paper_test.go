package bat

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"multirel/core/internal/graph"
	"multirel/core/internal/graphtest"
)

func mustGraph(t *testing.T, model graph.Graph) *Graph {
	t.Helper()
	g, err := NewGraph(model.Network())
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// figure4 has the layers of the paper's Tables 4 and 5 when all its arcs work.
func figure4(t *testing.T) (*Graph, Vector) {
	pairs := [][2]int{{0, 1}, {0, 2}, {2, 4}, {3, 6}, {5, 6}, {5, 7}}
	return mustGraph(t, graphtest.FromPairs(8, 0.9, pairs...)), slices.Repeat(Vector{true}, len(pairs))
}

func digits(x Vector) (text string) {
	for _, one := range x {
		text += map[bool]string{false: "0", true: "1"}[one]
	}
	return text
}

func checkLayers(t *testing.T, layers Layers, want ...[]int) {
	t.Helper()
	var got [][]int
	for _, layer := range layers {
		got = append(got, layer.Nodes())
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("layers are %v, want %v", got, want)
	}
}

func TestTable3(t *testing.T) {
	g := mustGraph(t, graphtest.Bridge(0.9))
	prByOnes := []float64{0.00001, 0.00009, 0.00081, 0.00729, 0.06561, 0.59049}
	for want, vectors := range map[string]func(func(Vector) bool){
		`00000 10000 01000 11000 00100 10100 01100 11100 00010 10010 01010 11010 00110 10110 01110 11110
		 00001 10001 01001 11001 00101 10101 01101 11101 00011 10011 01011 11011 00111 10111 01111 11111`: Forward(5),
		`00000 00001 00010 00011 00100 00101 00110 00111 01000 01001 01010 01011 01100 01101 01110 01111
		 10000 10001 10010 10011 10100 10101 10110 10111 11000 11001 11010 11011 11100 11101 11110 11111`: Backward(5),
	} {
		var got []string
		for x := range vectors {
			got = append(got, digits(x))
			if pr := prByOnes[strings.Count(digits(x), "1")]; !graphtest.Near(g.Pr(x), pr) {
				t.Errorf("Pr(%s) = %v, want %v", digits(x), g.Pr(x), pr)
			}
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("vectors are %v, want %v", got, want)
		}
	}
}

// The paper's Table 4 goes on to an empty layer, but its step P2 halts at the sink.
func TestTable4(t *testing.T) {
	g, x := figure4(t)
	layers, connected := g.PLSA(x, 0, 4)
	checkLayers(t, layers, []int{0}, []int{1, 2}, []int{4})
	if _, across := g.PLSA(x, 0, 7); !connected || across {
		t.Errorf("0 reaches 4: %v, and 7: %v; want true and false", connected, across)
	}
}

func TestTables4And5ByTLSA(t *testing.T) {
	g, x := figure4(t)
	searches := g.TLSA(x)
	if len(searches) != 2 {
		t.Fatalf("%d components, want 2", len(searches))
	}
	checkLayers(t, searches[0], []int{0}, []int{1, 2}, []int{4}, []int{})
	checkLayers(t, searches[1], []int{3}, []int{6}, []int{5}, []int{7}, []int{})
}

func TestTable6(t *testing.T) {
	wantVectors := strings.Fields("1000 0100 1100 0010 1010 0110 1110 0001 1001 0101 1101 0011 1011 0111 1111")
	wantLabels := [][]Subset{
		{1, 2, 3, 4, 5, 6, 7, 16, 17, 18, 19, 20, 21, 22, 23},
		{8, 32, 40, 64, 72, 96, 104, 128, 136, 160, 168, 192, 200, 224, 232},
	}
	g, x := figure4(t)
	for k, search := range g.TLSA(x) {
		var vectors []string
		var labels []Subset
		for y, label := range ProperSubsets(search.Reached()) {
			vectors, labels = append(vectors, digits(y)), append(labels, label)
		}
		if !slices.Equal(vectors, wantVectors) || !slices.Equal(labels, wantLabels[k]) {
			t.Errorf("component %d gives %v with labels %v", k, vectors, labels)
		}
	}
}

// The paper prints no mark in rows 1, 2, 4, 8 and 16.
func TestTable7(t *testing.T) {
	all := []Subset{3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15}
	left, right := []Subset{3, 5, 6, 7}, []Subset{6, 10, 12, 14}
	want := [32][]Subset{
		nil, {3}, {5}, left, {6}, left, left, left,
		{10}, {3, 9, 10, 11}, {5, 10}, all, right, all, all, all,
		{12}, {3, 12}, {5, 9, 12, 13}, all, right, all, all, all,
		right, all, all, all, right, all, all, all,
	}
	g, i := mustGraph(t, graphtest.Bridge(0.9)), 0
	for x := range Forward(5) {
		marks := slices.DeleteFunc(slices.Sorted(g.ConnectedSubsets(x)), func(s Subset) bool { return s.Size() < 2 })
		if !slices.Equal(marks, want[i]) {
			t.Errorf("row %d marks %v, want %v", i, marks, want[i])
		}
		i++
	}
}

// Without those five marks, the paper's labels 3, 5, 6, 10 and 12 are 0.00009 short.
func TestTable8(t *testing.T) {
	want := []float64{
		1, 1, 1, 0.98829, 1, 0.98829, 0.99639, 0.98658,
		1, 0.97848, 0.98829, 0.97767, 0.98829, 0.97767, 0.98658, 0.97686,
	}
	r, _, err := Solve(graphtest.Bridge(0.9).Network(), nil)
	if err != nil || !slices.EqualFunc(r, want, graphtest.Near) {
		t.Errorf("R is %v (%v), want %v", r, err, want)
	}
}
