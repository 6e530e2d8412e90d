package formats

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"flis/internal/limits"
)

func allocated(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func repeat(count int, piece func(i int) string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(piece(i))
	}
	return text.String()
}

func TestPromisesPastTheLimitsAreRefusedAtOnce(t *testing.T) {
	deep := MaxDepth + 1
	for text, want := range map[string]string{
		"~~~~~~~~\n":  "20000 vertices",
		":~~~~~~~~\n": "20000 vertices",
		"<graphml" + strings.Repeat(` a=""`, 100_000) + "/>": "10000 attributes",
		"p edge 20001 0\n":                                            "20000 vertices",
		"p tw 99999999999999999999999 0\n":                            "20000 vertices",
		"p edge 20000 199990000\n":                                    "1000000 edges",
		"4000000000 2\n1 2\n1 3\n":                                    "20000 vertices",
		banner + "array real general\n" + "90000 90000\n":             "20000 vertices",
		banner + "coordinate real general\n" + "9000 9000 81000000\n": "1000000 edges",
		strings.Repeat("[", 100_000):                                  "100 levels",
		"G = " + strings.Repeat("set(", deep):                         "100 levels",
		"graph " + strings.Repeat("{", deep):                          "100 levels",
		"graph [ " + strings.Repeat("a [ ", deep):                     "100 levels",
		"<graphml>" + strings.Repeat("<a>", deep):                     "100 levels",
		strings.Repeat("#", limits.Vertices+1):                        "20000 vertices",
	} {
		var err error
		bytes := allocated(func() { _, err = readAll(text, "") })
		if err == nil || !strings.Contains(err.Error(), "limit of "+want) || bytes > 8<<20 {
			t.Errorf("%.60q gave %v after allocating %d bytes", text, err, bytes)
		}
	}
	readOne(t, "graph "+strings.Repeat("{", MaxDepth)+strings.Repeat("}", MaxDepth), "")
}

func TestTheLimitsAreExact(t *testing.T) {
	path := func(order int) string {
		return repeat(order-1, func(v int) string { return fmt.Sprintln(v, v+1) })
	}
	group := func(prefix string, size int) string {
		return "{" + repeat(size, func(v int) string { return fmt.Sprint(prefix, v, " ") }) + "}"
	}
	million := "graph {" + group("a", 1000) + " -- " + group("b", 1000) + "\n"
	if got := readOne(t, path(limits.Vertices), "").Order(); got != limits.Vertices {
		t.Errorf("got %d vertices", got)
	}
	if got := readOne(t, million+"b0 -- a0 }", "").EdgeCount(); got != limits.Edges {
		t.Errorf("got %d edges", got)
	}
	checkRefusals(t, map[string]refusal{
		"vertices": {path(limits.Vertices + 1), limits.Vertices, "limit of 20000 vertices", ""},
		"edges":    {million + "a0 -- a1 }", 2, "limit of 1000000 edges", ""},
		"work":     {"graph {" + group("a", 4000) + " -- " + group("a", 4000) + "}", 1, "counting repeats", ""},
	})
}

// endless repeats a text for ever, and counts what it has handed out.
type endless struct {
	text  string
	given int
}

func (e *endless) Read(buffer []byte) (int, error) {
	n := copy(buffer, e.text[e.given%len(e.text):])
	e.given += n
	return n, nil
}

func TestAnEndlessInputIsRefused(t *testing.T) {
	for _, piece := range []string{"1 2\n", "~"} {
		input, failed := &endless{text: strings.Repeat(piece, 4096)}, false
		for _, err := range Read(input, "") {
			failed = err != nil && strings.Contains(err.Error(), "limit of 32 MB")
		}
		if !failed || input.given > limits.Bytes+1<<20 {
			t.Errorf("%q: refused is %v after %d bytes", piece, failed, input.given)
		}
	}
}

