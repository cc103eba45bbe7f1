package lesson

import (
	"testing"

	"multirel/core/bat"
)

func classLabels(r reply) (classes [][]int) {
	for _, class := range r.Classes {
		var labels []int
		for _, member := range class.Members {
			labels = append(labels, member.Label)
		}
		classes = append(classes, labels)
	}
	return classes
}

func TestAutomorphisms(t *testing.T) {
	for name, c := range map[string]struct {
		sample
		want int
	}{
		"bridge":              {bridge(), 4},
		"one weaker link":     {bridge().withLinkP(0, 0.8), 1},
		"two weaker links":    {bridge().withLinkP(0, 0.8).withLinkP(4, 0.8), 2},
		"a node that fails":   {bridge().withNodeP(0, 0.5), 2},
		"Petersen":            {petersen(), 120},
		"a doubled link":      {newSample(3, 0, 1, 1, 2, 2, 0, 1, 0), 2},
		"bundles in any turn": {newSample(3, 0, 1, 0, 1, 1, 2, 1, 2).withLinkP(0, 0.5).withLinkP(3, 0.5), 2},
		"a loop":              {newSample(2, 0, 1, 0, 0), 2},
		"eight lone nodes":    {newSample(10, 8, 9), 2 * 40320},
	} {
		r := c.at(t, "observations", lastStep, nil)
		if r.Automorphisms != c.want {
			t.Errorf("%s has %d automorphisms, want %d", name, r.Automorphisms, c.want)
		}
		table, err := latest.course.table()
		if err != nil {
			t.Fatal(err)
		}
		for _, class := range r.Classes {
			first := class.Members[0].Label
			for _, member := range class.Members {
				carried := permutation(member.Mapping).image(bat.Subset(first)) == bat.Subset(member.Label)
				if !carried || !near(table.Unreliability[member.Label], table.Unreliability[first]) {
					t.Errorf("%s: %+v is no image of %d", name, member, first)
				}
			}
		}
	}
}

// On a path of three, {0, 2} and {0, 1, 2} have one R, but are not symmetric.
func TestEqualNumbersAreNotSymmetry(t *testing.T) {
	expect(t, "classes", classLabels(newSample(3, 0, 1, 1, 2).at(t, "observations", lastStep, nil)), "[[3 6]]")
}
