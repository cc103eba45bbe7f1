//go:build js && wasm

package main

import (
	"context"
	"syscall/js"

	"multirel/core"
)

// A call is cancelled by ending its worker, so no context here is ever done.
var forever = context.Background()

func values(v core.Values) object {
	return object{"reliability": packFloats(v.Reliability), "unreliability": packFloats(v.Unreliability)}
}

// solve never holds the table. Its time goes mostly on the first touch of the
// result's memory, so two threads share that: this one fills R, and sends U
// ahead in pieces for the client to put together.
func solve(c call) (any, error) {
	net := c.network()
	var r js.Value
	engine, err := core.StreamTable(forever, net, c.options(), func(first int, rows core.Values) error {
		length := 1 << len(net.Nodes)
		if r.IsUndefined() {
			r = float64Array.New(length)
		}
		c.sendAhead.Invoke("unreliability", length, first, packFloats(rows.Unreliability))
		copyFloats(r, first, rows.Reliability)
		return nil
	})
	return object{"reliability": r, "engine": string(engine)}, err
}

func reliability(c call) (any, error) {
	got, err := core.Reliability(forever, c.network(), c.goal(), c.options())
	result := object{
		"reliability":   got.Reliability,
		"unreliability": got.Unreliability,
		"exact":         got.Exact,
		"engine":        string(got.Engine),
	}
	if !got.Exact {
		result["interval"] = []any{got.Interval[0], got.Interval[1]}
	}
	return result, err
}

func pairs(c call) (any, error) {
	got, err := core.Pairs(forever, c.network(), c.options())
	return values(got), err
}

func rank(c call) (any, error) {
	query := core.RankQuery{
		Size:    c.args.Get("size").Int(),
		Count:   c.args.Get("count").Int(),
		Order:   core.Order(c.text("order")),
		Include: unpackStrings(c.args.Get("include")),
	}
	ranking, err := core.Rank(forever, c.network(), query, c.options())
	var columns core.Values
	var nodes []string
	for _, subset := range ranking.Subsets {
		columns.Reliability = append(columns.Reliability, subset.Reliability)
		columns.Unreliability = append(columns.Unreliability, subset.Unreliability)
		nodes = append(nodes, subset.Nodes...)
	}
	result := values(columns)
	result["nodes"], result["size"], result["proven"] = packStrings(nodes), query.Size, ranking.Proven
	return result, err
}

func means(c call) (any, error) {
	got, err := core.Means(forever, c.network(), c.options())
	return values(got), err
}

func importance(c call) (any, error) {
	got, err := core.Importance(forever, c.network(), c.goal(), c.options())
	return object{"links": packFloats(got.Links), "gains": packFloats(got.Gains)}, err
}

func curve(c call) (any, error) {
	got, err := core.Curve(forever, c.network(), c.goal(), unpackFloats(c.args.Get("ps")), c.options())
	return values(got), err
}
