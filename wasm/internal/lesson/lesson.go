// Package lesson turns the real traces of package bat into the steps of the
// Learn view. It gives the facts of one step at a time; the page finds the
// words. web/src/lesson/protocol.ts describes the requests and the replies.
//
// Share links hold a chapter and a step number, so the numbering of steps must
// never change.
package lesson

import (
	"slices"
	"strconv"
	"sync"

	"multirel/core"
	"multirel/core/bat"
	"multirel/core/network"
)

const (
	maxNodes       = 10
	maxCoordinates = 16
	// pageRows is how many rows of a long table a reply holds: all of the bridge's.
	pageRows = 32
)

var chapters = map[string]func(*course, request) (object, error){
	"vectors":      vectorsStep,
	"connectivity": connectivityStep,
	"subsets":      subsetsStep,
	"algorithm":    algorithmStep,
	"observations": observationsStep,
	"engines":      enginesStep,
}

// A course is one network, and what is worth keeping from step to step. Each
// part is worked out when a chapter first needs it.
type course struct {
	source   request
	net      network.Network
	ends     [][2]int // of each link, by position
	graph    *bat.Graph
	table    func() (core.Table, error)
	forward  func() []state
	backward func() []state
	run      func() run
	layers   func() ([]core.Layer, error)
	growth   func() ([]object, error)
}

var latest struct {
	sync.Mutex
	course *course
}

// Handle answers a request for one step. Both are JSON.
func Handle(text []byte) ([]byte, error) {
	req, err := parseRequest(string(text))
	if err != nil {
		return nil, err
	}
	chapter, ok := chapters[req.words["chapter"]]
	if !ok {
		return nil, network.Errorf(network.BadInput, "the lesson has no chapter %q", req.words["chapter"])
	}
	latest.Lock()
	defer latest.Unlock()
	if latest.course == nil || !latest.course.isFor(req) {
		if latest.course, err = newCourse(req); err != nil {
			return nil, err
		}
	}
	reply, err := chapter(latest.course, req)
	if err != nil {
		return nil, err
	}
	reply["failing"] = latest.course.graph.FailingNodes()
	return appendJSON(nil, reply), nil
}

func (c *course) isFor(req request) bool {
	return slices.Equal(c.source.numbers["nodes"], req.numbers["nodes"]) &&
		slices.Equal(c.source.numbers["links"], req.numbers["links"])
}

func newCourse(req request) (*course, error) {
	c := &course{source: req}
	nodes, links := req.numbers["nodes"], req.numbers["links"]
	if len(nodes)%2 != 0 || len(links)%4 != 0 {
		return nil, errMalformed
	}
	if n, m := len(nodes)/2, len(links)/4; n > maxNodes || m > maxCoordinates {
		return nil, network.Errorf(network.TooLarge,
			"this network has %d nodes and %d links, and the lesson takes up to %d nodes and %d links", n, m, maxNodes, maxCoordinates)
	} else if n < 2 || m < 1 {
		return nil, network.Errorf(network.BadInput, "the lesson needs at least two nodes and a link")
	}
	for pq := range slices.Chunk(nodes, 2) {
		c.net.Nodes = append(c.net.Nodes, network.Node{ID: strconv.Itoa(len(c.net.Nodes)), Probability: new(probability(pq))})
	}
	for link := range slices.Chunk(links, 4) {
		c.ends = append(c.ends, [2]int{int(link[0]), int(link[1])})
		c.net.Links = append(c.net.Links, newLink(int(link[0]), int(link[1]), probability(link[2:])))
	}
	var err error
	if c.graph, err = bat.NewGraph(c.net); err != nil {
		return nil, err
	}
	if c.graph.Coordinates() > maxCoordinates {
		return nil, network.Errorf(network.TooLarge,
			"a node that can fail counts as one more link, which makes %d here, and the lesson takes up to %d",
			c.graph.Coordinates(), maxCoordinates)
	}
	c.table = sync.OnceValues(c.solve)
	c.forward = sync.OnceValue(func() []state { return c.states(bat.Forward) })
	c.backward = sync.OnceValue(func() []state { return c.states(bat.Backward) })
	c.run = sync.OnceValue(c.runAlgorithm)
	c.layers = sync.OnceValues(func() ([]core.Layer, error) { return frontierLayers(c.net) })
	c.growth = sync.OnceValues(c.grow)
	return c, nil
}

func newLink(u, v int, chance network.Probability) network.Link {
	return network.Link{Source: strconv.Itoa(u), Target: strconv.Itoa(v), Probability: chance}
}

// probability completes a p and a q, of which a negative one is absent.
func probability(pq []float64) network.Probability {
	switch p, q := pq[0], pq[1]; {
	case p < 0 && q < 0:
		return network.Probability{P: 1}
	case q < 0:
		return network.FromP(p)
	case p < 0:
		return network.FromQ(q)
	default:
		return network.Probability{P: p, Q: q}
	}
}

// question is what predict mode asks before the step that shows the answer.
func question(kind string, answer, step int) object {
	return object{"kind": kind, "answer": answer, "step": step}
}

// pageStart is the first row of the page that holds this one.
func pageStart(row int) int { return row - row%pageRows }
