package frontier

import "math/bits"

// A stateSet numbers distinct states in the order that they arrive. It is an
// open-addressed hash table, several times faster here than Go's map.
type stateSet struct {
	states []state
	cells  []int32 // a state's number + 1, or 0
	shift  uint
}

// reset empties the set, and sizes it for about so many states.
func (set *stateSet) reset(expected int) {
	set.states = set.states[:0]
	set.resize(expected)
}

// reserve makes room to add so many more states.
func (set *stateSet) reserve(more int) {
	needed := len(set.states) + more
	if needed > cap(set.states) {
		set.states = append(make([]state, 0, 2*needed), set.states...)
	}
	if 2*needed > len(set.cells) {
		set.resize(needed)
		old := set.states
		set.states = old[:0]
		for _, s := range old {
			set.add(s)
		}
	}
}

func (set *stateSet) resize(states int) {
	log := bits.Len(uint(2*states + 8))
	if 1<<log > cap(set.cells) {
		set.cells = make([]int32, 1<<log)
	} else {
		set.cells = set.cells[:1<<log]
		clear(set.cells)
	}
	set.shift = uint(64 - log)
}

// add returns the state's number. Room must have been reserved.
func (set *stateSet) add(s state) int32 {
	cells := set.cells
	for i := int((s ^ s>>29) * 0x9e3779b97f4a7c15 >> (set.shift & 63)); ; i = (i + 1) & (len(cells) - 1) {
		cell := cells[i]
		if cell == 0 {
			number := len(set.states)
			set.states = set.states[:number+1]
			set.states[number], cells[i] = s, int32(number+1)
			return int32(number)
		}
		if set.states[cell-1] == s {
			return cell - 1
		}
	}
}
