package format

import (
	"slices"

	"multirel/core/format/internal/source"
	"multirel/core/network"
)

// assumedP is for links that neither the file nor the caller gives a probability.
const assumedP = 0.9

// A settledLink has its ends found and its probability read.
type settledLink struct {
	arc
	written *draftLink
}

// An arc is all that makes a link the mirror of another.
type arc struct {
	source, target int
	chance         network.Probability
	given          bool
}

func (a arc) reversed() arc {
	a.source, a.target = a.target, a.source
	return a
}

// finish applies the rules that all formats share.
func (d *draft) finish(defaultP *network.Probability) (Result, error) {
	links, err := d.settleLinks()
	if err != nil {
		return Result{}, err
	}
	nodes, err := d.settleNodes()
	if err != nil {
		return Result{}, err
	}
	links = d.undirect(d.withoutLoops(links))
	switch {
	case len(nodes) > network.MaxNodes:
		return Result{}, tooManyNodes()
	case len(links) > network.MaxLinks:
		return Result{}, tooManyLinks()
	case len(nodes) == 0 && !d.mayBeEmpty:
		return Result{}, source.BadInput(0, "the file was read as %s, but it has no nodes or links: check that it is the right file", d.format)
	}
	fallback := network.FromP(assumedP)
	if defaultP != nil {
		fallback = *defaultP
	}
	result := Result{Format: d.format, Network: network.Network{Name: cleanName(d.name), Nodes: nodes, Links: make([]network.Link, len(links))}}
	for i, link := range links {
		if !link.given {
			link.chance = fallback
			result.Assumed = append(result.Assumed, i)
		}
		result.Network.Links[i] = network.Link{Source: d.nodes[link.source].id, Target: d.nodes[link.target].id, Probability: link.chance}
	}
	d.warnOfAssumed(links, result.Assumed, defaultP == nil)
	result.Warnings = d.warnings
	return result, nil
}

func (d *draft) settleLinks() ([]settledLink, error) {
	items := make([][]value, len(d.links))
	for i, link := range d.links {
		items[i] = link.values
	}
	chances := newChanceReader(d, &d.ofLink, items)
	links := make([]settledLink, len(d.links))
	for i := range links {
		link := &links[i]
		link.written = &d.links[i]
		var err error
		if link.source, err = d.end(link.written, link.written.source); err != nil {
			return nil, err
		}
		if link.target, err = d.end(link.written, link.written.target); err != nil {
			return nil, err
		}
		if link.chance, link.given, err = chances.read(link.written.values); err != nil {
			return nil, err
		}
	}
	if !slices.ContainsFunc(links, func(link settledLink) bool { return link.given }) {
		d.takeLabelsAsP(links)
	}
	return links, nil
}

func (d *draft) end(link *draftLink, id string) (int, error) {
	at, declared := d.index[id]
	if !declared {
		return 0, source.BadInput(link.line, "the link from %s to %s ends at %s, which is not a node: add it, or mend the name",
			source.Quote(link.source), source.Quote(link.target), source.Quote(id))
	}
	d.nodes[at].group = false
	return at, nil
}

func (d *draft) takeLabelsAsP(links []settledLink) {
	var chances []network.Probability
	labelled := false
	for _, link := range links {
		label, _ := find(link.written.values, roleLabel)
		chance, ok := readChance(label.text)
		if !ok && link.source != link.target {
			return
		}
		chances, labelled = append(chances, chance), labelled || ok
	}
	for i, chance := range chances {
		links[i].chance, links[i].given = chance, true
	}
	if labelled {
		d.warn("label-as-p", 0, "The links have no p, but every label is a number from 0 to 1. The labels were read as p.")
	}
}

func (d *draft) withoutLoops(links []settledLink) []settledLink {
	isLoop := func(link settledLink) bool { return link.source == link.target }
	at := slices.IndexFunc(links, isLoop)
	if at < 0 {
		return links
	}
	first, before := links[at].written, len(links)
	links = slices.DeleteFunc(links, isLoop)
	d.warn("loop", first.line, "Left out %s from a node to itself, starting with %s. A loop changes nothing.",
		counted(before-len(links), "link"), source.Quote(first.source))
	return links
}

// undirect merges the two directions of each link, if every link has both.
func (d *draft) undirect(links []settledLink) []settledLink {
	directed := 0
	for _, link := range links {
		if link.written.directed {
			directed++
		}
	}
	if len(links) > 0 && (d.mayMirror || directed == len(links)) {
		kept := withoutMirrors(links)
		if 2*len(kept) == len(links) {
			d.warn("mirrored", 0, "Every link is listed once in each direction. Each pair was read as one link.")
			return kept
		}
		if pairs := len(links) - len(kept); pairs > 0 {
			d.warn("both-directions", 0, "The file lists %s in both directions, but not the others. Each direction was kept as a link of its own.",
				counted(pairs, "link"))
		}
	}
	if directed > 0 {
		d.warn("directed", 0, "The file calls its links directed. They were read as working both ways.")
	}
	return links
}

// withoutMirrors leaves out each link that is the mirror of an earlier one.
func withoutMirrors(links []settledLink) []settledLink {
	kept := make([]settledLink, 0, len(links))
	unmatched := make(map[arc]int, len(links))
	for _, link := range links {
		if mirror := link.reversed(); unmatched[mirror] > 0 {
			unmatched[mirror]--
		} else {
			unmatched[link.arc]++
			kept = append(kept, link)
		}
	}
	return kept
}

func (d *draft) warnOfAssumed(links []settledLink, assumed []int, noDefault bool) {
	if len(assumed) == 0 {
		return
	}
	none := len(assumed) == len(links)
	var unused []string
	for _, a := range d.ofLink.all {
		if a.seen && !a.role.isChance() && (none || !a.role.isTime()) {
			unused = append(unused, a.name)
		}
		if a.seen && a.role == roleWeight && none {
			d.warn("unused-weight", 0, "The links have weights, which were not read as probabilities. If that is what they are, name them p.")
		}
	}
	if !noDefault {
		return
	}
	hint := ""
	if len(unused) > 0 {
		hint = " Not used: " + listed(unused) + "."
	}
	if none {
		d.warn("assumed-p", 0, "The file gives the links no probability, so p = %v was assumed.%s", assumedP, hint)
	} else {
		d.warn("assumed-p", links[assumed[0]].written.line, "The file gives no probability for %s of %d, so p = %v was assumed there.%s",
			counted(len(assumed), "link"), len(links), assumedP, hint)
	}
}
