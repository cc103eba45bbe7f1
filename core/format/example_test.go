package format_test

import (
	"fmt"
	"log"

	"multirel/core/format"
	"multirel/core/network"
)

func ExampleParse() {
	result, err := format.Parse([]byte("From;To;Availability\nOslo;Bergen;99,999\nBergen;Bodø;99,5\n"), format.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, link := range result.Network.Links {
		fmt.Println(link.Source, link.Target, link.Probability.Q)
	}
	fmt.Println(result.Warnings[0].Message)
	// Output:
	// Oslo Bergen 1e-05
	// Bergen Bodø 0.005
	// The values of "Availability" were read as percentages.
}

func ExampleParse_refusal() {
	_, err := format.Parse([]byte("from,to,p\na,b,0.9\nb,c,1.5\n"), format.Options{})
	fmt.Println(err)
	// Output:
	// line 3: "p" is "1.5", which is not a probability: write a number from 0 to 1, or a percentage such as 99.9%
}

func ExamplePreview() {
	file := []byte("from,to,measured\na,b,0.95\n")
	preview, err := format.Preview(file, "")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(preview.Rows[0])

	preview.Columns.P = new(2) // nothing in its name says that this column is p
	result, err := format.Parse(file, format.Options{Columns: preview.Columns})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Network.Links[0].Probability.P)
	// Output:
	// [from to measured]
	// 0.95
}

func ExampleWrite() {
	text, err := format.Write(network.Network{
		Nodes: []network.Node{{ID: "a", Label: "Oslo"}, {ID: "b"}},
		Links: []network.Link{{Source: "a", Target: "b", Probability: network.FromP(0.99)}},
	}, format.DOT)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	// Output:
	// graph {
	//   "a" [label="Oslo"];
	//   "b";
	//   "a" -- "b" [p="0.99"];
	// }
}
