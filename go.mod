module multirel

go 1.26.0

ignore node_modules

require (
	golang.org/x/text v0.45.0
	pgregory.net/rapid v1.3.0
)
