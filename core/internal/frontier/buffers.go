package frontier

// resized returns n entries of any value, in the old memory if they fit.
func resized[T any](old []T, n int) []T {
	if n > cap(old) {
		return make([]T, n, n+n/2)
	}
	return old[:n]
}

// zeroed is resized, with every entry zero.
func zeroed[T any](old []T, n int) []T {
	fresh := resized(old, n)
	clear(fresh)
	return fresh
}
