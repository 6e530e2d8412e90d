package formats

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"flis/core/graph"
	"flis/internal/formats/export"
	"flis/internal/geom"
	"flis/internal/testkit"
)

// awkwardPieces mean something in one format or another.
var awkwardPieces = []string{
	"a", "1", "0", "01", "1.0", "-1", "é", "木", "🌳", " ", "\t", "\n", ",", ";", ":", "|", "#", "%", "//", "/*", `"`, "'", `\`, `\N`,
	"<", ">", "&", "&amp;", "]]>", "--", "->", "-", "{", "}", "[", "]", "(", ")", "=", "graph", "node", "source", "target", "Bw", "p", "x", "%%MatrixMarket",
}

func awkwardFigure(r *rand.Rand) export.Figure {
	g := testkit.RandomGraph(r, 1+r.IntN(9), r.Float64())
	var names []string
	for len(names) < g.Order() {
		name := repeat(1+r.IntN(3), func(int) string { return awkwardPieces[r.IntN(len(awkwardPieces))] })
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	figure := export.Figure{Graph: g, Tree: r.Perm(g.Order())[:r.IntN(g.Order())]}
	if r.IntN(4) > 0 {
		figure.Graph, _ = g.WithNames(names)
	}
	if r.IntN(2) == 0 {
		for range g.Order() {
			figure.Positions = append(figure.Positions, geom.Pt(r.NormFloat64()*1e-7, r.NormFloat64()*1e3))
		}
	}
	return figure
}

func written(t *testing.T, format export.Format, figure export.Figure) string {
	t.Helper()
	var text strings.Builder
	if err := format.Write(&text, figure); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	for seed := range uint64(2000) {
		figure := awkwardFigure(testkit.Rand(seed))
		for _, format := range export.Formats {
			text := written(t, format, figure)
			got := readOne(t, text, "")
			same := spell(got.Graph) == spell(figure.Graph)
			if format.Name == asGraph6 {
				same = slices.Equal(got.Edges(), figure.Graph.Edges())
			}
			if !same || got.Order() != figure.Graph.Order() || got.Format != format.Name || len(got.Notes) > 0 {
				t.Fatalf("seed %d: read %s with the notes %v from\n%s", seed, describe([]*Graph{got}), got.Notes, text)
			}
			for v, want := range figure.Positions {
				if w, _ := got.Vertex(figure.Graph.Name(v)); (format.Name == asDOT || format.Name == asGraphML) && got.Positions[w] != want {
					t.Fatalf("seed %d: vertex %d is at %v in\n%s", seed, v, got.Positions[w], text)
				}
			}
		}
	}
}

func eachEdge(g *graph.Graph, format string, first int) string {
	edges := g.Edges()
	return repeat(len(edges), func(i int) string { return fmt.Sprintf(format, edges[i][1]+first, edges[i][0]+first) })
}

func eachList(g *graph.Graph, head, item, end string, first int) string {
	return repeat(g.Order(), func(v int) string {
		list := g.Neighbors(v)
		return strings.ReplaceAll(head, "V", strconv.Itoa(v+first)) + repeat(len(list), func(i int) string { return fmt.Sprintf(item, list[i]+first) }) + end
	})
}

func eachVertex(g *graph.Graph, format string) string {
	return repeat(g.Order(), func(v int) string { return fmt.Sprintf(format, v) })
}

func matrixOf(g *graph.Graph, zero, one string) string {
	return repeat(g.Order(), func(u int) string {
		return repeat(g.Order(), func(v int) string { return map[bool]string{false: zero, true: one}[g.HasEdge(u, v)] }) + "\n"
	})
}

func sparse6Of(g *graph.Graph) string {
	n := g.Order()
	width, digits, current := bits.Len(uint(n-1)), "", 0
	for v := range n {
		for _, u := range g.Neighbors(v) {
			if u < v && v > current {
				digits, current = digits+fmt.Sprintf("0%0*b", width, v), v
			}
			if u < v {
				digits += fmt.Sprintf("0%0*b", width, u)
			}
		}
	}
	if len(digits)%6 != 0 && current == n-2 && n == 1<<width { // padding of ones alone would spell a loop
		digits += "0"
	}
	digits += "11111"
	return ":" + string(rune('?'+n)) + repeat(len(digits)/6, func(i int) string {
		six, _ := strconv.ParseInt(digits[6*i:6*i+6], 2, 8)
		return string(rune('?' + six))
	})
}

func TestRandomGraphsInTheFormatsThatAreOnlyRead(t *testing.T) {
	for seed := range uint64(300) {
		r := testkit.Rand(seed)
		g := testkit.RandomGraph(r, 7+r.IntN(14), 0.3+0.7*r.Float64())
		n, m := g.Order(), g.EdgeCount()
		for _, text := range []string{
			sparse6Of(g),
			fmt.Sprintln("p edge", n, m) + eachEdge(g, "e %d %d\n", 1),
			fmt.Sprintln("p tw", n, m) + eachEdge(g, "%d %d\n", 1),
			fmt.Sprintln(n, m) + eachEdge(g, "%d %d\n", 1),
			fmt.Sprintln(n, m) + eachList(g, "", " %d", "\n", 1),
			banner + fmt.Sprintln("coordinate real symmetric\n", n, n, m) + eachEdge(g, "%d %d 0.5\n", 1),
			eachList(g, "V:", " %d", "\n", 1),
			eachList(g, "V", " %d", "\n", 0),
			"{" + eachList(g, "V: [", "%d, ", "], ", 0) + "}",
			matrixOf(g, "0", "1"),
			matrixOf(g, "0;", "2,5;"),
			"graph [" + eachVertex(g, " node [ id %d ]") + eachEdge(g, " edge [ source %d target %d ]", 0) + "]",
			`{"links": [` + eachEdge(g, `{"source": %d, "target": %d},`, 0) + `], "nodes": [` + eachVertex(g, `{"id": %d},`) + "]}",
		} {
			if got := readOne(t, text, ""); got.Graph6() != g.Graph6() {
				t.Fatalf("seed %d: read %s from\n%s", seed, describe([]*Graph{got}), text)
			}
		}
	}
}
