package table

import "math/bits"

// run is the most columns that one call of a loop covers. Short calls let a
// WebAssembly engine swap in optimised code, and keep the totals accurate.
const run = 512

// split settles a block's highest bit or, if that leaves a multiple of three,
// its three highest. It returns what each of the resulting parts has lost.
func split(block []float64, lost float64) (losses [8]float64, parts int) {
	if bits.TrailingZeros(uint(len(block)))%3 != 0 {
		return [8]float64{lost, lost + fold(block)}, 2
	}
	var totals [8]float64
	stride := len(block) / 8
	for i := 0; i < stride; i += run {
		foldEighths(block[i:], stride, min(run, stride), &totals)
	}
	lose(&losses, &totals, lost)
	return losses, 8
}

// fold adds a block's upper half into its lower, and returns the total that the
// lower half had before.
func fold(block []float64) (total float64) {
	half := len(block) / 2
	if half < 4 {
		for i, x := range block[:half] {
			total += x
			block[i] += block[half+i]
		}
		return total
	}
	for i := 0; i < half; i += run {
		total += foldRun(block[i:min(i+run, half)], block[half+i:])
	}
	return total
}

//go:noinline
func foldRun(lower, upper []float64) (total float64) {
	for i := 0; i < len(lower); i += 4 {
		a, b := (*[4]float64)(lower[i:]), (*[4]float64)(upper[i:])
		total += (a[0] + a[1]) + (a[2] + a[3])
		a[0], a[1], a[2], a[3] = a[0]+b[0], a[1]+b[1], a[2]+b[2], a[3]+b[3]
	}
	return total
}

// foldEighths takes the superset sum across eight rows, stride apart, and adds
// each row's old total to totals. The last row's is never lost, so is left out.
func foldEighths(block []float64, stride, columns int, totals *[8]float64) {
	row := func(i int) []float64 { return block[i*stride:][:columns] }
	r0, r1, r2, r3, r4, r5, r6, r7 := row(0), row(1), row(2), row(3), row(4), row(5), row(6), row(7)
	var t0, t1, t2, t3, t4, t5, t6 float64
	for i := range r0 {
		a0, a1, a2, a3, a4, a5, a6, a7 := r0[i], r1[i], r2[i], r3[i], r4[i], r5[i], r6[i], r7[i]
		t0, t1, t2, t3, t4, t5, t6 = t0+a0, t1+a1, t2+a2, t3+a3, t4+a4, t5+a5, t6+a6
		a0, a1, a2, a3 = a0+a4, a1+a5, a2+a6, a3+a7
		a0, a1, a4, a5 = a0+a2, a1+a3, a4+a6, a5+a7
		r0[i], r1[i], r2[i], r3[i], r4[i], r5[i], r6[i] = a0+a1, a1, a2+a3, a3, a4+a5, a5, a6+a7
	}
	t := totals
	t[0], t[1], t[2], t[3], t[4], t[5], t[6] = t[0]+t0, t[1]+t1, t[2]+t2, t[3]+t3, t[4]+t4, t[5]+t5, t[6]+t6
}

// lose sets u[k] to lost plus the sum of t[s] over the s that lack a bit of k.
func lose(u, t *[8]float64, lost float64) {
	t26, t45 := t[2]+t[6], t[4]+t[5]
	u2 := lost + (t[0] + t[1] + t45)
	u4 := lost + (t[0] + t[1] + t[2] + t[3])
	u[0], u[1], u[2], u[3] = lost, lost+(t[0]+t[4]+t26), u2, u2+t26
	u[4], u[5], u[6], u[7] = u4, u4+(t[4]+t[6]), u4+t45, u4+t45+t[6]
}

// finish64 settles the last six bits.
func finish64(r, u *[64]float64, lost float64) {
	var totals, losses [8]float64
	foldEighths(r[:], 8, 8, &totals)
	lose(&losses, &totals, lost)
	for i := range 8 {
		a := (*[8]float64)(r[8*i:])
		lose((*[8]float64)(u[8*i:]), a, losses[i])
		a0, a1, a2, a3 := a[0]+a[4], a[1]+a[5], a[2]+a[6], a[3]+a[7]
		a0, a1, a4, a5 := a0+a2, a1+a3, a[4]+a[6], a[5]+a[7]
		a[0], a[1], a[2], a[3], a[4], a[5], a[6] = a0+a1, a1, a2+a3, a3, a4+a5, a5, a[6]+a[7]
	}
	// Sums can round above 1. The first R is the largest, and so, but for
	// rounding, is the last U.
	if r[0] > 1 {
		clamp(r)
	}
	if u[63] > 1-1e-9 {
		clamp(u)
	}
}

func clamp(values *[64]float64) {
	for i := range values {
		if values[i] > 1 {
			values[i] = 1
		}
	}
}
