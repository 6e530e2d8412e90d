package cli

import (
	"context"
	"errors"
	"flag"
	"strings"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/solve"
)

var listCommand = command{
	name:     "list",
	operands: "GRAPH",
	about:    "Print every fully leafed tree of one size, a line each",
	examples: []string{"flis list --size 6 petersen", "flis list --json --size 20 --limit 100 grid:6x6"},
	define: func(flags *flag.FlagSet) action {
		var l listFlags
		l.define(flags)
		flags.IntVar(&l.limit, "limit", 0, "print at most this `number` of trees a graph")
		return l.run
	},
}

type listFlags struct {
	question
	limit int
}

// listed is a public format. Graph counts the graphs of the input from 1.
type listed struct {
	Graph  int      `json:"graph"`
	Leaves int      `json:"leaves"`
	Tree   []string `json:"tree"`
}

func (l *listFlags) run(ctx context.Context, console Console, operands []string) error {
	size, number := l.request.Size, 0
	if size < 1 || l.limit < 0 {
		return usagef("list needs a --size of 1 or more, and no negative --limit")
	}
	if err := l.check(); err != nil {
		return err
	}
	console.ErrIsTerminal = false // a progress line would mix with the trees
	return eachGraph(ctx, operands[0], console, func(_ string, g *graph.Graph) (writeFault error) {
		if number++; number > 1 && !l.json {
			writeFault = console.print("\n")
		}
		_, stopped, err := l.ask(ctx, console, g, func(run *solve.Run, pulse engine.Pulse) error {
			if err := run.Solve(pulse); err != nil || size > g.Order() {
				return err
			}
			leaves, printed := run.Result().Leaves[size], 0
			return run.List(leaves, func(tree []int) bool {
				line := listed{number, leaves, names(g, tree)}
				writeFault = console.printEither(l.json, line, strings.Join(line.Tree, " ")+"\n")
				printed++
				return writeFault == nil && printed != l.limit
			}, pulse)
		})
		if stopped {
			console.tell("flis: stopped before the list was complete\n")
			return errStopped
		}
		return errors.Join(err, writeFault)
	})
}
