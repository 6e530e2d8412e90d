package width

import (
	"slices"

	"flis/internal/engine"
)

// smallestSize is the least size for the tables. In a smaller tree no inner vertex holds the leaves.
const smallestSize = 3

// optimum is the most leaves at a size, and the level of the last table whose tree gives them.
type optimum struct{ size, leaves, level int }

// Solve offers the record an optimal tree of each wanted size, and settles it.
// It returns ErrTooWide rather than take more than budgetBytes of memory.
func (p *Plan) Solve(record *engine.Record, budgetBytes int64, pulse engine.Pulse) error {
	for size := range smallestSize {
		if p.problem.Wants(size) {
			for tree := range p.smallTrees(size) {
				record.Offer(tree, smallLeaves(size))
				break
			}
		}
	}
	if largest := p.largestWanted(); largest >= smallestSize {
		if err := p.solveFromTables(record, largest, newMeter(budgetBytes, pulse)); err != nil {
			return err
		}
	}
	record.Settle(p.problem)
	return nil
}

// largestWanted returns the largest size that is wanted and that the graph has room for, or 0.
func (p *Plan) largestWanted() int {
	switch n := p.problem.Graph.Order(); {
	case p.problem.Size <= 0:
		return n
	case p.problem.Size <= n:
		return p.problem.Size
	}
	return 0
}

func (p *Plan) solveFromTables(record *engine.Record, largest int, m *meter) error {
	// A tree can be trimmed to any size around one required vertex, but not around two.
	g := goal{bySize: len(p.required) > 1, levels: largest + 1}
	if !g.bySize && p.problem.Size > 0 {
		// Only a tree with fewer inner vertices than the best on record is of interest.
		g.levels = largest - max(1, record.Best(largest))
	}
	r, err := p.start(g, m)
	if err != nil {
		return err
	}
	var missing []optimum
	var levels []int
	for _, o := range r.optima(largest) {
		if !p.problem.Wants(o.size) {
			continue
		}
		record.Cap(o.size, o.leaves)
		if o.leaves > record.Best(o.size) {
			missing, levels = append(missing, o), append(levels, o.level)
		}
	}
	levels = slices.Compact(levels)
	tree, err := r.witnesses(levels, p.problem.Graph.Order())
	if err != nil {
		return err
	}
	// The closures must hold neither the plan nor the run.
	whole, required := p.problem.Graph, p.required
	for _, o := range missing {
		i, _ := slices.BinarySearch(levels, o.level)
		record.OfferLazily(o.size, o.leaves, func() []int { return tree(i).trimmed(whole, o.size, required) })
	}
	return nil
}

// optima reads the sizes from smallestSize to largest off the last table.
//
// Where levels count inner vertices, a size takes the first level with a tree at least that large.
// Trimming adds no inner vertex, so what is left has that many, and a tree with fewer would have been met before.
func (r *run) optima(largest int) []optimum {
	var optima []optimum
	level := 0
	for size := smallestSize; size <= largest; size++ {
		if r.bySize {
			optima = append(optima, optimum{size, r.leavesAt(size), size})
			continue
		}
		for level < r.levels && (r.leavesAt(level) == engine.None || level+r.leavesAt(level) < size) {
			level++
		}
		if level < r.levels {
			optima = append(optima, optimum{size, size - level, level})
		} else {
			optima = append(optima, optimum{size, engine.None, level})
		}
	}
	return optima
}
