package format

import (
	"slices"
	"strings"
	"unicode"
)

// A role is what a column or attribute means.
type role uint8

const (
	roleNone role = iota
	roleP
	roleQ
	roleMTBF
	roleMTTR
	roleWeight
	roleLabel
	roleName
	roleLongitude
	roleLatitude
	rolePos
	roleX
	roleY
)

func (r role) isChance() bool { return r == roleP || r == roleQ }
func (r role) isTime() bool   { return r == roleMTBF || r == roleMTTR }

// An attribute is a column of a table, or a named property of nodes or links.
type attribute struct {
	name    string
	role    role
	percent bool
	unnamed bool // p by its place in a table with no header
	seen    bool // something has a value for it
}

// A value is an attribute's text for one node or link.
type value struct {
	attribute *attribute
	text      string
	line      int
}

// attributes are all those of the nodes, or all those of the links.
type attributes struct {
	all     []*attribute
	byName  map[string]*attribute
	ofNodes bool
}

// mostValues bounds the meaningful values of one node or link, and so the work of copying defaults.
const mostValues = 32

// named returns the attribute with this name, working out its role the first time.
func (as *attributes) named(name string) *attribute {
	a := as.byName[name]
	if a == nil {
		a = as.add(name, roleOf(name, as.ofNodes))
		as.byName[name] = a
	}
	return a
}

func (as *attributes) add(name string, r role) *attribute {
	a := &attribute{name: name, role: r, percent: strings.ContainsAny(name, "%％")}
	as.all = append(as.all, a)
	return a
}

// set returns values with this one in it. A value with no role is not kept.
func (a *attribute) set(values []value, text string, line int) []value {
	text = strings.TrimSpace(text)
	a.seen = a.seen || text != ""
	if a.role == roleNone {
		return values
	}
	return withValue(values, value{a, text, line})
}

func withValue(values []value, v value) []value {
	if at := slices.IndexFunc(values, func(old value) bool { return old.attribute == v.attribute }); at >= 0 {
		values[at] = v
	} else if len(values) < mostValues {
		values = append(values, v)
	}
	return values
}

// overriding returns own with the defaults that it does not replace. A
// probability replaces one given in another way, as a q does a default p.
func overriding(defaults, own []value) []value {
	if len(defaults) == 0 {
		return own
	}
	var chance, time bool
	for _, v := range own {
		chance = chance || v.attribute.role.isChance() && isNumber(v.text)
		time = time || v.attribute.role.isTime() && v.text != ""
	}
	values := make([]value, 0, len(defaults)+len(own))
	for _, v := range defaults {
		r := v.attribute.role
		if replaced := r.isChance() && (chance || time) || r.isTime() && chance; !replaced {
			values = append(values, v)
		}
	}
	for _, v := range own {
		values = withValue(values, v)
	}
	return values
}

// find returns the first value in this role that is not empty.
func find(values []value, r role) (value, bool) {
	for _, v := range values {
		if v.attribute.role == r && v.text != "" {
			return v, true
		}
	}
	return value{}, false
}

func roleOf(name string, ofNode bool) role {
	words := wordsOf(name)
	whole := strings.Join(words, " ")
	if whole == "label" || whole == "edge label" || whole == "node label" {
		return roleLabel
	}
	if r := nodeRole(whole); ofNode && r != roleNone {
		return r
	}
	has := func(wanted ...string) bool { return hasWord(words, wanted...) }
	words = unglued(words)
	works := has("p", "prob", "probability", "reliability", "availability", "uptime")
	switch {
	case has("mtbf", "mttf"), has("time") && has("between", "to") && has("failure", "failures"):
		return roleMTBF
	case has("mttr"), has("time") && has("repair", "restore", "recovery"):
		return roleMTTR
	case has("failure", "failures", "fail") && has("rate", "rates"):
		return roleNone
	case has("q", "failure", "unreliability", "unavailability"):
		return roleQ
	case works && (whole == "1 p" || has("fail", "fails", "failed", "failing", "failures", "down", "outage", "un", "non")):
		return roleQ
	case works:
		return roleP
	case has("weight", "weights"):
		return roleWeight
	}
	return roleNone
}

// unglued parts a name such as "failureprobability", which is how igraph writes failure_probability in GML.
func unglued(words []string) []string {
	for _, first := range [...]string{"link", "edge", "node", "failure", "fail"} {
		if len(words) != 1 {
			break
		}
		if rest, found := strings.CutPrefix(words[0], first); found && slices.Contains([]string{"prob", "probability", "reliability", "availability"}, rest) {
			return []string{first, rest}
		}
	}
	return words
}

func nodeRole(name string) role {
	switch name {
	case "name":
		return roleName
	case "longitude", "long", "lon", "lng":
		return roleLongitude
	case "latitude", "lat":
		return roleLatitude
	case "pos", "position":
		return rolePos
	case "x":
		return roleX
	case "y":
		return roleY
	}
	return roleNone
}

func hasWord(words []string, wanted ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(wanted, word) })
}

// wordsOf splits a name into words in lower case, at punctuation and where
// camelCase starts one. "PoP" and "P2P" stay whole: they do not have the word p.
func wordsOf(name string) []string {
	const longestName = 200
	var words []string
	isBreak := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for run := range strings.FieldsFuncSeq(cleanName(name[:min(len(name), longestName)]), isBreak) {
		letters, start := []rune(run), 0
		for i := 1; i < len(letters); i++ {
			last, long := i == len(letters)-1, i-start >= 4
			hump := unicode.IsLower(letters[i-1]) && (long || !last)
			afterInitials := long && !last && unicode.IsLower(letters[i+1])
			if unicode.IsUpper(letters[i]) && (hump || afterInitials) {
				words, start = append(words, strings.ToLower(string(letters[start:i]))), i
			}
		}
		words = append(words, strings.ToLower(string(letters[start:])))
	}
	return words
}
