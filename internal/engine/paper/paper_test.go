package paper

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/testkit"
)

func checkSolve(t *testing.T, g *graph.Graph, want []int, required ...int) {
	t.Helper()
	problem := engine.Problem{Graph: g, Required: required}
	record := engine.NewRecord(problem)
	for size, upper := range record.Snapshot().Upper {
		if upper < want[size] {
			t.Fatalf("%s: the first bound at size %d is %d, below %d", g.Graph6(), size, upper, want[size])
		}
	}
	if err := Solve(problem, record, engine.Never); err != nil {
		t.Fatal(err)
	}
	got := record.Snapshot()
	if !slices.Equal(got.Leaves, want) || !slices.Equal(got.Upper, want) {
		t.Fatalf("%s with %v: got %v up to %v, want %v", g.Graph6(), required, got.Leaves, got.Upper, want)
	}
	testkit.CheckWitnesses(t, g, want, func(size int) []int { return got.Trees[size]() }, required...)
}

func TestEveryGraphUpToSevenVertices(t *testing.T) {
	t.Parallel()
	largest := 7
	if testing.Short() {
		largest = 5
	}
	// The order of the vertices steers the search, so below the largest order every labelling is tried.
	for order := range largest {
		for g := range testkit.AllGraphs(order) {
			checkSolve(t, g, testkit.BruteForce(g).Leaves)
		}
	}
	for g := range testkit.SmallGraphs(largest) {
		checkSolve(t, g, testkit.BruteForce(g).Leaves)
	}
}

func TestRandomGraphs(t *testing.T) {
	r := testkit.Rand(1)
	for range 1500 {
		g := testkit.RandomGraph(r, r.IntN(16), r.Float64()*r.Float64())
		checkSolve(t, g, testkit.BruteForce(g).Leaves)
		required := r.Perm(g.Order())[:min(g.Order(), 1+r.IntN(3))]
		checkSolve(t, g, testkit.BruteForce(g, required...).Leaves, required...)
	}
}

func TestReferenceRows(t *testing.T) {
	t.Parallel()
	// The rows that take this engine no more than some seconds.
	names := strings.Fields(`petersen heawood dodecahedron desargues tutte-coxeter karate grid-3x3x3 hypercube-3 hypercube-4
		grid-4x4 grid-5x5 gnp-30-0.1 gnp-30-0.2 gnp-30-0.8 gnp-80-0.9 forest-and-cycle`)
	if !testing.Short() {
		names = append(names, "torus-6x6", "hypercube-5", "grid-6x6", "gnp-40-0.2", "cube-holes")
	}
	for _, name := range names {
		row := testkit.Reference(name)
		t.Run(name, func(t *testing.T) { checkSolve(t, row.Graph, row.Leaves) })
	}
	for _, row := range testkit.RequiredRows() {
		checkSolve(t, row.Graph, row.Leaves, row.Required...)
	}
}

func countSubtrees(g *graph.Graph) (count int) {
	Enumerate(g, func([]int, int) bool { count++; return true })
	return count
}

func TestEnumerationCountsTheTreesOfGrids(t *testing.T) {
	for i, want := range []int{1, 12, 138, 3568, 277606, 66136452} { // OEIS A360203
		if testing.Short() && i == 5 {
			break
		}
		if got := countSubtrees(testkit.Grid(i+1, i+1)); got != want {
			t.Errorf("side %d: %d trees, want %d", i+1, got, want)
		}
	}
}

func TestEnumerationCountsTheReferenceRows(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	checked := 0
	for _, row := range testkit.LeafFunctions() {
		if row.AllTrees == 0 || row.AllTrees > 20_000_000 {
			continue
		}
		checked++
		all, optimal := 0, make([]int, len(row.Counts))
		optimal[0] = 1
		Enumerate(row.Graph, func(tree []int, leaves int) bool {
			all++
			if leaves == row.Leaves[len(tree)] {
				optimal[len(tree)]++
			}
			return true
		})
		if all != row.AllTrees || !slices.Equal(optimal, row.Counts) {
			t.Errorf("%s: %d trees, optimal %v; want %d, %v", row.Name, all, optimal, row.AllTrees, row.Counts)
		}
	}
	if checked < 15 {
		t.Errorf("only %d rows were checked", checked)
	}
}

func TestDecideAgreesWithBruteForce(t *testing.T) {
	r := testkit.Rand(2)
	for range 300 {
		g := testkit.RandomGraph(r, r.IntN(12), r.Float64()*0.6)
		truth := testkit.BruteForce(g)
		for size := -1; size <= g.Order()+1; size++ {
			for leaves := -1; leaves <= g.Order()+1; leaves++ {
				want := min(size, leaves) >= 0 && max(size, leaves) <= g.Order() && truth.Trees[size][leaves] > 0
				witness, found, err := Decide(g, size, leaves, engine.Never)
				if err != nil || found != want {
					t.Fatalf("%s (%d, %d): got %v, %v, want %v", g.Graph6(), size, leaves, found, err, want)
				}
				if got, err := testkit.TreeLeaves(witness, g.Neighbors); found && (err != nil || got != leaves || len(witness) != size) {
					t.Fatalf("%s (%d, %d): bad witness %v", g.Graph6(), size, leaves, witness)
				}
			}
		}
	}
}

func TestUndoRestoresTheConfiguration(t *testing.T) {
	r := testkit.Rand(3)
	for range 200 {
		c := newConfiguration(testkit.RandomGraph(r, 14, 0.25))
		state := func() []any {
			return []any{slices.Clone(c.color), slices.Clone(c.greenNeighbors), c.leaves, c.VertexToAdd()}
		}
		var before [][]any
		for v := c.VertexToAdd(); v != noVertex; v = c.VertexToAdd() {
			before = append(before, state())
			if r.IntN(3) == 0 {
				c.ExcludeVertex(v)
			} else {
				c.AddToSubtree(v)
			}
		}
		for _, want := range slices.Backward(before) {
			if c.Undo(); !reflect.DeepEqual(state(), want) {
				t.Fatalf("after undo: %v, want %v", state(), want)
			}
		}
	}
}

func TestLeafPotentialOfAPathInAGrid(t *testing.T) {
	c := newConfiguration(testkit.Grid(3, 3))
	for _, v := range []int{3, 4, 5} {
		c.AddToSubtree(v)
	}
	// Two yellow neighbours of the centre come free; each later inner vertex has degree 3.
	want := []int{2, 3, 4, 4, 5, 5, 6}
	if got := newPotential(9).LeafPotential(c); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestStoppedSearchKeepsHonestBounds(t *testing.T) {
	row := testkit.Reference("grid-8x8")
	problem := engine.Problem{Graph: row.Graph}
	record := engine.NewRecord(problem)
	stop := errors.New("stop")
	if err := Solve(problem, record, func() error { return stop }); !errors.Is(err, stop) {
		t.Fatalf("got %v, want the pulse's error", err)
	}
	got := record.Snapshot()
	if slices.Equal(got.Leaves, got.Upper) || got.Leaves[10] == engine.None {
		t.Errorf("got %v up to %v, want some trees and open sizes", got.Leaves, got.Upper)
	}
	for size, want := range row.Leaves {
		if got.Leaves[size] > want || got.Upper[size] < want {
			t.Errorf("size %d: %d to %d misses %d", size, got.Leaves[size], got.Upper[size], want)
		}
	}
}
