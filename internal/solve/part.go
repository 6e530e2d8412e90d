package solve

import (
	"slices"

	"flis/internal/engine"
)

// part is a piece of the graph that is solved on its own: no tree spans two.
type part struct {
	// vertices are the graph's numbers for the part's own, in increasing order.
	vertices []int
	problem  engine.Problem
	record   *engine.Record
	ledger   ledger
	// provedBy names the engine that settled the part, once one has.
	provedBy string
}

// split removes the forbidden vertices, and returns the components that can hold a tree, largest first.
// A shard keeps them together, so that its tasks are those of a single plan.
func split(r Request) []*part {
	allowed := make([]int, 0, r.Graph.Order())
	for v := range r.Graph.Order() {
		if _, forbidden := slices.BinarySearch(r.Forbidden, v); !forbidden {
			allowed = append(allowed, v)
		}
	}
	if r.Shard.Count > 0 {
		return []*part{newPart(r, allowed)}
	}
	g := r.Graph
	if len(r.Forbidden) > 0 {
		g = g.Induced(allowed)
	}
	components := g.Components()
	slices.SortStableFunc(components, func(a, b []int) int { return len(b) - len(a) })
	var parts []*part
	for _, vertices := range components {
		for i, v := range vertices {
			vertices[i] = allowed[v]
		}
		slices.Sort(vertices)
		if _, all := numbersWithin(vertices, r.Required); all {
			parts = append(parts, newPart(r, vertices))
		}
	}
	return parts
}

func newPart(r Request, vertices []int) *part {
	p := &part{vertices: vertices, problem: engine.Problem{Graph: r.Graph, Size: r.Size}}
	if len(vertices) < r.Graph.Order() {
		p.problem.Graph = r.Graph.Induced(vertices)
	}
	p.problem.Required, _ = numbersWithin(vertices, r.Required)
	p.record = engine.NewRecord(p.problem)
	p.ledger.shard, p.ledger.seat = r.Shard, r.Seat
	return p
}

// numbersWithin returns the places of some vertices in a sorted list, if all of them are there.
func numbersWithin(sorted, vertices []int) (numbers []int, all bool) {
	for _, v := range vertices {
		i, found := slices.BinarySearch(sorted, v)
		if !found {
			return nil, false
		}
		numbers = append(numbers, i)
	}
	return numbers, true
}

// inGraph renumbers a tree of the part, in place, as the whole graph numbers it.
func (p *part) inGraph(tree []int) []int {
	for i, v := range tree {
		tree[i] = p.vertices[v]
	}
	slices.Sort(tree)
	return tree
}

// isSettled reports whether every wanted size is proved.
func (p *part) isSettled() bool {
	s := p.record.Snapshot()
	for size := range s.Leaves {
		if p.problem.Wants(size) && s.Leaves[size] != s.Upper[size] {
			return false
		}
	}
	return true
}

// mayReach reports whether the part may have, at some wanted size, a tree with margin more leaves than best.
func (p *part) mayReach(best []int, margin int) bool {
	for size, upper := range p.record.Snapshot().Upper {
		if size > 0 && p.problem.Wants(size) && upper != engine.None && upper >= best[size]+margin {
			return true
		}
	}
	return false
}
