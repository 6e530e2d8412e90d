package search

import (
	"math/rand/v2"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/testkit"
)

// checkEverything compares values, bounds, counts and a list with brute force, in a random variant of the search.
func checkEverything(t *testing.T, r *rand.Rand, g *graph.Graph, required []int) {
	t.Helper()
	truth := testkit.BruteForce(g, required...)
	p := engine.Problem{Graph: g, Required: required}
	for _, size := range []int{0, r.IntN(g.Order() + 1)} {
		p.Size = size
		v := randomVariant(r)
		plan := v.plan(t, p)
		checkShuffled(t, r, plan, truth.Leaves)
		checkCounts(t, plan, truth.Leaves, truth.Counts)
		checkList(t, p, truth.Leaves[size], truth.Counts[size], func(visit func([]int) bool) error {
			return list(v.setting(p, true), v.effort, truth.Leaves[size], visit, engine.Never)
		})
	}
}

func checkWithAndWithoutRequired(t *testing.T, r *rand.Rand, g *graph.Graph) {
	t.Helper()
	checkEverything(t, r, g, nil)
	checkEverything(t, r, g, r.Perm(g.Order())[:min(1+r.IntN(3), g.Order())])
}

func TestEverySmallGraph(t *testing.T) {
	r := testkit.Rand(1)
	for g := range testkit.SmallGraphs(6) {
		if r.IntN(20) < scaled(20) || g.Order() < 4 {
			checkWithAndWithoutRequired(t, r, g)
		}
	}
}

func TestRandomGraphs(t *testing.T) {
	r := testkit.Rand(2)
	for range scaled(1000) {
		density := 0.1 + 0.8*r.Float64()*r.Float64()
		checkWithAndWithoutRequired(t, r, testkit.RandomGraph(r, 7+r.IntN(10), density))
	}
}

func TestSymmetricGraphs(t *testing.T) {
	r := testkit.Rand(3)
	for range scaled(1000) {
		checkWithAndWithoutRequired(t, r, symmetricGraph(r, 5+r.IntN(9)))
	}
	wheel := byRule(13, func(u, v int) bool { return v == 12 || v-u == 1 || v-u == 11 })
	rook := byRule(16, func(u, v int) bool { return u/4 == v/4 || u%4 == v%4 })
	for _, g := range []*graph.Graph{complete(9), bipartite(1, 12), bipartite(6, 7), cycle(12), wheel, rook, testkit.Hypercube(4)} {
		for range scaled(20) {
			checkWithAndWithoutRequired(t, r, testkit.Relabel(r, g))
		}
	}
}

// Brute force cannot reach the orders that need two words, but it can judge a graph with a
// long tail: a tree that holds all the tail is a tree of the graph with a tail of one vertex.
func TestTwoWords(t *testing.T) {
	r := testkit.Rand(4)
	for range scaled(200) {
		order, tail := 8+r.IntN(7), 50+r.IntN(70)
		edges := testkit.RandomGraph(r, order, 0.15+0.6*r.Float64()).Edges()
		edges = append(edges, [2]int{0, order})
		short := testkit.BruteForce(testkit.Graph(order+1, edges), 0, order)
		for v := order; v < order+tail; v++ {
			edges = append(edges, [2]int{v, v + 1})
		}
		leaves, counts := make([]int, tail), make([]int, tail)
		for size := range leaves {
			leaves[size] = engine.None
		}
		leaves, counts = append(leaves, short.Leaves...), append(counts, short.Counts...)
		required := []int{0, order + tail}
		if r.IntN(2) == 0 { // the root is the first among equals
			required = append(required, order+r.IntN(tail))
		}
		plan := variant{kernelSlots: maxSlots}.plan(t, engine.Problem{Graph: testkit.Graph(order+tail+1, edges), Required: required})
		checkShuffled(t, r, plan, leaves)
		checkCounts(t, plan, leaves, counts)
	}
}
