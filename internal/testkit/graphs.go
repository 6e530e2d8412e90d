package testkit

import (
	"iter"
	"math/rand/v2"

	"flis/core/graph"
)

// Graph builds a graph from edges that are known to be valid.
func Graph(order int, edges [][2]int) *graph.Graph {
	return must(graph.New(order, edges))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func fromPairs(order int, isEdge func(pair int) bool) *graph.Graph {
	var edges [][2]int
	pair := 0
	for v := range order {
		for u := range v {
			if isEdge(pair) {
				edges = append(edges, [2]int{u, v})
			}
			pair++
		}
	}
	return Graph(order, edges)
}

// AllGraphs yields every labelled graph of the given order: 2,097,152 of them at order 7.
func AllGraphs(order int) iter.Seq[*graph.Graph] {
	return func(yield func(*graph.Graph) bool) {
		for code := range 1 << (order * (order - 1) / 2) {
			if !yield(fromPairs(order, func(pair int) bool { return code>>pair&1 == 1 })) {
				return
			}
		}
	}
}

// SmallGraphs yields every graph of up to maxOrder vertices at least once up to isomorphism:
// it keeps the labellings whose degrees do not increase.
func SmallGraphs(maxOrder int) iter.Seq[*graph.Graph] {
	return func(yield func(*graph.Graph) bool) {
		for order := range maxOrder + 1 {
			for g := range AllGraphs(order) {
				sorted := true
				for v := 1; v < order; v++ {
					sorted = sorted && len(g.Neighbors(v-1)) >= len(g.Neighbors(v))
				}
				if sorted && !yield(g) {
					return
				}
			}
		}
	}
}

// Rand returns a generator that gives the same numbers on every run.
func Rand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// RandomGraph returns a graph in which each edge is present with the given probability.
func RandomGraph(r *rand.Rand, order int, density float64) *graph.Graph {
	return fromPairs(order, func(int) bool { return r.Float64() < density })
}

// RandomForest returns a forest in which each vertex hangs from an earlier one with the given probability.
func RandomForest(r *rand.Rand, order int, attached float64) *graph.Graph {
	var edges [][2]int
	for v := 1; v < order; v++ {
		if r.Float64() < attached {
			edges = append(edges, [2]int{r.IntN(v), v})
		}
	}
	return Relabel(r, Graph(order, edges))
}

// Relabel returns the graph with its vertices shuffled.
func Relabel(r *rand.Rand, g *graph.Graph) *graph.Graph {
	return g.Induced(r.Perm(g.Order()))
}

// Hypercube returns Q_d.
func Hypercube(d int) *graph.Graph {
	var edges [][2]int
	for v := range 1 << d {
		for bit := range d {
			edges = append(edges, [2]int{v, v ^ 1<<bit})
		}
	}
	return Graph(1<<d, edges)
}

// Grid returns the grid graph with the given side lengths.
func Grid(sides ...int) *graph.Graph {
	order := 1
	for _, side := range sides {
		order *= side
	}
	var edges [][2]int
	stride := 1
	for _, side := range sides {
		for v := range order {
			if v/stride%side+1 < side {
				edges = append(edges, [2]int{v, v + stride})
			}
		}
		stride *= side
	}
	return Graph(order, edges)
}
