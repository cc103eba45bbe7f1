package format

import (
	"slices"
	"strings"

	"multirel/core/format/internal/source"
)

func startsDOT(text string) bool {
	s := newDOTScanner(text)
	strict := s.token.is("strict")
	if strict {
		s.next()
	}
	keyword := s.next()
	if !keyword.is("graph") && !keyword.is("digraph") {
		return false
	}
	if s.token.isID() {
		s.next()
	}
	// A link list can start with a node named graph, but not with "graph x {".
	isDictionary := strings.HasPrefix(text[s.token.offset:], "{'") || strings.HasPrefix(text[s.token.offset:], "{}\n") && s.at < len(text)
	return s.token.kind == '{' && !isDictionary || s.token.kind == dotEnd || strict || keyword.is("digraph")
}

type dotReader struct {
	*draft
	dotScanner
	strict, directed bool
	mentions         []int32              // every use of a node, in order, so that a subgraph is a span of them
	subgraphs        map[string][]dotSpan // by name
	joined           map[[2]int32]int     // in a strict graph, the link between two nodes
	work             int
}

type dotSpan struct{ start, end int }

// A dotScope holds the defaults, which a subgraph inherits and then changes for itself alone.
type dotScope struct {
	node, edge []value
	depth      int
}

func readDOT(d *draft, text string) error {
	d.format = "DOT"
	r := dotReader{draft: d, dotScanner: newDOTScanner(text), subgraphs: map[string][]dotSpan{}, joined: map[[2]int32]int{}}
	if r.strict = r.token.is("strict"); r.strict {
		r.next()
	}
	r.directed = r.next().is("digraph")
	if r.token.isID() {
		d.name = r.next().plain()
	}
	r.body(dotScope{})
	for r.take(';') {
		continue
	}
	switch {
	case r.token.is("graph") || r.token.is("digraph") || r.token.is("strict"):
		d.warnOfMoreGraphs(r.line())
	case r.token.kind != dotEnd:
		r.expected("the end of the file")
	}
	return r.err
}

func (r *dotReader) body(scope dotScope) {
	if scope.depth++; scope.depth > source.MaxDepth {
		r.stop(source.TooDeep(r.line()))
	}
	if !r.take('{') {
		r.expected("{")
	}
	for r.err == nil && !r.take('}') {
		if !r.take(';') && !r.take(',') {
			r.statement(&scope)
		}
	}
}

func (r *dotReader) statement(scope *dotScope) {
	switch {
	case r.token.is("node"):
		r.next()
		scope.node = overriding(scope.node, r.attributes(&r.ofNode, ""))
	case r.token.is("edge"):
		r.next()
		scope.edge = overriding(scope.edge, r.attributes(&r.ofLink, ""))
	case r.token.is("graph"):
		r.next()
		r.eachAttribute(func(name string, v dotToken) { r.graphAttribute(scope, name, v) })
	case r.token.kind == '{' || r.token.is("subgraph"):
		if end := r.subgraph(*scope); r.token.kind == dotEdge {
			r.edges(scope, end)
		} else {
			r.eachAttribute(func(string, dotToken) {})
		}
	default:
		first := r.id()
		if r.take('=') {
			r.graphAttribute(scope, first.plain(), r.id())
		} else if span := r.nodeList(scope, first); r.token.kind == dotEdge {
			r.edges(scope, []dotSpan{span})
		} else if r.token.kind == '[' {
			r.describe(span, first.plain())
		}
	}
}

func (r *dotReader) graphAttribute(scope *dotScope, name string, v dotToken) {
	if scope.depth == 1 && name == "label" && v.label("") != "" {
		r.name = v.label("")
	}
}

func (r *dotReader) eachAttribute(visit func(name string, v dotToken)) {
	for r.take('[') {
		for r.err == nil && !r.take(']') {
			if r.take(',') || r.take(';') {
				continue
			}
			name := r.id()
			if r.take('=') {
				visit(name.plain(), r.id())
			} else if isNumber(name.text) {
				r.stop(source.BadInput(r.lines.At(name.offset), "%s stands alone among the attributes: write it as name=value, with a decimal point and no comma", source.Quote(name.text)))
			}
		}
	}
}

