//go:build js && wasm

package main

import (
	"syscall/js"

	"multirel/core"
	"multirel/core/network"
)

// A call is one request's arguments, by name; the function that sends a piece of
// its result ahead; and the one that hears its progress, if anyone listens.
type call struct{ args, sendAhead, progress js.Value }

func (c call) has(name string) bool { return !c.args.Get(name).IsUndefined() }

// text is "" for an argument that is absent.
func (c call) text(name string) string {
	if !c.has(name) {
		return ""
	}
	return c.args.Get(name).String()
}

func (c call) network() network.Network { return unpackNetwork(c.args) }

func (c call) goal() core.Goal {
	return core.Goal{Terminals: unpackStrings(c.args.Get("terminals")), Sources: unpackStrings(c.args.Get("sources"))}
}

func (c call) options() core.Options {
	options := core.Options{Engine: core.Engine(c.text("engine"))}
	if c.has("seed") {
		options.Seed = uint64(c.args.Get("seed").Int())
	}
	if !c.progress.IsUndefined() {
		options.Progress = func(fraction float64) {
			if fraction < 1 {
				c.progress.Invoke(fraction)
			}
		}
	}
	return options
}
