// Package solver computes the leaf function of a graph: for each size i,
// the most leaves L(i) of an induced subtree with i vertices.
package solver

import (
	"context"
	"errors"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/solve"
)

// None stands for −∞: there is no tree of that size.
const None = engine.None

// Options adjusts Solve. The zero value suits most uses.
type Options struct {
	// Required vertices are in every tree, and Forbidden ones in none.
	Required, Forbidden []int
	// Size, when positive, is the only size to prove.
	Size int
	// Count also counts the fully leafed trees.
	Count bool

	// Engine is "auto" (the default), "search", "width", "tree" or "paper".
	Engine string
	// Workers is the number of goroutines for the search. The default is one a core.
	Workers int
	// Progress, if set, is called about ten times a second with what is known so far. Calls never overlap.
	Progress func(*Result)
}

func (o Options) newRun(g *graph.Graph) (*solve.Run, error) {
	return solve.New(solve.Request{Graph: g, Required: o.Required, Forbidden: o.Forbidden, Size: o.Size, Engine: o.Engine, Workers: o.Workers})
}

func (o Options) pulse(ctx context.Context, run *solve.Run) engine.Pulse {
	if o.Progress == nil {
		return run.Pulse(ctx, nil)
	}
	return run.Pulse(ctx, func(r *solve.Result) { o.Progress(newResult(r)) })
}

// Solve computes the leaf function of g. If ctx ends first, that is no error: the result holds what was found.
// The error is for invalid options, and for a graph that the engine they name cannot solve.
func Solve(ctx context.Context, g *graph.Graph, options Options) (*Result, error) {
	run, err := options.newRun(g)
	if err != nil {
		return nil, err
	}
	pulse := options.pulse(ctx, run)
	err = run.Solve(pulse)
	result := newResult(run.Result())
	if err == nil && options.Count {
		result.Counts, err = run.Count(result.Leaves, pulse)
	}
	if err != nil && !errors.Is(err, ctx.Err()) {
		return nil, err
	}
	return result, nil
}

// List visits each fully leafed tree of options.Size vertices, in a fixed order, until visit returns false.
// visit may keep the slice. If ctx ends before the list does, its error is returned.
func List(ctx context.Context, g *graph.Graph, options Options, visit func(tree []int) bool) error {
	if options.Size <= 0 {
		return errors.New("listing needs a positive size")
	}
	run, err := options.newRun(g)
	if err != nil || options.Size > g.Order() {
		return err
	}
	pulse := options.pulse(ctx, run)
	if err := run.Solve(pulse); err != nil {
		return err
	}
	return run.List(run.Result().Leaves[options.Size], visit, pulse)
}
