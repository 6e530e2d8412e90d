package decomp

import (
	"math"
	"slices"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/testkit"
)

func find(t *testing.T, g *graph.Graph) *Forest {
	t.Helper()
	f, err := Find(g, 0.05, engine.Never)
	if f == nil || err != nil {
		t.Fatalf("%s: no forest (%v)", g.Graph6(), err)
	}
	return f
}

// checkForest compares each bag with its definition, and the running estimate with a fresh one.
func checkForest(t *testing.T, f *Forest) {
	t.Helper()
	isBelow := func(v, top int32) bool {
		for v != top && v != noParent {
			v = f.nodes[v].parent
		}
		return v == top
	}
	for top := range int32(len(f.nodes)) {
		var want []int
		for _, edge := range f.graph.Edges() {
			for i, v := range edge {
				if w := edge[1-i]; isBelow(int32(v), top) && !isBelow(int32(w), top) {
					if want = append(want, w); !isBelow(top, int32(w)) {
						t.Fatalf("%s: the edge %v crosses between branches", f.graph.Graph6(), edge)
					}
				}
			}
		}
		slices.Sort(want)
		if got := slices.Sorted(slices.Values(f.Bag(int(top)))); !slices.Equal(got, slices.Compact(want)) {
			t.Fatalf("%s: the bag of %d is %v, want %v", f.graph.Graph6(), top, got, want)
		}
	}
	// Ties among children may fall differently.
	if fresh := FromOrder(f.graph, f.order()).Seconds(); math.Abs(math.Log(f.Seconds()/fresh)) > 0.2 {
		t.Fatalf("%s: the estimate has drifted to %g from %g", f.graph.Graph6(), f.Seconds(), fresh)
	}
}

func TestRotationsAndRerootingKeepAForestValid(t *testing.T) {
	r := testkit.Rand(1)
	for range 60 {
		f := find(t, testkit.RandomGraph(r, 2+r.IntN(20), 0.3*r.Float64()))
		a := annealer{Forest: f, random: r}
		for range 300 {
			a.tryRotation(int32(r.IntN(len(f.nodes))), 1, 0)
		}
		checkForest(t, f)
		moved := FromOrder(f.graph, f.rerooted(f.randomTip(r)))
		if checkForest(t, moved); moved.Width() > f.Width() {
			t.Fatalf("%s: rerooting took the width from %d to %d", f.graph.Graph6(), f.Width(), moved.Width())
		}
	}
}

func TestLabelsDoNotMatter(t *testing.T) {
	r := testkit.Rand(2)
	for _, sides := range [][]int{{10, 10}, {12, 12}, {8, 60}, {3, 3, 20}} {
		g := testkit.Grid(sides...)
		natural := make([]int32, g.Order())
		for v := range natural {
			natural[v] = int32(v)
		}
		byRows := FromOrder(g, natural).Seconds()
		for range 3 {
			if got := find(t, testkit.Relabel(r, g)).Seconds(); got > 1.3*byRows {
				t.Errorf("grid %v: an estimate of %g, against %g row by row", sides, got, byRows)
			}
		}
	}
}

func TestFindIsDeterministic(t *testing.T) {
	g := testkit.Reference("3-regular-54").Graph
	if first, second := find(t, g).order(), find(t, g).order(); !slices.Equal(first, second) {
		t.Errorf("got %v and then %v", first, second)
	}
}
