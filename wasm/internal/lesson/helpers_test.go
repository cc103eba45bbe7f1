package lesson

import (
	"encoding/json"
	"maps"
	"math"
	"testing"
)

type fields = map[string]any

// reply has the fields of every chapter. Reading it with encoding/json also
// checks the lesson's own JSON.
type reply struct {
	Step, Steps, X, At, Credited, Count, Pages int
	Line                                       string
	Failing, Components, Order                 []int
	Question                                   *struct {
		Kind         string
		Answer, Step int
	}
	Total struct{ Sum, Rest float64 }
	Rows  []struct {
		I, X, MarkCount int
		Pr              float64
		Marks           []int
	}
	Searches []struct {
		From, Reached       int
		Layers              []int
		Finished, Connected bool
	}
	Work   effort
	Totals map[string]effort
	Tables []struct{ Rows []struct{ Y, Label int } }
	Sums   []struct {
		Label     int
		Sum, Rest float64
	}
	Subsets           []struct{ Label, Links int }
	AnySize, SameSize struct{ Agreed, Compared int }
	Automorphisms     int
	Means             []struct {
		Size, Count int
		Reliability float64
	}
	Classes []struct {
		Members []struct {
			Label   int
			Mapping []int
		}
	}
	Layers []struct{ Node, Frontier, Vectors, States int }
	Growth []struct {
		Copies, Links, States int
		Vectors               float64
	}
}

type effort struct{ Searches, Visits int }

// A sample is a network as the page sends it.
type sample struct{ nodes, links []float64 }

// newSample has perfect nodes, and links at p = 0.9 between each two of ends.
func newSample(n int, ends ...int) sample {
	var s sample
	for range n {
		s.nodes = append(s.nodes, -1, -1)
	}
	for i := 0; i < len(ends); i += 2 {
		s.links = append(s.links, float64(ends[i]), float64(ends[i+1]), 0.9, -1)
	}
	return s
}

func (s sample) withNodeP(v int, p float64) sample { s.nodes[2*v] = p; return s }
func (s sample) withLinkP(e int, p float64) sample { s.links[4*e+2] = p; return s }

func bridge() sample     { return newSample(4, 0, 1, 0, 2, 1, 2, 1, 3, 2, 3) }
func eightNodes() sample { return newSample(8, 0, 1, 0, 2, 2, 4, 3, 6, 5, 6, 5, 7) }

func petersen(moreEnds ...int) sample {
	var ends []int
	for i := range 5 {
		ends = append(ends, i, (i+1)%5, i, 5+i, 5+i, 5+(i+2)%5)
	}
	return newSample(10, append(ends, moreEnds...)...)
}

const lastStep = math.MaxInt32

func (s sample) request(t testing.TB, chapter string, step int, choices fields) []byte {
	t.Helper()
	req := fields{"chapter": chapter, "step": step, "nodes": s.nodes, "links": append([]float64{}, s.links...)}
	maps.Copy(req, choices)
	text, err := json.Marshal(req)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func (s sample) at(t testing.TB, chapter string, step int, choices fields) (r reply) {
	t.Helper()
	text, err := Handle(s.request(t, chapter, step, choices))
	if err == nil {
		err = json.Unmarshal(text, &r)
	}
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func (s sample) play(t *testing.T, chapter string, choices fields) (steps []reply) {
	t.Helper()
	for step := range s.at(t, chapter, 0, choices).Steps {
		steps = append(steps, s.at(t, chapter, step, choices))
	}
	return steps
}

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-11*want }
