package dense

import (
	"math"
	"math/bits"

	"multirel/core/internal/graph"
)

// The three lowest nodes are the low ones. A block holds a value for each of
// the eight sets that share their other, high, nodes, so that one pair of
// blocks gives 27 terms in straight-line code.
const lowNodes = 3

type block = [1 << lowNodes]float64

const (
	// A term this much smaller than its sum is skipped: even 2^MaxNodes of them
	// change only the last digit. Where links seldom fail, that is most terms.
	negligible = 1e-22
	// Smaller products are dropped before they turn denormal, which is slow.
	underflow = 1e-300
	// Progress is heard after this many pairs of blocks.
	reportEvery = 1 << 17
)

// A recurrence finds C for the sets whose highest node is v, for each v in
// turn. Its slices are indexed by the high nodes of a set, without v.
type recurrence struct {
	fans     []fan
	lowCut   [len(block{})]block // cut(B, D) for sets of low nodes
	cutToLow []block             // cut(B, D) for B high and D low
	attached []block             // C(B) · touch(v, B)
	floor    []float64           // terms below this cannot change the block
	parts    []part

	done, reported, total float64 // in pairs of blocks
	progress              graph.Progress
}

// A part is the high nodes of a B, and their cut from the high nodes of D.
type part struct {
	high int
	cut  float64
}

// connected returns C by label.
func connected(fans []fan, progress graph.Progress) ([]float64, error) {
	n := len(fans)
	c := make([]float64, 1<<n)
	r := newRecurrence(fans, progress)
	for v := range n {
		without, with := c[:1<<v], c[1<<v:2<<v]
		r.startLow(v, without, with)
		if v > lowNodes {
			if err := r.extend(v, without, with); err != nil {
				return nil, err
			}
		}
	}
	return c, nil
}

func newRecurrence(fans []fan, progress graph.Progress) *recurrence {
	high := max(len(fans)-1-lowNodes, 0)
	r := &recurrence{
		fans: fans, progress: progress, total: 0.75 * math.Pow(3, float64(high)),
		cutToLow: make([]block, 1<<high), attached: make([]block, 1<<high),
		floor: make([]float64, 1<<high), parts: make([]part, 1<<high),
	}
	for set := range min(len(r.lowCut), 1<<len(fans)) {
		r.cutsToLow(&r.lowCut[set], set)
	}
	for set := range r.cutToLow {
		r.cutsToLow(&r.cutToLow[set], set<<lowNodes)
	}
	return r
}

// cutsToLow finds the cut between a set and each set of low nodes.
func (r *recurrence) cutsToLow(cuts *block, set int) {
	cuts[0] = 1
	for u := range min(lowNodes, len(r.fans)) {
		cut := r.fans[u].cut(set)
		for i := range 1 << u {
			cuts[1<<u+i] = cuts[i] * cut
		}
	}
}

// startLow applies the recurrence as it stands, to each T of low nodes alone.
func (r *recurrence) startLow(v int, without, with []float64) {
	with[0] = 1
	for t := 1; t < min(len(block{}), len(with)); t++ {
		for b := t; b > t^b; b = (b - 1) & t {
			with[t] += without[b] * r.fans[v].touch(b) * r.lowCut[b][t^b] * with[t^b]
		}
	}
}

