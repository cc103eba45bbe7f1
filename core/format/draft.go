package format

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// A draft is a network as its file spells it, before the shared rules apply.
type draft struct {
	format, name   string
	nodes          []draftNode
	links          []draftLink
	index          map[string]int // from a node's id to its place in nodes
	ofNode, ofLink attributes
	warnings       []Warning

	mayMirror  bool // the format often lists a link once in each direction
	mayBeEmpty bool
	numbers    numberStyle

	numbered int // nodes that came with no id
}

type draftNode struct {
	id     string
	values []value
	line   int
	group  bool // it holds other nodes, and is itself one only if it has a link
}

type draftLink struct {
	source, target string
	values         []value
	line           int
	directed       bool
}

// mostListed leaves room for every link in both directions, and for loops or lone nodes.
const mostListed = 2*network.MaxLinks + 2*network.MaxNodes

func newDraft() *draft {
	return &draft{
		index:  map[string]int{},
		ofNode: attributes{byName: map[string]*attribute{}, ofNodes: true},
		ofLink: attributes{byName: map[string]*attribute{}},
	}
}

// cleanName trims a name, and gives its accents one spelling.
func cleanName(name string) string {
	for i := range len(name) {
		if name[i] > unicode.MaxASCII {
			return norm.NFC.String(strings.TrimFunc(name, isBlank))
		}
	}
	return strings.TrimSpace(name)
}

// isBlank counts the invisible characters that come with pasted text.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' }

// addNode declares a node. If none has an id, their positions serve.
func (d *draft) addNode(node draftNode) error {
	node.id = cleanName(node.id)
	switch {
	case node.id == "" && d.numbered == len(d.nodes):
		node.id = strconv.Itoa(d.numbered)
		d.numbered++
	case node.id == "":
		return source.BadInput(node.line, "a node has no id: give it one")
	case d.numbered > 0:
		return source.BadInput(d.nodes[0].line, "a node has no id: give it one")
	}
	if first, repeated := d.index[node.id]; repeated {
		return source.BadInput(node.line, "two nodes have the id %s, the first on line %d: rename one", source.Quote(node.id), d.nodes[first].line)
	}
	d.index[node.id] = len(d.nodes)
	d.nodes = append(d.nodes, node)
	// Any node may yet turn out to be a group, so finish has the last word.
	if len(d.nodes) > 2*network.MaxNodes {
		return tooManyNodes()
	}
	return nil
}

// useNode returns the place of a node, and declares it if it is new.
func (d *draft) useNode(id string, line int) (int, error) {
	if id = cleanName(id); id == "" {
		return 0, source.BadInput(line, "a node's name is blank: give it one")
	}
	if at, known := d.index[id]; known {
		return at, nil
	}
	return len(d.nodes), d.addNode(draftNode{id: id, line: line})
}

func (d *draft) markGroups(ids []string) {
	for _, id := range ids {
		if at, known := d.index[cleanName(id)]; known {
			d.nodes[at].group = true
		}
	}
}

func (d *draft) addLink(link draftLink) error {
	link.source, link.target = cleanName(link.source), cleanName(link.target)
	switch {
	case link.source == "" && link.target == "":
		return source.BadInput(link.line, "a link has no ends: name its source and its target, or remove it")
	case link.source == "" || link.target == "":
		return source.BadInput(link.line, "the link at %s has only one end: name the other, or remove it", source.Quote(link.source+link.target))
	case len(d.links) == mostListed:
		return tooManyLinks()
	}
	d.links = append(d.links, link)
	return nil
}

func tooManyNodes() error {
	return source.TooLarge(0, "the file has more than %d nodes, which is the limit: open a part of the network", network.MaxNodes)
}

func tooManyLinks() error {
	return source.TooLarge(0, "the file has more than %d links, which is the limit: open a part of the network", network.MaxLinks)
}

// warn adds a warning, unless there is one with that code already.
func (d *draft) warn(code string, line int, format string, args ...any) {
	for _, earlier := range d.warnings {
		if earlier.Code == code {
			return
		}
	}
	d.warnings = append(d.warnings, Warning{Code: code, Line: line, Message: fmt.Sprintf(format, args...)})
}

func (d *draft) warnOfMoreGraphs(line int) {
	d.warn("several-graphs", line, "The file holds more than one graph. Only the first was read.")
}

// listed quotes the first few names, for a message.
func listed(names []string) string {
	const shown = 8
	var quoted []string
	for _, name := range names[:min(len(names), shown)] {
		quoted = append(quoted, source.Quote(name))
	}
	if len(names) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-shown)
	}
	return strings.Join(quoted, ", ")
}

// counted returns "1 link" or "2 links".
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
