package width

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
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
