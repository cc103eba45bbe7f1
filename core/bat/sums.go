package bat

// batch is how many states are summed apart before they join the totals.
// Rounding then grows with batch + states/batch, not with the number of states.
const batch = 1 << 15

// sums are the table as it grows: each state's probability goes to the
// reliability of the subsets that it connects, and to the unreliability of the
// rest.
type sums struct {
	r, u           []float64 // of the states in this batch
	totalR, totalU []float64 // of earlier batches; nil until there is one
	states         int       // in this batch
}

func newSums(n int) *sums { return &sums{r: make([]float64, 1<<n), u: make([]float64, 1<<n)} }

// add credits one state, and clears its marks.
func (s *sums) add(connected []bool, pr float64, work *meter) error {
	if s.states == batch {
		s.closeBatch()
	}
	s.states++
	for from := 0; from < len(connected); from += stride {
		to := min(from+stride, len(connected))
		credit(s.r[from:to], s.u[from:to], connected[from:to], pr)
		if err := work.spend(to - from); err != nil {
			return err
		}
	}
	return nil
}

func credit(r, u []float64, connected []bool, pr float64) {
	for label, marked := range connected {
		if marked {
			r[label] += pr
		} else {
			u[label] += pr
		}
	}
	clear(connected)
}

func (s *sums) closeBatch() {
	if s.totalR == nil {
		s.totalR, s.totalU = make([]float64, len(s.r)), make([]float64, len(s.u))
	}
	for label := range s.r {
		s.totalR[label] += s.r[label]
		s.totalU[label] += s.u[label]
	}
	clear(s.r)
	clear(s.u)
	s.states = 0
}

func (s *sums) finish() (r, u []float64) {
	r, u = s.r, s.u
	if s.totalR != nil {
		s.closeBatch()
		r, u = s.totalR, s.totalU
	}
	for label := range r {
		r[label], u[label] = min(r[label], 1), min(u[label], 1)
		if u[label] == 0 { // certain, though the sum of all states may round below 1
			r[label] = 1
		} else if r[label] == 0 {
			u[label] = 1
		}
	}
	r[0], u[0] = 1, 0
	return r, u
}
