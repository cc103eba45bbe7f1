package estimate

import (
	"math/rand/v2"
	"slices"
)

// A source is Steele, Lea and Flood's SplitMix64. Unlike the standard
// generators it inlines, and needs no 128-bit product, which WebAssembly lacks.
type source uint64

// Uint64 implements rand.Source.
func (s *source) Uint64() uint64 {
	*s += 0x9e3779b97f4a7c15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// uniform is in [0, 1).
func (s *source) uniform() float64 { return float64(int64(s.Uint64()>>11)) * 0x1p-53 }

func (s *source) below(n int) int { return int(s.Uint64() % uint64(n)) }

func (s *source) shuffled(values []int) []int {
	values = slices.Clone(values)
	rand.New(s).Shuffle(len(values), func(i, j int) { values[i], values[j] = values[j], values[i] })
	return values
}
