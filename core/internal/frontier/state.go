package frontier

// A state gives each slot of the frontier four bits. Of each block, the member
// that stays longest on the frontier is its leader, and every member holds the
// leader's slot. That spelling is unique, and stays so when a node leaves, so
// states are never renumbered and each operation is a few instructions.
type state uint64

const (
	slots = 14
	// flagged is held by a node that is out of the component (in the automaton)
	// or by the leader of a block with a terminal (in the sweep).
	flagged = 14
	// vacant is held by an unused slot, and by a node that is down.
	vacant = 15

	lowBits   state = 0x1111111111111111
	allVacant       = ^state(0)
)

func (s state) at(slot uint) uint { return uint(s >> (slot * 4 & 63) & 15) }

func (s state) with(slot, value uint) state {
	return s ^ state(s.at(slot)^value)<<(slot*4&63)
}

// holding has the lowest bit set of each slot that holds value.
func (s state) holding(value uint) state {
	x := s ^ state(value)*lowBits
	x |= x >> 1
	x |= x >> 2
	return ^x & lowBits
}

// replaced has to in every slot that held from.
func (s state) replaced(from, to uint) state { return s ^ s.holding(from)*state(from^to) }

// hasBlock reports whether any slot holds a leader's slot.
func (s state) hasBlock() bool { return s&(s>>1)&(s>>2)&(lowBits<<1) != lowBits<<1 }

// slotMask has all four bits of a slot set. OR-ing it in vacates the slot.
func slotMask(slot uint) state { return 15 << (slot * 4 & 63) }
