// Package width computes the leaf function by dynamic programming over a tree decomposition,
// in time exponential only in the width. It also counts and lists the fully leafed trees.
//
// Vertices are added one at a time, each as outside the tree, a leaf or an inner vertex. The bag is
// the vertices added so far that still have a neighbour to come. Two forests with the same boundary
// on the bag have the same completions, so a table keeps only the most leaves for each boundary and
// level. Branches of the decomposition have tables of their own, which a join unites. A backward
// pass then finds the choices that attain the optima. docs/width.md has more.
package width

import (
	"errors"
	"slices"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/engine/width/decomp"
)

// ErrTooWide says that the graph is too wide for this engine, or that the memory budget would be passed.
var ErrTooWide = errors.New("the graph is too wide for dynamic programming within the memory budget")

const (
	// planSeconds bounds the search in NewPlan, whose caller may yet choose another engine.
	planSeconds = 0.05
	// refineSeconds bounds the further search before a long run.
	refineSeconds = 5
	// A state takes at least this much memory while its table is made: in two tables, the index and the arcs.
	bytesPerState = 100
	// A plan is not tried if its estimate passes a limit this many times over.
	estimateMargin = 4
)

// Plan is a way to solve one problem. It is immutable, and its methods may run concurrently.
type Plan struct {
	problem engine.Problem
	// required is the problem's, sorted and without repeats.
	required []int
	forest   *decomp.Forest
	steps    []step
	lanes    lanes
}

// NewPlan finds a tree decomposition, deterministically. It returns ErrTooWide if it finds none worth trying.
func NewPlan(p engine.Problem, pulse engine.Pulse) (*Plan, error) {
	if p.Graph.Order() > maxLeaves { // levels and leaves are held in 16 bits
		return nil, ErrTooWide
	}
	forest, err := decomp.Find(p.Graph, planSeconds, pulse)
	if err != nil {
		return nil, err
	}
	if forest == nil || forest.States() > estimateMargin*maxStates {
		return nil, ErrTooWide
	}
	required := slices.Compact(slices.Sorted(slices.Values(p.Required)))
	return Plan{problem: p, required: required, lanes: lanesFor(leafBound(p.Graph))}.along(forest, pulse)
}

// Cost is a rough estimate of the native CPU seconds that Solve takes.
func (p *Plan) Cost() float64 { return p.forest.Seconds() }

// Width is the width of the plan's tree decomposition.
func (p *Plan) Width() int { return p.forest.Width() }

// along returns a plan for the same problem that follows the given forest.
func (p Plan) along(forest *decomp.Forest, pulse engine.Pulse) (*Plan, error) {
	p.forest, p.steps = forest, schedule(p.problem.Graph, forest)
	for i := range p.steps {
		if s := &p.steps[i]; s.side == noStep {
			_, s.required = slices.BinarySearch(p.required, s.vertex)
		}
	}
	if err := describeBags(p.problem.Graph, p.steps, &meter{pulse: pulse}); err != nil {
		return nil, err
	}
	return &p, nil
}

// start runs the forward pass, after looking for a better plan if that is likely to pay.
func (p *Plan) start(g goal, m *meter) (*run, error) {
	// A better plan seldom saves more than another margin.
	if p.outgrows(estimateMargin * estimateMargin * float64(m.budget)) {
		return nil, ErrTooWide
	}
	if p.Cost() > 10*planSeconds {
		forest, err := p.forest.Improve(refineSeconds, m.pulse)
		if err != nil {
			return nil, err
		}
		if p, err = p.along(forest, m.pulse); err != nil {
			return nil, err
		}
	}
	if p.outgrows(estimateMargin * float64(m.budget)) {
		return nil, ErrTooWide
	}
	r, err := p.newRun(g, m)
	if err != nil {
		return nil, err
	}
	return r, r.forward()
}

// outgrows reports whether a table is expected to need more than the bytes. The estimate
// knows nothing of one size or of required vertices, which may shrink the tables a great deal.
func (p *Plan) outgrows(bytes float64) bool {
	return p.problem.Size <= 0 && len(p.required) == 0 && p.forest.States()*bytesPerState > bytes
}

// leafBound bounds the leaves in any table. They are independent, so they miss an end of each edge of a matching.
func leafBound(g *graph.Graph) int {
	bound := g.Order()
	matched := make([]bool, g.Order())
	for v := range matched {
		for _, w := range g.Neighbors(v) {
			if !matched[v] && !matched[w] {
				matched[v], matched[w] = true, true
				bound--
			}
		}
	}
	return bound
}
