package paper

import (
	"slices"

	"flis/core/graph"
	"flis/internal/engine"
)

// Solve computes the leaf function by branch and bound, into the record.
func Solve(p engine.Problem, record *engine.Record, pulse engine.Pulse) error {
	best := record.Snapshot().Leaves
	e := newExplorer(p.Graph, pulse)
	e.required = p.Required
	e.wanted = func(size, leaves int) bool { return leaves > best[size] && p.Wants(size) }
	e.visit = func(tree []int, leaves int) error {
		if leaves > best[len(tree)] {
			best[len(tree)] = leaves
			record.Offer(tree, leaves)
		}
		return nil
	}
	if err := e.run(); err != nil {
		return err
	}
	record.Settle(p)
	return nil
}

// Enumerate visits every non-empty induced subtree once, until visit returns false.
// The slice it passes is reused.
func Enumerate(g *graph.Graph, visit func(tree []int, leaves int) bool) {
	e := newExplorer(g, engine.Never)
	e.visit = func(tree []int, leaves int) error {
		if !visit(tree, leaves) {
			return errDone
		}
		return nil
	}
	_ = e.run() // only the pulse could fail
}

// Decide answers the paper's Problem 1.1: it returns an induced
// subtree with exactly that many vertices and leaves, if there is one.
func Decide(g *graph.Graph, size, leaves int, pulse engine.Pulse) (witness []int, found bool, err error) {
	if size == 0 && leaves == 0 {
		return []int{}, true, nil
	}
	if size <= 0 || size > g.Order() || leaves < 0 || (size >= 2 && leaves < 2) {
		return nil, false, nil
	}
	e := newExplorer(g, pulse)
	// Growing a subtree never loses a leaf, so one with too many is as hopeless as one with too few.
	e.wanted = func(s, most int) bool { return s == size && e.leaves <= leaves && leaves <= most }
	e.visit = func(tree []int, l int) error {
		if len(tree) != size || l != leaves {
			return nil
		}
		witness = slices.Sorted(slices.Values(tree))
		return errDone
	}
	err = e.run()
	return witness, witness != nil, err
}
