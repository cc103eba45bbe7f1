package lesson

import (
	"context"

	"multirel/core"
	"multirel/core/bat"
)

// observationsStep is chapter 5: each step tries one of the paper's
// observations on the finished table.
func observationsStep(c *course, req request) (object, error) {
	table, err := c.table()
	if err != nil {
		return nil, err
	}
	lines := []string{"degree", "size", "symmetry"}
	step := req.index("step", len(lines))
	reply := object{"steps": len(lines), "step": step, "line": lines[step]}
	switch lines[step] {
	case "degree":
		c.observeDegree(table.Values, reply)
	case "size":
		means, err := core.Means(context.Background(), c.net, core.Options{})
		if err != nil {
			return nil, err
		}
		observeSize(means, reply)
	default:
		c.observeSymmetry(table.Values, reply)
	}
	return reply, nil
}

func value(values core.Values, i int) object {
	return object{"reliability": values.Reliability[i], "unreliability": values.Unreliability[i]}
}

// touching counts the links with an end in the subset. Divided by the subset's
// size, that is the paper's average degree.
func (c *course) touching(subset bat.Subset) (links int) {
	for _, ends := range c.ends {
		if ends[0] != ends[1] && (subset.Has(ends[0]) || subset.Has(ends[1])) {
			links++
		}
	}
	return links
}

// observeDegree also compares every two subsets of one size whose average
// degrees differ, and counts how often the higher degree has the higher R.
func (c *course) observeDegree(table core.Values, reply object) {
	links := make([]int, len(table.Reliability))
	bySize := make([][]int, len(c.net.Nodes)+1)
	var subsets []object
	for label := range links {
		if size := bat.Subset(label).Size(); size > 1 {
			links[label], bySize[size] = c.touching(bat.Subset(label)), append(bySize[size], label)
			row := value(table, label)
			row["label"], row["links"] = label, links[label]
			subsets = append(subsets, row)
		}
	}
	compared, agreed := 0, 0
	for _, labels := range bySize {
		for _, a := range labels {
			for _, b := range labels {
				if links[a] > links[b] {
					compared++
					if moreReliable(table, a, b) {
						agreed++
					}
				}
			}
		}
	}
	reply["subsets"], reply["compared"], reply["agreed"] = subsets, compared, agreed
}

// moreReliable is judged by the smaller of R and U, and by more than rounding.
func moreReliable(table core.Values, a, b int) bool {
	const margin = 1 + 1e-11
	if table.Unreliability[a]+table.Unreliability[b] < 1 {
		return table.Unreliability[a]*margin < table.Unreliability[b]
	}
	return table.Reliability[a] > table.Reliability[b]*margin
}

func observeSize(means core.Values, reply object) {
	n := len(means.Reliability) - 1
	var rows []object
	for size, count := 2, n; size <= n; size++ {
		count = count * (n - size + 1) / size
		row := value(means, size)
		row["size"], row["count"] = size, count
		rows = append(rows, row)
	}
	reply["means"] = rows
}

func (c *course) observeSymmetry(table core.Values, reply object) {
	generators, order := c.shape().automorphisms()
	var classes []object
	for _, orbit := range orbits(len(c.net.Nodes), generators) {
		if len(orbit) < 2 || orbit[0].subset.Size() < 2 {
			continue
		}
		var members []object
		for _, member := range orbit {
			members = append(members, object{"label": member.subset, "mapping": []int(member.mapping)})
		}
		class := value(table, int(orbit[0].subset))
		class["members"] = members
		classes = append(classes, class)
	}
	reply["automorphisms"], reply["classes"] = order, classes
}
