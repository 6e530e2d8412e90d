// Package testkit holds the oracles that the tests compare the solver with.
// It shares no code with any engine, and only tests and benchmarks import it.
package testkit

import (
	"math/bits"
	"slices"

	"flis/core/graph"
)

// None stands for −∞.
const None = -1

// Truth is all there is to know about the induced trees of a small graph, by size.
type Truth struct {
	Leaves []int
	// Counts is the number of fully leafed trees.
	Counts []int
	// Trees[size][leaves] is the number of trees with exactly that many leaves.
	Trees [][]int
}

// BruteForce looks at every vertex subset that holds the required vertices. It suits up to about 20 vertices.
func BruteForce(g *graph.Graph, required ...int) Truth {
	n := g.Order()
	truth := Truth{Leaves: slices.Repeat([]int{None}, n+1), Counts: make([]int, n+1), Trees: make([][]int, n+1)}
	for size := range truth.Trees {
		truth.Trees[size] = make([]int, n+1)
	}
	rows := make([]uint, n)
	for v := range rows {
		rows[v] = maskOf(g.Neighbors(v))
	}
	must := maskOf(required)
	for subset := range uint(1) << n {
		if subset&must != must {
			continue
		}
		if leaves, ok := subsetLeaves(rows, subset); ok {
			size := bits.OnesCount(subset)
			truth.Trees[size][leaves]++
			truth.Leaves[size] = max(truth.Leaves[size], leaves)
		}
	}
	for size, leaves := range truth.Leaves {
		if leaves != None {
			truth.Counts[size] = truth.Trees[size][leaves]
		}
	}
	return truth
}

func maskOf(vertices []int) (mask uint) {
	for _, v := range vertices {
		mask |= 1 << v
	}
	return mask
}

func subsetLeaves(rows []uint, subset uint) (leaves int, isTree bool) {
	if subset == 0 {
		return 0, true
	}
	degreeSum := 0
	for rest := subset; rest != 0; rest &= rest - 1 {
		degree := bits.OnesCount(rows[bits.TrailingZeros(rest)] & subset)
		degreeSum += degree
		if degree == 1 {
			leaves++
		}
	}
	if degreeSum != 2*(bits.OnesCount(subset)-1) {
		return 0, false
	}
	reached, expanded := subset&-subset, uint(0)
	for reached != expanded {
		v := bits.TrailingZeros(reached &^ expanded)
		expanded |= 1 << v
		reached |= rows[v] & subset
	}
	return leaves, reached == subset
}
