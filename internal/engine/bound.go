package engine

import (
	"slices"

	"flis/core/graph"
)

// degreeBound bounds the leaf function from above without search. A tree lies within one
// component, and one whose inner vertices have degrees d₁…dₖ has 2 + Σ(dᵢ−1) vertices.
func degreeBound(g *graph.Graph) []int {
	upper := slices.Repeat([]int{None}, g.Order()+1)
	upper[0] = 0
	for _, component := range g.Components() {
		degrees := make([]int, len(component))
		for i, v := range component {
			degrees[i] = len(g.Neighbors(v))
		}
		slices.Sort(degrees)
		slices.Reverse(degrees)
		upper[1] = 0
		inner, room := 0, 2
		for size := 2; size <= len(component); size++ {
			if size > room {
				room += degrees[inner] - 1
				inner++
			}
			upper[size] = max(upper[size], size-inner)
		}
	}
	return upper
}
