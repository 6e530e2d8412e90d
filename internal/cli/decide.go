package cli

import (
	"context"
	"flag"
	"strings"
	"time"

	"flis/core/graph"
	"flis/core/solver"
)

var decideCommand = command{
	name:     "decide",
	operands: "GRAPH",
	about:    "Look for an induced subtree with exactly so many vertices and leaves",
	examples: []string{"flis decide --size 7 --leaves 3 petersen"},
	define: func(flags *flag.FlagSet) action {
		var d decideFlags
		flags.BoolVar(&d.json, "json", false, "print one line of JSON a graph")
		flags.IntVar(&d.size, "size", -1, "the `number` of vertices (required)")
		flags.IntVar(&d.leaves, "leaves", -1, "the `number` of leaves (required)")
		defineTimeout(flags, &d.timeout)
		return d.run
	},
}

type decideFlags struct {
	json         bool
	size, leaves int
	timeout      time.Duration
}

// decision is a public format. Exists is null if the search was stopped.
type decision struct {
	Exists *bool    `json:"exists"`
	Tree   []string `json:"tree"`
}

func (d *decideFlags) run(ctx context.Context, console Console, operands []string) error {
	if d.size < 0 || d.leaves < 0 {
		return usagef("decide needs --size and --leaves, each 0 or more")
	}
	return eachGraph(ctx, operands[0], console, func(_ string, g *graph.Graph) error {
		ctx, cancel := within(ctx, d.timeout)
		defer cancel()
		tree, found, stopped := solver.Decide(ctx, g, d.size, d.leaves)
		answer, text := decision{Exists: &found}, "no"
		if found {
			answer.Tree = names(g, tree)
			text = "yes: " + strings.Join(answer.Tree, " ")
		} else if stopped != nil {
			answer.Exists, text = nil, "unknown: stopped early"
		}
		err := console.printEither(d.json, answer, text+"\n")
		if err == nil && stopped != nil {
			return errStopped
		}
		return err
	})
}