func (r *dotReader) attributes(as *attributes, id string) (values []value) {
	r.eachAttribute(func(name string, v dotToken) {
		a, text, line := as.named(name), v.plain(), r.lines.At(v.offset)
		if a.role == roleLabel {
			text = v.label(id)
		}
		if name == "style" && !as.ofNodes && strings.Contains(text, "invis") {
			r.warn("invisible", line, "Some edges are invisible, and may be there only for the layout. They were read as links.")
		}
		values = a.set(values, text, line)
	})
	return values
}

func (r *dotReader) describe(nodes dotSpan, id string) {
	values := r.attributes(&r.ofNode, id)
	for _, at := range r.mentions[nodes.start:nodes.end] {
		r.nodes[at].values = overriding(r.nodes[at].values, values)
	}
}

// nodeList reads "a", "a:port" or "a, b, c", whose first name is read already.
func (r *dotReader) nodeList(scope *dotScope, name dotToken) dotSpan {
	start := len(r.mentions)
	for r.err == nil {
		known := len(r.nodes)
		at, err := r.useNode(name.plain(), r.lines.At(name.offset))
		if r.stop(err); err != nil {
			break
		}
		if at == known {
			r.nodes[at].values = scope.node
		}
		r.mentions = append(r.mentions, int32(at))
		for r.take(':') {
			r.id()
		}
		if !r.take(',') || !r.token.isID() {
			break
		}
		name = r.next()
	}
	return dotSpan{start, len(r.mentions)}
}

func (r *dotReader) subgraph(scope dotScope) []dotSpan {
	name, start := "", len(r.mentions)
	if r.token.is("subgraph") {
		if r.next(); r.token.isID() {
			name = r.next().plain()
		}
	}
	if name == "" || r.token.kind == '{' {
		r.body(scope)
	}
	span := dotSpan{start, len(r.mentions)}
	if name == "" {
		return []dotSpan{span}
	}
	r.subgraphs[name] = append(r.subgraphs[name], span)
	return r.subgraphs[name]
}

// edges reads the rest of a chain such as "a -- {b c} -- d [p=0.9]".
func (r *dotReader) edges(scope *dotScope, first []dotSpan) {
	type step struct {
		from, to []int32
		line     int
		directed bool
	}
	var steps []step
	for from := r.members(first); r.token.kind == dotEdge; {
		s := step{from: from, line: r.line(), directed: r.next().text == "->" || r.directed}
		if r.token.kind == '{' || r.token.is("subgraph") {
			s.to = r.members(r.subgraph(*scope))
		} else {
			s.to = r.members([]dotSpan{r.nodeList(scope, r.id())})
		}
		r.spend(1 + len(s.from)*len(s.to))
		steps, from = append(steps, s), s.to
	}
	own := r.attributes(&r.ofLink, "")
	values := overriding(scope.edge, own)
	for _, s := range steps {
		for _, from := range s.from {
			for i := 0; i < len(s.to) && r.err == nil; i++ {
				r.join([2]int32{from, s.to[i]}, draftLink{values: values, line: s.line, directed: s.directed}, own)
			}
		}
	}
}

// spend bounds the work on subgraphs, of which a short text can ask a great deal.
func (r *dotReader) spend(steps int) {
	if r.work += steps; r.work > 10*mostListed {
		r.stop(tooManyLinks())
	}
}

func (r *dotReader) members(spans []dotSpan) []int32 {
	if len(spans) == 1 && spans[0].end-spans[0].start == 1 {
		return r.mentions[spans[0].start:spans[0].end]
	}
	var nodes []int32
	for _, span := range spans {
		if r.spend(1 + span.end - span.start); r.err != nil {
			return nil
		}
		nodes = append(nodes, r.mentions[span.start:span.end]...)
	}
	slices.Sort(nodes)
	return slices.Compact(nodes)
}

func (r *dotReader) join(ends [2]int32, link draftLink, own []value) {
	link.source, link.target = r.nodes[ends[0]].id, r.nodes[ends[1]].id
	if r.strict {
		if !link.directed {
			slices.Sort(ends[:])
		}
		if at, repeated := r.joined[ends]; repeated {
			r.links[at].values = overriding(r.links[at].values, own)
			return
		}
		r.joined[ends] = len(r.links)
	}
	r.stop(r.addLink(link))
}
