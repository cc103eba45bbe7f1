package table

// Components holds P(S), in groups by the highest bits of S's label.
type Components interface {
	// addGroup adds one group into a block, by the other bits, and returns the group's total.
	addGroup(block []float64, group int) float64
}

// blockBits is how many of n bits lie within a group. There are up to 16 groups.
func blockBits(n int) int { return max(n-4, min(n, 8)) }

// Dense is P by label.
type Dense []float64

func (p Dense) addGroup(block []float64, group int) (total float64) {
	from := p[group*len(block):][:len(block)]
	for i := 0; i < len(block); i += run {
		total += addRun(block[i:], from[i:min(i+run, len(from))])
	}
	return total
}

//go:noinline
func addRun(to, from []float64) (total float64) {
	to = to[:len(from)]
	for i, p := range from {
		to[i] += p
		total += p
	}
	return total
}

// Sparse lists the sets that can be a component: in a sparse network, few of all.
type Sparse struct {
	bits   int
	groups [][]*page
}

// Pages are never copied, so a list grows without leaving garbage.
type page struct {
	count int
	at    [run]int32
	p     [run]float64
}

// NewSparse returns an empty list for n nodes.
func NewSparse(n int) *Sparse {
	bits := blockBits(n)
	return &Sparse{bits, make([][]*page, 1<<(n-bits))}
}

// Add lists one set.
func (s *Sparse) Add(label int, p float64) {
	pages := &s.groups[label>>s.bits]
	if len(*pages) == 0 || (*pages)[len(*pages)-1].count == run {
		*pages = append(*pages, new(page))
	}
	last := (*pages)[len(*pages)-1]
	last.at[last.count], last.p[last.count] = int32(label&(1<<s.bits-1)), p
	last.count++
}

func (s *Sparse) addGroup(block []float64, group int) (total float64) {
	for _, page := range s.groups[group] {
		total += page.addTo(block)
	}
	return total
}

//go:noinline
func (pg *page) addTo(block []float64) (total float64) {
	for i, p := range pg.p[:pg.count] {
		block[pg.at[i]] += p
		total += p
	}
	return total
}
