package tree

import (
	"slices"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/testkit"
)

func checkSolve(t *testing.T, g *graph.Graph, want []int) {
	t.Helper()
	problem := engine.Problem{Graph: g}
	record := engine.NewRecord(problem)
	if err := Solve(problem, record, engine.Never); err != nil {
		t.Fatal(err)
	}
	got := record.Snapshot()
	if !slices.Equal(got.Leaves, want) || !slices.Equal(got.Upper, want) {
		t.Fatalf("%s: got %v up to %v, want %v", g.Graph6(), got.Leaves, got.Upper, want)
	}
	testkit.CheckWitnesses(t, g, want, func(size int) []int { return got.Trees[size]() })
}

func TestEveryForestUpToSevenVertices(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	forests := 0
	for g := range testkit.AllGraphs(7) {
		if Applies(engine.Problem{Graph: g}) {
			forests++
			checkSolve(t, g, testkit.BruteForce(g).Leaves)
		}
	}
	if forests != 36961 { // OEIS A001858
		t.Errorf("the engine applied to %d graphs, want the 36961 labelled forests", forests)
	}
}

func TestRandomForests(t *testing.T) {
	r := testkit.Rand(1)
	for i := range 600 {
		g := testkit.RandomForest(r, r.IntN(17), []float64{1, 0.8}[i%2])
		checkSolve(t, g, testkit.BruteForce(g).Leaves)
	}
}

func TestReferenceTree(t *testing.T) {
	row := testkit.Reference("tree-200")
	checkSolve(t, row.Graph, row.Leaves)
}
