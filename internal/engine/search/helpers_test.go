package search

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/testkit"
)

// variant is one way to run the search. Small graphs would otherwise never meet most of its code.
type variant struct {
	effort      effort
	capped      bool
	kernelSlots int
}

func randomVariant(r *rand.Rand) variant {
	return variant{
		effort:      effort{splits: []int{0, 3, 20, 200}[r.IntN(4)], pulses: r.IntN(8) / 7},
		capped:      r.IntN(2) == 0,
		kernelSlots: []int{0, 6, maxSlots}[r.IntN(3)],
	}
}

func (v variant) setting(p engine.Problem, exhaustive bool) *setting {
	s := newSetting(p, exhaustive)
	s.capped, s.kernelSlots = v.capped && !exhaustive && len(p.Required) == 0, v.kernelSlots
	return s
}

func (v variant) plan(t testing.TB, p engine.Problem) *Plan {
	t.Helper()
	plan, err := newPlan(v.setting(p, false), v.effort, engine.Never)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func mustPlan(t testing.TB, p engine.Problem) *Plan {
	t.Helper()
	plan, err := NewPlan(p, engine.Never)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func describe(plan *Plan) string {
	s := plan.setting
	return fmt.Sprintf("%s required %v size %d (%+v, capped %v, %d slots)",
		s.problem.Graph.Graph6(), s.problem.Required, s.problem.Size, plan.effort, s.capped, s.kernelSlots)
}

// solve runs all tasks in order.
func solve(t testing.TB, plan *Plan) engine.Snapshot {
	t.Helper()
	record := engine.NewRecord(plan.setting.problem)
	for task := range plan.Len() {
		if err := plan.Run(task, record, engine.Never); err != nil {
			t.Fatal(err)
		}
	}
	plan.Conclude(slices.Repeat([]bool{true}, plan.Len()), record)
	return record.Snapshot()
}

// checkSolved fails unless every wanted size is settled at the true value, with a witness.
func checkSolved(t testing.TB, plan *Plan, got engine.Snapshot, want []int) {
	t.Helper()
	p := plan.setting.problem
	checkBrackets(t, plan, got, want)
	for size := range want {
		if p.Wants(size) && got.Leaves[size] != got.Upper[size] {
			t.Fatalf("%s: size %d is not settled: %v to %v", describe(plan), size, got.Leaves, got.Upper)
		}
	}
	testkit.CheckWitnesses(t, p.Graph, got.Leaves, func(size int) []int { return got.Trees[size]() }, p.Required...)
}

func checkBrackets(t testing.TB, plan *Plan, got engine.Snapshot, want []int) {
	t.Helper()
	for size, leaves := range want {
		if got.Leaves[size] > leaves || got.Upper[size] < leaves {
			t.Fatalf("%s: at size %d, %v to %v misses %v", describe(plan), size, got.Leaves, got.Upper, want)
		}
	}
}

// checkShuffled runs the tasks in a random order, and checks the bounds now and then on the way.
func checkShuffled(t testing.TB, r *rand.Rand, plan *Plan, want []int) {
	t.Helper()
	record := engine.NewRecord(plan.setting.problem)
	done := make([]bool, plan.Len())
	for _, task := range r.Perm(plan.Len()) {
		if r.IntN(plan.Len()) < 4 {
			plan.Conclude(done, record)
			checkBrackets(t, plan, record.Snapshot(), want)
		}
		if err := plan.Run(task, record, engine.Never); err != nil {
			t.Fatal(err)
		}
		done[task] = true
	}
	plan.Conclude(done, record)
	checkSolved(t, plan, record.Snapshot(), want)
}

func count(t testing.TB, plan *Plan, leaves []int) []*big.Rat {
	t.Helper()
	var total []*big.Rat
	for task := range plan.Len() {
		share, err := plan.Count(task, leaves, engine.Never)
		if err != nil {
			t.Fatal(err)
		}
		for size := range total {
			share[size].Add(share[size], total[size])
		}
		total = share
	}
	return total
}

func checkCounts(t testing.TB, plan *Plan, leaves, want []int) {
	t.Helper()
	for size, got := range count(t, plan, leaves) {
		expected := want[size]
		if !plan.setting.problem.Wants(size) {
			expected = 0
		}
		if got.Cmp(big.NewRat(int64(expected), 1)) != 0 {
			t.Fatalf("%s: counted %v trees of size %d, want %d", describe(plan), got, size, expected)
		}
	}
}

// checkList fails unless the lister gives so many different trees, all as asked for.
func checkList(t testing.TB, p engine.Problem, leaves, want int, lister func(visit func([]int) bool) error) {
	t.Helper()
	seen := map[string]bool{}
	err := lister(func(tree []int) bool {
		got, err := testkit.TreeLeaves(tree, p.Graph.Neighbors)
		lacks := slices.ContainsFunc(p.Required, func(v int) bool { return !slices.Contains(tree, v) })
		key := fmt.Sprint(tree)
		if err != nil || got != leaves || len(tree) != p.Size || lacks || seen[key] || !slices.IsSorted(tree) {
			t.Fatalf("%s required %v size %d: listed %v (again: %v) with %d leaves (%v), want %d",
				p.Graph.Graph6(), p.Required, p.Size, tree, seen[key], got, err, leaves)
		}
		seen[key] = true
		return true
	})
	if err != nil || len(seen) != want {
		t.Fatalf("%s required %v size %d: listed %d trees (%v), want %d", p.Graph.Graph6(), p.Required, p.Size, len(seen), err, want)
	}
}

func byRule(order int, adjacent func(u, v int) bool) *graph.Graph {
	var edges [][2]int
	for v := range order {
		for u := range v {
			if adjacent(u, v) {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	return testkit.Graph(order, edges)
}

func complete(n int) *graph.Graph { return byRule(n, func(_, _ int) bool { return true }) }

func bipartite(a, b int) *graph.Graph {
	var edges [][2]int
	for u := range a {
		for v := range b {
			edges = append(edges, [2]int{u, a + v})
		}
	}
	return testkit.Graph(a+b, edges)
}

func cycle(n int) *graph.Graph {
	return testkit.Graph(n, append(testkit.Grid(n).Edges(), [2]int{0, n - 1}))
}

// hoffmanSingleton is Robertson's construction from five pentagons and five pentagrams.
func hoffmanSingleton() *graph.Graph {
	var edges [][2]int
	for h := range 5 {
		for j := range 5 {
			edges = append(edges, [2]int{5*h + j, 5*h + (j+1)%5}, [2]int{25 + 5*h + j, 25 + 5*h + (j+2)%5})
			for i := range 5 {
				edges = append(edges, [2]int{5*h + j, 25 + 5*i + (h*i+j)%5})
			}
		}
	}
	return testkit.Graph(50, edges)
}

// symmetricGraph returns a random graph that a random permutation maps to itself. Some vertices get twins.
func symmetricGraph(r *rand.Rand, order int) *graph.Graph {
	period := 1 + r.IntN(order)
	image := func(v int) int {
		if v >= order/period*period {
			return v
		}
		return v/period*period + (v+1)%period
	}
	var edges [][2]int
	for range 1 + r.IntN(3*order/period+2) {
		u, v := r.IntN(order), r.IntN(order)
		for i := 0; i < period && u != v; i, u, v = i+1, image(u), image(v) {
			edges = append(edges, [2]int{u, v})
		}
	}
	g := testkit.Graph(order, edges)
	twins := r.IntN(4)
	for twin := range twins {
		for _, w := range g.Neighbors(r.IntN(2) % order) {
			edges = append(edges, [2]int{order + twin, w})
		}
	}
	return testkit.Relabel(r, testkit.Graph(order+twins, edges))
}

// scaled shortens a test under -short, which is meant for the race detector.
func scaled(n int) int {
	if testing.Short() {
		return max(n/20, 1)
	}
	return n
}

func sameCounts(a, b []*big.Rat) bool {
	return slices.EqualFunc(a, b, func(x, y *big.Rat) bool { return x.Cmp(y) == 0 })
}
