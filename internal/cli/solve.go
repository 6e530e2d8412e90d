package cli

import (
	"context"
	"flag"
	"slices"
	"strings"
	"time"

	"flis/core/graph"
	"flis/core/solver"
	"flis/internal/report"
)

var solveCommand = command{
	name:     "solve",
	operands: "GRAPH",
	about:    "Find the most leaves of an induced subtree, for every size",
	examples: []string{"flis solve petersen", "flis solve --json --trees grid:6x6", "flis solve --timeout 30s hypercube:7", "geng 8 | flis solve --json -"},
	define: func(flags *flag.FlagSet) action {
		var s solveFlags
		flags.BoolVar(&s.json, "json", false, "print one line of JSON a graph")
		flags.BoolVar(&s.trees, "trees", false, "add a best tree of each size")
		flags.StringVar(&s.options.Engine, "engine", "auto", "the algorithm, by `name`: "+strings.Join(solver.Engines(), ", "))
		defineTimeout(flags, &s.timeout)
		return s.run
	},
}

type solveFlags struct {
	json, trees bool
	timeout     time.Duration
	options     solver.Options
}

func defineTimeout(flags *flag.FlagSet, timeout *time.Duration) {
	flags.Func("timeout", "give up on a graph after this `time`, such as 30s or 2h", func(text string) (err error) {
		if *timeout, err = time.ParseDuration(text); err != nil || *timeout < 0 {
			return usagef("write a time such as 30s or 2h")
		}
		return nil
	})
}

// within limits a context, unless the timeout is 0.
func within(ctx context.Context, timeout time.Duration) (context.Context, context.CancelFunc) {
	if timeout == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, timeout)
}

func (s *solveFlags) run(ctx context.Context, console Console, operands []string) error {
	if !slices.Contains(solver.Engines(), s.options.Engine) {
		return usagef("there is no engine %q; choose from %s", s.options.Engine, strings.Join(solver.Engines(), ", "))
	}
	return eachGraph(ctx, operands[0], console, func(title string, g *graph.Graph) error {
		ctx, cancel := within(ctx, s.timeout)
		defer cancel()
		options, progress := s.options, newProgressLine(console)
		if console.ErrIsTerminal {
			options.Progress = progress.show
		}
		result, err := solver.Solve(ctx, g, options)
		if progress.erase(); err != nil {
			return err
		}
		r := report.New(g, result.Engine, result.Leaves, result.Upper)
		if s.trees {
			r.AddTrees(g, result.Tree)
		}
		return printReport(console, title, r, s.json)
	})
}
