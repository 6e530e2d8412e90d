// Package solver computes the leaf function of a graph: for each size i,
// the most leaves L(i) of an induced subtree with i vertices.
package solver

import (
	"context"
	"fmt"
	"time"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/engine/paper"
	"flis/internal/engine/tree"
)

// None stands for −∞: there is no tree of that size.
const None = engine.None

const progressInterval = 100 * time.Millisecond

// Options adjusts Solve. The zero value suits most uses.
type Options struct {
	// Engine is one of Engines. The default is "auto".
	Engine string
	// Progress, if set, is called about ten times a second with what is known so far.
	Progress func(*Result)
}

// Engines returns the names that Options.Engine accepts.
func Engines() []string { return []string{"auto", "paper", "tree"} }

// Solve computes the leaf function of g. When ctx ends first, the result holds
// what was found and is not exact; the error is for invalid options only.
func Solve(ctx context.Context, g *graph.Graph, options Options) (*Result, error) {
	problem := engine.Problem{Graph: g}
	name, solve := "paper", paper.Solve
	switch options.Engine {
	case "paper":
	case "", "auto", "tree":
		if tree.Applies(problem) {
			name, solve = "tree", tree.Solve
		} else if options.Engine == "tree" {
			return nil, fmt.Errorf("the tree engine needs a graph without cycles")
		}
	default:
		return nil, fmt.Errorf("unknown engine %q", options.Engine)
	}
	record := engine.NewRecord(problem)
	reported := time.Now()
	_ = solve(problem, record, func() error { // a stop shows in the record
		if options.Progress != nil && time.Since(reported) >= progressInterval {
			options.Progress(newResult(name, record))
			reported = time.Now()
		}
		return ctx.Err()
	})
	return newResult(name, record), nil
}