// extend finds the other blocks of v. It takes each D in rising order, by when
// its own value is complete, and pushes its terms to every B ∪ D.
func (r *recurrence) extend(v int, without, with []float64) error {
	blocks := len(with) >> lowNodes
	for b := range blocks {
		r.attach(v, b, blockAt(without, b))
	}
	clear(r.floor[:blocks])
	for d := range blocks / 2 {
		r.done += float64(r.push(with, d, v))
		if d == 0 {
			for t := range blocks {
				r.floor[t] = negligible * smallest(blockAt(with, t))
			}
		}
		if r.done-r.reported >= reportEvery {
			r.reported = r.done
			if err := r.progress(min(r.done/r.total, 1)); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *recurrence) attach(v, high int, c *block) {
	for low := range c {
		r.attached[high][low] = c[low] * r.fans[v].touch(high<<lowNodes|low)
	}
}

// push adds all the terms in which d is the high nodes of D. It returns the
// number of pairs of blocks that they make, counting those it skips.
func (r *recurrence) push(with []float64, d, v int) int {
	// Build cut(B, D) by doubling. B must hold a node above all of D's, so the
	// parts made before the first such node only serve to make others.
	free := (1<<(v-lowNodes) - 1) &^ d
	r.parts[0] = part{0, 1}
	count, first := 1, 1
	for rest := free; rest != 0; rest &= rest - 1 {
		u := bits.TrailingZeros(uint(rest))
		count = double(r.parts, count, 1<<u, r.fans[u+lowNodes].cut(d<<lowNodes))
		if 1<<u < d {
			first = count
		}
	}
	var weights [len(block{})]block
	r.weigh(&weights, blockAt(with, d), &r.cutToLow[d])
	for _, b := range r.parts[first:count] {
		if t := b.high | d; b.cut > r.floor[t] {
			addTerms(blockAt(with, t), &r.attached[b.high], &r.cutToLow[b.high], &weights, b.cut)
		}
	}
	return 1<<bits.OnesCount(uint(free)) - 1<<(bits.Len(uint(d))-bits.OnesCount(uint(d)))
}

// double follows the first count parts with the same and one more node, and
// returns the new count.
func double(parts []part, count, node int, cut float64) int {
	for _, b := range parts[:count] {
		if product := b.cut * cut; product > underflow {
			parts[count] = part{b.high | node, product}
			count++
		}
	}
	return count
}

// weigh sets w[d][b], for the low nodes d of D and b of B, to the factors of a
// term that do not depend on B's high nodes.
func (r *recurrence) weigh(w *[len(block{})]block, remainder, cutToLow *block) {
	for d := range w {
		free := len(w) - 1 - d
		for b := free; b > 0; b = (b - 1) & free {
			w[d][b] = remainder[d] * cutToLow[b] * r.lowCut[d][b]
		}
		w[d][0] = remainder[d]
	}
}

// addTerms adds a[b] · w[d][b] · cutToLow[d] · cut to sum[b ∪ d], for all
// disjoint sets b and d of low nodes.
func addTerms(sum, a, cutToLow *block, w *[len(block{})]block, cut float64) {
	a0, a1, a2, a3, a4, a5, a6, a7 := a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]
	c1, c2, c3, c4, c5, c6, c7 := cutToLow[1], cutToLow[2], cutToLow[3], cutToLow[4], cutToLow[5], cutToLow[6], cutToLow[7]
	sum[0] += cut * (a0 * w[0][0])
	sum[1] += cut * (a1*w[0][1] + a0*w[1][0]*c1)
	sum[2] += cut * (a2*w[0][2] + a0*w[2][0]*c2)
	sum[3] += cut * (a3*w[0][3] + a2*w[1][2]*c1 + a1*w[2][1]*c2 + a0*w[3][0]*c3)
	sum[4] += cut * (a4*w[0][4] + a0*w[4][0]*c4)
	sum[5] += cut * (a5*w[0][5] + a4*w[1][4]*c1 + a1*w[4][1]*c4 + a0*w[5][0]*c5)
	sum[6] += cut * (a6*w[0][6] + a4*w[2][4]*c2 + a2*w[4][2]*c4 + a0*w[6][0]*c6)
	sum[7] += cut * (a7*w[0][7] + a6*w[1][6]*c1 + a5*w[2][5]*c2 + a4*w[3][4]*c3 +
		(a3*w[4][3]*c4 + a2*w[5][2]*c5 + a1*w[6][1]*c6 + a0*w[7][0]*c7))
}

func blockAt(values []float64, high int) *block { return (*block)(values[high<<lowNodes:]) }

func smallest(b *block) float64 {
	least := b[0]
	for _, value := range b[1:] {
		if value < least {
			least = value
		}
	}
	return least
}
