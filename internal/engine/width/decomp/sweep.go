package decomp

import (
	"iter"
	"slices"

	"flis/core/graph"
)

const landmarkCount = 5

// sweeps yields orders that begin with the given vertices and then cross the graph like a front.
// Greedy elimination does badly on lattice regions, where these are close to the best.
//
// The fronts are drawn from landmarks far apart. The vertices at one distance from a landmark
// form a diagonal of a grid, and those with one difference of distances to two landmarks a row.
func sweeps(g *graph.Graph, first []int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		taken := make([]bool, g.Order())
		for _, v := range first {
			taken[v] = true
		}
		var rest []int32
		for v := range taken {
			if !taken[v] {
				rest = append(rest, int32(v))
			}
		}
		if len(rest) == 0 {
			return
		}
		distances := landmarks(g, rest)
		ranks := make([]int64, len(rest))
		// sweep sorts by the distance from a, less that from b if across is 1, and then along the front.
		sweep := func(a, b []int32, across int32) []int32 {
			for i, v := range rest {
				ranks[i] = int64(a[v]-across*b[v])<<40 + int64(b[v])<<20 + int64(v)
			}
			slices.Sort(ranks)
			order := append(make([]int32, 0, g.Order()), first...)
			for _, rank := range ranks {
				order = append(order, int32(rank&(1<<20-1)))
			}
			return order
		}
		for i, a := range distances {
			for _, b := range distances[:i] {
				if !yield(sweep(a, b, 1)) {
					return
				}
			}
		}
		for i, a := range distances {
			if !yield(sweep(a, distances[(i+2)%len(distances)], 0)) {
				return
			}
		}
	}
}

// landmarks picks vertices among the given ones, far from each other, and returns the distances from each.
// Every component has its own, so that the graph is swept as well as its components would be.
func landmarks(g *graph.Graph, among []int32) [][]int32 {
	components := g.Components()
	componentOf := make([]int, g.Order())
	sources := make([]int32, len(components))
	for i, component := range components {
		sources[i] = int32(component[0])
		for _, v := range component {
			componentOf[v] = i
		}
	}
	// The product of the distances, unlike their minimum, prefers a grid's corners to its centre.
	remoteness := make([]float64, g.Order())
	var distances [][]int32
	for round := range landmarkCount + 1 {
		distance := distancesFrom(g, sources)
		if round > 0 {
			distances = append(distances, distance)
		}
		for _, v := range among {
			if round <= 1 {
				remoteness[v] = 1
			}
			remoteness[v] *= float64(distance[v])
		}
		for _, v := range among {
			if source := &sources[componentOf[v]]; remoteness[v] > remoteness[*source] {
				*source = v
			}
		}
	}
	return distances
}

func distancesFrom(g *graph.Graph, sources []int32) []int32 {
	distance := slices.Repeat([]int32{-1}, g.Order())
	reached := append(make([]int32, 0, g.Order()), sources...)
	for _, v := range sources {
		distance[v] = 0
	}
	for i := 0; i < len(reached); i++ {
		for _, w := range g.Neighbors(int(reached[i])) {
			if distance[w] < 0 {
				distance[w] = distance[reached[i]] + 1
				reached = append(reached, int32(w))
			}
		}
	}
	return distance
}
