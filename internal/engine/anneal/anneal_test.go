package anneal

import (
	"errors"
	"runtime"
	"slices"
	"testing"

	"flis/internal/engine"
	"flis/internal/testkit"
)

var errStop = errors.New("stop")

// improve runs for so many pulses, or until the record is good enough.
func improve(t *testing.T, p engine.Problem, seed uint64, pulses int, enough func(*engine.Record) bool) engine.Snapshot {
	t.Helper()
	record := engine.NewRecord(p)
	err := Improve(p, record, seed, func() error {
		if pulses--; pulses == 0 || enough != nil && enough(record) {
			return errStop
		}
		return nil
	})
	if err != nil && !errors.Is(err, errStop) {
		t.Fatal(err)
	}
	return record.Snapshot()
}

func checkWitnesses(t *testing.T, p engine.Problem, got engine.Snapshot) {
	t.Helper()
	testkit.CheckWitnesses(t, p.Graph, got.Leaves, func(size int) []int { return got.Trees[size]() }, p.Required...)
}

func TestFindsTheOptimaOfSmallGraphs(t *testing.T) {
	r := testkit.Rand(1)
	for seed := range uint64(300) {
		g := testkit.RandomGraph(r, r.IntN(13), 0.1+0.5*r.Float64())
		p := engine.Problem{Graph: g, Required: r.Perm(g.Order())[:min(r.IntN(3), g.Order())]}
		if seed%3 == 0 {
			p.Size = r.IntN(g.Order() + 1)
		}
		want := testkit.BruteForce(g, p.Required...).Leaves
		optimal := func(leaves []int) bool {
			for size := range want {
				if p.Wants(size) && leaves[size] != want[size] {
					return false
				}
			}
			return true
		}
		got := improve(t, p, seed, 3000, func(record *engine.Record) bool { return optimal(record.Snapshot().Leaves) })
		checkWitnesses(t, p, got)
		if !optimal(got.Leaves) {
			t.Errorf("%s required %v size %d: got %v, want %v", g.Graph6(), p.Required, p.Size, got.Leaves, want)
		}
	}
}

func TestWitnessesOnTheReferenceGraphs(t *testing.T) {
	for _, row := range append(testkit.LeafFunctions(), testkit.RequiredRows()...) {
		p := engine.Problem{Graph: row.Graph, Required: row.Required}
		got := improve(t, p, 1, 20, nil)
		checkWitnesses(t, p, got)
		if most, want := slices.Max(got.Leaves), slices.Max(row.Leaves); most > want || 5*most < 4*want-5 {
			t.Errorf("%s: at most %d leaves, want close to %d", row.Name, most, want)
		}
	}
}

// A wrong parent shows only when a later exchange follows it, so the moves get a check of their own.
func TestMovesKeepTheTreeWhole(t *testing.T) {
	r := testkit.Rand(2)
	for range 30 {
		g := testkit.RandomGraph(r, 30, 0.08+0.1*r.Float64())
		p := engine.Problem{Graph: g}
		record := engine.NewRecord(p)
		a := &annealer{
			problem: p, record: record, known: record.Snapshot(),
			tree: newTree(g), required: make([]bool, 30), visited: make([]uint64, 30),
		}
		a.tree.load([]int{r.IntN(30)})
		for range 1000 {
			a.step(weights{target: 30, inner: 8, growth: 40})
			if leaves, err := testkit.TreeLeaves(a.tree.vertices, g.Neighbors); err != nil || leaves != a.tree.leaves {
				t.Fatalf("%v has %d leaves (%v), not %d", a.tree.vertices, leaves, err, a.tree.leaves)
			}
			roots := 0
			for _, v := range a.tree.vertices {
				if parent := a.tree.parent(v); parent == nobody {
					roots++
				} else if !a.tree.members.Has(parent) || !g.HasEdge(v, parent) || a.tree.parent(parent) == v {
					t.Fatalf("%d has the parent %d in %v", v, parent, a.tree.vertices)
				}
			}
			if roots != 1 {
				t.Fatalf("%v has %d roots", a.tree.vertices, roots)
			}
		}
	}
}

func TestQ7HoldsATreeOf65Vertices(t *testing.T) {
	if testing.Short() {
		t.Skip("millions of moves")
	}
	p := engine.Problem{Graph: testkit.Hypercube(7)}
	got := improve(t, p, 1, 50_000, func(record *engine.Record) bool { return record.Best(65) != engine.None })
	checkWitnesses(t, p, got)
	if got.Leaves[65] == engine.None {
		t.Errorf("found only %v", got.Leaves)
	}
}

func TestTheSeedDecidesEverything(t *testing.T) {
	p := engine.Problem{Graph: testkit.Grid(12, 12)}
	tree := func(seed uint64) []int { return improve(t, p, seed, 10, nil).Trees[60]() }
	if !slices.Equal(tree(1), tree(1)) || slices.Equal(tree(1), tree(2)) {
		t.Errorf("seed 1 gives %v and %v, seed 2 %v", tree(1), tree(1), tree(2))
	}
}

func TestStopsWhenAllIsSettled(t *testing.T) {
	p := engine.Problem{Graph: testkit.Grid(50)}
	record := engine.NewRecord(p)
	if err := Improve(p, record, 1, func() error { return errStop }); err != nil || record.Best(50) != 2 {
		t.Errorf("a path has %d leaves (%v)", record.Best(50), err)
	}
}

func TestALargeGraphNeedsLittleMemory(t *testing.T) {
	p := engine.Problem{Graph: testkit.Grid(140, 140)}
	got := improve(t, p, 1, 300, nil)
	runtime.GC()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	if got.Leaves[12_000] == engine.None || memory.HeapAlloc > 80<<20 {
		t.Fatalf("%d leaves at size 12,000, with %d MB in use", got.Leaves[12_000], memory.HeapAlloc>>20)
	}
	if leaves, err := testkit.TreeLeaves(got.Trees[12_000](), p.Graph.Neighbors); leaves != got.Leaves[12_000] {
		t.Errorf("the witness has %d leaves (%v), want %d", leaves, err, got.Leaves[12_000])
	}
}

func TestTheFirstErrorStopsIt(t *testing.T) {
	for _, required := range [][]int{nil, {0, 899}, {0, 1, 30, 31}} {
		p := engine.Problem{Graph: testkit.Grid(30, 30), Required: required}
		for last := 1; last < 40; last++ {
			calls := 0
			err := Improve(p, engine.NewRecord(p), uint64(last), func() error {
				if calls++; calls >= last {
					return errStop
				}
				return nil
			})
			if !errors.Is(err, errStop) || calls != last {
				t.Fatalf("required %v: %v after %d pulses, want a stop after %d", required, err, calls, last)
			}
		}
	}
}
