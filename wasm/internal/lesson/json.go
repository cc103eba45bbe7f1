package lesson

import (
	"math"
	"strconv"
	"strings"

	"multirel/core/bat"
	"multirel/core/network"
)

// Package encoding/json would add much to the page's download, and the
// lesson needs little of it: no user's text crosses in either direction.

var errMalformed = network.Errorf(network.BadInput, "the lesson's request is malformed")

// A request is a flat JSON object of plain words, numbers and lists of numbers.
type request struct {
	words   map[string]string
	numbers map[string][]float64
}

func parseRequest(text string) (request, error) {
	req := request{map[string]string{}, map[string][]float64{}}
	rest, opened := strings.CutPrefix(strings.Join(strings.Fields(text), ""), "{")
	rest, closed := strings.CutSuffix(rest, "}")
	if !opened || !closed {
		return req, errMalformed
	}
	for rest != "" {
		var key, value string
		key, rest, _ = strings.Cut(rest, ":")
		key = strings.Trim(key, `"`)
		if list, ok := strings.CutPrefix(rest, "["); ok {
			value, rest, _ = strings.Cut(list, "]")
			rest = strings.TrimPrefix(rest, ",")
		} else {
			value, rest, _ = strings.Cut(rest, ",")
		}
		if strings.HasPrefix(value, `"`) {
			req.words[key] = strings.Trim(value, `"`)
			continue
		}
		for item := range strings.FieldsFuncSeq(value, func(r rune) bool { return r == ',' }) {
			number, err := strconv.ParseFloat(item, 64)
			if err != nil || math.IsNaN(number) {
				return req, errMalformed
			}
			req.numbers[key] = append(req.numbers[key], number)
		}
	}
	return req, nil
}

// index reads a position among count things. One out of range, as after an
// edit of the network, becomes the nearest.
func (r request) index(key string, count int) int {
	if len(r.numbers[key]) == 0 {
		return 0
	}
	return int(max(0, min(r.numbers[key][0], float64(count-1))))
}

// An object becomes a JSON object.
type object map[string]any

func appendJSON(out []byte, value any) []byte {
	switch v := value.(type) {
	case bool:
		return strconv.AppendBool(out, v)
	case int:
		return strconv.AppendInt(out, int64(v), 10)
	case bat.Subset:
		return appendJSON(out, int(v))
	case float64:
		return strconv.AppendFloat(out, v, 'g', -1, 64)
	case string:
		return append(append(append(out, '"'), v...), '"')
	case []int:
		return appendList(out, v)
	case []bat.Subset:
		return appendList(out, v)
	case []object:
		return appendList(out, v)
	case object:
		out = append(out, '{')
		for key, field := range v {
			out = append(appendJSON(append(appendJSON(out, key), ':'), field), ',')
		}
		return closeWith(out, '}')
	}
	panic("lesson: a reply holds a value that has no JSON")
}

func appendList[Item any](out []byte, list []Item) []byte {
	out = append(out, '[')
	for _, item := range list {
		out = append(appendJSON(out, item), ',')
	}
	return closeWith(out, ']')
}

func closeWith(out []byte, bracket byte) []byte {
	if out[len(out)-1] == ',' {
		out = out[:len(out)-1]
	}
	return append(out, bracket)
}
