package format

import (
	"slices"
	"strings"
)

// An endKind is how surely two names are those of a link's ends.
type endKind int

const (
	notEnds     endKind = iota
	lettersEnds         // u and v, which could be nodes
	suffixEnds          // Site A and Site B
	plainEnds           // source and target
)

// endWords are the words by which the names of the two ends differ.
var endWords = [...]struct {
	first, second string
	kind          endKind
}{
	{"source", "target", plainEnds}, {"from", "to", plainEnds}, {"source", "destination", plainEnds}, {"source", "dest", plainEnds},
	{"src", "dst", plainEnds}, {"src", "dest", plainEnds}, {"src", "tgt", plainEnds}, {"src", "target", plainEnds},
	{"origin", "destination", plainEnds}, {"von", "nach", plainEnds},
	{"1", "2", suffixEnds}, {"a", "b", suffixEnds}, {"a", "z", suffixEnds},
	{"u", "v", lettersEnds}, {"i", "j", lettersEnds}, {"start", "end", lettersEnds}, {"tail", "head", lettersEnds},
	{"source", "sink", lettersEnds}, {"local", "remote", lettersEnds},
}

// nodeWords say that a column holds nodes.
var nodeWords = []string{"node", "site", "vertex", "end", "endpoint", "router", "device", "station", "bus", "id", "name"}

// endWordsOf is wordsOf that also parts "node1", "NODEA" and "fromnode".
func endWordsOf(name string) (parted []string) {
	words := wordsOf(name)
	for i, word := range words {
		at := gluedAt(word)
		if stem := strings.TrimRight(word, "0123456789"); stem != word && (i == len(words)-1 || slices.Contains(nodeWords, stem)) {
			at = len(stem)
		}
		if at > 0 {
			parted = append(parted, word[:at])
		}
		parted = append(parted, word[at:])
	}
	return parted
}

// gluedAt returns where the second of two words that are written as one starts, or 0.
func gluedAt(word string) int {
	for _, noun := range nodeWords {
		if side, found := strings.CutSuffix(word, noun); found && slices.Contains([]string{"source", "target", "from", "to", "src", "dst"}, side) {
			return len(side)
		}
		if side, found := strings.CutPrefix(word, noun); found && (side == "a" || side == "b" || side == "z") {
			return len(noun)
		}
	}
	return 0
}

// soleWord returns "from" for "From site". It is "" unless the name has just one word that says more than "node".
func soleWord(words []string) (sole string) {
	for _, word := range words {
		if slices.Contains(nodeWords, word) || word == "location" || word == "city" {
			continue
		}
		if sole != "" {
			return ""
		}
		sole = word
	}
	return sole
}

// pairUnlike is pairUp for names that do not match, such as "Source" and "Target node", given their sole words.
func pairUnlike(first, second string) (kind endKind, rank int) {
	for _, pair := range endWords {
		if pair.kind == plainEnds && first == pair.first && second == pair.second {
			return plainEnds, 2
		}
	}
	return notEnds, 0
}

// pairUp ranks two names as those of a link's ends. A rank of 0 says that they are not.
func pairUp(first, second []string) (kind endKind, rank int) {
	if len(first) != len(second) {
		return notEnds, 0
	}
	at := -1
	for i := range first {
		if first[i] != second[i] {
			if at >= 0 {
				return notEnds, 0
			}
			at = i
		}
	}
	for _, pair := range endWords {
		if at < 0 || first[at] != pair.first || second[at] != pair.second || pair.kind == suffixEnds && len(first) == 1 {
			continue
		}
		switch {
		case len(first) == 1 && pair.kind == plainEnds:
			return pair.kind, 5
		case hasWord(first, "port", "interface", "date", "time", "valid", "lat", "latitude", "lon", "longitude", "country", "address"):
			return pair.kind, 1
		case hasWord(first, nodeWords...):
			return pair.kind, 4
		case pair.kind == lettersEnds:
			return pair.kind, 2
		}
		return pair.kind, 3
	}
	return notEnds, 0
}
