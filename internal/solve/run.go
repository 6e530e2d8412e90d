package solve

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"flis/internal/engine"
	"flis/internal/engine/paper"
	"flis/internal/engine/tree"
	"flis/internal/engine/width"
)

// Run is the solving of one request. Its methods are for one goroutine, and for the pulse that it is given.
type Run struct {
	request Request
	parts   []*part
	// working names the engine that has the main share of the work.
	working     string
	wantsPeers  bool
	fingerprint string
}

// New checks a request, and prepares its run.
func New(request Request) (*Run, error) {
	r := request.withDefaults()
	if err := errors.Join(r.CheckSettings(), r.checkVertices()); err != nil {
		return nil, err
	}
	run := &Run{request: r, parts: split(r), working: r.Engine}
	if r.Engine == Auto {
		run.working = Search
	}
	if r.Engine == Tree && slices.ContainsFunc(run.parts, func(p *part) bool { return !tree.Applies(p.problem) }) {
		return nil, errors.New("the tree engine takes only forests, and no required vertices")
	}
	return run, nil
}

// Solve works until the request is answered or the pulse fails. Either way, Result has what was found.
// The pulse is never called by two goroutines at once.
func (r *Run) Solve(pulse engine.Pulse) error {
	best := slices.Repeat([]int{engine.None}, r.request.Graph.Order()+1)
	for _, p := range r.parts {
		if r.request.Shard.Count == 0 && !p.mayReach(best, 1) {
			continue
		}
		if err := r.solvePart(p, pulse); err != nil {
			return err
		}
		for size, leaves := range p.record.Snapshot().Leaves {
			best[size] = max(best[size], leaves)
		}
	}
	return nil
}

func (r *Run) solvePart(p *part, pulse engine.Pulse) (err error) {
	name, sharded := r.request.Engine, r.request.Shard.Count > 0
	switch {
	case name == Paper:
		err = paper.Solve(p.problem, p.record, pulse)
	case name == Width:
		var plan *width.Plan
		if plan, err = width.NewPlan(p.problem, pulse); err == nil {
			err = plan.Solve(p.record, r.request.Memory, pulse)
		}
	case name != Search && !sharded && tree.Applies(p.problem):
		name, r.working = Tree, Tree
		err = tree.Solve(p.problem, p.record, pulse)
	default:
		name, err = r.race(p, name == Auto && !sharded && r.request.Seat.Index == 0, pulse)
	}
	if err == nil {
		p.provedBy = name
	}
	return err
}

// Result is what is known of a leaf function. Its slices are indexed by size.
type Result struct {
	// Exact reports that every wanted size is proved.
	Exact         bool
	Engine        string
	Leaves, Upper []int

	trees []func() []int
}

// Result returns what the run has found so far.
func (r *Run) Result() *Result {
	n := r.request.Graph.Order()
	result := &Result{Exact: true, Leaves: slices.Repeat([]int{engine.None}, n+1), trees: make([]func() []int, n+1)}
	if len(r.request.Required) == 0 {
		result.Leaves[0], result.trees[0] = 0, func() []int { return []int{} }
	}
	result.Upper = slices.Clone(result.Leaves)
	var engines []string
	for _, p := range r.parts {
		s := p.record.Snapshot()
		for size, leaves := range s.Leaves {
			result.Upper[size] = max(result.Upper[size], s.Upper[size])
			if leaves > result.Leaves[size] {
				result.Leaves[size], result.trees[size] = leaves, func() []int { return p.inGraph(s.Trees[size]()) }
			}
		}
		if p.provedBy != "" && !slices.Contains(engines, p.provedBy) {
			engines = append(engines, p.provedBy)
		}
	}
	for size := range result.Leaves {
		if r.wants(size) && result.Leaves[size] != result.Upper[size] {
			result.Exact = false
		}
	}
	result.Engine = cmp.Or(strings.Join(engines, "+"), r.working)
	return result
}

func (r *Run) wants(size int) bool { return engine.Problem{Size: r.request.Size}.Wants(size) }

// Tree returns, in increasing order, a tree with Leaves[size] leaves, or nil if none was found.
func (r *Result) Tree(size int) []int {
	if size < 0 || size >= len(r.trees) || r.trees[size] == nil {
		return nil
	}
	return r.trees[size]()
}
