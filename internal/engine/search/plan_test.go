package search

import (
	"errors"
	"math/big"
	"reflect"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/engine/paper"
	"flis/internal/testkit"
)

var errStop = errors.New("stop")

// within returns a pulse that stops a run after so many calls, which bounds its work on any machine.
func within(pulses int) engine.Pulse {
	return func() error {
		if pulses--; pulses < 0 {
			return errStop
		}
		return nil
	}
}

// narrowRows are large but narrow, and so the width engine's business.
var narrowRows = []string{
	"grid-4x30", "grid-8x8", "grid-9x9", "grid-10x10", "square-holes-11", "square-holes-14",
	"hex-holes", "triangle-holes", "scale-free-70", "tree-200",
}

func TestReferenceTables(t *testing.T) {
	r := testkit.Rand(5)
	for _, row := range append(testkit.LeafFunctions(), testkit.RequiredRows()...) {
		if slices.Contains(narrowRows, row.Name) || testing.Short() && row.Graph.Order() > 36 {
			continue
		}
		t.Run(row.Name, func(t *testing.T) {
			order := r.Perm(row.Graph.Order())
			p := engine.Problem{Graph: row.Graph.Induced(order)}
			for _, v := range row.Required {
				p.Required = append(p.Required, slices.Index(order, v))
			}
			plan := mustPlan(t, p)
			checkShuffled(t, r, plan, row.Leaves)
			if row.Counts != nil {
				checkCounts(t, plan, row.Leaves, row.Counts)
			}

			p.Size = r.IntN(min(p.Graph.Order(), 20))
			checkShuffled(t, r, mustPlan(t, p), row.Leaves)
			if row.Counts != nil {
				checkList(t, p, row.Leaves[p.Size], row.Counts[p.Size], func(visit func([]int) bool) error {
					return List(p, row.Leaves[p.Size], visit, engine.Never)
				})
			}
		})
	}
}

// On the narrow rows the search will not finish, but what it has proved on the way must be true.
func TestBoundsOfUnfinishedSearches(t *testing.T) {
	for _, name := range narrowRows {
		row := testkit.Reference(name)
		plan := mustPlan(t, engine.Problem{Graph: row.Graph})
		record, done := engine.NewRecord(plan.setting.problem), make([]bool, plan.Len())
		pulse := within(scaled(300))
		for task := range done {
			done[task] = plan.Run(task, record, pulse) == nil
		}
		plan.Conclude(done, record)
		got := record.Snapshot()
		checkBrackets(t, plan, got, row.Leaves)
		if !testing.Short() && !slices.Equal(got.Upper[:12], got.Leaves[:12]) {
			t.Errorf("%s: the small sizes are still open: %v to %v", name, got.Leaves, got.Upper)
		}
	}
}

func TestTable1(t *testing.T) {
	table := [][]int{
		2: {0, 0, 2, 2},
		3: {0, 0, 2, 2, 3, 2},
		4: {0, 0, 2, 2, 3, 4, 3, 4, 3, 4},
		5: {0, 0, 2, 2, 3, 4, 5, 4, 5, 6, 6, 6, 7, 7, 7, 8, 8, 8},
		6: {0, 0, 2, 2, 3, 4, 5, 6, 5, 6, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 15, 16, 16, 17, 17, 18, 18, 18},
	}
	if testing.Short() {
		table = table[:6]
	}
	r := testkit.Rand(6)
	for d := 2; d < len(table); d++ {
		want := append(table[d], slices.Repeat([]int{engine.None}, 1<<d+1-len(table[d]))...)
		plan := mustPlan(t, engine.Problem{Graph: testkit.Relabel(r, testkit.Hypercube(d))})
		checkSolved(t, plan, solve(t, plan), want)
	}
}

