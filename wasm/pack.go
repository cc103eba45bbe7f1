//go:build js && wasm

package main

import (
	"math"
	"strings"
	"syscall/js"
	"unsafe"

	"multirel/core/network"
)

// Lists cross as whole typed arrays, since a crossing costs as much as copying
// a kilobyte. web/src/solver/pack.ts is the other side, and gives the layout.

const (
	endOfString = "\xff" // never a byte of UTF-8
	nodeNumbers = 4      // x, y, p, q
	linkNumbers = 2      // p, q
)

var (
	uint8Array   = js.Global().Get("Uint8Array")
	float64Array = js.Global().Get("Float64Array")
	absent       = math.NaN()
)

func memoryOf(floats []float64) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(floats))), 8*len(floats))
}

func packFloats(floats []float64) js.Value {
	array := float64Array.New(len(floats))
	copyFloats(array, 0, floats)
	return array
}

func copyFloats(array js.Value, at int, floats []float64) {
	js.CopyBytesToJS(uint8Array.New(array.Get("buffer"), 8*at), memoryOf(floats))
}

func unpackFloats(array js.Value) []float64 {
	floats := make([]float64, array.Length())
	js.CopyBytesToGo(memoryOf(floats), uint8Array.New(array.Get("buffer")))
	return floats
}

func unpackBytes(array js.Value) []byte {
	bytes := make([]byte, array.Length())
	js.CopyBytesToGo(bytes, array)
	return bytes
}

func packStrings(list []string) js.Value {
	var bytes []byte
	for _, text := range list {
		bytes = append(bytes, strings.ToValidUTF8(text, "\uFFFD")...)
		bytes = append(bytes, endOfString...)
	}
	array := uint8Array.New(len(bytes))
	js.CopyBytesToJS(array, bytes)
	return array
}

func unpackStrings(array js.Value) []string {
	if array.Length() == 0 {
		return nil
	}
	list := strings.Split(string(unpackBytes(array)), endOfString)
	return list[:len(list)-1]
}

func packNetwork(net network.Network) object {
	names := append(make([]string, 0, 1+2*len(net.Nodes)+2*len(net.Links)), net.Name)
	nodes := make([]float64, 0, nodeNumbers*len(net.Nodes))
	links := make([]float64, 0, linkNumbers*len(net.Links))
	for _, node := range net.Nodes {
		chance := network.Probability{P: absent, Q: absent}
		if node.Probability != nil {
			chance = *node.Probability
		}
		names = append(names, node.ID, node.Label)
		nodes = append(nodes, orAbsent(node.X), orAbsent(node.Y), chance.P, chance.Q)
	}
	for _, link := range net.Links {
		names = append(names, link.Source, link.Target)
		links = append(links, link.Probability.P, link.Probability.Q)
	}
	return object{"names": packStrings(names), "nodes": packFloats(nodes), "links": packFloats(links)}
}

func unpackNetwork(packed js.Value) network.Network {
	names := unpackStrings(packed.Get("names"))
	nodes, links := unpackFloats(packed.Get("nodes")), unpackFloats(packed.Get("links"))
	net := network.Network{
		Name:  names[0],
		Nodes: make([]network.Node, len(nodes)/nodeNumbers),
		Links: make([]network.Link, len(links)/linkNumbers),
	}
	names = names[1:]
	known := complements{}
	for i := range net.Nodes {
		node := network.Node{ID: names[0], Label: names[1], X: ifPresent(&nodes[0]), Y: ifPresent(&nodes[1])}
		if p, q := nodes[2], nodes[3]; !math.IsNaN(p) || !math.IsNaN(q) {
			node.Probability = new(known.complete(p, q))
		}
		net.Nodes[i] = node
		names, nodes = names[2:], nodes[nodeNumbers:]
	}
	for i := range net.Links {
		net.Links[i] = network.Link{Source: names[0], Target: names[1], Probability: known.complete(links[0], links[1])}
		names, links = names[2:], links[linkNumbers:]
	}
	return net
}

func orAbsent(x *float64) float64 {
	if x == nil {
		return absent
	}
	return *x
}

func ifPresent(x *float64) *float64 {
	if math.IsNaN(*x) {
		return nil
	}
	return x
}

// complements remembers each exact decimal complement, since most links of a
// network share a few values.
type complements map[float64]float64

// complete fills in whichever of p and q is absent.
func (c complements) complete(p, q float64) network.Probability {
	switch {
	case math.IsNaN(q):
		q = c.of(p)
	case math.IsNaN(p):
		p = c.of(q)
	}
	return network.Probability{P: p, Q: q}
}

func (c complements) of(x float64) float64 {
	rest, ok := c[x]
	if !ok {
		rest = network.FromP(x).Q
		c[x] = rest
	}
	return rest
}
