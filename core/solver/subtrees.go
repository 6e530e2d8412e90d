package solver

import (
	"context"
	"iter"

	"flis/core/graph"
	"flis/internal/engine/paper"
)

// Subtrees yields every non-empty induced subtree of g once, with its number of leaves.
// The slice is reused: copy it to keep it.
func Subtrees(g *graph.Graph) iter.Seq2[[]int, int] {
	return func(yield func([]int, int) bool) { paper.Enumerate(g, yield) }
}

// Decide looks for an induced subtree with exactly the given numbers of vertices and leaves.
// The error is the context's, if it ends before the answer is known.
func Decide(ctx context.Context, g *graph.Graph, size, leaves int) (tree []int, found bool, err error) {
	return paper.Decide(g, size, leaves, ctx.Err)
}
