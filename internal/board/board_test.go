package board

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"flis/core/solver"
	"flis/internal/lattice"
	"flis/internal/testkit"
)

func mustParse(t *testing.T, spec string) *Board {
	t.Helper()
	b, err := Parse(spec)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func solve(t *testing.T, b *Board, engine string) []int {
	t.Helper()
	result, err := solver.Solve(context.Background(), b.Graph, solver.Options{Engine: engine})
	if err != nil {
		t.Fatal(err)
	}
	testkit.CheckWitnesses(t, b.Graph, result.Leaves, result.Tree)
	return result.Leaves
}

func TestKnownValuesAgreeWithThePapersAlgorithm(t *testing.T) {
	specs := []string{"hypercube:2", "hypercube:3", "hypercube:4", "hypercube:5"}
	for n := 1; n <= 12; n++ {
		specs = append(specs, fmt.Sprint("complete:", n), fmt.Sprint("star:", n), fmt.Sprint("cycle:", n+2), fmt.Sprint("wheel:", n+2))
		for q := 1; q <= 7; q++ {
			specs = append(specs, fmt.Sprintf("bipartite:%dx%d", n, q))
		}
	}
	for _, spec := range specs {
		b := mustParse(t, spec)
		for size, leaves := range solve(t, b, "paper") {
			if want := b.Known.Leaves(size); leaves != want {
				t.Errorf("%s: the solver has L(%d) = %d, the known value is %d", spec, size, leaves, want)
			}
		}
	}
}

func TestBoardsAreTheReferenceGraphs(t *testing.T) {
	for _, spec := range []string{"petersen", "heawood", "dodecahedron", "desargues", "tutte-coxeter", "karate", "grid:5x5", "grid:3x3x3"} {
		row, b := testkit.Reference(strings.Replace(spec, ":", "-", 1)), mustParse(t, spec)
		if got := solve(t, b, "auto"); !slices.Equal(got, row.Leaves) || b.Graph.EdgeCount() != row.Graph.EdgeCount() {
			t.Errorf("%s: %d edges and %v, want %d and %v", spec, b.Graph.EdgeCount(), got, row.Graph.EdgeCount(), row.Leaves)
		}
	}
}

func TestHoffmanSingletonIsAMooreGraph(t *testing.T) {
	g := mustParse(t, "hoffman-singleton").Graph
	for v := range g.Order() {
		reached := slices.Clone(g.Neighbors(v))
		for _, w := range g.Neighbors(v) {
			reached = append(reached, g.Neighbors(w)...)
		}
		slices.Sort(reached)
		if len(g.Neighbors(v)) != 7 || len(slices.Compact(reached)) != 50 {
			t.Fatalf("vertex %d does not reach all 50 in two steps of 7", v)
		}
	}
}

func TestDrawingsKeepVerticesApart(t *testing.T) {
	specs := []string{"hypercube:5", "hypercube:6", "hypercube:8", "random:60,0.03,2", "random:30,0.8", "tree:200", "path:50", "complete:1", "g6:?", "g6:D??"}
	for _, kind := range Kinds() {
		specs = append(specs, kind.Example)
	}
	for _, spec := range specs {
		b := mustParse(t, spec)
		for i, v := range b.Vertices() {
			if back, ok := b.Vertex(b.Name(v)); !ok || back != v {
				t.Fatalf("%s: the name %q does not lead back to its vertex", spec, b.Name(v))
			}
			for _, w := range b.Vertices()[:i] {
				if d := b.Position(v).Dist(b.Position(w)); math.IsNaN(d) || d < 0.75 {
					t.Fatalf("%s: %s and %s are %.2f apart", spec, b.Name(v), b.Name(w), d)
				}
			}
		}
	}
}

func TestSeededBoardsNeverChange(t *testing.T) {
	for spec, want := range map[string]string{
		"tree:12,7":       "KsOGGO__@?@?",
		"random:12,0.3,7": "KCOGNSo_TGo?",
	} {
		if got := mustParse(t, spec).Graph.Graph6(); got != want {
			t.Errorf("%s is now %q, and links to it expect %q", spec, got, want)
		}
	}
}

func TestRandomGraphsHaveTheirDensity(t *testing.T) {
	for _, p := range []float64{0, 0.001, 0.2, 0.9, 1} {
		const pairs = 1000 * 999 / 2
		got := float64(mustParse(t, fmt.Sprintf("random:1000,%g,3", p)).Graph.EdgeCount())
		if math.Abs(got-p*pairs) > 4*math.Sqrt(pairs*p*(1-p)) {
			t.Errorf("p = %g gave %.0f edges", p, got)
		}
	}
}

func TestBadBoardsSayWhy(t *testing.T) {
	for spec, want := range map[string]string{
		"peterson":                     "did you mean petersen?",
		"hexagonal":                    "did you mean hex?",
		"hypercub:3":                   "did you mean hypercube:4?",
		"petersen:3":                   "takes no parameters",
		"cycle":                        "cycle:N, for example cycle:10",
		"cycle:2":                      "at least 3",
		"cycle:99999999999999999999":   "limit of 20000 vertices",
		"hypercube:40":                 "limit of 20000 vertices",
		"hypercube:4000":               "limit of 20000 vertices",
		"complete:2000":                "limit of 1000000 edges",
		"bipartite:5000x5000":          "limit of 1000000 edges",
		"random:20000,0.5":             "limit of 1000000 edges",
		"square:oxo":                   "a picture has o",
		"hex:..":                       "no cell",
		"grid:4":                       "grid:AxB[xC]",
		"grid:0x3":                     "at least 1",
		"grid:4194304x4194304x4194304": "limit of 20000 vertices",
		"random:10,NaN":                "between 0 and 1",
		"tree:5,x":                     "tree:N[,SEED]",
		"g6:Ihe":                       "takes 9 characters, not 3",
	} {
		if _, err := Parse(spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %q", spec, err, want)
		}
	}
	if _, err := Parse("no-such-thing"); !errors.Is(err, ErrUnknown) {
		t.Errorf("got %v, want ErrUnknown", err)
	}
}

func TestPicturesKeepTheShapeOfAnyCells(t *testing.T) {
	r := testkit.Rand(1)
	for _, l := range lattice.All {
		for range 200 {
			corner := Vertex{X: r.IntN(20) - 10, Y: r.IntN(20) - 10, Z: (r.IntN(6) - 3) * (l.Dimensions - 2)}
			var cells []Vertex
			for _, i := range r.Perm(32)[:1+r.IntN(15)] {
				cells = append(cells, corner.Add(Vertex{X: i % 4, Y: i / 4 % (8 / (l.Dimensions - 1)), Z: i / 16 * (l.Dimensions - 2)}))
			}
			spec, shift, err := Picture(l, cells)
			if err != nil {
				t.Fatal(err)
			}
			b := mustParse(t, spec)
			if b.Graph.Order() != len(cells) || b.Graph.EdgeCount() != OfCells(l, cells).Graph.EdgeCount() ||
				slices.ContainsFunc(cells, func(c Vertex) bool { return !b.Has(c.Add(shift)) }) {
				t.Fatalf("%v became %s, shifted by %v", cells, spec, shift)
			}
		}
	}
}