func TestGraph6StreamsPastTheLimitOfOneGraph(t *testing.T) {
	input := &endless{text: "IheA@GUAo" + strings.Repeat(" ", 10_000) + "\n"}
	for g, err := range Read(input, "") {
		if err != nil || input.given != g.Line*len(input.text) {
			t.Fatalf("got %v, having read %d bytes", err, input.given)
		}
		if input.given > limits.Bytes+1<<20 {
			break
		}
	}
}

// largeTexts write a graph of so many edges, 50 at each of some vertices, in the formats that can hold a million.
var largeTexts = map[string]func(edges int) string{
	"edge list": edgeLines("", "%d %d\n", ""),
	"CSV":       edgeLines("Person,Friend,Weight\n", "\"v %d\",\"v %d\",2\n", ""),
	"DOT":       edgeLines("graph {\n", "%d -- %d;\n", "}"),
	"Python":    edgeLines("[", "(%d, %d), ", "]"),
	"JSON":      edgeLines("[", "[%d,%d],", "]"),
	"node-link": edgeLines(`{"edges":[`, `{"from":%d,"to":%d},`, "]}"),
	"DIMACS": func(edges int) string {
		return edgeLines(fmt.Sprintln("p edge", orderFor(edges), edges), "e %d %d\n", "")(edges)
	},
	"Matrix Market": func(edges int) string {
		return edgeLines(banner+fmt.Sprintln("coordinate pattern general\n", orderFor(edges), orderFor(edges), edges), "%d %d\n", "")(edges)
	},
	"adjacency list": func(edges int) string {
		return repeat(edges, func(i int) string {
			u, v := largeEdge(i, edges)
			if i%50 == 0 {
				return fmt.Sprintf("\n%d: %d", u, v)
			}
			return fmt.Sprint(" ", v)
		})
	},
	"GML":     declaredLines("graph [\n", "node [ id %d ]\n", "edge[source %d target %d]", "]"),
	"GraphML": declaredLines("<graphml><graph>\n", "<node id='%d'/>\n", "<edge source='%d' target='%d'/>\n", "</graph></graphml>"),
}

func orderFor(edges int) int { return edges / 50 }

func largeEdge(i, edges int) (u, v int) { return 1 + i/50, 1 + (i/50+1+i%50)%orderFor(edges) }

func edgeLines(before, edge, after string) func(int) string {
	return func(edges int) string {
		return before + repeat(edges, func(i int) string {
			u, v := largeEdge(i, edges)
			return fmt.Sprintf(edge, u, v)
		}) + after
	}
}

func declaredLines(before, node, edge, after string) func(int) string {
	return func(edges int) string {
		return edgeLines(before+repeat(orderFor(edges), func(v int) string { return fmt.Sprintf(node, v+1) }), edge, after)(edges)
	}
}

func TestMemoryGrowsLinearly(t *testing.T) {
	for name, write := range largeTexts {
		cost := func(edges int) uint64 {
			text := write(edges)
			return allocated(func() {
				if got := readOne(t, text, "").EdgeCount(); got != edges {
					t.Errorf("%s: got %d edges of %d", name, got, edges)
				}
			})
		}
		if small, large := cost(6000), cost(48_000); large > 12*small {
			t.Errorf("%s: 8 times the edges take %d bytes instead of %d", name, large, small)
		}
	}
}

// BenchmarkRead shows linear time: the time an edge is about the same at each size.
func BenchmarkRead(b *testing.B) {
	for name, write := range largeTexts {
		largest := limits.Edges
		if name == "GraphML" {
			largest = 850_000 // more would pass 32 MB
		}
		for _, edges := range []int{largest / 10, largest} {
			b.Run(fmt.Sprint(name, "/", edges), func(b *testing.B) {
				text := write(edges)
				b.ReportAllocs()
				for b.Loop() {
					if _, err := readAll(text, ""); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*edges), "ns/edge")
			})
		}
	}
}
