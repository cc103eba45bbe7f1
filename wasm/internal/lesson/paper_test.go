package lesson

import (
	"fmt"
	"math/bits"
	"slices"
	"testing"
)

func expect(t *testing.T, what string, got any, want string) {
	t.Helper()
	if text := fmt.Sprint(got); text != want {
		t.Errorf("%s: got %s, want %s", what, text, want)
	}
}

func TestTable3(t *testing.T) {
	prByOnes := []float64{0.00001, 0.00009, 0.00081, 0.00729, 0.06561, 0.59049}
	forward := bridge().at(t, "vectors", lastStep, nil)
	backward := bridge().at(t, "vectors", lastStep, fields{"direction": "backward"})
	if len(forward.Rows) != 32 || len(backward.Rows) != 32 || !near(forward.Total.Sum, 1) || forward.Total.Rest != 0 {
		t.Fatalf("ends with %+v", forward)
	}
	for i := range 32 {
		f, b, pr := forward.Rows[i], backward.Rows[i], prByOnes[bits.OnesCount(uint(i))]
		if f.X != i || b.X != int(bits.Reverse8(uint8(i))>>3) || !near(f.Pr, pr) || !near(b.Pr, pr) {
			t.Errorf("row %d is %+v forward and %+v backward", i, f, b)
		}
	}
}

func TestAdditionGoesADigitAtATime(t *testing.T) {
	for direction, want := range map[string]string{
		"forward":  "[start 0 0 record 0 1 carry 0 0 record 1 2 record 0 3 carry 0 2 carry 1 0 halt 0 0]",
		"backward": "[start 0 0 record 1 2 carry 1 0 record 0 1 record 1 3 carry 1 1 carry 0 0 halt 0 0]",
	} {
		var got []any
		for _, r := range newSample(3, 0, 1, 1, 2).play(t, "vectors", fields{"direction": direction}) {
			got = append(got, r.Line, r.At, r.X)
		}
		expect(t, direction, got, want)
	}
}

func TestTables4And5(t *testing.T) {
	plsa := eightNodes().at(t, "connectivity", lastStep, fields{"method": "plsa", "from": 0, "to": 4})
	expect(t, "PLSA", plsa.Searches, "[{0 23 [1 6 16] true true}]")
	tlsa := eightNodes().at(t, "connectivity", lastStep, fields{"method": "tlsa"})
	expect(t, "TLSA", tlsa.Searches, "[{0 23 [1 6 16 0] true false} {3 232 [8 64 32 128 0] true false}]")
	expect(t, "TLSA's work", tlsa.Work, "{2 8}")

	// 16 pairs lie across the two pieces and cost 4 visits each; the 12 within them cost 39.
	repeated := eightNodes().at(t, "connectivity", lastStep, fields{"method": "repeated"})
	expect(t, "repeated PLSA's work", []effort{repeated.Work, tlsa.Totals["repeated"]}, "[{28 103} {28 103}]")

	cut := eightNodes().at(t, "connectivity", lastStep, fields{"method": "plsa", "from": 0, "to": 4, "failed": 4})
	expect(t, "PLSA without a2", cut.Searches, "[{0 7 [1 6 0] true false}]")
}

func TestTable6(t *testing.T) {
	var labels []int
	for _, table := range eightNodes().at(t, "subsets", lastStep, nil).Tables {
		for j, row := range table.Rows {
			if labels = append(labels, row.Label); row.Y != j+1 {
				t.Errorf("vector %d is %b", j+1, row.Y)
			}
		}
	}
	expect(t, "labels", labels, "[1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 8 32 40 64 72 96 104 128 136 160 168 192 200 224 232]")
}

func TestTables7And8(t *testing.T) {
	end := bridge().at(t, "algorithm", lastStep, nil)
	var counts []int
	for _, row := range end.Rows {
		counts = append(counts, len(row.Marks))
	}
	expect(t, "marks a row", counts, "[0 1 1 4 1 4 4 4 1 4 2 11 4 11 11 11 1 2 4 11 4 11 11 11 4 11 11 11 4 11 11 11]")
	for i, want := range map[int]string{1: "[3]", 2: "[5]", 4: "[6]", 8: "[10]", 16: "[12]", 17: "[3 12]", 18: "[5 9 12 13]"} {
		expect(t, fmt.Sprint("row ", i), end.Rows[i].Marks, want)
	}
	var sums []float64
	for _, row := range end.Sums {
		sums = append(sums, row.Sum)
	}
	want := []float64{0.98829, 0.98829, 0.99639, 0.98658, 0.97848, 0.98829, 0.97767, 0.98829, 0.97767, 0.98658, 0.97686}
	if !slices.EqualFunc(sums, want, near) {
		t.Errorf("sums are %v, want %v", sums, want)
	}
}

func TestObservationsOnTheBridge(t *testing.T) {
	steps := bridge().play(t, "observations", nil)
	expect(t, "links that touch", steps[0].Subsets, "[{3 4} {5 4} {6 5} {7 5} {9 4} {10 4} {11 5} {12 4} {13 5} {14 5} {15 5}]")
	// Only {0, 3} breaks the pattern: it is below {0, 1, 2} and {1, 2, 3}.
	expect(t, "comparisons", []any{steps[0].AnySize, steps[0].SameSize}, "[{37 39} {5 5}]")
	var means []string
	for _, mean := range steps[1].Means {
		means = append(means, fmt.Sprintf("%d:%d:%.6f", mean.Size, mean.Count, mean.Reliability))
	}
	expect(t, "means", means, "[2:6:0.988005 3:4:0.982125 4:1:0.976860]")
	expect(t, "classes", classLabels(steps[2]), "[[3 5 10 12] [7 14] [11 13]]")
}
