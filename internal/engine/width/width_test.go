package width

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/engine/width/decomp"
	"flis/internal/testkit"
)

const ample = 1 << 30

func mustPlan(t testing.TB, p engine.Problem) *Plan {
	t.Helper()
	plan, err := NewPlan(p, engine.Never)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func solved(t testing.TB, plan *Plan, budget int64) engine.Snapshot {
	t.Helper()
	record := engine.NewRecord(plan.problem)
	if err := plan.Solve(record, budget, engine.Never); err != nil {
		t.Fatal(err)
	}
	return record.Snapshot()
}

func describe(p engine.Problem) string {
	return fmt.Sprintf("%s with %v at size %d", p.Graph.Graph6(), p.Required, p.Size)
}

// checkSolve compares the wanted sizes with the leaf function, and checks their witnesses.
func checkSolve(t testing.TB, plan *Plan, budget int64, leaves []int) {
	t.Helper()
	p := plan.problem
	got := solved(t, plan, budget)
	wanted := slices.Clone(leaves)
	for size, want := range leaves {
		if got.Upper[size] < want || p.Wants(size) && (got.Leaves[size] != want || got.Upper[size] != want) {
			t.Fatalf("%s: got %v up to %v, want %v", describe(p), got.Leaves, got.Upper, leaves)
		}
		if !p.Wants(size) {
			wanted[size] = engine.None
		}
	}
	testkit.CheckWitnesses(t, p.Graph, wanted, func(size int) []int { return got.Trees[size]() }, p.Required...)
}

func checkCount(t testing.TB, plan *Plan, budget int64, leaves, counts []int) {
	t.Helper()
	got, err := plan.Count(leaves, budget, engine.Never)
	if err != nil {
		t.Fatalf("%s: %v", describe(plan.problem), err)
	}
	for size, want := range counts {
		if plan.problem.Wants(size) && got[size].Cmp(big.NewInt(int64(want))) != 0 {
			t.Fatalf("%s: got counts %v, want %v", describe(plan.problem), got, counts)
		}
	}
}

// checkList makes sure that there are that many trees, all optimal and all different.
func checkList(t testing.TB, plan *Plan, budget int64, leaves, count int) {
	t.Helper()
	p := plan.problem
	seen := map[string]bool{}
	only := slices.Repeat([]int{engine.None}, p.Size+1)
	only[p.Size] = leaves
	err := plan.List(leaves, budget, func(tree []int) bool {
		testkit.CheckWitnesses(t, p.Graph, only, func(int) []int { return tree }, p.Required...)
		name := fmt.Sprint(tree)
		if seen[name] || !slices.IsSorted(tree) {
			t.Fatalf("%s: %v is repeated or not sorted", describe(p), tree)
		}
		seen[name] = true
		return true
	}, engine.Never)
	if err != nil || len(seen) != count {
		t.Fatalf("%s: listed %d trees (%v), want %d", describe(p), len(seen), err, count)
	}
}

// checkAll tries the whole function, and then the one size alone.
func checkAll(t testing.TB, g *graph.Graph, required []int, size int, leaves, counts []int) {
	t.Helper()
	plan := mustPlan(t, engine.Problem{Graph: g, Required: required})
	checkSolve(t, plan, ample, leaves)
	checkCount(t, plan, ample, leaves, counts)
	plan = mustPlan(t, engine.Problem{Graph: g, Required: required, Size: size})
	checkSolve(t, plan, ample, leaves)
	checkCount(t, plan, ample, leaves, counts)
	checkList(t, plan, ample, leaves[size], counts[size])
}

func checkByBruteForce(t testing.TB, g *graph.Graph, required []int, size int) {
	t.Helper()
	truth := testkit.BruteForce(g, required...)
	checkAll(t, g, required, size, truth.Leaves, truth.Counts)
}

// scaled returns fewer rounds for a short run.
func scaled(rounds int) int {
	if testing.Short() {
		return rounds / 10
	}
	return rounds
}

func TestEverySmallGraph(t *testing.T) {
	largest := 7
	if testing.Short() {
		largest = 5
	}
	r := testkit.Rand(1)
	for g := range testkit.SmallGraphs(largest) {
		n := g.Order()
		checkByBruteForce(t, g, nil, r.IntN(n+1))
		checkByBruteForce(t, g, r.Perm(n)[:min(n, 1+r.IntN(3))], r.IntN(n+1))
	}
}

func TestRandomGraphs(t *testing.T) {
	r := testkit.Rand(2)
	for range scaled(1000) {
		n := 8 + r.IntN(9)
		g := testkit.RandomGraph(r, n, 0.08+0.7*r.Float64()*r.Float64())
		checkByBruteForce(t, g, nil, r.IntN(n+1))
		checkByBruteForce(t, g, r.Perm(n)[:1+r.IntN(4)], r.IntN(n+1))
	}
}

func TestRequiredRows(t *testing.T) {
	r := testkit.Rand(3)
	for _, row := range testkit.RequiredRows() {
		checkAll(t, row.Graph, row.Required, r.IntN(row.Graph.Order()+1), row.Leaves, row.Counts)
	}
}

// The planner's forests are tame. Random ones have wide joins, deep sides and many pinned vertices.
func TestAnyDecomposition(t *testing.T) {
	r := testkit.Rand(4)
	for range scaled(1500) {
		n := 5 + r.IntN(10)
		p := engine.Problem{Graph: testkit.RandomGraph(r, n, 0.1+0.3*r.Float64()), Required: r.Perm(n)[:r.IntN(3)]}
		order := make([]int32, n)
		for i, v := range r.Perm(n) {
			order[i] = int32(v)
		}
		plan, err := mustPlan(t, p).along(decomp.FromOrder(p.Graph, order), engine.Never)
		if err != nil {
			t.Fatal(err)
		}
		truth := testkit.BruteForce(p.Graph, p.Required...)
		checkSolve(t, plan, ample, truth.Leaves)
		checkCount(t, plan, ample, truth.Leaves, truth.Counts)
	}
}

// The costly rows are checked by BenchmarkReference.
func TestReferenceRows(t *testing.T) {
	affordable := 0.5
	if testing.Short() {
		affordable = 0.02
	}
	r := testkit.Rand(5)
	checked := 0
	for _, row := range testkit.LeafFunctions() {
		plan, err := NewPlan(engine.Problem{Graph: testkit.Relabel(r, row.Graph)}, engine.Never)
		if errors.Is(err, ErrTooWide) || plan.Cost() > affordable {
			continue
		}
		checked++
		checkSolve(t, plan, ample, row.Leaves)
		if row.Counts != nil {
			checkCount(t, plan, ample, row.Leaves, row.Counts)
		}
	}
	if checked < 15 || checked < 28 && !testing.Short() {
		t.Errorf("only %d rows were cheap enough to check", checked)
	}
}

// largestInGrid is OEIS A360921, the largest induced tree of the n×n grid, from n = 1.
var largestInGrid = []int{1, 3, 7, 12, 19, 26, 36, 46, 59, 72, 87, 102}

func checkGrid(t testing.TB, side int) {
	t.Helper()
	g := testkit.Relabel(testkit.Rand(6), testkit.Grid(side, side))
	got := solved(t, mustPlan(t, engine.Problem{Graph: g}), ample)
	largest := largestInGrid[side-1]
	if got.Leaves[largest] == engine.None || slices.Max(append(got.Upper[largest+1:], engine.None)) != engine.None {
		t.Fatalf("side %d: got %v, want it to end at size %d", side, got.Leaves, largest)
	}
	testkit.CheckWitnesses(t, g, got.Leaves, func(size int) []int { return got.Trees[size]() })
}

func TestLargestTreesOfGrids(t *testing.T) {
	for side := 1; side <= 7 || side <= 10 && !testing.Short(); side++ {
		checkGrid(t, side)
	}
}

func TestOneSizeWithATreeOnRecord(t *testing.T) {
	row := testkit.Reference("grid-5x5")
	p := engine.Problem{Graph: row.Graph, Size: 9}
	path := []int{0, 1, 2, 3, 4, 9, 14, 19, 24}
	spur := []int{0, 1, 2, 3, 4, 6, 9, 14, 19}
	best := solved(t, mustPlan(t, p), ample).Trees[p.Size]()
	for _, known := range [][]int{path, spur, best} {
		leaves, err := testkit.TreeLeaves(known, p.Graph.Neighbors)
		if err != nil {
			t.Fatal(err)
		}
		record := engine.NewRecord(p)
		record.Offer(known, leaves)
		if err := mustPlan(t, p).Solve(record, ample, engine.Never); err != nil {
			t.Fatal(err)
		}
		if got, want := record.Snapshot(), row.Leaves[p.Size]; got.Leaves[p.Size] != want || got.Upper[p.Size] != want {
			t.Errorf("from %d leaves: got %d up to %d, want %d", leaves, got.Leaves[p.Size], got.Upper[p.Size], want)
		}
	}
}

func TestSizeBeyondTheGraph(t *testing.T) {
	plan := mustPlan(t, engine.Problem{Graph: testkit.Grid(2, 2), Size: 9})
	solved(t, plan, ample)
	checkList(t, plan, ample, engine.None, 0)
}
