package frontier

// A transition leads from a state of one layer to a state of the next.
type transition struct {
	from, to int32
	weight   float64
}

// A matrix is its transitions, in the order of their from.
type matrix []transition

// push adds from · m to the weights after the layer.
func (m matrix) push(to, from []float64) {
	for _, t := range m {
		to[t.to] += t.weight * from[t.from]
	}
}

// pull adds m · to to the weights before the layer.
func (m matrix) pull(from, to []float64) {
	for _, t := range m {
		from[t.from] += t.weight * to[t.to]
	}
}

// rows returns where each state's transitions begin, and where the last ends.
func (m matrix) rows(states int) []int32 {
	begin := make([]int32, states+1)
	for _, t := range m {
		begin[t.from+1]++
	}
	for i := range states {
		begin[i+1] += begin[i]
	}
	return begin
}

// lanes are eight vectors side by side. A turn of a loop costs far more than a
// multiplication in WebAssembly, so the hot loops do eight in each.
type lanes [laneCount]float64

const laneCount = 8

func (m matrix) pushLanes(to, from []lanes) {
	for _, t := range m {
		y, x, w := &to[t.to], &from[t.from], t.weight
		y[0] += w * x[0]
		y[1] += w * x[1]
		y[2] += w * x[2]
		y[3] += w * x[3]
		y[4] += w * x[4]
		y[5] += w * x[5]
		y[6] += w * x[6]
		y[7] += w * x[7]
	}
}

func dotLanes(vectors []lanes, weights []float64) lanes {
	var y0, y1, y2, y3, y4, y5, y6, y7 float64
	for i, w := range weights {
		x := &vectors[i]
		y0, y1, y2, y3 = y0+w*x[0], y1+w*x[1], y2+w*x[2], y3+w*x[3]
		y4, y5, y6, y7 = y4+w*x[4], y5+w*x[5], y6+w*x[6], y7+w*x[7]
	}
	return lanes{y0, y1, y2, y3, y4, y5, y6, y7}
}

// addScaled adds w · from to the start of to.
func addScaled(to, from []float64, w float64) {
	i := 0
	for ; i+laneCount <= len(from); i += laneCount {
		y, x := (*lanes)(to[i:]), (*lanes)(from[i:])
		y[0], y[1], y[2], y[3] = y[0]+w*x[0], y[1]+w*x[1], y[2]+w*x[2], y[3]+w*x[3]
		y[4], y[5], y[6], y[7] = y[4]+w*x[4], y[5]+w*x[5], y[6]+w*x[6], y[7]+w*x[7]
	}
	for ; i < len(from); i++ {
		to[i] += w * from[i]
	}
}

// weigh returns the weight of the words that go on with the node in, and with it out.
func (e ending) weigh(weights []float64) (in, out float64) {
	ins, outs := e.in[:len(weights)], e.out[:len(weights)]
	for i, w := range weights {
		in += w * ins[i]
		out += w * outs[i]
	}
	return in, out
}
