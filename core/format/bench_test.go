package format_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"multirel/core/format"
	"multirel/core/network"
)

// ladder joins each node to the ten after it.
func ladder(links int) network.Network {
	var net network.Network
	n := links / 10
	for i := range n {
		net.Nodes = append(net.Nodes, network.Node{ID: fmt.Sprint(i + 1)})
	}
	for i := range links {
		from, to := net.Nodes[i/10], net.Nodes[(i/10+1+i%10)%n]
		net.Links = append(net.Links, network.Link{Source: from.ID, Target: to.ID, Probability: network.FromP(float64(9000+i%1000) / 10000)})
	}
	return net
}

// fileOf returns the network in any format that can be read.
func fileOf(net network.Network, kind string) string {
	each := func(node, link string) (nodes, links string) {
		var n, l strings.Builder
		for _, x := range net.Nodes {
			fmt.Fprintf(&n, node, x.ID)
		}
		for _, x := range net.Links {
			fmt.Fprintf(&l, link, x.Source, x.Target, x.Probability.P)
		}
		return n.String(), l.String()
	}
	switch kind {
	case "xlsx":
		_, rows := each("%s", cells(styled(0, "%s"), styled(0, "%s"), styled(0, "%v")))
		return workbook(rows)
	case "gexf":
		nodes, links := each(`<node id="%s"/>`, `<edge source="%s" target="%s"><attvalues><attvalue for="p" value="%v"/></attvalues></edge>`)
		return "<gexf><graph><nodes>" + nodes + "</nodes><edges>" + links + "</edges></graph></gexf>"
	case "pajek":
		nodes, links := each("%s\n", "%s %s 1 p %v\n")
		return fmt.Sprintf("*Vertices %d\n%s*Edges\n%s", len(net.Nodes), nodes, links)
	case "sndlib":
		nodes, links := each("%s\n", "L ( %s %s ) 0 0 0 %v ( )\n")
		return "NODES (\n" + nodes + ")\nLINKS (\n" + links + ")\n"
	}
	text, _ := format.Write(net, format.Format(kind))
	return text
}

// BenchmarkParse reports time and memory for each link, which stay level if the whole is linear.
func BenchmarkParse(b *testing.B) {
	for _, kind := range []string{"csv", "xlsx", "json", "graphml", "gexf", "gml", "dot", "pajek", "sndlib"} {
		for _, links := range []int{1_000, 10_000, 100_000} {
			b.Run(fmt.Sprintf("%s/%d", kind, links), func(b *testing.B) {
				data := []byte(fileOf(ladder(links), kind))
				var before, after runtime.MemStats
				runtime.ReadMemStats(&before)
				for b.Loop() {
					if result, err := format.Parse(data, format.Options{}); err != nil || len(result.Network.Links) != links {
						b.Fatal(len(result.Network.Links), err)
					}
				}
				runtime.ReadMemStats(&after)
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*links), "ns/link")
				b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(b.N*links), "B/link")
			})
		}
	}
}
