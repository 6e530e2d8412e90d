package solver

import (
	"math/big"

	"flis/internal/solve"
)

// Result is what is known of a leaf function. Its slices are indexed by size, from 0 to the order of the graph.
type Result struct {
	// Exact reports that Leaves equals Upper at every size that was asked for.
	Exact bool
	// Engine names the engine that gave the proof. Those of different components are joined by "+".
	Engine string
	// Leaves is the most leaves found, or None.
	Leaves []int
	// Upper is a proved bound on the leaves, or None where no tree can exist.
	Upper []int
	// Counts is the number of fully leafed trees, with nil at sizes that were not asked for.
	// It is nil unless counting was asked for and has finished.
	Counts []*big.Int

	tree func(size int) []int
}

func newResult(r *solve.Result) *Result {
	return &Result{Exact: r.Exact, Engine: r.Engine, Leaves: r.Leaves, Upper: r.Upper, tree: r.Tree}
}

// Tree returns, in increasing order, the vertices of a tree with Leaves[size] leaves, or nil if none was found.
func (r *Result) Tree(size int) []int { return r.tree(size) }
