package decomp

import (
	"container/heap"
	"slices"

	"flis/core/graph"
	"flis/internal/engine"
)

// candidate is a vertex waiting to be eliminated. It is stale once the vertex's degree or weight has changed.
type candidate struct{ degree, weight, vertex int32 }

type queue []candidate

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(c any)   { *q = append(*q, c.(candidate)) }

func (q queue) Less(i, j int) bool {
	if q[i].degree != q[j].degree {
		return q[i].degree < q[j].degree
	}
	return q[i].weight < q[j].weight
}

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

// leastDegreeOrder keeps eliminating a vertex of least degree, and making its neighbours a clique,
// until every degree passes MaxBag. Ties go to the vertex with the least eliminated next to it,
// which keeps the forest of a long cycle shallow. Degrees up to alike tie too, and at 2 that does
// the same for a long path. It also returns each vertex's degree at its turn.
func leastDegreeOrder(g *graph.Graph, alike int32, pulse engine.Pulse) (order, degrees []int32, err error) {
	n := g.Order()
	current := make([]candidate, n)
	var waiting queue
	entry := func(v int32) candidate { return candidate{max(alike, current[v].degree), current[v].weight, v} }
	for v := range n {
		current[v] = candidate{int32(len(g.Neighbors(v))), 1, int32(v)}
		if current[v].degree <= MaxBag {
			waiting = append(waiting, entry(int32(v)))
		}
	}
	heap.Init(&waiting)
	filled := fillGraph{Graph: g, added: make([][]int32, n), has: map[[2]int32]bool{}, gone: make([]bool, n)}
	for work := 0; len(waiting) > 0; {
		next := heap.Pop(&waiting).(candidate)
		if filled.gone[next.vertex] || next != entry(next.vertex) {
			continue
		}
		order, degrees = append(order, next.vertex), append(degrees, next.degree)
		around := filled.remove(next.vertex)
		for i, u := range around {
			for _, w := range around[:i] {
				if filled.link(u, w) {
					current[u].degree++
					current[w].degree++
				}
			}
		}
		for _, u := range around {
			current[u].degree--
			current[u].weight = min(current[u].weight+next.weight, int32(n))
			if current[u].degree <= MaxBag {
				heap.Push(&waiting, entry(u))
			}
		}
		if work += 16 + len(around)*len(around); work > 1<<14 {
			if err := pulse(); err != nil {
				return nil, nil, err
			}
			work = 0
		}
	}
	return order, degrees, nil
}

// fillGraph is a graph with some vertices removed and some edges added.
type fillGraph struct {
	*graph.Graph
	added [][]int32
	has   map[[2]int32]bool
	gone  []bool
}

// remove takes v out and returns the neighbours it had.
func (g *fillGraph) remove(v int32) []int32 {
	g.gone[v] = true
	around := g.added[v]
	for _, w := range g.Neighbors(int(v)) {
		around = append(around, int32(w))
	}
	return slices.DeleteFunc(around, func(w int32) bool { return g.gone[w] })
}

// link adds an edge, and reports whether it is new.
func (g *fillGraph) link(u, w int32) bool {
	edge := [2]int32{min(u, w), max(u, w)}
	if g.HasEdge(int(u), int(w)) || g.has[edge] {
		return false
	}
	g.has[edge] = true
	g.added[u], g.added[w] = append(g.added[u], w), append(g.added[w], u)
	return true
}
