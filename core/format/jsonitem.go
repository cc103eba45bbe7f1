package format

import (
	"cmp"
	"strconv"
	"strings"

	"multirel/core/format/internal/jsonscan"
)

// A jsonItem is a node or a link, in any of the dialects of JSON.
type jsonItem struct {
	id, parent string
	ends       [2]jsonEnd
	directed   string // "" if the link leaves that to the graph
	values     []value
	line       int
}

type jsonEnd struct {
	text   string
	quoted bool
}

// item reads a node or a link, as as says.
func (r *jsonReader) item(v jsonscan.Value, as *attributes) jsonItem {
	item := jsonItem{line: r.lines.At(v.Offset)}
	switch {
	case v.IsObject():
		r.members(&item, v, as, false)
	case as.ofNodes:
		item.id = idOf(v)
	default: // ["a", "b"], then p or attributes
		place := 0
		for _, member := range v.Members() {
			switch {
			case place < 2:
				item.ends[place] = endOf(member)
			case member.IsObject():
				r.members(&item, member, as, true)
			case place == 2:
				item.values = as.named("weight").set(item.values, member.Text(), item.line)
			}
			place++
		}
	}
	return item
}

func (r *jsonReader) members(item *jsonItem, object jsonscan.Value, as *attributes, nested bool) {
	var position jsonscan.Value
	for key, member := range object.Members() {
		name := strings.ToLower(key)
		side, spare := sideOf(name)
		switch {
		case name == "id" && (!nested || item.id == ""), name == "key" && item.id == "":
			item.id = idOf(member)
		case side >= 0 && !as.ofNodes && (!spare && !nested || item.ends[side].text == ""):
			item.ends[side] = endOf(member)
		case name == "directed":
			item.directed = member.Text()
		case name == "parent" && nested:
			item.parent = idOf(member)
		case member.IsObject() && (name == "position" || name == "pos"):
			position = member
		case member.IsObject() && (name == "data" || name == "attributes" || name == "properties" || name == "metadata"):
			if !nested {
				r.members(item, member, as, true)
			}
		default:
			item.values = as.named(key).set(item.values, member.Text(), r.lines.At(member.Offset))
		}
	}
	if position.Exists() && as.ofNodes {
		item.values = r.placeOnScreen(item.values, position.Get("x").Text(), position.Get("y").Text(), item.line)
	}
}

// sideOf returns which end a key names, or −1. A spare name yields to the usual one.
func sideOf(key string) (side int, spare bool) {
	switch key {
	case "source", "from":
		return 0, key == "from"
	case "target", "to":
		return 1, key == "to"
	}
	return -1, false
}

func endOf(v jsonscan.Value) jsonEnd {
	if v.IsObject() { // d3 puts the nodes themselves in a link
		v = cmp.Or(v.Get("id"), v.Get("index"), v.Get("name"))
	}
	return jsonEnd{text: idOf(v), quoted: v.IsString()}
}

// idOf spells 1.0 as 1, and NetworkX's [0, 1] as its edge lists do.
func idOf(v jsonscan.Value) string {
	text := v.Text()
	switch {
	case v.IsList():
		var parts []string
		for _, part := range v.Members() {
			parts = append(parts, part.Text())
		}
		return "(" + strings.Join(parts, ", ") + ")"
	case v.IsString() || isInteger(text) || !isDecimal(text):
		return text
	}
	x, _ := strconv.ParseFloat(text, 64)
	return spell(x)
}