// Dense graphs have few trees, so the paper's engine can judge orders that need two words or more.
func TestDenseGraphsAgainstThePaper(t *testing.T) {
	r := testkit.Rand(7)
	for _, order := range []int{63, 64, 65, 128, 129, 140}[:scaled(6)] {
		p := engine.Problem{Graph: testkit.RandomGraph(r, order, 1-6/float64(order))}
		leaves, counts := slices.Repeat([]int{engine.None}, order+1), make([]int, order+1)
		leaves[0], counts[0] = 0, 1
		paper.Enumerate(p.Graph, func(tree []int, l int) bool {
			if size := len(tree); l > leaves[size] {
				leaves[size], counts[size] = l, 1
			} else if l == leaves[size] {
				counts[size]++
			}
			return true
		})
		for _, capped := range []bool{false, true} {
			plan := variant{capped: capped, kernelSlots: maxSlots}.plan(t, p)
			checkSolved(t, plan, solve(t, plan), leaves)
		}
		checkCounts(t, mustPlan(t, p), leaves, counts)
	}
}

// Caps and orbits meet in earnest only on graphs that are too large for brute force.
func TestVariantsAgreeOnLargerGraphs(t *testing.T) {
	r := testkit.Rand(8)
	for range scaled(200) {
		p := engine.Problem{Graph: symmetricGraph(r, 18+r.IntN(12))}
		plain := variant{kernelSlots: maxSlots}.plan(t, p)
		want := solve(t, plain).Leaves
		plan := variant{effort{splits: 300}, true, []int{12, maxSlots}[r.IntN(2)]}.plan(t, p)
		checkShuffled(t, r, plan, want)
		if got, want := count(t, plan, want), count(t, plain, want); !sameCounts(got, want) {
			t.Fatalf("%s: counted %v with symmetry and %v without", describe(plan), got, want)
		}
	}
}

func TestHugeGroupsTakeLittleWork(t *testing.T) {
	binomial := func(n, k int64) *big.Int { return new(big.Int).Binomial(n, k) }
	for _, c := range []struct {
		graph        *graph.Graph
		largest      int
		size, leaves int
		count        *big.Int
	}{
		{complete(30), 2, 2, 2, binomial(30, 2)},
		{complete(300), 2, 2, 2, binomial(300, 2)},
		{bipartite(20, 20), 21, 11, 10, new(big.Int).Mul(big.NewInt(40), binomial(20, 10))},
		{bipartite(1, 500), 501, 251, 250, binomial(500, 250)},
	} {
		p := engine.Problem{Graph: c.graph}
		pulse := within(100)
		plan, err := NewPlan(p, pulse)
		record, total := engine.NewRecord(p), new(big.Rat)
		for task := 0; err == nil && task < plan.Len(); task++ {
			err = plan.Run(task, record, pulse)
		}
		for task := 0; err == nil && task < plan.Len(); task++ {
			var share []*big.Rat
			if share, err = plan.Count(task, record.Snapshot().Leaves, pulse); err == nil {
				total.Add(total, share[c.size])
			}
		}
		got := append(record.Snapshot().Leaves, engine.None)
		if err != nil || got[c.size] != c.leaves || slices.Index(got, engine.None) != c.largest+1 || total.RatString() != c.count.String() {
			t.Errorf("order %d: %v, and %v trees of size %d (%v)", c.graph.Order(), got, total, c.size, err)
		}
	}
}

func TestWorkersShareAPlanAndARecord(t *testing.T) {
	row := testkit.Reference("gnp-40-0.2")
	plan := variant{effort{splits: 200}, true, maxSlots}.plan(t, engine.Problem{Graph: row.Graph})
	record := engine.NewRecord(plan.setting.problem)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range 4 {
		workers.Go(func() {
			for task := int(next.Add(1) - 1); task < plan.Len(); task = int(next.Add(1) - 1) {
				_, err := plan.Count(task, row.Leaves, engine.Never)
				if err = errors.Join(err, plan.Run(task, record, engine.Never)); err != nil {
					t.Error(err)
				}
				plan.Conclude(nil, record)
			}
		})
	}
	workers.Wait()
	plan.Conclude(slices.Repeat([]bool{true}, plan.Len()), record)
	checkSolved(t, plan, record.Snapshot(), row.Leaves)
}

