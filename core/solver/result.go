package solver

import (
	"slices"

	"flis/internal/engine"
)

// Result is what is known of a leaf function. Its slices are indexed by size, from 0 to the order of the graph.
type Result struct {
	// Exact reports that every size is proved: Leaves equals Upper.
	Exact bool
	// Engine names the engine that did the work.
	Engine string
	// Leaves is the most leaves found, or None.
	Leaves []int
	// Upper is a proved bound on the leaves, or None where no tree can exist.
	Upper []int

	trees []func() []int
}

func newResult(engineName string, record *engine.Record) *Result {
	s := record.Snapshot()
	return &Result{
		Exact:  slices.Equal(s.Leaves, s.Upper),
		Engine: engineName,
		Leaves: s.Leaves,
		Upper:  s.Upper,
		trees:  s.Trees,
	}
}

// Tree returns, in increasing order, the vertices of a tree with Leaves[size] leaves, or nil if none was found.
func (r *Result) Tree(size int) []int {
	if size < 0 || size >= len(r.trees) || r.trees[size] == nil {
		return nil
	}
	tree := append([]int{}, r.trees[size]()...)
	slices.Sort(tree)
	return tree
}
