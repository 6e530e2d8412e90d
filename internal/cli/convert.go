package cli

import (
	"context"
	"flag"
	"fmt"
	"strings"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/formats/export"
	"flis/internal/solve"
)

var convertCommand = command{
	name:     "convert",
	operands: "GRAPH",
	about:    "Write a graph in another format, with a fully leafed tree marked if you wish",
	examples: []string{"flis convert --format graph6 network.gml", "flis convert --format dot --size 6 petersen | neato -Tsvg"},
	define: func(flags *flag.FlagSet) action {
		c := convertFlags{question: question{mebibytes: solve.DefaultMemory >> 20, request: solve.Request{Engine: solve.Auto}}}
		flags.StringVar(&c.format, "format", "", "the `format` to write (required): "+exportNames())
		flags.IntVar(&c.request.Size, "size", 0, "mark a fully leafed tree of this `number` of vertices")
		defineTimeout(flags, &c.timeout)
		return c.run
	},
}

type convertFlags struct {
	question
	format string
}

func exportNames() string {
	var names []string
	for _, f := range export.Formats {
		names = append(names, f.Name)
	}
	return strings.Join(names, ", ")
}

func (c *convertFlags) run(ctx context.Context, console Console, operands []string) error {
	format, known := export.Named(strings.ToLower(c.format))
	if !known {
		return usagef("convert needs a --format: choose from %s", exportNames())
	}
	if c.request.Size > 0 && !format.MarksTree {
		return usagef("%s has no place to mark a tree; leave out --size", format.Name)
	}
	if err := c.check(); err != nil {
		return err
	}
	written := 0
	return eachInput(ctx, operands[0], console, func(in input) error {
		if written++; written > 1 && !format.Several {
			return fmt.Errorf("%s: the format %s holds one graph, and only the first was written", in.title, format.Name)
		}
		tree, stopped, err := c.bestTree(ctx, console, in.Graph.Graph)
		if err == nil && tree == nil && c.request.Size > 0 && !stopped {
			err = fmt.Errorf("%s has no induced subtree of %d vertices", in.title, c.request.Size)
		}
		if err == nil {
			err = format.Write(console.Out, export.Figure{Graph: in.Graph.Graph, Positions: in.Positions, Tree: tree})
		}
		if err == nil && stopped {
			console.tell("flis: %s: stopped early, so the marked tree, if there is one, is only the best found\n", in.title)
			return errStopped
		}
		return err
	})
}

// bestTree returns nil if no size was asked for, or no tree of that size was found.
func (c *convertFlags) bestTree(ctx context.Context, console Console, g *graph.Graph) (tree []int, stopped bool, err error) {
	size := c.request.Size
	if size == 0 || size > g.Order() {
		return nil, false, nil
	}
	run, stopped, err := c.ask(ctx, console, g, (*solve.Run).Solve)
	if err != nil {
		return nil, false, err
	}
	result := run.Result()
	if result.Leaves[size] != engine.None {
		tree = result.Tree(size)
	}
	return tree, stopped && result.Leaves[size] != result.Upper[size], nil
}
