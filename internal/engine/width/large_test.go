package width

import (
	"math/big"
	"reflect"
	"slices"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/engine/tree"
	"flis/internal/testkit"
)

func cycle(order int) *graph.Graph {
	return testkit.Graph(order, append(testkit.Grid(order).Edges(), [2]int{0, order - 1}))
}

// withHubs returns the graph with more vertices, each adjacent to all of its own.
func withHubs(g *graph.Graph, hubs int) *graph.Graph {
	edges := g.Edges()
	for hub := range hubs {
		for v := range g.Order() {
			edges = append(edges, [2]int{v, g.Order() + hub})
		}
	}
	return testkit.Graph(g.Order()+hubs, edges)
}

func leafFunction(order int, leaves func(size int) int) []int {
	function := make([]int, order+1)
	for size := 2; size <= order; size++ {
		function[size] = leaves(size)
	}
	return function
}

// Past 126 leaves the cells take two bytes.
func TestForestsAgreeWithTheTreeEngine(t *testing.T) {
	r := testkit.Rand(7)
	for range scaled(20) {
		p := engine.Problem{Graph: testkit.RandomForest(r, 100+r.IntN(500), 1-0.02*r.Float64())}
		record := engine.NewRecord(p)
		if err := tree.Solve(p, record, engine.Never); err != nil {
			t.Fatal(err)
		}
		checkSolve(t, mustPlan(t, p), ample, record.Snapshot().Leaves)
	}
}

func TestLongCycle(t *testing.T) {
	n := scaled(1500)
	leaves := leafFunction(n, func(int) int { return 2 })
	counts := slices.Repeat([]int{n}, n+1)
	leaves[n], counts[0], counts[n] = engine.None, 1, 0
	checkAll(t, testkit.Relabel(testkit.Rand(8), cycle(n)), nil, n/2, leaves, counts)
}

// A wheel's trees are stars on an independent set of the rim, and arcs of the rim.
func TestWheel(t *testing.T) {
	const rim = 300
	leaves := leafFunction(rim+1, func(size int) int {
		switch {
		case size >= rim:
			return engine.None
		case size <= rim/2+1:
			return max(2, size-1)
		}
		return 2
	})
	checkSolve(t, mustPlan(t, engine.Problem{Graph: withHubs(cycle(rim), 1)}), ample, leaves)
}

// The trees of K(hubs, n) are its stars. The orders straddle the change of cell width.
func TestCountsPastAWord(t *testing.T) {
	for _, n := range []int{126, 127, 128, 199} {
		for hubs := 1; hubs <= 2; hubs++ {
			plan := mustPlan(t, engine.Problem{Graph: withHubs(testkit.Graph(n, nil), hubs)})
			leaves := leafFunction(n+hubs, func(size int) int { return max(2, size-1) })
			if hubs == 2 {
				leaves[n+2] = engine.None
			}
			checkSolve(t, plan, ample, leaves)
			counts, err := plan.Count(leaves, ample, engine.Never)
			if err != nil {
				t.Fatal(err)
			}
			for size := 4; size <= n+1; size++ {
				want := new(big.Int).Binomial(int64(n), int64(size-1))
				if want.Mul(want, big.NewInt(int64(hubs))); counts[size].Cmp(want) != 0 {
					t.Fatalf("K(%d,%d) at size %d: got %v, want %v", hubs, n, size, counts[size], want)
				}
			}
		}
	}
}

// subtreesOf counts the subtrees of a tree by size and leaves, each at its vertex nearest to 0.
func subtreesOf(g *graph.Graph) map[[2]int]*big.Int {
	type census = map[[2]int]*big.Int
	add := func(to, from census, size, leaves int, times *big.Int) {
		for kind, number := range from {
			kind = [2]int{kind[0] + size, kind[1] + leaves}
			if to[kind] == nil {
				to[kind] = new(big.Int)
			}
			to[kind].Add(to[kind], new(big.Int).Mul(number, times))
		}
	}
	one, all := big.NewInt(1), census{}
	var hanging func(v, parent int) census
	hanging = func(v, parent int) census {
		oneChild, more := census{}, census{}
		for _, w := range g.Neighbors(v) {
			if w == parent {
				continue
			}
			child, earlier := hanging(w, v), census{}
			add(earlier, oneChild, 0, 0, one)
			add(earlier, more, 0, 0, one)
			for kind, number := range child {
				add(more, earlier, kind[0], kind[1], number)
			}
			add(oneChild, child, 1, 0, one)
		}
		add(all, oneChild, 0, 1, one)
		add(all, more, 0, 0, one)
		add(more, oneChild, 0, 0, one)
		more[[2]int{1, 1}] = big.NewInt(1)
		return more
	}
	hanging(0, -1)
	return all
}

func TestCountsOfATree(t *testing.T) {
	if testing.Short() {
		t.Skip("the oracle is slow")
	}
	row := testkit.Reference("tree-200")
	counts, err := mustPlan(t, engine.Problem{Graph: row.Graph}).Count(row.Leaves, ample, engine.Never)
	if err != nil {
		t.Fatal(err)
	}
	want := subtreesOf(row.Graph)
	for size := 2; size < len(counts); size++ {
		if want := want[[2]int{size, row.Leaves[size]}]; counts[size].Cmp(want) != 0 {
			t.Fatalf("size %d: got %v, want %v", size, counts[size], want)
		}
	}
}

func TestListStopsAndRepeats(t *testing.T) {
	p := engine.Problem{Graph: withHubs(testkit.Graph(199, nil), 1), Size: 100}
	firstThousand := func() (trees [][]int) {
		err := mustPlan(t, p).List(99, ample, func(tree []int) bool {
			trees = append(trees, tree)
			return len(trees) < 1000
		}, engine.Never)
		if err != nil {
			t.Fatal(err)
		}
		return trees
	}
	if trees := firstThousand(); len(trees) != 1000 || !reflect.DeepEqual(trees, firstThousand()) {
		t.Errorf("got %d trees, or others the second time", len(trees))
	}
}

func TestWrongOptimaAreRefused(t *testing.T) {
	row := testkit.Reference("grid-4x4")
	for _, size := range []int{2, 7, 14} {
		plan := mustPlan(t, engine.Problem{Graph: row.Graph, Size: size})
		wrong := slices.Clone(row.Leaves)
		wrong[size] = 3
		if _, err := plan.Count(wrong, ample, engine.Never); err == nil {
			t.Errorf("Count took 3 leaves for the optimum at size %d", size)
		}
		if err := plan.List(3, ample, func([]int) bool { return true }, engine.Never); err == nil {
			t.Errorf("List took 3 leaves for the optimum at size %d", size)
		}
	}
}

func sameNumber(a, b *big.Int) bool { return a.Cmp(b) == 0 }
