package width

import (
	"errors"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"sync"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/engine/width/decomp"
	"flis/internal/testkit"
)

func TestHopelessGraphsAreRefused(t *testing.T) {
	for name, g := range map[string]*graph.Graph{
		"Q6":    testkit.Hypercube(6),
		"dense": testkit.Reference("gnp-100-0.6").Graph,
		"grid":  testkit.Grid(40, 40),
	} {
		if _, err := NewPlan(engine.Problem{Graph: g}, engine.Never); !errors.Is(err, ErrTooWide) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

// All the vertices of one side of K(15,15) are required, and each is a part of its own in the bag.
func TestTooManyPartsGiveWay(t *testing.T) {
	p := engine.Problem{Graph: withHubs(testkit.Graph(15, nil), 15)}
	var order []int32
	for v := range 15 {
		p.Required, order = append(p.Required, v), append(order, int32(15+v))
	}
	for v := range int32(15) {
		order = append(order, v)
	}
	plan, err := Plan{problem: p, required: p.Required, lanes: lanesFor(15)}.along(decomp.FromOrder(p.Graph, order), engine.Never)
	if err != nil {
		t.Fatal(err)
	}
	r, err := plan.newRun(goal{bySize: true, levels: 31}, newMeter(ample, engine.Never))
	if err == nil {
		err = r.forward()
	}
	if !errors.Is(err, ErrTooWide) {
		t.Errorf("got %v", err)
	}
}

func heapBytes() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

// The collector is off, so the heap stays small only if the engine itself sees to it.
func TestHeapStaysWithinTheBudget(t *testing.T) {
	const slack = 256 << 10
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	row := testkit.Reference("grid-8x8")
	plan := mustPlan(t, engine.Problem{Graph: row.Graph})
	for budget, fits := range map[int64]bool{400 << 10: false, 5 << 20: true} {
		record := engine.NewRecord(plan.problem)
		runtime.GC()
		before, peak := heapBytes(), int64(0)
		err := plan.Solve(record, budget, func() error {
			peak = max(peak, heapBytes()-before)
			return nil
		})
		if fits && err != nil || !fits && !errors.Is(err, ErrTooWide) || peak > budget+slack {
			t.Errorf("budget %d: got %v with a peak of %d", budget, err, peak)
		}
		runtime.GC()
		if kept := heapBytes() - before; kept > slack {
			t.Errorf("budget %d: the record keeps %d bytes alive", budget, kept)
		}
		runtime.KeepAlive(record)
	}
}

// As the budget shrinks, tables are dropped and made again, until the engine gives way. It is never wrong.
func TestEveryBudgetIsRightOrGivesWay(t *testing.T) {
	names := []string{"grid-4x30", "grid-6x6", "tutte", "hex-holes", "les-miserables"}
	if testing.Short() {
		names = names[:2]
	}
	for _, name := range names {
		row := testkit.Reference(name)
		plan := mustPlan(t, engine.Problem{Graph: row.Graph})
		counts, err := plan.Count(row.Leaves, ample, engine.Never)
		if err != nil {
			t.Fatal(err)
		}
		budget := int64(6 << 20)
		for ; plan.Solve(engine.NewRecord(plan.problem), budget, engine.Never) == nil; budget /= 2 {
			checkSolve(t, plan, budget, row.Leaves)
			got, err := plan.Count(row.Leaves, budget, engine.Never)
			if !errors.Is(err, ErrTooWide) && !slices.EqualFunc(got, counts, sameNumber) {
				t.Fatalf("%s within %d: got %v (%v), want %v", name, budget, got, err, counts)
			}
		}
		if budget > 2<<20 {
			t.Errorf("%s gave way at %d bytes", name, budget)
		}
	}
}

func TestPulseStopsEveryPhase(t *testing.T) {
	row := testkit.Reference("grid-6x6")
	p := engine.Problem{Graph: row.Graph}
	whole, one := mustPlan(t, p), mustPlan(t, engine.Problem{Graph: row.Graph, Size: 20})
	stop := errors.New("stop")
	for name, call := range map[string]func(engine.Pulse) error{
		"NewPlan": func(pulse engine.Pulse) error {
			_, err := NewPlan(engine.Problem{Graph: testkit.Grid(7, 7)}, pulse)
			return err
		},
		"Solve": func(pulse engine.Pulse) error {
			record := engine.NewRecord(p)
			err := whole.Solve(record, ample, pulse)
			got := record.Snapshot()
			for size, want := range row.Leaves {
				if got.Leaves[size] > want || got.Upper[size] < want {
					t.Errorf("size %d: %d to %d misses %d", size, got.Leaves[size], got.Upper[size], want)
				}
			}
			return err
		},
		"Count": func(pulse engine.Pulse) error {
			_, err := whole.Count(row.Leaves, ample, pulse)
			return err
		},
		"List": func(pulse engine.Pulse) error {
			return one.List(row.Leaves[20], ample, func([]int) bool { return true }, pulse)
		},
	} {
		for allowed := 0; ; allowed++ {
			calls := 0
			err := call(func() error {
				if calls++; calls > allowed {
					return stop
				}
				return nil
			})
			if calls <= allowed && err == nil && allowed >= 3 {
				break
			}
			if !errors.Is(err, stop) || calls != allowed+1 {
				t.Fatalf("%s: stopped at pulse %d, it made %d and returned %v", name, allowed+1, calls, err)
			}
		}
	}
}

func TestPlansAndWitnessesAreSharedSafely(t *testing.T) {
	plan := mustPlan(t, engine.Problem{Graph: cycle(2000)})
	record := engine.NewRecord(plan.problem)
	var group sync.WaitGroup
	for range 3 {
		group.Go(func() {
			if err := plan.Solve(record, ample, engine.Never); err != nil {
				t.Error(err)
				return
			}
			tree := record.Snapshot().Trees[700]()
			if leaves, err := testkit.TreeLeaves(tree, plan.problem.Graph.Neighbors); err != nil || leaves != 2 || len(tree) != 700 {
				t.Errorf("got %d vertices and %d leaves (%v)", len(tree), leaves, err)
			}
		})
	}
	group.Wait()
}
