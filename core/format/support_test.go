package format_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"multirel/core/format"
	"multirel/core/network"
)

// A reading is a file, its links as links prints them, and the codes of its warnings in alphabetical order.
type reading struct{ name, file, links, warnings string }

// A refusal is a file, and the line and a piece of the message of its error.
type refusal struct {
	name, file string
	line       int
	mentions   string
}

func parse(t *testing.T, file string) format.Result {
	t.Helper()
	result, err := format.Parse([]byte(file), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// links prints each link as "a-b q", with "?" for a q that the file did not give.
func links(result format.Result) string {
	names := map[string]string{}
	for _, node := range result.Network.Nodes {
		names[node.ID] = node.Name()
	}
	var all []string
	for i, link := range result.Network.Links {
		q := fmt.Sprintf("%.12g", link.Probability.Q)
		if slices.Contains(result.Assumed, i) {
			q = "?"
		}
		all = append(all, names[link.Source]+"-"+names[link.Target]+" "+q)
	}
	return strings.Join(all, "; ")
}

// nodes prints each node as "id=label@x,y q", with only what it has.
func nodes(result format.Result) string {
	coordinate := func(x *float64) string {
		if x == nil {
			return "_"
		}
		return fmt.Sprint(*x)
	}
	var all []string
	for _, node := range result.Network.Nodes {
		text := node.ID
		if node.Label != "" {
			text += "=" + node.Label
		}
		if node.X != nil || node.Y != nil {
			text += "@" + coordinate(node.X) + "," + coordinate(node.Y)
		}
		if node.Probability != nil {
			text += fmt.Sprint(" ", node.Probability.Q)
		}
		all = append(all, text)
	}
	return strings.Join(all, "; ")
}

func codes(result format.Result) string {
	var all []string
	for _, warning := range result.Warnings {
		all = append(all, warning.Code)
	}
	slices.Sort(all)
	return strings.Join(all, " ")
}

func same(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %s\nwant %s", what, got, want)
	}
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) {
			result := parse(t, r.file)
			same(t, "links", links(result), r.links)
			same(t, "warnings", codes(result), r.warnings)
		})
	}
}

func checkRefusals(t *testing.T, kind network.Kind, refusals []refusal) {
	t.Helper()
	for _, r := range refusals {
		t.Run(r.name, func(t *testing.T) {
			result, err := format.Parse([]byte(r.file), format.Options{})
			var refused *network.Error
			if !errors.As(err, &refused) {
				t.Fatalf("got %v, and the links %.200s", err, links(result))
			}
			if refused.Kind != kind || refused.Line != r.line || !strings.Contains(refused.Message, r.mentions) {
				t.Errorf("got %s: %v\nwant %s on line %d, with %q", refused.Kind, err, kind, r.line, r.mentions)
			}
		})
	}
}

// repeat joins n copies of piece, with each one's number for "$".
func repeat(piece string, n int) string {
	var out strings.Builder
	for i := range n {
		out.WriteString(strings.ReplaceAll(piece, "$", fmt.Sprint(i)))
	}
	return out.String()
}
