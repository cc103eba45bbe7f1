//go:build js && wasm

package main

import "multirel/wasm/internal/lesson"

// lessonStep passes JSON both ways.
func lessonStep(c call) (any, error) {
	reply, err := lesson.Handle([]byte(c.text("request")))
	return string(reply), err
}
