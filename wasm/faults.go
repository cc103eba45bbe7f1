//go:build js && wasm && faults

package main

// Only the tests' own build has these methods: no input should be able to make
// the real ones fail in these ways.
func init() {
	var hoard [][]byte
	methods["panic"] = func(call) (any, error) { return hoard[0], nil }
	methods["spin"] = func(c call) (any, error) {
		progress := c.options().Progress
		for {
			if progress != nil {
				progress(0.5)
			}
		}
	}
	methods["hoard"] = func(c call) (any, error) {
		for range c.args.Get("mebibytes").Int() / 16 {
			hoard = append(hoard, make([]byte, 16<<20))
		}
		return 16 * len(hoard), nil
	}
	methods["hugeResult"] = func(call) (any, error) { return float64Array.New(1e15), nil }
}
