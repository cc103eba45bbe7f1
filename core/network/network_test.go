package network_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"multirel/core/internal/graphtest"
	"multirel/core/network"
)

func TestTheComplementIsThatOfTheShortestSpelling(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		p := rapid.Float64Range(0, 1).Draw(t, "p")
		exact, _ := new(big.Rat).SetString(strconv.FormatFloat(p, 'f', -1, 64))
		want, _ := exact.Sub(big.NewRat(1, 1), exact).Float64()
		if got := network.FromP(p); got.P != p || got.Q != want || network.FromQ(p).P != want || got.Validate() != nil {
			t.Fatalf("got %v, want q = %v", got, want)
		}
	})
}

func TestParseP(t *testing.T) {
	for text, want := range map[string]network.Probability{
		"0.99999999999999999999": {P: 1, Q: 1e-20},
		"99.999 %":               {P: 0.99999, Q: 1e-5},
		"100%":                   {P: 1},
		"+.50":                   {P: 0.5, Q: 0.5},
		"25E-2":                  {P: 0.25, Q: 0.75},
		"1.000":                  {P: 1},
		"-0":                     {Q: 1},
		"1e-99999":               {Q: 1},
	} {
		if got, err := network.ParseP(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", ".", "high", "1.0000000000000000001", "-0.1", "101%", "NaN", "0x1p-1", "0.5e", "0.1.2", "1e1"} {
		if got, err := network.ParseP(text); !errors.Is(err, network.BadInput) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
}

func TestFromRepairTimes(t *testing.T) {
	if got, err := network.FromRepairTimes(90, 10); err != nil || got != (network.Probability{P: 0.9, Q: 0.1}) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, times := range [][2]float64{{0, 0}, {-1, 5}, {math.Inf(1), 1}, {1, math.NaN()}} {
		if got, err := network.FromRepairTimes(times[0], times[1]); !errors.Is(err, network.BadInput) {
			t.Errorf("%v: got %v, %v", times, got, err)
		}
	}
}

func TestValidateNamesTheCause(t *testing.T) {
	nan := math.NaN()
	for mentions, spoil := range map[string]func(*network.Network){
		"no id":        func(n *network.Network) { n.Nodes[2].ID = "" },
		`the id "0"`:   func(n *network.Network) { n.Nodes[1].ID = "0" },
		"position":     func(n *network.Network) { n.Nodes[1].Y = &nan },
		`node "3"`:     func(n *network.Network) { n.Nodes[3].Probability = &network.Probability{} },
		"Oslo":         func(n *network.Network) { n.Links[0].Target = "Oslo" },
		"1.5":          func(n *network.Network) { n.Links[0].Probability = network.FromP(1.5) },
		"NaN":          func(n *network.Network) { n.Links[0].Probability = network.FromQ(nan) },
		"sum to 1":     func(n *network.Network) { n.Links[0].Probability.Q = 0.1001 },
		"10001 nodes":  func(n *network.Network) { n.Nodes = make([]network.Node, network.MaxNodes+1) },
		"100001 links": func(n *network.Network) { n.Links = make([]network.Link, network.MaxLinks+1) },
	} {
		net := graphtest.Bridge(0.9).Network()
		spoil(&net)
		kind := network.BadInput
		if strings.HasPrefix(mentions, "1000") {
			kind = network.TooLarge
		}
		if err := net.Validate(); !errors.Is(err, kind) || !strings.Contains(err.Error(), mentions) {
			t.Errorf("got %v, want %s that mentions %s", err, kind, mentions)
		}
	}
}

func ExampleFromP() {
	p := 0.999999
	fmt.Println(network.FromP(p).Q, "and not", 1-p)
	// Output: 1e-06 and not 1.0000000000287557e-06
}