func TestShardsWithPlansAndRecordsOfTheirOwn(t *testing.T) {
	const shards = 3
	row := testkit.Reference("grid-3x4x4")
	p := engine.Problem{Graph: row.Graph}
	merger, merged := mustPlan(t, p), engine.NewRecord(p)
	done := make([]bool, merger.Len())
	for shard := range shards {
		plan, record := mustPlan(t, p), engine.NewRecord(p)
		if !reflect.DeepEqual(plan.tasks, merger.tasks) {
			t.Fatal("two plans of one problem differ")
		}
		for task := shard; task < plan.Len(); task += shards {
			done[task] = plan.Run(task, record, engine.Never) == nil
		}
		found := record.Snapshot()
		for size, leaves := range found.Leaves {
			merged.OfferLazily(size, leaves, found.Trees[size])
		}
		merger.Conclude(done, merged)
		got := merged.Snapshot()
		checkBrackets(t, merger, got, row.Leaves)
		if exact := slices.Equal(got.Leaves, got.Upper); exact != (shard == shards-1) {
			t.Errorf("after %d of %d shards, exact is %v", shard+1, shards, exact)
		}
	}
}

func TestTheCycleBoundNeedsNoTask(t *testing.T) {
	// A tree of t vertices in Q7 sends 7t − 2(t−1) edges to the other 128 − t, so t ≤ 74.
	p := engine.Problem{Graph: testkit.Hypercube(7)}
	record := engine.NewRecord(p)
	variant{kernelSlots: maxSlots}.plan(t, p).Conclude(nil, record)
	if upper := record.Snapshot().Upper; upper[74] == engine.None || upper[75] != engine.None {
		t.Errorf("got %v", upper)
	}
}

func TestThePulseStopsEverything(t *testing.T) {
	for _, g := range []*graph.Graph{testkit.Grid(8, 8), testkit.Grid(11, 11), testkit.Grid(140, 140)} {
		p := engine.Problem{Graph: g}
		plan := variant{kernelSlots: maxSlots}.plan(t, p)
		leaves := slices.Repeat([]int{2}, g.Order()+1)
		for name, run := range map[string]func(engine.Pulse) error{
			"NewPlan": func(pulse engine.Pulse) error { _, err := NewPlan(p, pulse); return err },
			"Run":     func(pulse engine.Pulse) error { return plan.Run(0, engine.NewRecord(p), pulse) },
			"Count":   func(pulse engine.Pulse) error { _, err := plan.Count(0, leaves, pulse); return err },
			"List": func(pulse engine.Pulse) error {
				return List(engine.Problem{Graph: g, Size: 30}, 2, func([]int) bool { return true }, pulse)
			},
		} {
			calls := 0
			err := run(func() error {
				if calls++; calls >= 3 {
					return errStop
				}
				return nil
			})
			if !errors.Is(err, errStop) || calls != 3 {
				t.Errorf("%s on %d vertices: %v after %d pulses", name, g.Order(), err, calls)
			}
		}
	}
}

func TestListStopsOnRequestAndKeepsItsOrder(t *testing.T) {
	p := engine.Problem{Graph: testkit.Hypercube(5), Size: 12}
	first := func(n int) (trees [][]int) {
		err := List(p, 7, func(tree []int) bool { trees = append(trees, tree); return len(trees) < n }, engine.Never)
		if err != nil || len(trees) != n {
			t.Fatalf("%d trees (%v), want %d", len(trees), err, n)
		}
		return trees
	}
	if few, many := first(5), first(100); !reflect.DeepEqual(few, many[:5]) {
		t.Errorf("%v, then %v", few, many[:5])
	}
}

// Without symmetry, either of these needs thousands of pulses.
func TestSymmetryIsFoundUnderAnyLabelling(t *testing.T) {
	for _, g := range []*graph.Graph{hoffmanSingleton(), testkit.Hypercube(6)}[:scaled(2)] {
		p := engine.Problem{Graph: testkit.Relabel(testkit.Rand(9), g)}
		plan, record := mustPlan(t, p), engine.NewRecord(p)
		pulse := within(plan.Len() + 200)
		for task := range plan.Len() {
			if err := plan.Run(task, record, pulse); err != nil {
				t.Fatalf("order %d: stopped in task %d of %d", g.Order(), task, plan.Len())
			}
		}
	}
}
